//! UNMEASURED
pub type Weights = pallet_scheduler::weights::SubstrateWeight<crate::Runtime>;
