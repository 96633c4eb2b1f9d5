use super::*;
use frame_support::{traits::Hooks, weights::Weight};

#[test]
fn a_claim_settles_what_the_hook_has_not_seen() {
	run(|| {
		let lock = steady(ALICE, 100);
		fund(0, 100);
		block_at(w(1));
		assert_eq!(
			(Rewards::week(w(0)).status, Rewards::is_caught_up()),
			(WeekStatus::Open, false)
		);
		assert_storage_noop!(assert_eq!(Rewards::claimable(lock), 100));
		assert_eq!(claim(ALICE, lock), 100);
	});
}

#[test]
fn settlement_waits_for_the_escrows_checkpoint() {
	run(|| {
		let lock = steady(ALICE, 100);
		(0..9).for_each(|week| fund(week, 100));
		block_at(w(9));
		assert_eq!(claim(ALICE, lock), 100);
		assert_ok!(VoteEscrow::checkpoint(by(BOB), 9));
		assert_eq!(
			(claim(ALICE, lock), Rewards::week(w(2)).status),
			(100, WeekStatus::Open),
			"a claim settles one week"
		);
		assert_ok!(Rewards::checkpoint_income(by(BOB)));
		assert_eq!(claim(ALICE, lock), 700);
	});
}

#[test]
fn a_checkpoint_with_a_limit_settles_no_more_weeks_than_it_declares() {
	run(|| {
		steady(ALICE, 100);
		fund(0, 100);
		block_at(w(60));
		assert_ok!(VoteEscrow::checkpoint(by(BOB), 60));
		let settle = |weeks| Rewards::checkpoint_income_up_to(by(BOB), weeks);
		assert_eq!(settle(0).unwrap_err().error, E::ZeroWeeks.into());

		let two = <() as WeightInfo>::checkpoint_income() + <() as WeightInfo>::settle_week() * 2;
		assert_eq!(settle(2).unwrap().actual_weight, Some(two));
		let is_open = |week| Rewards::week(w(week)).status == WeekStatus::Open;
		assert_eq!([1, 2].map(is_open), [false, true]);
		assert_ok!(settle(u32::MAX));
		assert_eq!([53, 54].map(is_open), [false, true]);
	});
}

#[test]
fn the_hook_keeps_to_its_budget() {
	let (idle, week) = (<() as WeightInfo>::idle_block(), <() as WeightInfo>::settle_week());
	CatchUpWeight::set(idle + week * 4);
	run(|| {
		assert_storage_noop!(assert_eq!(Rewards::on_initialize(9), idle));
		block_at(w(6));
		assert_ok!(VoteEscrow::checkpoint(by(BOB), 6));
		assert_eq!((Rewards::on_initialize(9), events().len()), (idle + week * 4, 4));
		assert_eq!((Rewards::on_initialize(9), events().len()), (idle + week * 2, 6));
	});
}

#[test]
fn what_is_unclaimed_after_the_window_goes_back_with_the_dust() {
	HistoryWeeks::set(4);
	run(|| {
		let (a, b) = (steady(ALICE, 100), steady(BOB, 200));
		(0..2).for_each(|week| fund(week, 100));
		go_to(w(4) - 1);
		assert_eq!((claim_weeks(ALICE, a, 1), Rewards::claimable(b), reserve()), (33, 132, 0));
		go_to(w(4));
		assert_eq!((last_event(), reserve()), (Event::Returned { amount: 67 }, 67));
		assert_eq!(Rewards::week(w(0)).status, WeekStatus::Expired);
		assert_eq!((claim(ALICE, a), claim(BOB, b)), (33, 66));
		go_to(w(5));
		assert_eq!((reserve(), free(Rewards::pot_account())), (68, 5));
	});
}

#[test]
fn a_claim_skips_weeks_that_aged_out_before_they_were_returned() {
	HistoryWeeks::set(4);
	run(|| {
		let lock = steady(ALICE, 100);
		(0..3).for_each(|week| fund(week, 100 << week));
		go_to(w(3));
		block_at(w(5) + 1);
		assert_eq!(claim(ALICE, lock), 400);
		go_to(w(6));
		assert_eq!(reserve(), 300);
	});
}

#[test]
fn a_gap_longer_than_the_window_loses_nothing_and_leaves_no_pages() {
	HistoryWeeks::set(4);
	run(|| {
		let lock = steady(ALICE, 100);
		fund(1, 100);
		mint(Rewards::pot_account(), 3_000);
		go_to(w(300));
		assert_eq!((claim(ALICE, lock), reserve()), (30, 3_070));
		assert_eq!(Weeks::<Test>::iter().count(), 1);
	});
}

#[test]
fn a_return_waits_until_the_reserve_can_take_it() {
	ReserveAccount::set(NOBODY);
	run(|| {
		fund(0, 4);
		fund(2, 1);
		go_to(w(2));
		assert_eq!(free(Rewards::reserve_account()), 0);
		assert_ok!(Rewards::do_try_state());
		go_to(w(3));
		assert_eq!(free(NOBODY), 5);
	});
}

#[test]
fn rewards_added_to_a_running_chain_start_with_their_first_week() {
	run(|| {
		let lock = steady(ALICE, 100);
		go_to(w(60));
		State::<Test>::kill();
		_ = Weeks::<Test>::clear(9, None);
		assert_ok!(Rewards::do_try_state());
		go_to(w(60) + DAY);
		fund(60, 100);
		go_to(w(61));
		assert_eq!(claim_weeks(ALICE, lock, 1), 100);
	});
}

#[test]
fn try_state_finds_corruption() {
	fn edit(week: u64, change: fn(&mut weeks::Figures<u128>)) {
		let calendar = pallet_vote_escrow::Calendar::new(WEEK);
		assert_ok!(Rewards::edit(calendar, w(week), |figures| {
			change(figures);
			Ok(())
		}));
	}
	fn delay_the_open_weeks_end() {
		use codec::{Decode, Encode};
		let mut book = State::<Test>::get().unwrap();
		let stored = (book.progress.week(), book.progress.end() + 1).encode();
		book.progress = Decode::decode(&mut &stored[..]).unwrap();
		State::<Test>::put(book);
	}
	let faults: [(fn(), &str); 6] = [
		(delay_the_open_weeks_end, "R1"),
		(|| edit(0, |week| week.weighting = None), "R2"),
		(|| edit(0, |week| week.paid = 101), "R3"),
		(|| Cursors::<Test>::insert(1, w(2)), "R4"),
		(|| edit(5, |week| week.pot = 1), "P1"),
		(|| _ = Balances::force_set_balance(root(), Rewards::pot_account(), 104), "P3"),
	];
	for (fault, number) in faults {
		genesis().execute_with(|| {
			go_to(w(0));
			steady(ALICE, 100);
			fund(0, 100);
			go_to(w(1));
			fault();
			let found: &str = Rewards::do_try_state().unwrap_err().into();
			assert!(found.starts_with(number), "{number}: {found}");
		});
	}
}

#[test]
fn the_integrity_test_refuses_bad_constants() {
	let faults: [fn(); 3] = [
		|| ReserveAccount::set(Rewards::pot_account()),
		|| TokenUnit::set(0),
		|| CatchUpWeight::set(Weight::zero()),
	];
	for fault in faults {
		// The constants are thread-local, so each fault gets the defaults afresh.
		let check = std::thread::spawn(move || {
			fault();
			Rewards::integrity_test();
		});
		assert!(check.join().is_err());
	}
}

#[test]
fn the_hook_moves_no_tokens_during_a_multi_block_migration() {
	run(|| {
		fund(0, 100);
		block_at(w(1));
		assert_ok!(VoteEscrow::checkpoint(by(BOB), 1));
		Migrating::set(true);
		assert_storage_noop!(Rewards::on_initialize(9));
		Migrating::set(false);
		Rewards::on_initialize(10);
		assert_eq!(reserve(), 100);
	});
}

#[test]
fn a_raised_existential_deposit_strands_nothing() {
	let remedies: [fn(); 3] =
		[|| mint(RESERVE, 45), || fund(9, 1), || mint(Rewards::pot_account(), 45)];
	for remedy in remedies {
		ExistentialDeposit::set(5);
		run(|| {
			let lock = steady(ALICE, 100);
			fund(0, 100);
			go_to(w(1));
			ExistentialDeposit::set(50);
			mint(RESERVE, 45);
			assert!(matches!(refusal(ALICE, lock, 1), DispatchError::Token(_)));
			remedy();
			assert_ok!(Rewards::do_try_state());
			assert_eq!(
				(claim(ALICE, lock), free(Rewards::pot_account()) - Rewards::week(w(9)).pot),
				(100, 50)
			);
		});
	}
}

#[test]
fn a_chain_specification_names_a_yield_that_is_too_high() {
	let parse = |model| {
		let json = serde_json::json!({ "yieldModel": model });
		serde_json::from_value::<GenesisConfig<Test>>(json).map(drop).map_err(|e| e.to_string())
	};
	assert_eq!([None, Some(model(430))].map(parse), [Ok(()), Ok(())]);
	assert!(parse(Some(model(431))).unwrap_err().contains("YieldTooHigh"));
}
