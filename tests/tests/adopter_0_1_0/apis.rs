//! The three runtime APIs, with the methods that 0.1.0 had.

use crate::runtime::*;
use pallet_escrow_gauges::{GaugeId, GaugeInfo, WeightError};
use pallet_escrow_rewards::WeekInfo;
use pallet_vote_escrow::{
	Expansion, LockId, LockInfo, Moment, Plan, Power, Preview, QueryError, Week,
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
