//! The genesis of all but consensus. It uses the SDK's well-known keys.

use super::{
	assets::FIRST_ASSET,
	escrow::{GaugesReserve, RewardsReserve, DAY, WEEK},
	launch,
	token::EXISTENTIAL_DEPOSIT,
};
use crate::{AccountId, Balance, Gauges, Rewards, Runtime, RuntimeGenesisConfig, UNIT};
use alloc::{string::ToString, vec, vec::Vec};
use frame_support::build_struct_json_patch;
use pallet_escrow_rewards::YieldModel;
use pallet_vote_escrow::Curve;
use serde_json::Value;
use sp_keyring::Sr25519Keyring;
use sp_runtime::{FixedU128, Perbill};

/// What each well-known account starts with.
const ENDOWMENT: Balance = 10_000_000 * UNIT;

/// What the reserve of the rewards, and that of the gauges, start with.
const RESERVE: Balance = 50_000_000 * UNIT;

/// The least total power that support is measured against, outside development.
const SUPPORT_FLOOR: Balance = 1_000_000 * UNIT;

impl launch::Config for Runtime {}

/// 12.0808% a year, less 0.06464 points for each million tokens of power.
const YIELD: YieldModel = YieldModel {
	intercept: FixedU128::from_rational(120_808, 10_000),
	slope: FixedU128::from_rational(6_464, 100_000),
	floor: FixedU128::from_u32(0),
	multiplier: 1,
};

/// These show what curves can do. A real chain picks one economy: beside curve 1, nobody would lock
/// for four years.
const DEV_CURVES: [Curve; 4] = [
	// A line from 0 to 100% over two years.
	Curve {
		coefficients: [0, 1, 0, 0],
		denominator: 1,
		weeks: 104,
		min_weeks: 0,
		cooldown: 0,
		exit_fee: Perbill::zero(),
	},
	// A line from 100% to 600% over six weeks.
	Curve {
		coefficients: [1, 5, 0, 0],
		denominator: 1,
		weeks: 6,
		min_weeks: 1,
		cooldown: 3 * DAY,
		exit_fee: Perbill::from_percent(1),
	},
	// A quadratic from 100% to 0 over four years, with no early exit.
	Curve {
		coefficients: [1, 0, -1, 0],
		denominator: 1,
		weeks: 208,
		min_weeks: 208,
		cooldown: 0,
		exit_fee: Perbill::zero(),
	},
	// A smooth cubic from 100% to 200% over a year.
	Curve {
		coefficients: [1, 0, 3, -2],
		denominator: 1,
		weeks: 52,
		min_weeks: 4,
		cooldown: WEEK,
		exit_fee: Perbill::zero(),
	},
];

/// One token of the example asset, which has 6 decimals.
const DOLLAR: Balance = 1_000_000;

/// A preset, as a JSON patch over the default genesis: the runtime's own `consensus` patch, and the
/// rest. A development chain also gets example curves, an asset to pay incentives in, and no floor.
pub fn preset(mut consensus: Value, is_development: bool) -> Vec<u8> {
	let mut patches = vec![base()];
	patches.extend(is_development.then(examples));
	for (pallet, patch) in patches.iter().filter_map(Value::as_object).flatten() {
		consensus[pallet] = patch.clone();
	}
	consensus.to_string().into_bytes()
}

fn base() -> Value {
	build_struct_json_patch!(RuntimeGenesisConfig {
		balances: pallet_balances::GenesisConfig { balances: balances() },
		sudo: pallet_sudo::GenesisConfig { key: Some(Sr25519Keyring::Alice.to_account_id()) },
		assets: pallet_assets::GenesisConfig { next_asset_id: Some(FIRST_ASSET) },
		vote_escrow: pallet_vote_escrow::GenesisConfig { curves: Vec::new() },
		rewards: pallet_escrow_rewards::GenesisConfig { yield_model: Some(YIELD) },
		launch: launch::GenesisConfig { support_floor: SUPPORT_FLOOR },
	})
}

fn examples() -> Value {
	let holding = |key: Sr25519Keyring| (FIRST_ASSET, key.to_account_id(), 1_000_000 * DOLLAR);
	build_struct_json_patch!(RuntimeGenesisConfig {
		assets: pallet_assets::GenesisConfig {
			assets: vec![(FIRST_ASSET, Sr25519Keyring::Alice.to_account_id(), true, DOLLAR / 100)],
			metadata: vec![(FIRST_ASSET, b"Dev Dollar".to_vec(), b"DUSD".to_vec(), 6)],
			accounts: Sr25519Keyring::well_known().map(holding).collect::<Vec<_>>(),
			next_asset_id: Some(FIRST_ASSET + 1),
		},
		vote_escrow: pallet_vote_escrow::GenesisConfig { curves: DEV_CURVES.to_vec() },
		launch: launch::GenesisConfig { support_floor: 0 },
	})
}

fn balances() -> Vec<(AccountId, Balance)> {
	let people = Sr25519Keyring::well_known().map(|key| (key.to_account_id(), ENDOWMENT));
	let reserves = [RewardsReserve::get(), GaugesReserve::get()].map(|account| (account, RESERVE));
	let pots =
		[Rewards::pot_account(), Gauges::pot_account()].map(|pot| (pot, EXISTENTIAL_DEPOSIT));
	people.chain(reserves).chain(pots).collect()
}
