//! UNMEASURED
pub type Weights = pallet_escrow_voting::weights::SubstrateWeight<crate::Runtime>;
