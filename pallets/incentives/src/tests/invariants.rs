//! Each invariant fails when it is broken.

use super::*;
use crate::{campaigns::Campaign, Campaigns, Cursors, Listed, NextCampaign};
use frame_support::traits::Hooks;

fn edit(change: impl FnOnce(&mut Campaign<Test>)) {
	Campaigns::<Test>::mutate(0, |campaign| change(campaign.as_mut().unwrap()));
}

#[test]
fn try_state_names_what_is_broken() {
	let faults: [(fn(), &str); 12] = [
		(NextCampaign::<Test>::kill, "I1: a campaign's id will be given again"),
		(|| edit(|c| c.gauge = 1), "I1: a campaign is not listed under its gauge"),
		(|| Listed::<Test>::insert(1, [0; 4], ()), "I1: a listing has no campaign"),
		(|| edit(|c| c.schedule.start = w(2)), "I2: a week has a spend before its end"),
		(|| edit(|c| c.schedule.spends[0].weight += 1), "I2: a week's weight is not the gauge's"),
		(
			|| edit(|c| c.schedule.spends[0].amount += 1),
			"I2: a week's spend does not follow from its budget",
		),
		(|| edit(|c| c.schedule.spends[0].paid += 1), "I3: a week has paid more than its spend"),
		(|| Cursors::<Test>::insert(0, 1, w(3)), "I4: a lock has claimed a week with no spend"),
		(|| Cursors::<Test>::remove(0, 1), "I4: a campaign miscounts its cursors"),
		(|| Cursors::<Test>::insert(1, 1, w(2)), "I4: a cursor has no campaign"),
		(|| edit(|c| c.account = 99), "I5: a campaign's account has no provider"),
		(|| edit(|c| c.deposit += 1), "I6: a creator's hold is not the sum of their deposits"),
	];
	for (fault, message) in faults {
		started().execute_with(|| {
			let (lock, id) = (voter(ALICE, 500), campaign(&COIN, 400, 4));
			go_to(w(2));
			claim(id, lock);
			assert_ok!(Incentives::do_try_state());
			fault();
			assert_eq!(Incentives::do_try_state(), Err(message.into()));
		});
	}
}

#[test]
fn a_week_never_pays_more_than_its_spend() {
	started().execute_with(|| {
		let (first, second, id) = (voter(ALICE, 500), voter(BOB, 500), campaign(&COIN, 400, 4));
		go_to(w(2));
		claim(id, first);
		edit(|campaign| campaign.schedule.spends[0].weight = 900);
		assert_storage_noop!(assert!(Incentives::claim(by(BOB), id, second, 1).is_err()));
	});
}

#[test]
#[should_panic(expected = "HistoryWeeks must be at least 79")]
fn a_short_history_fails_the_integrity_test() {
	HistoryWeeks::set(78);
	genesis().execute_with(Incentives::integrity_test);
}
