//! Weights of `pallet_escrow_farms`, measured in the Wasm runtime.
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
	/// The weight of the benchmark `create_farm`.
	fn create_farm() -> Weight {
		Weight::from_parts(147_531_000, 6196)
			.saturating_add(RocksDbWeight::get().reads_writes(6, 5))
	}

	/// The weight of the benchmark `stake`.
	fn stake() -> Weight {
		Weight::from_parts(234_261_000, 6534)
			.saturating_add(RocksDbWeight::get().reads_writes(11, 9))
	}

	/// The weight of the benchmark `unstake`.
	fn unstake() -> Weight {
		Weight::from_parts(205_759_000, 6534)
			.saturating_add(RocksDbWeight::get().reads_writes(9, 7))
	}

	/// The weight of the benchmark `set_boost`.
	fn set_boost() -> Weight {
		Weight::from_parts(230_626_000, 100782)
			.saturating_add(RocksDbWeight::get().reads_writes(23, 3))
	}

	/// The weight of the benchmark `claim`.
	fn claim(w: u32) -> Weight {
		Weight::from_parts(473_295_362, 18462)
			.saturating_add(RocksDbWeight::get().reads_writes(17, 11))
			.saturating_add(Weight::from_parts(6_097_856, 0).saturating_mul(w.into()))
	}

	/// The weight of the benchmark `read_boost`.
	fn read_boost() -> Weight {
		Weight::from_parts(23_024_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(3, 0))
	}

	/// The weight of the benchmark `book`.
	fn book(w: u32) -> Weight {
		Weight::from_parts(488_921_787, 35934)
			.saturating_add(RocksDbWeight::get().reads_writes(12, 8))
			.saturating_add(Weight::from_parts(31_653_389, 0).saturating_mul(w.into()))
			.saturating_add(Weight::from_parts(0, 2671).saturating_mul(w.into()))
			.saturating_add(RocksDbWeight::get().reads(3).saturating_mul(w.into()))
			.saturating_add(RocksDbWeight::get().writes(1).saturating_mul(w.into()))
	}

	/// The weight of the benchmark `find_no_farm`.
	fn find_no_farm() -> Weight {
		Weight::from_parts(7_170_000, 3967).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// The weight of the benchmark `end_boost`.
	fn end_boost() -> Weight {
		Weight::from_parts(28_593_000, 4298).saturating_add(RocksDbWeight::get().reads_writes(4, 2))
	}

	/// The weight of the benchmark `find_no_boost`.
	fn find_no_boost() -> Weight {
		Weight::from_parts(4_807_000, 3513).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}
}

/// The measured weights, with the runtime's own price for storage.
pub struct SubstrateWeight<T>(PhantomData<T>);

impl<T: frame_system::Config> WeightInfo for SubstrateWeight<T> {
	// Storage: `Assets::Asset` (r:1 w:0)
	// Proof: `Assets::Asset` (`max_values`: None, `max_size`: Some(210), added: 2685, mode: `MaxEncodedLen`)
	// Storage: `Gauges::State` (r:1 w:1)
	// Proof: `Gauges::State` (`max_values`: Some(1), `max_size`: Some(332), added: 827, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:2 w:2)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Farms::Farms` (r:0 w:1)
	// Proof: `Farms::Farms` (`max_values`: None, `max_size`: Some(502), added: 2977, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Gauges` (r:0 w:1)
	// Proof: `Gauges::Gauges` (`max_values`: None, `max_size`: Some(303), added: 2778, mode: `MaxEncodedLen`)
	// Fastest run: 133_019 ns. Recorded proof: 887 bytes.
	fn create_farm() -> Weight {
		Weight::from_parts(147_531_000, 6196).saturating_add(T::DbWeight::get().reads_writes(6, 5))
	}

	// Storage: `Farms::Farms` (r:1 w:1)
	// Proof: `Farms::Farms` (`max_values`: None, `max_size`: Some(502), added: 2977, mode: `MaxEncodedLen`)
	// Storage: `Assets::Asset` (r:1 w:1)
	// Proof: `Assets::Asset` (`max_values`: None, `max_size`: Some(210), added: 2685, mode: `MaxEncodedLen`)
	// Storage: `Assets::Account` (r:1 w:1)
	// Proof: `Assets::Account` (`max_values`: None, `max_size`: Some(134), added: 2609, mode: `MaxEncodedLen`)
	// Storage: `AssetsHolder::Holds` (r:1 w:1)
	// Proof: `AssetsHolder::Holds` (`max_values`: None, `max_size`: Some(231), added: 2706, mode: `MaxEncodedLen`)
	// Storage: `AssetsHolder::BalancesOnHold` (r:1 w:1)
	// Proof: `AssetsHolder::BalancesOnHold` (`max_values`: None, `max_size`: Some(84), added: 2559, mode: `MaxEncodedLen`)
	// Storage: `Farms::Positions` (r:1 w:1)
	// Proof: `Farms::Positions` (`max_values`: None, `max_size`: Some(3069), added: 5544, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `Farms::Backlog` (r:1 w:1)
	// Proof: `Farms::Backlog` (`max_values`: None, `max_size`: Some(76), added: 2551, mode: `MaxEncodedLen`)
	// Fastest run: 219_299 ns. Recorded proof: 2088 bytes.
	fn stake() -> Weight {
		Weight::from_parts(234_261_000, 6534).saturating_add(T::DbWeight::get().reads_writes(11, 9))
	}

	// Storage: `Farms::Farms` (r:1 w:1)
	// Proof: `Farms::Farms` (`max_values`: None, `max_size`: Some(502), added: 2977, mode: `MaxEncodedLen`)
	// Storage: `Farms::Positions` (r:1 w:1)
	// Proof: `Farms::Positions` (`max_values`: None, `max_size`: Some(3069), added: 5544, mode: `MaxEncodedLen`)
	// Storage: `AssetsHolder::BalancesOnHold` (r:1 w:1)
	// Proof: `AssetsHolder::BalancesOnHold` (`max_values`: None, `max_size`: Some(84), added: 2559, mode: `MaxEncodedLen`)
	// Storage: `AssetsHolder::Holds` (r:1 w:1)
	// Proof: `AssetsHolder::Holds` (`max_values`: None, `max_size`: Some(231), added: 2706, mode: `MaxEncodedLen`)
	// Storage: `Assets::Asset` (r:1 w:1)
	// Proof: `Assets::Asset` (`max_values`: None, `max_size`: Some(210), added: 2685, mode: `MaxEncodedLen`)
	// Storage: `Assets::Account` (r:1 w:1)
	// Proof: `Assets::Account` (`max_values`: None, `max_size`: Some(134), added: 2609, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Farms::Backlog` (r:1 w:1)
	// Proof: `Farms::Backlog` (`max_values`: None, `max_size`: Some(76), added: 2551, mode: `MaxEncodedLen`)
	// Fastest run: 184_117 ns. Recorded proof: 5406 bytes.
	fn unstake() -> Weight {
		Weight::from_parts(205_759_000, 6534).saturating_add(T::DbWeight::get().reads_writes(9, 7))
	}

	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `Farms::Boosts` (r:1 w:1)
	// Proof: `Farms::Boosts` (`max_values`: None, `max_size`: Some(833), added: 3308, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Farms::Positions` (r:18 w:0)
	// Proof: `Farms::Positions` (`max_values`: None, `max_size`: Some(3069), added: 5544, mode: `MaxEncodedLen`)
	// Storage: `Farms::Boosting` (r:1 w:2)
	// Proof: `Farms::Boosting` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Fastest run: 168_904 ns. Recorded proof: 5506 bytes.
	fn set_boost() -> Weight {
		Weight::from_parts(230_626_000, 100782)
			.saturating_add(T::DbWeight::get().reads_writes(23, 3))
	}

	// Storage: `Farms::Farms` (r:1 w:0)
	// Proof: `Farms::Farms` (`max_values`: None, `max_size`: Some(502), added: 2977, mode: `MaxEncodedLen`)
	// Storage: `Farms::Positions` (r:1 w:1)
	// Proof: `Farms::Positions` (`max_values`: None, `max_size`: Some(3069), added: 5544, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Farms::Boosts` (r:1 w:0)
	// Proof: `Farms::Boosts` (`max_values`: None, `max_size`: Some(833), added: 3308, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:0)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `Farms::Weeks` (r:2 w:2)
	// Proof: `Farms::Weeks` (`max_values`: None, `max_size`: Some(6261), added: 8736, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:4 w:4)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `Farms::Returning` (r:1 w:1)
	// Proof: `Farms::Returning` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Storage: `Rewards::State` (r:1 w:1)
	// Proof: `Rewards::State` (`max_values`: Some(1), `max_size`: Some(184), added: 679, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Weeks` (r:1 w:1)
	// Proof: `Rewards::Weeks` (`max_values`: None, `max_size`: Some(2616), added: 5091, mode: `MaxEncodedLen`)
	// `w` runs from 2 to 52.
	// Fastest run: 340_481 ns. Recorded proof: 2859 + 176 w bytes.
	fn claim(w: u32) -> Weight {
		Weight::from_parts(473_295_362, 18462)
			.saturating_add(T::DbWeight::get().reads_writes(17, 11))
			.saturating_add(Weight::from_parts(6_097_856, 0).saturating_mul(w.into()))
	}

	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:0)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Fastest run: 18_438 ns. Recorded proof: 659 bytes.
	fn read_boost() -> Weight {
		Weight::from_parts(23_024_000, 4590).saturating_add(T::DbWeight::get().reads_writes(3, 0))
	}

	// Storage: `Farms::Farms` (r:1 w:1)
	// Proof: `Farms::Farms` (`max_values`: None, `max_size`: Some(502), added: 2977, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Farms::Weeks` (r:4 w:4)
	// Proof: `Farms::Weeks` (`max_values`: None, `max_size`: Some(6261), added: 8736, mode: `MaxEncodedLen`)
	// Storage: `Farms::Backlog` (r:52 w:52)
	// Proof: `Farms::Backlog` (`max_values`: None, `max_size`: Some(76), added: 2551, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Checkpoints` (r:53 w:0)
	// Proof: `VoteEscrow::Checkpoints` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:53 w:0)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Storage: `Farms::Returning` (r:1 w:1)
	// Proof: `Farms::Returning` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:2 w:2)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// `w` runs from 2 to 52.
	// Fastest run: 400_241 ns. Recorded proof: 14598 + 465 w bytes.
	fn book(w: u32) -> Weight {
		Weight::from_parts(488_921_787, 35934)
			.saturating_add(T::DbWeight::get().reads_writes(12, 8))
			.saturating_add(Weight::from_parts(31_653_389, 0).saturating_mul(w.into()))
			.saturating_add(Weight::from_parts(0, 2671).saturating_mul(w.into()))
			.saturating_add(T::DbWeight::get().reads(3).saturating_mul(w.into()))
			.saturating_add(T::DbWeight::get().writes(1).saturating_mul(w.into()))
	}

	// Storage: `Farms::Farms` (r:1 w:0)
	// Proof: `Farms::Farms` (`max_values`: None, `max_size`: Some(502), added: 2977, mode: `MaxEncodedLen`)
	// Fastest run: 4_447 ns. Recorded proof: 76 bytes.
	fn find_no_farm() -> Weight {
		Weight::from_parts(7_170_000, 3967).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	// Storage: `Farms::Boosting` (r:1 w:1)
	// Proof: `Farms::Boosting` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Farms::Boosts` (r:1 w:1)
	// Proof: `Farms::Boosts` (`max_values`: None, `max_size`: Some(833), added: 3308, mode: `MaxEncodedLen`)
	// Fastest run: 26_920 ns. Recorded proof: 1511 bytes.
	fn end_boost() -> Weight {
		Weight::from_parts(28_593_000, 4298).saturating_add(T::DbWeight::get().reads_writes(4, 2))
	}

	// Storage: `Farms::Boosting` (r:1 w:0)
	// Proof: `Farms::Boosting` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Fastest run: 4_417 ns. Recorded proof: 76 bytes.
	fn find_no_boost() -> Weight {
		Weight::from_parts(4_807_000, 3513).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}
}

/// The defaults.
impl WeightInfo for () {}
