//! Weights of `pallet_poll_keeper`, measured in the Wasm runtime.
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
	/// The weight of the benchmark `idle`.
	fn idle() -> Weight {
		Weight::from_parts(14_361_000, 6030).saturating_add(RocksDbWeight::get().reads_writes(3, 0))
	}

	/// The weight of the benchmark `take_chore`.
	fn take_chore() -> Weight {
		Weight::from_parts(18_398_000, 8550).saturating_add(RocksDbWeight::get().reads_writes(3, 1))
	}

	/// The weight of the benchmark `wake`.
	fn wake() -> Weight {
		Weight::from_parts(59_790_000, 5477).saturating_add(RocksDbWeight::get().reads_writes(6, 4))
	}

	/// The weight of the benchmark `vacate`.
	fn vacate() -> Weight {
		Weight::from_parts(37_376_000, 5477).saturating_add(RocksDbWeight::get().reads_writes(5, 2))
	}

	/// The weight of the benchmark `try_agenda`.
	fn try_agenda() -> Weight {
		Weight::from_parts(50_075_000, 13928)
			.saturating_add(RocksDbWeight::get().reads_writes(2, 2))
	}

	/// The weight of the benchmark `move_call`.
	fn move_call() -> Weight {
		Weight::from_parts(60_551_000, 13928)
			.saturating_add(RocksDbWeight::get().reads_writes(6, 5))
	}

	/// The weight of the benchmark `visit_poll`.
	fn visit_poll() -> Weight {
		Weight::from_parts(36_695_000, 6030).saturating_add(RocksDbWeight::get().reads_writes(5, 5))
	}

	/// The weight of the benchmark `recount`.
	fn recount() -> Weight {
		Weight::from_parts(27_751_000, 5477).saturating_add(RocksDbWeight::get().reads_writes(4, 3))
	}
}

/// The measured weights, with the runtime's own price for storage.
pub struct SubstrateWeight<T>(PhantomData<T>);

impl<T: frame_system::Config> WeightInfo for SubstrateWeight<T> {
	// Storage: `PollKeeper::Survey` (r:1 w:0)
	// Proof: `PollKeeper::Survey` (`max_values`: Some(1), `max_size`: Some(5), added: 500, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Chores` (r:2 w:0)
	// Proof: `PollKeeper::Chores` (`max_values`: None, `max_size`: Some(45), added: 2520, mode: `MaxEncodedLen`)
	// Fastest run: 13_049 ns. Recorded proof: 105 bytes.
	fn idle() -> Weight {
		Weight::from_parts(14_361_000, 6030).saturating_add(T::DbWeight::get().reads_writes(3, 0))
	}

	// Storage: `PollKeeper::Chores` (r:3 w:1)
	// Proof: `PollKeeper::Chores` (`max_values`: None, `max_size`: Some(45), added: 2520, mode: `MaxEncodedLen`)
	// Fastest run: 13_140 ns. Recorded proof: 67 bytes.
	fn take_chore() -> Weight {
		Weight::from_parts(18_398_000, 8550).saturating_add(T::DbWeight::get().reads_writes(3, 1))
	}

	// Storage: `PollKeeper::Watched` (r:1 w:1)
	// Proof: `PollKeeper::Watched` (`max_values`: None, `max_size`: Some(50), added: 2525, mode: `MaxEncodedLen`)
	// Storage: `Referenda::ReferendumInfoFor` (r:1 w:1)
	// Proof: `Referenda::ReferendumInfoFor` (`max_values`: None, `max_size`: Some(390), added: 2865, mode: `MaxEncodedLen`)
	// Storage: `Referenda::TrackQueue` (r:1 w:0)
	// Proof: `Referenda::TrackQueue` (`max_values`: None, `max_size`: Some(2012), added: 4487, mode: `MaxEncodedLen`)
	// Storage: `Preimage::StatusFor` (r:1 w:0)
	// Proof: `Preimage::StatusFor` (`max_values`: None, `max_size`: Some(91), added: 2566, mode: `MaxEncodedLen`)
	// Storage: `Preimage::RequestStatusFor` (r:1 w:1)
	// Proof: `Preimage::RequestStatusFor` (`max_values`: None, `max_size`: Some(91), added: 2566, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Chores` (r:1 w:1)
	// Proof: `PollKeeper::Chores` (`max_values`: None, `max_size`: Some(45), added: 2520, mode: `MaxEncodedLen`)
	// Fastest run: 56_325 ns. Recorded proof: 2491 bytes.
	fn wake() -> Weight {
		Weight::from_parts(59_790_000, 5477).saturating_add(T::DbWeight::get().reads_writes(6, 4))
	}

	// Storage: `Referenda::TrackQueue` (r:1 w:0)
	// Proof: `Referenda::TrackQueue` (`max_values`: None, `max_size`: Some(2012), added: 4487, mode: `MaxEncodedLen`)
	// Storage: `Referenda::ReferendumInfoFor` (r:1 w:0)
	// Proof: `Referenda::ReferendumInfoFor` (`max_values`: None, `max_size`: Some(390), added: 2865, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Watched` (r:1 w:1)
	// Proof: `PollKeeper::Watched` (`max_values`: None, `max_size`: Some(50), added: 2525, mode: `MaxEncodedLen`)
	// Storage: `Preimage::StatusFor` (r:1 w:0)
	// Proof: `Preimage::StatusFor` (`max_values`: None, `max_size`: Some(91), added: 2566, mode: `MaxEncodedLen`)
	// Storage: `Preimage::RequestStatusFor` (r:1 w:1)
	// Proof: `Preimage::RequestStatusFor` (`max_values`: None, `max_size`: Some(91), added: 2566, mode: `MaxEncodedLen`)
	// Fastest run: 34_852 ns. Recorded proof: 2488 bytes.
	fn vacate() -> Weight {
		Weight::from_parts(37_376_000, 5477).saturating_add(T::DbWeight::get().reads_writes(5, 2))
	}

	// Storage: `Scheduler::Lookup` (r:1 w:1)
	// Proof: `Scheduler::Lookup` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Agenda` (r:1 w:1)
	// Proof: `Scheduler::Agenda` (`max_values`: None, `max_size`: Some(10463), added: 12938, mode: `MaxEncodedLen`)
	// Fastest run: 39_178 ns. Recorded proof: 8803 bytes.
	fn try_agenda() -> Weight {
		Weight::from_parts(50_075_000, 13928).saturating_add(T::DbWeight::get().reads_writes(2, 2))
	}

	// Storage: `Preimage::StatusFor` (r:1 w:0)
	// Proof: `Preimage::StatusFor` (`max_values`: None, `max_size`: Some(91), added: 2566, mode: `MaxEncodedLen`)
	// Storage: `Preimage::RequestStatusFor` (r:1 w:1)
	// Proof: `Preimage::RequestStatusFor` (`max_values`: None, `max_size`: Some(91), added: 2566, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Waiting` (r:1 w:1)
	// Proof: `PollKeeper::Waiting` (`max_values`: None, `max_size`: Some(211), added: 2686, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Chores` (r:1 w:1)
	// Proof: `PollKeeper::Chores` (`max_values`: None, `max_size`: Some(45), added: 2520, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Lookup` (r:1 w:1)
	// Proof: `Scheduler::Lookup` (`max_values`: None, `max_size`: Some(48), added: 2523, mode: `MaxEncodedLen`)
	// Storage: `Scheduler::Agenda` (r:1 w:1)
	// Proof: `Scheduler::Agenda` (`max_values`: None, `max_size`: Some(10463), added: 12938, mode: `MaxEncodedLen`)
	// Fastest run: 51_187 ns. Recorded proof: 136 bytes.
	fn move_call() -> Weight {
		Weight::from_parts(60_551_000, 13928).saturating_add(T::DbWeight::get().reads_writes(6, 5))
	}

	// Storage: `Referenda::ReferendumInfoFor` (r:1 w:1)
	// Proof: `Referenda::ReferendumInfoFor` (`max_values`: None, `max_size`: Some(390), added: 2865, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Watched` (r:1 w:1)
	// Proof: `PollKeeper::Watched` (`max_values`: None, `max_size`: Some(50), added: 2525, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Chores` (r:2 w:2)
	// Proof: `PollKeeper::Chores` (`max_values`: None, `max_size`: Some(45), added: 2520, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Found` (r:1 w:1)
	// Proof: `PollKeeper::Found` (`max_values`: None, `max_size`: Some(12), added: 2487, mode: `MaxEncodedLen`)
	// Fastest run: 29_244 ns. Recorded proof: 359 bytes.
	fn visit_poll() -> Weight {
		Weight::from_parts(36_695_000, 6030).saturating_add(T::DbWeight::get().reads_writes(5, 5))
	}

	// Storage: `PollKeeper::Found` (r:1 w:0)
	// Proof: `PollKeeper::Found` (`max_values`: None, `max_size`: Some(12), added: 2487, mode: `MaxEncodedLen`)
	// Storage: `Referenda::TrackQueue` (r:1 w:0)
	// Proof: `Referenda::TrackQueue` (`max_values`: None, `max_size`: Some(2012), added: 4487, mode: `MaxEncodedLen`)
	// Storage: `Referenda::DecidingCount` (r:1 w:1)
	// Proof: `Referenda::DecidingCount` (`max_values`: None, `max_size`: Some(14), added: 2489, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Chores` (r:1 w:1)
	// Proof: `PollKeeper::Chores` (`max_values`: None, `max_size`: Some(45), added: 2520, mode: `MaxEncodedLen`)
	// Storage: `PollKeeper::Survey` (r:0 w:1)
	// Proof: `PollKeeper::Survey` (`max_values`: Some(1), `max_size`: Some(5), added: 500, mode: `MaxEncodedLen`)
	// Fastest run: 21_713 ns. Recorded proof: 2056 bytes.
	fn recount() -> Weight {
		Weight::from_parts(27_751_000, 5477).saturating_add(T::DbWeight::get().reads_writes(4, 3))
	}
}

/// The defaults.
impl WeightInfo for () {}
