//! Arguments that the calls of several pallets take.

use super::{Generator, NEWCOMER, USERS};
use crate::naive::{week_of, weeks, Lock, Model};
use pallet_vote_escrow::LockId;
use rand::{
	seq::{IteratorRandom, SliceRandom},
	Rng,
};
use vote_escrow_tests::runtime::*;

impl Generator {
	pub(super) fn one_in(&mut self, n: u32) -> bool {
		self.rng.gen_ratio(1, n)
	}

	pub(super) fn pick<T: Copy>(&mut self, options: &[T]) -> T {
		*options.choose(&mut self.rng).expect("there are options")
	}

	pub(super) fn account(&mut self) -> AccountId {
		if self.one_in(7) {
			NEWCOMER
		} else {
			self.pick(&USERS)
		}
	}

	/// One of the first `count` numbers, or at times the next.
	pub(super) fn index(&mut self, count: usize) -> u32 {
		(if count == 0 || self.one_in(20) { count } else { self.rng.gen_range(0..count) }) as u32
	}

	/// A lock that `fits` with its owner, or at times any id or any account.
	pub(super) fn lock(
		&mut self,
		model: &Model,
		fits: impl Fn(&Lock) -> bool,
	) -> (AccountId, LockId) {
		let kept = || model.locks.iter().filter(|(_, lock)| !lock.is_reaped);
		let fitting = kept().filter(|(_, lock)| fits(lock)).choose(&mut self.rng);
		match fitting.filter(|_| !self.one_in(6)).or_else(|| kept().choose(&mut self.rng)) {
			Some((&id, _)) if self.one_in(20) => (self.account(), id),
			Some((&id, lock)) if !self.one_in(30) => (lock.owner, id),
			_ => (self.account(), self.rng.gen_range(0..model.locks.len() as LockId + 2)),
		}
	}

	pub(super) fn open_lock(&mut self, model: &Model) -> (AccountId, LockId) {
		self.lock(model, |lock| lock.closed().is_none())
	}

	pub(super) fn modest_amount(&mut self) -> Balance {
		let most = self.pick(&[12, 100, 10_000, 3_000_000]);
		self.rng.gen_range(0..most)
	}

	pub(super) fn max_weeks(&mut self) -> u32 {
		self.pick(&[0, 1, 1, 2, 3, 52, 52, 52, 53, 256, u32::MAX, u32::MAX])
	}

	pub(super) fn funding(&mut self, model: &Model) -> (u64, Balance) {
		let this_week = week_of(model.now);
		let odd = [this_week - WEEK, this_week + 1, this_week + weeks(52), this_week + weeks(53)];
		let week = this_week + weeks(self.pick(&[0, 0, 0, 1, 2]));
		let amount = match self.rng.gen_range(0..30) {
			0 => Balance::MAX,
			1 => 0,
			_ => self.modest_amount(),
		};
		(if self.one_in(4) { self.pick(&odd) } else { week }, amount)
	}
}
