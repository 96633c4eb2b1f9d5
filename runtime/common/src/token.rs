//! The token, and what transactions and storage cost in it.

use crate::primitives::{AccountId, Balance, UNIT};
use frame_support::{
	parameter_types,
	traits::{fungible::HoldConsideration, ConstU128, LinearStoragePrice},
};
use sp_runtime::{FixedU128, Perquintill};

/// The least an account can hold.
pub const EXISTENTIAL_DEPOSIT: Balance = UNIT / 1_000;
/// The deposit for one storage item, before its bytes.
const ITEM_DEPOSIT: Balance = UNIT / 100;
/// The deposit for one byte of storage.
const BYTE_DEPOSIT: Balance = UNIT / 10_000;
/// The fee for one byte of a transaction.
pub const BYTE_FEE: Balance = UNIT / 1_000_000;

/// The deposit for `items` storage items of `bytes` in all.
pub const fn deposit(items: u32, bytes: u32) -> Balance {
	items as Balance * ITEM_DEPOSIT + bytes as Balance * BYTE_DEPOSIT
}

/// Holds the [`deposit`] of one storage item, under `Reason`.
pub type HoldForStorage<Currency, Reason> = HoldConsideration<
	AccountId,
	Currency,
	Reason,
	LinearStoragePrice<ConstU128<ITEM_DEPOSIT>, ConstU128<BYTE_DEPOSIT>, Balance>,
>;

parameter_types! {
	/// Fees rise while blocks are fuller than this, in time or in proof, and fall back otherwise.
	pub const TargetFullness: Perquintill = Perquintill::from_percent(25);
	/// How fast.
	pub const FeeSensitivity: FixedU128 = FixedU128::from_rational(1, 10_000);
	/// How far they can fall.
	pub const LowestFeeMultiplier: FixedU128 = FixedU128::from_u32(1);
	/// How far they can rise.
	pub const HighestFeeMultiplier: FixedU128 = FixedU128::from_u32(100_000);
}

/// Configures `Balances` and `TransactionPayment`.
#[macro_export]
macro_rules! configure_token {
	() => {
		use frame_support::{
			traits::{tokens::imbalance::ResolveTo, ConstU128, ConstU32, ConstU8, VariantCountOf},
			weights::ConstantMultiplier,
		};
		use pallet_escrow_farms::TakingAllOut;
		use pallet_transaction_payment::{FungibleAdapter, TargetedFeeAdjustment};
		use vote_escrow_fee_waiver::WaiveWayOut;
		use $crate::{escrow::RewardsPot, token::*};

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
			type WeightInfo = $crate::weights::payment::Weights<Runtime>;
			type WeightToFee = WeightToFee;
		}
	};
}
