//! Stakes go in, and always come out.

use crate::{mock::*, *};
use frame_support::{
	assert_noop, assert_ok,
	traits::fungible::{Inspect, InspectHold},
};
use sp_runtime::DispatchError::BadOrigin;

type Refusal = Error<Test>;

#[test]
fn a_stake_stays_in_its_owners_account_and_the_last_claim_returns_the_deposit() {
	run(|| {
		stake(ALICE, 100);
		let held =
			|| (ENDOWMENT - Assets::balance(SHARE_ID, ALICE), Balances::reserved_balance(ALICE));
		assert_eq!(held(), (100, DEPOSIT));
		go_to(w(1) + WEEK / 2);
		unstake(ALICE, 100);
		assert_eq!((claim(ALICE), held()), (0, (0, DEPOSIT)));
		go_to(w(2));
		assert_eq!((claim(ALICE), held()), (400, (0, 0)));
		assert_eq!(Farming::positions(ALICE), []);
	});
}

#[test]
fn a_dead_farm_lets_go_in_one_call_and_still_pays() {
	run(|| {
		stake(ALICE, 100);
		go_to(w(11));
		assert_ok!(Gauges::remove_gauge(root(), FARM));
		assert_ok!(VoteEscrow::set_paused(root(), true));
		// Not even the hooks have run.
		pallet_timestamp::Now::<Test>::put(w(201) * 1_000);
		assert_ok!(Balances::force_set_balance(root(), ALICE, MINIMUM));
		unstake(ALICE, 100);
		assert_eq!(Assets::balance(SHARE_ID, ALICE), ENDOWMENT);
		go_to(w(201));
		assert_eq!(claim(ALICE), 4_000);
	});
}

#[test]
fn the_token_that_is_paid_and_locked_can_be_staked_too() {
	run_with(Asset::Native, || {
		let lock = booster(ALICE, 1_000, STEADY);
		[ALICE, BOB].into_iter().for_each(|who| stake(who, 5_000));
		let balances = || {
			let held = |reason: RuntimeHoldReason| Balances::balance_on_hold(&reason, &ALICE);
			let locked = held(pallet_vote_escrow::HoldReason::Locked.into());
			(Balances::balance(&ALICE), locked, held(HoldReason::Staked.into()))
		};
		let free = ENDOWMENT - 6_000 - 2 * DEPOSIT;
		assert_eq!(balances(), (free, 1_000, 5_000));
		go_to(w(2));
		assert_eq!((claim(ALICE), balances()), (350, (free + 350, 1_000, 5_000)));
		assert_ok!(VoteEscrow::force_withdraw(root(), lock));
		assert_eq!(balances(), (free + 1_350, 0, 5_000));
		unstake(ALICE, 5_000);
		assert_eq!((balances(), claim(BOB)), ((free + 6_350, 0, 0), 200));
	});
}

#[test]
fn a_full_history_still_lets_all_out() {
	run(|| {
		for week in 1..=u64::from(MAX_CHANGED_WEEKS) {
			go_to(w(week));
			stake(ALICE, 10);
		}
		go_to(w(60));
		assert_noop!(Farming::stake(by(ALICE), FARM, 1), Refusal::HistoryFull);
		assert_noop!(Farming::unstake(by(ALICE), FARM, 519), Refusal::HistoryFull);
		unstake(ALICE, 520);
		assert_noop!(Farming::stake(by(ALICE), FARM, 1), Refusal::HistoryFull);
		assert_eq!(claim(ALICE), 59 * 400);
		stake(ALICE, 1);
	});
}

#[test]
fn only_the_assets_issuer_can_keep_a_stake_in_and_only_until_the_thaw() {
	run(|| {
		stake(ALICE, 100);
		assert_ok!(Assets::block(by(ISSUER), SHARE_ID, ALICE));
		assert_noop!(Farming::unstake(by(ALICE), FARM, 100), Refusal::AccountBlocked);
		assert_ok!(Assets::thaw(by(ISSUER), SHARE_ID, ALICE));
		assert_ok!(Assets::freeze_asset(by(ISSUER), SHARE_ID));
		assert_noop!(Farming::unstake(by(ALICE), FARM, 100), Refusal::TokensFrozen);
		assert_noop!(Farming::stake(by(BOB), FARM, 100), Refusal::TokensFrozen);
		go_to(w(2));
		assert_eq!(claim(ALICE), 400);
		assert_ok!(Assets::thaw_asset(by(ISSUER), SHARE_ID));
		unstake(ALICE, 100);
	});
}

#[test]
fn staking_is_refused_by_name() {
	run(|| {
		assert_noop!(Farming::stake(by(ALICE), FARM, 0), Refusal::ZeroAmount);
		assert_noop!(Farming::stake(by(ALICE), 9, 1), Refusal::UnknownFarm);
		let too_much = ENDOWMENT - MINIMUM + 1;
		assert_noop!(Farming::stake(by(ALICE), FARM, too_much), Refusal::InsufficientBalance);
		assert_noop!(Farming::unstake(by(ALICE), FARM, 1), Refusal::NoPosition);
		stake(ALICE, too_much - 1);
		assert_noop!(Farming::unstake(by(ALICE), FARM, too_much), Refusal::NotEnoughStaked);
		assert_ok!(Balances::force_set_balance(root(), BOB, DEPOSIT));
		assert_noop!(Farming::stake(by(BOB), FARM, 1), Refusal::CannotPayDeposit);
	});
}

#[test]
fn a_farm_needs_the_admin_an_asset_and_a_pot() {
	genesis().execute_with(|| {
		go_to(w(0));
		let create = |origin, asset| Farming::create_farm(origin, asset, b"LP".to_vec());
		assert_noop!(create(by(ALICE), SHARE), BadOrigin);
		assert_noop!(create(root(), Asset::WithId(9)), Refusal::UnknownAsset);
		assert_ok!(Balances::force_set_balance(root(), RESERVE, 2 * MINIMUM - 1));
		assert_noop!(create(root(), SHARE), Refusal::PotNotFunded);

		assert_ok!(Balances::force_set_balance(root(), RESERVE, 2 * MINIMUM));
		assert_ok!(Gauges::add_gauge(root(), BOB, vec![]));
		assert_ok!(create(root(), SHARE));
		System::assert_last_event(Event::FarmCreated { gauge: 1, asset: SHARE }.into());
		assert_ok!(create(root(), Asset::Native));
		let ids =
			|after, limit| Vec::from_iter(Farming::farms(after, limit).iter().map(|f| f.gauge));
		assert_eq!([ids(None, 1), ids(Some(1), 9)], [[1], [2]]);
	});
}

#[test]
fn what_root_has_unreserved_keeps_neither_the_rest_of_a_stake_nor_its_pay_in() {
	run_with(Asset::Native, || {
		stake(ALICE, 500);
		go_to(w(2));
		assert_ok!(Balances::force_unreserve(root(), ALICE, 100));
		unstake(ALICE, 500);
		assert_eq!((claim(ALICE), Balances::free_balance(ALICE)), (400, ENDOWMENT + 400));
	});
}
