//! Weights of `pallet_transaction_payment`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (12 steps, 50 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{traits::Get, weights::Weight};

/// The measured weights, with the runtime's own price for storage.
pub struct Weights<T>(PhantomData<T>);

impl<T: frame_system::Config> pallet_transaction_payment::WeightInfo for Weights<T> {
	fn charge_transaction_payment() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(109_634_000, 6196).saturating_add(storage.reads_writes(2, 2))
	}
}
