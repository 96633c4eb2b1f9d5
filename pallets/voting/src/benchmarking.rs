//! Benchmarks. The escrow prices its own look-ups, which `vote` adds.

use crate::{votes::Ballot, *};
use frame_benchmarking::v2::*;
use frame_support::{assert_ok, traits::Consideration};
use frame_system::RawOrigin;
use pallet_vote_escrow::InspectEscrow;

/// An ongoing poll, and a lock of the signer from before it.
fn setup<T: Config>() -> Result<(T::AccountId, PollIndexOf<T>, LockId), BenchmarkError> {
	T::Escrow::travel_to(T::Escrow::now().max(1_800_000_000));
	let caller = whitelisted_caller();
	let lock = T::Escrow::create_lock(&caller, false);
	T::VoteDeposit::ensure_successful(&caller, Pallet::<T>::footprint());
	T::Escrow::travel_to(T::Escrow::now() + 10);
	let class = T::Polls::classes().into_iter().next().ok_or(BenchmarkError::Weightless)?;
	let poll = T::Polls::create_ongoing(class).map_err(|()| BenchmarkError::Weightless)?;
	Ok((caller, poll, lock))
}

/// Stores a vote that an earlier owner of `lock` cast, leaving the poll's alarm where it is.
fn cast_by_another<T: Config>(poll: PollIndexOf<T>, lock: LockId) -> Result<(), BenchmarkError> {
	let voter = account("voter", lock as u32, 0);
	T::VoteDeposit::ensure_successful(&voter, Pallet::<T>::footprint());
	let ticket = T::VoteDeposit::new(&voter, Pallet::<T>::footprint())?;
	Votes::<T>::insert(poll, lock, Ballot::<T> { vote: Vote::Nay, power: 0, voter, ticket });
	Ok(())
}

#[benchmarks]
mod benchmarks {
	use super::*;

	/// In place of an earlier owner's vote.
	#[benchmark]
	fn vote() -> Result<(), BenchmarkError> {
		let (caller, poll, lock) = setup::<T>()?;
		cast_by_another::<T>(poll, lock)?;

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), poll, lock, Vote::Aye);

		assert!(T::Polls::as_ongoing(poll).is_some_and(|(tally, _)| tally.ayes > 0));
		Ok(())
	}

	/// An earlier owner's vote, in an ongoing poll.
	#[benchmark]
	fn remove_vote() -> Result<(), BenchmarkError> {
		let (caller, poll, lock) = setup::<T>()?;
		cast_by_another::<T>(poll, lock)?;

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), poll, lock);

		assert!(!Votes::<T>::contains_key(poll, lock));
		Ok(())
	}

	/// Each vote from an account of its own.
	#[benchmark]
	fn clear_votes(n: Linear<1, MAX_CLEARED>) -> Result<(), BenchmarkError> {
		let (caller, poll, _) = setup::<T>()?;
		(1..=n.into()).try_for_each(|lock| cast_by_another::<T>(poll, lock))?;
		assert_ok!(T::Polls::end_ongoing(poll, false));

		#[extrinsic_call]
		_(RawOrigin::Signed(caller), poll, MAX_CLEARED);

		assert_eq!(Votes::<T>::iter_prefix(poll).count(), 0);
		Ok(())
	}

	impl_benchmark_test_suite!(Pallet, crate::mock::genesis(), crate::mock::Test);
}
