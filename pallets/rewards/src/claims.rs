//! Paying settled weeks to locks.

use crate::{
	income::share,
	payees::Payout,
	settlement::{Book, Funds},
	weeks::Figures,
	Config, Cursors, Error, Event, Pallet, State, WeightInfo, MAX_WEEKS,
};
use core::ops::Range;
use frame_support::{dispatch::WithPostDispatchInfo, pallet_prelude::*, weights::WeightMeter};
use pallet_vote_escrow::{Calendar, InspectEscrow, LockId, LockSummary, TopUp, Week};
use sp_runtime::{
	traits::{CheckedAdd, Zero},
	ArithmeticError::Overflow,
};

/// What a claim has done so far, by which it is weighed whether it succeeds or not.
struct Work {
	weeks: u32,
	pays_signer: bool,
	/// All that its own benchmark leaves out.
	extra: Weight,
}

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	/// The first week that has not aged out.
	pub(crate) fn oldest_claimable(book: &Book<T::Balance>, calendar: Calendar) -> Week {
		let horizon = T::Escrow::now().saturating_sub(calendar.seconds(T::Escrow::history_weeks()));
		book.oldest_week.max(calendar.boundary_from(horizon))
	}

	/// The weeks that a lock has yet to claim, settled or not.
	pub(crate) fn unclaimed_weeks(
		book: &Book<T::Balance>,
		calendar: Calendar,
		id: LockId,
		lock: &LockSummary<T::AccountId>,
	) -> Range<Week> {
		let cursor = Cursors::<T, I>::get(id).unwrap_or_else(|| calendar.week_of(lock.created));
		let first = cursor.max(Self::oldest_claimable(book, calendar));
		first..lock.closed.map_or(Week::MAX, |closed| calendar.after(closed, 1))
	}

	/// What claiming `weeks` weeks of an unchanged decaying lock weighs.
	fn claim_weight(weeks: u32, pays_signer: bool) -> Weight {
		// The benchmark starts at two weeks, the fewest that can lie in two pages.
		let weight = T::WeightInfo::claim(weeks.max(2));
		if pays_signer {
			weight.min(T::WeightInfo::claim_year())
		} else {
			weight
		}
	}

	pub(crate) fn max_claim_weight(max_weeks: u32, payout: Payout) -> Weight {
		let top_up =
			if payout == Payout::Locked { T::Compound::max_weight() } else { Weight::zero() };
		Self::claim_weight(max_weeks.min(MAX_WEEKS), false)
			.saturating_add(T::WeightInfo::read_permission())
			.saturating_add(Self::settle_weight(1))
			.saturating_add(T::Escrow::history_budget())
			.saturating_add(top_up)
	}

	pub(crate) fn do_claim(
		who: &T::AccountId,
		id: LockId,
		max_weeks: u32,
		payout: Payout,
	) -> DispatchResultWithPostInfo {
		let mut work = Work { weeks: 0, pays_signer: false, extra: Weight::zero() };
		let result = Self::try_claim(who, id, max_weeks.min(MAX_WEEKS), payout, &mut work);
		let used = Self::claim_weight(work.weeks, work.pays_signer).saturating_add(work.extra);
		result.map(|()| Some(used).into()).map_err(|error| error.with_weight(used))
	}

	fn try_claim(
		who: &T::AccountId,
		id: LockId,
		max_weeks: u32,
		payout: Payout,
		work: &mut Work,
	) -> DispatchResult {
		ensure!(max_weeks > 0, Error::<T, I>::ZeroWeeks);
		let lock = T::Escrow::summary(id).ok_or(Error::<T, I>::UnknownLock)?;
		let to = Self::payee(who, &lock.owner, payout, &mut work.extra)?;
		work.pays_signer = to == *who;

		// The hook is a block late, so one week is often due. More are only after a halt.
		let (mut book, calendar) = (Self::book()?, T::Escrow::calendar());
		work.extra.saturating_accrue(Self::settle_weight(Self::settle(&mut book, 1)?));
		let mut history = WeightMeter::with_limit(T::Escrow::history_budget());
		let collected = Self::collect(&book, calendar, id, &lock, max_weeks, &mut history);
		work.extra.saturating_accrue(history.consumed());
		let (amount, claimed) = collected?;
		work.weeks = calendar.boundaries(claimed.start, claimed.end);
		ensure!(!claimed.is_empty(), Error::<T, I>::NothingToClaim);
		book.pot.pay::<Funds<T, I>>(&to, amount)?;
		State::<T, I>::put(book);
		Self::deposit_event(Event::Claimed { lock: id, amount, to, next_week: claimed.end });

		if payout == Payout::Locked && !amount.is_zero() {
			let helper = (*who != lock.owner).then_some(who);
			let result = T::Compound::top_up_with(helper, &lock.owner, id, amount);
			let used = result.unwrap_or_else(|refusal| refusal.post_info).actual_weight;
			work.extra.saturating_accrue(used.unwrap_or_else(T::Compound::max_weight));
			result.map_err(|refusal| refusal.error)?;
		}
		Ok(())
	}

	/// Marks a lock's next settled weeks as paid, up to `max_weeks` and as far as `history` affords.
	/// Returns their sum and the weeks.
	pub(crate) fn collect(
		book: &Book<T::Balance>,
		calendar: Calendar,
		id: LockId,
		lock: &LockSummary<T::AccountId>,
		max_weeks: u32,
		history: &mut WeightMeter,
	) -> Result<(T::Balance, Range<Week>), DispatchError> {
		let Range { start, end } = Self::unclaimed_weeks(book, calendar, id, lock);
		let mut end = end.min(book.progress.week()).min(calendar.after(start, max_weeks));
		let (mut amount, mut week) = (T::Balance::zero(), start);
		while week < end {
			Self::edit_from(calendar, week, |page| {
				let count = page.len().min(calendar.boundaries(week, end) as usize);
				let weeks = page.get_mut(..count).unwrap_or_default();
				for run in weeks.chunk_by_mut(|a, b| a.weighting == b.weighting) {
					let (sum, paid) = Self::pay_run(id, week, run, history)?;
					amount = amount.checked_add(&sum).ok_or(Overflow)?;
					week = calendar.after(week, paid as u32);
					if paid < run.len() {
						end = week;
						break;
					}
				}
				Ok(())
			})?;
		}
		if week > start {
			Cursors::<T, I>::insert(id, week);
		}
		Ok((amount, start..week))
	}

	/// Marks a lock's part of some weeks from `first` on as paid, and returns the sum and how many
	/// weeks `history` afforded. They share one weighting.
	fn pay_run(
		id: LockId,
		first: Week,
		run: &mut [Figures<T::Balance>],
		history: &mut WeightMeter,
	) -> Result<(T::Balance, usize), DispatchError> {
		let weighting =
			run.first().and_then(|week| week.weighting).ok_or(DispatchError::Corruption)?;
		let weights =
			T::Escrow::weekly_power_within(id, first, run.len() as u32, weighting, history)?;
		let (mut sum, count) = (T::Balance::zero(), weights.len().min(run.len()));
		for (week, weight) in run.iter_mut().zip(weights).filter(|(week, _)| week.total_weight > 0)
		{
			let part = share(week.pot, weight, week.total_weight)?;
			let paid = week.paid.checked_add(&part).filter(|paid| *paid <= week.pot);
			week.paid = paid.ok_or(Error::<T, I>::PotExceeded)?;
			sum = sum.checked_add(&part).ok_or(Overflow)?;
		}
		Ok((sum, count))
	}

	pub(crate) fn do_forfeit(who: &T::AccountId, id: LockId) -> DispatchResult {
		let lock = T::Escrow::summary(id).ok_or(Error::<T, I>::UnknownLock)?;
		ensure!(lock.owner == *who, Error::<T, I>::NotOwner);
		ensure!(lock.closed.is_some(), Error::<T, I>::LockNotClosed);
		let book = Self::book()?;
		let Range { start, end } = Self::unclaimed_weeks(&book, T::Escrow::calendar(), id, &lock);
		let next_week = end.min(book.progress.week());
		ensure!(start < next_week, Error::<T, I>::NothingToClaim);
		Cursors::<T, I>::insert(id, next_week);
		Self::deposit_event(Event::Forfeited { lock: id, next_week });
		Ok(())
	}
}
