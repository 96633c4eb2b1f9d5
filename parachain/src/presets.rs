//! The genesis states that the runtime can build by name.

use crate::{Balance, RuntimeGenesisConfig, SessionKeys, UNIT};
use alloc::{vec, vec::Vec};
use frame_support::build_struct_json_patch;
use sp_genesis_builder::{PresetId, DEV_RUNTIME_PRESET, LOCAL_TESTNET_RUNTIME_PRESET};
use sp_keyring::Sr25519Keyring::{self as Key, Alice, Bob};
use vote_escrow_common::genesis::{preset, Purpose};

/// The preset for a chain that will hold value. Its team adds the collators and the first holders.
pub const LIVE_PRESET: &str = "live";

/// The first id that a relay chain gives to a parachain of the public.
pub const PARACHAIN_ID: u32 = 2_000;

/// The least that a candidate bonds, until root says otherwise.
pub const CANDIDACY_BOND: Balance = 10_000 * UNIT;

/// The names that [`get`] knows.
pub fn names() -> Vec<PresetId> {
	vec![DEV_RUNTIME_PRESET.into(), LOCAL_TESTNET_RUNTIME_PRESET.into(), LIVE_PRESET.into()]
}

/// A preset, as a JSON patch over the default genesis.
pub fn get(name: &PresetId) -> Option<Vec<u8>> {
	match name.as_str() {
		DEV_RUNTIME_PRESET => Some(preset(consensus(&[Alice]), Purpose::Development)),
		LOCAL_TESTNET_RUNTIME_PRESET => Some(preset(consensus(&[Alice, Bob]), Purpose::Testing)),
		LIVE_PRESET => Some(preset(consensus(&[]), Purpose::Live)),
		_ => None,
	}
}

fn consensus(collators: &[Key]) -> serde_json::Value {
	let accounts = collators.iter().map(|key| key.to_account_id());
	let keys = collators.iter().map(|key| {
		(key.to_account_id(), key.to_account_id(), SessionKeys { aura: key.public().into() })
	});
	build_struct_json_patch!(RuntimeGenesisConfig {
		collator_selection: pallet_collator_selection::GenesisConfig {
			invulnerables: accounts.collect::<Vec<_>>(),
			candidacy_bond: CANDIDACY_BOND,
			desired_candidates: 0,
		},
		session: pallet_session::GenesisConfig { keys: keys.collect::<Vec<_>>() },
		parachain_info: parachain_info::GenesisConfig { parachain_id: PARACHAIN_ID.into() },
	})
}
