//! The template's settings.

use crate::*;
use frame_support::{derive_impl, weights::Weight};

const MAX_BLOCK_WEIGHT: Weight = Weight::from_parts(2_000_000_000_000, u64::MAX);
type WeightToFee = frame_support::weights::IdentityFee<Balance>;

#[derive_impl(frame_system::config_preludes::SolochainDefaultConfig)]
impl frame_system::Config for Runtime {
	type AccountData = pallet_balances::AccountData<Balance>;
	type Block = Block;
}

impl pallet_timestamp::Config for Runtime {
	type MinimumPeriod = frame_support::traits::ConstU64<0>;
	type Moment = u64;
	type OnTimestampSet = ();
	type WeightInfo = ();
}

vote_escrow_common::configure!(
	assets: configure_assets,
	escrow: configure_escrow,
	governance: configure_governance,
	token: configure_token
);
