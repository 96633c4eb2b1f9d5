//! What must hold of the configuration, and of storage after every block.

#![cfg(any(feature = "std", feature = "try-runtime"))]

use crate::{
	lookahead::Lookahead,
	settlement::Funds,
	votes::{spread, Series},
	Budgets, Changes, Config, Gauges, Lookaheads, Pallet, PastVotes, State, Votes,
};
use alloc::{collections::BTreeMap, vec::Vec};
use frame_support::pallet_prelude::*;
use pallet_vote_escrow::{InspectEscrow, Trajectory, Week};
use sp_runtime::{PerThing, Perbill};
use vote_escrow_math::{Polynomial, Swap};

/// Changes to every sum, with those up to some boundary added into one.
struct Outlook {
	from: Week,
	changes: BTreeMap<(Series, Week), Polynomial>,
}

impl Outlook {
	fn add(&mut self, (series, week): (Series, Week), change: &Polynomial) {
		let key = (series, week.max(self.from));
		let sum = self.changes.remove(&key).unwrap_or_default().plus(change);
		if !sum.is_zero() {
			self.changes.insert(key, sum);
		}
	}
}

impl<T: Config> Pallet<T> {
	#[cfg(feature = "std")]
	pub(crate) fn check_config() {
		let is_observer = T::Escrow::is_observed_by(core::any::TypeId::of::<Self>());
		assert!(is_observer, "the pallet must be among the escrow's Observers");
		assert!(Self::pot_account() != T::Reserve::get(), "the pot and the reserve must differ");
		assert!(T::MaxVotes::get() > 0, "MaxVotes must be at least 1");
		assert!(Self::hook().max_weeks() > 0, "CatchUpWeight must cover at least one week");
	}

	/// Checks the pallet's numbered invariants. It reads all of the pallet's storage.
	pub fn do_try_state() -> DispatchResult {
		let Some(book) = State::<T>::get() else {
			ensure!(Gauges::<T>::iter_keys().next().is_none(), "G1: gauges exist before the start");
			return Ok(());
		};
		let from = T::Escrow::calendar().boundary_from(T::Escrow::now());
		let [mut stored, mut expected] =
			[(); 2].map(|()| Outlook { from, changes: BTreeMap::new() });

		let mut next_weeks = BTreeMap::from([(Series::All, book.progress.week())]);
		stored.add((Series::All, from), book.sum.polynomial());
		for id in 0..book.next_gauge {
			let gauge = Gauges::<T>::get(id).ok_or("G1: a gauge is missing")?;
			next_weeks.insert(Series::Gauge(id), gauge.next_week);
			stored.add((Series::Gauge(id), from), gauge.sum.polynomial());
		}
		for ((series, week), change) in Changes::<T>::iter() {
			ensure!(
				next_weeks.get(&series).is_some_and(|next| week >= *next),
				"G3: a change was missed"
			);
			stored.add((series, week), &change);
		}
		for id in Votes::<T>::iter_keys() {
			let votes = Votes::<T>::get(id);
			let shares: u64 = votes.iter().map(|vote| u64::from(vote.1.deconstruct())).sum();
			ensure!(!votes.is_empty(), "G2: a lock's votes are empty or cannot be read");
			ensure!(shares <= Perbill::ACCURACY.into(), "G2: a lock's shares are over 100%");
			ensure!(
				T::Escrow::summary(id).is_some_and(|l| l.closed.is_none()),
				"G2: a closed lock votes"
			);
			let swap = Swap::new(&Trajectory::ZERO, &T::Escrow::trajectory(id)?, from);
			spread(&swap, &votes, |key, change| expected.add(key, change));
		}
		ensure!(stored.changes == expected.changes, "G3: a weight is not the sum of its votes");

		let mut unpaid = Vec::new();
		for (week, budget) in Budgets::<T>::iter() {
			let is_settled = week < book.progress.week();
			ensure!(
				is_settled != budget.unpaid_weight.is_zero(),
				"G4: a budget waits for no gauge"
			);
			ensure!(budget.unpaid <= budget.amount, "G4: a budget owes more than it had");
			unpaid.push(budget.unpaid);
		}
		Self::check_past_votes(from)?;
		Self::check_lookaheads()?;
		book.pot.check::<Funds<T>>(unpaid.into_iter())
	}

	fn check_past_votes(next_boundary: Week) -> DispatchResult {
		for id in PastVotes::<T>::iter_keys() {
			let past = PastVotes::<T>::get(id);
			ensure!(T::Escrow::summary(id).is_some(), "G5: a reaped lock has past votes");
			ensure!(
				past.last().is_some_and(|(until, _)| *until <= next_boundary)
					&& past.is_sorted_by(|a, b| a.0 < b.0),
				"G5: a lock's past votes are out of order, or cannot be read"
			);
		}
		Ok(())
	}

	fn check_lookaheads() -> DispatchResult {
		let calendar = T::Escrow::calendar();
		for (id, stored) in Lookaheads::<T>::iter() {
			let gauge = Gauges::<T>::get(id).ok_or("G6: a second cursor has no gauge")?;
			ensure!(stored.next_week <= T::Escrow::now(), "G6: a second cursor is in an open week");
			if stored.next_week > gauge.next_week {
				let mut expected = Lookahead::start(&gauge);
				let lead = calendar.boundaries(gauge.next_week, stored.next_week);
				expected.advance::<T>(calendar, id, lead);
				ensure!(
					stored.sum == expected.sum && stored.weights.ends_with(&expected.weights),
					"G6: a second cursor has weights that paying will not find"
				);
			}
		}
		Ok(())
	}
}
