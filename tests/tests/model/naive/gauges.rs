//! Gauges. A weight is added up from every lock's votes each time it is needed.

use super::{
	fraction::{ratio, whole, Fraction},
	need, week_of, weeks, Model, Outcome,
};
use pallet_escrow_gauges::GaugeId;
use pallet_vote_escrow::{LockId, Week};
use sp_runtime::Perbill;
use std::collections::BTreeMap;
use vote_escrow_tests::{
	action::GaugesCall,
	runtime::{AccountId, Balance, GAUGES_POT, MAX_NAME, MAX_VOTES, WEEK},
};

const BILLION: u64 = 1_000_000_000;

#[derive(Clone)]
pub struct Gauge {
	pub beneficiary: AccountId,
	pub added: Week,
	pub removed: Option<Week>,
	pub unpaid_week: Week,
	/// The first week that its second cursor has not reached. It decides who waits, never an amount.
	pub second_cursor: Week,
}

#[derive(Clone, Default)]
struct Budget {
	left: Balance,
	/// The shares of the gauges that had weight and have not been paid.
	shares: Vec<(GaugeId, Balance)>,
}

#[derive(Clone)]
pub struct Gauges {
	pub all: Vec<Gauge>,
	/// The first week that is not settled.
	pub open_week: Week,
	budgets: BTreeMap<Week, Budget>,
	emission: Balance,
	/// What the reserve could not receive yet.
	returning: Balance,
}

impl Gauges {
	pub fn new(now: u64) -> Self {
		Self {
			all: Vec::new(),
			open_week: week_of(now),
			budgets: BTreeMap::new(),
			emission: 0,
			returning: 0,
		}
	}

	pub(super) fn active(&self, id: GaugeId) -> Outcome {
		need(self.all.get(id as usize).ok_or("UnknownGauge")?.removed.is_none(), "GaugeRemoved")
	}

	/// What a gauge's beneficiary is owed for the weeks that are settled.
	pub fn payable(&self, id: GaugeId) -> Balance {
		let removed = self.all.get(id as usize).and_then(|gauge| gauge.removed);
		let earning = self.budgets.range(..removed.unwrap_or(Week::MAX));
		let shares = earning.flat_map(|(_, budget)| &budget.shares);
		shares.filter(|(gauge, _)| *gauge == id).map(|(_, share)| share).sum()
	}
}

/// The billionths that `votes` give to a gauge, or with `None` to all gauges.
fn billionths(votes: &[(GaugeId, Perbill)], gauge: Option<GaugeId>) -> u64 {
	let counted = votes.iter().filter(|vote| gauge.is_none_or(|gauge| gauge == vote.0));
	counted.map(|vote| u64::from(vote.1.deconstruct())).sum()
}

impl Model {
	pub(super) fn gauges_call(&mut self, who: AccountId, call: &GaugesCall) -> Outcome {
		let this_week = week_of(self.now);
		match *call {
			GaugesCall::Vote(id, ref votes) => self.vote_on_gauges(who, id, votes)?,
			GaugesCall::Fund(week, amount) => {
				self.fund(who, GAUGES_POT, week, amount)?;
				self.gauges.budgets.entry(week).or_default().left += amount;
			}
			GaugesCall::Pay(id, max_weeks) => self.pay(id, max_weeks.min(52))?,
			GaugesCall::AddGauge(beneficiary, ref name) => {
				need(beneficiary != GAUGES_POT, "BeneficiaryIsPot")?;
				need(name.len() <= MAX_NAME as usize, "NameTooLong")?;
				let [added, unpaid_week, second_cursor] = [this_week; 3];
				self.gauges.all.push(Gauge {
					beneficiary,
					added,
					removed: None,
					unpaid_week,
					second_cursor,
				});
			}
			GaugesCall::RemoveGauge(id) => {
				self.gauges.active(id)?;
				self.gauges.all[id as usize].removed = Some(this_week);
			}
			GaugesCall::SetEmission(amount) => {
				self.settle_gauges(1);
				need(self.gauges.open_week == this_week, "SettlementBehind")?;
				self.gauges.emission = amount;
			}
		}
		Ok(())
	}

	fn vote_on_gauges(
		&mut self,
		who: AccountId,
		id: LockId,
		votes: &[(GaugeId, Perbill)],
	) -> Outcome {
		self.owned(who, id)?;
		need(votes.len() <= MAX_VOTES as usize, "TooManyVotes")?;
		for (place, &(gauge, _)) in votes.iter().enumerate() {
			need(votes[..place].iter().all(|vote| vote.0 != gauge), "RepeatedGauge")?;
			self.gauges.active(gauge)?;
			need(billionths(&votes[..=place], None) <= BILLION, "SharesOverLimit")?;
		}
		let now = self.now;
		self.note(now == week_of(now), "a vote was cast in a week's first second");
		self.lock_mut(id).votes.push((now, votes.to_vec()));
		Ok(())
	}

	/// The share that a lock gave a gauge in a week.
	pub fn share_of(&self, id: LockId, gauge: GaugeId, week: Week) -> Fraction {
		ratio(billionths(self.locks[&id].votes_at(week), Some(gauge)), BILLION)
	}

	/// The weight of a gauge, or with `None` of all gauges.
	pub fn gauge_weight(&self, gauge: Option<GaugeId>, week: Week) -> Fraction {
		let shares = self.locks.values().map(|lock| (lock, billionths(lock.votes_at(week), gauge)));
		let voters = shares.filter(|(_, share)| *share > 0);
		voters.map(|(lock, share)| self.power(lock, week) * ratio(share, BILLION)).sum()
	}

	pub fn settle_gauges(&mut self, max_weeks: u32) {
		let first = self.gauges.open_week;
		self.gauges.open_week = week_of(self.now).min(first + weeks(max_weeks));
		for week in (first..self.gauges.open_week).step_by(WEEK as usize) {
			let mut budget = self.gauges.budgets.remove(&week).unwrap_or_default();
			let total = self.gauge_weight(None, week);
			if total.is_zero() {
				self.note(budget.left > 0, "a week with no votes was returned");
				self.return_from_gauges(budget.left);
				continue;
			}
			budget.left += self.draw(GAUGES_POT, self.gauges.emission);
			if budget.left > 0 {
				let ids = 0..self.gauges.all.len() as GaugeId;
				let share = |id| Some((id, self.share(id, week, budget.left, &total)?));
				budget.shares = ids.filter_map(share).collect();
				self.gauges.budgets.insert(week, budget);
			}
		}
	}

	/// A gauge's share of `budget`, if it has any weight.
	fn share(&self, id: GaugeId, week: Week, budget: u128, total: &Fraction) -> Option<u128> {
		let weight = Some(self.gauge_weight(Some(id), week)).filter(|weight| !weight.is_zero())?;
		// The rule: a share that is less than 2^-40 short of a whole number counts as that number.
		Some((whole(budget) * weight / total.clone() + ratio(1, 1u64 << 40)).floor())
	}

	fn pay(&mut self, id: GaugeId, max_weeks: u32) -> Outcome {
		need(max_weeks > 0, "ZeroWeeks")?;
		let gauge = self.gauges.all.get(id as usize).ok_or("UnknownGauge")?.clone();
		self.settle_gauges(max_weeks);
		let end = self.gauges.open_week.min(gauge.unpaid_week + weeks(max_weeks));
		need(end > gauge.unpaid_week, "NothingToPay")?;
		self.gauges.all[id as usize].unpaid_week = end;

		let (mut paid, mut forfeited, mut dust) = (BTreeMap::new(), 0, 0);
		for (&week, budget) in self.gauges.budgets.range_mut(gauge.unpaid_week..end) {
			let Some(place) = budget.shares.iter().position(|share| share.0 == id) else {
				continue;
			};
			let (_, share) = budget.shares.remove(place);
			budget.left -= share;
			match gauge.removed {
				Some(removed) if week >= removed => forfeited += share,
				_ => _ = paid.insert(week, share),
			}
			if budget.shares.is_empty() {
				dust += std::mem::take(&mut budget.left);
			}
		}
		self.gauges.budgets.retain(|_, budget| budget.left > 0);
		let earned = paid.values().sum();
		self.note(earned > 0 && gauge.removed.is_some(), "a removed gauge was paid its earnings");
		self.note(forfeited > 0, "a removed gauge's share was returned");
		self.note(dust > 0, "a budget's dust was returned");
		self.send(GAUGES_POT, gauge.beneficiary, earned)?;
		self.return_from_gauges(forfeited + dust);
		self.book(id, paid)
	}

	fn return_from_gauges(&mut self, amount: Balance) {
		self.gauges.returning = self.give_back(GAUGES_POT, self.gauges.returning + amount);
	}
}
