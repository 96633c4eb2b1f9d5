//! Weights of `vote_escrow_precompiles`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (8 steps, 20 repeats) on AMD EPYC.
//! Do not edit; run it again.

use crate::Runtime;
use frame_support::weights::{RuntimeDbWeight, Weight};

type DbWeight = <Runtime as frame_system::Config>::DbWeight;

/// The measured weights, with the runtime's own price for storage.
pub struct Weights;

impl vote_escrow_precompiles::WeightInfo for Weights {
	fn forward() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(15_060_000, 3594).saturating_add(storage.reads_writes(3, 0))
	}

	fn get_lock() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(30_320_000, 3594).saturating_add(storage.reads_writes(5, 0))
	}

	fn get_past_power() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(21_440_000, 4590).saturating_add(storage.reads_writes(4, 0))
	}

	fn get_votes() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(82_460_000, 19826).saturating_add(storage.reads_writes(10, 0))
	}

	fn get_past_total_supply() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(15_850_000, 2747).saturating_add(storage.reads_writes(3, 0))
	}

	fn note_delegate() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(8_780_000, 3541).saturating_add(storage.reads_writes(2, 1))
	}

	fn forget_delegate() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(6_980_000, 3541).saturating_add(storage.reads_writes(1, 1))
	}
}
