//! The votes that a lock had in recent weeks, and has no longer.

use crate::{votes::Shares, Config, GaugeId, Pallet, PastVotes, Votes, VOTE_MEMORY_WEEKS};
use alloc::vec::Vec;
use frame_support::pallet_prelude::*;
use pallet_vote_escrow::{InspectEscrow, LockId, Moment, Week};
use sp_runtime::Perbill;

/// Lists of votes, oldest first, each with the first week in which it no longer counted. That is
/// one of the remembered weeks after the oldest, the current week or the next.
pub(crate) type Replaced<T> = BoundedVec<(Week, Shares<T>), ConstU32<{ VOTE_MEMORY_WEEKS + 1 }>>;

impl<T: Config> Pallet<T> {
	fn oldest_remembered(now: Moment) -> Week {
		let calendar = T::Escrow::calendar();
		calendar.week_of(now).saturating_sub(calendar.seconds(VOTE_MEMORY_WEEKS))
	}

	/// Notes that a lock's `old` votes are replaced at `at`.
	pub(crate) fn remember(lock: LockId, old: Shares<T>, at: Moment) {
		let until = T::Escrow::calendar().boundary_from(at);
		let mut past = PastVotes::<T>::get(lock);
		// Votes that were cast and replaced between two boundaries never counted.
		if past.last().is_some_and(|(last, _)| *last >= until) {
			return;
		}
		let oldest = Self::oldest_remembered(at);
		past.retain(|(until, _)| *until > oldest);
		// What is left are distinct weeks before `until`, so there is room.
		past.force_push((until, old));
		PastVotes::<T>::insert(lock, past);
	}

	pub(crate) fn past_shares(
		lock: LockId,
		gauge: GaugeId,
		first: Week,
		count: u32,
	) -> Result<Vec<Perbill>, DispatchError> {
		ensure!(first >= Self::oldest_remembered(T::Escrow::now()), DispatchError::Unavailable);
		let (past, present) = (PastVotes::<T>::get(lock), Votes::<T>::get(lock));
		let share_in = |week| {
			let votes = past.iter().find(|(until, _)| week < *until).map_or(&present, |old| &old.1);
			votes.iter().find(|vote| vote.0 == gauge).map_or(Perbill::zero(), |vote| vote.1)
		};
		Ok(T::Escrow::calendar().weeks(first, count).map(share_in).collect())
	}
}
