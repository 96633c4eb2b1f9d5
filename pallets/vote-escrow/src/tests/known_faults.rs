//! Faults that other vote escrows have shipped. That of a missing owner check is in `table`.

use super::*;

#[test]
fn an_end_is_always_on_the_week_grid() {
	run(|| {
		create(BOB, 1_000, decaying(100));
		go_to(w(0) + WEEK / 2);
		assert_eq!(info(create(ALICE, 1_000, decaying(10))).terms, Terms::Decaying { end: w(10) });
		go_to(w(20));
		assert_eq!(VoteEscrow::total_power(), 800);
	});
}

#[test]
fn a_huge_amount_is_refused_and_not_narrowed() {
	run(|| {
		set_free(ALICE, (1 << 127) + 1_000);
		for plan in [decaying(100), permanent(100), GROWING] {
			assert_refused!(VoteEscrow::create_lock(by(ALICE), 1 << 127, plan), E::TooMuchLocked);
			assert_refused!(
				VoteEscrow::create_lock_for(by(ALICE), BOB, 1 << 127, plan),
				E::TooMuchLocked
			);
		}
		let lock = create(ALICE, 10, decaying(1));
		assert_refused!(VoteEscrow::increase_amount(by(ALICE), lock, 1 << 127), E::TooMuchLocked);
	});
}

#[test]
fn a_small_lock_has_its_power() {
	run(|| {
		let lock = create(ALICE, 999, decaying(100));
		assert_eq!((VoteEscrow::power(lock), VoteEscrow::total_power()), (999, 999));
		go_to(w(50));
		assert_eq!((VoteEscrow::power(lock), VoteEscrow::total_power()), (499, 499));
	});
}

#[test]
fn whoever_funds_anothers_lock_pays_for_it() {
	run(|| {
		assert_ok!(VoteEscrow::create_lock_for(by(BOB), ALICE, 50, decaying(10)));
		assert_eq!((free(ALICE), held(ALICE)), (ENDOWMENT, (50, DEPOSIT)));
		assert_eq!((free(BOB), held(BOB)), (ENDOWMENT - 50 - DEPOSIT, (0, 0)));
		assert_eq!(info(1).owner, ALICE);
	});
}

#[test]
fn a_change_after_idle_weeks_leaves_past_totals_as_projected() {
	run(|| {
		create(ALICE, 1_000, permanent(100));
		let lock = create(BOB, 1_000, decaying(50));
		let totals = || [1, 2, 3, 4, 5].map(|n| VoteEscrow::total_power_at(w(n)).unwrap());
		let projected = [1_490, 1_480, 1_470, 1_460, 1_450];
		assert_eq!(totals(), projected);
		go_to(w(5) + DAY);
		assert_ok!(VoteEscrow::make_permanent(by(BOB), lock, 100));
		assert_eq!((totals(), VoteEscrow::total_power()), (projected, 2_000));
	});
}

#[test]
fn two_changes_in_one_block_share_a_point_that_holds_both() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(50));
		go_to(w(10));
		assert_ok!(VoteEscrow::increase_amount(by(ALICE), lock, 1_000));
		assert_ok!(VoteEscrow::extend(by(ALICE), lock, 80));
		go_to(w(20));
		assert_eq!(VoteEscrow::power_at(lock, w(10)), Ok(1_600));
		assert_eq!(VoteEscrow::total_power_at(w(10)), Ok(1_600));
		assert_eq!(Pages::<Test>::get((lock, 0)).len(), 2);
	});
}

#[test]
fn merging_and_splitting_do_not_skip_the_minimum_time() {
	for (from, into) in [(1, 2), (2, 1)] {
		run(|| {
			create(ALICE, 100, CUBIC);
			go_to(w(2));
			create(ALICE, 1_000, CUBIC);
			assert_ok!(VoteEscrow::merge(by(ALICE), from, into));
			assert_ok!(VoteEscrow::split(by(ALICE), into, 1_000));
			go_to(w(6) - 1);
			for lock in [into, 3] {
				assert_refused!(VoteEscrow::withdraw(by(ALICE), lock), E::MinimumTimeNotReached);
				assert_refused!(
					VoteEscrow::start_unlock(by(ALICE), lock),
					E::MinimumTimeNotReached
				);
			}
			go_to(w(6));
			for lock in [into, 3] {
				assert_ok!(VoteEscrow::withdraw(by(ALICE), lock));
			}
		});
	}
}

#[test]
fn a_flood_of_small_locks_costs_their_owner_nothing() {
	let own_calls = |gifts: u32| {
		let mut weights = Vec::new();
		run(|| {
			for _ in 0..gifts {
				assert_ok!(VoteEscrow::create_lock_for(by(BOB), ALICE, 10, decaying(100)));
			}
			let lock = u64::from(gifts) + 1;
			weights.push(VoteEscrow::create_lock(by(ALICE), 1_000, decaying(1)).unwrap());
			weights.push(VoteEscrow::increase_amount(by(ALICE), lock, 1).unwrap());
			go_to(w(1));
			weights.push(VoteEscrow::withdraw(by(ALICE), lock).unwrap());
			weights.push(VoteEscrow::reap(by(ALICE), lock).unwrap());
			assert_eq!(free(ALICE), ENDOWMENT);
		});
		weights
	};
	assert_eq!(own_calls(1_000), own_calls(0));
}
