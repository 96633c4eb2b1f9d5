//! The settings of every pallet.

mod consensus;
pub mod escrow;
mod governance;
pub mod system;
pub mod token;
