//! Weights of `pallet_escrow_gauges`, measured in the Wasm runtime.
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
	fn vote(n: u32) -> Weight {
		Weight::from_parts(78_309_149, 6238)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 3))
			.saturating_add(Weight::from_parts(36_784_574, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 10496).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().reads(5).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().writes(4).saturating_mul(n.into()))
	}

	/// The weight of the benchmark `fund`.
	fn fund() -> Weight {
		Weight::from_parts(97_766_000, 3593).saturating_add(RocksDbWeight::get().reads_writes(5, 3))
	}

	/// The weight of the benchmark `pay`.
	fn pay(w: u32) -> Weight {
		Weight::from_parts(78_573_606, 8799)
			.saturating_add(RocksDbWeight::get().reads_writes(8, 5))
			.saturating_add(Weight::from_parts(34_634_591, 0).saturating_mul(w.into()))
			.saturating_add(Weight::from_parts(0, 5022).saturating_mul(w.into()))
			.saturating_add(RocksDbWeight::get().reads(4).saturating_mul(w.into()))
			.saturating_add(RocksDbWeight::get().writes(4).saturating_mul(w.into()))
	}

	/// The weight of the benchmark `add_gauge`.
	fn add_gauge() -> Weight {
		Weight::from_parts(43_174_000, 1817).saturating_add(RocksDbWeight::get().reads_writes(3, 2))
	}

	/// The weight of the benchmark `remove_gauge`.
	fn remove_gauge() -> Weight {
		Weight::from_parts(39_399_000, 3768).saturating_add(RocksDbWeight::get().reads_writes(3, 1))
	}

	/// The weight of the benchmark `set_emission`.
	fn set_emission() -> Weight {
		Weight::from_parts(34_191_000, 1817).saturating_add(RocksDbWeight::get().reads_writes(3, 1))
	}

	/// The weight of the benchmark `settle_week`.
	fn settle_week() -> Weight {
		Weight::from_parts(135_614_000, 6196)
			.saturating_add(RocksDbWeight::get().reads_writes(7, 5))
	}

	/// The weight of the benchmark `idle_block`.
	fn idle_block() -> Weight {
		Weight::from_parts(8_212_000, 1817).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// The weight of the benchmark `follow`.
	fn follow(n: u32) -> Weight {
		Weight::from_parts(61_945_593, 8862)
			.saturating_add(RocksDbWeight::get().reads_writes(5, 3))
			.saturating_add(Weight::from_parts(25_774_538, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 7872).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().reads(3).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().writes(3).saturating_mul(n.into()))
	}

	/// The weight of the benchmark `unfollow`.
	fn unfollow(n: u32) -> Weight {
		Weight::from_parts(53_546_081, 6238)
			.saturating_add(RocksDbWeight::get().reads_writes(4, 3))
			.saturating_add(Weight::from_parts(15_413_199, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 5248).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().reads(2).saturating_mul(n.into()))
			.saturating_add(RocksDbWeight::get().writes(2).saturating_mul(n.into()))
	}

	/// The weight of the benchmark `follow_nothing`.
	fn follow_nothing() -> Weight {
		Weight::from_parts(6_570_000, 3546).saturating_add(RocksDbWeight::get().reads_writes(1, 0))
	}

	/// The weight of the benchmark `remember_votes`.
	fn remember_votes() -> Weight {
		Weight::from_parts(36_205_000, 5453).saturating_add(RocksDbWeight::get().reads_writes(2, 1))
	}

	/// The weight of the benchmark `observe_reap`.
	fn observe_reap() -> Weight {
		Weight::from_parts(19_349_000, 5453).saturating_add(RocksDbWeight::get().reads_writes(1, 1))
	}

	/// The weight of the benchmark `read_past_weights`.
	fn read_past_weights() -> Weight {
		Weight::from_parts(15_223_000, 6012).saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}
}

/// The measured weights, with the runtime's own price for storage.
pub struct SubstrateWeight<T>(PhantomData<T>);

impl<T: frame_system::Config> WeightInfo for SubstrateWeight<T> {
	// Storage: `VoteEscrow::Locks` (r:1 w:0)
	// Proof: `VoteEscrow::Locks` (`max_values`: None, `max_size`: Some(129), added: 2604, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Gauges` (r:8 w:0)
	// Proof: `Gauges::Gauges` (`max_values`: None, `max_size`: Some(303), added: 2778, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::Curves` (r:1 w:0)
	// Proof: `VoteEscrow::Curves` (`max_values`: None, `max_size`: Some(53), added: 2528, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Votes` (r:1 w:1)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Changes` (r:34 w:34)
	// Proof: `Gauges::Changes` (`max_values`: None, `max_size`: Some(149), added: 2624, mode: `MaxEncodedLen`)
	// `n` runs from 1 to 8.
	// Fastest run: 101_352 ns. Recorded proof: 1292 + 463 n bytes.
	fn vote(n: u32) -> Weight {
		Weight::from_parts(78_309_149, 6238)
			.saturating_add(T::DbWeight::get().reads_writes(7, 3))
			.saturating_add(Weight::from_parts(36_784_574, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 10496).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().reads(5).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().writes(4).saturating_mul(n.into()))
	}

	// Storage: `Gauges::State` (r:1 w:1)
	// Proof: `Gauges::State` (`max_values`: Some(1), `max_size`: Some(332), added: 827, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:1 w:1)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Budgets` (r:1 w:1)
	// Proof: `Gauges::Budgets` (`max_values`: None, `max_size`: Some(112), added: 2587, mode: `MaxEncodedLen`)
	// Fastest run: 89_264 ns. Recorded proof: 1092 bytes.
	fn fund() -> Weight {
		Weight::from_parts(97_766_000, 3593).saturating_add(T::DbWeight::get().reads_writes(5, 3))
	}

	// Storage: `Gauges::Gauges` (r:1 w:1)
	// Proof: `Gauges::Gauges` (`max_values`: None, `max_size`: Some(303), added: 2778, mode: `MaxEncodedLen`)
	// Storage: `Gauges::State` (r:1 w:1)
	// Proof: `Gauges::State` (`max_values`: Some(1), `max_size`: Some(332), added: 827, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Changes` (r:52 w:52)
	// Proof: `Gauges::Changes` (`max_values`: None, `max_size`: Some(149), added: 2624, mode: `MaxEncodedLen`)
	// Storage: `Gauges::PastWeights` (r:104 w:104)
	// Proof: `Gauges::PastWeights` (`max_values`: None, `max_size`: Some(36), added: 2511, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Budgets` (r:52 w:52)
	// Proof: `Gauges::Budgets` (`max_values`: None, `max_size`: Some(112), added: 2587, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:3 w:3)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Storage: `Farms::Farms` (r:1 w:0)
	// Proof: `Farms::Farms` (`max_values`: None, `max_size`: Some(502), added: 2977, mode: `MaxEncodedLen`)
	// `w` runs from 1 to 52.
	// Fastest run: 189_534 ns. Recorded proof: 2228 + 177 w bytes.
	fn pay(w: u32) -> Weight {
		Weight::from_parts(78_573_606, 8799)
			.saturating_add(T::DbWeight::get().reads_writes(8, 5))
			.saturating_add(Weight::from_parts(34_634_591, 0).saturating_mul(w.into()))
			.saturating_add(Weight::from_parts(0, 5022).saturating_mul(w.into()))
			.saturating_add(T::DbWeight::get().reads(4).saturating_mul(w.into()))
			.saturating_add(T::DbWeight::get().writes(4).saturating_mul(w.into()))
	}

	// Storage: `Gauges::State` (r:1 w:1)
	// Proof: `Gauges::State` (`max_values`: Some(1), `max_size`: Some(332), added: 827, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Gauges` (r:0 w:1)
	// Proof: `Gauges::Gauges` (`max_values`: None, `max_size`: Some(303), added: 2778, mode: `MaxEncodedLen`)
	// Fastest run: 27_562 ns. Recorded proof: 978 bytes.
	fn add_gauge() -> Weight {
		Weight::from_parts(43_174_000, 1817).saturating_add(T::DbWeight::get().reads_writes(3, 2))
	}

	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Gauges` (r:1 w:1)
	// Proof: `Gauges::Gauges` (`max_values`: None, `max_size`: Some(303), added: 2778, mode: `MaxEncodedLen`)
	// Fastest run: 26_039 ns. Recorded proof: 979 bytes.
	fn remove_gauge() -> Weight {
		Weight::from_parts(39_399_000, 3768).saturating_add(T::DbWeight::get().reads_writes(3, 1))
	}

	// Storage: `Gauges::State` (r:1 w:1)
	// Proof: `Gauges::State` (`max_values`: Some(1), `max_size`: Some(332), added: 827, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Fastest run: 31_307 ns. Recorded proof: 978 bytes.
	fn set_emission() -> Weight {
		Weight::from_parts(34_191_000, 1817).saturating_add(T::DbWeight::get().reads_writes(3, 1))
	}

	// Storage: `Gauges::State` (r:1 w:1)
	// Proof: `Gauges::State` (`max_values`: Some(1), `max_size`: Some(332), added: 827, mode: `MaxEncodedLen`)
	// Storage: `Timestamp::Now` (r:1 w:0)
	// Proof: `Timestamp::Now` (`max_values`: Some(1), `max_size`: Some(8), added: 503, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Changes` (r:1 w:1)
	// Proof: `Gauges::Changes` (`max_values`: None, `max_size`: Some(149), added: 2624, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Budgets` (r:1 w:1)
	// Proof: `Gauges::Budgets` (`max_values`: None, `max_size`: Some(112), added: 2587, mode: `MaxEncodedLen`)
	// Storage: `System::Account` (r:2 w:2)
	// Proof: `System::Account` (`max_values`: None, `max_size`: Some(128), added: 2603, mode: `MaxEncodedLen`)
	// Fastest run: 113_020 ns. Recorded proof: 1655 bytes.
	fn settle_week() -> Weight {
		Weight::from_parts(135_614_000, 6196).saturating_add(T::DbWeight::get().reads_writes(7, 5))
	}

	// Storage: `Gauges::State` (r:1 w:0)
	// Proof: `Gauges::State` (`max_values`: Some(1), `max_size`: Some(332), added: 827, mode: `MaxEncodedLen`)
	// Fastest run: 5_539 ns. Recorded proof: 475 bytes.
	fn idle_block() -> Weight {
		Weight::from_parts(8_212_000, 1817).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Changes` (r:27 w:27)
	// Proof: `Gauges::Changes` (`max_values`: None, `max_size`: Some(149), added: 2624, mode: `MaxEncodedLen`)
	// `n` runs from 1 to 8.
	// Fastest run: 57_896 ns. Recorded proof: 1130 + 126 n bytes.
	fn follow(n: u32) -> Weight {
		Weight::from_parts(61_945_593, 8862)
			.saturating_add(T::DbWeight::get().reads_writes(5, 3))
			.saturating_add(Weight::from_parts(25_774_538, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 7872).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().reads(3).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().writes(3).saturating_mul(n.into()))
	}

	// Storage: `Gauges::Votes` (r:1 w:1)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Gauges::Changes` (r:18 w:18)
	// Proof: `Gauges::Changes` (`max_values`: None, `max_size`: Some(149), added: 2624, mode: `MaxEncodedLen`)
	// `n` runs from 1 to 8.
	// Fastest run: 51_477 ns. Recorded proof: 977 + 126 n bytes.
	fn unfollow(n: u32) -> Weight {
		Weight::from_parts(53_546_081, 6238)
			.saturating_add(T::DbWeight::get().reads_writes(4, 3))
			.saturating_add(Weight::from_parts(15_413_199, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 5248).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().reads(2).saturating_mul(n.into()))
			.saturating_add(T::DbWeight::get().writes(2).saturating_mul(n.into()))
	}

	// Storage: `Gauges::Votes` (r:1 w:0)
	// Proof: `Gauges::Votes` (`max_values`: None, `max_size`: Some(81), added: 2556, mode: `MaxEncodedLen`)
	// Fastest run: 5_438 ns. Recorded proof: 166 bytes.
	fn follow_nothing() -> Weight {
		Weight::from_parts(6_570_000, 3546).saturating_add(T::DbWeight::get().reads_writes(1, 0))
	}

	// Storage: `VoteEscrow::State` (r:1 w:0)
	// Proof: `VoteEscrow::State` (`max_values`: Some(1), `max_size`: Some(253), added: 748, mode: `MaxEncodedLen`)
	// Storage: `Gauges::PastVotes` (r:1 w:1)
	// Proof: `Gauges::PastVotes` (`max_values`: None, `max_size`: Some(1988), added: 4463, mode: `MaxEncodedLen`)
	// Fastest run: 23_876 ns. Recorded proof: 2632 bytes.
	fn remember_votes() -> Weight {
		Weight::from_parts(36_205_000, 5453).saturating_add(T::DbWeight::get().reads_writes(2, 1))
	}

	// Storage: `Gauges::PastVotes` (r:1 w:1)
	// Proof: `Gauges::PastVotes` (`max_values`: None, `max_size`: Some(1988), added: 4463, mode: `MaxEncodedLen`)
	// Fastest run: 14_252 ns. Recorded proof: 2132 bytes.
	fn observe_reap() -> Weight {
		Weight::from_parts(19_349_000, 5453).saturating_add(T::DbWeight::get().reads_writes(1, 1))
	}

	// Storage: `Gauges::PastWeights` (r:2 w:0)
	// Proof: `Gauges::PastWeights` (`max_values`: None, `max_size`: Some(36), added: 2511, mode: `MaxEncodedLen`)
	// Fastest run: 10_536 ns. Recorded proof: 109 bytes.
	fn read_past_weights() -> Weight {
		Weight::from_parts(15_223_000, 6012).saturating_add(T::DbWeight::get().reads_writes(2, 0))
	}
}

/// The defaults.
impl WeightInfo for () {}
