//! Weights of `pallet_session`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (4 steps, 5 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{traits::Get, weights::Weight};

/// The measured weights, with the runtime's own price for storage.
pub struct Weights<T>(PhantomData<T>);

impl<T: frame_system::Config> pallet_session::WeightInfo for Weights<T> {
	fn set_keys() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(140_560_000, 3735).saturating_add(storage.reads_writes(3, 3))
	}

	fn purge_keys() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(74_421_000, 3762).saturating_add(storage.reads_writes(3, 3))
	}
}
