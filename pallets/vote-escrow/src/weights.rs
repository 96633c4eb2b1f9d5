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
		Weight::from_parts(154_933_000, 3676)
			.saturating_add(RocksDbWeight::get().reads_writes(4, 7))
	}

	/// The weight of the benchmark `create_curve_lock`.
	fn create_curve_lock() -> Weight {
		Weight::from_parts(167_422_000, 4504)
			.saturating_add(RocksDbWeight::get().reads_writes(6, 8))
	}

	/// The weight of the benchmark `create_lock_for`.
	fn create_lock_for() -> Weight {
		Weight::from_parts(214_572_000, 4504)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 9))
	}

	/// The weight of the benchmark `increase_amount`.
	fn increase_amount() -> Weight {
		Weight::from_parts(133_530_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(8, 6))
	}

	/// The weight of the benchmark `extend`.
	fn extend() -> Weight {
		Weight::from_parts(77_767_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(8, 6))
	}

	/// The weight of the benchmark `make_permanent`.
	fn make_permanent() -> Weight {
		Weight::from_parts(103_545_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 5))
	}

	/// The weight of the benchmark `start_unlock`.
	fn start_unlock() -> Weight {
		Weight::from_parts(118_708_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(8, 5))
	}

	/// The weight of the benchmark `withdraw`.
	fn withdraw() -> Weight {
		Weight::from_parts(153_230_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 5))
	}

	/// The weight of the benchmark `withdraw_curve_lock`.
	fn withdraw_curve_lock() -> Weight {
		Weight::from_parts(285_619_000, 6081)
			.saturating_add(RocksDbWeight::get().reads_writes(12, 9))
	}

	/// The weight of the benchmark `unschedule`.
	fn unschedule() -> Weight {
		Weight::from_parts(13_731_000, 2747).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `merge`.
	fn merge() -> Weight {
		Weight::from_parts(196_424_000, 8190)
			.saturating_add(RocksDbWeight::get().reads_writes(14, 9))
	}

	/// The weight of the benchmark `split`.
	fn split() -> Weight {
		Weight::from_parts(231_748_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(10, 10))
	}

	/// The weight of the benchmark `transfer`.
	fn transfer() -> Weight {
		Weight::from_parts(260_802_000, 6362)
			.saturating_add(RocksDbWeight::get().reads_writes(10, 8))
	}

	/// The weight of the benchmark `reap`.
	fn reap(p: u32) -> Weight {
		Weight::from_parts(250_941_569, 9691)
			.saturating_add(RocksDbWeight::get().reads_writes(11, 8))
			.saturating_add(Weight::from_parts(9_404_503, 0).saturating_mul(p.into()))
			.saturating_add(Weight::from_parts(0, 3600).saturating_mul(p.into()))
			.saturating_add(RocksDbWeight::get().reads(1).saturating_mul(p.into()))
			.saturating_add(RocksDbWeight::get().writes(1).saturating_mul(p.into()))
	}

	/// The weight of the benchmark `checkpoint`.
	fn checkpoint() -> Weight {
		Weight::from_parts(25_007_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// The weight of the benchmark `add_curve`.
	fn add_curve() -> Weight {
		Weight::from_parts(32_969_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// The weight of the benchmark `retire_curve`.
	fn retire_curve() -> Weight {
		Weight::from_parts(27_491_000, 3518).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `set_paused`.
	fn set_paused() -> Weight {
		Weight::from_parts(31_067_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// The weight of the benchmark `force_withdraw`.
	fn force_withdraw() -> Weight {
		Weight::from_parts(220_101_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(11, 8))
	}

	/// The weight of the benchmark `write_off`.
	fn write_off() -> Weight {
		Weight::from_parts(16_755_000, 3545).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `set_early_exit`.
	fn set_early_exit() -> Weight {
		Weight::from_parts(16_525_000, 1489).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `exit_early`.
	fn exit_early() -> Weight {
		Weight::from_parts(270_216_000, 6081)
			.saturating_add(RocksDbWeight::get().reads_writes(12, 9))
	}

	/// The weight of the benchmark `increase_amount_for`.
	fn increase_amount_for() -> Weight {
		Weight::from_parts(167_832_000, 4590)
			.saturating_add(RocksDbWeight::get().reads_writes(9, 7))
	}

	/// The weight of the benchmark `roll_week`.
	fn roll_week() -> Weight {
		Weight::from_parts(28_553_000, 2747).saturating_add(RocksDbWeight::get().reads_writes(1, 3))
	}

	/// The weight of the benchmark `add_page`.
	fn add_page() -> Weight {
		Weight::from_parts(79_499_000, 3676).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `give_page`.
	fn give_page() -> Weight {
		Weight::from_parts(87_171_000, 3676).saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// The weight of the benchmark `drop_page`.
	fn drop_page() -> Weight {
		Weight::from_parts(11_557_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `recycle_page`.
	fn recycle_page() -> Weight {
		Weight::from_parts(17_627_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `idle_block`.
	fn idle_block() -> Weight {
		Weight::from_parts(14_381_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}

	/// The weight of the benchmark `prune_point`.
	fn prune_point() -> Weight {
		Weight::from_parts(61_462_000, 3661).saturating_add(RocksDbWeight::get().reads_writes(3, 3))
	}

	/// The weight of the benchmark `read_page`.
	fn read_page() -> Weight {
		Weight::from_parts(99_870_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}

	/// The weight of the benchmark `load_page`.
	fn load_page() -> Weight {
		Weight::from_parts(14_912_000, 4590).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// The weight of the benchmark `load_pages`.
	fn load_pages(p: u32) -> Weight {
		Weight::from_parts(22_157_997, 990)
			.saturating_add(RocksDbWeight::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(5_585_400, 0).saturating_mul(p.into()))
			.saturating_add(Weight::from_parts(0, 3600).saturating_mul(p.into()))
			.saturating_add(RocksDbWeight::get().reads(1).saturating_mul(p.into()))
	}

	/// The weight of the benchmark `read_total_point`.
	fn read_total_point() -> Weight {
		Weight::from_parts(7_040_000, 3661).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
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
	// Fastest run: 133_701 ns. Recorded proof: 877 bytes.
	fn create_lock() -> Weight {
		Weight::from_parts(154_933_000, 3676).saturating_add(T::DbWeight::get().reads_writes(4, 7))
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
	// Fastest run: 151_708 ns. Recorded proof: 1332 bytes.
	fn create_curve_lock() -> Weight {
		Weight::from_parts(167_422_000, 4504).saturating_add(T::DbWeight::get().reads_writes(6, 8))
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
	// Fastest run: 161_022 ns. Recorded proof: 1528 bytes.
	fn create_lock_for() -> Weight {
		Weight::from_parts(214_572_000, 4504).saturating_add(T::DbWeight::get().reads_writes(7, 9))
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
	// Fastest run: 111_908 ns. Recorded proof: 2074 bytes.
	fn increase_amount() -> Weight {
		Weight::from_parts(133_530_000, 4590).saturating_add(T::DbWeight::get().reads_writes(8, 6))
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
	// Fastest run: 64_947 ns. Recorded proof: 2282 bytes.
	fn extend() -> Weight {
		Weight::from_parts(77_767_000, 4590).saturating_add(T::DbWeight::get().reads_writes(8, 6))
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
	// Fastest run: 83_235 ns. Recorded proof: 1999 bytes.
	fn make_permanent() -> Weight {
		Weight::from_parts(103_545_000, 4590).saturating_add(T::DbWeight::get().reads_writes(7, 5))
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
	// Fastest run: 96_976 ns. Recorded proof: 2226 bytes.
	fn start_unlock() -> Weight {
		Weight::from_parts(118_708_000, 4590).saturating_add(T::DbWeight::get().reads_writes(8, 5))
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
	// Fastest run: 102_955 ns. Recorded proof: 1776 bytes.
	fn withdraw() -> Weight {
		Weight::from_parts(153_230_000, 4590).saturating_add(T::DbWeight::get().reads_writes(7, 5))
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
	// Fastest run: 191_177 ns. Recorded proof: 2551 bytes.
	fn withdraw_curve_lock() -> Weight {
		Weight::from_parts(285_619_000, 6081).saturating_add(T::DbWeight::get().reads_writes(12, 9))
	}

	// Storage: `VoteEscrow::Schedule` (r:1 w:1)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Fastest run: 9_164 ns. Recorded proof: 561 bytes.
	fn unschedule() -> Weight {
		Weight::from_parts(13_731_000, 2747).saturating_add(T::DbWeight::get().reads_writes(1, 1))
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
	// Fastest run: 123_105 ns. Recorded proof: 3850 bytes.
	fn merge() -> Weight {
		Weight::from_parts(196_424_000, 8190).saturating_add(T::DbWeight::get().reads_writes(14, 9))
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
	// Fastest run: 159_189 ns. Recorded proof: 2585 bytes.
	fn split() -> Weight {
		Weight::from_parts(231_748_000, 4590)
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
	// Fastest run: 182_184 ns. Recorded proof: 1238 bytes.
	fn transfer() -> Weight {
		Weight::from_parts(260_802_000, 6362).saturating_add(T::DbWeight::get().reads_writes(10, 8))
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
	// Fastest run: 239_720 ns. Recorded proof: 1331 + 56 p bytes.
	fn reap(p: u32) -> Weight {
		Weight::from_parts(250_941_569, 9691)
			.saturating_add(T::DbWeight::get().reads_writes(11, 8))
			.saturating_add(Weight::from_parts(9_404_503, 0).saturating_mul(p.into()))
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
	// Fastest run: 14_962 ns. Recorded proof: 118 bytes.
	fn checkpoint() -> Weight {
		Weight::from_parts(25_007_000, 1738).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::NextCurveId` (r:1 w:1)
	// Proof: `VoteEscrow::NextCurveId` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:0 w:1)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Fastest run: 21_132 ns. Recorded proof: 494 bytes.
	fn add_curve() -> Weight {
		Weight::from_parts(32_969_000, 1738).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `VoteEscrow::Curves` (r:1 w:1)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Fastest run: 17_446 ns. Recorded proof: 252 bytes.
	fn retire_curve() -> Weight {
		Weight::from_parts(27_491_000, 3518).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Checkpoints` (r:0 w:1)
	// Proof: `VoteEscrow::Checkpoints` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Fastest run: 21_652 ns. Recorded proof: 118 bytes.
	fn set_paused() -> Weight {
		Weight::from_parts(31_067_000, 1738).saturating_add(T::DbWeight::get().reads_writes(2, 2))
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
	// Fastest run: 139_950 ns. Recorded proof: 2674 bytes.
	fn force_withdraw() -> Weight {
		Weight::from_parts(220_101_000, 4590).saturating_add(T::DbWeight::get().reads_writes(11, 8))
	}

	// Storage: `VoteEscrow::WrittenOff` (r:1 w:1)
	// Proof: `VoteEscrow::WrittenOff` (`max_values`: None, `max_size`: Some(80), added: 2555, mode: `MaxEncodedLen`)
	// Fastest run: 11_177 ns. Recorded proof: 82 bytes.
	fn write_off() -> Weight {
		Weight::from_parts(16_755_000, 3545).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `VoteEscrow::EarlyExit` (r:1 w:1)
	// Proof: `VoteEscrow::EarlyExit` (`max_values`: Some(1), `max_size`: Some(4), added: 499, mode: `MaxEncodedLen`)
	// Fastest run: 10_706 ns. Recorded proof: 82 bytes.
	fn set_early_exit() -> Weight {
		Weight::from_parts(16_525_000, 1489).saturating_add(T::DbWeight::get().reads_writes(1, 1))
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
	// Fastest run: 188_864 ns. Recorded proof: 2351 bytes.
	fn exit_early() -> Weight {
		Weight::from_parts(270_216_000, 6081).saturating_add(T::DbWeight::get().reads_writes(12, 9))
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
	// Fastest run: 122_424 ns. Recorded proof: 2163 bytes.
	fn increase_amount_for() -> Weight {
		Weight::from_parts(167_832_000, 4590).saturating_add(T::DbWeight::get().reads_writes(9, 7))
	}

	// Storage: `VoteEscrow::Schedule` (r:1 w:1)
	// Proof: `VoteEscrow::Schedule` (`max_values`: Some(2602), `max_size`: Some(272), added: 1757, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Checkpoints` (r:0 w:1)
	// Proof: `VoteEscrow::Checkpoints` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:0 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 17_116 ns. Recorded proof: 561 bytes.
	fn roll_week() -> Weight {
		Weight::from_parts(28_553_000, 2747).saturating_add(T::DbWeight::get().reads_writes(1, 3))
	}

	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Fastest run: 54_973 ns. Recorded proof: 75 bytes.
	fn add_page() -> Weight {
		Weight::from_parts(79_499_000, 3676).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Fastest run: 60_571 ns. Recorded proof: 201 bytes.
	fn give_page() -> Weight {
		Weight::from_parts(87_171_000, 3676).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `VoteEscrow::Pages` (r:1 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Fastest run: 8_232 ns. Recorded proof: 301 bytes.
	fn drop_page() -> Weight {
		Weight::from_parts(11_557_000, 4590).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `VoteEscrow::Pages` (r:1 w:1)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Fastest run: 11_888 ns. Recorded proof: 1383 bytes.
	fn recycle_page() -> Weight {
		Weight::from_parts(17_627_000, 4590).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Fastest run: 10_205 ns. Recorded proof: 503 bytes.
	fn idle_block() -> Weight {
		Weight::from_parts(14_381_000, 1738).saturating_add(T::DbWeight::get().reads_writes(2, 0))
	}

	// Storage: `VoteEscrow::State` (r:1 w:1)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:1 w:1)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Checkpoints` (r:1 w:1)
	// Proof: `VoteEscrow::Checkpoints` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Fastest run: 40_170 ns. Recorded proof: 2214 bytes.
	fn prune_point() -> Weight {
		Weight::from_parts(61_462_000, 3661).saturating_add(T::DbWeight::get().reads_writes(3, 3))
	}

	// Storage: `VoteEscrow::Pages` (r:1 w:0)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Fastest run: 70_025 ns. Recorded proof: 1581 bytes.
	fn read_page() -> Weight {
		Weight::from_parts(99_870_000, 4590).saturating_add(T::DbWeight::get().reads_writes(2, 0))
	}

	// Storage: `VoteEscrow::Pages` (r:1 w:0)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Fastest run: 8_633 ns. Recorded proof: 1346 bytes.
	fn load_page() -> Weight {
		Weight::from_parts(14_912_000, 4590).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	// Storage: `VoteEscrow::Pages` (r:32 w:0)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// `p` runs from 1 to 32.
	// Fastest run: 14_061 ns. Recorded proof: 1286 + 57 p bytes.
	fn load_pages(p: u32) -> Weight {
		Weight::from_parts(22_157_997, 990)
			.saturating_add(T::DbWeight::get().reads_writes(0, 0))
			.saturating_add(Weight::from_parts(5_585_400, 0).saturating_mul(p.into()))
			.saturating_add(Weight::from_parts(0, 3600).saturating_mul(p.into()))
			.saturating_add(T::DbWeight::get().reads(1).saturating_mul(p.into()))
	}

	// Storage: `VoteEscrow::TotalPoints` (r:1 w:0)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Fastest run: 6_420 ns. Recorded proof: 444 bytes.
	fn read_total_point() -> Weight {
		Weight::from_parts(7_040_000, 3661).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}
}

/// The defaults.
impl WeightInfo for () {}
