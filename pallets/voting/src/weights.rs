//! Weights of `pallet_escrow_voting`, measured in the Wasm runtime.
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
	fn refund_delegations(n: u32) -> Weight {
		Weight::from_parts(40_000_000 + 70_000_000 * u64::from(n), 9000 + 2632 * u64::from(n))
			.saturating_add(
				RocksDbWeight::get().reads_writes(4 + 2 * u64::from(n), 1 + 2 * u64::from(n)),
			)
	}

	/// Provisional, until measured.
	fn prune_group() -> Weight {
		Weight::from_parts(20_000_000, 6000).saturating_add(RocksDbWeight::get().reads_writes(2, 1))
	}

	/// Provisional, until measured.
	fn prune_point() -> Weight {
		Weight::from_parts(20_000_000, 6000).saturating_add(RocksDbWeight::get().reads_writes(2, 1))
	}

	/// Provisional, until measured.
	fn visit_delegate() -> Weight {
		Weight::from_parts(40_000_000, 9000).saturating_add(RocksDbWeight::get().reads_writes(7, 1))
	}

	/// Provisional, until measured.
	fn start_sweep() -> Weight {
		Weight::from_parts(20_000_000, 9000).saturating_add(RocksDbWeight::get().reads_writes(5, 1))
	}

	/// Provisional, until measured.
	fn follow_nothing() -> Weight {
		Weight::from_parts(8_000_000, 3500).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// Provisional, until measured.
	fn follow() -> Weight {
		Weight::from_parts(90_000_000, 19000)
			.saturating_add(RocksDbWeight::get().reads_writes(11, 10))
	}

	/// Provisional, until measured.
	fn read_point() -> Weight {
		Weight::from_parts(10_000_000, 3700).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// Provisional, until measured.
	fn remove_delegate_vote() -> Weight {
		Weight::from_parts(150_000_000, 26866)
			.saturating_add(RocksDbWeight::get().reads_writes(6, 6))
	}

	/// Provisional, until measured.
	fn vote_as_delegate() -> Weight {
		Weight::from_parts(280_000_000, 26866)
			.saturating_add(RocksDbWeight::get().reads_writes(16, 6))
	}

	/// Provisional, until measured.
	fn undelegate() -> Weight {
		Weight::from_parts(150_000_000, 12000)
			.saturating_add(RocksDbWeight::get().reads_writes(11, 9))
	}

	/// Provisional, until measured.
	fn delegate() -> Weight {
		Weight::from_parts(300_000_000, 20000)
			.saturating_add(RocksDbWeight::get().reads_writes(18, 18))
	}

	/// Provisional, until measured.
	fn set_max_snapshot_age() -> Weight {
		Weight::from_parts(20_000_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(3, 1))
	}

	/// Provisional, until measured.
	fn wake_poll() -> Weight {
		Weight::from_parts(100_000_000, 26866)
			.saturating_add(RocksDbWeight::get().reads_writes(8, 4))
	}

	/// Provisional, until measured.
	fn undo_override() -> Weight {
		Weight::from_parts(30_000_000, 3600).saturating_add(RocksDbWeight::get().reads_writes(3, 2))
	}

	/// Provisional, until measured.
	fn override_delegate() -> Weight {
		Weight::from_parts(30_000_000, 3600).saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// Provisional, until measured.
	fn check_snapshot() -> Weight {
		Weight::from_parts(20_000_000, 9000).saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}

	/// The weight of the benchmark `vote`.
	fn vote() -> Weight;
	/// The weight of the benchmark `remove_vote`.
	fn remove_vote() -> Weight;
	/// The weight of the benchmark `clear_votes`.
	fn clear_votes(n: u32) -> Weight;
}

/// The measured weights, with the runtime's own price for storage.
pub struct SubstrateWeight<T>(PhantomData<T>);

impl<T: frame_system::Config> WeightInfo for SubstrateWeight<T> {
	fn refund_delegations(n: u32) -> Weight {
		Weight::from_parts(40_000_000 + 70_000_000 * u64::from(n), 9000 + 2632 * u64::from(n))
			.saturating_add(
				T::DbWeight::get().reads_writes(4 + 2 * u64::from(n), 1 + 2 * u64::from(n)),
			)
	}

	fn prune_group() -> Weight {
		Weight::from_parts(20_000_000, 6000).saturating_add(T::DbWeight::get().reads_writes(2, 1))
	}

	fn prune_point() -> Weight {
		Weight::from_parts(20_000_000, 6000).saturating_add(T::DbWeight::get().reads_writes(2, 1))
	}

	fn visit_delegate() -> Weight {
		Weight::from_parts(40_000_000, 9000).saturating_add(T::DbWeight::get().reads_writes(7, 1))
	}

	fn start_sweep() -> Weight {
		Weight::from_parts(20_000_000, 9000).saturating_add(T::DbWeight::get().reads_writes(5, 1))
	}

	fn follow_nothing() -> Weight {
		Weight::from_parts(8_000_000, 3500).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	fn follow() -> Weight {
		Weight::from_parts(90_000_000, 19000)
			.saturating_add(T::DbWeight::get().reads_writes(11, 10))
	}

	fn read_point() -> Weight {
		Weight::from_parts(10_000_000, 3700).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	fn remove_delegate_vote() -> Weight {
		Weight::from_parts(150_000_000, 26866).saturating_add(T::DbWeight::get().reads_writes(6, 6))
	}

	fn vote_as_delegate() -> Weight {
		Weight::from_parts(280_000_000, 26866)
			.saturating_add(T::DbWeight::get().reads_writes(16, 6))
	}

	fn undelegate() -> Weight {
		Weight::from_parts(150_000_000, 12000)
			.saturating_add(T::DbWeight::get().reads_writes(11, 9))
	}

	fn delegate() -> Weight {
		Weight::from_parts(300_000_000, 20000)
			.saturating_add(T::DbWeight::get().reads_writes(18, 18))
	}

	fn set_max_snapshot_age() -> Weight {
		Weight::from_parts(20_000_000, 1738).saturating_add(T::DbWeight::get().reads_writes(3, 1))
	}

	fn wake_poll() -> Weight {
		Weight::from_parts(100_000_000, 26866).saturating_add(T::DbWeight::get().reads_writes(8, 4))
	}

	fn undo_override() -> Weight {
		Weight::from_parts(30_000_000, 3600).saturating_add(T::DbWeight::get().reads_writes(3, 2))
	}

	fn override_delegate() -> Weight {
		Weight::from_parts(30_000_000, 3600).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	fn check_snapshot() -> Weight {
		Weight::from_parts(20_000_000, 9000).saturating_add(T::DbWeight::get().reads_writes(2, 0))
	}

	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `Referenda::ReferendumInfoFor` (r:1 w:1)
	// Proof: `Referenda::ReferendumInfoFor` (`max_values`: None, `max_size`: Some(390), added: 2865, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:0)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Votes` (r:1 w:1)
	// Proof: `EscrowVoting::Votes` (`max_values`: None, `max_size`: Some(93), added: 2568, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:2 w:2)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(157), added: 2632, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Agenda` (r:2 w:2)
	// Proof: `Scheduler::Agenda` (`max_values`: None, `max_size`: Some(10463), added: 12938, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Retries` (r:0 w:1)
	// Proof: `Scheduler::Retries` (`max_values`: None, `max_size`: Some(30), added: 2505, mode: `MaxEncodedLen`)
	// Fastest run: 170_714 ns. Recorded proof: 1441 bytes.
	fn vote() -> Weight {
		Weight::from_parts(274_409_000, 26866)
			.saturating_add(T::DbWeight::get().reads_writes(11, 8))
	}

	// Storage: `EscrowVoting::Votes` (r:1 w:1)
	// Proof: `EscrowVoting::Votes` (`max_values`: None, `max_size`: Some(93), added: 2568, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `Referenda::ReferendumInfoFor` (r:1 w:1)
	// Proof: `Referenda::ReferendumInfoFor` (`max_values`: None, `max_size`: Some(390), added: 2865, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(157), added: 2632, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Agenda` (r:2 w:2)
	// Proof: `Scheduler::Agenda` (`max_values`: None, `max_size`: Some(10463), added: 12938, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Retries` (r:0 w:1)
	// Proof: `Scheduler::Retries` (`max_values`: None, `max_size`: Some(30), added: 2505, mode: `MaxEncodedLen`)
	// Fastest run: 94_901 ns. Recorded proof: 989 bytes.
	fn remove_vote() -> Weight {
		Weight::from_parts(154_549_000, 26866).saturating_add(T::DbWeight::get().reads_writes(7, 7))
	}

	// Storage: `Referenda::ReferendumInfoFor` (r:1 w:0)
	// Proof: `Referenda::ReferendumInfoFor` (`max_values`: None, `max_size`: Some(390), added: 2865, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Votes` (r:257 w:256)
	// Proof: `EscrowVoting::Votes` (`max_values`: None, `max_size`: Some(93), added: 2568, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:256 w:256)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:256 w:256)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(157), added: 2632, mode: `MaxEncodedLen`)
	// `n` runs from 1 to 256.
	// Fastest run: 78_717 ns. Recorded proof: 250 + 245 n bytes.
	fn clear_votes(n: u32) -> Weight {
		Weight::from_parts(108_141_000, 3855)
			.saturating_add(T::DbWeight::get().reads_writes(2, 0))
			.saturating_add(Weight::from_parts(85_219_880, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2632).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().reads(3).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().writes(3).saturating_mul(n.into()))
	}
}

/// The measured weights, with RocksDB's price for storage.
impl WeightInfo for () {
	fn vote() -> Weight {
		Weight::from_parts(274_409_000, 26866)
			.saturating_add(RocksDbWeight::get().reads_writes(11, 8))
	}

	fn remove_vote() -> Weight {
		Weight::from_parts(154_549_000, 26866)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 7))
	}

	fn clear_votes(n: u32) -> Weight {
		Weight::from_parts(108_141_000, 3855)
			.saturating_add(RocksDbWeight::get().reads_writes(2, 0))
			.saturating_add(Weight::from_parts(85_219_880, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2632).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().reads(3).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().writes(3).saturating_mul(n.into()))
	}
}
