//! The calls of the escrow.

use super::{
	curves,
	fraction::{ratio, whole},
	need, week_of, weeks, Lock, Model, Outcome, WINDOW,
};
use pallet_vote_escrow::{Curve, CurveId, LockId, Plan, Terms, Week};
use vote_escrow_tests::{action::EscrowCall, runtime::*};

const POINTS_PER_PAGE: usize = 16;
const FIRST_DEPOSIT: Balance = LOCK_DEPOSIT + PAGE_DEPOSIT;

impl Model {
	pub(super) fn escrow_call(&mut self, who: AccountId, call: EscrowCall) -> Outcome {
		use EscrowCall::*;
		match call {
			Reap(_) | Checkpoint(_) | AddCurve(_) | RetireCurve(_) | SetPaused(_) => {}
			_ => {
				let is_way_out = matches!(call, StartUnlock(_) | Withdraw(_) | ForceWithdraw(_));
				need(is_way_out || !self.paused, "Paused")?;
				need(week_of(self.now) <= self.checkpointed + WEEK, "CheckpointBehind")?;
				self.note(self.paused, "the way out was taken in a pause");
				self.note(week_of(self.now) > self.checkpointed, "a call crossed a boundary");
				self.checkpoint(1);
			}
		}
		match call {
			CreateLock(amount, plan) => self.create(who, amount, plan)?,
			CreateLockFor(owner, amount, plan) => self.create_for(who, owner, amount, plan)?,
			IncreaseAmount(id, added) => self.increase(who, id, added)?,
			Extend(id, weeks) => self.extend(who, id, weeks)?,
			MakePermanent(id, weeks) => self.make_permanent(who, id, weeks)?,
			StartUnlock(id) => self.start_unlock(who, id)?,
			Withdraw(id) => self.withdraw(who, id)?,
			Merge(from, into) => self.merge(who, from, into)?,
			Split(id, amount) => self.split(who, id, amount)?,
			Transfer(id, to) => self.transfer(who, id, to)?,
			Reap(id) => self.reap(who, id)?,
			Checkpoint(max_weeks) => {
				need(max_weeks > 0, "ZeroWeeks")?;
				self.checkpoint(max_weeks.min(255));
			}
			AddCurve(curve) => {
				curves::check(&curve)?;
				self.curves.push((curve, false));
			}
			RetireCurve(id) => {
				self.active_curve(id)?;
				self.curves[id as usize].1 = true;
			}
			SetPaused(paused) => self.paused = paused,
			ForceWithdraw(id) => {
				self.owned(self.lock(id).ok_or("UnknownLock")?.owner, id)?;
				self.close(id, 0);
			}
		}
		Ok(())
	}

	pub(super) fn checkpoint(&mut self, max_weeks: u32) {
		self.checkpointed = week_of(self.now).min(self.checkpointed + weeks(max_weeks));
	}

	pub fn total_locked(&self) -> Balance {
		self.locks.values().map(Lock::amount).sum()
	}

	/// From when a lock can be withdrawn with no other call.
	pub fn withdrawable_at(&self, lock: &Lock) -> Option<u64> {
		match lock.terms() {
			Terms::Decaying { end } => Some(end),
			Terms::Queued { until, .. } => Some(until),
			Terms::Curve { id, start } => match self.curves[id as usize].0 {
				Curve { cooldown: 1.., .. } => None,
				Curve { min_weeks: 0, .. } => Some(lock.created()),
				Curve { min_weeks, .. } => Some(start + weeks(min_weeks)),
			},
			_ => None,
		}
	}

	pub(super) fn lock_mut(&mut self, id: LockId) -> &mut Lock {
		self.locks.get_mut(&id).expect("the caller has found it")
	}

	/// The amount and terms of an open lock of `who`.
	pub(super) fn owned(&self, who: AccountId, id: LockId) -> Outcome<(Balance, Terms)> {
		let lock = self.lock(id).ok_or("UnknownLock")?;
		need(lock.owner == who, "NotOwner")?;
		need(lock.closed().is_none(), "LockClosed")?;
		Ok((lock.amount(), lock.terms()))
	}

	fn running(&self, who: AccountId, id: LockId) -> Outcome<(Balance, Terms)> {
		match self.owned(who, id)? {
			(_, Terms::Decaying { end }) if end <= self.now => Err("LockExpired"),
			(_, Terms::Queued { .. }) => Err("LockQueued"),
			running => Ok(running),
		}
	}

	fn active_curve(&self, id: CurveId) -> Outcome<Curve> {
		let &(curve, is_retired) = self.curves.get(id as usize).ok_or("UnknownCurve")?;
		need(!is_retired, "CurveRetired").map(|()| curve)
	}

	fn end(&self, count: u32) -> Outcome<Week> {
		let end = week_of(self.now) + weeks(count);
		need(count > 0, "ZeroWeeks")?;
		need(end - self.now <= MAX_LOCK, "DurationTooLong").map(|()| end)
	}

	fn ensure_room(&self, added: Balance) -> Outcome {
		need(added <= Balance::MAX / 101 - self.total_locked(), "TooMuchLocked")
	}

	fn new_terms(&self, amount: Balance, plan: Plan) -> Outcome<Terms> {
		lockable(amount)?;
		let terms = match plan {
			Plan::Decaying { weeks } => Terms::Decaying { end: self.end(weeks)? },
			Plan::Permanent { weeks } => Terms::Permanent { weeks, commitment: commitment(weeks)? },
			Plan::Curve { id } => {
				self.active_curve(id)?;
				Terms::Curve { id, start: self.now.next_multiple_of(WEEK) }
			}
		};
		self.ensure_room(amount).map(|()| terms)
	}

	fn insert(&mut self, owner: AccountId, amount: Balance, terms: Terms) {
		let lock = Lock {
			owner,
			deposit: FIRST_DEPOSIT,
			fee_due: 0,
			is_reaped: false,
			states: vec![(self.now, amount, terms)],
			votes: Vec::new(),
			pages: (1, 0),
			unclaimed: week_of(self.now),
		};
		self.locks.insert(self.locks.len() as LockId + 1, lock);
	}

	/// Records a state for free, as the way out does.
	fn record(&mut self, id: LockId, amount: Balance, terms: Terms) {
		let now = self.now;
		let is_same_second = self.lock_mut(id).states.pop_if(|last| last.0 == now).is_some();
		self.lock_mut(id).states.push((now, amount, terms));
		self.note(is_same_second, "two changes shared a second");
		self.note(!self.locks[&id].votes_at(now).is_empty(), "a lock changed under its votes");
		if let Terms::Closed { .. } = terms {
			self.lock_mut(id).votes.push((now, Vec::new()));
		}
	}

	/// Records a state, and leaves two more paid for.
	fn change(&mut self, id: LockId, amount: Balance, terms: Terms) -> Outcome {
		self.record(id, amount, terms);
		let Lock { owner, pages: (paid, aged_out), ref states, .. } = self.locks[&id];
		if states.len() + 2 <= (paid + aged_out) * POINTS_PER_PAGE {
			return Ok(());
		}
		if paid < MAX_PAGES as usize {
			self.hold_deposit(owner, PAGE_DEPOSIT)?;
			self.lock_mut(id).deposit += PAGE_DEPOSIT;
			self.lock_mut(id).pages.0 += 1;
			self.paths.push("a page was added");
		} else {
			let replaced_at = states[(aged_out + 1) * POINTS_PER_PAGE].0;
			need(replaced_at <= self.now - WINDOW, "HistoryFull")?;
			self.lock_mut(id).pages.1 += 1;
			self.paths.push("a page was recycled");
		}
		Ok(())
	}

	fn hold_locked(&mut self, who: AccountId, amount: Balance) -> Outcome {
		self.take_free(who, amount, "InsufficientBalance")?.locked += amount;
		Ok(())
	}

	fn hold_deposit(&mut self, who: AccountId, amount: Balance) -> Outcome {
		self.take_free(who, amount, "CannotPayDeposit")?.deposits += amount;
		Ok(())
	}

	fn ensure_spendable(&self, who: AccountId, amount: Balance, short: &'static str) -> Outcome {
		need(amount <= self.account(who).holdable(), short)?;
		need(amount <= self.account(who).unfrozen(), "TokensFrozen")
	}

	fn create(&mut self, who: AccountId, amount: Balance, plan: Plan) -> Outcome {
		self.insert(who, amount, self.new_terms(amount, plan)?);
		if matches!(plan, Plan::Curve { id } if !self.active_curve(id)?.exit_fee.is_zero()) {
			self.ensure_spendable(who, amount, "InsufficientBalance")?;
		}
		self.hold_locked(who, amount)?;
		self.hold_deposit(who, FIRST_DEPOSIT)
	}

	fn create_for(
		&mut self,
		who: AccountId,
		owner: AccountId,
		amount: Balance,
		plan: Plan,
	) -> Outcome {
		need(self.account(owner).exists(), "UnknownAccount")?;
		self.insert(owner, amount, self.new_terms(amount, plan)?);
		self.ensure_spendable(who, amount, "InsufficientBalance")?;
		self.account_mut(who).free -= amount;
		self.account_mut(owner).locked += amount;
		self.ensure_spendable(who, FIRST_DEPOSIT, "CannotPayDeposit")?;
		self.account_mut(who).free -= FIRST_DEPOSIT;
		self.account_mut(owner).deposits += FIRST_DEPOSIT;
		Ok(())
	}

	fn increase(&mut self, who: AccountId, id: LockId, added: Balance) -> Outcome {
		let (amount, terms) = self.running(who, id)?;
		need(!matches!(terms, Terms::Curve { .. }), "LockIsOnCurve")?;
		need(added > 0, "ZeroAmount")?;
		self.ensure_room(added)?;
		self.change(id, amount + added, terms)?;
		self.hold_locked(who, added)
	}

	fn extend(&mut self, who: AccountId, id: LockId, weeks: u32) -> Outcome {
		match self.running(who, id)? {
			(amount, Terms::Decaying { end: old }) => {
				let end = self.end(weeks)?;
				need(end > old, "EndNotLater")?;
				self.change(id, amount, Terms::Decaying { end })
			}
			(_, Terms::Permanent { .. }) => Err("LockIsPermanent"),
			_ => Err("LockIsOnCurve"),
		}
	}

	fn make_permanent(&mut self, who: AccountId, id: LockId, weeks: u32) -> Outcome {
		let (amount, terms) = self.running(who, id)?;
		match (terms, commitment(weeks)) {
			(Terms::Decaying { end }, new) => need(end - self.now <= new?, "CommitmentTooShort"),
			(Terms::Permanent { weeks: old, .. }, new) => {
				new.and(need(weeks > old, "TierNotHigher"))
			}
			_ => Err("LockIsOnCurve"),
		}?;
		self.change(id, amount, Terms::Permanent { weeks, commitment: commitment(weeks)? })
	}

	/// The curve of a lock that has served its minimum time.
	fn served(&self, id: CurveId, start: Week) -> Outcome<Curve> {
		let curve = self.curves[id as usize].0;
		let age = self.now.saturating_sub(start);
		need(age >= weeks(curve.min_weeks), "MinimumTimeNotReached").map(|()| curve)
	}

	fn start_unlock(&mut self, who: AccountId, id: LockId) -> Outcome {
		let (amount, terms) = self.owned(who, id)?;
		let terms = match terms {
			Terms::Permanent { commitment, .. } => {
				Terms::Decaying { end: week_of(self.now + commitment) }
			}
			Terms::Curve { id, start } => {
				Terms::Queued { id, until: self.now + self.served(id, start)?.cooldown }
			}
			Terms::Decaying { .. } => return Err("AlreadyDecaying"),
			_ => return Err("LockQueued"),
		};
		self.record(id, amount, terms);
		Ok(())
	}

	fn withdraw(&mut self, who: AccountId, id: LockId) -> Outcome {
		let (amount, terms) = self.owned(who, id)?;
		let billionths = match terms {
			Terms::Decaying { end } => need(self.now >= end, "LockNotExpired").map(|()| 0)?,
			Terms::Curve { id, start } => {
				let curve = self.served(id, start)?;
				need(curve.cooldown == 0, "UnlockNotStarted")?;
				curve.exit_fee.deconstruct()
			}
			Terms::Queued { id, until } => {
				need(self.now >= until, "CooldownNotOver")?;
				self.curves[id as usize].0.exit_fee.deconstruct()
			}
			_ => return Err("UnlockNotStarted"),
		};
		let is_full = self.locks[&id].states.len() + 2 >= MAX_PAGES as usize * POINTS_PER_PAGE;
		self.note(is_full, "a lock with a long history was withdrawn");
		self.note(self.account(who).holdable() == 0, "an owner with nothing to spend withdrew");
		self.close(id, (whole(amount) * ratio(billionths, 1_000_000_000)).floor());
		Ok(())
	}

	fn close(&mut self, id: LockId, fee: Balance) {
		let (owner, released) = (self.locks[&id].owner, self.locks[&id].amount() - fee);
		self.account_mut(owner).locked -= released;
		self.account_mut(owner).free += released;
		self.lock_mut(id).fee_due = fee;
		self.collect_fee(id);
		self.note(self.locks[&id].fee_due > 0, "an exit fee was frozen");
		self.record(id, 0, Terms::Closed { at: self.now });
	}

	fn collect_fee(&mut self, id: LockId) {
		let Lock { owner, fee_due, .. } = self.locks[&id];
		let fee = fee_due.min(self.account(owner).unfrozen());
		self.note(fee > 0, "an exit fee was paid");
		self.lock_mut(id).fee_due -= fee;
		self.account_mut(owner).locked -= fee;
		// The runtime burns a fee that is too small to open the pot's account.
		if self.account(REWARDS_POT).free + fee >= EXISTENTIAL_DEPOSIT {
			self.account_mut(REWARDS_POT).free += fee;
		}
	}

	fn merge(&mut self, who: AccountId, from: LockId, into: LockId) -> Outcome {
		use Terms::*;
		let ((added, source), _) = (self.owned(who, from)?, self.owned(who, into)?);
		need(from != into, "SameLock")?;
		let (amount, target) = self.running(who, into)?;
		let terms = match (source, target) {
			(Queued { .. }, _) => return Err("LockQueued"),
			(Permanent { .. }, _) => return Err("LockIsPermanent"),
			(Decaying { end }, Decaying { end: other }) => Decaying { end: end.max(other) },
			(Decaying { end }, Permanent { commitment, .. }) => {
				need(end <= self.now + commitment, "CommitmentTooShort").map(|()| target)?
			}
			(Curve { id, start }, Curve { id: same, start: other }) if id == same => {
				self.note(start != other, "curve locks of different ages merged");
				Curve { id, start: start.max(other) }
			}
			_ => return Err("DifferentCurves"),
		};
		self.record(from, 0, Closed { at: self.now });
		self.change(into, amount + added, terms)
	}

	fn split(&mut self, who: AccountId, id: LockId, part: Balance) -> Outcome {
		let (amount, terms) = self.running(who, id)?;
		lockable(part)?;
		need(part <= amount - MIN_LOCK, "RemainderBelowMinimum")?;
		self.change(id, amount - part, terms)?;
		self.insert(who, part, terms);
		self.hold_deposit(who, FIRST_DEPOSIT)
	}

	fn transfer(&mut self, who: AccountId, id: LockId, to: AccountId) -> Outcome {
		let ((amount, _), now) = (self.owned(who, id)?, self.now);
		let deposit = self.locks[&id].deposit;
		need(to != who, "SameOwner")?;
		need(self.account(to).exists(), "UnknownAccount")?;
		need(amount + deposit <= self.account(who).unfrozen(), "TokensFrozen")?;
		self.account_mut(who).locked -= amount;
		self.account_mut(who).deposits -= deposit;
		self.account_mut(to).locked += amount;
		self.account_mut(to).deposits += deposit;
		self.lock_mut(id).owner = to;
		self.lock_mut(id).votes.push((now, Vec::new()));
		Ok(())
	}

	fn reap(&mut self, who: AccountId, id: LockId) -> Outcome {
		let lock = self.lock(id).ok_or("UnknownLock")?;
		let (closed, owner) = (lock.closed().ok_or("LockNotClosed")?, lock.owner);
		let is_aged_out = closed < self.now - WINDOW;
		need(is_aged_out || who == owner, "HistoryNotAgedOut")?;
		need(is_aged_out || self.first_claimable(lock) > closed, "LockStillNeeded")?;
		self.note(!is_aged_out, "an owner reaped early");
		self.note(who != owner, "a stranger reaped");
		self.note(self.locks[&id].fee_due > 0, "reaping collected a fee");
		self.collect_fee(id);
		let Lock { fee_due, deposit, .. } = self.locks[&id];
		need(fee_due == 0, "TokensFrozen")?;
		self.account_mut(owner).deposits -= deposit;
		self.account_mut(owner).free += deposit;
		self.lock_mut(id).is_reaped = true;
		Ok(())
	}
}

fn lockable(amount: Balance) -> Outcome {
	need(amount > 0, "ZeroAmount")?;
	need(amount >= MIN_LOCK, "BelowMinimum")
}

fn commitment(tier: u32) -> Outcome<u64> {
	need(TIERS.contains(&tier), "UnknownTier").map(|()| weeks(tier).min(MAX_LOCK))
}
