//! Spreading income over time.

use codec::{Decode, Encode, MaxEncodedLen};
use frame_support::traits::tokens::Balance;
use pallet_vote_escrow::{Moment, Week};
use scale_info::TypeInfo;
use sp_runtime::{helpers_128bit::multiply_by_rational_with_rounding, ArithmeticError, Rounding};

/// `amount x part / whole`, rounded down.
pub(crate) fn share<B: Balance + Into<u128>>(
	amount: B,
	part: u128,
	whole: u128,
) -> Result<B, ArithmeticError> {
	multiply_by_rational_with_rounding(amount.into(), part, whole, Rounding::Down)
		.and_then(|share| share.try_into().ok())
		.ok_or(ArithmeticError::Overflow)
}

/// Tokens that arrived between two looks at the pot's account.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Income<B> {
	pub amount: B,
	pub from: Moment,
	pub until: Moment,
}

impl<B: Balance + Into<u128>> Income<B> {
	/// Nothing, as of a look at `time`.
	pub fn none(time: Moment) -> Self {
		Self { amount: B::zero(), from: time, until: time }
	}

	/// The part that falls to the week from `week` to `end`, rounded down. The next look finds what
	/// rounding leaves.
	pub fn part(&self, week: Week, end: Week) -> Result<B, ArithmeticError> {
		if self.from == self.until {
			return Ok(if (week..end).contains(&self.until) { self.amount } else { B::zero() });
		}
		let overlap = self.until.min(end).saturating_sub(self.from.max(week));
		share(self.amount, overlap.into(), self.until.saturating_sub(self.from).into())
	}
}
