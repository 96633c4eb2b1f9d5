//! Cubics and their integrals, modulo 2^256.

use crate::{Moment, MAX_MEAN_SPAN, SCALE_BITS};
use codec::{Decode, Encode, MaxEncodedLen};
use primitive_types::U256;
use scale_info::TypeInfo;

/// Integrals are kept times 12, the least multiple of 1, 2, 3 and 4, so that they stay whole.
const AREA_SCALE: u64 = 12;

fn add(a: U256, b: U256) -> U256 {
	a.overflowing_add(b).0
}

fn sub(a: U256, b: U256) -> U256 {
	a.overflowing_sub(b).0
}

fn mul(a: U256, b: u64) -> U256 {
	a.overflowing_mul(b.into()).0
}

/// Scaled power as a polynomial in Unix time, lowest term first, modulo 2^256.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct Polynomial([U256; 4]);

impl Polynomial {
	/// No power at any time.
	pub const ZERO: Self = Self([U256::zero(); 4]);

	/// The polynomial whose terms in powers of `t - origin` are `terms`.
	pub(crate) fn about(origin: Moment, terms: [U256; 4]) -> Self {
		Self(shift(terms, origin, sub))
	}

	/// The terms in powers of `t - origin`.
	pub(crate) fn terms_about(&self, origin: Moment) -> [U256; 4] {
		shift(self.0, origin, add)
	}

	pub(crate) fn constant(value: U256) -> Self {
		Self([value, U256::zero(), U256::zero(), U256::zero()])
	}

	/// Whether every term is zero.
	pub fn is_zero(&self) -> bool {
		self.0.iter().all(U256::is_zero)
	}

	/// The sum of two polynomials.
	#[must_use]
	pub fn plus(&self, other: &Self) -> Self {
		Self(core::array::from_fn(|k| add(self.0[k], other.0[k])))
	}

	pub(crate) fn minus(&self, other: &Self) -> Self {
		Self(core::array::from_fn(|k| sub(self.0[k], other.0[k])))
	}

	pub(crate) fn times(&self, factor: u32) -> Self {
		Self(self.0.map(|term| mul(term, factor.into())))
	}

	/// The value at `t`, unrounded and still scaled by 2^[`SCALE_BITS`].
	pub fn scaled_at(&self, t: Moment) -> U256 {
		horner(self.0, t)
	}

	/// The power at `t`, rounded down.
	pub(crate) fn power_at(&self, t: Moment) -> u128 {
		unscale(self.scaled_at(t))
	}

	/// `area` plus the integral from `from` to `to`.
	pub(crate) fn accumulate(&self, area: Area, from: Moment, to: Moment) -> Area {
		let [a, b, c, d] = self.0;
		let terms = [mul(a, 12), mul(b, 6), mul(c, 4), mul(d, 3)];
		let primitive = |t| mul(horner(terms, t), t);
		Area(add(area.0, sub(primitive(to), primitive(from))))
	}
}

/// A running integral of power. It wraps, so only the difference of two has meaning.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct Area(U256);

impl Area {
	/// The mean power over the `span` seconds since the integral was `earlier`, rounded down.
	///
	/// `None` if `span` is 0 or more than [`MAX_MEAN_SPAN`].
	pub fn mean_since(&self, earlier: &Self, span: Moment) -> Option<u128> {
		let divisor = (span <= MAX_MEAN_SPAN).then(|| AREA_SCALE * span)?;
		sub(self.0, earlier.0).checked_div(divisor.into()).map(unscale)
	}
}

/// Drops the fraction. The overflow budget leaves nothing above the 128 bits kept.
fn unscale(scaled: U256) -> u128 {
	(scaled >> SCALE_BITS).low_u128()
}

fn horner([a, b, c, d]: [U256; 4], t: Moment) -> U256 {
	add(a, mul(add(b, mul(add(c, mul(d, t)), t)), t))
}

/// Taylor's shift: the terms of `p(t + by)` when `step` adds, of `p(t - by)` when it subtracts.
fn shift(mut terms: [U256; 4], by: Moment, step: fn(U256, U256) -> U256) -> [U256; 4] {
	for k in [2, 1, 0, 2, 1, 2] {
		terms[k] = step(terms[k], mul(terms[k + 1], by));
	}
	terms
}
