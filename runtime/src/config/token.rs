//! The token, and what transactions and storage cost in it.

use crate::{
	AccountId, Balance, Balances, Rewards, Runtime, RuntimeEvent, RuntimeFreezeReason,
	RuntimeHoldReason, System, UNIT,
};
use frame_support::{
	parameter_types,
	traits::{
		fungible::HoldConsideration, tokens::imbalance::ResolveTo, ConstU128, ConstU32, ConstU8,
		LinearStoragePrice, VariantCountOf,
	},
	weights::{ConstantMultiplier, IdentityFee},
};
use pallet_escrow_farms::TakingAllOut;
use pallet_transaction_payment::{FungibleAdapter, Multiplier, TargetedFeeAdjustment};
use sp_runtime::Perquintill;
use vote_escrow_fee_waiver::WaiveWayOut;

/// The least an account can hold.
pub const EXISTENTIAL_DEPOSIT: Balance = UNIT / 1_000;
/// The deposit for one storage item, before its bytes.
const ITEM_DEPOSIT: Balance = UNIT / 100;
/// The deposit for one byte of storage.
const BYTE_DEPOSIT: Balance = UNIT / 10_000;
/// The fee for one byte of a transaction.
const BYTE_FEE: Balance = UNIT / 1_000_000;

/// The deposit for `items` storage items of `bytes` in all.
pub const fn deposit(items: u32, bytes: u32) -> Balance {
	items as Balance * ITEM_DEPOSIT + bytes as Balance * BYTE_DEPOSIT
}

/// Holds the [`deposit`] of one storage item, under `Reason`.
pub type HoldForStorage<Reason> = HoldConsideration<
	AccountId,
	Balances,
	Reason,
	LinearStoragePrice<ConstU128<ITEM_DEPOSIT>, ConstU128<BYTE_DEPOSIT>, Balance>,
>;

parameter_types! {
	pub RewardsPot: AccountId = Rewards::pot_account();
}

/// Makes a transaction fee the income of the locks. Genesis gives the pot its existential deposit, without
/// which a smaller fee would be burned.
type IntoRewards = ResolveTo<RewardsPot, Balances>;
type Fees = FungibleAdapter<Balances, IntoRewards>;

impl pallet_balances::Config for Runtime {
	type AccountStore = System;
	type Balance = Balance;
	type DoneSlashHandler = ();
	type DustRemoval = ();
	type ExistentialDeposit = ConstU128<EXISTENTIAL_DEPOSIT>;
	type FreezeIdentifier = RuntimeFreezeReason;
	type MaxFreezes = VariantCountOf<RuntimeFreezeReason>;
	type MaxLocks = ConstU32<8>;
	type MaxReserves = ConstU32<0>;
	type ReserveIdentifier = [u8; 8];
	type RuntimeEvent = RuntimeEvent;
	type RuntimeFreezeReason = RuntimeFreezeReason;
	type RuntimeHoldReason = RuntimeHoldReason;
	type WeightInfo = pallet_balances::weights::SubstrateWeight<Runtime>;
}

parameter_types! {
	/// Fees rise while blocks are fuller than this, in time or in proof, and fall back otherwise.
	pub const TargetFullness: Perquintill = Perquintill::from_percent(25);
	pub const FeeSensitivity: Multiplier = Multiplier::from_rational(1, 10_000);
	pub const LowestFeeMultiplier: Multiplier = Multiplier::from_u32(1);
	pub const HighestFeeMultiplier: Multiplier = Multiplier::from_u32(100_000);
}

impl pallet_transaction_payment::Config for Runtime {
	type FeeMultiplierUpdate = TargetedFeeAdjustment<
		Runtime,
		TargetFullness,
		FeeSensitivity,
		LowestFeeMultiplier,
		HighestFeeMultiplier,
	>;
	type LengthToFee = ConstantMultiplier<Balance, ConstU128<BYTE_FEE>>;
	type OnChargeTransaction = WaiveWayOut<Fees, TakingAllOut<Runtime>>;
	type OperationalFeeMultiplier = ConstU8<5>;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = super::weights::payment::Weights;
	// A base unit for each picosecond: 1 UNIT for a second of execution.
	type WeightToFee = IdentityFee<Balance>;
}
