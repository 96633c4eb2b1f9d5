parameter_types! {
	pub const FarmsId: PalletId = PalletId(*b"ve/farms");
	pub const UnboostedShare: Perbill = Perbill::from_percent(40);
	pub const FarmHold: RuntimeHoldReason =
		RuntimeHoldReason::Farms(pallet_escrow_farms::HoldReason::Deposit);
}

impl pallet_escrow_farms::Config for Runtime {
	type RuntimeHoldReason = RuntimeHoldReason;
	type Gauges = Gauges;
	type Balance = Balance;
	type Currency = Balances; // The gauges' own.
	type AssetId = u32;
	type Assets = vote_escrow_held_asset::HeldAssets<Runtime>;
	type AdminOrigin = EnsureRoot<AccountId>;
	type OnUnearned = pallet_escrow_rewards::IntoNextWeek<Runtime>;
	type Deposit = Deposit<FarmHold>;
	type UnboostedShare = UnboostedShare;
	type PalletId = FarmsId;
	type WeightInfo = pallet_escrow_farms::weights::SubstrateWeight<Runtime>;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = NewAsset; // Yours: its `create_asset` makes one that can be staked.
}
