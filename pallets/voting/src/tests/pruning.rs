use super::*;
use frame_support::{traits::Hooks, weights::Weight};

fn idle(limit: Weight) -> Weight {
	EscrowVoting::on_idle(16, limit)
}

/// How many heads, points and groups are stored.
fn stored() -> [usize; 3] {
	[Heads::<Test>::iter().count(), Points::<Test>::iter().count(), Groups::<Test>::iter().count()]
}

/// Each of two delegates gets a lock of 1,000 for 20 weeks, in each of weeks 0 to 4.
fn delegate_weekly() {
	for week in 0..5 {
		go_to(w(week));
		for to in [BOB, CAROL] {
			delegate(ALICE, create(ALICE, 1_000, Plan::Decaying { weeks: 20 }), to);
		}
	}
}

#[test]
fn pruning_keeps_the_point_before_the_horizon_and_changes_no_answer() {
	HistoryWeeks::set(10);
	run(|| {
		delegate_weekly();
		go_to(w(12) + 5);
		assert_eq!(EscrowVoting::on_idle(17, Weight::MAX), Weight::zero());
		assert_eq!(stored(), [2, 8, 6]);
		idle(Weight::MAX);
		assert_eq!(stored(), [2, 4, 6]);
		// Ends at weeks 20 to 22, and then at 20 to 24.
		assert_eq!([w(2) + WEEK / 2, w(12)].map(|t| delegated(BOB, t)), [555, 500]);
		assert_eq!(idle(Weight::MAX), W::start_sweep(), "one sweep a week");

		// Weeks 8 to 23 are one group, and it goes once week 23 has aged out.
		for (week, groups) in [(33, 6), (34, 4)] {
			go_to(w(week));
			idle(Weight::MAX);
			assert_eq!(stored(), [2, 0, groups]);
			assert_eq!(delegated(BOB, w(week - 10)), 10 * u128::from(34 - week));
		}
	});
}

#[test]
fn a_sweep_goes_on_in_later_blocks_and_leaves_nothing_of_a_former_delegate() {
	HistoryWeeks::set(10);
	run(|| {
		delegate_weekly();
		go_to(w(30));
		(1..=10).for_each(|lock| _ = VoteEscrow::withdraw(by(ALICE), lock).unwrap());
		go_to(w(100));
		assert_eq!(idle(W::start_sweep() / 2), Weight::zero());

		let limit = W::start_sweep() + W::visit_delegate() + W::prune_point().max(W::prune_group());
		let mut blocks = 0;
		while stored() != [0; 3] {
			assert!(idle(limit).all_lte(limit) && blocks < 20);
			assert_ok!(EscrowVoting::do_try_state());
			blocks += 1;
		}
		assert!(blocks > 5);
		delegate(ALICE, create(ALICE, 100, STEADY), BOB);
		assert_eq!([w(99), w(100)].map(|t| delegated(BOB, t)), [0, 100]);
	});
}

#[test]
fn a_longer_history_brings_nothing_pruned_back() {
	HistoryWeeks::set(10);
	run(|| {
		delegate_weekly();
		go_to(w(13));
		idle(Weight::MAX);
		HistoryWeeks::set(312);
		assert_eq!(EscrowVoting::delegated_power_at(BOB, w(3) - 1), Err(QueryError::HistoryPruned));
		assert_eq!(delegated(BOB, w(3)), 740);
	});
}

#[test]
fn a_sum_stays_bounded_and_exact_over_centuries() {
	run(|| {
		// Straight on the sum: the escrow would take long to checkpoint 15,000 weeks.
		let (lent, full) = (5_200 * 1_000, 5_200 * WEEK);
		for week in (0..15_000).step_by(200) {
			let line =
				pallet_vote_escrow::Trajectory::decaying(lent, w(week + 5_200), full).unwrap();
			sums::swap::<Test>(&BOB, &pallet_vote_escrow::Trajectory::ZERO, &line, w(week));
		}
		let head = Heads::<Test>::take(BOB).unwrap();
		for now in [9_600, 14_800, 19_999, 20_000] {
			let ends = (0..=now.min(14_800)).step_by(200).map(|week: u64| week + 5_200);
			let expected: u64 = ends.map(|end| end.saturating_sub(now) * 1_000).sum();
			assert_eq!(sums::power_at::<Test>(&BOB, &head, w(now)), Ok(expected.into()));
		}
		_ = (Points::<Test>::clear(999, None), Groups::<Test>::clear(999, None));
	});
}

#[test]
fn a_delegate_is_forgotten_only_when_nothing_is_left_to_answer() {
	HistoryWeeks::set(10);
	run(|| {
		// Bob keeps his lock, Carol loses hers late, and the proposer's ends early in its group.
		let plans = [STEADY, STEADY, Plan::Decaying { weeks: 9 }];
		let [kept, late, ended] = plans.map(|plan| create(ALICE, 100, plan));
		for (lock, to) in [(kept, BOB), (late, CAROL), (ended, PROPOSER)] {
			delegate(ALICE, lock, to);
		}
		for (week, lock) in [(10, ended), (15, late)] {
			go_to(w(week));
			assert_ok!(EscrowVoting::undelegate(by(ALICE), lock));
		}
		let known_in = |week| {
			go_to(w(week));
			idle(Weight::MAX);
			let powers = [BOB, CAROL, PROPOSER].map(|to| delegated(to, w(week - 10)));
			(powers, [BOB, CAROL, PROPOSER].map(Heads::<Test>::contains_key))
		};
		assert_eq!(known_in(19), ([100, 100, 0], [true, true, true]));
		// The groups that hold week 9 run on to weeks 23 and 71, but go with their head.
		assert_eq!((known_in(20), stored()[2]), (([100, 100, 0], [true, true, false]), 0));
		assert_eq!(known_in(24), ([100, 100, 0], [true, true, false]));
		assert_eq!(known_in(25), ([100, 0, 0], [true, false, false]));
	});
}
