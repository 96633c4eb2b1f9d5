//! Claiming and compounding for someone else.

use super::*;
use ClaimPermission::*;

/// Alice's lock of 100, which is owed 40.
fn owed_lock() -> LockId {
	let lock = steady(ALICE, 100);
	fund(0, 40);
	go_to(w(1));
	lock
}

#[test]
fn a_stranger_does_just_what_the_owner_allows_and_gets_nothing() {
	for (permission, may_claim, may_compound) in [
		(OwnerOnly, false, false),
		(AnyoneMayClaim, true, false),
		(AnyoneMayCompound, false, true),
		(AnyoneMayDoBoth, true, true),
	] {
		for is_compounding in [false, true] {
			run(|| {
				let lock = owed_lock();
				assert_ok!(Rewards::set_claim_permission(by(ALICE), permission));
				assert_eq!(last_event(), Event::ClaimPermissionSet { owner: ALICE, permission });
				let before = free(ALICE);
				let gains = || (free(ALICE) - before, VoteEscrow::total_locked() - 100, free(BOB));
				match (is_compounding, if is_compounding { may_compound } else { may_claim }) {
					(false, false) => {
						assert_eq!(refusal(BOB, lock, 1), E::NotOwnerOrRecipient.into())
					}
					(true, false) => {
						assert_refused!(Rewards::compound(by(BOB), lock, 1), E::NotOwner)
					}
					(false, true) => {
						assert_ok!(Rewards::claim(by(BOB), lock, 1));
						assert_eq!(gains(), (40, 0, ENDOWMENT));
					}
					(true, true) => {
						assert_ok!(Rewards::compound(by(BOB), lock, 1));
						assert_eq!(gains(), (0, 40, ENDOWMENT));
					}
				}
			});
		}
	}
}

#[test]
fn a_strangers_claim_goes_to_the_recipient() {
	run(|| {
		let lock = owed_lock();
		assert_ok!(Rewards::set_claim_permission(by(ALICE), AnyoneMayClaim));
		assert_ok!(Rewards::set_recipient(by(ALICE), Some(NOBODY)));
		assert_ok!(Rewards::claim(by(BOB), lock, 52));
		assert_eq!((free(NOBODY), Rewards::recipient(ALICE)), (40, Some(NOBODY)));
	});
}

#[test]
fn a_permission_takes_a_deposit_and_stays_with_its_owner() {
	run(|| {
		let lock = owed_lock();
		let before = free(ALICE);
		assert_refused!(
			Rewards::set_claim_permission(by(RESERVE), AnyoneMayClaim),
			E::CannotPayDeposit
		);
		for permission in [AnyoneMayClaim, AnyoneMayDoBoth] {
			assert_ok!(Rewards::set_claim_permission(by(ALICE), permission));
			// 1 a byte, for an account, the permission and a balance.
			assert_eq!((free(ALICE), Rewards::claim_permission(ALICE)), (before - 25, permission));
		}
		assert_ok!(VoteEscrow::transfer(by(ALICE), lock, FUNDER));
		assert_eq!(refusal(BOB, lock, 1), E::NotOwnerOrRecipient.into());
		assert_ok!(Rewards::set_claim_permission(by(ALICE), OwnerOnly));
		assert_eq!((free(ALICE), Permissions::<Test>::iter().count()), (before, 0));
	});
}

#[test]
fn a_stranger_who_compounds_pays_for_the_new_page() {
	PageDeposit::set(3);
	run(|| {
		let lock = steady(ALICE, 100);
		assert_ok!(Rewards::set_claim_permission(by(ALICE), AnyoneMayCompound));
		let before = free(ALICE);
		for week in 0..20 {
			fund(week, 40);
			go_to(w(week + 1));
			assert_ok!(Rewards::compound(by(BOB), lock, 52));
		}
		assert_eq!(
			(free(ALICE), free(BOB), VoteEscrow::total_locked()),
			(before, ENDOWMENT - 3, 900)
		);
	});
}

#[test]
fn an_owner_still_claims_after_a_flood_of_gifts() {
	run(|| {
		let lock = steady(ALICE, 100);
		fund(0, 40);
		for second in 1..=2_300 {
			block_at(w(0) + second);
			_ = VoteEscrow::increase_amount_for(by(BOB), lock, 5);
		}
		go_to(w(1));
		assert_ok!(Rewards::set_claim_permission(by(ALICE), AnyoneMayCompound));
		assert_refused!(Rewards::compound(by(BOB), lock, 1), EscrowError::HistoryKeptForOwner);
		assert_eq!(claim(ALICE, lock), 40);
	});
}
