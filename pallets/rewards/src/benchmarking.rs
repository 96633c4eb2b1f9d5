//! Benchmarks. Settling a week is measured once, and added for each week that a call settles.

use crate::{settlement::Funds, weeks::locate, *};
use frame_benchmarking::v2::*;
use frame_support::{
	assert_ok,
	pallet_prelude::*,
	traits::{
		fungible::{Inspect, Mutate},
		Consideration,
	},
};
use frame_system::RawOrigin;
use pallet_vote_escrow::{InspectEscrow, LockObserver};
use sp_runtime::{
	traits::{Bounded, Zero},
	FixedU128,
};

fn amount<T: Config<I>, I: 'static>() -> T::Balance {
	T::Balance::max_value() / 1_000_000_000u32.into()
}

fn model() -> YieldModel {
	let percent = |n| FixedU128::from_rational(n, 1_000);
	YieldModel { intercept: percent(12_081), slope: percent(65), floor: percent(1), multiplier: 1 }
}

fn funded<T: Config<I>, I: 'static>(who: T::AccountId) -> T::AccountId {
	assert_ok!(T::Currency::mint_into(&who, amount::<T, I>() * 1_000u32.into()));
	who
}

/// Moves to the middle of the week `weeks` from now.
fn skip_weeks<T: Config<I>, I: 'static>(weeks: u32) {
	let calendar = T::Escrow::calendar();
	T::Escrow::travel_to(calendar.after(T::Escrow::now(), weeks) + calendar.seconds(1) / 2);
}

fn settle_all<T: Config<I>, I: 'static>() {
	assert_ok!(Pallet::<T, I>::checkpoint_income(RawOrigin::Signed(whitelisted_caller()).into()));
	assert!(Pallet::<T, I>::is_caught_up());
}

/// Starts the pallet in the last week of a page, with a yield and a lock of the signer.
fn setup<T: Config<I>, I: 'static>() -> (T::AccountId, LockId) {
	let calendar = T::Escrow::calendar();
	let start = T::Escrow::now().max(1_800_000_000);
	let mut weeks = calendar.weeks(start, MAX_WEEKS + 1).skip(1);
	let week = weeks.find(|week| locate(calendar, *week).1 as u32 == MAX_WEEKS - 1);
	T::Escrow::travel_to(week.expect("every page has a last week"));
	let caller = whitelisted_caller();
	let lock = T::Escrow::create_lock(&caller, false);
	funded::<T, I>(T::Reserve::get());
	funded::<T, I>(Pallet::<T, I>::pot_account());
	Model::<T, I>::put(model());
	settle_all::<T, I>();
	(funded::<T, I>(caller), lock)
}

/// A lock with `weeks` settled weeks to claim, in two pages.
fn setup_claim<T: Config<I>, I: 'static>(weeks: u32) -> (T::AccountId, LockId) {
	let found = setup::<T, I>();
	skip_weeks::<T, I>(weeks);
	settle_all::<T, I>();
	found
}

fn name_recipient<T: Config<I>, I: 'static>(owner: &T::AccountId, recipient: &T::AccountId) {
	T::RecipientDeposit::ensure_successful(owner, Pallet::<T, I>::recipient_footprint());
	assert_ok!(Pallet::<T, I>::do_set_recipient(owner.clone(), Some(recipient.clone())));
}

fn permit_claims<T: Config<I>, I: 'static>(owner: &T::AccountId) {
	T::RecipientDeposit::ensure_successful(owner, Pallet::<T, I>::permission_footprint());
	let permission = ClaimPermission::AnyoneMayClaim;
	assert_ok!(Pallet::<T, I>::do_set_claim_permission(owner.clone(), permission));
}

fn is_fully_claimed<T: Config<I>, I: 'static>(lock: LockId) -> bool {
	Cursors::<T, I>::get(lock) == Some(T::Escrow::calendar().week_of(T::Escrow::now()))
}

#[instance_benchmarks]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn fund() {
		let (caller, _) = setup::<T, I>();
		let week = T::Escrow::calendar().after(T::Escrow::now(), 1);

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), week, amount::<T, I>());

		assert_eq!(Pallet::<T, I>::week(week).pot, amount::<T, I>());
	}

	/// To a recipient whose account does not exist.
	#[benchmark]
	fn claim(w: Linear<2, MAX_WEEKS>) {
		let (caller, lock) = setup_claim::<T, I>(w);
		let recipient = account("recipient", 0, 0);
		name_recipient::<T, I>(&caller, &recipient);

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), lock, w);

		assert!(is_fully_claimed::<T, I>(lock) && !T::Currency::balance(&recipient).is_zero());
	}

	/// The most that a claim to the signer's own account costs.
	#[benchmark]
	fn claim_year() {
		let (caller, lock) = setup_claim::<T, I>(MAX_WEEKS);

		#[extrinsic_call]
		claim(RawOrigin::Signed(caller), lock, MAX_WEEKS);

		assert!(is_fully_claimed::<T, I>(lock));
	}

	/// In place of another.
	#[benchmark]
	fn set_recipient() {
		let caller: T::AccountId = whitelisted_caller();
		let recipient: T::AccountId = account("recipient", 1, 0);
		name_recipient::<T, I>(&caller, &account("recipient", 0, 0));

		#[extrinsic_call]
		_(RawOrigin::Signed(caller.clone()), Some(recipient.clone()));

		assert!(Recipients::<T, I>::get(caller).is_some_and(|(to, _)| to == recipient));
	}

	/// In place of another.
	#[benchmark]
	fn set_claim_permission() {
		let caller: T::AccountId = whitelisted_caller();
		permit_claims::<T, I>(&caller);

		#[extrinsic_call]
		_(RawOrigin::Signed(caller.clone()), ClaimPermission::AnyoneMayDoBoth);

		assert_eq!(Pallet::<T, I>::claim_permission(caller), ClaimPermission::AnyoneMayDoBoth);
	}

	/// What a stranger's claim adds.
	#[benchmark]
	fn read_permission() {
		let owner: T::AccountId = account("owner", 0, 0);
		permit_claims::<T, I>(&owner);
		let permission;

		#[block]
		{
			permission = Pallet::<T, I>::claim_permission(owner);
		}

		assert_eq!(permission, ClaimPermission::AnyoneMayClaim);
	}

	#[benchmark]
	fn forfeit() -> Result<(), BenchmarkError> {
		let (caller, lock) = setup_claim::<T, I>(2);
		T::Escrow::close_lock(lock).map_err(|_| BenchmarkError::Weightless)?;

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), lock);

		assert!(is_fully_claimed::<T, I>(lock));
		Ok(())
	}

	#[benchmark]
	fn checkpoint_income() {
		let (caller, _) = setup::<T, I>();
		funded::<T, I>(Pallet::<T, I>::pot_account());
		let before = Pallet::<T, I>::week(T::Escrow::now()).pot;

		#[extrinsic_call]
		_(RawOrigin::Signed(caller));

		assert!(Pallet::<T, I>::week(T::Escrow::now()).pot > before);
	}

	/// As the call that starts the pallet.
	#[benchmark]
	fn set_yield_model() -> Result<(), BenchmarkError> {
		setup::<T, I>();
		State::<T, I>::kill();
		Model::<T, I>::kill();
		let origin =
			T::AdminOrigin::try_successful_origin().map_err(|_| BenchmarkError::Weightless)?;

		#[extrinsic_call]
		_(origin as T::RuntimeOrigin, Some(model()));

		assert_eq!(Model::<T, I>::get(), Some(model()));
		Ok(())
	}

	/// With income that reaches into the next page, a yield, and an old week to return from a third
	/// page. The escrow has moved on, so both ends of the week come from its history.
	#[benchmark]
	fn settle_week() -> Result<(), BenchmarkError> {
		setup::<T, I>();
		let (calendar, mut book) =
			(T::Escrow::calendar(), Pallet::<T, I>::book().map_err(DispatchError::from)?);
		let week = book.progress.week();
		book.oldest_week = week - calendar.seconds(T::Escrow::history_weeks().max(MAX_WEEKS));
		book.pot.fund::<Funds<T, I>>(&T::Reserve::get(), amount::<T, I>())?;
		Pallet::<T, I>::credit(calendar, book.oldest_week, amount::<T, I>())?;
		State::<T, I>::put(book);
		skip_weeks::<T, I>(1);
		T::Escrow::create_lock(&account("owner", 0, 0), false);
		funded::<T, I>(Pallet::<T, I>::pot_account());

		#[block]
		{
			Pallet::<T, I>::on_initialize(2u32.into());
		}

		assert_eq!(Pallet::<T, I>::week(week).status, WeekStatus::Settled);
		Ok(())
	}

	/// The hook in a block with no boundary.
	#[benchmark]
	fn idle_block() {
		setup::<T, I>();
		T::Escrow::whitelist_clock();

		#[block]
		{
			Pallet::<T, I>::on_initialize(2u32.into());
		}

		assert!(Pallet::<T, I>::is_caught_up());
	}

	#[benchmark]
	fn observe_reap() {
		let (_, lock) = setup::<T, I>();
		Cursors::<T, I>::insert(lock, 0);
		let allowed;

		#[block]
		{
			allowed = Pallet::<T, I>::may_reap(lock);
			Pallet::<T, I>::on_reaped(lock);
		}

		assert!(!allowed && !Cursors::<T, I>::contains_key(lock));
	}

	impl_benchmark_test_suite!(Pallet, crate::mock::genesis(), crate::mock::Test);
}
