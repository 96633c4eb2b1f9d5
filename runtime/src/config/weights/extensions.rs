//! Weights of `frame_system_extensions`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (12 steps, 50 repeats) on AMD EPYC.
//! Do not edit; run it again.

use crate::Runtime;
use frame_support::weights::{RuntimeDbWeight, Weight};

type DbWeight = <Runtime as frame_system::Config>::DbWeight;

/// The measured weights, with the runtime's own price for storage.
pub struct Weights;

impl frame_system::ExtensionsWeightInfo for Weights {
	fn check_genesis() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(3_857_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn check_mortality_mortal_transaction() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(7_234_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn check_mortality_immortal_transaction() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(7_544_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn check_non_zero_sender() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(1_132_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn check_nonce() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(16_581_000, 3593).saturating_add(storage.reads_writes(1, 1))
	}

	fn check_spec_version() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(901_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn check_tx_version() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(842_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn check_weight() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(8_747_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn weight_reclaim() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(5_029_000, 0).saturating_add(storage.reads_writes(0, 0))
	}
}
