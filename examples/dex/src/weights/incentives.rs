//! Weights of `pallet_escrow_incentives`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (8 steps, 20 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{traits::Get, weights::Weight};

/// The measured weights, with the runtime's own price for storage.
pub struct Weights<T>(PhantomData<T>);

impl<T: frame_system::Config> pallet_escrow_incentives::WeightInfo for Weights<T> {
	fn create_campaign() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(181_379_000, 6925).saturating_add(storage.reads_writes(14, 8))
	}

	fn top_up() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(129_969_000, 6925).saturating_add(storage.reads_writes(9, 4))
	}

	fn claim(w: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(180_753_055, 6925)
			.saturating_add(storage.reads_writes(14, 6))
			.saturating_add(Weight::from_parts(75_379, 0).saturating_mul(w.into()))
	}

	fn work_out_spends(w: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(20_475_490, 4903)
			.saturating_add(storage.reads_writes(4, 0))
			.saturating_add(Weight::from_parts(240_672, 0).saturating_mul(w.into()))
	}

	fn find_weights(w: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(22_561_719, 4903)
			.saturating_add(storage.reads_writes(4, 1))
			.saturating_add(Weight::from_parts(4_492_163, 0).saturating_mul(w.into()))
			.saturating_add(Weight::from_parts(0, 2624).saturating_mul(w.into()))
			.saturating_add(storage.reads(1).saturating_mul(w.into()))
	}

	fn close_campaign() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(273_370_000, 6925).saturating_add(storage.reads_writes(13, 10))
	}

	fn clear_cursors(n: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(8_940_000, 3501)
			.saturating_add(storage.reads_writes(1, 0))
			.saturating_add(Weight::from_parts(3_328_782, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2511).saturating_mul(n.into()))
			.saturating_add(storage.reads(1).saturating_mul(n.into()))
			.saturating_add(storage.writes(1).saturating_mul(n.into()))
	}

	fn read_campaign() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(10_180_000, 6925).saturating_add(storage.reads_writes(1, 0))
	}

	fn read_gauge() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(13_120_000, 3768).saturating_add(storage.reads_writes(2, 0))
	}
}
