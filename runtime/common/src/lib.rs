//! What the template and the parachain share: every setting but those of blocks and consensus.
//!
//! Rust lets only a runtime's own crate implement a pallet's `Config` for it, so those impls are
//! macros, each beside the constants and types of its subject. They expect the template's names for
//! the pallets.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

mod accounts;
mod apis;
pub mod assets;
mod benchmarks;
pub mod escrow;
mod filter;
pub mod genesis;
pub mod governance;
pub mod launch;
pub mod periods;
pub mod primitives;
mod proxy;
mod shared_tests;
mod testing;
pub mod token;
pub mod weights;

/// Configures every pallet but those of blocks and consensus, in a module for each subject.
///
/// It needs the runtime's root in scope, and also its `MAX_BLOCK_WEIGHT` and its `WeightToFee`.
#[macro_export]
macro_rules! configure {
	() => {
		$crate::configure!(
			accounts: configure_accounts,
			assets: configure_assets,
			escrow: configure_escrow,
			filter: configure_filter,
			governance: configure_governance,
			proxy: configure_proxy,
			token: configure_token
		);
	};
	($($subject:ident: $body:ident),+) => {
		$(pub mod $subject {
			use super::*;
			$crate::$body!();
		})+
	};
}
