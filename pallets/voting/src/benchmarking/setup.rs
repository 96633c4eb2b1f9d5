//! The states that the benchmarks start from.

use crate::{delegation::Record, votes::Ballot, *};
use core::any::TypeId;
use frame_benchmarking::v2::*;
use frame_support::{pallet_prelude::*, traits::Consideration};
use frame_system::Pallet as System;
use pallet_vote_escrow::{InspectEscrow, Moment, Trajectory, MAX_WEEKS};
use vote_escrow_math::{Shape, MAX_DURATION};

const AMOUNT: u128 = 1 << 80;
const OUT_OF_BUDGET: BenchmarkError = BenchmarkError::Stop("the trajectory is within the budget");

/// Moves to the middle of a week that lies late in its large block, so that a lock's start and end
/// fall in different ones.
pub fn start<T: Config>() {
	let calendar = T::Escrow::calendar();
	let week = (calendar.number(T::Escrow::now().max(1_800_000_000)) + 1) | 128;
	T::Escrow::travel_to(week * calendar.seconds(1) + calendar.seconds(1) / 2);
}

pub fn tick<T: Config>() {
	T::Escrow::travel_to(T::Escrow::now() + 1);
}

/// Runs `setup` two blocks on, so that the next access to a poll has to bring its alarm forward.
fn in_a_later_block<T: Config, R>(setup: impl FnOnce() -> R) -> R {
	let block = System::<T>::block_number();
	System::<T>::set_block_number(block + 2u32.into());
	let result = setup();
	System::<T>::set_block_number(block);
	result
}

fn ticket<T: Config>(who: &T::AccountId) -> Result<T::VoteDeposit, DispatchError> {
	T::VoteDeposit::ensure_successful(who, Pallet::<T>::record_footprint());
	T::VoteDeposit::new(who, Pallet::<T>::footprint(false))
}

fn submit<T: Config>() -> Result<PollIndexOf<T>, BenchmarkError> {
	T::Escrow::travel_to(T::Escrow::now() + 10);
	let class = T::Polls::classes().into_iter().next().ok_or(BenchmarkError::Weightless)?;
	T::Polls::create_ongoing(class).map_err(|()| BenchmarkError::Weightless)
}

/// An ongoing poll, and a lock of the signer from before it.
pub fn open_poll<T: Config>() -> Result<(T::AccountId, PollIndexOf<T>, LockId), BenchmarkError> {
	start::<T>();
	let caller = whitelisted_caller();
	let lock = T::Escrow::create_lock(&caller, false);
	T::VoteDeposit::ensure_successful(&caller, Pallet::<T>::footprint(false));
	Ok((caller, submit::<T>()?, lock))
}

/// Stores a vote that an earlier owner of `lock` cast, leaving the poll's alarm where it is.
pub fn cast_by_another<T: Config>(
	poll: PollIndexOf<T>,
	lock: LockId,
) -> Result<(), BenchmarkError> {
	let voter = account("voter", lock as u32, 0);
	let ticket = ticket::<T>(&voter)?;
	Votes::<T>::insert(poll, lock, Ballot::<T> { vote: Vote::Nay, power: 0, voter, ticket });
	Ok(())
}

pub fn delegate_account<T: Config>() -> T::AccountId {
	account("delegate", 0, 0)
}

/// The delegate as a signer, whose account every transaction pays for.
pub fn whitelisted_delegate<T: Config>() -> T::AccountId {
	let delegate = delegate_account::<T>();
	let key = frame_system::Account::<T>::hashed_key_for(&delegate);
	frame_benchmarking::benchmarking::add_to_whitelist(key.into());
	delegate
}

/// Power that ends `weeks` from now.
pub fn line<T: Config>(weeks: u32) -> Result<Trajectory, BenchmarkError> {
	let end = T::Escrow::calendar().after(T::Escrow::now(), weeks);
	Trajectory::decaying(AMOUNT, end, MAX_DURATION).ok_or(OUT_OF_BUDGET)
}

/// Power that grows for `weeks` from the next boundary.
pub fn waiting_curve<T: Config>(weeks: u32) -> Result<Trajectory, BenchmarkError> {
	let calendar = T::Escrow::calendar();
	let shape = Shape::new([1, 1, 3, -2], 1).map_err(|_| OUT_OF_BUDGET)?;
	let start = calendar.after(T::Escrow::now(), 1);
	Trajectory::curve(AMOUNT, &shape, start, calendar.seconds(weeks)).ok_or(OUT_OF_BUDGET)
}

/// Fills the groups that the benchmarks touch, and every large block ahead.
pub fn make_busy<T: Config>(delegate: &T::AccountId) -> Result<(), BenchmarkError> {
	let touched = [1..17, 193..225, 285..317, 585..617].into_iter().flatten();
	for weeks in touched.chain((1..900).step_by(16)).chain((1..MAX_WEEKS).step_by(256)) {
		sums::swap::<T>(delegate, &Trajectory::ZERO, &line::<T>(weeks)?, T::Escrow::now());
	}
	tick::<T>();
	Ok(())
}

/// Gives a lock `count` delegations of a second each that ended at `until`.
pub fn add_ended_records<T: Config>(
	lock: LockId,
	count: u32,
	until: Moment,
) -> Result<(), BenchmarkError> {
	for number in 0..count {
		let payer: T::AccountId = account("payer", number, 0);
		let (to, ticket) = (payer.clone(), ticket::<T>(&payer)?);
		let record = Record::<T> { to, from: until - 1, until: Some(until), payer, ticket };
		Records::<T>::try_mutate(lock, |records| records.try_push(record))
			.map_err(|_| BenchmarkError::Stop("the records fit"))?;
	}
	Ok(())
}

/// A curve lock of the signer that has yet to start, with `records` delegations. The last is to a
/// busy delegate.
pub fn delegated_lock<T: Config>(records: u32) -> Result<(T::AccountId, LockId), BenchmarkError> {
	ensure!(T::Escrow::is_observed_by(TypeId::of::<Pallet<T>>()), BenchmarkError::Weightless);
	start::<T>();
	let caller: T::AccountId = whitelisted_caller();
	let lock = T::Escrow::create_lock(&caller, true);
	T::VoteDeposit::ensure_successful(&caller, Pallet::<T>::record_footprint());
	add_ended_records::<T>(lock, records - 1, T::Escrow::now())?;
	make_busy::<T>(&delegate_account::<T>())?;
	Pallet::<T>::do_delegate(caller.clone(), lock, delegate_account::<T>())?;
	tick::<T>();
	Ok((caller, lock))
}

/// An ongoing poll in which a busy delegate has voted aye, and its tally.
pub fn poll_with_delegate_vote<T: Config>() -> Result<(PollIndexOf<T>, Tally<T>), BenchmarkError> {
	delegated_lock::<T>(1)?;
	let (poll, delegate) = (submit::<T>()?, delegate_account::<T>());
	T::VoteDeposit::ensure_successful(&delegate, Pallet::<T>::record_footprint());
	let vote = || Pallet::<T>::do_vote_as_delegate(delegate, poll, Vote::Aye, &mut Weight::zero());
	in_a_later_block::<T, _>(vote)?;
	let (tally, _) = T::Polls::as_ongoing(poll).ok_or(BenchmarkError::Weightless)?;
	Ok((poll, tally))
}
