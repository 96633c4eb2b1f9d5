//! Calls of the escrow.

use super::{busywork::can_grow, Generator, Step, USERS};
use crate::naive::{Lock, Model};
use pallet_vote_escrow::{Curve, Plan, Terms};
use rand::Rng;
use sp_runtime::Perbill;
use vote_escrow_tests::{action::*, runtime::*};

/// Beyond these numbers little more is made, so that a step's cost stays flat.
const LOCKS: usize = 7;
const CURVES: usize = 7;

impl Generator {
	pub(super) fn escrow(&mut self, model: &Model) -> Step {
		use EscrowCall::*;
		let open = model.locks.values().filter(|lock| lock.closed().is_none()).count();
		let has_room = open < LOCKS || self.one_in(8);
		if open < 2 && self.one_in(2) {
			let amount = MIN_LOCK + self.modest_amount();
			return (self.account(), Action::Escrow(CreateLock(amount, self.plan(model))));
		}
		let is_decaying = |lock: &Lock| matches!(lock.terms(), Terms::Decaying { .. });
		let (mut who, mut id) = self.open_lock(model);
		let call = match self.rng.gen_range(0..118) {
			0..16 if has_room => {
				who = self.account();
				CreateLock(self.amount(model, who), self.plan(model))
			}
			16..21 if has_room => {
				CreateLockFor(self.account(), self.amount(model, who), self.plan(model))
			}
			21..27 if has_room => {
				let all = model.lock(id).map_or(0, Lock::amount);
				let most = all.saturating_sub(MIN_LOCK);
				Split(id, self.pick(&[0, MIN_LOCK - 1, MIN_LOCK, all / 3, all / 3, most, most + 1]))
			}
			27..34 => IncreaseAmount(id, self.amount(model, who)),
			34..40 => {
				(who, id) = self.lock(model, |lock| is_decaying(lock) && can_grow(model, lock));
				Extend(id, self.lock_weeks())
			}
			40..46 => MakePermanent(id, self.tier()),
			46..54 => {
				if self.one_in(3) {
					self.queued.push_back((who, Action::Escrow(Withdraw(id))));
				}
				StartUnlock(id)
			}
			54..63 => {
				let kind = model.lock(id).map(|lock| std::mem::discriminant(&lock.terms()));
				let is_any = self.one_in(3);
				let is_partner = |lock: &Lock| {
					let is_alike = Some(std::mem::discriminant(&lock.terms())) == kind;
					let is_other = model.lock(id).is_none_or(|from| !std::ptr::eq(from, lock));
					lock.owner == who && lock.closed().is_none() && is_other && (is_alike || is_any)
				};
				Merge(id, self.lock(model, is_partner).1)
			}
			63..69 => Transfer(id, self.account()),
			69..77 => {
				(who, id) = self.lock(model, |lock| lock.closed().is_some());
				let anyone = self.account();
				who = self.pick(&[who, who, who, anyone]);
				Reap(id)
			}
			77..79 => Checkpoint(self.max_weeks()),
			79..84 if model.curves.len() < CURVES => AddCurve(self.curve()),
			84 => RetireCurve(self.index(model.curves.len())),
			85 => SetPaused(true),
			86 => ForceWithdraw(id),
			87..89 => self.early_exit_rate(),
			89..97 => {
				(who, id) = self.lock(model, |lock| can_grow(model, lock));
				let fee = model.exit_fee(id).unwrap_or(0);
				ExitEarly(id, self.pick(&[fee.saturating_sub(1), fee, fee, Balance::MAX]))
			}
			97..104 => {
				(who, id) = (self.account(), self.lock(model, |lock| can_grow(model, lock)).1);
				IncreaseAmountFor(
					id,
					if self.one_in(12) { MIN_LOCK - 1 } else { self.amount(model, who) },
				)
			}
			_ => {
				let is_near = |t| t <= model.now + WEEK;
				(who, id) = self.lock(model, |l| model.withdrawable_at(l).is_some_and(is_near));
				Withdraw(id)
			}
		};
		(who, Action::Escrow(call))
	}

	pub(super) fn early_exit_rate(&mut self) -> EscrowCall {
		let rate =
			self.pick(&[0, 1, 10_000_000, 250_000_000, 333_333_333, 750_000_000, 1_000_000_000]);
		EscrowCall::SetEarlyExit(Some(Perbill::from_parts(rate)).filter(|_| !self.one_in(8)))
	}

	fn amount(&mut self, model: &Model, who: AccountId) -> Balance {
		let room = Balance::MAX / 101 - model.total_locked();
		match self.rng.gen_range(0..20) {
			0 => self.pick(&[0, 1, MIN_LOCK - 1, MIN_LOCK, 1 << 127, Balance::MAX]),
			1 => model.account(who).holdable().saturating_sub(self.pick(&[0, 11, 12])),
			2..8 if self.has_whale && who == USERS[0] => {
				self.pick(&[room, room + 1, room / 2, room / 3, room >> 40])
			}
			_ => MIN_LOCK + self.modest_amount(),
		}
	}

	fn lock_weeks(&mut self) -> u32 {
		self.pick(&[0, 1, 1, 2, 2, 3, 3, 4, 5, 6, 8, 9, 11, 12, 12, 13, u32::MAX])
	}

	pub(super) fn tier(&mut self) -> u32 {
		if self.one_in(10) {
			self.lock_weeks()
		} else {
			self.pick(&TIERS)
		}
	}

	pub(super) fn plan(&mut self, model: &Model) -> Plan {
		match self.rng.gen_range(0..9) {
			0..3 => Plan::Decaying { weeks: self.lock_weeks() },
			3..5 => Plan::Permanent { weeks: self.tier() },
			_ => Plan::Curve { id: self.index(model.curves.len()) },
		}
	}

	pub(super) fn curve(&mut self) -> Curve {
		let shapes = [
			[0, 1, 0, 0],
			[1, 5, 0, 0],
			[1, 0, -1, 0],
			[1, 0, 3, -2],
			[1, -3, 3, -1],
			[0, 0, 0, 100],
			[100, 0, 0, 0],
			[1, 100, 0, 0],
		];
		let random = [(); 4].map(|()| self.rng.gen_range(-4..=6));
		Curve {
			coefficients: if self.one_in(4) { random } else { self.pick(&shapes) },
			denominator: if self.one_in(25) { 0 } else { self.pick(&[1, 1, 3, 7]) },
			weeks: if self.one_in(15) { self.pick(&[0, 5_201]) } else { self.rng.gen_range(1..=6) },
			min_weeks: self.pick(&[0, 1, 1, 1, 2, 3]),
			cooldown: self.pick(&[0, 0, 1, WEEK / 3, WEEK + 5]),
			exit_fee: Perbill::from_parts(self.pick(&[0, 10_000_000, 333_333_333, 1_000_000_000])),
		}
	}
}
