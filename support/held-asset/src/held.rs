//! Holds.

use crate::{Assets, Config, HeldAssets, Holder};
use frame_support::{
	ensure,
	storage::with_storage_layer,
	traits::{
		fungibles::{
			hold::DoneSlash, Balanced, BalancedHold, Credit, Dust, Inspect, InspectHold, Mutate,
			MutateHold, Unbalanced, UnbalancedHold,
		},
		tokens::{
			Fortitude::{self, Force, Polite},
			Precision::{self, BestEffort, Exact},
			Preservation::{self, Protect},
			Restriction,
		},
	},
};
use sp_runtime::{
	traits::{Saturating, Zero},
	DispatchError, DispatchResult, TokenError,
};

impl<T: Config<I>, I: 'static> InspectHold<T::AccountId> for HeldAssets<T, I> {
	type Reason = T::RuntimeHoldReason;

	fn total_balance_on_hold(asset: T::AssetId, who: &T::AccountId) -> T::Balance {
		Holder::<T, I>::total_balance_on_hold(asset, who)
	}

	fn balance_on_hold(asset: T::AssetId, reason: &Self::Reason, who: &T::AccountId) -> T::Balance {
		Holder::<T, I>::balance_on_hold(asset, reason, who)
	}

	fn reducible_total_balance_on_hold(
		asset: T::AssetId,
		who: &T::AccountId,
		force: Fortitude,
	) -> T::Balance {
		let held = Self::total_balance_on_hold(asset.clone(), who);
		match force {
			Force => held,
			Polite if Self::ensure_may_send(&asset, who).is_err() => Zero::zero(),
			Polite => {
				let frozen = Self::frozen(&asset, who);
				held.min(Self::total_balance(asset, who).saturating_sub(frozen))
			}
		}
	}

	fn hold_available(asset: T::AssetId, _: &Self::Reason, who: &T::AccountId) -> bool {
		Self::has_account(&asset, who)
	}

	fn ensure_can_hold(
		asset: T::AssetId,
		_: &Self::Reason,
		who: &T::AccountId,
		amount: T::Balance,
	) -> DispatchResult {
		ensure!(amount <= Self::above_minimum(&asset, who)?, TokenError::FundsUnavailable);
		// `pallet-assets` debits no account that has less than its freeze.
		let frozen = Self::frozen(&asset, who);
		ensure!(frozen.is_zero() || frozen <= Self::total_balance(asset, who), TokenError::Frozen);
		Ok(())
	}
}

impl<T: Config<I>, I: 'static> UnbalancedHold<T::AccountId> for HeldAssets<T, I> {
	fn set_balance_on_hold(
		asset: T::AssetId,
		reason: &Self::Reason,
		who: &T::AccountId,
		amount: T::Balance,
	) -> DispatchResult {
		ensure!(amount.is_zero() || Self::has_account(&asset, who), TokenError::CannotCreateHold);
		Holder::<T, I>::set_balance_on_hold(asset, reason, who, amount)
	}
}

impl<T: Config<I>, I: 'static> HeldAssets<T, I> {
	/// Puts tokens that have left `from` into a hold of `to`.
	fn arrive_on_hold(
		asset: T::AssetId,
		reason: &T::RuntimeHoldReason,
		[from, to]: [&T::AccountId; 2],
		amount: T::Balance,
	) -> Result<T::Balance, DispatchError> {
		Self::ensure_may_receive(&asset, to)?;
		Self::increase_balance_on_hold(asset.clone(), reason, to, amount, Exact)?;
		Assets::<T, I>::done_transfer(asset.clone(), from, to, amount);
		Holder::<T, I>::done_hold(asset, reason, to, amount);
		Ok(amount)
	}
}

impl<T: Config<I>, I: 'static> MutateHold<T::AccountId> for HeldAssets<T, I> {
	fn hold(
		asset: T::AssetId,
		reason: &Self::Reason,
		who: &T::AccountId,
		amount: T::Balance,
	) -> DispatchResult {
		Self::ensure_can_hold(asset.clone(), reason, who, amount)?;
		with_storage_layer(|| {
			// The hold comes first, so that it counts towards a freeze when the balance is debited.
			Self::increase_balance_on_hold(asset.clone(), reason, who, amount, Exact)?;
			// The minimum balance stays, so there is no dust to look for.
			let id = asset.clone();
			<Assets<T, I> as Unbalanced<_>>::decrease_balance(
				id, who, amount, Exact, Protect, Force,
			)
		})?;
		Holder::<T, I>::done_hold(asset, reason, who, amount);
		Ok(())
	}

	fn release(
		asset: T::AssetId,
		reason: &Self::Reason,
		who: &T::AccountId,
		amount: T::Balance,
		precision: Precision,
	) -> Result<T::Balance, DispatchError> {
		let released = with_storage_layer(|| {
			let amount =
				Self::decrease_balance_on_hold(asset.clone(), reason, who, amount, precision)?;
			Self::increase_balance(asset.clone(), who, amount, Exact)
		})?;
		Holder::<T, I>::done_release(asset, reason, who, released);
		Ok(released)
	}

	fn transfer_on_hold(
		asset: T::AssetId,
		reason: &Self::Reason,
		from: &T::AccountId,
		to: &T::AccountId,
		wanted: T::Balance,
		precision: Precision,
		mode: Restriction,
		force: Fortitude,
	) -> Result<T::Balance, DispatchError> {
		let id = || asset.clone();
		let amount = wanted.min(Self::reducible_total_balance_on_hold(id(), from, force));
		ensure!(amount == wanted || precision != Exact, TokenError::Frozen);
		with_storage_layer(|| {
			let amount = Self::decrease_balance_on_hold(id(), reason, from, amount, precision)?;
			Holder::<T, I>::done_release(id(), reason, from, amount);
			if mode == Restriction::OnHold {
				return Self::arrive_on_hold(id(), reason, [from, to], amount);
			}
			Self::increase_balance(id(), to, amount, Exact)?;
			Assets::<T, I>::done_transfer(id(), from, to, amount);
			Ok(amount)
		})
	}

	fn transfer_and_hold(
		asset: T::AssetId,
		reason: &Self::Reason,
		from: &T::AccountId,
		to: &T::AccountId,
		amount: T::Balance,
		precision: Precision,
		preservation: Preservation,
		force: Fortitude,
	) -> Result<T::Balance, DispatchError> {
		with_storage_layer(|| {
			let amount = Self::decrease_balance(
				asset.clone(),
				from,
				amount,
				precision,
				preservation,
				force,
			)?;
			Self::arrive_on_hold(asset, reason, [from, to], amount)
		})
	}

	fn done_burn_held(
		asset: T::AssetId,
		reason: &Self::Reason,
		who: &T::AccountId,
		amount: T::Balance,
	) {
		Holder::<T, I>::done_burn_held(asset, reason, who, amount)
	}
}

impl<T: Config<I>, I: 'static> BalancedHold<T::AccountId> for HeldAssets<T, I> {
	/// Neither pallet has an event for it, so it shows as a release and a debit.
	fn slash(
		asset: T::AssetId,
		reason: &Self::Reason,
		who: &T::AccountId,
		amount: T::Balance,
	) -> (Credit<T::AccountId, Self>, T::Balance) {
		let taken = Self::decrease_balance_on_hold(asset.clone(), reason, who, amount, BestEffort)
			.unwrap_or_default();
		if !taken.is_zero() {
			Holder::<T, I>::done_release(asset.clone(), reason, who, taken);
			Assets::<T, I>::done_withdraw(asset.clone(), who, taken);
		}
		// The one way to a credit for tokens that the supply counts already.
		(Dust::<_, Self>(asset, taken).into_credit(), amount.saturating_sub(taken))
	}
}

/// For any kind of id, since `UnionOf` asks for its own.
impl<T, I, Id, Reason, Who, Balance> DoneSlash<Id, Reason, Who, Balance> for HeldAssets<T, I> {}
