//! The answers of `VotingApi`. They write nothing.

use crate::{
	sums, votes::Ballot, Config, DelegateOf, DelegateVotes, Delegators, Heads, Pallet, PollIndexOf,
	Vote, Votes,
};
use alloc::vec::Vec;
use frame_support::{
	pallet_prelude::*,
	traits::{Defensive, DefensiveResult, Polling},
};
use pallet_vote_escrow::{InspectEscrow, LockId, Moment, Power, QueryError, MAX_QUERY_ITEMS};

/// A vote as clients see it.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct VoteInfo<AccountId> {
	/// The vote.
	pub vote: Vote,
	/// The power that it counts with.
	pub power: Power,
	/// Who cast it, and gets its deposit back.
	pub voter: AccountId,
}

impl<T: Config> Pallet<T> {
	/// Whom a lock is delegated to now.
	pub fn delegate_of(lock: LockId) -> Option<T::AccountId> {
		DelegateOf::<T>::get(lock)
	}

	/// The delegates of those of up to 1,000 locks that have one now.
	pub fn delegates_of(locks: Vec<LockId>) -> Vec<(LockId, T::AccountId)> {
		let locks = locks.into_iter().take(MAX_QUERY_ITEMS as usize);
		locks.filter_map(|lock| Some((lock, Self::delegate_of(lock)?))).collect()
	}

	/// Up to `limit` delegates with their power now, in the order of storage after `after`. Those
	/// whose last lock has left stay, with no power, until their history has aged out.
	pub fn delegates(after: Option<T::AccountId>, limit: u32) -> Vec<(T::AccountId, Power)> {
		let heads = match after {
			None => Heads::<T>::iter(),
			Some(account) => Heads::<T>::iter_from(Heads::<T>::hashed_key_for(account)),
		};
		let now = T::Escrow::now();
		let with_power = |(account, head)| {
			let power = sums::power_at::<T>(&account, &head, now).defensive_unwrap_or_default();
			(account, power)
		};
		heads.take(limit.min(MAX_QUERY_ITEMS) as usize).map(with_power).collect()
	}

	/// Whom a lock was delegated to at the end of second `t`.
	pub fn delegate_at(lock: LockId, t: Moment) -> Result<Option<T::AccountId>, QueryError> {
		T::Escrow::summary(lock).ok_or(QueryError::UnknownLock)?;
		ensure!(Self::is_kept(t), QueryError::HistoryPruned);
		Ok(Self::recorded_delegate(lock, t))
	}

	/// The power delegated to `account` at the end of second `t`. A future `t` projects today's locks.
	pub fn delegated_power_at(account: T::AccountId, t: Moment) -> Result<Power, QueryError> {
		ensure!(Self::is_kept(t), QueryError::HistoryPruned);
		let power = Heads::<T>::get(&account).map(|head| sums::power_at::<T>(&account, &head, t));
		power.unwrap_or(Ok(0)).defensive_map_err(|_| QueryError::HistoryPruned)
	}

	/// Up to `limit` of the locks delegated to `account` now, in order of id after `after`.
	pub fn delegators(account: T::AccountId, after: Option<LockId>, limit: u32) -> Vec<LockId> {
		let from = Delegators::<T>::hashed_key_for(&account, after.unwrap_or(0).to_be_bytes());
		let ids = Delegators::<T>::iter_key_prefix_from(&account, from).map(LockId::from_be_bytes);
		ids.take(limit.min(MAX_QUERY_ITEMS) as usize).collect()
	}

	/// A lock's own vote in a poll, until it is removed or cleared.
	pub fn vote_of(poll: PollIndexOf<T>, lock: LockId) -> Option<VoteInfo<T::AccountId>> {
		let Ballot { vote, power, voter, .. } = Votes::<T>::get(poll, lock)?;
		Some(VoteInfo { vote, power, voter })
	}

	/// The votes of those of `locks` that have one in a poll.
	pub fn votes_of(
		poll: PollIndexOf<T>,
		locks: Vec<LockId>,
	) -> Vec<(LockId, VoteInfo<T::AccountId>)> {
		let locks = locks.into_iter().take(MAX_QUERY_ITEMS as usize);
		locks.filter_map(|lock| Some((lock, Self::vote_of(poll, lock)?))).collect()
	}

	/// A delegate's vote in a poll, with its power less the overrides that are still stored.
	pub fn delegate_vote_of(
		poll: PollIndexOf<T>,
		account: T::AccountId,
	) -> Option<VoteInfo<T::AccountId>> {
		let ballot = DelegateVotes::<T>::get(poll, account)?;
		let power = Self::net_power(poll, &ballot).ok()?;
		Some(VoteInfo { vote: ballot.vote, power, voter: ballot.voter })
	}

	/// Whether a poll is ongoing, but too old to pass.
	pub fn is_stale(poll: PollIndexOf<T>) -> bool {
		T::Polls::as_ongoing(poll).is_some_and(|(tally, _)| Self::is_too_old(tally.snapshot))
	}
}
