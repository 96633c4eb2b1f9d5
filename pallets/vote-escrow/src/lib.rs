//! # Vote escrow
//!
//! People lock tokens and get voting power that follows a curve in time. The pallet knows the
//! power of every lock, and of all locks together, at every second of a bounded window.
//!
//! ## Terms
//!
//! - **Lock**: tokens on hold in their owner's account, under a [`Plan`]: decaying, permanent, or
//!   along a registered [`Curve`].
//! - **Week**: [`Config::WeekLength`] seconds, counted from the Unix epoch and named by its first
//!   second. An argument called `weeks` counts from the start of the current week.
//! - **Point**: a record of a lock, or of the total, as it stood at the end of some second.
//! - **Checkpoint**: the total's point at a week's first second.
//! - **The way out**: `start_unlock`, `withdraw` and `force_withdraw`. They take no deposit and
//!   need no free balance, and no pause, full history or companion can fail them. Only the issuer
//!   of a locked asset can.
//! - **Leaving early**: `exit_early`, for a fee, if the admin allows it. It is not part of the way
//!   out: a pause or a freeze can refuse it.
//!
//! ## Usage
//!
//! Owners use the [calls](Call). Clients read through `VoteEscrowApi`, which is answered by the
//! functions of the same names on [`Pallet`]. Other pallets read through [`InspectEscrow`] and
//! hear of changes through [`LockObserver`].
//!
//! ## Design
//!
//! Every lock's power is a [`Trajectory`] whose pieces change only on week boundaries, so the total
//! is one running polynomial plus a week-keyed schedule of changes. Every call that changes power
//! goes through one function, which takes the old trajectory out of the total, puts the new one in
//! and records the points.
//!
//! `on_initialize` applies each boundary that has passed. It sees the previous block's time, so
//! nothing relies on it: a call applies the one boundary it may have crossed, and a query projects
//! over any number. `on_idle` prunes the total's old points.
//!
//! ## Limits
//!
//! - All locks together hold at most 1/101 of the largest balance, so that power cannot overflow.
//! - With more than one boundary pending, calls fail with [`Error::CheckpointBehind`] until the
//!   hook or anyone's `checkpoint` has caught up.
//! - [`Config::WeekLength`] and [`Config::FullPowerDuration`] are stored when the pallet starts. If
//!   an upgrade changes either, the stored values stay in force, `try_state` fails, and all but the
//!   way out and upkeep is refused with [`Error::ParametersChanged`].

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

#[cfg(feature = "runtime-benchmarks")]
mod benchmarking;
mod calendar;
mod checkpoint;
mod curves;
mod exit;
mod fees;
mod funds;
mod history;
mod impl_inspect;
mod invariants;
mod locks;
#[cfg(test)]
mod mock;
mod operation;
mod queries;
mod rehearsal;
mod rules;
mod schedule;
#[cfg(test)]
mod tests;
mod totals;
mod traits;
mod types;
pub mod weights;
mod write_offs;

pub use calendar::Calendar;
pub use curves::Curve;
pub use pallet::*;
pub use rehearsal::{Holdings, Rehearsal};
pub use traits::*;
pub use types::{
	CurveId, CurveInfo, LockId, LockInfo, LockPoint, Plan, Power, Preview, QueryError, Terms, Week,
	Weighting,
};
pub use vote_escrow_math::{Expansion, Moment, Trajectory};
pub use weights::WeightInfo;

/// The most weeks that a curve, a minimum time or a lock may run.
pub const MAX_WEEKS: u32 = 5_200;

/// The most boundaries that one hook or one `checkpoint` call applies.
pub const MAX_CHECKPOINT_WEEKS: u32 = 255;

/// The most items that a query of a list or a range gives, whatever it is asked for.
pub const MAX_QUERY_ITEMS: u32 = 1_000;

#[frame_support::pallet]
pub mod pallet {
	use super::*;
	use crate::{
		checkpoint::{Ledger, TotalPoint},
		curves::Registered,
		history::Page,
		operation::Operation,
		schedule::{Fortnight, MaxFortnights},
		types::LockOf,
		write_offs::WriteOff,
		ChangeKind::{Changed, Closed, Created, Transferred},
	};
	use alloc::vec::Vec;
	use frame_support::{
		dispatch::WithPostDispatchInfo,
		pallet_prelude::*,
		traits::{
			fungible::{BalancedHold, Credit, Mutate, MutateHold},
			tokens::Balance,
			OnUnbalanced, UnixTime,
		},
	};
	use frame_system::pallet_prelude::*;
	use sp_runtime::{traits::StaticLookup, Perbill};

	type AccountIdLookupOf<T> = <<T as frame_system::Config>::Lookup as StaticLookup>::Source;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	/// The vote escrow.
	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What a runtime chooses.
	#[pallet::config(with_default)]
	pub trait Config: frame_system::Config {
		/// The runtime's hold reasons.
		#[pallet::no_default_bounds]
		type RuntimeHoldReason: From<HoldReason>;

		/// The balance of `Currency`.
		type Balance: Balance + Into<u128>;

		/// The token that is locked, and in which deposits are paid. For an asset, take `HeldAsset`
		/// from `vote-escrow-held-asset`.
		#[pallet::no_default]
		type Currency: Mutate<Self::AccountId, Balance = Self::Balance>
			+ MutateHold<Self::AccountId, Reason = Self::RuntimeHoldReason>
			+ BalancedHold<Self::AccountId>;

		/// The clock. It must never go back.
		#[pallet::no_default]
		type Time: UnixTime;

		/// Who may add and retire curves, pause, and force a withdrawal.
		#[pallet::no_default]
		type AdminOrigin: EnsureOrigin<Self::RuntimeOrigin>;

		/// Where exit fees go. `()` burns them.
		#[pallet::no_default_bounds]
		type OnExitFee: OnUnbalanced<Credit<Self::AccountId, Self::Currency>>;

		/// The companion pallets, as a tuple.
		type Observers: LockObserver;

		/// The length of a week in seconds, normally 604,800. Fixed once the pallet has started.
		#[pallet::constant]
		type WeekLength: Get<Moment>;

		/// The seconds of commitment that give power equal to the amount. Fixed once the pallet has
		/// started.
		#[pallet::constant]
		type FullPowerDuration: Get<Moment>;

		/// The longest commitment in seconds: from one week to `FullPowerDuration`.
		#[pallet::constant]
		type MaxLockDuration: Get<Moment>;

		/// The commitments, in weeks, that a permanent lock may have. Empty for none.
		#[pallet::constant]
		type PermanentTiers: Get<Vec<u32>>;

		/// The least that a lock may hold; at least the existential deposit.
		#[pallet::constant]
		#[pallet::no_default_bounds]
		type MinLockAmount: Get<Self::Balance>;

		/// For how many weeks past power can be read.
		#[pallet::constant]
		type HistoryWeeks: Get<u32>;

		/// The most pages of history, of 16 changes each, that a lock may have; enough for a change a
		/// day for `HistoryWeeks`.
		#[pallet::constant]
		type MaxHistoryPages: Get<u32>;

		/// The deposit for a lock's record, and for what companions store about it.
		#[pallet::constant]
		#[pallet::no_default_bounds]
		type LockDeposit: Get<Self::Balance>;

		/// The deposit for each page of a lock's history. A new lock has one.
		#[pallet::constant]
		#[pallet::no_default_bounds]
		type PageDeposit: Get<Self::Balance>;

		/// Whether locks can change hands.
		#[pallet::constant]
		type TransfersEnabled: Get<bool>;

		/// The most weight that `on_initialize` may use in one block.
		#[pallet::constant]
		type CatchUpWeight: Get<Weight>;

		/// The weights of calls and hooks.
		type WeightInfo: WeightInfo;

		/// Lets benchmarks set the clock.
		#[cfg(feature = "runtime-benchmarks")]
		#[pallet::no_default]
		type BenchmarkHelper: BenchmarkHelper;
	}

	/// Default configurations.
	pub mod config_preludes {
		use super::*;
		use frame_support::{
			derive_impl,
			traits::{ConstBool, ConstU128, ConstU64},
		};

		const WEEK: Moment = 604_800;

		frame_support::parameter_types! {
			/// The tiers of [`TestDefaultConfig`].
			pub TestTiers: Vec<u32> = alloc::vec![4, 8, 12, 26, 52, 78, 100];
			/// The budget of [`TestDefaultConfig`]: no limit.
			pub const TestCatchUpWeight: Weight = Weight::MAX;
		}

		/// For tests: full power at 100 weeks, no deposits, and locks of any size.
		pub struct TestDefaultConfig;

		#[derive_impl(frame_system::config_preludes::TestDefaultConfig, no_aggregated_types)]
		impl frame_system::DefaultConfig for TestDefaultConfig {}

		#[frame_support::register_default_impl(TestDefaultConfig)]
		impl DefaultConfig for TestDefaultConfig {
			#[inject_runtime_type]
			type RuntimeHoldReason = ();
			type Balance = u128;
			type OnExitFee = ();
			type Observers = ();
			type WeekLength = ConstU64<WEEK>;
			type FullPowerDuration = ConstU64<{ 100 * WEEK }>;
			type MaxLockDuration = ConstU64<{ 100 * WEEK }>;
			type PermanentTiers = TestTiers;
			type MinLockAmount = ConstU128<1>;
			type HistoryWeeks = ConstU32<312>;
			type MaxHistoryPages = ConstU32<140>;
			type LockDeposit = ConstU128<0>;
			type PageDeposit = ConstU128<0>;
			type TransfersEnabled = ConstBool<true>;
			type CatchUpWeight = TestCatchUpWeight;
			type WeightInfo = ();
		}
	}

	/// Why this pallet holds tokens.
	#[pallet::composite_enum]
	pub enum HoldReason {
		/// They are locked for voting power.
		#[codec(index = 0)]
		Locked,
		/// They pay for the storage of a lock.
		#[codec(index = 1)]
		Deposit,
	}

	/// The total's latest point, and all else that most calls need. Absent until the pallet starts.
	#[pallet::storage]
	pub(crate) type State<T: Config> = StorageValue<_, Ledger<T>>;

	/// Every lock that has not been reaped.
	#[pallet::storage]
	pub(crate) type Locks<T: Config> = StorageMap<_, Twox64Concat, LockId, LockOf<T>>;

	/// Each owner's locks. Ids are big-endian, so that they iterate in order.
	#[pallet::storage]
	pub(crate) type Owned<T: Config> =
		StorageDoubleMap<_, Blake2_128Concat, T::AccountId, Identity, [u8; 8], ()>;

	/// Each lock's points, by page number.
	#[pallet::storage]
	pub(crate) type Pages<T: Config> =
		StorageMap<_, Twox64Concat, (LockId, u32), Page<T::Balance>, ValueQuery>;

	/// What coming boundaries change in the total, by week number divided by two.
	#[pallet::storage]
	pub(crate) type Schedule<T: Config> =
		StorageMap<_, Twox64Concat, u64, Fortnight, ValueQuery, GetDefault, MaxFortnights>;

	/// The total's points before the latest, numbered in order of time.
	#[pallet::storage]
	pub(crate) type TotalPoints<T: Config> = StorageMap<_, Twox64Concat, u64, TotalPoint<T>>;

	/// The number of each week's first point.
	#[pallet::storage]
	pub(crate) type Checkpoints<T: Config> = StorageMap<_, Twox64Concat, Week, u64>;

	/// The registered curves. They never change and are never removed.
	#[pallet::storage]
	pub(crate) type Curves<T: Config> = StorageMap<_, Twox64Concat, CurveId, Registered>;

	/// The id of the next curve.
	#[pallet::storage]
	pub(crate) type NextCurveId<T: Config> = StorageValue<_, CurveId, ValueQuery>;

	/// The highest rate of the fee for leaving early. Absent while nobody may.
	#[pallet::storage]
	pub(crate) type EarlyExit<T: Config> = StorageValue<_, Perbill>;

	/// What an owner's holds list although another pallet has unreserved it. Almost always absent.
	#[pallet::storage]
	pub(crate) type WrittenOff<T: Config> =
		StorageMap<_, Blake2_128Concat, T::AccountId, WriteOff<T::Balance>, ValueQuery>;

	/// The escrow at genesis.
	#[pallet::genesis_config]
	#[derive(frame_support::DefaultNoBound)]
	pub struct GenesisConfig<T: Config> {
		/// The curves to register, with ids from 0.
		#[serde(deserialize_with = "crate::curves::deserialize_valid::<T, _>")]
		pub curves: Vec<Curve>,
		/// Not part of the chain specification.
		#[serde(skip)]
		pub _config: PhantomData<T>,
	}

	#[pallet::genesis_build]
	impl<T: Config> BuildGenesisConfig for GenesisConfig<T> {
		fn build(&self) {
			crate::curves::check_genesis::<T>(&self.curves).unwrap_or_else(|why| panic!("{why}"));
			for curve in &self.curves {
				Pallet::<T>::register_curve(*curve).expect("the curves have been checked");
			}
		}
	}

	/// What happened to locks, curves and the checkpoint.
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	pub enum Event<T: Config> {
		/// A lock was made, from free tokens or by a split.
		LockCreated {
			/// The new lock.
			lock: LockId,
			/// Its owner.
			owner: T::AccountId,
			/// The tokens in it.
			amount: T::Balance,
			/// Its terms.
			terms: Terms,
			/// The deposit held for it.
			deposit: T::Balance,
		},
		/// A lock's history needed another page.
		DepositIncreased {
			/// The lock.
			lock: LockId,
			/// The deposit now held for it.
			deposit: T::Balance,
		},
		/// Tokens were added to a lock.
		AmountIncreased {
			/// The lock.
			lock: LockId,
			/// The tokens added.
			added: T::Balance,
			/// The tokens now in it.
			amount: T::Balance,
		},
		/// A decaying lock got a later end.
		Extended {
			/// The lock.
			lock: LockId,
			/// Its new end, in Unix seconds.
			end: Week,
		},
		/// A lock became permanent, or moved to a higher tier.
		MadePermanent {
			/// The lock.
			lock: LockId,
			/// Its new terms.
			terms: Terms,
		},
		/// A permanent lock began to decay, or a curve lock joined the exit queue.
		UnlockStarted {
			/// The lock.
			lock: LockId,
			/// Its new terms.
			terms: Terms,
		},
		/// A lock was closed and its tokens released.
		Withdrawn {
			/// The lock.
			lock: LockId,
			/// Its owner.
			owner: T::AccountId,
			/// The tokens released.
			amount: T::Balance,
			/// The tokens kept as the exit fee.
			fee: T::Balance,
			/// Whether the admin did it.
			forced: bool,
		},
		/// An exit fee was taken. A part of it that is frozen stays on hold until the lock is reaped.
		ExitFeePaid {
			/// The closed lock.
			lock: LockId,
			/// The tokens taken.
			amount: T::Balance,
		},
		/// One lock was closed and its tokens put into another.
		Merged {
			/// The closed lock.
			from: LockId,
			/// The lock that remains.
			into: LockId,
			/// The tokens now in it.
			amount: T::Balance,
			/// Its terms now.
			terms: Terms,
		},
		/// Part of a lock became a new lock.
		Split {
			/// The original lock.
			lock: LockId,
			/// The tokens left in it.
			remaining: T::Balance,
			/// The new lock.
			new_lock: LockId,
		},
		/// A lock changed hands.
		Transferred {
			/// The lock.
			lock: LockId,
			/// Its former owner.
			from: T::AccountId,
			/// Its new owner.
			to: T::AccountId,
		},
		/// A closed lock and its history were deleted.
		Reaped {
			/// The lock.
			lock: LockId,
			/// The deposit refunded to its owner.
			deposit: T::Balance,
		},
		/// A week's checkpoint was written.
		Checkpointed {
			/// The week's first second.
			week: Week,
		},
		/// A curve was registered.
		CurveAdded {
			/// Its id.
			id: CurveId,
			/// The curve.
			curve: Curve,
		},
		/// A curve stopped taking new locks.
		CurveRetired {
			/// Its id.
			id: CurveId,
		},
		/// The escrow was paused or resumed.
		PausedSet {
			/// Whether it is now paused.
			paused: bool,
		},
		/// Leaving early was allowed, forbidden or given another price.
		EarlyExitSet {
			/// The highest fee rate; `None` if nobody may leave early.
			highest_rate: Option<Perbill>,
		},
		/// Tokens that were to be released had been unreserved already, by root or another pallet.
		WrittenOff {
			/// Whose they are.
			owner: T::AccountId,
			/// How many.
			amount: T::Balance,
		},
	}

	/// Why a call was refused. A refused call changes nothing.
	#[pallet::error]
	pub enum Error<T> {
		/// The amount is zero.
		ZeroAmount,
		/// The lock would hold less than `MinLockAmount`.
		BelowMinimum,
		/// The split would leave less than `MinLockAmount` behind.
		RemainderBelowMinimum,
		/// All locks together would hold more than the escrow's cap.
		TooMuchLocked,
		/// The free balance does not cover the amount and the existential deposit.
		InsufficientBalance,
		/// The free balance does not cover the storage deposit.
		CannotPayDeposit,
		/// The tokens are frozen, by vesting for example, or by their issuer.
		TokensFrozen,
		/// The number of weeks is zero.
		ZeroWeeks,
		/// The end would be more than `MaxLockDuration` away.
		DurationTooLong,
		/// The new end is not later than the present one.
		EndNotLater,
		/// The number of weeks is not one of `PermanentTiers`.
		UnknownTier,
		/// The tier is not higher than the lock's present one.
		TierNotHigher,
		/// The permanent commitment is shorter than the time the tokens are locked for already.
		CommitmentTooShort,
		/// There is no such lock.
		UnknownLock,
		/// The lock is someone else's.
		NotOwner,
		/// The lock has been withdrawn or merged away.
		LockClosed,
		/// The lock has reached its end; withdraw it, or merge it into another.
		LockExpired,
		/// The lock is in the exit queue, and cannot leave it.
		LockQueued,
		/// This cannot be done with a permanent lock.
		LockIsPermanent,
		/// This cannot be done with a lock on a curve.
		LockIsOnCurve,
		/// The lock is decaying already; withdraw it at its end.
		AlreadyDecaying,
		/// The lock has not reached its end.
		LockNotExpired,
		/// Call `start_unlock` first.
		UnlockNotStarted,
		/// The lock is younger than its curve's `min_weeks`.
		MinimumTimeNotReached,
		/// The lock's time in the exit queue is not over.
		CooldownNotOver,
		/// A lock cannot be merged into itself.
		SameLock,
		/// A lock on a curve merges only with a lock on the same curve.
		DifferentCurves,
		/// Locks cannot change hands on this chain.
		TransfersDisabled,
		/// The lock belongs to that account already.
		SameOwner,
		/// The receiving account has none of the locked token; send it the minimum balance first.
		UnknownAccount,
		/// Only a closed lock can be reaped.
		LockNotClosed,
		/// Another pallet still needs the lock: let its last week end, and claim its rewards.
		LockStillNeeded,
		/// Only the owner can reap a lock whose history has not aged out.
		HistoryNotAgedOut,
		/// The lock's history is full until its oldest page ages out. It can still be withdrawn.
		HistoryFull,
		/// That time is older than the history kept.
		HistoryPruned,
		/// There is no such curve.
		UnknownCurve,
		/// The curve is retired.
		CurveRetired,
		/// The curve's denominator is zero.
		CurveZeroDenominator,
		/// The curve both rises and falls.
		CurveNotMonotonic,
		/// The curve goes below zero.
		CurveNegative,
		/// The curve goes above 100 times the amount.
		CurveTooHigh,
		/// The curve's length, minimum time or cooldown is over 5,200 weeks.
		CurveTooLong,
		/// A curve that starts above zero needs `min_weeks` of 1 or more.
		CurveNeedsMinimumTime,
		/// The escrow is paused. Locks can still be unlocked and withdrawn.
		Paused,
		/// More than one week boundary is pending. Try again shortly, or call `checkpoint`.
		CheckpointBehind,
		/// The chain has no time yet, or its clock has gone back.
		ClockNotReady,
		/// An upgrade changed `WeekLength` or `FullPowerDuration`. Locks can still be unlocked and
		/// withdrawn.
		ParametersChanged,
		/// A number is out of range.
		Overflow,
		/// This chain does not let locks leave early.
		EarlyExitDisabled,
		/// The fee for leaving now is more than `max_fee`.
		FeeAboveMax,
		/// A gift must be at least `MinLockAmount`.
		GiftBelowMinimum,
		/// The lock has used half of its room for history. Only its owner can add to it now.
		HistoryKeptForOwner,
		/// The bytes are not a call of this chain.
		NotACall,
		/// Some of the owner's held tokens have been unreserved by root or another pallet. The admin's
		/// `force_withdraw` releases the rest.
		HoldShort,
		/// The token's issuer has blocked the account that the tokens would go to. Nothing is lost, and
		/// the call works once the account is thawed.
		AccountBlocked,
		/// The lock has more pages of history, or more delegations, than the limit. Raise the limit,
		/// or call `reap`.
		TooMuchToReap,
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn on_initialize(block: BlockNumberFor<T>) -> Weight {
			Self::checkpoint_in_hook(block)
		}

		fn on_idle(_: BlockNumberFor<T>, limit: Weight) -> Weight {
			Self::prune(limit)
		}

		#[cfg(feature = "std")]
		fn integrity_test() {
			Self::check_config();
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::do_try_state()
		}
	}

	#[pallet::call]
	impl<T: Config> Pallet<T> {
		/// Lock `amount` of your tokens under `plan`, for voting power.
		///
		/// The tokens stay in your account, on hold, and cannot be spent until the plan lets them
		/// out. A deposit is held as well, until the lock is reaped.
		#[pallet::call_index(0)]
		#[pallet::weight(Operation::<T>::worst_case(Operation::<T>::create_weight(plan), &[Created]))]
		pub fn create_lock(
			origin: OriginFor<T>,
			amount: T::Balance,
			plan: Plan,
		) -> DispatchResultWithPostInfo {
			let who = ensure_signed(origin)?;
			Operation::<T>::run(Operation::<T>::create_weight(&plan), |op| {
				op.create(&who, amount, plan)
			})
		}

		/// Give `amount` of your tokens to `owner`, locked under `plan`.
		///
		/// You pay the deposit too. Both become the owner's, and you cannot take them back.
		#[pallet::call_index(1)]
		#[pallet::weight(Operation::<T>::worst_case(T::WeightInfo::create_lock_for(), &[Created]))]
		pub fn create_lock_for(
			origin: OriginFor<T>,
			owner: AccountIdLookupOf<T>,
			amount: T::Balance,
			plan: Plan,
		) -> DispatchResultWithPostInfo {
			let who = ensure_signed(origin)?;
			let owner = T::Lookup::lookup(owner)?;
			Operation::<T>::run(T::WeightInfo::create_lock_for(), |op| {
				op.create_for(&who, &owner, amount, plan)
			})
		}

		/// Add `amount` to your running decaying lock or permanent lock, on the same terms.
		#[pallet::call_index(2)]
		#[pallet::weight(Operation::<T>::worst_case(T::WeightInfo::increase_amount(), &[Changed]))]
		pub fn increase_amount(
			origin: OriginFor<T>,
			lock: LockId,
			amount: T::Balance,
		) -> DispatchResultWithPostInfo {
			let who = ensure_signed(origin)?;
			Operation::<T>::run(T::WeightInfo::increase_amount(), |op| {
				op.increase(&who, lock, amount)
			})
		}

		/// Move the end of your running decaying lock to `weeks` after the start of this week.
		#[pallet::call_index(3)]
		#[pallet::weight(Operation::<T>::worst_case(T::WeightInfo::extend(), &[Changed]))]
		pub fn extend(
			origin: OriginFor<T>,
			lock: LockId,
			weeks: u32,
		) -> DispatchResultWithPostInfo {
			let who = ensure_signed(origin)?;
			Operation::<T>::run(T::WeightInfo::extend(), |op| op.extend(&who, lock, weeks))
		}

		/// Make your running decaying lock permanent at the tier `weeks`, or raise your permanent
		/// lock to that tier.
		///
		/// Its power stops decaying. Getting out then takes `start_unlock` and the tier's time.
		#[pallet::call_index(4)]
		#[pallet::weight(Operation::<T>::worst_case(T::WeightInfo::make_permanent(), &[Changed]))]
		pub fn make_permanent(
			origin: OriginFor<T>,
			lock: LockId,
			weeks: u32,
		) -> DispatchResultWithPostInfo {
			let who = ensure_signed(origin)?;
			Operation::<T>::run(T::WeightInfo::make_permanent(), |op| {
				op.make_permanent(&who, lock, weeks)
			})
		}

		/// Start to leave your permanent lock or curve lock.
		///
		/// A permanent lock decays over its commitment. A curve lock loses all its power at once and
		/// waits out its curve's cooldown; that cannot be undone.
		#[pallet::call_index(5)]
		#[pallet::weight(Operation::<T>::worst_case(
			T::WeightInfo::start_unlock().saturating_add(T::WeightInfo::unschedule()),
			&[Changed],
		))]
		pub fn start_unlock(origin: OriginFor<T>, lock: LockId) -> DispatchResultWithPostInfo {
			let who = ensure_signed(origin)?;
			Operation::<T>::run_exit(T::WeightInfo::start_unlock(), |op| {
				op.start_unlock(&who, lock)
			})
		}

		/// Take the tokens out of your lock, less its curve's exit fee, and close it.
		///
		/// Its rewards can still be claimed. `reap` then refunds its deposit.
		#[pallet::call_index(6)]
		#[pallet::weight(Operation::<T>::worst_case(
			T::WeightInfo::withdraw_curve_lock()
				.max(T::WeightInfo::withdraw())
				.saturating_add(T::WeightInfo::unschedule()),
			&[Closed],
		))]
		pub fn withdraw(origin: OriginFor<T>, lock: LockId) -> DispatchResultWithPostInfo {
			let who = ensure_signed(origin)?;
			Operation::<T>::run_exit(T::WeightInfo::withdraw(), |op| op.withdraw(&who, lock))
		}

		/// Close your lock `from` and put its tokens into your lock `into`.
		///
		/// No token gets out earlier: decaying locks take the later end, and locks on one curve the
		/// later start. A decaying lock also goes into a permanent one that covers its time left.
		#[pallet::call_index(7)]
		#[pallet::weight(Operation::<T>::worst_case(T::WeightInfo::merge(), &[Closed, Changed]))]
		pub fn merge(
			origin: OriginFor<T>,
			from: LockId,
			into: LockId,
		) -> DispatchResultWithPostInfo {
			let who = ensure_signed(origin)?;
			Operation::<T>::run(T::WeightInfo::merge(), |op| op.merge(&who, from, into))
		}

		/// Move `amount` of your lock into a new lock, on the same terms and for a new deposit.
		#[pallet::call_index(8)]
		#[pallet::weight(Operation::<T>::worst_case(T::WeightInfo::split(), &[Changed, Created]))]
		pub fn split(
			origin: OriginFor<T>,
			lock: LockId,
			amount: T::Balance,
		) -> DispatchResultWithPostInfo {
			let who = ensure_signed(origin)?;
			Operation::<T>::run(T::WeightInfo::split(), |op| op.split(&who, lock, amount))
		}

		/// Give your lock to `to`, with its tokens, its deposit and its unclaimed rewards.
		#[pallet::call_index(9)]
		#[pallet::weight(Operation::<T>::worst_case(T::WeightInfo::transfer(), &[Transferred]))]
		pub fn transfer(
			origin: OriginFor<T>,
			lock: LockId,
			to: AccountIdLookupOf<T>,
		) -> DispatchResultWithPostInfo {
			let who = ensure_signed(origin)?;
			let to = T::Lookup::lookup(to)?;
			Operation::<T>::run(T::WeightInfo::transfer(), |op| op.transfer(&who, lock, to))
		}

		/// Delete a closed lock and its history, and refund its deposit to its owner.
		///
		/// The owner can once its last week is settled and claimed; anyone can once its history has
		/// aged out. Voter incentives that it has not claimed are lost, and it can no longer vote or
		/// overrule its delegate in polls that are still open.
		#[pallet::call_index(10)]
		#[pallet::weight(Pallet::<T>::max_reap_weight(u32::MAX, T::Observers::reap_weight()))]
		pub fn reap(origin: OriginFor<T>, lock: LockId) -> DispatchResultWithPostInfo {
			Self::do_reap(&ensure_signed(origin)?, lock)
		}

		/// Apply up to `max_weeks` pending week boundaries, 255 at most. Anyone may call this.
		#[pallet::call_index(11)]
		#[pallet::weight(Pallet::<T>::checkpoint_weight((*max_weeks).min(MAX_CHECKPOINT_WEEKS)))]
		pub fn checkpoint(origin: OriginFor<T>, max_weeks: u32) -> DispatchResultWithPostInfo {
			ensure_signed(origin)?;
			ensure!(max_weeks > 0, Error::<T>::ZeroWeeks);
			let rolled = Self::catch_up(frame_system::Pallet::<T>::block_number(), max_weeks)?;
			Ok(Some(Self::checkpoint_weight(rolled)).into())
		}

		/// Register a curve, for good. Admin only.
		#[pallet::call_index(12)]
		#[pallet::weight(T::WeightInfo::add_curve())]
		pub fn add_curve(origin: OriginFor<T>, curve: Curve) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::register_curve(curve)
		}

		/// Stop a curve from taking new locks. Those on it carry on. Admin only.
		#[pallet::call_index(13)]
		#[pallet::weight(T::WeightInfo::retire_curve())]
		pub fn retire_curve(origin: OriginFor<T>, id: CurveId) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::do_retire_curve(id)
		}

		/// Stop or resume all changes to locks but the way out. Admin only.
		#[pallet::call_index(14)]
		#[pallet::weight(T::WeightInfo::set_paused())]
		pub fn set_paused(origin: OriginFor<T>, paused: bool) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			let mut ledger =
				Ledger::<T>::open(Self::now(), frame_system::Pallet::<T>::block_number())?;
			ledger.paused = paused;
			State::<T>::put(ledger);
			Self::deposit_event(Event::PausedSet { paused });
			Ok(())
		}

		/// Close any lock at once and release all its tokens to its owner, with no fee. Admin only.
		///
		/// It also closes a lock whose tokens were unreserved by mistake, and releases what is left.
		#[pallet::call_index(15)]
		#[pallet::weight(Operation::<T>::worst_case(
			T::WeightInfo::force_withdraw().saturating_add(T::WeightInfo::write_off()),
			&[Closed],
		))]
		pub fn force_withdraw(origin: OriginFor<T>, lock: LockId) -> DispatchResultWithPostInfo {
			let base = T::WeightInfo::force_withdraw();
			T::AdminOrigin::ensure_origin(origin).map_err(|error| error.with_weight(base))?;
			Operation::<T>::run_exit(base, |op| op.force_withdraw(lock))
		}

		/// Let locks leave early for a fee of at most `highest_rate`, or with `None` forbid it. It
		/// applies to every lock, old or new. Admin only.
		#[pallet::call_index(16)]
		#[pallet::weight(T::WeightInfo::set_early_exit())]
		pub fn set_early_exit(
			origin: OriginFor<T>,
			highest_rate: Option<Perbill>,
		) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			// Reading it too lets the benchmarker see its proof.
			EarlyExit::<T>::mutate(|rate| *rate = highest_rate);
			Self::deposit_event(Event::EarlyExitSet { highest_rate });
			Ok(())
		}

		/// Close your running decaying lock or permanent lock now, and give up part of its tokens as
		/// a fee of at most `max_fee`. This cannot be undone.
		///
		/// The fee is the amount times the time left over `FullPowerDuration`, up to the chain's
		/// highest rate. It must not be frozen.
		#[pallet::call_index(17)]
		#[pallet::weight(Operation::<T>::worst_case(T::WeightInfo::exit_early(), &[Closed]))]
		pub fn exit_early(
			origin: OriginFor<T>,
			lock: LockId,
			max_fee: T::Balance,
		) -> DispatchResultWithPostInfo {
			let who = ensure_signed(origin)?;
			Operation::<T>::run(T::WeightInfo::exit_early(), |op| {
				op.exit_early(&who, lock, max_fee)
			})
		}

		/// Give `amount` of your tokens, `MinLockAmount` or more, to anyone's running decaying lock or
		/// permanent lock. Its terms stay as they are.
		///
		/// If its history needs another page, you give that deposit too. You cannot take either back.
		#[pallet::call_index(18)]
		#[pallet::weight(Operation::<T>::worst_helped_case(T::WeightInfo::increase_amount_for()))]
		pub fn increase_amount_for(
			origin: OriginFor<T>,
			lock: LockId,
			amount: T::Balance,
		) -> DispatchResultWithPostInfo {
			let who = ensure_signed(origin)?;
			let base = T::WeightInfo::increase_amount_for();
			Operation::<T>::run(base, |op| op.increase_for(&who, lock, amount))
		}

		/// `reap` a lock that has up to `limit` pages of history, of 16 changes each, and up to `limit`
		/// delegations. It costs the same, and is quoted at less. 8 is enough for most locks.
		#[pallet::call_index(19)]
		#[pallet::weight(Pallet::<T>::max_reap_weight(*limit, T::Observers::reap_weight_up_to(*limit)))]
		pub fn reap_up_to(
			origin: OriginFor<T>,
			lock: LockId,
			limit: u32,
		) -> DispatchResultWithPostInfo {
			Self::do_reap_up_to(&ensure_signed(origin)?, lock, limit)
		}
	}
}
