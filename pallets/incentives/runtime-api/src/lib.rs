//! The runtime API of `pallet-escrow-incentives`.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

use alloc::vec::Vec;
use codec::Codec;
use pallet_escrow_incentives::{CampaignId, CampaignInfo, Earning, GaugeId, LockId, Unclaimed};

sp_api::decl_runtime_apis! {
	/// Campaigns, what they pay a vote, and what locks can claim from them.
	pub trait IncentivesApi<AccountId, AssetId, Balance>
	where
		AccountId: Codec,
		AssetId: Codec,
		Balance: Codec,
	{
		/// A campaign that has not been closed.
		fn campaign(campaign: CampaignId) -> Option<CampaignInfo<AccountId, AssetId, Balance>>;

		/// A gauge's campaigns in order of id, from the one after `after`: `limit` of them, and
		/// 1,000 at most.
		fn campaigns(
			gauge: GaugeId,
			after: Option<CampaignId>,
			limit: u32,
		) -> Vec<CampaignInfo<AccountId, AssetId, Balance>>;

		/// What a lock has earned in the weeks of a campaign that it can claim now.
		fn claimable(campaign: CampaignId, lock: LockId) -> Balance;

		/// The same for the first 1,000 of `locks`, with what a claim needs to know. Those that have
		/// earned nothing are left out.
		fn unclaimed(campaign: CampaignId, locks: Vec<LockId>) -> Vec<Unclaimed<Balance>>;

		/// The campaigns of all gauges in order of id, from the one after `after`: `limit` of them,
		/// and 1,000 at most.
		#[api_version(2)]
		fn all_campaigns(after: Option<CampaignId>, limit: u32) -> Vec<CampaignInfo<AccountId, AssetId, Balance>>;

		/// A lock's part of each week of a campaign that has ended and not lapsed, claimed or not.
		#[api_version(2)]
		fn earnings(campaign: CampaignId, lock: LockId) -> Vec<Earning<Balance>>;

		/// How many claims of 26 weeks take all that each of up to 1,000 locks has earned, if they
		/// are made in that order. Locks that have earned nothing are left out.
		#[api_version(2)]
		fn claims_needed(campaign: CampaignId, locks: Vec<LockId>) -> Vec<(LockId, u32)>;
	}
}
