//! # Escrow voting
//!
//! Lets locks vote in `pallet-referenda`, or in anything else that implements [`Polling`].
//!
//! ## Terms
//!
//! - **Snapshot**: the second before a poll was submitted. A vote counts with its lock's power then.
//! - **Support**: ayes and abstentions over the total power at the snapshot. It gives the quorum.
//! - **Approval**: ayes over ayes and nays.
//!
//! ## Usage
//!
//! Set the referenda pallet's `Tally` to [`Tally<Runtime>`] and its `Votes` to [`Power`], and this
//! pallet's [`Config::Polls`] to the referenda pallet.
//!
//! ## Design
//!
//! A vote is keyed by lock and weighed in the past, so no transfer, split, merge or later lock
//! counts the same tokens twice, and nothing needs to hear of changes to locks.
//!
//! ## Limits
//!
//! - A poll takes no more votes once its snapshot is older than the escrow's `HistoryWeeks`.
//! - Voting goes on while the escrow is paused, so that a referendum can end the pause.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

#[cfg(feature = "runtime-benchmarks")]
mod benchmarking;
mod invariants;
#[cfg(test)]
mod mock;
mod tally;
#[cfg(test)]
mod tests;
mod votes;
pub mod weights;

use frame_support::traits::Polling;
pub use pallet::*;
pub use pallet_vote_escrow::{LockId, Power};
pub use tally::{Tally, Vote};
pub use weights::WeightInfo;

/// The most votes that one `clear_votes` removes.
pub const MAX_CLEARED: u32 = 256;

/// The index of a poll.
pub type PollIndexOf<T> = <<T as Config>::Polls as Polling<Tally<T>>>::Index;

#[frame_support::pallet]
pub mod pallet {
	use super::*;
	use crate::votes::Ballot;
	use frame_support::{
		pallet_prelude::*,
		traits::{Consideration, Footprint},
	};
	use frame_system::pallet_prelude::*;
	use pallet_vote_escrow::InspectEscrow;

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

		/// The deposit for a vote; see [`HoldReason`].
		#[pallet::no_default_bounds]
		type VoteDeposit: Consideration<Self::AccountId, Footprint>;

		/// The weights of calls.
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
		/// They pay for storing a vote.
		#[codec(index = 0)]
		Vote,
	}

	/// Each lock's vote in each poll.
	#[pallet::storage]
	pub(crate) type Votes<T: Config> =
		StorageDoubleMap<_, Twox64Concat, PollIndexOf<T>, Twox64Concat, LockId, Ballot<T>>;

	/// What happened to votes.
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
		/// The free balance does not cover the vote's deposit.
		CannotPayDeposit,
		/// The poll has finished, or there is no such poll.
		PollNotOngoing,
		/// The poll has not finished.
		PollOngoing,
		/// There is no such vote.
		NoVote,
		/// The limit is zero.
		ZeroLimit,
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::do_try_state()
		}
	}

	#[pallet::call]
	impl<T: Config> Pallet<T> {
		/// Vote in `poll` with the power that your lock had one second before the poll was
		/// submitted, in place of any earlier vote of that lock.
		///
		/// A deposit is held until the vote is removed or cleared.
		#[pallet::call_index(0)]
		#[pallet::weight(Pallet::<T>::vote_weight(None, true))]
		pub fn vote(
			origin: OriginFor<T>,
			poll: PollIndexOf<T>,
			lock: LockId,
			vote: Vote,
		) -> DispatchResultWithPostInfo {
			let is_first = Self::do_vote(ensure_signed(origin)?, poll, lock, vote)?;
			Ok(Some(Self::vote_weight(Some(lock), is_first)).into())
		}

		/// Remove your lock's vote, and refund its deposit to whoever paid it.
		///
		/// A poll that has finished keeps its result. Then, or once the lock is reaped, whoever cast
		/// the vote can remove it too.
		#[pallet::call_index(1)]
		#[pallet::weight(T::WeightInfo::remove_vote())]
		pub fn remove_vote(
			origin: OriginFor<T>,
			poll: PollIndexOf<T>,
			lock: LockId,
		) -> DispatchResult {
			Self::do_remove_vote(&ensure_signed(origin)?, poll, lock)
		}

		/// Remove up to `limit` votes, 256 at most, of a poll that is no longer ongoing, and refund
		/// their deposits. Anyone may call this.
		#[pallet::call_index(2)]
		#[pallet::weight(T::WeightInfo::clear_votes((*limit).clamp(1, MAX_CLEARED)))]
		pub fn clear_votes(
			origin: OriginFor<T>,
			poll: PollIndexOf<T>,
			limit: u32,
		) -> DispatchResultWithPostInfo {
			ensure_signed(origin)?;
			let seen = Self::do_clear_votes(poll, limit.min(MAX_CLEARED))?;
			Ok(Some(T::WeightInfo::clear_votes(seen)).into())
		}
	}
}
