//! The genesis states that the runtime can build by name.

use crate::RuntimeGenesisConfig;
use alloc::{vec, vec::Vec};
use frame_support::build_struct_json_patch;
use sp_genesis_builder::{PresetId, DEV_RUNTIME_PRESET, LOCAL_TESTNET_RUNTIME_PRESET};
use sp_keyring::{Ed25519Keyring, Sr25519Keyring};
use vote_escrow_common::genesis::{preset, Purpose};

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
	match name.as_str() {
		DEV_RUNTIME_PRESET => Some(preset(consensus(&[ALICE]), Purpose::Development)),
		LOCAL_TESTNET_RUNTIME_PRESET => Some(preset(consensus(&[ALICE, BOB]), Purpose::Testing)),
		_ => None,
	}
}

fn consensus(validators: &[Validator]) -> serde_json::Value {
	let aura = validators.iter().map(|(key, _)| key.public().into());
	let grandpa = validators.iter().map(|(_, key)| (key.public().into(), 1));
	build_struct_json_patch!(RuntimeGenesisConfig {
		aura: pallet_aura::GenesisConfig { authorities: aura.collect::<Vec<_>>() },
		grandpa: pallet_grandpa::GenesisConfig { authorities: grandpa.collect::<Vec<_>>() },
	})
}
