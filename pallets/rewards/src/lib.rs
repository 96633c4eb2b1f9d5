//! # Escrow rewards
//!
//! Pays each week's pot to the locks of a vote escrow, in proportion to their power. One instance
//! pays one token.
//!
//! ## Terms
//!
//! - **Weight**: a lock's power in a week, measured as [`Config::Weighting`] says. Its part of the
//!   week is pot x weight / total weight, rounded down.
//! - **Funding**: tokens that anyone assigns to the current week or a coming one.
//! - **Income**: tokens that simply arrive in the pot's account. They are spread over the time
//!   since they were last looked for.
//! - **Yield**: tokens drawn from the reserve to meet a [`YieldModel`]. Nothing is minted.
//! - **Settled**: a week that has ended and has its income and yield booked. Only settled weeks
//!   pay, and they never change.
//!
//! ## Usage
//!
//! Name the pallet in the escrow's `Observers`, so that an owner cannot reap a lock with rewards
//! left, and place it after the escrow in the runtime. Make [`IntoNextWeek`] the escrow's
//! `OnExitFee` to give exit fees to those who stay. Clients read through `RewardsApi`.
//!
//! ## Design
//!
//! A change to a lock costs this pallet nothing: a claim reads the lock's weights from the escrow's
//! history. The weeks' figures lie in pages of 52, so a year's claim touches two. The hook, `claim`
//! and `checkpoint_income` all settle in the same bounded steps.
//!
//! ## Limits
//!
//! - A week can be claimed until `HistoryWeeks` after its start. What is left then goes back to the
//!   reserve, as does the pot of a week with no weight.
//! - Weeks go back one for each week settled, so after an upgrade that lowers `HistoryWeeks` what
//!   can no longer be claimed still waits out the old window.
//! - A claim settles one week at most and reads a bounded part of its lock's history, which keeps
//!   the fee that it declares near the one paid. It stops early rather than do more.
//! - An asset that is not sufficient reaches the pot only once the pot's account exists.
//! - The yield counts one base unit of this token as one of the locked token.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

#[cfg(feature = "runtime-benchmarks")]
mod benchmarking;
mod claims;
mod fees;
mod impl_observer;
mod income;
mod invariants;
#[cfg(test)]
mod mock;
mod payees;
mod queries;
mod settlement;
mod statements;
#[cfg(test)]
mod tests;
mod weeks;
pub mod weights;
mod yield_model;

pub use fees::IntoNextWeek;
pub use pallet::*;
pub use pallet_vote_escrow::{LockId, Week, Weighting};
pub use payees::ClaimPermission;
pub use queries::{Unclaimed, WeekInfo, WeekStatus};
pub use statements::Earning;
pub use vote_escrow_pot::MAX_WEEKS;
pub use weights::WeightInfo;
pub use yield_model::YieldModel;

#[frame_support::pallet]
pub mod pallet {
	use super::*;
	use crate::{payees::Payout, settlement::Book, weeks::Page};
	use frame_support::{
		pallet_prelude::*,
		traits::{fungible::Mutate, tokens::Balance, Consideration, Footprint},
		PalletId,
	};
	use frame_system::pallet_prelude::*;
	use pallet_vote_escrow::{InspectEscrow, Moment, Power, TopUp};

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	/// Weekly rewards in one token.
	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T, I = ()>(_);

	/// What a runtime chooses.
	#[pallet::config(with_default)]
	pub trait Config<I: 'static = ()>: frame_system::Config {
		/// The escrow whose locks are paid.
		#[pallet::no_default]
		type Escrow: InspectEscrow<Self::AccountId>;

		/// The balance of `Currency`.
		type Balance: Balance + Into<u128>;

		/// The token paid.
		#[pallet::no_default]
		type Currency: Mutate<Self::AccountId, Balance = Self::Balance>;

		/// The escrow, if it locks the token paid; otherwise `()`.
		#[pallet::no_default_bounds]
		type Compound: TopUp<Self::AccountId, Self::Balance>;

		/// Who may set the yield model.
		#[pallet::no_default]
		type AdminOrigin: EnsureOrigin<Self::RuntimeOrigin>;

		/// The deposit for naming a recipient, and that for a claim permission; see [`HoldReason`].
		#[pallet::no_default_bounds]
		type RecipientDeposit: Consideration<Self::AccountId, Footprint>;

		/// Gives the pot its account. Each instance needs its own.
		#[pallet::constant]
		type PalletId: Get<PalletId>;

		/// The account that pays the yield, and gets back what nobody earned.
		#[pallet::constant]
		#[pallet::no_default]
		type Reserve: Get<Self::AccountId>;

		/// How a week's power is measured. A change applies to the weeks settled after it.
		#[pallet::constant]
		type Weighting: Get<Weighting>;

		/// The base units in one locked token, by which the yield model counts millions.
		#[pallet::constant]
		type TokenUnit: Get<u128>;

		/// The most weight that `on_initialize` may use in one block.
		#[pallet::constant]
		type CatchUpWeight: Get<Weight>;

		/// The weights of calls and hooks.
		type WeightInfo: WeightInfo;
	}

	/// Default configurations.
	pub mod config_preludes {
		use super::*;
		use frame_support::{derive_impl, traits::ConstU128};

		frame_support::parameter_types! {
			/// The pot of [`TestDefaultConfig`].
			pub const TestPalletId: PalletId = PalletId(*b"rewards_");
			/// The weighting of [`TestDefaultConfig`].
			pub const TestWeighting: Weighting = Weighting::WeekStart;
			/// The budget of [`TestDefaultConfig`]: no limit.
			pub const TestCatchUpWeight: Weight = Weight::MAX;
		}

		/// For tests: weights at the week's start, 12 decimals, no deposits and no compounding.
		pub struct TestDefaultConfig;

		#[derive_impl(frame_system::config_preludes::TestDefaultConfig, no_aggregated_types)]
		impl frame_system::DefaultConfig for TestDefaultConfig {}

		#[frame_support::register_default_impl(TestDefaultConfig)]
		impl DefaultConfig for TestDefaultConfig {
			type Balance = u128;
			type Compound = ();
			type RecipientDeposit = ();
			type PalletId = TestPalletId;
			type Weighting = TestWeighting;
			type TokenUnit = ConstU128<1_000_000_000_000>;
			type CatchUpWeight = TestCatchUpWeight;
			type WeightInfo = ();
		}
	}

	/// Why this pallet holds tokens.
	#[pallet::composite_enum]
	pub enum HoldReason<I: 'static = ()> {
		/// They pay for storing a recipient, or a claim permission.
		#[codec(index = 0)]
		Recipient,
	}

	/// How far settlement has got, and the pot's books. Absent until the pallet starts.
	#[pallet::storage]
	pub(crate) type State<T: Config<I>, I: 'static = ()> = StorageValue<_, Book<T::Balance>>;

	/// The figures of each week, by week number divided by 52.
	#[pallet::storage]
	pub(crate) type Weeks<T: Config<I>, I: 'static = ()> =
		StorageMap<_, Twox64Concat, u64, Page<T::Balance>>;

	/// The first week that a lock has not claimed. Absent until its first claim.
	#[pallet::storage]
	pub(crate) type Cursors<T: Config<I>, I: 'static = ()> =
		StorageMap<_, Twox64Concat, LockId, Week>;

	/// Where an owner's rewards go, with the deposit for saying so.
	#[pallet::storage]
	pub(crate) type Recipients<T: Config<I>, I: 'static = ()> =
		StorageMap<_, Blake2_128Concat, T::AccountId, (T::AccountId, T::RecipientDeposit)>;

	/// What an owner lets others do, with the deposit for saying so. Absent for `OwnerOnly`.
	#[pallet::storage]
	pub(crate) type Permissions<T: Config<I>, I: 'static = ()> =
		StorageMap<_, Blake2_128Concat, T::AccountId, (ClaimPermission, T::RecipientDeposit)>;

	/// The target yield, if there is one.
	#[pallet::storage]
	pub(crate) type Model<T: Config<I>, I: 'static = ()> = StorageValue<_, YieldModel>;

	/// The rewards at genesis.
	#[pallet::genesis_config]
	#[derive(frame_support::DefaultNoBound)]
	pub struct GenesisConfig<T: Config<I>, I: 'static = ()> {
		/// The target yield, if any.
		#[serde(default, deserialize_with = "crate::yield_model::deserialize_valid")]
		pub yield_model: Option<YieldModel>,
		/// Not part of the chain specification.
		#[serde(skip)]
		pub _config: PhantomData<(T, I)>,
	}

	#[pallet::genesis_build]
	impl<T: Config<I>, I: 'static> BuildGenesisConfig for GenesisConfig<T, I> {
		fn build(&self) {
			assert!(self.yield_model.is_none_or(|model| model.is_valid()), "the yield is too high");
			Model::<T, I>::set(self.yield_model);
		}
	}

	/// What came into the pot, and what went out.
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	pub enum Event<T: Config<I>, I: 'static = ()> {
		/// Tokens were added to a week's pot.
		Funded {
			/// Who paid.
			who: T::AccountId,
			/// The week's first second.
			week: Week,
			/// The tokens added.
			amount: T::Balance,
		},
		/// Income was found, and is spread over the time since the last look.
		IncomeNoticed {
			/// The tokens found.
			amount: T::Balance,
			/// The last look, in Unix seconds.
			from: Moment,
			/// This look.
			until: Moment,
		},
		/// The reserve could not pay a week's whole yield.
		ReserveShort {
			/// The week's first second.
			week: Week,
			/// The yield by the model.
			wanted: u128,
			/// What the reserve paid.
			paid: T::Balance,
		},
		/// A week was settled, and can be claimed.
		WeekSettled {
			/// The week's first second.
			week: Week,
			/// What its locks share.
			pot: T::Balance,
			/// The weight of all locks.
			total_weight: Power,
		},
		/// Tokens that nobody earned, or claimed in time, went back to the reserve.
		Returned {
			/// The tokens returned.
			amount: T::Balance,
		},
		/// A lock's rewards were paid.
		Claimed {
			/// The lock.
			lock: LockId,
			/// The tokens paid.
			amount: T::Balance,
			/// Who got them.
			to: T::AccountId,
			/// The first week still unclaimed.
			next_week: Week,
		},
		/// An owner named or cleared their recipient.
		RecipientSet {
			/// The owner.
			owner: T::AccountId,
			/// Where their rewards go; to themselves if `None`.
			recipient: Option<T::AccountId>,
		},
		/// The target yield was set or cleared, from the current week on.
		YieldModelSet {
			/// The model.
			model: Option<YieldModel>,
		},
		/// A fee was added to the next week's pot.
		FeeReceived {
			/// That week's first second.
			week: Week,
			/// The tokens added.
			amount: T::Balance,
		},
		/// The owner of a closed lock gave up its rewards.
		Forfeited {
			/// The lock.
			lock: LockId,
			/// The first week not given up.
			next_week: Week,
		},
		/// An owner changed what others may do with their rewards.
		ClaimPermissionSet {
			/// The owner.
			owner: T::AccountId,
			/// What others may do.
			permission: ClaimPermission,
		},
	}

	/// Why a call was refused. A refused call changes nothing.
	#[pallet::error]
	pub enum Error<T, I = ()> {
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
		/// There is no such lock.
		UnknownLock,
		/// Only the lock's owner or their recipient can claim, unless the owner lets anyone.
		NotOwnerOrRecipient,
		/// Only the lock's owner can do this. An owner can let anyone compound.
		NotOwner,
		/// The lock has claimed every settled week.
		NothingToClaim,
		/// The payout is below the existential deposit of an account that does not exist. It can be
		/// claimed once it has grown, or the account exists.
		PayoutBelowMinimum,
		/// These rewards are not paid in the locked token.
		CannotCompound,
		/// The pot cannot be a recipient.
		RecipientIsPot,
		/// The free balance does not cover the storage deposit.
		CannotPayDeposit,
		/// The model could pay more in a week than the total weight.
		YieldTooHigh,
		/// Weeks that have ended are not settled yet. Try again shortly, or call
		/// `checkpoint_income`.
		SettlementBehind,
		/// The chain has no time yet.
		ClockNotReady,
		/// A week would pay more than its pot.
		PotExceeded,
		/// Only the rewards of a closed lock can be given up.
		LockNotClosed,
		/// The token would not credit the receiver, as when its supply is close to the largest balance.
		CannotReceive,
	}

	#[pallet::hooks]
	impl<T: Config<I>, I: 'static> Hooks<BlockNumberFor<T>> for Pallet<T, I> {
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
	impl<T: Config<I>, I: 'static> Pallet<T, I> {
		/// Give `amount` of your tokens to the pot of `week`: the current week, or one up to 52 weeks
		/// ahead, named by its first second.
		///
		/// You cannot take them back. If the pot's account is empty you pay its existential deposit
		/// as well.
		#[pallet::call_index(0)]
		#[pallet::weight(T::WeightInfo::fund())]
		pub fn fund(origin: OriginFor<T>, week: Week, amount: T::Balance) -> DispatchResult {
			Self::do_fund(ensure_signed(origin)?, week, amount)
		}

		/// Claim up to `max_weeks` settled weeks of a lock's rewards, 52 at most.
		///
		/// For the owner, their recipient, or anyone if the owner allows it. The tokens go to the
		/// recipient if there is one, and else to the owner. It works after the lock has been withdrawn
		/// or merged away. It can stop early in a very long history; its event says where.
		#[pallet::call_index(1)]
		#[pallet::weight(Pallet::<T, I>::max_claim_weight(*max_weeks, Payout::Free))]
		pub fn claim(
			origin: OriginFor<T>,
			lock: LockId,
			max_weeks: u32,
		) -> DispatchResultWithPostInfo {
			Self::do_claim(&ensure_signed(origin)?, lock, max_weeks, Payout::Free)
		}

		/// Claim up to `max_weeks` settled weeks, 52 at most, and add the rewards to the lock.
		///
		/// They are then locked like the rest, under the rules of `increase_amount`. For the owner, or
		/// anyone if the owner allows it, who then pays for any new page of the lock's history.
		#[pallet::call_index(2)]
		#[pallet::weight(Pallet::<T, I>::max_claim_weight(*max_weeks, Payout::Locked))]
		pub fn compound(
			origin: OriginFor<T>,
			lock: LockId,
			max_weeks: u32,
		) -> DispatchResultWithPostInfo {
			Self::do_claim(&ensure_signed(origin)?, lock, max_weeks, Payout::Locked)
		}

		/// Send the rewards of all your locks to `recipient`, who may also claim them; or with
		/// `None`, to yourself. A deposit is held while there is a recipient.
		#[pallet::call_index(3)]
		#[pallet::weight(T::WeightInfo::set_recipient())]
		pub fn set_recipient(
			origin: OriginFor<T>,
			recipient: Option<T::AccountId>,
		) -> DispatchResult {
			Self::do_set_recipient(ensure_signed(origin)?, recipient)
		}

		/// Settle up to 52 weeks that have ended, and book the income that has arrived. Anyone may
		/// call this.
		#[pallet::call_index(4)]
		#[pallet::weight(Pallet::<T, I>::income_weight(MAX_WEEKS))]
		pub fn checkpoint_income(origin: OriginFor<T>) -> DispatchResultWithPostInfo {
			ensure_signed(origin)?;
			Self::do_checkpoint_income(MAX_WEEKS)
		}

		/// Set or clear the target yield, from the current week on. Admin only.
		#[pallet::call_index(5)]
		#[pallet::weight(T::WeightInfo::set_yield_model().saturating_add(Pallet::<T, I>::settle_weight(1)))]
		pub fn set_yield_model(origin: OriginFor<T>, model: Option<YieldModel>) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			ensure!(model.is_none_or(|model| model.is_valid()), Error::<T, I>::YieldTooHigh);
			// A week that has ended gets the yield that stood while it ran.
			let mut book = Self::book()?;
			Self::settle(&mut book, 1)?;
			ensure!(!book.progress.is_due(T::Escrow::now()), Error::<T, I>::SettlementBehind);
			State::<T, I>::put(book);
			Model::<T, I>::set(model);
			Self::deposit_event(Event::YieldModelSet { model });
			Ok(())
		}

		/// Give up all that your closed lock has earned in settled weeks and not claimed. This cannot
		/// be undone.
		///
		/// It lets you reap the lock when its rewards cannot be paid, because their token is frozen or
		/// destroyed for example. They go back to the reserve when their weeks expire.
		#[pallet::call_index(6)]
		#[pallet::weight(T::WeightInfo::forfeit())]
		pub fn forfeit(origin: OriginFor<T>, lock: LockId) -> DispatchResult {
			Self::do_forfeit(&ensure_signed(origin)?, lock)
		}

		/// Say whether anyone may claim or compound for all your locks. The tokens go where they would
		/// if you had signed. A deposit is held unless you choose `OwnerOnly`.
		#[pallet::call_index(7)]
		#[pallet::weight(T::WeightInfo::set_claim_permission())]
		pub fn set_claim_permission(
			origin: OriginFor<T>,
			permission: ClaimPermission,
		) -> DispatchResult {
			Self::do_set_claim_permission(ensure_signed(origin)?, permission)
		}

		/// `checkpoint_income` for up to `max_weeks` weeks, 52 at most. It costs the same, and is
		/// quoted at less. 1 is enough unless the chain has halted.
		#[pallet::call_index(8)]
		#[pallet::weight(Pallet::<T, I>::income_weight((*max_weeks).min(MAX_WEEKS)))]
		pub fn checkpoint_income_up_to(
			origin: OriginFor<T>,
			max_weeks: u32,
		) -> DispatchResultWithPostInfo {
			ensure_signed(origin)?;
			ensure!(max_weeks > 0, Error::<T, I>::ZeroWeeks);
			Self::do_checkpoint_income(max_weeks.min(MAX_WEEKS))
		}
	}
}
