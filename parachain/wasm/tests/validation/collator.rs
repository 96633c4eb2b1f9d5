//! Builds blocks in the Wasm runtime as a collator does, and records their proofs.

use crate::{
	relay::{self, RelayParent},
	wasm::{self, Hasher},
};
use codec::{Compact, Encode};
use frame_support::weights::Weight;
use sp_consensus_aura::AURA_ENGINE_ID;
use sp_core::{ed25519, storage::StateVersion, Pair};
use sp_io::TestExternalities;
use sp_keyring::Sr25519Keyring::Alice;
use sp_runtime::{
	generic::Era, traits::Header as _, transaction_validity::InvalidTransaction::ExhaustsResources,
	ApplyExtrinsicResult, Digest, DigestItem, ExtrinsicInclusionMode, MultiAddress, MultiSignature,
	OpaqueExtrinsic,
};
use sp_state_machine::{InMemoryBackend, OverlayedChanges, TrieBackendBuilder};
use sp_trie::{recorder::Recorder, CompactProof};
use vote_escrow_runtime::{opaque::Block, AccountId, Hash, Header, RuntimeCall, System};

/// A block, and all that a validator gets with it.
#[derive(Clone)]
pub struct Candidate {
	pub block: Block,
	pub proof: CompactProof,
	pub relay: RelayParent,
	/// What the runtime counted for it.
	pub weight: Weight,
}

pub struct Collator {
	state: InMemoryBackend<Hasher>,
	head: Header,
	genesis_hash: Hash,
}

impl Collator {
	/// Starts from the development preset, once `prepare` has changed its state.
	///
	/// The template has the same pallets under the same names, so `prepare` can use its native code.
	pub fn launch(prepare: impl FnOnce()) -> Self {
		let mut genesis = TestExternalities::new(wasm::development_genesis());
		genesis.execute_with(prepare);
		let state = genesis.as_backend();
		let head = Header::new(0, Hash::zero(), *state.root(), Hash::zero(), Digest::default());
		Self { state, genesis_hash: head.hash(), head }
	}

	/// Reads the state after the last block.
	pub fn read<R>(&self, query: impl FnOnce() -> R) -> R {
		let mut overlay = OverlayedChanges::default();
		let mut state = sp_state_machine::Ext::new(&mut overlay, &self.state, None);
		sp_externalities::set_and_run_with_externalities(&mut state, query)
	}

	/// An account's first transaction: immortal, with no tip and no hash of the metadata.
	pub fn signer(&self) -> impl Fn(&ed25519::Pair, RuntimeCall) -> OpaqueExtrinsic {
		let (version, genesis) = (wasm::version(), self.genesis_hash);
		move |pair, call| {
			let explicit = (Era::Immortal, Compact(0u32), Compact(0u128), 0u8);
			let versions = (version.spec_version, version.transaction_version);
			let implicit = (versions, genesis, genesis, None::<Hash>);
			let signature = MultiSignature::from(pair.sign(&(&call, explicit, implicit).encode()));
			let signer = MultiAddress::<AccountId, ()>::Id(pair.public().into());
			const SIGNED_V4: u8 = 0x84;
			OpaqueExtrinsic::from_blob((SIGNED_V4, signer, signature, explicit, call).encode())
		}
	}

	/// Builds the next block at the second `t`, with as many of `transactions` as fit.
	pub fn build(
		&mut self,
		t: u64,
		transactions: impl IntoIterator<Item = OpaqueExtrinsic>,
	) -> Candidate {
		let (slot, recorder): (u64, _) = (t / 6, Recorder::<Hasher>::default());
		let state = TrieBackendBuilder::wrap(&self.state).with_recorder(recorder.clone()).build();
		let mut block = wasm::Execution::new(&state, recorder.clone());

		let digest = Digest { logs: vec![DigestItem::PreRuntime(AURA_ENGINE_ID, slot.encode())] };
		let (number, parent) = (self.head.number + 1, self.head.hash());
		let header = Header::new(number, Hash::zero(), Hash::zero(), parent, digest);
		let _: ExtrinsicInclusionMode = block.call("Core_initialize_block", header);

		let (relay, inherents) = relay::at(t, &self.head);
		let inherents: Vec<OpaqueExtrinsic> =
			block.call("BlockBuilder_inherent_extrinsics", inherents);
		let mut extrinsics = Vec::new();
		for extrinsic in inherents.into_iter().chain(transactions) {
			let fits = |result: &ApplyExtrinsicResult| *result != Err(ExhaustsResources.into());
			match block.call_if("BlockBuilder_apply_extrinsic", &extrinsic, fits) {
				Some(result) => assert_eq!(result, Ok(Ok(()))),
				None => break,
			}
			extrinsics.push(extrinsic);
		}
		let mut header: Header = block.call("BlockBuilder_finalize_block", ());
		let seal = Alice.sign(header.hash().as_bytes()).encode();
		header.digest.push(DigestItem::Seal(AURA_ENGINE_ID, seal));

		let proof = recorder.to_storage_proof().into_compact_proof::<Hasher>(self.head.state_root);
		let changes = block.changes.drain_storage_changes(&self.state, StateVersion::V1).unwrap();
		drop(block);
		drop(state);
		self.state.apply_transaction(changes.transaction_storage_root, changes.transaction);
		self.head = header.clone();
		let weight = self.read(|| System::block_weight().total());
		Candidate { block: Block { header, extrinsics }, proof: proof.unwrap(), relay, weight }
	}
}
