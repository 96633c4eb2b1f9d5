//! # Escrow incentives
//!
//! Anyone pays the voters of a gauge, week by week, in any asset.
//!
//! ## Terms
//!
//! - **Campaign**: tokens offered to one gauge's voters over 1 to 52 weeks.
//! - **Budget**: what a campaign has left, over the weeks that it has left.
//! - **Spend**: what a week's voters share. It is the budget, or the campaign's `max_per_vote`
//!   times the gauge's weight if that is less.
//! - **Vote**: a lock's share for the gauge times its power at the week's first second.
//!
//! ## Usage
//!
//! Give the pallet the gauges and any `fungibles`. It has no hook and observes no lock. Clients
//! read through `IncentivesApi`.
//!
//! ## Design
//!
//! Nothing happens at a boundary. The first claim that needs a week's spend works it out and stores
//! it in the campaign, so a later claim reads one value for all its weeks. Only weeks that have
//! ended are worked out: by then neither a vote in the week's first second nor the gauge's removal
//! can change them. A top-up is noted beside the week from which it counts, and waits for nothing.
//!
//! Everything rounds down: the budget, the cap, each vote and each payout. The votes therefore never
//! exceed the weight, nor the payouts the spend. What is not paid goes back to the creator.
//!
//! Each campaign has an account of its own, which holds the asset's minimum balance beside what it
//! owes. Whatever befalls that account or asset befalls no other campaign, and no lock.
//!
//! ## Limits
//!
//! - The escrow's `HistoryWeeks` must be [`MIN_HISTORY_WEEKS`] or more.
//! - A campaign is as good as its asset. An issuer can freeze, take or destroy its tokens, and the
//!   time to claim runs on meanwhile.
//! - Reaping a lock forfeits what it has not claimed.
//! - A claim cursor takes no deposit. Only a lock that voted for the gauge gets one.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

#[cfg(feature = "runtime-benchmarks")]
mod benchmarking;
mod campaigns;
mod claims;
mod closing;
mod funding;
mod funds;
mod invariants;
#[cfg(test)]
mod mock;
mod queries;
mod schedule;
mod statements;
#[cfg(test)]
mod tests;
pub mod weights;

#[cfg(feature = "runtime-benchmarks")]
pub use benchmarking::BenchmarkHelper;
pub use funds::AssetStatus;
pub use pallet::*;
pub use pallet_escrow_gauges::{GaugeId, InspectGauges};
pub use pallet_vote_escrow::{LockId, Moment, Power, Week};
pub use queries::{CampaignInfo, Offer, Unclaimed};
pub use statements::Earning;
pub use vote_escrow_pot::MAX_WEEKS;
pub use weights::WeightInfo;

/// A campaign's number. They start at 0 and are never reused.
pub type CampaignId = u32;

/// For how many weeks after its end a week can be claimed: as long as the gauges know its votes.
pub const CLAIM_WEEKS: u32 = pallet_escrow_gauges::VOTE_MEMORY_WEEKS;

/// The least `HistoryWeeks` that keeps the weight of a campaign's first week until its last claim.
pub const MIN_HISTORY_WEEKS: u32 = MAX_WEEKS + CLAIM_WEEKS + 1;

/// The most claim cursors that one `close_campaign` deletes.
const MAX_CURSORS_CLEARED: u32 = 256;

/// The escrow whose locks vote on the gauges.
type EscrowOf<T> =
	<<T as Config>::Gauges as InspectGauges<<T as frame_system::Config>::AccountId>>::Escrow;

#[frame_support::pallet]
pub mod pallet {
	use super::*;
	use crate::{campaigns::Campaign, closing::Closing};
	use frame_support::{
		pallet_prelude::*,
		traits::{
			fungible, fungibles,
			tokens::{AssetId, Balance},
		},
		PalletId,
	};
	use frame_system::pallet_prelude::*;
	use sp_runtime::FixedU128;

	/// An amount of the token in which deposits are paid.
	pub type DepositOf<T> = <<T as Config>::Currency as fungible::Inspect<
		<T as frame_system::Config>::AccountId,
	>>::Balance;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	/// Voter incentives.
	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What a runtime chooses.
	#[pallet::config(with_default)]
	pub trait Config: frame_system::Config {
		/// The runtime's hold reasons.
		#[pallet::no_default_bounds]
		type RuntimeHoldReason: From<HoldReason>;

		/// The gauges whose voters are paid.
		#[pallet::no_default]
		type Gauges: InspectGauges<Self::AccountId>;

		/// Names one of `Assets`. An id must never be given to a second asset.
		#[pallet::no_default]
		type AssetId: AssetId + Parameter;

		/// The balance of `Assets`.
		type Balance: Balance + Into<u128>;

		/// The assets that campaigns can pay.
		#[pallet::no_default]
		type Assets: fungibles::Mutate<
			Self::AccountId,
			AssetId = Self::AssetId,
			Balance = Self::Balance,
		>;

		/// The token in which deposits are paid.
		#[pallet::no_default]
		type Currency: fungible::Mutate<Self::AccountId>
			+ fungible::MutateHold<Self::AccountId, Reason = Self::RuntimeHoldReason>;

		/// The deposit for a campaign's record and its account.
		#[pallet::constant]
		#[pallet::no_default]
		type CampaignDeposit: Get<DepositOf<Self>>;

		/// Seeds the campaigns' accounts.
		#[pallet::constant]
		type PalletId: Get<PalletId>;

		/// The weights of calls.
		type WeightInfo: WeightInfo;

		/// Gives benchmarks an asset.
		#[cfg(feature = "runtime-benchmarks")]
		#[pallet::no_default]
		type BenchmarkHelper: BenchmarkHelper<Self::AssetId>;
	}

	/// Default configurations.
	pub mod config_preludes {
		use super::*;
		use frame_support::derive_impl;

		frame_support::parameter_types! {
			/// The seed of [`TestDefaultConfig`].
			pub const TestPalletId: PalletId = PalletId(*b"incentiv");
		}

		/// For tests.
		pub struct TestDefaultConfig;

		#[derive_impl(frame_system::config_preludes::TestDefaultConfig, no_aggregated_types)]
		impl frame_system::DefaultConfig for TestDefaultConfig {}

		#[frame_support::register_default_impl(TestDefaultConfig)]
		impl DefaultConfig for TestDefaultConfig {
			#[inject_runtime_type]
			type RuntimeHoldReason = ();
			type Balance = u128;
			type PalletId = TestPalletId;
			type WeightInfo = ();
		}
	}

	#[pallet::extra_constants]
	impl<T: Config> Pallet<T> {
		/// The most weeks that a campaign can run.
		#[pallet::constant_name(MaxWeeks)]
		fn max_weeks() -> u32 {
			MAX_WEEKS
		}

		/// For how many weeks after its end a week can be claimed.
		#[pallet::constant_name(ClaimWeeks)]
		fn claim_weeks() -> u32 {
			CLAIM_WEEKS
		}
	}

	/// Why this pallet holds tokens.
	#[pallet::composite_enum]
	pub enum HoldReason {
		/// They pay for the storage of a campaign.
		#[codec(index = 0)]
		Campaign,
	}

	/// The id of the next campaign.
	#[pallet::storage]
	pub(crate) type NextCampaign<T: Config> = StorageValue<_, CampaignId, ValueQuery>;

	/// Every campaign that has not been closed.
	#[pallet::storage]
	pub(crate) type Campaigns<T: Config> = StorageMap<_, Twox64Concat, CampaignId, Campaign<T>>;

	/// Each gauge's campaigns. The ids are big-endian, so that they are listed in order.
	#[pallet::storage]
	pub(crate) type Listed<T: Config> =
		StorageDoubleMap<_, Twox64Concat, GaugeId, Identity, [u8; 4], ()>;

	/// The first week of a campaign that a lock has not claimed. Absent until its first claim.
	#[pallet::storage]
	pub(crate) type Cursors<T: Config> =
		StorageDoubleMap<_, Twox64Concat, CampaignId, Twox64Concat, LockId, Week>;

	/// What happened to campaigns.
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	pub enum Event<T: Config> {
		/// A campaign was created.
		CampaignCreated {
			/// Its id.
			campaign: CampaignId,
			/// Who paid for it, and gets what is left.
			creator: T::AccountId,
			/// The gauge whose voters it pays.
			gauge: GaugeId,
			/// The asset that it pays.
			asset: T::AssetId,
			/// The tokens offered.
			amount: T::Balance,
			/// The first second of its first week.
			start: Week,
			/// How many weeks it runs.
			weeks: u32,
			/// The most base units that it pays for a base unit of power, a week.
			max_per_vote: Option<FixedU128>,
		},
		/// Tokens were added to a campaign.
		ToppedUp {
			/// The campaign.
			campaign: CampaignId,
			/// Who paid.
			who: T::AccountId,
			/// The tokens added.
			amount: T::Balance,
			/// The first week whose budget they raise.
			week: Week,
		},
		/// A lock's owner was paid for its votes.
		Claimed {
			/// The campaign.
			campaign: CampaignId,
			/// The lock.
			lock: LockId,
			/// The tokens paid.
			amount: T::Balance,
			/// Its owner.
			to: T::AccountId,
			/// The first week still unclaimed.
			next_week: Week,
		},
		/// A claim went on catching up with the gauge's weights, and paid nothing yet. Claim again.
		CatchingUp {
			/// The campaign.
			campaign: CampaignId,
		},
		/// Some of a campaign's claim cursors were deleted. Call `close_campaign` again.
		CursorsCleared {
			/// The campaign.
			campaign: CampaignId,
			/// How many are left.
			remaining: u32,
		},
		/// A campaign was closed, and its deposit refunded.
		CampaignClosed {
			/// The campaign.
			campaign: CampaignId,
			/// Its creator.
			creator: T::AccountId,
			/// The tokens that the creator got back, with the asset's minimum balance.
			returned: T::Balance,
		},
		/// A creator closed their campaign without its refund, which could not be paid.
		RefundForgone {
			/// The campaign.
			campaign: CampaignId,
			/// Its account. The tokens stay there, where only the asset's issuer can reach them.
			account: T::AccountId,
			/// The tokens.
			amount: T::Balance,
		},
	}

	/// Why a call was refused. A refused call changes nothing.
	#[pallet::error]
	pub enum Error<T> {
		/// There is no such campaign, or it has been closed.
		UnknownCampaign,
		/// There is no such gauge.
		UnknownGauge,
		/// The gauge has been removed.
		GaugeRemoved,
		/// There is no such lock, or it has been reaped.
		UnknownLock,
		/// There is no such asset, or it has been destroyed.
		UnknownAsset,
		/// The asset is frozen, for everyone or for this campaign.
		AssetFrozen,
		/// The amount is zero.
		ZeroAmount,
		/// The amount is less than the asset's minimum balance, or than a base unit a week.
		AmountBelowMinimum,
		/// The number of weeks is zero.
		ZeroWeeks,
		/// A campaign runs for 52 weeks at most.
		TooManyWeeks,
		/// The most paid for a vote is zero. Leave it out to set no limit.
		ZeroMaxPerVote,
		/// The free, unfrozen balance does not cover the amount and the asset's minimum balance, for
		/// the campaign's account and for your own.
		InsufficientBalance,
		/// The free balance does not cover the deposit.
		CannotPayDeposit,
		/// The campaign's last week has started.
		NoWeekLeft,
		/// The lock did not vote for the gauge in any week that has ended and can still be claimed.
		NothingToClaim,
		/// The campaign's last week that could pay ended 26 weeks ago or more, or there was none.
		ClaimsOver,
		/// The campaign's last week that could pay can still be claimed, or has not ended.
		ClaimsNotOver,
		/// The payout is below the minimum balance of an account that has none of the asset. It can
		/// be paid once it has grown, or the account has some.
		PayoutBelowMinimum,
		/// The account to be paid is blocked, or cannot take another asset.
		CannotReceive,
		/// The campaign's account lacks tokens: the asset's minimum balance has risen, or its issuer
		/// took some. Anyone can send it the shortfall.
		CampaignShort,
		/// The chain has no time yet.
		ClockNotReady,
		/// Only a campaign's creator can give up its refund.
		NotCreator,
		/// The limit is zero.
		ZeroLimit,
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
		/// Offer `amount` of `asset` to the voters of `gauge`, over 1 to 52 weeks from the next
		/// week's start. `max_per_vote` limits the base units paid for a base unit of power, a week.
		///
		/// You also pay a deposit, and the asset's minimum balance. You cannot cancel: you get those
		/// back, with whatever was not claimed, 26 weeks after the last week has ended.
		#[pallet::call_index(0)]
		#[pallet::weight(T::WeightInfo::create_campaign())]
		pub fn create_campaign(
			origin: OriginFor<T>,
			gauge: GaugeId,
			asset: T::AssetId,
			amount: T::Balance,
			weeks: u32,
			max_per_vote: Option<FixedU128>,
		) -> DispatchResult {
			Self::do_create(ensure_signed(origin)?, gauge, asset, amount, weeks, max_per_vote)
		}

		/// Add `amount` of your tokens to the weeks of a campaign that have yet to start.
		///
		/// It is a gift: what is left of it goes to the campaign's creator. If the asset's minimum
		/// balance has risen, you pay the rise as well.
		#[pallet::call_index(1)]
		#[pallet::weight(Pallet::<T>::with_campaign(T::WeightInfo::top_up()))]
		pub fn top_up(
			origin: OriginFor<T>,
			campaign: CampaignId,
			amount: T::Balance,
		) -> DispatchResult {
			Self::do_top_up(ensure_signed(origin)?, campaign, amount)
		}

		/// Pay a lock's owner for its votes in up to `max_weeks` weeks of a campaign that have
		/// ended. A week can be claimed for 26 weeks. Anyone may call this.
		///
		/// If the gauge's weights are more than 52 weeks behind, the call only moves them on.
		#[pallet::call_index(2)]
		#[pallet::weight(Pallet::<T>::max_claim_weight(*max_weeks))]
		pub fn claim(
			origin: OriginFor<T>,
			campaign: CampaignId,
			lock: LockId,
			max_weeks: u32,
		) -> DispatchResultWithPostInfo {
			ensure_signed(origin)?;
			Self::metered(Self::claim_weight(1), |used| {
				Self::do_claim(campaign, lock, max_weeks, used)
			})
		}

		/// Close a campaign of which no week can be claimed any more, and give its creator what is
		/// left and the deposit. Anyone may call this.
		///
		/// If you are its creator, the asset's issuer has blocked you, and 1% at most is left, you get
		/// only the deposit and give that up. It takes one call for every 256 locks that claimed.
		#[pallet::call_index(3)]
		#[pallet::weight(Pallet::<T>::close_weight(MAX_CURSORS_CLEARED))]
		pub fn close_campaign(
			origin: OriginFor<T>,
			campaign: CampaignId,
		) -> DispatchResultWithPostInfo {
			Self::close_campaign_up_to(origin, campaign, MAX_CURSORS_CLEARED)
		}

		/// Close your own campaign as `close_campaign` does, even if what is left cannot be paid to
		/// you, as while the asset is frozen. You then get only the deposit, and give up the rest
		/// for good.
		#[pallet::call_index(4)]
		#[pallet::weight(Pallet::<T>::close_weight(MAX_CURSORS_CLEARED))]
		pub fn abandon_campaign(
			origin: OriginFor<T>,
			campaign: CampaignId,
		) -> DispatchResultWithPostInfo {
			let closing = Closing::Abandoning(ensure_signed(origin)?);
			Self::metered(Self::close_weight(0), |used| {
				Self::do_close(closing, campaign, MAX_CURSORS_CLEARED, used)
			})
		}

		/// `close_campaign` for up to `limit` of the locks that claimed, 256 at most. It costs the
		/// same, and is quoted at less.
		#[pallet::call_index(5)]
		#[pallet::weight(Pallet::<T>::close_weight((*limit).min(MAX_CURSORS_CLEARED)))]
		pub fn close_campaign_up_to(
			origin: OriginFor<T>,
			campaign: CampaignId,
			limit: u32,
		) -> DispatchResultWithPostInfo {
			let closing = Closing::Plain(ensure_signed(origin)?);
			Self::metered(Self::close_weight(0), |used| {
				Self::do_close(closing, campaign, limit.min(MAX_CURSORS_CLEARED), used)
			})
		}
	}

	impl<T: Config> Pallet<T> {
		/// Adds the proof of a stored campaign to a call's `weight`. A benchmark's proof size is that
		/// of its dearest storage item alone, which the campaign would use up.
		pub(crate) fn with_campaign(weight: Weight) -> Weight {
			weight.saturating_add(T::WeightInfo::read_campaign().set_ref_time(0))
		}

		/// The same for a call that also looks whether the gauge was removed.
		pub(crate) fn with_campaign_and_gauge(weight: Weight) -> Weight {
			Self::with_campaign(weight).saturating_add(T::WeightInfo::read_gauge().set_ref_time(0))
		}

		/// Runs a call that raises `used` as it works, and charges that whether or not it succeeds.
		fn metered(
			mut used: Weight,
			call: impl FnOnce(&mut Weight) -> DispatchResult,
		) -> DispatchResultWithPostInfo {
			use frame_support::dispatch::WithPostDispatchInfo;
			call(&mut used).map(|()| Some(used).into()).map_err(|error| error.with_weight(used))
		}
	}
}
