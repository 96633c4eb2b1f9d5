//! No call or hook is charged for fewer storage accesses than it makes, on any path that random
//! calls reach.
//!
//! Accesses are counted on a real trie, as benchmarks count them: distinct keys, apart from the
//! signer's account and what every block touches. The runtime prices a read and a write so that the
//! numbers charged can be read back from a weight.

use crate::{
	episode::{Episode, EPISODE_STEPS},
	generator::Generator,
	naive::Model,
};
use frame_support::{
	dispatch::GetDispatchInfo,
	traits::{GetCallMetadata, OnIdle, OnInitialize, WhitelistedStorageKeys},
	weights::Weight,
};
use sp_io::TestExternalities;
use sp_runtime::traits::Dispatchable;
use std::collections::{BTreeMap, BTreeSet};
use vote_escrow_tests::{
	action::{Action, ADMIN, SWEEP_PERIOD},
	chain,
	runtime::*,
};

type Hooked = (VoteEscrow, Rewards, Gauges, EscrowVoting, Incentives);

const EPISODES: u64 = 26;
const FARM_EPISODES: u64 = 4;

/// Reads and writes.
type Accesses = (u64, u64);
/// A pallet, and its call or hook.
type Name = (&'static str, &'static str);

/// Runs `code`, which returns the weight it is charged, and undoes it. Returns the accesses that it
/// made, and those that it was charged for.
fn measure(
	chain: &mut TestExternalities,
	signer: AccountId,
	code: impl FnOnce() -> Weight,
) -> [Accesses; 2] {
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
	[(reads, writes), (time % DB_WEIGHT.write / DB_WEIGHT.read, time / DB_WEIGHT.write)]
}

#[derive(Default)]
struct Findings {
	/// The different counts seen for each, to show that different paths were taken.
	paths: BTreeMap<Name, BTreeSet<Accesses>>,
	/// For each, an example of every number of reads and writes that it did not pay for.
	unpaid: BTreeMap<(Name, Accesses), String>,
}

impl Findings {
	fn add(&mut self, name: Name, what: impl FnOnce() -> String, [made, paid]: [Accesses; 2]) {
		self.paths.entry(name).or_default().insert(made);
		let short = (made.0.saturating_sub(paid.0), made.1.saturating_sub(paid.1));
		if short != (0, 0) {
			let example =
				|| format!("{name:?} made {made:?} accesses, but paid for {paid:?}: {}", what());
			self.unpaid.entry((name, short)).or_insert_with(example);
		}
	}

	/// Measures the call or the hooks that `action` is about to run.
	fn examine(
		&mut self,
		chain: &mut TestExternalities,
		who: AccountId,
		action: &Action,
		place: &str,
	) {
		let what = || format!("{action:?} in {place}");
		let next = chain.execute_with(System::block_number) + 1;
		match (action, chain::call(action)) {
			(_, Some(RuntimeCall::Referenda(_))) => {}
			(_, Some(call)) => {
				let (name, info) = (call.get_call_metadata(), call.get_dispatch_info());
				let found = measure(chain, who, || {
					let result = call.dispatch(chain::origin(who));
					result.unwrap_or_else(|error| error.post_info).calc_actual_weight(&info)
				});
				self.add((name.pallet_name, name.function_name), what, found);
			}
			(Action::Block { .. }, _) => {
				let hooks = || Hooked::on_initialize(next) + Hooked::on_idle(next, Weight::MAX);
				if next.is_multiple_of(SWEEP_PERIOD) {
					self.add(("", "hooks with a sweep"), what, measure(chain, ADMIN, hooks));
				} else {
					self.add(("", "hooks"), what, measure(chain, ADMIN, hooks));
					let voting = measure(chain, ADMIN, || EscrowVoting::on_idle(next, Weight::MAX));
					assert_eq!(voting, [(0, 0); 2], "the voting pallet's hook, out of its turn");
				}
			}
			(&Action::Idle(limit), _) => {
				let sweep = || EscrowVoting::on_idle(next.next_multiple_of(SWEEP_PERIOD), limit);
				self.add(("EscrowVoting", "on_idle"), what, measure(chain, ADMIN, sweep));
			}
			_ => {}
		}
	}
}

#[test]
fn every_path_pays_for_the_storage_it_touches() {
	let mut findings = Findings::default();
	for number in 0..EPISODES + FARM_EPISODES {
		let episode = if number < EPISODES { Episode::new } else { Episode::with_farms }(0, number);
		let mut model = Model::new(episode.start, episode.settings);
		let storage = chain::start(episode.start, episode.settings).into_storages();
		let (mut state, mut generator) = (TestExternalities::new(storage), Generator::new(episode));
		for step in 0..EPISODE_STEPS {
			let (who, action) = generator.next(&model);
			let outcome = model.run(who, &action);
			let place = format!("step {step} of episode {number}, giving {outcome:?}");
			findings.examine(&mut state, who, &action, &place);
			let found = state.execute_with(|| chain::run(who, &action));
			assert_eq!(found, outcome.map_err(String::from), "{action:?} in {place}");
			state.commit_all().unwrap();
			model.paths.clear();
		}
	}

	let Findings { paths, unpaid } = findings;
	assert!(unpaid.is_empty(), "{}", unpaid.into_values().collect::<Vec<_>>().join("\n"));
	for pallet in ["VoteEscrow", "Rewards", "Gauges", "EscrowVoting", "Incentives", "Farms"] {
		for &call in RuntimeCall::get_call_names(pallet) {
			let mut seen = paths.get(&(pallet, call)).into_iter().flatten();
			assert!(seen.any(|(_, writes)| *writes > 0), "{pallet}::{call} never succeeded");
		}
	}
	assert!(paths[&("VoteEscrow", "increase_amount")].len() > 8);
	assert!(paths[&("Incentives", "claim")].len() > 8);
	assert!(paths[&("EscrowVoting", "on_idle")].iter().any(|(_, writes)| *writes > 2));
	assert_eq!(paths[&("", "hooks")].first(), Some(&(4, 0)), "an idle block");
}
