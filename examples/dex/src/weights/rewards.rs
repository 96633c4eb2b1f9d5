//! UNMEASURED
pub type Weights = pallet_escrow_rewards::weights::SubstrateWeight<crate::Runtime>;
