//! Who gets a week's pay.

use crate::{mock::*, weeks::boosted, *};
use frame_support::{assert_noop, assert_ok};
use primitive_types::U256;
use sp_runtime::Perbill;

#[test]
fn a_quarter_of_the_power_lifts_half_of_the_stake_from_200_to_350() {
	for (percent, expected) in [(40, [350, 200]), (10, [275, 50]), (100, [500, 500]), (0, [250, 0])]
	{
		UnboostedShare::set(Perbill::from_percent(percent));
		run(|| {
			booster(ALICE, 1_000, STEADY);
			[ALICE, BOB].into_iter().for_each(|who| stake(who, 100));
			go_to(w(2));
			assert_eq!([ALICE, BOB].map(claim), expected);
			assert_eq!(total(UNEARNED) - ENDOWMENT, 1_000 - expected[0] - expected[1]);
			assert_eq!(total(Farming::pot_account()), MINIMUM);
		});
	}
}

#[test]
fn a_stake_in_the_last_hour_counts_for_that_hour() {
	UnboostedShare::set(Perbill::one());
	run(|| {
		stake(ALICE, 100);
		go_to(w(2) - HOUR);
		stake(BOB, 16_800);
		go_to(w(2));
		assert_eq!([ALICE, BOB].map(claim), [500, 500]);
	});
}

#[test]
fn a_large_stake_rounds_nothing_away() {
	run(|| {
		assert_ok!(Farming::set_boost(by(VOTER), Some(1)));
		assert_ok!(Assets::mint(by(ISSUER), SHARE_ID, VOTER, ENDOWMENT));
		stake(VOTER, 10u128.pow(30));
		go_to(w(2));
		assert_eq!(claim(VOTER), 1_000);
	});
}

#[test]
fn the_largest_figures_do_not_overflow() {
	let (most, seconds) = (u128::MAX, U256::from(u128::MAX) << 28);
	let part = |power| boosted(most, (seconds, seconds), (power, most), Perbill::from_percent(40));
	assert_eq!([part(most), part(0)], [Some(most), Some(most / 5 * 2)]);
}

#[test]
fn a_backlog_goes_to_those_who_staked_then() {
	run(|| {
		stake(ALICE, 100);
		go_to(w(11));
		unstake(ALICE, 100);
		stake(BOB, 100);
		assert_ok!(Gauges::pay(by(BOB), FARM, 52));
		assert_noop!(try_claim(BOB, 52), Error::<Test>::NothingToClaim);
		go_to(w(12));
		assert_eq!([BOB, ALICE].map(claim), [400, 4_000]);
	});
}

#[test]
fn a_week_without_stakers_goes_back_to_the_reserve_whoever_books_it() {
	for is_paid_first in [true, false] {
		run(|| {
			go_to(w(2));
			stake(ALICE, 100);
			go_to(w(3));
			let before = total(RESERVE);
			if is_paid_first {
				assert_ok!(Gauges::pay(by(BOB), FARM, 52));
				assert_eq!(total(RESERVE) - before, 1_000);
			}
			assert_eq!((claim(ALICE), total(RESERVE) - before), (400, 1_000));
		});
	}
}

#[test]
fn rounding_goes_back_with_a_weeks_last_claim() {
	UnboostedShare::set(Perbill::one());
	run(|| {
		stake(ALICE, 100);
		stake(BOB, 200);
		go_to(w(2));
		assert_eq!((claim(ALICE), returned()), (333, 0));
		assert_eq!((claim(BOB), returned()), (666, 1));
	});
}

#[test]
fn what_is_not_claimed_within_the_history_goes_back() {
	HistoryWeeks::set(6);
	run(|| {
		stake(ALICE, 100);
		go_to(w(4));
		assert_ok!(Gauges::pay(by(BOB), FARM, 52));
		// Weeks 1 to 3 lapse after they were booked, and week 4 before.
		go_to(w(11));
		assert_eq!((claim(ALICE), returned()), (6 * 400, 4_000));
		assert_eq!(total(Farming::pot_account()), MINIMUM);
	});
}

#[test]
fn a_position_whose_weeks_have_all_lapsed_closes() {
	HistoryWeeks::set(6);
	run(|| {
		stake(ALICE, 100);
		go_to(w(2));
		unstake(ALICE, 100);
		go_to(w(20));
		assert_eq!((claim(ALICE), Balances::reserved_balance(ALICE)), (0, 0));
	});
}

#[test]
fn a_claim_catches_up_with_a_gauge_that_nobody_has_paid_for_years() {
	run(|| {
		go_to(w(120));
		stake(ALICE, 100);
		go_to(w(121));
		assert_eq!(Farming::claimable(FARM, ALICE).claims, 3);
		assert_eq!(claim_weeks(ALICE, 52), 0);
		System::assert_last_event(Event::CatchingUp { gauge: FARM }.into());
		assert_eq!(claim(ALICE), 400);
	});
}

#[test]
fn many_changes_between_payments_are_all_booked() {
	UnboostedShare::set(Perbill::one());
	run(|| {
		stake(BOB, 100);
		// In every other week Alice has 300 beside Bob's 100.
		for week in 1..=40 {
			go_to(w(week));
			[unstake, stake][week as usize % 2](ALICE, 300);
			check();
		}
		go_to(w(41));
		assert_eq!(claim_weeks(ALICE, 3), 750, "that booked weeks 0 to 2");
		assert_eq!([ALICE, BOB].map(claim), [19 * 750, 20 * 250 + 20 * 1_000]);
	});
}

#[test]
fn a_raised_minimum_balance_is_made_up_by_the_reserve() {
	for (unboosted, paid) in [(40, 400), (100, 1_000)] {
		ExistentialDeposit::reset();
		UnboostedShare::set(sp_runtime::Perbill::from_percent(unboosted));
		run(|| {
			stake(ALICE, 100);
			go_to(w(2));
			ExistentialDeposit::set(50);
			assert_eq!((claim(ALICE), total(Farming::pot_account())), (paid, 50));
		});
	}
}

#[test]
fn a_claim_is_refused_by_name() {
	run(|| {
		assert_noop!(try_claim(ALICE, 1), Error::<Test>::NoPosition);
		stake(ALICE, 100);
		assert_noop!(try_claim(ALICE, 0), Error::<Test>::ZeroWeeks);
		assert_noop!(try_claim(ALICE, 1), Error::<Test>::NothingToClaim);
		let unknown = Farming::claim(by(ALICE), 9, ALICE, 1).map_err(|refusal| refusal.error);
		assert_eq!(unknown, Err(Error::<Test>::UnknownFarm.into()));
	});
}
