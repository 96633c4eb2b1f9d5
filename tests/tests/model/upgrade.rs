//! The calls that came after 0.1.0, on the storage that 0.1.0 wrote.
//!
//! There a week is 1,200 seconds, full power takes 15,599, and the locks are 2.5 weeks old. The
//! figures here follow from the formulas; the model checks all else after each step.

use crate::{compare, fixtures, lockstep::Lockstep};
use frame_support::{
	assert_ok,
	traits::{BeforeAllRuntimeMigrations, GetStorageVersion, Polling},
};
use pallet_escrow_voting::Vote::*;
use pallet_referenda::{ReferendumInfo, ReferendumInfoFor};
use sp_runtime::Perbill;
use vote_escrow_tests::{
	action::{
		Action, EscrowCall::*, GaugesCall, IncentivesCall, PollsCall, PollsCall::*, RewardsCall,
		ADMIN,
	},
	chain,
	fixture::{LOCKED_AT, RELEASES},
	runtime::*,
	settings::{Current, Settings, LONG_HISTORY},
};

const ALICE: AccountId = 1;
const BOB: AccountId = 2;
const CAROL: AccountId = 3;

/// The poll that is open.
const POLL: u32 = 1;

/// Runs `test` after an upgrade that also allows 4 pages, and sends exit fees to the next week.
fn upgraded(test: impl FnOnce(&mut Lockstep)) {
	let release = &RELEASES[0];
	fixtures::open(release, &std::fs::read_to_string(release.path()).unwrap(), |_| {
		let mut model = fixtures::recorded(release);
		model.settings = Settings { max_pages: 4, fees_to_next_week: true, ..release.settings };
		Current::set(model.settings);
		AllPalletsWithSystem::before_all_runtime_migrations();
		test(&mut Lockstep::new(model));
	});
}

fn wait(seconds: u64) -> [Action; 2] {
	[seconds, 0].map(|seconds| Action::Block { seconds, hooks: true })
}

impl Lockstep {
	#[track_caller]
	fn ok(&mut self, who: AccountId, action: Action) {
		assert_eq!(self.step(who, &action), Ok(()));
	}

	fn wait(&mut self, seconds: u64) {
		wait(seconds).into_iter().for_each(|block| self.ok(ALICE, block));
	}
}

fn sides(poll: u32) -> [u128; 3] {
	let (tally, _) = Referenda::as_ongoing(poll).unwrap();
	[tally.ayes, tally.nays, tally.abstentions]
}

/// Lets the referenda pallet decide the open poll, and says whether it passed.
fn decide() -> bool {
	assert_ok!(Referenda::place_decision_deposit(RuntimeOrigin::signed(ALICE), POLL));
	for _ in 0..8 {
		assert_ok!(chain::run(ALICE, &Action::Block { seconds: 1, hooks: true }));
	}
	assert_ok!(chain::try_state());
	match ReferendumInfoFor::<Runtime>::get(POLL).unwrap() {
		ReferendumInfo::Approved(..) => true,
		ReferendumInfo::Rejected(..) => false,
		other => panic!("the poll has not ended: {other:?}"),
	}
}

#[test]
fn old_locks_of_every_plan_delegate() {
	upgraded(|both| {
		for (owner, lock) in [(ALICE, 2), (BOB, 4), (BOB, 7), (ALICE, 8), (BOB, 9), (ALICE, 10)] {
			both.ok(owner, Action::Polls(Delegate(lock, CAROL)));
		}
		let of_lines = (320_000 * 9_000 + 250_000 * 9_600) / 15_599;
		let delegated = of_lines + 2_450_000 + 600_000 + 1_350_000;
		assert_eq!(EscrowVoting::delegated_power_at(CAROL, chain::now()), Ok(delegated));
		assert_eq!(EscrowVoting::delegated_power_at(CAROL, chain::now() - 1), Ok(0));

		both.wait(1);
		both.ok(ALICE, Action::Polls(Submit));
		both.ok(CAROL, Action::Polls(VoteAsDelegate(2, Aye)));
		both.ok(BOB, Action::Polls(PollsCall::Vote(2, 7, Nay)));
		assert_eq!(sides(2), [delegated - 2_450_000, 2_450_000, 0]);

		// The decaying lock and the falling curve end at 0, and the others at 6 and 2 times.
		both.wait(8 * WEEK);
		let settled = 250_000 * 9_600 / 15_599 + 700_000 * 6 + 900_000 * 2;
		assert_eq!(EscrowVoting::delegated_power_at(CAROL, chain::now()), Ok(settled));
		compare::after_episode(&both.model);
	});
}

#[test]
fn old_locks_leave_early_once_the_admin_allows_it() {
	upgraded(|both| {
		let exit = |lock| Action::Escrow(ExitEarly(lock, Balance::MAX));
		assert_eq!(both.step(ALICE, &exit(2)), Err("EarlyExitDisabled"));
		both.ok(ADMIN, Action::Escrow(SetEarlyExit(Some(Perbill::from_percent(50)))));
		assert_eq!(both.step(ALICE, &exit(8)), Err("LockIsOnCurve"));
		assert_eq!(both.step(ALICE, &exit(3)), Err("LockExpired"));

		// Lock 2 has 7.5 weeks left, which would be 58%. Unlocking lock 1 would take 3.5.
		let fees = [320_000 / 2, (4_000 * 4_200u128).div_ceil(15_599)];
		let before = Balances::free_balance(ALICE);
		both.ok(ALICE, exit(2));
		both.ok(ALICE, exit(1));
		assert_eq!(Balances::free_balance(ALICE) - before, 324_000 - fees[0] - fees[1]);
		assert_eq!(Rewards::week(LOCKED_AT + 3 * WEEK).pot, fees[0] + fees[1]);

		both.wait(2 * WEEK);
		both.ok(BOB, Action::Rewards(RewardsCall::Claim(4, 52)));
		compare::after_episode(&both.model);
	});
}

#[test]
fn old_locks_take_gifts() {
	upgraded(|both| {
		let gift = |lock| Action::Escrow(IncreaseAmountFor(lock, 30_000));
		let before = [ALICE, BOB].map(Balances::free_balance);
		both.ok(BOB, gift(2));
		let lock = VoteEscrow::lock(2).unwrap();
		assert_eq!((lock.amount, lock.power), (350_000, 350_000 * 9_000 / 15_599));
		assert_eq!([ALICE, BOB].map(Balances::free_balance), [before[0], before[1] - 30_000]);
		// A quarter of it votes for gauge 0. In week 3, lock 9 gives that 60% of 900,000 x 206/125.
		let weight = 350_000 * 8_400 / 15_599 / 4 + 889_920;
		assert_eq!(Gauges::weight(0, LOCKED_AT + 3 * WEEK), Ok(weight));

		both.ok(ALICE, gift(4));
		assert_eq!(both.step(BOB, &gift(1)), Err("HistoryKeptForOwner"));
		compare::after_episode(&both.model);
	});
}

#[test]
fn the_open_poll_passes_on_its_old_votes_whatever_is_delegated_since() {
	upgraded(|both| {
		let cast = sides(POLL);
		both.ok(BOB, Action::Polls(Delegate(9, CAROL)));
		both.ok(ALICE, Action::Polls(Delegate(8, CAROL)));
		both.wait(1);
		assert_eq!(
			both.step(CAROL, &Action::Polls(VoteAsDelegate(POLL, Nay))),
			Err("NoDelegatedPower")
		);
		both.ok(ALICE, Action::Polls(RemoveVote(POLL, 8)));
		assert_eq!(sides(POLL), [0, cast[1], cast[2]]);
		both.ok(ALICE, Action::Polls(PollsCall::Vote(POLL, 8, Aye)));
		assert_eq!(sides(POLL), cast);
		assert!(decide());

		let held = Balances::reserved_balance(BOB);
		assert_ok!(chain::run(CAROL, &Action::Polls(ClearVotes(POLL, 256))));
		assert_eq!(held - Balances::reserved_balance(BOB), 2 * VOTE_DEPOSIT);
	});
}

#[test]
fn the_open_poll_is_turned_by_a_lock_that_has_closed_since() {
	upgraded(|both| {
		both.ok(BOB, Action::Escrow(Withdraw(9)));
		both.ok(BOB, Action::Polls(PollsCall::Vote(POLL, 9, Nay)));
		assert!(!decide());
	});
}

#[test]
fn the_open_poll_fails_once_it_is_stale() {
	upgraded(|both| {
		both.wait(6 * WEEK - 1);
		assert!(!EscrowVoting::is_stale(POLL));
		both.wait(1);
		assert_eq!(
			both.step(ALICE, &Action::Polls(PollsCall::Vote(POLL, 6, Aye))),
			Err("SnapshotTooOld")
		);
		assert!(!decide());
	});
}

/// The model knows nothing of a history that grows, so this runs on the chain alone.
#[test]
fn old_gauge_votes_earn_incentives_without_being_cast_again() {
	upgraded(|_| {
		Current::set(Settings { history_weeks: LONG_HISTORY, ..Current::get() });
		assert_eq!(Incentives::on_chain_storage_version(), 1);
		let run = |who, action| {
			assert_ok!(chain::run(who, &action));
			assert_ok!(chain::try_state());
		};
		let claim = |lock| Action::Incentives(IncentivesCall::Claim(0, lock, 52));
		run(
			BOB,
			Action::Incentives(IncentivesCall::CreateCampaign(
				0,
				Token::Native,
				2_000_000,
				2,
				None,
			)),
		);
		wait(WEEK).into_iter().for_each(|block| run(ALICE, block));
		// Alice's old vote still counts in week 3, though she ends it halfway through.
		run(ALICE, Action::Gauges(GaugesCall::Vote(2, vec![])));
		wait(2 * WEEK).into_iter().for_each(|block| run(ALICE, block));

		// In week 3 lock 2 has 7 weeks left, and lock 9 is at x = 3/5, where its curve is 206/125.
		let votes = [320_000 * 8_400 / 15_599 / 4, 900_000 * 206 / 125 * 6 / 10];
		let [alices, bobs] = votes.map(|vote| 1_000_000 * vote / (votes[0] + votes[1]));
		let before = [ALICE, BOB].map(Balances::free_balance);
		run(CAROL, claim(2));
		run(CAROL, claim(9));
		// Week 4 is Bob's alone.
		let expected = [before[0] + alices, before[1] + bobs + 1_000_000];
		assert_eq!([ALICE, BOB].map(Balances::free_balance), expected);
		assert_eq!(chain::run(CAROL, &claim(4)), Err("NothingToClaim".into()));
	});
}
