//! An exchange with a vote escrow, in the manner of Aerodrome.
//!
//! Fees are paid in the native `GAS`. The asset `DEX` is locked, and the locks vote on which pools'
//! suppliers get each week's `DEX`. Everything about the escrow is in `escrow.rs` and the first lines
//! of `apis.rs`, and follows `docs/adopting.md`. `contracts.rs` follows `docs/solidity.md`.
//!
//! It has one author and no finality: it is for `scripts/dex.sh`, and for reading.

#![cfg_attr(not(feature = "std"), no_std)]
#![recursion_limit = "256"]
// The SDK's macros generate public items without documentation.
#![allow(missing_docs)]

extern crate alloc;

mod apis;
mod base;
mod contracts;
mod escrow;
mod exchange;
mod genesis;
mod governance;
#[cfg(test)]
mod tests;
mod weights;

pub use exchange::{Token, DEX, DEX_ID, USD, USD_ID};
pub use genesis::development;

use alloc::{borrow::Cow, vec::Vec};
use sp_runtime::{generic, traits::BlakeTwo256, MultiAddress, MultiSignature};

pub type AccountId = sp_runtime::AccountId32;
pub type Balance = u128;

/// One of the native token, which has 12 decimals.
pub const GAS: Balance = 1_000_000_000_000;

type Checks = (
	frame_system::CheckNonZeroSender<Runtime>,
	frame_system::CheckSpecVersion<Runtime>,
	frame_system::CheckTxVersion<Runtime>,
	frame_system::CheckGenesis<Runtime>,
	frame_system::CheckMortality<Runtime>,
	frame_system::CheckNonce<Runtime>,
	frame_system::CheckWeight<Runtime>,
	pallet_transaction_payment::ChargeTransactionPayment<Runtime>,
	pallet_revive::evm::tx_extension::SetOrigin<Runtime>,
	frame_system::WeightReclaim<Runtime>,
);

pub type Header = generic::Header<u32, BlakeTwo256>;
pub type Address = MultiAddress<AccountId, ()>;
pub type Extrinsic = pallet_revive::evm::runtime::UncheckedExtrinsic<
	Address,
	MultiSignature,
	contracts::FromEthereum,
>;
pub type Block = generic::Block<Header, Extrinsic>;

type Executive = frame_executive::Executive<
	Runtime,
	Block,
	frame_system::ChainContext<Runtime>,
	Runtime,
	AllPalletsWithSystem,
>;

#[sp_version::runtime_version]
pub const VERSION: sp_version::RuntimeVersion = sp_version::RuntimeVersion {
	spec_name: Cow::Borrowed("dex"),
	impl_name: Cow::Borrowed("dex"),
	authoring_version: 1,
	spec_version: 1,
	impl_version: 1,
	apis: apis::VERSIONS,
	transaction_version: 1,
	system_version: 1,
};

#[frame_support::runtime]
mod runtime {
	#[runtime::runtime]
	#[runtime::derive(
		RuntimeCall,
		RuntimeError,
		RuntimeEvent,
		RuntimeFreezeReason,
		RuntimeHoldReason,
		RuntimeOrigin,
		RuntimeTask,
		RuntimeViewFunction
	)]
	pub struct Runtime;

	#[runtime::pallet_index(0)]
	pub type System = frame_system;
	#[runtime::pallet_index(1)]
	pub type Timestamp = pallet_timestamp;
	#[runtime::pallet_index(2)]
	pub type Aura = pallet_aura;
	#[runtime::pallet_index(3)]
	pub type Balances = pallet_balances;
	#[runtime::pallet_index(4)]
	pub type TransactionPayment = pallet_transaction_payment;
	#[runtime::pallet_index(5)]
	pub type Utility = pallet_utility;
	#[runtime::pallet_index(6)]
	pub type Sudo = pallet_sudo;

	#[runtime::pallet_index(40)]
	pub type Assets = pallet_assets;
	#[runtime::pallet_index(41)]
	pub type AssetsHolder = pallet_assets_holder;
	#[runtime::pallet_index(42)]
	pub type PoolAssets = pallet_assets<Instance1>;
	#[runtime::pallet_index(43)]
	pub type PoolAssetsHolder = pallet_assets_holder<Instance1>;
	#[runtime::pallet_index(44)]
	pub type AssetConversion = pallet_asset_conversion;

	#[runtime::pallet_index(50)]
	pub type VoteEscrow = pallet_vote_escrow;
	#[runtime::pallet_index(51)]
	pub type Rewards = pallet_escrow_rewards;
	#[runtime::pallet_index(52)]
	pub type Gauges = pallet_escrow_gauges;
	#[runtime::pallet_index(53)]
	pub type EscrowVoting = pallet_escrow_voting;
	#[runtime::pallet_index(54)]
	pub type Incentives = pallet_escrow_incentives;
	#[runtime::pallet_index(55)]
	pub type Farms = pallet_escrow_farms;

	#[runtime::pallet_index(60)]
	pub type Preimage = pallet_preimage;
	#[runtime::pallet_index(61)]
	pub type Scheduler = pallet_scheduler;
	#[runtime::pallet_index(62)]
	pub type Referenda = pallet_referenda;
	#[runtime::pallet_index(63)]
	pub type PollKeeper = pallet_poll_keeper;

	#[runtime::pallet_index(70)]
	pub type Revive = pallet_revive;
	#[runtime::pallet_index(71)]
	pub type AssetPermits = pallet_assets_precompiles::permit::pallet;
	#[runtime::pallet_index(72)]
	pub type EscrowPrecompiles = vote_escrow_precompiles;
}

sp_runtime::impl_opaque_keys! {
	pub struct SessionKeys {
		pub aura: Aura,
	}
}
