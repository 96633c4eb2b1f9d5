//! Free balances and the supply.

use crate::{Assets, Config, HeldAssets};
use alloc::vec::Vec;
use frame_support::{
	ensure,
	storage::with_storage_layer,
	traits::{
		fungibles::{metadata, Balanced, Dust, Inspect, Mutate, Unbalanced},
		tokens::{
			DepositConsequence,
			Fortitude::{self, Polite},
			Precision::{self, BestEffort, Exact},
			Preservation::{self, Expendable},
			Provenance::{self, Extant},
			WithdrawConsequence,
		},
	},
};
use sp_runtime::{
	traits::{Bounded, CheckedSub, Saturating, Zero},
	ArithmeticError::{Overflow, Underflow},
	DispatchError, DispatchResult, TokenError,
};

impl<T: Config<I>, I: 'static> Inspect<T::AccountId> for HeldAssets<T, I> {
	type AssetId = T::AssetId;
	type Balance = T::Balance;

	fn asset_exists(asset: T::AssetId) -> bool {
		Assets::<T, I>::asset_exists(asset)
	}

	fn total_issuance(asset: T::AssetId) -> T::Balance {
		Assets::<T, I>::total_issuance(asset)
	}

	fn minimum_balance(asset: T::AssetId) -> T::Balance {
		Assets::<T, I>::minimum_balance(asset)
	}

	fn total_balance(asset: T::AssetId, who: &T::AccountId) -> T::Balance {
		Assets::<T, I>::total_balance(asset, who)
	}

	fn balance(asset: T::AssetId, who: &T::AccountId) -> T::Balance {
		Assets::<T, I>::balance(asset, who)
	}

	fn reducible_balance(
		asset: T::AssetId,
		who: &T::AccountId,
		preservation: Preservation,
		force: Fortitude,
	) -> T::Balance {
		<Assets<T, I> as Inspect<_>>::reducible_balance(asset, who, preservation, force)
	}

	fn can_deposit(
		asset: T::AssetId,
		who: &T::AccountId,
		amount: T::Balance,
		provenance: Provenance,
	) -> DepositConsequence {
		Assets::<T, I>::can_deposit(asset, who, amount, provenance)
	}

	fn can_withdraw(
		asset: T::AssetId,
		who: &T::AccountId,
		amount: T::Balance,
	) -> WithdrawConsequence<T::Balance> {
		Assets::<T, I>::can_withdraw(asset, who, amount)
	}
}

impl<T: Config<I>, I: 'static> HeldAssets<T, I> {
	/// `pallet-assets` checks every credit as if it were minted, and refuses one that the supply has
	/// no room for. These tokens are counted already, so it is shown a supply without them.
	fn credit(asset: &T::AssetId, who: &T::AccountId, amount: T::Balance) -> DispatchResult {
		let add =
			|| <Assets<T, I> as Unbalanced<_>>::increase_balance(asset.clone(), who, amount, Exact);
		let supply = Self::total_issuance(asset.clone());
		let most = T::Balance::max_value().saturating_sub(amount);
		if supply <= most {
			return add().map(drop);
		}
		Self::set_total_issuance(asset.clone(), most);
		let added = add();
		Self::set_total_issuance(asset.clone(), supply);
		added.map(drop)
	}
}

impl<T: Config<I>, I: 'static> Unbalanced<T::AccountId> for HeldAssets<T, I> {
	fn handle_dust(dust: Dust<T::AccountId, Self>) {
		drop(dust.into_credit());
	}

	fn write_balance(
		_: T::AssetId,
		_: &T::AccountId,
		_: T::Balance,
	) -> Result<Option<T::Balance>, DispatchError> {
		Err(TokenError::Unsupported.into())
	}

	fn set_total_issuance(asset: T::AssetId, amount: T::Balance) {
		Assets::<T, I>::set_total_issuance(asset, amount)
	}

	fn decrease_balance(
		asset: T::AssetId,
		who: &T::AccountId,
		wanted: T::Balance,
		precision: Precision,
		preservation: Preservation,
		force: Fortitude,
	) -> Result<T::Balance, DispatchError> {
		let amount = wanted.min(Self::reducible_balance(asset.clone(), who, preservation, force));
		if amount < wanted && precision == Exact {
			Self::ensure_may_send(&asset, who)?;
			return Err(TokenError::FundsUnavailable.into());
		}
		let taken = <Assets<T, I> as Unbalanced<_>>::decrease_balance(
			asset.clone(),
			who,
			amount,
			Exact,
			preservation,
			force,
		)?;
		// An account that falls below the minimum loses the rest too, and the supply is not told.
		let dust = taken.checked_sub(&amount).ok_or(Underflow)?;
		if !dust.is_zero() {
			Assets::<T, I>::done_withdraw(asset.clone(), who, dust);
			Self::handle_dust(Dust(asset, dust));
		}
		Ok(amount)
	}

	fn increase_balance(
		asset: T::AssetId,
		who: &T::AccountId,
		wanted: T::Balance,
		precision: Precision,
	) -> Result<T::Balance, DispatchError> {
		if wanted.is_zero() {
			return Ok(wanted);
		}
		Self::ensure_may_receive(&asset, who)?;
		let room = T::Balance::max_value().saturating_sub(Self::total_balance(asset.clone(), who));
		ensure!(wanted <= room || precision == BestEffort, Overflow);
		let amount = wanted.min(room);
		match Self::can_deposit(asset.clone(), who, amount, Extant) {
			DepositConsequence::BelowMinimum if precision == BestEffort => Ok(Zero::zero()),
			_ => Self::credit(&asset, who, amount).map(|()| amount),
		}
	}
}

impl<T: Config<I>, I: 'static> Mutate<T::AccountId> for HeldAssets<T, I> {
	/// Unlike the trait's own, this does not ignore a credit that fails.
	fn transfer(
		asset: T::AssetId,
		from: &T::AccountId,
		to: &T::AccountId,
		amount: T::Balance,
		preservation: Preservation,
	) -> Result<T::Balance, DispatchError> {
		let id = || asset.clone();
		Self::can_withdraw(id(), from, amount).into_result(preservation != Expendable)?;
		Self::can_deposit(id(), to, amount, Extant).into_result()?;
		if from != to {
			with_storage_layer(|| {
				Self::decrease_balance(id(), from, amount, Exact, preservation, Polite)?;
				Self::increase_balance(id(), to, amount, Exact)
			})?;
			Assets::<T, I>::done_transfer(asset, from, to, amount);
		}
		Ok(amount)
	}

	fn done_mint_into(asset: T::AssetId, who: &T::AccountId, amount: T::Balance) {
		Assets::<T, I>::done_mint_into(asset, who, amount)
	}

	fn done_burn_from(asset: T::AssetId, who: &T::AccountId, amount: T::Balance) {
		Assets::<T, I>::done_burn_from(asset, who, amount)
	}
}

/// Its imbalances are of the same types as those of `pallet-assets`, so either can settle them.
impl<T: Config<I>, I: 'static> Balanced<T::AccountId> for HeldAssets<T, I> {
	type OnDropCredit = <Assets<T, I> as Balanced<T::AccountId>>::OnDropCredit;
	type OnDropDebt = <Assets<T, I> as Balanced<T::AccountId>>::OnDropDebt;

	fn done_deposit(asset: T::AssetId, who: &T::AccountId, amount: T::Balance) {
		Assets::<T, I>::done_deposit(asset, who, amount)
	}

	fn done_withdraw(asset: T::AssetId, who: &T::AccountId, amount: T::Balance) {
		Assets::<T, I>::done_withdraw(asset, who, amount)
	}

	fn done_issue(asset: T::AssetId, amount: T::Balance) {
		Assets::<T, I>::done_issue(asset, amount)
	}

	fn done_rescind(asset: T::AssetId, amount: T::Balance) {
		Assets::<T, I>::done_rescind(asset, amount)
	}
}

impl<T: Config<I>, I: 'static> metadata::Inspect<T::AccountId> for HeldAssets<T, I> {
	fn name(asset: T::AssetId) -> Vec<u8> {
		<Assets<T, I> as metadata::Inspect<_>>::name(asset)
	}

	fn symbol(asset: T::AssetId) -> Vec<u8> {
		Assets::<T, I>::symbol(asset)
	}

	fn decimals(asset: T::AssetId) -> u8 {
		Assets::<T, I>::decimals(asset)
	}
}
