//! What calls declare and are charged, and what deposits pay for.

use super::*;
use frame_support::{dispatch::GetDispatchInfo, weights::Weight};
use pallet_vote_escrow::{Call as EscrowCall, InspectEscrow};
use sp_runtime::traits::Dispatchable;

/// Runs `call`, and returns what it is charged. It must have declared no less.
#[track_caller]
fn charged(who: u64, call: impl Into<RuntimeCall>) -> Weight {
	let call = call.into();
	let declared = call.get_dispatch_info().call_weight;
	let used = call.dispatch(by(who)).unwrap().actual_weight.unwrap_or(declared);
	assert!(used.all_lte(declared), "used {used} of {declared}");
	used
}

/// A lock of Alice's that has had `count` delegates, a second each, and has none now.
fn with_records(count: u32) -> LockId {
	let lock = delegated_in_turn(count);
	assert_ok!(EscrowVoting::undelegate(by(ALICE), lock));
	lock
}

#[test]
fn deposits_are_priced_by_the_bytes_stored() {
	BytePrice::set(1);
	run(|| {
		let [kept, lent] = [BOB, ALICE].map(|who| create(who, 100, STEADY));
		let bytes = |who, call: &dyn Fn()| {
			let before = deposit(who);
			call();
			deposit(who) - before - DEPOSIT
		};
		let (account, lock, moment, poll, power, ticket) = (8, 8, 8, 4, 16, 16);
		let record = 2 * account + moment + (1 + moment) + ticket;
		// In the delegate's sum: two points, four groups of one turn, and a head with two turns.
		let (key, change) = (16 + account, moment + 128);
		let head = key + change + 2 * 8 + (1 + 2 * change);
		let in_sum = 2 * (key + 8 + change) + 4 * (key + 9 + 1 + change) + head;
		let delegation = bytes(ALICE, &|| delegate(ALICE, lent, CAROL));
		assert_eq!(delegation, record + 2 * (lock + account) + in_sum);

		let (index, ballot) = (submit(), 1 + power + account + ticket);
		assert_eq!(bytes(CAROL, &|| cast_as_delegate(CAROL, index, Aye)), poll + account + ballot);
		assert_eq!(bytes(BOB, &|| cast(BOB, index, kept, Aye)), poll + lock + ballot);
		assert_eq!(
			bytes(ALICE, &|| cast(ALICE, index, lent, Aye)),
			(poll + lock + ballot) + (poll + lock + account) + (poll + account + power)
		);
	});
}

#[test]
fn a_vote_pays_for_the_look_ups_that_it_needs() {
	run(|| {
		let [kept, lent] = [(); 2].map(|()| create(ALICE, 100, Plan::Decaying { weeks: 50 }));
		delegate(ALICE, lent, CAROL);
		let [first, second] = [submit(), submit()];
		let total = VoteEscrow::total_lookup_weight();

		let as_owner = |poll, lock| charged(ALICE, Call::vote { poll, lock, vote: Aye });
		let usual = W::vote() + W::check_snapshot();
		assert_eq!(as_owner(first, lent), usual + total + W::override_delegate());
		assert_eq!(as_owner(first, kept), usual);

		let as_delegate = |poll| charged(CAROL, Call::vote_as_delegate { poll, vote: Aye });
		let usual = W::vote_as_delegate() + W::read_point() * 2;
		assert_eq!([first, second].map(as_delegate), [usual, usual + total]);
	});
}

#[test]
fn clearing_pays_for_each_vote_and_for_waking_a_stale_poll() {
	run(|| {
		let locks = [(); 5].map(|()| create(ALICE, 100, STEADY));
		let poll = submit();
		locks.into_iter().for_each(|lock| cast(ALICE, poll, lock, Nay));
		let clear = |limit| charged(BOB, Call::clear_votes { poll, limit });
		go_to(w(13));
		assert_eq!(clear(2), W::clear_votes(2) + W::undo_override() * 2 + W::wake_poll());
		finish();
		assert_eq!(clear(9), W::clear_votes(3) + W::undo_override() * 3);
	});
}

#[test]
fn a_change_to_a_delegated_lock_pays_for_following_it() {
	run(|| {
		let [kept, lent] = [(); 2].map(|()| create(ALICE, 100, STEADY));
		delegate(ALICE, lent, CAROL);
		let [plain, followed] = [kept, lent]
			.map(|lock| charged(ALICE, EscrowCall::increase_amount { lock, amount: 1 }));
		assert_eq!(followed + W::follow_nothing(), plain + W::follow());
		let [plain, ended] =
			[kept, lent].map(|lock| charged(ALICE, EscrowCall::transfer { lock, to: BOB }));
		assert_eq!(ended + W::follow_nothing(), plain + W::unfollow());
	});
}

#[test]
fn a_reap_pays_for_each_record_that_it_could_refund() {
	run(|| {
		let [one, most] = [1, MAX_RECORDS].map(with_records).map(|lock| {
			assert_ok!(VoteEscrow::force_withdraw(root(), lock));
			charged(ALICE, EscrowCall::reap { lock })
		});
		assert_eq!(most + W::refund_delegations(1), one + W::refund_delegations(MAX_RECORDS));
	});
}

#[test]
fn a_reap_with_a_limit_counts_the_records() {
	run(|| {
		let lock = with_records(3);
		assert_ok!(VoteEscrow::force_withdraw(root(), lock));
		let refusal = VoteEscrow::reap_up_to(by(ALICE), lock, 2).unwrap_err();
		assert_eq!(refusal.error, pallet_vote_escrow::Error::<Test>::TooMuchToReap.into());
		let declared = EscrowCall::<Test>::reap_up_to { lock, limit: 2 }.get_dispatch_info();
		assert!(refusal.post_info.actual_weight.unwrap().all_lte(declared.call_weight));
		charged(ALICE, EscrowCall::reap_up_to { lock, limit: 3 });
		assert!(VoteEscrow::summary(lock).is_none());

		// Its records outlive it.
		let again = VoteEscrow::reap_up_to(by(ALICE), lock, 0).unwrap_err();
		assert_eq!(again.error, pallet_vote_escrow::Error::<Test>::UnknownLock.into());
		assert_eq!(again.post_info, refusal.post_info);
	});
}

#[test]
fn a_filter_can_read_how_many_of_a_locks_records_are_in_use() {
	run(|| {
		let lock = with_records(16);
		assert_eq!(EscrowVoting::delegations_used(lock).deconstruct(), 25);
	});
}

#[test]
fn delegating_refunds_one_spent_record_and_the_rest_are_paid_for_by_number() {
	run(|| {
		let lock = with_records(4);
		go_to(w(313));
		let weight = charged(ALICE, Call::delegate { lock, to: BOB });
		assert_eq!(
			(weight, deposit(ALICE)),
			(W::delegate() + W::refund_delegations(1), 4 * DEPOSIT)
		);
		let weight = charged(BOB, Call::refund_delegations { lock });
		assert_eq!(
			(weight, deposit(ALICE)),
			(W::refund_delegations(3) + W::keep_remains(), DEPOSIT)
		);
	});
}

#[test]
fn a_reap_pays_for_no_records_if_there_are_none_and_refunds_those_that_are_spent() {
	use pallet_vote_escrow::LockObserver;
	run(|| {
		assert_eq!(EscrowVoting::reap_weight_up_to(0), W::refund_delegations(0));
		let lock = with_records(2);
		assert_ok!(VoteEscrow::force_withdraw(root(), lock));
		go_to(w(313));
		assert_ok!(VoteEscrow::reap(by(BOB), lock));
		assert_eq!(deposit(ALICE), 0);
	});
}
