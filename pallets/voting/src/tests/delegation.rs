//! Delegating, and how a delegate's power follows the locks.

use super::*;

#[test]
fn delegated_power_follows_every_curve_with_nobody_poking() {
	run(|| {
		// Week 0 is the 185th of its large block, and the ninth of its small one.
		go_to(w(0) + 5);
		for plan in
			[Plan::Decaying { weeks: 90 }, Plan::Permanent { weeks: 52 }, Plan::Curve { id: 2 }]
		{
			delegate(ALICE, create(ALICE, 216_000, plan), CAROL);
		}
		let expected = |week: u128| {
			let age = (week - 1).min(600);
			let cubic = (600u128.pow(3) + 1_800 * age.pow(2) - 2 * age.pow(3)) / 1_000;
			2_160 * 90u128.saturating_sub(week) + 2_160 * 52 + cubic
		};
		let check =
			|week: u64| assert_eq!(delegated(CAROL, w(week)), expected(week.into()), "{week}");
		(1..900).for_each(check);
		go_to(w(313));
		(1..900).for_each(check);
		assert_eq!(
			EscrowVoting::delegated_power_at(CAROL, w(1) - 1),
			Err(QueryError::HistoryPruned)
		);
	});
}

#[test]
fn every_change_to_a_lock_reaches_its_delegate_and_leaves_the_past_alone() {
	run(|| {
		let lock = create(ALICE, 1_000, Plan::Decaying { weeks: 20 });
		let other = create(ALICE, 500, Plan::Decaying { weeks: 60 });
		delegate(ALICE, lock, CAROL);
		let changes: [&dyn Fn() -> _; 7] = [
			&|| VoteEscrow::increase_amount(by(ALICE), lock, 1_000),
			&|| VoteEscrow::extend(by(ALICE), lock, 48),
			&|| VoteEscrow::split(by(ALICE), lock, 500),
			&|| VoteEscrow::merge(by(ALICE), other, lock),
			&|| VoteEscrow::make_permanent(by(ALICE), lock, 100),
			&|| VoteEscrow::start_unlock(by(ALICE), lock),
			&|| VoteEscrow::force_withdraw(root(), lock),
		];
		for (week, change) in (1..).zip(changes) {
			go_to(w(week));
			assert_ok!(change());
			assert_ok!(EscrowVoting::do_try_state());
		}
		let at = |weeks: [u64; 9]| weeks.map(|week| delegated(CAROL, w(week)));
		assert_eq!(
			at([0, 1, 2, 3, 4, 5, 6, 7, 200]),
			[200, 380, 960, 705, 1_120, 2_000, 2_000, 0, 0]
		);
		assert_eq!((delegated(CAROL, w(0) - 1), EscrowVoting::delegate_of(3)), (0, None));
	});
}

#[test]
fn bad_delegations_are_refused_by_name() {
	run(|| {
		let [lock, closed] = [(); 2].map(|()| create(ALICE, 100, STEADY));
		assert_ok!(VoteEscrow::force_withdraw(root(), closed));
		for (who, lock) in [(BOB, lock), (ALICE, 9), (ALICE, closed)] {
			let error = || match lock {
				1 => E::NotOwner,
				2 => E::LockClosed,
				_ => E::UnknownLock,
			};
			assert_refused!(EscrowVoting::delegate(by(who), lock, CAROL), error());
			assert_refused!(EscrowVoting::undelegate(by(who), lock), error());
		}
		assert_refused!(EscrowVoting::undelegate(by(ALICE), lock), E::NotDelegated);
		delegate(ALICE, lock, BOB);
		block_after(1);
		assert_ok!(Balances::force_set_balance(root(), ALICE, 20 + DEPOSIT - 1));
		assert_refused!(EscrowVoting::delegate(by(ALICE), lock, CAROL), E::CannotPayDeposit);
		IsObserver::set(false);
		assert_refused!(EscrowVoting::delegate(by(ALICE), lock, CAROL), E::DelegationUnavailable);
	});
}

#[test]
fn nothing_stops_an_owner_from_undelegating() {
	run(|| {
		let lock = delegated_in_turn(MAX_RECORDS);
		assert_refused!(EscrowVoting::delegate(by(ALICE), lock, BOB), E::TooManyDelegations);
		assert_ok!(VoteEscrow::set_paused(root(), true));
		assert_ok!(Balances::force_set_balance(root(), ALICE, 20));
		go_to(w(300));
		block_after(5 * WEEK);
		assert_ok!(EscrowVoting::undelegate(by(ALICE), lock));
		assert_eq!(last_event(), Event::Undelegated { lock, from: 163 });
		assert_eq!([w(305) - 1, w(305)].map(|t| delegated(163, t)), [100, 0]);

		// The first record ended at second 1, and makes room once that has aged out.
		go_to(w(312));
		assert_refused!(EscrowVoting::delegate(by(ALICE), lock, BOB), E::TooManyDelegations);
		block_after(1);
		delegate(ALICE, lock, BOB);
	});
}

#[test]
fn each_new_delegate_takes_a_deposit_even_within_a_second() {
	run(|| {
		let lock = create(ALICE, 100, STEADY);
		[BOB, PROPOSER, CAROL].into_iter().for_each(|to| delegate(ALICE, lock, to));
		block_after(1);
		delegate(ALICE, lock, CAROL);
		assert_eq!(last_event(), Event::Delegated { lock, to: CAROL });
		assert_eq!(
			(deposit(ALICE), [BOB, CAROL].map(|to| delegated(to, w(0)))),
			(3 * DEPOSIT, [0, 100])
		);
	});
}

#[test]
fn each_record_goes_back_to_its_payer_once_aged_out() {
	run(|| {
		let lock = create(ALICE, 100, STEADY);
		delegate(ALICE, lock, CAROL);
		go_to(w(1));
		assert_ok!(VoteEscrow::transfer(by(ALICE), lock, BOB));
		delegate(BOB, lock, PROPOSER);
		let at = |t| EscrowVoting::delegate_at(lock, t);
		assert_eq!([w(0) - 1, w(1) - 1, w(1)].map(at), [None, Some(CAROL), Some(PROPOSER)].map(Ok));

		go_to(w(313) - 1);
		assert_refused!(EscrowVoting::refund_delegations(by(CAROL), lock), E::NothingToRefund);
		go_to(w(313));
		assert_ok!(EscrowVoting::refund_delegations(by(CAROL), lock));
		assert_eq!([ALICE, BOB].map(deposit), [0, DEPOSIT]);
		assert_eq!(at(w(1) - 1), Err(QueryError::HistoryPruned));

		assert_ok!(VoteEscrow::force_withdraw(root(), lock));
		assert_ok!(VoteEscrow::reap(by(BOB), lock));
		assert_eq!((deposit(BOB), at(w(313))), (DEPOSIT, Err(QueryError::UnknownLock)));
		go_to(w(625) - 1);
		assert_refused!(EscrowVoting::refund_delegations(by(CAROL), lock), E::NothingToRefund);
		go_to(w(625));
		assert_ok!(EscrowVoting::refund_delegations(by(CAROL), lock));
		assert_eq!((deposit(BOB), Records::<Test>::iter_keys().count()), (0, 0));
	});
}

#[test]
fn a_reap_leaves_its_owner_a_deposit_for_each_change_that_a_delegate_keeps() {
	BytePrice::set(1);
	run(|| {
		let lock = create(ALICE, 100, STEADY);
		delegate(ALICE, lock, CAROL);
		for _ in 0..20 {
			block_after(1);
			assert_ok!(VoteEscrow::increase_amount(by(ALICE), lock, 1));
		}
		assert_ok!(VoteEscrow::transfer(by(ALICE), lock, BOB));
		go_to(w(1));
		assert_ok!(VoteEscrow::force_withdraw(root(), lock));
		assert_ok!(VoteEscrow::reap(by(BOB), lock));
		let (entry, point) = (8 + (2 * 8 + 8 + 9 + 16), (16 + 8 + 8) + (8 + 128));
		assert_eq!(deposit(BOB), DEPOSIT + entry + 20 * point);

		go_to(w(313));
		assert_ok!(EscrowVoting::refund_delegations(by(CAROL), lock));
		assert_eq!(
			([ALICE, BOB].map(deposit), Remains::<Test>::get(lock).is_none()),
			([0, 0], true)
		);
	});
}

#[test]
fn a_deposit_that_cannot_be_refunded_at_the_reap_waits() {
	run(|| {
		let lock = create(ALICE, 100, STEADY);
		delegate(ALICE, lock, CAROL);
		block_after(1);
		assert_ok!(VoteEscrow::transfer(by(ALICE), lock, BOB));
		// The deposit alone is less than the existential deposit.
		System::inc_providers(&ALICE);
		assert_ok!(Balances::force_set_balance(root(), ALICE, 0));
		assert_ok!(VoteEscrow::force_withdraw(root(), lock));
		go_to(w(313));
		assert_ok!(VoteEscrow::reap(by(BOB), lock));
		assert_eq!(deposit(ALICE), DEPOSIT);

		assert_ok!(Balances::force_set_balance(root(), ALICE, 20));
		assert_ok!(EscrowVoting::refund_delegations(by(CAROL), lock));
		assert_eq!(deposit(ALICE), 0);
	});
}

#[test]
fn delegators_come_in_pages() {
	run(|| {
		(0..300).for_each(|_| delegate(ALICE, create(ALICE, 20, STEADY), CAROL));
		delegate(ALICE, 256, BOB);
		assert_eq!(EscrowVoting::delegators(CAROL, None, 2), [1, 2]);
		assert_eq!(EscrowVoting::delegators(CAROL, Some(254), 3), [255, 257, 258]);
		assert_eq!(EscrowVoting::delegators(BOB, None, 9), [256]);
	});
}

#[test]
fn try_state_finds_corruption() {
	let faults: [(fn(), &str); 6] = [
		(|| Overridden::<Test>::insert((0, CAROL), 1), "V3"),
		(|| DelegateOf::<Test>::remove(1), "V4"),
		(|| Delegators::<Test>::insert(BOB, [0; 8], ()), "V4"),
		(|| Records::<Test>::mutate(1, |all| all.iter_mut().for_each(|r| r.until = None)), "V5"),
		(|| _ = Groups::<Test>::clear(9, None), "V6"),
		(|| _ = Points::<Test>::clear(9, None), "V7"),
	];
	for (fault, number) in faults {
		genesis().execute_with(|| {
			block_after(START);
			let lock = create(ALICE, 1_000, Plan::Decaying { weeks: 5 });
			delegate(ALICE, lock, BOB);
			block_after(1);
			delegate(ALICE, lock, CAROL);
			fault();
			let found: &str = EscrowVoting::do_try_state().unwrap_err().into();
			assert!(found.starts_with(number), "{number}: {found}");
		});
	}
}
