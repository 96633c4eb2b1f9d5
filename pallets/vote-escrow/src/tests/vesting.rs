//! No route frees vesting tokens early.

use super::*;
use frame_support::traits::{
	fungible::Inspect,
	tokens::{Fortitude::Polite, Preservation::Preserve},
};
use pallet_vesting::VestingInfo;

const VESTER: u64 = 7;
const FROZEN: u128 = 10_000;
/// The block at which everything vests.
const CLIFF: u64 = 1_000;

fn run_with_spare(spare: u128, test: impl FnOnce()) {
	run(|| {
		assert_ok!(Vesting::vested_transfer(
			by(BOB),
			VESTER,
			VestingInfo::new(FROZEN, FROZEN, CLIFF)
		));
		set_free(VESTER, FROZEN + spare);
		test();
	});
}

fn spendable() -> u128 {
	Balances::reducible_balance(&VESTER, Preserve, Polite)
}

#[test]
fn frozen_tokens_can_be_locked_and_come_back_frozen() {
	for plan in [decaying(1), permanent(4), GROWING] {
		run_with_spare(0, || {
			let lock = create(VESTER, 9_000, plan);
			assert_eq!(spendable(), 0);
			assert_ok!(VoteEscrow::force_withdraw(root(), lock));
			assert_ok!(VoteEscrow::reap(by(VESTER), lock));
			assert_eq!((free(VESTER), spendable()), (FROZEN, 0));
		});
	}
}

#[test]
fn frozen_tokens_cannot_be_given_away_in_a_lock() {
	run_with_spare(0, || {
		assert_refused!(
			VoteEscrow::create_lock_for(by(VESTER), ALICE, 100, decaying(1)),
			E::TokensFrozen
		);
		let lock = create(VESTER, 9_000, decaying(5));
		assert_refused!(VoteEscrow::transfer(by(VESTER), lock, ALICE), E::TokensFrozen);
		assert_ok!(VoteEscrow::split(by(VESTER), lock, 10));
		assert_refused!(VoteEscrow::transfer(by(VESTER), 2, ALICE), E::TokensFrozen);
	});
}

#[test]
fn a_frozen_deposit_cannot_be_given_away_either() {
	run_with_spare(100 + DEPOSIT - 1, || {
		assert_refused!(
			VoteEscrow::create_lock_for(by(VESTER), ALICE, 100, decaying(1)),
			E::TokensFrozen
		);
		let lock = create(VESTER, 100, decaying(5));
		assert_refused!(VoteEscrow::transfer(by(VESTER), lock, ALICE), E::TokensFrozen);
		set_free(VESTER, FROZEN);
		assert_ok!(VoteEscrow::transfer(by(VESTER), lock, ALICE));
		assert_eq!(Balances::total_balance(&VESTER), FROZEN);
	});
}

#[test]
fn a_lock_with_an_exit_fee_needs_unfrozen_tokens() {
	run_with_spare(1_000, || {
		assert_refused!(VoteEscrow::create_lock(by(VESTER), 1_001, CUBIC), E::TokensFrozen);
		let lock = create(VESTER, 1_000, CUBIC);
		go_to(w(4));
		assert_ok!(VoteEscrow::withdraw(by(VESTER), lock));
		assert_eq!((Balances::total_balance(&VESTER), held(VESTER).0), (FROZEN + 900, 0));
	});
}

#[test]
fn a_fee_that_has_become_frozen_waits_for_the_thaw() {
	run_with_spare(1_000, || {
		let lock = create(VESTER, 1_000, CUBIC);
		// Held tokens count towards a freeze, so the same 1,000 can still be sent away.
		assert_ok!(Balances::transfer_keep_alive(by(VESTER), ALICE, 970));
		go_to(w(4));
		assert_ok!(VoteEscrow::withdraw(by(VESTER), lock));
		assert_eq!(last_event(), Event::ExitFeePaid { lock, amount: 30 });
		assert_eq!((Balances::total_balance(&VESTER), held(VESTER).0), (FROZEN, 70));
		assert_eq!(info(lock).fee_due, 70);
		assert_ok!(VoteEscrow::do_try_state());
		assert_refused!(VoteEscrow::reap(by(VESTER), lock), E::TokensFrozen);

		System::set_block_number(CLIFF + 1);
		assert_ok!(Vesting::vest(by(VESTER)));
		assert_ok!(VoteEscrow::reap(by(VESTER), lock));
		assert_eq!((free(VESTER), free(TREASURY)), (FROZEN - 70, ENDOWMENT + 100));
	});
}

#[test]
fn frozen_tokens_cannot_be_given_to_anothers_lock() {
	run_with_spare(99, || {
		let lock = create(ALICE, 1_000, decaying(5));
		assert_refused!(VoteEscrow::increase_amount_for(by(VESTER), lock, 100), E::TokensFrozen);
		assert_ok!(VoteEscrow::increase_amount_for(by(VESTER), lock, 99));
		assert_eq!(Balances::total_balance(&VESTER), FROZEN);
	});
}

#[test]
fn frozen_tokens_cannot_pay_for_anothers_page() {
	run_with_spare(12, || {
		let lock = create(ALICE, 1_000, decaying(5));
		top_up_often(lock, 13);
		block_at(w(1));
		assert_refused!(VoteEscrow::increase_amount_for(by(VESTER), lock, 10), E::TokensFrozen);
	});
}

#[test]
fn leaving_early_needs_an_unfrozen_fee_and_frees_nothing_frozen() {
	run_with_spare(899, || {
		assert_ok!(VoteEscrow::set_early_exit(root(), Some(Perbill::from_percent(10))));
		let lock = create(VESTER, 9_000, permanent(52));
		assert_refused!(VoteEscrow::exit_early(by(VESTER), lock, 900), E::TokensFrozen);
		assert_ok!(Balances::transfer_keep_alive(by(BOB), VESTER, 1));
		assert_ok!(VoteEscrow::exit_early(by(VESTER), lock, 900));
		assert_eq!(
			(Balances::total_balance(&VESTER), spendable(), info(lock).fee_due),
			(FROZEN, 0, 0)
		);
	});
}
