//! The pallets' answers against the model's. Every figure must be the exact one, rounded down.

mod balances;
mod escrow;
mod incentives;
mod payouts;
mod voting;

use crate::naive::{week_of, Model};
use pallet_escrow_gauges::GaugeId;
use pallet_vote_escrow::LockId;
use rand::{seq::IteratorRandom, Rng};
use vote_escrow_tests::{chain, runtime::*};

/// Compares all of the present, and a sample of what takes long to work out.
pub fn after_step(model: &Model, rng: &mut impl Rng) {
	assert_eq!(chain::try_state(), Ok(()));
	balances::all(model);
	escrow::locks(model);
	voting::tallies(model);
	voting::delegated_power(model, model.now);
	voting::delegated_power(model, model.horizon());
	payouts::week(model, model.rewards.open_week);

	let kept = model.locks.keys().filter(|id| model.lock(**id).is_some());
	let id = kept.choose(rng).copied().filter(|_| rng.gen_ratio(19, 20));
	let id = id.unwrap_or_else(|| rng.gen_range(0..=model.locks.len() as LockId + 1));
	let gauge = rng.gen_range(0..=model.gauges.all.len() as GaugeId);
	let t = some_time(model, id, rng);
	escrow::history(model, [id], t);
	escrow::exit_fee(model, id);
	voting::delegated_power(model, t);
	voting::delegate(model, id, t);
	if let Some(poll) = (0..model.polls.len() as u32).choose(rng) {
		voting::ballots(model, poll);
	}
	payouts::week(model, week_of(t));
	// These queries work through every week that is behind, so they get rarer as they get dearer.
	let mut is_due = |week: u64| rng.gen_range(0..=model.now - week) < 8 * WEEK;
	if is_due(model.rewards.open_week) {
		payouts::rewards(model, [id]);
	}
	let unpaid = model.gauges.all.get(gauge as usize).map_or(model.now, |gauge| gauge.unpaid_week);
	if is_due(unpaid.min(model.gauges.open_week)) {
		payouts::gauge_weight(model, gauge, t);
		payouts::payable(model, [gauge]);
	}
	if let Some((campaign, _)) = model.open_campaigns().choose(rng) {
		incentives::campaign(model, campaign);
		incentives::unclaimed(model, campaign, vec![id]);
	}
}

/// A second at which something turns, or the one before, or any in the window or ahead.
fn some_time(model: &Model, id: LockId, rng: &mut impl Rng) -> u64 {
	let lock = model.lock(id);
	let recent = rng.gen_range(0..4 * WEEK);
	let time = match rng.gen_range(0..10) {
		0 => Some(model.horizon()),
		1 => Some(week_of(model.now - rng.gen_range(0..model.window()))),
		2 | 3 => lock.and_then(|lock| lock.states.iter().choose(rng)).map(|state| state.0),
		4 => lock.and_then(|lock| lock.delegates.iter().choose(rng)).map(|change| change.0),
		5 => Some(model.now + rng.gen_range(0..FULL_POWER + WEEK)),
		6 => None,
		_ => Some(model.now - rng.gen_range(0..model.window())),
	};
	time.unwrap_or(model.now - recent) - rng.gen_range(0..2)
}

/// Compares every lock, gauge, delegate, poll and campaign, in every week from before the window
/// until after the last end.
pub fn after_episode(model: &Model) {
	let ids = || 0..=model.locks.len() as LockId + 1;
	let gauges = || 0..=model.gauges.all.len() as GaugeId;
	let span = model.horizon() - WEEK..model.now + FULL_POWER + WEEK;
	for t in span.clone().step_by(WEEK as usize) {
		escrow::history(model, ids(), t);
		voting::delegated_power(model, t);
		payouts::week(model, week_of(t));
	}
	gauges().for_each(|gauge| payouts::gauge_weights(model, gauge, week_of(span.start)..span.end));
	for (&id, lock) in &model.locks {
		for t in lock.delegates.iter().flat_map(|change| [change.0 - 1, change.0]) {
			voting::delegated_power(model, t);
			voting::delegate(model, id, t);
		}
	}
	ids().for_each(|id| escrow::exit_fee(model, id));
	escrow::owners(model);
	payouts::rewards(model, ids());
	payouts::payable(model, gauges());
	payouts::payees(model);
	voting::delegators(model);
	(0..model.polls.len() as u32).for_each(|poll| voting::ballots(model, poll));
	gauges().for_each(|gauge| incentives::listing(model, gauge));
	for campaign in 0..=model.campaigns.len() as u32 {
		incentives::campaign(model, campaign);
		incentives::unclaimed(model, campaign, ids().collect());
	}
}
