//! Fees that go to those who stay.

use crate::{settlement::Funds, Config, Event, Pallet, State};
use frame_support::{
	pallet_prelude::*,
	storage::with_storage_layer,
	traits::{
		fungible::{Balanced, Credit},
		Imbalance, OnUnbalanced,
	},
};
use pallet_vote_escrow::InspectEscrow;

/// Adds a fee to the pot of the next week. As the escrow's `OnExitFee`, it gives a leaver none of
/// their own fee back, since they have no power by then.
///
/// The escrow's benchmarks measure it as part of the calls that take a fee. A fee that is too small
/// to open an empty pot goes to the reserve.
pub struct IntoNextWeek<T, I = ()>(PhantomData<(T, I)>);

impl<T: Config<I>, I: 'static> OnUnbalanced<Credit<T::AccountId, T::Currency>>
	for IntoNextWeek<T, I>
where
	T::Currency: Balanced<T::AccountId>,
{
	fn on_nonzero_unbalanced(fee: Credit<T::AccountId, T::Currency>) {
		let amount = fee.peek();
		match T::Currency::resolve(&Pallet::<T, I>::pot_account(), fee) {
			// This must not fail the way out. What cannot be booked is still found as income.
			Ok(()) => drop(with_storage_layer(|| Pallet::<T, I>::book_fee(amount))),
			Err(fee) => drop(T::Currency::resolve(&T::Reserve::get(), fee)),
		}
	}
}

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	/// Owes `amount`, which has just arrived, to the next week.
	fn book_fee(amount: T::Balance) -> DispatchResult {
		let (mut book, calendar) = (Self::book()?, T::Escrow::calendar());
		let week = calendar.after(T::Escrow::now().max(book.progress.week()), 1);
		// An empty pot keeps its existential deposit out of it.
		let amount = amount.min(book.pot.surplus::<Funds<T, I>>());
		book.pot.owe(amount)?;
		Self::credit(calendar, week, amount)?;
		State::<T, I>::put(book);
		Self::deposit_event(Event::FeeReceived { week, amount });
		Ok(())
	}
}
