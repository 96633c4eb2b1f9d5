//! The referenda's polls, as voters reach them through the keeper.

use crate::{BlockOf, Config, Pallet, Referenda};
use alloc::vec::Vec;
use frame_support::{
	pallet_prelude::*,
	traits::{PollStatus, Polling},
};
use pallet_referenda::{
	Call, ReferendumIndex, ReferendumInfo, ReferendumInfoFor, ReferendumStatusOf, TrackIdOf,
};

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	/// Stores a poll whose tally may have changed.
	fn store(poll: ReferendumIndex, status: ReferendumStatusOf<T, I>) {
		let is_confirming = status.deciding.as_ref().is_some_and(|now| now.confirming.is_some());
		// Votes matter to no other poll until the alarm that it has.
		let is_moved = status.deciding.is_some() || status.in_queue;
		ReferendumInfoFor::<T, I>::insert(poll, ReferendumInfo::Ongoing(status));

		if is_moved {
			Self::wake_by(poll, Self::next_block());
		}
		// Another vote could hide this from the alarm. Only an alarm starts a confirmation, so each
		// deciding poll gets here once a block at most.
		if is_confirming && Referenda::<T, I>::is_referendum_passing(poll) == Ok(false) {
			Self::book(Self::run(Call::nudge_referendum { index: poll }));
		}
	}
}

impl<T: Config<I>, I: 'static> Polling<T::Tally> for Pallet<T, I> {
	type Index = ReferendumIndex;
	type Votes = T::Votes;
	type Class = TrackIdOf<T, I>;
	type Moment = BlockOf<T, I>;

	fn classes() -> Vec<Self::Class> {
		Referenda::<T, I>::classes()
	}

	fn as_ongoing(poll: ReferendumIndex) -> Option<(T::Tally, Self::Class)> {
		Referenda::<T, I>::as_ongoing(poll)
	}

	fn access_poll<R>(
		poll: ReferendumIndex,
		access: impl FnOnce(PollStatus<&mut T::Tally, Self::Moment, Self::Class>) -> R,
	) -> R {
		let Ok(mut status) = Referenda::<T, I>::ensure_ongoing(poll) else {
			return Referenda::<T, I>::access_poll(poll, access);
		};
		let result = access(PollStatus::Ongoing(&mut status.tally, status.track));
		Self::store(poll, status);
		result
	}

	fn try_access_poll<R>(
		poll: ReferendumIndex,
		access: impl FnOnce(
			PollStatus<&mut T::Tally, Self::Moment, Self::Class>,
		) -> Result<R, DispatchError>,
	) -> Result<R, DispatchError> {
		let Ok(mut status) = Referenda::<T, I>::ensure_ongoing(poll) else {
			return Referenda::<T, I>::try_access_poll(poll, access);
		};
		let result = access(PollStatus::Ongoing(&mut status.tally, status.track))?;
		Self::store(poll, status);
		Ok(result)
	}

	/// One that is confirming, in which a vote costs the most.
	#[cfg(feature = "runtime-benchmarks")]
	fn create_ongoing(class: Self::Class) -> Result<ReferendumIndex, ()> {
		let poll = Referenda::<T, I>::create_ongoing(class)?;
		let mut status = Referenda::<T, I>::ensure_ongoing(poll).map_err(drop)?;
		let confirming = Some(sp_runtime::traits::Bounded::max_value());
		status.deciding = Some(pallet_referenda::DecidingStatus { since: Self::now(), confirming });
		ReferendumInfoFor::<T, I>::insert(poll, ReferendumInfo::Ongoing(status));
		Ok(poll)
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn end_ongoing(poll: ReferendumIndex, approved: bool) -> Result<(), ()> {
		Referenda::<T, I>::end_ongoing(poll, approved)
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn max_ongoing() -> (Self::Class, u32) {
		Referenda::<T, I>::max_ongoing()
	}
}
