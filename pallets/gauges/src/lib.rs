//! # Escrow gauges
//!
//! Lock owners vote their power onto gauges, and each week's budget goes to the gauges'
//! beneficiaries in proportion.
//!
//! ## Terms
//!
//! - **Gauge**: a named beneficiary that can be voted for.
//! - **Weight**: the sum of the voters' shares of their power, at a week's first second.
//! - **Budget**: a week's funding plus the weekly emission, which is drawn from the reserve.
//! - **Settled**: a week that has ended and has its emission drawn. Only settled weeks pay.
//!
//! ## Usage
//!
//! Name the pallet in the escrow's `Observers`. That is how votes follow their locks.
//! Clients read through `GaugesApi`, and other pallets through [`InspectGauges`]. One that runs
//! gauges of its own, as the farms do, takes [`ManageGauges`].
//!
//! ## Design
//!
//! Each gauge, and all gauges together, is the same running sum as the escrow's total. A vote, or a
//! change to a lock that has voted, only adds to the sums' schedules from the next boundary on. A
//! gauge's sum moves when the gauge is paid, and the overall sum when a week is settled. So neither
//! the number of voters nor a gauge's idle time changes what a vote or a lock call costs.
//!
//! The sums are exact, so the last gauge to be paid for a week is known by the weight left reaching
//! zero. What rounding left of the budget then goes back to the reserve.
//!
//! For pallets that pay voters, a lock's replaced votes are remembered for [`VOTE_MEMORY_WEEKS`], and
//! a second cursor finds a gauge's weights without waiting for `pay`.
//!
//! ## Limits
//!
//! - Votes for a removed gauge still count towards the weight of all gauges. Its share, from the
//!   week of its removal on, goes back to the reserve when anyone calls `pay` for it.
//! - `pay` goes through the weeks in order, so while a beneficiary cannot receive what it is owed,
//!   that gauge's later weeks wait too.
//! - An asset that is not sufficient reaches the pot only once the pot's account exists.
//! - A lock's votes, present and past, take no deposit of their own; the escrow's `LockDeposit`
//!   should cover them. The past ones are at most 27 lists, and go when the lock is reaped.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

#[cfg(feature = "runtime-benchmarks")]
mod benchmarking;
mod gauges;
mod impl_inspect;
mod invariants;
mod lookahead;
#[cfg(test)]
mod mock;
mod past_votes;
mod queries;
mod settlement;
#[cfg(test)]
mod tests;
mod traits;
mod votes;
pub mod weights;

pub use pallet::*;
pub use pallet_vote_escrow::{LockId, Power, Week};
pub use queries::{GaugeInfo, Standing, WeightError};
pub use traits::{GaugeStatus, InspectGauges, ManageGauges};
pub use vote_escrow_pot::MAX_WEEKS;
pub use weights::WeightInfo;

/// A gauge's number. They start at 0 and are never reused.
pub type GaugeId = u32;

/// For how many weeks after a week's end each lock's votes in it are known.
pub const VOTE_MEMORY_WEEKS: u32 = 26;

#[frame_support::pallet]
pub mod pallet {
	use super::*;
	use crate::{
		gauges::Gauge,
		lookahead::Lookahead,
		past_votes::Replaced,
		settlement::{Book, Budget},
		votes::{Series, Shares},
	};
	use alloc::vec::Vec;
	use frame_support::{
		dispatch::WithPostDispatchInfo,
		pallet_prelude::*,
		traits::{fungible::Mutate, tokens::Balance},
		PalletId,
	};
	use frame_system::pallet_prelude::*;
	use pallet_vote_escrow::InspectEscrow;
	use sp_runtime::{traits::StaticLookup, Perbill};
	use vote_escrow_math::Polynomial;

	type AccountIdLookupOf<T> = <<T as frame_system::Config>::Lookup as StaticLookup>::Source;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	/// The gauges.
	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What a runtime chooses.
	#[pallet::config(with_default)]
	pub trait Config: frame_system::Config {
		/// The escrow whose locks vote.
		#[pallet::no_default]
		type Escrow: InspectEscrow<Self::AccountId>;

		/// The balance of `Currency`.
		type Balance: Balance + Into<u128>;

		/// The token emitted.
		#[pallet::no_default]
		type Currency: Mutate<Self::AccountId, Balance = Self::Balance>;

		/// Who may add and remove gauges, and set the emission.
		#[pallet::no_default]
		type AdminOrigin: EnsureOrigin<Self::RuntimeOrigin>;

		/// Gives the pot its account.
		#[pallet::constant]
		type PalletId: Get<PalletId>;

		/// The account that pays the emission, and gets back what no gauge earned.
		#[pallet::constant]
		#[pallet::no_default]
		type Reserve: Get<Self::AccountId>;

		/// The most gauges that one lock can vote for. An upgrade must not lower it.
		#[pallet::constant]
		type MaxVotes: Get<u32>;

		/// The longest name of a gauge, in bytes. An upgrade must not lower it.
		#[pallet::constant]
		type MaxNameLength: Get<u32>;

		/// The most weight that `on_initialize` may use in one block.
		#[pallet::constant]
		type CatchUpWeight: Get<Weight>;

		/// The weights of calls and hooks.
		type WeightInfo: WeightInfo;
	}

	/// Default configurations.
	pub mod config_preludes {
		use super::*;
		use frame_support::derive_impl;

		frame_support::parameter_types! {
			/// The pot of [`TestDefaultConfig`].
			pub const TestPalletId: PalletId = PalletId(*b"gauges__");
			/// The budget of [`TestDefaultConfig`]: no limit.
			pub const TestCatchUpWeight: Weight = Weight::MAX;
		}

		/// For tests: four votes a lock.
		pub struct TestDefaultConfig;

		#[derive_impl(frame_system::config_preludes::TestDefaultConfig, no_aggregated_types)]
		impl frame_system::DefaultConfig for TestDefaultConfig {}

		#[frame_support::register_default_impl(TestDefaultConfig)]
		impl DefaultConfig for TestDefaultConfig {
			type Balance = u128;
			type PalletId = TestPalletId;
			type MaxVotes = ConstU32<4>;
			type MaxNameLength = ConstU32<32>;
			type CatchUpWeight = TestCatchUpWeight;
			type WeightInfo = ();
		}
	}

	/// How far settlement has got, and the pot's books. Absent until the pallet starts.
	#[pallet::storage]
	pub(crate) type State<T: Config> = StorageValue<_, Book<T::Balance>>;

	/// Every gauge, removed ones too.
	#[pallet::storage]
	pub(crate) type Gauges<T: Config> = StorageMap<_, Twox64Concat, GaugeId, Gauge<T>>;

	/// Each lock's votes.
	#[pallet::storage]
	pub(crate) type Votes<T: Config> = StorageMap<_, Twox64Concat, LockId, Shares<T>, ValueQuery>;

	/// The votes that each lock has replaced or lost lately.
	#[pallet::storage]
	pub(crate) type PastVotes<T: Config> =
		StorageMap<_, Twox64Concat, LockId, Replaced<T>, ValueQuery>;

	/// What each boundary changes in a sum that has not reached it, in billionths of power.
	#[pallet::storage]
	pub(crate) type Changes<T: Config> =
		StorageMap<_, Twox64Concat, (Series, Week), Polynomial, ValueQuery>;

	/// The budgets of coming weeks, and of settled weeks that some gauge is still owed for.
	#[pallet::storage]
	pub(crate) type Budgets<T: Config> = StorageMap<_, Twox64Concat, Week, Budget<T::Balance>>;

	/// A gauge's weight in the last `HistoryWeeks` weeks that it was paid for.
	#[pallet::storage]
	pub(crate) type PastWeights<T: Config> = StorageMap<_, Twox64Concat, (GaugeId, Week), Power>;

	/// A gauge's weights beyond those, as far as another pallet has asked for them.
	#[pallet::storage]
	pub(crate) type Lookaheads<T: Config> = StorageMap<_, Twox64Concat, GaugeId, Lookahead>;

	/// What happened to gauges, votes and budgets.
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	pub enum Event<T: Config> {
		/// A gauge was added.
		GaugeAdded {
			/// Its id.
			gauge: GaugeId,
			/// Who gets its share.
			beneficiary: T::AccountId,
			/// Its name.
			name: Vec<u8>,
		},
		/// A gauge was removed. It can still be paid for the weeks that have ended.
		GaugeRemoved {
			/// The gauge.
			gauge: GaugeId,
		},
		/// A lock's votes were set, or cleared by its owner, a transfer or its closing.
		Voted {
			/// The lock.
			lock: LockId,
			/// Each gauge with its share of the lock's power.
			votes: Vec<(GaugeId, Perbill)>,
		},
		/// Tokens were added to a week's budget.
		Funded {
			/// Who paid.
			who: T::AccountId,
			/// The week's first second.
			week: Week,
			/// The tokens added.
			amount: T::Balance,
		},
		/// The weekly emission was set, from the current week on.
		EmissionSet {
			/// The tokens a week.
			amount: T::Balance,
		},
		/// The reserve could not pay a week's whole emission.
		ReserveShort {
			/// The week's first second.
			week: Week,
			/// The emission.
			wanted: T::Balance,
			/// What the reserve paid.
			paid: T::Balance,
		},
		/// A week was settled, and can be paid.
		WeekSettled {
			/// The week's first second.
			week: Week,
			/// What its gauges share.
			budget: T::Balance,
			/// The weight of all gauges.
			total_weight: Power,
		},
		/// A gauge's beneficiary was paid.
		Paid {
			/// The gauge.
			gauge: GaugeId,
			/// The tokens paid.
			amount: T::Balance,
			/// The first week still unpaid.
			next_week: Week,
		},
		/// Tokens that no gauge earned went back to the reserve.
		Returned {
			/// The tokens returned.
			amount: T::Balance,
		},
	}

	/// Why a call was refused. A refused call changes nothing.
	#[pallet::error]
	pub enum Error<T> {
		/// There is no such lock.
		UnknownLock,
		/// The lock is someone else's.
		NotOwner,
		/// The lock has been withdrawn or merged away.
		LockClosed,
		/// The list is longer than `MaxVotes`.
		TooManyVotes,
		/// The shares add up to more than 100%.
		SharesOverLimit,
		/// A gauge is in the list twice.
		RepeatedGauge,
		/// There is no such gauge.
		UnknownGauge,
		/// The gauge has been removed.
		GaugeRemoved,
		/// The name is longer than `MaxNameLength`.
		NameTooLong,
		/// The pot cannot be a beneficiary.
		BeneficiaryIsPot,
		/// The amount is zero.
		ZeroAmount,
		/// The number of weeks is zero.
		ZeroWeeks,
		/// A week is named by its first second, in Unix time.
		NotAWeek,
		/// The week has ended.
		WeekInPast,
		/// The week is more than 52 weeks ahead.
		WeekTooFarAhead,
		/// The free, unfrozen balance does not cover the amount.
		InsufficientBalance,
		/// The gauge has been paid for every settled week.
		NothingToPay,
		/// The payout is below the existential deposit of a beneficiary that does not exist. It can
		/// be paid once it has grown, or the account exists.
		PayoutBelowMinimum,
		/// Weeks that have ended are not settled yet. Try again shortly.
		SettlementBehind,
		/// The chain has no time yet.
		ClockNotReady,
		/// The token would not credit the receiver, as when its supply is close to the largest balance.
		CannotReceive,
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn on_initialize(block: BlockNumberFor<T>) -> Weight {
			Self::settle_in_hook(block)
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

	#[pallet::call]
	impl<T: Config> Pallet<T> {
		/// Share your lock's power among gauges, in place of its earlier votes. An empty list clears
		/// them.
		///
		/// The votes count from the next week's start, and follow the lock until it is transferred
		/// or closed.
		#[pallet::call_index(0)]
		#[pallet::weight(Pallet::<T>::vote_weight(T::MaxVotes::get()))]
		pub fn vote(
			origin: OriginFor<T>,
			lock: LockId,
			votes: Vec<(GaugeId, Perbill)>,
		) -> DispatchResultWithPostInfo {
			let who = ensure_signed(origin)?;
			// A refusal has looked at the new list at most.
			let refused = Self::vote_weight(votes.len().min(T::MaxVotes::get() as usize) as u32);
			let longest =
				Self::do_vote(&who, lock, votes).map_err(|error| error.with_weight(refused))?;
			Ok(Some(Self::vote_weight(longest)).into())
		}

		/// Give `amount` of your tokens to the budget of `week`: the current week, or one up to 52
		/// weeks ahead, named by its first second.
		///
		/// You cannot take them back. If the pot's account is empty you pay its existential deposit
		/// as well.
		#[pallet::call_index(1)]
		#[pallet::weight(T::WeightInfo::fund())]
		pub fn fund(origin: OriginFor<T>, week: Week, amount: T::Balance) -> DispatchResult {
			Self::do_fund(ensure_signed(origin)?, week, amount)
		}

		/// Send a gauge's share of up to `max_weeks` weeks that have ended, 52 at most, to its
		/// beneficiary. Anyone may call this.
		#[pallet::call_index(2)]
		#[pallet::weight(Pallet::<T>::most_for_pay(*max_weeks))]
		pub fn pay(
			origin: OriginFor<T>,
			gauge: GaugeId,
			max_weeks: u32,
		) -> DispatchResultWithPostInfo {
			ensure_signed(origin)?;
			Self::do_pay(gauge, max_weeks.min(MAX_WEEKS))
		}

		/// Add a gauge that pays `beneficiary`. Admin only.
		#[pallet::call_index(3)]
		#[pallet::weight(T::WeightInfo::add_gauge())]
		pub fn add_gauge(
			origin: OriginFor<T>,
			beneficiary: AccountIdLookupOf<T>,
			name: Vec<u8>,
		) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::do_add_gauge(T::Lookup::lookup(beneficiary)?, name).map(drop)
		}

		/// Remove a gauge. It keeps its share of the weeks that have ended. Admin only.
		#[pallet::call_index(4)]
		#[pallet::weight(T::WeightInfo::remove_gauge())]
		pub fn remove_gauge(origin: OriginFor<T>, gauge: GaugeId) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::do_remove_gauge(gauge)
		}

		/// Set what the reserve adds to each week's budget, from the current week on. Admin only.
		#[pallet::call_index(5)]
		#[pallet::weight(T::WeightInfo::set_emission().saturating_add(Pallet::<T>::settle_weight(1)))]
		pub fn set_emission(origin: OriginFor<T>, amount: T::Balance) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			// A week that has ended gets the emission that stood while it ran.
			let mut book = Self::book()?;
			Self::settle(&mut book, 1)?;
			ensure!(!book.progress.is_due(T::Escrow::now()), Error::<T>::SettlementBehind);
			book.emission = amount;
			State::<T>::put(book);
			Self::deposit_event(Event::EmissionSet { amount });
			Ok(())
		}
	}
}
