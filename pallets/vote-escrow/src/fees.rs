//! What leaving costs.

use crate::{rules::Rules, types::LockOf, Config, EarlyExit, Error, Pallet, Terms};
use frame_support::traits::fungible::Inspect;
use sp_runtime::{
	helpers_128bit::multiply_by_rational_with_rounding,
	traits::{Saturating, Zero},
	Rounding,
};
use vote_escrow_math::Moment;

/// The fee for closing `lock` at `now`, whether or not its terms let it go yet.
pub(crate) fn of_leaving<T: Config>(
	lock: &LockOf<T>,
	rules: &Rules,
	now: Moment,
) -> Result<T::Balance, Error<T>> {
	let early = |end: Moment| early::<T>(lock.amount, end.saturating_sub(now), rules.full_power());
	let fee = match lock.terms {
		Terms::Decaying { end } if end <= now => Zero::zero(),
		Terms::Decaying { end } => early(end)?,
		Terms::Permanent { commitment, .. } => early(rules.unlocking_end(commitment, now))?,
		Terms::Curve { id, .. } | Terms::Queued { id, .. } => {
			Pallet::<T>::curve(id)?.exit_fee.mul_floor(lock.amount)
		}
		Terms::Closed { .. } => return Err(Error::LockClosed),
	};
	if fee.is_zero() {
		return Ok(fee);
	}
	// Tokens cannot be released into a free balance below the existential deposit, so the fee gives
	// way to whatever the owner lacks of that.
	let lacking = T::Currency::minimum_balance().saturating_sub(T::Currency::balance(&lock.owner));
	Ok(fee.min(lock.amount.saturating_sub(lacking)))
}

/// `amount` x min(the highest rate, `time_left` / `full_power`), rounded up.
fn early<T: Config>(
	amount: T::Balance,
	time_left: Moment,
	full_power: Moment,
) -> Result<T::Balance, Error<T>> {
	let highest = EarlyExit::<T>::get().ok_or(Error::EarlyExitDisabled)?.mul_ceil(amount);
	let (part, whole) = (time_left.into(), full_power.into());
	multiply_by_rational_with_rounding(amount.into(), part, whole, Rounding::Up)
		.and_then(|by_time| T::Balance::try_from(by_time).ok())
		.map(|by_time| by_time.min(highest))
		.ok_or(Error::Overflow)
}
