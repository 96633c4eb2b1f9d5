//! Full power is at 100 weeks.

mod known_faults;
mod votes;

use crate::{mock::*, Vote::*, *};
use frame_support::{assert_noop, assert_ok};
use pallet_vote_escrow::Plan;

type E = Error<Test>;

fn cast(who: u64, poll: u32, lock: LockId, vote: Vote) {
	assert_ok!(EscrowVoting::vote(by(who), poll, lock, vote));
}

/// Ayes, nays and abstentions.
fn sides(poll: u32) -> [Power; 3] {
	let tally = tally(poll);
	[tally.ayes, tally.nays, tally.abstentions]
}
