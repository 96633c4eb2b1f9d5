use super::*;

#[test]
fn quadratic_locks_of_different_ages_add_up() {
	run(|| {
		// A billion base units a token, for the hundredths.
		const TOKEN: u128 = 1_000_000_000;
		set_free(ALICE, 1_000 * TOKEN);
		let expected = [10_000, 9_375, 15_500, 11_875, 6_000, 3_500, 0].map(|n| n * TOKEN / 100);
		create(ALICE, 100 * TOKEN, QUADRATIC);
		for year in 0..7 {
			go_to(w(52 * year));
			if year == 2 {
				create(ALICE, 80 * TOKEN, QUADRATIC);
			}
			assert_eq!(VoteEscrow::total_power(), expected[year as usize]);
		}
		let past = (0..7).map(|year| VoteEscrow::total_power_at(w(52 * year)).unwrap());
		assert_eq!(past.collect::<Vec<_>>(), expected);
	});
}

#[test]
fn lines_give_their_values_and_hold_at_their_ends() {
	for (line, values) in [
		(Curve::line(100, 0, 208), [(0, 1_200), (52, 900), (156, 300), (208, 0), (300, 0)]),
		(Curve::line(0, 100, 104), [(0, 0), (26, 300), (52, 600), (104, 1_200), (300, 1_200)]),
		(Curve::line(100, 600, 6), [(0, 1_200), (1, 2_200), (3, 4_200), (6, 7_200), (300, 7_200)]),
	] {
		run(|| {
			let lock = create(ALICE, 1_200, add_curve(line));
			for (week, power) in values {
				go_to(w(week));
				assert_eq!((VoteEscrow::power(lock), VoteEscrow::total_power()), (power, power));
			}
		});
	}
}

#[test]
fn age_counts_from_the_next_boundary() {
	run(|| {
		go_to(w(0) + 1);
		let lock = create(ALICE, 3_200, CUBIC);
		assert_eq!(info(lock).terms, Terms::Curve { id: 3, start: w(1) });
		// 3,200 x (1 + 3x^2 - 2x^3) at x = 0, 0, 1/4, 1/2 and 1.
		for (t, power) in
			[(w(1) - 1, 3_200), (w(1), 3_200), (w(14), 3_700), (w(27), 4_800), (w(53), 6_400)]
		{
			assert_eq!(VoteEscrow::total_power_at(t), Ok(power));
			go_to(t);
			assert_eq!((VoteEscrow::power(lock), VoteEscrow::total_power()), (power, power));
		}
	});
}

#[test]
fn the_longest_curve_is_projected_to_its_end() {
	run(|| {
		go_to(w(0) + 1);
		create(ALICE, 10_400, add_curve(Curve::line(0, 100, 5_200)));
		assert_eq!(VoteEscrow::total_power_at(w(5_200)), Ok(10_398));
		assert_eq!(VoteEscrow::total_power_at(w(6_000)), Ok(10_400));
		assert_eq!(VoteEscrow::total_power_at(u64::MAX), Ok(10_400));
	});
}

#[test]
fn a_bad_curve_is_refused_with_the_reason() {
	run(|| {
		let good = Curve::line(100, 200, 10);
		for (curve, error) in [
			(Curve { denominator: 0, ..good }, E::CurveZeroDenominator),
			(Curve { coefficients: [0, 4, -4, 0], ..good }, E::CurveNotMonotonic),
			(Curve { coefficients: [1, -2, 0, 0], ..good }, E::CurveNegative),
			(Curve::line(100, 10_001, 10), E::CurveTooHigh),
			(Curve { weeks: 0, ..good }, E::ZeroWeeks),
			(Curve { weeks: 5_201, ..good }, E::CurveTooLong),
			(Curve { min_weeks: 5_201, ..good }, E::CurveTooLong),
			(Curve { cooldown: 5_200 * WEEK + 1, ..good }, E::CurveTooLong),
			(Curve { min_weeks: 0, ..good }, E::CurveNeedsMinimumTime),
		] {
			assert_refused!(VoteEscrow::add_curve(root(), curve), error);
		}
		assert_refused!(VoteEscrow::add_curve(by(ALICE), good), BadOrigin);
		assert_eq!(add_curve(good), Plan::Curve { id: 4 });
	});
}

#[test]
#[should_panic(expected = "curve 0 is invalid: ZeroWeeks")]
fn a_bad_curve_stops_genesis() {
	let config =
		GenesisConfig::<Test> { curves: vec![Curve::line(0, 100, 0)], ..Default::default() };
	sp_runtime::BuildStorage::build_storage(&config).unwrap();
}

#[test]
fn a_retired_curve_takes_no_new_locks_and_keeps_its_old_ones() {
	run(|| {
		let lock = create(ALICE, 1_040, GROWING);
		assert_refused!(VoteEscrow::retire_curve(by(ALICE), 0), BadOrigin);
		assert_refused!(VoteEscrow::retire_curve(root(), 9), E::UnknownCurve);
		assert_ok!(VoteEscrow::retire_curve(root(), 0));
		assert_eq!(last_event(), Event::CurveRetired { id: 0 });
		assert_refused!(VoteEscrow::retire_curve(root(), 0), E::CurveRetired);
		assert_refused!(VoteEscrow::create_lock(by(BOB), 100, GROWING), E::CurveRetired);
		assert_refused!(VoteEscrow::create_lock_for(by(BOB), ALICE, 100, GROWING), E::CurveRetired);
		go_to(w(10));
		assert_eq!(VoteEscrow::power(lock), 100);
		assert_ok!(VoteEscrow::withdraw(by(ALICE), lock));
	});
}

#[test]
fn the_queue_drops_power_then_waits_then_takes_the_fee() {
	run(|| {
		go_to(w(0) + DAY);
		let lock = create(ALICE, 1_099, QUEUED);
		go_to(w(2) - 1);
		assert_refused!(VoteEscrow::start_unlock(by(ALICE), lock), E::MinimumTimeNotReached);
		go_to(w(2));
		assert_ok!(VoteEscrow::start_unlock(by(ALICE), lock));
		let until = w(2) + 3 * DAY;
		assert_eq!(
			last_event(),
			Event::UnlockStarted { lock, terms: Terms::Queued { id: 1, until } }
		);
		assert_eq!((VoteEscrow::total_power(), VoteEscrow::total_power_at(w(9))), (0, Ok(0)));

		go_to(until - 1);
		assert_refused!(VoteEscrow::withdraw(by(ALICE), lock), E::CooldownNotOver);
		go_to(until);
		assert_ok!(VoteEscrow::withdraw(by(ALICE), lock));
		let withdrawn =
			Event::Withdrawn { lock, owner: ALICE, amount: 1_089, fee: 10, forced: false };
		assert_eq!(events(), [withdrawn, Event::ExitFeePaid { lock, amount: 10 }]);
		assert_eq!((free(ALICE), free(TREASURY)), (ENDOWMENT - DEPOSIT - 10, ENDOWMENT + 10));
	});
}

#[test]
fn a_curve_with_no_minimum_time_can_be_left_before_it_starts() {
	run(|| {
		go_to(w(0) + DAY);
		let lock = create(ALICE, 1_000, GROWING);
		assert_ok!(VoteEscrow::withdraw(by(ALICE), lock));
		assert_eq!(VoteEscrow::total_power_at(w(50)), Ok(0));
	});
}
