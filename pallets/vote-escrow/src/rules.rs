//! From plans to terms, and from terms to power.

use crate::{Calendar, Config, Error, Pallet, Plan, State, Terms, Week};
use codec::{Decode, Encode, MaxEncodedLen};
use frame_support::{ensure, traits::Get};
use scale_info::TypeInfo;
use sp_runtime::traits::Zero;
use vote_escrow_math::{Moment, Trajectory};

/// The two constants on which stored power depends. They are stored with it, so that an upgrade
/// cannot make a lock leave the total as a different curve from the one it entered as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Rules {
	week_length: Moment,
	full_power: Moment,
}

impl Rules {
	pub fn configured<T: Config>() -> Self {
		Self { week_length: T::WeekLength::get(), full_power: T::FullPowerDuration::get() }
	}

	pub fn calendar(&self) -> Calendar {
		Calendar::new(self.week_length)
	}

	/// The earliest time that history answers for at `now`.
	pub fn horizon<T: Config>(&self, now: Moment) -> Moment {
		now.saturating_sub(self.calendar().seconds(T::HistoryWeeks::get()))
	}

	pub fn trajectory<T: Config>(
		&self,
		amount: T::Balance,
		terms: Terms,
	) -> Result<Trajectory, Error<T>> {
		let amount: u128 = amount.into();
		match terms {
			Terms::Decaying { end } => Trajectory::decaying(amount, end, self.full_power),
			Terms::Permanent { commitment, .. } => {
				Trajectory::constant(amount, commitment, self.full_power)
			}
			Terms::Curve { id, start } => {
				let curve = Pallet::<T>::curve(id)?;
				let duration = self.calendar().seconds(curve.weeks);
				Trajectory::curve(amount, &curve.shape()?, start, duration)
			}
			Terms::Queued { .. } | Terms::Closed { .. } => Some(Trajectory::ZERO),
		}
		.ok_or(Error::Overflow)
	}

	/// The terms of a lock made at `now`.
	pub fn terms<T: Config>(&self, plan: Plan, now: Moment) -> Result<Terms, Error<T>> {
		Ok(match plan {
			Plan::Decaying { weeks } => Terms::Decaying { end: self.end(weeks, now)? },
			Plan::Permanent { weeks } => {
				Terms::Permanent { weeks, commitment: self.commitment(weeks)? }
			}
			Plan::Curve { id } => {
				Pallet::<T>::active_curve(id)?;
				Terms::Curve { id, start: self.calendar().boundary_from(now) }
			}
		})
	}

	/// The end of a decaying lock, `weeks` after the start of the week of `now`.
	pub fn end<T: Config>(&self, weeks: u32, now: Moment) -> Result<Week, Error<T>> {
		ensure!(weeks > 0, Error::ZeroWeeks);
		let end = self.calendar().after(now, weeks);
		ensure!(end.saturating_sub(now) <= T::MaxLockDuration::get(), Error::DurationTooLong);
		Ok(end)
	}

	/// The end of a permanent lock that starts to unlock at `now`.
	pub fn unlocking_end(&self, commitment: Moment, now: Moment) -> Week {
		self.calendar().week_of(now.saturating_add(commitment))
	}

	/// The seconds of commitment that give power equal to the amount.
	pub fn full_power(&self) -> Moment {
		self.full_power
	}

	/// The seconds to which the tier `weeks` commits.
	pub fn commitment<T: Config>(&self, weeks: u32) -> Result<Moment, Error<T>> {
		ensure!(T::PermanentTiers::get().contains(&weeks), Error::UnknownTier);
		Ok(self.calendar().seconds(weeks).min(T::MaxLockDuration::get()))
	}
}

impl<T: Config> Pallet<T> {
	/// The rules in force.
	pub(crate) fn rules() -> Rules {
		State::<T>::get().map_or_else(Rules::configured::<T>, |ledger| ledger.rules)
	}

	/// Checks the amount of a new lock.
	pub(crate) fn ensure_lockable(amount: T::Balance) -> Result<(), Error<T>> {
		ensure!(!amount.is_zero(), Error::ZeroAmount);
		ensure!(amount >= T::MinLockAmount::get(), Error::BelowMinimum);
		Ok(())
	}
}
