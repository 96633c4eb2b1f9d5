//! The runtime APIs that the template and the parachain both have.

/// `impl_runtime_apis!`, which a runtime can use only once, with the APIs below after those given.
/// It needs the runtime's root in scope.
#[macro_export]
macro_rules! impl_with_common_apis {
	($($own:tt)*) => {
		use alloc::vec::Vec;
		use frame_support::{genesis_builder_helper, weights::Weight};
		use pallet_transaction_payment::{FeeDetails, RuntimeDispatchInfo};
		use sp_consensus_aura::{sr25519::AuthorityId as AuraId, SlotDuration};
		use sp_core::{crypto::KeyTypeId, OpaqueMetadata};
		use sp_genesis_builder::PresetId;
		use sp_inherents::{CheckInherentsResult, InherentData};
		use sp_runtime::{
			traits::Block as BlockT,
			transaction_validity::{TransactionSource, TransactionValidity},
			ApplyExtrinsicResult, ExtrinsicInclusionMode,
		};

		vote_escrow_queries::impl_runtime_apis! {
			escrow: VoteEscrow,
			rewards: Rewards,
			gauges: Gauges,
			voting: EscrowVoting,
			incentives: Incentives,
			farms: Farms;

			$($own)*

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

			impl sp_api::Metadata<Block> for Runtime {
				fn metadata() -> OpaqueMetadata {
					OpaqueMetadata::new(Runtime::metadata().into())
				}

				fn metadata_versions() -> Vec<u32> {
					Runtime::metadata_versions()
				}

				fn metadata_at_version(version: u32) -> Option<OpaqueMetadata> {
					Runtime::metadata_at_version(version)
				}
			}

			impl sp_block_builder::BlockBuilder<Block> for Runtime {
				fn inherent_extrinsics(data: InherentData) -> Vec<<Block as BlockT>::Extrinsic> {
					data.create_extrinsics()
				}

				fn check_inherents(
					block: <Block as BlockT>::LazyBlock,
					data: InherentData,
				) -> CheckInherentsResult {
					data.check_extrinsics(&block)
				}

				fn apply_extrinsic(extrinsic: <Block as BlockT>::Extrinsic) -> ApplyExtrinsicResult {
					Executive::apply_extrinsic(extrinsic)
				}

				fn finalize_block() -> <Block as BlockT>::Header {
					Executive::finalize_block()
				}
			}

			impl sp_transaction_pool::runtime_api::TaggedTransactionQueue<Block> for Runtime {
				fn validate_transaction(
					source: TransactionSource,
					transaction: <Block as BlockT>::Extrinsic,
					at: <Block as BlockT>::Hash,
				) -> TransactionValidity {
					Executive::validate_transaction(source, transaction, at)
				}
			}

			impl sp_genesis_builder::GenesisBuilder<Block> for Runtime {
				fn preset_names() -> Vec<PresetId> {
					presets::names()
				}

				fn get_preset(name: &Option<PresetId>) -> Option<Vec<u8>> {
					genesis_builder_helper::get_preset::<RuntimeGenesisConfig>(name, presets::get)
				}

				fn build_state(json: Vec<u8>) -> sp_genesis_builder::Result {
					genesis_builder_helper::build_state::<RuntimeGenesisConfig>(json)
				}
			}

			impl sp_session::SessionKeys<Block> for Runtime {
				fn generate_session_keys(
					owner: Vec<u8>,
					seed: Option<Vec<u8>>,
				) -> sp_session::OpaqueGeneratedSessionKeys {
					SessionKeys::generate(&owner, seed).into()
				}

				fn decode_session_keys(keys: Vec<u8>) -> Option<Vec<(Vec<u8>, KeyTypeId)>> {
					SessionKeys::decode_into_raw_public_keys(&keys)
				}
			}

			impl sp_consensus_aura::AuraApi<Block, AuraId> for Runtime {
				fn authorities() -> Vec<AuraId> {
					pallet_aura::Authorities::<Runtime>::get().into_inner()
				}

				fn slot_duration() -> SlotDuration {
					SlotDuration::from_millis(Aura::slot_duration())
				}
			}

			impl frame_system_rpc_runtime_api::AccountNonceApi<Block, AccountId, Nonce> for Runtime {
				fn account_nonce(account: AccountId) -> Nonce {
					System::account_nonce(account)
				}
			}

			impl pallet_transaction_payment_rpc_runtime_api::TransactionPaymentApi<Block, Balance> for Runtime {
				fn query_info(
					extrinsic: <Block as BlockT>::Extrinsic,
					length: u32,
				) -> RuntimeDispatchInfo<Balance> {
					TransactionPayment::query_info(extrinsic, length)
				}

				fn query_fee_details(
					extrinsic: <Block as BlockT>::Extrinsic,
					length: u32,
				) -> FeeDetails<Balance> {
					TransactionPayment::query_fee_details(extrinsic, length)
				}

				fn query_length_to_fee(length: u32) -> Balance {
					TransactionPayment::length_to_fee(length)
				}

				fn query_weight_to_fee(weight: Weight) -> Balance {
					TransactionPayment::weight_to_fee(weight)
				}
			}

			#[cfg(feature = "runtime-benchmarks")]
			impl frame_benchmarking::Benchmark<Block> for Runtime {
				fn benchmark_metadata(
					extra: bool,
				) -> (Vec<frame_benchmarking::BenchmarkList>, Vec<frame_support::traits::StorageInfo>) {
					benchmarks::metadata(extra)
				}

				fn dispatch_benchmark(
					config: frame_benchmarking::BenchmarkConfig,
				) -> Result<Vec<frame_benchmarking::BenchmarkBatch>, alloc::string::String> {
					benchmarks::dispatch(config)
				}
			}

			// Never part of a chain's runtime. These signatures have no error to return: the try-runtime
			// tool learns of a failed check from the panic.
			#[cfg(feature = "try-runtime")]
			impl frame_try_runtime::TryRuntime<Block> for Runtime {
				fn on_runtime_upgrade(checks: frame_try_runtime::UpgradeCheckSelect) -> (Weight, Weight) {
					let used = Executive::try_runtime_upgrade(checks).expect("the upgrade failed a check");
					(used, system::MAX_BLOCK_WEIGHT)
				}

				fn execute_block(
					block: <Block as BlockT>::LazyBlock,
					check_state_root: bool,
					check_signatures: bool,
					pallets: frame_try_runtime::TryStateSelect,
				) -> Weight {
					Executive::try_execute_block(block, check_state_root, check_signatures, pallets)
						.expect("the block failed a check")
				}
			}
		}
	};
}
