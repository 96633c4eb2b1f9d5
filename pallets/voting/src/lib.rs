//! # Escrow voting
//!
//! Lets locks vote in `pallet-referenda`, or in anything else that implements [`Polling`], by
//! themselves or through a delegate.
//!
//! ## Terms
//!
//! - **Snapshot**: the second before a poll was submitted. A vote counts with its lock's power then.
//! - **Support**: ayes and abstentions over the total power at the snapshot, or over the **floor**
//!   if that is more. It gives the quorum.
//! - **Approval**: ayes over ayes and nays.
//! - **Stale**: a poll whose snapshot is older than the limit. It counts as having no votes, and
//!   takes no more.
//! - **Delegate**: an account that votes with the locks that were delegated to it at the snapshot.
//! - **Override**: an owner's own vote, which takes that lock's power from its delegate in that poll.
//!
//! ## Usage
//!
//! Set the referenda pallet's `Tally` to [`Tally<Runtime>`] and its `Votes` to [`Power`], and this
//! pallet's [`Config::Polls`] to their `pallet-poll-keeper`. Have root set a floor. To allow
//! delegation, name this pallet in the escrow's `Observers`, and never take it out again. Clients
//! read through `VotingApi`.
//!
//! ## Design
//!
//! A vote is keyed by lock and weighed in the past, so no transfer, split, merge or later lock
//! counts the same tokens twice.
//!
//! A delegate's power is a sum of trajectories, like the escrow's total, but nobody rolls it week by
//! week. Polynomials are about the epoch, so the sum at a time is all changes up to then, added up.
//! A look-up is a binary search for the immediate changes and three reads for the scheduled ones,
//! however many locks are delegated and however long nothing has happened.
//!
//! ## Limits
//!
//! - A stale poll reads 0% approval, so every track must ask for more than that.
//! - A lock keeps at most 64 delegations, each until it has aged out of the history.
//! - Delegated power can be read for `HistoryWeeks`, and for 5,200 weeks at most.
//! - Voting and delegating go on while the escrow is paused, so that a referendum can end the pause.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

#[cfg(feature = "runtime-benchmarks")]
mod benchmarking;
mod delegate_votes;
mod delegation;
mod impl_observer;
mod invariants;
#[cfg(test)]
mod mock;
mod pruning;
mod queries;
mod staleness;
mod sums;
mod tally;
#[cfg(test)]
mod tests;
mod votes;
pub mod weights;

use frame_support::traits::Polling;
pub use pallet::*;
pub use pallet_vote_escrow::{LockId, Power};
pub use queries::VoteInfo;
pub use tally::{Tally, Vote};
pub use weights::WeightInfo;

/// The most votes that one `clear_votes` removes.
pub const MAX_CLEARED: u32 = 256;

/// The most delegations, past and present, that one lock keeps a record of.
const MAX_RECORDS: u32 = 64;

/// The index of a poll.
pub type PollIndexOf<T> = <<T as Config>::Polls as Polling<Tally<T>>>::Index;

#[frame_support::pallet]
pub mod pallet {
	use super::*;
	use crate::{
		delegation::Record,
		pruning::Sweep,
		staleness::Limit,
		sums::{Group, GroupKey, Head, Point},
		votes::Ballot,
	};
	use frame_support::{
		dispatch::WithPostDispatchInfo,
		pallet_prelude::*,
		traits::{Consideration, Footprint},
	};
	use frame_system::pallet_prelude::*;
	use pallet_vote_escrow::{InspectEscrow, Moment};
	use sp_runtime::traits::StaticLookup;

	type AccountIdLookupOf<T> = <<T as frame_system::Config>::Lookup as StaticLookup>::Source;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	/// Voting with locks.
	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What a runtime chooses.
	#[pallet::config(with_default)]
	pub trait Config: frame_system::Config {
		/// The escrow whose locks vote.
		#[pallet::no_default]
		type Escrow: InspectEscrow<Self::AccountId>;

		/// The polls voted on.
		#[pallet::no_default]
		type Polls: Polling<Tally<Self>, Votes = Power>;

		/// The deposit for a vote, and that for a delegation; see [`HoldReason`].
		#[pallet::no_default_bounds]
		type VoteDeposit: Consideration<Self::AccountId, Footprint>;

		/// The weights of calls and hooks.
		type WeightInfo: WeightInfo;
	}

	/// Default configurations.
	pub mod config_preludes {
		use super::*;
		use frame_support::derive_impl;

		/// For tests: no deposits.
		pub struct TestDefaultConfig;

		#[derive_impl(frame_system::config_preludes::TestDefaultConfig, no_aggregated_types)]
		impl frame_system::DefaultConfig for TestDefaultConfig {}

		#[frame_support::register_default_impl(TestDefaultConfig)]
		impl DefaultConfig for TestDefaultConfig {
			type VoteDeposit = ();
			type WeightInfo = ();
		}
	}

	/// Why this pallet holds tokens.
	#[pallet::composite_enum]
	pub enum HoldReason {
		/// They pay for storing a vote, or a delegation.
		#[codec(index = 0)]
		Vote,
	}

	/// Each lock's vote in each poll.
	#[pallet::storage]
	pub(crate) type Votes<T: Config> =
		StorageDoubleMap<_, Twox64Concat, PollIndexOf<T>, Twox64Concat, LockId, Ballot<T>>;

	/// Each delegate's vote in each poll, with its power before any override.
	#[pallet::storage]
	pub(crate) type DelegateVotes<T: Config> = StorageDoubleMap<
		_,
		Twox64Concat,
		PollIndexOf<T>,
		Blake2_128Concat,
		T::AccountId,
		Ballot<T>,
	>;

	/// The delegate from whom a lock's vote takes its power.
	#[pallet::storage]
	pub(crate) type Overrides<T: Config> =
		StorageMap<_, Twox64Concat, (PollIndexOf<T>, LockId), T::AccountId>;

	/// The power that owners' votes take from a delegate, whether or not the delegate has voted.
	#[pallet::storage]
	pub(crate) type Overridden<T: Config> =
		StorageMap<_, Blake2_128Concat, (PollIndexOf<T>, T::AccountId), Power, ValueQuery>;

	/// How old a snapshot may be. Absent until root sets it.
	#[pallet::storage]
	pub(crate) type SnapshotLimit<T: Config> = StorageValue<_, Limit>;

	/// The least total power that support is measured against.
	#[pallet::storage]
	pub(crate) type SupportFloor<T: Config> = StorageValue<_, Power, ValueQuery>;

	/// Each delegated lock's present delegate: all that a change to a lock has to read.
	#[pallet::storage]
	pub(crate) type DelegateOf<T: Config> = StorageMap<_, Twox64Concat, LockId, T::AccountId>;

	/// Each delegate's locks. Ids are big-endian, so that they iterate in order.
	#[pallet::storage]
	pub(crate) type Delegators<T: Config> =
		StorageDoubleMap<_, Blake2_128Concat, T::AccountId, Identity, [u8; 8], ()>;

	/// Each lock's delegations, oldest first.
	#[pallet::storage]
	pub(crate) type Records<T: Config> = StorageMap<
		_,
		Twox64Concat,
		LockId,
		BoundedVec<Record<T>, ConstU32<MAX_RECORDS>>,
		ValueQuery,
	>;

	/// The deposit for the points that a reaped lock's changes left with its delegates, in a copy of
	/// its last record.
	#[pallet::storage]
	pub(crate) type Remains<T: Config> = StorageMap<_, Twox64Concat, LockId, Record<T>>;

	/// The latest state of each delegate's sum.
	#[pallet::storage]
	pub(crate) type Heads<T: Config> = StorageMap<_, Blake2_128Concat, T::AccountId, Head>;

	/// The points of each delegate's sum before the latest, numbered in order of time.
	#[pallet::storage]
	pub(crate) type Points<T: Config> =
		StorageDoubleMap<_, Blake2_128Concat, T::AccountId, Identity, [u8; 8], Point>;

	/// What week boundaries change in each delegate's sum.
	#[pallet::storage]
	pub(crate) type Groups<T: Config> =
		StorageDoubleMap<_, Blake2_128Concat, T::AccountId, Identity, GroupKey, Group, ValueQuery>;

	/// How far pruning has got. Absent until it first finds a delegate.
	#[pallet::storage]
	pub(crate) type Pruning<T: Config> = StorageValue<_, Sweep<T::AccountId>>;

	/// What happened to votes and delegations.
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	pub enum Event<T: Config> {
		/// A lock voted, in place of any earlier vote of its own.
		Voted {
			/// The poll.
			poll: PollIndexOf<T>,
			/// The lock.
			lock: LockId,
			/// Its owner, who paid the deposit.
			who: T::AccountId,
			/// The vote.
			vote: Vote,
			/// The lock's power at the snapshot.
			power: Power,
		},
		/// A vote was removed, and its deposit refunded.
		VoteRemoved {
			/// The poll.
			poll: PollIndexOf<T>,
			/// The lock.
			lock: LockId,
		},
		/// The age at which a poll goes stale was set.
		MaxSnapshotAgeSet {
			/// The age, in seconds.
			seconds: Moment,
		},
		/// A lock was delegated, in place of any earlier delegation.
		Delegated {
			/// The lock.
			lock: LockId,
			/// Its delegate.
			to: T::AccountId,
		},
		/// A delegation was ended by the owner, a transfer or the lock's closing.
		Undelegated {
			/// The lock.
			lock: LockId,
			/// Its former delegate.
			from: T::AccountId,
		},
		/// A delegate voted, in place of any earlier vote of theirs.
		DelegateVoted {
			/// The poll.
			poll: PollIndexOf<T>,
			/// The delegate, who paid the deposit.
			who: T::AccountId,
			/// The vote.
			vote: Vote,
			/// What was delegated at the snapshot, less the locks that have voted themselves so far.
			power: Power,
		},
		/// A delegate's vote was removed, and its deposit refunded.
		DelegateVoteRemoved {
			/// The poll.
			poll: PollIndexOf<T>,
			/// The delegate.
			who: T::AccountId,
		},
		/// The least total power that support is measured against was set.
		SupportFloorSet {
			/// The power.
			power: Power,
		},
	}

	/// Why a call was refused. A refused call changes nothing.
	#[pallet::error]
	pub enum Error<T> {
		/// There is no such lock.
		UnknownLock,
		/// The lock is someone else's.
		NotOwner,
		/// The lock has been withdrawn or merged away.
		LockClosed,
		/// The lock had no power one second before the poll was submitted.
		NoPowerAtSnapshot,
		/// The free balance does not cover the storage deposit.
		CannotPayDeposit,
		/// The poll has finished, or there is no such poll.
		PollNotOngoing,
		/// The poll has not finished, and is not stale.
		PollOngoing,
		/// There is no such vote.
		NoVote,
		/// The limit is zero.
		ZeroLimit,
		/// The poll was submitted too long ago. It cannot pass, and takes no more votes.
		SnapshotTooOld,
		/// The age is under 4 weeks.
		SnapshotAgeTooShort,
		/// The age is over the escrow's `HistoryWeeks`.
		SnapshotAgeTooLong,
		/// This chain has not switched delegation on.
		DelegationUnavailable,
		/// The lock is not delegated.
		NotDelegated,
		/// No power was delegated to the signer one second before the poll was submitted.
		NoDelegatedPower,
		/// The lock has had 64 delegations within `HistoryWeeks`. It can still vote by itself, and
		/// a lock split from it can be delegated.
		TooManyDelegations,
		/// None of the lock's delegations has aged out.
		NothingToRefund,
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn on_idle(block: BlockNumberFor<T>, limit: Weight) -> Weight {
			Self::prune_in_hook(block, limit)
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::do_try_state()
		}
	}

	#[pallet::call]
	impl<T: Config> Pallet<T> {
		/// Vote in `poll` with the power that your lock had one second before the poll was
		/// submitted, in place of any earlier vote of that lock. It may have been closed since.
		///
		/// If it was delegated then, its power leaves its delegate's vote. A deposit is held until the
		/// vote is removed or cleared.
		#[pallet::call_index(0)]
		#[pallet::weight(Pallet::<T>::max_vote_weight())]
		pub fn vote(
			origin: OriginFor<T>,
			poll: PollIndexOf<T>,
			lock: LockId,
			vote: Vote,
		) -> DispatchResultWithPostInfo {
			let who = ensure_signed(origin)?;
			weighed(Self::vote_weight(), |used| Self::do_vote(who, poll, lock, vote, used))
		}

		/// Remove your lock's vote, and refund its deposit to whoever paid it. Its power goes back to
		/// the delegate that it was taken from, if any.
		///
		/// A poll that has finished keeps its result. Then, or once the lock is reaped, whoever cast
		/// the vote can remove it too.
		#[pallet::call_index(1)]
		#[pallet::weight(T::WeightInfo::remove_vote().saturating_add(T::WeightInfo::undo_override()))]
		pub fn remove_vote(
			origin: OriginFor<T>,
			poll: PollIndexOf<T>,
			lock: LockId,
		) -> DispatchResult {
			Self::do_remove_vote(&ensure_signed(origin)?, poll, lock)
		}

		/// Remove up to `limit` votes, 256 at most, of a poll that has finished or is stale, and refund
		/// their deposits. Anyone may call this.
		///
		/// It also wakes a stale poll, even one with no votes, so that the poll can end.
		#[pallet::call_index(2)]
		#[pallet::weight(Pallet::<T>::clear_weight((*limit).min(MAX_CLEARED), true))]
		pub fn clear_votes(
			origin: OriginFor<T>,
			poll: PollIndexOf<T>,
			limit: u32,
		) -> DispatchResultWithPostInfo {
			ensure_signed(origin)?;
			let limit = limit.min(MAX_CLEARED);
			weighed(Self::clear_weight(1, false), |used| Self::do_clear_votes(poll, limit, used))
		}

		/// Set how old a poll's snapshot may be, from 4 weeks to `HistoryWeeks`. It must exceed the
		/// life of a poll on the longest track. A poll that is stale stays so. Root only.
		#[pallet::call_index(3)]
		#[pallet::weight(T::WeightInfo::set_max_snapshot_age())]
		pub fn set_max_snapshot_age(origin: OriginFor<T>, seconds: Moment) -> DispatchResult {
			ensure_root(origin)?;
			Self::do_set_max_snapshot_age(seconds)
		}

		/// Let `to` vote with your lock in polls submitted after this second, in place of any
		/// earlier delegate. You keep the tokens and the rewards, and your own vote comes first.
		///
		/// A deposit is held until `HistoryWeeks` after the delegation has ended.
		#[pallet::call_index(4)]
		#[pallet::weight(T::WeightInfo::delegate()
			.saturating_add(Pallet::<T>::refund_weight(1))
			.saturating_add(T::Escrow::announce_delegate_weight()))]
		pub fn delegate(
			origin: OriginFor<T>,
			lock: LockId,
			to: AccountIdLookupOf<T>,
		) -> DispatchResult {
			Self::do_delegate(ensure_signed(origin)?, lock, T::Lookup::lookup(to)?)
		}

		/// End your lock's delegation, for polls submitted after this second.
		#[pallet::call_index(5)]
		#[pallet::weight(T::WeightInfo::undelegate())]
		pub fn undelegate(origin: OriginFor<T>, lock: LockId) -> DispatchResult {
			Self::do_undelegate(&ensure_signed(origin)?, lock)
		}

		/// Vote in `poll` with all that was delegated to you one second before it was submitted, less
		/// the locks whose owners vote themselves. It replaces your earlier vote as a delegate.
		///
		/// A deposit is held until the vote is removed or cleared.
		#[pallet::call_index(6)]
		#[pallet::weight(Pallet::<T>::max_delegate_vote_weight())]
		pub fn vote_as_delegate(
			origin: OriginFor<T>,
			poll: PollIndexOf<T>,
			vote: Vote,
		) -> DispatchResultWithPostInfo {
			let who = ensure_signed(origin)?;
			let base = T::WeightInfo::vote_as_delegate();
			weighed(base, |used| Self::do_vote_as_delegate(who, poll, vote, used))
		}

		/// Remove your vote as a delegate, and refund its deposit. A poll that has finished keeps its
		/// result.
		#[pallet::call_index(7)]
		#[pallet::weight(T::WeightInfo::remove_delegate_vote())]
		pub fn remove_delegate_vote(origin: OriginFor<T>, poll: PollIndexOf<T>) -> DispatchResult {
			Self::do_remove_delegate_vote(ensure_signed(origin)?, poll)
		}

		/// Refund, to whoever paid them, the deposits of a lock's delegations that ended more than
		/// `HistoryWeeks` ago, also after the lock was reaped. Anyone may call this.
		#[pallet::call_index(8)]
		#[pallet::weight(Pallet::<T>::late_refund_weight(MAX_RECORDS))]
		pub fn refund_delegations(
			origin: OriginFor<T>,
			lock: LockId,
		) -> DispatchResultWithPostInfo {
			ensure_signed(origin)?;
			weighed(Self::late_refund_weight(0), |used| Self::do_refund_delegations(lock, used))
		}

		/// Measure the support of every poll, ongoing ones too, against `power` at least, however
		/// little is locked. Root only.
		///
		/// A floor so high that the locks cannot reach the quorum also stops the poll that would
		/// lower it.
		#[pallet::call_index(9)]
		#[pallet::weight(T::WeightInfo::set_support_floor())]
		pub fn set_support_floor(origin: OriginFor<T>, power: Power) -> DispatchResult {
			ensure_root(origin)?;
			// Reading it too lets the benchmarker see its proof.
			SupportFloor::<T>::mutate(|floor| *floor = power);
			Self::deposit_event(Event::SupportFloorSet { power });
			Ok(())
		}
	}

	/// Runs a call that starts from the weight `base` and notes what more it does, so that it pays for
	/// the path it took whether it succeeds or not.
	fn weighed(
		base: Weight,
		call: impl FnOnce(&mut Weight) -> DispatchResult,
	) -> DispatchResultWithPostInfo {
		let mut used = base;
		call(&mut used).map(|()| Some(used).into()).map_err(|error| error.with_weight(used))
	}
}
