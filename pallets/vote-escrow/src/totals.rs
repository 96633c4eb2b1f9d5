//! The history of the total: finding a point, projecting ahead, and pruning.

use crate::{
	checkpoint::{Ledger, TotalPoint},
	schedule, Checkpoints, Config, Pallet, QueryError, State, TotalPoints, WeightInfo,
};
use frame_support::{pallet_prelude::*, weights::WeightMeter};
use frame_system::pallet_prelude::BlockNumberFor;
use sp_runtime::{
	helpers_128bit::multiply_by_rational_with_rounding, Rounding, SaturatedConversion, Saturating,
};
use vote_escrow_math::{search, Moment, RunningSum};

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
		// Read first, so that the benchmarker sees the path that the deletion puts into the proof.
		if TotalPoints::<T>::contains_key(self.oldest_index) {
			TotalPoints::<T>::remove(self.oldest_index);
		}
		self.oldest_index.saturating_inc();
		let next_week = self.calendar().after(self.oldest_week, 1);
		if Checkpoints::<T>::get(next_week).is_none_or(|first| first <= self.oldest_index) {
			Checkpoints::<T>::remove(self.oldest_week);
			self.oldest_week = next_week;
		}
	}
}

impl<T: Config> Pallet<T> {
	/// What deleting one point weighs.
	pub(crate) fn prune_weight() -> Weight {
		T::WeightInfo::prune_point().saturating_add(T::WeightInfo::read_total_point())
	}

	/// Deletes aged-out points within `limit`. `on_initialize` has paid for the look at the ledger.
	pub(crate) fn prune(limit: Weight) -> Weight {
		let Some(mut ledger) = State::<T>::get().filter(Ledger::can_prune) else {
			return Weight::zero();
		};
		let mut meter = WeightMeter::with_limit(limit);
		let oldest = ledger.oldest_index;
		while ledger.can_prune() && meter.try_consume(Self::prune_weight()).is_ok() {
			ledger.prune_point();
		}
		if ledger.oldest_index != oldest {
			State::<T>::put(ledger);
		}
		meter.consumed()
	}
}
