parameter_types! {
	pub const GaugesId: PalletId = PalletId(*b"ve/gauge");
	pub GaugesReserve: AccountId = PalletId(*b"ve/emits").into_account_truncating();
}

impl pallet_escrow_gauges::Config for Runtime {
	type Escrow = VoteEscrow;
	type Balance = Balance;
	type Currency = Balances;
	type AdminOrigin = EnsureRoot<AccountId>;
	type PalletId = GaugesId;
	type Reserve = GaugesReserve;
	type MaxVotes = ConstU32<8>;
	type MaxNameLength = ConstU32<64>;
	type CatchUpWeight = CatchUpWeight;
	type WeightInfo = pallet_escrow_gauges::weights::SubstrateWeight<Runtime>;
}
