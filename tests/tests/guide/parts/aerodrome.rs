parameter_types! {
	pub const FullPowerDuration: u64 = 1_460 * DAY;
	pub const MaxLockDuration: u64 = 1_460 * DAY;
	// A tier beyond `MaxLockDuration` commits to just that, so its power is the amount.
	pub PermanentTiers: Vec<u32> = Vec::from([209]);
	pub const TransfersEnabled: bool = true;
}
