//! Exact fractions. They are never reduced, which would take most of the test's time.

use num_bigint::BigInt;
use sp_runtime::Perbill;
use std::{iter::Sum, ops};

#[derive(Clone, Debug)]
pub struct Fraction {
	numerator: BigInt,
	/// Always positive.
	denominator: BigInt,
}

pub fn ratio(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Fraction {
	let denominator = denominator.into();
	assert!(denominator > BigInt::ZERO);
	Fraction { numerator: numerator.into(), denominator }
}

pub fn whole(value: impl Into<BigInt>) -> Fraction {
	ratio(value, 1)
}

pub fn part(share: Perbill) -> Fraction {
	ratio(share.deconstruct(), 1_000_000_000)
}

impl Fraction {
	pub fn is_zero(&self) -> bool {
		self.numerator == BigInt::ZERO
	}

	pub fn floor(&self) -> u128 {
		assert!(self.numerator >= BigInt::ZERO, "{self:?} is negative");
		(&self.numerator / &self.denominator).try_into().expect("it fits in a balance")
	}

	pub fn ceil(&self) -> u128 {
		self.floor() + u128::from(&self.numerator % &self.denominator != BigInt::ZERO)
	}

	pub fn min(self, other: Self) -> Self {
		if &self.numerator * &other.denominator <= &other.numerator * &self.denominator {
			self
		} else {
			other
		}
	}
}

impl ops::Add for Fraction {
	type Output = Self;

	fn add(self, other: Self) -> Self {
		if other.is_zero() {
			self
		} else if self.denominator == other.denominator {
			ratio(self.numerator + other.numerator, self.denominator)
		} else {
			let numerator =
				self.numerator * &other.denominator + other.numerator * &self.denominator;
			ratio(numerator, self.denominator * other.denominator)
		}
	}
}

impl ops::Mul for Fraction {
	type Output = Self;

	fn mul(self, other: Self) -> Self {
		ratio(self.numerator * other.numerator, self.denominator * other.denominator)
	}
}

impl ops::Div for Fraction {
	type Output = Self;

	fn div(self, other: Self) -> Self {
		ratio(self.numerator * other.denominator, self.denominator * other.numerator)
	}
}

impl Sum for Fraction {
	fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
		terms.fold(whole(0), ops::Add::add)
	}
}
