//! Each pallet's runtime API with the methods that 0.1.2 had, for a runtime that shuns the macro.

use super::*;
use pallet_escrow_farms as farms;
use pallet_escrow_gauges::{GaugeId, GaugeInfo, Standing, WeightError};
use pallet_escrow_incentives::{self as incentives, CampaignId, CampaignInfo};
use pallet_escrow_rewards::{self as rewards, ClaimPermission, WeekInfo, YieldModel};
use pallet_escrow_voting::VoteInfo;
use pallet_vote_escrow::{
	CurveId, CurveInfo, Expansion, LockId, LockInfo, LockPoint, Moment, Plan, Power, Preview,
	QueryError, Rehearsal, Week,
};
use sp_runtime::{DispatchError, FixedU128, Perbill};

pub struct WrittenOut;

macro_rules! forward {
	($(
		$(#[$($version:tt)*])? [$($api:tt)*] => $pallet:ident {
			$(fn $name:ident($($arg:ident: $type:ty),*) -> $out:ty;)*
		}
	)*) => {
		with_core! {
			sp_api::impl_runtime_apis, WrittenOut, []
			$($(#[$($version)*])? impl $($api)* for WrittenOut {
				$(fn $name($($arg: $type),*) -> $out {
					$pallet::$name($($arg),*)
				})*
			})*
		}
	};
}

forward! {
	#[api_version(3)]
	[pallet_vote_escrow_runtime_api::VoteEscrowApi<Block, AccountId, Balance, u64>] => VoteEscrow {
		fn lock(lock: LockId) -> Option<LockInfo<AccountId, Balance>>;
		fn locks_of(owner: AccountId, after: Option<LockId>, limit: u32)
			-> Vec<LockInfo<AccountId, Balance>>;
		fn power(lock: LockId) -> Balance;
		fn total_power() -> Balance;
		fn account_power(owner: AccountId) -> Balance;
		fn total_locked() -> Balance;
		fn total_curve() -> Expansion;
		fn scheduled_change(week: Week) -> Expansion;
		fn power_at(lock: LockId, t: Moment) -> Result<Balance, QueryError>;
		fn total_power_at(t: Moment) -> Result<Balance, QueryError>;
		fn power_at_block(lock: LockId, n: u64) -> Result<Balance, QueryError>;
		fn total_power_at_block(n: u64) -> Result<Balance, QueryError>;
		fn preview(amount: Balance, plan: Plan) -> Result<Preview<Balance>, DispatchError>;
		fn curves(after: Option<CurveId>, limit: u32) -> Vec<CurveInfo>;
		fn is_paused() -> bool;
		fn points(lock: LockId, after: Option<Moment>, limit: u32)
			-> Result<Vec<LockPoint<Balance>>, QueryError>;
		fn weekly_totals(first: Week, count: u32) -> Vec<(Week, Balance)>;
		fn early_exit() -> Option<Perbill>;
		fn exit_fee(lock: LockId) -> Result<Balance, DispatchError>;
		fn rehearse(who: AccountId, call: Vec<u8>, credit: Balance)
			-> Result<Rehearsal<Balance>, DispatchError>;
	}

	#[api_version(3)]
	[pallet_escrow_rewards_runtime_api::RewardsApi<Block, AccountId, Balance>] => Rewards {
		fn claimable(lock: LockId) -> Balance;
		fn week(week: Week) -> WeekInfo<Balance>;
		fn apy() -> FixedU128;
		fn pot_account() -> AccountId;
		fn reserve_account() -> AccountId;
		fn weeks(first: Week, count: u32) -> Vec<(Week, WeekInfo<Balance>)>;
		fn unclaimed(locks: Vec<LockId>) -> Vec<rewards::Unclaimed<Balance>>;
		fn yield_model() -> Option<YieldModel>;
		fn recipient(owner: AccountId) -> Option<AccountId>;
		fn claim_permission(owner: AccountId) -> ClaimPermission;
		fn earnings(lock: LockId, first: Week, count: u32) -> Vec<rewards::Earning<Balance>>;
		fn claims_needed(locks: Vec<LockId>) -> Vec<(LockId, u32)>;
	}

	#[api_version(3)]
	[pallet_escrow_gauges_runtime_api::GaugesApi<Block, AccountId, Balance>] => Gauges {
		fn gauges() -> Vec<GaugeInfo<AccountId>>;
		fn votes(lock: LockId) -> Vec<(GaugeId, Perbill)>;
		fn weight(gauge: GaugeId, week: Week) -> Result<Power, WeightError>;
		fn payable(gauge: GaugeId) -> Balance;
		fn weights(gauge: GaugeId, first: Week, count: u32)
			-> Result<Vec<(Week, Power)>, WeightError>;
		fn budgets(first: Week, count: u32) -> Vec<(Week, Balance)>;
		fn emission() -> Balance;
		fn votes_of(locks: Vec<LockId>) -> Vec<(LockId, Vec<(GaugeId, Perbill)>)>;
		fn standings(after: Option<GaugeId>, limit: u32) -> Vec<Standing<Balance>>;
	}

	#[api_version(2)]
	[pallet_escrow_voting_runtime_api::VotingApi<Block, AccountId, u32>] => EscrowVoting {
		fn delegate_of(lock: LockId) -> Option<AccountId>;
		fn delegate_at(lock: LockId, t: Moment) -> Result<Option<AccountId>, QueryError>;
		fn delegated_power_at(account: AccountId, t: Moment) -> Result<Power, QueryError>;
		fn delegators(account: AccountId, after: Option<LockId>, limit: u32) -> Vec<LockId>;
		fn vote_of(poll: u32, lock: LockId) -> Option<VoteInfo<AccountId>>;
		fn votes_of(poll: u32, locks: Vec<LockId>) -> Vec<(LockId, VoteInfo<AccountId>)>;
		fn delegate_vote_of(poll: u32, account: AccountId) -> Option<VoteInfo<AccountId>>;
		fn max_snapshot_age() -> Moment;
		fn is_stale(poll: u32) -> bool;
		fn support_floor() -> Power;
		fn delegates(after: Option<AccountId>, limit: u32) -> Vec<(AccountId, Power)>;
		fn delegates_of(locks: Vec<LockId>) -> Vec<(LockId, AccountId)>;
	}

	#[api_version(2)]
	[pallet_escrow_incentives_runtime_api::IncentivesApi<Block, AccountId, Asset, Balance>] => Incentives {
		fn campaign(campaign: CampaignId) -> Option<CampaignInfo<AccountId, Asset, Balance>>;
		fn campaigns(gauge: GaugeId, after: Option<CampaignId>, limit: u32)
			-> Vec<CampaignInfo<AccountId, Asset, Balance>>;
		fn claimable(campaign: CampaignId, lock: LockId) -> Balance;
		fn unclaimed(campaign: CampaignId, locks: Vec<LockId>)
			-> Vec<incentives::Unclaimed<Balance>>;
		fn all_campaigns(after: Option<CampaignId>, limit: u32)
			-> Vec<CampaignInfo<AccountId, Asset, Balance>>;
		fn earnings(campaign: CampaignId, lock: LockId) -> Vec<incentives::Earning<Balance>>;
		fn claims_needed(campaign: CampaignId, locks: Vec<LockId>) -> Vec<(LockId, u32)>;
	}

	[pallet_escrow_farms_runtime_api::FarmsApi<Block, AccountId, Asset, Balance>] => Farms {
		fn farms(after: Option<GaugeId>, limit: u32) -> Vec<farms::FarmInfo<Asset, Balance>>;
		fn position(gauge: GaugeId, who: AccountId) -> Option<farms::PositionInfo<Balance>>;
		fn positions(who: AccountId) -> Vec<farms::PositionInfo<Balance>>;
		fn claimable(gauge: GaugeId, who: AccountId) -> farms::Claimable<Balance>;
		fn boost(gauge: GaugeId, who: AccountId) -> Option<farms::Boost>;
		fn named_locks(who: AccountId) -> farms::NamedLocks;
	}
}
