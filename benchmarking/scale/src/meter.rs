//! What a piece of runtime code reads, writes and takes.

use frame_support::traits::WhitelistedStorageKeys;
use sp_io::TestExternalities;
use sp_trie::recorder::Recorder;
use std::time::{Duration, Instant};
use vote_escrow_runtime::AllPalletsWithSystem;

const RUNS: usize = 101;

/// The distinct keys touched in the dearest run, and the median time.
pub struct Cost {
	pub reads: usize,
	pub writes: usize,
	pub time: Duration,
}

/// Runs `code` from the committed state `RUNS` times, passing the run's number, and undoes each.
/// Keys that every block touches anyway, such as its events, are not counted.
pub fn measure(chain: &mut TestExternalities, code: impl Fn(usize)) -> Cost {
	let free = AllPalletsWithSystem::whitelisted_storage_keys();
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

/// The bytes of keys and values in some of the escrow's storage items.
pub fn escrow_bytes(items: &[&str]) -> usize {
	let mut bytes = 0;
	for item in items {
		let prefix = frame_support::storage::storage_prefix(b"VoteEscrow", item.as_bytes());
		let mut key = prefix.to_vec();
		while let Some(next) = sp_io::storage::next_key(&key).filter(|key| key.starts_with(&prefix))
		{
			bytes += next.len() + sp_io::storage::get(&next).map_or(0, |value| value.len());
			key = next;
		}
	}
	bytes
}
