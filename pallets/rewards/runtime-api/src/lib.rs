//! The runtime API of `pallet-escrow-rewards`.

#![cfg_attr(not(feature = "std"), no_std)]

use codec::Codec;
use pallet_escrow_rewards::{LockId, Week, WeekInfo};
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
	}
}
