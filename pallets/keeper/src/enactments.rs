//! Finding room in the scheduler for approved calls.

use crate::{
	chores::Chore, BlockOf, Config, Event, Pallet, Waiting, WeightInfo, WeightsOf, MAX_SEARCH,
};
use frame_support::{
	pallet_prelude::*,
	traits::{
		schedule::{
			v3::{Named, TaskName},
			DispatchTime, Period, Priority,
		},
		QueryPreimage, StorePreimage,
	},
};
use pallet_referenda::{BoundedCallOf, Call, CallOf, PalletsOriginOf, ReferendumIndex};
use sp_runtime::traits::Saturating;

/// How many blocks after its call a stand-in is due. However late the hook is, it has not run.
const STAND_IN_DELAY: u32 = 1 << 30;

/// An approved call.
#[derive(Encode, Decode, MaxEncodedLen, TypeInfo)]
#[scale_info(skip_type_params(T, I))]
#[codec(mel_bound())]
pub(crate) struct Enactment<T: Config<I>, I: 'static> {
	/// The first block that has not been tried.
	pub when: BlockOf<T, I>,
	pub period: Option<Period<BlockOf<T, I>>>,
	pub priority: Priority,
	pub origin: PalletsOriginOf<T>,
	pub call: BoundedCallOf<T, I>,
}

impl<T: Config<I>, I: 'static> Enactment<T, I> {
	/// Whether the call is there, with the length that its proposal gave. The scheduler prices a task
	/// by that length, and for one that it cannot afford it stops, in every block from then on.
	pub fn is_available(&self) -> bool {
		self.call.lookup_hash().is_none_or(|hash| {
			let noted = T::Preimages::len(&hash);
			noted.is_some() && self.call.len().is_none_or(|given| noted == Some(given))
		})
	}

	/// Tries the next block, and moves on from it if the scheduler refuses.
	pub fn try_next(&mut self, name: TaskName) -> Option<(BlockOf<T, I>, u32)> {
		let when = self.when.max(Pallet::<T, I>::next_block());
		self.when = when;
		self.when.saturating_inc();
		let (origin, call) = (self.origin.clone(), self.call.clone());
		let when = DispatchTime::At(when);
		T::Agendas::schedule_named(name, when, self.period, self.priority, origin, call).ok()
	}

	/// Schedules a task that does nothing under the call's name, and says whether that worked.
	fn add_stand_in(&self, name: TaskName) -> bool {
		let nothing = Call::<T, I>::nudge_referendum { index: ReferendumIndex::MAX };
		let when = DispatchTime::At(self.when.saturating_add(STAND_IN_DELAY.into()));
		let (priority, origin) = (self.priority, self.origin.clone());
		T::Preimages::bound(CallOf::<T, I>::from(nothing))
			.and_then(|call| T::Agendas::schedule_named(name, when, None, priority, origin, call))
			.is_ok()
	}
}

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	/// Keeps a call that the scheduler cannot take yet. The hook goes on with the search: at once, or
	/// if the call is missing, in the last block that is in time. Until then it has a stand-in, or its
	/// proposer could keep it from being cancelled.
	pub(crate) fn delay(name: TaskName, enactment: Enactment<T, I>) {
		let last_in_time = enactment.when.saturating_less_one().max(Self::now());
		let (due, chore) = if enactment.is_available() {
			(Self::now(), Chore::Place(name))
		} else if enactment.add_stand_in(name) {
			(last_in_time, Chore::Recall(name))
		} else {
			(last_in_time, Chore::Place(name))
		};
		T::Preimages::hold(&enactment.call);
		Waiting::<T, I>::mutate(name, |entry| *entry = Some(enactment));
		Self::add_chore(due, chore, 1);
		Self::deposit_event(Event::EnactmentDelayed { name });
	}

	pub(crate) fn place_weight(tries: u32) -> Weight {
		let search = WeightsOf::<T, I>::try_agenda().saturating_mul(tries.into());
		WeightsOf::<T, I>::move_call().saturating_add(search)
	}

	/// Lets a call follow its stand-in, unless that was cancelled. Returns what that weighed.
	pub(crate) fn recall(name: TaskName) -> Weight {
		if T::Agendas::cancel_named(name).is_ok() {
			Self::add_chore(Self::now(), Chore::Place(name), 1);
		} else if let Some(cancelled) = Waiting::<T, I>::take(name) {
			T::Preimages::drop(&cancelled.call);
		}
		Self::place_weight(1)
	}

	/// Searches on for a waiting call, and returns what that weighed.
	pub(crate) fn place(name: TaskName) -> Weight {
		let Some(mut enactment) = Waiting::<T, I>::take(name) else {
			return Self::place_weight(0);
		};
		if !enactment.is_available() {
			T::Preimages::drop(&enactment.call);
			Self::deposit_event(Event::EnactmentUnavailable { name });
			return Self::place_weight(0);
		}
		// A refusal for a name that another pallet's task has says nothing of the block.
		let is_name_free = <T::Agendas as Named<_, _, _>>::next_dispatch_time(name).is_err();
		let most = if is_name_free { MAX_SEARCH } else { 0 };
		if let Some(tries) = (1..=most).find(|_| enactment.try_next(name).is_some()) {
			T::Preimages::drop(&enactment.call);
			return Self::place_weight(tries);
		}
		Waiting::<T, I>::insert(name, enactment);
		Self::add_chore(Self::next_block(), Chore::Place(name), 1);
		Self::place_weight(MAX_SEARCH)
	}
}
