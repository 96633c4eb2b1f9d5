//! Which lock boosts whom, and when.

use crate::{mock::*, *};
use frame_support::{assert_noop, assert_ok};
use pallet_vote_escrow::Plan;
use sp_runtime::Perquintill;

fn stake_equally() {
	[ALICE, BOB].into_iter().for_each(|who| stake(who, 100));
}

/// What each of the next `weeks` claims of one week pays, after that of week 0.
fn weekly(who: u64, weeks: u32) -> Vec<u128> {
	(0..=weeks).map(|_| claim_weeks(who, 1)).skip(1).collect()
}

#[test]
fn a_boost_ends_with_its_lock_though_nobody_touches_anything() {
	run(|| {
		// Its power falls from 2,000 to 0 in week 1: a mean of 1,000 beside the voter's 3,000.
		booster(ALICE, 416_000, Plan::Decaying { weeks: 2 });
		stake_equally();
		go_to(w(10));
		assert_eq!(weekly(ALICE, 5), [350, 200, 200, 200, 200]);
		assert_eq!(weekly(BOB, 5), [200; 5]);
	});
}

#[test]
fn a_transferred_lock_boosts_one_account_in_each_week() {
	run(|| {
		let lock = booster(ALICE, 1_000, STEADY);
		stake_equally();
		go_to(w(3));
		assert_ok!(VoteEscrow::transfer(by(ALICE), lock, BOB));
		assert_ok!(Farming::set_boost(by(BOB), Some(lock)));
		go_to(w(6));
		assert_eq!(weekly(ALICE, 5), [350, 350, 350, 200, 200]);
		assert_eq!(weekly(BOB, 5), [200, 200, 200, 350, 350]);
	});
}

#[test]
fn a_lock_that_comes_back_within_the_week_goes_on_boosting_only_if_named_again() {
	for (is_named_again, expected) in [(true, 350), (false, 200)] {
		run(|| {
			let lock = booster(ALICE, 1_000, STEADY);
			stake_equally();
			go_to(w(1) + HOUR);
			assert_ok!(VoteEscrow::transfer(by(ALICE), lock, BOB));
			assert_ok!(Farming::set_boost(by(BOB), Some(lock)));
			assert_ok!(VoteEscrow::transfer(by(BOB), lock, ALICE));
			assert_ok!(Farming::set_boost(by(ALICE), is_named_again.then_some(lock)));
			go_to(w(3));
			assert_eq!([ALICE, BOB].map(|who| weekly(who, 2)), [[350, expected], [200, 200]]);
		});
	}
}

#[test]
fn more_power_than_ones_share_of_the_stake_adds_nothing() {
	run(|| {
		booster(ALICE, 1_000_000, STEADY);
		stake_equally();
		go_to(w(2));
		assert_eq!(claim(ALICE), 500);
	});
}

#[test]
fn reaping_a_lock_gives_up_its_boost_in_weeks_not_claimed() {
	run(|| {
		let lock = booster(ALICE, 1_000, STEADY);
		stake_equally();
		go_to(w(3));
		assert_ok!(VoteEscrow::force_withdraw(root(), lock));
		assert_eq!(weekly(ALICE, 1), [350]);
		assert_ok!(VoteEscrow::reap(by(ALICE), lock));
		assert_eq!((claim(ALICE), Farming::named_locks(ALICE).next_week), (200, None));
	});
}

#[test]
fn a_year_of_many_locks_takes_several_claims_and_loses_nothing() {
	run(|| {
		let locks = [500, 500].map(|amount| lock(ALICE, amount, STEADY));
		stake_equally();
		for week in 0..20 {
			assert_ok!(Farming::set_boost(by(ALICE), Some(locks[week % 2])));
			go_to(w(week as u64 + 1));
		}
		go_to(w(21));
		assert_eq!(Farming::claimable(FARM, ALICE).claims, 5);
		assert_eq!(claim(ALICE), 20 * 275);
	});
}

#[test]
fn a_full_list_of_boosts_makes_room_once_its_weeks_are_claimed() {
	run(|| {
		let locks = [500, 500].map(|amount| lock(ALICE, amount, STEADY));
		stake(ALICE, 100);
		for week in 0..MAX_BOOSTS as usize {
			assert_ok!(Farming::set_boost(by(ALICE), Some(locks[week % 2])));
			go_to(w(week as u64 + 1));
		}
		assert_noop!(Farming::set_boost(by(ALICE), Some(locks[0])), Error::<Test>::TooManyBoosts);
		assert_ok!(VoteEscrow::transfer(by(ALICE), locks[1], BOB));
		claim(ALICE);
		assert_ok!(Farming::set_boost(by(ALICE), Some(locks[0])));
		assert_eq!(Farming::named_locks(ALICE).kept, [locks[1], locks[0]]);
	});
}

#[test]
fn naming_none_gives_the_deposit_back_once_no_week_needs_the_list() {
	run(|| {
		booster(ALICE, 1_000, STEADY);
		let deposits = || {
			assert_ok!(Farming::set_boost(by(ALICE), None));
			Balances::reserved_balance(ALICE) - 1_000
		};
		go_to(w(1));
		assert_eq!(deposits(), DEPOSIT);
		go_to(w(2));
		assert_eq!([deposits(), deposits()], [0, 0]);
	});
}

#[test]
fn only_an_open_lock_of_ones_own_can_be_named() {
	run(|| {
		assert_noop!(Farming::set_boost(by(ALICE), Some(1)), Error::<Test>::NotOwner);
		assert_noop!(Farming::set_boost(by(ALICE), Some(9)), Error::<Test>::UnknownLock);
		assert_ok!(VoteEscrow::force_withdraw(root(), 1));
		assert_noop!(Farming::set_boost(by(VOTER), Some(1)), Error::<Test>::LockClosed);
	});
}

#[test]
fn a_query_gives_this_weeks_boost_and_the_power_for_a_full_one() {
	run(|| {
		let lock = booster(ALICE, 1_000, STEADY);
		stake(ALICE, 100);
		assert_eq!(Farming::boost(FARM, ALICE).unwrap().full_boost_power, None);
		stake(BOB, 100);
		let named = Farming::named_locks(ALICE);
		assert_eq!((named.this_week, named.next_week), (None, Some(lock)));

		go_to(w(1));
		let boost =
			|who| Farming::boost(FARM, who).map(|b| (b.share, b.earned, b.full_boost_power));
		let percent = Perquintill::from_percent;
		assert_eq!(boost(ALICE), Some((percent(50), percent(70), Some(3_000))));
		assert_eq!(boost(BOB), Some((percent(50), percent(40), Some(4_000))));
		assert_eq!(boost(VOTER), None);
		assert_ok!(VoteEscrow::increase_amount(by(ALICE), lock, 2_000));
		go_to(w(2));
		assert_eq!(claim(ALICE), 500);
	});
}
