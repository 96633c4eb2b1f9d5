//! Benchmarks. The escrow prices its own look-ups, which the votes add.

mod setup;

use crate::{pruning::PRUNING_PERIOD, *};
use frame_benchmarking::v2::*;
use frame_support::{assert_ok, pallet_prelude::*, traits::Consideration, weights::WeightMeter};
use frame_system::RawOrigin;
use pallet_vote_escrow::{ChangeKind, InspectEscrow, LockChange, LockObserver, Trajectory};
use setup::*;
use sp_runtime::traits::StaticLookup;

#[benchmarks]
mod benchmarks {
	use super::*;

	/// In place of an earlier owner's vote.
	#[benchmark]
	fn vote() -> Result<(), BenchmarkError> {
		let (caller, poll, lock) = open_poll::<T>()?;
		cast_by_another::<T>(poll, lock)?;

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), poll, lock, Vote::Aye);

		assert!(T::Polls::as_ongoing(poll).is_some_and(|(tally, _)| tally.ayes > 0));
		Ok(())
	}

	/// An earlier owner's vote, in an ongoing poll.
	#[benchmark]
	fn remove_vote() -> Result<(), BenchmarkError> {
		let (caller, poll, lock) = open_poll::<T>()?;
		cast_by_another::<T>(poll, lock)?;

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), poll, lock);

		assert!(!Votes::<T>::contains_key(poll, lock));
		Ok(())
	}

	/// Each vote from an account of its own.
	#[benchmark]
	fn clear_votes(n: Linear<1, MAX_CLEARED>) -> Result<(), BenchmarkError> {
		let (caller, poll, _) = open_poll::<T>()?;
		(1..=n.into()).try_for_each(|lock| cast_by_another::<T>(poll, lock))?;
		assert_ok!(T::Polls::end_ongoing(poll, false));

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), poll, MAX_CLEARED);

		assert_eq!(Votes::<T>::iter_prefix(poll).count(), 0);
		Ok(())
	}

	/// Whether a poll is stale, and whom a lock with the most records was delegated to.
	#[benchmark]
	fn check_snapshot() -> Result<(), BenchmarkError> {
		let (_, lock) = delegated_lock::<T>(MAX_RECORDS)?;
		let now = T::Escrow::now();
		let found;

		#[block]
		{
			found = (Pallet::<T>::is_too_old(now), Pallet::<T>::recorded_delegate(lock, now));
		}

		assert_eq!(found, (false, Some(delegate_account::<T>())));
		Ok(())
	}

	/// Of a delegate who has voted.
	#[benchmark]
	fn override_delegate() -> Result<(), BenchmarkError> {
		let (poll, mut tally) = poll_with_delegate_vote::<T>()?;

		#[block]
		{
			Pallet::<T>::override_delegate(poll, 1, &delegate_account::<T>(), 1, &mut tally)?;
		}

		assert!(Overrides::<T>::contains_key((poll, 1)));
		Ok(())
	}

	/// One of two overrides of a delegate who has voted.
	#[benchmark]
	fn undo_override() -> Result<(), BenchmarkError> {
		let (poll, mut tally) = poll_with_delegate_vote::<T>()?;
		for lock in [1, 2] {
			Pallet::<T>::override_delegate(poll, lock, &delegate_account::<T>(), 1, &mut tally)?;
		}

		#[block]
		{
			Pallet::<T>::undo_override(poll, 1, 1, Some(&mut tally))?;
		}

		assert_eq!(Overridden::<T>::get((poll, delegate_account::<T>())), 1);
		Ok(())
	}

	/// Clearing a stale poll that has no votes.
	#[benchmark]
	fn wake_poll() -> Result<(), BenchmarkError> {
		let (caller, poll, _) = open_poll::<T>()?;
		T::Escrow::travel_to(T::Escrow::now() + Pallet::<T>::max_snapshot_age());

		#[extrinsic_call]
		clear_votes(RawOrigin::Signed(caller), poll, 1);

		assert!(Pallet::<T>::is_stale(poll));
		Ok(())
	}

	#[benchmark]
	fn set_max_snapshot_age() {
		start::<T>();
		let seconds = Pallet::<T>::window();

		#[extrinsic_call]
		_(RawOrigin::Root, seconds);

		assert_eq!(Pallet::<T>::max_snapshot_age(), seconds);
	}

	#[benchmark]
	fn set_support_floor() {
		#[extrinsic_call]
		_(RawOrigin::Root, Power::MAX);

		assert_eq!(Pallet::<T>::support_floor(), Power::MAX);
	}

	/// A curve lock that has yet to start, from one busy delegate to another.
	#[benchmark]
	fn delegate() -> Result<(), BenchmarkError> {
		let (caller, lock) = delegated_lock::<T>(MAX_RECORDS - 1)?;
		let to: T::AccountId = account("other", 0, 0);
		make_busy::<T>(&to)?;
		T::VoteDeposit::ensure_successful(&caller, Pallet::<T>::record_footprint());

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), lock, T::Lookup::unlookup(to.clone()));

		assert_eq!(Pallet::<T>::delegate_of(lock), Some(to));
		Ok(())
	}

	#[benchmark]
	fn undelegate() -> Result<(), BenchmarkError> {
		let (caller, lock) = delegated_lock::<T>(MAX_RECORDS)?;

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), lock);

		assert_eq!(Pallet::<T>::delegate_of(lock), None);
		Ok(())
	}

	/// In place of an earlier vote. The search for the point is added by `read_point`.
	#[benchmark]
	fn vote_as_delegate() -> Result<(), BenchmarkError> {
		let (poll, _) = poll_with_delegate_vote::<T>()?;
		let caller = whitelisted_delegate::<T>();

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), poll, Vote::Nay);

		assert!(T::Polls::as_ongoing(poll).is_some_and(|(tally, _)| tally.nays > 0));
		Ok(())
	}

	#[benchmark]
	fn remove_delegate_vote() -> Result<(), BenchmarkError> {
		let (poll, _) = poll_with_delegate_vote::<T>()?;
		let caller = whitelisted_delegate::<T>();

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), poll);

		assert!(T::Polls::as_ongoing(poll).is_some_and(|(tally, _)| tally.ayes == 0));
		Ok(())
	}

	/// One step of the search through a delegate's points.
	#[benchmark]
	fn read_point() -> Result<(), BenchmarkError> {
		delegated_lock::<T>(1)?;
		let point;

		#[block]
		{
			point = Points::<T>::get(delegate_account::<T>(), 0u64.to_be_bytes());
		}

		assert!(point.is_some());
		Ok(())
	}

	/// Each paid by an account of its own. Also what the records add to a reap.
	#[benchmark]
	fn refund_delegations(n: Linear<0, MAX_RECORDS>) -> Result<(), BenchmarkError> {
		start::<T>();
		let lock = T::Escrow::create_lock(&whitelisted_caller(), false);
		add_ended_records::<T>(lock, n, 1)?;
		let result;

		#[block]
		{
			result = Pallet::<T>::do_refund_delegations(lock, &mut Weight::zero());
		}

		assert!(result.is_ok() == (n > 0) && !Records::<T>::contains_key(lock));
		Ok(())
	}

	/// A lock with the most records is reaped. A refund of its remains touches the same keys.
	#[benchmark]
	fn keep_remains() -> Result<(), BenchmarkError> {
		start::<T>();
		let owner = account("owner", 0, 0);
		let lock = T::Escrow::create_lock(&owner, false);
		for _ in 0..3 {
			tick::<T>();
			T::Escrow::change_lock(lock);
		}
		add_ended_records::<T>(lock, MAX_RECORDS, T::Escrow::now())?;
		T::VoteDeposit::ensure_successful(&owner, Pallet::<T>::remains_footprint(3));

		#[block]
		{
			Pallet::<T>::keep_remains(lock)?;
		}

		assert_eq!(Remains::<T>::contains_key(lock), T::Escrow::points_kept(lock) > 0);
		Ok(())
	}

	/// A delegated lock gets a new start and a new end, which is what a merge on a curve can do.
	#[benchmark]
	fn follow() -> Result<(), BenchmarkError> {
		let (_, lock) = delegated_lock::<T>(1)?;
		let (old, new) = (line::<T>(300)?, waiting_curve::<T>(600)?);
		sums::swap::<T>(&delegate_account::<T>(), &Trajectory::ZERO, &old, T::Escrow::now());
		tick::<T>();
		let change = LockChange::new(lock, ChangeKind::Changed, T::Escrow::now(), old, new);
		let used;

		#[block]
		{
			used = Pallet::<T>::on_change(&change);
		}

		assert_eq!(used, T::WeightInfo::follow());
		Ok(())
	}

	/// A delegated lock is closed, or changes hands.
	#[benchmark]
	fn unfollow() -> Result<(), BenchmarkError> {
		let (_, lock) = delegated_lock::<T>(MAX_RECORDS)?;
		let (now, old) = (T::Escrow::now(), T::Escrow::trajectory(lock)?);
		let change = LockChange::new(lock, ChangeKind::Closed, now, old, Trajectory::ZERO);

		#[block]
		{
			Pallet::<T>::on_change(&change);
		}

		assert_eq!(Pallet::<T>::delegate_of(lock), None);
		Ok(())
	}

	/// A lock that is not delegated changes.
	#[benchmark]
	fn follow_nothing() {
		let change = LockChange::new(1, ChangeKind::Changed, 0, Trajectory::ZERO, Trajectory::ZERO);
		let used;

		#[block]
		{
			used = Pallet::<T>::on_change(&change);
		}

		assert_eq!(used, T::WeightInfo::follow_nothing());
	}

	/// The hook finds that a sweep is due, and can afford no more.
	#[benchmark]
	fn start_sweep() -> Result<(), BenchmarkError> {
		delegated_lock::<T>(1)?;

		#[block]
		{
			Pallet::<T>::on_idle(PRUNING_PERIOD.into(), T::WeightInfo::start_sweep());
		}

		assert!(Pruning::<T>::get().is_some_and(|sweep| sweep.at.is_some()));
		Ok(())
	}

	/// A delegate with no locks left, and the step to the next.
	#[benchmark]
	fn visit_delegate() -> Result<(), BenchmarkError> {
		start::<T>();
		let who = delegate_account::<T>();
		make_busy::<T>(&who)?;
		make_busy::<T>(&account("other", 0, 0))?;
		let (horizon, mut meter) = (T::Escrow::now(), WeightMeter::new());
		sums::swap::<T>(&who, &Trajectory::ZERO, &Trajectory::ZERO, horizon);

		#[block]
		{
			assert_ok!(Pallet::<T>::prune(&who, horizon, &mut meter));
			Heads::<T>::iter_keys().next();
		}

		assert_eq!(Points::<T>::iter_prefix(&who).count(), 0);
		Ok(())
	}

	#[benchmark]
	fn prune_point() -> Result<(), BenchmarkError> {
		delegated_lock::<T>(1)?;
		let who = delegate_account::<T>();
		let point;

		#[block]
		{
			point = Points::<T>::take(&who, 0u64.to_be_bytes());
		}

		assert!(point.is_some());
		Ok(())
	}

	#[benchmark]
	fn prune_group() -> Result<(), BenchmarkError> {
		delegated_lock::<T>(1)?;
		let who = delegate_account::<T>();
		let before = Groups::<T>::iter_key_prefix(&who).count();

		#[block]
		{
			Groups::<T>::iter_key_prefix(&who).next().map(|key| Groups::<T>::take(&who, key));
		}

		assert_eq!(Groups::<T>::iter_key_prefix(&who).count(), before - 1);
		Ok(())
	}

	impl_benchmark_test_suite!(Pallet, crate::mock::genesis(), crate::mock::Test);
}
