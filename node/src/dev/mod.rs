//! The development chain: one node that seals and finalises its own blocks, on a clock that can
//! jump.

mod clock;
mod finality;
mod rpc;
mod sealer;

use crate::{
	service::{Base, NetworkPlan},
	types::{Client, ImportQueue},
};
use clock::Clock;
use finality::Finality;
use futures::channel::mpsc;
use rpc::{Dev, DevApiServer};
use sc_consensus_manual_seal::{
	consensus::aura::AuraConsensusDataProvider,
	rpc::{ManualSeal, ManualSealApiServer},
	ManualSealParams,
};
use sc_network::config::NonReservedPeerMode;
use sc_service::{Configuration, Error, TaskManager};
use sealer::Sealer;
use sp_blockchain::HeaderBackend;
use sp_timestamp::Timestamp;
use std::sync::Arc;
use vote_escrow_runtime::{opaque::Block, Hash};

/// An import queue that asks for no seal, since development blocks carry none.
pub fn import_queue(base: &Base, config: &Configuration) -> ImportQueue {
	sc_consensus_manual_seal::import_queue(
		Box::new(base.client.clone()),
		&base.tasks.spawn_essential_handle(),
		config.prometheus_registry(),
	)
}

/// Starts the development chain, from the time of its best block if that is ahead of the wall
/// clock.
pub fn start(mut config: Configuration) -> Result<TaskManager, Error> {
	// The import queue would take any peer's word for a block.
	config.network.default_peers_set.non_reserved_mode = NonReservedPeerMode::Deny;

	let mut base = Base::open(&config)?;
	let client = base.client.clone();
	let slot_duration = sc_consensus_aura::slot_duration(&*client)?;
	let best = slot_of(&client, client.info().best_hash)?;
	let clock = Arc::new(Clock::resume(slot_duration.as_duration(), best, wall_clock()));

	let (commands, commands_stream) = mpsc::channel(0);
	let (finality, finalising) = Finality::new(client.clone(), commands.clone());
	let sealer = Sealer::new(commands.clone(), finality);
	let mut methods = Dev::new(client.clone(), clock.clone(), sealer.clone()).into_rpc();
	methods
		.merge(ManualSeal::new(commands).into_rpc())
		.map_err(|error| Error::Application(error.into()))?;

	let engine = sc_consensus_manual_seal::run_manual_seal(ManualSealParams {
		block_import: client.clone(),
		client: client.clone(),
		env: base.proposer(&config),
		pool: base.pool.clone(),
		select_chain: base.select_chain(),
		commands_stream,
		// The runtime is the one real networks run, so each block has to name its Aura slot.
		consensus_data_provider: Some(Box::new(
			AuraConsensusDataProvider::<Block>::new_with_slot_duration(slot_duration),
		)),
		create_inherent_data_providers: move |parent, ()| {
			let time = slot_of(&client, parent).map(|slot| clock.next_block(slot, wall_clock()));
			async move { Ok(sp_timestamp::InherentDataProvider::new(Timestamp::new(time?))) }
		},
	});

	let (plan, queue) = (NetworkPlan::new(&config)?, import_queue(&base, &config));
	base.go_online(config, plan, queue, methods.into())?;

	let essential = base.tasks.spawn_essential_handle();
	essential.spawn_blocking("dev-engine", Some("block-authoring"), engine);
	essential.spawn("dev-finality", Some("block-authoring"), finalising);
	essential.spawn(
		"dev-sealer",
		Some("block-authoring"),
		sealer.run(base.pool.clone(), slot_duration.as_duration()),
	);
	Ok(base.tasks)
}

/// The Aura slot of a block; 0 for genesis.
fn slot_of(client: &Client, block: Hash) -> sp_blockchain::Result<u64> {
	use sp_consensus_aura::sr25519::AuthoritySignature;

	sc_consensus_aura::find_pre_digest::<Block, AuthoritySignature>(&client.expect_header(block)?)
		.map(u64::from)
		.map_err(|error| sp_blockchain::Error::Application(error.into()))
}

/// Unix milliseconds.
fn wall_clock() -> u64 {
	Timestamp::current().as_millis()
}
