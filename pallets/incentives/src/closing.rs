//! Closing campaigns.

use crate::{
	campaigns::Campaign, CampaignId, Campaigns, Config, Cursors, Error, EscrowOf, Event,
	HoldReason, Listed, Pallet, WeightInfo,
};
use frame_support::{
	pallet_prelude::*,
	storage::with_storage_layer,
	traits::{
		fungible::{InspectHold, MutateHold},
		tokens::Precision::Exact,
	},
};
use pallet_vote_escrow::InspectEscrow;
use sp_runtime::traits::Zero;

/// Who asks for a campaign to be closed, and how.
pub(crate) enum Closing<AccountId> {
	/// With its refund, unless that is small, and this is its creator, whom the issuer has blocked.
	Plain(AccountId),
	/// Its creator, without the refund if that fails.
	Abandoning(AccountId),
}

impl<T: Config> Pallet<T> {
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
		max_cursors: u32,
		used: &mut Weight,
	) -> DispatchResult {
		ensure!(max_cursors > 0, Error::<T>::ZeroLimit);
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

		let count = campaign.cursors.min(max_cursors);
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
