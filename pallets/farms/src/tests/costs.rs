//! What calls and the observer are charged, and what they keep.

use crate::{mock::*, *};
use frame_support::{assert_ok, dispatch::GetDispatchInfo, traits::ContainsPair, weights::Weight};
use pallet_vote_escrow::{ChangeKind, LockChange, LockObserver, Trajectory};

type W = <Test as Config>::WeightInfo;

#[test]
fn a_claim_pays_for_its_weeks_and_for_each_lock_after_the_first() {
	for locks in 0..=4u64 {
		run(|| {
			stake(ALICE, 100);
			for week in 1..=locks {
				booster(ALICE, 1_000, STEADY);
				go_to(w(week));
			}
			go_to(w(6));
			assert_ok!(Gauges::pay(by(BOB), FARM, 52));
			let used = Farming::claim(by(BOB), FARM, ALICE, 6).unwrap().actual_weight.unwrap();
			assert_eq!(used, W::claim(6) + W::read_boost() * locks.saturating_sub(1));
			let call = Call::<Test>::claim { gauge: FARM, who: ALICE, max_weeks: 6 };
			assert!(used.all_lt(call.get_dispatch_info().call_weight));
		});
	}
}

#[test]
fn a_crowded_history_takes_more_claims_and_loses_no_boost() {
	run(|| {
		let lock = booster(ALICE, 1_000_000, STEADY);
		[ALICE, BOB].into_iter().for_each(|who| stake(who, 100));
		for (week, second) in (1..=45).flat_map(|week| (0..32).map(move |second| (week, second))) {
			go_to(w(week) + second);
			assert_ok!(VoteEscrow::increase_amount(by(ALICE), lock, 1));
		}
		go_to(w(46));
		assert!(Farming::claimable(FARM, ALICE).claims > 1);
		assert_eq!(claim(ALICE), 45 * 500);
	});
}

#[test]
fn a_transfer_or_a_reap_pays_for_ending_a_boost_only_if_there_is_one() {
	run(|| {
		let locks = [booster(ALICE, 1_000, STEADY), lock(BOB, 1_000, STEADY)];
		let expected = [W::end_boost(), W::find_no_boost()];
		assert_eq!(locks.map(Farming::reap_weight_of), expected);
		let transfer = |lock| {
			LockChange::new(lock, ChangeKind::Transferred, w(1), Trajectory::ZERO, Trajectory::ZERO)
		};
		assert_eq!(locks.map(|lock| Farming::on_change(&transfer(lock))), expected);

		let most = [Farming::reap_weight(), Farming::max_change_weight(ChangeKind::Transferred)];
		assert_eq!(most, [expected[0].max(expected[1]); 2]);
		assert_eq!(Farming::max_change_weight(ChangeKind::Changed), Weight::zero());
		assert_eq!([1, 9].map(Farming::max_gauge_paid_weight), [2, 9].map(W::book));
	});
}

#[test]
fn only_taking_all_out_may_be_free() {
	run(|| {
		stake(ALICE, 100);
		let is_free = |who, call: Call<Test>| TakingAllOut::<Test>::contains(&who, &call.into());
		assert!(is_free(ALICE, Call::unstake { gauge: FARM, amount: 100 }));
		assert!(!is_free(ALICE, Call::unstake { gauge: FARM, amount: 99 }));
		assert!(!is_free(ALICE, Call::stake { gauge: FARM, amount: 100 }));
		assert!(!is_free(BOB, Call::unstake { gauge: FARM, amount: 100 }));
	});
}

#[test]
fn naming_none_needs_no_deposit() {
	run(|| assert_eq!(Farming::set_boost(by(777), None), Ok(())));
}

#[test]
fn a_weeks_changes_take_one_place_and_idle_weeks_no_claim() {
	run(|| {
		go_to(w(1));
		(0..100).for_each(|_| stake(ALICE, 1));
		go_to(w(2));
		unstake(ALICE, 100);
		go_to(w(70));
		stake(ALICE, 100);
		go_to(w(71));
		assert_ok!(Gauges::pay(by(BOB), FARM, 52));
		assert_ok!(Gauges::pay(by(BOB), FARM, 52));
		assert_eq!([(); 3].map(|()| claim_weeks(ALICE, 1)), [400, 0, 400]);
	});
}

#[test]
fn booked_weeks_lie_in_pages_of_52() {
	run(|| {
		stake(ALICE, 100);
		go_to(w(100));
		assert_ok!(Gauges::pay(by(BOB), FARM, 52));
		assert_ok!(Gauges::pay(by(BOB), FARM, 52));
		// Week 0 is the 3,000th, and page 58 begins with the 3,016th.
		assert_eq!([57, 58, 59].map(|page| Weeks::<Test>::get((FARM, page)).len()), [15, 52, 32]);
		assert_eq!(claim(ALICE), 99 * 400);
	});
}
