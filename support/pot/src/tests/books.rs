//! The books against real balances. The existential deposit starts at 5.

use crate::{mock::*, Pot, Purse};
use frame_support::{assert_noop, assert_ok, traits::fungible::Mutate};
use sp_runtime::{DispatchResult, TokenError};

const UNCOVERED: &str = "P3: the pot does not cover what it owes";

/// A pot that owes 200, in an account of 205.
fn funded<P: Purse<AccountId = u64, Balance = u64>>() -> Pot<u64> {
	let mut pot = Pot::default();
	assert_ok!(pot.fund::<P>(&FUNDER, 200));
	pot
}

fn check(pot: &Pot<u64>, owed: u64) -> DispatchResult {
	pot.check::<Native>([owed].into_iter())
}

fn balances() -> [u64; 3] {
	[POT, RESERVE, PAYEE].map(Balances::free_balance)
}

#[test]
fn only_the_first_funder_pays_the_existential_deposit() {
	run(|| {
		assert_ok!(check(&Pot::default(), 0));
		assert_noop!(Pot::default().fund::<Native>(&FUNDER, 991), "short");
		let mut pot = funded::<Native>();
		assert_ok!(pot.fund::<Native>(&FUNDER, 790));
		assert_eq!([FUNDER, POT].map(Balances::free_balance), [5, 995]);
		assert_noop!(pot.pay::<Native>(&PAYEE, 4), "too small");
		assert_ok!(pot.pay::<Native>(&PAYEE, 990));
		assert_eq!(balances(), [5, 100, 990]);
		assert_ok!(check(&pot, 0));
	});
}

#[test]
fn a_draw_leaves_the_reserve_alive() {
	run(|| {
		let mut pot = Pot::default();
		assert_eq!([30, 100, 100].map(|wanted| pot.draw::<Native>(wanted)), [30, 60, 0]);
		assert_eq!(balances(), [95, 5, 0]);
		assert_ok!(check(&pot, 90));
	});
}

#[test]
fn the_reserve_makes_up_a_raised_deposit_only_when_a_payout_needs_it() {
	run(|| {
		let mut pot = funded::<Native>();
		ExistentialDeposit::set(20);
		for amount in [100, 85] {
			assert_ok!(pot.pay::<Native>(&PAYEE, amount));
		}
		assert_eq!(balances(), [20, 100, 185]);
		assert_ok!(pot.pay::<Native>(&PAYEE, 15));
		assert_eq!(balances(), [20, 85, 200]);
		assert_ok!(check(&pot, 0));
	});
}

#[test]
fn a_pot_is_covered_while_the_reserve_can_make_up_its_deposit() {
	run(|| {
		let mut pot = funded::<Native>();
		ExistentialDeposit::set(20);
		Balances::set_balance(&RESERVE, 35);
		assert_ok!(check(&pot, 200));
		Balances::set_balance(&RESERVE, 34);
		assert_eq!(check(&pot, 200), Err(UNCOVERED.into()));
		assert_noop!(pot.pay::<Native>(&PAYEE, 200), TokenError::NotExpendable);
	});
}

#[test]
fn the_reserve_does_not_cover_missing_tokens() {
	run(|| {
		let pot = funded::<Native>();
		for balance in [200, 150] {
			Balances::set_balance(&POT, balance);
			assert_eq!(check(&pot, 200), Err(UNCOVERED.into()));
		}
	});
}

#[test]
fn a_destroyed_asset_is_no_fault_of_the_books() {
	run(|| {
		let pot = funded::<InAsset>();
		let issuer = || RuntimeOrigin::signed(FUNDER);
		assert_ok!(Assets::burn(issuer(), ASSET, POT, 100));
		assert_eq!(pot.check::<InAsset>([200].into_iter()), Err(UNCOVERED.into()));
		assert_ok!(Assets::start_destroy(issuer(), ASSET));
		assert_ok!(pot.check::<InAsset>([200].into_iter()));
	});
}
