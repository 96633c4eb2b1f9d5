//! Holds, against an issuer and a freezer.

use crate::mock::*;
use frame_support::{
	assert_noop, assert_ok,
	traits::{
		fungible::{Balanced, BalancedHold, Inspect, InspectHold, Mutate, MutateHold},
		tokens::{
			Fortitude::{Force, Polite},
			Precision::{BestEffort, Exact},
			Preservation::{Expendable, Preserve},
			Restriction::{Free, OnHold},
		},
	},
};
use sp_runtime::{DispatchError, DispatchResult, TokenError::*};

/// Free, and on hold.
fn has(who: u64) -> (u64, u64) {
	(Token::balance(&who), Token::total_balance_on_hold(&who))
}

fn hold(amount: u64) -> DispatchResult {
	Token::hold(&Locked, &ALICE, amount)
}

fn release(amount: u64) -> Result<u64, DispatchError> {
	Token::release(&Locked, &ALICE, amount, Exact)
}

fn give(to: u64, amount: u64) -> Result<u64, DispatchError> {
	Token::transfer_and_hold(&Locked, &ALICE, &to, amount, Exact, Preserve, Polite)
}

fn hand_over(to: u64, amount: u64) -> Result<u64, DispatchError> {
	Token::transfer_on_hold(&Locked, &ALICE, &to, amount, Exact, OnHold, Polite)
}

#[test]
fn all_but_the_minimum_balance_can_be_held_and_comes_back() {
	run(|| {
		assert_noop!(hold(96), FundsUnavailable);
		assert_ok!(hold(95));
		assert_noop!(Token::transfer(&ALICE, &BOB, 5, Expendable), OnlyProvider);
		assert_noop!(release(96), FundsUnavailable);
		assert_eq!((release(95), has(ALICE)), (Ok(95), (100, 0)));
	});
}

#[test]
fn nobody_gets_a_hold_without_an_account() {
	run(|| {
		assert_ok!(hold(40));
		assert_noop!(give(STRANGER, 30), CannotCreateHold);
		assert_noop!(hand_over(STRANGER, 30), CannotCreateHold);
		// The giver's own account would be gone by the time that the tokens arrive.
		let all = Token::transfer_and_hold(&Locked, &BOB, &BOB, 100, Exact, Expendable, Polite);
		assert_eq!(all, Err(CannotCreateHold.into()));

		assert_eq!((give(BOB, 30), hand_over(BOB, 1)), (Ok(30), Ok(1)));
		assert_ok!(Token::transfer_on_hold(&Locked, &ALICE, &STRANGER, 9, Exact, Free, Polite));
		assert_eq!([ALICE, BOB, STRANGER].map(has), [(30, 30), (100, 31), (9, 0)]);
	});
}

#[test]
fn a_frozen_account_keeps_its_held_tokens_but_may_release_them() {
	run(|| {
		assert_ok!(hold(40));
		assert_ok!(Assets::freeze(issuer(), ID, ALICE));
		assert_noop!(hold(1), Frozen);
		assert_noop!(give(BOB, 1), Frozen);
		assert_noop!(hand_over(BOB, 1), Frozen);
		assert_noop!(Token::burn_held(&Locked, &ALICE, 1, Exact, Polite), Frozen);
		assert_eq!(Token::burn_held(&Locked, &ALICE, 1, Exact, Force), Ok(1));
		assert_eq!((release(39), has(ALICE)), (Ok(39), (99, 0)));
		assert_noop!(Token::transfer(&ALICE, &BOB, 1, Preserve), Frozen);
	});
}

#[test]
fn a_block_or_a_frozen_asset_stops_a_release_until_the_thaw() {
	run(|| {
		assert_ok!(hold(40));
		assert_ok!(Assets::block(issuer(), ID, BOB));
		assert_noop!(give(BOB, 1), Blocked);
		assert_noop!(hand_over(BOB, 1), Blocked);

		assert_ok!(Assets::block(issuer(), ID, ALICE));
		assert_noop!(release(40), Blocked);
		assert_ok!(Assets::thaw(issuer(), ID, ALICE));
		assert_ok!(Assets::freeze_asset(issuer(), ID));
		assert_noop!(release(40), Frozen);
		assert_ok!(Assets::thaw_asset(issuer(), ID));
		assert_eq!((release(40), has(ALICE)), (Ok(40), (100, 0)));
	});
}

#[test]
fn an_issuer_cannot_take_or_destroy_what_is_held() {
	run(|| {
		assert_ok!(hold(40));
		assert_ok!(Assets::burn(issuer(), ID, ALICE, 100));
		assert_eq!(has(ALICE), (MINIMUM, 40));
		assert!(Assets::force_transfer(issuer(), ID, ALICE, BOB, 1).is_err());
		let holds = pallet_assets::Error::<Test>::ContainsHolds;
		assert_noop!(Assets::start_destroy(issuer(), ID), holds);
		assert_eq!((release(40), has(ALICE)), (Ok(40), (45, 0)));
	});
}

#[test]
fn the_largest_supply_stops_no_release_and_loses_no_transfer() {
	run(|| {
		assert_ok!(hold(40));
		assert_ok!(Assets::mint(issuer(), ID, ISSUER, u64::MAX - 200));
		assert_eq!(release(40), Ok(40));
		assert_ok!(Token::transfer(&ALICE, &STRANGER, 30, Preserve));
		assert_eq!([ALICE, STRANGER].map(has), [(70, 0), (30, 0)]);
		assert_eq!(Token::total_issuance(), u64::MAX);
	});
}

#[test]
fn tokens_under_a_freeze_can_be_held_but_stay_in_the_account() {
	run(|| {
		Vesting::set(Some(80));
		assert_ok!(hold(95));
		assert_noop!(hand_over(BOB, 21), Frozen);
		let most = Token::transfer_on_hold(&Locked, &ALICE, &BOB, 95, BestEffort, OnHold, Polite);
		assert_eq!((most, has(ALICE)), (Ok(20), (5, 75)));

		Vesting::set(Some(81));
		assert_eq!(release(75), Ok(75));
		assert_noop!(hold(1), Frozen);
	});
}

#[test]
fn a_slash_is_burned_or_paid_on_and_its_events_add_up() {
	run(|| {
		assert_ok!(hold(40));
		drop(Token::slash(&Locked, &ALICE, 10));
		assert_eq!(Token::total_issuance(), 190);

		System::reset_events();
		let (fee, missing) = Token::slash(&Locked, &ALICE, 33);
		assert!(missing == 3 && Token::resolve(&BOB, fee).is_ok());
		let (asset_id, amount) = (ID, 30);
		let expected: [RuntimeEvent; 3] = [
			pallet_assets_holder::Event::Released { who: ALICE, asset_id, reason: Locked, amount }
				.into(),
			pallet_assets::Event::Withdrawn { asset_id, who: ALICE, amount }.into(),
			pallet_assets::Event::Deposited { asset_id, who: BOB, amount }.into(),
		];
		let events: Vec<_> = System::events().into_iter().map(|record| record.event).collect();
		assert_eq!(events[..3], expected);
		assert_eq!([ALICE, BOB].map(has), [(60, 0), (130, 0)]);
	});
}
