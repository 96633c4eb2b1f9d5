//! Leaving early. Full power is at 208 weeks here.

use super::*;

fn run_with_rate(percent: u32, test: impl FnOnce()) {
	FullPowerDuration::set(208 * WEEK);
	MaxLockDuration::set(208 * WEEK);
	run(|| {
		assert_ok!(VoteEscrow::set_early_exit(root(), Some(Perbill::from_percent(percent))));
		test();
	});
}

/// Leaves at the fee that the query quotes, and returns what the treasury got.
fn leave(lock: LockId) -> u128 {
	let (before, quote) = (free(TREASURY), VoteEscrow::exit_fee(lock).unwrap());
	assert_ok!(VoteEscrow::exit_early(by(ALICE), lock, quote));
	assert_eq!(free(TREASURY) - before, quote);
	quote
}

#[test]
fn nobody_leaves_early_until_the_admin_allows_it() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(50));
		let is_forbidden = || {
			assert_refused!(VoteEscrow::exit_early(by(ALICE), lock, 1_000), E::EarlyExitDisabled);
			assert_eq!(VoteEscrow::exit_fee(lock), Err(E::EarlyExitDisabled.into()));
		};
		is_forbidden();
		let highest_rate = Some(Perbill::from_percent(20));
		assert_refused!(VoteEscrow::set_early_exit(by(ALICE), highest_rate), BadOrigin);
		assert_ok!(VoteEscrow::set_early_exit(root(), highest_rate));
		assert_eq!(last_event(), Event::EarlyExitSet { highest_rate });
		assert_eq!((VoteEscrow::early_exit(), VoteEscrow::exit_fee(lock)), (highest_rate, Ok(200)));
		assert_ok!(VoteEscrow::set_early_exit(root(), None));
		is_forbidden();
	});
}

#[test]
fn the_fee_falls_with_the_time_left_from_the_highest_rate() {
	for (weeks_left, fee) in [(208, 1_560), (104, 1_040), (52, 520)] {
		run_with_rate(75, || {
			let lock = create(ALICE, 2_080, decaying(208));
			go_to(w(208 - weeks_left));
			assert_refused!(VoteEscrow::exit_early(by(ALICE), lock, fee - 1), E::FeeAboveMax);
			assert_eq!(leave(lock), fee);
			let amount = 2_080 - fee;
			assert!(events().contains(&Event::Withdrawn {
				lock,
				owner: ALICE,
				amount,
				fee,
				forced: false
			}));
			assert_eq!((free(ALICE), VoteEscrow::total_power()), (ENDOWMENT - DEPOSIT - fee, 0));
		});
	}
}

#[test]
fn the_fee_is_rounded_up_by_time_and_by_rate() {
	run_with_rate(75, || {
		let [capped, late] = [208, 1].map(|weeks| create(ALICE, 2_081, decaying(weeks)));
		go_to(w(1) - 1);
		assert_eq!([capped, late].map(leave), [1_561, 1]);
	});
}

#[test]
fn a_permanent_lock_pays_for_the_time_that_unlocking_would_take() {
	run_with_rate(75, || {
		let [early, late] = [(); 2].map(|()| create(ALICE, 4_160, permanent(52)));
		go_to(w(300));
		assert_eq!(leave(early), 20 * 52);
		go_to(w(300) + WEEK / 2);
		assert_eq!(leave(late), 20 * 52 - 10);
	});
}

#[test]
fn the_fee_can_be_nothing_or_everything() {
	for (percent, fee) in [(0, 0), (100, 2_080)] {
		run_with_rate(percent, || assert_eq!(leave(create(ALICE, 2_080, decaying(208))), fee));
	}
}

#[test]
fn an_owner_with_a_full_history_and_no_free_balance_leaves() {
	small_history();
	run_with_rate(50, || {
		let lock = create(ALICE, 955, permanent(104));
		top_up_often(lock, 45);
		block_at(w(1));
		assert_refused!(VoteEscrow::increase_amount(by(ALICE), lock, 1), E::HistoryFull);
		set_free(ALICE, 5);
		assert_eq!(leave(lock), 500);
	});
}

#[test]
fn the_query_gives_the_fee_of_withdrawing_for_other_locks() {
	run(|| {
		let [expired, cubic, queued] =
			[decaying(1), CUBIC, QUEUED].map(|plan| create(ALICE, 999, plan));
		go_to(w(1));
		assert_ok!(VoteEscrow::start_unlock(by(ALICE), queued));
		assert_eq!([expired, cubic, queued].map(VoteEscrow::exit_fee), [Ok(0), Ok(99), Ok(9)]);
		assert_ok!(VoteEscrow::withdraw(by(ALICE), expired));
		assert_eq!(VoteEscrow::exit_fee(expired), Err(E::LockClosed.into()));
		assert_eq!(VoteEscrow::exit_fee(9), Err(E::UnknownLock.into()));
	});
}
