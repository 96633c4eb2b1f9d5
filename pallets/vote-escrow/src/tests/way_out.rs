use super::*;

/// Changes a lock once a second, and leaves it as it was, until its history takes no more.
fn fill_history(lock: LockId) {
	for _ in 0..100 {
		block_at(VoteEscrow::now() + 1);
		if let Err(refusal) = VoteEscrow::split(by(ALICE), lock, 10) {
			return assert_eq!(refusal.error, E::HistoryFull.into());
		}
		let Event::Split { new_lock, .. } = last_event() else { panic!("no split") };
		if VoteEscrow::merge(by(ALICE), new_lock, lock).is_err() {
			// Permanent locks do not merge.
			assert_ok!(VoteEscrow::force_withdraw(root(), new_lock));
			assert_ok!(VoteEscrow::increase_amount(by(ALICE), lock, 10));
		}
		assert_ok!(VoteEscrow::reap(by(ALICE), new_lock));
	}
	panic!("the history has no bound");
}

/// Leaves an account with nothing free, as one that another pallet keeps alive can be.
fn drain(who: u64) {
	System::inc_providers(&who);
	set_free(who, 0);
}

#[test]
fn an_owner_with_nothing_free_and_a_full_history_gets_out_while_paused() {
	for (plan, unlocks, fee) in [
		(decaying(50), false, 0),
		(permanent(52), true, 0),
		(GROWING, false, 0),
		(QUEUED, true, 10),
		(QUADRATIC, false, 0),
		(CUBIC, false, 100),
		(CUBIC, true, 100),
	] {
		MaxHistoryPages::set(3);
		HistoryWeeks::set(1_000);
		MayReap::set(true);
		run(|| {
			let lock = create(ALICE, 1_000, plan);
			fill_history(lock);
			drain(ALICE);
			MayReap::set(false);
			assert_ok!(VoteEscrow::set_paused(root(), true));
			let deposit = held(ALICE).1;

			go_to(w(208));
			if unlocks {
				assert_ok!(VoteEscrow::start_unlock(by(ALICE), lock));
			}
			go_to(w(260));
			assert_ok!(VoteEscrow::withdraw(by(ALICE), lock));
			assert_eq!((free(ALICE), held(ALICE)), (1_000 - fee, (0, deposit)), "{plan:?}");
			assert_eq!(free(TREASURY), ENDOWMENT + fee);
		});
	}
}

#[test]
fn a_forced_withdrawal_returns_everything_to_the_owner() {
	MaxHistoryPages::set(3);
	run(|| {
		let lock = create(ALICE, 1_000, QUEUED);
		fill_history(lock);
		drain(ALICE);
		assert_ok!(VoteEscrow::force_withdraw(root(), lock));
		assert_eq!(
			last_event(),
			Event::Withdrawn { lock, owner: ALICE, amount: 1_000, fee: 0, forced: true }
		);
		assert_eq!((free(ALICE), VoteEscrow::total_power()), (1_000, 0));
	});
}

#[test]
fn the_fee_gives_way_to_the_existential_deposit() {
	run(|| {
		let all = add_curve(Curve { exit_fee: Perbill::one(), ..Curve::line(0, 100, 5) });
		let (first, second) = (create(ALICE, 100, all), create(ALICE, 100, all));
		drain(ALICE);
		assert_ok!(VoteEscrow::withdraw(by(ALICE), first));
		assert_eq!((free(ALICE), free(TREASURY)), (5, ENDOWMENT + 95));
		assert_ok!(VoteEscrow::withdraw(by(ALICE), second));
		assert_eq!((free(ALICE), free(TREASURY)), (5, ENDOWMENT + 195));
	});
}

#[test]
fn reaping_waits_for_companions_or_for_the_history_to_age_out() {
	small_history();
	run(|| {
		let lock = create(ALICE, 1_000, decaying(1));
		go_to(w(1));
		assert_ok!(VoteEscrow::withdraw(by(ALICE), lock));
		MayReap::set(false);
		go_to(w(5));
		assert_refused!(VoteEscrow::reap(by(ALICE), lock), E::LockStillNeeded);
		assert_refused!(VoteEscrow::reap(by(BOB), lock), E::HistoryNotAgedOut);
		go_to(w(5) + 1);
		assert_ok!(VoteEscrow::reap(by(BOB), lock));
		assert_eq!((free(ALICE), free(BOB), Reaped::get()), (ENDOWMENT, ENDOWMENT, vec![lock]));
	});
}

#[test]
fn a_reap_with_a_limit_takes_no_longer_history_and_declares_no_more() {
	use frame_support::dispatch::GetDispatchInfo;
	run(|| {
		let lock = create(ALICE, 1_000, decaying(1));
		top_up_often(lock, 32);
		assert_refused!(VoteEscrow::reap_up_to(by(ALICE), lock, 3), E::LockNotClosed);
		go_to(w(1));
		assert_ok!(VoteEscrow::withdraw(by(ALICE), lock));
		assert_refused!(VoteEscrow::reap_up_to(by(ALICE), lock, 2), E::TooMuchToReap);
		assert_refused!(VoteEscrow::reap_up_to(by(BOB), lock, 3), E::HistoryNotAgedOut);
		EntriesToReap::set(4);
		assert_refused!(VoteEscrow::reap_up_to(by(ALICE), lock, 3), E::TooMuchToReap);
		EntriesToReap::set(3);

		let declared = |call: Call<Test>| call.get_dispatch_info().call_weight;
		let used = VoteEscrow::reap_up_to(by(ALICE), lock, 3).unwrap().actual_weight.unwrap();
		assert_eq!(declared(Call::reap_up_to { lock, limit: 3 }), used + W::write_off());
		let most = declared(Call::reap_up_to { lock, limit: u32::MAX });
		assert_eq!(most, declared(Call::reap { lock }));
		assert_eq!((free(ALICE), Reaped::get()), (ENDOWMENT, vec![lock]));
		assert_refused!(VoteEscrow::reap_up_to(by(ALICE), lock, 0), E::UnknownLock);
	});
}

#[test]
fn what_root_has_unreserved_is_written_off_once_and_not_released_again() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(9));
		assert_ok!(Balances::force_unreserve(root(), ALICE, 1_004));
		let noted = || WrittenOff::<Test>::get(ALICE);
		assert_ok!(VoteEscrow::force_withdraw(root(), lock));
		assert_eq!((noted().locked, noted().deposit, free(ALICE)), (1_000, 0, ENDOWMENT - 6));
		assert_ok!(VoteEscrow::reap(by(ALICE), lock));
		assert_eq!((noted().locked, noted().deposit, free(ALICE)), (1_000, 4, ENDOWMENT));
		System::assert_has_event(Event::<Test>::WrittenOff { owner: ALICE, amount: 4 }.into());
	});
}
