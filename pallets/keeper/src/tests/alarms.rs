use super::*;
use crate::chores::Entry;
use frame_support::traits::{schedule::v3::Anon, Hooks, Polling};

#[test]
fn more_alarms_than_an_agenda_holds_go_off_in_their_block() {
	run(|| {
		let polls: Vec<_> = (0..10 * AGENDA).map(|_| submit()).collect();
		let (block, address) = Polls::ensure_ongoing(polls[20]).unwrap().alarm.unwrap();
		assert_eq!((block, Keeper::next_dispatch_time(address)), (1 + TIMEOUT, Ok(1 + TIMEOUT)));
		blocks(TIMEOUT - 1);
		assert!(polls.iter().all(|poll| stage(*poll) == "idle"));
		blocks(1);
		assert!(polls.iter().all(|poll| stage(*poll) == "timed out") && is_empty());
	});
}

#[test]
fn late_alarms_go_off_oldest_first_and_no_vote_puts_one_off() {
	run(|| {
		starve();
		let idle = [(); 6].map(|()| submit());
		blocks(TIMEOUT - 1);
		let poll = start(0);
		for (done, _) in idle.iter().enumerate() {
			assert_eq!(idle.map(stage).iter().filter(|stage| **stage == "timed out").count(), done);
			set(poll, 100);
			blocks(1);
			assert_eq!((stage(idle[done]), stage(poll)), ("timed out", "deciding"));
		}
		blocks(1);
		assert_eq!(stage(poll), "confirming");
	});
}

#[test]
fn a_vote_withdrawn_behind_late_alarms_still_ends_the_confirmation() {
	run(|| {
		starve();
		(0..6).for_each(|_| _ = submit());
		blocks(TIMEOUT - 1);
		let poll = start(100);
		blocks(1);
		set(poll, 0);
		assert_eq!(stage(poll), "deciding");
		set(poll, 100);

		// Its alarm goes off after the other six, and only then does it start again.
		blocks(5 + CONFIRM);
		assert_eq!(stage(poll), "confirming");
		blocks(1);
		assert_eq!(stage(poll), "approved");
	});
}

#[test]
fn falling_short_after_the_decision_period_rejects_at_once() {
	run(|| {
		let poll = start(50);
		blocks(DECISION + 1);
		assert_eq!(stage(poll), "confirming");
		set(poll, 49);
		assert_eq!(stage(poll), "rejected");
		blocks(1);
		assert!(DecidingCount::<Test>::get(0) == 0 && is_empty());
	});
}

#[test]
fn a_vote_wakes_no_poll_that_is_neither_deciding_nor_queued() {
	run(|| {
		set(submit(), 100);
		System::set_block_number(2);
		assert_eq!(Keeper::on_initialize(2), <() as WeightInfo>::idle());
	});
}

#[test]
fn a_stranded_poll_gets_back_in_or_times_out() {
	run(|| {
		// Each poll that ends is replaced by one with more ayes than any stranded poll has.
		let flood = || (TrackQueue::<Test>::get(0).len() as u32..QUEUE).for_each(|_| _ = start(20));
		(0..PLACES).for_each(|_| _ = start(0));
		let pushed_out = start(1);
		(0..QUEUE).for_each(|_| _ = start(20));
		let (left_out, boosted) = (start(1), start(1));
		assert_eq!([pushed_out, left_out, boosted].map(stage), ["stranded"; 3]);

		set(boosted, 30);
		blocks(1);
		assert_eq!(stage(boosted), "queued");
		// The queue has room only between a place being passed on and the next transaction.
		for _ in 0..TIMEOUT + DECISION {
			blocks(1);
			flood();
		}
		assert_eq!([pushed_out, left_out].map(stage), ["timed out"; 2]);
		assert_ok!(Polls::refund_decision_deposit(proposer(), pushed_out));
		System::assert_has_event(
			pallet_referenda::Event::<Test>::TimedOut { index: left_out, tally: For(1) }.into(),
		);

		blocks(10 * DECISION);
		assert!(DecidingCount::<Test>::get(0) == 0 && is_empty());
	});
}

#[test]
fn polls_that_root_ends_pass_their_places_on_and_are_forgotten() {
	run(|| {
		let [cancelled, killed, skipped, next] = [0, 0, 2, 1].map(start);
		assert_ok!(Polls::cancel(RuntimeOrigin::root(), cancelled));
		assert_ok!(Polls::kill(RuntimeOrigin::root(), killed));
		assert_ok!(Polls::cancel(RuntimeOrigin::root(), skipped));
		blocks(1);
		assert_eq!((stage(next), DecidingCount::<Test>::get(0)), ("deciding", 1));
		assert!(Watched::<Test>::iter_keys().eq([next]));
	});
}

#[test]
#[should_panic(expected = "ServiceWeight must be")]
fn a_budget_that_fits_no_chore_fails_the_integrity_test() {
	ServiceWeight::set(<() as WeightInfo>::idle() + <() as WeightInfo>::wake());
	Keeper::check_config();
}

#[test]
fn a_queue_of_polls_that_root_has_ended_makes_way_for_a_stranded_one() {
	run(|| {
		let polls: Vec<_> = (0..PLACES + QUEUE).map(|_| start(1)).collect();
		let last = start(0);
		assert_eq!(stage(last), "stranded");
		for &poll in &polls[PLACES as usize..] {
			assert_ok!(Polls::kill(RuntimeOrigin::root(), poll));
		}
		blocks(DECISION + 2);
		assert_eq!((stage(last), TrackQueue::<Test>::get(0).len()), ("deciding", 0));
	});
}

#[test]
fn a_stranded_poll_whose_time_is_up_needs_more_ayes_than_the_last_in_the_queue() {
	for (waited, ayes, expected) in
		[(TIMEOUT - 1, 19, "stranded"), (TIMEOUT, 20, "timed out"), (TIMEOUT, 21, "queued")]
	{
		run(|| {
			(0..PLACES + QUEUE).for_each(|_| _ = start(20));
			let poll = start(1);
			set(poll, ayes);
			System::set_block_number(1 + waited);
			Keeper::set_times(Entry::new(2u64, Chore::wake(poll)), 0);
			Keeper::wake(poll);
			assert_eq!(stage(poll), expected);
		});
	}
}

#[test]
fn places_that_are_vacated_together_are_all_passed_on_by_a_slow_hook() {
	run(|| {
		let [first, second, third, fourth] = [0; 4].map(start);
		for poll in [first, second] {
			assert_ok!(Polls::cancel(RuntimeOrigin::root(), poll));
		}
		starve();
		blocks(2);
		assert_eq!([third, fourth].map(stage), ["deciding"; 2]);
	});
}

#[test]
fn only_a_vote_that_ends_a_confirmation_adds_weight_to_the_block() {
	run(|| {
		let [short, passing] = [0, 100].map(start);
		let before = System::block_weight().total();
		set(short, 1);
		set(passing, 99);
		assert_eq!(System::block_weight().total(), before);
		assert_eq!((Keeper::as_ongoing(passing), Keeper::classes()), (Some((For(99), 0)), vec![0]));
		set(passing, 1);
		assert!(System::block_weight().total().ref_time() > before.ref_time());
	});
}

#[test]
fn other_tasks_are_the_schedulers() {
	run(|| {
		let at = DispatchTime::At;
		let address = Keeper::schedule(at(5), None, 0, *as_root(), inline(mark(0))).unwrap();
		assert_eq!(Keeper::reschedule(address, at(7)), Ok((7, 0)));
		assert_eq!(Keeper::next_dispatch_time((7, 0)), Ok(7));

		let vacate = inline(pallet_referenda::Call::<Test>::one_fewer_deciding { track: 0 }.into());
		DecidingCount::<Test>::insert(0, 1);
		let nowhere = Keeper::schedule(at(7), None, 0, *as_root(), vacate).unwrap();
		assert!(Keeper::cancel(nowhere).is_err());
		blocks(6);
		assert!(has_run(0));
	});
}
