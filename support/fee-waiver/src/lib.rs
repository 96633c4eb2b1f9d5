//! An owner who has locked all they had cannot pay the fee of the call that would give it back.
//! [`WaiveWayOut`] lets them through.
//!
//! `#[pallet::feeless_if]` would not do: it sees neither the fee nor the outcome, so it would make
//! calls free for those who can pay, and calls that fail.

#![cfg_attr(not(feature = "std"), no_std)]

use core::marker::PhantomData;
use frame_support::{
	dispatch::DispatchInfo,
	storage::{with_transaction, TransactionOutcome::Rollback},
	traits::IsSubType,
};
use frame_system::RawOrigin;
use pallet_transaction_payment::{OnChargeTransaction, TxCreditHold};
use pallet_vote_escrow::Call;
use sp_runtime::{
	traits::{Dispatchable, PostDispatchInfoOf, Zero},
	transaction_validity::{InvalidTransaction, TransactionValidityError},
};

/// Charges fees as `Inner` does, but waives that of a `start_unlock` or `withdraw` if the signer
/// cannot pay it, offers no tip, and the call succeeds in a trial that is rolled back.
///
/// The call must stand alone, and not in a batch or behind a proxy. A lock gets two free calls at
/// most for each call that is paid, such as the one that made it. The SDK's `TransactionFeePaid`
/// event still names the fee that was due.
pub struct WaiveWayOut<Inner>(PhantomData<Inner>);

/// Whether `call` goes free, now that paying for it has failed with `error`.
fn is_waived<T>(
	who: &T::AccountId,
	call: &T::RuntimeCall,
	tip: impl Zero,
	error: TransactionValidityError,
) -> bool
where
	T: pallet_vote_escrow::Config<RuntimeCall: IsSubType<Call<T>>>,
{
	let trial = || {
		let result = call.clone().dispatch(RawOrigin::Signed(who.clone()).into());
		Rollback(Ok::<_, sp_runtime::DispatchError>(result.is_ok()))
	};
	error == InvalidTransaction::Payment.into()
		&& tip.is_zero()
		&& matches!(call.is_sub_type(), Some(Call::start_unlock { .. } | Call::withdraw { .. }))
		&& with_transaction(trial) == Ok(true)
}

impl<T, Inner> OnChargeTransaction<T> for WaiveWayOut<Inner>
where
	T: pallet_transaction_payment::Config + pallet_vote_escrow::Config,
	T::RuntimeCall: IsSubType<Call<T>> + Dispatchable<Info = DispatchInfo>,
	Inner: OnChargeTransaction<T>,
{
	type Balance = Inner::Balance;
	/// `None` if the fee was waived.
	type LiquidityInfo = Option<Inner::LiquidityInfo>;

	fn can_withdraw_fee(
		who: &T::AccountId,
		call: &T::RuntimeCall,
		info: &DispatchInfo,
		fee: Self::Balance,
		tip: Self::Balance,
	) -> Result<(), TransactionValidityError> {
		match Inner::can_withdraw_fee(who, call, info, fee, tip) {
			Err(error) if is_waived::<T>(who, call, tip, error) => Ok(()),
			result => result,
		}
	}

	fn withdraw_fee(
		who: &T::AccountId,
		call: &T::RuntimeCall,
		info: &DispatchInfo,
		fee: Self::Balance,
		tip: Self::Balance,
	) -> Result<Self::LiquidityInfo, TransactionValidityError> {
		match Inner::withdraw_fee(who, call, info, fee, tip) {
			Err(error) if is_waived::<T>(who, call, tip, error) => {
				// The block has run this trial and the one above. They touch what the call touches, so
				// they add time and no proof.
				let trials = info.call_weight.set_proof_size(0).saturating_mul(2);
				frame_system::Pallet::<T>::register_extra_weight_unchecked(trials, info.class);
				Ok(None)
			}
			result => result.map(Some),
		}
	}

	fn correct_and_deposit_fee(
		who: &T::AccountId,
		info: &DispatchInfo,
		post_info: &PostDispatchInfoOf<T::RuntimeCall>,
		fee: Self::Balance,
		tip: Self::Balance,
		paid: Self::LiquidityInfo,
	) -> Result<(), TransactionValidityError> {
		paid.map_or(Ok(()), |paid| {
			Inner::correct_and_deposit_fee(who, info, post_info, fee, tip, paid)
		})
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn endow_account(who: &T::AccountId, amount: Self::Balance) {
		Inner::endow_account(who, amount)
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn minimum_balance() -> Self::Balance {
		Inner::minimum_balance()
	}
}

impl<T: pallet_transaction_payment::Config, Inner: TxCreditHold<T>> TxCreditHold<T>
	for WaiveWayOut<Inner>
{
	type Credit = Inner::Credit;
}
