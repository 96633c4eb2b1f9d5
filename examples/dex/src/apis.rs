//! What a node and its clients can ask.

use crate::*;
use alloc::vec;
use frame_support::{genesis_builder_helper as builder, weights::Weight};
use pallet_transaction_payment::{FeeDetails, RuntimeDispatchInfo};
use sp_consensus_aura::{sr25519::AuthorityId, SlotDuration};
use sp_core::{crypto::KeyTypeId, OpaqueMetadata, H256};
use sp_genesis_builder::{PresetId, DEV_RUNTIME_PRESET};
use sp_inherents::{CheckInherentsResult, InherentData};
use sp_runtime::transaction_validity::{TransactionSource, TransactionValidity};
use vote_escrow_queries::impl_runtime_apis;

type BlockNumber = u32;
type Nonce = u32;
type LazyBlock = <Block as sp_runtime::traits::Block>::LazyBlock;

pub const VERSIONS: sp_version::ApisVec = RUNTIME_API_VERSIONS;

#[cfg(feature = "runtime-benchmarks")]
frame_benchmarking::define_benchmarks!(
	[pallet_vote_escrow, VoteEscrow]
	[pallet_escrow_rewards, Rewards]
	[pallet_escrow_gauges, Gauges]
	[pallet_escrow_voting, EscrowVoting]
	[pallet_escrow_incentives, Incentives]
	[pallet_escrow_farms, Farms]
	[pallet_poll_keeper, PollKeeper]
	[pallet_referenda, Referenda]
	[pallet_scheduler, Scheduler]
	[vote_escrow_precompiles, EscrowPrecompiles]
);

// This adds the queries of contracts, and hands all to the `impl_runtime_apis!` that is in scope.
pallet_revive::impl_runtime_apis_plus_revive_traits! {
	Runtime, Revive, Executive, contracts::FromEthereum,

	escrow: VoteEscrow,
	rewards: Rewards,
	gauges: Gauges,
	voting: EscrowVoting,
	incentives: Incentives,
	farms: Farms;

	impl pallet_asset_conversion::AssetConversionApi<Block, Balance, Token> for Runtime {
		fn get_reserves(one: Token, other: Token) -> Option<(Balance, Balance)> {
			AssetConversion::get_reserves(one, other).ok()
		}

		fn quote_price_exact_tokens_for_tokens(
			sold: Token,
			bought: Token,
			amount: Balance,
			with_fee: bool,
		) -> Option<Balance> {
			AssetConversion::quote_price_exact_tokens_for_tokens(sold, bought, amount, with_fee)
		}

		fn quote_price_tokens_for_exact_tokens(
			sold: Token,
			bought: Token,
			amount: Balance,
			with_fee: bool,
		) -> Option<Balance> {
			AssetConversion::quote_price_tokens_for_exact_tokens(sold, bought, amount, with_fee)
		}
	}

	impl sp_api::Core<Block> for Runtime {
		fn version() -> sp_version::RuntimeVersion {
			VERSION
		}

		fn execute_block(block: LazyBlock) {
			Executive::execute_block(block)
		}

		fn initialize_block(header: &Header) -> sp_runtime::ExtrinsicInclusionMode {
			Executive::initialize_block(header)
		}
	}

	impl sp_api::Metadata<Block> for Runtime {
		fn metadata() -> OpaqueMetadata {
			OpaqueMetadata::new(Runtime::metadata().into())
		}

		fn metadata_at_version(version: u32) -> Option<OpaqueMetadata> {
			Runtime::metadata_at_version(version)
		}

		fn metadata_versions() -> Vec<u32> {
			Runtime::metadata_versions()
		}
	}

	impl sp_block_builder::BlockBuilder<Block> for Runtime {
		fn apply_extrinsic(extrinsic: Extrinsic) -> sp_runtime::ApplyExtrinsicResult {
			Executive::apply_extrinsic(extrinsic)
		}

		fn finalize_block() -> Header {
			Executive::finalize_block()
		}

		fn inherent_extrinsics(data: InherentData) -> Vec<Extrinsic> {
			data.create_extrinsics()
		}

		fn check_inherents(block: LazyBlock, data: InherentData) -> CheckInherentsResult {
			data.check_extrinsics(&block)
		}
	}

	impl sp_transaction_pool::runtime_api::TaggedTransactionQueue<Block> for Runtime {
		fn validate_transaction(
			source: TransactionSource,
			extrinsic: Extrinsic,
			parent: H256,
		) -> TransactionValidity {
			Executive::validate_transaction(source, extrinsic, parent)
		}
	}

	impl sp_genesis_builder::GenesisBuilder<Block> for Runtime {
		fn build_state(json: Vec<u8>) -> sp_genesis_builder::Result {
			builder::build_state::<RuntimeGenesisConfig>(json)
		}

		fn get_preset(id: &Option<PresetId>) -> Option<Vec<u8>> {
			builder::get_preset::<RuntimeGenesisConfig>(id, |id| {
				(id == DEV_RUNTIME_PRESET).then(development)
			})
		}

		fn preset_names() -> Vec<PresetId> {
			Vec::from([DEV_RUNTIME_PRESET.into()])
		}
	}

	impl sp_session::SessionKeys<Block> for Runtime {
		fn generate_session_keys(
			owner: Vec<u8>,
			seed: Option<Vec<u8>>,
		) -> sp_session::OpaqueGeneratedSessionKeys {
			SessionKeys::generate(&owner, seed).into()
		}

		fn decode_session_keys(encoded: Vec<u8>) -> Option<Vec<(Vec<u8>, KeyTypeId)>> {
			SessionKeys::decode_into_raw_public_keys(&encoded)
		}
	}

	impl sp_consensus_aura::AuraApi<Block, AuthorityId> for Runtime {
		fn slot_duration() -> SlotDuration {
			SlotDuration::from_millis(Aura::slot_duration())
		}

		fn authorities() -> Vec<AuthorityId> {
			pallet_aura::Authorities::<Runtime>::get().into()
		}
	}

	impl frame_system_rpc_runtime_api::AccountNonceApi<Block, AccountId, u32> for Runtime {
		fn account_nonce(who: AccountId) -> u32 {
			System::account_nonce(who)
		}
	}

	impl pallet_transaction_payment_rpc_runtime_api::TransactionPaymentApi<Block, Balance> for Runtime {
		fn query_info(extrinsic: Extrinsic, bytes: u32) -> RuntimeDispatchInfo<Balance> {
			TransactionPayment::query_info(extrinsic, bytes)
		}

		fn query_fee_details(extrinsic: Extrinsic, bytes: u32) -> FeeDetails<Balance> {
			TransactionPayment::query_fee_details(extrinsic, bytes)
		}

		fn query_weight_to_fee(weight: Weight) -> Balance {
			TransactionPayment::weight_to_fee(weight)
		}

		fn query_length_to_fee(bytes: u32) -> Balance {
			TransactionPayment::length_to_fee(bytes)
		}
	}

	#[cfg(feature = "runtime-benchmarks")]
	impl frame_benchmarking::Benchmark<Block> for Runtime {
		fn benchmark_metadata(
			extra: bool,
		) -> (Vec<frame_benchmarking::BenchmarkList>, Vec<frame_support::traits::StorageInfo>) {
			use frame_benchmarking::BenchmarkList;
			use frame_support::traits::StorageInfoTrait;
			let mut list = Vec::<BenchmarkList>::new();
			list_benchmarks!(list, extra);
			(list, AllPalletsWithSystem::storage_info())
		}

		fn dispatch_benchmark(
			config: frame_benchmarking::BenchmarkConfig,
		) -> Result<Vec<frame_benchmarking::BenchmarkBatch>, alloc::string::String> {
			use frame_benchmarking::BenchmarkBatch;
			use frame_support::traits::WhitelistedStorageKeys;
			let whitelist = AllPalletsWithSystem::whitelisted_storage_keys();
			let (params, mut batches) = ((&config, &whitelist), Vec::<BenchmarkBatch>::new());
			add_benchmarks!(params, batches);
			Ok(batches)
		}
	}
}
