use super::*;
use frame_support::traits::{fungible::Mutate, Hooks};

#[test]
fn a_budget_is_shared_by_the_weight_voted() {
	run(|| {
		// This lock's power is not whole, and half of it does not vote.
		vote(ALICE, create(ALICE, 1_003, decaying(37)), &[(0, 30), (1, 20)]);
		fund(0, 100);
		assert_eq!(last_event(), Event::Funded { who: BOB, week: w(0), amount: 100 });
		go_to(w(1) - 1);
		assert_eq!(Gauges::pay(by(BOB), 0, 1).unwrap_err().error, E::NothingToPay.into());
		block_at(w(1));
		assert_storage_noop!(assert_eq!([0, 1, 2, 9].map(Gauges::payable), [60, 40, 0, 0]));
		assert_eq!([0, 1, 2].map(pay), [60, 40, 0]);
		assert_eq!(events()[0], Event::WeekSettled { week: w(0), budget: 100, total_weight: 185 });
		assert_eq!(events()[1], Event::Paid { gauge: 0, amount: 60, next_week: w(1) });
		assert_eq!(Gauges::pay(by(BOB), 0, 1).unwrap_err().error, E::NothingToPay.into());
	});
}

#[test]
fn whole_shares_of_separate_locks_are_paid_whole() {
	for tokens in 1..=20 {
		run(|| {
			vote(ALICE, create(ALICE, 600 * tokens, decaying(37)), &[(0, 100)]);
			vote(BOB, create(BOB, 400 * tokens, decaying(37)), &[(1, 100)]);
			fund(0, 100_000);
			go_to(w(1));
			assert_eq!([0, 1].map(pay), [60_000, 40_000]);
		});
	}
}

#[test]
fn the_last_gauge_paid_sends_the_dust_back() {
	run(|| {
		vote(ALICE, create(ALICE, 100, STEADY), &[(0, 10), (1, 10), (2, 10)]);
		fund(0, 101);
		go_to(w(1));
		assert_eq!((pay(2), pay(0), reserve()), (33, 33, 0));
		assert_eq!((pay(1), reserve(), last_event()), (33, 2, Event::Returned { amount: 2 }));
		assert_eq!(crate::Budgets::<Test>::iter().count(), 0);
	});
}

#[test]
fn a_week_without_votes_goes_back_and_draws_no_emission() {
	run(|| {
		assert_ok!(Balances::mint_into(&RESERVE, 1_000));
		assert_ok!(Gauges::set_emission(root(), 300));
		fund(0, 100);
		go_to(w(2));
		assert_eq!((reserve(), pay(0)), (1_100, 0));
	});
}

#[test]
fn the_emission_comes_from_the_reserve_while_it_lasts() {
	run(|| {
		vote(ALICE, create(ALICE, 100, STEADY), &[(0, 100)]);
		assert_ok!(Balances::mint_into(&RESERVE, 450));
		assert_noop!(Gauges::set_emission(by(ALICE), 100), BadOrigin);
		assert_ok!(Gauges::set_emission(root(), 100));
		fund(0, 11);
		block_at(w(1));
		assert_ok!(Gauges::set_emission(root(), 200));
		assert_eq!((last_event(), pay(0)), (Event::EmissionSet { amount: 200 }, 111));

		block_at(w(3));
		assert_noop!(Gauges::set_emission(root(), 0), E::SettlementBehind);
		block_at(w(3));
		let shortfalls =
			events().into_iter().filter(|event| matches!(event, Event::ReserveShort { .. }));
		assert_eq!(
			shortfalls.collect::<Vec<_>>(),
			[Event::ReserveShort { week: w(2), wanted: 200, paid: 150 }]
		);
		assert_eq!((pay(0), reserve()), (350, 0));
	});
}

#[test]
fn a_payment_covers_52_weeks_at_most() {
	run(|| {
		vote(ALICE, create(ALICE, 100, STEADY), &[(0, 100)]);
		assert_ok!(Balances::mint_into(&RESERVE, 10_000));
		assert_ok!(Gauges::set_emission(root(), 10));
		block_at(w(60));
		assert_eq!(Gauges::payable(0), 600);
		for (max_weeks, weeks, next) in [(3, 3, 3), (u32::MAX, 52, 55), (52, 5, 60)] {
			let used = Gauges::pay(by(BOB), 0, max_weeks).unwrap().actual_weight;
			assert_eq!(
				last_event(),
				Event::Paid { gauge: 0, amount: 10 * weeks as u128, next_week: w(next) }
			);
			let each = W::settle_week() + W::read_past_weights();
			assert_eq!(used, Some(W::pay(weeks) + each * u64::from(weeks)));
		}
	});
}

#[test]
fn bad_funding_and_payments_are_refused_by_name() {
	run(|| {
		vote(ALICE, create(ALICE, 100, STEADY), &[(0, 100)]);
		fund(0, 4);
		go_to(w(1));
		for (week, amount, error) in [
			(w(1), 0, E::ZeroAmount),
			(w(0), 1, E::WeekInPast),
			(w(54), 1, E::WeekTooFarAhead),
			(w(1) + 1, 1, E::NotAWeek),
			(w(1), u128::MAX, E::InsufficientBalance),
		] {
			assert_noop!(Gauges::fund(by(BOB), week, amount), error);
		}
		assert_noop!(Gauges::pay(by(BOB), 0, 0), E::ZeroWeeks);
		assert_eq!(refused(|| Gauges::pay(by(BOB), 3, 52), E::UnknownGauge), Some(W::pay(1)));
		let one_week = Some(W::pay(1) + W::read_past_weights());
		assert_eq!(refused(|| Gauges::pay(by(BOB), 0, 52), E::PayoutBelowMinimum), one_week);
		fund(1, 1);
		fund(53, 1);
		go_to(w(2));
		assert_eq!(pay(0), 5);
	});
}

#[test]
fn the_hook_keeps_to_its_budget() {
	let (idle, week) = (W::idle_block(), W::settle_week());
	CatchUpWeight::set(idle + week * 4);
	run(|| {
		assert_storage_noop!(assert_eq!(Gauges::on_initialize(9), idle));
		block_at(w(6));
		assert_eq!((Gauges::on_initialize(9), events().len()), (idle + week * 4, 4));
		assert_eq!((Gauges::on_initialize(9), events().len()), (idle + week * 2, 6));
	});
}

#[test]
fn the_hook_waits_for_a_migration_and_asks_only_when_there_is_work() {
	run(|| {
		vote(ALICE, create(ALICE, 100, STEADY), &[(0, 100)]);
		assert_ok!(Balances::mint_into(&RESERVE, 1_000));
		assert_ok!(Gauges::set_emission(root(), 300));
		IsMigrating::set(true);
		MigratorAsked::set(0);
		Gauges::on_initialize(9);
		assert_eq!(MigratorAsked::get(), 0);

		block_at(w(1));
		assert_storage_noop!(assert_eq!(Gauges::on_initialize(9), W::idle_block()));
		IsMigrating::set(false);
		Gauges::on_initialize(9);
		assert_eq!(
			(Gauges::is_caught_up(), reserve(), pay(0)),
			(true, 700 - EXISTENTIAL_DEPOSIT, 300)
		);
	});
}

#[test]
fn budgets_show_what_open_weeks_expect_and_what_settled_ones_still_share() {
	genesis().execute_with(|| assert_eq!((Gauges::budgets(0, 9), Gauges::emission()), (vec![], 0)));
	run(|| {
		vote(ALICE, create(ALICE, 100, STEADY), &[(0, 100)]);
		assert_ok!(Balances::mint_into(&RESERVE, 150));
		assert_ok!(Gauges::set_emission(root(), 100));
		[1, 3].into_iter().for_each(|week| fund(week, 7));
		go_to(w(2));
		assert_ok!(Gauges::pay(by(BOB), 0, 1));
		let expected = [(w(1), 57), (w(2), 100), (w(3), 107)];
		assert_eq!((Gauges::budgets(w(0) - 1, 5), Gauges::emission()), (expected.into(), 100));
		assert_eq!(Gauges::budgets(w(2), u32::MAX).len(), 1_000);
	});
}

#[test]
fn a_raised_existential_deposit_is_made_up_by_the_next_funding_or_the_reserve() {
	for is_funded in [true, false] {
		MinimumBalance::set(EXISTENTIAL_DEPOSIT);
		run(|| {
			vote(ALICE, create(ALICE, 100, STEADY), &[(0, 100)]);
			fund(0, 100);
			go_to(w(1));
			MinimumBalance::set(50);
			// With nobody to make it up, the payment waits, and the invariant says why.
			let uncovered = "P3: the pot does not cover what it owes";
			assert_eq!(Gauges::do_try_state(), Err(uncovered.into()));
			assert_storage_noop!(assert!(Gauges::pay(by(BOB), 0, 1).is_err()));

			if is_funded {
				fund(1, 10);
			} else {
				assert_ok!(Balances::mint_into(&RESERVE, 1_000));
			}
			assert_ok!(Gauges::do_try_state());
			assert_eq!(pay(0), 100);
			let left = (ENDOWMENT - Balances::free_balance(BOB), reserve());
			assert_eq!(left, if is_funded { (105 + 45 + 10, 0) } else { (105, 955) });
		});
	}
}

#[test]
fn standings_and_votes_come_for_many_at_once() {
	run(|| {
		let [steady, fading, idle] =
			[STEADY, Plan::Decaying { weeks: 50 }, STEADY].map(|plan| create(ALICE, 600, plan));
		vote(ALICE, steady, &[(0, 100)]);
		vote(ALICE, fading, &[(1, 100)]);
		fund(0, 90);
		go_to(w(1) + DAY);

		let page = |after, limit| -> Vec<_> {
			let standings = Gauges::standings(after, limit).into_iter();
			standings.map(|s| (s.gauge, s.this_week, s.next_week, s.payable)).collect()
		};
		assert_eq!(page(None, 2), [(0, 600, 600, 60), (1, 294, 288, 30)]);
		assert_eq!((page(Some(1), 9), page(Some(u32::MAX), 9)), (vec![(2, 0, 0, 0)], vec![]));
		assert_eq!(Gauges::votes_of(vec![idle, fading, 99]), [(fading, percents(&[(1, 100)]))]);
	});
}

#[test]
fn another_pallet_adds_gauges_and_pays_at_the_calls_price() {
	use crate::ManageGauges;
	use frame_support::dispatch::GetDispatchInfo;
	run(|| {
		let next = Gauges::gauges().len() as u32;
		assert_eq!(<Gauges as ManageGauges<_>>::add(BOB, b"new".into()), Ok(next));
		let call = Call::<Test>::pay { gauge: next, max_weeks: 7 };
		assert_eq!(Gauges::max_pay_weight(7), call.get_dispatch_info().call_weight);
	});
}
