//! What the macro names. It is no part of the interface.

use crate::{DescribeToken, Funds, TokenInfo};
use frame_support::traits::{
	fungible::Inspect,
	tokens::{Fortitude::Polite, Preservation::Preserve},
};

pub use alloc::vec::Vec;
pub use frame_system::pallet_prelude::BlockNumberFor;
pub use pallet_escrow_farms as farms;
pub use pallet_escrow_farms_runtime_api as farms_api;
pub use pallet_escrow_gauges::{GaugeId, GaugeInfo, Standing, WeightError};
pub use pallet_escrow_gauges_runtime_api as gauges_api;
pub use pallet_escrow_incentives::{self as incentives, CampaignId, CampaignInfo};
pub use pallet_escrow_incentives_runtime_api as incentives_api;
pub use pallet_escrow_rewards::{self as rewards, ClaimPermission, WeekInfo, YieldModel};
pub use pallet_escrow_rewards_runtime_api as rewards_api;
pub use pallet_escrow_voting::VoteInfo;
pub use pallet_escrow_voting_runtime_api as voting_api;
pub use pallet_vote_escrow::{
	CurveId, CurveInfo, Expansion, LockId, LockInfo, LockPoint, Moment, Plan, Power, Preview,
	QueryError, Rehearsal, Week,
};
pub use pallet_vote_escrow_runtime_api as escrow_api;
pub use sp_api::impl_runtime_apis;
pub use sp_runtime::{DispatchError, FixedU128, Perbill};

pub type AccountIdOf<T> = <T as frame_system::Config>::AccountId;

pub trait HasPolls {
	type Index;
}

impl<T: pallet_escrow_voting::Config> HasPolls for pallet_escrow_voting::Pallet<T> {
	type Index = pallet_escrow_voting::PollIndexOf<T>;
}

pub trait HasAssets {
	type AssetId;
	type Balance;
}

impl<T: incentives::Config> HasAssets for incentives::Pallet<T> {
	type AssetId = T::AssetId;
	type Balance = T::Balance;
}

impl<T: farms::Config> HasAssets for farms::Pallet<T> {
	type AssetId = T::AssetId;
	type Balance = T::Balance;
}

/// A pallet with a `Currency`.
pub trait HasToken {
	type Runtime: frame_system::Config;
	type Balance: Into<u128>;
	type Currency: Inspect<AccountIdOf<Self::Runtime>, Balance = Self::Balance>;
}

impl<T: pallet_vote_escrow::Config> HasToken for pallet_vote_escrow::Pallet<T> {
	type Runtime = T;
	type Balance = T::Balance;
	type Currency = T::Currency;
}

impl<T: pallet_escrow_rewards::Config<I>, I: 'static> HasToken
	for pallet_escrow_rewards::Pallet<T, I>
{
	type Runtime = T;
	type Balance = T::Balance;
	type Currency = T::Currency;
}

impl<T: pallet_escrow_gauges::Config> HasToken for pallet_escrow_gauges::Pallet<T> {
	type Runtime = T;
	type Balance = T::Balance;
	type Currency = T::Currency;
}

pub fn token<P: HasToken<Currency: DescribeToken<P::Runtime>>>() -> TokenInfo {
	TokenInfo {
		asset: P::Currency::asset(),
		minimum_balance: P::Currency::minimum_balance().into(),
	}
}

pub fn funds<P: HasToken>(who: &AccountIdOf<P::Runtime>) -> Funds {
	Funds {
		free: P::Currency::balance(who).into(),
		spendable: P::Currency::reducible_balance(who, Preserve, Polite).into(),
		total: P::Currency::total_balance(who).into(),
	}
}
