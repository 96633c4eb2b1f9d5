//! What an asset's issuer and its freezer let an account do.

use crate::{Config, HeldAssets};
use pallet_assets::{Account, AccountStatus, Asset, AssetStatus, FrozenBalance};
use sp_runtime::{
	traits::{Saturating, Zero},
	DispatchResult, TokenError,
};

impl<T: Config<I>, I: 'static> HeldAssets<T, I> {
	/// The minimum balance of an asset whose tokens can move.
	fn ensure_live(asset: &T::AssetId) -> Result<T::Balance, TokenError> {
		let details = Asset::<T, I>::get(asset).ok_or(TokenError::UnknownAsset)?;
		match details.status {
			AssetStatus::Live => Ok(details.min_balance),
			AssetStatus::Frozen => Err(TokenError::Frozen),
			AssetStatus::Destroying => Err(TokenError::UnknownAsset),
		}
	}

	fn status(asset: &T::AssetId, who: &T::AccountId) -> Option<AccountStatus> {
		Account::<T, I>::get(asset, who).map(|account| account.status)
	}

	pub(crate) fn has_account(asset: &T::AssetId, who: &T::AccountId) -> bool {
		Account::<T, I>::contains_key(asset, who)
	}

	/// A frozen account may still receive.
	pub(crate) fn ensure_may_receive(asset: &T::AssetId, who: &T::AccountId) -> DispatchResult {
		Self::ensure_live(asset)?;
		match Self::status(asset, who) {
			Some(AccountStatus::Blocked) => Err(TokenError::Blocked.into()),
			_ => Ok(()),
		}
	}

	pub(crate) fn ensure_may_send(asset: &T::AssetId, who: &T::AccountId) -> DispatchResult {
		Ok(Self::above_minimum(asset, who).map(drop)?)
	}

	/// What an account that may send has free, beyond the minimum balance.
	pub(crate) fn above_minimum(
		asset: &T::AssetId,
		who: &T::AccountId,
	) -> Result<T::Balance, TokenError> {
		let minimum = Self::ensure_live(asset)?;
		match Account::<T, I>::get(asset, who) {
			Some(account) if account.status != AccountStatus::Liquid => Err(TokenError::Frozen),
			Some(account) => Ok(account.balance.saturating_sub(minimum)),
			None => Ok(Zero::zero()),
		}
	}

	/// The least that the freezer makes `who` keep, free or on hold.
	pub(crate) fn frozen(asset: &T::AssetId, who: &T::AccountId) -> T::Balance {
		T::Freezer::frozen_balance(asset.clone(), who).unwrap_or_default()
	}
}
