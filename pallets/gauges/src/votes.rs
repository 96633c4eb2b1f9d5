//! Votes, and how they follow their locks.

use crate::{Changes, Config, Error, Event, GaugeId, Pallet, PastVotes, Votes, WeightInfo};
use alloc::vec::Vec;
use frame_support::pallet_prelude::*;
use pallet_vote_escrow::{
	ChangeKind, InspectEscrow, LockChange, LockId, LockObserver, Moment, Power, Trajectory, Week,
};
use sp_runtime::{PerThing, Perbill};
use vote_escrow_math::{Polynomial, RunningSum, Swap, SCALE_BITS, U256};

/// A lock's votes.
pub(crate) type Shares<T> = BoundedVec<(GaugeId, Perbill), <T as Config>::MaxVotes>;

/// One of the running sums.
#[derive(
	Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Encode, Decode, MaxEncodedLen, TypeInfo,
)]
pub(crate) enum Series {
	All,
	Gauge(GaugeId),
}

impl Series {
	/// Moves this series' `sum` on to `week`, the one after its last, and returns its exact weight.
	pub fn roll<T: Config>(self, sum: &mut RunningSum, week: Week) -> U256 {
		sum.roll(week, &Changes::<T>::take((self, week)));
		sum.polynomial().scaled_at(week)
	}
}

/// An exact weight in whole base units. Shares add up to 100% at most, so it fits as power does.
pub(crate) fn whole(weight: U256) -> Power {
	((weight >> SCALE_BITS) / Perbill::ACCURACY).low_u128()
}

/// Calls `enter` with each change that `swap` makes to the sums that `votes` feed.
pub(crate) fn spread(
	swap: &Swap,
	votes: &[(GaugeId, Perbill)],
	mut enter: impl FnMut((Series, Week), &Polynomial),
) {
	let mut all = 0u32;
	for &(gauge, share) in votes {
		all = all.saturating_add(share.deconstruct());
		swap.schedule(share.deconstruct(), |week, change| {
			enter((Series::Gauge(gauge), week), change)
		});
	}
	swap.schedule(all, |week, change| enter((Series::All, week), change));
}

impl<T: Config> Pallet<T> {
	/// Replaces `old` with `new` in the sums that `votes` feed, from the first boundary at or after
	/// `at`.
	fn replace(votes: &[(GaugeId, Perbill)], old: &Trajectory, new: &Trajectory, at: Moment) {
		let swap = Swap::new(old, new, T::Escrow::calendar().boundary_from(at));
		spread(&swap, votes, |key, change| {
			if !change.is_zero() {
				let sum = Changes::<T>::get(key).plus(change);
				Changes::<T>::mutate_exists(key, |entry| *entry = (!sum.is_zero()).then_some(sum));
			}
		});
	}

	/// What a vote weighs if the longer list, old or new, has this length.
	pub(crate) fn vote_weight(longest: u32) -> Weight {
		T::WeightInfo::vote(longest.max(1)).saturating_add(T::WeightInfo::remember_votes())
	}

	/// What following a change of this kind weighs, for a lock with `votes` votes.
	fn follow_weight(kind: ChangeKind, votes: u32) -> Weight {
		match kind {
			ChangeKind::Changed => T::WeightInfo::follow(votes),
			_ => T::WeightInfo::unfollow(votes).saturating_add(T::WeightInfo::remember_votes()),
		}
	}

	/// Returns the length of the longer list, old or new.
	pub(crate) fn do_vote(
		who: &T::AccountId,
		id: LockId,
		votes: Vec<(GaugeId, Perbill)>,
	) -> Result<u32, DispatchError> {
		let lock = T::Escrow::summary(id).ok_or(Error::<T>::UnknownLock)?;
		ensure!(lock.owner == *who, Error::<T>::NotOwner);
		ensure!(lock.closed.is_none(), Error::<T>::LockClosed);
		let new = Shares::<T>::try_from(votes).map_err(|_| Error::<T>::TooManyVotes)?;
		let mut left = Perbill::ACCURACY;
		for (place, &(gauge, share)) in new.iter().enumerate() {
			ensure!(new.iter().take(place).all(|vote| vote.0 != gauge), Error::<T>::RepeatedGauge);
			Self::active_gauge(gauge)?;
			left = left.checked_sub(share.deconstruct()).ok_or(Error::<T>::SharesOverLimit)?;
		}

		let (trajectory, now) = (T::Escrow::trajectory(id)?, T::Escrow::now());
		let old = Votes::<T>::take(id);
		Self::replace(&old, &trajectory, &Trajectory::ZERO, now);
		Self::replace(&new, &Trajectory::ZERO, &trajectory, now);
		if !new.is_empty() {
			Votes::<T>::insert(id, &new);
		}
		let longest = old.len().max(new.len()) as u32;
		if old != new {
			Self::remember(id, old, now);
		}
		Self::deposit_event(Event::Voted { lock: id, votes: new.into_inner() });
		Ok(longest)
	}
}

impl<T: Config> LockObserver for Pallet<T> {
	fn on_change(change: &LockChange) -> Weight {
		if change.kind == ChangeKind::Created {
			return Weight::zero();
		}
		let votes = Votes::<T>::get(change.lock);
		if votes.is_empty() {
			return T::WeightInfo::follow_nothing();
		}
		let used = Self::follow_weight(change.kind, votes.len() as u32);
		if change.kind == ChangeKind::Changed {
			Self::replace(&votes, &change.old, &change.new, change.at);
		} else {
			Self::replace(&votes, &change.old, &Trajectory::ZERO, change.at);
			Votes::<T>::remove(change.lock);
			Self::remember(change.lock, votes, change.at);
			Self::deposit_event(Event::Voted { lock: change.lock, votes: Vec::new() });
		}
		used
	}

	fn max_change_weight(kind: ChangeKind) -> Weight {
		match kind {
			ChangeKind::Created => Weight::zero(),
			_ => Self::follow_weight(kind, T::MaxVotes::get()).max(T::WeightInfo::follow_nothing()),
		}
	}

	fn on_reaped(lock: LockId) {
		PastVotes::<T>::take(lock);
	}

	fn reap_weight() -> Weight {
		T::WeightInfo::observe_reap()
	}
}
