//! A stake over time, for a position or for a whole farm.

use frame_support::{pallet_prelude::*, traits::tokens::Balance};
use pallet_vote_escrow::{Calendar, Moment, Week};
use primitive_types::U256;

/// A week in which a stake changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Change<B> {
	pub week: Week,
	/// The stake-seconds of the whole week, if nothing else changes in it.
	pub seconds: U256,
	/// The stake at its end.
	pub closing: B,
}

/// A stake in the weeks from `next_week` on.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Stakes<B, const ROOM: u32> {
	pub next_week: Week,
	/// The stake as that week begins.
	pub opening: B,
	/// Oldest first.
	pub changes: BoundedVec<Change<B>, ConstU32<ROOM>>,
}

/// There is no room for another week's change.
pub(crate) struct Full;

/// At most 2^192, so no sum or difference of two of these can overflow.
fn stake_seconds(stake: impl Into<u128>, seconds: Moment) -> U256 {
	U256::from(stake.into()).saturating_mul(seconds.into())
}

impl<B: Balance + Into<u128>, const ROOM: u32> Stakes<B, ROOM> {
	pub fn new(next_week: Week) -> Self {
		Self { next_week, opening: B::zero(), changes: BoundedVec::new() }
	}

	pub fn current(&self) -> B {
		self.changes.last().map_or(self.opening, |change| change.closing)
	}

	/// Whether a change in `week` would need a place of its own.
	pub fn is_new(&self, week: Week) -> bool {
		self.changes.last().is_none_or(|last| last.week < week)
	}

	/// Makes the stake `stake` from the second `now` on.
	pub fn record(&mut self, calendar: Calendar, now: Moment, stake: B) -> Result<(), Full> {
		let (week, old) = (calendar.week_of(now), self.current());
		if self.is_new(week) {
			let seconds = stake_seconds(old, calendar.seconds(1));
			self.changes.try_push(Change { week, seconds, closing: old }).map_err(|_| Full)?;
		}
		let change = self.changes.iter_mut().last().ok_or(Full)?;
		// The week counts the old stake to its end, so that much is there to take away.
		let left = calendar.after(now, 1).saturating_sub(now);
		let before = change.seconds.saturating_sub(stake_seconds(old, left));
		(change.seconds, change.closing) =
			(before.saturating_add(stake_seconds(stake, left)), stake);
		Ok(())
	}

	/// Forgets the weeks before `week`.
	pub fn skip_to(&mut self, week: Week) {
		let past = self.changes.iter().take_while(|change| change.week < week).count();
		self.opening = self.changes.drain(..past).next_back().map_or(self.opening, |c| c.closing);
		self.next_week = self.next_week.max(week);
	}

	/// Forgets the weeks before anything was staked.
	pub fn skip_idle(&mut self) {
		if let Some(first) = self.changes.first().filter(|_| self.opening.is_zero()) {
			self.next_week = first.week;
		}
	}

	/// The stake-seconds of a week from `next_week` on.
	pub fn seconds_in(&self, calendar: Calendar, week: Week) -> U256 {
		match self.changes.iter().rfind(|change| change.week <= week) {
			Some(change) if change.week == week => change.seconds,
			last => stake_seconds(last.map_or(self.opening, |c| c.closing), calendar.seconds(1)),
		}
	}

	/// Moves past `next_week`, and returns its stake-seconds.
	pub fn take_week(&mut self, calendar: Calendar) -> U256 {
		let seconds = self.seconds_in(calendar, self.next_week);
		self.skip_to(calendar.after(self.next_week, 1));
		seconds
	}

	/// Whether nothing is staked, and nothing was in any second from `next_week` on.
	pub fn is_spent(&self) -> bool {
		let is_empty = |change: &Change<B>| change.seconds.is_zero() && change.closing.is_zero();
		let starts_changed = self.changes.first().is_some_and(|first| first.week == self.next_week);
		(self.opening.is_zero() || starts_changed) && self.changes.iter().all(is_empty)
	}
}
