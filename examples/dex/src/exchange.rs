//! Assets, the pools in which they trade, and the pools' shares.

use crate::*;
use frame_support::{
	instances::Instance1,
	parameter_types,
	traits::{
		fungible::{NativeFromLeft, NativeOrWithId, UnionOf},
		ConstU128, ConstU32, NeverEnsureOrigin,
	},
	PalletId,
};
use frame_system::{EnsureRoot, EnsureSigned};
use pallet_asset_conversion::{AccountIdConverter, Ascending};
use pallet_assets::{AssetsCallback, AutoIncAssetId, NextAssetId};
use sp_runtime::Permill;

/// The governance token.
pub const DEX_ID: u32 = 1;
/// One of it, with 8 decimals.
pub const DEX: Balance = 100_000_000;
/// A dollar to trade it against.
pub const USD_ID: u32 = 2;
/// One of it, with 6 decimals.
pub const USD: Balance = 1_000_000;

/// `GAS`, or one of the `Assets`.
pub type Token = NativeOrWithId<u32>;
pub type Tokens = UnionOf<Balances, Assets, NativeFromLeft, Token, AccountId>;

/// Keeps even root from using an asset's id twice.
pub struct NeverTwice;

impl AssetsCallback<u32, AccountId> for NeverTwice {
	fn created(id: &u32, _: &AccountId) -> Result<(), ()> {
		match NextAssetId::<Runtime>::get() {
			Some(next) if *id < next => Err(()),
			_ => Ok(()),
		}
	}
}

/// The two instances differ only in who makes their assets.
macro_rules! assets_with_holds {
	($instance:ty, $holder:ty, $creator:ty, $ids:ty, $callback:ty) => {
		impl pallet_assets::Config<$instance> for Runtime {
			type ApprovalDeposit = ConstU128<{ GAS / 100 }>;
			type AssetAccountDeposit = ConstU128<{ GAS / 50 }>;
			type AssetDeposit = ConstU128<{ 10 * GAS }>;
			type AssetId = u32;
			type AssetIdAllocator = $ids;
			type AssetIdParameter = codec::Compact<u32>;
			type Balance = Balance;
			#[cfg(feature = "runtime-benchmarks")]
			type BenchmarkHelper = ();
			type CallbackHandle = $callback;
			type CreateOrigin = $creator;
			type Currency = Balances;
			type Extra = ();
			type ForceOrigin = EnsureRoot<AccountId>;
			type Freezer = ();
			type Holder = $holder;
			type MetadataDepositBase = ConstU128<{ GAS / 50 }>;
			type MetadataDepositPerByte = ConstU128<{ GAS / 10_000 }>;
			type RemoveItemsLimit = ConstU32<500>;
			type ReserveData = ();
			type RuntimeEvent = RuntimeEvent;
			type StringLimit = ConstU32<50>;
			type WeightInfo = ();
		}

		impl pallet_assets_holder::Config<$instance> for Runtime {
			type RuntimeEvent = RuntimeEvent;
			type RuntimeHoldReason = RuntimeHoldReason;
		}
	};
}

type Nobody = frame_support::traits::AsEnsureOriginWithArg<NeverEnsureOrigin<AccountId>>;

assets_with_holds!((), AssetsHolder, EnsureSigned<AccountId>, AutoIncAssetId<Runtime>, NeverTwice);
assets_with_holds!(Instance1, PoolAssetsHolder, Nobody, (), ());

parameter_types! {
	pub const PoolsId: PalletId = PalletId(*b"dx/pools");
	pub const SwapFee: Permill = Permill::from_parts(3_000);
	pub const MaxSwapFee: Permill = Permill::from_percent(1);
	pub const Gas: Token = Token::Native;
}

impl pallet_asset_conversion::Config for Runtime {
	type AdminOrigin = EnsureRoot<AccountId>;
	type AssetKind = Token;
	type Assets = Tokens;
	type Balance = Balance;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = pallet_asset_conversion::NativeOrWithIdFactory<u32>;
	type HigherPrecisionBalance = sp_core::U256;
	type LPFee = SwapFee;
	type LiquidityWithdrawalFee = ();
	type MaxSwapFee = MaxSwapFee;
	type MaxSwapPathLength = ConstU32<3>;
	type MintMinLiquidity = ConstU128<100>;
	type PalletId = PoolsId;
	type PoolAssetId = u32;
	type PoolAssets = PoolAssets;
	type PoolId = (Token, Token);
	type PoolLocator = Ascending<AccountId, Token, AccountIdConverter<PoolsId, Self::PoolId>>;
	type PoolSetupFee = ConstU128<GAS>;
	type PoolSetupFeeAsset = Gas;
	type PoolSetupFeeTarget = ();
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = ();
}
