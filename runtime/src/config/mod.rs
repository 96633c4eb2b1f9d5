//! The settings that the template and the parachain share: all but blocks and consensus.

mod accounts;
pub mod assets;
pub mod escrow;
pub mod filter;
pub mod genesis;
mod governance;
pub mod launch;
pub mod proxy;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
pub mod token;
pub mod weights;
