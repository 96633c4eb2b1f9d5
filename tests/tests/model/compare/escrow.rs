//! Locks and their power.

use crate::naive::{fraction::Fraction, Model};
use pallet_vote_escrow::{LockId, QueryError};
use vote_escrow_tests::{chain, runtime::*};

pub fn locks(model: &Model) {
	let mut powers = Vec::new();
	for (&id, lock) in model.locks.iter().filter(|(_, lock)| !lock.is_reaped) {
		let found = VoteEscrow::lock(id).unwrap_or_else(|| panic!("lock {id} is missing"));
		let power = model.power(lock, model.now);
		assert_eq!(
			(found.owner, found.amount, found.terms, found.created, found.deposit),
			(lock.owner, lock.amount(), lock.terms(), lock.created(), lock.deposit),
			"lock {id}"
		);
		assert_eq!(found.fee_due, lock.fee_due, "the fee due of lock {id}");
		assert_eq!(found.power, power.floor(), "the power of lock {id}");
		assert_eq!(found.withdrawable_at, model.withdrawable_at(lock), "lock {id}");
		assert_eq!(Gauges::votes(id), lock.votes_at(model.now), "the votes of lock {id}");
		let delegate = lock.delegate_at(model.now);
		assert_eq!(EscrowVoting::delegate_of(id), delegate, "the delegate of lock {id}");
		powers.push(power);
	}
	let total = powers.into_iter().sum::<Fraction>().floor();
	assert_eq!(VoteEscrow::total_power(), total, "the total power");
	assert_eq!(VoteEscrow::total_locked(), model.total_locked(), "the total locked");
	assert_eq!(Rewards::apy().into_inner(), model.rewards.apy(total), "the APY");
}

pub fn history(model: &Model, ids: impl IntoIterator<Item = LockId>, t: u64) {
	let kept = model.is_in_history(t).then_some(()).ok_or(QueryError::HistoryPruned);
	let total = kept.map(|()| model.total_power(t).floor());
	assert_eq!(VoteEscrow::total_power_at(t), total, "the total at {t}");
	for id in ids {
		let lock = model.lock(id).ok_or(QueryError::UnknownLock);
		let power = lock.and_then(|lock| kept.map(|()| model.power(lock, t).floor()));
		assert_eq!(VoteEscrow::power_at(id, t), power, "the power of lock {id} at {t}");
	}
}

pub fn exit_fee(model: &Model, id: LockId) {
	let found = VoteEscrow::exit_fee(id).map_err(chain::name_of);
	assert_eq!(found, model.exit_fee(id).map_err(String::from), "the exit fee of lock {id}");
}

pub fn owners(model: &Model) {
	for &owner in model.accounts.keys() {
		let owned = || model.locks.iter().filter(|(_, l)| l.owner == owner && !l.is_reaped);
		let listed = VoteEscrow::locks_of(owner, None, u32::MAX);
		assert!(listed.iter().map(|lock| &lock.id).eq(owned().map(|(id, _)| id)), "{listed:?}");
		let power: u128 = owned().map(|(_, lock)| model.power(lock, model.now).floor()).sum();
		assert_eq!(VoteEscrow::account_power(owner), power, "the power of account {owner}");
	}
}
