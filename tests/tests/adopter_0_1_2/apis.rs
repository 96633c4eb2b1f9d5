//! The runtime APIs of 0.1.2, through the release's macro and written out.

use crate::runtime::*;
use sp_runtime::{traits::Block as BlockT, ExtrinsicInclusionMode};

macro_rules! with_core {
	($implement:path, $runtime:ident, [$($pallets:tt)*] $($others:tt)*) => {
		$implement! {
			$($pallets)*

			impl sp_api::Core<Block> for $runtime {
				fn version() -> sp_version::RuntimeVersion {
					sp_version::RuntimeVersion { apis: RUNTIME_API_VERSIONS, ..Default::default() }
				}

				fn initialize_block(_: &<Block as BlockT>::Header) -> ExtrinsicInclusionMode {
					ExtrinsicInclusionMode::AllExtrinsics
				}

				// The tests dispatch calls themselves.
				fn execute_block(_: <Block as BlockT>::LazyBlock) {}
			}

			$($others)*
		}
	};
}

with_core! {
	vote_escrow_queries::impl_runtime_apis,
	Runtime,
	[
		escrow: VoteEscrow,
		rewards: Rewards,
		gauges: Gauges,
		voting: EscrowVoting,
		incentives: Incentives,
		farms: Farms;
	]
}

#[path = "written_out.rs"]
pub mod written_out;
