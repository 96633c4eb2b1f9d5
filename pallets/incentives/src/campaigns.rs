//! Creating, topping up and closing campaigns.

use crate::{
	funds, schedule::Schedule, CampaignId, Campaigns, Config, Cursors, DepositOf, Error, EscrowOf,
	Event, GaugeId, HoldReason, InspectGauges, Listed, NextCampaign, Pallet, WeightInfo,
	MAX_CURSORS_CLEARED,
};
use frame_support::{
	pallet_prelude::*,
	storage::with_storage_layer,
	traits::{
		fungible::{InspectHold, MutateHold},
		tokens::Precision::Exact,
	},
};
use pallet_escrow_gauges::GaugeStatus;
use pallet_vote_escrow::InspectEscrow;
use sp_runtime::{traits::Zero, ArithmeticError::Overflow, FixedU128};

/// A campaign in storage.
#[derive(Encode, Decode, MaxEncodedLen, TypeInfo)]
#[scale_info(skip_type_params(T))]
#[codec(mel_bound(T: Config))]
pub(crate) struct Campaign<T: Config> {
	pub creator: T::AccountId,
	pub deposit: DepositOf<T>,
	pub gauge: GaugeId,
	pub asset: T::AssetId,
	/// Holds its tokens.
	pub account: T::AccountId,
	/// How many locks have a claim cursor.
	pub cursors: u32,
	pub schedule: Schedule<T::Balance>,
}

/// Who asks for a campaign to be closed, and how.
pub(crate) enum Closing<AccountId> {
	/// With its refund, unless that is small, and this is its creator, whom the issuer has blocked.
	Plain(AccountId),
	/// Its creator, without the refund if that fails.
	Abandoning(AccountId),
}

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

	/// What the last `close_campaign` weighs if it deletes `cursors`. An earlier one does less.
	pub(crate) fn close_weight(cursors: u32) -> Weight {
		let clearing =
			if cursors > 0 { T::WeightInfo::clear_cursors(cursors) } else { Weight::zero() };
		Self::with_campaign_and_gauge(T::WeightInfo::close_campaign()).saturating_add(clearing)
	}

	pub(crate) fn clear_cursors(id: CampaignId, count: u32) {
		Cursors::<T>::drain_prefix(id).take(count as usize).for_each(drop);
	}

	pub(crate) fn do_close(
		closing: Closing<T::AccountId>,
		id: CampaignId,
		used: &mut Weight,
	) -> DispatchResult {
		let mut campaign = Campaigns::<T>::get(id).ok_or(Error::<T>::UnknownCampaign)?;
		let may_forgo = match closing {
			Closing::Plain(who) => {
				who == campaign.creator
					&& campaign.is_nearly_spent()?
					&& campaign.is_creator_blocked()
			}
			Closing::Abandoning(who) if who == campaign.creator => true,
			Closing::Abandoning(_) => return Err(Error::<T>::NotCreator.into()),
		};
		ensure!(EscrowOf::<T>::now() >= campaign.claims_end()?, Error::<T>::ClaimsNotOver);

		let count = campaign.cursors.min(MAX_CURSORS_CLEARED);
		let remaining = campaign.cursors.saturating_sub(count);
		if remaining > 0 {
			campaign.cursors = remaining;
			Campaigns::<T>::insert(id, campaign);
			Self::deposit_event(Event::CursorsCleared { campaign: id, remaining });
		} else {
			Self::wind_up(id, campaign, may_forgo)?;
		}
		Self::clear_cursors(id, count);
		*used = Self::close_weight(count);
		Ok(())
	}

	fn wind_up(id: CampaignId, campaign: Campaign<T>, may_forgo: bool) -> DispatchResult {
		let returned = match with_storage_layer(|| campaign.refund()) {
			Err(_) if may_forgo => {
				let (account, amount) =
					(campaign.account.clone(), campaign.balance(&campaign.account));
				Self::deposit_event(Event::RefundForgone { campaign: id, account, amount });
				Zero::zero()
			}
			result => result?,
		};
		campaign.release_account();
		let Campaign { creator, deposit, gauge, .. } = campaign;
		// Root may have unreserved it by mistake, which must not keep the refund in.
		let deposit = deposit.min(T::Currency::total_balance_on_hold(&creator));
		if !deposit.is_zero() {
			T::Currency::release(&HoldReason::Campaign.into(), &creator, deposit, Exact)?;
		}
		Listed::<T>::take(gauge, id.to_be_bytes());
		Campaigns::<T>::remove(id);
		Self::deposit_event(Event::CampaignClosed { campaign: id, creator, returned });
		Ok(())
	}
}
