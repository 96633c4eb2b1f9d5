//! Delegates' votes, and overrides.

use super::*;

/// Alice's lock 1 of 600 and Bob's lock 2 of 400 are delegated to Carol.
fn poll_with_delegators() -> u32 {
	delegate(ALICE, create(ALICE, 600, STEADY), CAROL);
	delegate(BOB, create(BOB, 400, STEADY), CAROL);
	submit()
}

#[test]
fn a_delegate_passes_a_referendum_and_an_override_turns_it() {
	for (is_overridden, winnings) in [(false, 777), (true, 0)] {
		run(|| {
			let poll = poll_with_delegators();
			cast_as_delegate(CAROL, poll, Aye);
			assert_eq!(
				last_event(),
				Event::DelegateVoted { poll, who: CAROL, vote: Aye, power: 1_000 }
			);
			if is_overridden {
				cast(ALICE, poll, 1, Nay);
			}
			finish();
			assert_eq!(Balances::free_balance(WINNER), winnings);
		});
	}
}

#[test]
fn both_sides_can_change_their_minds() {
	run(|| {
		let poll = poll_with_delegators();
		cast(ALICE, poll, 1, Nay);
		cast_as_delegate(CAROL, poll, Aye);
		cast(ALICE, poll, 1, Abstain);
		cast_as_delegate(CAROL, poll, Nay);
		assert_eq!((sides(poll), deposit(CAROL)), ([0, 400, 600], DEPOSIT));
		let info = |vote, power, voter| VoteInfo { vote, power, voter };
		assert_eq!(EscrowVoting::delegate_vote_of(poll, CAROL), Some(info(Nay, 400, CAROL)));
		assert_eq!(EscrowVoting::votes_of(poll, vec![2, 1]), [(1, info(Abstain, 600, ALICE))]);

		cast(BOB, poll, 2, Aye);
		assert_eq!(sides(poll), [400, 0, 600]);
		assert_ok!(EscrowVoting::remove_delegate_vote(by(CAROL), poll));
		assert_eq!(last_event(), Event::DelegateVoteRemoved { poll, who: CAROL });
		assert_ok!(EscrowVoting::remove_vote(by(BOB), poll, 2));
		assert_eq!((sides(poll), deposit(CAROL)), ([0, 0, 600], 0));
	});
}

#[test]
fn one_vote_serves_all_of_ones_own_locks() {
	run(|| {
		(0..3).for_each(|_| delegate(ALICE, create(ALICE, 100, STEADY), ALICE));
		let poll = submit();
		cast_as_delegate(ALICE, poll, Aye);
		cast(ALICE, poll, 1, Aye);
		assert_eq!(sides(poll), [300, 0, 0]);
	});
}

#[test]
fn a_buyer_overrides_the_sellers_delegate_and_a_reap_leaves_that_to_be_undone() {
	run(|| {
		let poll = poll_with_delegators();
		cast_as_delegate(CAROL, poll, Aye);
		assert_ok!(VoteEscrow::transfer(by(ALICE), 1, BOB));
		assert_eq!(sides(poll), [1_000, 0, 0]);
		cast(BOB, poll, 1, Nay);
		assert_ok!(VoteEscrow::force_withdraw(root(), 1));
		assert_ok!(VoteEscrow::reap(by(BOB), 1));
		assert_eq!(sides(poll), [400, 600, 0]);
		assert_ok!(EscrowVoting::remove_vote(by(BOB), poll, 1));
		assert_eq!(sides(poll), [1_000, 0, 0]);
	});
}

#[test]
fn a_delegation_counts_from_the_second_after_it() {
	run(|| {
		let lock = create(ALICE, 100, STEADY);
		let poll = submit();
		delegate(ALICE, lock, CAROL);
		assert_refused!(EscrowVoting::vote_as_delegate(by(CAROL), poll, Aye), E::NoDelegatedPower);
		let later = submit();
		assert_ok!(EscrowVoting::undelegate(by(ALICE), lock));
		for poll in [poll, later] {
			cast(ALICE, poll, lock, Nay);
		}
		cast_as_delegate(CAROL, later, Aye);
		assert_eq!([poll, later].map(sides), [[0, 100, 0]; 2]);
	});
}

#[test]
fn bad_delegate_votes_are_refused_by_name() {
	run(|| {
		let poll = poll_with_delegators();
		let vote = |who, poll| EscrowVoting::vote_as_delegate(by(who), poll, Aye);
		assert_refused!(vote(ALICE, poll), E::NoDelegatedPower);
		assert_refused!(vote(CAROL, 9), E::PollNotOngoing);
		assert_refused!(EscrowVoting::remove_delegate_vote(by(CAROL), poll), E::NoVote);
		assert_ok!(Balances::force_set_balance(root(), CAROL, 20 + DEPOSIT - 1));
		assert_refused!(vote(CAROL, poll), E::CannotPayDeposit);
	});
}

#[test]
fn clearing_leaves_nothing_of_a_poll() {
	run(|| {
		let poll = poll_with_delegators();
		cast_as_delegate(CAROL, poll, Aye);
		cast(ALICE, poll, 1, Nay);
		finish();
		assert_ok!(EscrowVoting::clear_votes(by(PROPOSER), poll, 9));
		assert_eq!([ALICE, CAROL].map(deposit), [DEPOSIT, 0], "all but the delegation's");
		let left = [Overrides::<Test>::iter().count(), Overridden::<Test>::iter().count()];
		assert_eq!((left, DelegateVotes::<Test>::iter_keys().count()), ([0, 0], 0));
	});
}

#[test]
fn a_vote_pays_for_the_points_it_may_search() {
	run(|| {
		let poll = poll_with_delegators();
		cast(ALICE, poll, 1, Nay);
		for _ in 0..15 {
			pallet_timestamp::Now::<Test>::mutate(|now| *now += 1_000);
			assert_ok!(VoteEscrow::increase_amount(by(BOB), 2, 1));
		}
		let used = EscrowVoting::vote_as_delegate(by(CAROL), poll, Aye).unwrap().actual_weight;
		assert_eq!(used, Some(W::vote_as_delegate() + W::read_point() * 6));
		assert_eq!(sides(poll), [400, 600, 0]);
	});
}
