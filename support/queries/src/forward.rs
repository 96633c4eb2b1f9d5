//! Each query, forwarded to the pallet's function of the same name.

/// The SDK's `impl_runtime_apis!`, with the newest version of each named pallet's runtime API.
///
/// Name the pallets as your runtime does, in this order, and leave out any companion that you lack.
/// Your own `impl` blocks follow. `Runtime` and `Block` must be in scope, and the name `ve` free.
///
/// ```ignore
/// vote_escrow_queries::impl_runtime_apis! {
///     escrow: VoteEscrow,
///     rewards: Rewards,
///     gauges: Gauges,
///     voting: EscrowVoting,
///     incentives: Incentives,
///     farms: Farms;
///
///     impl sp_api::Core<Block> for Runtime { /* ... */ }
/// }
/// ```
#[macro_export]
macro_rules! impl_runtime_apis {
	(
		escrow: $escrow:ident
		$(, rewards: $rewards:ident)?
		$(, gauges: $gauges:ident)?
		$(, voting: $voting:ident)?
		$(, incentives: $incentives:ident)?
		$(, farms: $farms:ident)?;
		$($own:tt)*
	) => {
		/// The types of the vote-escrow queries in this runtime.
		mod ve {
			use super::Runtime;
			pub use $crate::__private::*;

			pub type AccountId = AccountIdOf<Runtime>;
			pub type BlockNumber = BlockNumberFor<Runtime>;
			pub type Locked = <super::$escrow as HasToken>::Balance;
			$(pub type Reward = <super::$rewards as HasToken>::Balance;)?
			$(pub type Emission = <super::$gauges as HasToken>::Balance;)?
			$(pub type Poll = <super::$voting as HasPolls>::Index;)?
			$(
				pub type Asset = <super::$incentives as HasAssets>::AssetId;
				pub type Incentive = <super::$incentives as HasAssets>::Balance;
			)?
			$(
				pub type StakedAsset = <super::$farms as HasAssets>::AssetId;
				pub type Staked = <super::$farms as HasAssets>::Balance;
			)?
		}

		$crate::__private::impl_runtime_apis! {
			$($own)*

			impl $crate::UpkeepApi<Block> for Runtime {
				fn is_caught_up() -> bool {
					$escrow::is_caught_up()
						$(&& $rewards::is_caught_up())?
						$(&& $gauges::is_caught_up())?
				}
			}

			impl $crate::TokensApi<Block, ve::AccountId> for Runtime {
				fn token(role: $crate::Role) -> Option<$crate::TokenInfo> {
					match role {
						$crate::Role::Locked => Some(ve::token::<$escrow>()),
						$($crate::Role::Rewards => Some(ve::token::<$rewards>()),)?
						$($crate::Role::Emissions => Some(ve::token::<$gauges>()),)?
						_ => None,
					}
				}

				fn funds(role: $crate::Role, who: ve::AccountId) -> Option<$crate::Funds> {
					match role {
						$crate::Role::Locked => Some(ve::funds::<$escrow>(&who)),
						$($crate::Role::Rewards => Some(ve::funds::<$rewards>(&who)),)?
						$($crate::Role::Emissions => Some(ve::funds::<$gauges>(&who)),)?
						_ => None,
					}
				}
			}

			#[api_version(3)]
			impl ve::escrow_api::VoteEscrowApi<Block, ve::AccountId, ve::Locked, ve::BlockNumber>
				for Runtime
			{
				fn lock(lock: ve::LockId) -> Option<ve::LockInfo<ve::AccountId, ve::Locked>> {
					$escrow::lock(lock)
				}

				fn locks_of(
					owner: ve::AccountId,
					after: Option<ve::LockId>,
					limit: u32,
				) -> ve::Vec<ve::LockInfo<ve::AccountId, ve::Locked>> {
					$escrow::locks_of(owner, after, limit)
				}

				fn power(lock: ve::LockId) -> ve::Locked {
					$escrow::power(lock)
				}

				fn total_power() -> ve::Locked {
					$escrow::total_power()
				}

				fn account_power(owner: ve::AccountId) -> ve::Locked {
					$escrow::account_power(owner)
				}

				fn total_locked() -> ve::Locked {
					$escrow::total_locked()
				}

				fn total_curve() -> ve::Expansion {
					$escrow::total_curve()
				}

				fn scheduled_change(week: ve::Week) -> ve::Expansion {
					$escrow::scheduled_change(week)
				}

				fn power_at(lock: ve::LockId, t: ve::Moment) -> Result<ve::Locked, ve::QueryError> {
					$escrow::power_at(lock, t)
				}

				fn total_power_at(t: ve::Moment) -> Result<ve::Locked, ve::QueryError> {
					$escrow::total_power_at(t)
				}

				fn power_at_block(
					lock: ve::LockId,
					n: ve::BlockNumber,
				) -> Result<ve::Locked, ve::QueryError> {
					$escrow::power_at_block(lock, n)
				}

				fn total_power_at_block(n: ve::BlockNumber) -> Result<ve::Locked, ve::QueryError> {
					$escrow::total_power_at_block(n)
				}

				fn preview(
					amount: ve::Locked,
					plan: ve::Plan,
				) -> Result<ve::Preview<ve::Locked>, ve::DispatchError> {
					$escrow::preview(amount, plan)
				}

				fn curves(after: Option<ve::CurveId>, limit: u32) -> ve::Vec<ve::CurveInfo> {
					$escrow::curves(after, limit)
				}

				fn is_paused() -> bool {
					$escrow::is_paused()
				}

				fn points(
					lock: ve::LockId,
					after: Option<ve::Moment>,
					limit: u32,
				) -> Result<ve::Vec<ve::LockPoint<ve::Locked>>, ve::QueryError> {
					$escrow::points(lock, after, limit)
				}

				fn weekly_totals(first: ve::Week, count: u32) -> ve::Vec<(ve::Week, ve::Locked)> {
					$escrow::weekly_totals(first, count)
				}

				fn early_exit() -> Option<ve::Perbill> {
					$escrow::early_exit()
				}

				fn exit_fee(lock: ve::LockId) -> Result<ve::Locked, ve::DispatchError> {
					$escrow::exit_fee(lock)
				}

				fn rehearse(
					who: ve::AccountId,
					call: ve::Vec<u8>,
					credit: ve::Locked,
				) -> Result<ve::Rehearsal<ve::Locked>, ve::DispatchError> {
					$escrow::rehearse(who, call, credit)
				}
			}

			$(
			#[api_version(3)]
			impl ve::rewards_api::RewardsApi<Block, ve::AccountId, ve::Reward> for Runtime {
				fn claimable(lock: ve::LockId) -> ve::Reward {
					$rewards::claimable(lock)
				}

				fn week(week: ve::Week) -> ve::WeekInfo<ve::Reward> {
					$rewards::week(week)
				}

				fn apy() -> ve::FixedU128 {
					$rewards::apy()
				}

				fn pot_account() -> ve::AccountId {
					$rewards::pot_account()
				}

				fn reserve_account() -> ve::AccountId {
					$rewards::reserve_account()
				}

				fn weeks(
					first: ve::Week,
					count: u32,
				) -> ve::Vec<(ve::Week, ve::WeekInfo<ve::Reward>)> {
					$rewards::weeks(first, count)
				}

				fn unclaimed(
					locks: ve::Vec<ve::LockId>,
				) -> ve::Vec<ve::rewards::Unclaimed<ve::Reward>> {
					$rewards::unclaimed(locks)
				}

				fn yield_model() -> Option<ve::YieldModel> {
					$rewards::yield_model()
				}

				fn recipient(owner: ve::AccountId) -> Option<ve::AccountId> {
					$rewards::recipient(owner)
				}

				fn claim_permission(owner: ve::AccountId) -> ve::ClaimPermission {
					$rewards::claim_permission(owner)
				}

				fn earnings(
					lock: ve::LockId,
					first: ve::Week,
					count: u32,
				) -> ve::Vec<ve::rewards::Earning<ve::Reward>> {
					$rewards::earnings(lock, first, count)
				}

				fn claims_needed(locks: ve::Vec<ve::LockId>) -> ve::Vec<(ve::LockId, u32)> {
					$rewards::claims_needed(locks)
				}
			}
			)?

			$(
			#[api_version(3)]
			impl ve::gauges_api::GaugesApi<Block, ve::AccountId, ve::Emission> for Runtime {
				fn gauges() -> ve::Vec<ve::GaugeInfo<ve::AccountId>> {
					$gauges::gauges()
				}

				fn votes(lock: ve::LockId) -> ve::Vec<(ve::GaugeId, ve::Perbill)> {
					$gauges::votes(lock)
				}

				fn weight(
					gauge: ve::GaugeId,
					week: ve::Week,
				) -> Result<ve::Power, ve::WeightError> {
					$gauges::weight(gauge, week)
				}

				fn payable(gauge: ve::GaugeId) -> ve::Emission {
					$gauges::payable(gauge)
				}

				fn weights(
					gauge: ve::GaugeId,
					first: ve::Week,
					count: u32,
				) -> Result<ve::Vec<(ve::Week, ve::Power)>, ve::WeightError> {
					$gauges::weights(gauge, first, count)
				}

				fn budgets(first: ve::Week, count: u32) -> ve::Vec<(ve::Week, ve::Emission)> {
					$gauges::budgets(first, count)
				}

				fn emission() -> ve::Emission {
					$gauges::emission()
				}

				fn votes_of(
					locks: ve::Vec<ve::LockId>,
				) -> ve::Vec<(ve::LockId, ve::Vec<(ve::GaugeId, ve::Perbill)>)> {
					$gauges::votes_of(locks)
				}

				fn standings(
					after: Option<ve::GaugeId>,
					limit: u32,
				) -> ve::Vec<ve::Standing<ve::Emission>> {
					$gauges::standings(after, limit)
				}
			}
			)?

			$(
			#[api_version(2)]
			impl ve::voting_api::VotingApi<Block, ve::AccountId, ve::Poll> for Runtime {
				fn delegate_of(lock: ve::LockId) -> Option<ve::AccountId> {
					$voting::delegate_of(lock)
				}

				fn delegate_at(
					lock: ve::LockId,
					t: ve::Moment,
				) -> Result<Option<ve::AccountId>, ve::QueryError> {
					$voting::delegate_at(lock, t)
				}

				fn delegated_power_at(
					account: ve::AccountId,
					t: ve::Moment,
				) -> Result<ve::Power, ve::QueryError> {
					$voting::delegated_power_at(account, t)
				}

				fn delegators(
					account: ve::AccountId,
					after: Option<ve::LockId>,
					limit: u32,
				) -> ve::Vec<ve::LockId> {
					$voting::delegators(account, after, limit)
				}

				fn vote_of(
					poll: ve::Poll,
					lock: ve::LockId,
				) -> Option<ve::VoteInfo<ve::AccountId>> {
					$voting::vote_of(poll, lock)
				}

				fn votes_of(
					poll: ve::Poll,
					locks: ve::Vec<ve::LockId>,
				) -> ve::Vec<(ve::LockId, ve::VoteInfo<ve::AccountId>)> {
					$voting::votes_of(poll, locks)
				}

				fn delegate_vote_of(
					poll: ve::Poll,
					account: ve::AccountId,
				) -> Option<ve::VoteInfo<ve::AccountId>> {
					$voting::delegate_vote_of(poll, account)
				}

				fn max_snapshot_age() -> ve::Moment {
					$voting::max_snapshot_age()
				}

				fn is_stale(poll: ve::Poll) -> bool {
					$voting::is_stale(poll)
				}

				fn support_floor() -> ve::Power {
					$voting::support_floor()
				}

				fn delegates(
					after: Option<ve::AccountId>,
					limit: u32,
				) -> ve::Vec<(ve::AccountId, ve::Power)> {
					$voting::delegates(after, limit)
				}

				fn delegates_of(
					locks: ve::Vec<ve::LockId>,
				) -> ve::Vec<(ve::LockId, ve::AccountId)> {
					$voting::delegates_of(locks)
				}
			}
			)?

			$(
			#[api_version(2)]
			impl ve::incentives_api::IncentivesApi<Block, ve::AccountId, ve::Asset, ve::Incentive>
				for Runtime
			{
				fn campaign(
					campaign: ve::CampaignId,
				) -> Option<ve::CampaignInfo<ve::AccountId, ve::Asset, ve::Incentive>> {
					$incentives::campaign(campaign)
				}

				fn campaigns(
					gauge: ve::GaugeId,
					after: Option<ve::CampaignId>,
					limit: u32,
				) -> ve::Vec<ve::CampaignInfo<ve::AccountId, ve::Asset, ve::Incentive>> {
					$incentives::campaigns(gauge, after, limit)
				}

				fn claimable(campaign: ve::CampaignId, lock: ve::LockId) -> ve::Incentive {
					$incentives::claimable(campaign, lock)
				}

				fn unclaimed(
					campaign: ve::CampaignId,
					locks: ve::Vec<ve::LockId>,
				) -> ve::Vec<ve::incentives::Unclaimed<ve::Incentive>> {
					$incentives::unclaimed(campaign, locks)
				}

				fn all_campaigns(
					after: Option<ve::CampaignId>,
					limit: u32,
				) -> ve::Vec<ve::CampaignInfo<ve::AccountId, ve::Asset, ve::Incentive>> {
					$incentives::all_campaigns(after, limit)
				}

				fn earnings(
					campaign: ve::CampaignId,
					lock: ve::LockId,
				) -> ve::Vec<ve::incentives::Earning<ve::Incentive>> {
					$incentives::earnings(campaign, lock)
				}

				fn claims_needed(
					campaign: ve::CampaignId,
					locks: ve::Vec<ve::LockId>,
				) -> ve::Vec<(ve::LockId, u32)> {
					$incentives::claims_needed(campaign, locks)
				}
			}
			)?

			$(
			impl ve::farms_api::FarmsApi<Block, ve::AccountId, ve::StakedAsset, ve::Staked>
				for Runtime
			{
				fn farms(
					after: Option<ve::GaugeId>,
					limit: u32,
				) -> ve::Vec<ve::farms::FarmInfo<ve::StakedAsset, ve::Staked>> {
					$farms::farms(after, limit)
				}

				fn position(
					gauge: ve::GaugeId,
					who: ve::AccountId,
				) -> Option<ve::farms::PositionInfo<ve::Staked>> {
					$farms::position(gauge, who)
				}

				fn positions(who: ve::AccountId) -> ve::Vec<ve::farms::PositionInfo<ve::Staked>> {
					$farms::positions(who)
				}

				fn claimable(
					gauge: ve::GaugeId,
					who: ve::AccountId,
				) -> ve::farms::Claimable<ve::Staked> {
					$farms::claimable(gauge, who)
				}

				fn boost(gauge: ve::GaugeId, who: ve::AccountId) -> Option<ve::farms::Boost> {
					$farms::boost(gauge, who)
				}

				fn named_locks(who: ve::AccountId) -> ve::farms::NamedLocks {
					$farms::named_locks(who)
				}
			}
			)?
		}
	};
}
