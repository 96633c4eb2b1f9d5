use super::*;
use crate::{Call, Unclaimed};

#[test]
fn a_week_pays_from_its_end_and_once() {
	with_each_asset(|asset| {
		let (lock, id) = (voter(ALICE, 1_000), campaign(&asset, 302, 3));
		claim_refused(id, lock, E::NothingToClaim);
		go_to(w(2) - 1);
		claim_refused(id, lock, E::NothingToClaim);
		block_at(w(2));
		assert_eq!(claim(id, lock), 100);
		let paid = Event::Claimed { campaign: id, lock, amount: 100, to: ALICE, next_week: w(2) };
		assert_eq!(last_event(), paid);
		claim_refused(id, lock, E::NothingToClaim);
		go_to(w(9));
		assert_eq!([(); 2].map(|()| claim_weeks(id, lock, 1)), [101, 101]);
		claim_refused(id, lock, E::NothingToClaim);
		assert_eq!((info(id).paid, balance(&asset, info(id).account)), (302, MINIMUM));
	});
}

#[test]
fn bad_claims_are_refused_by_name() {
	run(|| {
		let (lock, elsewhere) = (voter(ALICE, 1_000), voter(BOB, 1_000));
		vote(BOB, elsewhere, &[(0, 0), (1, 100)]);
		let id = campaign(&COIN, 300, 3);
		go_to(w(3));
		claim_refused(9, lock, E::UnknownCampaign);
		claim_refused(id, 9, E::UnknownLock);
		claim_refused(id, elsewhere, E::NothingToClaim);
		refused(Call::claim { campaign: id, lock, max_weeks: 0 }, E::ZeroWeeks);
		assert_noop!(Incentives::claim(root(), id, lock, 1), DispatchError::BadOrigin);
		assert_eq!([(9, lock), (id, 9)].map(|(id, lock)| Incentives::claimable(id, lock)), [0, 0]);
	});
}

#[test]
fn what_the_cap_or_an_empty_week_leaves_rolls_on() {
	with_each_asset(|asset| {
		let id = capped(&asset, 1_200, 4, ratio(1, 10));
		go_to(w(1) + 1);
		let small = voter(ALICE, 1_009);
		go_to(w(2) + 1);
		let large = voter(BOB, 9_081);
		go_to(w(4) - 1);
		vote(BOB, large, &[]);
		go_to(w(5));
		// Budgets of 300, 400, 550 and 550 meet caps of 0, 100, 1,009 and 100.
		assert_eq!([(); 4].map(|()| claim_weeks(id, small, 1)), [0, 100, 55, 100]);
		assert_eq!((claim(id, large), close(id)), (495, 450 + MINIMUM));
	});
}

#[test]
fn votes_and_payouts_round_down() {
	run(|| {
		let locks = [(); 3].map(|()| voter(BOB, 7));
		locks.iter().for_each(|&lock| vote(BOB, lock, &[(0, 50)]));
		let id = campaign(&COIN, 1_005, 1);
		go_to(w(2));
		// Votes of 3.5 count as 3, of a weight of 10.5 that counts as 10.
		assert_eq!((locks.map(|lock| claim(id, lock)), close(id)), ([301; 3], 102 + MINIMUM));
	});
}

#[test]
fn a_weight_below_one_spends_nothing() {
	run(|| {
		let lock = voter(BOB, 9);
		vote(BOB, lock, &[(0, 10)]);
		let id = campaign(&COIN, 100, 2);
		go_to(w(1) + 1);
		vote(BOB, lock, &[(0, 20)]);
		go_to(w(3));
		assert_eq!([(); 2].map(|()| claim_weeks(id, lock, 1)), [0, 100]);
	});
}

#[test]
fn the_largest_amounts_and_caps_do_not_overflow() {
	for cap in [None, Some(FixedU128::from_inner(u128::MAX)), ratio(2, 1)] {
		run(|| {
			let locks = [voter(ALICE, 3 << 118), voter(BOB, 1 << 118)];
			let id = capped(&COIN, 1 << 119, 1, cap);
			go_to(w(2));
			assert_eq!(locks.map(|lock| claim(id, lock)), [3 << 117, 1 << 117]);
		});
	}
}

#[test]
fn a_week_lapses_26_weeks_after_its_end() {
	run(|| {
		let locks = [voter(ALICE, 500), voter(BOB, 500)];
		let id = campaign(&COIN, 10_400, 52);
		go_to(w(28) - 1);
		let due =
			|lock| Unclaimed { lock, amount: 2_600, weeks: 26, lapses: w(28), catch_up_calls: 0 };
		let asked = vec![locks[0], 9, locks[1], locks[0], locks[0]];
		let expected = [0, 1, 0, 0].map(|place| due(locks[place]));
		assert_storage_noop!(assert_eq!(Incentives::unclaimed(id, asked), expected));
		assert_eq!(Incentives::unclaimed(id, vec![locks[0]; 1_001]).len(), 1_000);
		assert_eq!(claim(id, locks[0]), 2_600);
		go_to(w(28));
		assert_eq!(locks.map(|lock| claim(id, lock)), [100, 2_600]);
		go_to(w(79) - 1);
		assert_eq!(locks.map(|lock| claim(id, lock)), [100, 100]);
		assert_eq!(close(id), 10_400 - 2_800 - 2_700 + MINIMUM);
	});
}

#[test]
fn the_first_claim_can_come_in_the_last_second_whoever_has_moved_the_gauge() {
	for (is_paid, has_rival) in [(false, false), (true, false), (false, true), (true, true)] {
		run(|| {
			// The cap pays 2,070, 2,060 and so on, so the last week needs every earlier weight.
			let lock = voter_on(ALICE, 2_080, decaying(208));
			let id = capped(&COIN, 1_000_000, 52, ratio(1, 1));
			go_to(w(76));
			let rival = campaign(&COIN, 100, 1);
			go_to(w(79) - 1);
			while has_rival && claim_weeks(rival, lock, 1) == 0 {}
			while is_paid && Gauges::pay(by(KEEPER), 0, 52).is_ok() {}
			for _ in 0..Incentives::unclaimed(id, vec![lock])[0].catch_up_calls {
				assert_eq!(claim_weeks(id, lock, 26), 0);
			}
			assert_eq!(claim(id, lock), 1_560);
		});
	}
}

#[test]
fn claims_catch_up_with_a_gauge_that_nobody_pays_52_weeks_a_call() {
	run(|| {
		let lock = voter(ALICE, 1_000);
		go_to(w(153));
		let (first, second) = (campaign(&COIN, 16, 4), campaign(&COIN, 400, 4));
		go_to(w(158));
		// The third call knows two weeks, which are too little to open Alice's account.
		for calls_left in [3, 2, 1] {
			let due = Incentives::unclaimed(first, vec![lock])[0];
			assert_eq!((due.amount, due.catch_up_calls), (16, calls_left));
			assert_eq!(claim_weeks(first, lock, 26), 0);
			assert_eq!(last_event(), Event::CatchingUp { campaign: first });
			assert_ok!(Incentives::do_try_state());
		}
		assert_eq!((claim(first, lock), claim(second, lock)), (16, 400));
	});
}

#[test]
fn paying_the_gauge_and_claiming_agree_in_any_order() {
	// Each bit says whether the gauge is paid, or the lock claims, in one of four weeks.
	for plan in 0..256u32 {
		run(|| {
			let lock = voter_on(BOB, 2_080, decaying(6));
			voter(ALICE, 50);
			let id = campaign(&COIN, 2_520 * 4, 4);
			(1..5).for_each(|week| assert_eq!(Gauges::fund(by(DONOR), w(week), 100), Ok(())));
			let mut claimed = 0;
			for week in 0..4 {
				go_to(w(2 + week));
				if plan >> week & 1 == 1 {
					assert_ok!(Gauges::pay(by(KEEPER), 0, 2));
				}
				if plan >> (4 + week) & 1 == 1 {
					claimed += claim(id, lock);
				}
				assert_ok!(Gauges::do_try_state());
			}
			claimed += Incentives::claimable(id, lock);
			// 50 of 100, 40 of 90, 30 of 80 and 20 of 70.
			assert_eq!(claimed, 1_260 + 1_120 + 945 + 720);
			assert_eq!(Gauges::payable(0) + Balances::free_balance(100), 400);
		});
	}
}

#[test]
fn a_lock_that_changes_very_often_is_paid_in_several_calls() {
	run(|| {
		let (lock, id) = (voter(ALICE, 1_000), campaign(&COIN, 2_600, 26));
		for change in 1..=26 * 70 {
			block_at(w(1) + change * WEEK / 70);
			assert_ok!(VoteEscrow::increase_amount(by(ALICE), lock, 1));
		}
		assert_eq!(Incentives::claimable(id, lock), 2_600);
		let mut paid = Vec::new();
		while Incentives::claimable(id, lock) > 0 && paid.len() < 26 {
			paid.push(claim_weeks(id, lock, 26));
		}
		assert!(paid.len() > 1 && paid.iter().sum::<u128>() == 2_600, "{paid:?}");
	});
}

#[test]
fn a_query_says_how_many_claims_a_crowded_history_needs() {
	run(|| {
		let (lock, id) = (voter(ALICE, 1_000), campaign(&COIN, 2_500, 25));
		let idle = voter(BOB, 1_000);
		vote(BOB, idle, &[]);
		for n in 1..25 * 70 {
			block_at(w(1) + n * WEEK / 70);
			assert_ok!(VoteEscrow::increase_amount(by(ALICE), lock, 100));
		}
		go_to(w(26));
		let needed = Incentives::claims_needed(id, vec![idle, lock, 99]);

		let mut parts = Vec::new();
		while parts.iter().sum::<u128>() < 2_500 {
			let due =
				Incentives::earnings(id, lock).into_iter().map(|week| (week.amount, week.is_due));
			let claimed = parts.iter().sum::<u128>() / 100;
			assert!(due.eq((0..25).map(|week| (100, week >= claimed))));
			parts.push(claim_weeks(id, lock, 26));
		}
		assert!(parts.len() > 1, "the first claim stops early");
		assert_eq!(needed, [(lock, parts.len() as u32)]);
		assert_eq!(Incentives::claims_needed(id, vec![lock]), []);
	});
}

#[test]
fn all_campaigns_come_in_pages_without_those_that_are_closed() {
	run(|| {
		let ids = [1, 9, 9, 9].map(|weeks| campaign(&COIN, 100, weeks));
		go_to(w(28));
		close(ids[0]);
		assert_eq!(Incentives::all_campaigns(None, 2), [info(ids[1]), info(ids[2])]);
		assert_eq!(Incentives::all_campaigns(Some(ids[2]), 9), [info(ids[3])]);
		assert_eq!(Incentives::all_campaigns(Some(CampaignId::MAX), 9), []);
	});
}
