//! The list of what is due, and the hook's way through it.

use crate::{BlockOf, Chores, Config, Pallet, WeightInfo, WeightsOf, MAX_SEARCH};
use frame_support::{
	dispatch::GetDispatchInfo, pallet_prelude::*, traits::schedule::v3::TaskName,
	weights::WeightMeter,
};
use pallet_referenda::{Call, ReferendumIndex, TrackIdOf};
use sp_runtime::traits::{BlockNumberProvider, One, SaturatedConversion, Saturating};

/// The chores of a block are done in this order, so that those which an alarm adds follow at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) enum Chore<Track> {
	/// Look at a poll. Its index is big-endian, so that older polls come first.
	Wake([u8; 4]),
	/// Take an approved call's stand-in out of the scheduler.
	Recall(TaskName),
	/// Find room for an approved call.
	Place(TaskName),
	/// Give a place to the next poll in a track's queue.
	Vacate(Track),
}

impl<Track> Chore<Track> {
	pub fn wake(poll: ReferendumIndex) -> Self {
		Self::Wake(poll.to_be_bytes())
	}
}

/// A chore's key in the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Entry<Track> {
	/// The block, big-endian, so that keys iterate in order of time.
	due: [u8; 8],
	pub chore: Chore<Track>,
}

impl<Track> Entry<Track> {
	pub fn new(due: impl TryInto<u64>, chore: Chore<Track>) -> Self {
		Self { due: due.try_into().unwrap_or(u64::MAX).to_be_bytes(), chore }
	}
}

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	pub(crate) fn now() -> BlockOf<T, I> {
		<T as pallet_referenda::Config<I>>::BlockNumberProvider::current_block_number()
	}

	pub(crate) fn next_block() -> BlockOf<T, I> {
		Self::now().saturating_add(One::one())
	}

	pub(crate) fn add_chore(due: BlockOf<T, I>, chore: Chore<TrackIdOf<T, I>>, times: u32) {
		Chores::<T, I>::mutate(Entry::new(due, chore), |count| count.saturating_accrue(times));
	}

	/// The most that doing a chore once can weigh.
	pub(crate) fn max_weight(chore: Chore<TrackIdOf<T, I>>) -> Weight {
		let declared = |call: Call<T, I>| call.get_dispatch_info().call_weight;
		let work = match chore {
			Chore::Wake(_) => WeightsOf::<T, I>::wake()
				.saturating_add(declared(Call::nudge_referendum { index: 0 })),
			Chore::Recall(_) => Self::place_weight(1),
			Chore::Place(_) => Self::place_weight(MAX_SEARCH),
			Chore::Vacate(track) => WeightsOf::<T, I>::vacate()
				.saturating_add(declared(Call::one_fewer_deciding { track })),
		};
		work.saturating_add(WeightsOf::<T, I>::take_chore())
	}

	/// Does the chores that are due, oldest first, until `meter` cannot afford the next.
	pub(crate) fn do_chores(meter: &mut WeightMeter) {
		let now = Self::now().saturated_into::<u64>().to_be_bytes();
		for (entry, times) in Chores::<T, I>::iter().take_while(|(entry, _)| entry.due <= now) {
			let most = Self::max_weight(entry.chore);
			for left in (0..times).rev() {
				if !meter.can_consume(most) {
					return;
				}
				Self::set_times(entry, left);
				let used = match entry.chore {
					Chore::Wake(poll) => Self::wake(ReferendumIndex::from_be_bytes(poll)),
					Chore::Recall(name) => Self::recall(name),
					Chore::Place(name) => Self::place(name),
					Chore::Vacate(track) => Self::vacate(track),
				};
				meter.consume(used.saturating_add(WeightsOf::<T, I>::take_chore()).min(most));
			}
		}
	}

	pub(crate) fn set_times(entry: Entry<TrackIdOf<T, I>>, times: u32) {
		// Reading it too lets the benchmarker and proof-size reclaim see its proof.
		Chores::<T, I>::mutate_exists(entry, |stored| *stored = (times > 0).then_some(times));
	}
}
