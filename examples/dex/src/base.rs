//! Blocks, the native token and its fees.

use crate::*;
use frame_support::{
	derive_impl, parameter_types,
	traits::{
		fungible::HoldConsideration, ConstBool, ConstU128, ConstU32, ConstU64, ConstU8, InsideBoth,
		LinearStoragePrice, VariantCountOf,
	},
	weights::{
		constants::{ParityDbWeight, WEIGHT_REF_TIME_PER_SECOND},
		ConstantMultiplier, Weight,
	},
};
use frame_system::limits::BlockWeights;
use pallet_escrow_farms::TakingAllOut;
use pallet_revive::evm::fees::BlockRatioFee;
use pallet_transaction_payment::{ConstFeeMultiplier, FungibleAdapter, Multiplier};
use sp_runtime::Perbill;
use vote_escrow_fee_waiver::WaiveWayOut;

pub const BLOCK: Weight = Weight::from_parts(2 * WEIGHT_REF_TIME_PER_SECOND, u64::MAX);
pub const MINIMUM_GAS: Balance = GAS / 1_000;

/// A deposit in the native token, for one storage item and its bytes.
pub type Deposit<Reason> = HoldConsideration<
	AccountId,
	Balances,
	Reason,
	LinearStoragePrice<ConstU128<{ GAS / 100 }>, ConstU128<{ GAS / 10_000 }>, Balance>,
>;

parameter_types! {
	pub const Version: sp_version::RuntimeVersion = VERSION;
	pub const SteadyFees: Multiplier = Multiplier::from_u32(1);
	pub Limits: BlockWeights = BlockWeights::with_sensible_defaults(BLOCK, Perbill::from_percent(75));
}

#[derive_impl(frame_system::config_preludes::SolochainDefaultConfig)]
impl frame_system::Config for Runtime {
	type AccountData = pallet_balances::AccountData<Balance>;
	type BaseCallFilter = InsideBoth<governance::NoFreePreimages, escrow::OwnAccountsOnly>;
	type Block = Block;
	type BlockWeights = Limits;
	type DbWeight = ParityDbWeight;
	type SS58Prefix = frame_support::traits::ConstU16<42>;
	type Version = Version;
}

impl pallet_timestamp::Config for Runtime {
	type MinimumPeriod = ConstU64<3_000>;
	type Moment = u64;
	type OnTimestampSet = Aura;
	type WeightInfo = ();
}

impl pallet_aura::Config for Runtime {
	type AllowMultipleBlocksPerSlot = ConstBool<false>;
	type AuthorityId = sp_consensus_aura::sr25519::AuthorityId;
	type DisabledValidators = ();
	type MaxAuthorities = ConstU32<1>;
	type SlotDuration = ConstU64<6_000>;
}

impl pallet_balances::Config for Runtime {
	type AccountStore = System;
	type Balance = Balance;
	type DoneSlashHandler = ();
	type DustRemoval = ();
	type ExistentialDeposit = ConstU128<MINIMUM_GAS>;
	type FreezeIdentifier = RuntimeFreezeReason;
	type MaxFreezes = VariantCountOf<RuntimeFreezeReason>;
	type MaxLocks = ();
	type MaxReserves = ();
	type ReserveIdentifier = ();
	type RuntimeEvent = RuntimeEvent;
	type RuntimeFreezeReason = RuntimeFreezeReason;
	type RuntimeHoldReason = RuntimeHoldReason;
	type WeightInfo = ();
}

impl pallet_transaction_payment::Config for Runtime {
	type FeeMultiplierUpdate = ConstFeeMultiplier<SteadyFees>;
	type LengthToFee = ConstantMultiplier<Balance, ConstU128<{ GAS / 1_000_000 }>>;
	// Fees are burned.
	type OnChargeTransaction = WaiveWayOut<FungibleAdapter<Balances, ()>, TakingAllOut<Runtime>>;
	type OperationalFeeMultiplier = ConstU8<5>;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = ();
	type WeightToFee = BlockRatioFee<1, 1, Self, Balance>;
}

impl pallet_utility::Config for Runtime {
	type PalletsOrigin = OriginCaller;
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = ();
}

impl pallet_sudo::Config for Runtime {
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = ();
}
