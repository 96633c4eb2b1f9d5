//! What each lock has been, and the power that follows from it.

use super::{
	delegation::Record,
	fraction::{ratio, whole, Fraction},
	weeks, Model,
};
use pallet_escrow_gauges::GaugeId;
use pallet_vote_escrow::{LockId, Terms, Week, Weighting};
use sp_runtime::Perbill;
use vote_escrow_tests::runtime::*;

#[derive(Clone, Debug)]
pub struct Lock {
	pub owner: AccountId,
	pub deposit: Balance,
	pub fee_due: Balance,
	pub is_reaped: bool,
	/// Its amount and terms from each second in which they changed.
	pub states: Vec<(u64, Balance, Terms)>,
	/// Its votes on gauges from each second in which they changed.
	pub votes: Vec<(u64, Vec<(GaugeId, Perbill)>)>,
	/// Its delegate from each second in which that changed.
	pub delegates: Vec<(u64, Option<AccountId>)>,
	/// The delegations whose deposits have not been refunded. They decide no power.
	pub records: Vec<Record>,
	/// How many pages of states its owner has paid for, and how many have aged out for more.
	pub pages: (usize, usize),
	/// The first week whose rewards it has not claimed.
	pub unclaimed: Week,
	/// When it last changed hands, was split, and took part in a merge. No rule depends on these.
	pub transferred: Option<u64>,
	pub split: Option<u64>,
	pub merged: Option<u64>,
}

impl Lock {
	fn state(&self) -> (u64, Balance, Terms) {
		*self.states.last().expect("a lock is made with a state")
	}

	pub fn created(&self) -> u64 {
		self.states[0].0
	}

	pub fn amount(&self) -> Balance {
		self.state().1
	}

	pub fn terms(&self) -> Terms {
		self.state().2
	}

	pub fn closed(&self) -> Option<u64> {
		match self.terms() {
			Terms::Closed { at } => Some(at),
			_ => None,
		}
	}

	pub fn votes_at(&self, t: u64) -> &[(GaugeId, Perbill)] {
		self.votes.iter().rfind(|(time, _)| *time <= t).map_or(&[], |(_, votes)| votes)
	}

	pub fn delegate_at(&self, t: u64) -> Option<AccountId> {
		self.delegates.iter().rfind(|(time, _)| *time <= t)?.1
	}
}

impl Model {
	/// A lock that has not been reaped.
	pub fn lock(&self, id: LockId) -> Option<&Lock> {
		self.locks.get(&id).filter(|lock| !lock.is_reaped)
	}

	pub fn is_in_history(&self, t: u64) -> bool {
		t >= self.started && t >= self.horizon()
	}

	/// The power that a lock's state of second `t` gives at a time counted in half seconds.
	fn power_of(&self, lock: &Lock, t: u64, halves: u64) -> Fraction {
		let Some(&(_, amount, terms)) = lock.states.iter().rfind(|state| state.0 <= t) else {
			return whole(0);
		};
		let multiple = match terms {
			Terms::Decaying { end } => ratio((2 * end).saturating_sub(halves), 2 * FULL_POWER),
			Terms::Permanent { commitment, .. } => ratio(commitment, FULL_POWER),
			Terms::Curve { id, start } => {
				let curve = self.curves[id as usize].0;
				let length = 2 * weeks(curve.weeks);
				let age = halves.saturating_sub(2 * start).min(length);
				super::curves::value(&curve, age, length)
			}
			Terms::Queued { .. } | Terms::Closed { .. } => return whole(0),
		};
		whole(amount) * multiple
	}

	pub fn power(&self, lock: &Lock, t: u64) -> Fraction {
		self.power_of(lock, t, 2 * t)
	}

	pub fn total_power(&self, t: u64) -> Fraction {
		self.locks.values().map(|lock| self.power(lock, t)).sum()
	}

	pub(super) fn weight(&self, lock: &Lock, week: Week, weighting: Weighting) -> Fraction {
		if weighting == Weighting::WeekStart {
			return self.power(lock, week);
		}
		// Between two changes within a week power is one cubic, for which Simpson's rule is exact.
		let changes = lock.states.iter().map(|state| state.0);
		let inside = changes.filter(|t| (week + 1..week + WEEK).contains(t));
		let cuts: Vec<_> = [week].into_iter().chain(inside).chain([week + WEEK]).collect();
		let part = |(&from, &to): (&u64, &u64)| {
			let at = |halves| self.power_of(lock, from, halves);
			(at(2 * from) + whole(4) * at(from + to) + at(2 * to)) * ratio(to - from, 6 * WEEK)
		};
		cuts.iter().zip(&cuts[1..]).map(part).sum()
	}
}
