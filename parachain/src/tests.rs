//! Weeks pass on the parachain, in whole blocks with a relay chain's inherent.

use crate::{config::testing::at_genesis, system::MAX_BLOCK_WEIGHT, *};
use codec::Encode;
use cumulus_primitives_core::{
	relay_chain::{HeadData, UpgradeGoAhead},
	PersistedValidationData,
};
use cumulus_primitives_parachain_inherent::{ParachainInherentData, INHERENT_IDENTIFIER};
use cumulus_test_relay_sproof_builder::RelayStateSproofBuilder;
use frame_support::{assert_ok, inherent::InherentData, traits::fungible::Inspect};
use pallet_vote_escrow::{Moment, Plan};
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

/// Makes blocks from `t` on, three to a second, until the hooks have caught up. Says how many.
fn catch_up(t: Moment) -> u64 {
	for count in 0..200 {
		block_at(t + count / 3 * 6);
		let used = System::block_weight().total();
		assert!(used.proof_size() <= MAX_BLOCK_WEIGHT.proof_size() / 4, "the hooks took {used}");
		if VoteEscrow::is_caught_up() && Rewards::is_caught_up() && Gauges::is_caught_up() {
			return count + 1;
		}
	}
	panic!("the hooks do not catch up");
}

fn send(who: Key, call: impl Into<RuntimeCall>) {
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
	assert_eq!(Executive::apply_extrinsic(transaction), Ok(Ok(())));
}

#[test]
fn a_lock_decays_earns_and_comes_through_a_halt_of_300_weeks() {
	use pallet_escrow_rewards::Call as Reward;
	use pallet_vote_escrow::Call as Escrow;

	at_genesis(sp_genesis_builder::DEV_RUNTIME_PRESET, || {
		block_at(w(0));
		send(
			Bob,
			Escrow::create_lock { amount: 1_040 * UNIT, plan: Plan::Decaying { weeks: 104 } },
		);
		block_at(w(0));
		send(Bob, Escrow::increase_amount { lock: 1, amount: 1_040 * UNIT });
		block_at(w(0));
		assert_ok!(Rewards::set_yield_model(RuntimeOrigin::root(), None));
		for week in [w(2), w(30)] {
			send(Alice, Reward::fund { week, amount: 100 * UNIT });
		}
		for week in 1..=4 {
			catch_up(w(week));
			assert_eq!(VoteEscrow::power_at(1, w(week)), Ok(u128::from(104 - week) * 10 * UNIT));
		}
		assert_eq!(VoteEscrow::total_power_at(w(0)), Ok(1_040 * UNIT));

		// The only lock gets each whole week, with the transaction fees on top.
		let claim = || {
			let before = Balances::balance(&Bob.into());
			send(Bob, Reward::claim { lock: 1, max_weeks: 52 });
			(Balances::balance(&Bob.into()) - before + UNIT / 2) / UNIT
		};
		assert_eq!(claim(), 100);

		assert!(catch_up(w(304)) > 3, "the proof budget spreads it over several seconds");
		assert_eq!(VoteEscrow::total_power_at(w(52)), Ok(520 * UNIT));
		assert_eq!((claim(), VoteEscrow::total_power()), (100, 0));
		send(Bob, Escrow::withdraw { lock: 1 });
		assert_eq!(VoteEscrow::total_locked(), 0);
		assert_ok!(VoteEscrow::do_try_state());
		assert_ok!(Rewards::do_try_state());
		assert_ok!(Gauges::do_try_state());
	});
}

/// Takes any code for the next version of this runtime.
struct NextVersion;

impl sp_core::traits::ReadRuntimeVersion for NextVersion {
	fn read_runtime_version(
		&self,
		_: &[u8],
		_: &mut dyn sp_core::traits::Externalities,
	) -> Result<Vec<u8>, String> {
		Ok(RuntimeVersion { spec_version: VERSION.spec_version + 1, ..VERSION }.encode())
	}
}

#[test]
fn a_referendum_upgrades_the_runtime_by_authorising_its_hash() {
	use cumulus_pallet_parachain_system::Error::ValidationDataNotAvailable;
	use frame_support::traits::{schedule::DispatchTime, StorePreimage};
	use frame_system::Call::{apply_authorized_upgrade, authorize_upgrade, set_code};
	use sp_runtime::traits::{BlakeTwo256, Hash as _};

	let code = b"the next runtime".to_vec();
	let stored_code = || sp_io::storage::get(b":code").map(|code| code.to_vec());
	let mut chain = config::testing::genesis(sp_genesis_builder::DEV_RUNTIME_PRESET, |_| ());
	chain.register_extension(sp_core::traits::ReadRuntimeVersionExt::new(NextVersion));
	chain.execute_with(|| {
		let mut times = (w(0)..).step_by(6);
		let mut next = || times.next().unwrap();
		block_at(next());
		let plan = Plan::Permanent { weeks: 208 };
		send(Bob, pallet_vote_escrow::Call::create_lock { amount: UNIT, plan });

		// Runs a referendum, and returns how its call ended.
		let mut enact = |index, call: RuntimeCall| {
			block_at(next());
			let proposal_origin = Box::new(frame_system::RawOrigin::Root.into());
			let (proposal, enactment_moment) =
				(Preimage::bound(call).unwrap(), DispatchTime::After(0));
			send(
				Bob,
				pallet_referenda::Call::submit { proposal_origin, proposal, enactment_moment },
			);
			send(Bob, pallet_referenda::Call::place_decision_deposit { index });
			let vote = pallet_escrow_voting::Vote::Aye;
			send(Bob, pallet_escrow_voting::Call::vote { poll: index, lock: 1, vote });
			(0..10).for_each(|_| block_at(next()));
			System::events().into_iter().find_map(|record| match record.event {
				RuntimeEvent::Scheduler(pallet_scheduler::Event::Dispatched { result, .. }) => {
					Some(result)
				}
				_ => None,
			})
		};
		// The scheduler runs before the block has the relay chain's data, which a new code needs.
		let refusal: sp_runtime::DispatchError = ValidationDataNotAvailable::<Runtime>.into();
		assert_eq!(enact(0, set_code { code: code.clone() }.into()), Some(Err(refusal)));
		let code_hash = BlakeTwo256::hash(&code);
		assert_eq!(enact(1, authorize_upgrade { code_hash }.into()), Some(Ok(())));

		send(Alice, apply_authorized_upgrade { code: code.clone() });
		block_at(next());
		assert_ne!(stored_code(), Some(code.clone()));
		block_with(next(), Some(UpgradeGoAhead::GoAhead));
		assert_eq!(stored_code(), Some(code));
	});
}
