//! What other pallets are told of past votes and weights.

use super::*;
use crate::{GaugeStatus, InspectGauges, Lookaheads, PastVotes};
use pallet_vote_escrow::LockId;
use sp_runtime::DispatchError::Unavailable;

/// A lock's share for gauge 0, in percent.
fn shares(lock: LockId, first: u64, count: u32) -> Vec<u32> {
	Gauges::shares(lock, 0, w(first), count).unwrap().iter().map(|share| *share * 100).collect()
}

#[test]
fn shares_are_remembered_through_votes_transfers_and_closing() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(7));
		for (at, percent) in [(w(0) + 1, 99), (w(1), 10), (w(1) + 1, 99), (w(2) - 1, 20)] {
			go_to(at);
			vote(ALICE, lock, &[(1, 1), (0, percent)]);
		}
		go_to(w(3) + DAY);
		assert_ok!(VoteEscrow::transfer(by(ALICE), lock, BOB));
		go_to(w(4) + DAY);
		vote(BOB, lock, &[(0, 30)]);
		go_to(w(7) + DAY);
		assert_ok!(VoteEscrow::withdraw(by(BOB), lock));
		assert_eq!(shares(lock, 0, 9), [0, 10, 20, 20, 0, 30, 30, 30, 0]);

		assert_ok!(VoteEscrow::reap(by(BOB), lock));
		assert_eq!(PastVotes::<Test>::iter().count(), 0);
	});
}

#[test]
fn a_lock_keeps_a_list_a_week_for_27_weeks_whatever_the_escrows_history() {
	HistoryWeeks::set(4);
	run(|| {
		let lock = create(ALICE, 1_000, STEADY);
		for week in 0..60 {
			for day in [1, 2] {
				go_to(w(week) + day * DAY);
				vote(ALICE, lock, &[(0, (week + day - 1) as u32)]);
			}
		}
		assert_eq!(PastVotes::<Test>::get(lock).len(), 27);
		assert_eq!(shares(lock, 33, 28), Vec::from_iter(33..=60));
		assert_eq!(Gauges::shares(lock, 0, w(32), 1), Err(Unavailable));
	});
}

#[test]
fn changing_a_lock_or_repeating_its_vote_stores_no_past() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(7));
		vote(ALICE, lock, &[(0, 100)]);
		let past = PastVotes::<Test>::get(lock);
		go_to(w(2) + DAY);
		assert_ok!(VoteEscrow::increase_amount(by(ALICE), lock, 1));
		assert_ok!(VoteEscrow::extend(by(ALICE), lock, 20));
		vote(ALICE, lock, &[(0, 100)]);
		assert_eq!(PastVotes::<Test>::get(lock), past);
	});
}

#[test]
fn ended_weights_are_found_in_bounded_steps_on_either_side_of_pay() {
	run(|| {
		vote(ALICE, create(ALICE, 1_000, decaying(50)), &[(0, 100)]);
		go_to(w(10));
		let find = |first, count, steps| Gauges::ended_weights(0, w(first), count, steps).unwrap();
		for (first, steps) in [(12, 99), (5, 0)] {
			assert_storage_noop!(assert_eq!(find(first, 3, steps), (vec![], 0)));
		}
		assert_eq!(find(5, 3, 4), (vec![], 4));
		assert_eq!(find(5, 3, 3), (vec![450, 440], 3));
		assert_eq!(find(5, 3, 9), (vec![450, 440, 430], 1));
		assert_storage_noop!(assert_eq!(find(0, 2, 9), (vec![500, 490], 0)));

		assert_ok!(Gauges::pay(by(BOB), 0, 6));
		assert_ok!(Gauges::do_try_state());
		assert_eq!(find(4, 4, 1), (vec![460], 1));
		assert_eq!(find(4, 4, 2), (vec![460, 450, 440, 430], 2));
		assert_ok!(Gauges::pay(by(BOB), 0, 3));
		// Week 10 is in its first second, and its weight can still change.
		assert_eq!(find(8, 9, 9), (vec![420, 410], 2));
		assert_eq!(find(10, 9, 9), (vec![], 0));
		assert_eq!(Gauges::ended_weights(3, w(0), 1, 1), Err(E::UnknownGauge.into()));
	});
}

#[test]
fn projected_weights_go_on_into_the_future() {
	run(|| {
		vote(ALICE, create(ALICE, 1_000, decaying(50)), &[(0, 100)]);
		go_to(w(48));
		assert_eq!(Gauges::projected_weights(0, w(47), 3), [(w(47), 30), (w(48), 20), (w(49), 10)]);
		assert_eq!(Gauges::projected_weights(3, w(47), 3), []);
	});
}

#[test]
fn a_weight_that_is_no_longer_kept_is_an_error() {
	HistoryWeeks::set(4);
	run(|| {
		vote(ALICE, create(ALICE, 1_000, decaying(100)), &[(0, 100)]);
		go_to(w(80));
		let find = |week| Gauges::ended_weights(0, w(week), 1, 99).map(|found| found.0[0]);
		assert_eq!([79, 2, 1].map(find), [Ok(210), Ok(980), Err(Unavailable)]);
		assert_ok!(Gauges::pay(by(BOB), 0, 10));
		assert_eq!([6, 5].map(find), [Ok(940), Err(Unavailable)]);
	});
}

#[test]
fn a_gauges_status_names_the_week_of_its_removal() {
	run(|| {
		go_to(w(2) + DAY);
		assert_ok!(Gauges::remove_gauge(root(), 1));
		let expected = [Some(GaugeStatus::Active), Some(GaugeStatus::Removed(w(2))), None];
		assert_eq!([0, 1, 3].map(Gauges::status), expected);
	});
}

#[test]
fn try_state_finds_a_broken_past() {
	fn ahead(change: fn(&mut crate::lookahead::Lookahead)) {
		Lookaheads::<Test>::mutate(0, |ahead| change(ahead.as_mut().unwrap()));
	}
	let faults: [(fn(), &str); 4] = [
		(|| PastVotes::<Test>::swap(1, 9), "G5: a reaped lock has past votes"),
		(
			|| PastVotes::<Test>::mutate(1, |past| past.force_push(past[0].clone())),
			"G5: a lock's past votes are out of order, or cannot be read",
		),
		(|| ahead(|ahead| ahead.next_week = w(4)), "G6: a second cursor is in an open week"),
		(
			|| ahead(|ahead| ahead.weights[1] += 1),
			"G6: a second cursor has weights that paying will not find",
		),
	];
	for (fault, message) in faults {
		genesis().execute_with(|| {
			go_to(w(0));
			add_gauge(0);
			vote(ALICE, create(ALICE, 1_000, decaying(50)), &[(0, 100)]);
			go_to(w(3));
			assert_ok!(Gauges::ended_weights(0, w(0), 3, 9));
			assert_ok!(Gauges::do_try_state());
			fault();
			assert_eq!(Gauges::do_try_state(), Err(message.into()));
		});
	}
}
