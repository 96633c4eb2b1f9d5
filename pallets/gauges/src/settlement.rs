//! Filling and settling the weeks' budgets.

use crate::{
	votes::{whole, Series},
	Budgets, Config, Error, Event, GaugeId, Pallet, State, WeightInfo, MAX_WEEKS,
};
use frame_support::{pallet_prelude::*, storage::with_storage_layer, traits::tokens::Balance};
use frame_system::pallet_prelude::BlockNumberFor;
use pallet_vote_escrow::{InspectEscrow, Week};
use primitive_types::{U256, U512};
use sp_runtime::{
	traits::{One, Zero},
	ArithmeticError::{self, Overflow, Underflow},
};
use vote_escrow_math::RunningSum;
use vote_escrow_pot::{Pot, Purse};

/// How far settlement has got.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Book<B> {
	/// The first week that is not settled.
	pub next_week: Week,
	/// The end of `next_week`.
	pub due: Week,
	/// The weight of all gauges, up to the week before `next_week`.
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

	fn insufficient_balance() -> DispatchError {
		Error::<T>::InsufficientBalance.into()
	}

	fn payout_below_minimum() -> DispatchError {
		Error::<T>::PayoutBelowMinimum.into()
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
			next_week: calendar.week_of(now),
			due: calendar.after(now, 1),
			sum: RunningSum::new(calendar.week_of(now)),
			emission: Zero::zero(),
			next_gauge: 0,
			pot: Pot::default(),
		})
	}

	/// Whether every week that has ended is settled.
	pub fn is_caught_up() -> bool {
		State::<T>::get().is_none_or(|book| T::Escrow::now() < book.due)
	}

	pub(crate) fn do_fund(who: T::AccountId, week: Week, amount: T::Balance) -> DispatchResult {
		let (mut book, now, calendar) = (Self::book()?, T::Escrow::now(), T::Escrow::calendar());
		ensure!(!amount.is_zero(), Error::<T>::ZeroAmount);
		ensure!(week >= calendar.week_of(now).max(book.next_week), Error::<T>::WeekInPast);
		ensure!(week <= calendar.after(now, MAX_WEEKS), Error::<T>::WeekTooFarAhead);
		ensure!(week == calendar.week_of(week), Error::<T>::NotAWeek);
		book.pot.fund::<Funds<T>>(&who, amount)?;
		Budgets::<T>::try_mutate(week, |budget| budget.get_or_insert_default().add(amount))?;
		State::<T>::put(book);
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
		if block <= One::one() || State::<T>::get().is_some_and(|book| T::Escrow::now() < book.due)
		{
			return idle;
		}
		let weeks = Self::weeks_per_block();
		let settled = with_storage_layer(|| {
			let mut book = Self::book()?;
			let settled = Self::settle(&mut book, weeks)?;
			State::<T>::put(book);
			Ok::<_, DispatchError>(settled.max(1))
		});
		idle.saturating_add(Self::settle_weight(settled.unwrap_or(weeks)))
	}

	/// Settles up to `max_weeks` weeks that have ended, and says how many.
	pub(crate) fn settle(
		book: &mut Book<T::Balance>,
		max_weeks: u32,
	) -> Result<u32, DispatchError> {
		let calendar = T::Escrow::calendar();
		let weeks = calendar.boundaries(book.next_week, T::Escrow::now()).min(max_weeks);
		for week in calendar.weeks(book.next_week, weeks) {
			Self::settle_week(book, week)?;
			(book.next_week, book.due) = (book.due, calendar.after(book.due, 1));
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
