//! Holding stakes, and moving the pot's tokens, with a named error for each refusal.

use crate::{Config, Error, Event, HoldReason::Staked, ManageGauges, Pallet, Returning};
use frame_support::{
	pallet_prelude::*,
	storage::with_storage_layer,
	traits::{
		fungible::{Balanced, Inspect, Mutate},
		fungibles::{InspectHold, MutateHold},
		tokens::{Balance, Fortitude::Polite, Precision::Exact, Preservation::Preserve},
		Consideration, Footprint, OnUnbalanced,
	},
};
use sp_runtime::{
	traits::{AccountIdConversion, Saturating},
	ArithmeticError::Overflow,
	TokenError,
};
use vote_escrow_pot::checked_transfer;

impl<T: Config> Pallet<T> {
	/// The account that the farms' gauges pay. Tokens sent to it in any other way are not paid out.
	pub fn pot_account() -> T::AccountId {
		T::PalletId::get().into_account_truncating()
	}
}

pub(crate) fn add<B: Balance>(sum: &mut B, amount: B) -> DispatchResult {
	*sum = sum.checked_add(&amount).ok_or(Overflow)?;
	Ok(())
}

fn named<T: Config>(error: DispatchError) -> DispatchError {
	match error {
		DispatchError::Token(TokenError::Frozen) => Error::<T>::TokensFrozen.into(),
		DispatchError::Token(TokenError::Blocked) => Error::<T>::AccountBlocked.into(),
		DispatchError::Token(TokenError::UnknownAsset) => Error::<T>::UnknownAsset.into(),
		DispatchError::Token(TokenError::BelowMinimum) => Error::<T>::PayoutBelowMinimum.into(),
		other => other,
	}
}

/// Takes the deposit for a record of type `Record` at its largest, and for `keys` keys.
pub(crate) fn deposit<T: Config, Record: MaxEncodedLen>(
	who: &T::AccountId,
	keys: usize,
) -> Result<T::Deposit, Error<T>> {
	let footprint = Footprint::from_parts(keys, Record::max_encoded_len());
	T::Deposit::new(who, footprint).map_err(|_| Error::CannotPayDeposit)
}

/// Root may have unreserved a deposit by mistake. Its owner then has it already, and that must not
/// keep their pay in.
pub(crate) fn refund<T: Config>(who: &T::AccountId, deposit: T::Deposit) {
	let _ = with_storage_layer(|| deposit.drop(who));
}

pub(crate) fn hold<T: Config>(
	asset: T::AssetId,
	who: &T::AccountId,
	amount: T::Balance,
) -> DispatchResult {
	T::Assets::hold(asset, &Staked.into(), who, amount).map_err(|error| match error {
		DispatchError::Token(TokenError::FundsUnavailable) => {
			Error::<T>::InsufficientBalance.into()
		}
		other => named::<T>(other),
	})
}

/// Releases `amount`, or all that is on hold if root has unreserved the rest.
pub(crate) fn release<T: Config>(
	asset: T::AssetId,
	who: &T::AccountId,
	amount: T::Balance,
) -> DispatchResult {
	let amount = amount.min(T::Assets::total_balance_on_hold(asset.clone(), who));
	let released = T::Assets::release(asset, &Staked.into(), who, amount, Exact);
	// The SDK credits the free balance with its best effort, however exact the release.
	ensure!(released.map_err(named::<T>)? == amount, Error::<T>::CannotReceive);
	Ok(())
}

fn transfer<T: Config>(
	from: &T::AccountId,
	to: &T::AccountId,
	amount: T::Balance,
) -> DispatchResult {
	if amount.is_zero() {
		return Ok(());
	}
	let send = || T::Currency::transfer(from, to, amount, Preserve).map_err(named::<T>);
	checked_transfer(amount, || T::Currency::balance(to), send, Error::<T>::CannotReceive.into())
}

/// Has the reserve make up what the pot lacks of `needed` on top of the minimum balance, up to that
/// minimum. It lacks all of it at first, and the difference if the minimum is raised.
fn make_up<T: Config>(needed: T::Balance) -> Result<(), Error<T>> {
	let (pot, minimum) = (Pallet::<T>::pot_account(), T::Currency::minimum_balance());
	let lacking = minimum.saturating_sub(T::Currency::balance(&pot).saturating_sub(needed));
	transfer::<T>(&T::Gauges::reserve(), &pot, lacking).map_err(|_| Error::PotNotFunded)
}

/// Lets the pot receive any amount, and pay all of it out again.
pub(crate) fn open_pot<T: Config>() -> Result<(), Error<T>> {
	make_up::<T>(Zero::zero())
}

pub(crate) fn pay<T: Config>(who: &T::AccountId, amount: T::Balance) -> DispatchResult {
	if !amount.is_zero() {
		make_up::<T>(amount)?;
	}
	transfer::<T>(&Pallet::<T>::pot_account(), who, amount)
}

pub(crate) fn pass_on_unearned<T: Config>(amount: T::Balance) -> DispatchResult {
	if !amount.is_zero() {
		make_up::<T>(amount)?;
		let taken =
			T::Currency::withdraw(&Pallet::<T>::pot_account(), amount, Exact, Preserve, Polite);
		T::OnUnearned::on_unbalanced(taken.map_err(named::<T>)?);
	}
	Ok(())
}

/// Sends `amount` to the reserve, with any that is still waiting to go. What the reserve cannot
/// receive waits for the next time.
pub(crate) fn give_back<T: Config>(mut amount: T::Balance) -> DispatchResult {
	if amount.is_zero() {
		return Ok(());
	}
	add(&mut amount, Returning::<T>::get())?;
	if transfer::<T>(&Pallet::<T>::pot_account(), &T::Gauges::reserve(), amount).is_ok() {
		Returning::<T>::kill();
		Pallet::<T>::deposit_event(Event::Returned { amount });
	} else {
		Returning::<T>::put(amount);
	}
	Ok(())
}
