//! Weights of `pallet_poll_keeper`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (8 steps, 20 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{traits::Get, weights::Weight};

/// The measured weights, with the runtime's own price for storage.
pub struct Weights<T>(PhantomData<T>);

impl<T: frame_system::Config> pallet_poll_keeper::WeightInfo for Weights<T> {
	fn idle() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(10_050_000, 6030).saturating_add(storage.reads_writes(3, 0))
	}

	fn take_chore() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(11_280_000, 8550).saturating_add(storage.reads_writes(3, 1))
	}

	fn wake() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(51_130_000, 4476).saturating_add(storage.reads_writes(6, 4))
	}

	fn vacate() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(28_710_000, 4476).saturating_add(storage.reads_writes(5, 2))
	}

	fn try_agenda() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(35_270_000, 13928).saturating_add(storage.reads_writes(2, 2))
	}

	fn move_call() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(44_169_000, 13928).saturating_add(storage.reads_writes(6, 5))
	}

	fn visit_poll() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(24_380_000, 6030).saturating_add(storage.reads_writes(5, 5))
	}

	fn recount() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(17_810_000, 4476).saturating_add(storage.reads_writes(4, 3))
	}
}
