//! The keeper as the referenda's scheduler.

use crate::{chores::Chore, enactments::Enactment, BlockOf, Config, Pallet, WeightInfo, WeightsOf};
use core::any::TypeId;
use frame_support::{
	pallet_prelude::*,
	traits::{
		schedule::{
			v3::{Anon, Named, TaskName},
			DispatchTime, Period, Priority,
		},
		Bounded, IsSubType, PalletInfoAccess,
	},
	Blake2_256, StorageHasher,
};
use pallet_referenda::{BoundedCallOf, Call, CallOf, PalletsOriginOf, ReferendumIndex};

/// An address has the scheduler's type, so that stored polls keep theirs. This bit, which no place
/// in an agenda has, marks the rest of the number as the index of a poll.
const KEPT: u32 = 1 << 31;

/// The address of what cannot be cancelled.
const NOWHERE: u32 = KEPT - 1;

fn poll_at(place: u32) -> Option<ReferendumIndex> {
	(place & KEPT != 0).then_some(place & !KEPT)
}

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	/// Books rare work that the benchmark of the running call leaves out.
	pub(crate) fn book(weight: Weight) {
		frame_system::Pallet::<T>::register_extra_weight_unchecked(
			weight,
			DispatchClass::Mandatory,
		);
	}

	fn referenda_call(call: &BoundedCallOf<T, I>) -> Option<Call<T, I>> {
		let Bounded::Inline(bytes) = call else { return None };
		let call = <T as frame_system::Config>::RuntimeCall::decode(&mut &bytes[..]).ok()?;
		call.is_sub_type().cloned()
	}

	/// Every instance of the referenda gives its polls the same names, and the scheduler takes a
	/// name only once. The default instance keeps them, since clients look them up.
	fn own_name(name: TaskName) -> TaskName {
		if TypeId::of::<I>() == TypeId::of::<()>() {
			name
		} else {
			(Self::name(), name).using_encoded(Blake2_256::hash)
		}
	}
}

impl<T: Config<I>, I: 'static> Anon<BlockOf<T, I>, CallOf<T, I>, PalletsOriginOf<T>>
	for Pallet<T, I>
{
	type Address = (BlockOf<T, I>, u32);
	type Hasher = T::Hashing;

	fn schedule(
		when: DispatchTime<BlockOf<T, I>>,
		period: Option<Period<BlockOf<T, I>>>,
		priority: Priority,
		origin: PalletsOriginOf<T>,
		call: BoundedCallOf<T, I>,
	) -> Result<Self::Address, DispatchError> {
		let block = when.evaluate(Self::now());
		match Self::referenda_call(&call) {
			Some(Call::nudge_referendum { index }) => {
				Self::wake_by(index, block);
				Ok((block, index | KEPT))
			}
			Some(Call::one_fewer_deciding { track }) => {
				// Until then places are not kept count of: the survey ends by counting them afresh.
				if Self::is_surveyed() {
					Self::add_chore(Self::now(), Chore::Vacate(track), 1);
				}
				Ok((block, NOWHERE))
			}
			_ => T::Agendas::schedule(when, period, priority, origin, call),
		}
	}

	/// The referenda cancel an alarm when a poll has changed, ended or joined a queue. Each of those
	/// is a reason to look at it, so the alarm goes off in the next block instead.
	fn cancel(address: Self::Address) -> DispatchResult {
		match poll_at(address.1) {
			Some(poll) => {
				Self::wake_by(poll, Self::next_block());
				Ok(())
			}
			None => {
				Self::book(WeightsOf::<T, I>::try_agenda());
				T::Agendas::cancel(address)
			}
		}
	}

	/// The referenda never move a task, so this serves only those that went to the scheduler.
	fn reschedule(
		address: Self::Address,
		when: DispatchTime<BlockOf<T, I>>,
	) -> Result<Self::Address, DispatchError> {
		T::Agendas::reschedule(address, when)
	}

	fn next_dispatch_time(address: Self::Address) -> Result<BlockOf<T, I>, DispatchError> {
		match poll_at(address.1) {
			Some(poll) => Self::alarm(poll).ok_or(DispatchError::Unavailable),
			None => <T::Agendas as Anon<_, _, _>>::next_dispatch_time(address),
		}
	}
}

/// All but `schedule_named` find a call only once it, or its stand-in, has reached the scheduler.
impl<T: Config<I>, I: 'static> Named<BlockOf<T, I>, CallOf<T, I>, PalletsOriginOf<T>>
	for Pallet<T, I>
{
	type Address = (BlockOf<T, I>, u32);
	type Hasher = T::Hashing;

	fn schedule_named(
		name: TaskName,
		when: DispatchTime<BlockOf<T, I>>,
		period: Option<Period<BlockOf<T, I>>>,
		priority: Priority,
		origin: PalletsOriginOf<T>,
		call: BoundedCallOf<T, I>,
	) -> Result<Self::Address, DispatchError> {
		let (name, when) = (Self::own_name(name), when.evaluate(Self::now()));
		let mut enactment = Enactment::<T, I> { when, period, priority, origin, call };
		let address = enactment.is_available().then(|| enactment.try_next(name)).flatten();
		Ok(address.unwrap_or_else(|| {
			Self::book(WeightsOf::<T, I>::move_call());
			Self::delay(name, enactment);
			(when, NOWHERE)
		}))
	}

	fn cancel_named(name: TaskName) -> DispatchResult {
		T::Agendas::cancel_named(Self::own_name(name))
	}

	fn reschedule_named(
		name: TaskName,
		when: DispatchTime<BlockOf<T, I>>,
	) -> Result<Self::Address, DispatchError> {
		T::Agendas::reschedule_named(Self::own_name(name), when)
	}

	fn next_dispatch_time(name: TaskName) -> Result<BlockOf<T, I>, DispatchError> {
		<T::Agendas as Named<_, _, _>>::next_dispatch_time(Self::own_name(name))
	}
}
