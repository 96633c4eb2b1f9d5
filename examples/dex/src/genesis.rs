//! The development chain. Alice is sudo, and the issuer of both assets.

use crate::{escrow::Treasury, *};
use alloc::{string::ToString, vec};
use frame_support::build_struct_json_patch;
use pallet_escrow_rewards::YieldModel;
use sp_keyring::Sr25519Keyring::{self, Alice};
use sp_runtime::FixedU128;

const MINIMUM_DEX: Balance = DEX / 100;

/// 10% a year.
const YIELD: YieldModel = YieldModel {
	intercept: FixedU128::from_u32(10),
	slope: FixedU128::from_u32(0),
	floor: FixedU128::from_u32(0),
	multiplier: 1,
};

/// The genesis, as a JSON patch. Each well-known account has a million of each token.
pub fn development() -> Vec<u8> {
	let people = || Sr25519Keyring::well_known().map(|key| key.to_account_id());
	let (issuer, pots) = (Alice.to_account_id(), [Rewards::pot_account(), Gauges::pot_account()]);
	let mut holdings = vec![(DEX_ID, Treasury::get(), 50_000_000 * DEX)];
	holdings.extend(pots.map(|pot| (DEX_ID, pot, MINIMUM_DEX)));
	for (id, one) in [(DEX_ID, DEX), (USD_ID, USD)] {
		holdings.extend(people().map(|who| (id, who, 1_000_000 * one)));
	}
	let patch = build_struct_json_patch!(RuntimeGenesisConfig {
		aura: pallet_aura::GenesisConfig { authorities: vec![Alice.public().into()] },
		sudo: pallet_sudo::GenesisConfig { key: Some(issuer.clone()) },
		balances: pallet_balances::GenesisConfig {
			balances: people().map(|who| (who, 1_000_000 * GAS)).collect::<Vec<_>>(),
		},
		assets: pallet_assets::GenesisConfig {
			// Both are sufficient, so that a pot or a holder needs no `GAS` to have some.
			assets: vec![
				(DEX_ID, issuer.clone(), true, MINIMUM_DEX),
				(USD_ID, issuer, true, USD / 100),
			],
			metadata: vec![
				(DEX_ID, b"Dex Governance".to_vec(), b"DEX".to_vec(), 8),
				(USD_ID, b"Dev Dollar".to_vec(), b"DUSD".to_vec(), 6),
			],
			accounts: holdings,
			next_asset_id: Some(USD_ID + 1),
		},
		rewards: pallet_escrow_rewards::GenesisConfig { yield_model: Some(YIELD) },
	});
	patch.to_string().into_bytes()
}
