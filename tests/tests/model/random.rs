//! Random calls and jumps in time, run on all six pallets and on a naive model of their rules.
//!
//! After each step both must have accepted the call, or refused it with the same error, and agree on
//! balances, locks, totals, delegates and tallies, and on a sample of past and future power, rewards,
//! gauge weights and incentives. Every campaign's tokens must add up, and every invariant hold.
//!
//! `VE_STEPS` sets the length of a run and `VE_SEED` its seed; `-- --nocapture` shows what it
//! reached. A failure prints its episode's steps, and `VE_EPISODE` starts a run at that episode.

use crate::{
	compare,
	coverage::Coverage,
	episode::{Episode, EPISODE_STEPS},
	generator::Generator,
	lockstep::Lockstep,
	naive::{weeks, Model},
};
use frame_support::{
	storage::{storage_prefix, unhashed},
	StorageHasher, Twox64Concat,
};
use std::panic;
use vote_escrow_tests::{action::Action, chain};

const DEFAULT_STEPS: u64 = 26 * EPISODE_STEPS;

fn setting(name: &str, default: u64) -> u64 {
	let parse = |text: String| text.parse().unwrap_or_else(|_| panic!("{name} is not a number"));
	std::env::var(name).map_or(default, parse)
}

#[test]
fn the_pallets_do_what_the_model_does() {
	let gaps = run(DEFAULT_STEPS, Episode::new).gaps();
	assert_eq!(gaps, [""; 0], "the run agreed with the model, but never reached these");
}

/// An issuer freezes, blocks, thaws, mints, burns, seizes and tries to destroy the locked token.
#[test]
fn they_do_so_over_an_asset_too() {
	let gaps = run(DEFAULT_STEPS / 3, Episode::over_an_asset).gaps_over_an_asset();
	assert_eq!(gaps, [""; 0], "the run agreed with the model, but never reached these");
}

/// Stakes and boosts, among transfers, merges, splits, reaps, removed gauges and frozen assets.
#[test]
fn they_do_so_with_farms_too() {
	let gaps = run(DEFAULT_STEPS / 3, Episode::with_farms).gaps_with_farms();
	assert_eq!(gaps, [""; 0], "the run agreed with the model, but never reached these");
}

fn run(default_steps: u64, new_episode: fn(u64, u64) -> Episode) -> Coverage {
	let (wanted, seed) = (setting("VE_STEPS", default_steps), setting("VE_SEED", 1));
	let first = setting("VE_EPISODE", 0);
	let (mut coverage, episodes) = (Coverage::default(), wanted.div_ceil(EPISODE_STEPS));
	for episode in first..first + episodes {
		let run =
			panic::AssertUnwindSafe(|| run_episode(new_episode(seed, episode), &mut coverage));
		let has_agreed = panic::catch_unwind(run).is_ok();
		assert!(has_agreed, "to repeat it: VE_SEED={seed} VE_EPISODE={episode}");
	}
	println!("{episodes} episodes of {EPISODE_STEPS} steps, seed {seed}\n\n{coverage}");
	coverage
}

fn run_episode(episode: Episode, coverage: &mut Coverage) {
	chain::start(episode.start, episode.settings).execute_with(|| {
		let mut both = Lockstep::new(Model::new(episode.start, episode.settings));
		let mut generator = Generator::new(episode);
		for _ in 0..EPISODE_STEPS {
			let (time, (who, action)) = (both.model.now, generator.next(&both.model));
			let may_prune = matches!(action, Action::Block { .. } | Action::Idle(_));
			let before = may_prune.then(|| PRUNED.map(|(item, _)| count_keys(item)));
			coverage.count_step(&action, both.step(who, &action));

			both.model.paths.drain(..).for_each(|path| coverage.count_path(path));
			if both.model.now - time == weeks(300) {
				coverage.count_path("the clock jumped 300 weeks");
			}
			for ((item, path), before) in PRUNED.into_iter().zip(before.into_iter().flatten()) {
				if count_keys(item) < before {
					coverage.count_path(path);
				}
			}
			if matches!(action, Action::Idle(_)) && is_sweep_unfinished() {
				coverage.count_path("a sweep ran out of weight");
			}
		}
		compare::after_episode(&both.model);
		if total_has_point(|number| number > 0) && !total_has_point(|number| number == 0) {
			coverage.count_path("the total's first point was pruned");
		}
	})
}

/// Pruning changes no answer, so only storage shows that it happened.
const PRUNED: [(&str, &str); 3] = [
	("Points", "a delegate's point was pruned"),
	("Groups", "a delegate's group was pruned"),
	("Heads", "a delegate was forgotten"),
];

/// The number of keys in a storage item of the voting pallet.
fn count_keys(item: &str) -> usize {
	let prefix = storage_prefix(b"EscrowVoting", item.as_bytes());
	let keys = std::iter::successors(sp_io::storage::next_key(&prefix), |key| {
		sp_io::storage::next_key(key)
	});
	keys.take_while(|key| key.starts_with(&prefix)).count()
}

fn is_sweep_unfinished() -> bool {
	let sweep = unhashed::get(&storage_prefix(b"EscrowVoting", b"Pruning"));
	sweep.is_some_and(|(_horizon, delegate): (u64, Option<u64>)| delegate.is_some())
}

fn total_has_point(is_it: impl Fn(u64) -> bool) -> bool {
	let prefix = storage_prefix(b"VoteEscrow", b"TotalPoints");
	let key = |number: u64| [&prefix[..], &Twox64Concat::hash(&number.to_le_bytes())].concat();
	(0..2 * EPISODE_STEPS).any(|number| is_it(number) && unhashed::exists(&key(number)))
}
