//! The runtime API of `pallet-escrow-rewards`.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

use alloc::vec::Vec;
use codec::Codec;
use pallet_escrow_rewards::{
	ClaimPermission, Earning, LockId, Unclaimed, Week, WeekInfo, YieldModel,
};
use sp_runtime::FixedU128;

sp_api::decl_runtime_apis! {
	/// The weekly rewards of one instance.
	pub trait RewardsApi<AccountId, Balance>
	where
		AccountId: Codec,
		Balance: Codec,
	{
		/// What claiming all of a lock's weeks would pay now.
		fn claimable(lock: LockId) -> Balance;

		/// The figures of the week that holds `week`, in Unix seconds.
		fn week(week: Week) -> WeekInfo<Balance>;

		/// The target APY in percent at the present total power; 0 with no yield model.
		fn apy() -> FixedU128;

		/// The pot's account. Whatever arrives in it is income.
		fn pot_account() -> AccountId;

		/// The account that pays the yield, and gets back what nobody earned.
		fn reserve_account() -> AccountId;

		/// The figures of `count` weeks, 1,000 at most, from the one that holds `first`.
		#[api_version(2)]
		fn weeks(first: Week, count: u32) -> Vec<(Week, WeekInfo<Balance>)>;

		/// What each of up to 1,000 locks has yet to claim. Unknown locks are left out.
		#[api_version(2)]
		fn unclaimed(locks: Vec<LockId>) -> Vec<Unclaimed<Balance>>;

		/// The target yield, if there is one.
		#[api_version(2)]
		fn yield_model() -> Option<YieldModel>;

		/// Where an owner's rewards go, if not to themselves.
		#[api_version(2)]
		fn recipient(owner: AccountId) -> Option<AccountId>;

		/// What others may do with an owner's rewards.
		#[api_version(2)]
		fn claim_permission(owner: AccountId) -> ClaimPermission;

		/// A lock's part of each of `count` weeks, 1,000 at most, from the one that holds `first`.
		/// Weeks that have not ended, that have aged out, or in which the lock did not exist are
		/// left out.
		#[api_version(3)]
		fn earnings(lock: LockId, first: Week, count: u32) -> Vec<Earning<Balance>>;

		/// How many claims of 52 weeks take all that each of up to 1,000 locks can claim now, if they
		/// are made in that order. Locks that need none are left out.
		#[api_version(3)]
		fn claims_needed(locks: Vec<LockId>) -> Vec<(LockId, u32)>;
	}
}
