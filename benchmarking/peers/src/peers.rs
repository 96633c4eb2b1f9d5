//! `pallet-conviction-voting` and `pallet-asset-rewards`, each with the companions that it usually has.

use crate::*;
use frame_support::{
	instances::Instance1,
	parameter_types,
	traits::{
		fungible::{NativeFromLeft, UnionOf},
		tokens::currency::ActiveIssuanceOf,
		ConstU128, ConstU32,
	},
	PalletId,
};
use frame_system::{EnsureRoot, EnsureSigned};
use vote_escrow_common::{
	assets::{Asset, WithNative},
	governance::Tracks,
};

impl pallet_referenda::Config<Instance1> for Runtime {
	type AlarmInterval = ConstU32<1>;
	type BlockNumberProvider = System;
	type CancelOrigin = EnsureRoot<AccountId>;
	type Currency = Balances;
	type KillOrigin = EnsureRoot<AccountId>;
	type MaxQueued = ConstU32<100>;
	type Preimages = Preimage;
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type Scheduler = Scheduler;
	type Slash = ();
	type SubmissionDeposit = ConstU128<UNIT>;
	type SubmitOrigin = EnsureSigned<AccountId>;
	type Tally = pallet_conviction_voting::TallyOf<Runtime>;
	type Tracks = Tracks<Runtime>;
	type UndecidingTimeout = ConstU32<600>;
	type Votes = Balance;
	type WeightInfo = ();
}

impl pallet_conviction_voting::Config for Runtime {
	type BlockNumberProvider = System;
	type Currency = Balances;
	type MaxTurnout = ActiveIssuanceOf<Balances, AccountId>;
	type MaxVotes = ConstU32<512>;
	type Polls = PeerReferenda;
	type RuntimeEvent = RuntimeEvent;
	type VoteLockingPeriod = ConstU32<100_800>;
	type VotingHooks = ();
	type WeightInfo = ();
}

impl pallet_assets::Config<Instance1> for Runtime {
	type ApprovalDeposit = ConstU128<0>;
	type AssetAccountDeposit = ConstU128<0>;
	type AssetDeposit = ConstU128<0>;
	type AssetId = u32;
	type AssetIdAllocator = ();
	type AssetIdParameter = u32;
	type Balance = Balance;
	type BenchmarkHelper = ();
	type CallbackHandle = ();
	type CreateOrigin = EnsureSigned<AccountId>;
	type Currency = Balances;
	type Extra = ();
	type ForceOrigin = EnsureRoot<AccountId>;
	type Freezer = PeerFreezer;
	type Holder = ();
	type MetadataDepositBase = ConstU128<0>;
	type MetadataDepositPerByte = ConstU128<0>;
	type RemoveItemsLimit = ConstU32<500>;
	type ReserveData = ();
	type RuntimeEvent = RuntimeEvent;
	type StringLimit = ConstU32<50>;
	type WeightInfo = ();
}

impl pallet_assets_freezer::Config<Instance1> for Runtime {
	type RuntimeEvent = RuntimeEvent;
	type RuntimeFreezeReason = RuntimeFreezeReason;
}

parameter_types! {
	pub const PoolsPalletId: PalletId = PalletId(*b"py/pools");
}

impl pallet_asset_rewards::Config for Runtime {
	type AssetId = Asset;
	type Assets = WithNative<Balances, PeerAssets>;
	type AssetsFreezer = UnionOf<Balances, PeerFreezer, NativeFromLeft, Asset, AccountId>;
	type Balance = Balance;
	type BenchmarkHelper = Runtime;
	type BlockNumberProvider = System;
	type Consideration = ();
	type CreatePoolOrigin = EnsureSigned<AccountId>;
	type PalletId = PoolsPalletId;
	type RuntimeEvent = RuntimeEvent;
	type RuntimeFreezeReason = RuntimeFreezeReason;
	type WeightInfo = ();
}

impl pallet_asset_rewards::benchmarking::BenchmarkHelper<Asset> for Runtime {
	fn staked_asset() -> Asset {
		Asset::WithId(1)
	}

	fn reward_asset() -> Asset {
		Asset::Native
	}
}
