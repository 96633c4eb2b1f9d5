//! Lets the vote escrow lock an asset of `pallet-assets`.
//!
//! That pallet has no holds, and `pallet-assets-holder` can neither mint nor take from a hold.
//! [`HeldAsset`] joins the two into a `Currency` for one asset, and [`HeldAssets`] into one for all.
//!
//! ```ignore
//! type Currency = HeldAsset<Runtime, ConstU32<1>>;
//! ```
//!
//! ## What it adds to the two pallets
//!
//! - Nobody gets a hold without an account in the asset, and no hold takes its minimum balance.
//! - Held tokens leave an account only if neither the issuer nor a freezer forbids it.
//! - Tokens under a freezer's freeze can be put on hold, as with `pallet-balances`.
//! - The supply stays the sum of all balances and holds: dust that a debit leaves is burned.
//! - No supply, however large, stops a release or loses a credit.
//! - The issuer's doing is refused as [`Frozen`] or [`Blocked`], and not as a lack of funds.
//! - Each movement emits the two pallets' own events.
//!
//! ## Limits
//!
//! An asset's balance cannot be written outright, so `write_balance` is refused, and none of its
//! supply counts as inactive.
//!
//! [`Frozen`]: sp_runtime::TokenError::Frozen
//! [`Blocked`]: sp_runtime::TokenError::Blocked

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

mod free;
mod held;
#[cfg(test)]
mod mock;
mod standing;
#[cfg(test)]
mod tests;

use core::marker::PhantomData;
use frame_support::traits::fungible::ItemOf;
use pallet_assets_holder::Config;

/// Every asset of instance `I` of `pallet-assets`, with the holds of the same instance of
/// `pallet-assets-holder`.
pub struct HeldAssets<T, I = ()>(PhantomData<(T, I)>);

/// The one of the [`HeldAssets`] whose id is `Id`.
pub type HeldAsset<T, Id, I = ()> =
	ItemOf<HeldAssets<T, I>, Id, <T as frame_system::Config>::AccountId>;

type Assets<T, I> = pallet_assets::Pallet<T, I>;
type Holder<T, I> = pallet_assets_holder::Pallet<T, I>;
