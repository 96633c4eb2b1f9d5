//! The SDK's pallet benchmarker as a binary of its own, which keeps it out of the node.

use clap::Parser;
use cumulus_primitives_proof_size_hostfunction::storage_proof_size::HostFunctions;
use frame_benchmarking_cli::PalletCmd;
use sp_runtime::traits::BlakeTwo256;

fn main() -> Result<(), Box<dyn std::error::Error>> {
	// Set-ups look at the clock before they have set it, which the timestamp pallet logs.
	sc_cli::LoggerBuilder::new("runtime::timestamp=off").init()?;
	Ok(PalletCmd::parse().run_with_spec::<BlakeTwo256, HostFunctions>(None)?)
}
