//! Keeping a closed lock until it has been paid.

use crate::{Config, Cursors, Pallet, State, WeightInfo};
use frame_support::weights::Weight;
use pallet_vote_escrow::{InspectEscrow, LockId, LockObserver};

impl<T: Config<I>, I: 'static> LockObserver for Pallet<T, I> {
	fn may_reap(id: LockId) -> bool {
		let found = State::<T, I>::get().zip(T::Escrow::summary(id));
		found.is_none_or(|(book, lock)| {
			Self::unclaimed_weeks(&book, T::Escrow::calendar(), id, &lock).is_empty()
		})
	}

	fn on_reaped(id: LockId) {
		Cursors::<T, I>::remove(id);
	}

	fn reap_weight() -> Weight {
		T::WeightInfo::observe_reap()
	}
}
