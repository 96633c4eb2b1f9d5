//! UNMEASURED
pub type Weights = pallet_vote_escrow::weights::SubstrateWeight<crate::Runtime>;
