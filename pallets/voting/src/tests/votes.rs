use super::*;
use pallet_vote_escrow::InspectEscrow;

#[test]
fn a_vote_counts_with_the_power_one_second_before_submission() {
	run(|| {
		let (a, b) = (create(ALICE, 1_000, Plan::Decaying { weeks: 50 }), create(BOB, 300, STEADY));
		let c = create(CAROL, 200, STEADY);
		let poll = submit();
		assert_eq!((tally(poll).snapshot, tally(poll).total), (START, 0));
		assert_ok!(VoteEscrow::increase_amount(by(BOB), b, 9_000));
		block_after(WEEK);

		cast(ALICE, poll, a, Aye);
		assert_eq!(last_event(), Event::Voted { poll, lock: a, who: ALICE, vote: Aye, power: 500 });
		cast(BOB, poll, b, Nay);
		cast(CAROL, poll, c, Abstain);
		assert_eq!((sides(poll), tally(poll).total), ([500, 300, 200], 1_000));
		assert_eq!((tally(poll).ayes(0), tally(poll).support(0)), (500, Perbill::from_percent(70)));
		assert_eq!(tally(poll).approval(0), Perbill::from_parts(625_000_000));
	});
}

#[test]
fn a_poll_passes_and_is_enacted_only_with_quorum_and_approval() {
	for (ayes, nays, abstentions, passes) in [
		(250, 0, 0, true),
		(249, 0, 0, false),
		(100, 99, 150, true),
		(300, 301, 0, false),
		(0, 0, 900, false),
	] {
		run(|| {
			let voters =
				[(ayes, Aye), (nays, Nay), (abstentions, Abstain)].into_iter().filter(|v| v.0 > 0);
			let locks: Vec<_> =
				voters.map(|(power, vote)| (create(ALICE, power, STEADY), vote)).collect();
			create(BOB, 1_000 - ayes - nays - abstentions, STEADY);
			let poll = submit();
			locks.into_iter().for_each(|(lock, vote)| cast(ALICE, poll, lock, vote));
			finish();
			assert!(Referenda::as_ongoing(poll).is_none());
			assert_eq!(Balances::free_balance(WINNER), if passes { 777 } else { 0 });
		});
	}
}

#[test]
fn a_total_of_zero_is_no_support() {
	run(|| {
		let poll = submit();
		assert_eq!(
			(tally(poll).support(0), tally(poll).approval(0)),
			(Perbill::zero(), Perbill::zero())
		);
		finish();
		assert_eq!(Balances::free_balance(WINNER), 0);
	});
}

#[test]
fn bad_votes_are_refused_by_name() {
	run(|| {
		let lock = create(ALICE, 100, STEADY);
		let powerless = create(ALICE, 100, Plan::Curve { id: 0 });
		let poll = submit();
		let late = create(ALICE, 100, STEADY);
		for (who, poll, lock, error) in [
			(BOB, poll, lock, E::NotOwner),
			(ALICE, poll, 9, E::UnknownLock),
			(ALICE, poll, powerless, E::NoPowerAtSnapshot),
			(ALICE, poll, late, E::NoPowerAtSnapshot),
			(ALICE, 9, lock, E::PollNotOngoing),
		] {
			assert_refused!(EscrowVoting::vote(by(who), poll, lock, Aye), error);
		}
		assert_refused!(EscrowVoting::remove_vote(by(ALICE), poll, lock), E::NoVote);
		assert_ok!(Balances::force_set_balance(root(), ALICE, 20 + DEPOSIT - 1));
		assert_refused!(EscrowVoting::vote(by(ALICE), poll, lock, Aye), E::CannotPayDeposit);
		finish();
		assert_refused!(EscrowVoting::vote(by(ALICE), poll, lock, Aye), E::PollNotOngoing);
	});
}

#[test]
fn a_vote_can_be_changed_and_removed_even_while_the_escrow_is_paused() {
	run(|| {
		let lock = create(ALICE, 100, STEADY);
		let poll = submit();
		assert_ok!(VoteEscrow::set_paused(root(), true));
		let used = |vote| EscrowVoting::vote(by(ALICE), poll, lock, vote).unwrap().actual_weight;
		let base = <() as WeightInfo>::vote() + <() as WeightInfo>::check_snapshot();
		assert_eq!(
			(used(Aye), used(Nay)),
			(Some(base + VoteEscrow::total_lookup_weight()), Some(base))
		);
		assert_eq!((sides(poll), deposit(ALICE)), ([0, 100, 0], DEPOSIT));

		assert_refused!(EscrowVoting::remove_vote(by(BOB), poll, lock), E::NotOwner);
		assert_ok!(EscrowVoting::remove_vote(by(ALICE), poll, lock));
		assert_eq!(last_event(), Event::VoteRemoved { poll, lock });
		assert_eq!((sides(poll), deposit(ALICE)), ([0; 3], 0));
	});
}

#[test]
fn a_vote_goes_with_its_lock_and_its_deposit_back_to_the_payer() {
	run(|| {
		let locks @ [kept, removed, reaped] = [(); 3].map(|()| create(ALICE, 100, STEADY));
		let poll = submit();
		for lock in locks {
			cast(ALICE, poll, lock, Aye);
			assert_ok!(VoteEscrow::transfer(by(ALICE), lock, BOB));
		}
		assert_refused!(EscrowVoting::remove_vote(by(ALICE), poll, kept), E::NotOwner);
		assert_ok!(EscrowVoting::remove_vote(by(BOB), poll, removed));
		assert_ok!(VoteEscrow::force_withdraw(root(), reaped));
		assert_ok!(VoteEscrow::reap(by(BOB), reaped));
		assert_refused!(EscrowVoting::remove_vote(by(CAROL), poll, reaped), E::NotOwner);
		assert_ok!(EscrowVoting::remove_vote(by(ALICE), poll, reaped));
		assert_eq!((sides(poll), deposit(ALICE)), ([100, 0, 0], DEPOSIT));

		finish();
		assert_ok!(EscrowVoting::remove_vote(by(ALICE), poll, kept));
		assert_eq!((deposit(ALICE), deposit(BOB)), (0, 0));
	});
}

#[test]
fn anyone_clears_the_votes_of_a_poll_however_it_ended() {
	let endings: [fn(u32); 3] = [
		|_| finish(),
		|poll| Referenda::cancel(root(), poll).unwrap(),
		|poll| Referenda::kill(root(), poll).unwrap(),
	];
	for end in endings {
		run(|| {
			let locks = [ALICE, BOB, CAROL].map(|who| (who, create(who, 100, STEADY)));
			let poll = submit();
			locks.into_iter().for_each(|(who, lock)| cast(who, poll, lock, Aye));
			assert_refused!(EscrowVoting::clear_votes(by(PROPOSER), poll, 9), E::PollOngoing);
			end(poll);
			assert_refused!(EscrowVoting::clear_votes(by(PROPOSER), poll, 0), E::ZeroLimit);
			for (limit, cleared, left) in [(2, 2, DEPOSIT), (u32::MAX, 1, 0)] {
				let used =
					EscrowVoting::clear_votes(by(PROPOSER), poll, limit).unwrap().actual_weight;
				let overrides = <() as WeightInfo>::undo_override() * u64::from(cleared);
				assert_eq!(used, Some(<() as WeightInfo>::clear_votes(cleared) + overrides));
				assert_eq!([ALICE, BOB, CAROL].map(deposit).iter().sum::<u128>(), left);
			}
			assert_refused!(EscrowVoting::clear_votes(by(PROPOSER), poll, 9), E::NoVote);
		});
	}
}

#[test]
fn a_deposit_that_cannot_be_refunded_holds_up_no_other() {
	run(|| {
		let locks = [ALICE, BOB].map(|who| (who, create(who, 100, STEADY)));
		let poll = submit();
		locks.into_iter().for_each(|(who, lock)| cast(who, poll, lock, Aye));
		finish();
		// The deposit alone is less than the existential deposit.
		System::inc_providers(&ALICE);
		assert_ok!(Balances::force_set_balance(root(), ALICE, 0));
		assert_ok!(EscrowVoting::clear_votes(by(CAROL), poll, 9));
		assert_eq!([ALICE, BOB].map(deposit), [DEPOSIT, 0]);

		assert_ok!(Balances::force_set_balance(root(), ALICE, 20));
		assert_ok!(EscrowVoting::clear_votes(by(CAROL), poll, 9));
		assert_eq!(deposit(ALICE), 0);
	});
}

#[test]
fn try_state_finds_a_tally_that_left_its_votes() {
	genesis().execute_with(|| {
		block_after(START);
		let locks = [(); 2].map(|()| create(ALICE, 100, STEADY));
		let poll = submit();
		locks.into_iter().for_each(|lock| cast(ALICE, poll, lock, Aye));
		Votes::<Test>::remove(poll, 1);
		assert_eq!(
			EscrowVoting::do_try_state(),
			Err("V1: a tally is not the sum of its votes".into())
		);
	});
}

#[test]
fn support_is_measured_against_the_floor_while_that_is_more_than_the_total() {
	run(|| {
		let locks = [(ALICE, 100), (BOB, 50), (CAROL, 250)].map(|(who, n)| create(who, n, STEADY));
		let poll = submit();
		cast(ALICE, poll, locks[0], Aye);
		cast(BOB, poll, locks[1], Abstain);
		assert_refused!(
			EscrowVoting::set_support_floor(by(ALICE), 1),
			sp_runtime::DispatchError::BadOrigin
		);
		for (power, support) in [(0, 375), (400, 375), (1_000, 150), (Power::MAX, 0)] {
			assert_ok!(EscrowVoting::set_support_floor(root(), power));
			assert_eq!(last_event(), Event::SupportFloorSet { power });
			let tally = tally(poll);
			let expected = (Perbill::from_parts(support * 1_000_000), Perbill::one(), 400);
			assert_eq!((tally.support(0), tally.approval(0), tally.total), expected);
		}
	});
}
