//! Curves, and which of them may be registered.

use super::{
	fraction::{ratio, Fraction},
	need, weeks, Outcome,
};
use pallet_vote_escrow::Curve;

/// The numerator at x = `age / length`, times `length` cubed.
fn numerator(curve: &Curve, age: u64, length: u64) -> i128 {
	let term = |(k, c)| i128::from(c) * i128::from(age).pow(k) * i128::from(length).pow(3 - k);
	(0..4).zip(curve.coefficients).map(term).sum()
}

/// The value at x = `age / length`.
pub fn value(curve: &Curve, age: u64, length: u64) -> Fraction {
	ratio(numerator(curve, age, length), u128::from(length).pow(3) * u128::from(curve.denominator))
}

/// Judges the shape by its values on a grid, which is fine enough for the generator's coefficients.
pub fn check(curve: &Curve) -> Outcome {
	const STEPS: u64 = 1_000;
	let values: Vec<_> = (0..=STEPS).map(|step| numerator(curve, step, STEPS)).collect();
	let most = 100 * i128::from(curve.denominator) * i128::from(STEPS).pow(3);
	need(curve.denominator > 0, "CurveZeroDenominator")?;
	need(values.is_sorted() || values.iter().rev().is_sorted(), "CurveNotMonotonic")?;
	need(values.iter().all(|&value| value >= 0), "CurveNegative")?;
	need(values.iter().all(|&value| value <= most), "CurveTooHigh")?;
	need(curve.weeks > 0, "ZeroWeeks")?;
	let longest = weeks(curve.weeks.max(curve.min_weeks)).max(curve.cooldown);
	need(longest <= weeks(5_200), "CurveTooLong")?;
	need(values[0] == 0 || curve.min_weeks > 0, "CurveNeedsMinimumTime")
}
