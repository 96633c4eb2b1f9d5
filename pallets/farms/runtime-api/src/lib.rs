//! The runtime API of `pallet-escrow-farms`.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

use alloc::vec::Vec;
use codec::Codec;
use pallet_escrow_farms::{Boost, Claimable, FarmInfo, GaugeId, NamedLocks, PositionInfo};

sp_api::decl_runtime_apis! {
	/// Farms, stakes and boosts. A farm's name, weight and pay are those of its gauge.
	pub trait FarmsApi<AccountId, AssetId, Balance>
	where
		AccountId: Codec,
		AssetId: Codec,
		Balance: Codec,
	{
		/// Up to `limit` farms, 1,000 at most, in order of id. For the next page, pass the last id as
		/// `after`.
		fn farms(after: Option<GaugeId>, limit: u32) -> Vec<FarmInfo<AssetId, Balance>>;

		/// An account's position in a farm.
		fn position(gauge: GaugeId, who: AccountId) -> Option<PositionInfo<Balance>>;

		/// All of an account's positions, in order of farm.
		fn positions(who: AccountId) -> Vec<PositionInfo<Balance>>;

		/// What claiming all weeks that have ended would pay now, and how many claims that takes.
		fn claimable(gauge: GaugeId, who: AccountId) -> Claimable<Balance>;

		/// A position's boost in the week that is running, and the power that a full boost needs.
		fn boost(gauge: GaugeId, who: AccountId) -> Option<Boost>;

		/// The locks that boost an account.
		fn named_locks(who: AccountId) -> NamedLocks;
	}
}
