//! The settings that this runtime shares with the parachain, and its own price for weight.

use crate::{system::MAX_BLOCK_WEIGHT, *};

/// A base unit for each picosecond: 1 UNIT for a second of execution.
type WeightToFee = frame_support::weights::IdentityFee<Balance>;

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
