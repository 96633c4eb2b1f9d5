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
	/// UNMEASURED
	fn read_gauge() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
			.saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}
	/// The weight of the benchmark `create_campaign`.
	fn create_campaign() -> Weight {
		Weight::from_parts(304_423_000, 6925)
			.saturating_add(RocksDbWeight::get().reads_writes(12, 8))
	}

	/// The weight of the benchmark `top_up`.
	fn top_up() -> Weight {
		Weight::from_parts(146_978_000, 6925)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 4))
	}

	/// The weight of the benchmark `claim`.
	fn claim(_w: u32) -> Weight {
		Weight::from_parts(214_509_131, 6925)
			.saturating_add(RocksDbWeight::get().reads_writes(12, 6))
	}

	/// The weight of the benchmark `work_out_spends`.
	fn work_out_spends(w: u32) -> Weight {
		Weight::from_parts(30_267_574, 4903)
			.saturating_add(RocksDbWeight::get().reads_writes(4, 0))
			.saturating_add(Weight::from_parts(887_441, 0).saturating_mul(w.into()))
	}

	/// The weight of the benchmark `find_weights`.
	fn find_weights(w: u32) -> Weight {
		Weight::from_parts(83_854_437, 4903)
			.saturating_add(RocksDbWeight::get().reads_writes(4, 1))
			.saturating_add(Weight::from_parts(4_356_076, 0).saturating_mul(w.into()))
			.saturating_add(Weight::from_parts(0, 2624).saturating_mul(w.into()))
			.saturating_add(RocksDbWeight::get().reads(1).saturating_mul(w.into()))
	}

	/// The weight of the benchmark `close_campaign`.
	fn close_campaign() -> Weight {
		Weight::from_parts(265_315_000, 6925)
			.saturating_add(RocksDbWeight::get().reads_writes(10, 8))
	}

	/// The weight of the benchmark `clear_cursors`.
	fn clear_cursors(n: u32) -> Weight {
		Weight::from_parts(10_886_000, 3501)
			.saturating_add(RocksDbWeight::get().reads_writes(1, 0))
			.saturating_add(Weight::from_parts(3_997_461, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2511).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().reads(1).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().writes(1).saturating_mul(n.into()))
	}

	/// The weight of the benchmark `read_campaign`.
	fn read_campaign() -> Weight {
		Weight::from_parts(13_320_000, 6925).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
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
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(175), added: 2650, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Incentives::Campaigns` (r:1 w:1)
	// Proof: `Incentives::Campaigns` (`max_values`: None, `max_size`: Some(3460), added: 5935, mode: `MaxEncodedLen`)
	// Storage: `Incentives::Listed` (r:1 w:1)
	// Proof: `Incentives::Listed` (`max_values`: None, `max_size`: Some(16), added: 2491, mode: `MaxEncodedLen`)
	// Fastest run: 183_333 ns. Recorded proof: 1539 bytes.
	fn create_campaign() -> Weight {
		Weight::from_parts(304_423_000, 6925).saturating_add(T::DbWeight::get().reads_writes(12, 8))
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
	// Fastest run: 126_429 ns. Recorded proof: 5114 bytes.
	fn top_up() -> Weight {
		Weight::from_parts(146_978_000, 6925).saturating_add(T::DbWeight::get().reads_writes(7, 4))
	}

	// Storage: `Incentives::Campaigns` (r:1 w:1)
	// Proof: `Incentives::Campaigns` (`max_values`: None, `max_size`: Some(3460), added: 5935, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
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
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// `w` runs from 1 to 26.
	// Fastest run: 176_883 ns. Recorded proof: 7155 bytes.
	fn claim(_w: u32) -> Weight {
		Weight::from_parts(214_509_131, 6925).saturating_add(T::DbWeight::get().reads_writes(12, 6))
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
	// Fastest run: 26_189 ns. Recorded proof: 2205 bytes.
	fn work_out_spends(w: u32) -> Weight {
		Weight::from_parts(30_267_574, 4903)
			.saturating_add(T::DbWeight::get().reads_writes(4, 0))
			.saturating_add(Weight::from_parts(887_441, 0).saturating_mul(w.into()))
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
	// Fastest run: 58_698 ns. Recorded proof: 2811 + 93 w bytes.
	fn find_weights(w: u32) -> Weight {
		Weight::from_parts(83_854_437, 4903)
			.saturating_add(T::DbWeight::get().reads_writes(4, 1))
			.saturating_add(Weight::from_parts(4_356_076, 0).saturating_mul(w.into()))
			.saturating_add(Weight::from_parts(0, 2624).saturating_mul(w.into()))
			.saturating_add(T::DbWeight::get().reads(1).saturating_mul(w.into()))
	}

	// Storage: `Incentives::Campaigns` (r:1 w:1)
	// Proof: `Incentives::Campaigns` (`max_values`: None, `max_size`: Some(3460), added: 5935, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Assets::Asset` (r:1 w:1)
	// Proof: `Assets::Asset` (`max_values`: None, `max_size`: Some(210), added: 2685, mode: `MaxEncodedLen`)
	// Storage: `Assets::Account` (r:2 w:2)
	// Proof: `Assets::Account` (`max_values`: None, `max_size`: Some(134), added: 2609, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:2 w:2)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(175), added: 2650, mode: `MaxEncodedLen`)
	// Storage: `Incentives::Listed` (r:1 w:1)
	// Proof: `Incentives::Listed` (`max_values`: None, `max_size`: Some(16), added: 2491, mode: `MaxEncodedLen`)
	// Fastest run: 244_944 ns. Recorded proof: 4873 bytes.
	fn close_campaign() -> Weight {
		Weight::from_parts(265_315_000, 6925).saturating_add(T::DbWeight::get().reads_writes(10, 8))
	}

	// Storage: `Incentives::Cursors` (r:257 w:256)
	// Proof: `Incentives::Cursors` (`max_values`: None, `max_size`: Some(36), added: 2511, mode: `MaxEncodedLen`)
	// `n` runs from 1 to 256.
	// Fastest run: 10_495 ns. Recorded proof: 107 + 27 n bytes.
	fn clear_cursors(n: u32) -> Weight {
		Weight::from_parts(10_886_000, 3501)
			.saturating_add(T::DbWeight::get().reads_writes(1, 0))
			.saturating_add(Weight::from_parts(3_997_461, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2511).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().reads(1).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().writes(1).saturating_mul(n.into()))
	}

	// Storage: `Incentives::Campaigns` (r:1 w:0)
	// Proof: `Incentives::Campaigns` (`max_values`: None, `max_size`: Some(3460), added: 5935, mode: `MaxEncodedLen`)
	// Fastest run: 11_838 ns. Recorded proof: 3589 bytes.
	fn read_campaign() -> Weight {
		Weight::from_parts(13_320_000, 6925).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}
}

/// The defaults.
impl WeightInfo for () {}
