//! Weights of `pallet_escrow_gauges`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (8 steps, 20 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{traits::Get, weights::Weight};

/// The measured weights, with the runtime's own price for storage.
pub struct Weights<T>(PhantomData<T>);

impl<T: frame_system::Config> pallet_escrow_gauges::WeightInfo for Weights<T> {
	fn vote(n: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(53_393_271, 6238)
			.saturating_add(storage.reads_writes(7, 3))
			.saturating_add(Weight::from_parts(27_695_870, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 10496).saturating_mul(n.into()))
			.saturating_add(storage.reads(5).saturating_mul(n.into()))
			.saturating_add(storage.writes(4).saturating_mul(n.into()))
	}

	fn fund() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(125_230_000, 6208).saturating_add(storage.reads_writes(9, 5))
	}

	fn pay(w: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(220_402_582, 8817)
			.saturating_add(storage.reads_writes(13, 7))
			.saturating_add(Weight::from_parts(14_993_044, 0).saturating_mul(w.into()))
			.saturating_add(Weight::from_parts(0, 5022).saturating_mul(w.into()))
			.saturating_add(storage.reads(4).saturating_mul(w.into()))
			.saturating_add(storage.writes(4).saturating_mul(w.into()))
	}

	fn add_gauge() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(20_320_000, 1817).saturating_add(storage.reads_writes(3, 2))
	}

	fn remove_gauge() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(18_980_000, 3768).saturating_add(storage.reads_writes(3, 1))
	}

	fn set_emission() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(16_960_000, 1817).saturating_add(storage.reads_writes(3, 1))
	}

	fn settle_week() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(136_609_000, 6208).saturating_add(storage.reads_writes(10, 6))
	}

	fn idle_block() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(3_630_000, 1817).saturating_add(storage.reads_writes(1, 0))
	}

	fn follow(n: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(27_630_767, 8862)
			.saturating_add(storage.reads_writes(5, 3))
			.saturating_add(Weight::from_parts(17_018_857, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 7872).saturating_mul(n.into()))
			.saturating_add(storage.reads(3).saturating_mul(n.into()))
			.saturating_add(storage.writes(3).saturating_mul(n.into()))
	}

	fn follow_nothing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(4_180_000, 3546).saturating_add(storage.reads_writes(1, 0))
	}

	fn remember_votes() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(20_790_000, 5453).saturating_add(storage.reads_writes(2, 1))
	}

	fn observe_reap() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(13_560_000, 5453).saturating_add(storage.reads_writes(1, 1))
	}

	fn read_past_weights() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(9_710_000, 6012).saturating_add(storage.reads_writes(2, 0))
	}
}
