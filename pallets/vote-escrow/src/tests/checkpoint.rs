use super::*;

fn stored_checkpoint(week: Week) -> Option<u128> {
	let index = Checkpoints::<Test>::get(week)?;
	let sum = State::<Test>::get()?.point(index).ok()?.sum;
	assert_eq!(sum.time(), week);
	Some(sum.power())
}

fn root_hash() -> Vec<u8> {
	sp_io::storage::root(sp_runtime::StateVersion::V1)
}

#[test]
fn the_hook_alone_writes_each_weeks_checkpoint_one_block_late() {
	run(|| {
		create(ALICE, 1_000, decaying(3));
		for (week, power) in [(1, 20), (2, 10), (3, 0), (4, 0)] {
			block_at(w(week) + 6);
			assert_eq!(stored_checkpoint(w(week)), None);
			block_at(w(week) + 12);
			assert_eq!(stored_checkpoint(w(week)), Some(power));
			assert_eq!(events(), [Event::Checkpointed { week: w(week) }]);
		}
	});
}

#[test]
fn a_call_in_the_first_block_of_a_week_rolls_the_boundary_itself() {
	run(|| {
		let (ending, staying) =
			(create(ALICE, 70_000, decaying(1)), create(BOB, 70_000, decaying(11)));
		block_at(w(1) + DAY);
		assert!(!VoteEscrow::is_caught_up());
		assert_refused!(VoteEscrow::extend(by(ALICE), ending, 5), E::LockExpired);
		assert_ok!(VoteEscrow::increase_amount(by(BOB), staying, 70_000));
		assert_eq!(stored_checkpoint(w(1)), Some(7_000));
		// 140,000 x (9 + 6/7) / 100
		assert_eq!(VoteEscrow::total_power(), 13_800);
		block_at(w(1) + DAY + 6);
		assert_eq!(events(), []);
	});
}

#[test]
fn calls_wait_for_a_long_gap_and_queries_do_not() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(100));
		block_at(w(2));
		assert_refused!(VoteEscrow::create_lock(by(BOB), 10, GROWING), E::CheckpointBehind);
		pallet_timestamp::Now::<Test>::put(w(60) * 1_000);

		let before = root_hash();
		assert_eq!((VoteEscrow::power(lock), VoteEscrow::total_power()), (400, 400));
		assert_eq!(VoteEscrow::total_power_at(w(30)), Ok(700));
		assert_eq!(root_hash(), before);

		assert_refused!(VoteEscrow::checkpoint(by(BOB), 0), E::ZeroWeeks);
		assert_ok!(VoteEscrow::checkpoint(by(BOB), 58));
		assert_refused!(VoteEscrow::extend(by(ALICE), lock, 50), E::CheckpointBehind);
		assert_ok!(VoteEscrow::checkpoint(by(BOB), 1));
		assert_ok!(VoteEscrow::extend(by(ALICE), lock, 50));
		assert_eq!(VoteEscrow::total_power_at(w(30)), Ok(700));
	});
}

#[test]
fn the_hook_and_the_call_roll_255_weeks_at_most() {
	run(|| {
		block_at(w(600));
		block_at(w(600));
		assert_eq!(last_event(), Event::Checkpointed { week: w(255) });
		assert_ok!(VoteEscrow::checkpoint(by(BOB), u32::MAX));
		assert_eq!(last_event(), Event::Checkpointed { week: w(510) });
		block_at(w(600));
		assert_eq!(events().len(), 90);
	});
}

#[test]
fn the_hook_keeps_to_its_budget() {
	let idle = <() as WeightInfo>::idle_block();
	let budget = idle + <() as WeightInfo>::checkpoint() + <() as WeightInfo>::roll_week() * 7;
	CatchUpWeight::set(budget);
	run(|| {
		assert_eq!(block_at(w(10)), idle);
		assert_eq!((block_at(w(10)), events().len()), (budget, 7));
		assert!(block_at(w(10)).all_lt(budget));
		assert_eq!(events().len(), 3);
	});
}

#[test]
fn an_idle_block_writes_nothing() {
	run(|| {
		create(ALICE, 1_000, decaying(100));
		block_at(w(0) + DAY);
		let before = root_hash();
		VoteEscrow::on_initialize(System::block_number() + 1);
		assert_eq!(VoteEscrow::on_idle(0, Weight::MAX), Weight::zero());
		assert_eq!(root_hash(), before);
	});
}

#[test]
fn the_pallet_starts_from_the_first_real_time_it_sees() {
	genesis().execute_with(|| {
		System::set_block_number(500);
		assert_refused!(VoteEscrow::create_lock(by(ALICE), 10, GROWING), E::ClockNotReady);
		assert_eq!((VoteEscrow::total_power(), VoteEscrow::total_locked()), (0, 0));
		let start = w(0) + DAY;
		block_at(start);
		assert!(!State::<Test>::exists());
		assert_ok!(VoteEscrow::do_try_state());
		block_at(start + 6);
		assert_eq!(VoteEscrow::total_power_at(start), Ok(0));
		assert_eq!(VoteEscrow::total_power_at(start - 1), Err(QueryError::HistoryPruned));
		assert_eq!(events(), []);
		assert_ok!(VoteEscrow::do_try_state());
	});
}

#[test]
fn a_call_in_block_one_starts_the_pallet() {
	genesis().execute_with(|| {
		block_at(w(0));
		assert_eq!(VoteEscrow::power(create(ALICE, 1_000, decaying(50))), 500);
		assert_ok!(VoteEscrow::do_try_state());
	});
}

#[test]
fn a_clock_that_goes_back_changes_no_history() {
	run(|| {
		go_to(w(0) + 10);
		create(ALICE, 1_000, decaying(50));
		block_at(w(0) + 9);
		assert_refused!(VoteEscrow::create_lock(by(ALICE), 10, GROWING), E::ClockNotReady);
	});
}

#[test]
fn the_hook_waits_for_a_multi_block_migration() {
	run(|| {
		block_at(w(1));
		Migrating::set(true);
		block_at(w(1) + 6);
		assert!(!VoteEscrow::is_caught_up());
		Migrating::set(false);
		block_at(w(1) + 12);
		assert!(VoteEscrow::is_caught_up());
	});
}
