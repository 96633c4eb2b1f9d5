//! The relay chain's side of a block, in its wire format.
//!
//! Its own crates turn on a feature of the codec, which would compile all of the SDK a second time
//! beside the node. The runtime decodes these with the real types.

use crate::wasm::{self, Hasher};
use codec::{Decode, Encode};
use frame_support::{inherent::InherentData, storage::storage_prefix, StorageHasher, Twox64Concat};
use sp_core::storage::StateVersion;
use sp_state_machine::InMemoryBackend;
use sp_trie::{CompactProof, StorageProof};
use vote_escrow_runtime::{opaque::Block, Hash, Header};

/// `MAX_POV_SIZE`: the most that a block and its proof may take.
pub const LIMIT: u32 = 10 * 1024 * 1024;

const PARACHAIN_ID: u32 = 2_000;

/// `PersistedValidationData`.
#[derive(Clone, Encode)]
pub struct RelayParent {
	parent_head: Vec<u8>,
	number: u32,
	storage_root: Hash,
	max_pov_size: u32,
}

/// The relay chain at the second `t`, when it has included `head`, and a block's inherents on it.
pub fn at(t: u64, head: &Header) -> (RelayParent, InherentData) {
	let (slot, parent_head) = (t / 6, head.encode());
	let item = |pallet: &str, item: &str| storage_prefix(pallet.as_ref(), item.as_ref()).to_vec();
	let head_key = [item("Paras", "Heads"), Twox64Concat::hash(&PARACHAIN_ID.encode())].concat();
	// `AbridgedHostConfiguration` limits messages and upgrades, of which these blocks have none.
	let entries = [
		(item("Configuration", "ActiveConfig"), [1_000u32; 11].encode()),
		(item("Babe", "CurrentSlot"), slot.encode()),
		(head_key, parent_head.encode()),
	];
	let keys = entries.clone().map(|(key, _)| key);
	let entries = entries.map(|(key, value)| (key, Some(value))).to_vec();
	let state = InMemoryBackend::<Hasher>::from((vec![(None, entries)], StateVersion::V1));
	let (number, storage_root) = (slot as u32, *state.root());
	let parent = RelayParent { parent_head, number, storage_root, max_pov_size: LIMIT };
	let proof: StorageProof = sp_state_machine::prove_read(state, keys).unwrap();

	// `ParachainInherentData` ends with three empty lists and no peer id.
	let mut data = InherentData::new();
	data.put_data(*b"sysi1338", &(&parent, proof, [0u8; 4])).unwrap();
	data.put_data(*b"timstap0", &(t * 1_000)).unwrap();
	(parent, data)
}

/// `ParachainBlockData::V1`: what a collator sends to the validators.
pub fn pack(block: &Block, proof: &CompactProof) -> Vec<u8> {
	(b"VERSIONEDPBD", 1u8, vec![block], proof).encode()
}

/// Does what a validator does with that. Returns the parachain's new head.
pub fn validate(parent: &RelayParent, packed: &[u8]) -> Result<Header, String> {
	// `ValidationParams`, and the first field of `ValidationResult`.
	let params = (&parent.parent_head, packed, parent.number, parent.storage_root);
	let head: Vec<u8> = wasm::call_alone("validate_block", params)?;
	Ok(Header::decode(&mut &head[..]).unwrap())
}
