//! Funding, income and yield.

use super::*;
use sp_runtime::DispatchError::BadOrigin;

const TOKEN: u128 = 1_000_000_000_000;

fn send_income(amount: u128) {
	assert_ok!(Balances::transfer_keep_alive(by(FUNDER), Rewards::pot_account(), amount));
}

fn pots<const N: usize>() -> [u128; N] {
	core::array::from_fn(|week| Rewards::week(w(week as u64)).pot)
}

#[test]
fn bad_funding_is_refused_by_name() {
	run(|| {
		go_to(w(1) + DAY);
		for (week, amount, error) in [
			(w(1), 0, E::ZeroAmount),
			(w(0), 1, E::WeekInPast),
			(w(54), 1, E::WeekTooFarAhead),
			(u64::MAX, 1, E::WeekTooFarAhead),
			(w(1) + 1, 1, E::NotAWeek),
			(w(1), ENDOWMENT, E::InsufficientBalance),
			(w(1), u128::MAX, E::InsufficientBalance),
		] {
			assert_refused!(Rewards::fund(by(FUNDER), week, amount), error);
		}
		block_at(w(2));
		assert_refused!(Rewards::fund(by(FUNDER), w(1), 1), E::WeekInPast);
		fund(54, 1);
		assert_eq!(last_event(), Event::Funded { who: FUNDER, week: w(54), amount: 1 });
	});
	genesis().execute_with(|| {
		assert_refused!(Rewards::fund(by(FUNDER), 0, 1), E::ClockNotReady);
	});
}

#[test]
fn the_first_funder_pays_the_pots_existential_deposit() {
	run(|| {
		let lock = steady(ALICE, 100);
		fund(0, 1);
		fund(0, 2);
		assert_eq!(free(FUNDER), ENDOWMENT - 3 - 5);
		go_to(w(1));
		assert_eq!((claim(ALICE, lock), free(Rewards::pot_account())), (3, 5));
	});
}

#[test]
fn income_is_spread_over_the_time_since_the_last_look() {
	run(|| {
		let lock = steady(ALICE, 100);
		go_to(w(0) + 5 * DAY);
		send_income(5 + 70);
		assert_ok!(Rewards::checkpoint_income(by(BOB)));
		assert_eq!(
			events(),
			[Event::IncomeNoticed { amount: 70, from: w(0), until: w(0) + 5 * DAY }]
		);
		assert_eq!(pots(), [70, 0]);

		// 2 days of week 0, two whole weeks and 4 days of week 3.
		send_income(2_000);
		go_to(w(3) + 4 * DAY);
		assert_eq!(pots(), [270, 700, 700, 400]);
		assert_eq!(claim(ALICE, lock), 1_670);
	});
}

#[test]
fn what_rounding_leaves_is_found_by_the_next_look() {
	run(|| {
		steady(ALICE, 100);
		send_income(5 + 11);
		go_to(w(3));
		assert_eq!(pots(), [3, 3, 3, 0]);
		assert_ok!(Rewards::checkpoint_income(by(BOB)));
		assert_eq!(pots(), [3, 3, 3, 2]);
	});
}

#[test]
fn income_during_a_long_catch_up_is_not_counted_twice() {
	run(|| {
		let lock = steady(ALICE, 100);
		send_income(5 + 1_200);
		block_at(w(120));
		block_at(w(120));
		send_income(77);
		assert_ok!(Rewards::checkpoint_income(by(BOB)));
		assert_eq!([103, 104].map(|week| Rewards::week(w(week)).pot), [10, 0]);
		assert_ok!(Rewards::do_try_state());

		go_to(w(121));
		assert_eq!([119, 120].map(|week| Rewards::week(w(week)).pot), [10, 77]);
		assert_eq!(Rewards::claimable(lock), 1_277);
	});
}

#[test]
fn the_yield_follows_the_model_and_comes_from_the_reserve() {
	// 10,000,000 x 11.4344 / 5,200 = 21,989.230769...
	for (multiplier, weekly) in [(1, 21_989_230_769_230_769), (4, 87_956_923_076_923_076)] {
		run(|| {
			let lock = steady(ALICE, 10_000_000 * TOKEN);
			mint(RESERVE, 100_000 * TOKEN);
			assert_eq!(Rewards::apy(), FixedU128::from_u32(0));
			assert_ok!(Rewards::set_yield_model(root(), Some(model(multiplier))));
			assert_eq!(Rewards::apy(), FixedU128::from_rational(114_344, 10_000));
			let issuance = Balances::total_issuance();
			go_to(w(1));
			assert_eq!(
				events(),
				[Event::WeekSettled { week: w(0), pot: weekly, total_weight: 10_000_000 * TOKEN }]
			);
			assert_eq!((claim(ALICE, lock), reserve()), (weekly, 100_000 * TOKEN - weekly - 5));
			assert_eq!(Balances::total_issuance(), issuance);
		});
	}
}

#[test]
fn the_yield_stops_at_its_floor() {
	let floor = FixedU128::from_u32(2);
	let model = YieldModel { floor, ..model(1) };
	for total in [160_000_000 * TOKEN, 200_000_000 * TOKEN, u128::MAX] {
		assert_eq!(
			(model.apy(total, TOKEN), model.weekly(total, TOKEN)),
			(floor, Some(total / 2_600))
		);
	}
	assert_eq!(model.apy(u128::MAX, 1), floor);
}

#[test]
fn a_short_reserve_pays_what_it_has() {
	run(|| {
		let lock = steady(ALICE, 10_000_000 * TOKEN);
		mint(RESERVE, 1_000);
		assert_ok!(Rewards::set_yield_model(root(), Some(model(1))));
		let wanted = 21_989_230_769_230_769;
		for (week, paid) in [(0, 995), (1, 0)] {
			go_to(w(week + 1));
			assert_eq!(events()[0], Event::ReserveShort { week: w(week), wanted, paid });
		}
		assert_eq!((claim(ALICE, lock), reserve()), (995, 0));
	});
}

#[test]
fn a_new_model_leaves_weeks_that_have_ended_alone() {
	run(|| {
		let flat = |apy| YieldModel { floor: FixedU128::from_u32(apy), ..model(1) };
		steady(ALICE, 5_200);
		mint(RESERVE, 10_000);
		assert_refused!(Rewards::set_yield_model(by(ALICE), None), BadOrigin);
		assert_refused!(Rewards::set_yield_model(root(), Some(flat(5_201))), E::YieldTooHigh);
		assert_refused!(Rewards::set_yield_model(root(), Some(model(u32::MAX))), E::YieldTooHigh);
		assert_ok!(Rewards::set_yield_model(root(), Some(flat(5_200))));
		block_at(w(1));
		assert_ok!(Rewards::set_yield_model(root(), Some(flat(20))));
		block_at(w(3));
		assert_refused!(Rewards::set_yield_model(root(), None), E::SettlementBehind);
		go_to(w(3));
		assert_ok!(Rewards::set_yield_model(root(), None));
		assert_eq!(last_event(), Event::YieldModelSet { model: None });
		go_to(w(4));
		assert_eq!(pots(), [5_200, 20, 20, 0]);
	});
}
