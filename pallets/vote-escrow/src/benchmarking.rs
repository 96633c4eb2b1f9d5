//! Benchmarks. A call's own benchmark takes its dearest path short of a boundary, a new page and
//! what the observers do; those are measured apart and added when they happen.

use crate::{
	checkpoint::Ledger,
	history::{Reader, POINTS_PER_PAGE},
	operation::Operation,
	*,
};
use frame_benchmarking::v2::*;
use frame_support::{assert_ok, pallet_prelude::*, traits::fungible::Mutate};
use frame_system::{Pallet as System, RawOrigin};
use sp_runtime::{
	traits::{Bounded, StaticLookup},
	Perbill,
};

/// Large, so that divisions take their longest, yet far below the cap.
fn amount<T: Config>() -> T::Balance {
	(T::Balance::max_value() / 1_000_000u32.into()).max(T::MinLockAmount::get() * 4u32.into())
}

fn calendar<T: Config>() -> Calendar {
	Pallet::<T>::rules().calendar()
}

pub(crate) fn travel_to<T: Config>(t: Moment) {
	T::BenchmarkHelper::set_time(t);
	while Pallet::<T>::catch_up(System::<T>::block_number(), u32::MAX).expect("time goes on") > 0 {}
}

/// Moves to a second in the first half of the week `weeks` from now, and writes a point there.
fn skip_weeks<T: Config>(weeks: u32) {
	let now = Pallet::<T>::now().max(1_800_000_000);
	travel_to::<T>(calendar::<T>().after(now, weeks) + T::WeekLength::get() / 4);
}

fn tick<T: Config>() {
	travel_to::<T>(Pallet::<T>::now() + 1);
}

/// The longest decaying plan, less `fewer` weeks.
pub(crate) fn decaying<T: Config>(fewer: u32) -> Plan {
	let longest = (T::MaxLockDuration::get() / T::WeekLength::get()) as u32;
	Plan::Decaying { weeks: longest.saturating_sub(fewer).max(1) }
}

fn cubic_curve(cooldown: Moment) -> Curve {
	Curve {
		coefficients: [1 << 20, 1 << 10, 3 << 20, -2 << 20],
		denominator: 999_983,
		weeks: 208,
		min_weeks: 1,
		cooldown,
		exit_fee: Perbill::from_percent(1),
	}
}

/// A plan on a new curve with all four terms and an exit fee.
pub(crate) fn cubic<T: Config>(cooldown: Moment) -> Plan {
	let id = NextCurveId::<T>::get();
	assert_ok!(Pallet::<T>::register_curve(cubic_curve(cooldown)));
	Plan::Curve { id }
}

fn fund<T: Config>(who: &T::AccountId) {
	// An asset that is not sufficient goes only to an account that exists.
	System::<T>::inc_providers(who);
	assert_ok!(T::Currency::mint_into(who, amount::<T>() * 4u32.into()));
}

pub(crate) fn lock_for<T: Config>(owner: &T::AccountId, plan: Plan) -> LockId {
	fund::<T>(owner);
	assert_ok!(Pallet::<T>::create_lock(
		RawOrigin::Signed(owner.clone()).into(),
		amount::<T>(),
		plan
	));
	Ledger::<T>::load().last_lock
}

/// The signer, mid-week, with a lock under `plan` so that no entry the call reads is empty.
fn setup<T: Config>(plan: impl FnOnce() -> Plan) -> (T::AccountId, Plan) {
	skip_weeks::<T>(1);
	let (caller, plan) = (whitelisted_caller(), plan());
	lock_for::<T>(&caller, plan);
	tick::<T>();
	(caller, plan)
}

/// Writes points that change nothing, a second apart, until the lock has `points`.
fn fill<T: Config>(id: LockId, points: u32) {
	while stored::<T>(id).history.points < points {
		tick::<T>();
		let lock = stored::<T>(id);
		let (amount, terms) = (lock.amount, lock.terms);
		assert_ok!(Operation::<T>::run(Weight::zero(), |op| op.change(id, lock, amount, terms)));
	}
	tick::<T>();
}

/// A lock whose page is as full as it gets before a change must pay for the next.
fn busy_lock<T: Config>(owner: &T::AccountId, plan: Plan) -> LockId {
	let id = lock_for::<T>(owner, plan);
	fill::<T>(id, POINTS_PER_PAGE - 3);
	id
}

fn stored<T: Config>(id: LockId) -> types::LockOf<T> {
	Locks::<T>::get(id).expect("the lock was made")
}

fn is_closed<T: Config>(id: LockId) -> bool {
	matches!(stored::<T>(id).terms, Terms::Closed { .. })
}

fn stranger<T: Config>() -> T::AccountId {
	let who = account("stranger", 0, 0);
	lock_for::<T>(&who, decaying::<T>(0));
	tick::<T>();
	who
}

fn admin<T: Config>() -> Result<T::RuntimeOrigin, BenchmarkError> {
	T::AdminOrigin::try_successful_origin().map_err(|_| BenchmarkError::Weightless)
}

#[benchmarks]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn create_lock() {
		let (caller, plan) = setup::<T>(|| decaying::<T>(0));

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), amount::<T>(), plan);

		assert_eq!(stored::<T>(2).amount, amount::<T>());
	}

	#[benchmark]
	fn create_curve_lock() {
		let (caller, plan) = setup::<T>(|| cubic::<T>(0));

		#[extrinsic_call]
		create_lock(RawOrigin::Signed(caller), amount::<T>(), plan);

		assert_eq!(stored::<T>(2).amount, amount::<T>());
	}

	#[benchmark]
	fn create_lock_for() {
		let (caller, plan) = setup::<T>(|| cubic::<T>(0));
		let owner = stranger::<T>();

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), T::Lookup::unlookup(owner.clone()), amount::<T>(), plan);

		assert_eq!(stored::<T>(3).owner, owner);
	}

	#[benchmark]
	fn increase_amount() {
		let (caller, plan) = setup::<T>(|| decaying::<T>(0));
		let id = busy_lock::<T>(&caller, plan);

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), id, amount::<T>());

		assert_eq!(stored::<T>(id).amount, amount::<T>() + amount::<T>());
	}

	#[benchmark]
	fn extend() -> Result<(), BenchmarkError> {
		let (caller, Plan::Decaying { weeks }) = setup::<T>(|| decaying::<T>(0)) else {
			return Err(BenchmarkError::Stop("the plan is a decaying one"));
		};
		let id = busy_lock::<T>(&caller, decaying::<T>(2));

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), id, weeks);

		assert_eq!(stored::<T>(id).terms, stored::<T>(1).terms);
		Ok(())
	}

	#[benchmark]
	fn make_permanent() -> Result<(), BenchmarkError> {
		let weeks = T::PermanentTiers::get().into_iter().max().ok_or(BenchmarkError::Weightless)?;
		let (caller, plan) = setup::<T>(|| Plan::Decaying { weeks: 1 });
		let id = busy_lock::<T>(&caller, plan);

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), id, weeks);

		assert!(matches!(stored::<T>(id).terms, Terms::Permanent { .. }));
		Ok(())
	}

	#[benchmark]
	fn start_unlock() {
		let (caller, plan) = setup::<T>(|| cubic::<T>(1));
		let id = busy_lock::<T>(&caller, plan);
		skip_weeks::<T>(2);

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), id);

		assert!(matches!(stored::<T>(id).terms, Terms::Queued { .. }));
	}

	#[benchmark]
	fn withdraw() {
		let (caller, plan) = setup::<T>(|| Plan::Decaying { weeks: 1 });
		let id = busy_lock::<T>(&caller, plan);
		skip_weeks::<T>(1);

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), id);

		assert!(is_closed::<T>(id));
	}

	/// Straight from the curve, with a fee.
	#[benchmark]
	fn withdraw_curve_lock() {
		let (caller, plan) = setup::<T>(|| cubic::<T>(0));
		let id = busy_lock::<T>(&caller, plan);
		skip_weeks::<T>(2);

		#[extrinsic_call]
		withdraw(RawOrigin::Signed(caller), id);

		assert!(is_closed::<T>(id));
	}

	/// What a lock that leaves before its curve has started adds: one more schedule entry.
	#[benchmark]
	fn unschedule() {
		setup::<T>(|| cubic::<T>(0));
		let calendar = calendar::<T>();
		let start = calendar.after(Pallet::<T>::now(), 1);

		#[block]
		{
			schedule::take::<T>(calendar, start);
		}

		assert!(schedule::get::<T>(calendar, start).is_zero());
	}

	/// The target takes the source's later start, which is still to come.
	#[benchmark]
	fn merge() {
		let (caller, plan) = setup::<T>(|| cubic::<T>(0));
		let into = busy_lock::<T>(&caller, plan);
		skip_weeks::<T>(2);
		let from = busy_lock::<T>(&caller, plan);

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), from, into);

		assert!(is_closed::<T>(from));
	}

	#[benchmark]
	fn split() {
		let (caller, plan) = setup::<T>(|| cubic::<T>(0));
		let id = busy_lock::<T>(&caller, plan);
		let part = amount::<T>() / 3u32.into();

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), id, part);

		assert_eq!(stored::<T>(id + 1).amount, part);
	}

	#[benchmark]
	fn transfer() -> Result<(), BenchmarkError> {
		ensure!(T::TransfersEnabled::get(), BenchmarkError::Weightless);
		let (caller, _) = setup::<T>(|| cubic::<T>(0));
		let to = stranger::<T>();

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), 1, T::Lookup::unlookup(to.clone()));

		assert_eq!(stored::<T>(1).owner, to);
		Ok(())
	}

	/// By a stranger, with a fee still due.
	#[benchmark]
	fn reap(p: Linear<1, { T::MaxHistoryPages::get() }>) -> Result<(), BenchmarkError> {
		let (caller, _) = setup::<T>(|| decaying::<T>(0));
		let owner = stranger::<T>();
		let mut lock = stored::<T>(2);
		let page = Pages::<T>::get((2, 0));
		(1..p).for_each(|number| Pages::<T>::insert((2, number), &page));
		lock.history = history::Span { first_page: 0, paid_pages: p, points: p * POINTS_PER_PAGE };
		lock.fee_due = core::mem::take(&mut lock.amount);
		lock.terms = Terms::Closed { at: 0 };
		Locks::<T>::insert(2, lock);

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), 2);

		assert!(Pallet::<T>::locks_of(owner, None, 1).is_empty());
		Ok(())
	}

	/// The call that starts the pallet, which writes what one that rolls does besides rolling.
	#[benchmark]
	fn checkpoint() {
		T::BenchmarkHelper::set_time(1_800_000_000);
		State::<T>::kill();

		#[extrinsic_call]
		_(RawOrigin::Signed(whitelisted_caller()), 1);

		assert!(State::<T>::exists());
	}

	#[benchmark]
	fn add_curve() -> Result<(), BenchmarkError> {
		setup::<T>(|| cubic::<T>(0));
		let (origin, id) = (admin::<T>()?, NextCurveId::<T>::get());

		#[extrinsic_call]
		_(origin as T::RuntimeOrigin, cubic_curve(1));

		assert!(Curves::<T>::contains_key(id));
		Ok(())
	}

	#[benchmark]
	fn retire_curve() -> Result<(), BenchmarkError> {
		let (origin, id) = (admin::<T>()?, NextCurveId::<T>::get());
		cubic::<T>(0);

		#[extrinsic_call]
		_(origin as T::RuntimeOrigin, id);

		assert!(Pallet::<T>::active_curve(id).is_err());
		Ok(())
	}

	/// As the call that starts the pallet.
	#[benchmark]
	fn set_paused() -> Result<(), BenchmarkError> {
		T::BenchmarkHelper::set_time(1_800_000_000);
		State::<T>::kill();
		let origin = admin::<T>()?;

		#[extrinsic_call]
		_(origin as T::RuntimeOrigin, true);

		assert!(Ledger::<T>::load().paused);
		Ok(())
	}

	/// Of a curve lock that has not started.
	#[benchmark]
	fn force_withdraw() -> Result<(), BenchmarkError> {
		let (_, plan) = setup::<T>(|| cubic::<T>(0));
		let id = busy_lock::<T>(&account("owner", 0, 0), plan);
		let origin = admin::<T>()?;

		#[extrinsic_call]
		_(origin as T::RuntimeOrigin, id);

		assert!(is_closed::<T>(id));
		Ok(())
	}

	/// What tokens that were unreserved add to a forced withdrawal or a reap.
	#[benchmark]
	fn write_off() -> Result<(), BenchmarkError> {
		let (owner, amount) = (account("owner", 0, 0), amount::<T>());

		#[block]
		{
			crate::write_offs::write_off::<T>(HoldReason::Locked, &owner, amount, amount)?;
		}

		assert_eq!(WrittenOff::<T>::get(owner).locked, amount);
		Ok(())
	}

	#[benchmark]
	fn set_early_exit() -> Result<(), BenchmarkError> {
		let origin = admin::<T>()?;

		#[extrinsic_call]
		_(origin as T::RuntimeOrigin, Some(Perbill::one()));

		assert!(EarlyExit::<T>::exists());
		Ok(())
	}

	#[benchmark]
	fn exit_early() {
		let (caller, plan) = setup::<T>(|| decaying::<T>(0));
		let id = busy_lock::<T>(&caller, plan);
		EarlyExit::<T>::put(Perbill::from_percent(75));

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), id, amount::<T>());

		assert!(is_closed::<T>(id));
	}

	#[benchmark]
	fn increase_amount_for() {
		let (caller, plan) = setup::<T>(|| decaying::<T>(0));
		let id = busy_lock::<T>(&account("owner", 0, 0), plan);

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), id, amount::<T>());

		assert_eq!(stored::<T>(id).amount, amount::<T>() + amount::<T>());
	}

	#[benchmark]
	fn roll_week() {
		setup::<T>(|| cubic::<T>(0));
		let mut ledger = Ledger::<T>::load();
		let (week, block) =
			(calendar::<T>().after(Pallet::<T>::now(), 1), System::<T>::block_number());

		#[block]
		{
			ledger.roll(week, block);
		}

		assert!(Checkpoints::<T>::contains_key(week));
	}

	#[benchmark]
	fn add_page() -> Result<(), BenchmarkError> {
		setup::<T>(|| decaying::<T>(0));
		let (mut op, mut lock) =
			(Operation::<T>::begin(false).map_err(DispatchError::from)?, stored::<T>(1));
		lock.history.points = POINTS_PER_PAGE;

		#[block]
		{
			op.prepay_exit(1, &mut lock)?;
		}

		assert_eq!(lock.history.paid_pages, 2);
		Ok(())
	}

	/// A new page that the signer pays for, in someone else's lock.
	#[benchmark]
	fn give_page() -> Result<(), BenchmarkError> {
		let (caller, _) = setup::<T>(|| decaying::<T>(0));
		stranger::<T>();
		let (mut op, mut lock) =
			(Operation::<T>::begin(false).map_err(DispatchError::from)?, stored::<T>(2));
		op.helper = Some(caller);
		lock.history.points = POINTS_PER_PAGE;

		#[block]
		{
			op.prepay_exit(2, &mut lock)?;
		}

		assert_eq!(lock.history.paid_pages, 2);
		Ok(())
	}

	/// What each page adds to a reap.
	#[benchmark]
	fn drop_page() {
		setup::<T>(|| decaying::<T>(0));

		#[block]
		{
			history::drop_page::<T>(1, 0);
		}

		assert!(!Pages::<T>::contains_key((1, 0)));
	}

	#[benchmark]
	fn recycle_page() -> Result<(), BenchmarkError> {
		setup::<T>(|| decaying::<T>(0));
		fill::<T>(1, 2 * POINTS_PER_PAGE);
		let (mut span, now) = (stored::<T>(1).history, Pallet::<T>::now());

		#[block]
		{
			span.recycle::<T>(1, now).map_err(DispatchError::from)?;
		}

		assert_eq!(span.first_page, 1);
		Ok(())
	}

	/// Both hooks in a block with no boundary and nothing to prune.
	#[benchmark]
	fn idle_block() {
		setup::<T>(|| decaying::<T>(0));
		let pruned;

		#[block]
		{
			Pallet::<T>::on_initialize(2u32.into());
			pruned = Pallet::<T>::on_idle(2u32.into(), Weight::MAX);
		}

		assert!(pruned.is_zero() && Pallet::<T>::is_caught_up());
	}

	/// A week's last point, so that its checkpoint goes too.
	#[benchmark]
	fn prune_point() {
		skip_weeks::<T>(1);
		skip_weeks::<T>(T::HistoryWeeks::get() + 1);

		#[block]
		{
			Pallet::<T>::prune(Weight::MAX);
		}

		assert_eq!(Ledger::<T>::load().oldest_index, 1);
	}

	/// A full page of a curve lock, with every point used.
	#[benchmark]
	fn read_page() {
		setup::<T>(|| cubic::<T>(0));
		fill::<T>(1, POINTS_PER_PAGE);
		let mut reader = Reader::<T>::new(1, stored::<T>(1).history, Pallet::<T>::rules());
		let points = Pages::<T>::get((1, 0));
		let found;

		#[block]
		{
			found = points.iter().all(|point| reader.area_at(point.time + 1).is_ok());
		}

		assert!(found);
	}

	/// A full page that a search passes through.
	#[benchmark]
	fn load_page() {
		setup::<T>(|| decaying::<T>(0));
		fill::<T>(1, POINTS_PER_PAGE);
		let page;

		#[block]
		{
			page = Pages::<T>::get((1, 0));
		}

		assert!(page.is_full());
	}

	/// `p` of them.
	#[benchmark]
	fn load_pages(p: Linear<1, 32>) {
		setup::<T>(|| decaying::<T>(0));
		fill::<T>(1, POINTS_PER_PAGE);
		let page = Pages::<T>::get((1, 0));
		(1..p).for_each(|number| Pages::<T>::insert((1, number), &page));
		let full;

		#[block]
		{
			full = (0..p).filter(|number| Pages::<T>::get((1, *number)).is_full()).count();
		}

		assert_eq!(full as u32, p);
	}

	#[benchmark]
	fn read_total_point() {
		setup::<T>(|| decaying::<T>(0));
		skip_weeks::<T>(1);
		let ledger = Ledger::<T>::load();
		let point;

		#[block]
		{
			point = ledger.point(0);
		}

		assert!(point.is_ok());
	}

	impl_benchmark_test_suite!(Pallet, crate::mock::genesis(), crate::mock::Test);
}
