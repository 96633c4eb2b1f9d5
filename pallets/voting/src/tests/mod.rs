//! Full power is at 100 weeks.

/// As `assert_noop!`, whatever weight the refusal was charged.
macro_rules! assert_refused {
	($call:expr, $error:expr $(,)?) => {{
		let _unchanged = frame_support::StorageNoopGuard::default();
		let result = $call.map_err(frame_support::dispatch::DispatchErrorWithPostInfo::from);
		frame_support::assert_err_ignore_postinfo!(result, $error);
	}};
}

mod costs;
mod delegate_votes;
mod delegation;
mod known_faults;
mod pruning;
mod staleness;
mod votes;

use crate::{mock::*, Vote::*, *};
use frame_support::{
	assert_ok,
	traits::{fungible::InspectHold, VoteTally},
};
use pallet_vote_escrow::{Moment, Plan, QueryError};
use sp_runtime::Perbill;

type E = Error<Test>;
type W = ();

fn cast(who: u64, poll: u32, lock: LockId, vote: Vote) {
	assert_ok!(EscrowVoting::vote(by(who), poll, lock, vote));
}

/// Ayes, nays and abstentions.
fn sides(poll: u32) -> [Power; 3] {
	let tally = tally(poll);
	[tally.ayes, tally.nays, tally.abstentions]
}

fn deposit(who: u64) -> u128 {
	Balances::balance_on_hold(&VoteReason::get(), &who)
}

fn finish() {
	(0..20).for_each(|_| block_after(6));
}

fn delegate(who: u64, lock: LockId, to: u64) {
	assert_ok!(EscrowVoting::delegate(by(who), lock, to));
}

/// A lock of Alice's, delegated to `count` accounts from 100 on, for a second each.
fn delegated_in_turn(count: u32) -> LockId {
	let lock = create(ALICE, 100, STEADY);
	for number in 0..count {
		delegate(ALICE, lock, 100 + u64::from(number));
		block_after(1);
	}
	lock
}

fn cast_as_delegate(who: u64, poll: u32, vote: Vote) {
	assert_ok!(EscrowVoting::vote_as_delegate(by(who), poll, vote));
}

fn delegated(to: u64, t: Moment) -> Power {
	EscrowVoting::delegated_power_at(to, t).unwrap()
}
