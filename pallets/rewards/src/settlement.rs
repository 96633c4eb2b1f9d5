//! Filling weeks, settling them, and returning what is left of old ones.

use crate::{income::Income, Config, Error, Event, Model, Pallet, State, WeightInfo};
use frame_support::{migrations::MultiStepMigrator, pallet_prelude::*};
use frame_system::pallet_prelude::BlockNumberFor;
use pallet_vote_escrow::{Calendar, InspectEscrow, Power, Week};
use sp_runtime::{
	traits::{Bounded, CheckedAdd, Zero},
	ArithmeticError::Overflow,
};
use vote_escrow_pot::{Hook, Pot, Progress, Purse, Refusal};

/// All that settlement needs, in one read.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Book<B> {
	/// The first week that has not been returned to the reserve.
	pub oldest_week: Week,
	pub progress: Progress,
	/// What the last look found. It has an amount only while weeks that it spans are unsettled, and
	/// no look is taken until they are. The pot owes each part from when it is booked.
	pub income: Income<B>,
	pub pot: Pot<B>,
}

/// The pallet's tokens. A type of its own, so that the impl stays out of the public interface.
pub(crate) struct Funds<T, I>(PhantomData<(T, I)>);

impl<T: Config<I>, I: 'static> Purse for Funds<T, I> {
	type AccountId = T::AccountId;
	type Balance = T::Balance;
	type Currency = T::Currency;

	fn account() -> T::AccountId {
		Pallet::<T, I>::pot_account()
	}

	fn reserve() -> T::AccountId {
		T::Reserve::get()
	}

	fn error(refusal: Refusal) -> DispatchError {
		DispatchError::from(match refusal {
			Refusal::WeekInPast => Error::<T, I>::WeekInPast,
			Refusal::WeekTooFarAhead => Error::WeekTooFarAhead,
			Refusal::NotAWeek => Error::NotAWeek,
			Refusal::InsufficientBalance => Error::InsufficientBalance,
			Refusal::PayoutBelowMinimum => Error::PayoutBelowMinimum,
		})
	}

	fn cannot_receive() -> DispatchError {
		Error::<T, I>::CannotReceive.into()
	}
}

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	/// The stored book, or that of a pallet that starts now.
	pub(crate) fn book() -> Result<Book<T::Balance>, Error<T, I>> {
		if let Some(book) = State::<T, I>::get() {
			return Ok(book);
		}
		let (now, calendar) = (T::Escrow::now(), T::Escrow::calendar());
		ensure!(now > 0, Error::ClockNotReady);
		let (progress, income) = (Progress::at(calendar, now), Income::none(now));
		Ok(Book { oldest_week: progress.week(), progress, income, pot: Pot::default() })
	}

	/// Whether every week that has ended is settled.
	pub fn is_caught_up() -> bool {
		State::<T, I>::get().is_none_or(|book| !book.progress.is_due(T::Escrow::now()))
	}

	pub(crate) fn do_fund(who: T::AccountId, week: Week, amount: T::Balance) -> DispatchResult {
		let (mut book, now, calendar) = (Self::book()?, T::Escrow::now(), T::Escrow::calendar());
		ensure!(!amount.is_zero(), Error::<T, I>::ZeroAmount);
		book.progress.ensure_open(calendar, now, week).map_err(Funds::<T, I>::error)?;
		book.pot.fund::<Funds<T, I>>(&who, amount)?;
		Self::credit(calendar, week, amount)?;
		State::<T, I>::put(book);
		Self::deposit_event(Event::Funded { who, week, amount });
		Ok(())
	}

	pub(crate) fn settle_weight(weeks: u32) -> Weight {
		T::WeightInfo::settle_week().saturating_mul(weeks.into())
	}

	/// What a look for income weighs that first settles `weeks`.
	pub(crate) fn income_weight(weeks: u32) -> Weight {
		T::WeightInfo::checkpoint_income().saturating_add(Self::settle_weight(weeks))
	}

	pub(crate) fn do_checkpoint_income(max_weeks: u32) -> DispatchResultWithPostInfo {
		let mut book = Self::book()?;
		let weeks = Self::settle(&mut book, max_weeks)?;
		Self::look_for_income(&mut book)?;
		State::<T, I>::put(book);
		Ok(Some(Self::income_weight(weeks)).into())
	}

	pub(crate) fn hook() -> Hook {
		let (idle, week) = (T::WeightInfo::idle_block(), T::WeightInfo::settle_week());
		Hook { budget: T::CatchUpWeight::get(), idle, week }
	}

	pub(crate) fn settle_in_hook(block: BlockNumberFor<T>) -> Weight {
		// During a multi-block migration the balances may be half migrated.
		let has_work = || {
			State::<T, I>::get().is_none_or(|book| book.progress.is_due(T::Escrow::now()))
				&& !T::MultiBlockMigrator::ongoing()
		};
		Self::hook().run(block, has_work, |max_weeks| {
			let mut book = Self::book()?;
			let weeks = Self::settle(&mut book, max_weeks)?;
			State::<T, I>::put(book);
			Ok(weeks)
		})
	}

	/// Settles up to `max_weeks` weeks that have ended, as far as the escrow's checkpoint allows, and
	/// says how many it tried.
	pub(crate) fn settle(
		book: &mut Book<T::Balance>,
		max_weeks: u32,
	) -> Result<u32, DispatchError> {
		let (now, mut tried) = (T::Escrow::now(), 0);
		while tried < max_weeks && book.progress.is_due(now) {
			tried += 1;
			match T::Escrow::weekly_total(book.progress.week(), T::Weighting::get()) {
				Some(total_weight) => Self::settle_week(book, total_weight)?,
				None => break,
			}
		}
		Ok(tried)
	}

	fn settle_week(book: &mut Book<T::Balance>, total_weight: Power) -> DispatchResult {
		let (calendar, week) = (T::Escrow::calendar(), book.progress.week());
		Self::look_for_income(book)?;
		let income = book.income.part(week, book.progress.end())?;
		book.pot.owe(income)?;
		let added = income.checked_add(&Self::draw_yield(book, total_weight)?).ok_or(Overflow)?;

		let (pot, unearned) = Self::edit(calendar, week, |figures| {
			let pot = figures.pot.checked_add(&added).ok_or(Overflow)?;
			let (earned, unearned) =
				if total_weight == 0 { (Zero::zero(), pot) } else { (pot, Zero::zero()) };
			figures.pot = earned;
			figures.total_weight = total_weight;
			figures.weighting = Some(T::Weighting::get());
			Ok((earned, unearned))
		})?;
		Self::deposit_event(Event::WeekSettled { week, pot, total_weight });
		book.progress.advance(calendar);
		Self::book_last_part(book)?;

		let unclaimed = Self::expire(book, calendar)?;
		let amount =
			book.pot.give_back::<Funds<T, I>>(unearned.checked_add(&unclaimed).ok_or(Overflow)?)?;
		if !amount.is_zero() {
			Self::deposit_event(Event::Returned { amount });
		}
		Ok(())
	}

	/// Notices what has arrived since the last look, unless that look's weeks are still unsettled.
	pub(crate) fn look_for_income(book: &mut Book<T::Balance>) -> DispatchResult {
		let from = book.income.until;
		if book.progress.is_due(from) {
			return Ok(());
		}
		let (amount, until) = (book.pot.surplus::<Funds<T, I>>(), T::Escrow::now().max(from));
		book.income = Income { amount, from, until };
		if !amount.is_zero() {
			Self::deposit_event(Event::IncomeNoticed { amount, from, until });
		}
		Self::book_last_part(book)
	}

	/// If the last look lies in the first unsettled week, books that week's part, which is the last.
	fn book_last_part(book: &mut Book<T::Balance>) -> DispatchResult {
		if !book.progress.is_due(book.income.until) && !book.income.amount.is_zero() {
			let part = book.income.part(book.progress.week(), book.progress.end())?;
			book.pot.owe(part)?;
			Self::credit(T::Escrow::calendar(), book.progress.week(), part)?;
			book.income = Income::none(book.income.until);
		}
		Ok(())
	}

	fn draw_yield(
		book: &mut Book<T::Balance>,
		total_weight: Power,
	) -> Result<T::Balance, DispatchError> {
		let Some(model) = Model::<T, I>::get() else { return Ok(Zero::zero()) };
		let wanted = model.weekly(total_weight, T::TokenUnit::get()).ok_or(Overflow)?;
		// No reserve holds more than the largest balance.
		let paid = book.pot.draw::<Funds<T, I>>(wanted.try_into().unwrap_or(Bounded::max_value()));
		if wanted > paid.into() {
			Self::deposit_event(Event::ReserveShort { week: book.progress.week(), wanted, paid });
		}
		Ok(paid)
	}

	/// Forgets the oldest week if it has aged out, and returns what was left of it.
	fn expire(
		book: &mut Book<T::Balance>,
		calendar: Calendar,
	) -> Result<T::Balance, DispatchError> {
		let week = book.oldest_week;
		if calendar.after(week, T::Escrow::history_weeks()) > book.progress.week() {
			return Ok(Zero::zero());
		}
		book.oldest_week = calendar.after(week, 1);
		Self::edit(calendar, week, |figures| Ok(core::mem::take(figures).unpaid()?))
	}
}
