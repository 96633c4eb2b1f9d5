//! UNMEASURED
pub type Weights = pallet_poll_keeper::weights::SubstrateWeight<crate::Runtime>;
