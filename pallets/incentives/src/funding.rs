//! Creating campaigns, and topping them up.

use crate::{
	campaigns::Campaign, funds, schedule::Schedule, CampaignId, Campaigns, Config, Error, EscrowOf,
	Event, GaugeId, HoldReason, InspectGauges, Listed, NextCampaign, Pallet,
};
use frame_support::{pallet_prelude::*, traits::fungible::MutateHold};
use pallet_escrow_gauges::GaugeStatus;
use pallet_vote_escrow::InspectEscrow;
use sp_runtime::{traits::Zero, ArithmeticError::Overflow, FixedU128};

impl<T: Config> Pallet<T> {
	fn ensure_active(gauge: GaugeId) -> Result<(), Error<T>> {
		let status = T::Gauges::status(gauge).ok_or(Error::UnknownGauge)?;
		ensure!(status == GaugeStatus::Active, Error::GaugeRemoved);
		Ok(())
	}

	pub(crate) fn do_create(
		creator: T::AccountId,
		gauge: GaugeId,
		asset: T::AssetId,
		amount: T::Balance,
		weeks: u32,
		max_per_vote: Option<FixedU128>,
	) -> DispatchResult {
		let now = EscrowOf::<T>::now();
		ensure!(now > 0, Error::<T>::ClockNotReady);
		ensure!(!amount.is_zero(), Error::<T>::ZeroAmount);
		ensure!(weeks > 0, Error::<T>::ZeroWeeks);
		let start = EscrowOf::<T>::calendar().after(now, 1);
		let schedule = Schedule::new(start, weeks, max_per_vote).ok_or(Error::<T>::TooManyWeeks)?;
		ensure!(max_per_vote.is_none_or(|max| !max.is_zero()), Error::<T>::ZeroMaxPerVote);
		Self::ensure_active(gauge)?;

		let id = NextCampaign::<T>::get();
		let mut campaign = Campaign::<T> {
			creator: creator.clone(),
			deposit: T::CampaignDeposit::get(),
			gauge,
			asset: asset.clone(),
			account: funds::new_account::<T>(id)?,
			cursors: 0,
			schedule,
		};
		campaign.ensure_live()?;
		let least = campaign.minimum_balance().max(weeks.into());
		ensure!(amount >= least, Error::<T>::AmountBelowMinimum);
		if !campaign.deposit.is_zero() {
			T::Currency::hold(&HoldReason::Campaign.into(), &creator, campaign.deposit)
				.map_err(|_| Error::<T>::CannotPayDeposit)?;
		}
		// Without this the account could not hold an asset that is not sufficient.
		frame_system::Pallet::<T>::inc_providers(&campaign.account);
		campaign.fund(&creator, 0, amount)?;

		NextCampaign::<T>::put(id.checked_add(1).ok_or(Overflow)?);
		// These read each key before they write it, so that its path counts as proof.
		Campaigns::<T>::mutate(id, |entry| *entry = Some(campaign));
		Listed::<T>::mutate(gauge, id.to_be_bytes(), |entry| *entry = Some(()));
		Self::deposit_event(Event::CampaignCreated {
			campaign: id,
			creator,
			gauge,
			asset,
			amount,
			start,
			weeks,
			max_per_vote,
		});
		Ok(())
	}

	pub(crate) fn do_top_up(
		who: T::AccountId,
		id: CampaignId,
		amount: T::Balance,
	) -> DispatchResult {
		ensure!(!amount.is_zero(), Error::<T>::ZeroAmount);
		let mut campaign = Campaigns::<T>::get(id).ok_or(Error::<T>::UnknownCampaign)?;
		let calendar = EscrowOf::<T>::calendar();
		let week = calendar.after(EscrowOf::<T>::now(), 1);
		let place = calendar.boundaries(campaign.schedule.start, week);
		ensure!(place < campaign.schedule.weeks(), Error::<T>::NoWeekLeft);
		Self::ensure_active(campaign.gauge)?;
		campaign.ensure_live()?;
		ensure!(amount >= campaign.minimum_balance(), Error::<T>::AmountBelowMinimum);
		campaign.fund(&who, place, amount)?;
		Campaigns::<T>::insert(id, campaign);
		Self::deposit_event(Event::ToppedUp { campaign: id, who, amount, week });
		Ok(())
	}
}
