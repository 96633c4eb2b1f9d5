//! What a node runs whoever makes its blocks: database, transaction pool, network and RPC.

use crate::types::{Backend, Client, ImportQueue, Network, Pool, SelectChain};
use jsonrpsee::Methods;
use sc_consensus_grandpa::GrandpaPruningFilter;
use sc_network::{
	config::{FullNetworkConfiguration, NetworkBackendType},
	service::traits::NetworkService,
	NetworkBackend, NotificationMetrics,
};
use sc_network_sync::SyncingService;
use sc_service::{Configuration, Error, KeystoreContainer, TaskManager, WarpSyncConfig};
use sc_telemetry::{Telemetry, TelemetryHandle, TelemetryWorker};
use std::sync::Arc;
use vote_escrow_runtime::{opaque::Block, Hash};

/// How many telemetry messages may wait to be sent.
const TELEMETRY_BUFFER: usize = 16;

/// An open database and the services that need nothing else.
pub struct Base {
	pub client: Arc<Client>,
	pub backend: Arc<Backend>,
	pub pool: Arc<Pool>,
	pub keystore: KeystoreContainer,
	pub tasks: TaskManager,
	telemetry: Option<Telemetry>,
}

/// The network's settings, open to further protocols until [`Base::go_online`] takes them.
pub struct NetworkPlan {
	pub config: FullNetworkConfiguration<Block, Hash, Network>,
	pub metrics: NotificationMetrics,
	pub warp_sync: Option<WarpSyncConfig<Block>>,
}

/// Handles on the running network.
pub struct Online {
	pub network: Arc<dyn NetworkService>,
	pub sync: Arc<SyncingService<Block>>,
}

impl NetworkPlan {
	pub fn new(config: &Configuration) -> Result<Self, Error> {
		if !matches!(config.network.network_backend, NetworkBackendType::Litep2p) {
			return Err("This node has only the litep2p network backend".into());
		}
		let registry = config.prometheus_registry();
		Ok(Self {
			config: FullNetworkConfiguration::new(&config.network, registry.cloned()),
			metrics: <Network as NetworkBackend<Block, Hash>>::register_notification_metrics(
				registry,
			),
			warp_sync: None,
		})
	}
}

impl Base {
	/// Opens the database, creating it from the chain specification if there is none.
	pub fn open(config: &Configuration) -> Result<Self, Error> {
		let (worker, telemetry) = match &config.telemetry_endpoints {
			Some(endpoints) if !endpoints.is_empty() => {
				let worker = TelemetryWorker::new(TELEMETRY_BUFFER)?;
				let telemetry = worker.handle().new_telemetry(endpoints.clone());
				(Some(worker), Some(telemetry))
			}
			_ => (None, None),
		};
		let (client, backend, keystore, tasks) = sc_service::new_full_parts(
			config,
			telemetry.as_ref().map(Telemetry::handle),
			sc_service::new_wasm_executor(&config.executor),
			// Warp sync proofs are made from the blocks that carry justifications.
			vec![Arc::new(GrandpaPruningFilter)],
		)?;
		if let Some(worker) = worker {
			tasks.spawn_handle().spawn("telemetry", None, worker.run());
		}

		let client: Arc<Client> = Arc::new(client);
		let pool = sc_transaction_pool::Builder::new(
			tasks.spawn_essential_handle(),
			client.clone(),
			config.role.is_authority().into(),
		)
		.with_options(config.transaction_pool.clone())
		.with_prometheus(config.prometheus_registry())
		.build();
		Ok(Self { client, backend, pool: Arc::new(pool), keystore, tasks, telemetry })
	}

	pub fn telemetry(&self) -> Option<TelemetryHandle> {
		self.telemetry.as_ref().map(Telemetry::handle)
	}

	pub fn select_chain(&self) -> SelectChain {
		SelectChain::new(self.backend.clone())
	}

	/// What fills new blocks from the pool.
	pub fn proposer(
		&self,
		config: &Configuration,
	) -> sc_basic_authorship::ProposerFactory<Pool, Client> {
		sc_basic_authorship::ProposerFactory::new(
			self.tasks.spawn_handle(),
			self.client.clone(),
			self.pool.clone(),
			config.prometheus_registry(),
			self.telemetry(),
		)
	}

	/// Starts the network, and the RPC server with `extra_rpc` among its methods.
	pub fn go_online(
		&mut self,
		config: Configuration,
		plan: NetworkPlan,
		import_queue: ImportQueue,
		extra_rpc: Methods,
	) -> Result<Online, Error> {
		let (network, system_rpc_tx, tx_handler_controller, sync, _bitswap) =
			sc_service::build_network(sc_service::BuildNetworkParams {
				config: &config,
				net_config: plan.config,
				metrics: plan.metrics,
				warp_sync_config: plan.warp_sync,
				client: self.client.clone(),
				transaction_pool: self.pool.clone(),
				import_queue,
				spawn_handle: self.tasks.spawn_handle(),
				spawn_essential_handle: self.tasks.spawn_essential_handle(),
				block_announce_validator_builder: None,
				block_relay: None,
				gap_sync_body_policy: None,
			})?;

		let (client, pool) = (self.client.clone(), self.pool.clone());
		sc_service::spawn_tasks(sc_service::SpawnTasksParams {
			config,
			client: self.client.clone(),
			backend: self.backend.clone(),
			transaction_pool: self.pool.clone(),
			keystore: self.keystore.keystore(),
			task_manager: &mut self.tasks,
			telemetry: self.telemetry.as_mut(),
			network: network.clone(),
			sync_service: sync.clone(),
			system_rpc_tx,
			tx_handler_controller,
			tracing_execute_block: None,
			rpc_builder: Box::new(move |_| {
				crate::rpc::module(client.clone(), pool.clone(), extra_rpc.clone())
					.map_err(|error| Error::Application(error.into()))
			}),
		})?;
		Ok(Online { network, sync })
	}
}
