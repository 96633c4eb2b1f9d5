//! The answers of `RewardsApi`. They leave storage as it was.

use crate::{
	settlement::Book, ClaimPermission, Config, Model, Pallet, Permissions, Recipients, YieldModel,
	MAX_WEEKS,
};
use alloc::{vec, vec::Vec};
use frame_support::{
	pallet_prelude::*,
	storage::{with_transaction, TransactionOutcome::Rollback},
	weights::WeightMeter,
};
use pallet_vote_escrow::{InspectEscrow, LockId, LockSummary, Power, Week, MAX_QUERY_ITEMS};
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

/// What a lock has yet to claim.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct Unclaimed<Balance> {
	/// The lock.
	pub lock: LockId,
	/// What its weeks pay.
	pub amount: Balance,
	/// How many weeks it can claim.
	pub weeks: u32,
	/// Whether it is closed and has no later week, so that it can be reaped once these are claimed.
	pub is_last: bool,
}

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	/// What claiming all of a lock's weeks would pay now, with those that are due to be settled.
	pub fn claimable(id: LockId) -> T::Balance {
		Self::unclaimed(vec![id]).first().map_or_else(Zero::zero, |found| found.amount)
	}

	/// What each of `locks` has yet to claim, with the weeks that are due to be settled. Unknown locks
	/// are left out.
	pub fn unclaimed(locks: Vec<LockId>) -> Vec<Unclaimed<T::Balance>> {
		let simulate = || {
			let mut book = Self::book()?;
			Self::settle(&mut book, u32::MAX)?;
			let locks = locks.into_iter().take(MAX_QUERY_ITEMS as usize);
			let known = locks.filter_map(|id| Some((id, T::Escrow::summary(id)?)));
			known.map(|(id, lock)| Self::collect_all(&book, id, &lock)).collect()
		};
		with_transaction(|| Rollback::<Result<_, DispatchError>>(simulate())).unwrap_or_default()
	}

	fn collect_all(
		book: &Book<T::Balance>,
		id: LockId,
		lock: &LockSummary<T::AccountId>,
	) -> Result<Unclaimed<T::Balance>, DispatchError> {
		let (calendar, mut amount, mut weeks) = (T::Escrow::calendar(), T::Balance::zero(), 0u32);
		loop {
			let (part, claimed) =
				Self::collect(book, calendar, id, lock, MAX_WEEKS, &mut WeightMeter::new())?;
			if claimed.is_empty() {
				let is_last = Self::unclaimed_weeks(book, calendar, id, lock).is_empty();
				return Ok(Unclaimed { lock: id, amount, weeks, is_last });
			}
			amount = amount.checked_add(&part).ok_or(ArithmeticError::Overflow)?;
			weeks = weeks.saturating_add(calendar.boundaries(claimed.start, claimed.end));
		}
	}

	/// The figures of `count` weeks, from the one that holds `first`.
	pub fn weeks(first: Week, count: u32) -> Vec<(Week, WeekInfo<T::Balance>)> {
		let weeks = T::Escrow::calendar().weeks(first, count.min(MAX_QUERY_ITEMS));
		weeks.map(|week| (week, Self::week(week))).collect()
	}

	/// The target yield, if there is one.
	pub fn yield_model() -> Option<YieldModel> {
		Model::<T, I>::get()
	}

	/// Where the rewards of `owner` go, if not to themselves.
	pub fn recipient(owner: T::AccountId) -> Option<T::AccountId> {
		Recipients::<T, I>::get(owner).map(|(recipient, _)| recipient)
	}

	/// What others may do with the rewards of `owner`.
	pub fn claim_permission(owner: T::AccountId) -> ClaimPermission {
		Permissions::<T, I>::get(owner).map(|(permission, _)| permission).unwrap_or_default()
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
		let apy = |model: YieldModel| model.apy(T::Escrow::total_power(), T::TokenUnit::get());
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
