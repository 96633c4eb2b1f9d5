//! Campaigns.

use crate::naive::{fraction::ratio, week_of, weeks, Model, CLAIM_WEEKS};
use pallet_escrow_gauges::GaugeId;
use pallet_escrow_incentives::{AssetStatus, CampaignId};
use pallet_vote_escrow::LockId;
use vote_escrow_tests::{action::Holder, runtime::*};

pub fn campaign(model: &Model, id: CampaignId) {
	let (found, expected) = (Incentives::campaign(id), model.campaign(id).ok());
	assert_eq!(found.is_some(), expected.is_some(), "whether campaign {id} is open");
	let Some((found, campaign)) = found.zip(expected) else { return };
	assert_eq!(
		(found.creator, found.gauge, &found.asset, found.max_per_vote, found.start, found.end),
		(
			campaign.creator,
			campaign.gauge,
			&campaign.token,
			campaign.max_per_vote,
			campaign.start,
			campaign.end
		),
		"the terms of campaign {id}"
	);
	assert_eq!(
		(found.funded, found.paid, found.cursors as usize, found.claims_end),
		(
			campaign.funded_by(u64::MAX),
			campaign.paid,
			campaign.cursors.len(),
			model.claims_end(campaign)
		),
		"the books of campaign {id}"
	);
	let status = match model.can_move(&campaign.token, Holder::Campaign(id)) {
		Ok(()) => AssetStatus::Live,
		Err("AssetFrozen") => AssetStatus::Frozen,
		Err(_) => AssetStatus::Gone,
	};
	assert_eq!(found.asset_status, status, "the asset of campaign {id}");
	if status != AssetStatus::Gone {
		assert_eq!(found.shortfall, model.shortfall(id), "the shortfall of campaign {id}");
	}

	let this_week = week_of(model.now);
	let offers = (this_week < campaign.end).then(|| model.offers(campaign, this_week + weeks(2)));
	for (week, found) in [(this_week, found.this_week), (this_week + WEEK, found.next_week)] {
		let expected = offers.as_ref().and_then(|offers| offers.get(&week)).map(|offer| {
			let price = (offer.weight > 0).then(|| {
				let exact = ratio(offer.spend, offer.weight) * ratio(10u64.pow(18), 1);
				exact.min(ratio(u128::MAX, 1)).floor()
			});
			(week, offer.budget, offer.weight, offer.spend, price)
		});
		let found =
			found.map(|o| (o.week, o.budget, o.weight, o.spend, o.price.map(|p| p.into_inner())));
		assert_eq!(found, expected, "the offer of campaign {id}");
	}
}

pub fn unclaimed(model: &Model, id: CampaignId, locks: Vec<LockId>) {
	let earned = |&lock: &LockId| {
		let (campaign, _) = model.campaign(id).ok().zip(model.lock(lock))?;
		let due = model.weeks_due(campaign, lock);
		let offers = model.offers(campaign, due.last()? + WEEK);
		let payout = |week: &u64| model.payout(campaign, lock, *week, offers[week]);
		let lapses = due.iter().find(|week| payout(week) > 0)? + WEEK + weeks(CLAIM_WEEKS);
		Some((lock, due.iter().map(payout).sum(), due.len() as u32, lapses))
	};
	let expected: Vec<_> = locks.iter().filter_map(earned).collect();
	for &(lock, amount, ..) in &expected {
		let due = Incentives::earnings(id, lock).into_iter().filter(|earning| earning.is_due);
		assert_eq!(due.map(|earning| earning.amount).sum::<u128>(), amount, "lock {lock} by week");
	}
	let found = Incentives::unclaimed(id, locks).into_iter();
	let found: Vec<_> = found.map(|due| (due.lock, due.amount, due.weeks, due.lapses)).collect();
	assert_eq!(found, expected, "what campaign {id} owes");
}

pub fn listing(model: &Model, gauge: GaugeId) {
	let open = model.open_campaigns().filter(|(_, campaign)| campaign.gauge == gauge);
	let found = Incentives::campaigns(gauge, None, u32::MAX);
	assert!(found.iter().map(|info| info.id).eq(open.map(|(id, _)| id)), "{found:?}");
}
