//! Sums of trajectories: one running polynomial and a schedule of changes.
//!
//! The caller stores the schedule. Where a function takes `schedule`, it calls it with a time and
//! a polynomial to add to that time's entry.

use crate::{Area, Moment, Polynomial, Trajectory};
use alloc::vec::Vec;
use codec::{Decode, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

/// What replacing one trajectory with another, from some time on, does to a sum.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Swap {
	at: Moment,
	immediate: Polynomial,
	/// At most four, all after `at`, with distinct times.
	later: Vec<(Moment, Polynomial)>,
}

impl Swap {
	/// Takes `old` out and puts `new` in, from `at` on.
	pub fn new(old: &Trajectory, new: &Trajectory, at: Moment) -> Self {
		let undone = old.turns().map(|(time, turn)| (time, Polynomial::ZERO.minus(&turn)));
		let mut later: Vec<(Moment, Polynomial)> = Vec::new();
		for (time, turn) in undone.into_iter().chain(new.turns()).filter(|(time, _)| *time > at) {
			match later.iter_mut().find(|(known, _)| *known == time) {
				Some((_, sum)) => *sum = sum.plus(&turn),
				None => later.push((time, turn)),
			}
		}
		Self { at, immediate: new.piece_at(at).minus(old.piece_at(at)), later }
	}

	/// Enters `factor` times the whole swap into `schedule`, for a sum that has not reached the
	/// swap's time yet. Within the budget the factors of one trajectory add up to 10^9 at most.
	pub fn schedule(&self, factor: u32, mut schedule: impl FnMut(Moment, &Polynomial)) {
		schedule(self.at, &self.immediate.times(factor));
		for (time, change) in &self.later {
			schedule(*time, &change.times(factor));
		}
	}
}

/// A sum of trajectories at one moment, with its integral up to then.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct RunningSum {
	time: Moment,
	polynomial: Polynomial,
	area: Area,
}

impl RunningSum {
	/// An empty sum at `time`.
	pub fn new(time: Moment) -> Self {
		Self { time, polynomial: Polynomial::ZERO, area: Area::default() }
	}

	/// The moment that the sum has reached.
	pub fn time(&self) -> Moment {
		self.time
	}

	/// The sum of the pieces in force.
	pub fn polynomial(&self) -> &Polynomial {
		&self.polynomial
	}

	/// The running integral.
	pub fn area(&self) -> Area {
		self.area
	}

	/// The power at the moment reached, rounded down.
	pub fn power(&self) -> u128 {
		self.polynomial.power_at(self.time)
	}

	/// Moves on to `to`, if that is later. No scheduled change may lie before it.
	pub fn advance(&mut self, to: Moment) {
		if to > self.time {
			self.area = self.polynomial.accumulate(self.area, self.time, to);
			self.time = to;
		}
	}

	/// Moves on to `to` and applies `change`, the schedule's entry for it. None may lie before.
	pub fn roll(&mut self, to: Moment, change: &Polynomial) {
		self.advance(to);
		self.polynomial = self.polynomial.plus(change);
	}

	/// Moves on to the swap's time and applies it. No scheduled change may lie at or before it.
	pub fn swap(&mut self, swap: &Swap, mut schedule: impl FnMut(Moment, &Polynomial)) {
		self.advance(swap.at);
		self.polynomial = self.polynomial.plus(&swap.immediate);
		for (time, change) in &swap.later {
			schedule(*time, change);
		}
	}
}
