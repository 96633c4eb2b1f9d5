//! Weights of `pallet_escrow_gauges`, measured in the Wasm runtime.
//!
//! Written by `benchmarking/weights.sh` (12 steps, 50 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{
	traits::Get,
	weights::{constants::RocksDbWeight, Weight},
};

/// The weights that the pallet charges, one for each of its benchmarks.
pub trait WeightInfo {
	/// The weight of the benchmark `vote`.
	fn vote(n: u32) -> Weight;
	/// The weight of the benchmark `fund`.
	fn fund() -> Weight;
	/// The weight of the benchmark `pay`.
	fn pay(w: u32) -> Weight;
	/// The weight of the benchmark `add_gauge`.
	fn add_gauge() -> Weight;
	/// The weight of the benchmark `remove_gauge`.
	fn remove_gauge() -> Weight;
	/// The weight of the benchmark `set_emission`.
	fn set_emission() -> Weight;
	/// The weight of the benchmark `settle_week`.
	fn settle_week() -> Weight;
	/// The weight of the benchmark `idle_block`.
	fn idle_block() -> Weight;
	/// The weight of the benchmark `follow`.
	fn follow(n: u32) -> Weight;
	/// The weight of the benchmark `follow_nothing`.
	fn follow_nothing() -> Weight;
	/// The weight of the benchmark `remember_votes`.
	fn remember_votes() -> Weight {
		Weight::from_parts(25_000_000, 5453).saturating_add(RocksDbWeight::get().reads_writes(2, 1))
	}
	/// The weight of the benchmark `observe_reap`.
	fn observe_reap() -> Weight {
		Weight::from_parts(15_000_000, 5453).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}
	/// The weight of the benchmark `read_past_weights`.
	fn read_past_weights() -> Weight {
		Weight::from_parts(10_000_000, 6012).saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}
}

/// The measured weights, with the runtime's own price for storage.
pub struct SubstrateWeight<T>(PhantomData<T>);

impl<T: frame_system::Config> WeightInfo for SubstrateWeight<T> {
	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Gauges` (r:8 w:0)
	// Proof: `Gauges::Gauges` (`max_values`: None, `max_size`: Some(303), added: 2778, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:1)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Changes` (r:34 w:34)
	// Proof: `Gauges::Changes` (`max_values`: None, `max_size`: Some(149), added: 2624, mode: `MaxEncodedLen`)
	// `n` runs from 1 to 8.
	// Fastest run: 102_633 ns. Recorded proof: 1411 + 463 n bytes.
	fn vote(n: u32) -> Weight {
		Weight::from_parts(102_151_602, 6238)
			.saturating_add(T::DbWeight::get().reads_writes(7, 3))
			.saturating_add(Weight::from_parts(43_275_986, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 10496).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().reads(5).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().writes(4).saturating_mul(n.into()))
	}

	// Storage: `Gauges::State` (r:1 w:1)
	// Proof: `Gauges::State` (`max_values`: Some(1), `max_size`: Some(332), added: 827, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Budgets` (r:1 w:1)
	// Proof: `Gauges::Budgets` (`max_values`: None, `max_size`: Some(112), added: 2587, mode: `MaxEncodedLen`)
	// Fastest run: 77_436 ns. Recorded proof: 1059 bytes.
	fn fund() -> Weight {
		Weight::from_parts(119_527_000, 3593).saturating_add(T::DbWeight::get().reads_writes(5, 3))
	}

	// Storage: `Gauges::Gauges` (r:1 w:1)
	// Proof: `Gauges::Gauges` (`max_values`: None, `max_size`: Some(303), added: 2778, mode: `MaxEncodedLen`)
	// Storage: `Gauges::State` (r:1 w:1)
	// Proof: `Gauges::State` (`max_values`: Some(1), `max_size`: Some(332), added: 827, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Changes` (r:52 w:52)
	// Proof: `Gauges::Changes` (`max_values`: None, `max_size`: Some(149), added: 2624, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Budgets` (r:52 w:52)
	// Proof: `Gauges::Budgets` (`max_values`: None, `max_size`: Some(112), added: 2587, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:3 w:3)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Gauges::PastWeights` (r:0 w:104)
	// Proof: `Gauges::PastWeights` (`max_values`: None, `max_size`: Some(36), added: 2511, mode: `MaxEncodedLen`)
	// `w` runs from 1 to 52.
	// Fastest run: 150_253 ns. Recorded proof: 2094 + 177 w bytes.
	fn pay(w: u32) -> Weight {
		Weight::from_parts(181_804_549, 8799)
			.saturating_add(T::DbWeight::get().reads_writes(7, 5))
			.saturating_add(Weight::from_parts(21_908_452, 0).saturating_mul(w.into()))
			.saturating_add(Weight::from_parts(0, 2624).saturating_mul(w.into()))
			.saturating_add(T::DbWeight::get().reads(2).saturating_mul(w.into()))
			.saturating_add(T::DbWeight::get().writes(4).saturating_mul(w.into()))
	}

	// Storage: `Gauges::State` (r:1 w:1)
	// Proof: `Gauges::State` (`max_values`: Some(1), `max_size`: Some(332), added: 827, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Gauges` (r:0 w:1)
	// Proof: `Gauges::Gauges` (`max_values`: None, `max_size`: Some(303), added: 2778, mode: `MaxEncodedLen`)
	// Fastest run: 23_806 ns. Recorded proof: 945 bytes.
	fn add_gauge() -> Weight {
		Weight::from_parts(41_572_000, 1817).saturating_add(T::DbWeight::get().reads_writes(3, 2))
	}

	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Gauges` (r:1 w:1)
	// Proof: `Gauges::Gauges` (`max_values`: None, `max_size`: Some(303), added: 2778, mode: `MaxEncodedLen`)
	// Fastest run: 23_074 ns. Recorded proof: 946 bytes.
	fn remove_gauge() -> Weight {
		Weight::from_parts(36_394_000, 3768).saturating_add(T::DbWeight::get().reads_writes(3, 1))
	}

	// Storage: `Gauges::State` (r:1 w:1)
	// Proof: `Gauges::State` (`max_values`: Some(1), `max_size`: Some(332), added: 827, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Fastest run: 20_050 ns. Recorded proof: 945 bytes.
	fn set_emission() -> Weight {
		Weight::from_parts(32_479_000, 1817).saturating_add(T::DbWeight::get().reads_writes(3, 1))
	}

	// Storage: `Gauges::State` (r:1 w:1)
	// Proof: `Gauges::State` (`max_values`: Some(1), `max_size`: Some(332), added: 827, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Changes` (r:1 w:1)
	// Proof: `Gauges::Changes` (`max_values`: None, `max_size`: Some(149), added: 2624, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Budgets` (r:1 w:1)
	// Proof: `Gauges::Budgets` (`max_values`: None, `max_size`: Some(112), added: 2587, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:2 w:2)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Fastest run: 93_599 ns. Recorded proof: 1621 bytes.
	fn settle_week() -> Weight {
		Weight::from_parts(148_741_000, 6196).saturating_add(T::DbWeight::get().reads_writes(7, 5))
	}

	// Storage: `Gauges::State` (r:1 w:0)
	// Proof: `Gauges::State` (`max_values`: Some(1), `max_size`: Some(332), added: 827, mode: `MaxEncodedLen`)
	// Fastest run: 4_117 ns. Recorded proof: 442 bytes.
	fn idle_block() -> Weight {
		Weight::from_parts(7_391_000, 1817).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Changes` (r:27 w:27)
	// Proof: `Gauges::Changes` (`max_values`: None, `max_size`: Some(149), added: 2624, mode: `MaxEncodedLen`)
	// `n` runs from 1 to 8.
	// Fastest run: 65_738 ns. Recorded proof: 1097 + 126 n bytes.
	fn follow(n: u32) -> Weight {
		Weight::from_parts(53_731_959, 8862)
			.saturating_add(T::DbWeight::get().reads_writes(5, 3))
			.saturating_add(Weight::from_parts(27_127_399, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 7872).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().reads(3).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().writes(3).saturating_mul(n.into()))
	}

	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Fastest run: 4_647 ns. Recorded proof: 133 bytes.
	fn follow_nothing() -> Weight {
		Weight::from_parts(7_842_000, 3546).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	fn remember_votes() -> Weight {
		Weight::from_parts(25_000_000, 5453).saturating_add(T::DbWeight::get().reads_writes(2, 1))
	}

	fn observe_reap() -> Weight {
		Weight::from_parts(15_000_000, 5453).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	fn read_past_weights() -> Weight {
		Weight::from_parts(10_000_000, 6012).saturating_add(T::DbWeight::get().reads_writes(2, 0))
	}
}

/// The measured weights, with RocksDB's price for storage.
impl WeightInfo for () {
	fn vote(n: u32) -> Weight {
		Weight::from_parts(102_151_602, 6238)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 3))
			.saturating_add(Weight::from_parts(43_275_986, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 10496).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().reads(5).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().writes(4).saturating_mul(n.into()))
	}

	fn fund() -> Weight {
		Weight::from_parts(119_527_000, 3593)
			.saturating_add(RocksDbWeight::get().reads_writes(5, 3))
	}

	fn pay(w: u32) -> Weight {
		Weight::from_parts(181_804_549, 8799)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 5))
			.saturating_add(Weight::from_parts(21_908_452, 0).saturating_mul(w.into()))
			.saturating_add(Weight::from_parts(0, 2624).saturating_mul(w.into()))
			.saturating_add(RocksDbWeight::get().reads(2).saturating_mul(w.into()))
			.saturating_add(RocksDbWeight::get().writes(4).saturating_mul(w.into()))
	}

	fn add_gauge() -> Weight {
		Weight::from_parts(41_572_000, 1817).saturating_add(RocksDbWeight::get().reads_writes(3, 2))
	}

	fn remove_gauge() -> Weight {
		Weight::from_parts(36_394_000, 3768).saturating_add(RocksDbWeight::get().reads_writes(3, 1))
	}

	fn set_emission() -> Weight {
		Weight::from_parts(32_479_000, 1817).saturating_add(RocksDbWeight::get().reads_writes(3, 1))
	}

	fn settle_week() -> Weight {
		Weight::from_parts(148_741_000, 6196)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 5))
	}

	fn idle_block() -> Weight {
		Weight::from_parts(7_391_000, 1817).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	fn follow(n: u32) -> Weight {
		Weight::from_parts(53_731_959, 8862)
			.saturating_add(RocksDbWeight::get().reads_writes(5, 3))
			.saturating_add(Weight::from_parts(27_127_399, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 7872).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().reads(3).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().writes(3).saturating_mul(n.into()))
	}

	fn follow_nothing() -> Weight {
		Weight::from_parts(7_842_000, 3546).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}
}
