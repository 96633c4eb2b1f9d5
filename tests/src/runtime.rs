//! The runtime. Its bounds are small, so that a few hundred calls reach every one of them.
//!
//! The fixtures were recorded with these constants, pallet names and indices.

#![allow(missing_docs)]

use crate::{locked_asset::Vesting, settings::Current};
use frame_support::{
	derive_impl,
	instances::Instance1,
	parameter_types,
	traits::{
		fungible::{Credit, HoldConsideration, ItemOf, NativeFromLeft, NativeOrWithId, UnionOf},
		tokens::imbalance::ResolveTo,
		AsEnsureOriginWithArg, ConstU128, ConstU32, ConstU64, EqualPrivilegeOnly,
		LinearStoragePrice, OnUnbalanced,
	},
	weights::{RuntimeDbWeight, Weight},
	PalletId,
};
use frame_system::{limits::BlockWeights, EnsureRoot, EnsureSigned};
use pallet_escrow_rewards::IntoNextWeek;
use pallet_referenda::{Curve, Track, TrackInfo, TracksInfo};
use pallet_vote_escrow::Weighting;
use sp_runtime::{str_array, Perbill};
use std::{borrow::Cow, marker::PhantomData};
use vote_escrow_held_asset::HeldAssets;

pub type AccountId = u64;
pub type Balance = u128;
pub type AssetId = u32;
/// What a campaign pays in.
pub type Token = NativeOrWithId<AssetId>;
pub type Tokens = UnionOf<Balances, Assets, NativeFromLeft, Token, AccountId>;
/// What the escrow locks and the pots pay: the native token or [`LOCKED_ASSET`], as the settings say.
pub type Locked = ItemOf<
	UnionOf<Balances, HeldAssets<Runtime, Instance1>, NativeFromLeft, Token, AccountId>,
	LockedToken,
	AccountId,
>;

/// The one asset of `Lockable`.
pub const LOCKED_ASSET: AssetId = 7;

/// Short enough for two pages to pass the escrow's integrity test, and for the rounding of a
/// cubic's coefficients to stay below 2^-56 base units.
pub const WEEK: u64 = 1_200;
/// Neither duration is a whole number of weeks, as in the reference contracts.
pub const FULL_POWER: u64 = 13 * WEEK - 1;
pub const MAX_LOCK: u64 = 12 * WEEK - 7;
pub const TIERS: [u32; 4] = [1, 4, 8, 12];
pub const MAX_VOTES: u32 = 3;
pub const MAX_NAME: u32 = 4;

pub const EXISTENTIAL_DEPOSIT: Balance = 10;
pub const MIN_LOCK: Balance = 20;
pub const LOCK_DEPOSIT: Balance = 7;
pub const PAGE_DEPOSIT: Balance = 5;
pub const RECIPIENT_DEPOSIT: Balance = 4;
pub const VOTE_DEPOSIT: Balance = 3;
pub const CAMPAIGN_DEPOSIT: Balance = 6;
pub const FARM_DEPOSIT: Balance = 8;

/// Far above any execution time, so that a weight shows how many reads and writes are in it.
pub const DB_WEIGHT: RuntimeDbWeight = RuntimeDbWeight { read: 1 << 40, write: 1 << 52 };

/// The owner and admin of every asset.
pub const ISSUER: AccountId = 98;
pub const RESERVE: AccountId = 99;
pub const REWARDS_POT: AccountId = u64::from_le_bytes(*b"modlrewa");
pub const GAUGES_POT: AccountId = u64::from_le_bytes(*b"modlgaug");
pub const FARMS_POT: AccountId = u64::from_le_bytes(*b"modlfarm");

frame_support::construct_runtime!(
	pub enum Runtime {
		System: frame_system = 0,
		Timestamp: pallet_timestamp = 1,
		Balances: pallet_balances = 2,
		VoteEscrow: pallet_vote_escrow = 3,
		Rewards: pallet_escrow_rewards = 4,
		Gauges: pallet_escrow_gauges = 5,
		EscrowVoting: pallet_escrow_voting = 6,
		Referenda: pallet_referenda = 7,
		Scheduler: pallet_scheduler = 8,
		Assets: pallet_assets = 9,
		Incentives: pallet_escrow_incentives = 10,
		Lockable: pallet_assets::<Instance1> = 11,
		LockableHolds: pallet_assets_holder::<Instance1> = 12,
		AssetHolds: pallet_assets_holder = 13,
		Farms: pallet_escrow_farms = 14,
	}
);

parameter_types! {
	pub LockedToken: Token =
		if Current::get().locks_asset { Token::WithId(LOCKED_ASSET) } else { Token::Native };
	pub RewardWeighting: Weighting = Current::get().weighting;
	pub HistoryWeeks: u32 = Current::get().history_weeks;
	pub MaxPages: u32 = Current::get().max_pages;
	pub RoomyBlocks: BlockWeights = BlockWeights::simple_max(Weight::MAX);
	pub Tiers: Vec<u32> = TIERS.to_vec();
	pub const DbWeight: RuntimeDbWeight = DB_WEIGHT;
	pub const Unlimited: Weight = Weight::MAX;
	pub const RewardsId: PalletId = PalletId(*b"rewards_");
	pub const GaugesId: PalletId = PalletId(*b"gauges__");
	pub const FarmsId: PalletId = PalletId(*b"farms___");
	pub const UnboostedShare: Perbill = Perbill::from_percent(40);
	pub const FarmHold: RuntimeHoldReason =
		RuntimeHoldReason::Farms(pallet_escrow_farms::HoldReason::Deposit);
	pub const RewardsPot: AccountId = REWARDS_POT;
	pub const RecipientHold: RuntimeHoldReason =
		RuntimeHoldReason::Rewards(pallet_escrow_rewards::HoldReason::Recipient);
	pub const VoteHold: RuntimeHoldReason =
		RuntimeHoldReason::EscrowVoting(pallet_escrow_voting::HoldReason::Vote);
}

type Deposit<Reason, const AMOUNT: Balance> = HoldConsideration<
	AccountId,
	Balances,
	Reason,
	LinearStoragePrice<ConstU128<AMOUNT>, ConstU128<0>, Balance>,
>;

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Runtime {
	type AccountData = pallet_balances::AccountData<Balance>;
	type Block = frame_system::mocking::MockBlock<Runtime>;
	type BlockWeights = RoomyBlocks;
	type DbWeight = DbWeight;
}

#[derive_impl(pallet_timestamp::config_preludes::TestDefaultConfig)]
impl pallet_timestamp::Config for Runtime {}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Runtime {
	type AccountStore = System;
	type Balance = Balance;
	type ExistentialDeposit = ConstU128<EXISTENTIAL_DEPOSIT>;
}

#[derive_impl(pallet_assets::config_preludes::TestDefaultConfig)]
impl pallet_assets::Config for Runtime {
	type ApprovalDeposit = ConstU128<0>;
	type AssetAccountDeposit = ConstU128<0>;
	type AssetDeposit = ConstU128<0>;
	type Balance = Balance;
	type CreateOrigin = AsEnsureOriginWithArg<EnsureSigned<AccountId>>;
	type Currency = Balances;
	type ForceOrigin = EnsureRoot<AccountId>;
	type Holder = AssetHolds;
	type MetadataDepositBase = ConstU128<0>;
	type MetadataDepositPerByte = ConstU128<0>;
	type RemoveItemsLimit = ConstU32<100>;
}

#[derive_impl(pallet_assets::config_preludes::TestDefaultConfig)]
impl pallet_assets::Config<Instance1> for Runtime {
	type ApprovalDeposit = ConstU128<0>;
	type AssetAccountDeposit = ConstU128<0>;
	type AssetDeposit = ConstU128<0>;
	type Balance = Balance;
	type CreateOrigin = AsEnsureOriginWithArg<EnsureSigned<AccountId>>;
	type Currency = Balances;
	type ForceOrigin = EnsureRoot<AccountId>;
	type Freezer = Vesting;
	type Holder = LockableHolds;
	type MetadataDepositBase = ConstU128<0>;
	type MetadataDepositPerByte = ConstU128<0>;
	type RemoveItemsLimit = ConstU32<100>;
}

impl pallet_assets_holder::Config for Runtime {
	type RuntimeEvent = RuntimeEvent;
	type RuntimeHoldReason = RuntimeHoldReason;
}

impl pallet_assets_holder::Config<Instance1> for Runtime {
	type RuntimeEvent = RuntimeEvent;
	type RuntimeHoldReason = RuntimeHoldReason;
}

/// Sends exit fees, and what stakers did not earn, where the settings say.
pub struct ExitFees;

impl OnUnbalanced<Credit<AccountId, Locked>> for ExitFees {
	fn on_nonzero_unbalanced(fee: Credit<AccountId, Locked>) {
		if Current::get().fees_to_next_week {
			IntoNextWeek::<Runtime>::on_unbalanced(fee)
		} else {
			ResolveTo::<RewardsPot, Locked>::on_unbalanced(fee)
		}
	}
}

#[derive_impl(pallet_vote_escrow::config_preludes::TestDefaultConfig)]
impl pallet_vote_escrow::Config for Runtime {
	type AdminOrigin = EnsureRoot<AccountId>;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = pallet_vote_escrow::MillisAt<pallet_timestamp::Now<Runtime>>;
	type Currency = Locked;
	type FullPowerDuration = ConstU64<FULL_POWER>;
	type HistoryWeeks = HistoryWeeks;
	type LockDeposit = ConstU128<LOCK_DEPOSIT>;
	type MaxHistoryPages = MaxPages;
	type MaxLockDuration = ConstU64<MAX_LOCK>;
	type MinLockAmount = ConstU128<MIN_LOCK>;
	type Observers = (Rewards, Gauges, EscrowVoting, Farms);
	type OnExitFee = ExitFees;
	type PageDeposit = ConstU128<PAGE_DEPOSIT>;
	type PermanentTiers = Tiers;
	type Time = Timestamp;
	type WeekLength = ConstU64<WEEK>;
	type WeightInfo = pallet_vote_escrow::weights::SubstrateWeight<Runtime>;
}

#[derive_impl(pallet_escrow_rewards::config_preludes::TestDefaultConfig)]
impl pallet_escrow_rewards::Config for Runtime {
	type AdminOrigin = EnsureRoot<AccountId>;
	type Compound = VoteEscrow;
	type Currency = Locked;
	type Escrow = VoteEscrow;
	type PalletId = RewardsId;
	type RecipientDeposit = Deposit<RecipientHold, RECIPIENT_DEPOSIT>;
	type Reserve = ConstU64<RESERVE>;
	type TokenUnit = ConstU128<1>;
	type Weighting = RewardWeighting;
	type WeightInfo = pallet_escrow_rewards::weights::SubstrateWeight<Runtime>;
}

#[derive_impl(pallet_escrow_gauges::config_preludes::TestDefaultConfig)]
impl pallet_escrow_gauges::Config for Runtime {
	type AdminOrigin = EnsureRoot<AccountId>;
	type Currency = Locked;
	type Escrow = VoteEscrow;
	type MaxNameLength = ConstU32<MAX_NAME>;
	type MaxVotes = ConstU32<MAX_VOTES>;
	type PalletId = GaugesId;
	type Reserve = ConstU64<RESERVE>;
	type WeightInfo = pallet_escrow_gauges::weights::SubstrateWeight<Runtime>;
}

#[derive_impl(pallet_escrow_voting::config_preludes::TestDefaultConfig)]
impl pallet_escrow_voting::Config for Runtime {
	type Escrow = VoteEscrow;
	type Polls = Referenda;
	type VoteDeposit = Deposit<VoteHold, VOTE_DEPOSIT>;
	type WeightInfo = pallet_escrow_voting::weights::SubstrateWeight<Runtime>;
}

#[derive_impl(pallet_escrow_incentives::config_preludes::TestDefaultConfig)]
impl pallet_escrow_incentives::Config for Runtime {
	type AssetId = Token;
	type Assets = Tokens;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = Self;
	type CampaignDeposit = ConstU128<CAMPAIGN_DEPOSIT>;
	type Currency = Balances;
	type Gauges = Gauges;
	type WeightInfo = pallet_escrow_incentives::weights::SubstrateWeight<Runtime>;
}

#[cfg(feature = "runtime-benchmarks")]
impl pallet_escrow_incentives::BenchmarkHelper<Token> for Runtime {
	fn create_asset() -> Token {
		Token::Native
	}
}

impl pallet_escrow_farms::Config for Runtime {
	type AdminOrigin = EnsureRoot<AccountId>;
	type AssetId = Token;
	type Assets = UnionOf<Balances, HeldAssets<Runtime>, NativeFromLeft, Token, AccountId>;
	type Balance = Balance;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = Self;
	type Currency = Locked;
	type Deposit = Deposit<FarmHold, FARM_DEPOSIT>;
	type Gauges = Gauges;
	type OnUnearned = ExitFees;
	type PalletId = FarmsId;
	type RuntimeHoldReason = RuntimeHoldReason;
	type UnboostedShare = UnboostedShare;
	type WeightInfo = pallet_escrow_farms::weights::SubstrateWeight<Runtime>;
}

#[cfg(feature = "runtime-benchmarks")]
impl pallet_escrow_farms::BenchmarkHelper<Token> for Runtime {
	fn create_asset() -> Token {
		Token::Native
	}
}

/// No action places a decision deposit, so a poll runs until it is cancelled or killed.
impl pallet_referenda::Config for Runtime {
	type AlarmInterval = ConstU64<1>;
	type BlockNumberProvider = System;
	type CancelOrigin = EnsureRoot<AccountId>;
	type Currency = Balances;
	type KillOrigin = EnsureRoot<AccountId>;
	type MaxQueued = ConstU32<10>;
	type Preimages = ();
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type Scheduler = Scheduler;
	type Slash = ();
	type SubmissionDeposit = ConstU128<0>;
	type SubmitOrigin = EnsureSigned<AccountId>;
	type Tally = pallet_escrow_voting::Tally<Runtime>;
	type Tracks = OneTrack<OriginCaller>;
	type UndecidingTimeout = ConstU64<1_000_000>;
	type Votes = pallet_escrow_voting::Power;
	type WeightInfo = ();
}

impl pallet_scheduler::Config for Runtime {
	type BlockNumberProvider = System;
	type MaxScheduledPerBlock = ConstU32<50>;
	type MaximumWeight = Unlimited;
	type OriginPrivilegeCmp = EqualPrivilegeOnly;
	type PalletsOrigin = OriginCaller;
	type Preimages = ();
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type RuntimeOrigin = RuntimeOrigin;
	type ScheduleOrigin = EnsureRoot<AccountId>;
	type WeightInfo = ();
}

const HALF: Curve = Curve::LinearDecreasing {
	length: Perbill::from_percent(100),
	floor: Perbill::from_percent(50),
	ceil: Perbill::from_percent(50),
};

/// A track that passes, in a few blocks, what half of all power votes for.
static TRACK: Track<u16, Balance, u64> = Track {
	id: 0,
	info: TrackInfo {
		name: str_array("root"),
		max_deciding: 10,
		decision_deposit: 10,
		prepare_period: 1,
		decision_period: 4,
		confirm_period: 1,
		min_enactment_period: 1,
		min_approval: HALF,
		min_support: HALF,
	},
};

pub struct OneTrack<Origin>(PhantomData<Origin>);

impl<Origin> TracksInfo<Balance, u64> for OneTrack<Origin> {
	type Id = u16;
	type RuntimeOrigin = Origin;

	fn tracks() -> impl Iterator<Item = Cow<'static, Track<u16, Balance, u64>>> {
		std::iter::once(Cow::Borrowed(&TRACK))
	}

	fn track_for(_: &Origin) -> Result<u16, ()> {
		Ok(TRACK.id)
	}
}
