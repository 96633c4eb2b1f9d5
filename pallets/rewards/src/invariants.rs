//! What must hold of the configuration, and of storage after every block.

#![cfg(any(feature = "std", feature = "try-runtime"))]

use crate::{settlement::Funds, weeks::Figures, Config, Cursors, Pallet, State, Weeks, MAX_WEEKS};
use alloc::vec::Vec;
use frame_support::pallet_prelude::*;
use pallet_vote_escrow::InspectEscrow;
use sp_runtime::traits::Zero;
use vote_escrow_pot::Progress;

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	#[cfg(feature = "std")]
	pub(crate) fn check_config() {
		let is_observer = T::Escrow::is_observed_by(core::any::TypeId::of::<Self>());
		assert!(is_observer, "the pallet must be among the escrow's Observers");
		assert!(Self::pot_account() != T::Reserve::get(), "the pot and the reserve must differ");
		let million = T::TokenUnit::get().checked_mul(1_000_000);
		assert!(million.is_some_and(|million| million > 0), "TokenUnit must be from 1 to 10^32");
		assert!(Self::hook().max_weeks() > 0, "CatchUpWeight must cover at least one week");
	}

	/// Checks the pallet's numbered invariants. It reads all of the pallet's storage.
	pub fn do_try_state() -> DispatchResult {
		let Some(book) = State::<T, I>::get() else {
			ensure!(
				Weeks::<T, I>::iter_keys().next().is_none(),
				"R1: weeks exist before the start"
			);
			return Ok(());
		};
		let calendar = T::Escrow::calendar();
		let open = book.progress.week();
		let (oldest, next) = (calendar.number(book.oldest_week), calendar.number(open));
		ensure!(book.progress == Progress::at(calendar, open), "R1: the book is off the week grid");
		let is_booked = book.income.amount.is_zero() || book.progress.is_due(book.income.until);
		ensure!(is_booked, "R1: income of the open week is not booked");

		let (mut unpaid, mut settled) = (Vec::new(), 0);
		for (key, page) in Weeks::<T, I>::iter() {
			for (number, week) in (key * u64::from(MAX_WEEKS)..).zip(page) {
				ensure!(
					number >= oldest || week == Figures::default(),
					"R2: an expired week is kept"
				);
				ensure!(number < next || week.weighting.is_none(), "R2: an open week is settled");
				ensure!(
					week.total_weight > 0 || week.paid.is_zero(),
					"R2: a week paid with no weight"
				);
				settled += u64::from(week.weighting.is_some());
				unpaid.push(week.unpaid().map_err(|_| "R3: a week paid more than its pot")?);
			}
		}
		ensure!(settled == next - oldest, "R2: a settled week is missing");
		for (lock, cursor) in Cursors::<T, I>::iter() {
			ensure!(T::Escrow::summary(lock).is_some(), "R4: a reaped lock has a cursor");
			ensure!(cursor <= open, "R4: a lock has claimed an open week");
		}
		book.pot.check::<Funds<T, I>>(unpaid.into_iter())
	}
}
