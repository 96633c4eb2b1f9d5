use crate::{Shape, ShapeError::*};

#[test]
fn each_fault_is_named() {
	let check = |c, denominator| Shape::new(c, denominator).map(|_| ());
	assert_eq!(check([1, 0, 0, 0], 0), Err(ZeroDenominator));
	assert_eq!(check([0, 4, -4, 0], 1), Err(NotMonotonic));
	assert_eq!(check([-1, 2, 0, 0], 1), Err(Negative));
	assert_eq!(check([1, -2, 0, 0], 1), Err(Negative));
	assert_eq!(check([301, -301, 0, 0], 3), Err(TooHigh));
	assert_eq!(check([0, 301, 0, 0], 3), Err(TooHigh));
	assert_eq!(check([0, 300, 0, 0], 3), Ok(()));
	assert_eq!(check([i32::MIN; 4], u32::MAX), Err(Negative));
}

#[test]
fn a_dip_far_narrower_than_any_sampling_is_found() {
	// The derivative is 3k (2x - 1)^2 + e: it touches zero for e = 0 and dips below for e = -1.
	let k = 300_000_000;
	assert!(Shape::new([0, 3 * k, -6 * k, 4 * k], u32::MAX).is_ok());
	assert_eq!(Shape::new([0, 3 * k - 1, -6 * k, 4 * k], u32::MAX), Err(NotMonotonic));
}

#[test]
fn monotonic_agrees_with_sampling_for_all_small_cubics() {
	// With coefficients this small, every turn is wider than the step.
	const STEPS: i64 = 720;
	let range = || -9..=9;
	for [c1, c2, c3] in
		range().flat_map(|a| range().flat_map(move |b| range().map(move |c| [a, b, c])))
	{
		let slope = |i: i64| c1 * STEPS * STEPS + 2 * c2 * i * STEPS + 3 * c3 * i * i;
		let turns = (0..=STEPS).any(|i| slope(i) > 0) && (0..=STEPS).any(|i| slope(i) < 0);
		let shape = Shape::new([50, c1 as i32, c2 as i32, c3 as i32], 1);
		assert_eq!(shape.err(), turns.then_some(NotMonotonic), "{c1} {c2} {c3}");
	}
}
