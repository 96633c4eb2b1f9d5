parameter_types! {
	pub const FullPowerDuration: u64 = 209 * WEEK - 1;
	pub const MaxLockDuration: u64 = 105 * WEEK - 1;
	pub PermanentTiers: Vec<u32> = Vec::from([4, 8, 12, 26, 52, 78, 104]);
	pub const TransfersEnabled: bool = false;
}
