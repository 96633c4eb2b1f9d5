//! The ways out of a lock, what they cost, and reaping.

use super::{
	fraction::{part, ratio, whole},
	need, week_of, weeks, Lock, Model, Outcome,
};
use pallet_vote_escrow::{Curve, CurveId, LockId, Terms, Week};
use vote_escrow_tests::runtime::*;

impl Model {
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

	/// The curve of a lock that has served its minimum time.
	fn served(&self, id: CurveId, start: Week) -> Outcome<Curve> {
		let curve = self.curves[id as usize].0;
		let age = self.now.saturating_sub(start);
		need(age >= weeks(curve.min_weeks), "MinimumTimeNotReached").map(|()| curve)
	}

	pub(super) fn start_unlock(&mut self, who: AccountId, id: LockId) -> Outcome {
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

	/// What leaving now would cost, whether or not the lock's terms let it go yet.
	pub fn exit_fee(&self, id: LockId) -> Outcome<Balance> {
		let lock = self.lock(id).ok_or("UnknownLock")?;
		let end = match lock.terms() {
			Terms::Decaying { end } if end <= self.now => return Ok(0),
			Terms::Decaying { end } => end,
			Terms::Permanent { commitment, .. } => week_of(self.now + commitment),
			Terms::Curve { id, .. } | Terms::Queued { id, .. } => {
				let rate = part(self.curves[id as usize].0.exit_fee);
				return Ok((whole(lock.amount()) * rate).floor());
			}
			Terms::Closed { .. } => return Err("LockClosed"),
		};
		let highest = part(self.early_exit.ok_or("EarlyExitDisabled")?);
		Ok((whole(lock.amount()) * highest.min(ratio(end - self.now, FULL_POWER))).ceil())
	}

	pub(super) fn withdraw(&mut self, who: AccountId, id: LockId) -> Outcome {
		match self.owned(who, id)?.1 {
			Terms::Decaying { end } => need(self.now >= end, "LockNotExpired"),
			Terms::Curve { id, start } => {
				need(self.served(id, start)?.cooldown == 0, "UnlockNotStarted")
			}
			Terms::Queued { until, .. } => need(self.now >= until, "CooldownNotOver"),
			_ => Err("UnlockNotStarted"),
		}?;
		let is_full = self.locks[&id].pages.0 == self.settings.max_pages as usize
			&& self.locks[&id].states.len() >= 30;
		self.note(is_full, "a lock with a long history was withdrawn");
		self.note(self.account(who).holdable() == 0, "an owner with nothing to spend withdrew");
		self.close(id, self.exit_fee(id)?)
	}

	pub(super) fn exit_early(&mut self, who: AccountId, id: LockId, max_fee: Balance) -> Outcome {
		let (amount, terms) = self.running(who, id)?;
		need(!matches!(terms, Terms::Curve { .. }), "LockIsOnCurve")?;
		let fee = self.exit_fee(id)?;
		need(fee <= max_fee, "FeeAboveMax")?;
		need(fee <= self.account(who).unfrozen(), "TokensFrozen")?;
		let highest = self.early_exit.map_or(0, |rate| (whole(amount) * part(rate)).ceil());
		self.note(fee < highest, "an early exit cost its time left");
		self.note(fee == highest && fee > 0, "an early exit cost the highest rate");
		self.note(matches!(terms, Terms::Permanent { .. }), "a permanent lock left early");
		self.close(id, fee)
	}

	pub(super) fn close(&mut self, id: LockId, fee: Balance) -> Outcome {
		let (owner, released) = (self.locks[&id].owner, self.locks[&id].amount() - fee);
		if released > 0 {
			self.may_receive(owner)?;
		}
		self.note(self.account(owner).is_barred, "a frozen account got out");
		self.account_mut(owner).locked -= released;
		self.account_mut(owner).free += released;
		self.lock_mut(id).fee_due = fee;
		self.collect_fee(id);
		self.note(self.locks[&id].fee_due > 0, "an exit fee was frozen");
		self.record(id, 0, Terms::Closed { at: self.now });
		Ok(())
	}

	fn collect_fee(&mut self, id: LockId) {
		let Lock { owner, fee_due, .. } = self.locks[&id];
		let fee = fee_due.min(self.account(owner).unfrozen());
		self.note(fee > 0, "an exit fee was paid");
		self.lock_mut(id).fee_due -= fee;
		self.account_mut(owner).locked -= fee;
		self.receive_fee(fee);
	}

	pub(super) fn reap(&mut self, who: AccountId, id: LockId) -> Outcome {
		let lock = self.lock(id).ok_or("UnknownLock")?;
		let (closed, owner) = (lock.closed().ok_or("LockNotClosed")?, lock.owner);
		let is_aged_out = closed < self.horizon();
		need(is_aged_out || who == owner, "HistoryNotAgedOut")?;
		need(is_aged_out || self.first_claimable(lock) > closed, "LockStillNeeded")?;
		self.note(!is_aged_out, "an owner reaped early");
		self.note(who != owner, "a stranger reaped");
		self.note(self.locks[&id].fee_due > 0, "reaping collected a fee");
		self.collect_fee(id);
		let Lock { fee_due, deposit, .. } = self.locks[&id];
		need(fee_due == 0, "TokensFrozen")?;
		self.may_receive(owner)?;
		self.account_mut(owner).deposits -= deposit;
		self.account_mut(owner).free += deposit;
		self.end_boost(id, "a reap ended a boost");
		self.leave_records(id)?;
		self.lock_mut(id).is_reaped = true;
		Ok(())
	}
}
