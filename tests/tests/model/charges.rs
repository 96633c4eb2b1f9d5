//! No call or hook is charged for fewer storage accesses than it makes, on any path that random
//! calls reach.
//!
//! Accesses are counted on a real trie, as benchmarks count them: distinct keys, apart from the
//! signer's account and what every block touches. The runtime prices a read and a write so that the
//! numbers charged can be read back from a weight.

use crate::{generator::Generator, naive::Model};
use frame_support::{
	dispatch::GetDispatchInfo,
	traits::{GetCallMetadata, OnIdle, OnInitialize, WhitelistedStorageKeys},
	weights::Weight,
};
use pallet_vote_escrow::Weighting;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use sp_io::TestExternalities;
use sp_runtime::traits::Dispatchable;
use std::collections::{BTreeMap, BTreeSet};
use vote_escrow_tests::{action::Action, chain, runtime::*};

type Hooked = (VoteEscrow, Rewards, Gauges, EscrowVoting);

const EPISODES: u64 = 24;
const EPISODE_STEPS: u64 = 400;

/// Runs `code`, which returns the weight it is charged, and undoes it. Returns the reads and writes
/// that it made, once it is sure that those charged cover them.
fn check(
	chain: &mut TestExternalities,
	signer: AccountId,
	what: &Action,
	code: impl FnOnce() -> Weight,
) -> (u64, u64) {
	let mut free: BTreeSet<_> =
		AllPalletsWithSystem::whitelisted_storage_keys().into_iter().map(|key| key.key).collect();
	free.insert(frame_system::Account::<Runtime>::hashed_key_for(signer));
	let counts = |key: &[u8]| !key.starts_with(b":") && !free.contains(key);

	let recorder = sp_trie::recorder::Recorder::default();
	let time = chain.execute_with_recorder(recorder.clone(), code).ref_time();
	let read = recorder.recorded_keys().into_values().flatten();
	let reads = read.filter(|(key, _)| counts(key)).count() as u64;
	let writes = chain.overlayed_changes().changes().filter(|(key, _)| counts(key)).count() as u64;
	chain.reset_overlay();

	let charged = (time % DB_WEIGHT.write / DB_WEIGHT.read, time / DB_WEIGHT.write);
	let is_covered = reads <= charged.0 && writes <= charged.1;
	assert!(is_covered, "{what:?} made {:?} accesses, but paid for {charged:?}", (reads, writes));
	(reads, writes)
}

fn hooks() -> Weight {
	let block = System::block_number() + 1;
	Hooked::on_initialize(block) + Hooked::on_idle(block, Weight::MAX)
}

#[test]
fn every_path_pays_for_the_storage_it_touches() {
	// The different counts seen for each call, to show that different paths were taken.
	let mut paths = BTreeMap::<_, BTreeSet<_>>::new();
	for episode in 0..EPISODES {
		let weighting = [Weighting::WeekStart, Weighting::TimeWeighted][episode as usize % 2];
		RewardWeighting::set(weighting);
		let start = WEEK * (2_000_000 + 7 * episode);
		let mut model = Model::new(start, weighting);
		let mut generator = Generator::new(ChaCha8Rng::seed_from_u64(episode));
		let mut opening = generator.opening().into_iter();
		let mut state = TestExternalities::new(chain::start(start).into_storages());

		for _ in 0..EPISODE_STEPS {
			let (who, action) = opening.next().unwrap_or_else(|| generator.next(&model));
			let call =
				chain::call(&action).filter(|call| !matches!(call, RuntimeCall::Referenda(_)));
			if let Some(call) = call {
				let (name, info) = (call.get_call_metadata(), call.get_dispatch_info());
				let made = check(&mut state, who, &action, || {
					let result = call.dispatch(chain::origin(who));
					result.unwrap_or_else(|error| error.post_info).calc_actual_weight(&info)
				});
				paths.entry((name.pallet_name, name.function_name)).or_default().insert(made);
			} else if matches!(action, Action::Block { .. }) {
				paths
					.entry(("", "hooks"))
					.or_default()
					.insert(check(&mut state, 0, &action, hooks));
			}
			let accepted = state.execute_with(|| chain::run(who, &action)).is_ok();
			assert_eq!(accepted, model.run(who, &action).is_ok());
			state.commit_all().unwrap();
		}
	}

	for pallet in ["VoteEscrow", "Rewards", "Gauges", "EscrowVoting"] {
		for &call in RuntimeCall::get_call_names(pallet) {
			let mut seen = paths.get(&(pallet, call)).into_iter().flatten();
			assert!(seen.any(|(_, writes)| *writes > 0), "{pallet}::{call} never succeeded");
		}
	}
	assert!(paths[&("VoteEscrow", "increase_amount")].len() > 8);
	assert_eq!(paths[&("", "hooks")].first(), Some(&(4, 0)), "an idle block");
}
