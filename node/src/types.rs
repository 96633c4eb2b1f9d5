//! The SDK's generic parts, as this node uses them.

use vote_escrow_runtime::{opaque::Block, RuntimeApi};

type Executor = sc_executor::WasmExecutor<sp_io::SubstrateHostFunctions>;
pub type Client = sc_service::TFullClient<Block, RuntimeApi, Executor>;
pub type Backend = sc_service::TFullBackend<Block>;
pub type Pool = sc_transaction_pool::TransactionPoolHandle<Block, Client>;
pub type SelectChain = sc_consensus::LongestChain<Backend, Block>;
pub type ImportQueue = sc_consensus::DefaultImportQueue<Block>;
pub type Network = sc_network::Litep2pNetworkBackend;
