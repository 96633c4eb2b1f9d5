use frame_support::traits::fungible::{NativeFromLeft, NativeOrWithId, UnionOf};

parameter_types! {
	pub const IncentivesId: PalletId = PalletId(*b"ve/incen");
}

impl pallet_escrow_incentives::Config for Runtime {
	type RuntimeHoldReason = RuntimeHoldReason;
	type Gauges = Gauges;
	type AssetId = NativeOrWithId<u32>;
	type Balance = Balance;
	type Assets = UnionOf<Balances, Assets, NativeFromLeft, Self::AssetId, AccountId>;
	type Currency = Balances;
	type CampaignDeposit = ConstU128<{ UNIT / 2 }>;
	type PalletId = IncentivesId;
	type WeightInfo = pallet_escrow_incentives::weights::SubstrateWeight<Runtime>;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = NewAsset; // Yours: its `create_asset` makes one that is not sufficient.
}
