//! Other tokens, in which voter incentives can be paid, and which farms can take.

use super::token::{deposit, EXISTENTIAL_DEPOSIT};
use crate::{
	AccountId, Assets, AssetsHolder, Balance, Balances, Runtime, RuntimeEvent, RuntimeHoldReason,
	UNIT,
};
use frame_support::traits::{
	fungible::{NativeFromLeft, NativeOrWithId, UnionOf},
	ConstU128, ConstU32,
};
use frame_system::{EnsureRoot, EnsureSigned};
use pallet_assets::{AssetsCallback, AutoIncAssetId, NextAssetId};
use vote_escrow_held_asset::HeldAssets;

/// The chain's own token, or an asset.
pub type Asset = NativeOrWithId<u32>;

/// The balances of every [`Asset`].
pub type AllAssets = UnionOf<Balances, Assets, NativeFromLeft, Asset, AccountId>;

/// The same, with holds.
pub type StakedAssets = UnionOf<Balances, HeldAssets<Runtime>, NativeFromLeft, Asset, AccountId>;

/// The id of the first asset.
pub const FIRST_ASSET: u32 = 1;

/// Refuses an id that may have been used before, which root could otherwise choose. A campaign in a
/// destroyed asset would take the new one for its own.
pub struct FreshIds;

impl AssetsCallback<u32, AccountId> for FreshIds {
	fn created(id: &u32, _: &AccountId) -> Result<(), ()> {
		// Only genesis makes assets before the counter is set.
		NextAssetId::<Runtime>::get().is_none_or(|next| *id >= next).then_some(()).ok_or(())
	}
}

impl pallet_assets::Config for Runtime {
	type ApprovalDeposit = ConstU128<EXISTENTIAL_DEPOSIT>;
	type AssetAccountDeposit = ConstU128<{ deposit(1, 128) }>;
	type AssetDeposit = ConstU128<{ 10 * UNIT }>;
	type AssetId = u32;
	type AssetIdAllocator = AutoIncAssetId<Runtime>;
	type AssetIdParameter = codec::Compact<u32>;
	type Balance = Balance;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = FreshIds;
	type CallbackHandle = FreshIds;
	type CreateOrigin = EnsureSigned<AccountId>;
	type Currency = Balances;
	type Extra = ();
	type ForceOrigin = EnsureRoot<AccountId>;
	type Freezer = ();
	type Holder = AssetsHolder;
	type MetadataDepositBase = ConstU128<{ deposit(1, 68) }>;
	type MetadataDepositPerByte = ConstU128<{ deposit(0, 1) }>;
	type RemoveItemsLimit = ConstU32<500>;
	type ReserveData = ();
	type RuntimeEvent = RuntimeEvent;
	type StringLimit = ConstU32<50>;
	type WeightInfo = super::weights::assets::Weights;
}

impl pallet_assets_holder::Config for Runtime {
	type RuntimeEvent = RuntimeEvent;
	type RuntimeHoldReason = RuntimeHoldReason;
}

#[cfg(feature = "runtime-benchmarks")]
impl pallet_escrow_incentives::BenchmarkHelper<Asset> for FreshIds {
	/// One that is not sufficient, whose accounts cost more to open.
	fn create_asset() -> Asset {
		use frame_support::traits::fungibles::Create;
		let id = NextAssetId::<Runtime>::get().unwrap_or(FIRST_ASSET);
		<Assets as Create<_>>::create(id, AccountId::new([1; 32]), false, 1_000)
			.expect("it is fresh");
		Asset::WithId(id)
	}
}

#[cfg(feature = "runtime-benchmarks")]
impl pallet_escrow_farms::BenchmarkHelper<Asset> for FreshIds {
	fn create_asset() -> Asset {
		<Self as pallet_escrow_incentives::BenchmarkHelper<_>>::create_asset()
	}
}

#[cfg(feature = "runtime-benchmarks")]
impl pallet_assets::BenchmarkHelper<codec::Compact<u32>, ()> for FreshIds {
	/// Beyond those of any preset.
	fn create_asset_id_parameter(id: u32) -> codec::Compact<u32> {
		id.saturating_add(1_000).into()
	}

	fn create_reserve_id_parameter(_: u32) {}
}
