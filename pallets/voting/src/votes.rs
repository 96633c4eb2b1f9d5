//! Casting, removing and clearing the votes of locks.

use crate::{
	Config, DelegateVotes, Error, Event, Pallet, PollIndexOf, Tally, Vote, Votes, WeightInfo,
};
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
	/// Who cast it and paid `ticket`. A lock may have changed hands since.
	pub voter: T::AccountId,
	pub ticket: T::VoteDeposit,
}

impl<T: Config> Pallet<T> {
	/// What a lock's vote stores. An override also names its delegate, and adds to their sum.
	pub(crate) fn footprint(is_override: bool) -> Footprint {
		type Cast<T> = (PollIndexOf<T>, LockId, Ballot<T>);
		if is_override {
			Footprint::from_mel::<(Cast<T>, LockId, [(PollIndexOf<T>, T::AccountId); 2], Power)>()
		} else {
			Footprint::from_mel::<Cast<T>>()
		}
	}

	pub(crate) fn take_deposit(
		who: &T::AccountId,
		footprint: Footprint,
	) -> Result<T::VoteDeposit, Error<T>> {
		T::VoteDeposit::new(who, footprint).map_err(|_| Error::CannotPayDeposit)
	}

	/// What the vote of an unchanged decaying lock that was not delegated weighs, if not the first.
	pub(crate) fn vote_weight() -> Weight {
		T::WeightInfo::vote().saturating_add(T::WeightInfo::check_snapshot())
	}

	pub(crate) fn max_vote_weight() -> Weight {
		Self::vote_weight()
			.saturating_add(T::Escrow::lock_lookup_weight(None, 1))
			.saturating_add(T::Escrow::total_lookup_weight())
			.saturating_add(T::WeightInfo::override_delegate())
	}

	/// Runs `cast` on the tally of a poll that takes votes.
	pub(crate) fn in_open_poll(
		poll: PollIndexOf<T>,
		cast: impl FnOnce(&mut Tally<T>) -> DispatchResult,
	) -> DispatchResult {
		T::Polls::try_access_poll(poll, |status| {
			let (tally, _) = status.ensure_ongoing().ok_or(Error::<T>::PollNotOngoing)?;
			ensure!(!Self::is_too_old(tally.snapshot), Error::<T>::SnapshotTooOld);
			cast(tally)
		})
	}

	/// Looks the total up, if this is the poll's first vote.
	pub(crate) fn note_total(tally: &mut Tally<T>, used: &mut Weight) -> DispatchResult {
		if tally.total == 0 {
			used.saturating_accrue(T::Escrow::total_lookup_weight());
			tally.total = T::Escrow::total_power_at(tally.snapshot)?;
		}
		Ok(())
	}

	pub(crate) fn do_vote(
		who: T::AccountId,
		poll: PollIndexOf<T>,
		id: LockId,
		vote: Vote,
		used: &mut Weight,
	) -> DispatchResult {
		let lock = T::Escrow::summary(id).ok_or(Error::<T>::UnknownLock)?;
		ensure!(lock.owner == who, Error::<T>::NotOwner);
		Self::in_open_poll(poll, |tally| {
			ensure!(lock.created <= tally.snapshot, Error::<T>::NoPowerAtSnapshot);
			used.saturating_accrue(T::Escrow::lock_lookup_weight(Some(id), 1));
			let power = T::Escrow::power_at(id, tally.snapshot)?;
			ensure!(power > 0, Error::<T>::NoPowerAtSnapshot);
			Self::note_total(tally, used)?;

			let delegate = Self::recorded_delegate(id, tally.snapshot);
			if let Some(earlier) = Votes::<T>::get(poll, id) {
				// The lock's power and delegate at the snapshot are the same, so its override stands.
				tally.remove(earlier.vote, earlier.power)?;
				earlier.ticket.drop(&earlier.voter)?;
			} else if let Some(delegate) = &delegate {
				used.saturating_accrue(T::WeightInfo::override_delegate());
				Self::override_delegate(poll, id, delegate, power, tally)?;
			}
			tally.add(vote, power)?;
			let ticket = Self::take_deposit(&who, Self::footprint(delegate.is_some()))?;
			Votes::<T>::insert(poll, id, Ballot { vote, power, voter: who.clone(), ticket });
			Self::deposit_event(Event::Voted { poll, lock: id, who, vote, power });
			Ok(())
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
			let tally = status.ensure_ongoing().map(|(tally, _)| tally);
			let is_spent = owner.is_none() || tally.is_none();
			ensure!(
				owner.as_ref() == Some(who) || is_spent && ballot.voter == *who,
				Error::<T>::NotOwner
			);
			Self::discard(poll, id, ballot, tally)
		})
	}

	/// What clearing `votes` weighs. A stale poll is also stored again, and woken.
	pub(crate) fn clear_weight(votes: u32, is_stale: bool) -> Weight {
		let overrides = T::WeightInfo::undo_override().saturating_mul(votes.into());
		let waking = if is_stale { T::WeightInfo::wake_poll() } else { Weight::zero() };
		T::WeightInfo::clear_votes(votes.max(1)).saturating_add(overrides).saturating_add(waking)
	}

	pub(crate) fn do_clear_votes(
		poll: PollIndexOf<T>,
		limit: u32,
		used: &mut Weight,
	) -> DispatchResult {
		ensure!(limit > 0, Error::<T>::ZeroLimit);
		// Going through `try_access_poll` sets the poll's alarm, which it may have lost.
		T::Polls::try_access_poll(poll, |status| {
			let mut tally = status.ensure_ongoing().map(|(tally, _)| tally);
			let is_over = tally.as_ref().is_none_or(|tally| Self::is_too_old(tally.snapshot));
			ensure!(is_over, Error::<T>::PollOngoing);

			let of_locks: Vec<_> = Votes::<T>::iter_prefix(poll).take(limit as usize).collect();
			let room = (limit as usize).saturating_sub(of_locks.len());
			let of_delegates: Vec<_> =
				DelegateVotes::<T>::iter_prefix_values(poll).take(room).collect();
			let seen = of_locks.len().saturating_add(of_delegates.len()) as u32;
			ensure!(seen > 0 || tally.is_some(), Error::<T>::NoVote);
			*used = Self::clear_weight(seen, tally.is_some());

			for (id, ballot) in of_locks {
				attempt(&mut tally, |tally| Self::discard(poll, id, ballot, tally));
			}
			for ballot in of_delegates {
				attempt(&mut tally, |tally| Self::discard_delegate_vote(poll, ballot, tally));
			}
			Ok(())
		})
	}

	/// Deletes a lock's vote, and takes it out of the `tally` of an ongoing poll.
	fn discard(
		poll: PollIndexOf<T>,
		id: LockId,
		ballot: Ballot<T>,
		mut tally: Option<&mut Tally<T>>,
	) -> DispatchResult {
		if let Some(tally) = &mut tally {
			tally.remove(ballot.vote, ballot.power)?;
		}
		Self::undo_override(poll, id, ballot.power, tally)?;
		ballot.ticket.drop(&ballot.voter)?;
		Votes::<T>::remove(poll, id);
		Self::deposit_event(Event::VoteRemoved { poll, lock: id });
		Ok(())
	}
}

/// Runs `step`, and undoes it in storage and in the tally if it fails. So a deposit that its account
/// cannot take back stays with its vote, and the rest go on.
fn attempt<T>(
	tally: &mut Option<&mut Tally<T>>,
	step: impl FnOnce(Option<&mut Tally<T>>) -> DispatchResult,
) {
	let mut next = tally.as_deref().cloned();
	if with_storage_layer(|| step(next.as_mut())).is_ok() {
		if let Some((tally, next)) = tally.as_deref_mut().zip(next) {
			*tally = next;
		}
	}
}
