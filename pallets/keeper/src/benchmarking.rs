//! Benchmarks of the hook's own steps. It adds the referenda's weights for the calls that it runs.

use crate::{
	chores::{Chore, Entry},
	enactments::Enactment,
	*,
};
use alloc::{vec, vec::Vec};
use frame_benchmarking::v2::*;
use frame_support::{
	pallet_prelude::*,
	traits::{schedule::v3::TaskName, Polling, QueryPreimage, StorePreimage},
};
use frame_system::RawOrigin;
use pallet_referenda::{
	BoundedCallOf, CallOf, DecidingCount, ReferendumIndex, ReferendumInfo, ReferendumInfoFor,
	ReferendumStatusOf, TrackIdOf, TrackQueue,
};
use sp_runtime::traits::{Bounded, Hash, One};

/// The benchmarker would otherwise leave block 0 between the set-up and what it measures.
fn begin<T: Config<I>, I: 'static>() {
	frame_system::Pallet::<T>::set_block_number(One::one());
}

fn remark<T: Config<I>, I: 'static>(length: usize) -> Result<BoundedCallOf<T, I>, DispatchError> {
	let call = frame_system::Call::<T>::remark { remark: vec![0; length] };
	T::Preimages::bound(CallOf::<T, I>::from(call))
}

fn track<T: Config<I>, I: 'static>() -> TrackIdOf<T, I> {
	Referenda::<T, I>::max_ongoing().0
}

/// A confirming poll whose proposal is a preimage, as `edit` leaves it.
fn poll<T: Config<I>, I: 'static>(
	edit: impl FnOnce(&mut ReferendumStatusOf<T, I>),
) -> Result<ReferendumIndex, BenchmarkError> {
	let poll =
		Pallet::<T, I>::create_ongoing(track::<T, I>()).map_err(|()| BenchmarkError::Weightless)?;
	let mut status = Referenda::<T, I>::ensure_ongoing(poll)?;
	// A runtime may have no preimages.
	status.proposal = remark::<T, I>(1_000).unwrap_or(status.proposal);
	edit(&mut status);
	ReferendumInfoFor::<T, I>::insert(poll, ReferendumInfo::Ongoing(status));
	Ok(poll)
}

/// Fills the queue but for one place, with polls from `first` on.
fn fill_queue<T: Config<I>, I: 'static>(first: ReferendumIndex) {
	let polls = (first..).map(|poll| (poll, T::Votes::max_value()));
	let polls: Vec<_> = polls.take(T::MaxQueued::get().saturating_sub(1) as usize).collect();
	TrackQueue::<T, I>::insert(track::<T, I>(), BoundedVec::truncate_from(polls));
}

fn enactment<T: Config<I>, I: 'static>(call: BoundedCallOf<T, I>) -> Enactment<T, I> {
	let (when, origin) = (Pallet::<T, I>::next_block(), RawOrigin::Root.into());
	Enactment { when, period: None, priority: 0, origin, call }
}

fn name(number: u32) -> TaskName {
	sp_runtime::traits::BlakeTwo256::hash_of(&number).0
}

#[instance_benchmarks]
mod benchmarks {
	use super::*;

	/// The first chore is not due.
	#[benchmark]
	fn idle() -> Result<(), BenchmarkError> {
		begin::<T, I>();
		let poll = poll::<T, I>(|_| ())?;

		#[block]
		{
			Pallet::<T, I>::on_initialize(frame_system::Pallet::<T>::block_number());
		}

		assert!(Pallet::<T, I>::is_surveyed() && Pallet::<T, I>::alarm(poll).is_some());
		Ok(())
	}

	/// Also finding the one after it.
	#[benchmark]
	fn take_chore() {
		begin::<T, I>();
		let [first, second] = [0, 1].map(Chore::wake);
		Pallet::<T, I>::add_chore(Pallet::<T, I>::now(), first, 1);
		Pallet::<T, I>::add_chore(Pallet::<T, I>::now(), second, 1);
		let next;

		#[block]
		{
			Pallet::<T, I>::set_times(Entry::new(Pallet::<T, I>::now(), first), 0);
			next = Chores::<T, I>::iter().next();
			Pallet::<T, I>::max_weight(second);
		}

		assert_eq!(next.map(|(entry, _)| entry.chore), Some(second));
	}

	/// More than any one poll needs: it is let back into a long queue, has its preimage requested,
	/// gets a new alarm, and is forgotten.
	#[benchmark]
	fn wake() -> Result<(), BenchmarkError> {
		begin::<T, I>();
		let poll = poll::<T, I>(|status| status.in_queue = true)?;
		fill_queue::<T, I>(poll + 1);

		#[block]
		{
			Pallet::<T, I>::prepare(poll);
			Pallet::<T, I>::follow_up(poll);
			Pallet::<T, I>::forget(poll);
		}

		assert!(!Referenda::<T, I>::ensure_ongoing(poll)?.in_queue);
		Ok(())
	}

	/// What goes before and after the referenda's own call.
	#[benchmark]
	fn vacate() -> Result<(), BenchmarkError> {
		begin::<T, I>();
		let (poll, track) = (poll::<T, I>(|_| ())?, track::<T, I>());
		fill_queue::<T, I>(poll);
		let lengths;

		#[block]
		{
			lengths = (TrackQueue::<T, I>::get(track).len(), TrackQueue::<T, I>::decode_len(track));
			Pallet::<T, I>::follow_up(poll);
		}

		assert_eq!(Some(lengths.0), lengths.1);
		Ok(())
	}

	/// An agenda with one place left, among the longest calls that it can hold.
	#[benchmark]
	fn try_agenda() -> Result<(), BenchmarkError> {
		begin::<T, I>();
		let call = remark::<T, I>(120)?;
		let placed =
			|number: &u32| enactment::<T, I>(call.clone()).try_next(name(*number)).is_some();
		let last = (0..10_000).take_while(placed).last().ok_or(BenchmarkError::Weightless)?;
		<T::Agendas as frame_support::traits::schedule::v3::Named<_, _, _>>::cancel_named(name(
			last,
		))?;
		let (mut enactment, name) = (enactment::<T, I>(call), name(last));
		let address;

		#[block]
		{
			address = enactment.try_next(name);
		}

		assert_eq!(address, Some((Pallet::<T, I>::next_block(), last)));
		Ok(())
	}

	/// A call with a preimage starts to wait, and is placed.
	#[benchmark]
	fn move_call() -> Result<(), BenchmarkError> {
		begin::<T, I>();
		let call = remark::<T, I>(1_000).or_else(|_| remark::<T, I>(120))?;
		let (enactment, name) = (enactment::<T, I>(call.clone()), name(0));

		#[block]
		{
			Pallet::<T, I>::delay(name, enactment);
			Pallet::<T, I>::place(name);
		}

		assert!(!Waiting::<T, I>::contains_key(name) && T::Preimages::have(&call));
		Ok(())
	}

	/// A confirming poll that lost its alarm.
	#[benchmark]
	fn visit_poll() -> Result<(), BenchmarkError> {
		begin::<T, I>();
		let poll = poll::<T, I>(|status| status.alarm = None)?;

		#[block]
		{
			Pallet::<T, I>::visit(poll);
		}

		assert!(Found::<T, I>::contains_key(poll));
		Ok(())
	}

	/// One track has a queue and free places.
	#[benchmark]
	fn recount() {
		begin::<T, I>();
		fill_queue::<T, I>(0);

		#[block]
		{
			Pallet::<T, I>::recount();
		}

		assert!(DecidingCount::<T, I>::get(track::<T, I>()) > 0);
	}

	impl_benchmark_test_suite!(Pallet, crate::mock::genesis(), crate::mock::Test);
}
