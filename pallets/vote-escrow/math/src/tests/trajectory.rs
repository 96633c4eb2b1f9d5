use super::{oracle::*, seeded};
use crate::*;
use num_traits::Signed;
use proptest::prelude::*;

fn dated_lock() -> impl Strategy<Value = (Moment, Lock)> {
	seconds(1 << 44).prop_flat_map(|now| (Just(now), lock(now, MAX_AMOUNT)))
}

proptest! {
	#![proptest_config(seeded(1_500))]

	#[test]
	fn power_is_less_than_one_from_exact((now, lock) in dated_lock(), pick in any::<u64>()) {
		let (start, end) = lock.span(now);
		let inside = start + pick % (end - start + 1);
		for t in [now, start, start + 1, inside, now.max(end - 1), end, end + 1, u64::MAX] {
			let error = exact(lock.trajectory().power_at(t)) - lock.power(t);
			prop_assert!(error.abs() < exact(1), "off by {error} at {t}");
		}
	}

	#[test]
	fn power_holds_its_final_value((now, lock) in dated_lock(), later in seconds(1 << 60)) {
		let (_, end) = lock.span(now);
		for t in [end, end + later] {
			prop_assert_eq!(exact(lock.trajectory().power_at(t)), lock.power(end).floor());
		}
	}

	#[test]
	fn mean_is_less_than_one_from_exact(
		(now, lock) in dated_lock(),
		wait in seconds(MAX_DURATION),
		span in seconds(MAX_MEAN_SPAN),
	) {
		let (trajectory, from) = (lock.trajectory(), now + wait - 1);
		let earlier = trajectory.accumulate(Area::default(), now, from);
		let mean = trajectory.accumulate(earlier, from, from + span).mean_since(&earlier, span);
		let error = exact(mean.unwrap()) - lock.integral(from, from + span) / exact(span);
		prop_assert!(error.abs() < exact(1), "off by {error}");
	}
}

#[test]
fn the_steepest_coefficients_fit_at_the_cap() {
	let max = i32::MAX;
	for (c, denominator) in [([max; 4], u32::MAX / 50 + 1), ([max, 0, 0, -max], 21_474_837)] {
		for duration in [1, MAX_DURATION] {
			let lock = Lock::Curve { amount: MAX_AMOUNT, c, denominator, start: 1 << 40, duration };
			for age in [0, duration / 3, duration - 1, duration] {
				let t = (1 << 40) + age;
				assert!((exact(lock.trajectory().power_at(t)) - lock.power(t)).abs() < exact(1));
			}
		}
	}
}

#[test]
fn input_outside_the_budget_is_refused() {
	let line = Shape::new([0, 1, 0, 0], 1).unwrap();
	for (amount, duration) in [(MAX_AMOUNT + 1, 9), (1, 0), (1, MAX_DURATION + 1)] {
		assert_eq!(Trajectory::decaying(amount, 5, duration), None);
		assert_eq!(Trajectory::constant(amount, 0, duration), None);
		assert_eq!(Trajectory::curve(amount, &line, 5, duration), None);
	}
	assert_eq!(Trajectory::constant(1, 10, 9), None);
	assert_eq!(Trajectory::curve(1, &line, u64::MAX, 1), None);
	for span in [0, MAX_MEAN_SPAN + 1, u64::MAX] {
		assert_eq!(Area::default().mean_since(&Area::default(), span), None);
	}
}

#[test]
fn the_limits_are_the_documented_ones() {
	assert_eq!(MAX_DURATION, 3_144_960_000);
	assert_eq!(MAX_MEAN_SPAN, 268_435_456);
	assert_eq!([10_099, 10_100].map(max_amount), [99, 100]);
}

#[test]
fn an_expansion_gives_signed_terms_about_its_origin() {
	// 64 x (1 + 3x^2 - 2x^3) over 4 seconds is 64 + 12 s^2 - 2 s^3, or about s = 1:
	// 74 + 18 s + 6 s^2 - 2 s^3.
	let shape = Shape::new([1, 0, 3, -2], 1).unwrap();
	let curve = Trajectory::curve(64, &shape, 1_000, 4).unwrap();
	let scaled = |n: u8| U256::from(n) << SCALE_BITS;
	let expected = Expansion {
		origin: 1_001,
		bias: I256(scaled(74)),
		slope: I256(scaled(18)),
		quadratic: I256(scaled(6)),
		cubic: I256(!scaled(2) + 1),
	};
	assert_eq!(curve.piece_at(1_001).expand(1_001), expected);
}
