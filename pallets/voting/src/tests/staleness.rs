use super::*;
use pallet_referenda::{ReferendumInfo, ReferendumInfoFor};
use sp_runtime::DispatchError::BadOrigin;

/// Ayes, support and approval, as the referenda pallet reads them.
fn reading(poll: u32) -> (Power, Perbill, Perbill) {
	let tally = tally(poll);
	(tally.ayes(0), tally.support(0), tally.approval(0))
}

const NOTHING: (Power, Perbill, Perbill) = (0, Perbill::zero(), Perbill::zero());

/// A poll with its snapshot at week 0, in which Alice and her delegate have voted aye.
fn unanimous_poll() -> u32 {
	let [own, lent] = [600, 400].map(|amount| create(ALICE, amount, STEADY));
	delegate(ALICE, lent, CAROL);
	let poll = submit();
	cast(ALICE, poll, own, Aye);
	cast_as_delegate(CAROL, poll, Aye);
	poll
}

/// Moves the clock and makes no block, so that no poll is decided.
fn set_time(t: Moment) {
	pallet_timestamp::Now::<Test>::put(t * 1_000);
}

#[test]
fn a_poll_counts_for_12_weeks_and_then_neither_passes_nor_takes_votes() {
	run(|| {
		let poll = unanimous_poll();
		set_time(w(12));
		assert_eq!(reading(poll), (1_000, Perbill::one(), Perbill::one()));
		assert!(!EscrowVoting::is_stale(poll));
		assert_refused!(EscrowVoting::clear_votes(by(BOB), poll, 9), E::PollOngoing);

		set_time(w(12) + 1);
		assert_eq!((reading(poll), EscrowVoting::is_stale(poll)), (NOTHING, true));
		assert_refused!(EscrowVoting::vote(by(ALICE), poll, 1, Nay), E::SnapshotTooOld);
		assert_refused!(EscrowVoting::vote_as_delegate(by(CAROL), poll, Nay), E::SnapshotTooOld);
		finish();
		assert!(matches!(ReferendumInfoFor::<Test>::get(poll), Some(ReferendumInfo::Rejected(..))));
		assert_eq!(Balances::free_balance(WINNER), 0);
	});
}

#[test]
fn root_sets_the_limit_within_bounds() {
	run(|| {
		let set = EscrowVoting::set_max_snapshot_age;
		assert_refused!(set(by(ALICE), 5 * WEEK), BadOrigin);
		assert_refused!(set(root(), 4 * WEEK - 1), E::SnapshotAgeTooShort);
		assert_refused!(set(root(), 312 * WEEK + 1), E::SnapshotAgeTooLong);
		for seconds in [312 * WEEK, 4 * WEEK] {
			assert_ok!(set(root(), seconds));
			assert_eq!(last_event(), Event::MaxSnapshotAgeSet { seconds });
			assert_eq!(EscrowVoting::max_snapshot_age(), seconds);
		}
	});
}

#[test]
fn a_shorter_history_is_the_limit() {
	HistoryWeeks::set(3);
	run(|| {
		let poll = unanimous_poll();
		set_time(w(3) + 1);
		assert_eq!((EscrowVoting::max_snapshot_age(), reading(poll)), (3 * WEEK, NOTHING));
		// The step that the manual gives for raising the history.
		assert_ok!(EscrowVoting::set_max_snapshot_age(root(), 3 * WEEK));
		HistoryWeeks::set(312);
		assert_ok!(EscrowVoting::set_max_snapshot_age(root(), 12 * WEEK));
		assert_eq!(reading(poll), NOTHING);
	});
}

#[test]
fn raising_the_limit_prolongs_a_fresh_poll_and_revives_no_stale_one() {
	for (raised_at, stays_fresh) in [(w(12), true), (w(12) + 1, false)] {
		run(|| {
			let poll = unanimous_poll();
			set_time(raised_at);
			for weeks in [20, 100] {
				assert_ok!(EscrowVoting::set_max_snapshot_age(root(), weeks * WEEK));
			}
			set_time(w(50));
			assert_eq!(reading(poll) != NOTHING, stays_fresh);
		});
	}
}

#[test]
fn anyone_clears_a_stale_poll() {
	run(|| {
		let poll = unanimous_poll();
		cast(ALICE, poll, 2, Nay);
		set_time(w(13));
		for left in [2, 1, 0] {
			assert_ok!(EscrowVoting::clear_votes(by(BOB), poll, 1));
			assert_ok!(EscrowVoting::do_try_state());
			// Alice's delegation holds one more.
			assert_eq!(deposit(ALICE) + deposit(CAROL), (left + 1) * DEPOSIT);
		}
		assert_eq!(sides(poll), [0; 3]);
	});
}

#[test]
fn clearing_wakes_a_poll_that_lost_its_alarm() {
	run(|| {
		let poll = submit();
		ReferendumInfoFor::<Test>::mutate(poll, |info| {
			let Some(ReferendumInfo::Ongoing(status)) = info else { panic!("it is ongoing") };
			let (block, _) = status.alarm.take().unwrap();
			pallet_scheduler::Agenda::<Test>::remove(block);
		});
		go_to(w(13));
		finish();
		assert!(EscrowVoting::is_stale(poll));
		assert_ok!(EscrowVoting::clear_votes(by(BOB), poll, 1));
		finish();
		assert!(Referenda::as_ongoing(poll).is_none());
	});
}
