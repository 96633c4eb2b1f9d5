//! Weights of `pallet_escrow_farms`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (8 steps, 20 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{traits::Get, weights::Weight};

/// The measured weights, with the runtime's own price for storage.
pub struct Weights<T>(PhantomData<T>);

impl<T: frame_system::Config> pallet_escrow_farms::WeightInfo for Weights<T> {
	fn create_farm() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(127_969_000, 6208).saturating_add(storage.reads_writes(10, 7))
	}

	fn stake() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(160_530_000, 6534).saturating_add(storage.reads_writes(11, 9))
	}

	fn unstake() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(110_810_000, 6534).saturating_add(storage.reads_writes(9, 7))
	}

	fn set_boost() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(117_969_000, 100782).saturating_add(storage.reads_writes(23, 3))
	}

	fn claim(w: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(385_635_234, 18462)
			.saturating_add(storage.reads_writes(23, 13))
			.saturating_add(Weight::from_parts(3_821_144, 0).saturating_mul(w.into()))
	}

	fn read_boost() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(14_670_000, 4590).saturating_add(storage.reads_writes(3, 0))
	}

	fn book(w: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(207_795_012, 35934)
			.saturating_add(storage.reads_writes(15, 9))
			.saturating_add(Weight::from_parts(21_640_187, 0).saturating_mul(w.into()))
			.saturating_add(Weight::from_parts(0, 2671).saturating_mul(w.into()))
			.saturating_add(storage.reads(3).saturating_mul(w.into()))
			.saturating_add(storage.writes(1).saturating_mul(w.into()))
	}

	fn find_no_farm() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(5_300_000, 3966).saturating_add(storage.reads_writes(1, 0))
	}

	fn end_boost() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(25_350_000, 4298).saturating_add(storage.reads_writes(4, 2))
	}

	fn find_no_boost() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(5_110_000, 3513).saturating_add(storage.reads_writes(1, 0))
	}
}
