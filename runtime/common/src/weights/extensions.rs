//! Weights of `frame_system_extensions`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (12 steps, 50 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{traits::Get, weights::Weight};

/// The measured weights, with the runtime's own price for storage.
pub struct Weights<T>(PhantomData<T>);

impl<T: frame_system::Config> frame_system::ExtensionsWeightInfo for Weights<T> {
	fn check_genesis() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(2_994_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn check_mortality_mortal_transaction() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(8_012_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn check_mortality_immortal_transaction() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(8_002_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn check_non_zero_sender() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(962_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn check_nonce() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(15_984_000, 3593).saturating_add(storage.reads_writes(1, 1))
	}

	fn check_spec_version() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(721_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn check_tx_version() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(792_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn check_weight() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(10_065_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn weight_reclaim() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(5_048_000, 0).saturating_add(storage.reads_writes(0, 0))
	}
}
