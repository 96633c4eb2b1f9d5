//! UNMEASURED
pub type Weights = pallet_escrow_incentives::weights::SubstrateWeight<crate::Runtime>;
