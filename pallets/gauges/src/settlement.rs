//! Filling and settling the weeks' budgets.

use crate::{
	votes::{whole, Series},
	Budgets, Config, Error, Event, GaugeId, Pallet, State, WeightInfo,
};
use frame_support::{migrations::MultiStepMigrator, pallet_prelude::*, traits::tokens::Balance};
use frame_system::pallet_prelude::BlockNumberFor;
use pallet_vote_escrow::{InspectEscrow, Week};
use primitive_types::{U256, U512};
use sp_runtime::{
	traits::Zero,
	ArithmeticError::{self, Overflow, Underflow},
};
use vote_escrow_math::RunningSum;
use vote_escrow_pot::{Hook, Pot, Progress, Purse, Refusal};

/// All that settlement needs, in one read.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Book<B> {
	pub progress: Progress,
	/// The weight of all gauges, up to the last settled week.
	pub sum: RunningSum,
	pub emission: B,
	pub next_gauge: GaugeId,
	pub pot: Pot<B>,
}

/// One week's budget. Its weights are exact, and zero until the week is settled.
#[derive(Clone, Debug, Default, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Budget<B> {
	pub amount: B,
	pub unpaid: B,
	pub weight: U256,
	/// The weight of the gauges that have not been paid.
	pub unpaid_weight: U256,
}

impl<B: Balance + Into<u128>> Budget<B> {
	fn add(&mut self, amount: B) -> Result<(), ArithmeticError> {
		self.amount = self.amount.checked_add(&amount).ok_or(Overflow)?;
		self.unpaid = self.amount;
		Ok(())
	}

	/// Takes out the share of a gauge with `weight`, rounded down.
	///
	/// Weights carry the curves' own tiny rounding, which could leave a whole share a hair short, so
	/// 2^-40 of a base unit is added first. Over all 2^32 gauges that stays below one unit, so the
	/// shares never exceed the budget.
	pub fn take_share(&mut self, weight: U256) -> Result<B, ArithmeticError> {
		let amount: u128 = self.amount.into();
		let total = U512::from(self.weight);
		let share = weight.full_mul(amount.into()).checked_add(total >> 40);
		let share = share.and_then(|share| share.checked_div(total));
		let share = share
			.and_then(|share| B::try_from(u128::try_from(share).ok()?).ok())
			.ok_or(Overflow)?;
		self.unpaid = self.unpaid.checked_sub(&share).ok_or(Underflow)?;
		self.unpaid_weight = self.unpaid_weight.checked_sub(weight).ok_or(Underflow)?;
		Ok(share)
	}
}

/// The pallet's tokens. A type of its own, so that the impl stays out of the public interface.
pub(crate) struct Funds<T>(PhantomData<T>);

impl<T: Config> Purse for Funds<T> {
	type AccountId = T::AccountId;
	type Balance = T::Balance;
	type Currency = T::Currency;

	fn account() -> T::AccountId {
		Pallet::<T>::pot_account()
	}

	fn reserve() -> T::AccountId {
		T::Reserve::get()
	}

	fn error(refusal: Refusal) -> DispatchError {
		DispatchError::from(match refusal {
			Refusal::WeekInPast => Error::<T>::WeekInPast,
			Refusal::WeekTooFarAhead => Error::WeekTooFarAhead,
			Refusal::NotAWeek => Error::NotAWeek,
			Refusal::InsufficientBalance => Error::InsufficientBalance,
			Refusal::PayoutBelowMinimum => Error::PayoutBelowMinimum,
		})
	}

	fn cannot_receive() -> DispatchError {
		Error::<T>::CannotReceive.into()
	}
}

impl<T: Config> Pallet<T> {
	/// The stored book, or that of a pallet that starts now.
	pub(crate) fn book() -> Result<Book<T::Balance>, Error<T>> {
		if let Some(book) = State::<T>::get() {
			return Ok(book);
		}
		let (now, calendar) = (T::Escrow::now(), T::Escrow::calendar());
		ensure!(now > 0, Error::ClockNotReady);
		Ok(Book {
			progress: Progress::at(calendar, now),
			sum: RunningSum::new(calendar.week_of(now)),
			emission: Zero::zero(),
			next_gauge: 0,
			pot: Pot::default(),
		})
	}

	/// Whether every week that has ended is settled.
	pub fn is_caught_up() -> bool {
		State::<T>::get().is_none_or(|book| !book.progress.is_due(T::Escrow::now()))
	}

	pub(crate) fn do_fund(who: T::AccountId, week: Week, amount: T::Balance) -> DispatchResult {
		let (mut book, now, calendar) = (Self::book()?, T::Escrow::now(), T::Escrow::calendar());
		ensure!(!amount.is_zero(), Error::<T>::ZeroAmount);
		book.progress.ensure_open(calendar, now, week).map_err(Funds::<T>::error)?;
		book.pot.fund::<Funds<T>>(&who, amount)?;
		Budgets::<T>::try_mutate(week, |budget| budget.get_or_insert_default().add(amount))?;
		State::<T>::put(book);
		Self::deposit_event(Event::Funded { who, week, amount });
		Ok(())
	}

	pub(crate) fn settle_weight(weeks: u32) -> Weight {
		T::WeightInfo::settle_week().saturating_mul(weeks.into())
	}

	pub(crate) fn hook() -> Hook {
		let (idle, week) = (T::WeightInfo::idle_block(), T::WeightInfo::settle_week());
		Hook { budget: T::CatchUpWeight::get(), idle, week }
	}

	pub(crate) fn settle_in_hook(block: BlockNumberFor<T>) -> Weight {
		// Balances may be half migrated. The executive has already read this in the same block.
		let is_migrating = <T as frame_system::Config>::MultiBlockMigrator::ongoing;
		let is_due = || State::<T>::get().is_none_or(|book| book.progress.is_due(T::Escrow::now()));
		let has_work = || is_due() && !is_migrating();
		Self::hook().run(block, has_work, |max_weeks| {
			let mut book = Self::book()?;
			let weeks = Self::settle(&mut book, max_weeks)?;
			State::<T>::put(book);
			Ok(weeks)
		})
	}

	/// Settles up to `max_weeks` weeks that have ended, and says how many.
	pub(crate) fn settle(
		book: &mut Book<T::Balance>,
		max_weeks: u32,
	) -> Result<u32, DispatchError> {
		let calendar = T::Escrow::calendar();
		let weeks = calendar.boundaries(book.progress.week(), T::Escrow::now()).min(max_weeks);
		for week in calendar.weeks(book.progress.week(), weeks) {
			Self::settle_week(book, week)?;
			book.progress.advance(calendar);
		}
		Ok(weeks)
	}

	fn settle_week(book: &mut Book<T::Balance>, week: Week) -> DispatchResult {
		let weight = Series::All.roll::<T>(&mut book.sum, week);
		let mut budget = Budgets::<T>::take(week).unwrap_or_default();
		if weight.is_zero() {
			Self::give_back(book, core::mem::take(&mut budget.amount))?;
		} else {
			let (wanted, paid) = (book.emission, book.pot.draw::<Funds<T>>(book.emission));
			if paid < wanted {
				Self::deposit_event(Event::ReserveShort { week, wanted, paid });
			}
			budget.add(paid)?;
			(budget.weight, budget.unpaid_weight) = (weight, weight);
		}
		if !budget.amount.is_zero() {
			Budgets::<T>::insert(week, &budget);
		}
		Self::deposit_event(Event::WeekSettled {
			week,
			budget: budget.amount,
			total_weight: whole(weight),
		});
		Ok(())
	}

	pub(crate) fn give_back(book: &mut Book<T::Balance>, amount: T::Balance) -> DispatchResult {
		let amount = book.pot.give_back::<Funds<T>>(amount)?;
		if !amount.is_zero() {
			Self::deposit_event(Event::Returned { amount });
		}
		Ok(())
	}
}
