//! What must hold of the configuration, and of storage after every block.

#![cfg(any(feature = "std", feature = "try-runtime"))]

use crate::{
	campaigns::Campaign,
	schedule::{sum, Schedule},
	CampaignId, Campaigns, Config, Cursors, DepositOf, EscrowOf, HoldReason, InspectGauges, Listed,
	NextCampaign, Pallet,
};
use alloc::collections::BTreeMap;
use frame_support::{pallet_prelude::*, traits::fungible::InspectHold};
use pallet_vote_escrow::InspectEscrow;

impl<T: Config> Pallet<T> {
	#[cfg(feature = "std")]
	pub(crate) fn check_config() {
		use crate::{MAX_CURSORS_CLEARED, MIN_HISTORY_WEEKS};
		assert!(
			EscrowOf::<T>::history_weeks() >= MIN_HISTORY_WEEKS,
			"the escrow's HistoryWeeks must be at least {MIN_HISTORY_WEEKS}"
		);
		let block = T::BlockWeights::get();
		let most = block.get(DispatchClass::Normal).max_extrinsic.unwrap_or(block.max_block);
		assert!(Self::max_claim_weight(u32::MAX).all_lte(most), "a claim must fit in a block");
		assert!(
			Self::close_weight(MAX_CURSORS_CLEARED).all_lte(most),
			"closing a campaign must fit in a block"
		);
	}

	/// Checks the pallet's numbered invariants. It reads all of the pallet's storage.
	///
	/// That an account covers its books is not among them: any asset's issuer could break it.
	/// [`crate::CampaignInfo::shortfall`] shows it.
	pub fn do_try_state() -> DispatchResult {
		let mut deposits = BTreeMap::<T::AccountId, DepositOf<T>>::new();
		let (mut campaigns, mut cursors) = (0usize, 0usize);
		for id in Campaigns::<T>::iter_keys() {
			let campaign = Campaigns::<T>::get(id).ok_or("I1: a campaign cannot be read")?;
			ensure!(id < NextCampaign::<T>::get(), "I1: a campaign's id will be given again");
			ensure!(
				Listed::<T>::contains_key(campaign.gauge, id.to_be_bytes()),
				"I1: a campaign is not listed under its gauge"
			);
			Self::check_spends(&campaign)?;
			cursors = cursors.saturating_add(Self::check_cursors(id, &campaign)?);
			campaigns = campaigns.saturating_add(1);
			ensure!(
				frame_system::Pallet::<T>::providers(&campaign.account) > 0,
				"I5: a campaign's account has no provider"
			);
			let total = deposits.entry(campaign.creator).or_default();
			*total = sum([*total, campaign.deposit])?;
		}
		ensure!(Listed::<T>::iter_keys().count() == campaigns, "I1: a listing has no campaign");
		ensure!(Cursors::<T>::iter_keys().count() == cursors, "I4: a cursor has no campaign");
		for (creator, total) in deposits {
			let held = T::Currency::balance_on_hold(&HoldReason::Campaign.into(), &creator);
			ensure!(held == total, "I6: a creator's hold is not the sum of their deposits");
		}
		Ok(())
	}

	fn check_spends(campaign: &Campaign<T>) -> DispatchResult {
		let (schedule, paying) = (&campaign.schedule, campaign.paying_weeks()?);
		let ended = schedule.claimable(EscrowOf::<T>::calendar(), EscrowOf::<T>::now()).end;
		ensure!(schedule.known() <= ended, "I2: a week has a spend before its end");
		let weights =
			T::Gauges::projected_weights(campaign.gauge, schedule.start, schedule.known());
		let weights = BTreeMap::from_iter(weights);
		let mut replay = Schedule { spends: Default::default(), ..schedule.clone() };
		for (place, spend) in (0..).zip(&schedule.spends) {
			// The gauges may have pruned the weeks of a campaign that nobody has closed.
			let weight = if place < paying { weights.get(&campaign.week(place)) } else { Some(&0) };
			ensure!(
				weight.is_none_or(|weight| *weight == spend.weight),
				"I2: a week's weight is not the gauge's"
			);
			ensure!(
				replay.work_out(spend.weight) == Ok(spend.amount),
				"I2: a week's spend does not follow from its budget"
			);
			ensure!(spend.paid <= spend.amount, "I3: a week has paid more than its spend");
		}
		Ok(())
	}

	fn check_cursors(id: CampaignId, campaign: &Campaign<T>) -> Result<usize, DispatchError> {
		let known = campaign.week(1)..=campaign.week(campaign.schedule.known());
		let mut count = 0usize;
		for week in Cursors::<T>::iter_prefix_values(id) {
			ensure!(known.contains(&week), "I4: a lock has claimed a week with no spend");
			count = count.saturating_add(1);
		}
		ensure!(count == campaign.cursors as usize, "I4: a campaign miscounts its cursors");
		Ok(count)
	}
}
