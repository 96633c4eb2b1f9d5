//! Configurations and upgrades that must be caught, and corruption that `try_state` must find.

use super::*;
use frame_support::traits::fungible::MutateHold;

#[test]
fn a_changed_week_or_full_power_is_caught_and_corrupts_nothing() {
	let upgrades: [fn(); 2] = [|| WeekLength::set(10 * DAY), || FullPowerDuration::set(150 * WEEK)];
	for upgrade in upgrades {
		run(|| {
			let (first, second) =
				(create(ALICE, 1_000, decaying(50)), create(BOB, 1_000, permanent(4)));
			upgrade();
			assert_eq!(
				VoteEscrow::do_try_state(),
				Err("E1: WeekLength or FullPowerDuration changed".into())
			);
			assert_refused!(VoteEscrow::create_lock(by(BOB), 10, GROWING), E::ParametersChanged);

			go_to(w(10));
			assert_eq!(VoteEscrow::total_power(), 440);
			assert_ok!(VoteEscrow::start_unlock(by(BOB), second));
			go_to(w(50));
			assert_ok!(VoteEscrow::withdraw(by(ALICE), first));
			assert_ok!(VoteEscrow::withdraw(by(BOB), second));
			assert_eq!(
				VoteEscrow::total_curve(),
				Expansion { origin: w(50), ..Default::default() }
			);
			WeekLength::set(WEEK);
			FullPowerDuration::set(100 * WEEK);
		});
	}
}

#[test]
fn the_integrity_test_names_a_bad_constant() {
	let faults: [(fn(), &str); 10] = [
		(|| WeekLength::set(0), "WeekLength"),
		(|| MaxLockDuration::set(WEEK - 1), "MaxLockDuration"),
		(|| MaxLockDuration::set(100 * WEEK + 1), "MaxLockDuration"),
		(|| FullPowerDuration::set(5_200 * WEEK + 1), "FullPowerDuration"),
		(|| Tiers::set(vec![0]), "a tier"),
		(|| MinLockAmount::set(4), "MinLockAmount"),
		(|| LockDeposit::set(u128::MAX), "the deposits"),
		(|| HistoryWeeks::set(1), "HistoryWeeks"),
		(|| MaxHistoryPages::set(137), "MaxHistoryPages"),
		(|| CatchUpWeight::set(Weight::zero()), "CatchUpWeight"),
	];
	for (fault, name) in faults {
		// The constants are thread-local, so each fault gets the defaults afresh.
		let check = std::thread::spawn(move || {
			fault();
			VoteEscrow::integrity_test();
		});
		let panic = check.join().expect_err(name);
		let text =
			panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied());
		assert!(text.unwrap().starts_with(name), "{text:?}");
	}
}

#[test]
fn the_schedules_declared_size_is_true_and_three_trie_levels_deep() {
	use frame_support::traits::StorageInfoTrait;
	// Changes can lie in each of the next 5,201 weeks, two weeks an entry.
	let declared = Schedule::<Test>::storage_info()[0].max_values.unwrap();
	assert!((2_601..=16 * 16 * 16).contains(&declared), "{declared}");
}

#[test]
fn try_state_finds_corruption() {
	fn edit(change: fn(&mut types::LockOf<Test>)) {
		Locks::<Test>::mutate(1, |lock| change(lock.as_mut().unwrap()));
	}
	let faults: [(fn(), &str); 9] = [
		(|| edit(|lock| lock.amount += 1), "E2"),
		(|| Balances::hold(&HoldReason::Deposit.into(), &ALICE, 1).unwrap(), "E3"),
		(|| Balances::force_unreserve(root(), ALICE, 1).unwrap(), "E3"),
		(|| edit(|lock| lock.terms = Terms::Decaying { end: w(51) }), "E4"),
		(|| _ = Schedule::<Test>::clear(9, None), "E4"),
		(|| Owned::<Test>::insert(BOB, [0; 8], ()), "E5"),
		(|| Pages::<Test>::remove((1, 0)), "E6"),
		(|| edit(|lock| lock.history.paid_pages = 0), "E7"),
		(|| Checkpoints::<Test>::remove(w(1)), "E8"),
	];
	for (fault, number) in faults {
		genesis().execute_with(|| {
			go_to(w(0));
			create(ALICE, 1_000, decaying(50));
			go_to(w(2));
			fault();
			let found: &str = VoteEscrow::do_try_state().unwrap_err().into();
			assert!(found.starts_with(number), "{number}: {found}");
		});
	}
}

#[test]
fn a_chain_specification_names_its_invalid_curve_and_the_reason() {
	let parse = |field: &str, value: serde_json::Value| {
		let mut curves = serde_json::json!([Curve::line(0, 100, 4), Curve::line(0, 100, 4)]);
		curves[1][field] = value;
		let json = serde_json::json!({ "curves": curves });
		serde_json::from_value::<GenesisConfig<Test>>(json).map(drop).map_err(|e| e.to_string())
	};
	assert_eq!(parse("exitFee", 1_000_000_000.into()), Ok(()));
	for (field, value, reason) in [
		("coefficients", [0, -1, 0, 0].into(), "CurveNegative"),
		("coefficients", [1, 0, 0, 0].into(), "CurveNeedsMinimumTime"),
		("denominator", 0.into(), "CurveZeroDenominator"),
		("cooldown", u64::MAX.into(), "CurveTooLong"),
		("exitFee", 2_000_000_000.into(), "its exitFee is over 1000000000, or 100%"),
	] {
		assert_eq!(parse(field, value), Err(format!("curve 1 is invalid: {reason}")));
	}
}
