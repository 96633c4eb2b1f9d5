//! The runtime's own tests flood the keeper; these reach what its settings do not.

mod alarms;
mod enactments;
mod survey;

use crate::{chores::Chore, mock::*, *};
use frame_support::assert_ok;
use pallet_referenda::{DecidingCount, ReferendumInfo, ReferendumInfoFor, TrackQueue};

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
