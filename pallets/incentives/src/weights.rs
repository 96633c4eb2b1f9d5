//! Weights of `pallet_escrow_incentives`, measured in the Wasm runtime.
//!
//! Written by `benchmarking/weights.sh` (12 steps, 50 repeats) on AMD EPYC.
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
	/// The weight of the benchmark `create_campaign`.
	fn create_campaign() -> Weight {
		Weight::from_parts(216_255_000, 6925)
			.saturating_add(RocksDbWeight::get().reads_writes(14, 8))
	}

	/// The weight of the benchmark `top_up`.
	fn top_up() -> Weight {
		Weight::from_parts(175_413_000, 6925)
			.saturating_add(RocksDbWeight::get().reads_writes(9, 4))
	}

	/// The weight of the benchmark `claim`.
	fn claim(w: u32) -> Weight {
		Weight::from_parts(246_437_115, 6925)
			.saturating_add(RocksDbWeight::get().reads_writes(14, 6))
			.saturating_add(Weight::from_parts(1_006_656, 0).saturating_mul(w.into()))
	}

	/// The weight of the benchmark `work_out_spends`.
	fn work_out_spends(w: u32) -> Weight {
		Weight::from_parts(35_784_133, 4903)
			.saturating_add(RocksDbWeight::get().reads_writes(4, 0))
			.saturating_add(Weight::from_parts(371_310, 0).saturating_mul(w.into()))
	}

	/// The weight of the benchmark `find_weights`.
	fn find_weights(w: u32) -> Weight {
		Weight::from_parts(64_071_941, 4903)
			.saturating_add(RocksDbWeight::get().reads_writes(4, 1))
			.saturating_add(Weight::from_parts(7_856_250, 0).saturating_mul(w.into()))
			.saturating_add(Weight::from_parts(0, 2624).saturating_mul(w.into()))
			.saturating_add(RocksDbWeight::get().reads(1).saturating_mul(w.into()))
	}

	/// The weight of the benchmark `close_campaign`.
	fn close_campaign() -> Weight {
		Weight::from_parts(348_223_000, 6925)
			.saturating_add(RocksDbWeight::get().reads_writes(13, 10))
	}

	/// The weight of the benchmark `clear_cursors`.
	fn clear_cursors(n: u32) -> Weight {
		Weight::from_parts(74_538_125, 3501)
			.saturating_add(RocksDbWeight::get().reads_writes(1, 0))
			.saturating_add(Weight::from_parts(4_994_071, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2511).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().reads(1).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().writes(1).saturating_mul(n.into()))
	}

	/// The weight of the benchmark `read_campaign`.
	fn read_campaign() -> Weight {
		Weight::from_parts(13_470_000, 6925).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// The weight of the benchmark `read_gauge`.
	fn read_gauge() -> Weight {
		Weight::from_parts(23_115_000, 3768).saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}
}

/// The measured weights, with the runtime's own price for storage.
pub struct SubstrateWeight<T>(PhantomData<T>);

impl<T: frame_system::Config> WeightInfo for SubstrateWeight<T> {
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Gauges` (r:1 w:0)
	// Proof: `Gauges::Gauges` (`max_values`: None, `max_size`: Some(303), added: 2778, mode: `MaxEncodedLen`)
	// Storage: `Incentives::NextCampaign` (r:1 w:1)
	// Proof: `Incentives::NextCampaign` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	// Storage: `System::ParentHash` (r:1 w:0)
	// Proof: `System::ParentHash` (`max_values`: Some(1), `max_size`: Some(32), added: 527, mode: `MaxEncodedLen`)
	// Storage: `Assets::Asset` (r:1 w:1)
	// Proof: `Assets::Asset` (`max_values`: None, `max_size`: Some(210), added: 2685, mode: `MaxEncodedLen`)
	// Storage: `Assets::Account` (r:2 w:2)
	// Proof: `Assets::Account` (`max_values`: None, `max_size`: Some(134), added: 2609, mode: `MaxEncodedLen`)
	// Storage: `AssetsHolder::BalancesOnHold` (r:2 w:0)
	// Proof: `AssetsHolder::BalancesOnHold` (`max_values`: None, `max_size`: Some(84), added: 2559, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Incentives::Campaigns` (r:1 w:1)
	// Proof: `Incentives::Campaigns` (`max_values`: None, `max_size`: Some(3460), added: 5935, mode: `MaxEncodedLen`)
	// Storage: `Incentives::Listed` (r:1 w:1)
	// Proof: `Incentives::Listed` (`max_values`: None, `max_size`: Some(16), added: 2491, mode: `MaxEncodedLen`)
	// Fastest run: 208_093 ns. Recorded proof: 1579 bytes.
	fn create_campaign() -> Weight {
		Weight::from_parts(216_255_000, 6925).saturating_add(T::DbWeight::get().reads_writes(14, 8))
	}

	// Storage: `Incentives::Campaigns` (r:1 w:1)
	// Proof: `Incentives::Campaigns` (`max_values`: None, `max_size`: Some(3460), added: 5935, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Gauges` (r:1 w:0)
	// Proof: `Gauges::Gauges` (`max_values`: None, `max_size`: Some(303), added: 2778, mode: `MaxEncodedLen`)
	// Storage: `Assets::Asset` (r:1 w:1)
	// Proof: `Assets::Asset` (`max_values`: None, `max_size`: Some(210), added: 2685, mode: `MaxEncodedLen`)
	// Storage: `Assets::Account` (r:2 w:2)
	// Proof: `Assets::Account` (`max_values`: None, `max_size`: Some(134), added: 2609, mode: `MaxEncodedLen`)
	// Storage: `AssetsHolder::BalancesOnHold` (r:2 w:0)
	// Proof: `AssetsHolder::BalancesOnHold` (`max_values`: None, `max_size`: Some(84), added: 2559, mode: `MaxEncodedLen`)
	// Fastest run: 154_792 ns. Recorded proof: 5154 bytes.
	fn top_up() -> Weight {
		Weight::from_parts(175_413_000, 6925).saturating_add(T::DbWeight::get().reads_writes(9, 4))
	}

	// Storage: `Incentives::Campaigns` (r:1 w:1)
	// Proof: `Incentives::Campaigns` (`max_values`: None, `max_size`: Some(3460), added: 5935, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Gauges` (r:1 w:0)
	// Proof: `Gauges::Gauges` (`max_values`: None, `max_size`: Some(303), added: 2778, mode: `MaxEncodedLen`)
	// Storage: `Incentives::Cursors` (r:1 w:1)
	// Proof: `Incentives::Cursors` (`max_values`: None, `max_size`: Some(36), added: 2511, mode: `MaxEncodedLen`)
	// Storage: `Gauges::PastVotes` (r:1 w:0)
	// Proof: `Gauges::PastVotes` (`max_values`: None, `max_size`: Some(1988), added: 4463, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:0)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `Assets::Asset` (r:1 w:1)
	// Proof: `Assets::Asset` (`max_values`: None, `max_size`: Some(210), added: 2685, mode: `MaxEncodedLen`)
	// Storage: `Assets::Account` (r:2 w:2)
	// Proof: `Assets::Account` (`max_values`: None, `max_size`: Some(134), added: 2609, mode: `MaxEncodedLen`)
	// Storage: `AssetsHolder::BalancesOnHold` (r:1 w:0)
	// Proof: `AssetsHolder::BalancesOnHold` (`max_values`: None, `max_size`: Some(84), added: 2559, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// `w` runs from 1 to 26.
	// Fastest run: 219_379 ns. Recorded proof: 7651 bytes.
	fn claim(w: u32) -> Weight {
		Weight::from_parts(246_437_115, 6925)
			.saturating_add(T::DbWeight::get().reads_writes(14, 6))
			.saturating_add(Weight::from_parts(1_006_656, 0).saturating_mul(w.into()))
	}

	// Storage: `Gauges::Gauges` (r:1 w:0)
	// Proof: `Gauges::Gauges` (`max_values`: None, `max_size`: Some(303), added: 2778, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Lookaheads` (r:1 w:0)
	// Proof: `Gauges::Lookaheads` (`max_values`: None, `max_size`: Some(1438), added: 3913, mode: `MaxEncodedLen`)
	// `w` runs from 1 to 52.
	// Fastest run: 30_336 ns. Recorded proof: 2205 bytes.
	fn work_out_spends(w: u32) -> Weight {
		Weight::from_parts(35_784_133, 4903)
			.saturating_add(T::DbWeight::get().reads_writes(4, 0))
			.saturating_add(Weight::from_parts(371_310, 0).saturating_mul(w.into()))
	}

	// Storage: `Gauges::Gauges` (r:1 w:0)
	// Proof: `Gauges::Gauges` (`max_values`: None, `max_size`: Some(303), added: 2778, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Lookaheads` (r:1 w:1)
	// Proof: `Gauges::Lookaheads` (`max_values`: None, `max_size`: Some(1438), added: 3913, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Changes` (r:52 w:0)
	// Proof: `Gauges::Changes` (`max_values`: None, `max_size`: Some(149), added: 2624, mode: `MaxEncodedLen`)
	// `w` runs from 1 to 52.
	// Fastest run: 42_554 ns. Recorded proof: 2812 + 93 w bytes.
	fn find_weights(w: u32) -> Weight {
		Weight::from_parts(64_071_941, 4903)
			.saturating_add(T::DbWeight::get().reads_writes(4, 1))
			.saturating_add(Weight::from_parts(7_856_250, 0).saturating_mul(w.into()))
			.saturating_add(Weight::from_parts(0, 2624).saturating_mul(w.into()))
			.saturating_add(T::DbWeight::get().reads(1).saturating_mul(w.into()))
	}

	// Storage: `Incentives::Campaigns` (r:1 w:1)
	// Proof: `Incentives::Campaigns` (`max_values`: None, `max_size`: Some(3460), added: 5935, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Gauges` (r:1 w:0)
	// Proof: `Gauges::Gauges` (`max_values`: None, `max_size`: Some(303), added: 2778, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Assets::Asset` (r:1 w:1)
	// Proof: `Assets::Asset` (`max_values`: None, `max_size`: Some(210), added: 2685, mode: `MaxEncodedLen`)
	// Storage: `Assets::Account` (r:2 w:2)
	// Proof: `Assets::Account` (`max_values`: None, `max_size`: Some(134), added: 2609, mode: `MaxEncodedLen`)
	// Storage: `AssetsHolder::BalancesOnHold` (r:1 w:1)
	// Proof: `AssetsHolder::BalancesOnHold` (`max_values`: None, `max_size`: Some(84), added: 2559, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:2 w:2)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `AssetsHolder::Holds` (r:1 w:1)
	// Proof: `AssetsHolder::Holds` (`max_values`: None, `max_size`: Some(231), added: 2706, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `Incentives::Listed` (r:1 w:1)
	// Proof: `Incentives::Listed` (`max_values`: None, `max_size`: Some(16), added: 2491, mode: `MaxEncodedLen`)
	// Fastest run: 314_752 ns. Recorded proof: 5477 bytes.
	fn close_campaign() -> Weight {
		Weight::from_parts(348_223_000, 6925)
			.saturating_add(T::DbWeight::get().reads_writes(13, 10))
	}

	// Storage: `Incentives::Cursors` (r:257 w:256)
	// Proof: `Incentives::Cursors` (`max_values`: None, `max_size`: Some(36), added: 2511, mode: `MaxEncodedLen`)
	// `n` runs from 1 to 256.
	// Fastest run: 10_626 ns. Recorded proof: 141 + 27 n bytes.
	fn clear_cursors(n: u32) -> Weight {
		Weight::from_parts(74_538_125, 3501)
			.saturating_add(T::DbWeight::get().reads_writes(1, 0))
			.saturating_add(Weight::from_parts(4_994_071, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2511).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().reads(1).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().writes(1).saturating_mul(n.into()))
	}

	// Storage: `Incentives::Campaigns` (r:1 w:0)
	// Proof: `Incentives::Campaigns` (`max_values`: None, `max_size`: Some(3460), added: 5935, mode: `MaxEncodedLen`)
	// Fastest run: 10_836 ns. Recorded proof: 3623 bytes.
	fn read_campaign() -> Weight {
		Weight::from_parts(13_470_000, 6925).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	// Storage: `Gauges::Gauges` (r:1 w:0)
	// Proof: `Gauges::Gauges` (`max_values`: None, `max_size`: Some(303), added: 2778, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Fastest run: 15_944 ns. Recorded proof: 922 bytes.
	fn read_gauge() -> Weight {
		Weight::from_parts(23_115_000, 3768).saturating_add(T::DbWeight::get().reads_writes(2, 0))
	}
}

/// The defaults.
impl WeightInfo for () {}
