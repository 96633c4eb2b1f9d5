//! What the node and its clients can ask of the runtime.

// The SDK's macros generate public items without documentation.
#![allow(missing_docs)]

use crate::{
	presets, AccountId, Aura, Balance, Block, BlockNumber, Executive, Gauges, Grandpa, Nonce,
	Rewards, Runtime, RuntimeGenesisConfig, SessionKeys, System, TransactionPayment, VoteEscrow,
	VERSION,
};
use alloc::vec::Vec;
use frame_support::{genesis_builder_helper, weights::Weight};
use pallet_escrow_gauges::{GaugeId, GaugeInfo, WeightError};
use pallet_escrow_rewards::WeekInfo;
use pallet_transaction_payment::{FeeDetails, RuntimeDispatchInfo};
use pallet_vote_escrow::{
	Expansion, LockId, LockInfo, Moment, Plan, Power, Preview, QueryError, Week,
};
use sp_consensus_aura::{sr25519::AuthorityId as AuraId, SlotDuration};
use sp_consensus_grandpa::{
	AuthorityId as GrandpaId, AuthorityList, EquivocationProof, OpaqueKeyOwnershipProof, SetId,
};
use sp_core::{crypto::KeyTypeId, OpaqueMetadata};
use sp_genesis_builder::PresetId;
use sp_inherents::{CheckInherentsResult, InherentData};
use sp_runtime::{
	traits::{Block as BlockT, NumberFor},
	transaction_validity::{TransactionSource, TransactionValidity},
	ApplyExtrinsicResult, DispatchError, ExtrinsicInclusionMode, FixedU128, Perbill,
};

/// The APIs below with their versions, for [`VERSION`].
pub const VERSIONS: sp_version::ApisVec = RUNTIME_API_VERSIONS;

sp_api::decl_runtime_apis! {
	/// The state of the weekly work that the pallets do in their hooks.
	pub trait UpkeepApi {
		/// Whether the escrow, the rewards and the gauges have each dealt with every week boundary
		/// up to this block's time.
		fn is_caught_up() -> bool;
	}
}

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
			Runtime::inherents(&data)
		}

		fn check_inherents(
			block: <Block as BlockT>::LazyBlock,
			data: InherentData,
		) -> CheckInherentsResult {
			Runtime::check_inherents_of(&block, &data)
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

	impl sp_consensus_grandpa::GrandpaApi<Block> for Runtime {
		fn grandpa_authorities() -> AuthorityList {
			Grandpa::grandpa_authorities()
		}

		fn current_set_id() -> SetId {
			Grandpa::current_set_id()
		}

		// `None` from these two tells the node that this chain takes no equivocation reports.
		fn generate_key_ownership_proof(
			_set: SetId,
			_authority: GrandpaId,
		) -> Option<OpaqueKeyOwnershipProof> {
			None
		}

		fn submit_report_equivocation_unsigned_extrinsic(
			_equivocation: EquivocationProof<<Block as BlockT>::Hash, NumberFor<Block>>,
			_ownership: OpaqueKeyOwnershipProof,
		) -> Option<()> {
			None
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
			crate::benchmarks::metadata(extra)
		}

		fn dispatch_benchmark(
			config: frame_benchmarking::BenchmarkConfig,
		) -> Result<Vec<frame_benchmarking::BenchmarkBatch>, alloc::string::String> {
			crate::benchmarks::dispatch(config)
		}
	}

	// Never part of a chain's runtime. These signatures have no error to return: the try-runtime
	// tool learns of a failed check from the panic.
	#[cfg(feature = "try-runtime")]
	impl frame_try_runtime::TryRuntime<Block> for Runtime {
		fn on_runtime_upgrade(checks: frame_try_runtime::UpgradeCheckSelect) -> (Weight, Weight) {
			let used = Executive::try_runtime_upgrade(checks).expect("the upgrade failed a check");
			(used, crate::config::system::MAX_BLOCK_WEIGHT)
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

	impl self::UpkeepApi<Block> for Runtime {
		fn is_caught_up() -> bool {
			VoteEscrow::is_caught_up() && Rewards::is_caught_up() && Gauges::is_caught_up()
		}
	}

	impl pallet_vote_escrow_runtime_api::VoteEscrowApi<Block, AccountId, Balance, BlockNumber> for Runtime {
		fn lock(lock: LockId) -> Option<LockInfo<AccountId, Balance>> {
			VoteEscrow::lock(lock)
		}

		fn locks_of(
			owner: AccountId,
			after: Option<LockId>,
			limit: u32,
		) -> Vec<LockInfo<AccountId, Balance>> {
			VoteEscrow::locks_of(owner, after, limit)
		}

		fn power(lock: LockId) -> Balance {
			VoteEscrow::power(lock)
		}

		fn total_power() -> Balance {
			VoteEscrow::total_power()
		}

		fn account_power(owner: AccountId) -> Balance {
			VoteEscrow::account_power(owner)
		}

		fn total_locked() -> Balance {
			VoteEscrow::total_locked()
		}

		fn total_curve() -> Expansion {
			VoteEscrow::total_curve()
		}

		fn scheduled_change(week: Week) -> Expansion {
			VoteEscrow::scheduled_change(week)
		}

		fn power_at(lock: LockId, t: Moment) -> Result<Balance, QueryError> {
			VoteEscrow::power_at(lock, t)
		}

		fn total_power_at(t: Moment) -> Result<Balance, QueryError> {
			VoteEscrow::total_power_at(t)
		}

		fn power_at_block(lock: LockId, n: BlockNumber) -> Result<Balance, QueryError> {
			VoteEscrow::power_at_block(lock, n)
		}

		fn total_power_at_block(n: BlockNumber) -> Result<Balance, QueryError> {
			VoteEscrow::total_power_at_block(n)
		}

		fn preview(amount: Balance, plan: Plan) -> Result<Preview<Balance>, DispatchError> {
			VoteEscrow::preview(amount, plan)
		}
	}

	impl pallet_escrow_rewards_runtime_api::RewardsApi<Block, AccountId, Balance> for Runtime {
		fn claimable(lock: LockId) -> Balance {
			Rewards::claimable(lock)
		}

		fn week(week: Week) -> WeekInfo<Balance> {
			Rewards::week(week)
		}

		fn apy() -> FixedU128 {
			Rewards::apy()
		}

		fn pot_account() -> AccountId {
			Rewards::pot_account()
		}

		fn reserve_account() -> AccountId {
			Rewards::reserve_account()
		}
	}

	impl pallet_escrow_gauges_runtime_api::GaugesApi<Block, AccountId, Balance> for Runtime {
		fn gauges() -> Vec<GaugeInfo<AccountId>> {
			Gauges::gauges()
		}

		fn votes(lock: LockId) -> Vec<(GaugeId, Perbill)> {
			Gauges::votes(lock)
		}

		fn weight(gauge: GaugeId, week: Week) -> Result<Power, WeightError> {
			Gauges::weight(gauge, week)
		}

		fn payable(gauge: GaugeId) -> Balance {
			Gauges::payable(gauge)
		}
	}
}
