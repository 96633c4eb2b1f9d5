//! The genesis of all but consensus.

use crate::{
	assets::FIRST_ASSET,
	escrow::{GaugesPalletId, GaugesReserve, RewardsPot, RewardsReserve, DAY, WEEK},
	periods::Periods,
	primitives::{AccountId, Balance, UNIT},
	token::EXISTENTIAL_DEPOSIT,
};
use alloc::{string::ToString, vec::Vec};
use pallet_escrow_rewards::YieldModel;
use pallet_vote_escrow::Curve;
use serde_json::{json, Value};
use sp_keyring::Sr25519Keyring::{self as Key, Alice};
use sp_runtime::{traits::AccountIdConversion, FixedU128, Perbill};

/// What a chain is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
	/// As `Testing`, with example curves, an asset to pay incentives in, and no floor.
	Development,
	/// The SDK's well-known accounts have tokens, Alice is sudo, and a referendum takes minutes.
	Testing,
	/// Nobody has tokens or a key until the chain's team adds them, and a referendum takes days.
	Live,
}

/// What each well-known account starts with.
const ENDOWMENT: Balance = 10_000_000 * UNIT;

/// What the reserve of the rewards, and that of the gauges, start with.
const RESERVE: Balance = 50_000_000 * UNIT;

/// The least total power that support is measured against, outside development.
const SUPPORT_FLOOR: Balance = 1_000_000 * UNIT;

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

/// A preset, as a JSON patch over the default genesis: the runtime's own `patch` for its consensus,
/// and the rest.
pub fn preset(mut patch: Value, purpose: Purpose) -> Vec<u8> {
	let is_live = purpose == Purpose::Live;
	let periods = if is_live { Periods::DAYS } else { Periods::MINUTES };
	patch["balances"] = json!({ "balances": balances(is_live) });
	patch["sudo"] = json!({ "key": (!is_live).then(|| Alice.to_account_id()) });
	patch["assets"] = json!({ "nextAssetId": FIRST_ASSET });
	patch["voteEscrow"] = json!({ "curves": [] });
	patch["rewards"] = json!({ "yieldModel": YIELD });
	patch["launch"] = json!({ "supportFloor": SUPPORT_FLOOR, "periods": periods });
	if purpose == Purpose::Development {
		patch["assets"] = example_asset();
		patch["voteEscrow"]["curves"] = json!(DEV_CURVES);
		patch["launch"]["supportFloor"] = json!(0);
	}
	patch.to_string().into_bytes()
}

fn example_asset() -> Value {
	let holding = |key: Key| (FIRST_ASSET, key.to_account_id(), 1_000_000 * DOLLAR);
	json!({
		"assets": [(FIRST_ASSET, Alice.to_account_id(), true, DOLLAR / 100)],
		"metadata": [(FIRST_ASSET, b"Dev Dollar", b"DUSD", 6)],
		"accounts": Key::well_known().map(holding).collect::<Vec<_>>(),
		"nextAssetId": FIRST_ASSET + 1,
	})
}

fn balances(is_live: bool) -> Vec<(AccountId, Balance)> {
	let people = Key::well_known().filter(|_| !is_live).map(|key| (key.to_account_id(), ENDOWMENT));
	let reserves = [RewardsReserve::get(), GaugesReserve::get()].map(|account| (account, RESERVE));
	let pots = [RewardsPot::get(), GaugesPalletId::get().into_account_truncating()];
	people.chain(reserves).chain(pots.map(|pot| (pot, EXISTENTIAL_DEPOSIT))).collect()
}
