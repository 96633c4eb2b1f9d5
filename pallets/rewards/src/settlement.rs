//! Filling weeks, settling them, and returning what is left of old ones.

use crate::{income::Income, Config, Error, Event, Model, Pallet, State, WeightInfo, MAX_WEEKS};
use frame_support::{pallet_prelude::*, storage::with_storage_layer};
use frame_system::pallet_prelude::BlockNumberFor;
use pallet_vote_escrow::{Calendar, InspectEscrow, Power, Week};
use sp_runtime::{
	traits::{Bounded, CheckedAdd, One, Zero},
	ArithmeticError::Overflow,
};
use vote_escrow_pot::{Pot, Purse};

/// How far settlement has got.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Book<B> {
	/// The first week that has not been returned to the reserve.
	pub oldest_week: Week,
	/// The first week that is not settled.
	pub next_week: Week,
	/// The end of `next_week`.
	pub due: Week,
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

	fn insufficient_balance() -> DispatchError {
		Error::<T, I>::InsufficientBalance.into()
	}

	fn payout_below_minimum() -> DispatchError {
		Error::<T, I>::PayoutBelowMinimum.into()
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
		let week = calendar.week_of(now);
		let (due, income) = (calendar.after(now, 1), Income::none(now));
		Ok(Book { oldest_week: week, next_week: week, due, income, pot: Pot::default() })
	}

	/// Whether every week that has ended is settled.
	pub fn is_caught_up() -> bool {
		State::<T, I>::get().is_none_or(|book| T::Escrow::now() < book.due)
	}

	pub(crate) fn do_fund(who: T::AccountId, week: Week, amount: T::Balance) -> DispatchResult {
		let (mut book, now, calendar) = (Self::book()?, T::Escrow::now(), T::Escrow::calendar());
		ensure!(!amount.is_zero(), Error::<T, I>::ZeroAmount);
		ensure!(week >= calendar.week_of(now).max(book.next_week), Error::<T, I>::WeekInPast);
		ensure!(week <= calendar.after(now, MAX_WEEKS), Error::<T, I>::WeekTooFarAhead);
		ensure!(week == calendar.week_of(week), Error::<T, I>::NotAWeek);
		book.pot.fund::<Funds<T, I>>(&who, amount)?;
		Self::credit(calendar, week, amount)?;
		State::<T, I>::put(book);
		Self::deposit_event(Event::Funded { who, week, amount });
		Ok(())
	}

	pub(crate) fn settle_weight(weeks: u32) -> Weight {
		T::WeightInfo::settle_week().saturating_mul(weeks.into())
	}

	/// How many weeks the hook can afford in one block.
	pub(crate) fn weeks_per_block() -> u32 {
		let budget = T::CatchUpWeight::get().saturating_sub(T::WeightInfo::idle_block());
		let weeks = budget.checked_div_per_component(&T::WeightInfo::settle_week());
		weeks.unwrap_or(u64::MAX).min(MAX_WEEKS.into()) as u32
	}

	pub(crate) fn settle_in_hook(block: BlockNumberFor<T>) -> Weight {
		let idle = T::WeightInfo::idle_block();
		// The clock still shows the previous block's time, and genesis has none.
		if block <= One::one()
			|| State::<T, I>::get().is_some_and(|book| T::Escrow::now() < book.due)
		{
			return idle;
		}
		let weeks = Self::weeks_per_block();
		let used = with_storage_layer(|| {
			let mut book = Self::book()?;
			let used = Self::settle(&mut book, weeks)?;
			State::<T, I>::put(book);
			Ok::<_, DispatchError>(used.max(Self::settle_weight(1)))
		});
		idle.saturating_add(used.unwrap_or_else(|_| Self::settle_weight(weeks)))
	}

	/// Settles up to `max_weeks` weeks that have ended, as far as the escrow's checkpoint allows, and
	/// returns the weight used.
	pub(crate) fn settle(
		book: &mut Book<T::Balance>,
		max_weeks: u32,
	) -> Result<Weight, DispatchError> {
		let (now, mut tried) = (T::Escrow::now(), 0);
		while tried < max_weeks && now >= book.due {
			tried += 1;
			match T::Escrow::weekly_total(book.next_week, T::Weighting::get()) {
				Some(total_weight) => Self::settle_week(book, total_weight)?,
				None => break,
			}
		}
		Ok(Self::settle_weight(tried))
	}

	fn settle_week(book: &mut Book<T::Balance>, total_weight: Power) -> DispatchResult {
		let (calendar, week) = (T::Escrow::calendar(), book.next_week);
		Self::look_for_income(book)?;
		let income = book.income.part(week, book.due)?;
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
		(book.next_week, book.due) = (book.due, calendar.after(book.due, 1));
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
		if from >= book.due {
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
		if book.income.until < book.due && !book.income.amount.is_zero() {
			let part = book.income.part(book.next_week, book.due)?;
			book.pot.owe(part)?;
			Self::credit(T::Escrow::calendar(), book.next_week, part)?;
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
			Self::deposit_event(Event::ReserveShort { week: book.next_week, wanted, paid });
		}
		Ok(paid)
	}

	/// Forgets the oldest week if it has aged out, and returns what was left of it.
	fn expire(
		book: &mut Book<T::Balance>,
		calendar: Calendar,
	) -> Result<T::Balance, DispatchError> {
		let week = book.oldest_week;
		if calendar.after(week, T::Escrow::history_weeks()) > book.next_week {
			return Ok(Zero::zero());
		}
		book.oldest_week = calendar.after(week, 1);
		Self::edit(calendar, week, |figures| Ok(core::mem::take(figures).unpaid()?))
	}
}
