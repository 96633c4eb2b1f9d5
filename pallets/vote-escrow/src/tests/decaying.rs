use super::*;

#[test]
fn a_lock_holds_its_tokens_and_decays_to_zero() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(50));
		let terms = Terms::Decaying { end: w(50) };
		assert_eq!(
			last_event(),
			Event::LockCreated { lock: 1, owner: ALICE, amount: 1_000, terms, deposit: DEPOSIT }
		);
		assert_eq!((free(ALICE), held(ALICE)), (ENDOWMENT - 1_000 - DEPOSIT, (1_000, DEPOSIT)));
		assert_eq!(VoteEscrow::total_locked(), 1_000);
		for (t, power) in [(w(0), 500), (w(0) + 1, 499), (w(10), 400), (w(50), 0), (w(60), 0)] {
			go_to(t);
			assert_eq!((VoteEscrow::power(lock), VoteEscrow::total_power()), (power, power));
		}
	});
}

#[test]
fn weeks_count_from_the_start_of_the_current_week() {
	run(|| {
		go_to(w(1) - 1);
		assert_eq!(info(create(ALICE, 1_000, decaying(1))).terms, Terms::Decaying { end: w(1) });
		assert_eq!(
			info(create(ALICE, 1_000, decaying(100))).terms,
			Terms::Decaying { end: w(100) }
		);
	});
}

#[test]
fn bad_input_is_refused_by_name() {
	run(|| {
		for (amount, plan, error) in [
			(0, decaying(1), E::ZeroAmount),
			(9, decaying(1), E::BelowMinimum),
			(ENDOWMENT + 1, decaying(1), E::InsufficientBalance),
			(ENDOWMENT, decaying(1), E::InsufficientBalance),
			(ENDOWMENT - 5 - DEPOSIT + 1, decaying(1), E::CannotPayDeposit),
			(u128::MAX, decaying(1), E::TooMuchLocked),
			(10, decaying(0), E::ZeroWeeks),
			(10, decaying(101), E::DurationTooLong),
			(10, decaying(u32::MAX), E::DurationTooLong),
			(10, permanent(0), E::UnknownTier),
			(10, permanent(5), E::UnknownTier),
			(10, Plan::Curve { id: 9 }, E::UnknownCurve),
		] {
			let error = sp_runtime::DispatchError::from(error);
			assert_refused!(VoteEscrow::create_lock(by(ALICE), amount, plan), error);
			assert_refused!(VoteEscrow::create_lock_for(by(ALICE), BOB, amount, plan), error);
		}
		assert_refused!(VoteEscrow::create_lock(root(), 10, decaying(1)), BadOrigin);
		assert_refused!(
			VoteEscrow::create_lock_for(by(BOB), NOBODY, 10, decaying(1)),
			E::UnknownAccount
		);
		create(ALICE, ENDOWMENT - 5 - DEPOSIT, decaying(1));
	});
}

#[test]
fn a_top_up_keeps_the_end() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(50));
		go_to(w(10));
		assert_refused!(VoteEscrow::increase_amount(by(ALICE), lock, 0), E::ZeroAmount);
		assert_refused!(
			VoteEscrow::increase_amount(by(ALICE), lock, ENDOWMENT),
			E::InsufficientBalance
		);
		assert_refused!(VoteEscrow::increase_amount(by(ALICE), lock, u128::MAX), E::TooMuchLocked);
		assert_ok!(VoteEscrow::increase_amount(by(ALICE), lock, 500));
		assert_eq!(last_event(), Event::AmountIncreased { lock, added: 500, amount: 1_500 });
		assert_eq!((VoteEscrow::total_power(), held(ALICE)), (600, (1_500, DEPOSIT)));
		assert_eq!(VoteEscrow::total_power_at(w(50)), Ok(0));
	});
}

#[test]
fn an_extension_moves_the_end() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(50));
		go_to(w(10));
		assert_refused!(VoteEscrow::extend(by(ALICE), lock, 0), E::ZeroWeeks);
		assert_refused!(VoteEscrow::extend(by(ALICE), lock, 40), E::EndNotLater);
		assert_refused!(VoteEscrow::extend(by(ALICE), lock, 101), E::DurationTooLong);
		assert_ok!(VoteEscrow::extend(by(ALICE), lock, 100));
		assert_eq!(last_event(), Event::Extended { lock, end: w(110) });
		go_to(w(60));
		assert_eq!(VoteEscrow::total_power(), 500);
		assert_eq!(VoteEscrow::power_at(lock, w(10) - 1), Ok(400));
		assert_eq!(VoteEscrow::power_at(lock, w(10)), Ok(1_000));
	});
}

#[test]
fn withdrawing_and_reaping_give_everything_back() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(2));
		go_to(w(2) - 1);
		assert_refused!(VoteEscrow::withdraw(by(ALICE), lock), E::LockNotExpired);
		go_to(w(2));
		assert_ok!(VoteEscrow::withdraw(by(ALICE), lock));
		let (owner, amount) = (ALICE, 1_000);
		assert_eq!(last_event(), Event::Withdrawn { lock, owner, amount, fee: 0, forced: false });
		assert_eq!((held(ALICE), VoteEscrow::total_locked()), ((0, DEPOSIT), 0));
		assert_eq!(VoteEscrow::power_at(lock, w(1)), Ok(10));

		assert_ok!(VoteEscrow::reap(by(ALICE), lock));
		assert_eq!(last_event(), Event::Reaped { lock, deposit: DEPOSIT });
		assert_eq!((free(ALICE), held(ALICE)), (ENDOWMENT, (0, 0)));
		assert_eq!(VoteEscrow::power_at(lock, w(1)), Err(QueryError::UnknownLock));
		assert_eq!(VoteEscrow::total_power_at(w(1)), Ok(10));
		assert_eq!(create(ALICE, 10, decaying(1)), 2);
	});
}

#[test]
fn the_cap_is_exact_and_power_fits_at_it() {
	run(|| {
		let cap = u128::MAX / 101;
		let hundredfold = add_curve(Curve::line(10_000, 10_000, 1));
		set_free(ALICE, u128::MAX / 2);
		create(ALICE, cap - 10, hundredfold);
		assert_refused!(VoteEscrow::create_lock(by(BOB), 11, hundredfold), E::TooMuchLocked);
		create(BOB, 10, hundredfold);
		assert_eq!(VoteEscrow::total_power(), 100 * cap);
		assert_ok!(VoteEscrow::split(by(ALICE), 1, 1_000));
		assert_ok!(VoteEscrow::merge(by(ALICE), 1, 3));
		assert_eq!(VoteEscrow::total_power(), 100 * cap);
	});
}
