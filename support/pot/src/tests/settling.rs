//! Which weeks are open, and the hook that settles them.

use crate::{Hook, Progress, Refusal};
use frame_support::{storage::unhashed, weights::Weight};
use pallet_vote_escrow::Calendar;
use sp_io::TestExternalities;
use sp_runtime::DispatchError;

/// Its time allows 9 weeks, and its proof size 4.
const HOOK: Hook = Hook {
	budget: Weight::from_parts(100, 50),
	idle: Weight::from_parts(3, 1),
	week: Weight::from_parts(10, 10),
};

#[test]
fn a_week_is_due_from_its_end() {
	let calendar = Calendar::new(100);
	let mut progress = Progress::at(calendar, 250);
	assert_eq!((progress.week(), progress.is_due(299), progress.is_due(300)), (200, false, true));
	progress.advance(calendar);
	assert_eq!((progress.week(), progress.end()), (300, 400));
}

#[test]
fn this_week_and_the_next_52_can_be_funded() {
	let calendar = Calendar::new(100);
	let check =
		|first_open, week| Progress::at(calendar, first_open).ensure_open(calendar, 550, week);
	assert_eq!(check(200, 400), Err(Refusal::WeekInPast), "ended, though not settled");
	assert_eq!(check(600, 500), Err(Refusal::WeekInPast), "settled, though the clock went back");
	assert_eq!(check(200, 500), Ok(()));
	assert_eq!(check(200, 501), Err(Refusal::NotAWeek));
	assert_eq!(check(200, 5_700), Ok(()));
	assert_eq!(check(200, 5_800), Err(Refusal::WeekTooFarAhead));
}

#[test]
fn the_scarcer_part_of_the_budget_limits_the_hook() {
	assert_eq!(HOOK.max_weeks(), 4);
	assert_eq!(Hook { budget: Weight::MAX, ..HOOK }.max_weeks(), 52);
	assert_eq!(Hook { budget: Weight::zero(), ..HOOK }.max_weeks(), 0);
}

#[test]
fn the_hook_pays_for_the_weeks_it_settled() {
	TestExternalities::default().execute_with(|| {
		let run = |block: u32, has_work, weeks| HOOK.run(block, || has_work, |_| Ok(weeks));
		assert_eq!(run(1, true, 2), HOOK.idle);
		assert_eq!(run(2, false, 2), HOOK.idle);
		assert_eq!(run(2, true, 0), Weight::from_parts(13, 11));
		assert_eq!(run(2, true, 2), Weight::from_parts(23, 21));
	});
}

#[test]
fn a_hook_that_fails_is_undone_and_pays_for_all_it_was_allowed() {
	TestExternalities::default().execute_with(|| {
		let settle = |_| {
			unhashed::put(b"book", &1u8);
			Err(DispatchError::Corruption)
		};
		assert_eq!(HOOK.run(2u32, || true, settle), Weight::from_parts(43, 41));
		assert!(!unhashed::exists(b"book"));
	});
}
