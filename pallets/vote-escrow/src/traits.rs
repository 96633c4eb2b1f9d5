//! How other pallets read the escrow, and hear from it.

use crate::{Calendar, LockId, Power, Week, Weighting};
use alloc::vec::Vec;
use core::any::TypeId;
use frame_support::{
	dispatch::DispatchResultWithPostInfo,
	weights::{Weight, WeightMeter},
};
use sp_runtime::DispatchError;
use vote_escrow_math::{Moment, Trajectory};

/// Whose a lock is, and when it lived.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LockSummary<AccountId> {
	/// Its owner.
	pub owner: AccountId,
	/// When it was made.
	pub created: Moment,
	/// When it was withdrawn or merged away.
	pub closed: Option<Moment>,
}

impl<AccountId> LockSummary<AccountId> {
	/// A lock of `owner`.
	pub fn new(owner: AccountId, created: Moment, closed: Option<Moment>) -> Self {
		Self { owner, created, closed }
	}
}

/// Reads locks and power, in bounded work.
///
/// A caller benchmarks itself with an unchanged decaying lock, and adds the `_weight` functions
/// for what longer histories cost.
pub trait InspectEscrow<AccountId> {
	/// The time in Unix seconds; 0 before the chain has one.
	fn now() -> Moment;

	/// The escrow's weeks.
	fn calendar() -> Calendar;

	/// For how many weeks before [`Self::now`] power can be read.
	fn history_weeks() -> u32;

	/// Whether the observer of this type hears of changes. For a companion's `integrity_test`.
	fn is_observed_by(observer: TypeId) -> bool;

	/// Passes a gauge's pay on to [`LockObserver::on_gauge_paid`]. For the gauges pallet, which has no
	/// list of its own to tell.
	fn announce_gauge_paid(_gauge: u32, _pay: &[(Week, u128)]) -> Result<Weight, DispatchError> {
		Ok(Weight::zero())
	}

	/// The most that [`Self::announce_gauge_paid`] uses for so many weeks.
	fn max_gauge_paid_weight(_weeks: u32) -> Weight {
		Weight::zero()
	}

	/// Passes a delegation on to [`LockObserver::on_delegated`]. For the voting pallet, which has no
	/// list of its own to tell.
	fn announce_delegated(_delegate: &AccountId) {}

	/// Likewise, to [`LockObserver::on_delegate_pruned`].
	fn announce_delegate_pruned(_delegate: &AccountId) {}

	/// The most that either of those two uses.
	fn announce_delegate_weight() -> Weight {
		Weight::zero()
	}

	/// A lock that has not been reaped.
	fn summary(lock: LockId) -> Option<LockSummary<AccountId>>;

	/// How many points of history a lock has kept; 0 if there is no such lock.
	fn points_kept(_lock: LockId) -> u32 {
		0
	}

	/// A lock's power from now on, if nothing changes it.
	fn trajectory(lock: LockId) -> Result<Trajectory, DispatchError>;

	/// A lock's power at `t`.
	fn power_at(lock: LockId, t: Moment) -> Result<Power, DispatchError>;

	/// The total power now. For queries only: it reads storage for each boundary that is pending.
	fn total_power() -> Power;

	/// The total power at `t`, which may be at most one boundary past the checkpoint.
	fn total_power_at(t: Moment) -> Result<Power, DispatchError>;

	/// A lock's weight in each of `count` weeks from `first` on.
	fn weekly_power(
		lock: LockId,
		first: Week,
		count: u32,
		weighting: Weighting,
	) -> Result<Vec<Power>, DispatchError>;

	/// As [`Self::weekly_power`], for as many of the weeks as `meter` affords. It is charged what the
	/// lock's history costs beyond an unchanged decaying lock.
	fn weekly_power_within(
		lock: LockId,
		first: Week,
		count: u32,
		weighting: Weighting,
		meter: &mut WeightMeter,
	) -> Result<Vec<Power>, DispatchError> {
		match meter.try_consume(Self::lock_lookup_weight(Some(lock), count.saturating_add(1))) {
			Ok(()) => Self::weekly_power(lock, first, count, weighting),
			Err(()) => Ok(Vec::new()),
		}
	}

	/// The meter for a call that reads up to a year of a lock with [`Self::weekly_power_within`]. It
	/// affords one week of any lock.
	fn history_budget() -> Weight {
		Self::lock_lookup_weight(None, 53)
	}

	/// The weight of all locks in `week`: at least the sum of their [`Self::weekly_power`], and 0
	/// for a week that has aged out. `None` until the week has ended and the checkpoint reached it.
	fn weekly_total(week: Week, weighting: Weighting) -> Option<Power>;

	/// What reading `lock` at `times` times costs beyond an unchanged decaying lock. With no lock
	/// named, the most it can cost.
	fn lock_lookup_weight(lock: Option<LockId>, times: u32) -> Weight;

	/// The most that the search of [`Self::total_power_at`] can cost.
	fn total_lookup_weight() -> Weight;

	/// Moves the clock on to `t`, and the checkpoint with it.
	#[cfg(feature = "runtime-benchmarks")]
	fn travel_to(t: Moment);

	/// Funds `owner` and makes them a large lock: on a cubic curve, or decaying for as long as
	/// allowed.
	#[cfg(feature = "runtime-benchmarks")]
	fn create_lock(owner: &AccountId, on_curve: bool) -> LockId;

	/// Adds a point to the history of a lock from [`Self::create_lock`] that is not on a curve.
	#[cfg(feature = "runtime-benchmarks")]
	fn change_lock(_lock: LockId) {}

	/// Closes a lock, as the admin could.
	#[cfg(feature = "runtime-benchmarks")]
	fn close_lock(_lock: LockId) -> Result<(), DispatchError> {
		Err(DispatchError::Unavailable)
	}

	/// Leaves the clock out of a benchmark's reads. For hooks only: the escrow's own hook pays for
	/// that read in every block.
	#[cfg(feature = "runtime-benchmarks")]
	fn whitelist_clock();
}

/// Adds tokens to a lock on its owner's behalf.
pub trait TopUp<AccountId, Balance> {
	/// Does what `increase_amount` signed by `owner` would, and returns the weight used.
	fn top_up(owner: &AccountId, lock: LockId, amount: Balance) -> Result<Weight, DispatchError>;

	/// As [`Self::top_up`], with the weight used by a refusal too. A `helper` is someone else who
	/// asked for it: they pay for any new page of history, and can fill only half of the pages.
	fn top_up_with(
		helper: Option<&AccountId>,
		owner: &AccountId,
		lock: LockId,
		amount: Balance,
	) -> DispatchResultWithPostInfo {
		frame_support::ensure!(helper.is_none(), DispatchError::Unavailable);
		Ok(Some(Self::top_up(owner, lock, amount)?).into())
	}

	/// The most weight that [`Self::top_up`] or [`Self::top_up_with`] uses.
	fn max_weight() -> Weight;

	/// Whether [`Self::top_up`] can work at all.
	fn is_available() -> bool {
		true
	}
}

/// For tokens that cannot be locked.
impl<AccountId, Balance> TopUp<AccountId, Balance> for () {
	fn top_up(_: &AccountId, _: LockId, _: Balance) -> Result<Weight, DispatchError> {
		Err(DispatchError::Unavailable)
	}

	fn max_weight() -> Weight {
		Weight::zero()
	}

	fn is_available() -> bool {
		false
	}
}

/// What happened to a lock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChangeKind {
	/// It was made, from free tokens or by a split.
	Created,
	/// Its amount or terms changed.
	Changed,
	/// It changed hands; its power did not change.
	Transferred,
	/// It was withdrawn or merged away.
	Closed,
}

/// One change to one lock.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LockChange {
	/// The lock.
	pub lock: LockId,
	/// What happened.
	pub kind: ChangeKind,
	/// When.
	pub at: Moment,
	/// Its power as it would have run.
	pub old: Trajectory,
	/// Its power from `at` on.
	pub new: Trajectory,
}

impl LockChange {
	/// A change to `lock` at `at`.
	pub fn new(
		lock: LockId,
		kind: ChangeKind,
		at: Moment,
		old: Trajectory,
		new: Trajectory,
	) -> Self {
		Self { lock, kind, at, old, new }
	}
}

/// Hears of every change to a lock. It cannot refuse one, so it cannot block the way out.
pub trait LockObserver: 'static {
	/// Whether this is the observer of that type, or passes changes on to it.
	fn includes(observer: TypeId) -> bool {
		observer == TypeId::of::<Self>()
	}

	/// Called once the escrow has stored the whole call's changes. Returns the weight used.
	fn on_change(_change: &LockChange) -> Weight {
		Weight::zero()
	}

	/// The most that [`Self::on_change`] uses for this kind of change.
	fn max_change_weight(_kind: ChangeKind) -> Weight {
		Weight::zero()
	}

	/// Whether the owner may reap a closed lock. Not asked once its history has aged out.
	fn may_reap(_lock: LockId) -> bool {
		true
	}

	/// Called when a lock is about to be deleted. Its deposit is back with its owner, and it can
	/// still be read. An error undoes the reap, so give none once the lock's history has aged out.
	fn on_reaping(_lock: LockId) -> Result<(), DispatchError> {
		Ok(())
	}

	/// Called when a lock has been deleted, to delete what is stored about it.
	fn on_reaped(_lock: LockId) {}

	/// The most that [`Self::may_reap`], [`Self::on_reaping`] and [`Self::on_reaped`] use together.
	fn reap_weight() -> Weight {
		Weight::zero()
	}

	/// What they use for this lock, with this question. Asked before any of them.
	fn reap_weight_of(_lock: LockId) -> Weight {
		Self::reap_weight()
	}

	/// How many entries they go through for this lock, if that differs from lock to lock.
	fn entries_to_reap(_lock: LockId) -> u32 {
		0
	}

	/// The most that they use for a lock with up to so many [`Self::entries_to_reap`].
	fn reap_weight_up_to(_entries: u32) -> Weight {
		Self::reap_weight()
	}

	/// Called when a gauge's beneficiary has got its `pay` for each of these weeks, which follow the
	/// last call's without a gap. Returns the weight used. An error undoes the payment.
	fn on_gauge_paid(_gauge: u32, _pay: &[(Week, u128)]) -> Result<Weight, DispatchError> {
		Ok(Weight::zero())
	}

	/// The most that [`Self::on_gauge_paid`] uses for so many weeks.
	fn max_gauge_paid_weight(_weeks: u32) -> Weight {
		Weight::zero()
	}

	/// Called when a lock has been delegated, also to the delegate that it had. `delegate` is the
	/// encoded account.
	fn on_delegated(_delegate: &[u8]) {}

	/// Called when the last of a delegate's history has been deleted.
	fn on_delegate_pruned(_delegate: &[u8]) {}

	/// The most that [`Self::on_delegated`] or [`Self::on_delegate_pruned`] uses.
	fn delegate_weight() -> Weight {
		Weight::zero()
	}
}

#[impl_trait_for_tuples::impl_for_tuples(8)]
#[allow(clippy::let_and_return)]
impl LockObserver for Tuple {
	fn includes(observer: TypeId) -> bool {
		for_tuples!( #( if Tuple::includes(observer) { return true; } )* );
		false
	}

	fn on_change(change: &LockChange) -> Weight {
		let mut weight = Weight::zero();
		for_tuples!( #( weight.saturating_accrue(Tuple::on_change(change)); )* );
		weight
	}

	fn max_change_weight(kind: ChangeKind) -> Weight {
		let mut weight = Weight::zero();
		for_tuples!( #( weight.saturating_accrue(Tuple::max_change_weight(kind)); )* );
		weight
	}

	fn may_reap(lock: LockId) -> bool {
		for_tuples!( #( if !Tuple::may_reap(lock) { return false; } )* );
		true
	}

	fn on_reaping(lock: LockId) -> Result<(), DispatchError> {
		for_tuples!( #( Tuple::on_reaping(lock)?; )* );
		Ok(())
	}

	fn on_reaped(lock: LockId) {
		for_tuples!( #( Tuple::on_reaped(lock); )* );
	}

	fn reap_weight() -> Weight {
		let mut weight = Weight::zero();
		for_tuples!( #( weight.saturating_accrue(Tuple::reap_weight()); )* );
		weight
	}

	fn reap_weight_of(lock: LockId) -> Weight {
		let mut weight = Weight::zero();
		for_tuples!( #( weight.saturating_accrue(Tuple::reap_weight_of(lock)); )* );
		weight
	}

	fn entries_to_reap(lock: LockId) -> u32 {
		let mut most = 0;
		for_tuples!( #( most = Tuple::entries_to_reap(lock).max(most); )* );
		most
	}

	fn reap_weight_up_to(entries: u32) -> Weight {
		let mut weight = Weight::zero();
		for_tuples!( #( weight.saturating_accrue(Tuple::reap_weight_up_to(entries)); )* );
		weight
	}

	fn on_gauge_paid(gauge: u32, pay: &[(Week, u128)]) -> Result<Weight, DispatchError> {
		let mut weight = Weight::zero();
		for_tuples!( #( weight.saturating_accrue(Tuple::on_gauge_paid(gauge, pay)?); )* );
		Ok(weight)
	}

	fn max_gauge_paid_weight(weeks: u32) -> Weight {
		let mut weight = Weight::zero();
		for_tuples!( #( weight.saturating_accrue(Tuple::max_gauge_paid_weight(weeks)); )* );
		weight
	}

	fn on_delegated(delegate: &[u8]) {
		for_tuples!( #( Tuple::on_delegated(delegate); )* );
	}

	fn on_delegate_pruned(delegate: &[u8]) {
		for_tuples!( #( Tuple::on_delegate_pruned(delegate); )* );
	}

	fn delegate_weight() -> Weight {
		let mut weight = Weight::zero();
		for_tuples!( #( weight.saturating_accrue(Tuple::delegate_weight()); )* );
		weight
	}
}

/// What benchmarks need to know of the runtime's clock.
#[cfg(feature = "runtime-benchmarks")]
pub trait BenchmarkHelper {
	/// Makes [`crate::Config::Time`] show `t`, in Unix seconds.
	fn set_time(t: Moment);

	/// The storage key that [`crate::Config::Time`] reads.
	fn clock_key() -> Vec<u8>;
}

/// A [`BenchmarkHelper`] for a clock that keeps milliseconds in the storage value `S`, as
/// `pallet_timestamp::Now` does.
#[cfg(feature = "runtime-benchmarks")]
pub struct MillisAt<S>(core::marker::PhantomData<S>);

#[cfg(feature = "runtime-benchmarks")]
impl<S: frame_support::storage::StorageValue<u64>> BenchmarkHelper for MillisAt<S> {
	fn set_time(t: Moment) {
		S::put(t.saturating_mul(1_000));
	}

	fn clock_key() -> Vec<u8> {
		S::hashed_key().into()
	}
}
