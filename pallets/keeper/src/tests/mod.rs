//! The runtime's own tests flood the keeper; these reach what its settings do not.

mod alarms;
mod enactments;
mod released;
mod survey;

use crate::{chores::Chore, mock::*, *};
use codec::Encode;
use frame_support::{
	assert_ok,
	traits::{schedule::DispatchTime, Bounded},
};
use pallet_referenda::{DecidingCount, ReferendumInfo, ReferendumInfoFor, TrackQueue};
use sp_runtime::traits::{BlakeTwo256, Hash};

fn stage(poll: u32) -> &'static str {
	match ReferendumInfoFor::<Test>::get(poll).unwrap() {
		ReferendumInfo::Ongoing(status) => match status.deciding {
			Some(deciding) if deciding.confirming.is_some() => "confirming",
			Some(_) => "deciding",
			None if TrackQueue::<Test>::get(0).iter().any(|entry| entry.0 == poll) => "queued",
			None if status.in_queue => "stranded",
			None => "idle",
		},
		ReferendumInfo::Approved(..) => "approved",
		ReferendumInfo::Rejected(..) => "rejected",
		ReferendumInfo::TimedOut(..) => "timed out",
		ReferendumInfo::Cancelled(..) | ReferendumInfo::Killed(..) => "ended by root",
	}
}

/// Leaves the hook enough for one chore a block.
fn starve() {
	let most = Keeper::max_weight(Chore::wake(0)).max(Keeper::max_weight(Chore::Vacate(0)));
	ServiceWeight::set(<() as WeightInfo>::idle() + most);
}

fn is_empty() -> bool {
	Chores::<Test>::iter().count()
		+ Watched::<Test>::iter().count()
		+ Waiting::<Test>::iter().count()
		== 0
}

/// The block in which the call of a poll that starts confirming in block 1 is due.
const DUE: u64 = 1 + CONFIRM + 2;

fn fill_agenda(block: u64) {
	for _ in 0..AGENDA {
		let task = Box::new(frame_system::Call::remark { remark: vec![] }.into());
		assert_ok!(Scheduler::schedule(RuntimeOrigin::root(), block, None, 0, task));
	}
}

/// Submits a poll on its mark, which `PROPOSER` has noted, and returns the hash.
fn submit_by_hash() -> (u32, <BlakeTwo256 as Hash>::Output) {
	let poll = pallet_referenda::ReferendumCount::<Test>::get();
	let bytes = mark(poll).encode();
	let (hash, len) = (BlakeTwo256::hash(&bytes), bytes.len() as u32);
	assert_ok!(Preimage::note_preimage(proposer(), bytes));
	let proposal = Bounded::Lookup { hash, len };
	assert_ok!(Polls::submit(proposer(), as_root(), proposal, DispatchTime::After(0)));
	(poll, hash)
}
