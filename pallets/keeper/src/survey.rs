//! Repairing what a chain lost before it had a keeper: alarms, and places in its tracks.
//!
//! The survey takes as many blocks as it needs, and chores wait for it. Every track counts as full
//! meanwhile, so no poll starts deciding behind its back.

use crate::{
	chores::Chore, Config, Event, Found, Pallet, Referenda, Survey, WeightInfo, WeightsOf,
};
use alloc::vec::Vec;
use frame_support::{pallet_prelude::*, weights::WeightMeter};
use pallet_referenda::{
	DecidingCount, ReferendumCount, ReferendumIndex, ReferendumInfo, ReferendumInfoFor, TrackQueue,
	TracksInfo,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) enum Progress {
	#[default]
	NotStarted,
	/// The polls before this one are still to be visited.
	Below(ReferendumIndex),
	Done,
}

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	pub(crate) fn is_surveyed() -> bool {
		Survey::<T, I>::get() == Progress::Done
	}

	/// Visits as many polls as `meter` affords. The first and the last step cannot be split, so they
	/// go beyond it, and their weight is returned. The tracks and their places bound it.
	pub(crate) fn survey(meter: &mut WeightMeter) -> Weight {
		let mut beyond = Weight::zero();
		let mut left = match Survey::<T, I>::get() {
			Progress::Below(poll) => poll,
			_ => {
				beyond = Self::recount_weight(0);
				Self::close_tracks();
				ReferendumCount::<T, I>::get()
			}
		};
		while let Some(poll) = left.checked_sub(1) {
			if meter.try_consume(WeightsOf::<T, I>::visit_poll()).is_err() {
				Survey::<T, I>::put(Progress::Below(left));
				return beyond;
			}
			Self::visit(poll);
			left = poll;
		}
		beyond.saturating_add(Self::recount_weight(Self::recount()))
	}

	fn close_tracks() {
		for track in T::Tracks::tracks() {
			DecidingCount::<T, I>::mutate(track.id, |count| {
				*count = track.info.max_deciding.max(*count)
			});
		}
	}

	pub(crate) fn visit(poll: ReferendumIndex) {
		let Ok(mut status) = Referenda::<T, I>::ensure_ongoing(poll) else { return };
		Self::wake_by(poll, Self::next_block());
		let Some(deciding) = &mut status.deciding else { return };
		Found::<T, I>::mutate(poll, |found| *found = Some(()));
		if status.alarm.is_none() && deciding.confirming.take().is_some() {
			ReferendumInfoFor::<T, I>::insert(poll, ReferendumInfo::Ongoing(status));
			Self::deposit_event(Event::ConfirmationReset { poll });
		}
	}

	/// What closing or counting the tracks weighs, if `found` polls were deciding.
	pub(crate) fn recount_weight(found: u32) -> Weight {
		let tracks = T::Tracks::track_ids().count() as u64;
		let of_polls = WeightsOf::<T, I>::visit_poll().saturating_mul(found.into());
		WeightsOf::<T, I>::recount().saturating_mul(tracks).saturating_add(of_polls)
	}

	/// Ends the survey: counts each track's places, and gives the free ones to its queue. Returns how
	/// many polls it had found deciding.
	pub(crate) fn recount() -> u32 {
		let found: Vec<_> = Found::<T, I>::drain()
			.map(|(poll, ())| Referenda::<T, I>::ensure_ongoing(poll).map(|status| status.track))
			.collect();
		for track in T::Tracks::tracks() {
			let deciding = found.iter().filter(|found| **found == Ok(track.id)).count() as u32;
			let queued = TrackQueue::<T, I>::decode_len(track.id).unwrap_or(0) as u32;
			let passed_on = track.info.max_deciding.saturating_sub(deciding).min(queued);
			DecidingCount::<T, I>::mutate(track.id, |count| {
				*count = deciding.saturating_add(passed_on)
			});
			if passed_on > 0 {
				Self::add_chore(Self::now(), Chore::Vacate(track.id), passed_on);
			}
		}
		Survey::<T, I>::put(Progress::Done);
		Self::deposit_event(Event::Surveyed);
		found.len() as u32
	}
}
