//! An owner who has locked all they had cannot pay the fee of the call that would give it back.
//! [`WaiveWayOut`] lets them through.
//!
//! `#[pallet::feeless_if]` would not do: it sees neither the fee nor the outcome, so it would make
//! calls free for those who can pay, and calls that fail.

#![cfg_attr(not(feature = "std"), no_std)]

mod allowance;

use core::marker::PhantomData;
use frame_support::{
	dispatch::{DispatchInfo, PostDispatchInfo},
	storage::{with_transaction, TransactionOutcome::Rollback},
	traits::{ContainsPair, Get, IsSubType, Nothing},
	weights::Weight,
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
///
/// Free calls and their trials get a tenth of a block. One that finds no room stays in the pool for
/// the next block.
///
/// `Also` names the ways out of other pallets, by signer and call, such as the farms' `TakingAllOut`.
/// Each must need a paid call before it can succeed again.
pub struct WaiveWayOut<Inner, Also = Nothing>(PhantomData<(Inner, Also)>);

/// What a free call that weighs `call` adds to a block beyond a paid one. A block tries it twice, to
/// check it and to charge it. The trials touch what the call touches, so they add time and no proof.
fn overhead<T: frame_system::Config>(call: Weight) -> Weight {
	let allowance = T::DbWeight::get().reads_writes(1, 1);
	call.set_proof_size(0).saturating_mul(2).saturating_add(allowance)
}

/// All that its transaction adds to a block.
fn in_all<T: frame_system::Config>(call: Weight, info: &DispatchInfo) -> Weight {
	let base = T::BlockWeights::get().get(info.class).base_extrinsic;
	[info.extension_weight, call, overhead::<T>(call)]
		.into_iter()
		.fold(base, Weight::saturating_add)
}

/// Lets `call` go free, now that paying for it has failed with `error`, and says what it weighs.
fn waive<T, Also: ContainsPair<T::AccountId, T::RuntimeCall>>(
	who: &T::AccountId,
	call: &T::RuntimeCall,
	info: &DispatchInfo,
	tip: impl Zero,
	error: TransactionValidityError,
) -> Result<Weight, TransactionValidityError>
where
	T: pallet_vote_escrow::Config<
		RuntimeCall: IsSubType<Call<T>> + Dispatchable<PostInfo = PostDispatchInfo>,
	>,
{
	let is_way_out =
		matches!(call.is_sub_type(), Some(Call::start_unlock { .. } | Call::withdraw { .. }))
			|| Also::contains(who, call);
	if error != InvalidTransaction::Payment.into() || !tip.is_zero() || !is_way_out {
		return Err(error);
	}
	if !allowance::has_room::<T>(in_all::<T>(info.call_weight, info)) {
		return Err(InvalidTransaction::ExhaustsResources.into());
	}
	let trial = || {
		let result = call.clone().dispatch(RawOrigin::Signed(who.clone()).into());
		Rollback(result.map_err(|refusal| refusal.error))
	};
	let used = with_transaction(trial).map_err(|_| error)?.actual_weight;
	Ok(used.map_or(info.call_weight, |used| used.min(info.call_weight)))
}

impl<T, Inner, Also> OnChargeTransaction<T> for WaiveWayOut<Inner, Also>
where
	T: pallet_transaction_payment::Config + pallet_vote_escrow::Config,
	T::RuntimeCall:
		IsSubType<Call<T>> + Dispatchable<Info = DispatchInfo, PostInfo = PostDispatchInfo>,
	Inner: OnChargeTransaction<T>,
	Also: ContainsPair<T::AccountId, T::RuntimeCall>,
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
		Inner::can_withdraw_fee(who, call, info, fee, tip)
			.or_else(|error| waive::<T, Also>(who, call, info, tip, error).map(drop))
	}

	fn withdraw_fee(
		who: &T::AccountId,
		call: &T::RuntimeCall,
		info: &DispatchInfo,
		fee: Self::Balance,
		tip: Self::Balance,
	) -> Result<Self::LiquidityInfo, TransactionValidityError> {
		Inner::withdraw_fee(who, call, info, fee, tip).map(Some).or_else(|error| {
			let used = waive::<T, Also>(who, call, info, tip, error)?;
			allowance::spend::<T>(in_all::<T>(used, info));
			frame_system::Pallet::<T>::register_extra_weight_unchecked(
				overhead::<T>(used),
				info.class,
			);
			Ok(None)
		})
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

impl<T: pallet_transaction_payment::Config, Inner: TxCreditHold<T>, Also> TxCreditHold<T>
	for WaiveWayOut<Inner, Also>
{
	type Credit = Inner::Credit;
}
