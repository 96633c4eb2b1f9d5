//! What must hold of the configuration, and of storage after every block.

#![cfg(any(feature = "std", feature = "try-runtime"))]

use crate::{
	checkpoint::Ledger,
	history::{EXIT_POINTS, POINTS_PER_PAGE},
	rules::Rules,
	schedule,
	types::LockOf,
	*,
};
use alloc::{collections::BTreeMap, vec::Vec};
use frame_support::{pallet_prelude::*, traits::fungible::InspectHold};
use sp_runtime::traits::Zero;
use vote_escrow_math::{Polynomial, RunningSum, Swap};

impl<T: Config> Pallet<T> {
	#[cfg(feature = "std")]
	pub(crate) fn check_config() {
		use frame_support::traits::fungible::Inspect;
		use vote_escrow_math::{MAX_DURATION, MAX_MEAN_SPAN};

		let (week, full, max) =
			(T::WeekLength::get(), T::FullPowerDuration::get(), T::MaxLockDuration::get());
		assert!((1..=MAX_MEAN_SPAN).contains(&week), "WeekLength must be from 1 to 2^28 seconds");
		assert!(
			(week..=full).contains(&max),
			"MaxLockDuration must be from a week to FullPowerDuration"
		);
		assert!(
			full <= MAX_DURATION.min(week * u64::from(MAX_WEEKS)),
			"FullPowerDuration must be at most 5,200 weeks"
		);
		assert!(!T::PermanentTiers::get().contains(&0), "a tier must be at least one week");
		assert!(
			T::MinLockAmount::get() >= T::Currency::minimum_balance(),
			"MinLockAmount must be at least the existential deposit, or an owner with no free balance \
			 could not withdraw"
		);
		assert!(funds::first_deposit::<T>().is_ok(), "the deposits must fit in a balance");
		assert!(T::HistoryWeeks::get() >= 2, "HistoryWeeks must be at least 2");
		// The first page stays for as long as its last point is in force at the horizon.
		let days = (week * u64::from(T::HistoryWeeks::get())).div_ceil(86_400);
		let pages = (days + u64::from(EXIT_POINTS)).div_ceil(POINTS_PER_PAGE.into()) + 1;
		assert!(
			u64::from(T::MaxHistoryPages::get()) >= pages,
			"MaxHistoryPages must be at least {pages}, to fit a change a day for HistoryWeeks"
		);
		assert!(Self::weeks_per_block() > 0, "CatchUpWeight must cover at least one week");
	}

	/// Checks the escrow's numbered invariants. It reads all of the pallet's storage.
	pub fn do_try_state() -> DispatchResult {
		let locks: Vec<_> = Locks::<T>::iter().collect();
		let Some(ledger) = State::<T>::get() else {
			ensure!(locks.is_empty(), "E2: locks exist before the pallet has started");
			return Ok(());
		};
		ensure!(
			ledger.rules == Rules::configured::<T>(),
			"E1: WeekLength or FullPowerDuration changed"
		);
		Self::check_funds(&ledger, &locks)?;
		Self::check_sum(&ledger, &locks)?;
		Self::check_total_points(&ledger)?;

		let mut pages = 0;
		for (id, lock) in &locks {
			ensure!((1..=ledger.last_lock).contains(id), "E5: a lock has an id not yet given out");
			ensure!(
				Owned::<T>::contains_key(&lock.owner, id.to_be_bytes()),
				"E5: a lock is not listed"
			);
			Self::check_history(*id, lock)?;
			pages += lock.history.pages().len();
		}
		ensure!(Owned::<T>::iter_keys().count() == locks.len(), "E5: an owner lists a stray lock");
		ensure!(Pages::<T>::iter_keys().count() == pages, "E6: a page belongs to no lock");
		Ok(())
	}

	fn check_funds(ledger: &Ledger<T>, locks: &[(LockId, LockOf<T>)]) -> DispatchResult {
		let mut total = T::Balance::zero();
		let mut holds = BTreeMap::<_, (T::Balance, T::Balance)>::new();
		for (_, lock) in locks {
			let is_closed = matches!(lock.terms, Terms::Closed { .. });
			ensure!(is_closed == lock.amount.is_zero(), "E2: only closed locks are empty");
			ensure!(is_closed || lock.fee_due.is_zero(), "E2: an open lock owes a fee");
			total += lock.amount;
			let (locked, deposit) = holds.entry(&lock.owner).or_default();
			*locked += lock.amount + lock.fee_due;
			*deposit += lock.deposit;
		}
		ensure!(total == ledger.total_locked, "E2: the total locked is not the sum of the locks");
		ensure!(ledger.locked_with(Zero::zero()).is_ok(), "E2: the total locked is over the cap");
		for (owner, expected) in holds {
			let held = |reason: HoldReason| T::Currency::balance_on_hold(&reason.into(), owner);
			let (found, noted) = (
				(held(HoldReason::Locked), held(HoldReason::Deposit)),
				WrittenOff::<T>::get(owner),
			);
			let listed = (expected.0 + noted.locked, expected.1 + noted.deposit);
			ensure!(found == listed, "E3: an owner's holds differ from their locks");
			// A pallet that unreserves more than it reserved takes from the holds without changing them.
			let is_backed = T::Currency::total_balance_on_hold(owner) >= expected.0 + expected.1;
			ensure!(is_backed, "E3: an owner's held tokens have been unreserved");
		}
		Ok(())
	}

	/// Builds the total afresh from the locks.
	fn check_sum(ledger: &Ledger<T>, locks: &[(LockId, LockOf<T>)]) -> DispatchResult {
		let now = ledger.head.sum.time();
		let (mut sum, mut changes) = (RunningSum::new(now), BTreeMap::<Week, Polynomial>::new());
		for (_, lock) in locks {
			let trajectory = ledger.rules.trajectory::<T>(lock.amount, lock.terms)?;
			sum.swap(&Swap::new(&Trajectory::ZERO, &trajectory, now), |week, change| {
				let entry = changes.entry(week).or_default();
				*entry = entry.plus(change);
			});
		}
		ensure!(
			sum.polynomial() == ledger.head.sum.polynomial(),
			"E4: the total is not the locks' sum"
		);

		changes.retain(|_, change| !change.is_zero());
		let stored = Schedule::<T>::iter_values().flatten().filter(|change| !change.is_zero());
		ensure!(stored.count() == changes.len(), "E4: the schedule has a stray change");
		for (week, change) in changes {
			ensure!(ledger.calendar().week_of(week) == week, "E4: a change is off the week grid");
			ensure!(schedule::get::<T>(ledger.calendar(), week) == change, "E4: a change is wrong");
		}
		Ok(())
	}

	fn check_history(id: LockId, lock: &LockOf<T>) -> DispatchResult {
		let span = lock.history;
		let points: Vec<_> = span.pages().flat_map(|page| Pages::<T>::get((id, page))).collect();
		let kept = span.points - span.first_page * POINTS_PER_PAGE;
		ensure!(points.len() == kept as usize, "E6: a lock's points are not all there");
		ensure!(
			points.is_sorted_by(|a, b| a.time < b.time),
			"E6: a lock's points are out of order"
		);
		let last = points.last().map(|point| (point.amount, point.terms));
		ensure!(last == Some((lock.amount, lock.terms)), "E6: a lock differs from its last point");
		let needed = match lock.terms {
			Terms::Permanent { .. } | Terms::Curve { .. } => EXIT_POINTS,
			Terms::Decaying { .. } | Terms::Queued { .. } => 1,
			Terms::Closed { .. } => 0,
		};
		ensure!(span.prepaid() >= needed, "E7: a lock's way out is not prepaid");
		Ok(())
	}

	fn check_total_points(ledger: &Ledger<T>) -> DispatchResult {
		let calendar = ledger.calendar();
		let (mut previous, mut weeks) = (None, 1);
		for index in ledger.oldest_index..=ledger.head_index {
			let time =
				ledger.point(index).map_err(|_| "E8: a point of the total is missing")?.sum.time();
			if let Some(previous) = previous.replace(time) {
				let boundary = calendar.after(previous, 1);
				ensure!(
					previous < time && time <= boundary,
					"E8: the total's points skip or go back"
				);
				if time == boundary {
					ensure!(
						Checkpoints::<T>::get(time) == Some(index),
						"E8: a checkpoint is wrong"
					);
					weeks += 1;
				}
			}
		}
		let stored = TotalPoints::<T>::iter_keys().count() as u64;
		ensure!(stored == ledger.head_index - ledger.oldest_index, "E8: a point is stray");
		ensure!(Checkpoints::<T>::iter_keys().count() == weeks, "E8: a checkpoint is stray");
		Ok(())
	}
}
