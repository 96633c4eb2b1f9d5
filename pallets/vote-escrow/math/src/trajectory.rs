//! One lock's power over all time.

use crate::{Area, Moment, Polynomial, Shape, MAX_AMOUNT, MAX_DURATION, SCALE_BITS};
use primitive_types::U256;

/// Power over time in three pieces: `before` until `start`, `during` until `end`, then `after`.
///
/// The constructors return `None` for input outside the crate's overflow budget.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Trajectory {
	before: Polynomial,
	start: Moment,
	during: Polynomial,
	end: Moment,
	after: Polynomial,
}

impl Trajectory {
	/// No power at any time.
	pub const ZERO: Self = Self::flat(Polynomial::ZERO);

	const fn flat(level: Polynomial) -> Self {
		Self { before: level, start: 0, during: level, end: 0, after: level }
	}

	/// `amount x (end - t) / full_power` until `end`, then 0.
	///
	/// It is within the budget from `full_power` seconds before `end` on.
	pub fn decaying(amount: u128, end: Moment, full_power: Moment) -> Option<Self> {
		(full_power <= MAX_DURATION).then_some(())?;
		// Rounding the rate of decay up keeps the line at or above the exact one until `end`.
		let slope = negate(scaled_up(amount, 1, full_power.into())?);
		let during = Polynomial::about(end, [U256::zero(), slope, U256::zero(), U256::zero()]);
		Some(Self { during, end, ..Self::ZERO })
	}

	/// `amount x commitment / full_power` at all times. `commitment` is at most `full_power`.
	pub fn constant(amount: u128, commitment: Moment, full_power: Moment) -> Option<Self> {
		(commitment <= full_power && full_power <= MAX_DURATION).then_some(())?;
		let level = scaled_up(amount, commitment.try_into().ok()?, full_power.into())?;
		Some(Self::flat(Polynomial::constant(level)))
	}

	/// `amount x shape(x)`, with x going from 0 at `start` to 1 `duration` seconds later. It holds
	/// its first value before that, and its last value after.
	pub fn curve(amount: u128, shape: &Shape, start: Moment, duration: Moment) -> Option<Self> {
		(duration <= MAX_DURATION).then_some(())?;
		let denominator = U256::from(shape.denominator);
		let mut terms = [U256::zero(); 4];
		let mut divisor = denominator;
		for (term, coefficient) in terms.iter_mut().zip(shape.coefficients) {
			*term = scaled_up(amount, coefficient, divisor)?;
			divisor = divisor.checked_mul(duration.into())?;
		}
		Some(Self {
			before: Polynomial::constant(terms[0]),
			start,
			during: Polynomial::about(start, terms),
			end: start.checked_add(duration)?,
			after: Polynomial::constant(scaled_up(amount, shape.last(), denominator)?),
		})
	}

	/// The piece in force at `t`.
	pub(crate) fn piece_at(&self, t: Moment) -> &Polynomial {
		if t >= self.end {
			&self.after
		} else if t >= self.start {
			&self.during
		} else {
			&self.before
		}
	}

	/// The power at `t`, rounded down.
	pub fn power_at(&self, t: Moment) -> u128 {
		self.piece_at(t).power_at(t)
	}

	/// `area` plus the integral of power from `from` to a later `to`.
	#[must_use]
	pub fn accumulate(&self, mut area: Area, mut from: Moment, to: Moment) -> Area {
		for until in [self.start.min(to), self.end.min(to), to] {
			if until > from {
				area = self.piece_at(from).accumulate(area, from, until);
				from = until;
			}
		}
		area
	}

	/// The two times at which a piece may give way to the next, each with the difference.
	pub(crate) fn turns(&self) -> [(Moment, Polynomial); 2] {
		[(self.start, self.during.minus(&self.before)), (self.end, self.after.minus(&self.during))]
	}
}

fn negate(value: U256) -> U256 {
	U256::zero().overflowing_sub(value).0
}

/// `amount x numerator x 2^96 / divisor`, rounded towards plus infinity, in two's complement.
/// `numerator` is at most 2^33 either way.
fn scaled_up(amount: u128, numerator: i64, divisor: U256) -> Option<U256> {
	if amount > MAX_AMOUNT || divisor.is_zero() {
		return None;
	}
	let dividend = U256::from(amount).checked_mul(numerator.unsigned_abs().into())? << SCALE_BITS;
	let (quotient, remainder) = dividend.div_mod(divisor);
	if numerator.is_negative() {
		Some(negate(quotient))
	} else {
		quotient.checked_add(u8::from(!remainder.is_zero()).into())
	}
}
