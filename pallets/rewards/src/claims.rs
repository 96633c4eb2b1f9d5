//! Paying settled weeks to locks.

use crate::{
	income::share,
	settlement::{Book, Funds},
	weeks::Figures,
	Config, Cursors, Error, Event, Pallet, Recipients, State, WeightInfo, MAX_WEEKS,
};
use core::ops::Range;
use frame_support::{
	dispatch::WithPostDispatchInfo,
	pallet_prelude::*,
	traits::{Consideration, Footprint},
};
use pallet_vote_escrow::{Calendar, InspectEscrow, LockId, LockSummary, TopUp, Week};
use sp_runtime::{
	traits::{CheckedAdd, Zero},
	ArithmeticError::Overflow,
};

/// Where a claim's tokens end up.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Payout {
	/// In the free balance of the owner or their recipient.
	Free,
	/// In the lock.
	Locked,
}

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	/// The weeks that a lock has yet to claim, settled or not.
	pub(crate) fn unclaimed(
		book: &Book<T::Balance>,
		calendar: Calendar,
		id: LockId,
		lock: &LockSummary<T::AccountId>,
	) -> Range<Week> {
		let horizon = T::Escrow::now().saturating_sub(calendar.seconds(T::Escrow::history_weeks()));
		let cursor = Cursors::<T, I>::get(id).unwrap_or_else(|| calendar.week_of(lock.created));
		let first = cursor.max(book.oldest_week).max(calendar.boundary_from(horizon));
		first..lock.closed.map_or(Week::MAX, |closed| calendar.after(closed, 1))
	}

	/// What claiming `weeks` weeks of `lock` weighs, or of any lock.
	fn claim_weight(lock: Option<LockId>, weeks: u32, pays_signer: bool) -> Weight {
		// The benchmark starts at two weeks, the fewest that can lie in two pages.
		let mut weight = T::WeightInfo::claim(weeks.max(2));
		if pays_signer {
			weight = weight.min(T::WeightInfo::claim_year());
		}
		weight.saturating_add(T::Escrow::lock_lookup_weight(lock, weeks.saturating_add(1)))
	}

	pub(crate) fn max_claim_weight(max_weeks: u32, payout: Payout) -> Weight {
		let weeks = max_weeks.min(MAX_WEEKS);
		let top_up =
			if payout == Payout::Locked { T::Compound::max_weight() } else { Weight::zero() };
		Self::claim_weight(None, weeks, false)
			.saturating_add(Self::settle_weight(weeks))
			.saturating_add(top_up)
	}

	/// Who gets the tokens when `who` claims for a lock of `owner`.
	fn payee(
		who: &T::AccountId,
		owner: &T::AccountId,
		payout: Payout,
	) -> Result<T::AccountId, Error<T, I>> {
		if payout == Payout::Locked {
			ensure!(T::Compound::is_available(), Error::CannotCompound);
			ensure!(who == owner, Error::NotOwner);
			return Ok(owner.clone());
		}
		let payee = Recipients::<T, I>::get(owner).map_or_else(|| owner.clone(), |(to, _)| to);
		ensure!(who == owner || *who == payee, Error::NotOwnerOrRecipient);
		Ok(payee)
	}

	pub(crate) fn do_claim(
		who: &T::AccountId,
		id: LockId,
		max_weeks: u32,
		payout: Payout,
	) -> DispatchResultWithPostInfo {
		// The worst case is many times the usual one, so the common refusals are refunded too.
		let refused = |error: Error<T, I>, settling: Weight| {
			error.with_weight(T::WeightInfo::claim(2).saturating_add(settling))
		};
		let max_weeks = max_weeks.min(MAX_WEEKS);
		let early = |error| refused(error, Weight::zero());
		ensure!(max_weeks > 0, early(Error::ZeroWeeks));
		let lock = T::Escrow::summary(id).ok_or_else(|| early(Error::UnknownLock))?;
		let to = Self::payee(who, &lock.owner, payout).map_err(early)?;

		let (mut book, calendar) = (Self::book()?, T::Escrow::calendar());
		let mut used = Self::settle_weight(Self::settle(&mut book, max_weeks)?);
		let (amount, claimed) = Self::collect(&book, calendar, id, &lock, max_weeks)?;
		ensure!(!claimed.is_empty(), refused(Error::NothingToClaim, used));
		book.pot.pay::<Funds<T, I>>(&to, amount)?;
		State::<T, I>::put(book);

		let weeks = calendar.boundaries(claimed.start, claimed.end);
		used.saturating_accrue(Self::claim_weight(Some(id), weeks, to == *who));
		Self::deposit_event(Event::Claimed { lock: id, amount, to, next_week: claimed.end });
		if payout == Payout::Locked && !amount.is_zero() {
			used.saturating_accrue(T::Compound::top_up(who, id, amount)?);
		}
		Ok(Some(used).into())
	}

	/// Marks a lock's next settled weeks as paid, up to `max_weeks`. Returns their sum and the weeks.
	pub(crate) fn collect(
		book: &Book<T::Balance>,
		calendar: Calendar,
		id: LockId,
		lock: &LockSummary<T::AccountId>,
		max_weeks: u32,
	) -> Result<(T::Balance, Range<Week>), DispatchError> {
		let Range { start, end } = Self::unclaimed(book, calendar, id, lock);
		let end = end.min(book.progress.week()).min(calendar.after(start, max_weeks));
		let (mut amount, mut week) = (T::Balance::zero(), start);
		while week < end {
			Self::edit_from(calendar, week, |page| {
				let count = page.len().min(calendar.boundaries(week, end) as usize);
				let weeks = page.get_mut(..count).unwrap_or_default();
				for run in weeks.chunk_by_mut(|a, b| a.weighting == b.weighting) {
					amount = amount.checked_add(&Self::pay_run(id, week, run)?).ok_or(Overflow)?;
					week = calendar.after(week, run.len() as u32);
				}
				Ok(())
			})?;
		}
		if week > start {
			Cursors::<T, I>::insert(id, week);
		}
		Ok((amount, start..week))
	}

	/// Marks a lock's part of some weeks from `first` on as paid. They share one weighting.
	fn pay_run(
		id: LockId,
		first: Week,
		run: &mut [Figures<T::Balance>],
	) -> Result<T::Balance, DispatchError> {
		let weighting =
			run.first().and_then(|week| week.weighting).ok_or(DispatchError::Corruption)?;
		let weights = T::Escrow::weekly_power(id, first, run.len() as u32, weighting)?;
		let mut sum = T::Balance::zero();
		for (week, weight) in run.iter_mut().zip(weights).filter(|(week, _)| week.total_weight > 0)
		{
			let part = share(week.pot, weight, week.total_weight)?;
			let paid = week.paid.checked_add(&part).filter(|paid| *paid <= week.pot);
			week.paid = paid.ok_or(Error::<T, I>::PotExceeded)?;
			sum = sum.checked_add(&part).ok_or(Overflow)?;
		}
		Ok(sum)
	}

	pub(crate) fn recipient_footprint() -> Footprint {
		Footprint::from_mel::<(T::AccountId, T::AccountId, T::RecipientDeposit)>()
	}

	pub(crate) fn do_set_recipient(
		owner: T::AccountId,
		recipient: Option<T::AccountId>,
	) -> DispatchResult {
		if let Some((_, ticket)) = Recipients::<T, I>::take(&owner) {
			ticket.drop(&owner)?;
		}
		if let Some(recipient) = &recipient {
			ensure!(*recipient != Self::pot_account(), Error::<T, I>::RecipientIsPot);
			let ticket = T::RecipientDeposit::new(&owner, Self::recipient_footprint())
				.map_err(|_| Error::<T, I>::CannotPayDeposit)?;
			Recipients::<T, I>::insert(&owner, (recipient, ticket));
		}
		Self::deposit_event(Event::RecipientSet { owner, recipient });
		Ok(())
	}
}
