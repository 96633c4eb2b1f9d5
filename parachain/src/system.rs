//! Blocks and their limits.

use crate::*;
use cumulus_primitives_core::relay_chain::MAX_POV_SIZE;
use frame_support::{
	derive_impl, parameter_types,
	traits::{ConstU16, ConstU32},
	weights::{
		constants::{RocksDbWeight, WEIGHT_REF_TIME_PER_SECOND},
		Weight,
	},
};
use frame_system::limits::BlockWeights;
use sp_runtime::Perbill;

/// What the relay chain checks of a block: 2 seconds, and a proof of 10 MiB.
pub const MAX_BLOCK_WEIGHT: Weight =
	Weight::from_parts(2 * WEIGHT_REF_TIME_PER_SECOND, MAX_POV_SIZE as u64);

parameter_types! {
	pub const Version: RuntimeVersion = VERSION;
	/// The quarter that is closed to ordinary transactions also takes what reclaim cannot see: the
	/// proof of keys that are only written.
	pub Weights: BlockWeights =
		BlockWeights::with_sensible_defaults(MAX_BLOCK_WEIGHT, Perbill::from_percent(75));
}

#[derive_impl(frame_system::config_preludes::ParaChainDefaultConfig)]
impl frame_system::Config for Runtime {
	type AccountData = pallet_balances::AccountData<Balance>;
	type AccountId = AccountId;
	type BaseCallFilter = config::filter::SafeCalls;
	type Block = Block;
	type BlockHashCount = ConstU32<4096>;
	type BlockWeights = Weights;
	type DbWeight = RocksDbWeight;
	type ExtensionsWeightInfo = vote_escrow_common::weights::extensions::Weights<Runtime>;
	type Hash = Hash;
	type Nonce = Nonce;
	type OnSetCode = cumulus_pallet_parachain_system::ParachainSetCode<Self>;
	type SS58Prefix = ConstU16<42>;
	type SystemWeightInfo = frame_system::weights::SubstrateWeight<Runtime>;
	type Version = Version;
}

impl cumulus_pallet_weight_reclaim::Config for Runtime {
	type WeightInfo = ();
}
