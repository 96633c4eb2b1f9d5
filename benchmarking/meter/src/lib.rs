//! What a piece of runtime code reads, writes and takes.

use frame_support::traits::WhitelistedStorageKeys;
use sp_io::TestExternalities;
use sp_trie::recorder::Recorder;
use std::{
	fmt,
	time::{Duration, Instant},
};

const RUNS: usize = 101;

/// What some code cost.
pub struct Cost {
	/// The distinct keys read in the dearest run.
	pub reads: usize,
	/// The distinct keys written in the dearest run.
	pub writes: usize,
	/// The median time.
	pub time: Duration,
}

impl fmt::Display for Cost {
	fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
		write!(f, "{} r, {} w, {} µs", self.reads, self.writes, self.time.as_micros())
	}
}

/// Runs `code` from the committed state 101 times, passing the run's number, and undoes each.
/// Keys that the `Pallets` touch in every block anyway, such as the events, are not counted.
pub fn measure<Pallets: WhitelistedStorageKeys>(
	chain: &mut TestExternalities,
	code: impl Fn(usize),
) -> Cost {
	let free = Pallets::whitelisted_storage_keys();
	let counts = |key: &[u8]| !key.starts_with(b":") && free.iter().all(|free| free.key != key);
	let (mut reads, mut writes, mut times) = (0, 0, Vec::new());
	for run in 0..RUNS {
		let recorder = Recorder::default();
		chain.execute_with_recorder(recorder.clone(), || code(run));
		let read = recorder.recorded_keys().into_values().flatten();
		reads = reads.max(read.filter(|(key, _)| counts(key)).count());
		let written = chain.overlayed_changes().changes();
		writes = writes.max(written.filter(|(key, _)| counts(key)).count());
		chain.reset_overlay();

		let start = Instant::now();
		chain.execute_with(|| code(run));
		times.push(start.elapsed());
		chain.reset_overlay();
	}
	times.sort();
	Cost { reads, writes, time: times[RUNS / 2] }
}
