//! Ways to stall or seize the chain through its referenda.

use super::{chain::*, polls::*};
use crate::*;
use codec::Encode;
use frame_support::{
	assert_ok,
	traits::{schedule::DispatchTime, Bounded, QueryPreimage},
};
use pallet_vote_escrow::Plan;
use sp_genesis_builder::LOCAL_TESTNET_RUNTIME_PRESET;
use sp_runtime::traits::{BlakeTwo256, Hash as _};

fn go_to_block(block: u32) {
	blocks(block - System::block_number());
}

#[test]
fn polls_that_end_just_before_fifty_time_out_give_their_places_back() {
	run(|| {
		assert_ok!(Sudo::remove_key(by(Alice)));
		let lock = create(Bob, 1_000, STEADY);
		go_to_block(6);
		let idle = submit(Dave, AGENDA);
		go_to_block(605 - DECISION - PREPARE);
		let deciding = submit(Dave, PLACES);
		all(Dave, deciding.clone().map(deposit));

		go_to_block(605);
		assert!(deciding.map(stage).all(|stage| stage == Stage::Rejected));
		go_to_block(606);
		assert!(idle.map(stage).all(|stage| stage == Stage::TimedOut));
		assert_eq!(places_taken(), 0);
		assert_governable(Bob, lock);
	});
}

#[test]
fn the_first_lock_of_a_new_chain_is_no_quorum() {
	run_on(LOCAL_TESTNET_RUNTIME_PRESET, || {
		let lock = create(Dave, 1, Plan::Decaying { weeks: 2 });
		blocks(1);
		let first = submit(Dave, 1).start;
		all(Dave, [deposit(first), vote(first, lock, Aye)]);
		// The agenda of its time-out is full.
		let late = submit(Dave, AGENDA + 1).end - 1;
		all(Dave, [vote(late, lock, Aye)]);
		fill_agenda(System::block_number() + 1);
		let honest = create(Bob, 5_000_000, STEADY);

		blocks(TIMEOUT + 1);
		assert_eq!([first, late].map(stage), [Stage::Rejected, Stage::TimedOut]);
		go_to(w(11));
		let refusal = pallet_referenda::Error::<Runtime>::NotOngoing.into();
		assert_eq!(send(Dave, deposit(late)), Ok(Err(refusal)));
		assert!(enacted().is_empty());
		assert_governable(Bob, honest);
	});
}

#[test]
fn a_tenth_of_the_floor_is_the_least_that_passes_a_poll() {
	for (tokens, expected) in [(99_999, Stage::Rejected), (100_000, Stage::Approved)] {
		run_on(LOCAL_TESTNET_RUNTIME_PRESET, || {
			let lock = create(Bob, tokens, STEADY);
			blocks(1);
			let poll = submit(Bob, 1).start;
			all(Bob, [deposit(poll), vote(poll, lock, Aye)]);
			blocks(PREPARE + DECISION + CONFIRM);
			assert_eq!(stage(poll), expected);
		});
	}
}

/// Bob has 60% of the power as lock 1, and a poll is confirming on it. Fifty others are idle.
fn confirming() -> (u32, Vec<RuntimeCall>) {
	let lock = create(Bob, 600, STEADY);
	create(Charlie, 400, STEADY);
	blocks(1);
	let (idle, poll) = (submit(Dave, AGENDA), submit(Dave, 1).start);
	all(Bob, [deposit(poll), vote(poll, lock, Aye)]);
	blocks(PREPARE + 1);
	assert_eq!(stage(poll), Stage::Confirming);
	(poll, idle.map(|idle| vote(idle, lock, Aye)).collect())
}

#[test]
fn a_vote_withdrawn_in_a_flood_of_others_ends_the_confirmation() {
	run(|| {
		let (poll, flood) = confirming();
		all(Bob, flood.into_iter().chain([unvote(poll, 1)]));
		blocks(DECISION - 2);
		assert_eq!(stage(poll), Stage::Deciding);
		blocks(1);
		assert_eq!(stage(poll), Stage::Rejected);

		blocks(20);
		let refusal = pallet_escrow_voting::Error::<Runtime>::PollNotOngoing.into();
		assert_eq!(send(Bob, vote(poll, 1, Aye)), Ok(Err(refusal)));
		assert_eq!((enacted(), places_taken()), (vec![], 0));
	});
}

#[test]
fn a_vote_that_comes_back_after_a_flood_confirms_from_the_start() {
	run(|| {
		let (poll, flood) = confirming();
		all(Bob, flood.into_iter().chain([unvote(poll, 1)]));
		blocks(1);
		all(Bob, [vote(poll, 1, Aye)]);
		blocks(CONFIRM);
		assert_eq!(stage(poll), Stage::Confirming);
		blocks(1);
		assert_eq!(stage(poll), Stage::Approved);
	});
}

#[test]
fn an_approved_call_runs_in_the_next_block_with_room() {
	// The second is more than one block's search covers.
	for full in [1, 20] {
		run(|| {
			let lock = create(Bob, 1_000, STEADY);
			blocks(1);
			let due = System::block_number() + PREPARE + CONFIRM + 2;
			(due..due + full).for_each(fill_agenda);
			all(Bob, [submission(mark(0), DispatchTime::At(due)), deposit(0), vote(0, lock, Aye)]);
			go_to_block(due + full - 1);
			assert_eq!((stage(0), enacted()), (Stage::Approved, vec![]));
			blocks(1);
			assert_eq!(enacted(), [0]);
			blocks(30);
			assert_eq!(enacted(), [0]);
		});
	}
}

#[test]
fn fifty_votes_leave_the_next_blocks_hooks_little_proof_to_book() {
	// Idle polls, and polls that decide or queue.
	for (deposits, most) in [(0, 50_000), (AGENDA, 1_000_000)] {
		run(|| {
			let lock = create(Bob, 1, STEADY);
			create(Charlie, 1_000, STEADY);
			blocks(1);
			let polls = submit(Dave, AGENDA);
			all(Dave, (0..deposits).map(deposit));
			blocks(PREPARE + 2);
			all(Bob, polls.map(|poll| vote(poll, lock, Aye)));
			blocks(1);
			let booked = System::block_weight().total().proof_size();
			assert!(booked < most, "{booked}");
		});
	}
}

#[test]
fn polls_beyond_a_full_queue_end_and_give_their_decision_deposits_back() {
	// One more than fits starts once there is room. Of many more, some time out.
	for (count, patience) in [(PLACES + QUEUE + 1, 13 * DECISION), (400, TIMEOUT + 13 * DECISION)] {
		run(|| {
			let polls = submit(Dave, count);
			all(Dave, polls.clone().map(deposit));
			blocks(patience);
			assert_eq!(polls.clone().find(|poll| !stage(*poll).has_ended()), None);
			assert_eq!(polls.clone().any(|poll| stage(poll) == Stage::TimedOut), count == 400);

			all(Dave, polls.map(|index| pallet_referenda::Call::refund_decision_deposit { index }));
			let submissions = Balance::from(count) * 10 * UNIT;
			assert_eq!(Balances::reserved_balance(Dave.to_account_id()), submissions);
			assert_eq!(places_taken(), 0);
		});
	}
}

/// Dave notes the mark of poll 0, and Bob proposes it and votes for it with all the power.
fn proposed_by_hash() -> (Hash, pallet_preimage::Call<Runtime>) {
	let (lock, bytes) = (create(Bob, 1_000, STEADY), mark(0).encode());
	let (hash, len) = (BlakeTwo256::hash(&bytes), bytes.len() as u32);
	let note = pallet_preimage::Call::note_preimage { bytes };
	blocks(1);
	all(Dave, [note.clone()]);
	let root = Box::new(frame_system::RawOrigin::Root.into());
	let proposal = Bounded::Lookup { hash, len };
	assert_ok!(Referenda::submit(by(Bob), root, proposal, DispatchTime::After(10)));
	all(Bob, [deposit(0), vote(0, lock, Aye)]);
	(hash, note)
}

#[test]
fn whoever_noted_a_proposal_cannot_take_it_away_mid_vote() {
	run(|| {
		let (hash, _) = proposed_by_hash();
		blocks(PREPARE);
		let unnote = pallet_preimage::Call::unnote_preimage { hash };
		assert_eq!(send(Dave, unnote.clone()), Ok(Err(filtered())));
		blocks(CONFIRM + 11);
		all(Dave, [unnote]);
		assert_eq!((enacted(), Preimage::len(&hash)), (vec![0], None));
	});
}

#[test]
fn a_proposal_cannot_be_noted_again_and_again_for_free() {
	run(|| {
		let (_, note) = proposed_by_hash();
		blocks(PREPARE + CONFIRM);
		let before = free(Charlie);
		assert_eq!(send(Charlie, note), Ok(Err(filtered())));
		assert!(stage(0) == Stage::Approved && free(Charlie) < before);
	});
}

#[test]
fn an_approved_call_with_a_false_length_does_not_stop_the_scheduler() {
	run(|| {
		let (lock, bytes) = (create(Bob, 1_000, STEADY), mark(0).encode());
		blocks(1);
		let due = DispatchTime::At(System::block_number() + 20);
		let proposal = Bounded::Lookup { hash: BlakeTwo256::hash(&bytes), len: 4_000_000_000 };
		let root = Box::new(frame_system::RawOrigin::Root.into());
		assert_ok!(Referenda::submit(by(Bob), root, proposal, due));
		all(Bob, [pallet_preimage::Call::note_preimage { bytes }]);
		all(Bob, [submission(mark(1), due), deposit(0), deposit(1)]);
		all(Bob, [0, 1].map(|poll| vote(poll, lock, Aye)));
		blocks(20);
		assert_eq!(([0, 1].map(stage), enacted()), ([Stage::Approved; 2], vec![1]));
	});
}
