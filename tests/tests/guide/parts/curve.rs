parameter_types! {
	pub const FullPowerDuration: u64 = 1_460 * DAY;
	pub const MaxLockDuration: u64 = 1_460 * DAY;
	pub PermanentTiers: Vec<u32> = Vec::new();
	pub const TransfersEnabled: bool = false;
}
