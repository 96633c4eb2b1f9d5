//! A template chain with every vote-escrow pallet.
//!
//! It is a stand-alone chain on Aura and GRANDPA whose token is `UNIT`. Locks of that token earn
//! the chain's fees and a target yield, direct emissions through gauges for incentives in any asset,
//! and decide referenda that act as root. A sudo key is root as well.
//!
//! To add the pallets to another runtime, follow `docs/adopting.md`. The settings that the parachain
//! shares with this one are in `runtime/common`.

#![cfg_attr(not(feature = "std"), no_std)]
#![recursion_limit = "256"]
// The SDK's macros generate public items without documentation.
#![allow(missing_docs)]

extern crate alloc;

mod apis;
#[cfg(feature = "runtime-benchmarks")]
mod benchmarks;
mod config;
mod consensus;
mod presets;
mod system;
#[cfg(test)]
mod tests;

pub use apis::RuntimeApi;
pub use config::proxy::ProxyType;
pub use presets::get as genesis_preset;
pub use vote_escrow_common::{
	assets::Asset,
	primitives::{
		AccountId, Balance, BlockNumber, Hash, Header, Nonce, TOKEN_DECIMALS, TOKEN_SYMBOL, UNIT,
	},
};
#[cfg(feature = "std")]
pub use vote_escrow_queries::UpkeepApi;

use alloc::{borrow::Cow, vec::Vec};
use sp_version::RuntimeVersion;
use vote_escrow_common::launch;

/// The runtime compiled to Wasm, or `None` if it was built with `SKIP_WASM_BUILD`.
#[cfg(feature = "std")]
pub const WASM_BINARY: Option<&[u8]> = built::WASM_BINARY;

// The builder also writes constants for the file's path and its unoptimised form.
#[cfg(feature = "std")]
#[allow(dead_code)]
mod built {
	include!(concat!(env!("OUT_DIR"), "/wasm_binary.rs"));
}

/// The runtime's version. An upgrade must raise `spec_version`.
#[sp_version::runtime_version]
pub const VERSION: RuntimeVersion = RuntimeVersion {
	spec_name: Cow::Borrowed("vote-escrow"),
	impl_name: Cow::Borrowed("vote-escrow"),
	authoring_version: 1,
	spec_version: 3,
	impl_version: 1,
	apis: apis::VERSIONS,
	transaction_version: 1,
	system_version: 1,
};

// The indices are part of every encoded call: never change one. The macro must stay in the crate's
// root, where some clients look for `RuntimeCall` and `RuntimeEvent`.
#[frame_support::runtime]
mod runtime {
	/// The template chain.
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
	pub type Grandpa = pallet_grandpa;

	#[runtime::pallet_index(10)]
	pub type Balances = pallet_balances;
	#[runtime::pallet_index(11)]
	pub type TransactionPayment = pallet_transaction_payment;
	#[runtime::pallet_index(12)]
	pub type Utility = pallet_utility;
	#[runtime::pallet_index(13)]
	pub type Sudo = pallet_sudo;
	#[runtime::pallet_index(14)]
	pub type Assets = pallet_assets;
	#[runtime::pallet_index(15)]
	pub type Proxy = pallet_proxy;
	#[runtime::pallet_index(16)]
	pub type AssetsHolder = pallet_assets_holder;

	// Hooks run in this order, and the rewards settle a week only after the escrow's checkpoint.
	#[runtime::pallet_index(20)]
	pub type VoteEscrow = pallet_vote_escrow;
	#[runtime::pallet_index(21)]
	pub type Rewards = pallet_escrow_rewards;
	#[runtime::pallet_index(22)]
	pub type Gauges = pallet_escrow_gauges;
	#[runtime::pallet_index(23)]
	pub type EscrowVoting = pallet_escrow_voting;
	#[runtime::pallet_index(24)]
	pub type Incentives = pallet_escrow_incentives;
	#[runtime::pallet_index(25)]
	pub type Farms = pallet_escrow_farms;

	#[runtime::pallet_index(30)]
	pub type Preimage = pallet_preimage;
	#[runtime::pallet_index(31)]
	pub type Scheduler = pallet_scheduler;
	#[runtime::pallet_index(32)]
	pub type Referenda = pallet_referenda;
	// After the scheduler, which may still hold alarms from before the keeper came.
	#[runtime::pallet_index(33)]
	pub type PollKeeper = pallet_poll_keeper;

	// Last, since its genesis builds on the others'.
	#[runtime::pallet_index(99)]
	pub type Launch = launch;
}

sp_runtime::impl_opaque_keys! {
	/// The keys a validator needs.
	pub struct SessionKeys {
		pub aura: Aura,
		pub grandpa: Grandpa,
	}
}

/// The checks around every transaction. Each is one that polkadot.js signs for without custom
/// definitions.
pub type TxExtension = (
	frame_system::CheckNonZeroSender<Runtime>,
	frame_system::CheckSpecVersion<Runtime>,
	frame_system::CheckTxVersion<Runtime>,
	frame_system::CheckGenesis<Runtime>,
	frame_system::CheckMortality<Runtime>,
	frame_system::CheckNonce<Runtime>,
	frame_system::CheckWeight<Runtime>,
	pallet_transaction_payment::ChargeTransactionPayment<Runtime>,
	frame_system::WeightReclaim<Runtime>,
);

/// An extrinsic as it is sent and stored.
pub type UncheckedExtrinsic = vote_escrow_common::primitives::ExtrinsicOf<RuntimeCall, TxExtension>;

/// A block with its extrinsics decoded.
pub type Block = sp_runtime::generic::Block<Header, UncheckedExtrinsic>;

/// Executes blocks: the pallets' hooks, and the extrinsics between them.
pub type Executive = frame_executive::Executive<
	Runtime,
	Block,
	frame_system::ChainContext<Runtime>,
	Runtime,
	AllPalletsWithSystem,
>;

/// Types for the node, which outlives runtime upgrades and so must not decode calls.
pub mod opaque {
	/// A block with its extrinsics left as bytes.
	pub type Block = sp_runtime::generic::Block<super::Header, sp_runtime::OpaqueExtrinsic>;
}
