//! Benchmarks. Settling a week is measured once, and added for each week that a call settles.

use crate::*;
use alloc::{vec, vec::Vec};
use core::ops::Range;
use frame_benchmarking::{benchmarking::add_to_whitelist, v2::*};
use frame_support::{
	assert_ok,
	pallet_prelude::*,
	traits::fungible::{Inspect, Mutate},
};
use frame_system::RawOrigin;
use pallet_vote_escrow::{ChangeKind, InspectEscrow, LockChange, LockObserver, Trajectory};
use sp_runtime::{
	traits::{Bounded, StaticLookup, Zero},
	Perbill,
};

fn amount<T: Config>() -> T::Balance {
	T::Balance::max_value() / 1_000_000_000u32.into()
}

pub(crate) fn name<T: Config>() -> Vec<u8> {
	vec![b'g'; T::MaxNameLength::get() as usize]
}

fn admin<T: Config>() -> Result<T::RuntimeOrigin, BenchmarkError> {
	T::AdminOrigin::try_successful_origin().map_err(|_| BenchmarkError::Weightless)
}

/// Moves to the middle of the week `weeks` from now.
fn skip_weeks<T: Config>(weeks: u32) {
	let (calendar, now) = (T::Escrow::calendar(), T::Escrow::now().max(1_800_000_000));
	T::Escrow::travel_to(calendar.after(now, weeks) + calendar.seconds(1) / 2);
}

fn shares(gauges: Range<GaugeId>) -> Vec<(GaugeId, Perbill)> {
	let share = Perbill::from_rational(1, gauges.len() as u32 + 1);
	gauges.map(|gauge| (gauge, share)).collect()
}

/// Twice `votes` gauges, an emission, and a curve lock of the signer that votes for the first half.
fn setup<T: Config>(votes: u32) -> (T::AccountId, LockId) {
	skip_weeks::<T>(1);
	for id in 0..2 * votes {
		assert_ok!(Pallet::<T>::do_add_gauge(account("beneficiary", id, 0), name::<T>()));
	}
	let caller = whitelisted_caller();
	let lock = T::Escrow::create_lock(&caller, true);
	assert_ok!(Pallet::<T>::do_vote(&caller, lock, shares(0..votes)));
	for who in [&caller, &T::Reserve::get()] {
		assert_ok!(T::Currency::mint_into(who, amount::<T>() * 1_000u32.into()));
	}
	State::<T>::mutate(|book| book.as_mut().map(|book| book.emission = amount::<T>()));
	(caller, lock)
}

fn settle_all<T: Config>() {
	let mut book = State::<T>::get().expect("adding a gauge starts the pallet");
	assert_ok!(Pallet::<T>::settle(&mut book, u32::MAX));
	State::<T>::put(book);
}

/// The lock's trajectory gives way to one with another end.
fn change<T: Config>(lock: LockId) -> Result<LockChange, BenchmarkError> {
	let (calendar, now) = (T::Escrow::calendar(), T::Escrow::now());
	let new = Trajectory::decaying(1 << 100, calendar.after(now, 5), calendar.seconds(5));
	let new = new.ok_or(BenchmarkError::Stop("five weeks are within the budget"))?;
	Ok(LockChange::new(lock, ChangeKind::Changed, now, T::Escrow::trajectory(lock)?, new))
}

/// Adds enough gauges for the longest list of votes, and returns the last.
pub(crate) fn create_gauge<T: Config>() -> GaugeId {
	for id in 0..T::MaxVotes::get() {
		assert_ok!(Pallet::<T>::do_add_gauge(account("beneficiary", id, 0), name::<T>()));
	}
	State::<T>::get().expect("adding a gauge starts the pallet").next_gauge - 1
}

pub(crate) fn cast_vote<T: Config>(lock: LockId, gauge: GaugeId, share: Perbill) {
	let owner = T::Escrow::summary(lock).expect("the caller made the lock").owner;
	let others = (gauge + 1 - T::MaxVotes::get()..gauge).map(|other| (other, Perbill::zero()));
	assert_ok!(Pallet::<T>::do_vote(&owner, lock, others.chain([(gauge, share)]).collect()));
}

/// A lock that replaced the longest list of votes in every week that is remembered.
fn restless_lock<T: Config>() -> LockId {
	skip_weeks::<T>(1);
	let (gauge, lock) =
		(create_gauge::<T>(), T::Escrow::create_lock(&account("owner", 0, 0), false));
	for week in 0..VOTE_MEMORY_WEEKS + 2 {
		cast_vote::<T>(lock, gauge, Perbill::from_percent(week + 1));
		skip_weeks::<T>(1);
	}
	lock
}

#[benchmarks]
mod benchmarks {
	use super::*;

	/// From `n` gauges to `n` others. `remember_votes` is added for the old list.
	#[benchmark]
	fn vote(n: Linear<1, { T::MaxVotes::get() }>) {
		let (caller, lock) = setup::<T>(n);
		add_to_whitelist(PastVotes::<T>::hashed_key_for(lock).into());

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), lock, shares(n..2 * n));

		assert_eq!(Pallet::<T>::votes(lock), shares(n..2 * n));
	}

	#[benchmark]
	fn fund() {
		let (caller, _) = setup::<T>(1);
		let week = T::Escrow::calendar().after(T::Escrow::now(), 1);

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), week, amount::<T>());

		assert!(Budgets::<T>::contains_key(week));
	}

	/// To a beneficiary that does not exist, with a change in every week and something to return.
	#[benchmark]
	fn pay(w: Linear<1, MAX_WEEKS>) -> Result<(), BenchmarkError> {
		let (caller, lock) = setup::<T>(1);
		skip_weeks::<T>(1);
		Pallet::<T>::pay(RawOrigin::Signed(caller.clone()).into(), 0, 1).map_err(|e| e.error)?;
		for week in 0..w {
			Pallet::<T>::do_vote(&caller, lock, vec![(0, Perbill::from_parts(999_999 + week))])?;
			skip_weeks::<T>(1);
		}
		settle_all::<T>();
		let first = Gauges::<T>::get(0).map_or(0, |gauge| gauge.next_week);
		Budgets::<T>::mutate(first, |budget| budget.as_mut().map(|b| b.amount /= 2u32.into()));

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), 0, w);

		assert!(!T::Currency::balance(&account("beneficiary", 0, 0)).is_zero());
		assert_eq!(Budgets::<T>::iter_keys().count(), 0);
		Ok(())
	}

	#[benchmark]
	fn add_gauge() -> Result<(), BenchmarkError> {
		setup::<T>(1);
		let (origin, beneficiary) = (admin::<T>()?, T::Lookup::unlookup(account("other", 0, 0)));

		#[extrinsic_call]
		_(origin as T::RuntimeOrigin, beneficiary, name::<T>());

		assert_eq!(Pallet::<T>::gauges().len(), 3);
		Ok(())
	}

	#[benchmark]
	fn remove_gauge() -> Result<(), BenchmarkError> {
		setup::<T>(1);
		let origin = admin::<T>()?;

		#[extrinsic_call]
		_(origin as T::RuntimeOrigin, 0);

		assert!(Pallet::<T>::active_gauge(0).is_err());
		Ok(())
	}

	#[benchmark]
	fn set_emission() -> Result<(), BenchmarkError> {
		setup::<T>(1);
		let origin = admin::<T>()?;

		#[extrinsic_call]
		_(origin as T::RuntimeOrigin, Zero::zero());

		assert!(State::<T>::get().is_some_and(|book| book.emission.is_zero()));
		Ok(())
	}

	/// With a change to the sum, funding, and an emission to draw.
	#[benchmark]
	fn settle_week() -> Result<(), BenchmarkError> {
		let (caller, _) = setup::<T>(1);
		skip_weeks::<T>(1);
		settle_all::<T>();
		let week = T::Escrow::calendar().week_of(T::Escrow::now());
		Pallet::<T>::do_fund(caller, week, amount::<T>())?;
		skip_weeks::<T>(1);

		#[block]
		{
			Pallet::<T>::on_initialize(2u32.into());
		}

		assert!(Budgets::<T>::get(week).is_some_and(|budget| budget.amount > amount::<T>()));
		Ok(())
	}

	/// The hook in a block with no boundary.
	#[benchmark]
	fn idle_block() {
		setup::<T>(1);
		T::Escrow::whitelist_clock();

		#[block]
		{
			Pallet::<T>::on_initialize(2u32.into());
		}

		assert!(Pallet::<T>::is_caught_up());
	}

	/// A lock with `n` votes changes at the next boundary, its old end and its new one.
	#[benchmark]
	fn follow(n: Linear<1, { T::MaxVotes::get() }>) -> Result<(), BenchmarkError> {
		let change = change::<T>(setup::<T>(n).1)?;

		#[block]
		{
			Pallet::<T>::on_change(&change);
		}

		assert_eq!(Pallet::<T>::weight(n - 1, T::Escrow::calendar().after(change.at, 5)), Ok(0));
		Ok(())
	}

	/// A lock with `n` votes leaves at the next boundary and at its end. `remember_votes` is added.
	#[benchmark]
	fn unfollow(n: Linear<1, { T::MaxVotes::get() }>) -> Result<(), BenchmarkError> {
		let (_, lock) = setup::<T>(n);
		add_to_whitelist(PastVotes::<T>::hashed_key_for(lock).into());
		let (now, old) = (T::Escrow::now(), T::Escrow::trajectory(lock)?);
		let change = LockChange::new(lock, ChangeKind::Closed, now, old, Trajectory::ZERO);

		#[block]
		{
			Pallet::<T>::on_change(&change);
		}

		assert!(Pallet::<T>::votes(lock).is_empty());
		Ok(())
	}

	/// A lock with no votes changes.
	#[benchmark]
	fn follow_nothing() -> Result<(), BenchmarkError> {
		setup::<T>(1);
		let change = change::<T>(T::Escrow::create_lock(&account("owner", 0, 0), false))?;
		let used;

		#[block]
		{
			used = Pallet::<T>::on_change(&change);
		}

		assert_eq!(used, T::WeightInfo::follow_nothing());
		Ok(())
	}

	/// The oldest of the most lists that a lock can have makes way for a new one.
	#[benchmark]
	fn remember_votes() {
		let lock = restless_lock::<T>();
		let (old, now) = (Votes::<T>::get(lock), T::Escrow::now());

		#[block]
		{
			Pallet::<T>::remember(lock, old, now);
		}

		let past = PastVotes::<T>::get(lock);
		assert!(past.is_full() && past.last().is_some_and(|(until, _)| *until > now));
	}

	/// A lock with the most past votes is reaped.
	#[benchmark]
	fn observe_reap() {
		let lock = restless_lock::<T>();
		assert!(PastVotes::<T>::get(lock).is_full());

		#[block]
		{
			Pallet::<T>::on_reaped(lock);
		}

		assert!(!PastVotes::<T>::contains_key(lock));
	}

	/// The two keys that paying a week reads before it writes them. A benchmark's proof size is that
	/// of its dearest storage item alone, so `pay` does not cover these beside its others.
	#[benchmark]
	fn read_past_weights() {
		let keys: [(GaugeId, Week); 2] = [(0, 1), (0, 2)];
		keys.iter().for_each(|key| PastWeights::<T>::insert(key, Power::MAX));
		let found;

		#[block]
		{
			found = keys.map(PastWeights::<T>::get);
		}

		assert_eq!(found, [Some(Power::MAX); 2]);
	}

	impl_benchmark_test_suite!(Pallet, crate::mock::genesis(), crate::mock::Test);
}
