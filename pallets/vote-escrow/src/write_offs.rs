//! Closing a lock whose tokens have already been let go.
//!
//! In `pallet-balances`, holds and the older reserves share one figure. Whoever unreserves more from
//! an account than was reserved frees held tokens, and the holds still list them. No trait can take
//! them off that list, so the escrow notes them here and leaves them out of every release.

use crate::{
	funds, Config, Event,
	HoldReason::{self, Deposit, Locked},
	Pallet, WeightInfo, WrittenOff,
};
use frame_support::{pallet_prelude::*, traits::fungible::InspectHold};
use sp_runtime::{
	traits::{CheckedAdd, CheckedSub, Saturating, Zero},
	ArithmeticError::{Overflow, Underflow},
};

/// What an account's two holds list beyond its locks.
#[derive(Default, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct WriteOff<Balance> {
	pub locked: Balance,
	pub deposit: Balance,
}

/// What the escrow's holds list for `who` beyond all that the account has on hold.
fn unbacked<T: Config>(who: &T::AccountId) -> Result<T::Balance, DispatchError> {
	let held = |reason: HoldReason| T::Currency::balance_on_hold(&reason.into(), who);
	let listed = held(Locked).checked_add(&held(Deposit)).ok_or(Overflow)?;
	Ok(listed.saturating_sub(T::Currency::total_balance_on_hold(who)))
}

/// Notes as much of the `unbacked` tokens as is new, up to `most`, and says how much that was.
pub(crate) fn write_off<T: Config>(
	reason: HoldReason,
	who: &T::AccountId,
	unbacked: T::Balance,
	most: T::Balance,
) -> Result<T::Balance, DispatchError> {
	let mut noted = WrittenOff::<T>::get(who);
	let amount = unbacked.saturating_sub(noted.locked).saturating_sub(noted.deposit).min(most);
	if !amount.is_zero() {
		let part = if reason == Locked { &mut noted.locked } else { &mut noted.deposit };
		*part = part.checked_add(&amount).ok_or(Overflow)?;
		WrittenOff::<T>::insert(who, noted);
		Pallet::<T>::deposit_event(Event::WrittenOff { owner: who.clone(), amount });
	}
	Ok(amount)
}

/// Releases `amount`, less what the owner has had already. Returns what it released, and what it
/// weighed beyond a plain release.
pub(crate) fn release_rest<T: Config>(
	reason: HoldReason,
	who: &T::AccountId,
	amount: T::Balance,
) -> Result<(T::Balance, Weight), DispatchError> {
	let (mut rest, mut extra, unbacked) = (amount, Weight::zero(), unbacked::<T>(who)?);
	if !unbacked.is_zero() {
		let missing = write_off::<T>(reason, who, unbacked, amount)?;
		rest = amount.checked_sub(&missing).ok_or(Underflow)?;
		extra = T::WeightInfo::write_off();
	}
	funds::release::<T>(reason, who, rest)?;
	Ok((rest, extra))
}
