//! The ledger, and moving it through time.

use crate::{
	rules::Rules, schedule, Calendar, Checkpoints, Config, Error, Event, LockId, Pallet, State,
	TotalPoints, Week, WeightInfo, MAX_CHECKPOINT_WEEKS,
};
use frame_support::{migrations::MultiStepMigrator, pallet_prelude::*, traits::UnixTime};
use frame_system::pallet_prelude::BlockNumberFor;
use sp_runtime::traits::{Bounded, CheckedAdd, One, Saturating, Zero};
use vote_escrow_math::{max_amount, Moment, RunningSum};

/// The total at the end of one second.
#[derive(CloneNoBound, Encode, Decode, MaxEncodedLen, TypeInfo)]
#[scale_info(skip_type_params(T))]
#[codec(mel_bound(T: Config))]
pub(crate) struct TotalPoint<T: Config> {
	pub sum: RunningSum,
	/// The latest block whose time was known when the point was written.
	pub block: BlockNumberFor<T>,
	/// That block's time; for a checkpoint, usually later than the boundary.
	pub block_time: Moment,
}

/// All that most calls need, in one read.
#[derive(Encode, Decode, MaxEncodedLen, TypeInfo)]
#[scale_info(skip_type_params(T))]
#[codec(mel_bound(T: Config))]
pub(crate) struct Ledger<T: Config> {
	pub rules: Rules,
	/// The first real time that the pallet saw.
	pub started: Moment,
	/// The total's latest point. Every boundary up to its time has been applied.
	pub head: TotalPoint<T>,
	/// The number of `head`.
	pub head_index: u64,
	/// The number of the first point that has not been pruned.
	pub oldest_index: u64,
	/// The first week that has not been pruned.
	pub oldest_week: Week,
	pub total_locked: T::Balance,
	/// The id of the latest lock.
	pub last_lock: LockId,
	pub paused: bool,
}

impl<T: Config> Ledger<T> {
	/// The ledger of a pallet that starts at `now`, the time of `block`.
	fn new(now: Moment, block: BlockNumberFor<T>) -> Self {
		let rules = Rules::configured::<T>();
		Self {
			rules,
			started: now,
			head: TotalPoint { sum: RunningSum::new(now), block, block_time: now },
			head_index: 0,
			oldest_index: 0,
			oldest_week: rules.calendar().week_of(now),
			total_locked: Zero::zero(),
			last_lock: 0,
			paused: false,
		}
	}

	/// The ledger for reading.
	pub fn load() -> Self {
		State::<T>::get().unwrap_or_else(|| {
			Self::new(Pallet::<T>::now(), frame_system::Pallet::<T>::block_number())
		})
	}

	/// The ledger for writing at `now`, the time of `block`. Starts the pallet if need be.
	pub fn open(now: Moment, block: BlockNumberFor<T>) -> Result<Self, Error<T>> {
		ensure!(now > 0, Error::ClockNotReady);
		let ledger = State::<T>::get().unwrap_or_else(|| {
			let ledger = Self::new(now, block);
			Checkpoints::<T>::insert(ledger.oldest_week, 0);
			State::<T>::put(&ledger);
			ledger
		});
		ensure!(now >= ledger.head.sum.time(), Error::ClockNotReady);
		Ok(ledger)
	}

	pub fn calendar(&self) -> Calendar {
		self.rules.calendar()
	}

	/// Fails while only the way out and upkeep are allowed.
	pub fn ensure_unpaused(&self) -> Result<(), Error<T>> {
		ensure!(!self.paused, Error::Paused);
		ensure!(self.rules == Rules::configured::<T>(), Error::ParametersChanged);
		Ok(())
	}

	/// How many boundaries up to `t` have not been applied.
	pub fn pending(&self, t: Moment) -> u32 {
		self.calendar().boundaries(self.head.sum.time(), t)
	}

	/// The total locked with `amount` more, if that is within the cap.
	pub fn locked_with(&self, amount: T::Balance) -> Result<T::Balance, Error<T>> {
		let cap = max_amount(T::Balance::max_value().into());
		let total = self.total_locked.checked_add(&amount);
		total.filter(|total| Into::<u128>::into(*total) <= cap).ok_or(Error::TooMuchLocked)
	}

	/// Readies the head to become the point of second `t`, written at `now` in `block`.
	pub fn begin_point(&mut self, t: Moment, now: Moment, block: BlockNumberFor<T>) {
		if t > self.head.sum.time() {
			TotalPoints::<T>::insert(self.head_index, &self.head);
			self.head_index.saturating_inc();
			self.head.sum.advance(t);
		}
		(self.head.block, self.head.block_time) = (block, now);
	}

	/// Applies the next boundary, which `now` has passed, and writes its checkpoint.
	pub fn roll(&mut self, now: Moment, block: BlockNumberFor<T>) {
		let week = self.calendar().after(self.head.sum.time(), 1);
		self.begin_point(week, now, block);
		self.head.sum.roll(week, &schedule::take::<T>(self.calendar(), week));
		Checkpoints::<T>::insert(week, self.head_index);
		Pallet::<T>::deposit_event(Event::Checkpointed { week });
	}
}

impl<T: Config> Pallet<T> {
	pub(crate) fn now() -> Moment {
		T::Time::now().as_secs()
	}

	/// Whether every week boundary that has passed has its checkpoint.
	pub fn is_caught_up() -> bool {
		Ledger::<T>::load().pending(Self::now()) == 0
	}

	pub(crate) fn checkpoint_weight(weeks: u32) -> Weight {
		T::WeightInfo::checkpoint()
			.saturating_add(T::WeightInfo::roll_week().saturating_mul(weeks.into()))
	}

	/// Applies up to `max_weeks` boundaries and says how many. The clock shows the time of `block`.
	pub(crate) fn catch_up(block: BlockNumberFor<T>, max_weeks: u32) -> Result<u32, Error<T>> {
		let now = Self::now();
		let mut ledger = Ledger::<T>::open(now, block)?;
		let weeks = ledger.pending(now).min(max_weeks).min(MAX_CHECKPOINT_WEEKS);
		if weeks > 0 {
			(0..weeks).for_each(|_| ledger.roll(now, block));
			State::<T>::put(ledger);
		}
		Ok(weeks)
	}

	/// How many boundaries the hook can afford in one block.
	pub(crate) fn weeks_per_block() -> u32 {
		let fixed = T::WeightInfo::idle_block().saturating_add(Self::checkpoint_weight(0));
		let budget = T::CatchUpWeight::get().saturating_sub(fixed);
		let weeks = budget.checked_div_per_component(&T::WeightInfo::roll_week());
		weeks.and_then(|weeks| weeks.try_into().ok()).unwrap_or(u32::MAX)
	}

	pub(crate) fn checkpoint_in_hook(block: BlockNumberFor<T>) -> Weight {
		let idle = T::WeightInfo::idle_block();
		// The clock still shows the previous block's time, and genesis has none.
		let previous = block.saturating_sub(One::one());
		if previous.is_zero() || State::<T>::get().is_some_and(|l| l.pending(Self::now()) == 0) {
			return idle;
		}
		// Storage may be half migrated. The executive reads this in every block anyway.
		if T::MultiBlockMigrator::ongoing() {
			return idle;
		}
		let rolled = Self::catch_up(previous, Self::weeks_per_block()).unwrap_or(0);
		idle.saturating_add(Self::checkpoint_weight(rolled))
	}
}
