//! Random calls and jumps in time, run on all four pallets and on a naive model of their rules.
//!
//! After each step both must have accepted the call, or refused it with the same error, and agree on
//! balances, locks, totals and tallies, and on a sample of past and future power, rewards and gauge
//! weights. Every pallet's invariants must hold.
//!
//! A run is many short episodes, each on a new chain. `VE_STEPS` sets its length and `VE_SEED` its
//! seed; `-- --nocapture` shows what it reached. A failure prints its episode's steps, and
//! `VE_EPISODE` starts a run at that episode.

use crate::{
	compare,
	coverage::Coverage,
	generator::Generator,
	naive::{self, Model},
};
use frame_support::{storage::unhashed, StorageHasher, Twox64Concat};
use pallet_vote_escrow::Weighting;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use vote_escrow_tests::{action::Action, chain, runtime::*};

const DEFAULT_STEPS: u64 = 10_000;
const EPISODE_STEPS: u64 = 400;

fn setting(name: &str, default: u64) -> u64 {
	let parse = |text: String| text.parse().unwrap_or_else(|_| panic!("{name} is not a number"));
	std::env::var(name).map_or(default, parse)
}

#[test]
fn the_pallets_do_what_the_model_does() {
	let (wanted, seed) = (setting("VE_STEPS", DEFAULT_STEPS), setting("VE_SEED", 1));
	let first = setting("VE_EPISODE", 0);
	let (mut coverage, episodes) = (Coverage::default(), wanted.div_ceil(EPISODE_STEPS));
	for episode in first..first + episodes {
		run_episode(seed, episode, &mut coverage);
	}
	println!("{episodes} episodes of {EPISODE_STEPS} steps, seed {seed}\n\n{coverage}");
	assert_eq!(coverage.gaps(), [""; 0], "the run agreed with the model, but never reached these");
}

/// An episode's steps, printed if the test fails.
struct Trace {
	seed: u64,
	episode: u64,
	steps: Vec<(u64, AccountId, Action, naive::Outcome)>,
}

impl Drop for Trace {
	fn drop(&mut self) {
		if std::thread::panicking() {
			for (time, who, action, outcome) in &self.steps {
				eprintln!("at {time}, account {who}: {action:?} should give {outcome:?}");
			}
			eprintln!("To repeat it: VE_SEED={} VE_EPISODE={}", self.seed, self.episode);
		}
	}
}

fn run_episode(seed: u64, episode: u64, coverage: &mut Coverage) {
	let mut rng = ChaCha8Rng::seed_from_u64(seed);
	rng.set_stream(episode);
	let weighting = [Weighting::WeekStart, Weighting::TimeWeighted][episode as usize % 2];
	RewardWeighting::set(weighting);
	let start = WEEK * rng.gen_range(1_500_000..3_000_000) + rng.gen_range(0..3) * (WEEK / 2 - 1);

	let (mut model, mut generator) = (Model::new(start, weighting), Generator::new(rng));
	let mut opening = generator.opening().into_iter();
	let mut trace = Trace { seed, episode, steps: Vec::new() };
	chain::start(start).execute_with(|| {
		for _ in 0..EPISODE_STEPS {
			let (who, action) = opening.next().unwrap_or_else(|| generator.next(&model));
			let (time, expected) = (model.now, model.run(who, &action));
			trace.steps.push((time, who, action.clone(), expected));
			assert_eq!(chain::run(who, &action), expected.map_err(String::from));
			compare::after_step(&model, &mut generator.rng);

			coverage.count_step(&action, expected);
			model.paths.drain(..).for_each(|path| coverage.count_path(path));
			if model.now - time == naive::weeks(300) {
				coverage.count_path("the clock jumped 300 weeks");
			}
		}
		compare::after_episode(&model);
		if total_has_point(|number| number > 0) && !total_has_point(|number| number == 0) {
			coverage.count_path("the total's first point was pruned");
		}
	})
}

/// Pruning changes no answer, so only storage shows that it happened.
fn total_has_point(is_it: impl Fn(u64) -> bool) -> bool {
	let prefix = frame_support::storage::storage_prefix(b"VoteEscrow", b"TotalPoints");
	let key = |number: u64| [&prefix[..], &Twox64Concat::hash(&number.to_le_bytes())].concat();
	(0..2 * EPISODE_STEPS).any(|number| is_it(number) && unhashed::exists(&key(number)))
}
