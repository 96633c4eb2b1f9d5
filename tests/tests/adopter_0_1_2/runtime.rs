//! The seven pallets and the fee waiver over an asset, with every `Config` item spelled out.

use crate::{
	extensions::{Journal, OwnGauges},
	weights::Weights,
};
use frame_support::{
	derive_impl, parameter_types,
	traits::{
		fungible::HoldConsideration, tokens::imbalance::ResolveTo, ConstBool, ConstU128, ConstU32,
		ConstU64, ConstantStoragePrice, EqualPrivilegeOnly,
	},
	weights::{FixedFee, Weight},
	PalletId,
};
use frame_system::{EnsureRoot, EnsureSigned};
use pallet_referenda::{Track, TrackInfo, TracksInfo};
use pallet_transaction_payment::FungibleAdapter;
use pallet_vote_escrow::Weighting;
use sp_runtime::{str_array, Perbill};
use std::borrow::Cow;
use vote_escrow_fee_waiver::WaiveWayOut;
use vote_escrow_held_asset::{HeldAsset, HeldAssets};

pub type AccountId = u64;
pub type Asset = u32;
pub type Balance = u128;
pub type Block = frame_system::mocking::MockBlock<Runtime>;
pub type Locked = HeldAsset<Runtime, ConstU32<GOV>>;

pub const GOV: Asset = 7;
pub const WEEK: u64 = 604_800;
/// What every transaction costs.
pub const FEE: u32 = 4;
pub const RESERVE: AccountId = 90;
pub const TREASURY: AccountId = 91;

frame_support::construct_runtime!(
	pub enum Runtime {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		TransactionPayment: pallet_transaction_payment,
		Assets: pallet_assets,
		Holder: pallet_assets_holder,
		Scheduler: pallet_scheduler,
		Referenda: pallet_referenda,
		Keeper: pallet_poll_keeper,
		VoteEscrow: pallet_vote_escrow,
		Rewards: pallet_escrow_rewards,
		Gauges: pallet_escrow_gauges,
		EscrowVoting: pallet_escrow_voting,
		Incentives: pallet_escrow_incentives,
		Farms: pallet_escrow_farms,
	}
);

parameter_types! {
	pub const CatchUpWeight: Weight = Weight::from_parts(60_000_000, 60_000);
	pub const Unlimited: Weight = Weight::MAX;
	pub Tiers: Vec<u32> = vec![26, 100];
	pub const RewardsId: PalletId = PalletId(*b"rewards_");
	pub const GaugesId: PalletId = PalletId(*b"gauges__");
	pub const IncentivesId: PalletId = PalletId(*b"incentiv");
	pub const FarmsId: PalletId = PalletId(*b"farms___");
	pub const Unboosted: Perbill = Perbill::from_percent(40);
	pub const FarmHold: RuntimeHoldReason =
		RuntimeHoldReason::Farms(pallet_escrow_farms::HoldReason::Deposit);
	pub const AtWeekStart: Weighting = Weighting::WeekStart;
	pub const RecipientHold: RuntimeHoldReason =
		RuntimeHoldReason::Rewards(pallet_escrow_rewards::HoldReason::Recipient);
	pub const VoteHold: RuntimeHoldReason =
		RuntimeHoldReason::EscrowVoting(pallet_escrow_voting::HoldReason::Vote);
}

type Deposit<Reason> =
	HoldConsideration<AccountId, Balances, Reason, ConstantStoragePrice<ConstU128<3>, Balance>>;

impl pallet_vote_escrow::Config for Runtime {
	type RuntimeHoldReason = RuntimeHoldReason;
	type Balance = Balance;
	type Currency = Locked;
	type Time = Timestamp;
	type AdminOrigin = EnsureRoot<AccountId>;
	type OnExitFee = pallet_escrow_rewards::IntoNextWeek<Runtime>;
	type Observers = (Rewards, Gauges, EscrowVoting, Farms, Journal);
	type WeekLength = ConstU64<WEEK>;
	type FullPowerDuration = ConstU64<{ 100 * WEEK }>;
	type MaxLockDuration = ConstU64<{ 100 * WEEK }>;
	type PermanentTiers = Tiers;
	type MinLockAmount = ConstU128<10>;
	type HistoryWeeks = ConstU32<80>;
	type MaxHistoryPages = ConstU32<40>;
	type LockDeposit = ConstU128<7>;
	type PageDeposit = ConstU128<5>;
	type TransfersEnabled = ConstBool<true>;
	type CatchUpWeight = CatchUpWeight;
	type WeightInfo = Weights;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = pallet_vote_escrow::MillisAt<pallet_timestamp::Now<Runtime>>;
}

impl pallet_escrow_rewards::Config for Runtime {
	type Escrow = VoteEscrow;
	type Balance = Balance;
	type Currency = Locked;
	type Compound = VoteEscrow;
	type AdminOrigin = EnsureRoot<AccountId>;
	type RecipientDeposit = Deposit<RecipientHold>;
	type PalletId = RewardsId;
	type Reserve = ConstU64<RESERVE>;
	type Weighting = AtWeekStart;
	type TokenUnit = ConstU128<1>;
	type CatchUpWeight = CatchUpWeight;
	type WeightInfo = Weights;
}

impl pallet_escrow_gauges::Config for Runtime {
	type Escrow = VoteEscrow;
	type Balance = Balance;
	type Currency = Locked;
	type AdminOrigin = EnsureRoot<AccountId>;
	type PalletId = GaugesId;
	type Reserve = ConstU64<RESERVE>;
	type MaxVotes = ConstU32<4>;
	type MaxNameLength = ConstU32<16>;
	type CatchUpWeight = CatchUpWeight;
	type WeightInfo = Weights;
}

impl pallet_escrow_voting::Config for Runtime {
	type Escrow = VoteEscrow;
	type Polls = Keeper;
	type VoteDeposit = Deposit<VoteHold>;
	type WeightInfo = Weights;
}

impl pallet_escrow_incentives::Config for Runtime {
	type RuntimeHoldReason = RuntimeHoldReason;
	type Gauges = Gauges;
	type AssetId = Asset;
	type Balance = Balance;
	type Assets = Assets;
	type Currency = Balances;
	type CampaignDeposit = ConstU128<11>;
	type PalletId = IncentivesId;
	type WeightInfo = Weights;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = crate::extensions::Helper;
}

impl pallet_escrow_farms::Config for Runtime {
	type RuntimeHoldReason = RuntimeHoldReason;
	type Gauges = OwnGauges;
	type Balance = Balance;
	type Currency = Locked;
	type AssetId = Asset;
	type Assets = HeldAssets<Runtime>;
	type AdminOrigin = EnsureRoot<AccountId>;
	type OnUnearned = ResolveTo<ConstU64<TREASURY>, Locked>;
	type Deposit = Deposit<FarmHold>;
	type UnboostedShare = Unboosted;
	type PalletId = FarmsId;
	type WeightInfo = Weights;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = crate::extensions::Helper;
}

impl pallet_poll_keeper::Config for Runtime {
	type Agendas = Scheduler;
	type ServiceWeight = Unlimited;
	type WeightInfo = Weights;
}

#[derive_impl(pallet_transaction_payment::config_preludes::TestDefaultConfig)]
impl pallet_transaction_payment::Config for Runtime {
	type OnChargeTransaction = WaiveWayOut<
		FungibleAdapter<Balances, ResolveTo<ConstU64<TREASURY>, Balances>>,
		pallet_escrow_farms::TakingAllOut<Runtime>,
	>;
	type WeightToFee = FixedFee<0, Balance>;
	type LengthToFee = FixedFee<FEE, Balance>;
}

#[derive_impl(pallet_assets::config_preludes::TestDefaultConfig)]
impl pallet_assets::Config for Runtime {
	type Balance = Balance;
	type Currency = Balances;
	type CreateOrigin = EnsureSigned<AccountId>;
	type ForceOrigin = EnsureRoot<AccountId>;
	type Holder = Holder;
}

impl pallet_assets_holder::Config for Runtime {
	type RuntimeEvent = RuntimeEvent;
	type RuntimeHoldReason = RuntimeHoldReason;
}

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Runtime {
	type AccountData = pallet_balances::AccountData<Balance>;
	type Block = Block;
}

#[derive_impl(pallet_timestamp::config_preludes::TestDefaultConfig)]
impl pallet_timestamp::Config for Runtime {}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Runtime {
	type AccountStore = System;
	type Balance = Balance;
	type ExistentialDeposit = ConstU128<1>;
}

impl pallet_scheduler::Config for Runtime {
	type BlockNumberProvider = System;
	type MaxScheduledPerBlock = ConstU32<1>;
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

impl pallet_referenda::Config for Runtime {
	type Tally = pallet_escrow_voting::Tally<Runtime>;
	type Votes = pallet_escrow_voting::Power;

	type AlarmInterval = ConstU64<1>;
	type BlockNumberProvider = System;
	type CancelOrigin = EnsureRoot<AccountId>;
	type Currency = Balances;
	type KillOrigin = EnsureRoot<AccountId>;
	type MaxQueued = ConstU32<10>;
	type Preimages = ();
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type Scheduler = Keeper;
	type Slash = ();
	type SubmissionDeposit = ConstU128<0>;
	type SubmitOrigin = EnsureSigned<AccountId>;
	type Tracks = Majority;
	type UndecidingTimeout = ConstU64<100>;
	type WeightInfo = ();
}

/// One track, which passes what half of all power votes for.
pub struct Majority;

impl TracksInfo<Balance, u64> for Majority {
	type Id = u8;
	type RuntimeOrigin = OriginCaller;

	fn tracks() -> impl Iterator<Item = Cow<'static, Track<u8, Balance, u64>>> {
		let half = || pallet_referenda::Curve::LinearDecreasing {
			length: Perbill::one(),
			floor: Perbill::from_percent(50),
			ceil: Perbill::from_percent(50),
		};
		let info = TrackInfo {
			name: str_array("majority"),
			max_deciding: 1,
			decision_deposit: 0,
			prepare_period: 1,
			decision_period: 5,
			confirm_period: 1,
			min_enactment_period: 1,
			min_approval: half(),
			min_support: half(),
		};
		std::iter::once(Cow::Owned(Track { id: 0, info }))
	}

	fn track_for(_: &OriginCaller) -> Result<u8, ()> {
		Ok(0)
	}
}
