//! Benchmarks. Each read has the shortest history, since its search is charged on top.

use crate::{
	abi::{address_of, h160, revert, widen, IEscrowVotes, IVoteEscrow},
	frame::Answer,
	*,
};
use alloy_core::{
	primitives::U256,
	sol_types::{SolCall, SolValue},
};
use codec::Encode;
use frame_benchmarking::v2::*;
use frame_support::traits::{fungible::Mutate, Consideration, Footprint, Get};
use frame_system::RawOrigin;
use pallet_revive::{
	precompiles::{
		run::{precompile, CallSetup, VmBinaryModule},
		ExtWithInfo, Precompile,
	},
	AddressMapper,
};
use pallet_vote_escrow::{InspectEscrow, LockId, LockObserver, Moment, Plan};
use sp_runtime::traits::StaticLookup;
use IEscrowVotes::IEscrowVotesCalls as VotesCalls;
use IVoteEscrow::IVoteEscrowCalls as EscrowCalls;

/// A frame to call from. Revive's own needs RISC-V code, which takes another compiler.
fn frame<T: Config>() -> CallSetup<T> {
	Inspect::<T>::travel_to(Inspect::<T>::now().max(1_800_000_000));
	CallSetup::new(VmBinaryModule::evm_init_code_for_runtime_size(1))
}

fn run<P: Precompile>(env: &mut impl ExtWithInfo<T = P::T>, input: &P::Interface) -> Answer {
	precompile::<P, _>(env, &P::MATCHER.base_address(), input)
}

/// Lets a second pass, and returns it.
fn tick<T: Config>() -> Moment {
	let now = Inspect::<T>::now();
	Inspect::<T>::travel_to(now + 1);
	now
}

fn delegate<T: Config>(
	owner: &T::AccountId,
	lock: LockId,
	to: &T::AccountId,
) -> Result<(), BenchmarkError> {
	T::VoteDeposit::ensure_successful(owner, Footprint::from_parts(1, 100_000));
	let origin = RawOrigin::Signed(owner.clone()).into();
	Ok(Voting::<T>::delegate(origin, lock, T::Lookup::unlookup(to.clone()))?)
}

/// Gives `to` locks that end in each of the next 16 weeks and in every 16th after, which fills the
/// groups that a look-up reads.
fn make_busy<T: Config>(to: &T::AccountId) -> Result<(), BenchmarkError> {
	let owner: T::AccountId = account("owner", 0, 0);
	let sample = Inspect::<T>::create_lock(&owner, true);
	delegate::<T>(&owner, sample, to)?;
	let amount = Locks::<T>::lock(sample).ok_or("the lock was just made")?.amount;
	let longest = (T::MaxLockDuration::get() / T::WeekLength::get()).min(256) as u32;
	for weeks in (1..=longest).filter(|weeks| *weeks < 16 || weeks % 16 == 0) {
		<T as pallet_vote_escrow::Config>::Currency::mint_into(&owner, amount + amount)?;
		let origin = RawOrigin::Signed(owner.clone()).into();
		Locks::<T>::create_lock(origin, amount, Plan::Decaying { weeks }).map_err(|e| e.error)?;
		delegate::<T>(&owner, Locks::<T>::latest_lock(), to)?;
	}
	Ok(())
}

fn is_some_power(answer: Answer) -> bool {
	answer.is_ok_and(|word| U256::abi_decode(&word).is_ok_and(|power| !power.is_zero()))
}

#[benchmarks]
mod benchmarks {
	use super::*;

	/// A write that the pallet refuses at once, so that its error has to be named too.
	#[benchmark]
	fn forward() {
		let mut frame = frame::<T>();
		let (mut env, _) = frame.ext();
		let call = IVoteEscrow::extendCall { lock: widen(LockId::MAX), numWeeks: widen(1u8) };
		let input = EscrowCalls::extend(call);
		let answer;

		#[block]
		{
			answer = run::<Escrow<T>>(&mut env, &input);
		}

		assert_eq!(answer, Err(revert("UnknownLock")));
	}

	#[benchmark]
	fn get_lock() -> Result<(), BenchmarkError> {
		let (mut frame, owner) = (frame::<T>(), account("owner", 0, 0));
		let lock = Inspect::<T>::create_lock(&owner, true);
		delegate::<T>(&owner, lock, &owner)?;
		let (mut env, _) = frame.ext();
		let input = EscrowCalls::getLock(IVoteEscrow::getLockCall { lock: widen(lock) });
		let answer;

		#[block]
		{
			answer = run::<Escrow<T>>(&mut env, &input);
		}

		let answer = answer.map_err(|_| "the lock exists")?;
		let found = IVoteEscrow::getLockCall::abi_decode_returns(&answer).map_err(|_| "a lock")?;
		assert_eq!(found.delegate, address_of::<T>(&owner));
		Ok(())
	}

	#[benchmark]
	fn get_past_power() {
		let mut frame = frame::<T>();
		let lock = widen(Inspect::<T>::create_lock(&account("owner", 0, 0), false));
		let call = IVoteEscrow::getPastPowerCall { lock, timepoint: widen(tick::<T>()) };
		let ((mut env, _), input) = (frame.ext(), EscrowCalls::getPastPower(call));
		let answer;

		#[block]
		{
			answer = run::<Escrow<T>>(&mut env, &input);
		}

		assert!(is_some_power(answer));
	}

	/// Both of an address's accounts are delegates.
	#[benchmark]
	fn get_votes() -> Result<(), BenchmarkError> {
		let (mut frame, native) = (frame::<T>(), account("delegate", 0, 0));
		let account = address_of::<T>(&native);
		make_busy::<T>(&native)?;
		make_busy::<T>(&T::AddressMapper::to_fallback_account_id(&h160(account)))?;
		let call = IEscrowVotes::getPastVotesCall { account, timepoint: widen(tick::<T>()) };
		let ((mut env, _), input) = (frame.ext(), VotesCalls::getPastVotes(call));
		let answer;

		#[block]
		{
			answer = run::<Votes<T>>(&mut env, &input);
		}

		assert!(is_some_power(answer));
		Ok(())
	}

	/// The second is past a boundary that the checkpoint has yet to apply.
	#[benchmark]
	fn get_past_total_supply() {
		use pallet_vote_escrow::BenchmarkHelper;
		let mut frame = frame::<T>();
		Inspect::<T>::create_lock(&account("owner", 0, 0), true);
		Inspect::<T>::create_lock(&account("owner", 1, 0), false);
		let boundary = Inspect::<T>::calendar().after(Inspect::<T>::now(), 1);
		<T as pallet_vote_escrow::Config>::BenchmarkHelper::set_time(boundary + 1);
		let call = IEscrowVotes::getPastTotalSupplyCall { timepoint: widen(boundary) };
		let ((mut env, _), input) = (frame.ext(), VotesCalls::getPastTotalSupply(call));
		let answer;

		#[block]
		{
			answer = run::<Votes<T>>(&mut env, &input);
		}

		assert!(is_some_power(answer));
	}

	#[benchmark]
	fn note_delegate() {
		let delegate = account::<T::AccountId>("delegate", 0, 0).encode();

		#[block]
		{
			Pallet::<T>::on_delegated(&delegate);
		}
	}

	#[benchmark]
	fn forget_delegate() {
		let delegate = account::<T::AccountId>("delegate", 0, 0).encode();
		Pallet::<T>::on_delegated(&delegate);

		#[block]
		{
			Pallet::<T>::on_delegate_pruned(&delegate);
		}

		assert_eq!(Delegates::<T>::iter().count(), 0);
	}

	impl_benchmark_test_suite!(Pallet, crate::mock::genesis(), crate::mock::Test);
}
