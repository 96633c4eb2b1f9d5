//! When a snapshot is too old to be fair.
//!
//! `pallet-referenda` does not bound a poll's life: one can wait in a queue for as long as others
//! have more ayes. Those who have locked since could not vote against it.

use crate::{Config, Error, Event, Pallet, SnapshotLimit};
use frame_support::pallet_prelude::*;
use pallet_vote_escrow::{InspectEscrow, Moment};

const DEFAULT_WEEKS: u32 = 12;

/// Any less could fail the very poll that would raise the limit again.
const LEAST_WEEKS: u32 = 4;

#[derive(Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Limit {
	max_age: Moment,
	/// Earlier snapshots were stale when the limit was set, and stay so.
	oldest_fresh: Moment,
}

impl<T: Config> Pallet<T> {
	/// The age, in seconds, beyond which a snapshot is stale.
	pub fn max_snapshot_age() -> Moment {
		Self::max_age(SnapshotLimit::<T>::get().as_ref())
	}

	fn max_age(limit: Option<&Limit>) -> Moment {
		let default = || T::Escrow::calendar().seconds(DEFAULT_WEEKS);
		limit.map_or_else(default, |limit| limit.max_age).min(Self::window())
	}

	/// The earliest snapshot that is not stale.
	fn oldest_fresh() -> Moment {
		let limit = SnapshotLimit::<T>::get();
		let by_age = T::Escrow::now().saturating_sub(Self::max_age(limit.as_ref()));
		limit.map_or(by_age, |limit| limit.oldest_fresh.max(by_age))
	}

	pub(crate) fn is_too_old(snapshot: Moment) -> bool {
		snapshot < Self::oldest_fresh()
	}

	pub(crate) fn do_set_max_snapshot_age(seconds: Moment) -> DispatchResult {
		let least = T::Escrow::calendar().seconds(LEAST_WEEKS).min(Self::window());
		ensure!(seconds >= least, Error::<T>::SnapshotAgeTooShort);
		ensure!(seconds <= Self::window(), Error::<T>::SnapshotAgeTooLong);
		SnapshotLimit::<T>::put(Limit { max_age: seconds, oldest_fresh: Self::oldest_fresh() });
		Self::deposit_event(Event::MaxSnapshotAgeSet { seconds });
		Ok(())
	}
}
