//! Faults that other escrow voting systems have shipped.

use super::*;

#[test]
fn a_transferred_lock_votes_once() {
	run(|| {
		let lock = create(ALICE, 1_000, STEADY);
		let poll = submit();
		cast(ALICE, poll, lock, Aye);
		assert_ok!(VoteEscrow::transfer(by(ALICE), lock, BOB));
		cast(BOB, poll, lock, Aye);
		assert_eq!(sides(poll), [1_000, 0, 0]);
		assert_eq!(Balances::reserved_balance(ALICE), 0);
	});
}

#[test]
fn a_split_or_a_merge_gives_no_second_vote() {
	run(|| {
		let [lock, other] =
			[1_000, 100].map(|amount| create(ALICE, amount, Plan::Decaying { weeks: 100 }));
		let poll = submit();
		cast(ALICE, poll, lock, Aye);
		assert_ok!(VoteEscrow::split(by(ALICE), lock, 400));
		assert_noop!(EscrowVoting::vote(by(ALICE), poll, 3, Aye), E::NoPowerAtSnapshot);
		assert_ok!(VoteEscrow::merge(by(ALICE), lock, other));
		assert_noop!(EscrowVoting::vote(by(ALICE), poll, lock, Aye), E::LockClosed);
		cast(ALICE, poll, other, Aye);
		assert_eq!((sides(poll), tally(poll).total), ([1_100, 0, 0], 1_100));
	});
}

#[test]
fn one_batch_cannot_lock_vote_and_leave() {
	run(|| {
		let poll = submit();
		for id in [0, 1] {
			let calls = vec![
				pallet_vote_escrow::Call::create_lock { amount: 1_000, plan: Plan::Curve { id } }
					.into(),
				Call::vote { poll, lock: 1, vote: Aye }.into(),
				pallet_vote_escrow::Call::withdraw { lock: 1 }.into(),
			];
			let refusal = Utility::batch_all(by(ALICE), calls).unwrap_err();
			assert_eq!((refusal.error, sides(poll)), (E::NoPowerAtSnapshot.into(), [0; 3]));
		}
	});
}
