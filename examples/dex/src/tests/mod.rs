//! The chain from its development genesis, through its own calls.

mod farms;
mod locks;
mod solidity;

use crate::{escrow::Dex, *};
use frame_support::{
	assert_ok,
	genesis_builder_helper::build_state,
	traits::{fungible::Inspect, OnInitialize},
};
use serde_json::Value;
use sp_keyring::Sr25519Keyring::{self as Key, *};

const WEEK: u64 = 604_800;

/// The start of week `n` of a test.
const fn w(n: u64) -> u64 {
	(3_000 + n) * WEEK
}

fn by(key: Key) -> RuntimeOrigin {
	RuntimeOrigin::signed(key.to_account_id())
}

fn root() -> RuntimeOrigin {
	RuntimeOrigin::root()
}

fn dex(key: Key) -> Balance {
	Dex::balance(&key.to_account_id())
}

/// Sets the clock, and runs the hooks until they have caught up with it.
fn go_to(t: u64) {
	pallet_timestamp::Now::<Runtime>::put(t * 1_000);
	loop {
		System::set_block_number(System::block_number() + 1);
		<(VoteEscrow, Rewards, Gauges)>::on_initialize(System::block_number());
		if VoteEscrow::is_caught_up() && Rewards::is_caught_up() && Gauges::is_caught_up() {
			return;
		}
	}
}

/// Runs `test` from the first second of week 0. All invariants must hold afterwards, and the supply
/// of `DEX` be what its accounts have.
fn run(test: impl FnOnce()) {
	let mut genesis = serde_json::to_value(RuntimeGenesisConfig::default()).unwrap();
	let patch: Value = serde_json::from_slice(&development()).unwrap();
	for (pallet, fields) in patch.as_object().unwrap() {
		for (field, value) in fields.as_object().unwrap() {
			genesis[pallet][field] = value.clone();
		}
	}
	sp_io::TestExternalities::default().execute_with(|| {
		assert_ok!(build_state::<RuntimeGenesisConfig>(genesis.to_string().into_bytes()));
		go_to(w(0));
		test();
		for check in [VoteEscrow::do_try_state, Rewards::do_try_state, Gauges::do_try_state] {
			assert_ok!(check());
		}
		assert_ok!(Farms::do_try_state());
		let accounts = pallet_assets::Account::<Runtime>::iter_key_prefix(DEX_ID);
		assert_eq!(Dex::total_issuance(), accounts.map(|who| Dex::total_balance(&who)).sum());
	});
}
