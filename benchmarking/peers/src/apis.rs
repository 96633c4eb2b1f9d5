//! What the benchmarker asks of the runtime.

use crate::*;
use alloc::{string::String, vec::Vec};
use frame_benchmarking::{BenchmarkBatch, BenchmarkConfig, BenchmarkList};
use frame_support::traits::{StorageInfo, StorageInfoTrait, WhitelistedStorageKeys};
use sp_runtime::{traits::Block as BlockT, ExtrinsicInclusionMode};

/// The APIs below with their versions, for [`VERSION`].
pub const VERSIONS: sp_version::ApisVec = RUNTIME_API_VERSIONS;

type Pairs = pairs::Pallet<Runtime>;
type Executive = frame_executive::Executive<
	Runtime,
	Block,
	frame_system::ChainContext<Runtime>,
	Runtime,
	AllPalletsWithSystem,
>;

frame_benchmarking::define_benchmarks!([pairs, Pairs]);

sp_api::impl_runtime_apis! {
	impl sp_api::Core<Block> for Runtime {
		fn version() -> sp_version::RuntimeVersion {
			VERSION
		}

		fn initialize_block(header: &<Block as BlockT>::Header) -> ExtrinsicInclusionMode {
			Executive::initialize_block(header)
		}

		fn execute_block(block: <Block as BlockT>::LazyBlock) {
			Executive::execute_block(block)
		}
	}

	impl frame_benchmarking::Benchmark<Block> for Runtime {
		fn benchmark_metadata(extra: bool) -> (Vec<BenchmarkList>, Vec<StorageInfo>) {
			let mut list = Vec::new();
			list_benchmarks!(list, extra);
			(list, AllPalletsWithSystem::storage_info())
		}

		fn dispatch_benchmark(config: BenchmarkConfig) -> Result<Vec<BenchmarkBatch>, String> {
			let free_keys = AllPalletsWithSystem::whitelisted_storage_keys();
			let (params, mut batches) = ((&config, &free_keys), Vec::new());
			add_benchmarks!(params, batches);
			Ok(batches)
		}
	}
}
