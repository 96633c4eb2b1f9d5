//! Trying any call out, so that a client can show what it would do before it is signed.

use crate::{Config, Error, HoldReason::Locked, Pallet};
use alloc::vec::Vec;
use codec::DecodeLimit;
use frame_support::{
	dispatch::GetDispatchInfo,
	pallet_prelude::*,
	storage::{with_transaction, TransactionOutcome::Rollback},
	traits::{
		fungible::{Inspect, InspectHold, Mutate},
		tokens::{Fortitude::Polite, Preservation::Preserve},
	},
	MAX_EXTRINSIC_DEPTH,
};
use frame_system::{Pallet as System, RawOrigin};
use sp_runtime::traits::{Dispatchable, Saturating, Zero};

/// What an account has of the locked token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct Holdings<Balance> {
	/// What it can send away, and still exist.
	pub spendable: Balance,
	/// What is in its locks.
	pub locked: Balance,
	/// All else that is on hold, for whichever pallet.
	pub deposits: Balance,
}

/// What a call would do.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct Rehearsal<Balance> {
	/// The signer's tokens before it, with the credit.
	pub before: Holdings<Balance>,
	/// The signer's tokens after it.
	pub after: Holdings<Balance>,
	/// Its events, encoded as `System::Events` is.
	pub events: Vec<u8>,
}

impl<T: Config> Pallet<T> {
	/// Gives `who` a `credit` of the locked token, runs the encoded `call` as theirs with no fee, and
	/// undoes it all. For queries only.
	pub fn rehearse(
		who: T::AccountId,
		call: Vec<u8>,
		credit: T::Balance,
	) -> Result<Rehearsal<T::Balance>, DispatchError>
	where
		T::RuntimeCall: GetDispatchInfo,
	{
		let call = T::RuntimeCall::decode_all_with_depth_limit(MAX_EXTRINSIC_DEPTH, &mut &call[..])
			.map_err(|_| Error::<T>::NotACall)?;
		let weight = call.get_dispatch_info().call_weight;
		ensure!(weight.all_lte(T::BlockWeights::get().max_block), DispatchError::Exhausted);

		let run = || {
			if !credit.is_zero() {
				T::Currency::mint_into(&who, credit)?;
			}
			System::<T>::reset_events();
			let before = Self::holdings(&who);
			call.dispatch(RawOrigin::Signed(who.clone()).into())
				.map_err(|refusal| refusal.error)?;
			let events = System::<T>::read_events_no_consensus().collect::<Vec<_>>().encode();
			Ok(Rehearsal { before, after: Self::holdings(&who), events })
		};
		with_transaction(|| Rollback(run()))
	}

	fn holdings(who: &T::AccountId) -> Holdings<T::Balance> {
		let locked = T::Currency::balance_on_hold(&Locked.into(), who);
		Holdings {
			spendable: T::Currency::reducible_balance(who, Preserve, Polite),
			locked,
			// Less than the locks is on hold only if another pallet has unreserved them.
			deposits: T::Currency::total_balance_on_hold(who).saturating_sub(locked),
		}
	}
}
