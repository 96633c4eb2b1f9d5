//! Adding to someone else's lock.

use super::*;

#[test]
fn a_gift_changes_no_term() {
	const TOKEN: u128 = 10;
	run(|| {
		let lock = create(ALICE, 2_080 * TOKEN, decaying(10));
		go_to(w(9));
		assert_ok!(VoteEscrow::increase_amount_for(by(BOB), lock, TOKEN));
		assert_eq!(
			last_event(),
			Event::AmountIncreased { lock, added: TOKEN, amount: 2_081 * TOKEN }
		);
		go_to(w(10));
		let before = free(ALICE);
		assert_ok!(VoteEscrow::withdraw(by(ALICE), lock));
		assert_eq!((free(ALICE) - before, free(BOB)), (2_081 * TOKEN, ENDOWMENT - TOKEN));
	});
}

#[test]
fn bad_gifts_are_refused_by_name() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(10));
		let give = |amount| VoteEscrow::increase_amount_for(by(BOB), lock, amount);
		assert_refused!(give(0), E::GiftBelowMinimum);
		assert_refused!(give(9), E::GiftBelowMinimum);
		assert_refused!(give(ENDOWMENT), E::InsufficientBalance);
		assert_refused!(give(u128::MAX), E::TooMuchLocked);
		top_up_often(lock, 13);
		block_at(w(1));
		assert_refused!(give(ENDOWMENT - 5), E::InsufficientBalance);
		set_free(BOB, 7);
		assert_refused!(give(10), E::CannotPayDeposit);
	});
}

#[test]
fn dust_buries_no_history() {
	run(|| {
		let lock = create(ALICE, 2_080, decaying(10));
		let before = free(ALICE);
		let mut refusals = Vec::new();
		for second in 1..=2_300 {
			block_at(w(0) + second);
			refusals
				.extend(VoteEscrow::increase_amount_for(by(BOB), lock, 10).err().map(|e| e.error));
		}
		// The 70th of 140 pages is bought with the point that leaves one of the 69th free.
		let gifts = 69 * 16 - 2;
		assert_eq!(refusals, vec![E::HistoryKeptForOwner.into(); 2_300 - gifts]);
		assert_eq!((free(ALICE), held(ALICE).1), (before, DEPOSIT + 69 * 3));
		assert_eq!(free(BOB), ENDOWMENT - 10 * gifts as u128 - 69 * 3);

		assert_ok!(VoteEscrow::extend(by(ALICE), lock, 20));
		assert_ok!(VoteEscrow::increase_amount_for(by(ALICE), lock, 10));
		let helped = VoteEscrow::top_up_with(Some(&BOB), &ALICE, lock, 1);
		assert_eq!(helped.unwrap_err().error, E::HistoryKeptForOwner.into());
	});
}

#[test]
fn a_helper_pays_for_the_page_of_the_owners_top_up() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(10));
		top_up_often(lock, 13);
		block_at(w(0) + 100);
		let before = free(ALICE);
		let used = VoteEscrow::top_up_with(Some(&BOB), &ALICE, lock, 1).unwrap().actual_weight;
		assert_eq!((free(ALICE), free(BOB)), (before - 1, ENDOWMENT - 3));
		assert_eq!(used, Some(W::increase_amount() + W::give_page() + Observer::USED));
	});
}

#[test]
fn a_helped_top_up_declares_its_dearest_page() {
	use frame_support::dispatch::GetDispatchInfo;
	let gift = Call::<Test>::increase_amount_for { lock: 1, amount: 10 };
	for (declared, base) in [
		(gift.get_dispatch_info().call_weight, W::increase_amount_for()),
		(<VoteEscrow as TopUp<_, _>>::max_weight(), W::increase_amount()),
	] {
		for page in [W::give_page(), W::add_page(), W::recycle_page()] {
			assert!(declared.all_gte(base + W::roll_week() + page + Observer::MAX));
		}
	}
}

#[test]
fn a_lock_goes_to_an_account_with_a_provider_and_no_tokens() {
	run(|| {
		let give = || VoteEscrow::create_lock_for(by(ALICE), NOBODY, 100, decaying(9));
		System::inc_sufficients(&NOBODY);
		assert_refused!(give(), E::UnknownAccount);
		System::inc_providers(&NOBODY);
		assert_ok!(give());
	});
}
