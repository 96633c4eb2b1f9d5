//! What must hold of the configuration, and of storage after every block.

#![cfg(any(feature = "std", feature = "try-runtime"))]

use crate::{
	chores::{Chore, Entry},
	*,
};
use alloc::vec::Vec;
use frame_support::pallet_prelude::*;
use pallet_referenda::{DecidingCount, ReferendumInfo, ReferendumInfoFor, TrackQueue, TracksInfo};

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	#[cfg(feature = "std")]
	pub(crate) fn check_config() {
		use core::any::TypeId;

		assert!(
			TypeId::of::<T::Scheduler>() == TypeId::of::<Self>(),
			"the referenda's Scheduler must be their keeper"
		);
		let chores = T::Tracks::track_ids().map(Chore::Vacate);
		let chores = chores.chain([Chore::wake(0), Chore::Place([0; 32])]);
		for step in chores.map(Self::max_weight).chain([WeightsOf::<T, I>::visit_poll()]) {
			let needed = step.saturating_add(WeightsOf::<T, I>::idle());
			assert!(
				needed.all_lte(T::ServiceWeight::get()),
				"ServiceWeight must be {needed} or more"
			);
		}
	}

	/// Checks the pallet's numbered invariants. It reads every poll.
	pub fn do_try_state() -> DispatchResult {
		let chores: Vec<_> = Chores::<T, I>::iter().collect();
		let count = |is_counted: &dyn Fn(Chore<_>) -> bool| -> u32 {
			chores.iter().filter(|(entry, _)| is_counted(entry.chore)).map(|(_, times)| times).sum()
		};

		let mut watched = 0;
		for (poll, watch) in Watched::<T, I>::iter() {
			let alarm = watch.alarm.ok_or("K1: a watched poll has no alarm")?;
			let times = Chores::<T, I>::get(Entry::new(alarm, Chore::wake(poll)));
			ensure!(times == 1, "K1: an alarm is not among the chores");
			watched += 1;
		}
		ensure!(count(&|chore| matches!(chore, Chore::Wake(_))) == watched, "K1: a stray alarm");
		for name in Waiting::<T, I>::iter_keys() {
			let is_sought =
				count(&|chore| [Chore::Recall(name), Chore::Place(name)].contains(&chore)) == 1;
			ensure!(is_sought, "K2: no room is sought for an approved call");
		}
		if !Self::is_surveyed() {
			return Ok(());
		}

		let mut deciding = Vec::new();
		for (poll, info) in ReferendumInfoFor::<T, I>::iter() {
			if let ReferendumInfo::Ongoing(status) = info {
				ensure!(Self::alarm(poll).is_some(), "K1: an ongoing poll has no alarm");
				deciding.extend(status.deciding.map(|_| status.track));
			}
		}
		for track in T::Tracks::track_ids() {
			let taken = deciding.iter().filter(|of| **of == track).count() as u32;
			let places = taken + count(&|chore| chore == Chore::Vacate(track));
			ensure!(DecidingCount::<T, I>::get(track) == places, "K3: a place is leaked");
			let is_served = places > 0 || TrackQueue::<T, I>::get(track).is_empty();
			ensure!(is_served, "K4: polls are queued behind nothing");
		}
		Ok(())
	}
}
