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
///
/// Each defaults to the measured weight with RocksDB's price for storage, so that weights generated
/// for an earlier release still compile.
pub trait WeightInfo {
	/// The weight of the benchmark `create_lock`.
	fn create_lock() -> Weight {
		Weight::from_parts(178_354_000, 3676)
			.saturating_add(RocksDbWeight::get().reads_writes(4, 7))
	}

	/// The weight of the benchmark `create_curve_lock`.
	fn create_curve_lock() -> Weight {
		Weight::from_parts(218_910_000, 4504)
			.saturating_add(RocksDbWeight::get().reads_writes(6, 8))
	}

	/// The weight of the benchmark `create_lock_for`.
	fn create_lock_for() -> Weight {
		Weight::from_parts(229_099_000, 4504)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 9))
	}

	/// The weight of the benchmark `increase_amount`.
	fn increase_amount() -> Weight {
		Weight::from_parts(161_011_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(8, 6))
	}

	/// The weight of the benchmark `extend`.
	fn extend() -> Weight {
		Weight::from_parts(97_603_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(8, 6))
	}

	/// The weight of the benchmark `make_permanent`.
	fn make_permanent() -> Weight {
		Weight::from_parts(87_965_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(7, 5))
	}

	/// The weight of the benchmark `start_unlock`.
	fn start_unlock() -> Weight {
		Weight::from_parts(105_597_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(8, 5))
	}

	/// The weight of the benchmark `withdraw`.
	fn withdraw() -> Weight {
		Weight::from_parts(144_000_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 5))
	}

	/// The weight of the benchmark `withdraw_curve_lock`.
	fn withdraw_curve_lock() -> Weight {
		Weight::from_parts(424_334_000, 6081)
			.saturating_add(RocksDbWeight::get().reads_writes(12, 9))
	}

	/// The weight of the benchmark `unschedule`.
	fn unschedule() -> Weight {
		Weight::from_parts(13_926_000, 2747).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `merge`.
	fn merge() -> Weight {
		Weight::from_parts(168_626_000, 8190)
			.saturating_add(RocksDbWeight::get().reads_writes(14, 9))
	}

	/// The weight of the benchmark `split`.
	fn split() -> Weight {
		Weight::from_parts(217_156_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(10, 10))
	}

	/// The weight of the benchmark `transfer`.
	fn transfer() -> Weight {
		Weight::from_parts(356_858_000, 6362)
			.saturating_add(RocksDbWeight::get().reads_writes(10, 8))
	}

	/// The weight of the benchmark `reap`.
	fn reap(p: u32) -> Weight {
		Weight::from_parts(632_642_476, 9691)
			.saturating_add(RocksDbWeight::get().reads_writes(11, 8))
			.saturating_add(Weight::from_parts(4_810_716, 0).saturating_mul(p.into()))
			.saturating_add(Weight::from_parts(0, 3600).saturating_mul(p.into()))
			.saturating_add(RocksDbWeight::get().reads(1).saturating_mul(p.into()))
			.saturating_add(RocksDbWeight::get().writes(1).saturating_mul(p.into()))
	}

	/// The weight of the benchmark `checkpoint`.
	fn checkpoint() -> Weight {
		Weight::from_parts(24_937_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// The weight of the benchmark `add_curve`.
	fn add_curve() -> Weight {
		Weight::from_parts(33_312_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// The weight of the benchmark `retire_curve`.
	fn retire_curve() -> Weight {
		Weight::from_parts(28_052_000, 3518).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `set_paused`.
	fn set_paused() -> Weight {
		Weight::from_parts(32_221_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// The weight of the benchmark `force_withdraw`.
	fn force_withdraw() -> Weight {
		Weight::from_parts(189_265_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(11, 8))
	}

	/// The weight of the benchmark `write_off`.
	fn write_off() -> Weight {
		Weight::from_parts(19_637_000, 3545).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `set_early_exit`.
	fn set_early_exit() -> Weight {
		Weight::from_parts(22_222_000, 1489).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `exit_early`.
	fn exit_early() -> Weight {
		Weight::from_parts(261_649_000, 6081)
			.saturating_add(RocksDbWeight::get().reads_writes(12, 9))
	}

	/// The weight of the benchmark `increase_amount_for`.
	fn increase_amount_for() -> Weight {
		Weight::from_parts(161_953_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(9, 7))
	}

	/// The weight of the benchmark `roll_week`.
	fn roll_week() -> Weight {
		Weight::from_parts(26_880_000, 2747).saturating_add(RocksDbWeight::get().reads_writes(1, 3))
	}

	/// The weight of the benchmark `add_page`.
	fn add_page() -> Weight {
		Weight::from_parts(78_928_000, 3676).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `give_page`.
	fn give_page() -> Weight {
		Weight::from_parts(83_927_000, 3676).saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// The weight of the benchmark `drop_page`.
	fn drop_page() -> Weight {
		Weight::from_parts(20_939_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `recycle_page`.
	fn recycle_page() -> Weight {
		Weight::from_parts(21_711_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `idle_block`.
	fn idle_block() -> Weight {
		Weight::from_parts(12_253_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}

	/// The weight of the benchmark `prune_point`.
	fn prune_point() -> Weight {
		Weight::from_parts(51_686_000, 3661).saturating_add(RocksDbWeight::get().reads_writes(3, 3))
	}

	/// The weight of the benchmark `read_page`.
	fn read_page() -> Weight {
		Weight::from_parts(99_777_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}

	/// The weight of the benchmark `load_page`.
	fn load_page() -> Weight {
		Weight::from_parts(12_803_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// The weight of the benchmark `read_total_point`.
	fn read_total_point() -> Weight {
		Weight::from_parts(13_385_000, 3661).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}
}

/// The measured weights, with the runtime's own price for storage.
pub struct SubstrateWeight<T>(PhantomData<T>);

impl<T: frame_system::Config> WeightInfo for SubstrateWeight<T> {
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Schedule` (r:1 w:1)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:0 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Owned` (r:0 w:1)
	// Proof: `VoteEscrow::Owned` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:0 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Fastest run: 166_973 ns. Recorded proof: 877 bytes.
	fn create_lock() -> Weight {
		Weight::from_parts(178_354_000, 3676).saturating_add(T::DbWeight::get().reads_writes(4, 7))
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
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:0 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Owned` (r:0 w:1)
	// Proof: `VoteEscrow::Owned` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:0 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Fastest run: 196_387 ns. Recorded proof: 1332 bytes.
	fn create_curve_lock() -> Weight {
		Weight::from_parts(218_910_000, 4504).saturating_add(T::DbWeight::get().reads_writes(6, 8))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Schedule` (r:2 w:2)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:0 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Owned` (r:0 w:1)
	// Proof: `VoteEscrow::Owned` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:0 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Fastest run: 212_497 ns. Recorded proof: 1528 bytes.
	fn create_lock_for() -> Weight {
		Weight::from_parts(229_099_000, 4504).saturating_add(T::DbWeight::get().reads_writes(7, 9))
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
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateOf` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 145_342 ns. Recorded proof: 2074 bytes.
	fn increase_amount() -> Weight {
		Weight::from_parts(161_011_000, 4590).saturating_add(T::DbWeight::get().reads_writes(8, 6))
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
	// Storage: `EscrowVoting::DelegateOf` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 90_208 ns. Recorded proof: 2282 bytes.
	fn extend() -> Weight {
		Weight::from_parts(97_603_000, 4590).saturating_add(T::DbWeight::get().reads_writes(8, 6))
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
	// Storage: `EscrowVoting::DelegateOf` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 82_153 ns. Recorded proof: 1999 bytes.
	fn make_permanent() -> Weight {
		Weight::from_parts(87_965_000, 4590).saturating_add(T::DbWeight::get().reads_writes(7, 5))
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
	// Storage: `EscrowVoting::DelegateOf` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 96_631 ns. Recorded proof: 2226 bytes.
	fn start_unlock() -> Weight {
		Weight::from_parts(105_597_000, 4590).saturating_add(T::DbWeight::get().reads_writes(8, 5))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateOf` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 132_618 ns. Recorded proof: 1776 bytes.
	fn withdraw() -> Weight {
		Weight::from_parts(144_000_000, 4590).saturating_add(T::DbWeight::get().reads_writes(7, 5))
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
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Schedule` (r:1 w:1)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateOf` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Rewards::State` (r:1 w:1)
	// Proof: `Rewards::State` (`max_values`: Some(1), `max_size`: Some(184), added: 679, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Weeks` (r:1 w:1)
	// Proof: `Rewards::Weeks` (`max_values`: None, `max_size`: Some(2616), added: 5091, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 257_312 ns. Recorded proof: 2551 bytes.
	fn withdraw_curve_lock() -> Weight {
		Weight::from_parts(424_334_000, 6081).saturating_add(T::DbWeight::get().reads_writes(12, 9))
	}

	// Storage: `VoteEscrow::Schedule` (r:1 w:1)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Fastest run: 12_283 ns. Recorded proof: 561 bytes.
	fn unschedule() -> Weight {
		Weight::from_parts(13_926_000, 2747).saturating_add(T::DbWeight::get().reads_writes(1, 1))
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
	// Storage: `EscrowVoting::DelegateOf` (r:2 w:0)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 151_613 ns. Recorded proof: 3850 bytes.
	fn merge() -> Weight {
		Weight::from_parts(168_626_000, 8190).saturating_add(T::DbWeight::get().reads_writes(14, 9))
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
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateOf` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Owned` (r:0 w:1)
	// Proof: `VoteEscrow::Owned` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 198_341 ns. Recorded proof: 2585 bytes.
	fn split() -> Weight {
		Weight::from_parts(217_156_000, 4590)
			.saturating_add(T::DbWeight::get().reads_writes(10, 10))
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
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateOf` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `Farms::Boosting` (r:1 w:0)
	// Proof: `Farms::Boosting` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Owned` (r:0 w:2)
	// Proof: `VoteEscrow::Owned` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 225_472 ns. Recorded proof: 1238 bytes.
	fn transfer() -> Weight {
		Weight::from_parts(356_858_000, 6362).saturating_add(T::DbWeight::get().reads_writes(10, 8))
	}

	// Storage: `EscrowVoting::Records` (r:1 w:0)
	// Proof: `EscrowVoting::Records` (`max_values`: None, `max_size`: Some(6226), added: 8701, mode: `MaxEncodedLen`)
	// Storage: `Farms::Boosting` (r:1 w:0)
	// Proof: `Farms::Boosting` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:2 w:2)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:140 w:140)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `Gauges::PastVotes` (r:1 w:0)
	// Proof: `Gauges::PastVotes` (`max_values`: None, `max_size`: Some(1988), added: 4463, mode: `MaxEncodedLen`)
	// Storage: `Rewards::State` (r:1 w:1)
	// Proof: `Rewards::State` (`max_values`: Some(1), `max_size`: Some(184), added: 679, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Weeks` (r:1 w:1)
	// Proof: `Rewards::Weeks` (`max_values`: None, `max_size`: Some(2616), added: 5091, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Cursors` (r:0 w:1)
	// Proof: `Rewards::Cursors` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Owned` (r:0 w:1)
	// Proof: `VoteEscrow::Owned` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// `p` runs from 1 to 140.
	// Fastest run: 332_352 ns. Recorded proof: 1331 + 56 p bytes.
	fn reap(p: u32) -> Weight {
		Weight::from_parts(632_642_476, 9691)
			.saturating_add(T::DbWeight::get().reads_writes(11, 8))
			.saturating_add(Weight::from_parts(4_810_716, 0).saturating_mul(p.into()))
			.saturating_add(Weight::from_parts(0, 3600).saturating_mul(p.into()))
			.saturating_add(T::DbWeight::get().reads(1).saturating_mul(p.into()))
			.saturating_add(T::DbWeight::get().writes(1).saturating_mul(p.into()))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Checkpoints` (r:0 w:1)
	// Proof: `VoteEscrow::Checkpoints` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Fastest run: 22_282 ns. Recorded proof: 118 bytes.
	fn checkpoint() -> Weight {
		Weight::from_parts(24_937_000, 1738).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::NextCurveId` (r:1 w:1)
	// Proof: `VoteEscrow::NextCurveId` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:0 w:1)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Fastest run: 26_390 ns. Recorded proof: 494 bytes.
	fn add_curve() -> Weight {
		Weight::from_parts(33_312_000, 1738).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `VoteEscrow::Curves` (r:1 w:1)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Fastest run: 25_728 ns. Recorded proof: 252 bytes.
	fn retire_curve() -> Weight {
		Weight::from_parts(28_052_000, 3518).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Checkpoints` (r:0 w:1)
	// Proof: `VoteEscrow::Checkpoints` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Fastest run: 29_415 ns. Recorded proof: 118 bytes.
	fn set_paused() -> Weight {
		Weight::from_parts(32_221_000, 1738).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Schedule` (r:2 w:2)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateOf` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 180_668 ns. Recorded proof: 2674 bytes.
	fn force_withdraw() -> Weight {
		Weight::from_parts(189_265_000, 4590).saturating_add(T::DbWeight::get().reads_writes(11, 8))
	}

	// Storage: `VoteEscrow::WrittenOff` (r:1 w:1)
	// Proof: `VoteEscrow::WrittenOff` (`max_values`: None, `max_size`: Some(80), added: 2555, mode: `MaxEncodedLen`)
	// Fastest run: 16_812 ns. Recorded proof: 82 bytes.
	fn write_off() -> Weight {
		Weight::from_parts(19_637_000, 3545).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `VoteEscrow::EarlyExit` (r:1 w:1)
	// Proof: `VoteEscrow::EarlyExit` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	// Fastest run: 16_992 ns. Recorded proof: 82 bytes.
	fn set_early_exit() -> Weight {
		Weight::from_parts(22_222_000, 1489).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:1)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::EarlyExit` (r:1 w:0)
	// Proof: `VoteEscrow::EarlyExit` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Schedule` (r:1 w:1)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateOf` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Rewards::State` (r:1 w:1)
	// Proof: `Rewards::State` (`max_values`: Some(1), `max_size`: Some(184), added: 679, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Weeks` (r:1 w:1)
	// Proof: `Rewards::Weeks` (`max_values`: None, `max_size`: Some(2616), added: 5091, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 233_497 ns. Recorded proof: 2351 bytes.
	fn exit_early() -> Weight {
		Weight::from_parts(261_649_000, 6081).saturating_add(T::DbWeight::get().reads_writes(12, 9))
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
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateOf` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 147_476 ns. Recorded proof: 2163 bytes.
	fn increase_amount_for() -> Weight {
		Weight::from_parts(161_953_000, 4590).saturating_add(T::DbWeight::get().reads_writes(9, 7))
	}

	// Storage: `VoteEscrow::Schedule` (r:1 w:1)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Checkpoints` (r:0 w:1)
	// Proof: `VoteEscrow::Checkpoints` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 24_495 ns. Recorded proof: 561 bytes.
	fn roll_week() -> Weight {
		Weight::from_parts(26_880_000, 2747).saturating_add(T::DbWeight::get().reads_writes(1, 3))
	}

	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Fastest run: 71_824 ns. Recorded proof: 75 bytes.
	fn add_page() -> Weight {
		Weight::from_parts(78_928_000, 3676).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Fastest run: 74_299 ns. Recorded proof: 201 bytes.
	fn give_page() -> Weight {
		Weight::from_parts(83_927_000, 3676).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `VoteEscrow::Pages` (r:1 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Fastest run: 12_603 ns. Recorded proof: 301 bytes.
	fn drop_page() -> Weight {
		Weight::from_parts(20_939_000, 4590).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `VoteEscrow::Pages` (r:1 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Fastest run: 16_922 ns. Recorded proof: 1383 bytes.
	fn recycle_page() -> Weight {
		Weight::from_parts(21_711_000, 4590).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Fastest run: 10_910 ns. Recorded proof: 503 bytes.
	fn idle_block() -> Weight {
		Weight::from_parts(12_253_000, 1738).saturating_add(T::DbWeight::get().reads_writes(2, 0))
	}

	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:1 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Checkpoints` (r:1 w:1)
	// Proof: `VoteEscrow::Checkpoints` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Fastest run: 42_289 ns. Recorded proof: 2214 bytes.
	fn prune_point() -> Weight {
		Weight::from_parts(51_686_000, 3661).saturating_add(T::DbWeight::get().reads_writes(3, 3))
	}

	// Storage: `VoteEscrow::Pages` (r:1 w:0)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Fastest run: 94_186 ns. Recorded proof: 1581 bytes.
	fn read_page() -> Weight {
		Weight::from_parts(99_777_000, 4590).saturating_add(T::DbWeight::get().reads_writes(2, 0))
	}

	// Storage: `VoteEscrow::Pages` (r:1 w:0)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Fastest run: 11_070 ns. Recorded proof: 1346 bytes.
	fn load_page() -> Weight {
		Weight::from_parts(12_803_000, 4590).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	// Storage: `VoteEscrow::TotalPoints` (r:1 w:0)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 9_798 ns. Recorded proof: 444 bytes.
	fn read_total_point() -> Weight {
		Weight::from_parts(13_385_000, 3661).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}
}

/// The defaults.
impl WeightInfo for () {}
