//! Farms. A week's stake-seconds are added up from every stake that there ever was.

use super::{
	fraction::{part, ratio, whole, Fraction},
	need, week_of, weeks, Life, Model, Outcome,
};
use pallet_escrow_gauges::GaugeId;
use pallet_vote_escrow::{LockId, Week, Weighting::TimeWeighted};
use sp_runtime::PerThing;
use std::collections::{BTreeMap, BTreeSet};
use vote_escrow_tests::{
	action::{FarmsCall, GaugesCall, Holder, Standing, ADMIN},
	runtime::*,
};

/// The most locks that one claim reads.
const LOCKS_READ: usize = 4;

#[derive(Clone)]
pub struct Farm {
	pub token: Token,
	/// Each account's stake from each second in which it changed.
	stakes: BTreeMap<AccountId, BTreeMap<u64, Balance>>,
	/// Who has a position, with the first week that they have not claimed.
	pub positions: BTreeMap<AccountId, Week>,
	/// What the gauge paid for each week that is still owed, and what is left of that.
	owed: BTreeMap<Week, (Balance, Balance)>,
	oldest_week: Week,
}

#[derive(Clone, Default)]
pub struct Farming {
	pub farms: BTreeMap<GaugeId, Farm>,
	/// The lock that each account has named from each week on.
	named: BTreeMap<AccountId, BTreeMap<Week, Option<LockId>>>,
	has_deposit: BTreeSet<AccountId>,
	returning: Balance,
}

impl Farm {
	pub fn stake_at(&self, who: AccountId, t: u64) -> Balance {
		let last = self.stakes.get(&who).and_then(|stakes| stakes.range(..=t).next_back());
		last.map_or(0, |(_, stake)| *stake)
	}

	fn seconds(&self, who: AccountId, week: Week) -> Fraction {
		let changes = self.stakes[&who].range(week + 1..week + WEEK).map(|(t, _)| *t);
		let times: Vec<_> = [week].into_iter().chain(changes).chain([week + WEEK]).collect();
		times.windows(2).map(|t| whole(self.stake_at(who, t[0])) * whole(t[1] - t[0])).sum()
	}

	fn all_seconds(&self, week: Week) -> Fraction {
		self.stakes.keys().map(|who| self.seconds(*who, week)).sum()
	}

	/// Whether `who` has had nothing staked from `week` on.
	fn is_spent(&self, who: AccountId, week: Week) -> bool {
		self.stake_at(who, week) == 0
			&& self.stakes[&who].range(week..).all(|(_, stake)| *stake == 0)
	}
}

impl Farming {
	pub fn lock_in(&self, who: AccountId, week: Week) -> Option<LockId> {
		*self.named.get(&who)?.range(..=week).next_back()?.1
	}
}

impl Model {
	pub(super) fn farms_call(&mut self, who: AccountId, call: &FarmsCall) -> Outcome {
		match *call {
			FarmsCall::CreateFarm(ref token) => self.create_farm(token.clone()),
			FarmsCall::Stake(gauge, amount) => self.stake(who, gauge, amount),
			FarmsCall::Unstake(gauge, amount) => self.unstake(who, gauge, amount),
			FarmsCall::SetBoost(lock) => self.set_boost(who, lock),
			FarmsCall::Claim(gauge, staker, max_weeks) => {
				self.claim_farm(gauge, staker, max_weeks.min(52))
			}
		}
	}

	fn farm(&mut self, gauge: GaugeId) -> Outcome<&mut Farm> {
		self.farming.farms.get_mut(&gauge).ok_or("UnknownFarm")
	}

	fn oldest_claimable(&self) -> Week {
		self.horizon().next_multiple_of(WEEK)
	}

	fn create_farm(&mut self, token: Token) -> Outcome {
		need(token == Token::Native || self.asset(&token).is_some(), "UnknownAsset")?;
		let opening = self.opening_cost(FARMS_POT);
		need(opening <= self.account(RESERVE).spendable(), "PotNotFunded")?;
		self.send(RESERVE, FARMS_POT, opening)?;
		let (stakes, positions, owed) = Default::default();
		let farm = Farm { token, stakes, positions, owed, oldest_week: week_of(self.now) };
		self.farming.farms.insert(self.gauges.all.len() as GaugeId, farm);
		self.gauges_call(ADMIN, &GaugesCall::AddGauge(FARMS_POT, Vec::new()))
	}

	fn set_stake(&mut self, who: AccountId, gauge: GaugeId, stake: Balance) -> Outcome {
		let (now, oldest) = (self.now, self.oldest_claimable());
		let farm = self.farm(gauge)?;
		farm.stakes.entry(who).or_default().insert(now, stake);
		let next = farm.positions.entry(who).or_insert(week_of(now));
		*next = oldest.max(*next);
		Ok(())
	}

	fn stake(&mut self, who: AccountId, gauge: GaugeId, amount: Balance) -> Outcome {
		need(amount > 0, "ZeroAmount")?;
		let (farm, holder) = (self.farm(gauge)?.clone(), Holder::Account(who));
		match farm.token {
			Token::Native => self.take_free(who, amount, "InsufficientBalance")?.tickets += amount,
			Token::WithId(id) => {
				self.can_move(&farm.token, holder).or(Err("TokensFrozen"))?;
				need(amount <= self.spendable(&farm.token, holder), "InsufficientBalance")?;
				self.debit(&farm.token, holder, amount);
				self.assets[id as usize].held += amount;
			}
		}
		if !farm.positions.contains_key(&who) {
			self.hold_ticket(who, FARM_DEPOSIT)?;
		}
		self.set_stake(who, gauge, farm.stake_at(who, self.now) + amount)
	}

	fn unstake(&mut self, who: AccountId, gauge: GaugeId, amount: Balance) -> Outcome {
		need(amount > 0, "ZeroAmount")?;
		let (farm, holder) = (self.farm(gauge)?.clone(), Holder::Account(who));
		need(farm.positions.contains_key(&who), "NoPosition")?;
		let rest = farm.stake_at(who, self.now).checked_sub(amount).ok_or("NotEnoughStaked")?;
		match farm.token {
			Token::Native => self.release_ticket(who, amount),
			Token::WithId(id) => {
				let asset = &mut self.assets[id as usize];
				need(asset.life == Life::Live, "TokensFrozen")?;
				need(asset.standing(holder) != Standing::Blocked, "AccountBlocked")?;
				asset.held -= amount;
				self.credit(&farm.token, holder, amount);
			}
		}
		self.note(self.gauges.all[gauge as usize].removed.is_some(), "a removed farm let go");
		self.set_stake(who, gauge, rest)
	}

	fn set_boost(&mut self, who: AccountId, lock: Option<LockId>) -> Outcome {
		if let Some(lock) = lock {
			self.owned(who, lock)?;
			if self.farming.has_deposit.insert(who) {
				self.hold_ticket(who, FARM_DEPOSIT)?;
			}
		}
		let this_week = week_of(self.now);
		self.farming.named.entry(who).or_default().insert(this_week + WEEK, lock);

		let unclaimed = self.farming.farms.values().filter_map(|farm| farm.positions.get(&who));
		let first = unclaimed.fold(this_week, |a, b| a.min(*b)).max(self.oldest_claimable());
		let mut needed = (first..=this_week + WEEK).step_by(WEEK as usize);
		let is_needed = needed.any(|week| self.farming.lock_in(who, week).is_some());
		if !is_needed && self.farming.has_deposit.remove(&who) {
			self.release_ticket(who, FARM_DEPOSIT);
		}
		Ok(())
	}

	/// For a lock that is leaving its owner.
	pub(super) fn end_boost(&mut self, id: LockId, path: &'static str) {
		let (owner, next) = (self.locks[&id].owner, week_of(self.now) + WEEK);
		if self.farming.lock_in(owner, next) == Some(id) {
			self.farming.named.entry(owner).or_default().insert(next, None);
			self.paths.push(path);
		}
	}

	/// Takes note of what a gauge has paid for each of these weeks, if it is a farm.
	pub(super) fn book(&mut self, gauge: GaugeId, paid: BTreeMap<Week, Balance>) -> Outcome {
		let (oldest, checkpointed) = (self.oldest_claimable(), self.checkpointed);
		let booked = self.gauges.all[gauge as usize].unpaid_week;
		let Ok(farm) = self.farm(gauge) else { return Ok(()) };
		let mut unstaked = 0;
		for (week, pay) in paid.into_iter().filter(|(_, pay)| *pay > 0) {
			if week < oldest || farm.all_seconds(week).is_zero() {
				unstaked += pay;
			} else {
				need(week <= checkpointed, "CheckpointBehind")?;
				farm.owed.insert(week, (pay, pay));
			}
		}
		farm.oldest_week = oldest.min(booked).clamp(farm.oldest_week, farm.oldest_week + weeks(52));
		let kept = farm.owed.split_off(&farm.oldest_week);
		let lapsed: Balance = std::mem::replace(&mut farm.owed, kept).values().map(|w| w.1).sum();
		self.note(unstaked > 0, "a farm's week with no stake was returned");
		self.note(lapsed > 0, "a farm's unclaimed week was returned");
		self.return_from_farms(unstaked + lapsed);
		Ok(())
	}

	fn return_from_farms(&mut self, amount: Balance) {
		if amount > 0 {
			self.farming.returning = self.give_back(FARMS_POT, self.farming.returning + amount);
		}
	}

	/// What `who` earns of a week's `pay`, and what they would with a full boost.
	fn farm_payout(&mut self, farm: &Farm, who: AccountId, week: Week, pay: u128) -> (u128, u128) {
		let s = farm.seconds(who, week) / farm.all_seconds(week);
		let u = UnboostedShare::get();
		let payout = |v: Fraction| {
			let boosted = part(u) * s.clone() + part(u.left_from_one()) * v;
			(whole(pay) * s.clone().min(boosted)).floor()
		};
		let named = self.farming.lock_in(who, week);
		let lock = named.and_then(|id| self.lock(id));
		let own = lock.map_or(whole(0), |lock| self.weight(lock, week, TimeWeighted));
		let all: Fraction = self.locks.values().map(|l| self.weight(l, week, TimeWeighted)).sum();
		let total = all.floor().max(1);
		let (earned, full) = (payout(ratio(own.floor(), total)), payout(whole(1)));

		// The manual's bound on what whole mean powers cost.
		let exact = payout(if own.is_zero() { whole(0) } else { own.clone() / all });
		let bound = (ratio(pay, total) * part(u.left_from_one())).ceil();
		assert!(earned.abs_diff(exact) <= bound, "{earned} is too far from {exact}");

		let (is_gone, is_on_curve) =
			(named.is_some() && lock.is_none(), lock.is_some_and(on_curve));
		let is_boosted = earned > payout(whole(0));
		self.note(is_gone, "a reaped lock gave no boost");
		self.note(is_boosted && is_on_curve, "a lock on a curve boosted");
		self.note(is_boosted && earned < full, "a staker had part of a boost");
		self.note(is_boosted && earned == full, "a staker had a full boost");
		(earned, full)
	}

	fn claim_farm(&mut self, gauge: GaugeId, who: AccountId, max_weeks: u32) -> Outcome {
		need(max_weeks > 0, "ZeroWeeks")?;
		let farm = self.farm(gauge)?.clone();
		let mut first = self.oldest_claimable().max(*farm.positions.get(&who).ok_or("NoPosition")?);
		if farm.stake_at(who, first - 1) == 0 {
			first = farm.stakes[&who].range(first..).next().map_or(first, |(t, _)| week_of(*t));
		}
		let mut due = Vec::new();
		if !farm.is_spent(who, first) {
			let end = week_of(self.now).min(first + weeks(max_weeks));
			need(first < end, "NothingToClaim")?;
			let behind = end.saturating_sub(self.gauges.all[gauge as usize].unpaid_week) / WEEK;
			if behind > 0 {
				self.gauges_call(who, &GaugesCall::Pay(gauge, max_weeks.min(behind as u32)))?;
			}
			let booked = self.gauges.all[gauge as usize].unpaid_week;
			due = self.within_locks_read(who, first, end.min(booked));
			self.note(due.is_empty(), "a farm's claim only caught up");
			if due.is_empty() {
				return Ok(());
			}
		}

		let (mut farm, [mut earned, mut shares, mut rounding]) =
			(self.farm(gauge)?.clone(), [0; 3]);
		let next = due.last().map_or(first, |week| week + WEEK);
		farm.positions.insert(who, next);
		for week in due {
			let Some(&(pay, left)) = farm.owed.get(&week) else { continue };
			let (own, share) = self.farm_payout(&farm, who, week, pay);
			let left = left.checked_sub(share).expect("a farm pays no more than its gauge got");
			(earned, shares) = (earned + own, shares + share);
			let waits =
				|(who, next): (&_, &_)| *next <= week && !farm.seconds(*who, week).is_zero();
			if farm.positions.iter().any(waits) {
				farm.owed.insert(week, (pay, left));
			} else {
				farm.owed.remove(&week);
				rounding += left;
			}
		}
		if farm.is_spent(who, next) {
			farm.positions.remove(&who);
			self.release_ticket(who, FARM_DEPOSIT);
			self.paths.push("a position was closed");
		}
		self.farming.farms.insert(gauge, farm);
		self.send(FARMS_POT, who, earned)?;
		self.note(rounding > 0, "a farm's rounding was returned");
		self.return_from_farms(rounding);
		self.account_mut(FARMS_POT).free -= shares - earned;
		self.receive_fee(shares - earned);
		Ok(())
	}

	/// The weeks from `first` up to `end`, as far as the first few locks named in them go.
	fn within_locks_read(&self, who: AccountId, first: Week, end: Week) -> Vec<Week> {
		let (mut locks, mut last) = (0, None);
		let is_within = |week: &Week| {
			let lock = self.farming.lock_in(who, *week);
			locks += usize::from(std::mem::replace(&mut last, lock) != lock && lock.is_some());
			locks <= LOCKS_READ
		};
		(first..end).step_by(WEEK as usize).take_while(is_within).collect()
	}

	/// What the farms' pot must hold beside its existential deposit.
	pub fn owed_by_farms(&self) -> Balance {
		let weeks = self.farming.farms.values().flat_map(|farm| farm.owed.values());
		weeks.map(|(_, left)| left).sum::<Balance>() + self.farming.returning
	}
}

fn on_curve(lock: &super::Lock) -> bool {
	matches!(lock.states[0].2, pallet_vote_escrow::Terms::Curve { .. })
}
