use frame_support::{
	parameter_types,
	traits::{ConstU128, ConstU32, ConstU64},
	weights::Weight,
};
use frame_system::EnsureRoot;

const DAY: u64 = 86_400;
const WEEK: u64 = 7 * DAY;

parameter_types! {
	// What one pallet's hook may use in a block, to catch up after a halt.
	pub const CatchUpWeight: Weight = Weight::from_parts(150_000_000_000, 400 * 1024);
}

impl pallet_vote_escrow::Config for Runtime {
	type RuntimeHoldReason = RuntimeHoldReason;
	type Balance = Balance;
	type Currency = Locked;
	type Time = Timestamp;
	type AdminOrigin = EnsureRoot<AccountId>;
	type OnExitFee = ExitFees;
	type Observers = Companions;
	type WeekLength = ConstU64<WEEK>;
	type FullPowerDuration = FullPowerDuration;
	type MaxLockDuration = MaxLockDuration;
	type PermanentTiers = PermanentTiers;
	type TransfersEnabled = TransfersEnabled;
	type MinLockAmount = ConstU128<UNIT>; // At least the existential deposit.
	type HistoryWeeks = ConstU32<312>;
	type MaxHistoryPages = ConstU32<140>; // A change a day for `HistoryWeeks`.
	type LockDeposit = ConstU128<{ UNIT / 3 }>;
	type PageDeposit = ConstU128<{ UNIT / 2 }>;
	type CatchUpWeight = CatchUpWeight;
	type WeightInfo = pallet_vote_escrow::weights::SubstrateWeight<Runtime>;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = pallet_vote_escrow::MillisAt<pallet_timestamp::Now<Runtime>>;
}
