//! A runtime with the escrow, the gauges and the farms. The native token is locked and paid, and it
//! or a pool's share can be staked.

use crate::{self as pallet_escrow_farms, *};
use frame_support::{
	assert_ok, derive_impl, parameter_types,
	traits::{
		fungible::{HoldConsideration, NativeFromLeft, NativeOrWithId, UnionOf},
		fungibles::Inspect,
		tokens::imbalance::ResolveTo,
		ConstU128, ConstU32, ConstU64, LinearStoragePrice, OnInitialize,
	},
	PalletId,
};
use frame_system::{EnsureRoot, EnsureSigned};
use pallet_vote_escrow::{Moment, Plan};
use sp_runtime::{BuildStorage, DispatchResult, Perbill};
use vote_escrow_held_asset::HeldAssets;

pub const HOUR: Moment = 3_600;
pub const WEEK: Moment = 168 * HOUR;

pub const ALICE: u64 = 1;
pub const BOB: u64 = 2;
/// Has the lock that votes for the farm, and signs what anyone may.
pub const VOTER: u64 = 3;
pub const ISSUER: u64 = 20;
pub const RESERVE: u64 = 60;
/// Gets what was not earned.
pub const UNEARNED: u64 = 61;
pub const ENDOWMENT: u128 = 1 << 110;
pub const MINIMUM: u128 = 5;
pub const DEPOSIT: u128 = 77;

pub type Asset = NativeOrWithId<u32>;
pub type Tokens = UnionOf<Balances, HeldAssets<Test>, NativeFromLeft, Asset, u64>;

pub const SHARE_ID: u32 = 1;
pub const SHARE: Asset = Asset::WithId(SHARE_ID);
pub const FARM: GaugeId = 0;
pub const STEADY: Plan = Plan::Permanent { weeks: 208 };

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		Assets: pallet_assets,
		Holder: pallet_assets_holder,
		VoteEscrow: pallet_vote_escrow,
		Gauges: pallet_escrow_gauges,
		Farming: pallet_escrow_farms,
	}
);

parameter_types! {
	pub static ExistentialDeposit: u128 = MINIMUM;
	pub static HistoryWeeks: u32 = 312;
	pub static UnboostedShare: Perbill = Perbill::from_percent(40);
	pub Tiers: Vec<u32> = vec![4, 208];
	pub const FarmsId: PalletId = PalletId(*b"farms___");
	pub const FarmHold: RuntimeHoldReason = RuntimeHoldReason::Farming(HoldReason::Deposit);
}

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Test {
	type Block = frame_system::mocking::MockBlock<Self>;
	type AccountData = pallet_balances::AccountData<u128>;
}

#[derive_impl(pallet_timestamp::config_preludes::TestDefaultConfig)]
impl pallet_timestamp::Config for Test {}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Test {
	type Balance = u128;
	type AccountStore = System;
	type ExistentialDeposit = ExistentialDeposit;
}

#[derive_impl(pallet_assets::config_preludes::TestDefaultConfig)]
impl pallet_assets::Config for Test {
	type Balance = u128;
	type Currency = Balances;
	type CreateOrigin = EnsureSigned<u64>;
	type ForceOrigin = EnsureRoot<u64>;
	type Holder = Holder;
}

impl pallet_assets_holder::Config for Test {
	type RuntimeEvent = RuntimeEvent;
	type RuntimeHoldReason = RuntimeHoldReason;
}

#[derive_impl(pallet_vote_escrow::config_preludes::TestDefaultConfig)]
impl pallet_vote_escrow::Config for Test {
	type Currency = Balances;
	type Time = Timestamp;
	type AdminOrigin = EnsureRoot<u64>;
	type Observers = (Gauges, Farming);
	type FullPowerDuration = ConstU64<{ 208 * WEEK }>;
	type MaxLockDuration = ConstU64<{ 208 * WEEK }>;
	type PermanentTiers = Tiers;
	type MinLockAmount = ConstU128<MINIMUM>;
	type HistoryWeeks = HistoryWeeks;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = pallet_vote_escrow::MillisAt<pallet_timestamp::Now<Test>>;
}

#[derive_impl(pallet_escrow_gauges::config_preludes::TestDefaultConfig)]
impl pallet_escrow_gauges::Config for Test {
	type Escrow = VoteEscrow;
	type Currency = Balances;
	type AdminOrigin = EnsureRoot<u64>;
	type Reserve = ConstU64<RESERVE>;
	type MaxNameLength = ConstU32<8>;
}

impl Config for Test {
	type RuntimeHoldReason = RuntimeHoldReason;
	type Gauges = Gauges;
	type Balance = u128;
	type Currency = Balances;
	type AssetId = Asset;
	type Assets = Tokens;
	type AdminOrigin = EnsureRoot<u64>;
	type OnUnearned = ResolveTo<ConstU64<UNEARNED>, Balances>;
	type Deposit = HoldConsideration<
		u64,
		Balances,
		FarmHold,
		LinearStoragePrice<ConstU128<DEPOSIT>, ConstU128<0>, u128>,
	>;
	type UnboostedShare = UnboostedShare;
	type PalletId = FarmsId;
	type WeightInfo = ();
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = Test;
}

#[cfg(feature = "runtime-benchmarks")]
impl BenchmarkHelper<Asset> for Test {
	fn create_asset() -> Asset {
		SHARE
	}
}

/// The start of week `n` of a test.
pub const fn w(n: u64) -> Moment {
	(3_000 + n) * WEEK
}

pub fn genesis() -> sp_io::TestExternalities {
	let mut config = RuntimeGenesisConfig::default();
	config.balances.balances =
		[ALICE, BOB, VOTER, ISSUER, RESERVE, UNEARNED].map(|who| (who, ENDOWMENT)).into();
	config.assets.assets.push((SHARE_ID, ISSUER, false, MINIMUM));
	config.assets.accounts.extend([ALICE, BOB].map(|who| (SHARE_ID, who, ENDOWMENT)));
	config.build_storage().unwrap().into()
}

/// Runs `test` from the last second of week 0, with a farm of `asset` that every later week pays
/// 1,000. Lock 1 votes for it, with a power of 3,000. The invariants must hold afterwards.
pub fn run_with(asset: Asset, test: impl FnOnce()) {
	genesis().execute_with(|| {
		go_to(w(1) - 1);
		assert_ok!(Farming::create_farm(root(), asset, vec![]));
		assert_ok!(Gauges::set_emission(root(), 1_000));
		assert_ok!(Gauges::vote(
			by(VOTER),
			lock(VOTER, 3_000, STEADY),
			vec![(FARM, Perbill::one())]
		));
		test();
		check();
	});
}

pub fn run(test: impl FnOnce()) {
	run_with(SHARE, test)
}

pub fn check() {
	assert_ok!(VoteEscrow::do_try_state());
	assert_ok!(Gauges::do_try_state());
	assert_ok!(Farming::do_try_state());
}

/// Makes blocks at `t` until the hooks have caught up.
pub fn go_to(t: Moment) {
	pallet_timestamp::Now::<Test>::put(t * 1_000);
	loop {
		System::set_block_number(System::block_number() + 1);
		System::reset_events();
		<(VoteEscrow, Gauges)>::on_initialize(System::block_number());
		if VoteEscrow::is_caught_up() && Gauges::is_caught_up() {
			return;
		}
	}
}

pub fn by(who: u64) -> RuntimeOrigin {
	RuntimeOrigin::signed(who)
}

pub fn root() -> RuntimeOrigin {
	RuntimeOrigin::root()
}

pub fn lock(who: u64, amount: u128, plan: Plan) -> LockId {
	assert_ok!(VoteEscrow::create_lock(by(who), amount, plan));
	VoteEscrow::locks_of(who, None, u32::MAX).pop().unwrap().id
}

/// A lock that `who` has named.
pub fn booster(who: u64, amount: u128, plan: Plan) -> LockId {
	let lock = lock(who, amount, plan);
	assert_ok!(Farming::set_boost(by(who), Some(lock)));
	lock
}

pub fn stake(who: u64, amount: u128) {
	assert_ok!(Farming::stake(by(who), FARM, amount));
}

pub fn unstake(who: u64, amount: u128) {
	assert_ok!(Farming::unstake(by(who), FARM, amount));
}

/// With what is on hold.
pub fn total(who: u64) -> u128 {
	Tokens::total_balance(Asset::Native, &who)
}

pub fn try_claim(who: u64, max_weeks: u32) -> DispatchResult {
	Farming::claim(by(VOTER), FARM, who, max_weeks).map(drop).map_err(|refusal| refusal.error)
}

/// Claims up to `max_weeks` for `who`, and returns what they gained.
pub fn claim_weeks(who: u64, max_weeks: u32) -> u128 {
	let before = total(who);
	assert_ok!(try_claim(who, max_weeks));
	check();
	total(who) - before
}

/// Claims all that `who` has earned, which must go as the query says.
pub fn claim(who: u64) -> u128 {
	let (quote, unearned) = (Farming::claimable(FARM, who), total(UNEARNED));
	let paid = (0..quote.claims).map(|_| claim_weeks(who, quote.max_weeks)).sum();
	assert_eq!((paid, total(UNEARNED) - unearned), (quote.amount, quote.unearned));
	assert_eq!(Farming::position(FARM, who).is_none(), quote.closes);
	assert!(try_claim(who, 52).is_err(), "there was more to claim");
	paid
}

/// What the farms have sent back to the reserve in this block.
pub fn returned() -> u128 {
	let amount = |event| if let Event::<Test>::Returned { amount } = event { amount } else { 0 };
	System::read_events_for_pallet().into_iter().map(amount).sum()
}
