//! Locks as the formulas define them, in exact fractions, and generators for them.

use crate::*;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};
use proptest::prelude::*;

pub fn exact(n: impl Into<BigInt>) -> BigRational {
	BigRational::from_integer(n.into())
}

#[derive(Clone, Debug)]
pub enum Lock {
	Decaying { amount: u128, end: Moment, full: Moment },
	Constant { amount: u128, commitment: Moment, full: Moment },
	Curve { amount: u128, c: [i32; 4], denominator: u32, start: Moment, duration: Moment },
}

impl Lock {
	pub fn trajectory(&self) -> Trajectory {
		match *self {
			Self::Decaying { amount, end, full } => Trajectory::decaying(amount, end, full),
			Self::Constant { amount, commitment, full } => {
				Trajectory::constant(amount, commitment, full)
			}
			Self::Curve { amount, c, denominator, start, duration } => {
				Trajectory::curve(amount, &Shape::new(c, denominator).unwrap(), start, duration)
			}
		}
		.unwrap()
	}

	/// The times between which the power changes.
	pub fn span(&self, now: Moment) -> (Moment, Moment) {
		match *self {
			Self::Decaying { end, .. } => (now, end),
			Self::Constant { .. } => (now, now),
			Self::Curve { start, duration, .. } => (start, start + duration),
		}
	}

	fn value(&self, t: &BigRational) -> BigRational {
		match *self {
			Self::Decaying { amount, end, full } => {
				exact(amount) * (exact(end) - t).max(Zero::zero()) / exact(full)
			}
			Self::Constant { amount, commitment, full } => {
				exact(amount) * exact(commitment) / exact(full)
			}
			Self::Curve { amount, c, denominator, start, duration } => {
				let x = ((t - exact(start)) / exact(duration)).clamp(Zero::zero(), One::one());
				let value: BigRational = (0..4).map(|k| exact(c[k]) * x.pow(k as i32)).sum();
				exact(amount) * value / exact(denominator)
			}
		}
	}

	pub fn power(&self, t: Moment) -> BigRational {
		self.value(&exact(t))
	}

	/// By Simpson's rule on each smooth stretch, which is exact for cubics.
	pub fn integral(&self, from: Moment, to: Moment) -> BigRational {
		let (start, end) = self.span(from);
		let mut cuts = [from, start.clamp(from, to), end.clamp(from, to), to];
		cuts.sort();
		cuts.windows(2)
			.map(|cut| {
				let (a, b) = (exact(cut[0]), exact(cut[1]));
				let middle = self.value(&((&a + &b) / exact(2)));
				(&b - &a) / exact(6) * (self.value(&a) + exact(4) * middle + self.value(&b))
			})
			.sum()
	}
}

/// From 1 to `max`, with every bit length as likely as any other, and both ends often.
pub fn up_to(max: u128) -> impl Strategy<Value = u128> + Clone {
	let spread = (1..=max, 0..=max.ilog2()).prop_map(|(n, bits)| (n >> bits).max(1));
	prop_oneof![1 => Just(1), 2 => Just(max), 7 => spread]
}

pub fn seconds(max: Moment) -> impl Strategy<Value = Moment> + Clone {
	up_to(max.into()).prop_map(|n| n as Moment)
}

/// Monotonic cubics, from Bezier control points in order, with any denominator that fits.
fn shape() -> impl Strategy<Value = ([i32; 4], u32)> {
	let point = || up_to(1 << 28).prop_map(|n| n as i32 - 1);
	([point(), point(), point(), point()], any::<bool>(), up_to(u32::MAX.into())).prop_map(
		|(mut p, falls, denominator)| {
			p.sort();
			let least = (p[3] as u32).div_ceil(MAX_MULTIPLE);
			if falls {
				p.reverse();
			}
			let c = [
				p[0],
				3 * (p[1] - p[0]),
				3 * (p[2] - 2 * p[1] + p[0]),
				p[3] - p[0] + 3 * (p[1] - p[2]),
			];
			(c, least.max(denominator as u32))
		},
	)
}

/// Any lock of at most `max` that can be made at `now`.
pub fn lock(now: Moment, max: u128) -> impl Strategy<Value = Lock> {
	let durations = (seconds(MAX_DURATION), seconds(MAX_DURATION));
	(up_to(max), durations, shape(), 0..604_800u64, 0..4).prop_map(
		move |(amount, (a, b), (c, denominator), wait, kind)| match kind {
			0 => Lock::Decaying { amount, end: now + a.min(b), full: a.max(b) },
			1 => Lock::Constant { amount, commitment: a.min(b), full: a.max(b) },
			_ => Lock::Curve { amount, c, denominator, start: now + wait, duration: a },
		},
	)
}
