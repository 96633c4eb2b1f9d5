//! The pallets of the runtime. Their indices are part of every encoded call: never change one.

use crate::{Block, UncheckedExtrinsic};
use alloc::vec::Vec;
use sp_inherents::{CheckInherentsResult, InherentData};
use sp_runtime::traits::Block as BlockT;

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

	// Hooks run in this order, and the rewards settle a week only after the escrow's checkpoint.
	#[runtime::pallet_index(20)]
	pub type VoteEscrow = pallet_vote_escrow;
	#[runtime::pallet_index(21)]
	pub type Rewards = pallet_escrow_rewards;
	#[runtime::pallet_index(22)]
	pub type Gauges = pallet_escrow_gauges;
	#[runtime::pallet_index(23)]
	pub type EscrowVoting = pallet_escrow_voting;

	#[runtime::pallet_index(30)]
	pub type Preimage = pallet_preimage;
	#[runtime::pallet_index(31)]
	pub type Scheduler = pallet_scheduler;
	#[runtime::pallet_index(32)]
	pub type Referenda = pallet_referenda;
}

// The macro above keeps the trait behind these two private to this module.
impl Runtime {
	pub(crate) fn inherents(data: &InherentData) -> Vec<UncheckedExtrinsic> {
		data.create_extrinsics()
	}

	pub(crate) fn check_inherents_of(
		block: &<Block as BlockT>::LazyBlock,
		data: &InherentData,
	) -> CheckInherentsResult {
		data.check_extrinsics(block)
	}
}

sp_runtime::impl_opaque_keys! {
	/// The keys a validator needs.
	pub struct SessionKeys {
		pub aura: Aura,
		pub grandpa: Grandpa,
	}
}
