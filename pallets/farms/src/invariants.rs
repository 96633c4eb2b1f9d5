//! What must hold of the configuration, and of storage after every block.

#![cfg(any(feature = "std", feature = "try-runtime"))]

use crate::{
	boosts::OPEN, farms::Farm, funds, weeks::page_of, Backlog, Boosting, Boosts, Config, EscrowOf,
	Farms, GaugeId, HoldReason::Staked, InspectGauges, Pallet, Positions, Returning, Weeks,
};
use alloc::{collections::BTreeMap, vec::Vec};
use frame_support::{
	pallet_prelude::*,
	storage::{with_transaction, TransactionOutcome::Rollback},
	traits::{
		fungible::Inspect,
		fungibles::InspectHold,
		tokens::{DepositConsequence::UnknownAsset, Provenance::Extant},
	},
};
use pallet_vote_escrow::InspectEscrow;
use primitive_types::U256;

impl<T: Config> Pallet<T> {
	#[cfg(feature = "std")]
	pub(crate) fn check_config() {
		use crate::ManageGauges;
		assert!(Self::is_observer(), "the pallet must be among the escrow's Observers");
		assert!(Self::pot_account() != T::Gauges::reserve(), "the pot and the reserve must differ");
	}

	/// Checks the pallet's numbered invariants. It reads all of the pallet's storage.
	pub fn do_try_state() -> DispatchResult {
		let mut backlog = 0;
		for (gauge, farm) in Farms::<T>::iter() {
			ensure!(T::Gauges::status(gauge).is_some(), "F1: a farm has no gauge");
			backlog += farm.backlog as usize;
			with_transaction(|| Rollback(Self::check_stakes(gauge, farm)))?;
		}
		ensure!(Backlog::<T>::iter_keys().count() == backlog, "F1: a change of stake is stray");
		Self::check_holds()?;
		Self::check_pot()?;
		Self::check_boosts()
	}

	/// Uses up the farm's backlog.
	fn check_stakes(gauge: GaugeId, mut farm: Farm<T>) -> DispatchResult {
		let (calendar, now) = (EscrowOf::<T>::calendar(), EscrowOf::<T>::now());
		let positions = Positions::<T>::iter().filter(|(_, id, _)| *id == gauge);
		let positions: Vec<_> = positions.map(|(.., position)| position.stakes).collect();
		let staked = positions.iter().fold(T::Balance::zero(), |sum, own| sum + own.current());
		ensure!(farm.stakes.current() == staked, "F1: a farm's stake is not its positions'");
		let has_way_out =
			positions.iter().all(|own| !own.changes.is_full() || own.current().is_zero());
		ensure!(has_way_out, "F2: a position has no room to take all out");

		let unclaimed = |week| {
			let waiting = positions.iter().filter(|own| own.next_week <= week);
			waiting.fold(U256::zero(), |sum, own| sum + own.seconds_in(calendar, week))
		};
		let (oldest, booked) = (Self::oldest_claimable(calendar, now), farm.stakes.next_week);
		let pages = page_of(calendar, farm.oldest_week)..=page_of(calendar, booked);
		for (week, figures) in pages.flat_map(|page| Weeks::<T>::get((gauge, page))) {
			ensure!((farm.oldest_week..booked).contains(&week), "F3: a week is stray");
			ensure!(figures.unpaid <= figures.pay, "F3: a week owes more than it got");
			let is_right = week < oldest || figures.unclaimed == unclaimed(week);
			ensure!(is_right, "F3: a week's unclaimed stake is not its positions'");
		}
		for week in calendar.weeks(booked, calendar.boundaries(booked, now) + 1) {
			let seconds = farm.take_week(gauge, calendar);
			let is_right = week < oldest || seconds == unclaimed(week);
			ensure!(is_right, "F1: a week's stake-seconds are not its positions'");
		}
		Ok(())
	}

	fn check_holds() -> DispatchResult {
		let mut holds = BTreeMap::new();
		for (who, gauge, position) in Positions::<T>::iter() {
			let asset = Farms::<T>::get(gauge).ok_or("F2: a position has no farm")?.asset;
			let (_, sum) = holds.entry((who, asset.encode())).or_insert((asset, Zero::zero()));
			funds::add(sum, position.stakes.current())?;
		}
		for ((who, _), (asset, staked)) in holds {
			let held = T::Assets::balance_on_hold(asset, &Staked.into(), &who);
			// A hold goes on listing what root has unreserved.
			ensure!(held >= staked, "F2: a staker's hold does not cover their stakes");
		}
		Ok(())
	}

	fn check_pot() -> DispatchResult {
		let (pot, mut owed) = (Self::pot_account(), Returning::<T>::get());
		for (_, figures) in Weeks::<T>::iter_values().flatten() {
			funds::add(&mut owed, figures.unpaid)?;
		}
		let is_destroyed = T::Currency::can_deposit(&pot, owed, Extant) == UnknownAsset;
		let is_covered = owed.is_zero() || T::Currency::balance(&pot) > owed || is_destroyed;
		ensure!(is_covered, "F4: the pot does not cover what it owes");
		Ok(())
	}

	fn check_boosts() -> DispatchResult {
		let (mut all, mut open) = (Vec::new(), 0);
		for (who, named) in Boosts::<T>::iter() {
			let spans = named.spans.into_inner();
			ensure!(
				spans.is_sorted_by(|a, b| a.until <= b.from)
					&& spans.iter().all(|s| s.from < s.until),
				"F5: an account has two boosts in a week"
			);
			if let Some(span) = spans.last().filter(|span| span.until == OPEN) {
				let owner = EscrowOf::<T>::summary(span.lock).map(|lock| lock.owner);
				let is_theirs = owner == Some(who) && owner == Boosting::<T>::get(span.lock);
				ensure!(is_theirs, "F5: a lock goes on boosting someone other than its owner");
				open += 1;
			}
			all.extend(spans);
		}
		ensure!(Boosting::<T>::iter_keys().count() == open, "F5: a lock boosts nobody's list");
		all.sort_by_key(|span| (span.lock, span.from));
		let is_apart = all.is_sorted_by(|a, b| a.lock != b.lock || a.until <= b.from);
		ensure!(is_apart, "F5: a lock boosts two accounts in a week");
		Ok(())
	}
}
