//! Offers every query of the vote-escrow pallets in a few lines.
//!
//! A runtime can use the SDK's `impl_runtime_apis!` only once. Use [`impl_runtime_apis!`] in its
//! place, and name the pallets first. Beside their runtime APIs it implements [`TokensApi`] and
//! [`UpkeepApi`], which span them.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

#[doc(hidden)]
#[path = "names.rs"]
pub mod __private;
mod forward;
mod tokens;

pub use tokens::{AssetInfo, DescribeToken, Funds, Role, TokenInfo};

use codec::Codec;

sp_api::decl_runtime_apis! {
	/// The tokens that the pallets lock and pay.
	pub trait TokensApi<AccountId> where AccountId: Codec {
		/// The token that has a role, if the chain has the pallet for it.
		fn token(role: Role) -> Option<TokenInfo>;

		/// What an account has of that token.
		fn funds(role: Role, who: AccountId) -> Option<Funds>;
	}

	/// The state of the weekly work that the pallets do in their hooks.
	pub trait UpkeepApi {
		/// Whether the escrow, the rewards and the gauges have each dealt with every week boundary
		/// up to this block's time.
		fn is_caught_up() -> bool;
	}
}
