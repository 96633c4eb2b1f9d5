//! Weights of `pallet_transaction_payment`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (12 steps, 50 repeats) on AMD EPYC.
//! Do not edit; run it again.

use crate::Runtime;
use frame_support::weights::{RuntimeDbWeight, Weight};

type DbWeight = <Runtime as frame_system::Config>::DbWeight;

/// The measured weights, with the runtime's own price for storage.
pub struct Weights;

impl pallet_transaction_payment::WeightInfo for Weights {
	fn charge_transaction_payment() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(99_066_000, 6196).saturating_add(storage.reads_writes(2, 2))
	}
}
