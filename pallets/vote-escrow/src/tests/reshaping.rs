//! Merging, splitting and transferring.

use super::*;

#[test]
fn decaying_locks_merge_to_the_later_end_either_way() {
	for (from, into) in [(1, 2), (2, 1)] {
		run(|| {
			create(ALICE, 1_000, decaying(10));
			create(ALICE, 3_000, decaying(50));
			go_to(w(5));
			assert_refused!(VoteEscrow::merge(by(ALICE), from, from), E::SameLock);
			assert_ok!(VoteEscrow::merge(by(ALICE), from, into));
			let terms = Terms::Decaying { end: w(50) };
			assert_eq!(last_event(), Event::Merged { from, into, amount: 4_000, terms });
			assert_eq!(info(from).terms, Terms::Closed { at: w(5) });
			assert_eq!((VoteEscrow::power(from), VoteEscrow::power(into)), (0, 1_800));
			assert_eq!(held(ALICE), (4_000, 2 * DEPOSIT));
		});
	}
}

#[test]
fn a_permanent_lock_takes_only_what_its_commitment_covers() {
	run(|| {
		let (from, into) = (create(ALICE, 1_000, decaying(5)), create(ALICE, 1_000, permanent(4)));
		go_to(w(1) - 1);
		assert_refused!(VoteEscrow::merge(by(ALICE), from, into), E::CommitmentTooShort);
		go_to(w(1));
		assert_ok!(VoteEscrow::merge(by(ALICE), from, into));
		assert_eq!(VoteEscrow::total_power_at(w(20)), Ok(80));
	});
}

#[test]
fn curve_locks_merge_only_on_one_curve_and_take_the_later_start() {
	for (from, into) in [(1, 2), (2, 1)] {
		run(|| {
			create(ALICE, 520, GROWING);
			go_to(w(10));
			create(ALICE, 520, GROWING);
			let other = create(ALICE, 520, QUADRATIC);
			assert_refused!(VoteEscrow::merge(by(ALICE), other, into), E::DifferentCurves);
			assert_ok!(VoteEscrow::merge(by(ALICE), from, into));
			assert_eq!(VoteEscrow::power_at(into, w(30)), Ok(200));
		});
	}
}

#[test]
fn a_split_keeps_the_terms_and_the_age() {
	run(|| {
		let lock = create(ALICE, 1_040, GROWING);
		go_to(w(52));
		for (amount, error) in [
			(0, E::ZeroAmount),
			(9, E::BelowMinimum),
			(1_031, E::RemainderBelowMinimum),
			(1_040, E::RemainderBelowMinimum),
			(u128::MAX, E::RemainderBelowMinimum),
		] {
			assert_refused!(VoteEscrow::split(by(ALICE), lock, amount), error);
		}
		System::reset_events();
		assert_ok!(VoteEscrow::split(by(ALICE), lock, 1_030));
		let terms = Terms::Curve { id: 0, start: w(0) };
		let created =
			Event::LockCreated { lock: 2, owner: ALICE, amount: 1_030, terms, deposit: DEPOSIT };
		assert_eq!(events(), [created, Event::Split { lock, remaining: 10, new_lock: 2 }]);
		assert_eq!([1, 2].map(VoteEscrow::power), [5, 515]);
		assert_eq!([1, 2].map(|lock| VoteEscrow::power_at(lock, w(26))), [Ok(260), Ok(0)]);
		assert_eq!(held(ALICE), (1_040, 2 * DEPOSIT));

		set_free(ALICE, 5 + DEPOSIT - 1);
		assert_refused!(VoteEscrow::split(by(ALICE), 2, 500), E::CannotPayDeposit);
	});
}

#[test]
fn a_transfer_moves_tokens_and_deposit_and_no_power() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(50));
		assert_refused!(VoteEscrow::transfer(by(ALICE), lock, NOBODY), E::UnknownAccount);
		assert_refused!(VoteEscrow::transfer(by(ALICE), lock, ALICE), E::SameOwner);
		assert_ok!(VoteEscrow::transfer(by(ALICE), lock, BOB));
		assert_eq!(last_event(), Event::Transferred { lock, from: ALICE, to: BOB });
		assert_eq!((held(ALICE), held(BOB)), ((0, 0), (1_000, DEPOSIT)));
		assert_eq!((free(ALICE), free(BOB)), (ENDOWMENT - 1_000 - DEPOSIT, ENDOWMENT));
		assert_eq!([ALICE, BOB].map(VoteEscrow::account_power), [0, 500]);

		TransfersEnabled::set(false);
		assert_refused!(VoteEscrow::transfer(by(BOB), lock, ALICE), E::TransfersDisabled);
	});
}
