//! Weights of `vote_escrow_precompiles`, measured in the Wasm runtime.
//!
//! Written by `examples/dex/weights.sh` (8 steps, 20 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{
	traits::Get,
	weights::{constants::RocksDbWeight, Weight},
};

/// The weights that the pallet charges, one for each of its benchmarks.
///
/// Each defaults to the measured weight with RocksDB's price for storage, so that weights generated
/// for an earlier release still compile.
pub trait WeightInfo {
	/// The weight of the benchmark `forward`.
	fn forward() -> Weight {
		Weight::from_parts(15_060_000, 3594).saturating_add(RocksDbWeight::get().reads_writes(3, 0))
	}

	/// The weight of the benchmark `get_lock`.
	fn get_lock() -> Weight {
		Weight::from_parts(30_320_000, 3594).saturating_add(RocksDbWeight::get().reads_writes(5, 0))
	}

	/// The weight of the benchmark `get_past_power`.
	fn get_past_power() -> Weight {
		Weight::from_parts(21_440_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(4, 0))
	}

	/// The weight of the benchmark `get_votes`.
	fn get_votes() -> Weight {
		Weight::from_parts(82_460_000, 19826)
			.saturating_add(RocksDbWeight::get().reads_writes(10, 0))
	}

	/// The weight of the benchmark `get_past_total_supply`.
	fn get_past_total_supply() -> Weight {
		Weight::from_parts(15_850_000, 2747).saturating_add(RocksDbWeight::get().reads_writes(3, 0))
	}

	/// The weight of the benchmark `note_delegate`.
	fn note_delegate() -> Weight {
		Weight::from_parts(8_780_000, 3541).saturating_add(RocksDbWeight::get().reads_writes(2, 1))
	}

	/// The weight of the benchmark `forget_delegate`.
	fn forget_delegate() -> Weight {
		Weight::from_parts(6_980_000, 3541).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}
}

/// The measured weights, with the runtime's own price for storage.
pub struct SubstrateWeight<T>(PhantomData<T>);

impl<T: frame_system::Config> WeightInfo for SubstrateWeight<T> {
	fn forward() -> Weight {
		Weight::from_parts(15_060_000, 3594).saturating_add(T::DbWeight::get().reads_writes(3, 0))
	}

	fn get_lock() -> Weight {
		Weight::from_parts(30_320_000, 3594).saturating_add(T::DbWeight::get().reads_writes(5, 0))
	}

	fn get_past_power() -> Weight {
		Weight::from_parts(21_440_000, 4590).saturating_add(T::DbWeight::get().reads_writes(4, 0))
	}

	fn get_votes() -> Weight {
		Weight::from_parts(82_460_000, 19826).saturating_add(T::DbWeight::get().reads_writes(10, 0))
	}

	fn get_past_total_supply() -> Weight {
		Weight::from_parts(15_850_000, 2747).saturating_add(T::DbWeight::get().reads_writes(3, 0))
	}

	fn note_delegate() -> Weight {
		Weight::from_parts(8_780_000, 3541).saturating_add(T::DbWeight::get().reads_writes(2, 1))
	}

	fn forget_delegate() -> Weight {
		Weight::from_parts(6_980_000, 3541).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}
}

/// The defaults.
impl WeightInfo for () {}
