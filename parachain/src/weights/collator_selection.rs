//! Weights of `pallet_collator_selection`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (4 steps, 5 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{traits::Get, weights::Weight};

/// The measured weights, with the runtime's own price for storage.
pub struct Weights<T>(PhantomData<T>);

impl<T: frame_system::Config> pallet_collator_selection::WeightInfo for Weights<T> {
	fn set_invulnerables(b: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(37_372_427, 1156)
			.saturating_add(storage.reads_writes(0, 1))
			.saturating_add(Weight::from_parts(5_989_830, 0).saturating_mul(b.into()))
			.saturating_add(Weight::from_parts(0, 2554).saturating_mul(b.into()))
			.saturating_add(storage.reads(1).saturating_mul(b.into()))
	}

	fn add_invulnerable(b: u32, c: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(93_821_822, 4559)
			.saturating_add(storage.reads_writes(4, 3))
			.saturating_add(Weight::from_parts(1_114_436, 0).saturating_mul(b.into()))
			.saturating_add(Weight::from_parts(140_046, 0).saturating_mul(c.into()))
			.saturating_add(Weight::from_parts(0, 32).saturating_mul(b.into()))
			.saturating_add(Weight::from_parts(0, 52).saturating_mul(c.into()))
	}

	fn remove_invulnerable(b: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(45_848_006, 4559)
			.saturating_add(storage.reads_writes(2, 1))
			.saturating_add(Weight::from_parts(433_646, 0).saturating_mul(b.into()))
	}

	fn set_desired_candidates() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(12_509_000, 0).saturating_add(storage.reads_writes(0, 1))
	}

	fn set_candidacy_bond(c: u32, k: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(24_757_000, 55653)
			.saturating_add(storage.reads_writes(2, 1))
			.saturating_add(Weight::from_parts(10_401_281, 0).saturating_mul(c.into()))
			.saturating_add(Weight::from_parts(11_002_221, 0).saturating_mul(k.into()))
			.saturating_add(Weight::from_parts(0, 577).saturating_mul(c.into()))
			.saturating_add(Weight::from_parts(0, 577).saturating_mul(k.into()))
			.saturating_add(storage.writes(1).saturating_mul(c.into()))
			.saturating_add(storage.writes(1).saturating_mul(k.into()))
	}

	fn update_bond(c: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(58_144_055, 4559)
			.saturating_add(storage.reads_writes(2, 1))
			.saturating_add(Weight::from_parts(646_144, 0).saturating_mul(c.into()))
	}

	fn register_as_candidate(c: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(90_641_801, 4559)
			.saturating_add(storage.reads_writes(4, 2))
			.saturating_add(Weight::from_parts(426_896, 0).saturating_mul(c.into()))
			.saturating_add(Weight::from_parts(0, 57).saturating_mul(c.into()))
	}

	fn take_candidate_slot(c: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(103_906_055, 4559)
			.saturating_add(storage.reads_writes(5, 4))
			.saturating_add(Weight::from_parts(1_547_344, 0).saturating_mul(c.into()))
			.saturating_add(Weight::from_parts(0, 58).saturating_mul(c.into()))
	}

	fn leave_intent(c: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(94_754_103, 4559)
			.saturating_add(storage.reads_writes(2, 2))
			.saturating_add(Weight::from_parts(689_030, 0).saturating_mul(c.into()))
	}

	fn note_author() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(104_637_000, 6196).saturating_add(storage.reads_writes(2, 3))
	}

	fn new_session(r: u32, c: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(132_745_366, 4559)
			.saturating_add(storage.reads_writes(7, 9))
			.saturating_add(Weight::from_parts(18_862_476, 0).saturating_mul(c.into()))
			.saturating_add(Weight::from_parts(0, 2519).saturating_mul(c.into()))
			.saturating_add(Weight::from_parts(0, 2603).saturating_mul(r.into()))
			.saturating_add(storage.reads(1).saturating_mul(c.into()))
	}
}
