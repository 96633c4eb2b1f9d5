use super::{oracle::*, seeded};
use crate::*;
use num_rational::BigRational;
use proptest::{collection::vec, prelude::*};
use std::collections::BTreeMap;

const NOW: Moment = 1_800_000_000;
const SLOTS: usize = 4;

type Changes = BTreeMap<Moment, Polynomial>;

fn enter(schedule: &mut Changes) -> impl FnMut(Moment, &Polynomial) + '_ {
	|at, change| {
		let entry = schedule.entry(at).or_default();
		*entry = entry.plus(change);
	}
}

fn roll_to(sum: &mut RunningSum, schedule: &mut Changes, t: Moment) {
	while let Some(&next) = schedule.keys().next().filter(|&&next| next <= t) {
		sum.roll(next, &schedule.remove(&next).unwrap());
	}
	sum.advance(t);
}

/// Steps that each put a new lock into one of a few slots, some seconds after the last.
fn steps() -> impl Strategy<Value = Vec<(Moment, usize, Lock)>> {
	vec(seconds(MAX_MEAN_SPAN), 1..12).prop_flat_map(|waits| {
		let mut now = NOW;
		let step = |wait: &Moment| {
			now += wait - 1;
			(Just(now), 0..SLOTS, lock(now, MAX_AMOUNT / SLOTS as u128))
		};
		waits.iter().map(step).collect::<Vec<_>>()
	})
}

/// Each lock may add up to 0.4 before the one rounding down.
fn is_close(found: u128, expected: BigRational) -> bool {
	let error = exact(found) - expected;
	exact(-1) < error && error < exact(2 * SLOTS) / exact(5)
}

proptest! {
	#![proptest_config(seeded(200))]

	#[test]
	fn a_sum_follows_its_locks_and_ends_at_exactly_zero(steps in steps()) {
		let (mut sum, mut schedule) = (RunningSum::new(NOW), Changes::new());
		let mut locks: BTreeMap<usize, Lock> = BTreeMap::new();
		for (now, slot, lock) in steps {
			let earlier = sum;
			roll_to(&mut sum, &mut schedule, now);
			let span = now - earlier.time();
			if let Some(mean) = sum.area().mean_since(&earlier.area(), span) {
				let area: BigRational = locks.values().map(|l| l.integral(now - span, now)).sum();
				prop_assert!(is_close(mean, area / exact(span)));
			}

			let new = lock.trajectory();
			let old = locks.insert(slot, lock).map_or(Trajectory::ZERO, |old| old.trajectory());
			sum.swap(&Swap::new(&old, &new, now), enter(&mut schedule));

			let scaled = |lock: &Lock| lock.trajectory().piece_at(now).scaled_at(now);
			let parts = locks.values().fold(U256::zero(), |parts, lock| parts + scaled(lock));
			prop_assert_eq!(sum.polynomial().scaled_at(now), parts);
			prop_assert!(is_close(sum.power(), locks.values().map(|l| l.power(now)).sum()));
		}
		for lock in locks.values() {
			sum.swap(&Swap::new(&lock.trajectory(), &Trajectory::ZERO, sum.time()), enter(&mut schedule));
		}
		prop_assert_eq!(sum.polynomial(), &Polynomial::ZERO);
		prop_assert!(schedule.values().all(Polynomial::is_zero));
	}

	#[test]
	fn a_scheduled_share_is_an_exact_multiple(
		lock in lock(NOW, MAX_AMOUNT),
		factor in up_to(1_000_000_000),
		later in seconds(2 * MAX_DURATION),
	) {
		let (mut sum, mut schedule) = (RunningSum::new(0), Changes::new());
		let (trajectory, t) = (lock.trajectory(), NOW + later - 1);
		Swap::new(&Trajectory::ZERO, &trajectory, NOW).schedule(factor as u32, enter(&mut schedule));
		roll_to(&mut sum, &mut schedule, t);
		let whole = trajectory.piece_at(t).scaled_at(t);
		prop_assert_eq!(sum.polynomial().scaled_at(t), whole * U256::from(factor));
	}
}

#[test]
fn a_sum_does_not_go_back() {
	let mut sum = RunningSum::new(NOW);
	sum.advance(NOW - 1);
	assert_eq!(sum, RunningSum::new(NOW));
}

#[test]
fn a_top_up_touches_its_end_once() {
	let [old, new] = [1, 2].map(|amount| Trajectory::decaying(amount, 50, 100).unwrap());
	let mut times = Vec::new();
	RunningSum::new(0).swap(&Swap::new(&old, &new, 10), |at, _| times.push(at));
	assert_eq!(times, [50]);
	assert!(!new.piece_at(10).is_zero() && new.piece_at(50).is_zero());
}
