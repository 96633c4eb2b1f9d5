//! The escrow as companion pallets and a runtime's filters see it.

use crate::{
	checkpoint::Ledger,
	history::{Reader, POINTS_PER_PAGE},
	operation::Operation,
	types::LockOf,
	Calendar, Config, Error, InspectEscrow, LockId, LockObserver, LockSummary, Locks, Pallet,
	Power, Terms, TopUp, Week, WeightInfo, Weighting,
};
use alloc::vec::Vec;
use core::any::TypeId;
use frame_support::{pallet_prelude::*, storage::with_storage_layer, weights::WeightMeter};
use sp_runtime::{Percent, SaturatedConversion};
use vote_escrow_math::{search_depth, Moment, RunningSum, Trajectory};

/// `read_page` prices a page with all its points worked out. A week needs one point, so only this
/// many pages of a metered read cost that much, and the rest are merely loaded.
const WORKED_PAGES: u64 = 4;
const MAX_METERED_WEEKS: u32 = WORKED_PAGES as u32 * POINTS_PER_PAGE - 1;

/// A year of a change a day is 24 pages, and the searches that find them take more.
const YEAR_PAGES: u64 = 36;

/// At least enough for the two searches of one week.
fn most_metered_pages<T: Config>() -> u64 {
	let all = T::MaxHistoryPages::get().into();
	YEAR_PAGES.min(all).max(search_depth(all).saturating_mul(2))
}

/// What a metered read of `pages` weighs.
fn metered<T: Config>(pages: u64) -> Weight {
	let worked = T::WeightInfo::read_page().saturating_mul(pages.min(WORKED_PAGES));
	let rest = pages.saturating_sub(WORKED_PAGES);
	// Each `load_page` counts the top of the trie anew, which a run of pages shares.
	let together = T::WeightInfo::load_pages(rest.saturated_into());
	worked.saturating_add(T::WeightInfo::load_page().saturating_mul(rest).min(together))
}

/// Whether this is the kind of lock that companions benchmark themselves with.
fn is_plain<T: Config>(lock: &LockOf<T>) -> bool {
	lock.history.points == 1 && !matches!(lock.terms, Terms::Curve { .. })
}

impl<T: Config> Pallet<T> {
	/// Whether a lock is on a curve that has an exit fee, or in its queue. For a proxy's filter.
	pub fn has_exit_fee(lock: LockId) -> bool {
		match Locks::<T>::get(lock).map(|lock| lock.terms) {
			Some(Terms::Curve { id, .. } | Terms::Queued { id, .. }) => {
				Self::curve(id).is_ok_and(|curve| !curve.exit_fee.is_zero())
			}
			_ => false,
		}
	}

	/// How much of `MaxHistoryPages` a lock has used. For a proxy's filter.
	pub fn history_used(lock: LockId) -> Percent {
		let pages = Locks::<T>::get(lock).map_or(0, |lock| lock.history.paid_pages);
		Percent::from_rational(pages, T::MaxHistoryPages::get())
	}

	/// The id of the lock that was made last; 0 before the first.
	pub fn latest_lock() -> LockId {
		Ledger::<T>::load().last_lock
	}

	/// A reader for the weeks from the one that holds `first`.
	fn weekly_reader(id: LockId, lock: &LockOf<T>, first: Week) -> Result<Reader<T>, Error<T>> {
		let rules = Self::rules();
		// The pallet's first week began before the pallet did, so only the horizon counts here.
		let horizon = rules.horizon::<T>(Self::now());
		ensure!(rules.calendar().week_of(first) >= horizon, Error::HistoryPruned);
		Ok(Reader::new(id, lock.history, rules))
	}
}

impl<T: Config> InspectEscrow<T::AccountId> for Pallet<T> {
	fn now() -> Moment {
		Self::now()
	}

	fn calendar() -> Calendar {
		Self::rules().calendar()
	}

	fn history_weeks() -> u32 {
		T::HistoryWeeks::get()
	}

	fn is_observed_by(observer: TypeId) -> bool {
		T::Observers::includes(observer)
	}

	fn announce_gauge_paid(gauge: u32, pay: &[(Week, u128)]) -> Result<Weight, DispatchError> {
		T::Observers::on_gauge_paid(gauge, pay)
	}

	fn max_gauge_paid_weight(weeks: u32) -> Weight {
		T::Observers::max_gauge_paid_weight(weeks)
	}

	fn announce_delegated(delegate: &T::AccountId) {
		delegate.using_encoded(T::Observers::on_delegated)
	}

	fn announce_delegate_pruned(delegate: &T::AccountId) {
		delegate.using_encoded(T::Observers::on_delegate_pruned)
	}

	fn announce_delegate_weight() -> Weight {
		T::Observers::delegate_weight()
	}

	fn summary(lock: LockId) -> Option<LockSummary<T::AccountId>> {
		let lock = Locks::<T>::get(lock)?;
		let closed = if let Terms::Closed { at } = lock.terms { Some(at) } else { None };
		Some(LockSummary::new(lock.owner, lock.created, closed))
	}

	fn points_kept(lock: LockId) -> u32 {
		Locks::<T>::get(lock).map_or(0, |lock| lock.history.kept())
	}

	fn trajectory(lock: LockId) -> Result<Trajectory, DispatchError> {
		let lock = Locks::<T>::get(lock).ok_or(Error::<T>::UnknownLock)?;
		Ok(Self::rules().trajectory::<T>(lock.amount, lock.terms)?)
	}

	fn power_at(lock: LockId, t: Moment) -> Result<Power, DispatchError> {
		Ok(Self::power_at(lock, t).map_err(Error::<T>::from)?.into())
	}

	fn total_power() -> Power {
		Self::total_power().into()
	}

	fn total_power_at(t: Moment) -> Result<Power, DispatchError> {
		ensure!(Ledger::<T>::load().pending(t) <= 1, Error::<T>::CheckpointBehind);
		Ok(Self::total_power_at(t).map_err(Error::<T>::from)?.into())
	}

	fn weekly_power(
		lock: LockId,
		first: Week,
		count: u32,
		weighting: Weighting,
	) -> Result<Vec<Power>, DispatchError> {
		let stored = Locks::<T>::get(lock).ok_or(Error::<T>::UnknownLock)?;
		Ok(Self::weekly_reader(lock, &stored, first)?.weekly(first, count, weighting)?)
	}

	fn weekly_power_within(
		lock: LockId,
		first: Week,
		count: u32,
		weighting: Weighting,
		meter: &mut WeightMeter,
	) -> Result<Vec<Power>, DispatchError> {
		let stored = Locks::<T>::get(lock).ok_or(Error::<T>::UnknownLock)?;
		let reader = Self::weekly_reader(lock, &stored, first)?;
		let cost =
			|pages| if is_plain::<T>(&stored) { Weight::zero() } else { metered::<T>(pages) };
		let mut sizes = 1..=most_metered_pages::<T>().min(stored.history.pages().len() as u64);
		let mut reader = reader.within(sizes.rfind(|&n| meter.can_consume(cost(n))).unwrap_or(0));
		let weights = reader.weekly(first, count.min(MAX_METERED_WEEKS), weighting)?;
		meter.consume(cost(reader.pages_read()));
		Ok(weights)
	}

	fn history_budget() -> Weight {
		metered::<T>(most_metered_pages::<T>())
	}

	fn weekly_total(week: Week, weighting: Weighting) -> Option<Power> {
		let (ledger, now) = (Ledger::<T>::load(), Self::now());
		let calendar = ledger.calendar();
		let (week, end) = (calendar.week_of(week), calendar.after(week, 1));
		if end > now || ledger.pending(end) > 1 {
			return None;
		}
		if week < ledger.rules.horizon::<T>(now).max(ledger.oldest_week) {
			return Some(0);
		}
		let sum_at = |t| if t < ledger.started { Ok(RunningSum::new(t)) } else { ledger.sum_at(t) };
		// Only a longer window since it was half pruned leaves a week without its first point.
		let Ok(first) = sum_at(week) else { return Some(0) };
		match weighting {
			Weighting::WeekStart => Some(first.power()),
			Weighting::TimeWeighted => {
				sum_at(end).ok()?.area().mean_since(&first.area(), calendar.seconds(1))
			}
		}
	}

	fn lock_lookup_weight(lock: Option<LockId>, times: u32) -> Weight {
		let pages: u64 = match lock.and_then(Locks::<T>::get) {
			Some(lock) if is_plain::<T>(&lock) => 0,
			Some(lock) => lock.history.pages().len() as u64,
			None => T::MaxHistoryPages::get().into(),
		};
		T::WeightInfo::read_page()
			.saturating_mul(pages.min(search_depth(pages).saturating_mul(times.into())))
	}

	fn total_lookup_weight() -> Weight {
		// A week has at most a point a second, and the search starts from two checkpoints.
		let reads = search_depth(T::WeekLength::get()).saturating_add(2);
		T::WeightInfo::read_total_point().saturating_mul(reads)
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn travel_to(t: Moment) {
		crate::benchmarking::travel_to::<T>(t)
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn create_lock(owner: &T::AccountId, on_curve: bool) -> LockId {
		use crate::benchmarking::{cubic, decaying, lock_for};
		lock_for::<T>(owner, if on_curve { cubic::<T>(0) } else { decaying::<T>(0) })
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn change_lock(lock: LockId) {
		let repeat = |op: &mut Operation<T>| {
			let stored = Operation::<T>::open(lock)?;
			let (amount, terms) = (stored.amount, stored.terms);
			op.change(lock, stored, amount, terms)
		};
		frame_support::assert_ok!(Operation::<T>::run(Weight::zero(), repeat));
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn close_lock(lock: LockId) -> DispatchResult {
		let closed = Operation::<T>::run_exit(Weight::zero(), |op| op.force_withdraw(lock));
		closed.map(drop).map_err(|refusal| refusal.error)
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn whitelist_clock() {
		let key = <T::BenchmarkHelper as crate::BenchmarkHelper>::clock_key();
		frame_benchmarking::benchmarking::add_to_whitelist(key.into());
	}
}

impl<T: Config> TopUp<T::AccountId, T::Balance> for Pallet<T> {
	fn top_up(
		owner: &T::AccountId,
		lock: LockId,
		amount: T::Balance,
	) -> Result<Weight, DispatchError> {
		let info = Self::top_up_with(None, owner, lock, amount).map_err(|refusal| refusal.error)?;
		Ok(info.actual_weight.unwrap_or_else(Self::max_weight))
	}

	fn top_up_with(
		helper: Option<&T::AccountId>,
		owner: &T::AccountId,
		lock: LockId,
		amount: T::Balance,
	) -> DispatchResultWithPostInfo {
		with_storage_layer(|| {
			Operation::<T>::run(T::WeightInfo::increase_amount(), |op| {
				op.helper = helper.cloned();
				op.increase(owner, lock, amount)
			})
		})
	}

	fn max_weight() -> Weight {
		Operation::<T>::worst_helped_case(T::WeightInfo::increase_amount())
	}
}
