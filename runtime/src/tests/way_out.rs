//! Attempts to keep an owner's tokens, or a deposit, from coming out.

use super::chain::*;
use crate::*;
use frame_support::{
	assert_ok,
	storage::unhashed,
	traits::{fungible::Inspect, PalletInfoAccess},
};
use pallet_escrow_incentives::Call as Campaign;
use pallet_escrow_voting::Call as Voting;
use pallet_vote_escrow::{Call, LockId, Plan};
use sp_runtime::Perbill;

fn root() -> RuntimeOrigin {
	RuntimeOrigin::root()
}

fn held(who: Key) -> Balance {
	Balances::reserved_balance(who.to_account_id())
}

/// Reaps a closed lock of Bob's as soon as he may.
fn reap(lock: LockId) {
	go_to(now() + WEEK);
	all(
		Bob,
		[
			RuntimeCall::from(pallet_escrow_rewards::Call::forfeit { lock }),
			Call::reap { lock }.into(),
		],
	);
}

#[test]
fn no_pause_full_history_companion_or_empty_account_stops_the_way_out() {
	run(|| {
		let lock = create(Bob, 1_000, Plan::Permanent { weeks: 4 });
		let shares: Vec<_> = (0..8).map(|gauge| (gauge, Perbill::from_percent(12))).collect();
		for _ in &shares {
			assert_ok!(Gauges::add_gauge(root(), Dave.to_account_id().into(), vec![]));
		}
		assert_ok!(Gauges::vote(by(Bob), lock, shares));
		for number in 0..64 {
			assert_ok!(EscrowVoting::delegate(by(Bob), lock, AccountId::new([number; 32]).into()));
		}
		let added = change_until_refused(|| VoteEscrow::increase_amount(by(Bob), lock, 1).is_ok());
		assert_eq!(added, 140 * 16 - 3, "all but the first point and the way out's two");
		assert_ok!(VoteEscrow::set_paused(root(), true));
		assert_ok!(Balances::transfer_all(by(Bob), Alice.to_account_id().into(), true));

		assert_eq!(send(Bob, Call::start_unlock { lock }), Ok(Ok(())));
		go_to(w(5));
		assert_eq!(send(Bob, Call::withdraw { lock }), Ok(Ok(())));
		assert_eq!(free(Bob), Balances::minimum_balance() + 1_000 * UNIT + Balance::from(added));
	});
}

#[test]
fn undelegating_takes_no_deposit_but_its_fee() {
	run(|| {
		let lock = create(Bob, 1_000, STEADY);
		all(Bob, [Voting::delegate { lock, to: Dave.to_account_id().into() }]);
		assert_ok!(Balances::transfer_all(by(Bob), Alice.to_account_id().into(), true));
		assert!(send(Bob, Voting::undelegate { lock }).is_err());

		assert_ok!(EscrowVoting::undelegate(by(Bob), lock));
		assert_eq!(
			(EscrowVoting::delegate_of(lock), free(Bob)),
			(None, Balances::minimum_balance())
		);
	});
}

#[test]
fn a_lock_that_root_partly_unreserved_is_closed_by_force_and_gives_up_the_rest() {
	run(|| {
		let before = free(Bob);
		let lock = create(Bob, 1_000, Plan::Decaying { weeks: 1 });
		let deposit = held(Bob) - 1_000 * UNIT;
		assert_ok!(Balances::force_unreserve(root(), Bob.to_account_id().into(), 10 * UNIT));
		go_to(w(1));
		let refusal = VoteEscrow::withdraw(by(Bob), lock).unwrap_err().error;

		let freed = free(Bob);
		assert_ok!(VoteEscrow::force_withdraw(root(), lock));
		assert_eq!((free(Bob) - freed, held(Bob)), (990 * UNIT, deposit));
		assert_eq!(name_of_error(refusal), "HoldShort");
		assert_eq!((free(Bob), VoteEscrow::total_locked()), (before - deposit, 0));

		// What is written off is not counted against a later lock.
		let next = create(Bob, 50, STEADY);
		assert_ok!(VoteEscrow::force_withdraw(root(), next));
		assert_eq!(held(Bob), 2 * deposit);
		[lock, next].into_iter().for_each(reap);
		assert_eq!(held(Bob), 0);
	});
}

#[test]
fn a_lock_that_root_wholly_unreserved_can_be_closed_and_reaped() {
	run(|| {
		let lock = create(Bob, 1_000, STEADY);
		assert_ok!(Balances::force_unreserve(root(), Bob.to_account_id().into(), held(Bob)));
		let total = Balances::total_balance(&Bob.into());
		assert_ok!(VoteEscrow::force_withdraw(root(), lock));
		assert_eq!((free(Bob), VoteEscrow::total_power()), (total, 0));
		reap(lock);
		assert_eq!(VoteEscrow::lock(lock), None);
	});
}

/// The keys and bytes that the voting pallet stores about locks and delegates.
fn stored_by_voting() -> (u32, u32) {
	let prefix = EscrowVoting::name_hash();
	let next = |key: &Vec<u8>| sp_io::storage::next_key(key).filter(|key| key.starts_with(&prefix));
	let keys = std::iter::successors(next(&prefix.to_vec()), next);
	// Two hashes name an item. Those with no more to their key are the pallet's own few values.
	let sizes = keys
		.filter(|key| key.len() > 32)
		.map(|key| key.len() - 32 + unhashed::get_raw(&key).unwrap().len());
	sizes.fold((0, 0), |(keys, bytes), size| (keys + 1, bytes + size as u32))
}

/// Once `lock` has been reaped, Bob's deposits pay for all that is stored until that has aged out.
fn assert_paid_for_until_it_goes(lock: LockId) {
	let (_, bytes) = stored_by_voting();
	assert!(
		bytes > 10_000 && held(Bob) >= vote_escrow_common::token::deposit(0, bytes),
		"{bytes} bytes"
	);

	let (reaped, refund) = (now(), Voting::refund_delegations { lock });
	go_to(reaped + 300 * WEEK);
	assert!(send(Dave, refund.clone()).unwrap().is_err() && held(Bob) > 0);
	go_to(reaped + 313 * WEEK);
	blocks(16);
	all(Dave, [refund]);
	assert_eq!((stored_by_voting(), held(Bob)), ((0, 0), 0));
}

#[test]
fn what_64_delegates_keep_of_a_reaped_lock_stays_under_a_deposit() {
	run(|| {
		let lock = create(Bob, 1, Plan::Decaying { weeks: 1 });
		for number in 0..64 {
			all(Bob, [Voting::delegate { lock, to: AccountId::new([number; 32]).into() }]);
			blocks(1);
		}
		go_to(w(1));
		all(Bob, [Call::withdraw { lock }]);
		reap(lock);
		assert_paid_for_until_it_goes(lock);
	});
}

#[test]
fn so_do_the_points_that_its_changes_left_with_one() {
	run(|| {
		let lock = create(Bob, 1, Plan::Decaying { weeks: 1 });
		all(Bob, [Voting::delegate { lock, to: Dave.to_account_id().into() }]);
		for _ in 0..100 {
			blocks(1);
			assert_ok!(VoteEscrow::increase_amount(by(Bob), lock, 1));
		}
		go_to(w(1));
		all(Bob, [Call::withdraw { lock }]);
		reap(lock);
		assert_paid_for_until_it_goes(lock);
	});
}

/// Bob offers DUSD to the voters of a new gauge.
fn campaign(amount: Balance, weeks: u32) {
	assert_ok!(Gauges::add_gauge(root(), Dave.to_account_id().into(), vec![]));
	let asset = Asset::WithId(1);
	all(Bob, [Campaign::create_campaign { gauge: 0, asset, amount, weeks, max_per_vote: None }]);
}

#[test]
fn a_campaign_closes_once_its_last_week_that_could_pay_has_lapsed() {
	// Removed before its first week, in that week, and in its fourth.
	for (removed, closes) in [(0, 0), (1, 1), (4, 30)] {
		run(|| {
			let dollars = Assets::balance(1, Bob.to_account_id());
			campaign(5_200_000, 52);
			go_to(w(removed) + DAY);
			assert_ok!(Gauges::remove_gauge(root(), 0));
			let close = Campaign::close_campaign { campaign: 0 };
			if closes > removed {
				go_to(w(closes) - DAY);
				let refusal = send(Dave, close.clone()).unwrap().unwrap_err();
				assert_eq!(name_of_error(refusal), "ClaimsNotOver");
				go_to(w(closes));
			}
			all(Dave, [close]);
			assert_eq!((Assets::balance(1, Bob.to_account_id()), held(Bob)), (dollars, 0));
		});
	}
}

#[test]
fn only_a_blocked_creator_closes_without_the_refund() {
	run(|| {
		let lock = create(Charlie, 1_000, STEADY);
		campaign(1_000_000, 1);
		assert_ok!(Gauges::vote(by(Charlie), lock, vec![(0, Perbill::one())]));
		let other = create(Dave, 1, STEADY);
		assert_ok!(Gauges::vote(by(Dave), other, vec![(0, Perbill::from_percent(1))]));
		go_to(w(2));
		all(Charlie, [Campaign::claim { campaign: 0, lock, max_weeks: 1 }]);
		let info = Incentives::campaign(0).unwrap();
		assert_eq!(info.funded - info.paid, 10);

		go_to(w(28));
		assert_ok!(Assets::block(by(Alice), 1.into(), Bob.to_account_id().into()));
		let close = Campaign::close_campaign { campaign: 0 };
		let refusal = send(Dave, close.clone()).unwrap().unwrap_err();
		assert_eq!(name_of_error(refusal), "CannotReceive");
		all(Bob, [close]);
		assert_eq!((held(Bob), Incentives::campaign(0)), (0, None));
		assert_eq!(Assets::balance(1, info.account), 10_010, "with the minimum balance");
	});
}
