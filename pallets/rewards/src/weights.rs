//! Weights of `pallet_escrow_rewards`, measured in the Wasm runtime.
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
	/// The weight of the benchmark `fund`.
	fn fund() -> Weight {
		Weight::from_parts(219_722_000, 6081)
			.saturating_add(RocksDbWeight::get().reads_writes(5, 3))
	}

	/// The weight of the benchmark `claim`.
	fn claim(_w: u32) -> Weight {
		Weight::from_parts(369_654_858, 11172)
			.saturating_add(RocksDbWeight::get().reads_writes(11, 6))
	}

	/// The weight of the benchmark `claim_year`.
	fn claim_year() -> Weight {
		Weight::from_parts(268_733_000, 11172)
			.saturating_add(RocksDbWeight::get().reads_writes(10, 5))
	}

	/// The weight of the benchmark `set_recipient`.
	fn set_recipient() -> Weight {
		Weight::from_parts(134_502_000, 3676)
			.saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// The weight of the benchmark `set_claim_permission`.
	fn set_claim_permission() -> Weight {
		Weight::from_parts(129_402_000, 3676)
			.saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// The weight of the benchmark `read_permission`.
	fn read_permission() -> Weight {
		Weight::from_parts(10_780_000, 3530).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// The weight of the benchmark `forfeit`.
	fn forfeit() -> Weight {
		Weight::from_parts(70_823_000, 3594).saturating_add(RocksDbWeight::get().reads_writes(5, 1))
	}

	/// The weight of the benchmark `checkpoint_income`.
	fn checkpoint_income() -> Weight {
		Weight::from_parts(57_729_000, 6081).saturating_add(RocksDbWeight::get().reads_writes(5, 2))
	}

	/// The weight of the benchmark `set_yield_model`.
	fn set_yield_model() -> Weight {
		Weight::from_parts(35_947_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(3, 2))
	}

	/// The weight of the benchmark `settle_week`.
	fn settle_week() -> Weight {
		Weight::from_parts(263_824_000, 16263)
			.saturating_add(RocksDbWeight::get().reads_writes(13, 6))
	}

	/// The weight of the benchmark `idle_block`.
	fn idle_block() -> Weight {
		Weight::from_parts(7_193_000, 1669).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// The weight of the benchmark `observe_reap`.
	fn observe_reap() -> Weight {
		Weight::from_parts(45_175_000, 3594).saturating_add(RocksDbWeight::get().reads_writes(5, 1))
	}
}

/// The measured weights, with the runtime's own price for storage.
pub struct SubstrateWeight<T>(PhantomData<T>);

impl<T: frame_system::Config> WeightInfo for SubstrateWeight<T> {
	// Storage: `Rewards::State` (r:1 w:1)
	// Proof: `Rewards::State` (`max_values`: Some(1), `max_size`: Some(184), added: 679, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Weeks` (r:1 w:1)
	// Proof: `Rewards::Weeks` (`max_values`: None, `max_size`: Some(2616), added: 5091, mode: `MaxEncodedLen`)
	// Fastest run: 122_710 ns. Recorded proof: 1011 bytes.
	fn fund() -> Weight {
		Weight::from_parts(219_722_000, 6081).saturating_add(T::DbWeight::get().reads_writes(5, 3))
	}

	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Recipients` (r:1 w:0)
	// Proof: `Rewards::Recipients` (`max_values`: None, `max_size`: Some(96), added: 2571, mode: `MaxEncodedLen`)
	// Storage: `Rewards::State` (r:1 w:1)
	// Proof: `Rewards::State` (`max_values`: Some(1), `max_size`: Some(184), added: 679, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Cursors` (r:1 w:1)
	// Proof: `Rewards::Cursors` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Weeks` (r:2 w:2)
	// Proof: `Rewards::Weeks` (`max_values`: None, `max_size`: Some(2616), added: 5091, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:0)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:2 w:2)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// `w` runs from 2 to 52.
	// Fastest run: 211_796 ns. Recorded proof: 6488 + 1 w bytes.
	fn claim(_w: u32) -> Weight {
		Weight::from_parts(369_654_858, 11172)
			.saturating_add(T::DbWeight::get().reads_writes(11, 6))
	}

	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Recipients` (r:1 w:0)
	// Proof: `Rewards::Recipients` (`max_values`: None, `max_size`: Some(96), added: 2571, mode: `MaxEncodedLen`)
	// Storage: `Rewards::State` (r:1 w:1)
	// Proof: `Rewards::State` (`max_values`: Some(1), `max_size`: Some(184), added: 679, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Cursors` (r:1 w:1)
	// Proof: `Rewards::Cursors` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Weeks` (r:2 w:2)
	// Proof: `Rewards::Weeks` (`max_values`: None, `max_size`: Some(2616), added: 5091, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:0)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Fastest run: 226_875 ns. Recorded proof: 6420 bytes.
	fn claim_year() -> Weight {
		Weight::from_parts(268_733_000, 11172)
			.saturating_add(T::DbWeight::get().reads_writes(10, 5))
	}

	// Storage: `Rewards::Recipients` (r:1 w:1)
	// Proof: `Rewards::Recipients` (`max_values`: None, `max_size`: Some(96), added: 2571, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Fastest run: 123_972 ns. Recorded proof: 300 bytes.
	fn set_recipient() -> Weight {
		Weight::from_parts(134_502_000, 3676).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `Rewards::Permissions` (r:1 w:1)
	// Proof: `Rewards::Permissions` (`max_values`: None, `max_size`: Some(65), added: 2540, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Fastest run: 121_338 ns. Recorded proof: 267 bytes.
	fn set_claim_permission() -> Weight {
		Weight::from_parts(129_402_000, 3676).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `Rewards::Permissions` (r:1 w:0)
	// Proof: `Rewards::Permissions` (`max_values`: None, `max_size`: Some(65), added: 2540, mode: `MaxEncodedLen`)
	// Fastest run: 9_648 ns. Recorded proof: 212 bytes.
	fn read_permission() -> Weight {
		Weight::from_parts(10_780_000, 3530).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `Rewards::State` (r:1 w:0)
	// Proof: `Rewards::State` (`max_values`: Some(1), `max_size`: Some(184), added: 679, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Cursors` (r:1 w:1)
	// Proof: `Rewards::Cursors` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Fastest run: 40_546 ns. Recorded proof: 984 bytes.
	fn forfeit() -> Weight {
		Weight::from_parts(70_823_000, 3594).saturating_add(T::DbWeight::get().reads_writes(5, 1))
	}

	// Storage: `Rewards::State` (r:1 w:1)
	// Proof: `Rewards::State` (`max_values`: Some(1), `max_size`: Some(184), added: 679, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:0)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Weeks` (r:1 w:1)
	// Proof: `Rewards::Weeks` (`max_values`: None, `max_size`: Some(2616), added: 5091, mode: `MaxEncodedLen`)
	// Fastest run: 51_496 ns. Recorded proof: 3529 bytes.
	fn checkpoint_income() -> Weight {
		Weight::from_parts(57_729_000, 6081).saturating_add(T::DbWeight::get().reads_writes(5, 2))
	}

	// Storage: `Rewards::State` (r:1 w:1)
	// Proof: `Rewards::State` (`max_values`: Some(1), `max_size`: Some(184), added: 679, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Model` (r:0 w:1)
	// Proof: `Rewards::Model` (`max_values`: Some(1), `max_size`: Some(52), added: 547, mode: `MaxEncodedLen`)
	// Fastest run: 32_050 ns. Recorded proof: 650 bytes.
	fn set_yield_model() -> Weight {
		Weight::from_parts(35_947_000, 1738).saturating_add(T::DbWeight::get().reads_writes(3, 2))
	}

	// Storage: `Rewards::State` (r:1 w:1)
	// Proof: `Rewards::State` (`max_values`: Some(1), `max_size`: Some(184), added: 679, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Checkpoints` (r:2 w:0)
	// Proof: `VoteEscrow::Checkpoints` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::TotalPoints` (r:2 w:0)
	// Proof: `VoteEscrow::TotalPoints` (`max_values`: None, `max_size`: Some(196), added: 2671, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:2 w:2)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Model` (r:1 w:0)
	// Proof: `Rewards::Model` (`max_values`: Some(1), `max_size`: Some(52), added: 547, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Weeks` (r:3 w:3)
	// Proof: `Rewards::Weeks` (`max_values`: None, `max_size`: Some(2616), added: 5091, mode: `MaxEncodedLen`)
	// Fastest run: 243_967 ns. Recorded proof: 6743 bytes.
	fn settle_week() -> Weight {
		Weight::from_parts(263_824_000, 16263)
			.saturating_add(T::DbWeight::get().reads_writes(13, 6))
	}

	// Storage: `Rewards::State` (r:1 w:0)
	// Proof: `Rewards::State` (`max_values`: Some(1), `max_size`: Some(184), added: 679, mode: `MaxEncodedLen`)
	// Fastest run: 6_422 ns. Recorded proof: 332 bytes.
	fn idle_block() -> Weight {
		Weight::from_parts(7_193_000, 1669).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	// Storage: `Rewards::State` (r:1 w:0)
	// Proof: `Rewards::State` (`max_values`: Some(1), `max_size`: Some(184), added: 679, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Cursors` (r:1 w:1)
	// Proof: `Rewards::Cursors` (`max_values`: None, `max_size`: Some(24), added: 2499, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Fastest run: 30_828 ns. Recorded proof: 996 bytes.
	fn observe_reap() -> Weight {
		Weight::from_parts(45_175_000, 3594).saturating_add(T::DbWeight::get().reads_writes(5, 1))
	}
}

/// The defaults.
impl WeightInfo for () {}
