//! The calls of the escrow, and the rules of those that make and change locks.

use super::{curves, need, week_of, weeks, Lock, Model, Outcome};
use pallet_vote_escrow::{Curve, CurveId, LockId, Plan, Terms, Week};
use vote_escrow_tests::{action::EscrowCall, runtime::*};

const POINTS_PER_PAGE: usize = 16;
const FIRST_DEPOSIT: Balance = LOCK_DEPOSIT + PAGE_DEPOSIT;

impl Model {
	pub(super) fn escrow_call(&mut self, who: AccountId, call: EscrowCall) -> Outcome {
		use EscrowCall::*;
		match call {
			Reap(_) | ReapUpTo(..) | Checkpoint(_) | AddCurve(_) | RetireCurve(_)
			| SetPaused(_) | SetEarlyExit(_) => {}
			_ => self.begin(matches!(call, StartUnlock(_) | Withdraw(_) | ForceWithdraw(_)))?,
		}
		match call {
			CreateLock(amount, plan) => self.create(who, amount, plan)?,
			CreateLockFor(owner, amount, plan) => self.create_for(who, owner, amount, plan)?,
			IncreaseAmount(id, added) => self.increase(who, who, id, added)?,
			IncreaseAmountFor(id, added) => self.give(who, id, added)?,
			ExitEarly(id, max_fee) => self.exit_early(who, id, max_fee)?,
			SetEarlyExit(rate) => self.early_exit = rate,
			Extend(id, weeks) => self.extend(who, id, weeks)?,
			MakePermanent(id, weeks) => self.make_permanent(who, id, weeks)?,
			StartUnlock(id) => self.start_unlock(who, id)?,
			Withdraw(id) => self.withdraw(who, id)?,
			Merge(from, into) => self.merge(who, from, into)?,
			Split(id, amount) => self.split(who, id, amount)?,
			Transfer(id, to) => self.transfer(who, id, to)?,
			Reap(id) => self.reap(who, id)?,
			ReapUpTo(id, limit) => {
				let size = self.lock(id).map_or(0, |lock| lock.pages.0.max(lock.records.len()));
				need(size <= limit as usize, "TooMuchToReap")?;
				self.reap(who, id)?;
			}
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
				self.close(id, 0)?;
			}
		}
		Ok(())
	}

	/// What every change to a lock starts with.
	pub(super) fn begin(&mut self, is_way_out: bool) -> Outcome {
		need(is_way_out || !self.paused, "Paused")?;
		need(week_of(self.now) <= self.checkpointed + WEEK, "CheckpointBehind")?;
		self.note(self.paused, "the way out was taken in a pause");
		self.note(week_of(self.now) > self.checkpointed, "a call crossed a boundary");
		self.checkpoint(1);
		Ok(())
	}

	pub(super) fn checkpoint(&mut self, max_weeks: u32) {
		self.checkpointed = week_of(self.now).min(self.checkpointed + weeks(max_weeks));
	}

	pub fn total_locked(&self) -> Balance {
		self.locks.values().map(Lock::amount).sum()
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

	pub(super) fn running(&self, who: AccountId, id: LockId) -> Outcome<(Balance, Terms)> {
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
			delegates: Vec::new(),
			records: Vec::new(),
			pages: (1, 0),
			unclaimed: week_of(self.now),
			transferred: None,
			split: None,
			merged: None,
		};
		self.locks.insert(self.locks.len() as LockId + 1, lock);
	}

	/// Records a state for free, as the way out does.
	pub(super) fn record(&mut self, id: LockId, amount: Balance, terms: Terms) {
		let now = self.now;
		let is_same_second = self.lock_mut(id).states.pop_if(|last| last.0 == now).is_some();
		self.lock_mut(id).states.push((now, amount, terms));
		self.note(is_same_second, "two changes shared a second");
		self.note(!self.locks[&id].votes_at(now).is_empty(), "a lock changed under its votes");
		let is_next_block = is_same_second && !self.block_has_change;
		self.note(is_next_block, "two blocks of one second changed a lock");
		self.block_has_change = true;
		if let Terms::Closed { .. } = terms {
			self.lock_mut(id).votes.push((now, Vec::new()));
			let was_delegated = self.end_delegation(id);
			self.note(was_delegated, "a closing ended a delegation");
		}
		self.note(self.locks[&id].delegate_at(now).is_some(), "a delegated lock changed");
	}

	/// Records a state, and leaves two more paid for.
	fn change(&mut self, id: LockId, amount: Balance, terms: Terms) -> Outcome {
		self.change_by(self.locks[&id].owner, id, amount, terms)
	}

	/// The same, with any new page at the cost of `payer`.
	fn change_by(
		&mut self,
		payer: AccountId,
		id: LockId,
		amount: Balance,
		terms: Terms,
	) -> Outcome {
		self.record(id, amount, terms);
		let Lock { owner, pages: (paid, aged_out), ref states, .. } = self.locks[&id];
		if states.len() + 2 <= (paid + aged_out) * POINTS_PER_PAGE {
			return Ok(());
		}
		if paid < self.settings.max_pages as usize {
			if payer == owner {
				self.hold_deposit(owner, PAGE_DEPOSIT)?;
			} else {
				self.spend(payer, PAGE_DEPOSIT, "CannotPayDeposit")?;
				self.may_receive(owner)?;
				self.account_mut(owner).deposits += PAGE_DEPOSIT;
				self.paths.push("a stranger paid for a page");
			}
			self.lock_mut(id).deposit += PAGE_DEPOSIT;
			self.lock_mut(id).pages.0 += 1;
			self.paths.push("a page was added");
		} else {
			let replaced_at = states[(aged_out + 1) * POINTS_PER_PAGE].0;
			need(replaced_at <= self.horizon(), "HistoryFull")?;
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

	/// Takes `amount` from `who`, for the caller to give to someone.
	fn spend(&mut self, who: AccountId, amount: Balance, short: &'static str) -> Outcome {
		self.ensure_spendable(who, amount, short)?;
		self.account_mut(who).free -= amount;
		Ok(())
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
		self.spend(who, amount, "InsufficientBalance")?;
		self.may_receive(owner)?;
		self.account_mut(owner).locked += amount;
		self.spend(who, FIRST_DEPOSIT, "CannotPayDeposit")?;
		self.may_receive(owner)?;
		self.account_mut(owner).deposits += FIRST_DEPOSIT;
		Ok(())
	}

	/// Raises the amount of a lock of `owner`, at the word of `who`. The caller brings the tokens.
	fn grow(&mut self, who: AccountId, owner: AccountId, id: LockId, added: Balance) -> Outcome {
		let (amount, terms) = self.running(owner, id)?;
		need(!matches!(terms, Terms::Curve { .. }), "LockIsOnCurve")?;
		need(added > 0, "ZeroAmount")?;
		let has_half = 2 * self.locks[&id].pages.0 >= self.settings.max_pages as usize;
		need(who == owner || !has_half, "HistoryKeptForOwner")?;
		self.ensure_room(added)?;
		self.change_by(who, id, amount + added, terms)
	}

	/// Adds free tokens of `owner` to their lock.
	pub(super) fn increase(
		&mut self,
		who: AccountId,
		owner: AccountId,
		id: LockId,
		added: Balance,
	) -> Outcome {
		self.grow(who, owner, id, added)?;
		self.hold_locked(owner, added)
	}

	fn give(&mut self, who: AccountId, id: LockId, added: Balance) -> Outcome {
		let owner = self.lock(id).ok_or("UnknownLock")?.owner;
		self.owned(owner, id)?;
		need(added >= MIN_LOCK, "GiftBelowMinimum")?;
		self.grow(who, owner, id, added)?;
		self.spend(who, added, "InsufficientBalance")?;
		self.may_receive(owner)?;
		self.account_mut(owner).locked += added;
		self.note(who != owner, "a stranger gave to a lock");
		self.note(who == owner, "an owner gave to their own lock");
		Ok(())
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
		for id in [from, into] {
			self.lock_mut(id).merged = Some(self.now);
		}
		self.record(from, 0, Closed { at: self.now });
		self.change(into, amount + added, terms)
	}

	fn split(&mut self, who: AccountId, id: LockId, part: Balance) -> Outcome {
		let (amount, terms) = self.running(who, id)?;
		lockable(part)?;
		need(part <= amount - MIN_LOCK, "RemainderBelowMinimum")?;
		self.change(id, amount - part, terms)?;
		self.lock_mut(id).split = Some(self.now);
		self.insert(who, part, terms);
		self.hold_deposit(who, FIRST_DEPOSIT)
	}

	fn transfer(&mut self, who: AccountId, id: LockId, to: AccountId) -> Outcome {
		let ((amount, _), now) = (self.owned(who, id)?, self.now);
		let deposit = self.locks[&id].deposit;
		need(to != who, "SameOwner")?;
		need(self.account(to).exists(), "UnknownAccount")?;
		need(amount <= self.account(who).unfrozen(), "TokensFrozen")?;
		self.may_receive(to)?;
		need(amount + deposit <= self.account(who).unfrozen(), "TokensFrozen")?;
		self.account_mut(who).locked -= amount;
		self.account_mut(who).deposits -= deposit;
		self.account_mut(to).locked += amount;
		self.account_mut(to).deposits += deposit;
		self.end_boost(id, "a transfer ended a boost");
		self.lock_mut(id).owner = to;
		self.lock_mut(id).transferred = Some(now);
		let was_delegated = self.end_delegation(id);
		self.note(was_delegated, "a transfer ended a delegation");
		self.lock_mut(id).votes.push((now, Vec::new()));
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
