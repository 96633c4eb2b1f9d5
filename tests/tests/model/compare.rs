//! The pallets' answers against the model's. Every figure must be the exact one, rounded down.

use crate::naive::{fraction::Fraction, week_of, Model, WINDOW};
use frame_support::traits::{fungible::InspectHold, Polling};
use pallet_escrow_gauges::{GaugeId, WeightError};
use pallet_escrow_rewards::{WeekInfo, WeekStatus};
use pallet_escrow_voting::Vote;
use pallet_vote_escrow::{HoldReason, LockId, QueryError, Week};
use rand::{seq::IteratorRandom, Rng};
use vote_escrow_tests::{chain, runtime::*};

/// Compares all of the present, and a sample of what takes long to work out.
pub fn after_step(model: &Model, rng: &mut impl Rng) {
	assert_eq!(chain::try_state(), Ok(()));
	balances(model);
	locks(model);
	polls(model);

	let kept = model.locks.keys().filter(|id| model.lock(**id).is_some());
	let id = kept.choose(rng).copied().filter(|_| rng.gen_ratio(19, 20));
	let id = id.unwrap_or_else(|| rng.gen_range(0..=model.locks.len() as LockId + 1));
	let gauge = rng.gen_range(0..=model.gauges.all.len() as GaugeId);
	let t = match rng.gen_range(0..8) {
		0 => model.now - WINDOW,
		1 => week_of(model.now - rng.gen_range(0..WINDOW)),
		2 | 3 => {
			model.lock(id).and_then(|l| l.states.iter().choose(rng)).map_or(model.now, |s| s.0)
		}
		4 => model.now + rng.gen_range(0..FULL_POWER + WEEK),
		_ => model.now - rng.gen_range(0..WINDOW),
	} - rng.gen_range(0..2);
	history(model, [id], t);
	week(model, week_of(t));
	gauge_weight(model, gauge, t);
	owed(model, [id], [gauge]);
}

/// Compares every lock and gauge, in every week from before the window until after the last end.
pub fn after_episode(model: &Model) {
	let ids = || 0..=model.locks.len() as LockId + 1;
	let gauges = || 0..=model.gauges.all.len() as GaugeId;
	for t in (model.now - WINDOW - WEEK..model.now + FULL_POWER + WEEK).step_by(WEEK as usize) {
		history(model, ids(), t);
		week(model, week_of(t));
		gauges().for_each(|gauge| gauge_weight(model, gauge, t));
	}
	owed(model, ids(), gauges());
	for &owner in model.accounts.keys() {
		let owned = || model.locks.iter().filter(|(_, l)| l.owner == owner && !l.is_reaped);
		let listed = VoteEscrow::locks_of(owner, None, u32::MAX);
		assert!(listed.iter().map(|lock| &lock.id).eq(owned().map(|(id, _)| id)), "{listed:?}");
		let power: u128 = owned().map(|(_, lock)| model.power(lock, model.now).floor()).sum();
		assert_eq!(VoteEscrow::account_power(owner), power, "the power of account {owner}");
	}
}

fn balances(model: &Model) {
	for (who, expected) in &model.accounts {
		let data = System::account(who).data;
		let locked = Balances::balance_on_hold(&HoldReason::Locked.into(), who);
		assert_eq!(
			(data.free, locked, data.reserved - locked),
			(expected.free, expected.locked, expected.deposits + expected.tickets),
			"the free, locked and deposited tokens of account {who}"
		);
	}
	let all: Balance = model.accounts.values().map(|account| account.total()).sum();
	assert_eq!(Balances::total_issuance(), all, "the issuance");
}

fn locks(model: &Model) {
	let mut powers = Vec::new();
	for (&id, lock) in model.locks.iter().filter(|(_, lock)| !lock.is_reaped) {
		let found = VoteEscrow::lock(id).unwrap_or_else(|| panic!("lock {id} is missing"));
		let power = model.power(lock, model.now);
		assert_eq!(
			(found.owner, found.amount, found.terms, found.created, found.deposit),
			(lock.owner, lock.amount(), lock.terms(), lock.created(), lock.deposit),
			"lock {id}"
		);
		assert_eq!(found.fee_due, lock.fee_due, "the fee due of lock {id}");
		assert_eq!(found.power, power.floor(), "the power of lock {id}");
		assert_eq!(found.withdrawable_at, model.withdrawable_at(lock), "lock {id}");
		assert_eq!(Gauges::votes(id), lock.votes_at(model.now), "the votes of lock {id}");
		powers.push(power);
	}
	let total = powers.into_iter().sum::<Fraction>().floor();
	assert_eq!(VoteEscrow::total_power(), total, "the total power");
	assert_eq!(VoteEscrow::total_locked(), model.total_locked(), "the total locked");
	assert_eq!(Rewards::apy().into_inner(), model.rewards.apy(total), "the APY");
}

fn polls(model: &Model) {
	for (index, poll) in (0..).zip(&model.polls).filter(|(_, poll)| poll.is_ongoing) {
		let (tally, _) = Referenda::as_ongoing(index).expect("the poll is ongoing");
		let side = |side| -> u128 {
			let votes = poll.votes.iter().filter(|(_, (vote, _))| *vote == side);
			votes.map(|(id, _)| model.power(&model.locks[id], poll.snapshot).floor()).sum()
		};
		let total = if poll.has_had_votes { model.total_power(poll.snapshot).floor() } else { 0 };
		assert_eq!(
			[tally.ayes, tally.nays, tally.abstentions, tally.total],
			[side(Vote::Aye), side(Vote::Nay), side(Vote::Abstain), total],
			"the tally of poll {index}"
		);
	}
}

fn history(model: &Model, ids: impl IntoIterator<Item = LockId>, t: u64) {
	let kept = model.is_in_history(t).then_some(()).ok_or(QueryError::HistoryPruned);
	let total = kept.map(|()| model.total_power(t).floor());
	assert_eq!(VoteEscrow::total_power_at(t), total, "the total at {t}");
	for id in ids {
		let lock = model.lock(id).ok_or(QueryError::UnknownLock);
		let power = lock.and_then(|lock| kept.map(|()| model.power(lock, t).floor()));
		assert_eq!(VoteEscrow::power_at(id, t), power, "the power of lock {id} at {t}");
	}
}

fn week(model: &Model, week: Week) {
	let status = match week {
		_ if week < model.rewards.oldest_week => WeekStatus::Expired,
		_ if week < model.rewards.open_week => WeekStatus::Settled,
		_ => WeekStatus::Open,
	};
	let figures = model.rewards.pots.get(&week).map(|pot| (pot.amount, pot.paid, pot.total_weight));
	let (pot, paid, total_weight) = figures.unwrap_or_default();
	assert_eq!(Rewards::week(week), WeekInfo { status, pot, paid, total_weight }, "week {week}");
}

fn gauge_weight(model: &Model, id: GaugeId, t: u64) {
	let week = week_of(t);
	let weight = match model.gauges.all.get(id as usize) {
		None => Err(WeightError::UnknownGauge),
		Some(gauge) if (gauge.added..gauge.unpaid_week - WINDOW).contains(&week) => {
			Err(WeightError::HistoryPruned)
		}
		Some(_) => Ok(model.gauge_weight(Some(id), week).floor()),
	};
	assert_eq!(Gauges::weight(id, t), weight, "the weight of gauge {id} in week {week}");
}

/// Each of these queries counts the weeks that its own pallet's call would settle first.
fn owed(
	model: &Model,
	locks: impl IntoIterator<Item = LockId>,
	gauges: impl IntoIterator<Item = GaugeId>,
) {
	let mut settled = model.clone();
	settled.settle_rewards(u32::MAX);
	for id in locks {
		assert_eq!(Rewards::claimable(id), settled.claimable(id), "the rewards of lock {id}");
	}
	settled.accounts.clone_from(&model.accounts);
	settled.settle_gauges(u32::MAX);
	for id in gauges {
		assert_eq!(Gauges::payable(id), settled.gauges.payable(id), "what gauge {id} is owed");
	}
}
