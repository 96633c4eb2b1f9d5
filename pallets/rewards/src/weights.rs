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
		Weight::from_parts(98_578_000, 6081).saturating_add(RocksDbWeight::get().reads_writes(5, 3))
	}

	/// The weight of the benchmark `claim`.
	fn claim(w: u32) -> Weight {
		Weight::from_parts(154_204_232, 11172)
			.saturating_add(RocksDbWeight::get().reads_writes(11, 6))
			.saturating_add(Weight::from_parts(1_666_866, 0).saturating_mul(w.into()))
	}

	/// The weight of the benchmark `claim_year`.
	fn claim_year() -> Weight {
		Weight::from_parts(204_527_000, 11172)
			.saturating_add(RocksDbWeight::get().reads_writes(10, 5))
	}

	/// The weight of the benchmark `set_recipient`.
	fn set_recipient() -> Weight {
		Weight::from_parts(140_191_000, 3676)
			.saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// The weight of the benchmark `set_claim_permission`.
	fn set_claim_permission() -> Weight {
		Weight::from_parts(137_586_000, 3676)
			.saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// The weight of the benchmark `read_permission`.
	fn read_permission() -> Weight {
		Weight::from_parts(7_180_000, 3530).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// The weight of the benchmark `forfeit`.
	fn forfeit() -> Weight {
		Weight::from_parts(48_172_000, 3594).saturating_add(RocksDbWeight::get().reads_writes(5, 1))
	}

	/// The weight of the benchmark `checkpoint_income`.
	fn checkpoint_income() -> Weight {
		Weight::from_parts(60_200_000, 6081).saturating_add(RocksDbWeight::get().reads_writes(5, 2))
	}

	/// The weight of the benchmark `set_yield_model`.
	fn set_yield_model() -> Weight {
		Weight::from_parts(29_794_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(3, 2))
	}

	/// The weight of the benchmark `settle_week`.
	fn settle_week() -> Weight {
		Weight::from_parts(250_897_000, 16263)
			.saturating_add(RocksDbWeight::get().reads_writes(13, 6))
	}

	/// The weight of the benchmark `idle_block`.
	fn idle_block() -> Weight {
		Weight::from_parts(9_264_000, 1669).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// The weight of the benchmark `observe_reap`.
	fn observe_reap() -> Weight {
		Weight::from_parts(27_120_000, 3594).saturating_add(RocksDbWeight::get().reads_writes(5, 1))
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
	// Fastest run: 92_419 ns. Recorded proof: 1011 bytes.
	fn fund() -> Weight {
		Weight::from_parts(98_578_000, 6081).saturating_add(T::DbWeight::get().reads_writes(5, 3))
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
	// Fastest run: 146_630 ns. Recorded proof: 6488 + 1 w bytes.
	fn claim(w: u32) -> Weight {
		Weight::from_parts(154_204_232, 11172)
			.saturating_add(T::DbWeight::get().reads_writes(11, 6))
			.saturating_add(Weight::from_parts(1_666_866, 0).saturating_mul(w.into()))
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
	// Fastest run: 179_340 ns. Recorded proof: 6420 bytes.
	fn claim_year() -> Weight {
		Weight::from_parts(204_527_000, 11172)
			.saturating_add(T::DbWeight::get().reads_writes(10, 5))
	}

	// Storage: `Rewards::Recipients` (r:1 w:1)
	// Proof: `Rewards::Recipients` (`max_values`: None, `max_size`: Some(96), added: 2571, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Fastest run: 91_047 ns. Recorded proof: 300 bytes.
	fn set_recipient() -> Weight {
		Weight::from_parts(140_191_000, 3676).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `Rewards::Permissions` (r:1 w:1)
	// Proof: `Rewards::Permissions` (`max_values`: None, `max_size`: Some(65), added: 2540, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Fastest run: 91_577 ns. Recorded proof: 267 bytes.
	fn set_claim_permission() -> Weight {
		Weight::from_parts(137_586_000, 3676).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `Rewards::Permissions` (r:1 w:0)
	// Proof: `Rewards::Permissions` (`max_values`: None, `max_size`: Some(65), added: 2540, mode: `MaxEncodedLen`)
	// Fastest run: 6_490 ns. Recorded proof: 212 bytes.
	fn read_permission() -> Weight {
		Weight::from_parts(7_180_000, 3530).saturating_add(T::DbWeight::get().reads_writes(1, 0))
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
	// Fastest run: 31_217 ns. Recorded proof: 984 bytes.
	fn forfeit() -> Weight {
		Weight::from_parts(48_172_000, 3594).saturating_add(T::DbWeight::get().reads_writes(5, 1))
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
	// Fastest run: 39_780 ns. Recorded proof: 3529 bytes.
	fn checkpoint_income() -> Weight {
		Weight::from_parts(60_200_000, 6081).saturating_add(T::DbWeight::get().reads_writes(5, 2))
	}

	// Storage: `Rewards::State` (r:1 w:1)
	// Proof: `Rewards::State` (`max_values`: Some(1), `max_size`: Some(184), added: 679, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Rewards::Model` (r:0 w:1)
	// Proof: `Rewards::Model` (`max_values`: Some(1), `max_size`: Some(52), added: 547, mode: `MaxEncodedLen`)
	// Fastest run: 23_315 ns. Recorded proof: 650 bytes.
	fn set_yield_model() -> Weight {
		Weight::from_parts(29_794_000, 1738).saturating_add(T::DbWeight::get().reads_writes(3, 2))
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
	// Fastest run: 203_776 ns. Recorded proof: 6743 bytes.
	fn settle_week() -> Weight {
		Weight::from_parts(250_897_000, 16263)
			.saturating_add(T::DbWeight::get().reads_writes(13, 6))
	}

	// Storage: `Rewards::State` (r:1 w:0)
	// Proof: `Rewards::State` (`max_values`: Some(1), `max_size`: Some(184), added: 679, mode: `MaxEncodedLen`)
	// Fastest run: 5_989 ns. Recorded proof: 332 bytes.
	fn idle_block() -> Weight {
		Weight::from_parts(9_264_000, 1669).saturating_add(T::DbWeight::get().reads_writes(1, 0))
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
	// Fastest run: 25_007 ns. Recorded proof: 996 bytes.
	fn observe_reap() -> Weight {
		Weight::from_parts(27_120_000, 3594).saturating_add(T::DbWeight::get().reads_writes(5, 1))
	}
}

/// The defaults.
impl WeightInfo for () {}
