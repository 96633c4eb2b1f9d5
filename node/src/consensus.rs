//! A node of a real network: Aura makes the blocks and GRANDPA finalises them.

use crate::{
	service::{Base, NetworkPlan},
	types::{Backend, Client, ImportQueue, Network, SelectChain},
};
use jsonrpsee::Methods;
use sc_consensus_aura::{ImportQueueParams, SlotDuration, SlotProportion, StartAuraParams};
use sc_consensus_grandpa as grandpa;
use sc_service::{Configuration, Error, TaskManager, WarpSyncConfig};
use sc_transaction_pool_api::OffchainTransactionPoolFactory;
use sp_blockchain::HeaderBackend;
use sp_consensus_aura::{inherents::InherentDataProvider as Slot, sr25519::AuthorityPair};
use sp_timestamp::InherentDataProvider as Timestamp;
use std::{sync::Arc, time::Duration};
use vote_escrow_runtime::opaque::Block;

/// A finality proof is kept once in this many blocks, for nodes that sync later.
const JUSTIFICATION_PERIOD: u32 = 512;
/// The time GRANDPA allows for a message to reach every voter.
const GOSSIP_DURATION: Duration = Duration::from_millis(500);
/// The part of a slot spent on building the block; the rest is for it to spread.
const PROPOSING_SHARE: f32 = 0.5;

/// The way into the database for blocks: Aura checks the author, GRANDPA the finality proofs.
pub struct Import {
	pub queue: ImportQueue,
	blocks: grandpa::GrandpaBlockImport<Backend, Block, Client, SelectChain>,
	link: grandpa::LinkHalf<Block, Client, SelectChain>,
	slot_duration: SlotDuration,
}

impl Import {
	pub fn new(base: &Base, config: &Configuration) -> Result<Self, Error> {
		let slot_duration = sc_consensus_aura::slot_duration(&*base.client)?;
		let (blocks, link) = grandpa::block_import(
			base.client.clone(),
			JUSTIFICATION_PERIOD,
			&base.client,
			base.select_chain(),
			base.telemetry(),
		)?;
		let queue =
			sc_consensus_aura::import_queue::<AuthorityPair, _, _, _, _, _>(ImportQueueParams {
				client: base.client.clone(),
				block_import: blocks.clone(),
				justification_import: Some(Box::new(blocks.clone())),
				create_inherent_data_providers: move |_, ()| async move { Ok(now(slot_duration)) },
				spawner: &base.tasks.spawn_essential_handle(),
				registry: config.prometheus_registry(),
				telemetry: base.telemetry(),
				check_for_equivocation: Default::default(),
				compatibility_mode: Default::default(),
			})?;
		Ok(Self { queue, blocks, link, slot_duration })
	}
}

/// Starts a node that follows the network, and authors and votes if it is a validator.
pub fn start(config: Configuration) -> Result<TaskManager, Error> {
	let mut base = Base::open(&config)?;
	let Import { queue, blocks, link, slot_duration } = Import::new(&base, &config)?;

	let mut plan = NetworkPlan::new(&config)?;
	let protocol_name =
		grandpa::protocol_standard_name(&base.client.info().genesis_hash, &config.chain_spec);
	let (protocol, notification_service) = grandpa::grandpa_peers_set_config::<Block, Network>(
		protocol_name.clone(),
		plan.metrics.clone(),
		plan.config.peer_store_handle(),
	);
	plan.config.add_notification_protocol(protocol);
	plan.warp_sync =
		Some(WarpSyncConfig::WithProvider(Arc::new(grandpa::warp_proof::NetworkProvider::new(
			base.backend.clone(),
			link.shared_authority_set().clone(),
			Vec::new(),
		))));

	let is_validator = config.role.is_authority();
	let force_authoring = config.force_authoring;
	let prometheus_registry = config.prometheus_registry().cloned();
	let proposer = is_validator.then(|| base.proposer(&config));
	let finality = (!config.disable_grandpa).then(|| grandpa::Config {
		name: Some(config.network.node_name.clone()),
		local_role: config.role,
		keystore: is_validator.then(|| base.keystore.keystore()),
		protocol_name,
		gossip_duration: GOSSIP_DURATION,
		justification_generation_period: JUSTIFICATION_PERIOD,
		observer_enabled: false,
		telemetry: base.telemetry(),
	});

	let online = base.go_online(config, plan, queue, Methods::new())?;
	let essential = base.tasks.spawn_essential_handle();

	if let Some(proposer_factory) = proposer {
		let author = sc_consensus_aura::start_aura::<AuthorityPair, _, _, _, _, _, _, _, _, _, _>(
			StartAuraParams {
				client: base.client.clone(),
				keystore: base.keystore.keystore(),
				select_chain: base.select_chain(),
				telemetry: base.telemetry(),
				block_import: blocks,
				proposer_factory,
				slot_duration,
				create_inherent_data_providers: move |_, ()| async move { Ok(now(slot_duration)) },
				sync_oracle: online.sync.clone(),
				justification_sync_link: online.sync.clone(),
				force_authoring,
				backoff_authoring_blocks: None::<()>,
				block_proposal_slot_portion: SlotProportion::new(PROPOSING_SHARE),
				max_block_proposal_slot_portion: None,
				compatibility_mode: Default::default(),
			},
		)?;
		essential.spawn_blocking("aura", Some("block-authoring"), author);
	}

	if let Some(config) = finality {
		let voter = grandpa::run_grandpa_voter(grandpa::GrandpaParams {
			config,
			link,
			network: online.network,
			sync: online.sync,
			notification_service,
			voting_rule: grandpa::VotingRulesBuilder::default().build(),
			shared_voter_state: grandpa::SharedVoterState::empty(),
			offchain_tx_pool_factory: OffchainTransactionPoolFactory::new(base.pool.clone()),
			prometheus_registry,
			telemetry: base.telemetry(),
		})?;
		essential.spawn_blocking("grandpa", None, voter);
	}

	Ok(base.tasks)
}

/// The wall clock, as a slot and as a timestamp.
fn now(slot_duration: SlotDuration) -> (Slot, Timestamp) {
	let timestamp = Timestamp::from_system_time();
	(Slot::from_timestamp_and_slot_duration(*timestamp, slot_duration), timestamp)
}
