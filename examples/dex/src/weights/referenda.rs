//! UNMEASURED
pub type Weights = pallet_referenda::weights::SubstrateWeight<crate::Runtime>;
