//! The votes of delegates, and what owners' votes take from them.
//!
//! A delegate's side of a tally always holds their power at the snapshot less the overrides, so the
//! order of the votes makes no difference.

use crate::{
	sums, votes::Ballot, Config, DelegateVotes, Error, Event, Heads, Overridden, Overrides, Pallet,
	PollIndexOf, Tally, Vote, WeightInfo,
};
use frame_support::{
	pallet_prelude::*,
	traits::{Consideration, Footprint, Polling},
};
use pallet_vote_escrow::{InspectEscrow, LockId, Power};
use sp_runtime::ArithmeticError::{self, Overflow, Underflow};
use vote_escrow_math::search_depth;

impl<T: Config> Pallet<T> {
	pub(crate) fn delegate_vote_footprint() -> Footprint {
		Footprint::from_mel::<(PollIndexOf<T>, T::AccountId, Ballot<T>)>()
	}

	/// What the search of a delegate's `points` weighs.
	fn search_weight(points: u64) -> Weight {
		T::WeightInfo::read_point().saturating_mul(search_depth(points))
	}

	/// The most that [`Self::delegated_power_at`] spends on searching the history of `delegate`, or of
	/// any if none is named.
	pub fn delegate_lookup_weight(delegate: Option<&T::AccountId>) -> Weight {
		let points = |delegate| Heads::<T>::get(delegate).map_or(0, |head| head.points());
		// A delegate gains a point a second at most, so this covers a century with no pruning.
		Self::search_weight(delegate.map_or(u32::MAX.into(), points))
	}

	pub(crate) fn max_delegate_vote_weight() -> Weight {
		T::WeightInfo::vote_as_delegate()
			.saturating_add(Self::delegate_lookup_weight(None))
			.saturating_add(T::Escrow::total_lookup_weight())
	}

	/// What counts of a delegate's ballot. Their sum is rounded down once and each override by itself,
	/// so the overrides never come to more.
	pub(crate) fn net_power(
		poll: PollIndexOf<T>,
		ballot: &Ballot<T>,
	) -> Result<Power, ArithmeticError> {
		ballot.power.checked_sub(Overridden::<T>::get((poll, &ballot.voter))).ok_or(Underflow)
	}

	pub(crate) fn do_vote_as_delegate(
		who: T::AccountId,
		poll: PollIndexOf<T>,
		vote: Vote,
		used: &mut Weight,
	) -> DispatchResult {
		Self::in_open_poll(poll, |tally| {
			let head = Heads::<T>::get(&who).ok_or(Error::<T>::NoDelegatedPower)?;
			// Only a longer history since the last pruning leaves a fresh poll without its points.
			ensure!(Self::is_kept(tally.snapshot), Error::<T>::SnapshotTooOld);
			used.saturating_accrue(Self::search_weight(head.points()));
			let delegated = sums::power_at::<T>(&who, &head, tally.snapshot)?;
			ensure!(delegated > 0, Error::<T>::NoDelegatedPower);
			Self::note_total(tally, used)?;

			if let Some(earlier) = DelegateVotes::<T>::get(poll, &who) {
				tally.remove(earlier.vote, Self::net_power(poll, &earlier)?)?;
				earlier.ticket.drop(&who)?;
			}
			let ticket = Self::take_deposit(&who, Self::delegate_vote_footprint())?;
			let ballot = Ballot { vote, power: delegated, voter: who.clone(), ticket };
			let power = Self::net_power(poll, &ballot)?;
			tally.add(vote, power)?;
			DelegateVotes::<T>::insert(poll, &who, ballot);
			Self::deposit_event(Event::DelegateVoted { poll, who, vote, power });
			Ok(())
		})
	}

	pub(crate) fn do_remove_delegate_vote(
		who: T::AccountId,
		poll: PollIndexOf<T>,
	) -> DispatchResult {
		let ballot = DelegateVotes::<T>::get(poll, who).ok_or(Error::<T>::NoVote)?;
		T::Polls::try_access_poll(poll, |status| {
			Self::discard_delegate_vote(
				poll,
				ballot,
				status.ensure_ongoing().map(|(tally, _)| tally),
			)
		})
	}

	/// Deletes a delegate's vote, and takes it out of the `tally` of an ongoing poll.
	pub(crate) fn discard_delegate_vote(
		poll: PollIndexOf<T>,
		ballot: Ballot<T>,
		tally: Option<&mut Tally<T>>,
	) -> DispatchResult {
		if let Some(tally) = tally {
			tally.remove(ballot.vote, Self::net_power(poll, &ballot)?)?;
		}
		let Ballot { voter: who, ticket, .. } = ballot;
		ticket.drop(&who)?;
		DelegateVotes::<T>::remove(poll, &who);
		Self::deposit_event(Event::DelegateVoteRemoved { poll, who });
		Ok(())
	}

	/// Takes a lock's `power` from its delegate, who may vote before or after.
	pub(crate) fn override_delegate(
		poll: PollIndexOf<T>,
		id: LockId,
		delegate: &T::AccountId,
		power: Power,
		tally: &mut Tally<T>,
	) -> DispatchResult {
		let taken = Overridden::<T>::get((poll, delegate)).checked_add(power).ok_or(Overflow)?;
		Overridden::<T>::insert((poll, delegate), taken);
		Overrides::<T>::insert((poll, id), delegate);
		if let Some(ballot) = DelegateVotes::<T>::get(poll, delegate) {
			tally.remove(ballot.vote, power)?;
		}
		Ok(())
	}

	/// Gives a lock's `power` back to the delegate that its vote took it from, if any.
	pub(crate) fn undo_override(
		poll: PollIndexOf<T>,
		id: LockId,
		power: Power,
		tally: Option<&mut Tally<T>>,
	) -> DispatchResult {
		let Some(delegate) = Overrides::<T>::take((poll, id)) else { return Ok(()) };
		let taken = Overridden::<T>::take((poll, &delegate)).checked_sub(power).ok_or(Underflow)?;
		if taken > 0 {
			Overridden::<T>::insert((poll, &delegate), taken);
		}
		if let Some((tally, ballot)) = tally.zip(DelegateVotes::<T>::get(poll, &delegate)) {
			tally.add(ballot.vote, power)?;
		}
		Ok(())
	}
}
