//! The history of the total: finding a point, projecting ahead, and pruning.

use crate::{
	checkpoint::Ledger, schedule, Checkpoints, Config, Pallet, QueryError, State, TotalPoints,
	WeightInfo,
};
use frame_support::{pallet_prelude::*, weights::WeightMeter};
use frame_system::pallet_prelude::BlockNumberFor;
use sp_runtime::{
	helpers_128bit::multiply_by_rational_with_rounding, Rounding, SaturatedConversion, Saturating,
};
use vote_escrow_math::{Moment, RunningSum};

/// The total at the end of one second.
#[derive(CloneNoBound, Encode, Decode, MaxEncodedLen, TypeInfo)]
#[scale_info(skip_type_params(T))]
#[codec(mel_bound(T: Config))]
pub(crate) struct TotalPoint<T: Config> {
	pub sum: RunningSum,
	/// The latest block whose time was known when the point was written.
	pub block: BlockNumberFor<T>,
	/// That block's time; for a checkpoint, usually later than the boundary.
	pub block_time: Moment,
}

/// The last of the entries numbered `first..=last` that `is_early` holds for, with its number, or
/// the first if none. `is_early` must hold for no entry after one that it fails for.
pub(crate) fn search<V, E>(
	mut first: u64,
	mut last: u64,
	mut get: impl FnMut(u64) -> Result<V, E>,
	is_early: impl Fn(&V) -> bool,
) -> Result<(u64, V), E> {
	while first < last {
		let middle = first + (last - first).div_ceil(2);
		if is_early(&get(middle)?) {
			first = middle;
		} else {
			last = middle - 1;
		}
	}
	Ok((first, get(first)?))
}

impl<T: Config> Ledger<T> {
	pub fn point(&self, index: u64) -> Result<TotalPoint<T>, QueryError> {
		if index == self.head_index {
			return Ok(self.head.clone());
		}
		TotalPoints::<T>::get(index).ok_or(QueryError::HistoryPruned)
	}

	/// Fails for a time that history no longer answers for, whether or not it is still stored.
	pub fn ensure_in_history(&self, t: Moment) -> Result<(), QueryError> {
		let earliest = self.started.max(self.rules.horizon::<T>(Pallet::<T>::now()));
		ensure!(t >= earliest, QueryError::HistoryPruned);
		Ok(())
	}

	/// The total at `t`, from the head on. Reads the schedule once for each pending boundary.
	pub fn project(&self, t: Moment) -> RunningSum {
		let (calendar, mut sum) = (self.calendar(), self.head.sum);
		for _ in 0..self.pending(t).min(schedule::REACH) {
			let week = calendar.after(sum.time(), 1);
			sum.roll(week, &schedule::get::<T>(calendar, week));
		}
		sum.advance(t);
		sum
	}

	/// The total at `t`, from the pallet's start on.
	pub fn sum_at(&self, t: Moment) -> Result<RunningSum, QueryError> {
		if t >= self.head.sum.time() {
			return Ok(self.project(t));
		}
		let week = self.calendar().week_of(t);
		let first = Checkpoints::<T>::get(week).ok_or(QueryError::HistoryPruned)?;
		let last = if t == week {
			first
		} else {
			Checkpoints::<T>::get(self.calendar().after(t, 1)).unwrap_or(self.head_index)
		};
		let (_, mut point) = search(first, last, |n| self.point(n), |p| p.sum.time() <= t)?;
		point.sum.advance(t);
		Ok(point.sum)
	}

	/// The time of `block`: exact if a point knows it, else interpolated between two that are known.
	pub fn time_of(&self, block: BlockNumberFor<T>) -> Result<Moment, QueryError> {
		let present = (frame_system::Pallet::<T>::block_number(), Pallet::<T>::now());
		ensure!(block <= present.0, QueryError::FutureBlock);
		if block == present.0 {
			return Ok(present.1);
		}
		let known = |index| self.point(index).map(|point| (point.block, point.block_time));
		let (index, before) = search(self.oldest_index, self.head_index, known, |k| k.0 <= block)?;
		ensure!(before.0 <= block, QueryError::HistoryPruned);
		let after = if index < self.head_index { known(index + 1)? } else { present };
		let elapsed = multiply_by_rational_with_rounding(
			after.1.saturating_sub(before.1).into(),
			block.saturating_sub(before.0).saturated_into(),
			after.0.saturating_sub(before.0).saturated_into(),
			Rounding::Down,
		);
		Ok(before.1.saturating_add(elapsed.unwrap_or(0).saturated_into()))
	}

	/// Whether all of the oldest week has aged out. Goes by the head, to save reading the clock.
	fn can_prune(&self) -> bool {
		self.calendar().after(self.oldest_week, 1) <= self.rules.horizon::<T>(self.head.sum.time())
	}

	/// Deletes the oldest point, and its week's checkpoint if it was that week's last.
	fn prune_point(&mut self) {
		TotalPoints::<T>::remove(self.oldest_index);
		self.oldest_index.saturating_inc();
		let next_week = self.calendar().after(self.oldest_week, 1);
		if Checkpoints::<T>::get(next_week).is_none_or(|first| first <= self.oldest_index) {
			Checkpoints::<T>::remove(self.oldest_week);
			self.oldest_week = next_week;
		}
	}
}

impl<T: Config> Pallet<T> {
	/// Deletes aged-out points within `limit`. `on_initialize` has paid for the look at the ledger.
	pub(crate) fn prune(limit: Weight) -> Weight {
		let Some(mut ledger) = State::<T>::get().filter(Ledger::can_prune) else {
			return Weight::zero();
		};
		let mut meter = WeightMeter::with_limit(limit);
		let oldest = ledger.oldest_index;
		while ledger.can_prune() && meter.try_consume(T::WeightInfo::prune_point()).is_ok() {
			ledger.prune_point();
		}
		if ledger.oldest_index != oldest {
			State::<T>::put(ledger);
		}
		meter.consumed()
	}
}
