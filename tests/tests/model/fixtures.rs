//! Today's code must read the storage that each release wrote, and carry on from it.
//!
//! When a pallet's layout changes, run its migration in [`for_each_fixture`], and record a further
//! fixture as [`vote_escrow_tests::fixture`] describes.

use crate::{compare, layout, naive::Model};
use frame_support::traits::{GetStorageVersion, StorageVersion};
use pallet_vote_escrow::Terms;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use sp_runtime::Storage;
use sp_state_machine::BasicExternalities;
use std::fs;
use vote_escrow_tests::{
	action::{Action, EscrowCall, GaugesCall, PollsCall, RewardsCall},
	chain,
	fixture::{self, LOCKED_AT},
	runtime::*,
};

/// Runs `test` on a chain with each fixture's storage.
fn for_each_fixture(test: impl Fn(&Storage)) {
	let files: Vec<_> = fs::read_dir(fixture::FOLDER).unwrap().map(|f| f.unwrap().path()).collect();
	assert!(!files.is_empty());
	for file in files {
		println!("{}", file.display());
		let storage = fixture::parse(&fs::read_to_string(file).unwrap());
		BasicExternalities::new(storage.clone()).execute_with(|| test(&storage));
	}
}

/// The model after the history that the fixtures record.
fn recorded() -> Model {
	let mut model = Model::new(fixture::START, RewardWeighting::get());
	for (who, action) in fixture::history() {
		assert_eq!(model.run(who, &action), Ok(()), "{action:?}");
	}
	model
}

#[test]
fn every_pallet_is_at_storage_version_1() {
	fn versions<P: GetStorageVersion<InCodeStorageVersion = StorageVersion>>() -> [StorageVersion; 2]
	{
		[P::on_chain_storage_version(), P::in_code_storage_version()]
	}
	for_each_fixture(|_| {
		let found = [
			versions::<VoteEscrow>(),
			versions::<Rewards>(),
			versions::<Gauges>(),
			versions::<EscrowVoting>(),
		];
		assert_eq!(found, [[StorageVersion::new(1); 2]; 4]);
	});
}

#[test]
fn every_key_decodes() {
	for_each_fixture(|storage| {
		layout::check(storage, VoteEscrow::storage_metadata());
		layout::check(storage, Rewards::storage_metadata());
		layout::check(storage, Gauges::storage_metadata());
		layout::check(storage, EscrowVoting::storage_metadata());
	});
}

#[test]
fn every_kind_of_lock_has_the_power_of_its_formula() {
	let at = |weeks: u64| LOCKED_AT + weeks * WEEK;
	let decaying = |weeks| Terms::Decaying { end: at(weeks) };
	let permanent = |weeks| Terms::Permanent { weeks, commitment: u64::from(weeks) * WEEK };
	let curve = |id, weeks| Terms::Curve { id, start: at(weeks) };
	// A week is 1,200 seconds, and full power takes 15,599. The locks are 2.5 weeks old.
	let expected = [
		(1, permanent(4), 4_000 * 4_800 / 15_599),
		(2, decaying(10), (200_000 + 120_000) * 9_000 / 15_599),
		(3, decaying(1), 0),
		(4, permanent(8), 250_000 * 9_600 / 15_599),
		(5, decaying(5), 500_000 * 3_000 / 15_599),
		(6, curve(0, 0), 600_000 * 5 / 8),
		// On the other curves x is 1/2.
		(7, curve(1, 0), 700_000 * 7 / 2),
		(8, curve(2, 0), 800_000 * 3 / 4),
		(9, curve(3, 0), 900_000 * 3 / 2),
		(10, Terms::Queued { id: 1, until: at(3) }, 0),
		(11, Terms::Closed { at: at(1) }, 0),
		(12, Terms::Closed { at: at(1) }, 0),
		(13, Terms::Closed { at: at(1) }, 0),
		(15, permanent(8), 150_000 * 9_600 / 15_599),
		(16, curve(1, 3), 160_000),
	];
	for_each_fixture(|_| {
		let locks = (0..20).filter_map(VoteEscrow::lock);
		assert_eq!(locks.map(|l| (l.id, l.terms, l.power)).collect::<Vec<_>>(), expected);
		assert_eq!(VoteEscrow::lock(13).map(|lock| lock.fee_due), Some(13_000));
	});
}

#[test]
fn every_answer_is_the_models() {
	let model = recorded();
	for path in ["a page was recycled", "an exit fee was frozen", "an owner reaped early"] {
		assert!(model.paths.contains(&path), "the history lacks: {path}");
	}
	for_each_fixture(|_| {
		compare::after_step(&model, &mut ChaCha8Rng::seed_from_u64(0));
		compare::after_episode(&model);
	});
}

#[test]
fn every_lock_can_be_claimed_withdrawn_and_reaped() {
	for_each_fixture(|_| {
		let (mut model, mut rng) = (recorded(), ChaCha8Rng::seed_from_u64(0));
		let owners: Vec<_> = model.locks.iter().map(|(&id, lock)| (id, lock.owner)).collect();
		// The model says which of these calls succeed at each time.
		let mut step = |who, action: Action| {
			let expected = model.run(who, &action).map_err(String::from);
			assert_eq!(chain::run(who, &action), expected, "{action:?}");
			compare::after_step(&model, &mut rng);
		};
		step(3, Action::Freeze(0));
		step(1, Action::Polls(PollsCall::Vote(1, 6, pallet_escrow_voting::Vote::Aye)));
		step(1, Action::Polls(PollsCall::ClearVotes(0, 256)));
		for _ in 0..4 {
			for &(id, owner) in &owners {
				step(owner, Action::Rewards(RewardsCall::Claim(id, 52)));
				step(owner, Action::Escrow(EscrowCall::Reap(id)));
				step(owner, Action::Escrow(EscrowCall::StartUnlock(id)));
				step(owner, Action::Escrow(EscrowCall::Withdraw(id)));
			}
			step(1, Action::Gauges(GaugesCall::Pay(0, 52)));
			step(1, Action::Gauges(GaugesCall::Pay(1, 52)));
			step(1, Action::Block { seconds: 4 * WEEK, hooks: true });
			step(1, Action::Block { seconds: 0, hooks: true });
		}
		assert_eq!(owners.iter().find_map(|&(id, _)| VoteEscrow::lock(id)), None);
		assert_eq!((VoteEscrow::total_locked(), VoteEscrow::total_power()), (0, 0));
	});
}
