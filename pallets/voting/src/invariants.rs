//! What must hold of storage after every block.

#![cfg(any(feature = "std", feature = "try-runtime"))]

use crate::{Config, Pallet, Tally, Votes};
use alloc::collections::BTreeSet;
use frame_support::{pallet_prelude::*, traits::Polling};

impl<T: Config> Pallet<T> {
	/// Checks the pallet's numbered invariants. It reads all of the pallet's storage.
	pub fn do_try_state() -> DispatchResult {
		let polls: BTreeSet<_> = Votes::<T>::iter_keys().map(|(poll, _)| poll).collect();
		for poll in polls {
			let Some((tally, _)) = T::Polls::as_ongoing(poll) else { continue };
			let mut count = Tally::<T>::empty(tally.snapshot);
			count.total = tally.total;
			for ballot in Votes::<T>::iter_prefix_values(poll) {
				count.add(ballot.vote, ballot.power)?;
			}
			ensure!(count == tally, "V1: a tally is not the sum of its votes");
			let sides = [tally.ayes, tally.nays, tally.abstentions];
			let left = sides.into_iter().try_fold(tally.total, u128::checked_sub);
			ensure!(left.is_some(), "V2: more power voted than there was");
		}
		Ok(())
	}
}
