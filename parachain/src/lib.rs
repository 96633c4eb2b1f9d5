//! A parachain with every vote-escrow pallet, for `polkadot-omni-node`.
//!
//! It shares all of its settings but those of blocks, consensus and fees with the template, so the two
//! chains have the same calls at the same indices. It sends and takes no XCM. `parachain/wasm`
//! compiles it to Wasm.

#![cfg_attr(not(feature = "std"), no_std)]
#![recursion_limit = "256"]
// The SDK's macros generate public items without documentation.
#![allow(missing_docs)]

extern crate alloc;

mod apis;
#[cfg(feature = "runtime-benchmarks")]
mod benchmarks;
mod collators;
mod config;
mod consensus;
mod presets;
mod system;
#[cfg(test)]
mod tests;
mod weights;

pub use config::proxy::ProxyType;
pub use vote_escrow_common::{
	assets::Asset,
	primitives::{
		AccountId, Balance, BlockNumber, Hash, Header, Nonce, TOKEN_DECIMALS, TOKEN_SYMBOL, UNIT,
	},
};

use alloc::{borrow::Cow, vec::Vec};
use sp_version::RuntimeVersion;
use vote_escrow_common::launch;

/// The runtime's version. An upgrade must raise `spec_version`.
#[sp_version::runtime_version]
pub const VERSION: RuntimeVersion = RuntimeVersion {
	spec_name: Cow::Borrowed("vote-escrow-parachain"),
	impl_name: Cow::Borrowed("vote-escrow-parachain"),
	authoring_version: 1,
	spec_version: 2,
	impl_version: 1,
	apis: apis::VERSIONS,
	transaction_version: 1,
	system_version: 1,
};

// The indices are part of every encoded call: never change one. The macro must stay in the crate's
// root, where some clients look for `RuntimeCall` and `RuntimeEvent`. Hooks and genesis run in
// the order written.
#[frame_support::runtime(legacy_ordering)]
mod runtime {
	/// The parachain.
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
	// Before the sessions, whose genesis looks for its collators' accounts.
	#[runtime::pallet_index(10)]
	pub type Balances = pallet_balances;
	// Before Aura, whose first authorities they choose. A block's author is of the session before it.
	#[runtime::pallet_index(7)]
	pub type Authorship = pallet_authorship;
	#[runtime::pallet_index(8)]
	pub type CollatorSelection = pallet_collator_selection;
	#[runtime::pallet_index(9)]
	pub type Session = pallet_session;
	#[runtime::pallet_index(2)]
	pub type Aura = pallet_aura;
	#[runtime::pallet_index(3)]
	pub type AuraExt = cumulus_pallet_aura_ext;
	#[runtime::pallet_index(4)]
	pub type ParachainSystem = cumulus_pallet_parachain_system;
	#[runtime::pallet_index(5)]
	pub type ParachainInfo = parachain_info;
	#[runtime::pallet_index(6)]
	pub type WeightReclaim = cumulus_pallet_weight_reclaim;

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
	/// The keys a collator needs.
	pub struct SessionKeys {
		pub aura: Aura,
	}
}

/// The checks around every transaction. The outer one gives back the proof size that a transaction
/// declared and did not use. The last lets a hardware wallet show what it signs.
pub type TxExtension = cumulus_pallet_weight_reclaim::StorageWeightReclaim<
	Runtime,
	(
		frame_system::CheckNonZeroSender<Runtime>,
		frame_system::CheckSpecVersion<Runtime>,
		frame_system::CheckTxVersion<Runtime>,
		frame_system::CheckGenesis<Runtime>,
		frame_system::CheckMortality<Runtime>,
		frame_system::CheckNonce<Runtime>,
		frame_system::CheckWeight<Runtime>,
		pallet_transaction_payment::ChargeTransactionPayment<Runtime>,
		frame_metadata_hash_extension::CheckMetadataHash<Runtime>,
	),
>;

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

cumulus_pallet_parachain_system::register_validate_block! {
	Runtime = Runtime,
	BlockExecutor = cumulus_pallet_aura_ext::BlockExecutor::<Runtime, Executive>,
}
