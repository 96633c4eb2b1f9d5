//! Rewards and gauges.

use crate::naive::{week_of, Model};
use pallet_escrow_gauges::{GaugeId, WeightError};
use pallet_escrow_rewards::{WeekInfo, WeekStatus};
use pallet_vote_escrow::{LockId, Week};
use std::{borrow::Cow, ops::Range};
use vote_escrow_tests::runtime::*;

pub fn week(model: &Model, week: Week) {
	let status = match week {
		_ if week < model.rewards.oldest_week => WeekStatus::Expired,
		_ if week < model.rewards.open_week => WeekStatus::Settled,
		_ => WeekStatus::Open,
	};
	let figures = model.rewards.pots.get(&week).map(|pot| (pot.amount, pot.paid, pot.total_weight));
	let (pot, paid, total_weight) = figures.unwrap_or_default();
	assert_eq!(Rewards::week(week), WeekInfo { status, pot, paid, total_weight }, "week {week}");
}

fn weight(model: &Model, id: GaugeId, week: Week) -> Result<u128, WeightError> {
	let gauge = model.gauges.all.get(id as usize).ok_or(WeightError::UnknownGauge)?;
	if (gauge.added..gauge.unpaid_week - model.window()).contains(&week) {
		return Err(WeightError::HistoryPruned);
	}
	Ok(model.gauge_weight(Some(id), week).floor())
}

pub fn gauge_weight(model: &Model, id: GaugeId, t: u64) {
	let expected = weight(model, id, week_of(t));
	assert_eq!(Gauges::weight(id, t), expected, "the weight of gauge {id} at {t}");
}

pub fn gauge_weights(model: &Model, id: GaugeId, span: Range<Week>) {
	let weeks = span.clone().step_by(WEEK as usize);
	let found = Gauges::weights(id, span.start, weeks.clone().count() as u32);
	let all = weeks.map(|week| weight(model, id, week).map(|weight| (week, weight)));
	let expected = all.filter(|weight| *weight != Err(WeightError::HistoryPruned)).collect();
	assert_eq!(found, expected, "the weights of gauge {id}");
}

/// The query counts the weeks that are due to be settled.
pub fn rewards(model: &Model, locks: impl IntoIterator<Item = LockId>) {
	let mut settled = Cow::Borrowed(model);
	if model.is_behind() {
		settled.to_mut().settle_rewards(u32::MAX);
	}
	for id in locks {
		let expected = settled.lock(id).map(|lock| {
			let weeks = settled.unclaimed(id).count() as u32;
			let next = settled.first_claimable(lock).max(settled.rewards.open_week);
			(settled.claimable(id), weeks, lock.closed().is_some_and(|closed| closed < next))
		});
		let found =
			Rewards::unclaimed(vec![id]).pop().map(|due| (due.amount, due.weeks, due.is_last));
		assert_eq!(found, expected, "the rewards of lock {id}");
		let Some((lock, (amount, weeks, _))) = settled.lock(id).zip(expected) else { continue };
		let earnings = Rewards::earnings(id, lock.created().max(model.horizon() - WEEK), 1_000);
		let due: Vec<_> =
			earnings.iter().filter(|week| week.is_due).map(|week| week.amount).collect();
		assert_eq!((due.iter().sum(), due.len() as u32), (amount, weeks), "lock {id} by week");
	}
}

/// So does this one.
pub fn payable(model: &Model, gauges: impl IntoIterator<Item = GaugeId>) {
	let mut settled = Cow::Borrowed(model);
	if model.is_behind() {
		settled.to_mut().settle_gauges(u32::MAX);
	}
	for id in gauges {
		assert_eq!(Gauges::payable(id), settled.gauges.payable(id), "what gauge {id} is owed");
	}
}

pub fn payees(model: &Model) {
	for &who in model.accounts.keys() {
		let expected = (model.rewards.recipients.get(&who).copied(), model.rewards.permission(who));
		assert_eq!((Rewards::recipient(who), Rewards::claim_permission(who)), expected, "{who}");
	}
}
