use super::*;
use crate::{Call, HoldReason};
use frame_support::traits::fungible::{InspectHold, Mutate};

fn deposits() -> u128 {
	Balances::balance_on_hold(&HoldReason::Campaign.into(), &CREATOR)
}

#[test]
fn a_campaign_takes_its_amount_a_minimum_balance_and_a_deposit() {
	with_each_asset(|asset| {
		let (max_per_vote, start) = (ratio(1, 4), w(1));
		let id = capped(&asset, 400, 4, max_per_vote);
		assert_eq!(
			last_event(),
			Event::CampaignCreated {
				campaign: 0,
				creator: CREATOR,
				gauge: 0,
				asset: asset.clone(),
				amount: 400,
				start,
				weeks: 4,
				max_per_vote
			}
		);
		let info = info(id);
		assert_eq!((info.start, info.end, info.claims_end), (start, w(5), w(31)));
		assert_eq!((balance(&asset, info.account), deposits()), (405, DEPOSIT));
		assert_eq!(balance(&asset, CREATOR), ENDOWMENT - 405);
	});
}

#[test]
fn bad_campaigns_are_refused_by_name() {
	with_each_asset(|asset| {
		assert_ok!(Gauges::remove_gauge(root(), 1));
		for (gauge, asset, amount, weeks, cap, error) in [
			(2, &asset, 100, 4, None, E::UnknownGauge),
			(1, &asset, 100, 4, None, E::GaugeRemoved),
			(0, &Asset::WithId(9), 100, 4, None, E::UnknownAsset),
			(0, &asset, 0, 4, None, E::ZeroAmount),
			(0, &asset, MINIMUM - 1, 1, None, E::AmountBelowMinimum),
			(0, &asset, 51, 52, None, E::AmountBelowMinimum),
			(0, &asset, 100, 0, None, E::ZeroWeeks),
			(0, &asset, 100, 53, None, E::TooManyWeeks),
			(0, &asset, 100, u32::MAX, None, E::TooManyWeeks),
			(0, &asset, 100, 4, ratio(0, 1), E::ZeroMaxPerVote),
			(0, &asset, ENDOWMENT - 2 * MINIMUM + 1, 4, None, E::InsufficientBalance),
			(0, &asset, u128::MAX, 4, None, E::InsufficientBalance),
		] {
			assert_noop!(
				Incentives::create_campaign(by(CREATOR), gauge, asset.clone(), amount, weeks, cap),
				error
			);
		}
		let create = |origin| Incentives::create_campaign(origin, 0, asset.clone(), 52, 52, None);
		assert_noop!(create(root()), DispatchError::BadOrigin);
		Balances::set_balance(&DONOR, DEPOSIT + MINIMUM - 1);
		assert_noop!(create(by(DONOR)), E::CannotPayDeposit);
		assert_ok!(create(by(CREATOR)));
	});
	genesis().execute_with(|| {
		let early = || Incentives::create_campaign(by(CREATOR), 0, NATIVE, 100, 4, None);
		assert_noop!(early(), E::ClockNotReady);
	});
}

#[test]
fn a_top_up_counts_from_the_next_boundary() {
	for at in [w(2), w(3) - 1] {
		with_each_asset(|asset| {
			let (lock, id) = (voter(ALICE, 1_000), campaign(&asset, 400, 4));
			assert_ok!(Incentives::top_up(by(DONOR), id, 40));
			go_to(at);
			assert_ok!(Incentives::top_up(by(DONOR), id, 61));
			assert_eq!(
				last_event(),
				Event::ToppedUp { campaign: id, who: DONOR, amount: 61, week: w(3) }
			);
			go_to(w(5));
			assert_eq!([(); 4].map(|()| claim_weeks(id, lock, 1)), [110, 110, 140, 141]);
			assert_eq!((balance(&asset, DONOR), close(id)), (ENDOWMENT - 101, MINIMUM));
		});
	}
}

#[test]
fn a_top_up_waits_for_no_weights_and_what_is_left_goes_to_the_creator() {
	with_each_asset(|asset| {
		go_to(w(300));
		let id = campaign(&asset, 400, 4);
		go_to(w(303));
		assert_ok!(Incentives::top_up(by(DONOR), id, 100));
		assert_eq!((info(id).funded, close(id)), (500, 500 + MINIMUM));
	});
}

#[test]
fn bad_top_ups_are_refused_by_name() {
	with_each_asset(|asset| {
		let (short, long) = (campaign(&asset, 400, 2), campaign(&asset, 400, 9));
		go_to(w(2));
		for (id, amount, error) in [
			(9, 100, E::UnknownCampaign),
			(short, 100, E::NoWeekLeft),
			(long, 0, E::ZeroAmount),
			(long, MINIMUM - 1, E::AmountBelowMinimum),
			(long, ENDOWMENT - MINIMUM + 1, E::InsufficientBalance),
		] {
			assert_noop!(Incentives::top_up(by(DONOR), id, amount), error);
		}
		assert_ok!(Incentives::top_up(by(DONOR), long, ENDOWMENT - MINIMUM));
		assert_ok!(Gauges::remove_gauge(root(), 0));
		assert_noop!(Incentives::top_up(by(BOB), long, 100), E::GaugeRemoved);
	});
}

#[test]
fn closing_waits_for_the_last_claim_and_leaves_nothing() {
	with_each_asset(|asset| {
		let (early, last, never) = (voter(ALICE, 500), voter(BOB, 300), voter(CAROL, 200));
		let id = campaign(&asset, 200, 2);
		let account = info(id).account;
		close_refused(id, E::ClaimsNotOver);
		go_to(w(3));
		assert_eq!(claim(id, early), 100);
		go_to(w(29) - 1);
		close_refused(id, E::ClaimsNotOver);
		assert_eq!(claim(id, last), 30);
		go_to(w(29));
		claim_refused(id, never, E::ClaimsOver);

		assert_eq!(close(id), 70 + MINIMUM);
		assert_eq!(
			last_event(),
			Event::CampaignClosed { campaign: id, creator: CREATOR, returned: 75 }
		);
		assert_eq!((deposits(), stored_keys(), System::account_exists(&account)), (0, 0, false));
		close_refused(id, E::UnknownCampaign);
		assert_eq!(campaign(&asset, 200, 2), id + 1);
	});
}

#[test]
fn closing_deletes_256_cursors_a_call_and_no_other_campaigns() {
	run(|| {
		let locks: Vec<_> = (0..512).map(|_| voter(BOB, 10)).collect();
		let (id, other) = (campaign(&COIN, 1_100, 1), campaign(&COIN, 1_100, 1));
		go_to(w(2));
		locks.iter().for_each(|&lock| assert_eq!(claim_weeks(id, lock, 1), 2));
		assert_eq!(claim(other, locks[0]), 2);
		go_to(w(28));
		assert_ok!(Incentives::close_campaign(by(KEEPER), id));
		assert_eq!(last_event(), Event::CursorsCleared { campaign: id, remaining: 256 });
		assert_ok!(Incentives::do_try_state());
		refused(Call::claim { campaign: id, lock: locks[0], max_weeks: 1 }, E::ClaimsOver);
		assert_eq!((close(id), stored_keys()), (76 + MINIMUM, 3));
	});
}

#[test]
fn a_closing_with_a_limit_deletes_no_more_cursors_than_it_declares() {
	use frame_support::dispatch::GetDispatchInfo;
	run(|| {
		let locks: Vec<_> = (0..300).map(|_| voter(BOB, 10)).collect();
		let id = campaign(&COIN, 600, 1);
		go_to(w(2));
		locks.iter().for_each(|&lock| assert_eq!(claim_weeks(id, lock, 1), 2));
		let call = |limit| Call::<Test>::close_campaign_up_to { campaign: id, limit };
		refused(call(3), E::ClaimsNotOver);
		go_to(w(28));
		refused(call(0), E::ZeroLimit);
		for (limit, remaining) in [(3, 297), (u32::MAX, 41)] {
			let done = Incentives::close_campaign_up_to(by(KEEPER), id, limit).unwrap();
			assert_eq!(done.actual_weight, Some(call(limit).get_dispatch_info().call_weight));
			assert_eq!(last_event(), Event::CursorsCleared { campaign: id, remaining });
		}
		assert_ok!(Incentives::close_campaign_up_to(by(KEEPER), id, 41));
		assert_eq!(stored_keys(), 0);
	});
}

#[test]
fn a_gauges_campaigns_are_listed_in_order_a_thousand_at_a_time() {
	run(|| {
		for id in 0..1_003 {
			let gauge = u32::from(id == 256);
			assert_ok!(Incentives::create_campaign(by(CREATOR), gauge, COIN, 5, 1, None));
		}
		let ids = |gauge, after, limit| -> Vec<_> {
			Incentives::campaigns(gauge, after, limit).iter().map(|info| info.id).collect()
		};
		assert_eq!(ids(0, Some(254), 3), [255, 257, 258]);
		assert_eq!(ids(0, None, u32::MAX), Vec::from_iter((0..=1_000).filter(|id| *id != 256)));
		assert_eq!(ids(0, Some(1_000), 9), [1_001, 1_002]);
		assert_eq!(
			[ids(1, None, 9), ids(1, None, 0), ids(7, None, 9)],
			[vec![256], vec![], vec![]]
		);
	});
}

#[test]
fn the_offers_of_this_week_and_the_next_are_shown() {
	run(|| {
		let offers = |id| (info(id).this_week, info(id).next_week);
		let offer = |week, budget, weight, spend, price| {
			Some(Offer { week: w(week), budget, weight, spend, price })
		};
		let id = capped(&COIN, 900, 3, ratio(1, 5));
		assert_eq!(offers(id), (None, offer(1, 300, 0, 0, None)));
		voter(ALICE, 500);
		go_to(w(1) + DAY);
		voter(BOB, 3_500);
		let second = offer(2, 400, 4_000, 400, ratio(1, 10));
		assert_storage_noop!(assert_eq!(
			offers(id),
			(offer(1, 300, 500, 100, ratio(1, 5)), second)
		));
		go_to(w(3));
		assert_eq!(offers(id), (offer(3, 400, 4_000, 400, ratio(1, 10)), None));
		assert_ok!(Gauges::remove_gauge(root(), 0));
		assert_eq!(offers(id), (offer(3, 0, 0, 0, None), None));
		go_to(w(4));
		assert_eq!(offers(id), (None, None));
	});
}

#[test]
fn the_last_week_of_the_longest_campaign_is_shown() {
	run(|| {
		voter(ALICE, 500);
		let id = campaign(&COIN, 5_200, 52);
		go_to(w(53) - 1);
		assert_eq!(info(id).this_week.map(|offer| (offer.week, offer.spend)), Some((w(52), 100)));
	});
}
