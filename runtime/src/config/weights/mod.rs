//! The weights of the transaction extensions, measured on the template.

pub mod extensions;
pub mod payment;
