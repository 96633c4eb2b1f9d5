//! Faults that other gauge systems have shipped.

use super::*;
use crate::Changes;
use pallet_vote_escrow::{Curve, LockId};

#[test]
fn voting_moving_and_voting_again_counts_once() {
	// Each moves the tokens of lock 1, and returns who can vote with which lock then.
	let moves: [fn() -> (u64, LockId); 3] = [
		|| VoteEscrow::transfer(by(ALICE), 1, BOB).map(|_| (BOB, 1)).unwrap(),
		|| VoteEscrow::split(by(ALICE), 1, 400).map(|_| (ALICE, 2)).unwrap(),
		|| {
			let into = create(ALICE, 5, decaying(1));
			VoteEscrow::merge(by(ALICE), 1, into).map(|_| (ALICE, into)).unwrap()
		},
	];
	for at in [w(0), w(0) + DAY] {
		for (relocate, expected) in moves.into_iter().zip([[0, 990, 0], [594, 396, 0], [0, 994, 0]])
		{
			run(|| {
				vote(ALICE, create(ALICE, 1_000, decaying(100)), &[(0, 100)]);
				go_to(at);
				let (who, lock) = relocate();
				vote(who, lock, &[(1, 100)]);
				assert_eq!(weights(1), expected);
				assert_eq!(
					weights(0).iter().sum::<u128>(),
					VoteEscrow::total_power_at(w(0)).unwrap()
				);
			});
		}
	}
}

#[test]
fn locking_voting_and_leaving_at_once_counts_for_nothing() {
	for at in [w(1) - 1, w(1)] {
		run(|| {
			assert_ok!(VoteEscrow::add_curve(root(), Curve::line(0, 10_000, 1)));
			go_to(at);
			for plan in [GROWING, CUBIC, Plan::Curve { id: 2 }] {
				let lock = create(ALICE, 1_000, plan);
				vote(ALICE, lock, &[(0, 100)]);
				if plan == CUBIC {
					let too_young = pallet_vote_escrow::Error::<Test>::MinimumTimeNotReached;
					assert_noop!(
						VoteEscrow::withdraw(by(ALICE), lock).map_err(|e| e.error),
						too_young
					);
					vote(ALICE, lock, &[]);
				} else {
					assert_ok!(VoteEscrow::withdraw(by(ALICE), lock));
				}
				assert_eq!([1, 2].map(weights), [[0; 3]; 2]);
			}
		});
	}
}

#[test]
fn a_removed_gauge_traps_no_vote() {
	run(|| {
		let [moving, leaving] = [(); 2].map(|()| create(ALICE, 1_000, decaying(10)));
		[moving, leaving].into_iter().for_each(|lock| vote(ALICE, lock, &[(1, 100)]));
		assert_ok!(Gauges::remove_gauge(root(), 1));
		vote(ALICE, moving, &[(2, 100)]);
		assert_eq!(weights(1), [0, 90, 90]);
		go_to(w(10));
		for lock in [moving, leaving] {
			assert_ok!(VoteEscrow::withdraw(by(ALICE), lock));
			assert_eq!(last_event(), Event::Voted { lock, votes: vec![] });
		}
	});
}

#[test]
fn a_removed_gauge_keeps_what_it_earned_and_returns_the_rest() {
	run(|| {
		vote(ALICE, create(ALICE, 1_000, STEADY), &[(0, 50), (1, 50)]);
		(0..3).for_each(|week| fund(week, 1_000));
		go_to(w(1) + DAY);
		assert_ok!(Gauges::remove_gauge(root(), 1));
		go_to(w(3));
		assert_eq!((Gauges::payable(1), pay(1), pay(0), reserve()), (500, 500, 1_500, 1_000));
	});
}

#[test]
fn clearing_a_vote_leaves_no_residue() {
	for plan in [decaying(37), STEADY, CUBIC] {
		run(|| {
			let lock = create(ALICE, 100, plan);
			let sevenths = [1u32, 2, 4].map(|part| Perbill::from_rational(part, 7));
			assert_ok!(Gauges::vote(by(ALICE), lock, (0..).zip(sevenths).collect()));
			go_to(w(3) + DAY);
			assert!(weights(3).iter().all(|weight| *weight > 0));
			vote(ALICE, lock, &[]);

			// Any residue, however small, would take this whole budget.
			fund(4, 1_000);
			go_to(w(5));
			assert_eq!((weights(4), [0, 1, 2].map(pay), reserve()), ([0; 3], [0; 3], 1_000));
			assert_eq!(Changes::<Test>::iter().count(), 0);
		});
	}
}

#[test]
fn a_gauge_added_years_later_costs_and_earns_the_same() {
	let story = |week| {
		let mut outcome = None;
		run(|| {
			go_to(w(week));
			add_gauge(3);
			let voting =
				Gauges::vote(by(ALICE), create(ALICE, 1_000, CUBIC), percents(&[(3, 100)]));
			fund(week, 100);
			go_to(w(week + 1));
			let paying = Gauges::pay(by(BOB), 3, 1);
			outcome = Some((voting.unwrap(), paying.unwrap()));
			assert_eq!(Balances::free_balance(beneficiary(3)), 100);
		});
		outcome
	};
	assert_eq!(story(500), story(0));
}
