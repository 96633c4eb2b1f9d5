//! What must hold of storage after every block.

#![cfg(any(feature = "std", feature = "try-runtime"))]

use crate::{sums, *};
use alloc::{
	collections::{BTreeMap, BTreeSet},
	vec::Vec,
};
use frame_support::{pallet_prelude::*, traits::Polling};
use pallet_vote_escrow::{InspectEscrow, Moment, Trajectory};
use vote_escrow_math::{Polynomial, Swap};

impl<T: Config> Pallet<T> {
	/// Checks the pallet's numbered invariants. It reads all of the pallet's storage.
	pub fn do_try_state() -> DispatchResult {
		Self::check_overrides()?;
		Self::check_tallies()?;
		Self::check_records()?;
		Self::check_points()?;
		Heads::<T>::iter().try_for_each(|(delegate, head)| Self::check_sum(&delegate, &head))
	}

	fn check_tallies() -> DispatchResult {
		let of_locks = Votes::<T>::iter_keys().map(|(poll, _)| poll);
		let polls: BTreeSet<_> =
			of_locks.chain(DelegateVotes::<T>::iter_keys().map(|key| key.0)).collect();
		for poll in polls {
			let Some((tally, _)) = T::Polls::as_ongoing(poll) else { continue };
			let mut count = Tally::<T>::empty(tally.snapshot);
			count.total = tally.total;
			for ballot in Votes::<T>::iter_prefix_values(poll) {
				count.add(ballot.vote, ballot.power)?;
			}
			for ballot in DelegateVotes::<T>::iter_prefix_values(poll) {
				let power = Self::net_power(poll, &ballot);
				count.add(
					ballot.vote,
					power.map_err(|_| "V3: overrides exceed a delegate's power")?,
				)?;
			}
			ensure!(count == tally, "V1: a tally is not the sum of its votes");
			let sides = [tally.ayes, tally.nays, tally.abstentions];
			let left = sides.into_iter().try_fold(tally.total, u128::checked_sub);
			ensure!(left.is_some(), "V2: more power voted than there was");
		}
		Ok(())
	}

	fn check_overrides() -> DispatchResult {
		let mut taken = BTreeMap::<_, Power>::new();
		for ((poll, lock), delegate) in Overrides::<T>::iter() {
			let ballot = Votes::<T>::get(poll, lock).ok_or("V3: an override has no vote")?;
			*taken.entry((poll, delegate)).or_default() += ballot.power;
		}
		ensure!(taken == Overridden::<T>::iter().collect(), "V3: a sum of overrides is wrong");
		Ok(())
	}

	fn check_records() -> DispatchResult {
		let mut running = BTreeSet::new();
		for (lock, records) in Records::<T>::iter() {
			let times = records.iter().flat_map(|r| [r.from, r.until.unwrap_or(Moment::MAX)]);
			ensure!(times.is_sorted(), "V5: a lock's delegations overlap");
			let last = records.last().ok_or("V5: an empty list of delegations is kept")?;
			if last.until.is_none() {
				let is_open = T::Escrow::summary(lock).is_some_and(|lock| lock.closed.is_none());
				ensure!(is_open, "V4: a closed lock is delegated");
				running.insert((lock, last.to.clone()));
			}
		}
		ensure!(running == DelegateOf::<T>::iter().collect(), "V4: a lock's delegate is wrong");
		let listed = Delegators::<T>::iter_keys().map(|(to, id)| (LockId::from_be_bytes(id), to));
		ensure!(running == listed.collect(), "V4: a delegate's list is wrong");
		let has_sum = |(_, to): &(_, T::AccountId)| Heads::<T>::contains_key(to);
		ensure!(running.iter().all(has_sum), "V6: a delegate has no sum");
		Ok(())
	}

	fn check_points() -> DispatchResult {
		let mut stored = 0;
		for (delegate, head) in Heads::<T>::iter() {
			let time = |index| head.point::<T>(&delegate, index).map(|point| point.time);
			let times: Option<Vec<_>> = (head.oldest_index..=head.latest_index).map(time).collect();
			let times = times.ok_or("V7: a delegate's point is missing")?;
			ensure!(times.is_sorted_by(|a, b| a < b), "V7: a delegate's points are out of order");
			stored += times.len() - 1;
		}
		ensure!(Points::<T>::iter_keys().count() == stored, "V7: a point is stray");
		let has_head = |(delegate, _)| Heads::<T>::contains_key::<T::AccountId>(delegate);
		ensure!(Groups::<T>::iter_keys().all(has_head), "V7: a group is stray");
		Ok(())
	}

	/// Builds the sum afresh from the locks, and compares it now and on both sides of each turn.
	fn check_sum(delegate: &T::AccountId, head: &sums::Head) -> DispatchResult {
		let now = T::Escrow::now();
		let mut changes =
			BTreeMap::from([(now, Polynomial::ZERO), (Moment::MAX, Polynomial::ZERO)]);
		for id in Delegators::<T>::iter_key_prefix(delegate) {
			let trajectory = T::Escrow::trajectory(LockId::from_be_bytes(id))?;
			Swap::new(&Trajectory::ZERO, &trajectory, now).schedule(1, |time, change| {
				changes.entry(time.saturating_sub(1).max(now)).or_default();
				let entry = changes.entry(time).or_default();
				*entry = entry.plus(change);
			});
		}
		let mut piece = Polynomial::ZERO;
		for (time, change) in changes {
			piece = piece.plus(&change);
			let found = sums::piece_at::<T>(delegate, head, time)?;
			ensure!(found == piece, "V6: a delegate's power is not the sum of their locks");
		}
		Ok(())
	}
}
