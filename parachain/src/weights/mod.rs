//! The weights of the collators' pallets, measured on this runtime.

pub mod collator_selection;
pub mod session;
