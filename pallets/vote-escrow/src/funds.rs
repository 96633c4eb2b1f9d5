//! Putting tokens on hold, moving them and letting them go, with a named error for each shortfall.

use crate::{Config, Error, HoldReason};
use frame_support::{
	pallet_prelude::*,
	traits::{
		fungible::{BalancedHold, Credit, Inspect, InspectHold, MutateHold},
		tokens::{
			Fortitude::Polite, Precision::Exact, Preservation::Preserve, Restriction::OnHold,
		},
		Imbalance,
	},
};
use sp_runtime::{
	traits::{CheckedAdd, CheckedSub, Saturating, Zero},
	ArithmeticError, TokenError,
};

pub(crate) type CreditOf<T> =
	Credit<<T as frame_system::Config>::AccountId, <T as Config>::Currency>;

fn shortfall<T>(reason: HoldReason) -> Error<T> {
	match reason {
		HoldReason::Locked => Error::InsufficientBalance,
		HoldReason::Deposit => Error::CannotPayDeposit,
	}
}

/// The escrow's own name for what a token's issuer has forbidden.
fn named<T: Config>(error: DispatchError) -> DispatchError {
	match error {
		DispatchError::Token(TokenError::Frozen) => Error::<T>::TokensFrozen.into(),
		DispatchError::Token(TokenError::Blocked) => Error::<T>::AccountBlocked.into(),
		other => other,
	}
}

/// Checks that `who` has an account in the token, so that it can be given a hold.
pub(crate) fn ensure_exists<T: Config>(who: &T::AccountId) -> Result<(), Error<T>> {
	// An asset that is sufficient keeps an account alive with no provider.
	let exists =
		frame_system::Pallet::<T>::providers(who) > 0 || !T::Currency::total_balance(who).is_zero();
	let can_hold = exists && T::Currency::hold_available(&HoldReason::Locked.into(), who);
	can_hold.then_some(()).ok_or(Error::UnknownAccount)
}

/// The deposit of a new lock.
pub(crate) fn first_deposit<T: Config>() -> Result<T::Balance, Error<T>> {
	T::LockDeposit::get().checked_add(&T::PageDeposit::get()).ok_or(Error::Overflow)
}

/// Holds free tokens. Frozen ones will do, since they stay in the account and stay frozen.
pub(crate) fn hold<T: Config>(
	reason: HoldReason,
	who: &T::AccountId,
	amount: T::Balance,
) -> DispatchResult {
	if amount.is_zero() {
		return Ok(());
	}
	T::Currency::hold(&reason.into(), who, amount).map_err(|error| match error {
		DispatchError::Token(TokenError::FundsUnavailable) => shortfall::<T>(reason).into(),
		other => named::<T>(other),
	})
}

/// Checks that `who` could send `amount` away.
pub(crate) fn ensure_unfrozen<T: Config>(
	reason: HoldReason,
	who: &T::AccountId,
	amount: T::Balance,
) -> Result<(), Error<T>> {
	if amount <= T::Currency::reducible_balance(who, Preserve, Polite) {
		Ok(())
	} else if amount <= T::Currency::balance(who).saturating_sub(T::Currency::minimum_balance()) {
		Err(Error::TokensFrozen)
	} else {
		Err(shortfall(reason))
	}
}

/// Sends free, unfrozen tokens into a hold of `to`.
pub(crate) fn give<T: Config>(
	reason: HoldReason,
	from: &T::AccountId,
	to: &T::AccountId,
	amount: T::Balance,
) -> DispatchResult {
	if !amount.is_zero() {
		ensure_unfrozen::<T>(reason, from, amount)?;
		T::Currency::transfer_and_hold(&reason.into(), from, to, amount, Exact, Preserve, Polite)
			.map_err(named::<T>)?;
	}
	Ok(())
}

/// How much of what `who` has on hold could leave the account without breaking a freeze.
pub(crate) fn unfrozen_on_hold<T: Config>(who: &T::AccountId) -> T::Balance {
	T::Currency::reducible_total_balance_on_hold(who, Polite)
}

/// Moves held, unfrozen tokens into the same hold of `to`.
pub(crate) fn hand_over<T: Config>(
	reason: HoldReason,
	from: &T::AccountId,
	to: &T::AccountId,
	amount: T::Balance,
) -> DispatchResult {
	if !amount.is_zero() {
		ensure!(amount <= unfrozen_on_hold::<T>(from), Error::<T>::TokensFrozen);
		T::Currency::transfer_on_hold(&reason.into(), from, to, amount, Exact, OnHold, Polite)
			.map_err(named::<T>)?;
	}
	Ok(())
}

pub(crate) fn release<T: Config>(
	reason: HoldReason,
	who: &T::AccountId,
	amount: T::Balance,
) -> DispatchResult {
	if !amount.is_zero() {
		let refusal = |error| match error {
			DispatchError::Arithmetic(ArithmeticError::Underflow) => Error::<T>::HoldShort.into(),
			other => named::<T>(other),
		};
		let released = T::Currency::release(&reason.into(), who, amount, Exact).map_err(refusal)?;
		// The SDK credits the free balance with its best effort, however exact the release.
		ensure!(released == amount, TokenError::CannotCreate);
	}
	Ok(())
}

/// Takes as much of `fee` out of the locked tokens of `who` as no freeze covers. Returns that, and
/// the rest.
pub(crate) fn take_fee<T: Config>(
	who: &T::AccountId,
	fee: T::Balance,
) -> Result<(CreditOf<T>, T::Balance), Error<T>> {
	let unfrozen = fee.min(unfrozen_on_hold::<T>(who));
	let (credit, _) = T::Currency::slash(&HoldReason::Locked.into(), who, unfrozen);
	let rest = fee.checked_sub(&credit.peek()).ok_or(Error::Overflow)?;
	Ok((credit, rest))
}
