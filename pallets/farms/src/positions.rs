//! Staking and unstaking.

use crate::{
	farms::Farm, funds, stakes::Stakes, Call, Config, Error, EscrowOf, Event, Farms, GaugeId,
	Pallet, Positions, MAX_CHANGED_WEEKS,
};
use frame_support::{
	pallet_prelude::*,
	traits::{ContainsPair, IsSubType},
};
use pallet_vote_escrow::InspectEscrow;
use sp_runtime::{
	traits::{CheckedAdd, CheckedSub},
	ArithmeticError::{Overflow, Underflow},
};

/// A position in storage.
#[derive(Encode, Decode, MaxEncodedLen, TypeInfo)]
#[scale_info(skip_type_params(T))]
#[codec(mel_bound(T: Config))]
pub(crate) struct Position<T: Config> {
	/// From the first week that is not claimed. The last place is kept for taking all out.
	pub stakes: Stakes<T::Balance, { MAX_CHANGED_WEEKS + 1 }>,
	pub deposit: T::Deposit,
}

/// Matches a signer with the `unstake` that takes all of their stake out. For a fee waiver: it can
/// follow each `stake` only once.
pub struct TakingAllOut<T>(PhantomData<T>);

impl<T: Config<RuntimeCall: IsSubType<Call<T>>>> ContainsPair<T::AccountId, T::RuntimeCall>
	for TakingAllOut<T>
{
	fn contains(who: &T::AccountId, call: &T::RuntimeCall) -> bool {
		let Some(Call::unstake { gauge, amount }) = call.is_sub_type() else { return false };
		Positions::<T>::get(who, gauge).is_some_and(|position| position.stakes.current() == *amount)
	}
}

impl<T: Config> Pallet<T> {
	pub(crate) fn do_stake(
		who: T::AccountId,
		gauge: GaugeId,
		amount: T::Balance,
	) -> DispatchResult {
		ensure!(!amount.is_zero(), Error::<T>::ZeroAmount);
		let farm = Farms::<T>::get(gauge).ok_or(Error::<T>::UnknownFarm)?;
		funds::hold::<T>(farm.asset.clone(), &who, amount)?;
		let position = match Positions::<T>::get(&who, gauge) {
			Some(position) => position,
			None => Position {
				stakes: Stakes::new(EscrowOf::<T>::calendar().week_of(EscrowOf::<T>::now())),
				deposit: funds::deposit::<T, Position<T>>(&who, 1)?,
			},
		};
		let staked = position.stakes.current().checked_add(&amount).ok_or(Overflow)?;
		Self::restake(&who, gauge, farm, position, staked)?;
		Self::deposit_event(Event::Staked { gauge, who, amount, staked });
		Ok(())
	}

	pub(crate) fn do_unstake(
		who: T::AccountId,
		gauge: GaugeId,
		amount: T::Balance,
	) -> DispatchResult {
		ensure!(!amount.is_zero(), Error::<T>::ZeroAmount);
		let farm = Farms::<T>::get(gauge).ok_or(Error::<T>::UnknownFarm)?;
		let position = Positions::<T>::get(&who, gauge).ok_or(Error::<T>::NoPosition)?;
		let staked =
			position.stakes.current().checked_sub(&amount).ok_or(Error::<T>::NotEnoughStaked)?;
		funds::release::<T>(farm.asset.clone(), &who, amount)?;
		Self::restake(&who, gauge, farm, position, staked)?;
		Self::deposit_event(Event::Unstaked { gauge, who, amount, staked });
		Ok(())
	}

	/// Makes a position's stake `staked`, in it and in its farm. The caller moves the tokens.
	fn restake(
		who: &T::AccountId,
		gauge: GaugeId,
		mut farm: Farm<T>,
		mut position: Position<T>,
		staked: T::Balance,
	) -> DispatchResult {
		let (calendar, now) = (EscrowOf::<T>::calendar(), EscrowOf::<T>::now());
		let others =
			farm.stakes.current().checked_sub(&position.stakes.current()).ok_or(Underflow)?;
		farm.record(gauge, calendar, now, others.checked_add(&staked).ok_or(Overflow)?)?;

		position.stakes.skip_to(Self::oldest_claimable(calendar, now));
		position.stakes.record(calendar, now, staked).map_err(|_| Error::<T>::HistoryFull)?;
		ensure!(staked.is_zero() || !position.stakes.changes.is_full(), Error::<T>::HistoryFull);
		Farms::<T>::insert(gauge, farm);
		Positions::<T>::insert(who, gauge, position);
		Ok(())
	}
}
