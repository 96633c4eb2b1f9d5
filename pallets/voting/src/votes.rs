//! Casting and removing votes.

use crate::{Config, Error, Event, Pallet, PollIndexOf, Vote, Votes, WeightInfo};
use alloc::vec::Vec;
use frame_support::{
	pallet_prelude::*,
	storage::with_storage_layer,
	traits::{Consideration, Footprint, Polling},
};
use pallet_vote_escrow::{InspectEscrow, LockId, Power};

/// A vote in storage.
#[derive(Encode, Decode, MaxEncodedLen, TypeInfo)]
#[scale_info(skip_type_params(T))]
#[codec(mel_bound(T: Config))]
pub(crate) struct Ballot<T: Config> {
	pub vote: Vote,
	pub power: Power,
	/// Who cast it and paid `ticket`. The lock may have changed hands since.
	pub voter: T::AccountId,
	pub ticket: T::VoteDeposit,
}

impl<T: Config> Pallet<T> {
	pub(crate) fn footprint() -> Footprint {
		Footprint::from_mel::<(PollIndexOf<T>, LockId, Ballot<T>)>()
	}

	/// What a vote with `lock`, or with any lock, weighs. A poll's first looks up the total too.
	pub(crate) fn vote_weight(lock: Option<LockId>, is_first: bool) -> Weight {
		let total = if is_first { T::Escrow::total_lookup_weight() } else { Weight::zero() };
		T::WeightInfo::vote()
			.saturating_add(T::Escrow::lock_lookup_weight(lock, 1))
			.saturating_add(total)
	}

	/// Returns whether this was the poll's first vote.
	pub(crate) fn do_vote(
		who: T::AccountId,
		poll: PollIndexOf<T>,
		id: LockId,
		vote: Vote,
	) -> Result<bool, DispatchError> {
		let lock = T::Escrow::summary(id).ok_or(Error::<T>::UnknownLock)?;
		ensure!(lock.owner == who, Error::<T>::NotOwner);
		ensure!(lock.closed.is_none(), Error::<T>::LockClosed);
		T::Polls::try_access_poll(poll, |status| {
			let (tally, _) = status.ensure_ongoing().ok_or(Error::<T>::PollNotOngoing)?;
			ensure!(lock.created <= tally.snapshot, Error::<T>::NoPowerAtSnapshot);
			let power = T::Escrow::power_at(id, tally.snapshot)?;
			ensure!(power > 0, Error::<T>::NoPowerAtSnapshot);
			let is_first = tally.total == 0;
			if is_first {
				tally.total = T::Escrow::total_power_at(tally.snapshot)?;
			}
			if let Some(earlier) = Votes::<T>::get(poll, id) {
				tally.remove(earlier.vote, earlier.power)?;
				earlier.ticket.drop(&earlier.voter)?;
			}
			tally.add(vote, power)?;
			let ticket = T::VoteDeposit::new(&who, Self::footprint())
				.map_err(|_| Error::<T>::CannotPayDeposit)?;
			Votes::<T>::insert(poll, id, Ballot { vote, power, voter: who.clone(), ticket });
			Self::deposit_event(Event::Voted { poll, lock: id, who, vote, power });
			Ok(is_first)
		})
	}

	pub(crate) fn do_remove_vote(
		who: &T::AccountId,
		poll: PollIndexOf<T>,
		id: LockId,
	) -> DispatchResult {
		let ballot = Votes::<T>::get(poll, id).ok_or(Error::<T>::NoVote)?;
		let owner = T::Escrow::summary(id).map(|lock| lock.owner);
		T::Polls::try_access_poll(poll, |status| {
			let ongoing = status.ensure_ongoing();
			let is_spent = owner.is_none() || ongoing.is_none();
			ensure!(
				owner.as_ref() == Some(who) || is_spent && ballot.voter == *who,
				Error::<T>::NotOwner
			);
			if let Some((tally, _)) = ongoing {
				tally.remove(ballot.vote, ballot.power)?;
			}
			Self::discard(poll, id, ballot)
		})
	}

	/// Returns how many votes it read.
	pub(crate) fn do_clear_votes(poll: PollIndexOf<T>, limit: u32) -> Result<u32, DispatchError> {
		ensure!(limit > 0, Error::<T>::ZeroLimit);
		ensure!(T::Polls::as_ongoing(poll).is_none(), Error::<T>::PollOngoing);
		let ballots: Vec<_> = Votes::<T>::iter_prefix(poll).take(limit as usize).collect();
		let seen = ballots.len() as u32;
		ensure!(seen > 0, Error::<T>::NoVote);
		for (id, ballot) in ballots {
			// A deposit that its account cannot take back stays with its vote, and the rest go on.
			let _ = with_storage_layer(|| Self::discard(poll, id, ballot));
		}
		Ok(seen)
	}

	fn discard(poll: PollIndexOf<T>, id: LockId, ballot: Ballot<T>) -> DispatchResult {
		ballot.ticket.drop(&ballot.voter)?;
		Votes::<T>::remove(poll, id);
		Self::deposit_event(Event::VoteRemoved { poll, lock: id });
		Ok(())
	}
}
