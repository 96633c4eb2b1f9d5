//! The shapes that a curve may have.

use crate::MAX_MULTIPLE;

/// Why coefficients do not make a [`Shape`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShapeError {
	/// The denominator is zero.
	ZeroDenominator,
	/// The value both rises and falls.
	NotMonotonic,
	/// The value goes below zero.
	Negative,
	/// The value goes above [`MAX_MULTIPLE`].
	TooHigh,
}

/// (c0 + c1 x + c2 x^2 + c3 x^3) / denominator, known to be monotonic and within 0 and
/// [`MAX_MULTIPLE`] for x from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
	pub(crate) coefficients: [i64; 4],
	pub(crate) denominator: u32,
}

impl Shape {
	/// Checks a shape, exactly. `coefficients` go from c0 to c3.
	pub fn new(coefficients: [i32; 4], denominator: u32) -> Result<Self, ShapeError> {
		let shape = Self { coefficients: coefficients.map(i64::from), denominator };
		let ends = [shape.coefficients[0], shape.last()];
		if denominator == 0 {
			Err(ShapeError::ZeroDenominator)
		} else if !shape.is_monotonic() {
			Err(ShapeError::NotMonotonic)
		} else if ends.iter().any(|&end| end < 0) {
			Err(ShapeError::Negative)
		} else if ends.iter().any(|&end| end > i64::from(denominator) * i64::from(MAX_MULTIPLE)) {
			Err(ShapeError::TooHigh)
		} else {
			Ok(shape)
		}
	}

	/// The numerator at x = 1.
	pub(crate) fn last(&self) -> i64 {
		self.coefficients.iter().sum()
	}

	/// Whether the derivative c + 2 b x + a x^2 keeps one sign. It is a parabola, so its extremes
	/// lie at the ends and at its vertex, x = -b / a. Products stay below 2^67.
	fn is_monotonic(&self) -> bool {
		let [_, c, b, cubic] = self.coefficients.map(i128::from);
		let a = 3 * cubic;
		let vertex_is_inside = (1..a * a).contains(&(-b * a));
		let sign_at_vertex = if vertex_is_inside { (a * c - b * b) * a.signum() } else { 0 };
		let extremes = [c, c + 2 * b + a, sign_at_vertex];
		extremes.iter().all(|&e| e >= 0) || extremes.iter().all(|&e| e <= 0)
	}
}
