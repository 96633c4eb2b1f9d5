//! UNMEASURED
pub type Weights = pallet_escrow_farms::weights::SubstrateWeight<crate::Runtime>;
