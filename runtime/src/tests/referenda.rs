//! Where the pallets meet the SDK's referenda and scheduler.

use super::{chain::*, polls::*};
use crate::*;
use frame_support::{assert_ok, traits::schedule::DispatchTime};
use pallet_escrow_voting::Error;
use pallet_vote_escrow::Plan;

#[test]
fn a_poll_cannot_pass_on_a_snapshot_two_years_old() {
	run(|| {
		let lock = create(Bob, 1_000, Plan::Decaying { weeks: 4 });
		create(Charlie, 3_000, Plan::Decaying { weeks: 4 });
		blocks(1);
		let poll = submit(Bob, 1).start;
		assert_ok!(VoteEscrow::split(by(Bob), lock, 999 * UNIT));

		go_to(w(104));
		create(Dave, 5_000_000, STEADY);
		all(Bob, [deposit(poll)]);
		let stale = Error::<Runtime>::SnapshotTooOld.into();
		assert_eq!(send(Bob, vote(poll, lock, Aye)), Ok(Err(stale)));
		blocks(60);
		assert_eq!((stage(poll), enacted()), (Stage::Rejected, vec![]));
	});
}

#[test]
fn an_enacted_call_bears_the_last_blocks_time_and_changes_no_earlier_second() {
	run(|| {
		let lock = create(Bob, 1_000, STEADY);
		blocks(1);
		let call = pallet_vote_escrow::Call::force_withdraw { lock }.into();
		all(Bob, [submission(call, DispatchTime::After(0)), deposit(0), vote(0, lock, Aye)]);

		let mut last = 0;
		for _ in 0..60 {
			if VoteEscrow::power(lock) == 0 {
				break;
			}
			last = now();
			assert_eq!(VoteEscrow::power_at(lock, last), Ok(1_000 * UNIT));
			blocks(1);
		}
		assert_eq!(now(), last + 6);
		assert_eq!([last - 1, last].map(VoteEscrow::total_power_at), [Ok(1_000 * UNIT), Ok(0)]);
	});
}
