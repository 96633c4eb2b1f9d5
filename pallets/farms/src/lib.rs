//! # Escrow farms
//!
//! A farm is a gauge that pays those who stake an asset, and pays more to those who have locked.
//!
//! ## Terms
//!
//! - **Position**: what one account has staked in one farm, and in which weeks it has not claimed.
//! - **Stake-seconds**: a stake times the seconds of a week for which it stood.
//! - **Boost**: the lock that an account has named, for all its farms.
//! - **Booked**: a week that the gauge has paid to the farm. Only booked weeks can be claimed.
//! - **Unearned**: what a staker would have got on top with a full boost.
//!
//! With P the gauge's part of a week's budget, s a staker's part of the farm's stake-seconds, v their
//! lock's mean power over the mean total, and u the [`Config::UnboostedShare`], the week pays them
//! P x min(s, u x s + (1 - u) x v), rounded down.
//!
//! ## Usage
//!
//! Name the pallet in the escrow's `Observers`. That is how it hears of a gauge's pay, and of a
//! lock's transfer. Clients read through `FarmsApi`.
//!
//! ## Design
//!
//! No payout depends on another staker's boost, so none is stored: a claim reads it from the escrow's
//! history, however late. The pallet has no hook. A change of stake notes what the running week comes
//! to if nothing else changes, so it costs the same after any time. A week is booked when its gauge
//! is paid, by anyone's `pay` or by the first claim that needs it.
//!
//! ## Limits
//!
//! - A position remembers [`MAX_CHANGED_WEEKS`] unclaimed weeks in which its stake changed, and one
//!   more for taking all out. An account remembers [`MAX_BOOSTS`] locks for its unclaimed weeks.
//! - Mean powers are whole base units, so v is off by less than one over the mean total.
//! - A lock that has been reaped boosts no week, past ones included.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

#[cfg(feature = "runtime-benchmarks")]
mod benchmarking;
mod boosts;
mod claims;
mod farms;
mod funds;
mod impl_observer;
mod invariants;
#[cfg(test)]
mod mock;
mod positions;
mod queries;
mod stakes;
#[cfg(test)]
mod tests;
mod weeks;
pub mod weights;

pub use pallet::*;
pub use pallet_escrow_gauges::{GaugeId, MAX_WEEKS};
pub use pallet_vote_escrow::{LockId, Power, Week};
pub use positions::TakingAllOut;
pub use queries::{Boost, Claimable, FarmInfo, NamedLocks, PositionInfo};
pub use weights::WeightInfo;

use pallet_escrow_gauges::{InspectGauges, ManageGauges};

/// In how many unclaimed weeks a position's stake can change.
pub const MAX_CHANGED_WEEKS: u32 = 52;

/// How many locks an account can have named for weeks that it may still claim.
pub const MAX_BOOSTS: u32 = 32;

type EscrowOf<T> =
	<<T as Config>::Gauges as InspectGauges<<T as frame_system::Config>::AccountId>>::Escrow;

/// What benchmarks need from the runtime.
#[cfg(feature = "runtime-benchmarks")]
pub trait BenchmarkHelper<AssetId> {
	/// Makes an asset that can be staked, of the kind whose holds cost the most.
	fn create_asset() -> AssetId;
}

#[frame_support::pallet]
pub mod pallet {
	use super::*;
	use crate::{boosts::Named, farms::Farm, positions::Position, stakes::Change, weeks::Page};
	use alloc::vec::Vec;
	use frame_support::{
		pallet_prelude::*,
		traits::{
			fungible::{Balanced, Credit, Mutate},
			fungibles,
			tokens::{AssetId, Balance},
			Consideration, Footprint, OnUnbalanced,
		},
		PalletId,
	};
	use frame_system::pallet_prelude::*;
	use sp_runtime::{traits::StaticLookup, Perbill};

	type AccountIdLookupOf<T> = <<T as frame_system::Config>::Lookup as StaticLookup>::Source;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	/// The farms.
	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What a runtime chooses.
	#[pallet::config]
	pub trait Config: frame_system::Config {
		/// The runtime's hold reasons.
		type RuntimeHoldReason: From<HoldReason>;

		/// The gauges that pay the farms.
		type Gauges: ManageGauges<Self::AccountId, Currency = Self::Currency>;

		/// The balance of `Currency` and of `Assets`.
		type Balance: Balance + Into<u128>;

		/// The token that the gauges pay.
		type Currency: Mutate<Self::AccountId, Balance = Self::Balance> + Balanced<Self::AccountId>;

		/// Names one of `Assets`. An id must never be used twice.
		type AssetId: AssetId + MaxEncodedLen;

		/// What can be staked. For `pallet-assets`, take `HeldAssets` from `vote-escrow-held-asset`.
		type Assets: fungibles::Mutate<Self::AccountId, AssetId = Self::AssetId, Balance = Self::Balance>
			+ fungibles::MutateHold<Self::AccountId, Reason = Self::RuntimeHoldReason>;

		/// Who may create farms.
		type AdminOrigin: EnsureOrigin<Self::RuntimeOrigin>;

		/// Where what stakers did not earn for want of a boost goes. `()` burns it.
		type OnUnearned: OnUnbalanced<Credit<Self::AccountId, Self::Currency>>;

		/// The deposit for a position, and for an account's list of boosts.
		type Deposit: Consideration<Self::AccountId, Footprint>;

		/// The part of their share that a staker with no lock gets: 40% in Curve. It applies to every
		/// week that is claimed, so a change reaches back to those not claimed yet.
		#[pallet::constant]
		type UnboostedShare: Get<Perbill>;

		/// Gives the pot its account, which all farms share.
		#[pallet::constant]
		type PalletId: Get<PalletId>;

		/// The weights of calls.
		type WeightInfo: WeightInfo;

		/// Gives benchmarks an asset.
		#[cfg(feature = "runtime-benchmarks")]
		type BenchmarkHelper: BenchmarkHelper<Self::AssetId>;
	}

	/// Why this pallet holds tokens.
	#[pallet::composite_enum]
	pub enum HoldReason {
		/// They are staked in a farm.
		#[codec(index = 0)]
		Staked,
		/// They pay for the storage of a position, or of a list of boosts.
		#[codec(index = 1)]
		Deposit,
	}

	/// Every farm, under its gauge's id.
	#[pallet::storage]
	pub(crate) type Farms<T: Config> = StorageMap<_, Twox64Concat, GaugeId, Farm<T>>;

	/// The changes of a farm's stake that wait to be booked, and that its own record had no room for.
	#[pallet::storage]
	pub(crate) type Backlog<T: Config> =
		StorageMap<_, Twox64Concat, (GaugeId, Week), Change<T::Balance>>;

	/// The booked weeks in which some staker has yet to claim, by farm and page.
	#[pallet::storage]
	pub(crate) type Weeks<T: Config> =
		StorageMap<_, Twox64Concat, (GaugeId, u64), Page<T::Balance>, ValueQuery>;

	/// Each account's positions.
	#[pallet::storage]
	pub(crate) type Positions<T: Config> =
		StorageDoubleMap<_, Blake2_128Concat, T::AccountId, Twox64Concat, GaugeId, Position<T>>;

	/// The locks that each account has named.
	#[pallet::storage]
	pub(crate) type Boosts<T: Config> = StorageMap<_, Blake2_128Concat, T::AccountId, Named<T>>;

	/// The account that each lock boosts from the next boundary on.
	#[pallet::storage]
	pub(crate) type Boosting<T: Config> = StorageMap<_, Twox64Concat, LockId, T::AccountId>;

	/// What is the reserve's, and waits in the pot until the reserve can receive it.
	#[pallet::storage]
	pub(crate) type Returning<T: Config> = StorageValue<_, T::Balance, ValueQuery>;

	/// What happened to farms, stakes and boosts.
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	pub enum Event<T: Config> {
		/// A farm was created.
		FarmCreated {
			/// Its gauge, whose id it has.
			gauge: GaugeId,
			/// What is staked in it.
			asset: T::AssetId,
		},
		/// Tokens were staked.
		Staked {
			/// The farm.
			gauge: GaugeId,
			/// The staker.
			who: T::AccountId,
			/// The tokens added.
			amount: T::Balance,
			/// Their stake now.
			staked: T::Balance,
		},
		/// Tokens were taken out.
		Unstaked {
			/// The farm.
			gauge: GaugeId,
			/// The staker.
			who: T::AccountId,
			/// The tokens taken out.
			amount: T::Balance,
			/// Their stake now.
			staked: T::Balance,
		},
		/// An account's boost was set, or ended by its owner, a transfer or a reap.
		BoostSet {
			/// The account.
			who: T::AccountId,
			/// Its lock, if any.
			lock: Option<LockId>,
			/// The first week in which that holds.
			from: Week,
		},
		/// A staker was paid.
		Claimed {
			/// The farm.
			gauge: GaugeId,
			/// The staker.
			who: T::AccountId,
			/// The tokens paid.
			amount: T::Balance,
			/// What a full boost would have added.
			unearned: T::Balance,
			/// The first week still unclaimed.
			next_week: Week,
		},
		/// A claim only booked weeks from before the staker's. Claim again.
		CatchingUp {
			/// The farm.
			gauge: GaugeId,
		},
		/// An empty position had nothing left to claim, and its deposit went back.
		PositionClosed {
			/// The farm.
			gauge: GaugeId,
			/// The staker.
			who: T::AccountId,
		},
		/// Tokens went back to the gauges' reserve: weeks with no stake, rounding, or what lapsed.
		Returned {
			/// The tokens returned.
			amount: T::Balance,
		},
	}

	/// Why a call was refused. A refused call changes nothing.
	#[pallet::error]
	pub enum Error<T> {
		/// There is no such farm.
		UnknownFarm,
		/// There is no such asset, or it is being destroyed.
		UnknownAsset,
		/// The amount is zero.
		ZeroAmount,
		/// The number of weeks is zero.
		ZeroWeeks,
		/// The free balance, less the asset's minimum balance, does not cover the amount.
		InsufficientBalance,
		/// The free balance does not cover the storage deposit.
		CannotPayDeposit,
		/// The token's issuer has frozen it, or the account.
		TokensFrozen,
		/// The token's issuer has blocked the account. The call works once it is thawed.
		AccountBlocked,
		/// The account has no position in this farm.
		NoPosition,
		/// The amount is more than is staked.
		NotEnoughStaked,
		/// The stake has changed in 52 weeks that are not claimed. Claim first, or take all out.
		HistoryFull,
		/// There is no such lock.
		UnknownLock,
		/// The lock is someone else's.
		NotOwner,
		/// The lock has been withdrawn or merged away.
		LockClosed,
		/// Too many locks are named for weeks that are not claimed. Claim in all your farms first.
		TooManyBoosts,
		/// The position has been paid for every week that has ended.
		NothingToClaim,
		/// The payout is below the minimum balance of an account that has none of the token. It can be
		/// claimed once it has grown, or the account has some.
		PayoutBelowMinimum,
		/// The token would not credit the receiver.
		CannotReceive,
		/// The escrow has not reached the end of a week yet. Try again shortly.
		CheckpointBehind,
		/// The pot lacks the token's minimum balance, and the gauges' reserve cannot give it.
		PotNotFunded,
		/// The runtime has not named this pallet among the escrow's observers.
		FarmsUnavailable,
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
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
		/// Add a gauge that pays those who stake `asset`. Admin only.
		#[pallet::call_index(0)]
		#[pallet::weight(T::WeightInfo::create_farm())]
		pub fn create_farm(
			origin: OriginFor<T>,
			asset: T::AssetId,
			name: Vec<u8>,
		) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::do_create_farm(asset, name)
		}

		/// Stake `amount` of the farm's asset. It goes on hold in your own account, and earns from this
		/// second. Your first stake in a farm also holds a deposit.
		#[pallet::call_index(1)]
		#[pallet::weight(T::WeightInfo::stake())]
		pub fn stake(origin: OriginFor<T>, gauge: GaugeId, amount: T::Balance) -> DispatchResult {
			Self::do_stake(ensure_signed(origin)?, gauge, amount)
		}

		/// Take `amount` of your stake out. You keep what it has earned.
		///
		/// The deposit comes back with the last claim, once you have taken all out.
		#[pallet::call_index(2)]
		#[pallet::weight(T::WeightInfo::unstake())]
		pub fn unstake(origin: OriginFor<T>, gauge: GaugeId, amount: T::Balance) -> DispatchResult {
			Self::do_unstake(ensure_signed(origin)?, gauge, amount)
		}

		/// Name the lock of yours that boosts all your farms from the next week's start, or none.
		///
		/// This holds a deposit. Name none to get it back, once the weeks that your locks boosted have
		/// ended and are claimed.
		#[pallet::call_index(3)]
		#[pallet::weight(T::WeightInfo::set_boost())]
		pub fn set_boost(origin: OriginFor<T>, lock: Option<LockId>) -> DispatchResult {
			Self::do_set_boost(ensure_signed(origin)?, lock)
		}

		/// Send `who` what their stake earned in up to `max_weeks` weeks that have ended, 52 at most.
		/// Anyone may call this.
		#[pallet::call_index(4)]
		#[pallet::weight(Pallet::<T>::max_claim_weight((*max_weeks).min(MAX_WEEKS)))]
		pub fn claim(
			origin: OriginFor<T>,
			gauge: GaugeId,
			who: AccountIdLookupOf<T>,
			max_weeks: u32,
		) -> DispatchResultWithPostInfo {
			ensure_signed(origin)?;
			Self::do_claim(gauge, T::Lookup::lookup(who)?, max_weeks.min(MAX_WEEKS))
		}
	}
}
