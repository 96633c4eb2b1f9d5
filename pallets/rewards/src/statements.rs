//! What a lock earned week by week, and how many claims it takes to collect. These leave storage as
//! it was. Their work is not bounded, so runtime code must not use them.

use crate::{income::share, Config, Error, Pallet, State, MAX_WEEKS};
use alloc::vec::Vec;
use frame_support::{
	pallet_prelude::*,
	storage::{with_storage_layer, with_transaction, TransactionOutcome::Rollback},
	weights::WeightMeter,
};
use pallet_vote_escrow::{InspectEscrow, LockId, Week, MAX_QUERY_ITEMS};
use sp_runtime::traits::{Saturating, Zero};

/// A lock's part of one week.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct Earning<Balance> {
	/// The week's first second.
	pub week: Week,
	/// What it pays the lock.
	pub amount: Balance,
	/// Whether it has yet to be claimed or given up.
	pub is_due: bool,
}

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	/// A lock's part of each of `count` weeks, from the one that holds `first`. Weeks that have not
	/// ended, that have aged out, or in which the lock did not exist are left out.
	pub fn earnings(id: LockId, first: Week, count: u32) -> Vec<Earning<T::Balance>> {
		let simulate = || {
			let lock = T::Escrow::summary(id).ok_or(DispatchError::CannotLookup)?;
			let (mut book, calendar) = (Self::book()?, T::Escrow::calendar());
			Self::settle(&mut book, u32::MAX)?;
			let due = Self::unclaimed_weeks(&book, calendar, id, &lock);
			let start = Self::oldest_claimable(&book, calendar).max(calendar.week_of(lock.created));
			let kept = start..due.end.min(book.progress.week());

			let earning = |week| {
				let figures = Self::figures(calendar, week);
				let weighting = figures.weighting.ok_or(DispatchError::Corruption)?;
				let amount = match T::Escrow::weekly_power(id, week, 1, weighting)?.pop() {
					Some(weight) if figures.total_weight > 0 => {
						share(figures.pot, weight, figures.total_weight)?
					}
					_ => Zero::zero(),
				};
				Ok(Earning { week, amount, is_due: due.contains(&week) })
			};
			let weeks = calendar.weeks(first, count.min(MAX_QUERY_ITEMS));
			weeks.filter(|week| kept.contains(week)).map(earning).collect()
		};
		with_transaction(|| Rollback::<Result<_, DispatchError>>(simulate())).unwrap_or_default()
	}

	/// How many claims of 52 weeks take all that each of `locks` can claim now, if they are made in
	/// that order. Locks that need none are left out.
	pub fn claims_needed(locks: Vec<LockId>) -> Vec<(LockId, u32)> {
		let simulate = || {
			let locks = locks.into_iter().take(MAX_QUERY_ITEMS as usize);
			Ok(locks.map(|id| (id, Self::count_claims(id))).filter(|need| need.1 > 0).collect())
		};
		with_transaction(|| Rollback::<Result<_, DispatchError>>(simulate())).unwrap_or_default()
	}

	/// Moves a lock on as claims would, without paying, until one would be refused.
	fn count_claims(id: LockId) -> u32 {
		let Some(lock) = T::Escrow::summary(id) else { return 0 };
		let claim = || -> DispatchResult {
			let mut book = Self::book()?;
			Self::settle(&mut book, 1)?;
			let mut history = WeightMeter::with_limit(T::Escrow::history_budget());
			let (_, weeks) =
				Self::collect(&book, T::Escrow::calendar(), id, &lock, MAX_WEEKS, &mut history)?;
			ensure!(!weeks.is_empty(), Error::<T, I>::NothingToClaim);
			State::<T, I>::put(book);
			Ok(())
		};
		let mut claims = 0;
		while with_storage_layer(claim).is_ok() {
			claims.saturating_inc();
		}
		claims
	}
}
