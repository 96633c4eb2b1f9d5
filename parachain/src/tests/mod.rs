//! The parachain, in whole blocks with a relay chain's inherent.

mod collators;
mod launch;
mod upgrade;
mod weeks;

use crate::{config::testing::at_genesis, system::MAX_BLOCK_WEIGHT, *};
use codec::Encode;
use cumulus_primitives_core::{
	relay_chain::{HeadData, UpgradeGoAhead},
	PersistedValidationData,
};
use cumulus_primitives_parachain_inherent::{ParachainInherentData, INHERENT_IDENTIFIER};
use cumulus_test_relay_sproof_builder::RelayStateSproofBuilder;
use frame_support::{assert_ok, inherent::InherentData, traits::fungible::Inspect};
use pallet_vote_escrow::{InspectEscrow, Moment, Plan};
use sp_consensus_aura::AURA_ENGINE_ID;
use sp_keyring::Sr25519Keyring::{self as Key, Alice, Bob};
use sp_runtime::{
	generic::{Era, SignedPayload},
	traits::Header as _,
	Digest, DigestItem,
};

const WEEK: Moment = 604_800;

/// The start of week `n` of a test.
const fn w(n: u64) -> Moment {
	(3_000 + n) * WEEK
}

/// Ends the block, and starts one at `t` on a relay chain that has included it.
fn block_at(t: Moment) {
	block_with(t, None)
}

/// The same, with the relay chain's answer to an upgrade.
fn block_with(t: Moment, upgrade_go_ahead: Option<UpgradeGoAhead>) {
	let (number, slot) = (System::block_number(), t / 6);
	let genesis = || Header::new(0, Hash::zero(), Hash::zero(), Hash::zero(), Digest::default());
	let parent = if number == 0 { genesis() } else { Executive::finalize_block() };
	let digest = Digest { logs: vec![DigestItem::PreRuntime(AURA_ENGINE_ID, slot.encode())] };
	let header = Header::new(number + 1, Hash::zero(), Hash::zero(), parent.hash(), digest);
	Executive::initialize_block(&header);

	let parent_head = HeadData(parent.encode());
	let relay = RelayStateSproofBuilder {
		para_id: presets::PARACHAIN_ID.into(),
		current_slot: slot.into(),
		included_para_head: Some(parent_head.clone()),
		upgrade_go_ahead,
		..Default::default()
	};
	let (relay_parent_storage_root, relay_chain_state) = relay.into_state_root_and_proof();
	let from_relay = ParachainInherentData {
		validation_data: PersistedValidationData {
			parent_head,
			relay_parent_number: slot as u32,
			relay_parent_storage_root,
			max_pov_size: MAX_BLOCK_WEIGHT.proof_size() as u32,
		},
		relay_chain_state,
		downward_messages: Vec::new(),
		horizontal_messages: Default::default(),
		relay_parent_descendants: Vec::new(),
		collator_peer_id: None,
	};
	let mut data = InherentData::new();
	assert_ok!(data.put_data(INHERENT_IDENTIFIER, &from_relay));
	assert_ok!(data.put_data(*b"timstap0", &(t * 1_000)));
	for inherent in data.create_extrinsics() {
		assert_eq!(Executive::apply_extrinsic(inherent), Ok(Ok(())));
	}
}

#[track_caller]
fn send(who: Key, call: impl Into<RuntimeCall>) {
	assert_eq!(try_send(who, call), Ok(Ok(())));
}

fn try_send(who: Key, call: impl Into<RuntimeCall>) -> sp_runtime::ApplyExtrinsicResult {
	let extension = TxExtension::new((
		frame_system::CheckNonZeroSender::new(),
		frame_system::CheckSpecVersion::new(),
		frame_system::CheckTxVersion::new(),
		frame_system::CheckGenesis::new(),
		frame_system::CheckMortality::from(Era::Immortal),
		frame_system::CheckNonce::from(System::account_nonce(who.to_account_id())),
		frame_system::CheckWeight::new(),
		pallet_transaction_payment::ChargeTransactionPayment::from(0),
		frame_metadata_hash_extension::CheckMetadataHash::new(false),
	));
	let payload = SignedPayload::new(call.into(), extension).unwrap();
	let signature = payload.using_encoded(|bytes| who.sign(bytes));
	let (call, extension, _) = payload.deconstruct();
	let signer = who.to_account_id().into();
	let transaction = UncheckedExtrinsic::new_signed(call, signer, signature.into(), extension);
	Executive::apply_extrinsic(transaction)
}

/// Starts block `number`, as if the chain had run until then.
fn skip_to(number: BlockNumber) {
	System::set_block_number(number - 1);
	block_at(VoteEscrow::now() + 6);
}
