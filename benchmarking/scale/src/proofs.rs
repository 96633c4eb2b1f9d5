//! The true size of a block's proof, beside what its calls are charged.
//!
//! A validator needs the path of every key that is read, and of every key that is written, to work
//! out the new root. So this records a whole block with its root, makes the proof compact as a
//! collator does, and takes off that of an empty block.

use crate::{
	calls::{self, Case},
	fees,
	world::*,
};
use frame_support::{dispatch::GetDispatchInfo, storage::storage_prefix, weights::Weight};
use sp_core::Blake2Hasher;
use sp_io::TestExternalities;
use sp_runtime::{traits::Dispatchable, StateVersion};
use sp_trie::recorder::Recorder;
use std::collections::BTreeSet;
use vote_escrow_runtime::*;

/// What a parachain's block has for ordinary transactions: three quarters of 2 seconds and 10 MiB.
const BLOCK: Weight = Weight::from_parts(1_500_000_000_000, 7_680 * 1_024);

/// Bytes of proof, for each of some calls in one block.
#[derive(Clone, Copy, Debug)]
pub struct Proof {
	pub calls: u32,
	pub used: u64,
	pub charged: u64,
}

/// Runs `code` from the committed state, and returns its result with the size of its proof.
fn record<R>(
	chain: &mut TestExternalities,
	code: impl FnOnce() -> R,
) -> (R, u64, Recorder<Blake2Hasher>) {
	let (recorder, root) = (Recorder::default(), *chain.backend.root());
	let result = chain.execute_with_recorder(recorder.clone(), || {
		// What every block does anyway.
		_ = (Timestamp::get(), System::block_number(), Balances::total_issuance());
		let result = code();
		System::reset_events();
		sp_io::storage::root(StateVersion::V1);
		result
	});
	let size = recorder.to_storage_proof().encoded_compact_size::<Blake2Hasher>(root);
	(result, size.expect("the proof is whole") as u64, recorder)
}

/// The proof of a block in which `code` says how many calls it made, and what they were charged.
fn of_block(chain: &mut TestExternalities, code: impl FnOnce() -> (u32, Weight)) -> Proof {
	let ((), empty, _) = record(chain, || ());
	chain.reset_overlay();
	let ((calls, charged), size, _) = record(chain, code);
	chain.reset_overlay();
	let each = |bytes: u64| bytes.div_ceil(calls.into());
	Proof { calls, used: each(size - empty), charged: each(charged.proof_size()) }
}

/// Makes up to `most` calls, or until the block is full. Returns how many, and their own weight.
fn fill(case: &Case, most: u32) -> (u32, Weight) {
	let (mut calls, mut own, mut all) = (0, Weight::zero(), Weight::zero());
	while calls < most.min(case.most) {
		let call = (case.call)(calls);
		let (info, overhead) = (call.get_dispatch_info(), fees::overhead(&call));
		if (all + overhead + info.call_weight).any_gt(BLOCK) {
			break;
		}
		let result = call.dispatch(case.origin(calls));
		let used =
			result.unwrap_or_else(|e| panic!("{}: {e:?}", case.name)).calc_actual_weight(&info);
		(calls, own, all) = (calls + 1, own + used, all + used + overhead);
	}
	(calls, own)
}

pub fn of_calls(chain: &mut TestExternalities, case: &Case, most: u32) -> Proof {
	of_block(chain, || fill(case, most))
}

/// Each kind of block that the hooks have, and the calls that need time to pass. This moves the chain
/// on.
pub fn of_upkeep(chain: &mut TestExternalities, veterans: u32) -> Vec<(&'static str, Proof)> {
	let mut rows = Vec::new();
	let mut stage = |name, prepare: &dyn Fn(), code: &dyn Fn() -> Weight| {
		chain.execute_with(|| (prepare(), System::reset_events()));
		chain.commit_all().expect("no transaction is open");
		rows.push((name, of_block(chain, || (1, code()))));
	};
	let checkpoint = || VoteEscrow::checkpoint(by(0), 255).unwrap().actual_weight.unwrap();
	let settle = || Rewards::checkpoint_income(by(0)).unwrap().actual_weight.unwrap();
	let pruning = || hooks(16, BLOCK);
	stage("hooks, no boundary", &|| (), &|| hooks(2, BLOCK));
	stage("hooks, a boundary", &|| set_time(THIS_WEEK + WEEK), &|| hooks(2, BLOCK));
	stage("hooks, after a halt", &|| set_time(THIS_WEEK + 300 * WEEK), &|| hooks(2, BLOCK));
	stage("`checkpoint`, 255 weeks", &|| (), &checkpoint);
	stage("`checkpoint_income`, 52 weeks", &|| _ = checkpoint(), &settle);
	stage("hooks, pruning the total", &|| go_to(THIS_WEEK + 320 * WEEK), &pruning);
	stage("hooks, pruning delegates", &|| _ = hooks(2, Weight::MAX), &pruning);
	let refund = calls::refund();
	rows.push((refund.name, of_calls(chain, &refund, veterans)));
	rows
}

/// The bytes a call that each storage item adds to the proof of a full block, largest first.
pub fn by_item(chain: &mut TestExternalities, case: &Case, most: u32) -> Vec<(String, u64)> {
	use frame_support::traits::StorageInfoTrait;

	let ((calls, _), _, recorder) = record(chain, || fill(case, most));
	let read = recorder.recorded_keys().into_values().flatten().map(|(key, _)| key.to_vec());
	let written = chain.overlayed_changes().changes().map(|(key, _)| key.clone());
	let keys: BTreeSet<_> = read.chain(written).collect();
	chain.reset_overlay();

	let mut size_without = |prefix: &[u8]| {
		let kept = keys.iter().filter(|key| !key.starts_with(prefix));
		let ((), size, _) = record(chain, || kept.for_each(|key| _ = sp_io::storage::get(key)));
		chain.reset_overlay();
		size
	};
	let whole = size_without(b"no item");
	let mut items = Vec::new();
	for item in AllPalletsWithSystem::storage_info() {
		let prefix = storage_prefix(&item.pallet_name, &item.storage_name);
		if keys.iter().any(|key| key.starts_with(&prefix)) {
			let name = [item.pallet_name, item.storage_name].join(&b"::"[..]);
			let bytes = (whole - size_without(&prefix)) / u64::from(calls);
			items.push((String::from_utf8_lossy(&name).into_owned(), bytes));
		}
	}
	items.retain(|(_, bytes)| *bytes > 0);
	items.sort_by_key(|(_, bytes)| core::cmp::Reverse(*bytes));
	items
}
