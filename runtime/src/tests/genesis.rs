//! The presets and the deposits. The runtime macro adds a test of the pallets' integrity checks.

use crate::{config::testing::at_genesis, *};
use frame_support::traits::{fungible::Inspect, Get, StorageInfoTrait};
use pallet_vote_escrow::Plan;
use sp_genesis_builder::{DEV_RUNTIME_PRESET, LOCAL_TESTNET_RUNTIME_PRESET};
use sp_keyring::Sr25519Keyring;
use sp_runtime::FixedU128;
use vote_escrow_common::token::deposit;

#[test]
fn every_preset_funds_the_accounts_the_pots_and_the_reserves() {
	for preset in presets::names() {
		at_genesis(&preset, || {
			let gauges_reserve = <Runtime as pallet_escrow_gauges::Config>::Reserve::get();
			let people = Sr25519Keyring::well_known().map(|key| key.to_account_id());
			for account in people.chain([Rewards::reserve_account(), gauges_reserve]) {
				assert!(Balances::balance(&account) >= 1_000_000 * UNIT);
			}
			for pot in [Rewards::pot_account(), Gauges::pot_account()] {
				assert_eq!(Balances::balance(&pot), Balances::minimum_balance());
			}
			assert_eq!(Rewards::apy(), FixedU128::from_rational(120_808, 10_000));
		});
	}
	assert_eq!(presets::get(&"unknown".into()), None);
}

#[test]
fn only_the_development_preset_has_curves() {
	for (preset, curves) in [(DEV_RUNTIME_PRESET, 4), (LOCAL_TESTNET_RUNTIME_PRESET, 0)] {
		at_genesis(preset, || {
			pallet_timestamp::Now::<Runtime>::put(1_800_000_000_000);
			let usable = |id: &u32| VoteEscrow::preview(UNIT, Plan::Curve { id: *id }).is_ok();
			assert_eq!((0..10).filter(usable).count(), curves);
		});
	}
}

#[test]
fn only_the_development_preset_has_no_support_floor() {
	for (preset, tokens) in [(DEV_RUNTIME_PRESET, 0), (LOCAL_TESTNET_RUNTIME_PRESET, 1_000_000)] {
		at_genesis(preset, || assert_eq!(EscrowVoting::support_floor(), tokens * UNIT));
	}
}

#[test]
fn a_locks_deposits_cover_what_is_stored_for_it() {
	let price = |(pallet, item): (&str, &str)| {
		let info = AllPalletsWithSystem::storage_info().into_iter().find(|info| {
			info.pallet_name == pallet.as_bytes() && info.storage_name == item.as_bytes()
		});
		deposit(1, info.unwrap().max_size.unwrap())
	};
	let of_a_lock = [
		("VoteEscrow", "Locks"),
		("VoteEscrow", "Owned"),
		("Rewards", "Cursors"),
		("Gauges", "Votes"),
		("Gauges", "PastVotes"),
	];

	let lock_deposit: Balance = <Runtime as pallet_vote_escrow::Config>::LockDeposit::get();
	let page_deposit: Balance = <Runtime as pallet_vote_escrow::Config>::PageDeposit::get();
	let delegates_point = price(("EscrowVoting", "Points"));
	assert!(lock_deposit >= of_a_lock.map(price).iter().sum());
	assert!(
		page_deposit >= price(("VoteEscrow", "Pages")) + 16 * (delegates_point - deposit(1, 0))
	);
}
