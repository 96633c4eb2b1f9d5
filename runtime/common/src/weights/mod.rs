//! The weights of the SDK's parts whose stock weights do not fit, measured on the template.

pub mod assets;
pub mod extensions;
pub mod payment;
pub mod referenda;
pub mod scheduler;
