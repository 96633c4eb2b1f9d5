//! A template chain with every vote-escrow pallet.
//!
//! It is a stand-alone chain on Aura and GRANDPA with one token, `UNIT`. Locks of that token earn
//! the chain's fees and a target yield, direct emissions through gauges, and decide referenda that
//! act as root. A sudo key is root as well.
//!
//! To add the pallets to another runtime, read `config/escrow.rs` and the end of `apis.rs`.

#![cfg_attr(not(feature = "std"), no_std)]
#![recursion_limit = "256"]

extern crate alloc;

mod apis;
#[cfg(feature = "runtime-benchmarks")]
mod benchmarks;
mod config;
mod presets;
#[cfg(test)]
mod tests;

// The SDK's macros generate public items without documentation.
#[allow(missing_docs)]
mod pallets;

pub use apis::RuntimeApi;
#[cfg(feature = "std")]
pub use apis::UpkeepApi;
pub use pallets::*;

use alloc::borrow::Cow;
use sp_runtime::{generic, traits::BlakeTwo256, MultiAddress, MultiSignature};
use sp_version::RuntimeVersion;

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
	spec_version: 1,
	impl_version: 1,
	apis: apis::VERSIONS,
	transaction_version: 1,
	system_version: 1,
};

/// The token's name in wallets.
pub const TOKEN_SYMBOL: &str = "UNIT";
/// How many decimal places the token has.
pub const TOKEN_DECIMALS: u32 = 12;
/// One token, in base units.
pub const UNIT: Balance = 10u128.pow(TOKEN_DECIMALS);

/// An account's public key.
pub type AccountId = sp_runtime::AccountId32;
/// An amount of tokens or of voting power, in base units.
pub type Balance = u128;
/// A block's height.
pub type BlockNumber = u32;
/// The hash of a block or a transaction.
pub type Hash = sp_core::H256;
/// How many transactions an account has sent.
pub type Nonce = u32;
/// A block's header.
pub type Header = generic::Header<BlockNumber, BlakeTwo256>;
/// A block with its extrinsics decoded.
pub type Block = generic::Block<Header, UncheckedExtrinsic>;
/// An extrinsic as it is sent and stored.
pub type UncheckedExtrinsic = generic::UncheckedExtrinsic<
	MultiAddress<AccountId, ()>,
	RuntimeCall,
	MultiSignature,
	TxExtension,
>;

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
