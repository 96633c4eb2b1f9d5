//! Faults that other reward distributors have shipped.

use super::*;

#[test]
fn an_update_does_not_land_in_the_old_week() {
	run(|| {
		let (a, b) = (steady(ALICE, 1_000), steady(BOB, 1_000));
		(1..3).for_each(|week| fund(week, 300));
		go_to(w(1) + WEEK / 2);
		assert_ok!(VoteEscrow::increase_amount(by(ALICE), a, 1_000));
		go_to(w(3));
		assert_eq!((claim_weeks(ALICE, a, 2), claim_weeks(BOB, b, 2)), (150, 150));
		assert_eq!((claim(ALICE, a), claim(BOB, b)), (200, 100));
	});
}

#[test]
fn a_change_in_the_boundarys_own_second_counts_in_the_total() {
	run(|| {
		let a = steady(ALICE, 100);
		fund(1, 400);
		go_to(w(1));
		let b = steady(BOB, 300);
		go_to(w(2));
		assert_eq!((claim(ALICE, a), claim(BOB, b)), (100, 300));
	});
}

#[test]
fn owed_rewards_are_not_new_income() {
	let sources: [fn(u64); 2] = [|week| fund(week, 100), |_| mint(Rewards::pot_account(), 100)];
	for source in sources {
		run(|| {
			mint(Rewards::pot_account(), ExistentialDeposit::get());
			let lock = steady(ALICE, 100);
			for week in 1..3 {
				go_to(w(week));
				source(week);
				assert_ok!(Rewards::checkpoint_income(by(BOB)));
			}
			go_to(w(9));
			assert_eq!((Rewards::claimable(lock), claim(ALICE, lock)), (200, 200));
		});
	}
}

#[test]
fn rewards_for_nobody_go_back_to_the_reserve() {
	for weighting in [Weighting::WeekStart, Weighting::TimeWeighted] {
		Measure::set(weighting);
		run(|| {
			fund(0, 100);
			fund(1, 30);
			go_to(w(1));
			assert_eq!((reserve(), Rewards::week(w(0)).pot), (100, 0));
			let lock = steady(ALICE, 100);
			go_to(w(2));
			assert_eq!(claim(ALICE, lock), 30);
		});
	}
}
