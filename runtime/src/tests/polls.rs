//! What the tests of governance do with polls.

use super::chain::*;
use crate::*;
use codec::Encode;
use frame_support::{
	assert_ok,
	traits::{schedule::DispatchTime, Bounded},
};
pub use pallet_escrow_voting::Vote::{self, Abstain, Aye, Nay};
use pallet_referenda::{DecidingCount, ReferendumCount, ReferendumInfo, ReferendumInfoFor};
use pallet_vote_escrow::LockId;

/// How many tasks the scheduler holds for one block.
pub const AGENDA: u32 = 50;
pub const PLACES: u32 = 10;
pub const QUEUE: u32 = 100;
pub const PREPARE: u32 = 4;
pub const DECISION: u32 = 30;
pub const CONFIRM: u32 = 4;
pub const TIMEOUT: u32 = 600;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
	Idle,
	Queued,
	Deciding,
	Confirming,
	Approved,
	Rejected,
	TimedOut,
}

impl Stage {
	pub fn has_ended(self) -> bool {
		self >= Self::Approved
	}
}

pub fn stage(poll: u32) -> Stage {
	match ReferendumInfoFor::<Runtime>::get(poll).expect("the poll exists") {
		ReferendumInfo::Ongoing(status) => match status.deciding {
			Some(deciding) if deciding.confirming.is_some() => Stage::Confirming,
			Some(_) => Stage::Deciding,
			None if status.in_queue => Stage::Queued,
			None => Stage::Idle,
		},
		ReferendumInfo::Approved(..) => Stage::Approved,
		ReferendumInfo::Rejected(..) => Stage::Rejected,
		ReferendumInfo::TimedOut(..) => Stage::TimedOut,
		other => panic!("no test ends a poll as {other:?}"),
	}
}

pub fn poll_count() -> u32 {
	ReferendumCount::<Runtime>::get()
}

pub fn places_taken() -> u32 {
	DecidingCount::<Runtime>::get(0)
}

/// A call that only root can make, and that leaves a trace each time: a gauge named after `poll`.
pub fn mark(poll: u32) -> RuntimeCall {
	let (beneficiary, name) = (Dave.to_account_id().into(), poll.encode());
	pallet_escrow_gauges::Call::add_gauge { beneficiary, name }.into()
}

/// The polls whose [`mark`] has run, in that order.
pub fn enacted() -> Vec<u32> {
	let poll = |name: Vec<u8>| u32::from_le_bytes(name.try_into().unwrap());
	Gauges::gauges().into_iter().map(|gauge| poll(gauge.name)).collect()
}

pub fn submission(call: RuntimeCall, enactment_moment: DispatchTime<u32>) -> RuntimeCall {
	let proposal_origin = Box::new(frame_system::RawOrigin::Root.into());
	let proposal = Bounded::Inline(call.encode().try_into().unwrap());
	pallet_referenda::Call::submit { proposal_origin, proposal, enactment_moment }.into()
}

pub fn deposit(index: u32) -> RuntimeCall {
	pallet_referenda::Call::place_decision_deposit { index }.into()
}

pub fn vote(poll: u32, lock: LockId, vote: Vote) -> RuntimeCall {
	pallet_escrow_voting::Call::vote { poll, lock, vote }.into()
}

pub fn unvote(poll: u32, lock: LockId) -> RuntimeCall {
	pallet_escrow_voting::Call::remove_vote { poll, lock }.into()
}

/// Has `who` submit the marks of the next `count` polls, and returns those.
pub fn submit(who: Key, count: u32) -> std::ops::Range<u32> {
	let polls = poll_count()..poll_count() + count;
	all(who, polls.clone().map(|poll| submission(mark(poll), DispatchTime::After(0))));
	polls
}

/// Has root take every free place in the agenda of `block`.
pub fn fill_agenda(block: u32) {
	let task = || Box::new(frame_system::Call::remark { remark: vec![] }.into());
	let taken = pallet_scheduler::Agenda::<Runtime>::get(block).iter().flatten().count() as u32;
	for _ in taken..AGENDA {
		assert_ok!(Scheduler::schedule(RuntimeOrigin::root(), block, None, 0, task()));
	}
}

/// Shows that `lock`, which has most of the power, can still pass a poll.
#[track_caller]
pub fn assert_governable(who: Key, lock: LockId) {
	let poll = submit(who, 1).start;
	all(who, [deposit(poll), vote(poll, lock, Aye)]);
	blocks(PREPARE + DECISION + CONFIRM + 3);
	assert_eq!((stage(poll), enacted().last(), places_taken()), (Stage::Approved, Some(&poll), 0));
}
