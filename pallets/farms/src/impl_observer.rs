//! What the farms hear from the escrow.

use crate::{Config, Farms, GaugeId, LockId, Pallet, Week, WeightInfo};
use frame_support::pallet_prelude::*;
use pallet_vote_escrow::{
	ChangeKind::{self, Transferred},
	LockChange, LockObserver,
};

/// A lock's power is read from its history, so only a change of owner matters here.
impl<T: Config> LockObserver for Pallet<T> {
	fn on_change(change: &LockChange) -> Weight {
		match change.kind {
			Transferred if Self::end_boost(change.lock) => T::WeightInfo::end_boost(),
			Transferred => T::WeightInfo::find_no_boost(),
			_ => Weight::zero(),
		}
	}

	fn max_change_weight(kind: ChangeKind) -> Weight {
		match kind {
			Transferred => T::WeightInfo::end_boost().max(T::WeightInfo::find_no_boost()),
			_ => Weight::zero(),
		}
	}

	fn on_reaped(lock: LockId) {
		Self::end_boost(lock);
	}

	fn reap_weight() -> Weight {
		Self::max_change_weight(Transferred)
	}

	fn reap_weight_of(lock: LockId) -> Weight {
		if crate::Boosting::<T>::contains_key(lock) {
			T::WeightInfo::end_boost()
		} else {
			T::WeightInfo::find_no_boost()
		}
	}

	fn on_gauge_paid(gauge: GaugeId, pay: &[(Week, u128)]) -> Result<Weight, DispatchError> {
		let Some(farm) = Farms::<T>::get(gauge) else { return Ok(T::WeightInfo::find_no_farm()) };
		Self::book(gauge, farm, pay)?;
		Ok(Self::max_gauge_paid_weight(pay.len() as u32))
	}

	fn max_gauge_paid_weight(weeks: u32) -> Weight {
		// The benchmark starts at two weeks, the fewest that can lie in two pages.
		T::WeightInfo::book(weeks.max(2))
	}
}
