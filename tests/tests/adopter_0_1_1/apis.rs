//! The five runtime APIs, with the methods that 0.1.1 had.

use crate::runtime::*;
use pallet_escrow_gauges::{GaugeId, GaugeInfo, WeightError};
use pallet_escrow_incentives::{CampaignId, CampaignInfo};
use pallet_escrow_rewards::{ClaimPermission, WeekInfo, YieldModel};
use pallet_escrow_voting::VoteInfo;
use pallet_referenda::ReferendumIndex;
use pallet_vote_escrow::{
	CurveId, CurveInfo, Expansion, LockId, LockInfo, LockPoint, Moment, Plan, Power, Preview,
	QueryError, Week,
};
use sp_runtime::{
	traits::Block as BlockT, DispatchError, ExtrinsicInclusionMode, FixedU128, Perbill,
};

type BlockNumber = u64;

sp_api::impl_runtime_apis! {
	impl sp_api::Core<Block> for Runtime {
		fn version() -> sp_version::RuntimeVersion {
			sp_version::RuntimeVersion { apis: RUNTIME_API_VERSIONS, ..Default::default() }
		}

		fn initialize_block(header: &<Block as BlockT>::Header) -> ExtrinsicInclusionMode {
			System::initialize(&header.number, &header.parent_hash, &header.digest);
			ExtrinsicInclusionMode::AllExtrinsics
		}

		// The tests dispatch calls themselves.
		fn execute_block(_: <Block as BlockT>::LazyBlock) {}
	}

	#[api_version(2)]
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
	}

	#[api_version(2)]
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
	}

	#[api_version(2)]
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
	}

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
	}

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
	}
}
