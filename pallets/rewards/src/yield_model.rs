//! The target yield.

use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use pallet_vote_escrow::Power;
use scale_info::TypeInfo;
use serde::{Deserialize, Deserializer, Serialize};
use sp_runtime::{
	helpers_128bit::multiply_by_rational_with_rounding as mul_div, FixedPointNumber, FixedU128,
	Rounding,
};

/// 52 weeks times 100 percent, in the units of a [`FixedU128`].
const YEAR: u128 = 5_200 * FixedU128::DIV;

/// A yearly yield that falls as more is locked.
///
/// APY% = max(`floor`, `intercept` - `slope` x W), with W the total weight in millions of tokens.
/// A week pays total weight x `multiplier` x APY% / 5,200.
#[derive(
	Clone,
	Copy,
	Debug,
	PartialEq,
	Eq,
	Encode,
	Decode,
	DecodeWithMemTracking,
	MaxEncodedLen,
	TypeInfo,
	Serialize,
	Deserialize,
)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct YieldModel {
	/// The APY, in percent, when nothing is locked.
	pub intercept: FixedU128,
	/// The percentage points that each million tokens of weight take off.
	pub slope: FixedU128,
	/// The least APY, in percent.
	pub floor: FixedU128,
	/// A whole factor on the weekly amount.
	pub multiplier: u32,
}

impl YieldModel {
	/// Whether no week can pay more than its total weight, which keeps the amount in range.
	pub(crate) fn is_valid(&self) -> bool {
		self.rate(self.intercept.max(self.floor)).is_some_and(|rate| rate <= YEAR)
	}

	fn rate(&self, apy: FixedU128) -> Option<u128> {
		apy.into_inner().checked_mul(self.multiplier.into())
	}

	/// The APY in percent, within 10^-18, where `unit` base units make a token.
	pub(crate) fn apy(&self, total: Power, unit: u128) -> FixedU128 {
		let fall = unit
			.checked_mul(1_000_000)
			.and_then(|million| mul_div(self.slope.into_inner(), total, million, Rounding::Down));
		let apy = fall.and_then(|fall| self.intercept.into_inner().checked_sub(fall));
		apy.map_or(self.floor, |apy| FixedU128::from_inner(apy).max(self.floor))
	}

	/// A week's yield, rounded down. `None` only for a model that is not valid.
	pub(crate) fn weekly(&self, total: Power, unit: u128) -> Option<u128> {
		mul_div(total, self.rate(self.apy(total, unit))?, YEAR, Rounding::Down)
	}
}

/// A node prints why a chain specification does not parse, but not why building it panicked.
pub(crate) fn deserialize_valid<'de, D: Deserializer<'de>>(
	json: D,
) -> Result<Option<YieldModel>, D::Error> {
	match Option::<YieldModel>::deserialize(json)? {
		Some(model) if !model.is_valid() => Err(serde::de::Error::custom(
			"the yield model is invalid: YieldTooHigh, as it could pay over 5,200% a year",
		)),
		model => Ok(model),
	}
}
