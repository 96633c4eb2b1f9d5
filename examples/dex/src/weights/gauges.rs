//! UNMEASURED
pub type Weights = pallet_escrow_gauges::weights::SubstrateWeight<crate::Runtime>;
