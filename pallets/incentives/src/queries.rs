//! The answers of `IncentivesApi`. They leave storage as it was. Their work is not bounded, so
//! runtime code must not use them.

use crate::{
	campaigns::Campaign, schedule::sum, AssetStatus, CampaignId, Campaigns, Config, EscrowOf,
	GaugeId, InspectGauges, Listed, LockId, Moment, NextCampaign, Pallet, Power, Week, CLAIM_WEEKS,
	MAX_WEEKS,
};
use alloc::{collections::BTreeMap, vec::Vec};
use frame_support::{
	pallet_prelude::*,
	storage::{with_transaction, TransactionOutcome::Rollback},
};
use pallet_vote_escrow::{InspectEscrow, Weighting::WeekStart};
use sp_runtime::{
	traits::{Bounded, Saturating, Zero},
	FixedPointNumber, FixedU128,
};

/// The most items in one answer.
pub(crate) const MAX_ITEMS: u32 = 1_000;

/// A campaign as clients see it.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct CampaignInfo<AccountId, AssetId, Balance> {
	/// Its id.
	pub id: CampaignId,
	/// The gauge whose voters it pays.
	pub gauge: GaugeId,
	/// Who made it, and gets what is left.
	pub creator: AccountId,
	/// The account that holds its tokens.
	pub account: AccountId,
	/// The asset that it pays.
	pub asset: AssetId,
	/// Whether its tokens can move.
	pub asset_status: AssetStatus,
	/// The most base units that it pays for a base unit of power, a week.
	pub max_per_vote: Option<FixedU128>,
	/// The first second of its first week.
	pub start: Week,
	/// The end of its last week.
	pub end: Week,
	/// From this second on nothing can be claimed, and it can be closed.
	pub claims_end: Moment,
	/// Its amount and all top-ups.
	pub funded: Balance,
	/// What locks have claimed.
	pub paid: Balance,
	/// What its account lacks of `funded - paid` and the asset's minimum balance. It is 0 unless
	/// that minimum has risen, or the asset's issuer has taken tokens.
	pub shortfall: Balance,
	/// How many claim cursors closing has to delete, at 256 a call.
	pub cursors: u32,
	/// The week that is running, if it is one of the campaign's.
	pub this_week: Option<Offer<Balance>>,
	/// The week that a vote cast now counts in, if it is one of the campaign's: a projection of
	/// today's votes. While there is one, and the gauge stands, the campaign can be topped up.
	pub next_week: Option<Offer<Balance>>,
}

/// What a campaign offers in one week.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct Offer<Balance> {
	/// The week's first second.
	pub week: Week,
	/// The most that it can spend; 0 if the gauge has been removed.
	pub budget: Balance,
	/// The gauge's weight; 0 if it has been removed.
	pub weight: Power,
	/// What the voters share.
	pub spend: Balance,
	/// The spend over the weight: base units for a base unit of power. `None` with no weight.
	pub price: Option<FixedU128>,
}

/// What a lock can claim from a campaign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct Unclaimed<Balance> {
	/// The lock.
	pub lock: LockId,
	/// What it has earned.
	pub amount: Balance,
	/// The `max_weeks` that claims all of it.
	pub weeks: u32,
	/// The second in which the oldest part of it lapses.
	pub lapses: Moment,
	/// How many claims on this campaign, for any of these locks, will only catch up with the gauge's
	/// weights before one pays. Usually 0.
	pub catch_up_calls: u32,
}

type InfoOf<T> = CampaignInfo<
	<T as frame_system::Config>::AccountId,
	<T as Config>::AssetId,
	<T as Config>::Balance,
>;

/// A gauge's weight in each week that a campaign still running can have had, and in the next.
fn recent_weights<T: Config>(gauge: GaugeId) -> BTreeMap<Week, Power> {
	let span = EscrowOf::<T>::calendar().seconds(MAX_WEEKS);
	let first = EscrowOf::<T>::now().saturating_sub(span);
	T::Gauges::projected_weights(gauge, first, MAX_WEEKS + 2).into_iter().collect()
}

impl<T: Config> Campaign<T> {
	/// What it offers in `week`. Each call must name a later week than the last.
	fn offer(&mut self, week: Week, weights: &BTreeMap<Week, Power>) -> Option<Offer<T::Balance>> {
		let (start, paying) = (self.schedule.start, self.paying_weeks().ok()?);
		if !(start..self.week(self.schedule.weeks())).contains(&week) {
			return None;
		}
		let mut offer = None;
		for place in self.schedule.known()..=EscrowOf::<T>::calendar().boundaries(start, week) {
			let (budget, weight) = if place < paying {
				(self.schedule.budget().ok()?, *weights.get(&self.week(place))?)
			} else {
				(Zero::zero(), 0)
			};
			let spend = self.schedule.work_out(weight).ok()?;
			let price = (weight > 0).then(|| {
				FixedU128::checked_from_rational::<u128, _>(spend.into(), weight)
					.unwrap_or_else(FixedU128::max_value)
			});
			offer = Some(Offer { week, budget, weight, spend, price });
		}
		offer
	}

	fn info(mut self, id: CampaignId, weights: &BTreeMap<Week, Power>) -> Option<InfoOf<T>> {
		let (calendar, now) = (EscrowOf::<T>::calendar(), EscrowOf::<T>::now());
		Some(CampaignInfo {
			id,
			gauge: self.gauge,
			asset_status: self.asset_status(),
			max_per_vote: self.schedule.max_per_vote,
			start: self.schedule.start,
			end: self.week(self.schedule.weeks()),
			claims_end: self.claims_end().ok()?,
			funded: self.schedule.funded().ok()?,
			paid: self.schedule.paid().ok()?,
			shortfall: self.shortfall().unwrap_or_else(|_| Bounded::max_value()),
			cursors: self.cursors,
			this_week: self.offer(calendar.week_of(now), weights),
			next_week: self.offer(calendar.after(now, 1), weights),
			creator: self.creator,
			account: self.account,
			asset: self.asset,
		})
	}

	/// Works out every week that has ended, and says how many claims would go on that alone.
	pub fn catch_up(&mut self) -> Result<u32, DispatchError> {
		let ended = self.schedule.claimable(EscrowOf::<T>::calendar(), EscrowOf::<T>::now()).end;
		let mut calls = 0u32;
		while self.work_out(ended)?.steps > 0 && self.schedule.known() < ended {
			calls.saturating_inc();
		}
		Ok(calls)
	}
}

impl<T: Config> Pallet<T> {
	/// A campaign that has not been closed.
	pub fn campaign(id: CampaignId) -> Option<InfoOf<T>> {
		let campaign = Campaigns::<T>::get(id)?;
		let weights = recent_weights::<T>(campaign.gauge);
		campaign.info(id, &weights)
	}

	/// A gauge's campaigns in order of id, from the one after `after`: `limit` of them, and 1,000 at
	/// most.
	pub fn campaigns(gauge: GaugeId, after: Option<CampaignId>, limit: u32) -> Vec<InfoOf<T>> {
		let ids = match after {
			None => Listed::<T>::iter_key_prefix(gauge),
			Some(id) => {
				let key = Listed::<T>::hashed_key_for(gauge, id.to_be_bytes());
				Listed::<T>::iter_key_prefix_from(gauge, key)
			}
		};
		let weights = recent_weights::<T>(gauge);
		ids.map(CampaignId::from_be_bytes)
			.take(limit.min(MAX_ITEMS) as usize)
			.filter_map(|id| Campaigns::<T>::get(id)?.info(id, &weights))
			.collect()
	}

	/// The same for the campaigns of all gauges.
	pub fn all_campaigns(after: Option<CampaignId>, limit: u32) -> Vec<InfoOf<T>> {
		let ids = (after.unwrap_or(0)..NextCampaign::<T>::get()).skip(after.is_some().into());
		let mut weights = BTreeMap::new();
		let info = |id| {
			let campaign = Campaigns::<T>::get(id)?;
			let gauge = campaign.gauge;
			campaign.info(id, weights.entry(gauge).or_insert_with(|| recent_weights::<T>(gauge)))
		};
		ids.filter_map(info).take(limit.min(MAX_ITEMS) as usize).collect()
	}

	/// What a lock has earned in the weeks of a campaign that it can claim now.
	pub fn claimable(id: CampaignId, lock: LockId) -> T::Balance {
		Self::unclaimed(id, alloc::vec![lock]).pop().map_or_else(Zero::zero, |due| due.amount)
	}

	/// The same for the first 1,000 of `locks`, with what a claim needs to know. Those that have
	/// earned nothing are left out.
	pub fn unclaimed(id: CampaignId, locks: Vec<LockId>) -> Vec<Unclaimed<T::Balance>> {
		let Some(mut campaign) = Campaigns::<T>::get(id) else { return Vec::new() };
		let Ok(catch_up_calls) = with_transaction(|| Rollback(campaign.catch_up())) else {
			return Vec::new();
		};
		let (calendar, schedule) = (EscrowOf::<T>::calendar(), campaign.schedule.clone());
		let earned = |lock| {
			// A lock that is named twice must not find its own part gone.
			campaign.schedule = schedule.clone();
			let due = campaign.due(id, lock).ok()?;
			let powers =
				EscrowOf::<T>::weekly_power(lock, due.week, due.count(), WeekStart).ok()?;
			let parts = campaign.collect(&due, powers).ok()?;
			let (oldest, _) = parts.iter().find(|(_, part)| !part.is_zero())?;
			Some(Unclaimed {
				lock,
				amount: sum(parts.iter().map(|(_, part)| *part)).ok()?,
				weeks: parts.len() as u32,
				lapses: calendar.after(*oldest, CLAIM_WEEKS + 1),
				catch_up_calls,
			})
		};
		locks.into_iter().take(MAX_ITEMS as usize).filter_map(earned).collect()
	}
}
