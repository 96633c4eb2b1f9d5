//! Today's code must read the storage that each release wrote, and carry on from it.
//!
//! When a pallet's layout changes, run its migration in [`open`], and add a release to
//! [`vote_escrow_tests::fixture`].

use crate::{compare, layout, lockstep::Lockstep, naive::Model};
use frame_support::traits::{GetStorageVersion, StorageVersion};
use pallet_vote_escrow::Terms;
use sp_runtime::Storage;
use sp_state_machine::BasicExternalities;
use std::{fs, sync::LazyLock};
use vote_escrow_tests::{
	action::*,
	fixture::{self, Release, LOCKED_AT, RELEASES},
	runtime::*,
	settings::Current,
};

const ADDED_IN_0_1_1: &[&str] = &[
	"VoteEscrow::EarlyExit",
	"Rewards::Permissions",
	"Gauges::PastVotes",
	"Gauges::Lookaheads",
	"EscrowVoting::DelegateVotes",
	"EscrowVoting::Overrides",
	"EscrowVoting::Overridden",
	"EscrowVoting::SnapshotLimit",
	"EscrowVoting::DelegateOf",
	"EscrowVoting::Delegators",
	"EscrowVoting::Records",
	"EscrowVoting::Heads",
	"EscrowVoting::Points",
	"EscrowVoting::Groups",
	"EscrowVoting::Pruning",
	"Incentives::NextCampaign",
	"Incentives::Campaigns",
	"Incentives::Listed",
	"Incentives::Cursors",
];

const ADDED_IN_0_1_2: &[&str] = &[
	"VoteEscrow::WrittenOff",
	"EscrowVoting::SupportFloor",
	"EscrowVoting::Remains",
	"Farms::Farms",
	"Farms::Backlog",
	"Farms::Weeks",
	"Farms::Positions",
	"Farms::Boosts",
	"Farms::Boosting",
	"Farms::Returning",
];

/// What today's code writes for the latest release's history, whether or not that is recorded yet.
static TODAY: LazyLock<String> = LazyLock::new(|| RELEASES[RELEASES.len() - 1].record().unwrap());

/// Whether a release is that of `version`, or a later one.
fn has(release: &Release, version: &str) -> bool {
	let place = |version| RELEASES.iter().position(|release| release.version == version).unwrap();
	place(release.version) >= place(version)
}

/// Runs `test` on a chain with the storage in `text`, and the settings of its release.
pub fn open(release: &Release, text: &str, test: impl FnOnce(&Storage)) {
	let storage = fixture::parse(text);
	Current::set(release.settings);
	BasicExternalities::new(storage.clone()).execute_with(|| test(&storage));
}

/// Runs `test` on each recorded fixture, and on the one that today's code would record.
fn for_each_fixture(test: impl Fn(&Release, &Storage)) {
	let recorded = RELEASES.iter().filter_map(|r| Some((r, fs::read_to_string(r.path()).ok()?)));
	let recorded: Vec<_> = recorded.collect();
	let [earlier @ .., latest] = &RELEASES;
	let is_recorded = |release: &Release| fs::exists(release.path()).unwrap();
	assert!(earlier.iter().all(is_recorded), "an earlier release has no fixture");
	let files = fs::read_dir(fixture::folder()).unwrap().count();
	assert_eq!(files, recorded.len(), "a fixture belongs to no release");
	for (release, text) in recorded.into_iter().chain([(latest, TODAY.clone())]) {
		println!("{}", release.version);
		open(release, &text, |storage| test(release, storage));
	}
}

/// The model after the history that a release records.
pub fn recorded(release: &Release) -> Model {
	let mut model = Model::new(release.start, release.settings);
	for (who, action) in (release.history)() {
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
	for_each_fixture(|release, _| {
		let found = [
			versions::<VoteEscrow>(),
			versions::<Rewards>(),
			versions::<Gauges>(),
			versions::<EscrowVoting>(),
		];
		assert_eq!(found, [[StorageVersion::new(1); 2]; 4]);
		if has(release, "0.1.1") {
			assert_eq!(versions::<Incentives>(), [StorageVersion::new(1); 2]);
		}
		if has(release, "0.1.2") {
			assert_eq!(versions::<Farms>(), [StorageVersion::new(1); 2]);
		}
	});
}

#[test]
fn every_key_decodes() {
	for_each_fixture(|release, storage| {
		let added = [("0.1.1", ADDED_IN_0_1_1), ("0.1.2", ADDED_IN_0_1_2)].into_iter();
		let newer = added.filter(|(version, _)| !has(release, version));
		let newer = &newer.flat_map(|(_, items)| items.to_vec()).collect::<Vec<_>>();
		layout::check(storage, VoteEscrow::storage_metadata(), newer);
		layout::check(storage, Rewards::storage_metadata(), newer);
		layout::check(storage, Gauges::storage_metadata(), newer);
		layout::check(storage, EscrowVoting::storage_metadata(), newer);
		layout::check(storage, Incentives::storage_metadata(), newer);
		layout::check(storage, Farms::storage_metadata(), newer);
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
	for_each_fixture(|release, _| {
		let mut expected = expected.to_vec();
		if has(release, "0.1.1") {
			expected.push((17, Terms::Closed { at: at(2) + WEEK / 2 }, 0));
		}
		expected.retain(|lock| lock.0 != 11 || !has(release, "0.1.2"));
		let locks = (0..20).filter_map(VoteEscrow::lock);
		assert_eq!(locks.map(|l| (l.id, l.terms, l.power)).collect::<Vec<_>>(), expected);
		assert_eq!(VoteEscrow::lock(13).map(|lock| lock.fee_due), Some(13_000));
	});
}

#[test]
fn every_answer_is_the_models() {
	for_each_fixture(|release, _| {
		let both = Lockstep::new(recorded(release));
		for path in ["a page was recycled", "an exit fee was frozen", "an owner reaped early"] {
			assert!(both.model.paths.contains(&path), "the history lacks: {path}");
		}
		compare::after_episode(&both.model);
	});
}

#[test]
fn every_lock_can_be_claimed_withdrawn_and_reaped() {
	for_each_fixture(|release, _| {
		let model = recorded(release);
		let campaigns = 0..model.campaigns.len() as u32;
		let owners: Vec<_> = model.locks.iter().map(|(&id, lock)| (id, lock.owner)).collect();
		// The model says which of these calls succeed at each time.
		let mut both = Lockstep::new(model);
		let mut step = |who, action: Action| _ = both.step(who, &action);
		step(3, Action::Freeze(0));
		step(1, Action::Polls(PollsCall::Vote(1, 6, pallet_escrow_voting::Vote::Aye)));
		step(1, Action::Polls(PollsCall::ClearVotes(0, 256)));
		for _ in 0..4 {
			for &(id, owner) in &owners {
				for campaign in campaigns.clone().filter(|_| !Gauges::votes(id).is_empty()) {
					step(owner, Action::Incentives(IncentivesCall::Claim(campaign, id, 52)));
				}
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

		step(1, Action::Block { seconds: 26 * WEEK, hooks: true });
		for campaign in campaigns {
			step(1, Action::Incentives(IncentivesCall::CloseCampaign(campaign)));
			assert_eq!(Incentives::campaign(campaign), None);
		}
	});
}

#[test]
fn every_stake_can_be_claimed_and_taken_out() {
	for_each_fixture(|release, _| {
		let mut both = Lockstep::new(recorded(release));
		let stakes: Vec<_> = (1..=3)
			.flat_map(|who| Farms::positions(who).into_iter().map(move |p| (who, p)))
			.collect();
		assert_eq!(stakes.len(), if has(release, "0.1.2") { 3 } else { 0 });
		for (who, position) in stakes {
			let steps = [
				Action::Farms(FarmsCall::Unstake(position.gauge, position.staked)),
				Action::Block { seconds: WEEK, hooks: true },
				Action::Block { seconds: 0, hooks: true },
				Action::Farms(FarmsCall::Claim(position.gauge, who, 52)),
			];
			steps.iter().for_each(|step| assert_eq!(both.step(who, step), Ok(())));
			assert_eq!(Farms::position(position.gauge, who), None);
		}
	});
}
