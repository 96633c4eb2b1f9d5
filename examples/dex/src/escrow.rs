//! The vote escrow over `DEX`, and its companions.

use crate::{
	base::{Deposit, BLOCK},
	exchange::Tokens,
	*,
};
use frame_support::{
	instances::Instance1,
	parameter_types,
	traits::{ConstBool, ConstU128, ConstU32, ConstU64},
	weights::Weight,
	PalletId,
};
use frame_system::EnsureRoot;
use pallet_escrow_rewards::IntoNextWeek;
use pallet_vote_escrow::Weighting;
use sp_runtime::{traits::AccountIdConversion, Perbill};
use vote_escrow_held_asset::{HeldAsset, HeldAssets};

const WEEK: u64 = 7 * 86_400;

/// What is locked, and what the rewards and the gauges pay.
pub type Dex = HeldAsset<Runtime, ConstU32<DEX_ID>>;

parameter_types! {
	pub const CatchUpWeight: Weight = BLOCK.div(12);
	pub PermanentTiers: Vec<u32> = Vec::from([208]);
}

impl pallet_vote_escrow::Config for Runtime {
	type RuntimeHoldReason = RuntimeHoldReason;
	type Balance = Balance;
	type Currency = Dex;
	type Time = Timestamp;
	type AdminOrigin = EnsureRoot<AccountId>;
	type OnExitFee = IntoNextWeek<Runtime>;
	type Observers = (Rewards, Gauges, EscrowVoting, Farms, EscrowPrecompiles);
	type WeekLength = ConstU64<WEEK>;
	type FullPowerDuration = ConstU64<{ 208 * WEEK }>;
	type MaxLockDuration = ConstU64<{ 208 * WEEK }>;
	type PermanentTiers = PermanentTiers;
	type TransfersEnabled = ConstBool<true>;
	type MinLockAmount = ConstU128<DEX>;
	type HistoryWeeks = ConstU32<312>;
	type MaxHistoryPages = ConstU32<140>;
	// These two are in `DEX`, which starts at about the price of `GAS`.
	type LockDeposit = ConstU128<{ DEX / 2 }>;
	type PageDeposit = ConstU128<{ DEX / 2 }>;
	type CatchUpWeight = CatchUpWeight;
	type WeightInfo = weights::escrow::Weights<Runtime>;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = pallet_vote_escrow::MillisAt<pallet_timestamp::Now<Runtime>>;
}

parameter_types! {
	pub const RewardsId: PalletId = PalletId(*b"dx/rewrd");
	pub const GaugesId: PalletId = PalletId(*b"dx/gauge");
	pub const IncentivesId: PalletId = PalletId(*b"dx/bribe");
	pub const FarmsId: PalletId = PalletId(*b"dx/farms");
	/// Pays the yield and the emission.
	pub Treasury: AccountId = PalletId(*b"dx/trsry").into_account_truncating();
	pub const RewardsWeighting: Weighting = Weighting::TimeWeighted;
	pub const UnboostedShare: Perbill = Perbill::from_percent(40);
	pub const RecipientHold: RuntimeHoldReason =
		RuntimeHoldReason::Rewards(pallet_escrow_rewards::HoldReason::Recipient);
	pub const VoteHold: RuntimeHoldReason =
		RuntimeHoldReason::EscrowVoting(pallet_escrow_voting::HoldReason::Vote);
	pub const FarmHold: RuntimeHoldReason =
		RuntimeHoldReason::Farms(pallet_escrow_farms::HoldReason::Deposit);
}

impl pallet_escrow_rewards::Config for Runtime {
	type Escrow = VoteEscrow;
	type Balance = Balance;
	type Currency = Dex;
	type Compound = VoteEscrow;
	type AdminOrigin = EnsureRoot<AccountId>;
	type RecipientDeposit = Deposit<RecipientHold>;
	type PalletId = RewardsId;
	type Reserve = Treasury;
	type Weighting = RewardsWeighting;
	type TokenUnit = ConstU128<DEX>;
	type CatchUpWeight = CatchUpWeight;
	type WeightInfo = weights::rewards::Weights<Runtime>;
}

impl pallet_escrow_gauges::Config for Runtime {
	type Escrow = VoteEscrow;
	type Balance = Balance;
	type Currency = Dex;
	type AdminOrigin = EnsureRoot<AccountId>;
	type PalletId = GaugesId;
	type Reserve = Treasury;
	type MaxVotes = ConstU32<8>;
	type MaxNameLength = ConstU32<64>;
	type CatchUpWeight = CatchUpWeight;
	type WeightInfo = weights::gauges::Weights<Runtime>;
}

impl pallet_escrow_voting::Config for Runtime {
	type Escrow = VoteEscrow;
	type Polls = PollKeeper;
	type VoteDeposit = Deposit<VoteHold>;
	type WeightInfo = weights::voting::Weights<Runtime>;
}

impl pallet_escrow_incentives::Config for Runtime {
	type RuntimeHoldReason = RuntimeHoldReason;
	type Gauges = Gauges;
	type AssetId = Token;
	type Balance = Balance;
	type Assets = Tokens;
	type Currency = Balances;
	type CampaignDeposit = ConstU128<{ GAS / 2 }>;
	type PalletId = IncentivesId;
	type WeightInfo = weights::incentives::Weights<Runtime>;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = Self;
}

impl pallet_escrow_farms::Config for Runtime {
	type RuntimeHoldReason = RuntimeHoldReason;
	type Gauges = Gauges;
	type Balance = Balance;
	type Currency = Dex;
	type AssetId = u32;
	type Assets = HeldAssets<Runtime, Instance1>;
	type AdminOrigin = EnsureRoot<AccountId>;
	type OnUnearned = IntoNextWeek<Runtime>;
	type Deposit = Deposit<FarmHold>;
	type UnboostedShare = UnboostedShare;
	type PalletId = FarmsId;
	type WeightInfo = weights::farms::Weights<Runtime>;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = Self;
}

#[cfg(feature = "runtime-benchmarks")]
mod helpers {
	use crate::*;
	use frame_support::traits::fungibles::Create;

	impl pallet_escrow_incentives::BenchmarkHelper<Token> for Runtime {
		fn create_asset() -> Token {
			let id = pallet_assets::NextAssetId::<Runtime>::get().expect("genesis sets it");
			<Assets as Create<_>>::create(id, [1; 32].into(), false, 1).expect("the id is free");
			Token::WithId(id)
		}
	}

	impl pallet_escrow_farms::BenchmarkHelper<u32> for Runtime {
		fn create_asset() -> u32 {
			let id = u32::MAX;
			<PoolAssets as Create<_>>::create(id, [1; 32].into(), false, 1)
				.expect("the id is free");
			id
		}
	}
}

/// Refuses to open someone else's account in `DEX`. One opened that way does not keep its owner able
/// to sign without `GAS`, which would cost them the free way out.
pub struct OwnAccountsOnly;

impl frame_support::traits::Contains<RuntimeCall> for OwnAccountsOnly {
	fn contains(call: &RuntimeCall) -> bool {
		use pallet_assets::Call::touch_other;
		!matches!(call, RuntimeCall::Assets(touch_other { id, .. }) if id.0 == DEX_ID)
	}
}
