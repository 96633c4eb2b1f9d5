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
	/// The weight of the benchmark `vote`.
	fn vote() -> Weight {
		Weight::from_parts(276_865_000, 9691)
			.saturating_add(RocksDbWeight::get().reads_writes(15, 8))
	}

	/// The weight of the benchmark `remove_vote`.
	fn remove_vote() -> Weight {
		Weight::from_parts(208_202_000, 6030)
			.saturating_add(RocksDbWeight::get().reads_writes(13, 7))
	}

	/// The weight of the benchmark `clear_votes`.
	fn clear_votes(n: u32) -> Weight {
		Weight::from_parts(108_814_000, 3855)
			.saturating_add(RocksDbWeight::get().reads_writes(3, 0))
			.saturating_add(Weight::from_parts(83_848_653, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2686).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().reads(4).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().writes(3).saturating_mul(n.into()))
	}

	/// The weight of the benchmark `check_snapshot`.
	fn check_snapshot() -> Weight {
		Weight::from_parts(40_771_000, 9691).saturating_add(RocksDbWeight::get().reads_writes(4, 0))
	}

	/// The weight of the benchmark `override_delegate`.
	fn override_delegate() -> Weight {
		Weight::from_parts(27_982_000, 3590).saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// The weight of the benchmark `undo_override`.
	fn undo_override() -> Weight {
		Weight::from_parts(36_795_000, 3590).saturating_add(RocksDbWeight::get().reads_writes(3, 2))
	}

	/// The weight of the benchmark `wake_poll`.
	fn wake_poll() -> Weight {
		Weight::from_parts(99_670_000, 6030)
			.saturating_add(RocksDbWeight::get().reads_writes(10, 4))
	}

	/// The weight of the benchmark `set_max_snapshot_age`.
	fn set_max_snapshot_age() -> Weight {
		Weight::from_parts(32_008_000, 1738).saturating_add(RocksDbWeight::get().reads_writes(3, 1))
	}

	/// The weight of the benchmark `set_support_floor`.
	fn set_support_floor() -> Weight {
		Weight::from_parts(13_821_000, 1501).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `delegate`.
	fn delegate() -> Weight {
		Weight::from_parts(513_801_000, 38662)
			.saturating_add(RocksDbWeight::get().reads_writes(17, 17))
	}

	/// The weight of the benchmark `undelegate`.
	fn undelegate() -> Weight {
		Weight::from_parts(251_868_000, 19826)
			.saturating_add(RocksDbWeight::get().reads_writes(11, 9))
	}

	/// The weight of the benchmark `vote_as_delegate`.
	fn vote_as_delegate() -> Weight {
		Weight::from_parts(280_801_000, 10408)
			.saturating_add(RocksDbWeight::get().reads_writes(15, 6))
	}

	/// The weight of the benchmark `remove_delegate_vote`.
	fn remove_delegate_vote() -> Weight {
		Weight::from_parts(205_578_000, 6030)
			.saturating_add(RocksDbWeight::get().reads_writes(11, 6))
	}

	/// The weight of the benchmark `read_point`.
	fn read_point() -> Weight {
		Weight::from_parts(14_001_000, 3657).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// The weight of the benchmark `refund_delegations`.
	fn refund_delegations(n: u32) -> Weight {
		Weight::from_parts(27_331_554, 9691)
			.saturating_add(RocksDbWeight::get().reads_writes(4, 1))
			.saturating_add(Weight::from_parts(49_756_525, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2686).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().reads(2).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().writes(2).saturating_mul(n.into()))
	}

	/// The weight of the benchmark `keep_remains`.
	fn keep_remains() -> Weight {
		Weight::from_parts(121_072_000, 9691)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 3))
	}

	/// The weight of the benchmark `follow`.
	fn follow() -> Weight {
		Weight::from_parts(172_819_000, 29244)
			.saturating_add(RocksDbWeight::get().reads_writes(9, 8))
	}

	/// The weight of the benchmark `unfollow`.
	fn unfollow() -> Weight {
		Weight::from_parts(205_308_000, 19826)
			.saturating_add(RocksDbWeight::get().reads_writes(8, 9))
	}

	/// The weight of the benchmark `follow_nothing`.
	fn follow_nothing() -> Weight {
		Weight::from_parts(7_271_000, 3513).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// The weight of the benchmark `start_sweep`.
	fn start_sweep() -> Weight {
		Weight::from_parts(33_400_000, 9514).saturating_add(RocksDbWeight::get().reads_writes(4, 1))
	}

	/// The weight of the benchmark `visit_delegate`.
	fn visit_delegate() -> Weight {
		Weight::from_parts(115_924_000, 18038)
			.saturating_add(RocksDbWeight::get().reads_writes(9, 4))
	}

	/// The weight of the benchmark `prune_point`.
	fn prune_point() -> Weight {
		Weight::from_parts(12_079_000, 3657).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `prune_group`.
	fn prune_group() -> Weight {
		Weight::from_parts(26_259_000, 10408)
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
	// Storage: `EscrowVoting::SnapshotLimit` (r:1 w:0)
	// Proof: `EscrowVoting::SnapshotLimit` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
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
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Watched` (r:1 w:1)
	// Proof: `PollKeeper::Watched` (`max_values`: None, `max_size`: Some(50), added: 2525, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Chores` (r:2 w:2)
	// Proof: `PollKeeper::Chores` (`max_values`: None, `max_size`: Some(45), added: 2520, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::SupportFloor` (r:1 w:0)
	// Proof: `EscrowVoting::SupportFloor` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Fastest run: 192_379 ns. Recorded proof: 1603 bytes.
	fn vote() -> Weight {
		Weight::from_parts(276_865_000, 9691).saturating_add(T::DbWeight::get().reads_writes(15, 8))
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
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Watched` (r:1 w:1)
	// Proof: `PollKeeper::Watched` (`max_values`: None, `max_size`: Some(50), added: 2525, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Chores` (r:2 w:2)
	// Proof: `PollKeeper::Chores` (`max_values`: None, `max_size`: Some(45), added: 2520, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::SnapshotLimit` (r:1 w:0)
	// Proof: `EscrowVoting::SnapshotLimit` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::SupportFloor` (r:1 w:0)
	// Proof: `EscrowVoting::SupportFloor` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Fastest run: 142_264 ns. Recorded proof: 1430 bytes.
	fn remove_vote() -> Weight {
		Weight::from_parts(208_202_000, 6030).saturating_add(T::DbWeight::get().reads_writes(13, 7))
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
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateVotes` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateVotes` (`max_values`: None, `max_size`: Some(125), added: 2600, mode: `MaxEncodedLen`)
	// `n` runs from 1 to 256.
	// Fastest run: 91_457 ns. Recorded proof: 356 + 245 n bytes.
	fn clear_votes(n: u32) -> Weight {
		Weight::from_parts(108_814_000, 3855)
			.saturating_add(T::DbWeight::get().reads_writes(3, 0))
			.saturating_add(Weight::from_parts(83_848_653, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2686).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().reads(4).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().writes(3).saturating_mul(n.into()))
	}

	// Storage: `EscrowVoting::SnapshotLimit` (r:1 w:0)
	// Proof: `EscrowVoting::SnapshotLimit` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Records` (r:1 w:0)
	// Proof: `EscrowVoting::Records` (`max_values`: None, `max_size`: Some(6226), added: 8701, mode: `MaxEncodedLen`)
	// Fastest run: 33_770 ns. Recorded proof: 7062 bytes.
	fn check_snapshot() -> Weight {
		Weight::from_parts(40_771_000, 9691).saturating_add(T::DbWeight::get().reads_writes(4, 0))
	}

	// Storage: `EscrowVoting::Overridden` (r:1 w:1)
	// Proof: `EscrowVoting::Overridden` (`max_values`: None, `max_size`: Some(68), added: 2543, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateVotes` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateVotes` (`max_values`: None, `max_size`: Some(125), added: 2600, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Overrides` (r:0 w:1)
	// Proof: `EscrowVoting::Overrides` (`max_values`: None, `max_size`: Some(52), added: 2527, mode: `MaxEncodedLen`)
	// Fastest run: 22_334 ns. Recorded proof: 479 bytes.
	fn override_delegate() -> Weight {
		Weight::from_parts(27_982_000, 3590).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `EscrowVoting::Overrides` (r:1 w:1)
	// Proof: `EscrowVoting::Overrides` (`max_values`: None, `max_size`: Some(52), added: 2527, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Overridden` (r:1 w:1)
	// Proof: `EscrowVoting::Overridden` (`max_values`: None, `max_size`: Some(68), added: 2543, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateVotes` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateVotes` (`max_values`: None, `max_size`: Some(125), added: 2600, mode: `MaxEncodedLen`)
	// Fastest run: 28_863 ns. Recorded proof: 638 bytes.
	fn undo_override() -> Weight {
		Weight::from_parts(36_795_000, 3590).saturating_add(T::DbWeight::get().reads_writes(3, 2))
	}

	// Storage: `Referenda::ReferendumInfoFor` (r:1 w:1)
	// Proof: `Referenda::ReferendumInfoFor` (`max_values`: None, `max_size`: Some(390), added: 2865, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::SnapshotLimit` (r:1 w:0)
	// Proof: `EscrowVoting::SnapshotLimit` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Votes` (r:1 w:0)
	// Proof: `EscrowVoting::Votes` (`max_values`: None, `max_size`: Some(93), added: 2568, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::DelegateVotes` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateVotes` (`max_values`: None, `max_size`: Some(125), added: 2600, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Watched` (r:1 w:1)
	// Proof: `PollKeeper::Watched` (`max_values`: None, `max_size`: Some(50), added: 2525, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Chores` (r:2 w:2)
	// Proof: `PollKeeper::Chores` (`max_values`: None, `max_size`: Some(45), added: 2520, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::SupportFloor` (r:1 w:0)
	// Proof: `EscrowVoting::SupportFloor` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Fastest run: 84_727 ns. Recorded proof: 994 bytes.
	fn wake_poll() -> Weight {
		Weight::from_parts(99_670_000, 6030).saturating_add(T::DbWeight::get().reads_writes(10, 4))
	}

	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::SnapshotLimit` (r:1 w:1)
	// Proof: `EscrowVoting::SnapshotLimit` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Fastest run: 22_664 ns. Recorded proof: 541 bytes.
	fn set_max_snapshot_age() -> Weight {
		Weight::from_parts(32_008_000, 1738).saturating_add(T::DbWeight::get().reads_writes(3, 1))
	}

	// Storage: `EscrowVoting::SupportFloor` (r:1 w:1)
	// Proof: `EscrowVoting::SupportFloor` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Fastest run: 11_628 ns. Recorded proof: 116 bytes.
	fn set_support_floor() -> Weight {
		Weight::from_parts(13_821_000, 1501).saturating_add(T::DbWeight::get().reads_writes(1, 1))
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
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Points` (r:0 w:2)
	// Proof: `EscrowVoting::Points` (`max_values`: None, `max_size`: Some(192), added: 2667, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Delegators` (r:0 w:2)
	// Proof: `EscrowVoting::Delegators` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// Fastest run: 391_578 ns. Recorded proof: 29978 bytes.
	fn delegate() -> Weight {
		Weight::from_parts(513_801_000, 38662)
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
	// Fastest run: 195_103 ns. Recorded proof: 18380 bytes.
	fn undelegate() -> Weight {
		Weight::from_parts(251_868_000, 19826)
			.saturating_add(T::DbWeight::get().reads_writes(11, 9))
	}

	// Storage: `Referenda::ReferendumInfoFor` (r:1 w:1)
	// Proof: `Referenda::ReferendumInfoFor` (`max_values`: None, `max_size`: Some(390), added: 2865, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::SnapshotLimit` (r:1 w:0)
	// Proof: `EscrowVoting::SnapshotLimit` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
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
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Watched` (r:1 w:1)
	// Proof: `PollKeeper::Watched` (`max_values`: None, `max_size`: Some(50), added: 2525, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Chores` (r:2 w:2)
	// Proof: `PollKeeper::Chores` (`max_values`: None, `max_size`: Some(45), added: 2520, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::SupportFloor` (r:1 w:0)
	// Proof: `EscrowVoting::SupportFloor` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Fastest run: 233_580 ns. Recorded proof: 7634 bytes.
	fn vote_as_delegate() -> Weight {
		Weight::from_parts(280_801_000, 10408)
			.saturating_add(T::DbWeight::get().reads_writes(15, 6))
	}

	// Storage: `EscrowVoting::DelegateVotes` (r:1 w:1)
	// Proof: `EscrowVoting::DelegateVotes` (`max_values`: None, `max_size`: Some(125), added: 2600, mode: `MaxEncodedLen`)
	// Storage: `Referenda::ReferendumInfoFor` (r:1 w:1)
	// Proof: `Referenda::ReferendumInfoFor` (`max_values`: None, `max_size`: Some(390), added: 2865, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Overridden` (r:1 w:0)
	// Proof: `EscrowVoting::Overridden` (`max_values`: None, `max_size`: Some(68), added: 2543, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Watched` (r:1 w:1)
	// Proof: `PollKeeper::Watched` (`max_values`: None, `max_size`: Some(50), added: 2525, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Chores` (r:2 w:2)
	// Proof: `PollKeeper::Chores` (`max_values`: None, `max_size`: Some(45), added: 2520, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::SnapshotLimit` (r:1 w:0)
	// Proof: `EscrowVoting::SnapshotLimit` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::SupportFloor` (r:1 w:0)
	// Proof: `EscrowVoting::SupportFloor` (`max_values`: Some(1), `max_size`: Some(16), added: 511, mode: `MaxEncodedLen`)
	// Fastest run: 158_107 ns. Recorded proof: 1486 bytes.
	fn remove_delegate_vote() -> Weight {
		Weight::from_parts(205_578_000, 6030).saturating_add(T::DbWeight::get().reads_writes(11, 6))
	}

	// Storage: `EscrowVoting::Points` (r:1 w:0)
	// Proof: `EscrowVoting::Points` (`max_values`: None, `max_size`: Some(192), added: 2667, mode: `MaxEncodedLen`)
	// Fastest run: 11_267 ns. Recorded proof: 430 bytes.
	fn read_point() -> Weight {
		Weight::from_parts(14_001_000, 3657).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Records` (r:1 w:1)
	// Proof: `EscrowVoting::Records` (`max_values`: None, `max_size`: Some(6226), added: 8701, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:64 w:64)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:64 w:64)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Remains` (r:1 w:0)
	// Proof: `EscrowVoting::Remains` (`max_values`: None, `max_size`: Some(113), added: 2588, mode: `MaxEncodedLen`)
	// `n` runs from 0 to 64.
	// Fastest run: 18_168 ns. Recorded proof: 659 + 256 n bytes.
	fn refund_delegations(n: u32) -> Weight {
		Weight::from_parts(27_331_554, 9691)
			.saturating_add(T::DbWeight::get().reads_writes(4, 1))
			.saturating_add(Weight::from_parts(49_756_525, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2686).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().reads(2).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().writes(2).saturating_mul(n.into()))
	}

	// Storage: `EscrowVoting::Records` (r:1 w:0)
	// Proof: `EscrowVoting::Records` (`max_values`: None, `max_size`: Some(6226), added: 8701, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Balances::Holds` (r:1 w:1)
	// Proof: `Balances::Holds` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Remains` (r:1 w:1)
	// Proof: `EscrowVoting::Remains` (`max_values`: None, `max_size`: Some(113), added: 2588, mode: `MaxEncodedLen`)
	// Fastest run: 104_247 ns. Recorded proof: 7904 bytes.
	fn keep_remains() -> Weight {
		Weight::from_parts(121_072_000, 9691).saturating_add(T::DbWeight::get().reads_writes(7, 3))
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
	// Fastest run: 152_739 ns. Recorded proof: 16650 bytes.
	fn follow() -> Weight {
		Weight::from_parts(172_819_000, 29244).saturating_add(T::DbWeight::get().reads_writes(9, 8))
	}

	// Storage: `EscrowVoting::DelegateOf` (r:1 w:1)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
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
	// Fastest run: 151_367 ns. Recorded proof: 18053 bytes.
	fn unfollow() -> Weight {
		Weight::from_parts(205_308_000, 19826).saturating_add(T::DbWeight::get().reads_writes(8, 9))
	}

	// Storage: `EscrowVoting::DelegateOf` (r:1 w:0)
	// Proof: `EscrowVoting::DelegateOf` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Fastest run: 5_207 ns. Recorded proof: 114 bytes.
	fn follow_nothing() -> Weight {
		Weight::from_parts(7_271_000, 3513).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Pruning` (r:1 w:1)
	// Proof: `EscrowVoting::Pruning` (`max_values`: Some(1), `max_size`: Some(41), added: 536, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Heads` (r:1 w:0)
	// Proof: `EscrowVoting::Heads` (`max_values`: None, `max_size`: Some(6049), added: 8524, mode: `MaxEncodedLen`)
	// Fastest run: 26_089 ns. Recorded proof: 817 bytes.
	fn start_sweep() -> Weight {
		Weight::from_parts(33_400_000, 9514).saturating_add(T::DbWeight::get().reads_writes(4, 1))
	}

	// Storage: `EscrowVoting::Heads` (r:2 w:1)
	// Proof: `EscrowVoting::Heads` (`max_values`: None, `max_size`: Some(6049), added: 8524, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Points` (r:2 w:1)
	// Proof: `EscrowVoting::Points` (`max_values`: None, `max_size`: Some(192), added: 2667, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Groups` (r:3 w:2)
	// Proof: `EscrowVoting::Groups` (`max_values`: None, `max_size`: Some(2234), added: 4709, mode: `MaxEncodedLen`)
	// Storage: `EscrowVoting::Delegators` (r:1 w:0)
	// Proof: `EscrowVoting::Delegators` (`max_values`: None, `max_size`: Some(56), added: 2531, mode: `MaxEncodedLen`)
	// Fastest run: 102_564 ns. Recorded proof: 6652 bytes.
	fn visit_delegate() -> Weight {
		Weight::from_parts(115_924_000, 18038).saturating_add(T::DbWeight::get().reads_writes(9, 4))
	}

	// Storage: `EscrowVoting::Points` (r:1 w:1)
	// Proof: `EscrowVoting::Points` (`max_values`: None, `max_size`: Some(192), added: 2667, mode: `MaxEncodedLen`)
	// Fastest run: 11_106 ns. Recorded proof: 430 bytes.
	fn prune_point() -> Weight {
		Weight::from_parts(12_079_000, 3657).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `EscrowVoting::Groups` (r:2 w:1)
	// Proof: `EscrowVoting::Groups` (`max_values`: None, `max_size`: Some(2234), added: 4709, mode: `MaxEncodedLen`)
	// Fastest run: 23_536 ns. Recorded proof: 2583 bytes.
	fn prune_group() -> Weight {
		Weight::from_parts(26_259_000, 10408).saturating_add(T::DbWeight::get().reads_writes(2, 1))
	}
}

/// The defaults.
impl WeightInfo for () {}
