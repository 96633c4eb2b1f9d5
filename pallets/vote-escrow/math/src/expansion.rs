//! A polynomial in the form people read: bias, slope and higher terms.

use crate::{Moment, Polynomial};
use codec::{Decode, Encode};
use primitive_types::U256;
use scale_info::{Type, TypeDefPrimitive, TypeInfo};

/// A signed number in two's complement, which clients decode as SCALE's `i256`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Encode, Decode)]
pub struct I256(pub U256);

impl TypeInfo for I256 {
	type Identity = Self;

	fn type_info() -> Type {
		TypeDefPrimitive::I256.into()
	}
}

/// Power `s` seconds after `origin` is (bias + slope s + quadratic s^2 + cubic s^3) / 2^96.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct Expansion {
	/// The second from which `s` counts.
	pub origin: Moment,
	/// The constant term.
	pub bias: I256,
	/// The term in `s`; negative while power decays.
	pub slope: I256,
	/// The term in `s^2`.
	pub quadratic: I256,
	/// The term in `s^3`.
	pub cubic: I256,
}

impl Polynomial {
	/// The same polynomial in powers of the time since `origin`.
	pub fn expand(&self, origin: Moment) -> Expansion {
		let [bias, slope, quadratic, cubic] = self.terms_about(origin).map(I256);
		Expansion { origin, bias, slope, quadratic, cubic }
	}
}
