use super::*;

#[test]
fn every_second_of_a_long_history_can_be_read() {
	run(|| {
		go_to(w(1) - 50);
		let lock = create(ALICE, 1_000, permanent(100));
		top_up_often(lock, 100);
		go_to(w(3));
		for second in 0..=110 {
			let (t, expected) = (w(1) - 50 + second, Ok(1_000 + u128::from(second.min(100))));
			assert_eq!(
				(VoteEscrow::power_at(lock, t), VoteEscrow::total_power_at(t)),
				(expected, expected)
			);
		}
		assert_eq!(VoteEscrow::power_at(lock, w(1) - 51), Ok(0));
		assert_eq!(VoteEscrow::total_power_at(w(1) - 51), Ok(0));
	});
}

#[test]
fn a_page_is_paid_for_two_points_early_and_refunded() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(1));
		top_up_often(lock, 13);
		assert_eq!(held(ALICE).1, DEPOSIT);

		let spare = free(ALICE);
		set_free(ALICE, 5 + 2);
		block_at(VoteEscrow::now() + 1);
		assert_refused!(VoteEscrow::extend(by(ALICE), lock, 2), E::CannotPayDeposit);
		set_free(ALICE, spare);
		top_up_often(lock, 1);
		assert_eq!(events()[0], Event::DepositIncreased { lock, deposit: DEPOSIT + 3 });
		assert_eq!((held(ALICE).1, info(lock).deposit), (DEPOSIT + 3, DEPOSIT + 3));

		top_up_often(lock, 10);
		assert_ok!(VoteEscrow::force_withdraw(root(), lock));
		assert_ok!(VoteEscrow::reap(by(ALICE), lock));
		assert_eq!(free(ALICE), ENDOWMENT);
	});
}

#[test]
fn a_full_history_makes_room_once_its_first_page_has_aged_out() {
	small_history();
	run(|| {
		let lock = create(ALICE, 1_000, permanent(100));
		top_up_often(lock, 45);
		assert_ok!(VoteEscrow::increase_amount(by(ALICE), lock, 1));
		let deposit = held(ALICE).1;

		// The second page starts at second 16.
		go_to(w(4) + 15);
		assert_refused!(VoteEscrow::increase_amount(by(ALICE), lock, 1), E::HistoryFull);
		assert_eq!(VoteEscrow::power_at(lock, w(0) + 15), Ok(1_015));
		top_up_often(lock, 1);
		assert_eq!(held(ALICE).1, deposit);
		assert_eq!(VoteEscrow::power_at(lock, w(0) + 16), Ok(1_016));

		// A longer window does not bring back what is gone, or turn it into zeros.
		HistoryWeeks::set(10);
		assert_eq!(VoteEscrow::power_at(lock, w(0) + 15), Err(QueryError::HistoryPruned));
	});
}

#[test]
fn a_change_a_day_fits_for_ever_at_the_least_bound_allowed() {
	for (weeks, pages) in [(2, 2), (4, 3), (9, 6), (312, 138)] {
		HistoryWeeks::set(weeks);
		MaxHistoryPages::set(pages);
		VoteEscrow::integrity_test();
		run(|| {
			let lock = create(ALICE, 1_000, permanent(100));
			let days = 7 * u64::from(weeks) + 50;
			for day in 1..=days {
				block_at(w(0) + day * DAY);
				assert_ok!(VoteEscrow::increase_amount(by(ALICE), lock, 1));
			}
			assert_eq!(VoteEscrow::power_at(lock, w(0) + 50 * DAY), Ok(1_050));
		});
	}
}

#[test]
fn the_window_is_exact_whether_or_not_points_are_pruned() {
	small_history();
	run(|| {
		let lock = create(ALICE, 70_000, decaying(100));
		go_to(w(6) + DAY);
		for _ in 0..2 {
			let (edge, pruned) = (w(2) + DAY, Err(QueryError::HistoryPruned));
			assert_eq!(VoteEscrow::power_at(lock, edge), Ok(68_500));
			assert_eq!(VoteEscrow::total_power_at(edge), Ok(68_500));
			assert_eq!(VoteEscrow::power_at(lock, edge - 1), pruned);
			assert_eq!(VoteEscrow::total_power_at(edge - 1), pruned);
			VoteEscrow::on_idle(0, Weight::MAX);
		}
		let mut kept: Vec<_> = Checkpoints::<Test>::iter_keys().collect();
		kept.sort();
		assert_eq!(kept, [2, 3, 4, 5, 6].map(w));
	});
}

#[test]
fn pruning_keeps_to_its_budget() {
	small_history();
	run(|| {
		top_up_often(create(ALICE, 1_000, permanent(100)), 9);
		go_to(w(5));
		let (step, points) =
			(<() as WeightInfo>::prune_point() + <() as WeightInfo>::read_total_point(), || {
				TotalPoints::<Test>::iter().count()
			});
		assert_eq!(points(), 14);
		assert_eq!((VoteEscrow::on_idle(0, step / 2), points()), (Weight::zero(), 14));
		assert_eq!((VoteEscrow::on_idle(0, step * 4), points()), (step * 4, 10));
		assert_ok!(VoteEscrow::do_try_state());

		HistoryWeeks::set(10);
		assert_eq!(VoteEscrow::total_power_at(w(0) + 1), Err(QueryError::HistoryPruned));
		assert_eq!(
			<VoteEscrow as InspectEscrow<_>>::weekly_total(w(0), Weighting::WeekStart),
			Some(0)
		);
		HistoryWeeks::set(4);
		assert_eq!((VoteEscrow::on_idle(0, Weight::MAX), points()), (step * 6, 4));
	});
}
