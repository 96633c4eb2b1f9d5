//! The answers of `RewardsApi`. They leave storage as it was.

use crate::{Config, Model, Pallet, MAX_WEEKS};
use frame_support::{
	pallet_prelude::*,
	storage::{with_transaction, TransactionOutcome::Rollback},
};
use pallet_vote_escrow::{InspectEscrow, LockId, Power, Week};
use sp_runtime::{
	traits::{AccountIdConversion, CheckedAdd, Zero},
	ArithmeticError, FixedU128,
};

/// Where a week stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub enum WeekStatus {
	/// It is not settled, and its pot can still grow.
	Open,
	/// It can be claimed.
	Settled,
	/// It has aged out, or lies before the pallet started. Its figures are not kept.
	Expired,
}

/// One week's figures.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct WeekInfo<Balance> {
	/// Where the week stands.
	pub status: WeekStatus,
	/// What its locks share; while it is open, the funding and income booked so far.
	pub pot: Balance,
	/// What has been claimed.
	pub paid: Balance,
	/// The weight of all locks, once it is settled.
	pub total_weight: Power,
}

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	/// What claiming all of a lock's weeks would pay now, with those that a claim would settle first.
	pub fn claimable(id: LockId) -> T::Balance {
		let simulate = || {
			let (mut book, mut sum) = (Self::book()?, T::Balance::zero());
			let Some(lock) = T::Escrow::summary(id) else { return Ok(sum) };
			Self::settle(&mut book, u32::MAX)?;
			let calendar = T::Escrow::calendar();
			loop {
				let (amount, weeks) = Self::collect(&book, calendar, id, &lock, MAX_WEEKS)?;
				if weeks.is_empty() {
					return Ok::<_, DispatchError>(sum);
				}
				sum = sum.checked_add(&amount).ok_or(ArithmeticError::Overflow)?;
			}
		};
		with_transaction(|| Rollback(simulate())).unwrap_or_default()
	}

	/// The figures of the week that holds `week`.
	pub fn week(week: Week) -> WeekInfo<T::Balance> {
		let figures = Self::figures(T::Escrow::calendar(), week);
		let status = match Self::book() {
			Ok(book) if week < book.oldest_week => WeekStatus::Expired,
			Ok(book) if week < book.progress.week() => WeekStatus::Settled,
			_ => WeekStatus::Open,
		};
		WeekInfo {
			status,
			pot: figures.pot,
			paid: figures.paid,
			total_weight: figures.total_weight,
		}
	}

	/// The target APY in percent at the present total power, before the multiplier; 0 with no model.
	pub fn apy() -> FixedU128 {
		let apy =
			|model: crate::YieldModel| model.apy(T::Escrow::total_power(), T::TokenUnit::get());
		Model::<T, I>::get().map(apy).unwrap_or_default()
	}

	/// The pot's account. Whatever arrives in it is income.
	pub fn pot_account() -> T::AccountId {
		T::PalletId::get().into_account_truncating()
	}

	/// The account that pays the yield, and gets back what nobody earned.
	pub fn reserve_account() -> T::AccountId {
		T::Reserve::get()
	}
}
