//! The vote escrow and its five companions.

use crate::primitives::AccountId;
use alloc::{vec, vec::Vec};
use frame_support::{parameter_types, PalletId};
use pallet_vote_escrow::{Moment, Weighting};
use sp_runtime::{traits::AccountIdConversion, Perbill};

/// A day, in seconds.
pub const DAY: Moment = 24 * 60 * 60;
/// A week, in seconds.
pub const WEEK: Moment = 7 * DAY;

parameter_types! {
	/// The weeks to which a permanent lock can commit.
	pub PermanentTiers: Vec<u32> = vec![4, 8, 12, 26, 52, 78, 104, 208];
	/// Names the pot of the rewards.
	pub const RewardsPalletId: PalletId = PalletId(*b"ve/rewrd");
	/// That pot.
	pub RewardsPot: AccountId = RewardsPalletId::get().into_account_truncating();
	/// Pays the target yield.
	pub RewardsReserve: AccountId = PalletId(*b"ve/yield").into_account_truncating();
	/// A week's rewards go by the mean power in it.
	pub const RewardsWeighting: Weighting = Weighting::TimeWeighted;
	/// Names the pot of the gauges.
	pub const GaugesPalletId: PalletId = PalletId(*b"ve/gauge");
	/// Pays the emissions.
	pub GaugesReserve: AccountId = PalletId(*b"ve/emits").into_account_truncating();
	/// Names the campaigns' accounts.
	pub const IncentivesPalletId: PalletId = PalletId(*b"ve/incen");
	/// Names the pot of the farms.
	pub const FarmsPalletId: PalletId = PalletId(*b"ve/farms");
	/// As in Curve, where a full boost is therefore 2.5 times.
	pub const UnboostedShare: Perbill = Perbill::from_percent(40);
}

/// Configures the six pallets.
#[macro_export]
macro_rules! configure_escrow {
	() => {
		use frame_support::{
			traits::{ConstBool, ConstU128, ConstU32, ConstU64},
			weights::Weight,
		};
		use frame_system::EnsureRoot;
		use vote_escrow_held_asset::HeldAssets;
		use $crate::{
			assets::{Asset, WithNative},
			escrow::*,
			token::{deposit, HoldForStorage},
		};

		frame_support::parameter_types! {
			/// What each of the three hooks may use: a quarter of a block between them.
			pub const CatchUpWeight: Weight = MAX_BLOCK_WEIGHT.div(12);
			pub const RecipientHold: RuntimeHoldReason =
				RuntimeHoldReason::Rewards(pallet_escrow_rewards::HoldReason::Recipient);
			pub const VoteHold: RuntimeHoldReason =
				RuntimeHoldReason::EscrowVoting(pallet_escrow_voting::HoldReason::Vote);
			pub const FarmHold: RuntimeHoldReason =
				RuntimeHoldReason::Farms(pallet_escrow_farms::HoldReason::Deposit);
		}

		impl pallet_vote_escrow::Config for Runtime {
			type RuntimeHoldReason = RuntimeHoldReason;
			type Balance = Balance;
			type Currency = Balances;
			type Time = Timestamp;
			type AdminOrigin = EnsureRoot<AccountId>;
			type OnExitFee = pallet_escrow_rewards::IntoNextWeek<Runtime>;
			type Observers = (Rewards, Gauges, EscrowVoting, Farms);
			type WeekLength = ConstU64<WEEK>;
			type FullPowerDuration = ConstU64<{ 208 * WEEK }>;
			type MaxLockDuration = ConstU64<{ 208 * WEEK }>;
			type PermanentTiers = PermanentTiers;
			type MinLockAmount = ConstU128<UNIT>;
			type HistoryWeeks = ConstU32<312>;
			type MaxHistoryPages = ConstU32<140>;
			// The record, its entry in the owner's list, its claim cursor, and its gauge votes present and past.
			type LockDeposit = ConstU128<{ deposit(5, 2_560) }>;
			// The page, and the point that each of its 16 changes can leave with a delegate.
			type PageDeposit = ConstU128<{ deposit(1, 1_536 + 16 * 224) }>;
			type TransfersEnabled = ConstBool<true>;
			type CatchUpWeight = CatchUpWeight;
			type WeightInfo = pallet_vote_escrow::weights::SubstrateWeight<Runtime>;
			#[cfg(feature = "runtime-benchmarks")]
			type BenchmarkHelper = pallet_vote_escrow::MillisAt<pallet_timestamp::Now<Runtime>>;
		}

		impl pallet_escrow_rewards::Config for Runtime {
			type Escrow = VoteEscrow;
			type Balance = Balance;
			type Currency = Balances;
			type Compound = VoteEscrow;
			type AdminOrigin = EnsureRoot<AccountId>;
			type RecipientDeposit = HoldForStorage<Balances, RecipientHold>;
			type PalletId = RewardsPalletId;
			type Reserve = RewardsReserve;
			type Weighting = RewardsWeighting;
			type TokenUnit = ConstU128<UNIT>;
			type CatchUpWeight = CatchUpWeight;
			type WeightInfo = pallet_escrow_rewards::weights::SubstrateWeight<Runtime>;
		}

		impl pallet_escrow_gauges::Config for Runtime {
			type Escrow = VoteEscrow;
			type Balance = Balance;
			type Currency = Balances;
			type AdminOrigin = EnsureRoot<AccountId>;
			type PalletId = GaugesPalletId;
			type Reserve = GaugesReserve;
			type MaxVotes = ConstU32<8>;
			type MaxNameLength = ConstU32<64>;
			type CatchUpWeight = CatchUpWeight;
			type WeightInfo = pallet_escrow_gauges::weights::SubstrateWeight<Runtime>;
		}

		impl pallet_escrow_voting::Config for Runtime {
			type Escrow = VoteEscrow;
			type Polls = PollKeeper;
			type VoteDeposit = HoldForStorage<Balances, VoteHold>;
			type WeightInfo = pallet_escrow_voting::weights::SubstrateWeight<Runtime>;
		}

		impl pallet_escrow_incentives::Config for Runtime {
			type RuntimeHoldReason = RuntimeHoldReason;
			type Gauges = Gauges;
			type AssetId = Asset;
			type Balance = Balance;
			type Assets = WithNative<Balances, Assets>;
			type Currency = Balances;
			// The record, its entry in the gauge's list, and its account in two pallets.
			type CampaignDeposit = ConstU128<{ deposit(4, 4_096) }>;
			type PalletId = IncentivesPalletId;
			type WeightInfo = pallet_escrow_incentives::weights::SubstrateWeight<Runtime>;
			#[cfg(feature = "runtime-benchmarks")]
			type BenchmarkHelper = $crate::assets::FreshIds<Runtime>;
		}

		impl pallet_escrow_farms::Config for Runtime {
			type RuntimeHoldReason = RuntimeHoldReason;
			type Gauges = Gauges;
			type Balance = Balance;
			type Currency = Balances;
			type AssetId = Asset;
			type Assets = WithNative<Balances, HeldAssets<Runtime>>;
			type AdminOrigin = EnsureRoot<AccountId>;
			type OnUnearned = pallet_escrow_rewards::IntoNextWeek<Runtime>;
			type Deposit = HoldForStorage<Balances, FarmHold>;
			type UnboostedShare = UnboostedShare;
			type PalletId = FarmsPalletId;
			type WeightInfo = pallet_escrow_farms::weights::SubstrateWeight<Runtime>;
			#[cfg(feature = "runtime-benchmarks")]
			type BenchmarkHelper = $crate::assets::FreshIds<Runtime>;
		}
	};
}
