//! The escrow over an asset: the share of a pool, as in Balancer.

use frame_support::{
	assert_ok,
	traits::fungible::{NativeFromLeft, NativeOrWithId, UnionOf},
	PalletId,
};
use pallet_asset_conversion::{AccountIdConverter, Ascending};
use pallet_vote_escrow::Plan;
use sp_runtime::{traits::AccountIdConversion, Perbill, Permill};
use vote_escrow_queries::{runtime_decl_for_tokens_api::TokensApi as _, Role};

frame_support::construct_runtime!(
	pub enum Runtime {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		Assets: pallet_assets,
		AssetsHolder: pallet_assets_holder,
		Pools: pallet_asset_conversion,
		VoteEscrow: pallet_vote_escrow,
		Gauges: pallet_escrow_gauges,
	}
);

const LOCKED_ASSET: u32 = 0;
type Locked = vote_escrow_held_asset::HeldAsset<Runtime, ConstU32<LOCKED_ASSET>>;

type Companions = (Gauges,);
type ExitFees = ();

include!("parts/host.rs");
include!("parts/holder.rs");
include!("parts/escrow.rs");
include!("parts/curve.rs");
include!("parts/gauges.rs");

type Block = frame_system::mocking::MockBlock<Runtime>;

vote_escrow_queries::impl_runtime_apis! {
	escrow: VoteEscrow,
	gauges: Gauges;

	impl sp_api::Core<Block> for Runtime {
		fn version() -> sp_version::RuntimeVersion {
			sp_version::RuntimeVersion { apis: RUNTIME_API_VERSIONS, ..Default::default() }
		}

		fn execute_block(_: <Block as sp_runtime::traits::Block>::LazyBlock) {}

		fn initialize_block(
			_: &<Block as sp_runtime::traits::Block>::Header,
		) -> sp_runtime::ExtrinsicInclusionMode {
			Default::default()
		}
	}
}

#[derive_impl(pallet_assets::config_preludes::TestDefaultConfig)]
impl pallet_assets::Config for Runtime {
	type Holder = AssetsHolder;

	type Balance = Balance;
	type CreateOrigin = frame_system::EnsureSigned<AccountId>;
	type Currency = Balances;
	type ForceOrigin = EnsureRoot<AccountId>;
}

type Token = NativeOrWithId<u32>;
const COIN: u32 = 50;

parameter_types! {
	pub const PoolsId: PalletId = PalletId(*b"pools___");
	pub const SwapFee: Permill = Permill::from_parts(3_000);
	pub const Native: Token = Token::Native;
}

impl pallet_asset_conversion::Config for Runtime {
	type AdminOrigin = EnsureRoot<AccountId>;
	type AssetKind = Token;
	type Assets = UnionOf<Balances, Assets, NativeFromLeft, Token, AccountId>;
	type Balance = Balance;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = pallet_asset_conversion::NativeOrWithIdFactory<u32>;
	type HigherPrecisionBalance = sp_core::U256;
	type LPFee = SwapFee;
	type LiquidityWithdrawalFee = ();
	type MaxSwapFee = SwapFee;
	type MaxSwapPathLength = ConstU32<2>;
	type MintMinLiquidity = ConstU128<100>;
	type PalletId = PoolsId;
	type PoolAssetId = u32;
	type PoolAssets = Assets;
	type PoolId = (Token, Token);
	type PoolLocator = Ascending<AccountId, Token, AccountIdConverter<PoolsId, Self::PoolId>>;
	type PoolSetupFee = ();
	type PoolSetupFeeAsset = Native;
	type PoolSetupFeeTarget = ();
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = ();
}

#[test]
fn a_pools_share_is_locked_votes_and_is_redeemed() {
	on_chain(|| {
		let (native, coin) = (|| Box::new(Token::Native), || Box::new(Token::WithId(COIN)));
		let amount = 2_000 * UNIT;
		assert_ok!(Assets::force_create(RuntimeOrigin::root(), COIN, ALICE, false, 1));
		assert_ok!(Assets::mint(alice(), COIN, ALICE, amount + 1));
		assert_ok!(Pools::create_pool(alice(), native(), coin()));
		assert_ok!(Pools::add_liquidity(alice(), native(), coin(), amount, amount, 1, 1, ALICE));
		// The rest stays, since a pool must keep the existential deposit.
		let shares = 1_999 * UNIT;
		let redeem = || Pools::remove_liquidity(alice(), native(), coin(), shares, 1, 1, ALICE);

		assert_ok!(VoteEscrow::create_lock(alice(), 1_460 * UNIT, Plan::Decaying { weeks: 208 }));
		assert_ok!(Gauges::add_gauge(RuntimeOrigin::root(), 2, vec![]));
		assert_ok!(Gauges::vote(alice(), 1, vec![(0, Perbill::one())]));
		assert_eq!(Gauges::weight(0, START + WEEK), Ok(1_449 * UNIT));
		assert!(redeem().is_err(), "a locked share cannot be redeemed");

		go_to(START + 208 * WEEK);
		assert_ok!(VoteEscrow::checkpoint(alice(), 255));
		assert_ok!(VoteEscrow::withdraw(alice(), 1));
		assert_ok!(VoteEscrow::reap(alice(), 1));
		assert_ok!(redeem());
		assert_eq!(Assets::balance(COIN, ALICE), 1 + shares);
	});
}

#[test]
fn the_queries_name_the_tokens_of_the_pallets_that_are_there() {
	on_chain(|| {
		let id = |role| Runtime::token(role).map(|token| token.asset.map(|asset| asset.id));
		let expected = [Some(Some(vec![0; 4])), None, Some(None)];
		assert_eq!([Role::Locked, Role::Rewards, Role::Emissions].map(id), expected);
	});
}
