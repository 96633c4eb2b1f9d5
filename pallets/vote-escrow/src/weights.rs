//! Weights of `pallet_vote_escrow`, measured in the Wasm runtime.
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
	/// Provisional, until measured.
	fn load_page() -> Weight {
		Weight::from_parts(15_000_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// Provisional, until measured.
	fn drop_page() -> Weight {
		Weight::from_parts(8_000_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// Provisional, until measured.
	fn give_page() -> Weight {
		Weight::from_parts(90_000_000, 3622).saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// Provisional, until measured.
	fn increase_amount_for() -> Weight {
		Weight::from_parts(170_000_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(8, 7))
	}

	/// Provisional, until measured.
	fn exit_early() -> Weight {
		Weight::from_parts(240_000_000, 6081)
			.saturating_add(RocksDbWeight::get().reads_writes(11, 9))
	}

	/// Provisional, until measured.
	fn set_early_exit() -> Weight {
		Weight::from_parts(10_000_000, 0).saturating_add(RocksDbWeight::get().reads_writes(0, 1))
	}

	/// The weight of the benchmark `create_lock`.
	fn create_lock() -> Weight;
	/// The weight of the benchmark `create_curve_lock`.
	fn create_curve_lock() -> Weight;
	/// The weight of the benchmark `create_lock_for`.
	fn create_lock_for() -> Weight;
	/// The weight of the benchmark `increase_amount`.
	fn increase_amount() -> Weight;
	/// The weight of the benchmark `extend`.
	fn extend() -> Weight;
	/// The weight of the benchmark `make_permanent`.
	fn make_permanent() -> Weight;
	/// The weight of the benchmark `start_unlock`.
	fn start_unlock() -> Weight;
	/// The weight of the benchmark `withdraw`.
	fn withdraw() -> Weight;
	/// The weight of the benchmark `withdraw_curve_lock`.
	fn withdraw_curve_lock() -> Weight;
	/// The weight of the benchmark `unschedule`.
	fn unschedule() -> Weight;
	/// The weight of the benchmark `merge`.
	fn merge() -> Weight;
	/// The weight of the benchmark `split`.
	fn split() -> Weight;
	/// The weight of the benchmark `transfer`.
	fn transfer() -> Weight;
	/// The weight of the benchmark `reap`.
	fn reap(p: u32) -> Weight;
	/// The weight of the benchmark `checkpoint`.
	fn checkpoint() -> Weight;
	/// The weight of the benchmark `add_curve`.
	fn add_curve() -> Weight;
	/// The weight of the benchmark `retire_curve`.
	fn retire_curve() -> Weight;
	/// The weight of the benchmark `set_paused`.
	fn set_paused() -> Weight;
	/// The weight of the benchmark `force_withdraw`.
	fn force_withdraw() -> Weight;
	/// The weight of the benchmark `roll_week`.
	fn roll_week() -> Weight;
	/// The weight of the benchmark `add_page`.
	fn add_page() -> Weight;
	/// The weight of the benchmark `recycle_page`.
	fn recycle_page() -> Weight;
	/// The weight of the benchmark `idle_block`.
	fn idle_block() -> Weight;
	/// The weight of the benchmark `prune_point`.
	fn prune_point() -> Weight;
	/// The weight of the benchmark `read_page`.
	fn read_page() -> Weight;
	/// The weight of the benchmark `read_total_point`.
	fn read_total_point() -> Weight;
}

/// The measured weights, with the runtime's own price for storage.
pub struct SubstrateWeight<T>(PhantomData<T>);

impl<T: frame_system::Config> WeightInfo for SubstrateWeight<T> {
	fn load_page() -> Weight {
		Weight::from_parts(15_000_000, 4590).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	fn drop_page() -> Weight {
		Weight::from_parts(8_000_000, 4590).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	fn give_page() -> Weight {
		Weight::from_parts(90_000_000, 3622).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	fn increase_amount_for() -> Weight {
		Weight::from_parts(170_000_000, 4590).saturating_add(T::DbWeight::get().reads_writes(8, 7))
	}

	fn exit_early() -> Weight {
		Weight::from_parts(240_000_000, 6081).saturating_add(T::DbWeight::get().reads_writes(11, 9))
	}

	fn set_early_exit() -> Weight {
		Weight::from_parts(10_000_000, 0).saturating_add(T::DbWeight::get().reads_writes(0, 1))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Schedule` (r:1 w:1)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(157), added: 2632, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:0 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Owned` (r:0 w:1)
	// Proof: `VoteEscrow::Owned` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:0 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Fastest run: 125_126 ns. Recorded proof: 877 bytes.
	fn create_lock() -> Weight {
		Weight::from_parts(193_227_000, 3622).saturating_add(T::DbWeight::get().reads_writes(4, 7))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Schedule` (r:2 w:2)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(157), added: 2632, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:0 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Owned` (r:0 w:1)
	// Proof: `VoteEscrow::Owned` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:0 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Fastest run: 167_780 ns. Recorded proof: 1332 bytes.
	fn create_curve_lock() -> Weight {
		Weight::from_parts(234_159_000, 4504).saturating_add(T::DbWeight::get().reads_writes(6, 8))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Schedule` (r:2 w:2)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(157), added: 2632, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:0 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Owned` (r:0 w:1)
	// Proof: `VoteEscrow::Owned` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:0 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Fastest run: 161_560 ns. Recorded proof: 1528 bytes.
	fn create_lock_for() -> Weight {
		Weight::from_parts(237_453_000, 4504).saturating_add(T::DbWeight::get().reads_writes(7, 9))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Schedule` (r:1 w:1)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(157), added: 2632, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 103_264 ns. Recorded proof: 1960 bytes.
	fn increase_amount() -> Weight {
		Weight::from_parts(163_072_000, 4590).saturating_add(T::DbWeight::get().reads_writes(7, 6))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Schedule` (r:2 w:2)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 57_746 ns. Recorded proof: 2168 bytes.
	fn extend() -> Weight {
		Weight::from_parts(94_801_000, 4590).saturating_add(T::DbWeight::get().reads_writes(7, 6))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Schedule` (r:1 w:1)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 52_087 ns. Recorded proof: 1885 bytes.
	fn make_permanent() -> Weight {
		Weight::from_parts(89_884_000, 4590).saturating_add(T::DbWeight::get().reads_writes(6, 5))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Schedule` (r:1 w:1)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 64_085 ns. Recorded proof: 2112 bytes.
	fn start_unlock() -> Weight {
		Weight::from_parts(102_673_000, 4590).saturating_add(T::DbWeight::get().reads_writes(7, 5))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(157), added: 2632, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 89_163 ns. Recorded proof: 1662 bytes.
	fn withdraw() -> Weight {
		Weight::from_parts(141_130_000, 4590).saturating_add(T::DbWeight::get().reads_writes(6, 5))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(157), added: 2632, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Schedule` (r:1 w:1)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 150_133 ns. Recorded proof: 2290 bytes.
	fn withdraw_curve_lock() -> Weight {
		Weight::from_parts(236_962_000, 4590).saturating_add(T::DbWeight::get().reads_writes(9, 7))
	}

	// Storage: `VoteEscrow::Schedule` (r:1 w:1)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Fastest run: 7_622 ns. Recorded proof: 561 bytes.
	fn unschedule() -> Weight {
		Weight::from_parts(14_091_000, 2747).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:2 w:2)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Schedule` (r:3 w:3)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:2 w:2)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:2 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 106_008 ns. Recorded proof: 3736 bytes.
	fn merge() -> Weight {
		Weight::from_parts(168_331_000, 8190).saturating_add(T::DbWeight::get().reads_writes(12, 9))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:2)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Schedule` (r:2 w:2)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:2)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(157), added: 2632, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Owned` (r:0 w:1)
	// Proof: `VoteEscrow::Owned` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 147_189 ns. Recorded proof: 2471 bytes.
	fn split() -> Weight {
		Weight::from_parts(230_022_000, 4590).saturating_add(T::DbWeight::get().reads_writes(9, 10))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:2 w:2)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(157), added: 2632, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Owned` (r:0 w:2)
	// Proof: `VoteEscrow::Owned` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 154_280 ns. Recorded proof: 1121 bytes.
	fn transfer() -> Weight {
		Weight::from_parts(236_322_000, 6254).saturating_add(T::DbWeight::get().reads_writes(8, 8))
	}

	// Storage: `VoteEscrow::Locks` (r:1 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:2 w:2)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(157), added: 2632, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Cursors` (r:0 w:1)
	// Proof: `Rewards::Cursors` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Owned` (r:0 w:1)
	// Proof: `VoteEscrow::Owned` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:0 w:140)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// `p` runs from 1 to 140.
	// Fastest run: 116_343 ns. Recorded proof: 993 bytes.
	fn reap(p: u32) -> Weight {
		Weight::from_parts(173_415_946, 6196)
			.saturating_add(T::DbWeight::get().reads_writes(6, 6))
			.saturating_add(Weight::from_parts(2_583_949, 0).saturating_mul(p.into()))
			.saturating_add(T::DbWeight::get().writes(1).saturating_mul(p.into()))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Checkpoints` (r:0 w:1)
	// Proof: `VoteEscrow::Checkpoints` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Fastest run: 14_101 ns. Recorded proof: 118 bytes.
	fn checkpoint() -> Weight {
		Weight::from_parts(25_648_000, 1738).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::NextCurveId` (r:1 w:1)
	// Proof: `VoteEscrow::NextCurveId` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:0 w:1)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Fastest run: 15_013 ns. Recorded proof: 494 bytes.
	fn add_curve() -> Weight {
		Weight::from_parts(27_721_000, 1738).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `VoteEscrow::Curves` (r:1 w:1)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Fastest run: 15_203 ns. Recorded proof: 252 bytes.
	fn retire_curve() -> Weight {
		Weight::from_parts(29_584_000, 3518).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Checkpoints` (r:0 w:1)
	// Proof: `VoteEscrow::Checkpoints` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Fastest run: 17_806 ns. Recorded proof: 118 bytes.
	fn set_paused() -> Weight {
		Weight::from_parts(33_861_000, 1738).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(157), added: 2632, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Schedule` (r:2 w:2)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 113_418 ns. Recorded proof: 2560 bytes.
	fn force_withdraw() -> Weight {
		Weight::from_parts(181_911_000, 4590).saturating_add(T::DbWeight::get().reads_writes(10, 8))
	}

	// Storage: `VoteEscrow::Schedule` (r:1 w:1)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Checkpoints` (r:0 w:1)
	// Proof: `VoteEscrow::Checkpoints` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 15_242 ns. Recorded proof: 561 bytes.
	fn roll_week() -> Weight {
		Weight::from_parts(28_272_000, 2747).saturating_add(T::DbWeight::get().reads_writes(1, 3))
	}

	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(157), added: 2632, mode: `MaxEncodedLen`)
	// Fastest run: 50_605 ns. Recorded proof: 75 bytes.
	fn add_page() -> Weight {
		Weight::from_parts(81_481_000, 3622).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `VoteEscrow::Pages` (r:1 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Fastest run: 11_176 ns. Recorded proof: 1383 bytes.
	fn recycle_page() -> Weight {
		Weight::from_parts(18_908_000, 4590).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Fastest run: 7_341 ns. Recorded proof: 503 bytes.
	fn idle_block() -> Weight {
		Weight::from_parts(12_559_000, 1738).saturating_add(T::DbWeight::get().reads_writes(2, 0))
	}

	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Checkpoints` (r:1 w:1)
	// Proof: `VoteEscrow::Checkpoints` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 32_078 ns. Recorded proof: 1273 bytes.
	fn prune_point() -> Weight {
		Weight::from_parts(49_603_000, 3489).saturating_add(T::DbWeight::get().reads_writes(2, 3))
	}

	// Storage: `VoteEscrow::Pages` (r:1 w:0)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Fastest run: 72_708 ns. Recorded proof: 1581 bytes.
	fn read_page() -> Weight {
		Weight::from_parts(112_858_000, 4590).saturating_add(T::DbWeight::get().reads_writes(2, 0))
	}

	// Storage: `VoteEscrow::TotalPoints` (r:1 w:0)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 5_919 ns. Recorded proof: 444 bytes.
	fn read_total_point() -> Weight {
		Weight::from_parts(10_325_000, 3661).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}
}

/// The measured weights, with RocksDB's price for storage.
impl WeightInfo for () {
	fn create_lock() -> Weight {
		Weight::from_parts(193_227_000, 3622)
			.saturating_add(RocksDbWeight::get().reads_writes(4, 7))
	}

	fn create_curve_lock() -> Weight {
		Weight::from_parts(234_159_000, 4504)
			.saturating_add(RocksDbWeight::get().reads_writes(6, 8))
	}

	fn create_lock_for() -> Weight {
		Weight::from_parts(237_453_000, 4504)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 9))
	}

	fn increase_amount() -> Weight {
		Weight::from_parts(163_072_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 6))
	}

	fn extend() -> Weight {
		Weight::from_parts(94_801_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(7, 6))
	}

	fn make_permanent() -> Weight {
		Weight::from_parts(89_884_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(6, 5))
	}

	fn start_unlock() -> Weight {
		Weight::from_parts(102_673_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 5))
	}

	fn withdraw() -> Weight {
		Weight::from_parts(141_130_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(6, 5))
	}

	fn withdraw_curve_lock() -> Weight {
		Weight::from_parts(236_962_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(9, 7))
	}

	fn unschedule() -> Weight {
		Weight::from_parts(14_091_000, 2747).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	fn merge() -> Weight {
		Weight::from_parts(168_331_000, 8190)
			.saturating_add(RocksDbWeight::get().reads_writes(12, 9))
	}

	fn split() -> Weight {
		Weight::from_parts(230_022_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(9, 10))
	}

	fn transfer() -> Weight {
		Weight::from_parts(236_322_000, 6254)
			.saturating_add(RocksDbWeight::get().reads_writes(8, 8))
	}

	fn reap(p: u32) -> Weight {
		Weight::from_parts(173_415_946, 6196)
			.saturating_add(RocksDbWeight::get().reads_writes(6, 6))
			.saturating_add(Weight::from_parts(2_583_949, 0).saturating_mul(p.into()))
			.saturating_add(RocksDbWeight::get().writes(1).saturating_mul(p.into()))
	}

	fn checkpoint() -> Weight {
		Weight::from_parts(25_648_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	fn add_curve() -> Weight {
		Weight::from_parts(27_721_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	fn retire_curve() -> Weight {
		Weight::from_parts(29_584_000, 3518).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	fn set_paused() -> Weight {
		Weight::from_parts(33_861_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	fn force_withdraw() -> Weight {
		Weight::from_parts(181_911_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(10, 8))
	}

	fn roll_week() -> Weight {
		Weight::from_parts(28_272_000, 2747).saturating_add(RocksDbWeight::get().reads_writes(1, 3))
	}

	fn add_page() -> Weight {
		Weight::from_parts(81_481_000, 3622).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	fn recycle_page() -> Weight {
		Weight::from_parts(18_908_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	fn idle_block() -> Weight {
		Weight::from_parts(12_559_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}

	fn prune_point() -> Weight {
		Weight::from_parts(49_603_000, 3489).saturating_add(RocksDbWeight::get().reads_writes(2, 3))
	}

	fn read_page() -> Weight {
		Weight::from_parts(112_858_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}

	fn read_total_point() -> Weight {
		Weight::from_parts(10_325_000, 3661).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}
}
