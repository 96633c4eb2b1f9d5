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
///
/// Each defaults to the measured weight with RocksDB's price for storage, so that weights generated
/// for an earlier release still compile.
pub trait WeightInfo {
	/// UNMEASURED
	fn set_support_floor() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
			.saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}
	/// UNMEASURED
	fn keep_remains() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
			.saturating_add(RocksDbWeight::get().reads_writes(6, 3))
	}
	/// The weight of the benchmark `vote`.
	fn vote() -> Weight {
		Weight::from_parts(296_240_000, 26866)
			.saturating_add(RocksDbWeight::get().reads_writes(13, 8))
	}

	/// The weight of the benchmark `remove_vote`.
	fn remove_vote() -> Weight {
		Weight::from_parts(162_261_000, 26866)
			.saturating_add(RocksDbWeight::get().reads_writes(8, 7))
	}

	/// The weight of the benchmark `clear_votes`.
	fn clear_votes(n: u32) -> Weight {
		Weight::from_parts(563_838_216, 3855)
			.saturating_add(RocksDbWeight::get().reads_writes(3, 0))
			.saturating_add(Weight::from_parts(81_390_610, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2650).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().reads(4).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().writes(3).saturating_mul(n.into()))
	}

	/// The weight of the benchmark `check_snapshot`.
	fn check_snapshot() -> Weight {
		Weight::from_parts(28_102_000, 9691).saturating_add(RocksDbWeight::get().reads_writes(4, 0))
	}

	/// The weight of the benchmark `override_delegate`.
	fn override_delegate() -> Weight {
		Weight::from_parts(21_793_000, 3590).saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// The weight of the benchmark `undo_override`.
	fn undo_override() -> Weight {
		Weight::from_parts(25_709_000, 3590).saturating_add(RocksDbWeight::get().reads_writes(3, 2))
	}

	/// The weight of the benchmark `wake_poll`.
	fn wake_poll() -> Weight {
		Weight::from_parts(62_973_000, 26866)
			.saturating_add(RocksDbWeight::get().reads_writes(8, 4))
	}

	/// The weight of the benchmark `set_max_snapshot_age`.
	fn set_max_snapshot_age() -> Weight {
		Weight::from_parts(35_082_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(3, 1))
	}

	/// The weight of the benchmark `delegate`.
	fn delegate() -> Weight {
		Weight::from_parts(645_501_000, 38662)
			.saturating_add(RocksDbWeight::get().reads_writes(17, 17))
	}

	/// The weight of the benchmark `undelegate`.
	fn undelegate() -> Weight {
		Weight::from_parts(288_790_000, 19826)
			.saturating_add(RocksDbWeight::get().reads_writes(11, 9))
	}

	/// The weight of the benchmark `vote_as_delegate`.
	fn vote_as_delegate() -> Weight {
		Weight::from_parts(221_820_000, 26866)
			.saturating_add(RocksDbWeight::get().reads_writes(13, 6))
	}

	/// The weight of the benchmark `remove_delegate_vote`.
	fn remove_delegate_vote() -> Weight {
		Weight::from_parts(129_503_000, 26866)
			.saturating_add(RocksDbWeight::get().reads_writes(6, 6))
	}

	/// The weight of the benchmark `read_point`.
	fn read_point() -> Weight {
		Weight::from_parts(11_137_000, 3657).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// The weight of the benchmark `refund_delegations`.
	fn refund_delegations(n: u32) -> Weight {
		Weight::from_parts(8_617_026, 9691)
			.saturating_add(RocksDbWeight::get().reads_writes(4, 1))
			.saturating_add(Weight::from_parts(48_239_424, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2650).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().reads(2).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().writes(2).saturating_mul(n.into()))
	}

	/// The weight of the benchmark `follow`.
	fn follow() -> Weight {
		Weight::from_parts(161_991_000, 29244)
			.saturating_add(RocksDbWeight::get().reads_writes(9, 8))
	}

	/// The weight of the benchmark `follow_nothing`.
	fn follow_nothing() -> Weight {
		Weight::from_parts(5_227_000, 3513).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// The weight of the benchmark `start_sweep`.
	fn start_sweep() -> Weight {
		Weight::from_parts(26_128_000, 9514).saturating_add(RocksDbWeight::get().reads_writes(4, 1))
	}

	/// The weight of the benchmark `visit_delegate`.
	fn visit_delegate() -> Weight {
		Weight::from_parts(91_416_000, 18038)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 2))
	}

	/// The weight of the benchmark `prune_point`.
	fn prune_point() -> Weight {
		Weight::from_parts(12_538_000, 3657).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `prune_group`.
	fn prune_group() -> Weight {
		Weight::from_parts(27_141_000, 10408)
			.saturating_add(RocksDbWeight::get().reads_writes(2, 1))
	}
}

/// The measured weights, with the runtime's own price for storage.
pub struct SubstrateWeight<T>(PhantomData<T>);

impl<T: frame_system::Config> WeightInfo for SubstrateWeight<T> {
	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `Referenda::ReferendumInfoFor` (r:1 w:1)
	// Proof: `Referenda::ReferendumInfoFor` (`max_values`: None, `max_size`: Some(390), added: 2865, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::SnapshotLimit` (r:1 w:0)
	// Proof: `EscrowVoting::SnapshotLimit` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Pages` (r:1 w:0)
	// Proof: `VoteEscrow::Pages` (`max_values`: None, `max_size`: Some(1125), added: 3600, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Records` (r:1 w:0)
	// Proof: `EscrowVoting::Records` (`max_values`: None, `max_size`: Some(6226), added: 8701, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Votes` (r:1 w:1)
	// Proof: `EscrowVoting::Votes` (`max_values`: None, `max_size`: Some(93), added: 2568, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:2 w:2)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(175), added: 2650, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Agenda` (r:2 w:2)
	// Proof: `Scheduler::Agenda` (`max_values`: None, `max_size`: Some(10463), added: 12938, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Retries` (r:0 w:1)
	// Proof: `Scheduler::Retries` (`max_values`: None, `max_size`: Some(30), added: 2505, mode: `MaxEncodedLen`)
	// Fastest run: 211_555 ns. Recorded proof: 1478 bytes.
	fn vote() -> Weight {
		Weight::from_parts(296_240_000, 26866)
			.saturating_add(T::DbWeight::get().reads_writes(13, 8))
	}

	// Storage: `EscrowVoting::Votes` (r:1 w:1)
	// Proof: `EscrowVoting::Votes` (`max_values`: None, `max_size`: Some(93), added: 2568, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `Referenda::ReferendumInfoFor` (r:1 w:1)
	// Proof: `Referenda::ReferendumInfoFor` (`max_values`: None, `max_size`: Some(390), added: 2865, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Overrides` (r:1 w:0)
	// Proof: `EscrowVoting::Overrides` (`max_values`: None, `max_size`: Some(52), added: 2527, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(175), added: 2650, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Agenda` (r:2 w:2)
	// Proof: `Scheduler::Agenda` (`max_values`: None, `max_size`: Some(10463), added: 12938, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Retries` (r:0 w:1)
	// Proof: `Scheduler::Retries` (`max_values`: None, `max_size`: Some(30), added: 2505, mode: `MaxEncodedLen`)
	// Fastest run: 122_372 ns. Recorded proof: 1026 bytes.
	fn remove_vote() -> Weight {
		Weight::from_parts(162_261_000, 26866).saturating_add(T::DbWeight::get().reads_writes(8, 7))
	}

	// Storage: `Referenda::ReferendumInfoFor` (r:1 w:0)
	// Proof: `Referenda::ReferendumInfoFor` (`max_values`: None, `max_size`: Some(390), added: 2865, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Votes` (r:257 w:256)
	// Proof: `EscrowVoting::Votes` (`max_values`: None, `max_size`: Some(93), added: 2568, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Overrides` (r:256 w:0)
	// Proof: `EscrowVoting::Overrides` (`max_values`: None, `max_size`: Some(52), added: 2527, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:256 w:256)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:256 w:256)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(175), added: 2650, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateVotes` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateVotes` (`max_values`: None, `max_size`: Some(125), added: 2600, mode: `MaxEncodedLen`)
	// `n` runs from 1 to 256.
	// Fastest run: 122_252 ns. Recorded proof: 287 + 245 n bytes.
	fn clear_votes(n: u32) -> Weight {
		Weight::from_parts(563_838_216, 3855)
			.saturating_add(T::DbWeight::get().reads_writes(3, 0))
			.saturating_add(Weight::from_parts(81_390_610, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2650).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().reads(4).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().writes(3).saturating_mul(n.into()))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::SnapshotLimit` (r:1 w:0)
	// Proof: `EscrowVoting::SnapshotLimit` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Records` (r:1 w:0)
	// Proof: `EscrowVoting::Records` (`max_values`: None, `max_size`: Some(6226), added: 8701, mode: `MaxEncodedLen`)
	// Fastest run: 23_685 ns. Recorded proof: 6992 bytes.
	fn check_snapshot() -> Weight {
		Weight::from_parts(28_102_000, 9691).saturating_add(T::DbWeight::get().reads_writes(4, 0))
	}

	// Storage: `EscrowVoting::Overridden` (r:1 w:1)
	// Proof: `EscrowVoting::Overridden` (`max_values`: None, `max_size`: Some(68), added: 2543, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateVotes` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateVotes` (`max_values`: None, `max_size`: Some(125), added: 2600, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Overrides` (r:0 w:1)
	// Proof: `EscrowVoting::Overrides` (`max_values`: None, `max_size`: Some(52), added: 2527, mode: `MaxEncodedLen`)
	// Fastest run: 18_898 ns. Recorded proof: 411 bytes.
	fn override_delegate() -> Weight {
		Weight::from_parts(21_793_000, 3590).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `EscrowVoting::Overrides` (r:1 w:1)
	// Proof: `EscrowVoting::Overrides` (`max_values`: None, `max_size`: Some(52), added: 2527, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Overridden` (r:1 w:1)
	// Proof: `EscrowVoting::Overridden` (`max_values`: None, `max_size`: Some(68), added: 2543, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateVotes` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateVotes` (`max_values`: None, `max_size`: Some(125), added: 2600, mode: `MaxEncodedLen`)
	// Fastest run: 22_734 ns. Recorded proof: 570 bytes.
	fn undo_override() -> Weight {
		Weight::from_parts(25_709_000, 3590).saturating_add(T::DbWeight::get().reads_writes(3, 2))
	}

	// Storage: `Referenda::ReferendumInfoFor` (r:1 w:1)
	// Proof: `Referenda::ReferendumInfoFor` (`max_values`: None, `max_size`: Some(390), added: 2865, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::SnapshotLimit` (r:1 w:0)
	// Proof: `EscrowVoting::SnapshotLimit` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Votes` (r:1 w:0)
	// Proof: `EscrowVoting::Votes` (`max_values`: None, `max_size`: Some(93), added: 2568, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateVotes` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateVotes` (`max_values`: None, `max_size`: Some(125), added: 2600, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Agenda` (r:2 w:2)
	// Proof: `Scheduler::Agenda` (`max_values`: None, `max_size`: Some(10463), added: 12938, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Retries` (r:0 w:1)
	// Proof: `Scheduler::Retries` (`max_values`: None, `max_size`: Some(30), added: 2505, mode: `MaxEncodedLen`)
	// Fastest run: 56_504 ns. Recorded proof: 872 bytes.
	fn wake_poll() -> Weight {
		Weight::from_parts(62_973_000, 26866).saturating_add(T::DbWeight::get().reads_writes(8, 4))
	}

	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::SnapshotLimit` (r:1 w:1)
	// Proof: `EscrowVoting::SnapshotLimit` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Fastest run: 24_937 ns. Recorded proof: 469 bytes.
	fn set_max_snapshot_age() -> Weight {
		Weight::from_parts(35_082_000, 1738).saturating_add(T::DbWeight::get().reads_writes(3, 1))
	}

	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateOf` (r:1 w:1)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Heads` (r:2 w:2)
	// Proof: `EscrowVoting::Heads` (`max_values`: None, `max_size`: Some(6049), added: 8524, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Groups` (r:8 w:8)
	// Proof: `EscrowVoting::Groups` (`max_values`: None, `max_size`: Some(2234), added: 4709, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Records` (r:1 w:1)
	// Proof: `EscrowVoting::Records` (`max_values`: None, `max_size`: Some(6226), added: 8701, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(175), added: 2650, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Points` (r:0 w:2)
	// Proof: `EscrowVoting::Points` (`max_values`: None, `max_size`: Some(192), added: 2667, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Delegators` (r:0 w:2)
	// Proof: `EscrowVoting::Delegators` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// Fastest run: 574_525 ns. Recorded proof: 29908 bytes.
	fn delegate() -> Weight {
		Weight::from_parts(645_501_000, 38662)
			.saturating_add(T::DbWeight::get().reads_writes(17, 17))
	}

	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateOf` (r:1 w:1)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Heads` (r:1 w:1)
	// Proof: `EscrowVoting::Heads` (`max_values`: None, `max_size`: Some(6049), added: 8524, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Groups` (r:4 w:4)
	// Proof: `EscrowVoting::Groups` (`max_values`: None, `max_size`: Some(2234), added: 4709, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Records` (r:1 w:1)
	// Proof: `EscrowVoting::Records` (`max_values`: None, `max_size`: Some(6226), added: 8701, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Points` (r:0 w:1)
	// Proof: `EscrowVoting::Points` (`max_values`: None, `max_size`: Some(192), added: 2667, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Delegators` (r:0 w:1)
	// Proof: `EscrowVoting::Delegators` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// Fastest run: 187_629 ns. Recorded proof: 18310 bytes.
	fn undelegate() -> Weight {
		Weight::from_parts(288_790_000, 19826)
			.saturating_add(T::DbWeight::get().reads_writes(11, 9))
	}

	// Storage: `Referenda::ReferendumInfoFor` (r:1 w:1)
	// Proof: `Referenda::ReferendumInfoFor` (`max_values`: None, `max_size`: Some(390), added: 2865, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::SnapshotLimit` (r:1 w:0)
	// Proof: `EscrowVoting::SnapshotLimit` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Heads` (r:1 w:0)
	// Proof: `EscrowVoting::Heads` (`max_values`: None, `max_size`: Some(6049), added: 8524, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Pruning` (r:1 w:0)
	// Proof: `EscrowVoting::Pruning` (`max_values`: Some(1), `max_size`: Some(41), added: 536, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Groups` (r:2 w:0)
	// Proof: `EscrowVoting::Groups` (`max_values`: None, `max_size`: Some(2234), added: 4709, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateVotes` (r:1 w:1)
	// Proof: `EscrowVoting::DelegateVotes` (`max_values`: None, `max_size`: Some(125), added: 2600, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Overridden` (r:1 w:0)
	// Proof: `EscrowVoting::Overridden` (`max_values`: None, `max_size`: Some(68), added: 2543, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(175), added: 2650, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Agenda` (r:2 w:2)
	// Proof: `Scheduler::Agenda` (`max_values`: None, `max_size`: Some(10463), added: 12938, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Retries` (r:0 w:1)
	// Proof: `Scheduler::Retries` (`max_values`: None, `max_size`: Some(30), added: 2505, mode: `MaxEncodedLen`)
	// Fastest run: 204_845 ns. Recorded proof: 7513 bytes.
	fn vote_as_delegate() -> Weight {
		Weight::from_parts(221_820_000, 26866)
			.saturating_add(T::DbWeight::get().reads_writes(13, 6))
	}

	// Storage: `EscrowVoting::DelegateVotes` (r:1 w:1)
	// Proof: `EscrowVoting::DelegateVotes` (`max_values`: None, `max_size`: Some(125), added: 2600, mode: `MaxEncodedLen`)
	// Storage: `Referenda::ReferendumInfoFor` (r:1 w:1)
	// Proof: `Referenda::ReferendumInfoFor` (`max_values`: None, `max_size`: Some(390), added: 2865, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Overridden` (r:1 w:0)
	// Proof: `EscrowVoting::Overridden` (`max_values`: None, `max_size`: Some(68), added: 2543, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(175), added: 2650, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Agenda` (r:2 w:2)
	// Proof: `Scheduler::Agenda` (`max_values`: None, `max_size`: Some(10463), added: 12938, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Retries` (r:0 w:1)
	// Proof: `Scheduler::Retries` (`max_values`: None, `max_size`: Some(30), added: 2505, mode: `MaxEncodedLen`)
	// Fastest run: 113_259 ns. Recorded proof: 794 bytes.
	fn remove_delegate_vote() -> Weight {
		Weight::from_parts(129_503_000, 26866).saturating_add(T::DbWeight::get().reads_writes(6, 6))
	}

	// Storage: `EscrowVoting::Points` (r:1 w:0)
	// Proof: `EscrowVoting::Points` (`max_values`: None, `max_size`: Some(192), added: 2667, mode: `MaxEncodedLen`)
	// Fastest run: 9_615 ns. Recorded proof: 396 bytes.
	fn read_point() -> Weight {
		Weight::from_parts(11_137_000, 3657).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Records` (r:1 w:1)
	// Proof: `EscrowVoting::Records` (`max_values`: None, `max_size`: Some(6226), added: 8701, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:64 w:64)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:64 w:64)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(175), added: 2650, mode: `MaxEncodedLen`)
	// `n` runs from 0 to 64.
	// Fastest run: 13_741 ns. Recorded proof: 705 + 256 n bytes.
	fn refund_delegations(n: u32) -> Weight {
		Weight::from_parts(8_617_026, 9691)
			.saturating_add(T::DbWeight::get().reads_writes(4, 1))
			.saturating_add(Weight::from_parts(48_239_424, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2650).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().reads(2).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().writes(2).saturating_mul(n.into()))
	}

	// Storage: `EscrowVoting::DelegateOf` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Heads` (r:1 w:1)
	// Proof: `EscrowVoting::Heads` (`max_values`: None, `max_size`: Some(6049), added: 8524, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Groups` (r:6 w:6)
	// Proof: `EscrowVoting::Groups` (`max_values`: None, `max_size`: Some(2234), added: 4709, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Points` (r:0 w:1)
	// Proof: `EscrowVoting::Points` (`max_values`: None, `max_size`: Some(192), added: 2667, mode: `MaxEncodedLen`)
	// Fastest run: 153_028 ns. Recorded proof: 16616 bytes.
	fn follow() -> Weight {
		Weight::from_parts(161_991_000, 29244).saturating_add(T::DbWeight::get().reads_writes(9, 8))
	}

	// Storage: `EscrowVoting::DelegateOf` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Fastest run: 4_757 ns. Recorded proof: 42 bytes.
	fn follow_nothing() -> Weight {
		Weight::from_parts(5_227_000, 3513).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Pruning` (r:1 w:1)
	// Proof: `EscrowVoting::Pruning` (`max_values`: Some(1), `max_size`: Some(41), added: 536, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Heads` (r:1 w:0)
	// Proof: `EscrowVoting::Heads` (`max_values`: None, `max_size`: Some(6049), added: 8524, mode: `MaxEncodedLen`)
	// Fastest run: 21_632 ns. Recorded proof: 783 bytes.
	fn start_sweep() -> Weight {
		Weight::from_parts(26_128_000, 9514).saturating_add(T::DbWeight::get().reads_writes(4, 1))
	}

	// Storage: `EscrowVoting::Heads` (r:2 w:1)
	// Proof: `EscrowVoting::Heads` (`max_values`: None, `max_size`: Some(6049), added: 8524, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Points` (r:2 w:1)
	// Proof: `EscrowVoting::Points` (`max_values`: None, `max_size`: Some(192), added: 2667, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Groups` (r:1 w:0)
	// Proof: `EscrowVoting::Groups` (`max_values`: None, `max_size`: Some(2234), added: 4709, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Delegators` (r:1 w:0)
	// Proof: `EscrowVoting::Delegators` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// Fastest run: 85_217 ns. Recorded proof: 4271 bytes.
	fn visit_delegate() -> Weight {
		Weight::from_parts(91_416_000, 18038).saturating_add(T::DbWeight::get().reads_writes(7, 2))
	}

	// Storage: `EscrowVoting::Points` (r:1 w:1)
	// Proof: `EscrowVoting::Points` (`max_values`: None, `max_size`: Some(192), added: 2667, mode: `MaxEncodedLen`)
	// Fastest run: 10_336 ns. Recorded proof: 396 bytes.
	fn prune_point() -> Weight {
		Weight::from_parts(12_538_000, 3657).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `EscrowVoting::Groups` (r:2 w:1)
	// Proof: `EscrowVoting::Groups` (`max_values`: None, `max_size`: Some(2234), added: 4709, mode: `MaxEncodedLen`)
	// Fastest run: 22_533 ns. Recorded proof: 2549 bytes.
	fn prune_group() -> Weight {
		Weight::from_parts(27_141_000, 10408).saturating_add(T::DbWeight::get().reads_writes(2, 1))
	}
}

/// The defaults.
impl WeightInfo for () {}
