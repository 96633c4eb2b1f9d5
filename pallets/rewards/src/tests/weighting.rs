use super::*;
use pallet_vote_escrow::Curve;
use Weighting::{TimeWeighted, WeekStart};

const TOKEN: u128 = 1_000_000_000_000;

#[test]
fn a_mid_week_conversion_earns_by_the_time_at_each_power() {
	// A's mean is 3/7 x 3,485/7 + 4/7 x 520 = 25,015/49, and B's is 24,500/49.
	for (weighting, exact, printed) in [
		(TimeWeighted, 1_000 * TOKEN * 25_015 / 49_515, 5_052_004),
		(WeekStart, 500 * TOKEN, 5_000_000),
	] {
		Measure::set(weighting);
		run(|| {
			let a = create(ALICE, 1_000 * TOKEN, Plan::Decaying { weeks: 50 });
			steady(BOB, 500 * TOKEN);
			fund(0, 1_000 * TOKEN);
			go_to(w(0) + 3 * DAY);
			assert_ok!(VoteEscrow::make_permanent(by(ALICE), a, 52));
			go_to(w(1));
			let paid = claim(ALICE, a);
			assert!(paid.abs_diff(exact) <= 1, "{paid} is not {exact}");
			assert_eq!(paid / (TOKEN / 10_000), printed);
		});
	}
}

#[test]
fn locking_a_second_before_a_boundary_gains_a_second() {
	Measure::set(TimeWeighted);
	run(|| {
		let week = u128::from(WEEK);
		let (a, pot) = (steady(ALICE, 10 * week), 10 * week + 10);
		fund(0, pot);
		go_to(w(1) - 1);
		let b = steady(BOB, 10 * week);
		go_to(w(1));
		assert_eq!((claim(ALICE, a), claim(BOB, b)), (10 * week, 10));
	});
}

#[test]
fn a_curve_lock_earns_by_its_integral_until_it_leaves() {
	Measure::set(TimeWeighted);
	run(|| {
		let cube = Curve { coefficients: [0, 0, 0, 100], ..Curve::line(0, 0, 2) };
		assert_ok!(VoteEscrow::add_curve(root(), cube));
		let (a, b) = (create(ALICE, 51_200, Plan::Curve { id: 0 }), steady(BOB, 1_600));
		fund(0, 3_200);
		fund(1, 8_100);
		go_to(w(1) + WEEK / 2);
		assert_ok!(VoteEscrow::withdraw(by(ALICE), a));
		go_to(w(2));
		// Power is 6,400 t^3, with t in weeks, so its integral is 1,600 t^4.
		assert_eq!(
			[claim_weeks(ALICE, a, 1), claim(ALICE, a), claim(BOB, b)],
			[1_600, 6_500, 3_200]
		);
	});
}

#[test]
fn a_week_is_claimed_by_the_weighting_it_was_settled_under() {
	run(|| {
		let a = steady(ALICE, 100);
		(0..2).for_each(|week| fund(week, 1_200));
		go_to(w(0) + WEEK / 2);
		let b = steady(BOB, 100);
		go_to(w(1) + WEEK / 2);
		assert_ok!(VoteEscrow::increase_amount(by(BOB), b, 200));
		Measure::set(TimeWeighted);
		go_to(w(2));
		assert_eq!((claim(BOB, b), claim(ALICE, a)), (800, 1_200 + 400));
	});
}
