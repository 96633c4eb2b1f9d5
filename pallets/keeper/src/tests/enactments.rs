use super::*;
use codec::Encode;
use frame_support::traits::{schedule::DispatchTime, Bounded, Polling, QueryPreimage};
use sp_runtime::traits::{BlakeTwo256, Hash};

/// What the referenda call a poll's approved call.
fn name_of(poll: u32) -> [u8; 32] {
	sp_io::hashing::blake2_256(&(*b"assembly", "enactment", poll).encode())
}

#[test]
fn a_call_waits_with_its_preimage_through_any_run_of_full_agendas() {
	run(|| {
		let full = u64::from(3 * MAX_SEARCH);
		(DUE..DUE + full).for_each(fill_agenda);
		let (poll, hash) = submit_by_hash();
		set(poll, 100);
		assert_ok!(Polls::place_decision_deposit(proposer(), poll));
		blocks(CONFIRM);
		assert_eq!((stage(poll), Waiting::<Test>::iter().count()), ("approved", 1));
		assert_ok!(Preimage::unnote_preimage(proposer(), hash));

		blocks(1 + full);
		assert!(!has_run(poll));
		blocks(1);
		assert!(has_run(poll) && is_empty() && Preimage::len(&hash).is_none());
	});
}

#[test]
fn a_preimage_is_requested_just_while_its_poll_decides() {
	run(|| {
		let first = [0, 0].map(start);
		let (poll, hash) = submit_by_hash();
		assert_ok!(Polls::place_decision_deposit(proposer(), poll));
		blocks(DECISION - 1);
		assert_eq!((stage(poll), Preimage::is_requested(&hash)), ("queued", false));
		blocks(1);
		assert_eq!(first.map(stage), ["rejected"; 2]);
		assert_eq!((stage(poll), Preimage::is_requested(&hash)), ("deciding", true));
		blocks(DECISION);
		assert_eq!((stage(poll), Preimage::is_requested(&hash)), ("rejected", false));
	});
}

#[test]
fn a_missing_preimage_is_not_requested_since_it_could_then_be_stored_for_free() {
	run(|| {
		let (poll, hash) = submit_by_hash();
		assert_ok!(Preimage::unnote_preimage(proposer(), hash));
		assert_ok!(Polls::place_decision_deposit(proposer(), poll));
		blocks(2);
		assert_eq!((stage(poll), Preimage::is_requested(&hash)), ("deciding", false));
	});
}

#[test]
fn two_instances_enact_their_polls_of_one_index_in_one_block() {
	run(|| {
		let poll = start(100);
		assert_ok!(OtherPolls::submit(
			proposer(),
			as_root(),
			inline(mark(9)),
			DispatchTime::After(0)
		));
		OtherKeeper::access_poll(poll, |status| *status.ensure_ongoing().unwrap().0 = For(100));
		assert_ok!(OtherPolls::place_decision_deposit(proposer(), poll));

		blocks(CONFIRM);
		let name = name_of(poll);
		assert_eq!(pallet_scheduler::Lookup::<Test>::get(name).map(|address| address.0), Some(DUE));
		blocks(2);
		assert!(has_run(poll) && has_run(9));
	});
}

#[test]
fn a_call_whose_name_is_taken_waits_for_it() {
	run(|| {
		let name = name_of(0);
		let task = Box::new(mark(9));
		assert_ok!(Scheduler::schedule_named(RuntimeOrigin::root(), name, 30, None, 0, task));
		let poll = start(100);
		blocks(29);
		assert!(has_run(9) && !has_run(poll));
		blocks(1);
		assert!(has_run(poll) && is_empty());
	});
}

/// Approves a poll on its mark, by a hash and `len`, and returns the mark. It is due in `DUE + 5`.
fn approve_unnoted(len: impl Fn(u32) -> u32) -> Vec<u8> {
	let bytes = mark(0).encode();
	let proposal =
		Bounded::Lookup { hash: BlakeTwo256::hash(&bytes), len: len(bytes.len() as u32) };
	assert_ok!(Polls::submit(proposer(), as_root(), proposal, DispatchTime::At(DUE + 5)));
	set(0, 100);
	assert_ok!(Polls::place_decision_deposit(proposer(), 0));
	blocks(CONFIRM);
	assert_eq!(stage(0), "approved");
	bytes
}

#[test]
fn a_call_can_be_noted_until_two_blocks_before_it_is_due() {
	run(|| {
		let bytes = approve_unnoted(|len| len);
		blocks(DUE + 3 - System::block_number());
		assert_ok!(Preimage::note_preimage(proposer(), bytes));
		blocks(2);
		assert!(has_run(0) && is_empty());
	});
}

#[test]
fn a_call_that_is_noted_late_can_be_cancelled_in_every_block_before_it_runs() {
	for delay in 0..DUE + 5 - (1 + CONFIRM) {
		run(|| {
			let bytes = approve_unnoted(|len| len);
			let hash = BlakeTwo256::hash(&bytes);
			assert_ok!(Preimage::note_preimage(proposer(), bytes));
			blocks(delay);
			assert_ok!(Scheduler::cancel_named(RuntimeOrigin::root(), name_of(0)));
			blocks(TIMEOUT);
			assert!(!has_run(0) && is_empty() && !Preimage::is_requested(&hash));
		});
	}
}

#[test]
fn a_call_that_is_noted_late_runs_however_late_the_hook_is() {
	run(|| {
		let bytes = approve_unnoted(|len| len);
		assert_ok!(Preimage::note_preimage(proposer(), bytes));
		ServiceWeight::set(<() as WeightInfo>::idle());
		blocks(TIMEOUT);
		ServiceWeight::set(Unlimited::get());
		blocks(2);
		assert!(has_run(0) && is_empty());
		assert!(pallet_scheduler::Agenda::<Test>::iter().next().is_none());
	});
}

#[test]
fn a_call_that_is_missing_or_has_a_false_length_never_reaches_the_scheduler() {
	for is_noted in [false, true] {
		run(|| {
			let bytes = approve_unnoted(|_| u32::MAX);
			let hash = BlakeTwo256::hash(&bytes);
			if is_noted {
				assert_ok!(Preimage::note_preimage(proposer(), bytes));
			}
			blocks(DUE + 4 - System::block_number());
			let last = System::read_events_for_pallet::<Event<Test>>().pop();
			assert!(matches!(last, Some(Event::EnactmentUnavailable { .. })));
			assert!(pallet_scheduler::Agenda::<Test>::iter().next().is_none());
			assert!(is_empty() && !Preimage::is_requested(&hash));
		});
	}
}

#[test]
fn a_search_is_charged_for_each_agenda_and_the_call_can_then_be_moved() {
	use frame_support::traits::{schedule::v3::Named, Hooks};
	type W = ();
	run(|| {
		(DUE..DUE + u64::from(MAX_SEARCH) + 3).for_each(fill_agenda);
		let name = name_of(start(100));
		blocks(CONFIRM);
		// One agenda was tried at the approval and eight after it, so the third of these has room.
		System::set_block_number(2 + CONFIRM);
		let search = W::take_chore() + W::move_call() + W::try_agenda() * 3;
		assert_eq!(Keeper::on_initialize(2 + CONFIRM), <W as WeightInfo>::idle() + search);

		assert_eq!(<Keeper as Named<_, _, _>>::next_dispatch_time(name), Ok(DUE + 11));
		assert_eq!(Keeper::reschedule_named(name, DispatchTime::At(40)), Ok((40, 0)));
	});
}
