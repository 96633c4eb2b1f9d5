//! Delegation. A delegate's power is added up from every lock each time it is needed.

use super::{fraction::Fraction, need, Lock, Model, Outcome};
use pallet_vote_escrow::LockId;
use vote_escrow_tests::runtime::*;

const MAX_RECORDS: usize = 64;

/// A delegation whose deposit is held.
#[derive(Clone, Copy, Debug)]
pub struct Record {
	pub payer: AccountId,
	pub ended: Option<u64>,
}

impl Record {
	pub fn has_aged_out(&self, horizon: u64) -> bool {
		self.ended.is_some_and(|ended| ended <= horizon)
	}
}

impl Model {
	pub fn delegated_power(&self, to: AccountId, t: u64) -> Fraction {
		let locks = self.locks.values().filter(|lock| lock.delegate_at(t) == Some(to));
		locks.map(|lock| self.power(lock, t)).sum()
	}

	pub(super) fn delegate(&mut self, who: AccountId, id: LockId, to: AccountId) -> Outcome {
		self.owned(who, id)?;
		let (now, horizon) = (self.now, self.horizon());
		if self.locks[&id].delegate_at(now) == Some(to) {
			self.paths.push("the present delegate was named");
			return Ok(());
		}
		self.end_delegation(id);
		let refunded = self.refund_records(id, 1, |record| record.has_aged_out(horizon));
		self.note(refunded > 0, "a delegation took out an old record");
		need(self.locks[&id].records.len() < MAX_RECORDS, "TooManyDelegations")?;
		self.hold_ticket(who, VOTE_DEPOSIT)?;
		self.lock_mut(id).records.push(Record { payer: who, ended: None });
		self.lock_mut(id).delegates.push((now, Some(to)));
		Ok(())
	}

	pub(super) fn undelegate(&mut self, who: AccountId, id: LockId) -> Outcome {
		self.owned(who, id)?;
		need(self.end_delegation(id), "NotDelegated")
	}

	/// Says whether the lock was delegated.
	pub(super) fn end_delegation(&mut self, id: LockId) -> bool {
		let now = self.now;
		let lock = self.lock_mut(id);
		let was_delegated = lock.delegate_at(now).is_some();
		lock.delegates.push((now, None));
		for record in &mut lock.records {
			record.ended.get_or_insert(now);
		}
		was_delegated
	}

	pub(super) fn refund_delegations(&mut self, id: LockId) -> Outcome {
		let is_reaped = self.locks.get(&id).ok_or("NothingToRefund")?.is_reaped;
		let horizon = self.horizon();
		let refunded = self.refund_records(id, usize::MAX, |record| record.has_aged_out(horizon));
		self.note(is_reaped && refunded > 0, "a reaped lock's deposits were refunded");
		need(refunded > 0, "NothingToRefund")
	}

	/// At a reap, refunds the records that have aged out. If others stay and the lock has changed
	/// since it was made, its owner adds a deposit that stays as long as the last of them.
	pub(super) fn leave_records(&mut self, id: LockId) -> Outcome {
		let horizon = self.horizon();
		let Lock { owner, ref states, pages: (_, aged_out), ref records, .. } = self.locks[&id];
		let last = records.last().copied().filter(|last| !last.has_aged_out(horizon));
		let has_changed = states.len() - 16 * aged_out > 2;
		let remains = last.filter(|_| has_changed);
		if remains.is_some() {
			self.hold_ticket(owner, VOTE_DEPOSIT)?;
		}
		let refunded = self.refund_records(id, usize::MAX, |record| record.has_aged_out(horizon));
		self.note(refunded > 0, "reaping refunded a delegation");
		self.note(remains.is_some(), "reaping left a deposit for a delegate's points");
		self.lock_mut(id).records.extend(remains.map(|last| Record { payer: owner, ..last }));
		Ok(())
	}

	/// Refunds up to `most` records that are due, oldest first, and says how many.
	fn refund_records(
		&mut self,
		id: LockId,
		most: usize,
		is_due: impl Fn(&Record) -> bool,
	) -> usize {
		let records = &mut self.lock_mut(id).records;
		let due: Vec<_> = records.extract_if(.., |record| is_due(record)).take(most).collect();
		for record in &due {
			self.release_ticket(record.payer, VOTE_DEPOSIT);
			self.note(
				record.payer != self.locks[&id].owner,
				"a former owner's record was refunded",
			);
		}
		due.len()
	}
}
