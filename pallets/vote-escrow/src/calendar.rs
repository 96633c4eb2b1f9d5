//! Weeks on the Unix time line.

use crate::Week;
use core::num::NonZeroU64;
use vote_escrow_math::Moment;

/// Divides time into weeks. Times past the range of a [`Moment`] stop at its largest value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Calendar(NonZeroU64);

impl Calendar {
	/// A calendar whose weeks are `length` seconds long, and at least one.
	pub fn new(length: Moment) -> Self {
		Self(NonZeroU64::new(length).unwrap_or(NonZeroU64::MIN))
	}

	/// The seconds in `weeks` weeks.
	pub fn seconds(&self, weeks: u32) -> Moment {
		self.0.get().saturating_mul(weeks.into())
	}

	/// The number of the week that holds `t`, counted from the epoch.
	pub fn number(&self, t: Moment) -> u64 {
		t / self.0
	}

	/// The week that holds `t`.
	pub fn week_of(&self, t: Moment) -> Week {
		t - t % self.0
	}

	/// The boundary `weeks` after the start of the week that holds `t`.
	pub fn after(&self, t: Moment, weeks: u32) -> Week {
		self.week_of(t).saturating_add(self.seconds(weeks))
	}

	/// The first boundary at or after `t`.
	pub fn boundary_from(&self, t: Moment) -> Week {
		self.after(t, (t % self.0 != 0).into())
	}

	/// How many boundaries lie after `from`, up to and including `to`.
	pub fn boundaries(&self, from: Moment, to: Moment) -> u32 {
		self.number(to).saturating_sub(self.number(from)).try_into().unwrap_or(u32::MAX)
	}

	/// The week that holds `t`, and those after it: `count` in all.
	pub fn weeks(self, t: Moment, count: u32) -> impl Iterator<Item = Week> {
		(0..count).map(move |n| self.after(t, n))
	}
}
