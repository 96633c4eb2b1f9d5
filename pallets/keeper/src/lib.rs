//! # Poll keeper
//!
//! `pallet-referenda` ignores a refusal from its scheduler, and anyone can fill an agenda. That
//! loses alarms, places in a track and approved calls. This pallet stands between the two, and never
//! refuses.
//!
//! ## Terms
//!
//! - **Alarm**: the block in which a poll is next looked at, to start, confirm or end it.
//! - **Place**: one of a track's `max_deciding`. A poll that ends **vacates** it for the next.
//! - **Chore**: an alarm, a place to vacate, or an approved call to find room for.
//! - **Stranded**: pushed out of a full queue, or never let in.
//! - **Survey**: one pass over the polls of a chain that ran without this pallet, to repair them.
//!
//! ## Usage
//!
//! Set the referenda's `Scheduler` to this pallet, and [`Config::Agendas`] to the scheduler. Give
//! this pallet, and not the referenda, to whatever votes as its `Polls`. Put it after the scheduler
//! in the runtime, and give each instance of the referenda a keeper of the same instance. It has no
//! calls, and needs no migration.
//!
//! ## Design
//!
//! Chores wait in one list, in the order in which they fall due. It cannot fill up: a poll has one
//! alarm at most, and its deposit answers for that. The hook works through the list within
//! [`Config::ServiceWeight`]. An alarm only ever moves earlier, so no flood of votes can put one off.
//!
//! Approved calls alone go to the scheduler, into the first block with room, and only with their
//! preimages. While one is missing, an idle task holds the call's name, so that it can be cancelled.
//!
//! A vote that leaves a confirming poll short takes effect at once, and not at the poll's alarm.
//! Thresholds only fall, so a poll that is approved was passing all along, however late its alarms.
//! Whatever else moves a tally, such as a new floor under its support, counts from the next vote or alarm.
//!
//! ## Limits
//!
//! - A flood can delay chores, by as many blocks as the hook needs for those that fell due earlier.
//! - A proposal's preimage is requested while its poll is deciding, so that it cannot be removed.
//!   `pallet-preimage` lets anyone note a requested preimage again for free, and its depositor take
//!   the deposit back. A runtime should filter both.
//! - An approved call that was lost before this pallet came is gone: the referenda keep no copy.
//! - A place that the scheduler had yet to vacate when the survey ended is vacated twice. Its track
//!   then decides one poll too many, until it is next empty.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

mod alarms;
#[cfg(feature = "runtime-benchmarks")]
mod benchmarking;
mod chores;
mod enactments;
mod impl_polling;
mod impl_scheduler;
mod invariants;
#[cfg(test)]
mod mock;
mod survey;
#[cfg(test)]
mod tests;
pub mod weights;

pub use pallet::*;
pub use weights::WeightInfo;

/// The most agendas that are tried for one approved call in one block.
const MAX_SEARCH: u32 = 8;

type Referenda<T, I> = pallet_referenda::Pallet<T, I>;

/// A block's number, on the referenda's clock.
type BlockOf<T, I> = pallet_referenda::BlockNumberFor<T, I>;

type WeightsOf<T, I> = <T as Config<I>>::WeightInfo;

#[frame_support::pallet]
pub mod pallet {
	use super::*;
	use crate::{alarms::Watch, chores::Entry, enactments::Enactment, survey::Progress};
	use frame_support::{
		pallet_prelude::*,
		traits::{
			schedule::v3::{Anon, Named, TaskName},
			IsSubType,
		},
		weights::WeightMeter,
	};
	use frame_system::pallet_prelude::BlockNumberFor;
	use pallet_referenda::{CallOf, PalletsOriginOf, ReferendumIndex, TrackIdOf};

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	/// Keeps the polls of one instance of the referenda moving.
	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T, I = ()>(_);

	/// What a runtime chooses.
	#[pallet::config]
	pub trait Config<I: 'static = ()>:
		frame_system::Config<RuntimeCall: IsSubType<pallet_referenda::Call<Self, I>>>
		+ pallet_referenda::Config<I>
	{
		/// The scheduler, which runs approved calls. It must count the same blocks as the referenda.
		type Agendas: Anon<
				BlockOf<Self, I>,
				CallOf<Self, I>,
				PalletsOriginOf<Self>,
				Address = (BlockOf<Self, I>, u32),
				Hasher = Self::Hashing,
			> + Named<
				BlockOf<Self, I>,
				CallOf<Self, I>,
				PalletsOriginOf<Self>,
				Address = (BlockOf<Self, I>, u32),
				Hasher = Self::Hashing,
			>;

		/// What the hook may use in a block. The more, the dearer it is to delay a poll.
		#[pallet::constant]
		type ServiceWeight: Get<Weight>;

		/// The weights of the hook's steps.
		type WeightInfo: WeightInfo;
	}

	/// What is to be done, in the order in which it falls due, and how many times.
	#[pallet::storage]
	pub(crate) type Chores<T: Config<I>, I: 'static = ()> =
		StorageMap<_, Identity, Entry<TrackIdOf<T, I>>, u32, ValueQuery>;

	/// Each ongoing poll's alarm. A poll that has ended stays until its alarm has gone off.
	#[pallet::storage]
	pub(crate) type Watched<T: Config<I>, I: 'static = ()> =
		StorageMap<_, Twox64Concat, ReferendumIndex, Watch<BlockOf<T, I>, T::Hash>>;

	/// The approved calls that the scheduler has had no room for yet.
	#[pallet::storage]
	pub(crate) type Waiting<T: Config<I>, I: 'static = ()> =
		StorageMap<_, Identity, TaskName, Enactment<T, I>>;

	/// How far the survey has got.
	#[pallet::storage]
	pub(crate) type Survey<T: Config<I>, I: 'static = ()> = StorageValue<_, Progress, ValueQuery>;

	/// The polls that the survey has found deciding, until it ends.
	#[pallet::storage]
	pub(crate) type Found<T: Config<I>, I: 'static = ()> =
		StorageMap<_, Twox64Concat, ReferendumIndex, ()>;

	/// A new chain has nothing to survey.
	#[pallet::genesis_config]
	#[derive(frame_support::DefaultNoBound)]
	pub struct GenesisConfig<T: Config<I>, I: 'static = ()> {
		/// Not part of the chain specification.
		#[serde(skip)]
		pub _config: PhantomData<(T, I)>,
	}

	#[pallet::genesis_build]
	impl<T: Config<I>, I: 'static> BuildGenesisConfig for GenesisConfig<T, I> {
		fn build(&self) {
			Survey::<T, I>::put(Progress::Done);
		}
	}

	/// What the keeper had to put right.
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	pub enum Event<T: Config<I>, I: 'static = ()> {
		/// The scheduler had no room for an approved call, or its preimage is missing. It goes into the
		/// next block that has room, if the preimage is there in time.
		EnactmentDelayed {
			/// The name of its task.
			name: TaskName,
		},
		/// An approved call will not run: its preimage was missing when it fell due, or had another
		/// length than its proposal gave.
		EnactmentUnavailable {
			/// The name of its task.
			name: TaskName,
		},
		/// The survey found a confirming poll without an alarm. It may have fallen short unseen, so it
		/// must confirm anew.
		ConfirmationReset {
			/// The poll.
			poll: ReferendumIndex,
		},
		/// The survey has ended: every ongoing poll has an alarm, and no place is leaked.
		Surveyed,
	}

	#[pallet::hooks]
	impl<T: Config<I>, I: 'static> Hooks<BlockNumberFor<T>> for Pallet<T, I> {
		fn on_initialize(_: BlockNumberFor<T>) -> Weight {
			let mut meter = WeightMeter::with_limit(T::ServiceWeight::get());
			if meter.try_consume(WeightsOf::<T, I>::idle()).is_err() {
				return Weight::zero();
			}
			let mut recount = Weight::zero();
			if Self::is_surveyed() {
				Self::do_chores(&mut meter);
			} else {
				recount = Self::survey(&mut meter);
			}
			meter.consumed().saturating_add(recount)
		}

		#[cfg(feature = "std")]
		fn integrity_test() {
			Self::check_config();
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::do_try_state()
		}
	}
}
