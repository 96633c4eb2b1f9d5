//! Weights of `pallet_escrow_rewards`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (8 steps, 20 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{traits::Get, weights::Weight};

/// The measured weights, with the runtime's own price for storage.
pub struct Weights<T>(PhantomData<T>);

impl<T: frame_system::Config> pallet_escrow_rewards::WeightInfo for Weights<T> {
	fn fund() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(124_180_000, 6208).saturating_add(storage.reads_writes(9, 5))
	}

	fn claim(w: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(167_351_225, 11172)
			.saturating_add(storage.reads_writes(15, 8))
			.saturating_add(Weight::from_parts(569_153, 0).saturating_mul(w.into()))
	}

	fn claim_year() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(185_249_000, 11172).saturating_add(storage.reads_writes(14, 7))
	}

	fn set_recipient() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(82_539_000, 3730).saturating_add(storage.reads_writes(2, 2))
	}

	fn set_claim_permission() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(82_890_000, 3730).saturating_add(storage.reads_writes(2, 2))
	}

	fn read_permission() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(5_820_000, 3530).saturating_add(storage.reads_writes(1, 0))
	}

	fn forfeit() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(21_350_000, 3594).saturating_add(storage.reads_writes(5, 1))
	}

	fn checkpoint_income() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(43_350_000, 6081).saturating_add(storage.reads_writes(7, 2))
	}

	fn set_yield_model() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(17_130_000, 1738).saturating_add(storage.reads_writes(3, 2))
	}

	fn settle_week() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(246_010_000, 16263).saturating_add(storage.reads_writes(16, 7))
	}

	fn idle_block() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(3_810_000, 1669).saturating_add(storage.reads_writes(1, 0))
	}

	fn observe_reap() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(16_920_000, 3594).saturating_add(storage.reads_writes(5, 1))
	}
}
