//! Weekly rewards. Each lock's part is worked out when its week is settled.

use super::{
	fraction::{ratio, whole, Fraction},
	need, week_of, weeks, Lock, Model, Outcome,
};
use pallet_escrow_rewards::{
	ClaimPermission::{self, *},
	YieldModel,
};
use pallet_vote_escrow::{LockId, Week};
use std::collections::BTreeMap;
use vote_escrow_tests::{
	action::RewardsCall,
	runtime::{
		AccountId, Balance, EXISTENTIAL_DEPOSIT, RECIPIENT_DEPOSIT, RESERVE, REWARDS_POT, WEEK,
	},
};

/// An APY of 1%.
const PERCENT: u128 = 10u128.pow(18);

#[derive(Clone, Default)]
pub struct Pot {
	pub amount: Balance,
	/// Income found while the week was behind, which its figures show once it is the open week.
	early_income: Balance,
	pub paid: Balance,
	pub total_weight: u128,
	parts: BTreeMap<LockId, Balance>,
}

#[derive(Clone)]
pub struct Rewards {
	/// The first week that has not expired.
	pub oldest_week: Week,
	/// The first week that is not settled.
	pub open_week: Week,
	pub pots: BTreeMap<Week, Pot>,
	last_look: u64,
	/// What the reserve could not receive yet.
	returning: Balance,
	yield_model: Option<YieldModel>,
	pub recipients: BTreeMap<AccountId, AccountId>,
	permissions: BTreeMap<AccountId, ClaimPermission>,
}

impl Rewards {
	pub fn new(now: u64) -> Self {
		Self {
			oldest_week: week_of(now),
			open_week: week_of(now),
			pots: BTreeMap::new(),
			last_look: now,
			returning: 0,
			yield_model: None,
			recipients: BTreeMap::new(),
			permissions: BTreeMap::new(),
		}
	}

	/// The APY at a total weight, in percent to 18 decimals. A token is one base unit here.
	pub fn apy(&self, total: u128) -> u128 {
		self.yield_model.map_or(0, |model| {
			let millions = ratio(total.min(1 << 64), 1_000_000);
			let fall = (whole(model.slope.into_inner()) * millions).floor();
			model.intercept.into_inner().saturating_sub(fall).max(model.floor.into_inner())
		})
	}

	fn weekly_yield(&self, total: u128) -> Balance {
		let multiplier = self.yield_model.map_or(0, |model| model.multiplier);
		(whole(total) * whole(multiplier) * ratio(self.apy(total), 5_200 * PERCENT)).floor()
	}

	pub fn permission(&self, owner: AccountId) -> ClaimPermission {
		*self.permissions.get(&owner).unwrap_or(&OwnerOnly)
	}

	fn pot(&mut self, week: Week) -> &mut Pot {
		self.pots.entry(week).or_default()
	}
}

impl Model {
	pub(super) fn rewards_call(&mut self, who: AccountId, call: RewardsCall) -> Outcome {
		match call {
			RewardsCall::Fund(week, amount) => {
				self.fund(who, REWARDS_POT, week, amount)?;
				self.rewards.pot(week).amount += amount;
			}
			RewardsCall::Claim(id, max_weeks) => {
				need(max_weeks > 0, "ZeroWeeks")?;
				let owner = self.lock(id).ok_or("UnknownLock")?.owner;
				let payee = *self.rewards.recipients.get(&owner).unwrap_or(&owner);
				let is_stranger = who != owner && who != payee;
				let is_open =
					[AnyoneMayClaim, AnyoneMayDoBoth].contains(&self.rewards.permission(owner));
				need(!is_stranger || is_open, "NotOwnerOrRecipient")?;
				let amount = self.claim(id, max_weeks, payee)?;
				self.note(amount > 0 && is_stranger, "a stranger claimed");
				self.note(amount > 0 && payee != owner, "a recipient was paid");
				self.note(amount > 0 && self.locks[&id].amount() == 0, "a closed lock was paid");
			}
			RewardsCall::Compound(id, max_weeks) => {
				need(max_weeks > 0, "ZeroWeeks")?;
				let owner = self.lock(id).ok_or("UnknownLock")?.owner;
				let is_open =
					[AnyoneMayCompound, AnyoneMayDoBoth].contains(&self.rewards.permission(owner));
				need(who == owner || is_open, "NotOwner")?;
				let amount = self.claim(id, max_weeks, owner)?;
				if amount > 0 {
					self.begin(false)?;
					self.increase(who, owner, id, amount)?;
					self.note(who == owner, "rewards were compounded");
					self.note(who != owner, "a stranger compounded");
				}
			}
			RewardsCall::Forfeit(id) => {
				let lock = self.lock(id).ok_or("UnknownLock")?;
				need(lock.owner == who, "NotOwner")?;
				need(lock.closed().is_some(), "LockNotClosed")?;
				self.note(self.claimable(id) > 0, "rewards were forfeited");
				let (last, _) = self.unclaimed(id).last().ok_or("NothingToClaim")?;
				self.lock_mut(id).unclaimed = last + WEEK;
			}
			RewardsCall::SetClaimPermission(permission) => {
				if self.rewards.permission(who) != OwnerOnly {
					self.release_ticket(who, RECIPIENT_DEPOSIT);
				}
				if permission != OwnerOnly {
					self.hold_ticket(who, RECIPIENT_DEPOSIT)?;
				}
				self.rewards.permissions.insert(who, permission);
			}
			RewardsCall::SetRecipient(recipient) => {
				if self.rewards.recipients.remove(&who).is_some() {
					self.release_ticket(who, RECIPIENT_DEPOSIT);
				}
				if let Some(recipient) = recipient {
					need(recipient != REWARDS_POT, "RecipientIsPot")?;
					self.hold_ticket(who, RECIPIENT_DEPOSIT)?;
					self.rewards.recipients.insert(who, recipient);
				}
			}
			RewardsCall::CheckpointIncome => {
				self.settle_rewards(52);
				self.look_for_income();
			}
			RewardsCall::CheckpointIncomeUpTo(max_weeks) => {
				need(max_weeks > 0, "ZeroWeeks")?;
				self.settle_rewards(max_weeks.min(52));
				self.look_for_income();
			}
			RewardsCall::SetYieldModel(model) => {
				let highest = |model: YieldModel| {
					model.intercept.max(model.floor).into_inner() * u128::from(model.multiplier)
				};
				need(model.map_or(0, highest) <= 5_200 * PERCENT, "YieldTooHigh")?;
				self.settle_rewards(1);
				need(self.rewards.open_week == week_of(self.now), "SettlementBehind")?;
				self.rewards.yield_model = model;
			}
		}
		Ok(())
	}

	/// Books an exit fee. One that is too small to open the pot's account goes to the reserve, or is
	/// burnt if the pot only takes it as income or the reserve has no account either.
	pub(super) fn receive_fee(&mut self, fee: Balance) {
		let is_for_next_week = self.settings.fees_to_next_week;
		if let Some(amount) = fee.checked_sub(self.opening_cost(REWARDS_POT)) {
			self.account_mut(REWARDS_POT).free += fee;
			if is_for_next_week && amount > 0 {
				self.rewards.pot(week_of(self.now) + WEEK).amount += amount;
				self.paths.push("an exit fee went to the next week");
				self.note(amount < fee, "an exit fee opened the pot");
			}
		} else if is_for_next_week && self.account(RESERVE).exists() {
			self.account_mut(RESERVE).free += fee;
			self.note(fee > 0, "an exit fee went to the reserve");
		}
	}

	pub fn first_claimable(&self, lock: &Lock) -> Week {
		let in_window = self.horizon().next_multiple_of(WEEK);
		lock.unclaimed.max(self.rewards.oldest_week).max(in_window)
	}

	/// The settled weeks that a lock has yet to claim, each with its part.
	pub fn unclaimed(&self, id: LockId) -> impl Iterator<Item = (Week, Balance)> + '_ {
		let lock = &self.locks[&id];
		(self.first_claimable(lock)..self.rewards.open_week)
			.step_by(WEEK as usize)
			.take_while(|week| lock.closed().is_none_or(|closed| *week <= closed))
			.map(move |week| (week, *self.rewards.pots[&week].parts.get(&id).unwrap_or(&0)))
	}

	/// What a lock could claim of the weeks that are settled.
	pub fn claimable(&self, id: LockId) -> Balance {
		self.lock(id).map_or(0, |_| self.unclaimed(id).map(|(_, part)| part).sum())
	}

	fn claim(&mut self, id: LockId, max_weeks: u32, payee: AccountId) -> Outcome<Balance> {
		self.settle_rewards(1);
		let could_go_on = self.rewards.open_week < week_of(self.now).min(self.checkpointed + WEEK);
		self.note(could_go_on && max_weeks > 1, "a claim settled one week of several");
		let due: Vec<_> = self.unclaimed(id).take(max_weeks.min(52) as usize).collect();
		self.lock_mut(id).unclaimed = due.last().ok_or("NothingToClaim")?.0 + WEEK;
		self.note(due.len() == 52, "a claim took 52 weeks");
		for &(week, part) in &due {
			self.rewards.pot(week).paid += part;
		}
		let amount = due.iter().map(|(_, part)| part).sum();
		self.send(REWARDS_POT, payee, amount).map(|()| amount)
	}

	/// Spreads what has arrived over the time since the last look. Rounding leaves some for the next.
	fn look_for_income(&mut self) {
		let (from, until) = (self.rewards.last_look, self.now);
		if from >= self.rewards.open_week + WEEK {
			return;
		}
		let pots = self.rewards.pots.values();
		let owed: Balance = pots.map(|pot| pot.amount + pot.early_income - pot.paid).sum();
		let spendable = self.account(REWARDS_POT).free.saturating_sub(EXISTENTIAL_DEPOSIT);
		let found =
			if self.is_asset_frozen { 0 } else { spendable - owed - self.rewards.returning };
		self.rewards.last_look = until;
		if found == 0 {
			return;
		}
		self.note(week_of(until) > week_of(from) + WEEK, "income was spread over three weeks");
		for week in (week_of(from)..=until).step_by(WEEK as usize) {
			let overlap = until.min(week + WEEK) - from.max(week);
			let share = if from == until { whole(1) } else { ratio(overlap, until - from) };
			self.rewards.pot(week).early_income += (whole(found) * share).floor();
		}
		if week_of(until) == self.rewards.open_week {
			self.book_income();
		}
	}

	fn book_income(&mut self) {
		let pot = self.rewards.pot(self.rewards.open_week);
		pot.amount += std::mem::take(&mut pot.early_income);
	}

	/// Settles weeks that have ended, at most one boundary ahead of the escrow's upkeep.
	pub fn settle_rewards(&mut self, max_weeks: u32) {
		let first = self.rewards.open_week;
		let end = week_of(self.now).min(self.checkpointed + WEEK).min(first + weeks(max_weeks));
		(first..end).step_by(WEEK as usize).for_each(|week| self.settle_rewards_week(week));
	}

	fn settle_rewards_week(&mut self, week: Week) {
		self.look_for_income();
		self.book_income();
		let is_aged_out = week < self.horizon();
		let weigh = |(&id, lock)| (id, self.weight(lock, week, self.settings.weighting));
		let weights: Vec<_> = self.locks.iter().filter(|_| !is_aged_out).map(weigh).collect();
		let total = weights.iter().map(|(_, weight)| weight.clone()).sum::<Fraction>().floor();
		let drawn = self.draw(REWARDS_POT, self.rewards.weekly_yield(total));
		self.note(drawn > 0, "a yield was drawn");

		let pot = self.rewards.pot(week);
		pot.amount += drawn;
		pot.total_weight = total;
		let unearned = if total == 0 { std::mem::take(&mut pot.amount) } else { 0 };
		for (id, weight) in weights.iter().filter(|(_, weight)| weight.floor() > 0) {
			pot.parts.insert(*id, (whole(pot.amount) * ratio(weight.floor(), total)).floor());
		}
		self.note(unearned > 0, "a week with no weight was returned");
		self.rewards.open_week += WEEK;
		if week_of(self.rewards.last_look) == self.rewards.open_week {
			self.book_income();
		}

		let mut unclaimed = 0;
		if let Some(pot) = self.rewards.pots.remove(&(self.rewards.open_week - self.window())) {
			unclaimed = pot.amount - pot.paid;
			self.rewards.oldest_week += WEEK;
		}
		self.note(unclaimed > 0, "unclaimed rewards expired");
		let all = self.rewards.returning + unearned + unclaimed;
		self.rewards.returning = self.give_back(REWARDS_POT, all);
	}
}
