//! The settings that this runtime shares with the template, and its own price for weight.

use crate::{system::MAX_BLOCK_WEIGHT, *};

/// Charges for the time or for the proof, whichever takes more of a block. A whole block costs 2 UNIT,
/// as in the template.
pub struct WeightToFee;

impl frame_support::weights::WeightToFee for WeightToFee {
	type Balance = Balance;

	fn weight_to_fee(weight: &frame_support::weights::Weight) -> Balance {
		const PER_BYTE: u64 = MAX_BLOCK_WEIGHT.ref_time() / MAX_BLOCK_WEIGHT.proof_size();
		// Two factors of 64 bits fit in a balance.
		let for_proof = Balance::from(weight.proof_size()) * Balance::from(PER_BYTE);
		for_proof.max(weight.ref_time().into())
	}
}

vote_escrow_common::configure!();

#[cfg(test)]
pub mod testing {
	use crate::*;
	vote_escrow_common::test_helpers!();
}

#[cfg(test)]
mod tests {
	use super::testing::*;
	use crate::{system::*, *};
	vote_escrow_common::shared_tests!();
}
