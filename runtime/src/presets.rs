//! The genesis states that the runtime can build by name. Both use the SDK's well-known keys.

use crate::{
	config::{
		escrow::{GaugesReserve, RewardsReserve, DAY, WEEK},
		token::EXISTENTIAL_DEPOSIT,
	},
	AccountId, Balance, Gauges, Rewards, RuntimeGenesisConfig, UNIT,
};
use alloc::{string::ToString, vec, vec::Vec};
use frame_support::build_struct_json_patch;
use pallet_escrow_rewards::YieldModel;
use pallet_vote_escrow::Curve;
use sp_genesis_builder::{PresetId, DEV_RUNTIME_PRESET, LOCAL_TESTNET_RUNTIME_PRESET};
use sp_keyring::{Ed25519Keyring, Sr25519Keyring};
use sp_runtime::{FixedU128, Perbill};

/// What each well-known account starts with.
const ENDOWMENT: Balance = 10_000_000 * UNIT;

/// What the reserve of the rewards, and that of the gauges, start with.
const RESERVE: Balance = 50_000_000 * UNIT;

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

/// A validator's keys for Aura and for GRANDPA.
type Validator = (Sr25519Keyring, Ed25519Keyring);
const ALICE: Validator = (Sr25519Keyring::Alice, Ed25519Keyring::Alice);
const BOB: Validator = (Sr25519Keyring::Bob, Ed25519Keyring::Bob);

/// The names that [`get`] knows.
pub fn names() -> Vec<PresetId> {
	vec![DEV_RUNTIME_PRESET.into(), LOCAL_TESTNET_RUNTIME_PRESET.into()]
}

/// A preset, as a JSON patch over the default genesis.
pub fn get(name: &PresetId) -> Option<Vec<u8>> {
	let patch = match name.as_str() {
		DEV_RUNTIME_PRESET => genesis(&[ALICE], &DEV_CURVES),
		LOCAL_TESTNET_RUNTIME_PRESET => genesis(&[ALICE, BOB], &[]),
		_ => return None,
	};
	Some(patch.to_string().into_bytes())
}

fn genesis(validators: &[Validator], curves: &[Curve]) -> serde_json::Value {
	build_struct_json_patch!(RuntimeGenesisConfig {
		balances: pallet_balances::GenesisConfig { balances: balances() },
		aura: pallet_aura::GenesisConfig {
			authorities: validators.iter().map(|(key, _)| key.public().into()).collect::<Vec<_>>(),
		},
		grandpa: pallet_grandpa::GenesisConfig {
			authorities: validators
				.iter()
				.map(|(_, key)| (key.public().into(), 1))
				.collect::<Vec<_>>(),
		},
		sudo: pallet_sudo::GenesisConfig { key: Some(Sr25519Keyring::Alice.to_account_id()) },
		vote_escrow: pallet_vote_escrow::GenesisConfig { curves: curves.to_vec() },
		rewards: pallet_escrow_rewards::GenesisConfig { yield_model: Some(YIELD) },
	})
}

fn balances() -> Vec<(AccountId, Balance)> {
	let people = Sr25519Keyring::well_known().map(|key| (key.to_account_id(), ENDOWMENT));
	let reserves = [RewardsReserve::get(), GaugesReserve::get()].map(|account| (account, RESERVE));
	let pots =
		[Rewards::pot_account(), Gauges::pot_account()].map(|pot| (pot, EXISTENTIAL_DEPOSIT));
	people.chain(reserves).chain(pots).collect()
}
