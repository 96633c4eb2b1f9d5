//! Telling clients which token a pallet uses.

use alloc::vec::Vec;
use codec::{Decode, Encode};
use frame_support::traits::{fungible::ItemOf, fungibles::metadata, Get, PalletInfoAccess};
use scale_info::TypeInfo;
use vote_escrow_held_asset::HeldAsset;

/// What a token is used for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub enum Role {
	/// The escrow locks it, and takes its deposits in it.
	Locked,
	/// The rewards pay it.
	Rewards,
	/// The gauges pay it.
	Emissions,
}

/// A token other than the chain's own.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct AssetInfo {
	/// The name in the runtime of the pallet that keeps its balances.
	pub pallet: Vec<u8>,
	/// Its id there, encoded.
	pub id: Vec<u8>,
	/// Whatever its issuer has set, which may be nothing.
	pub symbol: Vec<u8>,
	/// How many decimal places it has.
	pub decimals: u8,
}

/// A token.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct TokenInfo {
	/// `None` for the chain's own token, which pays fees and is named in its specification.
	pub asset: Option<AssetInfo>,
	/// The least that an account can have.
	pub minimum_balance: u128,
}

/// What an account has of a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct Funds {
	/// All that is not on hold.
	pub free: u128,
	/// What it can send away, and still exist.
	pub spendable: u128,
	/// With what is on hold.
	pub total: u128,
}

/// A pallet's `Currency`, as clients should show it. Implement it for any that is not covered here.
///
/// `Runtime` lets you do so for a type of another crate.
pub trait DescribeToken<Runtime> {
	/// `None` for the chain's own token.
	fn asset() -> Option<AssetInfo>;
}

impl<T: pallet_balances::Config> DescribeToken<T> for pallet_balances::Pallet<T> {
	fn asset() -> Option<AssetInfo> {
		None
	}
}

impl<T: pallet_assets::Config<I>, I: 'static, Id: Get<T::AssetId>> DescribeToken<T>
	for ItemOf<pallet_assets::Pallet<T, I>, Id, T::AccountId>
{
	fn asset() -> Option<AssetInfo> {
		type Assets<T, I> = pallet_assets::Pallet<T, I>;
		Some(AssetInfo {
			pallet: <Assets<T, I> as PalletInfoAccess>::name().into(),
			id: Id::get().encode(),
			symbol: <Assets<T, I> as metadata::Inspect<_>>::symbol(Id::get()),
			decimals: <Assets<T, I> as metadata::Inspect<_>>::decimals(Id::get()),
		})
	}
}

impl<T: pallet_assets_holder::Config<I>, I: 'static, Id: Get<T::AssetId>> DescribeToken<T>
	for HeldAsset<T, Id, I>
{
	fn asset() -> Option<AssetInfo> {
		<ItemOf<pallet_assets::Pallet<T, I>, Id, T::AccountId> as DescribeToken<T>>::asset()
	}
}
