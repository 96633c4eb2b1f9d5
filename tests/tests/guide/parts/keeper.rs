parameter_types! {
	// What its hook may use in a block.
	pub const KeeperWeight: Weight = Weight::from_parts(250_000_000_000, 1024 * 1024);
}

impl pallet_poll_keeper::Config for Runtime {
	type Agendas = Scheduler;
	type ServiceWeight = KeeperWeight;
	type WeightInfo = pallet_poll_keeper::weights::SubstrateWeight<Runtime>;
}
