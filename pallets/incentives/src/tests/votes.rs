//! Which votes earn, and for whom.

use super::*;
use frame_support::storage::{storage_prefix, unhashed};

#[test]
fn each_week_pays_the_share_that_stood_at_its_start() {
	run(|| {
		let (lock, other) = (voter(ALICE, 1_000), voter(BOB, 1_000));
		let id = capped(&COIN, 1_000_000, 26, ratio(1, 1));
		for week in 1..=27 {
			go_to(w(week) - DAY);
			vote(ALICE, lock, &[(0, 99)]);
			vote(ALICE, lock, &[(1, 50), (0, week as u32)]);
		}
		go_to(w(27) + DAY);
		vote(ALICE, lock, &[]);
		(1..=26).for_each(|week| assert_eq!(claim_weeks(id, lock, 1), 10 * week));
		assert_eq!(claim(id, other), 26_000);
	});
}

#[test]
fn everything_done_in_a_weeks_first_second_counts_for_it() {
	run(|| {
		let (leaving, growing) = (voter(ALICE, 1_000), voter(BOB, 1_000));
		let id = campaign(&COIN, 1_200, 2);
		block_at(w(2));
		assert_eq!((claim(id, leaving), claim(id, growing)), (300, 300));

		// More blocks in the same second, and then a call that runs before the next timestamp.
		block_at(w(2));
		vote(ALICE, leaving, &[]);
		block_at(w(2));
		assert_ok!(VoteEscrow::increase_amount(by(BOB), growing, 1_000));
		System::set_block_number(System::block_number() + 1);
		let joining = voter(CAROL, 1_000);
		block_at(w(2) + 1);
		let late = voter(CAROL, 5_000);

		go_to(w(3));
		assert_eq!((claim(id, growing), claim(id, joining)), (400, 200));
		[leaving, late].into_iter().for_each(|lock| claim_refused(id, lock, E::NothingToClaim));
	});
}

#[test]
fn a_transfer_hands_over_what_is_unclaimed_and_ends_the_vote() {
	with_each_asset(|asset| {
		let (lock, id) = (voter(ALICE, 1_000), campaign(&asset, 400, 4));
		go_to(w(2) + DAY);
		assert_ok!(VoteEscrow::transfer(by(ALICE), lock, CAROL));
		go_to(w(3) + DAY);
		vote(CAROL, lock, &[(0, 50)]);
		go_to(w(5));
		assert_eq!([(); 4].map(|()| claim_weeks(id, lock, 1)), [100, 100, 0, 200]);
		assert!(matches!(last_event(), Event::Claimed { to: CAROL, .. }));
	});
}

#[test]
fn tokens_that_are_split_or_merged_earn_once() {
	run(|| {
		let (from, into) = (voter_on(ALICE, 2_080, decaying(101)), voter(ALICE, 1_000));
		let id = capped(&COIN, 1_000_000, 3, ratio(1, 1));
		go_to(w(1) + DAY);
		assert_ok!(VoteEscrow::merge(by(ALICE), from, into));
		go_to(w(2) + DAY);
		assert_ok!(VoteEscrow::split(by(ALICE), into, 80));
		go_to(w(4));
		assert_eq!((claim(id, from), claim(id, into)), (1_000, 1_000 + 3_080 + 3_000));
		claim_refused(id, newest_lock(ALICE), E::NothingToClaim);
	});
}

#[test]
fn a_closed_lock_is_paid_until_it_is_reaped() {
	with_each_asset(|asset| {
		let [kept, reaped] = [(); 2].map(|()| voter_on(ALICE, 2_080, decaying(3)));
		let id = campaign(&asset, 400, 4);
		go_to(w(3));
		for lock in [kept, reaped] {
			assert_ok!(VoteEscrow::withdraw(by(ALICE), lock));
		}
		assert_ok!(VoteEscrow::reap(by(ALICE), reaped));
		go_to(w(20));
		claim_refused(id, reaped, E::UnknownLock);
		assert_eq!((claim(id, kept), close(id)), (100, 300 + MINIMUM));
	});
}

#[test]
fn a_vote_stored_by_0_1_0_earns_without_being_cast_again() {
	with_each_asset(|asset| {
		let (untouched, moved) = (voter(ALICE, 750), voter(BOB, 250));
		go_to(w(5) + DAY);
		// That version stored all that a vote does today, but for this.
		let prefix = storage_prefix(b"Gauges", b"PastVotes");
		assert!(unhashed::contains_prefixed_key(&prefix));
		let _ = unhashed::clear_prefix(&prefix, None, None);
		assert!(!unhashed::contains_prefixed_key(&prefix));

		let id = campaign(&asset, 200, 2);
		go_to(w(6) + DAY);
		vote(BOB, moved, &[(1, 100)]);
		go_to(w(8));
		assert_eq!((claim(id, untouched), claim(id, moved)), (175, 25));
	});
}
