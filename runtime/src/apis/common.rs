//! The runtime APIs that the template and the parachain both have.

pub(super) use crate::*;
pub use alloc::vec::Vec;
pub use frame_support::{genesis_builder_helper, weights::Weight};
pub use pallet_escrow_gauges::{GaugeId, GaugeInfo, Standing, WeightError};
pub use pallet_escrow_incentives::{CampaignId, CampaignInfo};
pub use pallet_escrow_rewards::{ClaimPermission, WeekInfo, YieldModel};
pub use pallet_escrow_voting::VoteInfo;
pub use pallet_referenda::ReferendumIndex;
pub use pallet_transaction_payment::{FeeDetails, RuntimeDispatchInfo};
pub use pallet_vote_escrow::{
	CurveId, CurveInfo, Expansion, LockId, LockInfo, LockPoint, Moment, Plan, Power, Preview,
	QueryError, Rehearsal, Week,
};
pub use sp_consensus_aura::{sr25519::AuthorityId as AuraId, SlotDuration};
pub use sp_core::{crypto::KeyTypeId, OpaqueMetadata};
pub use sp_genesis_builder::PresetId;
pub use sp_inherents::{CheckInherentsResult, InherentData};
pub use sp_runtime::{
	traits::Block as BlockT,
	transaction_validity::{TransactionSource, TransactionValidity},
	ApplyExtrinsicResult, DispatchError, ExtrinsicInclusionMode, FixedU128, Perbill,
};

/// `impl_runtime_apis!`, which a runtime can use only once, with the APIs below after those given.
/// It needs all of this module in scope.
macro_rules! impl_with_common_apis {
	($($own:tt)*) => {
		sp_api::impl_runtime_apis! {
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

			// Never part of a chain's runtime. These signatures have no error to return: the try-runtime
			// tool learns of a failed check from the panic.
			#[cfg(feature = "try-runtime")]
			impl frame_try_runtime::TryRuntime<Block> for Runtime {
				fn on_runtime_upgrade(checks: frame_try_runtime::UpgradeCheckSelect) -> (Weight, Weight) {
					let used = Executive::try_runtime_upgrade(checks).expect("the upgrade failed a check");
					(used, crate::system::MAX_BLOCK_WEIGHT)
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

			#[api_version(3)]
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

				fn curves(after: Option<CurveId>, limit: u32) -> Vec<CurveInfo> {
					VoteEscrow::curves(after, limit)
				}

				fn is_paused() -> bool {
					VoteEscrow::is_paused()
				}

				fn points(
					lock: LockId,
					after: Option<Moment>,
					limit: u32,
				) -> Result<Vec<LockPoint<Balance>>, QueryError> {
					VoteEscrow::points(lock, after, limit)
				}

				fn weekly_totals(first: Week, count: u32) -> Vec<(Week, Balance)> {
					VoteEscrow::weekly_totals(first, count)
				}

				fn early_exit() -> Option<Perbill> {
					VoteEscrow::early_exit()
				}

				fn exit_fee(lock: LockId) -> Result<Balance, DispatchError> {
					VoteEscrow::exit_fee(lock)
				}

				fn rehearse(
					who: AccountId,
					call: Vec<u8>,
					credit: Balance,
				) -> Result<Rehearsal<Balance>, DispatchError> {
					VoteEscrow::rehearse(who, call, credit)
				}
			}

			#[api_version(3)]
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

				fn weeks(first: Week, count: u32) -> Vec<(Week, WeekInfo<Balance>)> {
					Rewards::weeks(first, count)
				}

				fn unclaimed(locks: Vec<LockId>) -> Vec<pallet_escrow_rewards::Unclaimed<Balance>> {
					Rewards::unclaimed(locks)
				}

				fn yield_model() -> Option<YieldModel> {
					Rewards::yield_model()
				}

				fn recipient(owner: AccountId) -> Option<AccountId> {
					Rewards::recipient(owner)
				}

				fn claim_permission(owner: AccountId) -> ClaimPermission {
					Rewards::claim_permission(owner)
				}

				fn earnings(
					lock: LockId,
					first: Week,
					count: u32,
				) -> Vec<pallet_escrow_rewards::Earning<Balance>> {
					Rewards::earnings(lock, first, count)
				}

				fn claims_needed(locks: Vec<LockId>) -> Vec<(LockId, u32)> {
					Rewards::claims_needed(locks)
				}
			}

			#[api_version(3)]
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

				fn weights(
					gauge: GaugeId,
					first: Week,
					count: u32,
				) -> Result<Vec<(Week, Power)>, WeightError> {
					Gauges::weights(gauge, first, count)
				}

				fn budgets(first: Week, count: u32) -> Vec<(Week, Balance)> {
					Gauges::budgets(first, count)
				}

				fn emission() -> Balance {
					Gauges::emission()
				}

				fn votes_of(locks: Vec<LockId>) -> Vec<(LockId, Vec<(GaugeId, Perbill)>)> {
					Gauges::votes_of(locks)
				}

				fn standings(after: Option<GaugeId>, limit: u32) -> Vec<Standing<Balance>> {
					Gauges::standings(after, limit)
				}
			}

			#[api_version(2)]
			impl pallet_escrow_voting_runtime_api::VotingApi<Block, AccountId, ReferendumIndex> for Runtime {
				fn delegate_of(lock: LockId) -> Option<AccountId> {
					EscrowVoting::delegate_of(lock)
				}

				fn delegate_at(lock: LockId, t: Moment) -> Result<Option<AccountId>, QueryError> {
					EscrowVoting::delegate_at(lock, t)
				}

				fn delegated_power_at(account: AccountId, t: Moment) -> Result<Power, QueryError> {
					EscrowVoting::delegated_power_at(account, t)
				}

				fn delegators(
					account: AccountId,
					after: Option<LockId>,
					limit: u32,
				) -> Vec<LockId> {
					EscrowVoting::delegators(account, after, limit)
				}

				fn vote_of(poll: ReferendumIndex, lock: LockId) -> Option<VoteInfo<AccountId>> {
					EscrowVoting::vote_of(poll, lock)
				}

				fn votes_of(
					poll: ReferendumIndex,
					locks: Vec<LockId>,
				) -> Vec<(LockId, VoteInfo<AccountId>)> {
					EscrowVoting::votes_of(poll, locks)
				}

				fn delegate_vote_of(
					poll: ReferendumIndex,
					account: AccountId,
				) -> Option<VoteInfo<AccountId>> {
					EscrowVoting::delegate_vote_of(poll, account)
				}

				fn max_snapshot_age() -> Moment {
					EscrowVoting::max_snapshot_age()
				}

				fn is_stale(poll: ReferendumIndex) -> bool {
					EscrowVoting::is_stale(poll)
				}

				fn support_floor() -> Power {
					EscrowVoting::support_floor()
				}

				fn delegates(after: Option<AccountId>, limit: u32) -> Vec<(AccountId, Power)> {
					EscrowVoting::delegates(after, limit)
				}

				fn delegates_of(locks: Vec<LockId>) -> Vec<(LockId, AccountId)> {
					EscrowVoting::delegates_of(locks)
				}
			}

			#[api_version(2)]
			impl pallet_escrow_incentives_runtime_api::IncentivesApi<Block, AccountId, Asset, Balance> for Runtime {
				fn campaign(
					campaign: CampaignId,
				) -> Option<CampaignInfo<AccountId, Asset, Balance>> {
					Incentives::campaign(campaign)
				}

				fn campaigns(
					gauge: GaugeId,
					after: Option<CampaignId>,
					limit: u32,
				) -> Vec<CampaignInfo<AccountId, Asset, Balance>> {
					Incentives::campaigns(gauge, after, limit)
				}

				fn claimable(campaign: CampaignId, lock: LockId) -> Balance {
					Incentives::claimable(campaign, lock)
				}

				fn unclaimed(
					campaign: CampaignId,
					locks: Vec<LockId>,
				) -> Vec<pallet_escrow_incentives::Unclaimed<Balance>> {
					Incentives::unclaimed(campaign, locks)
				}

				fn all_campaigns(
					after: Option<CampaignId>,
					limit: u32,
				) -> Vec<CampaignInfo<AccountId, Asset, Balance>> {
					Incentives::all_campaigns(after, limit)
				}

				fn earnings(
					campaign: CampaignId,
					lock: LockId,
				) -> Vec<pallet_escrow_incentives::Earning<Balance>> {
					Incentives::earnings(campaign, lock)
				}

				fn claims_needed(campaign: CampaignId, locks: Vec<LockId>) -> Vec<(LockId, u32)> {
					Incentives::claims_needed(campaign, locks)
				}
			}
		}
	};
}

pub(super) use impl_with_common_apis;
