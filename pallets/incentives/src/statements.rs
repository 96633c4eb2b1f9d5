//! What a lock earned week by week, and how many claims it takes to collect. These leave storage as
//! it was. Their work is not bounded, so runtime code must not use them.

use crate::{
	queries::MAX_ITEMS, CampaignId, Campaigns, Config, Cursors, EscrowOf, LockId, Pallet, Week,
	CLAIM_WEEKS,
};
use alloc::vec::Vec;
use frame_support::{
	pallet_prelude::*,
	storage::{with_transaction, TransactionOutcome::Rollback},
};
use pallet_vote_escrow::{InspectEscrow, Weighting::WeekStart};
use sp_runtime::traits::{Saturating, Zero};

/// A lock's part of one week of a campaign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct Earning<Balance> {
	/// The week's first second.
	pub week: Week,
	/// What it pays the lock.
	pub amount: Balance,
	/// Whether it has yet to be claimed.
	pub is_due: bool,
}

impl<T: Config> Pallet<T> {
	/// A lock's part of each week of a campaign that has ended and not lapsed, claimed or not. It is
	/// empty if the lock voted for the gauge in none of them.
	pub fn earnings(id: CampaignId, lock: LockId) -> Vec<Earning<T::Balance>> {
		let simulate = || {
			let mut campaign = Campaigns::<T>::get(id).ok_or(DispatchError::CannotLookup)?;
			campaign.catch_up()?;
			// As if nobody had claimed.
			campaign.schedule.spends.iter_mut().for_each(|spend| spend.paid = Zero::zero());
			let next_week = Cursors::<T>::take(id, lock).unwrap_or_default();

			let due = campaign.due(id, lock)?;
			let powers = EscrowOf::<T>::weekly_power(lock, due.week, due.count(), WeekStart)?;
			let earning = |(week, amount)| Earning { week, amount, is_due: week >= next_week };
			Ok(campaign.collect(&due, powers)?.into_iter().map(earning).collect())
		};
		with_transaction(|| Rollback::<Result<_, DispatchError>>(simulate())).unwrap_or_default()
	}

	/// How many claims of 26 weeks take all that each of `locks` has earned in a campaign, if they
	/// are made in that order. Locks that have earned nothing are left out.
	pub fn claims_needed(id: CampaignId, locks: Vec<LockId>) -> Vec<(LockId, u32)> {
		let simulate = || {
			let mut needs = Vec::new();
			for lock in locks.into_iter().take(MAX_ITEMS as usize) {
				let mut claims = 0u32;
				// Each claim moves the lock's cursor or the gauge's on, so this ends.
				while !Self::claimable(id, lock).is_zero() {
					Self::advance(id, lock, CLAIM_WEEKS, &mut Weight::zero())?;
					claims.saturating_inc();
				}
				needs.extend((claims > 0).then_some((lock, claims)));
			}
			Ok(needs)
		};
		with_transaction(|| Rollback::<Result<_, DispatchError>>(simulate())).unwrap_or_default()
	}
}
