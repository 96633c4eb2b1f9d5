//! How delegated power follows its lock.

use crate::{sums, Config, DelegateOf, Event, Pallet, Records, WeightInfo, MAX_RECORDS};
use frame_support::weights::Weight;
use pallet_vote_escrow::{ChangeKind, LockChange, LockId, LockObserver, Moment};

impl<T: Config> LockObserver for Pallet<T> {
	fn on_change(change: &LockChange) -> Weight {
		let &LockChange { lock, kind, at, .. } = change;
		if kind == ChangeKind::Created {
			return Weight::zero();
		}
		let Some(delegate) = DelegateOf::<T>::get(lock) else {
			return T::WeightInfo::follow_nothing();
		};
		if kind == ChangeKind::Changed {
			sums::swap::<T>(&delegate, &change.old, &change.new, at);
			return T::WeightInfo::follow();
		}
		Self::end_delegation(lock, &delegate, &change.old, at);
		Self::deposit_event(Event::Undelegated { lock, from: delegate });
		T::WeightInfo::undelegate()
	}

	fn max_change_weight(kind: ChangeKind) -> Weight {
		let delegated = match kind {
			ChangeKind::Created => return Weight::zero(),
			ChangeKind::Changed => T::WeightInfo::follow(),
			ChangeKind::Transferred | ChangeKind::Closed => T::WeightInfo::undelegate(),
		};
		delegated.max(T::WeightInfo::follow_nothing())
	}

	fn on_reaped(lock: LockId) {
		Self::refund_records(lock, Moment::MAX, MAX_RECORDS);
	}

	fn reap_weight() -> Weight {
		Self::refund_weight(MAX_RECORDS)
	}

	fn reap_weight_of(lock: LockId) -> Weight {
		Self::refund_weight(Records::<T>::get(lock).len() as u32)
	}
}
