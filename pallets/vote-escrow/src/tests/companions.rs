//! What the escrow tells and shows other pallets, and what it charges for them.

use super::*;
use frame_support::{
	dispatch::{DispatchResultWithPostInfo, GetDispatchInfo},
	weights::WeightMeter,
};
use sp_runtime::traits::Dispatchable;
use Weighting::{TimeWeighted, WeekStart};

fn weekly(lock: LockId, first: Week, count: u32, weighting: Weighting) -> Vec<Power> {
	VoteEscrow::weekly_power(lock, first, count, weighting).unwrap()
}

#[test]
fn observers_hear_of_every_change() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(50));
		go_to(w(10));
		assert_ok!(VoteEscrow::split(by(ALICE), lock, 250));
		assert_ok!(VoteEscrow::merge(by(ALICE), lock, 2));
		assert_ok!(VoteEscrow::transfer(by(ALICE), 2, BOB));
		assert_ok!(VoteEscrow::force_withdraw(root(), 2));

		let heard = Heard::get().into_iter();
		let heard =
			heard.map(|c| (c.lock, c.kind, c.at, c.old.power_at(c.at), c.new.power_at(c.at)));
		use ChangeKind::*;
		assert_eq!(
			heard.collect::<Vec<_>>(),
			[
				(1, Created, w(0), 0, 500),
				(1, Changed, w(10), 400, 300),
				(2, Created, w(10), 0, 100),
				(1, Closed, w(10), 300, 0),
				(2, Changed, w(10), 100, 400),
				(2, Transferred, w(10), 400, 400),
				(2, Closed, w(10), 400, 0),
			]
		);
		assert!(VoteEscrow::is_observed_by(core::any::TypeId::of::<Observer>()));
		assert!(!VoteEscrow::is_observed_by(core::any::TypeId::of::<Balances>()));
		let summary = LockSummary { owner: ALICE, created: w(0), closed: Some(w(10)) };
		assert_eq!((VoteEscrow::summary(1), VoteEscrow::summary(3)), (Some(summary), None));
	});
}

#[test]
fn weekly_weights_are_the_first_second_or_the_mean() {
	genesis().execute_with(|| {
		// The pallet starts in the middle of week 0.
		go_to(w(0) + WEEK / 2);
		let lock = create(ALICE, 8_000, decaying(2));
		go_to(w(1) + WEEK / 2);
		assert_ok!(VoteEscrow::make_permanent(by(ALICE), lock, 4));
		assert_eq!(VoteEscrow::weekly_total(w(1), WeekStart), None);
		go_to(w(3));

		// Power falls from 120 to 80 over half of week 0, to 40 over half of week 1, then is 320.
		for (weighting, expected) in [(WeekStart, [0, 80, 320]), (TimeWeighted, [50, 190, 320])] {
			assert_eq!(weekly(lock, w(0), 3, weighting), expected);
			assert_eq!(
				[0, 1, 2].map(|n| VoteEscrow::weekly_total(w(n), weighting)),
				expected.map(Some)
			);
		}
		assert_ok!(VoteEscrow::do_try_state());
	});
}

#[test]
fn companions_wait_for_the_checkpoint_and_stop_at_the_window() {
	small_history();
	run(|| {
		let lock = create(ALICE, 1_000, permanent(100));
		block_at(w(3));
		let total_at = <VoteEscrow as InspectEscrow<_>>::total_power_at;
		for weighting in [WeekStart, TimeWeighted] {
			assert_eq!(VoteEscrow::weekly_total(w(0), weighting), Some(1_000));
		}
		assert_eq!(VoteEscrow::weekly_total(w(1), TimeWeighted), None);
		assert_eq!(
			(total_at(w(2) - 1), total_at(w(2))),
			(Ok(1_000), Err(E::CheckpointBehind.into()))
		);
		assert_eq!(<VoteEscrow as InspectEscrow<_>>::total_power(), 1_000);
		assert_eq!(<VoteEscrow as InspectEscrow<_>>::power_at(lock, w(3)), Ok(1_000));
		assert_eq!(
			(<VoteEscrow as InspectEscrow<_>>::now(), VoteEscrow::history_weeks()),
			(w(3), 4)
		);
		assert_eq!(VoteEscrow::calendar(), Calendar::new(WEEK));

		go_to(w(5));
		assert_eq!(
			[0, 1].map(|n| VoteEscrow::weekly_total(w(n), WeekStart)),
			[Some(0), Some(1_000)]
		);
		assert_eq!(weekly(lock, w(1), 1, WeekStart), [1_000]);
		assert_eq!(
			VoteEscrow::weekly_power(lock, w(0), 1, WeekStart),
			Err(E::HistoryPruned.into())
		);
		assert_eq!(VoteEscrow::weekly_power(9, w(1), 1, WeekStart), Err(E::UnknownLock.into()));
		assert_eq!(total_at(w(0)), Err(E::HistoryPruned.into()));
	});
}

#[test]
fn a_top_up_by_a_companion_follows_the_rules_and_undoes_itself() {
	run(|| {
		let lock = create(ALICE, 1_000, permanent(100));
		assert_refused!(VoteEscrow::top_up(&BOB, lock, 5), E::NotOwner);
		assert_refused!(VoteEscrow::top_up(&ALICE, lock, ENDOWMENT), E::InsufficientBalance);
		assert_eq!(VoteEscrow::top_up(&ALICE, lock, 5), Ok(W::increase_amount() + Observer::USED));
		assert_eq!(VoteEscrow::trajectory(lock).unwrap().power_at(w(9)), 1_005);
	});
}

#[test]
fn a_call_declares_the_worst_case_and_is_refunded_to_its_path() {
	small_history();
	run(|| {
		let lock = create(ALICE, 1_000, permanent(100));
		let call = RuntimeCall::from(Call::increase_amount { lock, amount: 1 });
		let top_up_at = |t| {
			block_at(t);
			call.clone().dispatch(by(ALICE)).unwrap().actual_weight.unwrap()
		};
		let base = W::increase_amount() + Observer::USED;
		assert_eq!(top_up_at(w(0) + 1), base);
		assert_eq!(top_up_at(w(1)), base + W::roll_week());
		top_up_often(lock, 11);
		assert_eq!(top_up_at(w(1) + 100), base + W::add_page());
		top_up_often(lock, 31);
		go_to(w(6));
		assert_eq!(top_up_at(w(6) + 1), base + W::recycle_page());

		let page = W::add_page().max(W::recycle_page());
		let worst = W::increase_amount() + W::roll_week() + page + Observer::MAX;
		assert_eq!(call.get_dispatch_info().call_weight, worst);
	});
}

#[test]
fn the_way_out_and_reaping_are_charged_for_their_paths() {
	run(|| {
		let used = |result: DispatchResultWithPostInfo| result.unwrap().actual_weight.unwrap();
		let started = create(ALICE, 1_000, GROWING);
		let leaving = W::withdraw_curve_lock() + Observer::USED;
		assert_eq!(used(VoteEscrow::withdraw(by(ALICE), started)), leaving);
		go_to(w(0) + 1);
		let waiting = create(ALICE, 1_000, GROWING);
		assert_eq!(used(VoteEscrow::withdraw(by(ALICE), waiting)), leaving + W::unschedule());
		assert_eq!(
			used(VoteEscrow::reap(by(ALICE), waiting)),
			W::reap(1) + W::drop_page() + Observer::USED
		);

		let declared = |call: Call<Test>| call.get_dispatch_info().call_weight;
		let changing = W::roll_week() + Observer::MAX;
		let (amount, plan) = (1_000, decaying(1));
		assert_eq!(declared(Call::create_lock { amount, plan }), W::create_lock() + changing);
		assert_eq!(
			declared(Call::create_lock { amount, plan: CUBIC }),
			W::create_curve_lock() + changing
		);
	});
}

#[test]
fn look_ups_are_priced_by_the_pages_they_can_touch() {
	run(|| {
		let (plain, curved) = (create(ALICE, 1_000, permanent(100)), create(ALICE, 1_000, GROWING));
		let pages = |lock, times| {
			let weight = VoteEscrow::lock_lookup_weight(lock, times);
			(0..=140).find(|&pages| W::read_page() * pages == weight).unwrap()
		};
		assert_eq!([pages(Some(plain), 53), pages(Some(curved), 53)], [0, 1]);
		top_up_often(plain, 16 * 10 - 1);
		assert_eq!([pages(Some(plain), 1), pages(Some(plain), 53)], [5, 10]);
		assert_eq!([pages(None, 1), pages(None, 53)], [9, 140]);
		assert_eq!(VoteEscrow::total_lookup_weight(), W::read_total_point() * 23);
	});
}

#[test]
fn a_metered_read_covers_a_year_of_daily_changes_and_a_week_of_any_lock() {
	for (seconds_apart, changes, weeks_read) in [(DAY, 2_100, 52..53), (DAY / 6, 2_200, 1..52)] {
		run(|| {
			let lock = create(ALICE, 1_000, permanent(100));
			for n in 1..=changes {
				block_at(w(0) + n * seconds_apart);
				assert_ok!(VoteEscrow::increase_amount(by(ALICE), lock, 1));
			}
			go_to(w(301));
			for weighting in [WeekStart, TimeWeighted] {
				let mut meter = WeightMeter::with_limit(VoteEscrow::history_budget());
				let read = VoteEscrow::weekly_power_within(lock, w(0), 52, weighting, &mut meter);
				let read = read.unwrap();
				assert!(weeks_read.contains(&read.len()), "{}", read.len());
				// One more in each step, so the mean lies half a week's steps less a half above the start.
				let steps = u128::from(WEEK / seconds_apart);
				let above = if weighting == WeekStart { 0 } else { (steps - 1) / 2 };
				assert!((0..).zip(read).all(|(week, power)| power == 1_000 + week * steps + above));
				assert!(meter.consumed().all_gt(W::read_page() * 4));
			}
		});
	}
}

#[test]
fn an_empty_meter_reads_only_an_unchanged_decaying_lock() {
	run(|| {
		let locks = [decaying(100), CUBIC].map(|plan| create(ALICE, 1_000, plan));
		let read = |lock| {
			let mut meter = WeightMeter::with_limit(Weight::zero());
			VoteEscrow::weekly_power_within(lock, w(0), 2, WeekStart, &mut meter).unwrap()
		};
		assert_eq!(locks.map(read), [vec![1_000, 990], vec![]]);
	});
}

#[test]
fn a_metered_read_covers_no_more_points_than_four_pages_hold() {
	run(|| {
		let lock = create(ALICE, 1_000, permanent(100));
		let read =
			VoteEscrow::weekly_power_within(lock, w(0), 99, TimeWeighted, &mut WeightMeter::new());
		// The means of 63 weeks take 64 boundaries.
		assert_eq!(read, Ok(vec![1_000; 63]));
	});
}

#[test]
fn a_recycled_week_is_an_error_and_not_a_short_read() {
	small_history();
	run(|| {
		let lock = create(ALICE, 1_000, permanent(100));
		top_up_often(lock, 45);
		go_to(w(6));
		top_up_often(lock, 1);
		HistoryWeeks::set(8);
		let read = |week| {
			VoteEscrow::weekly_power_within(lock, week, 1, WeekStart, &mut WeightMeter::new())
		};
		assert_eq!([w(0), w(1)].map(read), [Err(E::HistoryPruned.into()), Ok(vec![1_045])]);
	});
}

#[test]
fn observers_hear_what_other_companions_announce() {
	use codec::Encode;
	assert_eq!(VoteEscrow::announce_gauge_paid(4, &[(w(1), 9)]), Ok(Observer::USED));
	VoteEscrow::announce_delegated(&ALICE);
	VoteEscrow::announce_delegate_pruned(&BOB);
	let paid = (4u32, vec![(w(1), 9u128)]).encode();
	assert_eq!(
		Announced::get(),
		[("paid", paid), ("delegated", ALICE.encode()), ("pruned", BOB.encode())]
	);
	assert_eq!(VoteEscrow::max_gauge_paid_weight(3), Observer::MAX * 3);
	assert_eq!(VoteEscrow::announce_delegate_weight(), Observer::USED);
}

#[test]
fn a_filter_can_read_a_locks_fee_and_how_full_its_history_is() {
	MaxHistoryPages::set(4);
	run(|| {
		let locks = [decaying(9), GROWING, QUEUED].map(|plan| create(ALICE, 1_000, plan));
		assert_eq!(locks.map(VoteEscrow::has_exit_fee), [false, false, true]);
		top_up_often(1, 16);
		assert_eq!([1, 2, 9].map(|lock| VoteEscrow::history_used(lock).deconstruct()), [50, 25, 0]);
		assert_eq!([1, 2, 9].map(VoteEscrow::points_kept), [17, 1, 0]);
		assert_eq!(VoteEscrow::latest_lock(), 3);
	});
}
