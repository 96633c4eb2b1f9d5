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
		assert_refused!(EscrowVoting::vote(by(ALICE), poll, 3, Aye), E::NoPowerAtSnapshot);
		assert_ok!(VoteEscrow::merge(by(ALICE), lock, other));
		cast(ALICE, poll, lock, Aye);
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

#[test]
fn a_lock_closed_since_the_snapshot_still_votes() {
	let closings: [fn(); 3] = [
		|| _ = VoteEscrow::merge(by(ALICE), 1, 2).unwrap(),
		|| _ = VoteEscrow::force_withdraw(root(), 1).unwrap(),
		|| {
			assert_ok!(VoteEscrow::set_early_exit(root(), Some(Perbill::zero())));
			assert_ok!(VoteEscrow::exit_early(by(ALICE), 1, 0));
		},
	];
	for close in closings {
		run(|| {
			let locks =
				[1_000, 100].map(|amount| create(ALICE, amount, Plan::Decaying { weeks: 100 }));
			let poll = submit();
			close();
			locks.into_iter().for_each(|lock| cast(ALICE, poll, lock, Aye));
			assert_eq!((sides(poll), tally(poll).total), ([1_100, 0, 0], 1_100));
		});
	}
}

#[test]
fn an_abstention_carries_the_delegators() {
	run(|| {
		delegate(ALICE, create(ALICE, 900, STEADY), CAROL);
		create(BOB, 9_100, STEADY);
		let poll = submit();
		cast_as_delegate(CAROL, poll, Abstain);
		assert_eq!((sides(poll), tally(poll).support(0)), ([0, 0, 900], Perbill::from_percent(9)));
	});
}

#[test]
fn an_override_does_not_depend_on_the_order() {
	for owner_is_first in [true, false] {
		run(|| {
			let lock = create(ALICE, 600, STEADY);
			delegate(ALICE, lock, CAROL);
			delegate(BOB, create(BOB, 400, STEADY), CAROL);
			let poll = submit();
			for is_owner in [owner_is_first, !owner_is_first] {
				if is_owner {
					cast(ALICE, poll, lock, Nay);
				} else {
					cast_as_delegate(CAROL, poll, Aye);
				}
			}
			assert_eq!(sides(poll), [400, 600, 0]);
			assert_ok!(EscrowVoting::remove_vote(by(ALICE), poll, lock));
			assert_eq!(sides(poll), [1_000, 0, 0]);
		});
	}
}

#[test]
fn a_delegate_who_delegates_passes_nothing_on() {
	FullPowerDuration::set(208 * WEEK);
	run(|| {
		let [a, b, c] =
			[ALICE, BOB, CAROL].map(|who| create(who, 2_080, Plan::Decaying { weeks: 52 }));
		delegate(ALICE, a, BOB);
		delegate(BOB, b, CAROL);
		assert_ok!(VoteEscrow::extend(by(ALICE), a, 104));
		let sums = || [ALICE, BOB, CAROL].map(|to| delegated(to, w(0)));
		assert_eq!(sums(), [0, 1_040, 520]);
		delegate(CAROL, c, ALICE);
		assert_eq!(sums(), [520, 1_040, 520]);
	});
}

#[test]
fn a_change_of_delegate_leaves_the_past_alone() {
	run(|| {
		let lock = create(ALICE, 1_000, STEADY);
		delegate(ALICE, lock, BOB);
		go_to(w(1) + WEEK / 2);
		delegate(ALICE, lock, CAROL);
		go_to(w(5) + WEEK * 4 / 10);
		let poll = submit();
		go_to(w(5) + WEEK / 2);
		delegate(ALICE, lock, PROPOSER);
		for other in [BOB, PROPOSER] {
			assert_refused!(
				EscrowVoting::vote_as_delegate(by(other), poll, Aye),
				E::NoDelegatedPower
			);
		}
		cast_as_delegate(CAROL, poll, Aye);
		assert_eq!(sides(poll), [1_000, 0, 0]);
		cast(ALICE, poll, lock, Nay);
		assert_eq!(sides(poll), [0, 1_000, 0]);
	});
}

#[test]
fn a_crowded_delegate_holds_no_tokens_back() {
	let weight_of_leaving = |crowd: u64| {
		let mut used = None;
		run(|| {
			let lock = create(ALICE, 1_000, Plan::Decaying { weeks: 10 });
			for number in 0..crowd {
				block_after(1);
				delegate(
					BOB,
					create(BOB, 20, Plan::Decaying { weeks: 1 + number as u32 % 100 }),
					CAROL,
				);
			}
			go_to(w(9));
			delegate(ALICE, lock, CAROL);
			go_to(w(10));
			used = VoteEscrow::withdraw(by(ALICE), lock).unwrap().actual_weight;
			assert_eq!(Balances::free_balance(ALICE), ENDOWMENT - DEPOSIT);
		});
		used.unwrap()
	};
	assert_eq!(weight_of_leaving(300), weight_of_leaving(0));
}

#[test]
fn the_sellers_delegation_ends_with_the_sale() {
	run(|| {
		let lock = create(ALICE, 1_000, STEADY);
		delegate(ALICE, lock, CAROL);
		go_to(w(1));
		assert_ok!(VoteEscrow::transfer(by(ALICE), lock, BOB));
		assert_eq!(last_event(), Event::Undelegated { lock, from: CAROL });
		assert_eq!([w(1) - 1, w(1), w(9)].map(|t| delegated(CAROL, t)), [1_000, 0, 0]);
		assert_eq!(EscrowVoting::delegate_of(lock), None);
	});
}
