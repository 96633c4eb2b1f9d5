//! Where the pallets meet the SDK's referenda and scheduler.

use super::chain::*;
use crate::*;
use frame_support::{
	assert_err_ignore_postinfo, assert_ok,
	traits::{schedule::DispatchTime, StorePreimage},
};
use pallet_escrow_voting::{Error, Vote};
use pallet_referenda::{ReferendumInfo, ReferendumInfoFor};
use pallet_vote_escrow::Plan;

/// Submits a call to be run as root.
fn submit(call: impl Into<RuntimeCall>) -> RuntimeCall {
	pallet_referenda::Call::submit {
		proposal_origin: Box::new(frame_system::RawOrigin::Root.into()),
		proposal: Preimage::bound(call.into()).unwrap(),
		enactment_moment: DispatchTime::After(0),
	}
	.into()
}

/// The referenda pallet asserts in debug builds that no agenda is full.
#[test]
#[cfg_attr(debug_assertions, should_panic(expected = "Unable to schedule a new alarm"))]
fn a_poll_that_lost_its_time_out_cannot_pass_two_years_on() {
	run(|| {
		let (lock, poll) = (create(Bob, 1_000, Plan::Decaying { weeks: 4 }), 50);
		create(Charlie, 3_000, Plan::Decaying { weeks: 4 });
		blocks(1);
		let calls = vec![submit(pallet_vote_escrow::Call::set_paused { paused: true }); 51];
		assert_eq!(send(Bob, pallet_utility::Call::batch_all { calls }), Ok(Ok(())));
		assert_ok!(VoteEscrow::split(by(Bob), lock, 999 * UNIT));
		blocks(610);
		assert!(Referenda::ensure_ongoing(poll - 1).is_err());
		assert_eq!(Referenda::ensure_ongoing(poll).map(|status| status.alarm), Ok(None));

		go_to(w(104));
		create(Dave, 5_000_000, STEADY);
		assert_ok!(Referenda::place_decision_deposit(by(Bob), poll));
		let vote = EscrowVoting::vote(by(Bob), poll, lock, Vote::Aye);
		assert_err_ignore_postinfo!(vote, Error::<Runtime>::SnapshotTooOld);
		blocks(60);
		assert!(matches!(
			ReferendumInfoFor::<Runtime>::get(poll),
			Some(ReferendumInfo::Rejected(..))
		));
		assert!(!VoteEscrow::is_paused());
	});
}

#[test]
fn an_enacted_call_bears_the_last_blocks_time_and_changes_no_earlier_second() {
	run(|| {
		let lock = create(Bob, 1_000, STEADY);
		blocks(1);
		assert_eq!(
			send(Bob, submit(pallet_vote_escrow::Call::force_withdraw { lock })),
			Ok(Ok(()))
		);
		assert_ok!(Referenda::place_decision_deposit(by(Bob), 0));
		assert_ok!(EscrowVoting::vote(by(Bob), 0, lock, Vote::Aye));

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
