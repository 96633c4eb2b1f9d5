//! The presets and the deposits. The runtime macro adds a test of the pallets' integrity checks.

use crate::{
	config::token::deposit, presets, AllPalletsWithSystem, Balance, Balances, Gauges, Rewards,
	Runtime, RuntimeGenesisConfig, VoteEscrow, UNIT,
};
use frame_support::{
	genesis_builder_helper::build_state,
	traits::{fungible::Inspect, Get, StorageInfoTrait},
};
use pallet_vote_escrow::Plan;
use serde_json::Value;
use sp_genesis_builder::{DEV_RUNTIME_PRESET, LOCAL_TESTNET_RUNTIME_PRESET};
use sp_io::TestExternalities;
use sp_keyring::Sr25519Keyring;
use sp_runtime::FixedU128;

/// Runs `test` on the genesis state of a preset, built from its JSON as the node does.
fn at_genesis(preset: &str, test: impl FnOnce()) {
	fn apply(patch: Value, to: &mut Value) {
		match patch {
			Value::Object(fields) if to.is_object() => {
				fields.into_iter().for_each(|(name, field)| apply(field, &mut to[name]))
			}
			value => *to = value,
		}
	}
	let mut genesis = serde_json::to_value(RuntimeGenesisConfig::default()).unwrap();
	apply(serde_json::from_slice(&presets::get(&preset.into()).unwrap()).unwrap(), &mut genesis);
	TestExternalities::default().execute_with(|| {
		build_state::<RuntimeGenesisConfig>(genesis.to_string().into_bytes()).unwrap();
		test()
	})
}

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
	];

	let lock_deposit: Balance = <Runtime as pallet_vote_escrow::Config>::LockDeposit::get();
	let page_deposit: Balance = <Runtime as pallet_vote_escrow::Config>::PageDeposit::get();
	assert!(lock_deposit >= of_a_lock.map(price).iter().sum());
	assert!(page_deposit >= price(("VoteEscrow", "Pages")));
}
