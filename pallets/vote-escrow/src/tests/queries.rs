use super::*;
use vote_escrow_math::{I256, U256};

#[test]
fn a_lock_says_when_it_can_be_withdrawn() {
	run(|| {
		let now = w(0) + DAY;
		go_to(now);
		let plans = [decaying(5), permanent(4), GROWING, QUEUED, CUBIC];
		let times = plans.map(|plan| info(create(ALICE, 70_000, plan)).withdrawable_at);
		assert_eq!(times, [Some(w(5)), None, Some(now), None, Some(w(5))]);
		let expected = LockInfo {
			id: 1,
			owner: ALICE,
			amount: 70_000,
			terms: Terms::Decaying { end: w(5) },
			power: 3_400,
			withdrawable_at: Some(w(5)),
			created: now,
			fee_due: 0,
			deposit: DEPOSIT,
		};
		assert_eq!(info(1), expected);

		go_to(w(2));
		assert_ok!(VoteEscrow::start_unlock(by(ALICE), 4));
		assert_ok!(VoteEscrow::withdraw(by(ALICE), 3));
		assert_eq!([4, 3].map(|lock| info(lock).withdrawable_at), [Some(w(2) + 3 * DAY), None]);
		assert_eq!((VoteEscrow::lock(9), VoteEscrow::power(9)), (None, 0));
	});
}

#[test]
fn an_owners_locks_come_in_pages_in_order() {
	run(|| {
		for n in 1..=600 {
			create(if n % 2 == 0 { ALICE } else { BOB }, 100, permanent(26));
		}
		let ids = |after, limit| -> Vec<_> {
			VoteEscrow::locks_of(ALICE, after, limit).iter().map(|lock| lock.id).collect()
		};
		assert_eq!(ids(None, u32::MAX), (1..=300).map(|n| 2 * n).collect::<Vec<_>>());
		assert_eq!(ids(Some(254), 3), [256, 258, 260]);
		assert_eq!(ids(Some(597), 3), [598, 600]);
		assert!(ids(Some(600), 3).is_empty() && ids(None, 0).is_empty());
		assert_eq!([ALICE, NOBODY].map(VoteEscrow::account_power), [300 * 26, 0]);
	});
}

#[test]
fn a_preview_says_what_a_lock_would_be() {
	run(|| {
		go_to(w(0) + DAY);
		let preview = |power, end| Ok(Preview { power, end, deposit: DEPOSIT });
		assert_eq!(VoteEscrow::preview(70_000, decaying(5)), preview(3_400, Some(w(5))));
		assert_eq!(VoteEscrow::preview(1_000, permanent(26)), preview(260, None));
		assert_eq!(VoteEscrow::preview(1_000, QUEUED), preview(1_000, Some(w(7))));
		assert_eq!(VoteEscrow::preview(9, QUEUED), Err(E::BelowMinimum.into()));
		assert_eq!(VoteEscrow::preview(u128::MAX, QUEUED), Err(E::TooMuchLocked.into()));
		assert_eq!(VoteEscrow::preview(10, decaying(101)), Err(E::DurationTooLong.into()));
	});
}

#[test]
fn the_total_curve_shows_bias_slope_and_slope_changes() {
	run(|| {
		// This amount loses exactly 2 base units a second.
		let amount = 2 * 100 * u128::from(WEEK);
		set_free(ALICE, 2 * amount);
		create(ALICE, amount, decaying(10));
		block_at(w(4));
		let scaled = |n: u64| U256::from(n) << 96;
		let (bias, slope) = (I256(scaled(2 * 6 * WEEK)), I256(!scaled(2) + 1));
		assert_eq!(
			VoteEscrow::total_curve(),
			Expansion { origin: w(4), bias, slope, ..Default::default() }
		);

		let nothing = Expansion { origin: w(10), ..Default::default() };
		assert_eq!(
			VoteEscrow::scheduled_change(w(10) + 5),
			Expansion { slope: I256(scaled(2)), ..nothing }
		);
		assert_eq!(VoteEscrow::scheduled_change(w(11)), Expansion { origin: w(11), ..nothing });
		block_at(w(10));
		assert_eq!(VoteEscrow::scheduled_change(w(10)), nothing);
	});
}

#[test]
fn a_blocks_time_is_exact_at_a_point_and_interpolated_between() {
	run(|| {
		let amount = 100 * u128::from(WEEK);
		let power_after = |seconds: u128| Ok(amount - seconds);
		set_free(ALICE, 2 * amount);
		let (first, lock) = (System::block_number(), create(ALICE, amount, decaying(100)));
		[10, 20, 30, 400].into_iter().for_each(|second| _ = block_at(w(0) + second));
		create(BOB, 10, GROWING);
		[410, 420, 1_000].into_iter().for_each(|second| _ = block_at(w(0) + second));

		for (offset, seconds) in [(0, 0), (1, 100), (3, 300), (4, 400), (5, 600), (7, 1_000)] {
			assert_eq!(VoteEscrow::power_at_block(lock, first + offset), power_after(seconds));
			assert_eq!(VoteEscrow::total_power_at_block(first + offset), power_after(seconds));
		}
		assert_eq!(VoteEscrow::total_power_at_block(first + 8), Err(QueryError::FutureBlock));
		assert_eq!(VoteEscrow::total_power_at_block(0), Err(QueryError::HistoryPruned));
	});
}

#[test]
fn the_hook_credits_its_time_to_the_previous_block() {
	run(|| {
		let lock = create(ALICE, 70_000, decaying(100));
		block_at(w(3) + DAY);
		let jumped = System::block_number();
		go_to(w(3) + 2 * DAY);
		assert_eq!(VoteEscrow::power_at_block(lock, jumped), Ok(67_800));
	});
}

#[test]
fn a_block_that_shares_its_second_is_answered_for_the_end_of_that_second() {
	run(|| {
		let lock = create(ALICE, 1_000, permanent(100));
		let blocks = [(); 3].map(|()| {
			block_at(w(0) + 90);
			assert_ok!(VoteEscrow::increase_amount(by(ALICE), lock, 1));
			System::block_number()
		});
		block_at(w(0) + 91);
		// Only the last of them is known to lie in that second. The others are put before it.
		let powers = blocks.map(|block| VoteEscrow::power_at_block(lock, block));
		assert_eq!(powers, [Ok(1_000), Ok(1_000), Ok(1_003)]);
	});
}

#[test]
fn curves_and_points_come_in_pages() {
	run(|| {
		assert_ok!(VoteEscrow::retire_curve(root(), 2));
		let curves = |after, limit| -> Vec<_> {
			VoteEscrow::curves(after, limit)
				.iter()
				.map(|c| (c.id, c.curve.weeks, c.retired))
				.collect()
		};
		assert_eq!(curves(None, 2), [(0, 104, false), (1, 6, false)]);
		assert_eq!(curves(Some(1), u32::MAX), [(2, 208, true), (3, 52, false)]);
		assert_eq!(curves(Some(u32::MAX), 9), []);

		let lock = create(ALICE, 1_000, decaying(5));
		top_up_often(lock, 1_100);
		let terms = Terms::Decaying { end: w(5) };
		let point = |n| LockPoint { time: w(0) + n, amount: 1_000 + u128::from(n), terms };
		assert_eq!(VoteEscrow::points(lock, None, u32::MAX), Ok((0..1_000).map(point).collect()));
		assert_eq!(VoteEscrow::points(lock, Some(w(0) + 14), 3), Ok((15..18).map(point).collect()));
		assert_eq!(VoteEscrow::points(9, None, 1), Err(QueryError::UnknownLock));
	});
}

#[test]
fn weekly_totals_run_from_the_start_of_history_into_the_future() {
	run(|| {
		create(ALICE, 1_000, decaying(6));
		go_to(w(2) + DAY);
		create(BOB, 1_000, decaying(2));
		block_at(w(4));
		let totals = [60, 50, 40, 40, 20, 10, 0, 0];
		let expected: Vec<_> = (0..).map(w).zip(totals).collect();
		assert_eq!(VoteEscrow::weekly_totals(w(0) - 1, 9), expected);
		assert_eq!(VoteEscrow::weekly_totals(w(0), u32::MAX).len(), 1_000);
	});
}

#[test]
fn the_pause_is_reported_whatever_its_cause() {
	run(|| {
		assert!(!VoteEscrow::is_paused());
		FullPowerDuration::set(101 * WEEK);
		assert!(VoteEscrow::is_paused());
		FullPowerDuration::set(100 * WEEK);
		assert_ok!(VoteEscrow::set_paused(root(), true));
		assert!(VoteEscrow::is_paused());
	});
}
