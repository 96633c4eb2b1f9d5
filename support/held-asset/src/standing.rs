//! What an asset's issuer and its freezer let an account do.

use crate::{Config, HeldAssets};
use pallet_assets::{Account, AccountStatus, Asset, AssetStatus, FrozenBalance};
use sp_runtime::{DispatchResult, TokenError};

impl<T: Config<I>, I: 'static> HeldAssets<T, I> {
	fn ensure_live(asset: &T::AssetId) -> DispatchResult {
		match Asset::<T, I>::get(asset).map(|details| details.status) {
			Some(AssetStatus::Live) => Ok(()),
			Some(AssetStatus::Frozen) => Err(TokenError::Frozen.into()),
			Some(AssetStatus::Destroying) | None => Err(TokenError::UnknownAsset.into()),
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
		Self::ensure_live(asset)?;
		match Self::status(asset, who) {
			Some(AccountStatus::Frozen | AccountStatus::Blocked) => Err(TokenError::Frozen.into()),
			_ => Ok(()),
		}
	}

	/// The least that the freezer makes `who` keep, free or on hold.
	pub(crate) fn frozen(asset: &T::AssetId, who: &T::AccountId) -> T::Balance {
		T::Freezer::frozen_balance(asset.clone(), who).unwrap_or_default()
	}
}
