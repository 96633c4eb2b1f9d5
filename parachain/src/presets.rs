//! The genesis state that the runtime can build by name.

use crate::{config::genesis, RuntimeGenesisConfig};
use alloc::{vec, vec::Vec};
use frame_support::build_struct_json_patch;
use sp_genesis_builder::{PresetId, DEV_RUNTIME_PRESET};
use sp_keyring::Sr25519Keyring::Alice;

/// The first id that a relay chain gives to a parachain of the public.
pub const PARACHAIN_ID: u32 = 2_000;

/// The names that [`get`] knows.
pub fn names() -> Vec<PresetId> {
	vec![DEV_RUNTIME_PRESET.into()]
}

/// A preset, as a JSON patch over the default genesis.
pub fn get(name: &PresetId) -> Option<Vec<u8>> {
	let consensus = build_struct_json_patch!(RuntimeGenesisConfig {
		aura: pallet_aura::GenesisConfig { authorities: vec![Alice.public().into()] },
		parachain_info: parachain_info::GenesisConfig { parachain_id: PARACHAIN_ID.into() },
	});
	(name == DEV_RUNTIME_PRESET).then(|| genesis::preset(consensus, true))
}
