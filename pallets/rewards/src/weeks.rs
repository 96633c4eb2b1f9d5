//! The figures of each week, in pages.

use crate::{Config, Pallet, Weeks, MAX_WEEKS};
use codec::{Decode, Encode, MaxEncodedLen};
use frame_support::traits::tokens::Balance;
use pallet_vote_escrow::{Calendar, Power, Week, Weighting};
use scale_info::TypeInfo;
use sp_runtime::{traits::CheckedAdd, ArithmeticError, DispatchError, DispatchResult};

/// As long as the longest claim, which therefore touches two pages at most.
const PAGE_WEEKS: usize = MAX_WEEKS as usize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Figures<B> {
	pub pot: B,
	pub paid: B,
	/// The weight of all locks, once the week is settled.
	pub total_weight: Power,
	/// How `total_weight` was measured, so that claims measure alike even after an upgrade. `None`
	/// until the week is settled.
	pub weighting: Option<Weighting>,
}

impl<B: Balance> Figures<B> {
	pub fn unpaid(&self) -> Result<B, ArithmeticError> {
		self.pot.checked_sub(&self.paid).ok_or(ArithmeticError::Underflow)
	}
}

pub(crate) type Page<B> = [Figures<B>; PAGE_WEEKS];

/// A week's page, and its place in it.
pub(crate) fn locate(calendar: Calendar, week: Week) -> (u64, usize) {
	let number = calendar.number(week);
	(number / PAGE_WEEKS as u64, (number % PAGE_WEEKS as u64) as usize)
}

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	pub(crate) fn figures(calendar: Calendar, week: Week) -> Figures<T::Balance> {
		let (page, place) = locate(calendar, week);
		Weeks::<T, I>::get(page).and_then(|page| page.get(place).copied()).unwrap_or_default()
	}

	/// Edits the weeks from `week` to the end of its page. An empty page is not stored.
	pub(crate) fn edit_from<R>(
		calendar: Calendar,
		week: Week,
		edit: impl FnOnce(&mut [Figures<T::Balance>]) -> Result<R, DispatchError>,
	) -> Result<R, DispatchError> {
		let (key, place) = locate(calendar, week);
		let mut page = Weeks::<T, I>::get(key).unwrap_or([Figures::default(); PAGE_WEEKS]);
		let result = edit(page.get_mut(place..).unwrap_or_default())?;
		let is_used = page.iter().any(|figures| *figures != Figures::default());
		Weeks::<T, I>::set(key, is_used.then_some(page));
		Ok(result)
	}

	pub(crate) fn edit<R>(
		calendar: Calendar,
		week: Week,
		edit: impl FnOnce(&mut Figures<T::Balance>) -> Result<R, DispatchError>,
	) -> Result<R, DispatchError> {
		Self::edit_from(calendar, week, |weeks| {
			edit(weeks.first_mut().ok_or(DispatchError::Corruption)?)
		})
	}

	/// Adds tokens that the pot already owes to a week.
	pub(crate) fn credit(calendar: Calendar, week: Week, amount: T::Balance) -> DispatchResult {
		Self::edit(calendar, week, |figures| {
			figures.pot = figures.pot.checked_add(&amount).ok_or(ArithmeticError::Overflow)?;
			Ok(())
		})
	}
}
