//! Other tokens, in which voter incentives can be paid, and which farms can take.

use crate::primitives::AccountId;
use core::marker::PhantomData;
use frame_support::traits::fungible::{NativeFromLeft, NativeOrWithId, UnionOf};
use pallet_assets::{AssetsCallback, NextAssetId};

/// The chain's own token, or an asset.
pub type Asset = NativeOrWithId<u32>;

/// The balances of every [`Asset`], from those of the chain's own token and those of the others.
pub type WithNative<Native, Others> = UnionOf<Native, Others, NativeFromLeft, Asset, AccountId>;

/// The id of the first asset.
pub const FIRST_ASSET: u32 = 1;

/// Refuses an id that may have been used before, which root could otherwise choose. A campaign in a
/// destroyed asset would take the new one for its own.
pub struct FreshIds<T>(PhantomData<T>);

impl<T: pallet_assets::Config<AssetId = u32>> AssetsCallback<u32, AccountId> for FreshIds<T> {
	fn created(id: &u32, _: &AccountId) -> Result<(), ()> {
		// Only genesis makes assets before the counter is set.
		NextAssetId::<T>::get().is_none_or(|next| *id >= next).then_some(()).ok_or(())
	}
}

/// Configures `Assets` and `AssetsHolder`.
#[macro_export]
macro_rules! configure_assets {
	() => {
		use frame_support::traits::{ConstU128, ConstU32};
		use frame_system::{EnsureRoot, EnsureSigned};
		use pallet_assets::AutoIncAssetId;
		use $crate::{
			assets::FreshIds,
			token::{deposit, EXISTENTIAL_DEPOSIT},
		};

		impl pallet_assets::Config for Runtime {
			type ApprovalDeposit = ConstU128<EXISTENTIAL_DEPOSIT>;
			type AssetAccountDeposit = ConstU128<{ deposit(1, 128) }>;
			type AssetDeposit = ConstU128<{ 10 * UNIT }>;
			type AssetId = u32;
			type AssetIdAllocator = AutoIncAssetId<Runtime>;
			type AssetIdParameter = codec::Compact<u32>;
			type Balance = Balance;
			#[cfg(feature = "runtime-benchmarks")]
			type BenchmarkHelper = FreshIds<Runtime>;
			type CallbackHandle = FreshIds<Runtime>;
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
			type WeightInfo = $crate::weights::assets::Weights<Runtime>;
		}

		impl pallet_assets_holder::Config for Runtime {
			type RuntimeEvent = RuntimeEvent;
			type RuntimeHoldReason = RuntimeHoldReason;
		}
	};
}

#[cfg(feature = "runtime-benchmarks")]
mod for_benchmarks {
	use super::*;
	use frame_support::traits::fungibles::Create;
	use pallet_assets::{Config, Pallet};

	/// One that is not sufficient, whose accounts cost more to open.
	fn create<T: Config<AssetId = u32, AccountId = AccountId>>() -> Asset {
		let id = NextAssetId::<T>::get().unwrap_or(FIRST_ASSET);
		<Pallet<T> as Create<_>>::create(id, AccountId::new([1; 32]), false, 1_000u32.into())
			.expect("it is fresh");
		Asset::WithId(id)
	}

	impl<T> pallet_escrow_incentives::BenchmarkHelper<Asset> for FreshIds<T>
	where
		T: Config<AssetId = u32, AccountId = AccountId>,
	{
		fn create_asset() -> Asset {
			create::<T>()
		}
	}

	impl<T> pallet_escrow_farms::BenchmarkHelper<Asset> for FreshIds<T>
	where
		T: Config<AssetId = u32, AccountId = AccountId>,
	{
		fn create_asset() -> Asset {
			create::<T>()
		}
	}

	impl<T> pallet_assets::BenchmarkHelper<codec::Compact<u32>, ()> for FreshIds<T> {
		/// Beyond those of any preset.
		fn create_asset_id_parameter(id: u32) -> codec::Compact<u32> {
			id.saturating_add(1_000).into()
		}

		fn create_reserve_id_parameter(_: u32) {}
	}
}
