//! The escrow as companion pallets see it.

use crate::{
	checkpoint::Ledger, history::Reader, operation::Operation, Calendar, ChangeKind, Config, Error,
	InspectEscrow, LockId, LockObserver, LockSummary, Locks, Pallet, Power, Terms, TopUp, Week,
	WeightInfo, Weighting,
};
use alloc::vec::Vec;
use core::any::TypeId;
use frame_support::{pallet_prelude::*, storage::with_storage_layer};
use vote_escrow_math::{Moment, RunningSum, Trajectory};

/// The most entries that a binary search over `count` of them reads.
fn search_depth(count: u64) -> u64 {
	count.checked_ilog2().map_or(0, |bits| u64::from(bits) + 2)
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

	fn summary(lock: LockId) -> Option<LockSummary<T::AccountId>> {
		let lock = Locks::<T>::get(lock)?;
		let closed = if let Terms::Closed { at } = lock.terms { Some(at) } else { None };
		Some(LockSummary::new(lock.owner, lock.created, closed))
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
		let span = Locks::<T>::get(lock).ok_or(Error::<T>::UnknownLock)?.history;
		let rules = Self::rules();
		let calendar = rules.calendar();
		// The pallet's first week began before the pallet did, so only the horizon counts here.
		ensure!(
			calendar.week_of(first) >= rules.horizon::<T>(Self::now()),
			Error::<T>::HistoryPruned
		);
		let mut reader = Reader::<T>::new(lock, span, rules);
		let weeks = calendar.weeks(first, count);
		let weights: Result<_, Error<T>> = match weighting {
			Weighting::WeekStart => weeks.map(|week| Ok(reader.power_at(week)?)).collect(),
			Weighting::TimeWeighted => {
				let mut area = reader.area_at(calendar.week_of(first)).map_err(Error::<T>::from)?;
				let mean = |week| {
					let earlier =
						core::mem::replace(&mut area, reader.area_at(calendar.after(week, 1))?);
					area.mean_since(&earlier, calendar.seconds(1)).ok_or(Error::Overflow)
				};
				weeks.map(mean).collect()
			}
		};
		Ok(weights?)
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
			Some(lock)
				if lock.history.points == 1 && !matches!(lock.terms, Terms::Curve { .. }) =>
			{
				0
			}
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
		with_storage_layer(|| Operation::<T>::execute(false, |op| op.increase(owner, lock, amount)))
	}

	fn max_weight() -> Weight {
		Operation::<T>::worst_case(T::WeightInfo::increase_amount(), &[ChangeKind::Changed])
	}
}
