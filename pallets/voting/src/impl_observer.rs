//! How delegated power follows its lock.

use crate::{sums, Config, DelegateOf, Event, Pallet, Records, WeightInfo, MAX_RECORDS};
use frame_support::{dispatch::DispatchResult, weights::Weight};
use pallet_vote_escrow::{ChangeKind, LockChange, LockId, LockObserver};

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
		T::WeightInfo::unfollow()
	}

	fn max_change_weight(kind: ChangeKind) -> Weight {
		let delegated = match kind {
			ChangeKind::Created => return Weight::zero(),
			ChangeKind::Changed => T::WeightInfo::follow(),
			ChangeKind::Transferred | ChangeKind::Closed => T::WeightInfo::unfollow(),
		};
		delegated.max(T::WeightInfo::follow_nothing())
	}

	fn on_reaping(lock: LockId) -> DispatchResult {
		Self::keep_remains(lock)
	}

	/// The other records keep their deposits, since their delegates' sums still tell of them.
	fn on_reaped(lock: LockId) {
		Self::refund_records(lock, Self::horizon(), MAX_RECORDS);
	}

	fn reap_weight() -> Weight {
		Self::late_refund_weight(MAX_RECORDS)
	}

	fn reap_weight_of(lock: LockId) -> Weight {
		Self::reap_weight_up_to(Self::entries_to_reap(lock))
	}

	fn entries_to_reap(lock: LockId) -> u32 {
		Records::<T>::decode_len(lock).unwrap_or(0) as u32
	}

	fn reap_weight_up_to(records: u32) -> Weight {
		match records {
			0 => Self::refund_weight(0),
			_ => Self::late_refund_weight(records),
		}
	}
}
