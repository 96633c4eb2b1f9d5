//! Waking polls, and passing their places on.

use crate::{
	chores::{Chore, Entry},
	BlockOf, Config, Pallet, Referenda, Watched, WeightInfo, WeightsOf,
};
use frame_support::{
	dispatch::GetDispatchInfo,
	pallet_prelude::*,
	traits::{QueryPreimage, UnfilteredDispatchable, VoteTally},
};
use frame_system::RawOrigin;
use pallet_referenda::{
	Call, ReferendumIndex, ReferendumInfo, ReferendumInfoFor, ReferendumStatusOf, TrackIdOf,
	TrackQueue, TracksInfo,
};
use sp_runtime::traits::Saturating;

/// What is kept about a poll.
#[derive(Default, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Watch<Block, Hash> {
	/// `None` only while it is being woken.
	pub alarm: Option<Block>,
	/// The preimage of its proposal, once that has been requested for it.
	pub preimage: Option<Hash>,
}

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	/// The block from which a poll is next woken.
	pub(crate) fn alarm(poll: ReferendumIndex) -> Option<BlockOf<T, I>> {
		Watched::<T, I>::get(poll)?.alarm
	}

	/// Makes sure that a poll is woken by `when`. Waking it too early does no harm, since it then
	/// sets its alarm again.
	pub(crate) fn wake_by(poll: ReferendumIndex, when: BlockOf<T, I>) {
		// The referenda can ask for a block that has passed, where a curve's inverse rounds down.
		let when = when.max(Self::next_block());
		let mut watch = Watched::<T, I>::get(poll).unwrap_or_default();
		if watch.alarm.is_some_and(|alarm| alarm <= when) {
			return;
		}
		if let Some(later) = watch.alarm.replace(when) {
			Self::set_times(Entry::new(later, Chore::wake(poll)), 0);
		}
		Self::add_chore(when, Chore::wake(poll), 1);
		Watched::<T, I>::insert(poll, watch);
	}

	/// Runs a call of the referenda as root, and returns what it weighed. They refuse one only for a
	/// poll that has ended or a track that is gone, and then nothing is left to do.
	pub(crate) fn run(call: Call<T, I>) -> Weight {
		let info = call.get_dispatch_info();
		let result = call.dispatch_bypass_filter(RawOrigin::Root.into());
		result.unwrap_or_else(|refusal| refusal.post_info).actual_weight.unwrap_or(info.call_weight)
	}

	/// Deals with an alarm that has gone off, and returns what that weighed.
	pub(crate) fn wake(poll: ReferendumIndex) -> Weight {
		let mut used = WeightsOf::<T, I>::wake();
		if Self::prepare(poll) {
			used.saturating_accrue(Self::run(Call::nudge_referendum { index: poll }));
		}
		Self::follow_up(poll);
		used
	}

	/// Takes a poll's alarm, and says whether it is still ongoing.
	pub(crate) fn prepare(poll: ReferendumIndex) -> bool {
		Watched::<T, I>::mutate(poll, |watch| watch.get_or_insert_default().alarm = None);
		let Ok(status) = Referenda::<T, I>::ensure_ongoing(poll) else { return false };
		!status.in_queue || Self::rescue(poll, status)
	}

	/// The referenda forget a stranded poll, and never time it out. This lets it try again if the
	/// queue has room, and ends it if its time is up. Says whether it is still ongoing.
	fn rescue(poll: ReferendumIndex, mut status: ReferendumStatusOf<T, I>) -> bool {
		let queue = TrackQueue::<T, I>::get(status.track);
		if queue.iter().any(|(queued, _)| *queued == poll) {
			return true;
		}
		if !queue.is_full() {
			status.in_queue = false;
			ReferendumInfoFor::<T, I>::insert(poll, ReferendumInfo::Ongoing(status));
			return true;
		}
		let ayes = status.tally.ayes(status.track);
		let can_get_in = queue.first().is_some_and(|(_, fewest)| ayes > *fewest);
		if can_get_in || Self::now() < status.submitted.saturating_add(T::UndecidingTimeout::get())
		{
			return true;
		}
		let (submission, decision) = (Some(status.submission_deposit), status.decision_deposit);
		let ended = ReferendumInfo::TimedOut(Self::now(), submission, decision);
		ReferendumInfoFor::<T, I>::insert(poll, ended);
		let event = pallet_referenda::Event::<T, I>::TimedOut { index: poll, tally: status.tally };
		let event = <T as pallet_referenda::Config<I>>::RuntimeEvent::from(event);
		frame_system::Pallet::<T>::deposit_event(event.into());
		false
	}

	/// Forgets a poll that has ended, and goes on watching any other.
	pub(crate) fn follow_up(poll: ReferendumIndex) {
		let Ok(status) = Referenda::<T, I>::ensure_ongoing(poll) else {
			return Self::forget(poll);
		};
		if status.deciding.is_some() {
			Self::keep_preimage(poll, &status);
		}
		// The referenda give a queued poll no alarm, but it can be pushed out at any time.
		if Self::alarm(poll).is_none() {
			let period = T::Tracks::info(status.track)
				.map_or_else(T::UndecidingTimeout::get, |track| track.decision_period);
			Self::wake_by(poll, Self::now().saturating_add(period));
		}
	}

	/// Stops whoever noted a proposal from removing it mid-vote. Only one that is there is requested,
	/// since a request lets anyone store it with no deposit.
	pub(crate) fn keep_preimage(poll: ReferendumIndex, status: &ReferendumStatusOf<T, I>) {
		let Some(hash) = status.proposal.lookup_hash() else { return };
		let mut watch = Watched::<T, I>::get(poll).unwrap_or_default();
		if watch.preimage.is_none() && T::Preimages::have(&status.proposal) {
			T::Preimages::request(&hash);
			watch.preimage = Some(hash);
			Watched::<T, I>::insert(poll, watch);
		}
	}

	pub(crate) fn forget(poll: ReferendumIndex) {
		let Watch { alarm, preimage } = Watched::<T, I>::take(poll).unwrap_or_default();
		if let Some(alarm) = alarm {
			Self::set_times(Entry::new(alarm, Chore::wake(poll)), 0);
		}
		// Root may have withdrawn the request.
		if let Some(hash) = preimage.filter(T::Preimages::is_requested) {
			T::Preimages::unrequest(&hash);
		}
	}

	/// Passes one place of a track on, and returns what that weighed.
	pub(crate) fn vacate(track: TrackIdOf<T, I>) -> Weight {
		let queue = TrackQueue::<T, I>::get(track);
		let used = Self::run(Call::one_fewer_deciding { track });
		// The poll that has started is the last that left the queue.
		let rest = TrackQueue::<T, I>::decode_len(track).unwrap_or(0);
		match queue.get(rest) {
			Some((started, _)) => Self::follow_up(*started),
			// None did, so root has ended all that are in it. The referenda would leave them there.
			None => TrackQueue::<T, I>::remove(track),
		}
		used.saturating_add(WeightsOf::<T, I>::vacate())
	}
}
