//! Weights of `pallet_escrow_incentives`. Provisional: the reads and writes are counted, but the
//! times are not measured until `benchmarking/weights.sh` writes this file.

use core::marker::PhantomData;
use frame_support::{
	traits::Get,
	weights::{constants::RocksDbWeight, Weight},
};

/// The weights that the pallet charges, one for each of its benchmarks.
pub trait WeightInfo {
	/// The weight of the benchmark `create_campaign`.
	fn create_campaign() -> Weight {
		Weight::from_parts(300_000_000, 6208)
			.saturating_add(RocksDbWeight::get().reads_writes(12, 8))
	}
	/// The weight of the benchmark `top_up`.
	fn top_up() -> Weight {
		Weight::from_parts(200_000_000, 6208)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 4))
	}
	/// The weight of the benchmark `claim`.
	fn claim(w: u32) -> Weight {
		Weight::from_parts(250_000_000, 6884)
			.saturating_add(RocksDbWeight::get().reads_writes(12, 6))
			.saturating_add(Weight::from_parts(4_000_000, 0).saturating_mul(w.into()))
	}
	/// The weight of the benchmark `work_out_spends`.
	fn work_out_spends(w: u32) -> Weight {
		Weight::from_parts(40_000_000, 4893)
			.saturating_add(RocksDbWeight::get().reads_writes(5, 0))
			.saturating_add(Weight::from_parts(4_000_000, 0).saturating_mul(w.into()))
	}
	/// The weight of the benchmark `find_weights`.
	fn find_weights(w: u32) -> Weight {
		Weight::from_parts(30_000_000, 4893)
			.saturating_add(RocksDbWeight::get().reads_writes(4, 1))
			.saturating_add(Weight::from_parts(10_000_000, 2624).saturating_mul(w.into()))
			.saturating_add(RocksDbWeight::get().reads_writes(1, 0).saturating_mul(w.into()))
	}
	/// The weight of the benchmark `close_campaign`.
	fn close_campaign() -> Weight {
		Weight::from_parts(300_000_000, 6884)
			.saturating_add(RocksDbWeight::get().reads_writes(10, 8))
	}
	/// The weight of the benchmark `clear_cursors`.
	fn clear_cursors(n: u32) -> Weight {
		Weight::from_parts(5_000_000, 990)
			.saturating_add(RocksDbWeight::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(10_000_000, 2511).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().reads_writes(1, 1).saturating_mul(n.into()))
	}
	/// The weight of the benchmark `read_campaign`.
	fn read_campaign() -> Weight {
		Weight::from_parts(10_000_000, 6925).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}
}

/// The weights, with the runtime's own price for storage.
pub struct SubstrateWeight<T>(PhantomData<T>);

impl<T: frame_system::Config> WeightInfo for SubstrateWeight<T> {
	fn create_campaign() -> Weight {
		Weight::from_parts(300_000_000, 6208).saturating_add(T::DbWeight::get().reads_writes(12, 8))
	}

	fn top_up() -> Weight {
		Weight::from_parts(200_000_000, 6208).saturating_add(T::DbWeight::get().reads_writes(7, 4))
	}

	fn claim(w: u32) -> Weight {
		Weight::from_parts(250_000_000, 6884)
			.saturating_add(T::DbWeight::get().reads_writes(12, 6))
			.saturating_add(Weight::from_parts(4_000_000, 0).saturating_mul(w.into()))
	}

	fn work_out_spends(w: u32) -> Weight {
		Weight::from_parts(40_000_000, 4893)
			.saturating_add(T::DbWeight::get().reads_writes(5, 0))
			.saturating_add(Weight::from_parts(4_000_000, 0).saturating_mul(w.into()))
	}

	fn find_weights(w: u32) -> Weight {
		Weight::from_parts(30_000_000, 4893)
			.saturating_add(T::DbWeight::get().reads_writes(4, 1))
			.saturating_add(Weight::from_parts(10_000_000, 2624).saturating_mul(w.into()))
			.saturating_add(T::DbWeight::get().reads_writes(1, 0).saturating_mul(w.into()))
	}

	fn close_campaign() -> Weight {
		Weight::from_parts(300_000_000, 6884).saturating_add(T::DbWeight::get().reads_writes(10, 8))
	}

	fn clear_cursors(n: u32) -> Weight {
		Weight::from_parts(5_000_000, 990)
			.saturating_add(T::DbWeight::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(10_000_000, 2511).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().reads_writes(1, 1).saturating_mul(n.into()))
	}

	fn read_campaign() -> Weight {
		Weight::from_parts(10_000_000, 6925).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}
}

/// The weights, with RocksDB's price for storage.
impl WeightInfo for () {}
