//! The many small changes that fill a lock's history, or its records of delegations.

use super::{Generator, Step, NEWCOMER, USERS};
use crate::{
	episode::Theme,
	naive::{Lock, Model},
};
use pallet_vote_escrow::{Plan, Terms};
use rand::Rng;
use vote_escrow_tests::{action::*, runtime::*};

impl Generator {
	/// The next such change, if the theme has them and it is their turn.
	pub(super) fn busywork(&mut self, model: &Model) -> Option<Step> {
		let theme = self.theme;
		match theme {
			Theme::BusyLock if self.one_in(2) && !self.is_stuck(model) => {
				Some(self.add_a_little(model))
			}
			Theme::BusyLock if self.one_in(20) => self.leave_with_history(model),
			Theme::FickleOwner => self.delegate_again(model),
			_ => None,
		}
	}

	fn next_second(&mut self) -> Step {
		(USERS[0], Action::Block { seconds: self.rng.gen_range(1..20), hooks: true })
	}

	/// Mostly, whether some lock has all the history that the window can hold.
	fn is_stuck(&mut self, model: &Model) -> bool {
		let recent = |lock: &Lock| lock.states.iter().filter(|s| model.is_in_history(s.0)).count();
		let most = 16 * model.settings.max_pages as usize - 2;
		model.locks.values().any(|lock| recent(lock) >= most) && !self.one_in(5)
	}

	fn add_a_little(&mut self, model: &Model) -> Step {
		let busiest = model.locks.iter().filter(|(_, lock)| can_grow(model, lock));
		let Some((&id, lock)) = busiest.max_by_key(|(_, lock)| lock.states.len()) else {
			let plan = Plan::Permanent { weeks: self.tier() };
			return (self.account(), Action::Escrow(EscrowCall::CreateLock(MIN_LOCK, plan)));
		};
		if lock.states.last().is_some_and(|state| state.0 == model.now) {
			return self.next_second();
		}
		let (amount, takes_gifts) =
			(self.modest_amount(), 2 * lock.pages.0 < model.settings.max_pages as usize);
		if self.one_in(10) || takes_gifts && !self.one_in(4) {
			(self.account(), Action::Escrow(EscrowCall::IncreaseAmountFor(id, MIN_LOCK + amount)))
		} else {
			(lock.owner, Action::Escrow(EscrowCall::IncreaseAmount(id, amount)))
		}
	}

	/// The way out, for a lock whose history is full.
	fn leave_with_history(&mut self, model: &Model) -> Option<Step> {
		let most = 16 * model.settings.max_pages as usize - 2;
		let (&id, lock) =
			model.locks.iter().find(|(_, l)| l.states.len() >= most && l.closed().is_none())?;
		let top_up = Action::Escrow(EscrowCall::IncreaseAmount(id, 1));
		let wait = |seconds| [seconds, 0].map(|seconds| Action::Block { seconds, hooks: true });
		let mut actions = vec![top_up.clone()];
		if self.one_in(2) {
			// First its oldest page ages out, if it lives that long.
			actions.extend(wait(model.window()));
			actions.push(top_up);
		}
		actions.push(Action::Escrow(EscrowCall::StartUnlock(id)));
		actions.extend(wait(MAX_LOCK));
		actions.push(Action::Escrow(EscrowCall::Withdraw(id)));
		self.queued.extend(actions.into_iter().map(|action| (lock.owner, action)));
		Some(self.next_second())
	}

	/// Lock 1 takes turns between two delegates, until it has had more than it can keep.
	fn delegate_again(&mut self, model: &Model) -> Option<Step> {
		let lock = model.lock(1).filter(|lock| lock.closed().is_none())?;
		let &(since, present) = lock.delegates.last()?;
		let count = lock.delegates.iter().filter(|change| change.1.is_some()).count();
		if model.now > model.started + WEEK {
			return None;
		}
		let to = if present == Some(NEWCOMER) { USERS[1] } else { NEWCOMER };
		let again = (lock.owner, Action::Polls(PollsCall::Delegate(1, to)));
		if count == 64 {
			// The limit is met once, and then the episode moves on.
			self.queued.extend([again, (USERS[0], Action::Block { seconds: WEEK, hooks: true })]);
			return Some(self.next_second());
		}
		Some(if since == model.now { self.next_second() } else { again })
	}
}

pub(super) fn can_grow(model: &Model, lock: &Lock) -> bool {
	match lock.terms() {
		Terms::Decaying { end } => end > model.now,
		terms => matches!(terms, Terms::Permanent { .. }),
	}
}
