use super::*;
use frame_support::dispatch::GetDispatchInfo;
use pallet_vote_escrow::{ChangeKind, LockObserver};

#[test]
fn a_vote_counts_from_the_first_boundary_at_or_after_it() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(50));
		vote(ALICE, lock, &[(0, 60), (1, 20)]);
		assert_eq!(last_event(), Event::Voted { lock, votes: percents(&[(0, 60), (1, 20)]) });
		go_to(w(10) + 1);
		vote(ALICE, lock, &[(2, 100)]);
		assert_eq!(Gauges::votes(lock), percents(&[(2, 100)]));
		assert_eq!(
			[0, 10, 11, 50].map(weights),
			[[300, 100, 0], [240, 80, 0], [0, 0, 390], [0; 3]]
		);
	});
}

#[test]
fn bad_votes_are_refused_by_name() {
	run(|| {
		let (lock, closed) = (create(ALICE, 1_000, STEADY), create(ALICE, 1_000, GROWING));
		assert_ok!(VoteEscrow::withdraw(by(ALICE), closed));
		(3..6).for_each(add_gauge);
		assert_ok!(Gauges::remove_gauge(root(), 5));
		vote(ALICE, lock, &[(0, 25), (1, 25), (2, 25), (3, 25)]);
		let over = vec![(0, Perbill::one()), (1, Perbill::from_parts(1))];
		for (who, lock, votes, error) in [
			(ALICE, lock, over, E::SharesOverLimit),
			(ALICE, lock, percents(&[(0, 1), (1, 1), (0, 1)]), E::RepeatedGauge),
			(ALICE, lock, percents(&[(6, 1)]), E::UnknownGauge),
			(ALICE, lock, percents(&[(5, 1)]), E::GaugeRemoved),
			(ALICE, lock, percents(&[(0, 1), (1, 1), (2, 1), (3, 1), (4, 1)]), E::TooManyVotes),
			(BOB, lock, vec![], E::NotOwner),
			(ALICE, closed, vec![], E::LockClosed),
			(ALICE, 9, vec![], E::UnknownLock),
		] {
			let success = W::vote(votes.len().clamp(1, 4) as u32) + W::remember_votes();
			assert_eq!(refused(|| Gauges::vote(by(who), lock, votes), error), Some(success));
		}
	});
}

#[test]
fn a_year_on_weights_are_the_shares_of_exact_power_through_every_change() {
	const TOKEN: u128 = 1_000_000_000_000;
	run(|| {
		go_to(w(0) + DAY);
		let lock = |who, tokens: u128, plan, votes: &[_]| {
			let lock = create(who, tokens * TOKEN, plan);
			vote(who, lock, votes);
			lock
		};
		let stretched = lock(ALICE, 1_000, decaying(30), &[(0, 60), (1, 40)]);
		let absorbed = lock(ALICE, 300, decaying(20), &[(2, 100)]);
		let unlocking = lock(BOB, 700, Plan::Permanent { weeks: 52 }, &[(0, 10), (2, 70)]);
		let raised = lock(BOB, 900, decaying(10), &[(1, 30)]);
		let cubic = lock(ALICE, 500, CUBIC, &[(1, 50), (2, 50)]);
		let growing = lock(BOB, 800, GROWING, &[(0, 100)]);
		let (queued, gone) =
			(lock(ALICE, 111, CUBIC, &[(0, 100)]), lock(BOB, 222, GROWING, &[(1, 100)]));

		go_to(w(5) + 2 * DAY);
		assert_ok!(VoteEscrow::increase_amount(by(ALICE), stretched, 200 * TOKEN));
		assert_ok!(VoteEscrow::make_permanent(by(BOB), raised, 26));
		assert_ok!(VoteEscrow::split(by(ALICE), cubic, 100 * TOKEN));
		go_to(w(12));
		assert_ok!(VoteEscrow::extend(by(ALICE), stretched, 70));
		assert_ok!(VoteEscrow::merge(by(ALICE), absorbed, stretched));
		assert_ok!(VoteEscrow::start_unlock(by(ALICE), queued));
		go_to(w(20) + 5);
		assert_ok!(VoteEscrow::start_unlock(by(BOB), unlocking));
		assert_ok!(VoteEscrow::make_permanent(by(BOB), raised, 78));
		assert_ok!(VoteEscrow::merge(by(BOB), create(BOB, 100 * TOKEN, GROWING), growing));
		assert_ok!(VoteEscrow::withdraw(by(BOB), gone));
		assert_eq!([absorbed, gone].map(Gauges::votes), [[], []]);

		// Each lock's power at week 52, over one denominator.
		const D: u128 = 100 * 104 * 52 * 52 * 52;
		let stretched = 1_500 * 30 * D / 100;
		let unlocking = 700 * 20 * D / 100;
		let raised = 900 * 78 * D / 100;
		let cubic =
			400 * (52u128.pow(3) + 3 * 52 * 51 * 51 - 2 * 51u128.pow(3)) * D / 52u128.pow(3);
		let growing = 900 * 31 * D / 104;
		let expected = [
			60 * stretched + 10 * unlocking + 100 * growing,
			40 * stretched + 30 * raised + 50 * cubic,
			70 * unlocking + 50 * cubic,
		]
		.map(|percent| percent * TOKEN / (100 * D));

		assert_eq!(weights(52), expected);
		go_to(w(53));
		assert_eq!(weights(52), expected);
		for gauge in 0..3 {
			pay(gauge);
			pay(gauge);
		}
		assert_eq!(weights(52), expected);
	});
}

#[test]
fn weights_fit_at_the_cap_and_project_to_any_week() {
	run(|| {
		let curve = pallet_vote_escrow::Curve::line(0, 10_000, 5_200);
		assert_ok!(VoteEscrow::add_curve(root(), curve));
		go_to(w(0) + 1);
		let cap = u128::MAX / 101;
		vote(ALICE, create(ALICE, cap, Plan::Curve { id: 2 }), &[(0, 100)]);
		assert_eq!(Gauges::weight(0, w(2_601)), Ok(50 * cap));
		assert_eq!(Gauges::weight(0, u64::MAX), Ok(100 * cap));
		fund(1, 7);
		fund(2, ENDOWMENT / 2);
		go_to(w(3));
		assert_eq!((pay(0), reserve()), (ENDOWMENT / 2, 7));
	});
}

#[test]
fn past_weights_are_kept_for_the_window() {
	HistoryWeeks::set(4);
	run(|| {
		vote(ALICE, create(ALICE, 1_000, decaying(50)), &[(0, 100)]);
		go_to(w(10));
		pay(0);
		assert_eq!(Gauges::weight(0, w(6) + 1), Ok(440));
		assert_eq!(Gauges::weight(0, w(5)), Err(WeightError::HistoryPruned));
		assert_eq!(
			(Gauges::weight(0, w(0) - 1), Gauges::weight(3, w(6))),
			(Ok(0), Err(WeightError::UnknownGauge))
		);
	});
}

#[test]
fn a_range_of_weights_leaves_out_only_the_pruned_weeks() {
	HistoryWeeks::set(4);
	run(|| {
		vote(ALICE, create(ALICE, 1_000, decaying(9)), &[(0, 100)]);
		go_to(w(6));
		pay(0);
		let kept = (2..11).map(|week| (w(week), 10 * 9u128.saturating_sub(week.into())));
		let expected: Vec<_> = [(w(0) - WEEK, 0)].into_iter().chain(kept).collect();
		assert_storage_noop!(assert_eq!(Gauges::weights(0, w(0) - 1, 12), Ok(expected)));
		assert_eq!(Gauges::weights(0, w(8) + 1, 1), Ok(vec![(w(8), 10)]));
		assert_eq!(Gauges::weights(0, w(8), 0), Ok(vec![]));
		assert_eq!(Gauges::weights(0, w(8), u32::MAX).map(|weeks| weeks.len()), Ok(1_000));
		assert_eq!(Gauges::weights(0, u64::MAX - WEEK, 9).map(|weeks| weeks.len()), Ok(2));
		assert_eq!(Gauges::weights(3, w(8), 1), Err(WeightError::UnknownGauge));
	});
}

#[test]
fn costs_depend_on_the_length_of_the_list_alone() {
	run(|| {
		let lock = create(ALICE, 1_000, STEADY);
		let top_up =
			|| VoteEscrow::increase_amount(by(ALICE), lock, 1).unwrap().actual_weight.unwrap();
		let cast =
			|votes: &[_]| Gauges::vote(by(ALICE), lock, percents(votes)).unwrap().actual_weight;
		let escrow = <() as pallet_vote_escrow::WeightInfo>::increase_amount();
		let voting = |votes| W::vote(votes) + W::remember_votes();
		assert_eq!(top_up(), escrow + W::follow_nothing());
		assert_eq!(cast(&[(0, 1), (1, 1)]), Some(voting(2)));
		assert_eq!(top_up(), escrow + W::follow(2));

		(0..50).for_each(|_| vote(BOB, create(BOB, 100, STEADY), &[(0, 100)]));
		go_to(w(200));
		assert_eq!(top_up(), escrow + W::follow(2));
		assert_eq!((cast(&[]), cast(&[])), (Some(voting(2)), Some(voting(1))));
		assert_eq!(
			Call::<Test>::vote { lock, votes: vec![] }.get_dispatch_info().call_weight,
			voting(4)
		);
		let leaving = W::unfollow(4) + W::remember_votes();
		assert_eq!(
			[ChangeKind::Changed, ChangeKind::Transferred, ChangeKind::Closed]
				.map(Gauges::max_change_weight),
			[W::follow(4), leaving, leaving]
		);
	});
}

#[test]
fn only_the_admin_adds_and_removes_gauges() {
	run(|| {
		assert_noop!(Gauges::add_gauge(by(ALICE), BOB, vec![]), BadOrigin);
		assert_noop!(Gauges::add_gauge(root(), BOB, vec![0; 33]), E::NameTooLong);
		assert_noop!(Gauges::add_gauge(root(), Gauges::pot_account(), vec![]), E::BeneficiaryIsPot);
		assert_noop!(Gauges::remove_gauge(by(ALICE), 1), BadOrigin);
		assert_noop!(Gauges::remove_gauge(root(), 3), E::UnknownGauge);
		go_to(w(2) + 1);
		assert_ok!(Gauges::remove_gauge(root(), 1));
		assert_eq!(last_event(), Event::GaugeRemoved { gauge: 1 });
		assert_noop!(Gauges::remove_gauge(root(), 1), E::GaugeRemoved);

		let info = |id, removed| GaugeInfo {
			id,
			beneficiary: beneficiary(id),
			name: b"pool".into(),
			removed,
			next_week: w(0),
		};
		assert_eq!(Gauges::gauges(), [info(0, None), info(1, Some(w(2))), info(2, None)]);
	});
}

#[test]
fn try_state_finds_a_weight_that_left_its_votes() {
	genesis().execute_with(|| {
		go_to(w(0));
		add_gauge(0);
		vote(ALICE, create(ALICE, 1_000, decaying(50)), &[(0, 100)]);
		crate::Changes::<Test>::remove((crate::votes::Series::Gauge(0), w(50)));
		assert_eq!(Gauges::do_try_state(), Err("G3: a weight is not the sum of its votes".into()));
	});
}

#[test]
fn the_escrow_declares_nothing_for_a_new_lock_and_a_deletion_for_a_reap() {
	assert_eq!(Gauges::max_change_weight(ChangeKind::Created), Weight::zero());
	assert_eq!([Gauges::reap_weight(), Gauges::reap_weight_of(1)], [W::observe_reap(); 2]);
}
