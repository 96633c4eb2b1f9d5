//! A second instance, which pays an asset with 64-bit balances and a minimum of 10.

use super::*;
use frame_support::instances::Instance1;

type AssetError = Error<Test, Instance1>;

fn assets(who: u64) -> u64 {
	Assets::balance(ASSET, who)
}

#[test]
fn each_instance_pays_its_own_token_from_its_own_cursor() {
	run(|| {
		// Power beyond 64 bits still shares a 64-bit pot.
		let (a, b) = (steady(ALICE, 1 << 100), steady(BOB, 3 << 100));
		fund(0, 40);
		assert_ok!(AssetRewards::fund(by(FUNDER), w(0), 400));
		assert_ok!(Assets::transfer(by(FUNDER), ASSET, AssetRewards::pot_account(), 800));
		go_to(w(2));

		assert_eq!(claim(ALICE, a), 10);
		assert_ok!(AssetRewards::claim(by(ALICE), a, 52));
		assert_ok!(AssetRewards::claim(by(BOB), b, 1));
		assert_eq!((assets(ALICE), assets(BOB), AssetRewards::claimable(b)), (300, 600, 300));
		assert_eq!(Rewards::claimable(b), 30);
		let refusal = AssetRewards::compound(by(BOB), b, 52).unwrap_err();
		assert_eq!(refusal.error, AssetError::CannotCompound.into());
	});
}

#[test]
fn a_supply_near_the_largest_balance_refuses_what_would_vanish() {
	run(|| {
		let lock = steady(ALICE, 100);
		assert_ok!(AssetRewards::fund(by(FUNDER), w(0), 400));
		go_to(w(1));
		let room = u64::MAX - Assets::total_supply(ASSET);
		assert_ok!(Assets::mint(by(FUNDER), ASSET, BOB, room - 99));

		assert_refused!(AssetRewards::fund(by(FUNDER), w(1), 100), AssetError::CannotReceive);
		assert_refused!(AssetRewards::claim(by(ALICE), lock, 1), AssetError::CannotReceive);
		assert_ok!(Assets::burn(by(FUNDER), ASSET, BOB, room - 99));
		assert_ok!(AssetRewards::claim(by(ALICE), lock, 1));
		assert_eq!(assets(ALICE), 400);
	});
}

#[test]
fn a_payout_that_fails_loses_nothing() {
	run(|| {
		let lock = steady(ALICE, 100);
		assert_ok!(AssetRewards::fund(by(FUNDER), w(0), 9));
		assert_ok!(AssetRewards::fund(by(FUNDER), w(1), 9));
		go_to(w(2));
		assert_refused!(AssetRewards::claim(by(ALICE), lock, 1), AssetError::PayoutBelowMinimum);

		assert_ok!(Assets::freeze_asset(by(FUNDER), ASSET));
		assert_storage_noop!(assert!(AssetRewards::claim(by(ALICE), lock, 2).is_err()));
		go_to(w(3));
		assert_ok!(Assets::thaw_asset(by(FUNDER), ASSET));
		assert_ok!(AssetRewards::claim(by(ALICE), lock, 2));
		assert_eq!(assets(ALICE), 18);
	});
}

#[test]
fn a_yield_beyond_the_balance_type_takes_what_the_reserve_has() {
	run(|| {
		let lock = steady(ALICE, 1 << 100);
		assert_ok!(Assets::transfer(by(FUNDER), ASSET, RESERVE, 1_000));
		let model = YieldModel { floor: FixedU128::from_u32(1), ..model(1) };
		assert_ok!(AssetRewards::set_yield_model(root(), Some(model)));
		go_to(w(1));
		assert_eq!(AssetRewards::claimable(lock), 980);
	});
}

#[test]
fn an_asset_that_is_not_sufficient_pays_once_the_pot_has_a_native_balance() {
	run(|| {
		let (sufficient, frozen) = (false, false);
		assert_ok!(Assets::force_asset_status(
			root(),
			ASSET,
			FUNDER,
			FUNDER,
			FUNDER,
			FUNDER,
			10,
			sufficient,
			frozen
		));
		let lock = steady(ALICE, 5_200);
		assert_ok!(Assets::transfer(by(FUNDER), ASSET, RESERVE, 1_000));
		// 100% a year is 100 a week.
		let model = YieldModel { floor: FixedU128::from_u32(100), ..model(1) };
		assert_ok!(AssetRewards::set_yield_model(root(), Some(model)));
		assert_refused!(
			AssetRewards::fund(by(FUNDER), w(0), 50),
			sp_runtime::TokenError::CannotCreate
		);
		go_to(w(1));
		assert_eq!((AssetRewards::claimable(lock), assets(RESERVE)), (0, 1_000));
		assert_ok!(AssetRewards::do_try_state());

		let pot = AssetRewards::pot_account();
		assert_ok!(Balances::transfer_keep_alive(by(FUNDER), pot, ExistentialDeposit::get()));
		assert_ok!(AssetRewards::fund(by(FUNDER), w(1), 50));
		go_to(w(2));
		assert_ok!(AssetRewards::claim(by(ALICE), lock, 52));
		assert_eq!(assets(ALICE), 150);
	});
}

#[test]
fn a_week_that_ends_while_the_asset_is_frozen_keeps_its_funding_and_gets_no_yield() {
	run(|| {
		let lock = steady(ALICE, 5_200);
		assert_ok!(Assets::transfer(by(FUNDER), ASSET, RESERVE, 1_000));
		let model = YieldModel { floor: FixedU128::from_u32(100), ..model(1) };
		assert_ok!(AssetRewards::set_yield_model(root(), Some(model)));
		assert_ok!(AssetRewards::fund(by(FUNDER), w(0), 50));
		assert_ok!(Assets::freeze_asset(by(FUNDER), ASSET));
		go_to(w(1));
		assert_ok!(AssetRewards::do_try_state());
		assert_ok!(Assets::thaw_asset(by(FUNDER), ASSET));
		go_to(w(2));
		assert_ok!(AssetRewards::claim(by(ALICE), lock, 52));
		assert_eq!((assets(ALICE), assets(RESERVE)), (50 + 100, 900));
	});
}

#[test]
fn an_owner_gives_up_rewards_that_cannot_be_paid_and_reaps() {
	let troubles: [fn(); 4] = [
		|| Assets::freeze_asset(by(FUNDER), ASSET).unwrap(),
		|| Assets::block(by(FUNDER), ASSET, AssetRewards::pot_account()).unwrap(),
		|| Assets::start_destroy(by(FUNDER), ASSET).unwrap(),
		|| {
			assert_ok!(Assets::start_destroy(by(FUNDER), ASSET));
			assert_ok!(Assets::destroy_accounts(by(FUNDER), ASSET));
			assert_ok!(Assets::finish_destroy(by(FUNDER), ASSET));
		},
	];
	for trouble in troubles {
		run(|| {
			let lock = steady(ALICE, 100);
			assert_ok!(AssetRewards::fund(by(FUNDER), w(0), 400));
			trouble();
			go_to(w(1));
			assert_refused!(AssetRewards::forfeit(by(ALICE), lock), AssetError::LockNotClosed);
			assert_ok!(VoteEscrow::force_withdraw(root(), lock));
			go_to(w(3));
			assert_ok!(Rewards::claim(by(ALICE), lock, 52));
			assert!(AssetRewards::claim(by(ALICE), lock, 52).is_err());
			assert_refused!(VoteEscrow::reap(by(ALICE), lock), EscrowError::LockStillNeeded);

			assert_refused!(AssetRewards::forfeit(by(BOB), lock), AssetError::NotOwner);
			assert_refused!(AssetRewards::forfeit(by(ALICE), 9), AssetError::UnknownLock);
			assert_ok!(AssetRewards::forfeit(by(ALICE), lock));
			System::assert_last_event(
				Event::<Test, Instance1>::Forfeited { lock, next_week: w(2) }.into(),
			);
			assert_refused!(AssetRewards::forfeit(by(ALICE), lock), AssetError::NothingToClaim);
			assert_ok!(VoteEscrow::reap(by(ALICE), lock));
		});
	}
}

#[test]
fn what_is_given_up_goes_back_to_the_reserve_and_a_running_week_is_kept() {
	HistoryWeeks::set(4);
	run(|| {
		let lock = steady(ALICE, 100);
		Measure::set(Weighting::TimeWeighted);
		(0..2).for_each(|week| fund(week, 100 << week));
		go_to(w(1) + DAY);
		assert_ok!(VoteEscrow::force_withdraw(root(), lock));
		assert_ok!(Rewards::forfeit(by(ALICE), lock));
		go_to(w(4));
		assert_eq!((claim(ALICE, lock), reserve()), (200, 100));
	});
}
