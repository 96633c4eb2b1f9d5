//! How far settlement has got.

use crate::{Refusal, MAX_WEEKS};
use codec::{Decode, Encode, MaxEncodedLen};
use frame_support::ensure;
use pallet_vote_escrow::{Calendar, Moment, Week};
use scale_info::TypeInfo;

/// The first week that is not settled. Its end is kept too, so that an idle hook needs no calendar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct Progress {
	week: Week,
	end: Week,
}

impl Progress {
	/// With the week that holds `t` as the first to settle.
	pub fn at(calendar: Calendar, t: Moment) -> Self {
		Self { week: calendar.week_of(t), end: calendar.after(t, 1) }
	}

	/// The first week that is not settled.
	pub fn week(&self) -> Week {
		self.week
	}

	/// The end of that week.
	pub fn end(&self) -> Week {
		self.end
	}

	/// Whether that week has ended by `now`.
	pub fn is_due(&self, now: Moment) -> bool {
		now >= self.end
	}

	/// Counts that week as settled.
	pub fn advance(&mut self, calendar: Calendar) {
		*self = Self::at(calendar, self.end);
	}

	/// Checks that `week` can be funded at `now`.
	pub fn ensure_open(&self, calendar: Calendar, now: Moment, week: Week) -> Result<(), Refusal> {
		ensure!(week >= calendar.week_of(now).max(self.week), Refusal::WeekInPast);
		ensure!(week <= calendar.after(now, MAX_WEEKS), Refusal::WeekTooFarAhead);
		ensure!(week == calendar.week_of(week), Refusal::NotAWeek);
		Ok(())
	}
}
