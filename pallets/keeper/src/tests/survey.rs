use super::*;
use frame_support::traits::{
	schedule::{v3::Anon, DispatchTime},
	PalletInfoAccess,
};

/// Makes it a chain that has just been given its keeper. The polls that were `lucky` have their
/// alarms in the scheduler, and the others have lost theirs.
pub fn as_before_the_keeper(lucky: &[u32]) {
	_ = frame_support::storage::unhashed::clear_prefix(&Keeper::name_hash(), None, None);
	for (index, mut info) in ReferendumInfoFor::<Test>::iter() {
		let ReferendumInfo::Ongoing(status) = &mut info else { continue };
		status.alarm = status.alarm.filter(|_| lucky.contains(&index)).map(|(block, _)| {
			let call = inline(pallet_referenda::Call::<Test>::nudge_referendum { index }.into());
			let when = DispatchTime::At(block);
			(
				block,
				<Scheduler as Anon<_, _, _>>::schedule(when, None, 0, *as_root(), call).unwrap(),
			)
		});
		ReferendumInfoFor::<Test>::insert(index, info);
	}
}

#[test]
fn leaked_places_go_to_the_queue() {
	run(|| {
		DecidingCount::<Test>::insert(0, PLACES);
		let polls = [95, 0, 100].map(start);
		as_before_the_keeper(&[]);
		assert_eq!(polls.map(stage), ["queued"; 3]);

		blocks(2);
		System::assert_has_event(Event::<Test>::Surveyed.into());
		assert_eq!(polls.map(stage), ["confirming", "queued", "confirming"]);
		blocks(CONFIRM + DECISION);
		assert_eq!((polls.map(has_run), DecidingCount::<Test>::get(0)), ([true, false, true], 0));
	});
}

#[test]
fn a_poll_that_lost_its_alarm_ends_and_is_not_approved_on_trust() {
	run(|| {
		let (idle, [lost, kept]) = (submit(), [100, 100].map(start));
		as_before_the_keeper(&[kept]);
		blocks(CONFIRM);
		System::assert_has_event(Event::<Test>::ConfirmationReset { poll: lost }.into());
		assert_eq!([lost, kept].map(stage), ["confirming", "approved"]);
		blocks(TIMEOUT);
		assert_eq!([idle, lost].map(stage), ["timed out", "approved"]);
		assert!(has_run(lost) && has_run(kept) && is_empty());
	});
}

#[test]
fn a_survey_of_many_blocks_counts_right_whatever_happens_meanwhile() {
	// The deciding poll is ended in each block in turn: before it is visited, and after.
	for delay in 0..8 {
		ServiceWeight::set(<() as WeightInfo>::idle() + <() as WeightInfo>::visit_poll());
		run(|| {
			let early = [(); 4].map(|()| submit());
			let deciding = start(0);
			let late = [(); 3].map(|()| submit());
			as_before_the_keeper(&[deciding]);

			blocks(delay);
			assert_ok!(Polls::cancel(RuntimeOrigin::root(), deciding));
			for poll in [early[0], late[2]] {
				assert_ok!(Polls::place_decision_deposit(proposer(), poll));
			}
			assert!(!Keeper::is_surveyed());
			blocks(8 - delay);
			assert!(Keeper::is_surveyed() && Found::<Test>::iter().count() == 0);

			ServiceWeight::set(Unlimited::get());
			blocks(1);
			assert_eq!([early[0], late[2]].map(stage), ["deciding"; 2]);
			assert_eq!(DecidingCount::<Test>::get(0), 2);
		});
	}
}

#[test]
fn no_poll_starts_deciding_until_the_survey_ends_and_its_first_step_is_charged() {
	use frame_support::traits::Hooks;
	type W = ();
	run(|| {
		let polls = [(); 3].map(|()| submit());
		as_before_the_keeper(&[]);
		ServiceWeight::set(<W as WeightInfo>::idle() + W::visit_poll());
		assert_eq!(Keeper::on_initialize(1), ServiceWeight::get() + W::recount());
		assert_ok!(Polls::place_decision_deposit(proposer(), polls[2]));
		assert_eq!(stage(polls[2]), "queued");
	});
}
