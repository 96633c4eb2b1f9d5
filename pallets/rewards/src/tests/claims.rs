use super::*;
use frame_support::{dispatch::GetDispatchInfo, weights::Weight};
use pallet_vote_escrow::{InspectEscrow, TopUp};

#[test]
fn a_week_is_shared_by_power_and_rounded_down() {
	run(|| {
		let (a, b) = (steady(ALICE, 100), steady(BOB, 200));
		fund(0, 100);
		go_to(w(1) - 1);
		assert_eq!((Rewards::claimable(a), refusal(ALICE, a, 1)), (0, E::NothingToClaim.into()));
		go_to(w(1));
		assert_eq!((claim(ALICE, a), claim(BOB, b)), (33, 66));
		assert_eq!(last_event(), Event::Claimed { lock: b, amount: 66, to: BOB, next_week: w(1) });
		assert_eq!(refusal(ALICE, a, 1), E::NothingToClaim.into());
		let status = WeekStatus::Settled;
		assert_eq!(
			Rewards::week(w(0) + 5),
			WeekInfo { status, pot: 100, paid: 99, total_weight: 300 }
		);
		assert_eq!(
			[w(0) - 1, w(1)].map(|t| Rewards::week(t).status),
			[WeekStatus::Expired, WeekStatus::Open]
		);
	});
}

#[test]
fn a_claim_covers_52_weeks_at_most_and_says_where_it_stopped() {
	run(|| {
		let lock = steady(ALICE, 100);
		for week in 0..120 {
			fund(week, 1_000 + u128::from(week));
			go_to(w(week + 1));
		}
		let sum = |weeks: core::ops::Range<u128>| weeks.map(|week| 1_000 + week).sum::<u128>();
		assert_storage_noop!(assert_eq!(Rewards::claimable(lock), sum(0..120)));
		for (max_weeks, weeks) in [(3, 0..3), (u32::MAX, 3..55), (52, 55..107), (52, 107..120)] {
			let (amount, next_week) = (sum(weeks.clone()), w(weeks.end as u64));
			assert_eq!(claim_weeks(ALICE, lock, max_weeks), amount);
			assert_eq!(last_event(), Event::Claimed { lock, amount, to: ALICE, next_week });
		}
	});
}

#[test]
fn a_claim_that_moves_its_cursor_succeeds_even_paying_nothing() {
	run(|| {
		let lock = steady(ALICE, 100);
		go_to(w(2));
		assert_ok!(Rewards::compound(by(ALICE), lock, 1));
		assert_eq!((claim(ALICE, lock), VoteEscrow::total_locked()), (0, 100));
		assert_eq!(refusal(ALICE, lock, 52), E::NothingToClaim.into());
	});
}

#[test]
fn bad_claims_are_refused_by_name() {
	run(|| {
		let lock = steady(ALICE, 100);
		fund(0, 100);
		go_to(w(1));
		assert_eq!(refusal(BOB, lock, 1), E::NotOwnerOrRecipient.into());
		assert_eq!(refusal(ALICE, lock, 0), E::ZeroWeeks.into());
		assert_eq!((refusal(ALICE, 9, 1), Rewards::claimable(9)), (E::UnknownLock.into(), 0));
		assert_eq!(claim(ALICE, lock), 100);
	});
}

#[test]
fn a_recipient_is_paid_and_may_claim() {
	run(|| {
		let lock = steady(ALICE, 100);
		(0..3).for_each(|week| fund(week, 100));
		go_to(w(3));
		let before = free(ALICE);
		assert_refused!(
			Rewards::set_recipient(by(ALICE), Some(Rewards::pot_account())),
			E::RecipientIsPot
		);
		assert_refused!(Rewards::set_recipient(by(RESERVE), Some(BOB)), E::CannotPayDeposit);
		assert_ok!(Rewards::set_recipient(by(ALICE), Some(FUNDER)));
		assert_ok!(Rewards::set_recipient(by(ALICE), Some(BOB)));
		assert_eq!(last_event(), Event::RecipientSet { owner: ALICE, recipient: Some(BOB) });
		assert_eq!(free(ALICE), before - RECIPIENT_DEPOSIT);

		assert_eq!(refusal(FUNDER, lock, 1), E::NotOwnerOrRecipient.into());
		assert_ok!(Rewards::claim(by(ALICE), lock, 1));
		assert_ok!(Rewards::claim(by(BOB), lock, 1));
		assert_eq!(free(BOB), ENDOWMENT + 200);

		assert_ok!(Rewards::set_recipient(by(ALICE), None));
		assert_eq!((refusal(BOB, lock, 1), free(ALICE)), (E::NotOwnerOrRecipient.into(), before));
		assert_eq!(claim(ALICE, lock), 100);
	});
}

#[test]
fn a_payout_below_the_existential_deposit_waits() {
	run(|| {
		let lock = steady(ALICE, 100);
		assert_ok!(Rewards::set_recipient(by(ALICE), Some(NOBODY)));
		fund(0, 4);
		fund(1, 1);
		go_to(w(1));
		assert_eq!(refusal(ALICE, lock, 52), E::PayoutBelowMinimum.into());
		go_to(w(2));
		assert_ok!(Rewards::claim(by(ALICE), lock, 52));
		assert_eq!(free(NOBODY), 5);
	});
}

#[test]
fn compounding_adds_to_the_lock_under_its_rules() {
	run(|| {
		let lock = create(ALICE, 1_000, Plan::Decaying { weeks: 3 });
		assert_ok!(Rewards::set_recipient(by(ALICE), Some(BOB)));
		(0..3).for_each(|week| fund(week, 100));
		go_to(w(2));
		let (before, refusal) =
			(free(ALICE), |who| Rewards::compound(by(who), lock, 52).unwrap_err().error);
		assert_eq!(refusal(BOB), E::NotOwner.into());
		assert_ok!(VoteEscrow::set_paused(root(), true));
		assert_storage_noop!(assert_eq!(refusal(ALICE), EscrowError::Paused.into()));
		assert_ok!(VoteEscrow::set_paused(root(), false));

		assert_ok!(Rewards::compound(by(ALICE), lock, 52));
		assert_eq!(
			(VoteEscrow::total_locked(), free(ALICE), free(BOB)),
			(1_200, before, ENDOWMENT)
		);
		go_to(w(3));
		assert_storage_noop!(assert_eq!(refusal(ALICE), EscrowError::LockExpired.into()));
		assert_eq!(claim(BOB, lock), 100);
	});
}

#[test]
fn rewards_outlive_a_merge_and_a_withdrawal_and_hold_up_reaping() {
	run(|| {
		let [from, into] =
			[1_000, 3_000].map(|amount| create(ALICE, amount, Plan::Decaying { weeks: 2 }));
		(0..2).for_each(|week| fund(week, 400));
		go_to(w(0) + DAY);
		assert_ok!(VoteEscrow::merge(by(ALICE), from, into));
		assert_refused!(VoteEscrow::reap(by(ALICE), from), EscrowError::LockStillNeeded);
		go_to(w(2));
		assert_ok!(VoteEscrow::withdraw(by(ALICE), into));

		assert_refused!(VoteEscrow::reap(by(ALICE), from), EscrowError::LockStillNeeded);
		assert_eq!((claim(ALICE, from), claim(ALICE, into)), (100, 700));
		for lock in [from, into] {
			assert_refused!(VoteEscrow::reap(by(ALICE), lock), EscrowError::LockStillNeeded);
			assert_ok!(AssetRewards::claim(by(ALICE), lock, 52));
		}
		assert_ok!(VoteEscrow::reap(by(ALICE), from));
		assert_refused!(VoteEscrow::reap(by(ALICE), into), EscrowError::LockStillNeeded);

		go_to(w(9));
		assert_ok!(Rewards::claim(by(ALICE), into, 52));
		assert_eq!(
			last_event(),
			Event::Claimed { lock: into, amount: 0, to: ALICE, next_week: w(3) }
		);
		assert_ok!(AssetRewards::claim(by(ALICE), into, 52));
		assert_ok!(VoteEscrow::reap(by(ALICE), into));
		assert_eq!(free(ALICE), ENDOWMENT + 800);
	});
}

#[test]
fn unclaimed_rewards_go_with_a_transfer_and_stay_behind_in_a_split() {
	run(|| {
		let lock = steady(ALICE, 1_000);
		(0..2).for_each(|week| fund(week, 100));
		go_to(w(0) + DAY);
		assert_ok!(VoteEscrow::split(by(ALICE), lock, 400));
		go_to(w(2));
		assert_ok!(VoteEscrow::transfer(by(ALICE), lock, BOB));
		assert_eq!(refusal(ALICE, lock, 52), E::NotOwnerOrRecipient.into());
		assert_eq!((claim(BOB, lock), claim(ALICE, 2)), (160, 40));
	});
}

#[test]
fn a_claim_declares_the_worst_case_and_is_refunded_to_its_path() {
	type W = ();
	run(|| {
		let lock = steady(ALICE, 100);
		(0..53).for_each(|week| fund(week, 100));
		go_to(w(59));
		block_at(w(60));
		let used = |result: Result<frame_support::dispatch::PostDispatchInfo, _>| -> Weight {
			result
				.unwrap_or_else(|e: sp_runtime::DispatchErrorWithPostInfo<_>| e.post_info)
				.actual_weight
				.unwrap()
		};
		assert_eq!(used(Rewards::claim(by(BOB), lock, 52)), W::claim(2) + W::read_permission());
		assert_eq!(
			used(Rewards::claim(by(ALICE), lock, 52)),
			W::claim_year().min(W::claim(52)) + W::settle_week()
		);
		assert_ok!(Rewards::set_recipient(by(ALICE), Some(BOB)));
		assert_eq!(used(Rewards::claim(by(ALICE), lock, 52)), W::claim(8));

		let declared = |call: Call<Test>| call.get_dispatch_info().call_weight;
		let worst =
			W::claim(52) + W::read_permission() + W::settle_week() + VoteEscrow::history_budget();
		assert_eq!(declared(Call::claim { lock, max_weeks: u32::MAX }), worst);
		assert_eq!(
			declared(Call::compound { lock, max_weeks: 52 }),
			worst + VoteEscrow::max_weight()
		);
	});
}

#[test]
fn a_claim_stops_early_in_a_very_long_history_and_loses_nothing() {
	run(|| {
		let lock = steady(ALICE, 100);
		(0..52).for_each(|week| fund(week, 100));
		for n in 1..52 * 42 {
			block_at(w(0) + n * WEEK / 42);
			assert_ok!(VoteEscrow::increase_amount(by(ALICE), lock, 1));
		}
		go_to(w(52));
		assert_eq!(Rewards::claimable(lock), 5_200);
		let (needed, mut weeks, mut claims) = (Rewards::claims_needed(vec![lock, 99]), 0, 0);
		while weeks < 52 {
			let amount = claim(ALICE, lock);
			(weeks, claims) = (weeks + amount as u64 / 100, claims + 1);
			assert_eq!(
				last_event(),
				Event::Claimed { lock, amount, to: ALICE, next_week: w(weeks) }
			);
		}
		assert!((2..10).contains(&claims), "{claims}");
		assert_eq!((needed, Rewards::claims_needed(vec![lock])), (vec![(lock, claims)], vec![]));
	});
}

#[test]
fn a_refused_compound_pays_for_no_more_than_it_did() {
	run(|| {
		let [running, expired] = [9, 1].map(|weeks| create(ALICE, 100, Plan::Decaying { weeks }));
		fund(0, 100);
		go_to(w(1));
		let refused =
			Rewards::compound(by(ALICE), expired, 52).unwrap_err().post_info.actual_weight;
		let accepted = Rewards::compound(by(ALICE), running, 52).unwrap().actual_weight;
		assert!(refused.unwrap().all_lte(accepted.unwrap()));
	});
}

#[test]
fn queries_answer_for_many_locks_and_weeks_at_once() {
	run(|| {
		let [open, closed, closing] = [100, 200, 200].map(|amount| steady(ALICE, amount));
		(0..2).for_each(|week| fund(week, 300));
		go_to(w(0) + DAY);
		assert_ok!(VoteEscrow::force_withdraw(root(), closed));
		go_to(w(60));
		assert_ok!(VoteEscrow::force_withdraw(root(), closing));
		let found = |lock, amount, weeks, is_last| Unclaimed { lock, amount, weeks, is_last };
		assert_storage_noop!(assert_eq!(
			Rewards::unclaimed(vec![open, 9, closed, closing]),
			[
				found(open, 160, 60, false),
				found(closed, 120, 1, true),
				found(closing, 320, 60, false)
			]
		));
		let weeks = Rewards::weeks(w(1) + 5, 2).into_iter().map(|(week, info)| (week, info.pot));
		assert!(weeks.eq([(w(1), 300), (w(2), 0)]));
		assert_ok!(Rewards::set_yield_model(root(), Some(model(4))));
		assert_eq!(Rewards::yield_model(), Some(model(4)));
	});
}

#[test]
fn earnings_are_each_ended_weeks_part_whether_claimed_or_not() {
	run(|| {
		steady(BOB, 300);
		(0..5).for_each(|week| fund(week, 100 * u128::from(week + 1)));
		go_to(w(1));
		let lock = steady(ALICE, 100);
		go_to(w(3));
		assert_eq!(claim_weeks(ALICE, lock, 1), 50);
		// The hook has yet to settle week 3.
		block_at(w(4));
		let weeks = |first, count| -> Vec<_> {
			let earnings = Rewards::earnings(lock, first, count).into_iter();
			earnings.map(|earning| (earning.week, earning.amount, earning.is_due)).collect()
		};
		assert_eq!(weeks(w(0), 99), [(w(1), 50, false), (w(2), 75, true), (w(3), 100, true)]);
		assert_eq!(weeks(w(2) + 5, 1), [(w(2), 75, true)]);
		assert!(weeks(Week::MAX, u32::MAX).is_empty() && Rewards::earnings(99, w(0), 9).is_empty());
	});
}
