//! Benchmarks. A claim adds the gauges' weight for any `pay` that it makes.

use crate::{
	boosts::{Span, MAX_POSITIONS_READ},
	farms::{Farm, RECENT_WEEKS},
	stakes::Change,
	*,
};
use alloc::{vec, vec::Vec};
use frame_benchmarking::v2::*;
use frame_support::{
	assert_ok,
	pallet_prelude::*,
	traits::{fungible::Mutate as _, fungibles::Mutate as _, Consideration, Footprint},
};
use frame_system::RawOrigin;
use pallet_vote_escrow::{Calendar, InspectEscrow, LockObserver, Weighting::TimeWeighted};
use sp_runtime::traits::{Bounded, StaticLookup};

fn amount<T: Config>() -> T::Balance {
	T::Balance::max_value() / 100_000_000u32.into()
}

fn calendar<T: Config>() -> Calendar {
	EscrowOf::<T>::calendar()
}

fn this_week<T: Config>() -> Week {
	calendar::<T>().week_of(EscrowOf::<T>::now())
}

fn skip_weeks<T: Config>(weeks: u32) {
	let calendar = calendar::<T>();
	EscrowOf::<T>::travel_to(calendar.after(this_week::<T>(), weeks) + calendar.seconds(1) / 3);
}

/// Goes to the last week of a page, and fills the reserve.
fn begin<T: Config>() {
	let calendar = calendar::<T>();
	let week = calendar.number(EscrowOf::<T>::now().max(1_800_000_000)) + 2;
	let last_of_page = week.next_multiple_of(MAX_WEEKS.into()) - 1;
	EscrowOf::<T>::travel_to(calendar.seconds(1) * last_of_page);
	frame_system::Pallet::<T>::inc_providers(&Pallet::<T>::pot_account());
	frame_system::Pallet::<T>::inc_providers(&T::Gauges::reserve());
	assert_ok!(T::Currency::mint_into(&T::Gauges::reserve(), amount::<T>()));
}

fn farm<T: Config>(asset: &T::AssetId) -> GaugeId {
	assert_ok!(Pallet::<T>::do_create_farm(asset.clone(), vec![]));
	Farms::<T>::iter_keys().max().expect("one was just made")
}

fn stored<T: Config>(gauge: GaugeId) -> Farm<T> {
	Farms::<T>::get(gauge).expect("it is a farm")
}

fn staker<T: Config>(who: T::AccountId, asset: &T::AssetId) -> T::AccountId {
	frame_system::Pallet::<T>::inc_providers(&who);
	T::Deposit::ensure_successful(&who, Footprint::from_parts(100, 1_000_000));
	assert_ok!(T::Currency::mint_into(&who, amount::<T>()));
	assert_ok!(T::Assets::mint_into(asset.clone(), &who, amount::<T>() * 100u32.into()));
	who
}

/// Adds to the stake of `who` in each of `weeks` weeks, and goes to the week after.
fn stake_weekly<T: Config>(who: &T::AccountId, gauge: GaugeId, weeks: u32) {
	for _ in 0..weeks {
		assert_ok!(Pallet::<T>::do_stake(who.clone(), gauge, amount::<T>()));
		skip_weeks::<T>(1);
	}
}

/// Puts the pay for the farm's next `weeks` weeks into the pot.
fn pay<T: Config>(gauge: GaugeId, weeks: u32) -> Vec<(Week, u128)> {
	assert_ok!(T::Currency::mint_into(&Pallet::<T>::pot_account(), amount::<T>() * weeks.into()));
	let weeks = calendar::<T>().weeks(stored::<T>(gauge).stakes.next_week, weeks);
	weeks.map(|week| (week, amount::<T>().into())).collect()
}

/// Names a new lock for `who` from this week on, last in a full list.
fn boost<T: Config>(who: &T::AccountId) -> LockId {
	let lock = EscrowOf::<T>::create_lock(who, false);
	assert_ok!(Pallet::<T>::do_set_boost(who.clone(), Some(lock)));
	Boosts::<T>::mutate(who, |named| {
		let spans = &mut named.as_mut().expect("it was just named").spans;
		let open = Span { from: this_week::<T>(), ..spans[0] };
		let old = (1..MAX_BOOSTS.into()).map(|until| Span { lock: 0, from: until - 1, until });
		*spans = BoundedVec::truncate_from(old.chain([open]).collect());
	});
	lock
}

#[benchmarks]
mod benchmarks {
	use super::*;

	/// The first, which opens the pot.
	#[benchmark]
	fn create_farm() -> Result<(), BenchmarkError> {
		begin::<T>();
		let origin =
			T::AdminOrigin::try_successful_origin().map_err(|()| BenchmarkError::Weightless)?;
		let (asset, name) = (T::BenchmarkHelper::create_asset(), T::Gauges::longest_name());

		#[extrinsic_call]
		_(origin as T::RuntimeOrigin, asset, name);

		assert_eq!(Farms::<T>::iter_keys().count(), 1);
		Ok(())
	}

	/// A new position, in a farm that must make room for the week.
	#[benchmark]
	fn stake() {
		begin::<T>();
		let asset = T::BenchmarkHelper::create_asset();
		let (gauge, who) = (farm::<T>(&asset), staker::<T>(account("staker", 0, 0), &asset));
		stake_weekly::<T>(&staker::<T>(account("other", 0, 0), &asset), gauge, RECENT_WEEKS);

		#[extrinsic_call]
		_(RawOrigin::Signed(who.clone()), gauge, amount::<T>());

		assert!(stored::<T>(gauge).backlog == 1 && Positions::<T>::contains_key(who, gauge));
	}

	/// All of it, with the longest history.
	#[benchmark]
	fn unstake() {
		begin::<T>();
		let asset = T::BenchmarkHelper::create_asset();
		let (gauge, who) = (farm::<T>(&asset), staker::<T>(account("staker", 0, 0), &asset));
		stake_weekly::<T>(&who, gauge, MAX_CHANGED_WEEKS);

		#[extrinsic_call]
		_(RawOrigin::Signed(who), gauge, amount::<T>() * MAX_CHANGED_WEEKS.into());

		assert!(stored::<T>(gauge).stakes.current().is_zero());
	}

	/// Another lock in place of the last, with more positions than it looks through.
	#[benchmark]
	fn set_boost() {
		begin::<T>();
		let asset = T::BenchmarkHelper::create_asset();
		let who = staker::<T>(account("staker", 0, 0), &asset);
		for gauge in (0..=MAX_POSITIONS_READ).map(|_| farm::<T>(&asset)) {
			assert_ok!(Pallet::<T>::do_stake(who.clone(), gauge, amount::<T>()));
			Positions::<T>::mutate(&who, gauge, |position| {
				let changes = &mut position.as_mut().expect("it was just made").stakes.changes;
				let change: Change<_> = changes[0];
				*changes = BoundedVec::truncate_from(vec![change; MAX_CHANGED_WEEKS as usize]);
			});
		}
		boost::<T>(&who);
		let lock = EscrowOf::<T>::create_lock(&who, false);

		#[extrinsic_call]
		_(RawOrigin::Signed(who.clone()), Some(lock));

		assert_eq!(Boosting::<T>::iter().collect::<Vec<_>>(), [(lock, who)]);
	}

	/// The last claim of a position and of its `w` weeks, by a stranger, with a partial boost.
	#[benchmark]
	fn claim(w: Linear<2, MAX_WEEKS>) {
		begin::<T>();
		let asset = T::BenchmarkHelper::create_asset();
		let (gauge, who) = (farm::<T>(&asset), staker::<T>(account("staker", 0, 0), &asset));
		boost::<T>(&who);
		EscrowOf::<T>::create_lock(&account("rival", 0, 0), false);
		stake_weekly::<T>(&who, gauge, w - 1);
		assert_ok!(Pallet::<T>::do_unstake(who.clone(), gauge, amount::<T>() * (w - 1).into()));
		skip_weeks::<T>(1);
		assert_ok!(Pallet::<T>::book(gauge, stored::<T>(gauge), &pay::<T>(gauge, w)));
		// As if rounding had left something of each week.
		Weeks::<T>::translate_values(|mut page: weeks::Page<T::Balance>| {
			page.iter_mut().for_each(|(_, figures)| figures.pay -= 1u32.into());
			Some(page)
		});

		#[extrinsic_call]
		_(RawOrigin::Signed(whitelisted_caller()), gauge, T::Lookup::unlookup(who.clone()), w);

		assert!(!Positions::<T>::contains_key(who, gauge) && Weeks::<T>::iter().next().is_none());
	}

	/// One more lock in a claim.
	#[benchmark]
	fn read_boost() {
		begin::<T>();
		let lock = EscrowOf::<T>::create_lock(&account("staker", 0, 0), false);
		EscrowOf::<T>::whitelist_clock();
		let (week, found, powers) = (this_week::<T>(), &mut None, &mut Ok(vec![]));

		#[block]
		{
			*found = EscrowOf::<T>::summary(lock);
			*powers = EscrowOf::<T>::weekly_power(lock, week, 1, TimeWeighted);
		}

		assert!(found.is_some() && powers.as_ref().is_ok_and(|powers| powers[0] > 0));
	}

	/// `w` weeks from the backlog, while a year in two other pages lapses.
	#[benchmark]
	fn book(w: Linear<2, MAX_WEEKS>) {
		begin::<T>();
		let asset = T::BenchmarkHelper::create_asset();
		let (gauge, who) = (farm::<T>(&asset), staker::<T>(account("staker", 0, 0), &asset));
		EscrowOf::<T>::create_lock(&who, false);
		stake_weekly::<T>(&who, gauge, 1);
		skip_weeks::<T>(MAX_WEEKS - 1);
		assert_ok!(Pallet::<T>::book(gauge, stored::<T>(gauge), &pay::<T>(gauge, MAX_WEEKS)));

		let idle = EscrowOf::<T>::history_weeks().next_multiple_of(MAX_WEEKS);
		skip_weeks::<T>(idle);
		let mut farm = stored::<T>(gauge);
		farm.stakes.skip_to(this_week::<T>());
		Farms::<T>::insert(gauge, farm);
		stake_weekly::<T>(&who, gauge, w);
		stake_weekly::<T>(&staker::<T>(account("other", 0, 0), &asset), gauge, RECENT_WEEKS);
		let pay = pay::<T>(gauge, w);

		#[block]
		{
			assert_ok!(Pallet::<T>::on_gauge_paid(gauge, &pay));
		}

		assert_eq!(stored::<T>(gauge).backlog, 0);
	}

	/// A gauge that is not a farm was paid.
	#[benchmark]
	fn find_no_farm() {
		let used;

		#[block]
		{
			used = Pallet::<T>::on_gauge_paid(0, &[]);
		}

		assert!(used.is_ok());
	}

	#[benchmark]
	fn end_boost() {
		begin::<T>();
		let asset = T::BenchmarkHelper::create_asset();
		let lock = boost::<T>(&staker::<T>(account("staker", 0, 0), &asset));
		let has_ended;

		#[block]
		{
			has_ended = Pallet::<T>::end_boost(lock);
		}

		assert!(has_ended);
	}

	/// A lock that boosts nobody was transferred or reaped.
	#[benchmark]
	fn find_no_boost() {
		let has_ended;

		#[block]
		{
			has_ended = Pallet::<T>::end_boost(1);
		}

		assert!(!has_ended);
	}

	impl_benchmark_test_suite!(Pallet, crate::mock::genesis(), crate::mock::Test);
}
