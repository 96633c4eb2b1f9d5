//! The template's pallets beside the SDK's own for the same jobs, in a runtime that is only
//! benchmarked. `benchmarking/peers.sh` runs it.

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg(feature = "runtime-benchmarks")]
#![recursion_limit = "256"]
// The SDK's macros generate public items without documentation.
#![allow(missing_docs)]

extern crate alloc;

mod apis;
mod config;
mod pairs;
mod peers;

use alloc::{borrow::Cow, vec::Vec};
use vote_escrow_common::{launch, primitives::*};

#[sp_version::runtime_version]
pub const VERSION: sp_version::RuntimeVersion = sp_version::RuntimeVersion {
	spec_name: Cow::Borrowed("vote-escrow-peers"),
	impl_name: Cow::Borrowed("vote-escrow-peers"),
	authoring_version: 1,
	spec_version: 1,
	impl_version: 1,
	apis: apis::VERSIONS,
	transaction_version: 1,
	system_version: 1,
};

pub type Block = sp_runtime::generic::Block<Header, ExtrinsicOf<RuntimeCall, ()>>;

frame_support::construct_runtime!(
	pub enum Runtime {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		TransactionPayment: pallet_transaction_payment,
		Assets: pallet_assets,
		AssetsHolder: pallet_assets_holder,
		VoteEscrow: pallet_vote_escrow,
		Rewards: pallet_escrow_rewards,
		Gauges: pallet_escrow_gauges,
		EscrowVoting: pallet_escrow_voting,
		Incentives: pallet_escrow_incentives,
		Farms: pallet_escrow_farms,
		Preimage: pallet_preimage,
		Scheduler: pallet_scheduler,
		Referenda: pallet_referenda,
		PollKeeper: pallet_poll_keeper,
		Launch: launch,

		PeerAssets: pallet_assets::<Instance1>,
		PeerFreezer: pallet_assets_freezer::<Instance1>,
		AssetRewards: pallet_asset_rewards,
		PeerReferenda: pallet_referenda::<Instance1>,
		ConvictionVoting: pallet_conviction_voting,
	}
);
