//! A gauge's weights in weeks that have ended, whether or not it has been paid for them.

use crate::{
	gauges::Gauge,
	votes::{whole, Series},
	Changes, Config, Error, GaugeId, Gauges, Lookaheads, Pallet, PastWeights, MAX_WEEKS,
	VOTE_MEMORY_WEEKS,
};
use alloc::vec::Vec;
use frame_support::pallet_prelude::*;
use pallet_vote_escrow::{Calendar, InspectEscrow, Power, Week};
use vote_escrow_math::RunningSum;

/// A second cursor on a gauge's sum, ahead of the one that `pay` moves. It leaves the changes that
/// it passes for `pay`, and is of no more use once `pay` has caught up with it.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Lookahead {
	/// The first week that it has not reached.
	pub next_week: Week,
	/// The gauge's weight, up to the week before `next_week`.
	pub sum: RunningSum,
	/// The weights of the last weeks before `next_week`, oldest first. In one value, they cost a
	/// step no write, and never need pruning.
	pub weights: BoundedVec<Power, ConstU32<{ MAX_WEEKS + VOTE_MEMORY_WEEKS }>>,
}

impl Lookahead {
	/// Level with the weeks that `gauge` has been paid for.
	pub fn start<T: Config>(gauge: &Gauge<T>) -> Self {
		Self { next_week: gauge.next_week, sum: gauge.sum, weights: Default::default() }
	}

	/// Moves on by `steps` weeks.
	pub fn advance<T: Config>(&mut self, calendar: Calendar, id: GaugeId, steps: u32) {
		for week in calendar.weeks(self.next_week, steps) {
			self.sum.roll(week, &Changes::<T>::get((Series::Gauge(id), week)));
			if self.weights.is_full() {
				self.weights.remove(0);
			}
			self.weights.force_push(whole(self.sum.polynomial().scaled_at(week)));
			self.next_week = calendar.after(week, 1);
		}
	}

	/// The weight of a week that it has passed, if that is still kept.
	pub fn weight(&self, calendar: Calendar, week: Week) -> Option<Power> {
		let age = calendar.boundaries(week, self.next_week) as usize;
		self.weights.get(self.weights.len().checked_sub(age)?).copied()
	}
}

impl<T: Config> Pallet<T> {
	pub(crate) fn find_weights(
		id: GaugeId,
		first: Week,
		count: u32,
		max_steps: u32,
	) -> Result<(Vec<Power>, u32), DispatchError> {
		let gauge = Gauges::<T>::get(id).ok_or(Error::<T>::UnknownGauge)?;
		let calendar = T::Escrow::calendar();
		let count = count.min(calendar.boundaries(first, T::Escrow::now()));
		let paid = calendar.boundaries(first, gauge.next_week).min(count);

		let mut steps = paid.min(max_steps);
		let mut weights: Vec<_> =
			calendar.weeks(first, steps).map(|week| gauge.paid_weight(id, week)).collect();
		if steps == paid && paid < count {
			let stored = Lookaheads::<T>::get(id).filter(|ahead| ahead.next_week > gauge.next_week);
			let mut ahead = stored.unwrap_or_else(|| Lookahead::start(&gauge));
			let behind = calendar.boundaries(ahead.next_week, calendar.after(first, count));
			let moves = behind.min(max_steps.saturating_sub(steps));
			if moves > 0 {
				ahead.advance::<T>(calendar, id, moves);
				Lookaheads::<T>::insert(id, &ahead);
				steps = steps.saturating_add(moves);
			}
			let reached = calendar.boundaries(first, ahead.next_week).min(count);
			let unpaid = calendar.weeks(first, reached).skip(paid as usize);
			weights.extend(unpaid.map(|week| ahead.weight(calendar, week)));
		}
		let weights: Option<_> = weights.into_iter().collect();
		Ok((weights.ok_or(DispatchError::Unavailable)?, steps))
	}
}

impl<T: Config> Gauge<T> {
	/// The weight of a week before `next_week`, unless it has been pruned.
	pub fn paid_weight(&self, id: GaugeId, week: Week) -> Option<Power> {
		if week < self.added {
			Some(0)
		} else {
			PastWeights::<T>::get((id, week))
		}
	}
}
