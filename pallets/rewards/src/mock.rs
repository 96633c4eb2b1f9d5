//! A runtime with the escrow and two instances: one pays the native token, one an asset.

use crate::{self as pallet_escrow_rewards, *};
use frame_support::{
	assert_ok, derive_impl,
	instances::Instance1,
	migrations::MultiStepMigrator,
	parameter_types,
	traits::{
		fungible::{HoldConsideration, ItemOf, Mutate},
		AsEnsureOriginWithArg, ConstU128, ConstU32, ConstU64, LinearStoragePrice, OnInitialize,
	},
	weights::Weight,
	PalletId,
};
use frame_system::{EnsureRoot, EnsureSigned};
use pallet_vote_escrow::{Moment, Plan};
use sp_runtime::BuildStorage;

pub const DAY: Moment = 86_400;
pub const WEEK: Moment = 7 * DAY;

pub const ALICE: u64 = 1;
pub const BOB: u64 = 2;
pub const FUNDER: u64 = 50;
pub const RESERVE: u64 = 60;
pub const NOBODY: u64 = 99;
pub const ENDOWMENT: u128 = 1 << 110;
pub const ASSET: u32 = 7;
/// 1 a byte, for two accounts and a balance.
pub const RECIPIENT_DEPOSIT: u128 = 32;

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		Assets: pallet_assets,
		VoteEscrow: pallet_vote_escrow,
		Rewards: pallet_escrow_rewards,
		AssetRewards: pallet_escrow_rewards::<Instance1>,
	}
);

parameter_types! {
	pub static ExistentialDeposit: u128 = 5;
	pub static FullPowerDuration: Moment = 100 * WEEK;
	pub static MaxLockDuration: Moment = 100 * WEEK;
	pub static Tiers: Vec<u32> = vec![4, 52, 100];
	pub static HistoryWeeks: u32 = 312;
	pub static Measure: Weighting = Weighting::WeekStart;
	pub static CatchUpWeight: Weight = Weight::MAX;
	pub static TokenUnit: u128 = 1_000_000_000_000;
	pub static Migrating: bool = false;
	pub static PageDeposit: u128 = 0;
	pub static ReserveAccount: u64 = RESERVE;
	pub const AssetPot: PalletId = PalletId(*b"assets__");
	pub const RecipientReason: RuntimeHoldReason = RuntimeHoldReason::Rewards(HoldReason::Recipient);
}

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Test {
	type Block = frame_system::mocking::MockBlock<Self>;
	type AccountData = pallet_balances::AccountData<u128>;
	type MultiBlockMigrator = Migrating;
}

impl MultiStepMigrator for Migrating {
	fn ongoing() -> bool {
		Self::get()
	}

	fn step() -> Weight {
		Weight::zero()
	}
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
	type Currency = Balances;
	type CreateOrigin = AsEnsureOriginWithArg<EnsureSigned<u64>>;
	type ForceOrigin = EnsureRoot<u64>;
}

#[derive_impl(pallet_vote_escrow::config_preludes::TestDefaultConfig)]
impl pallet_vote_escrow::Config for Test {
	type Currency = Balances;
	type Time = Timestamp;
	type AdminOrigin = EnsureRoot<u64>;
	type OnExitFee = IntoNextWeek<Test>;
	type PageDeposit = PageDeposit;
	type Observers = (Rewards, AssetRewards);
	type FullPowerDuration = FullPowerDuration;
	type MaxLockDuration = MaxLockDuration;
	type PermanentTiers = Tiers;
	type MinLockAmount = ExistentialDeposit;
	type HistoryWeeks = HistoryWeeks;
	type MaxHistoryPages = ConstU32<200>;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = pallet_vote_escrow::MillisAt<pallet_timestamp::Now<Test>>;
}

#[derive_impl(pallet_escrow_rewards::config_preludes::TestDefaultConfig)]
impl Config for Test {
	type Escrow = VoteEscrow;
	type Currency = Balances;
	type Compound = VoteEscrow;
	type AdminOrigin = EnsureRoot<u64>;
	type RecipientDeposit = HoldConsideration<
		u64,
		Balances,
		RecipientReason,
		LinearStoragePrice<ConstU128<0>, ConstU128<1>, u128>,
	>;
	type Reserve = ReserveAccount;
	type Weighting = Measure;
	type TokenUnit = TokenUnit;
	type CatchUpWeight = CatchUpWeight;
}

#[derive_impl(pallet_escrow_rewards::config_preludes::TestDefaultConfig)]
impl Config<Instance1> for Test {
	type Escrow = VoteEscrow;
	type Balance = u64;
	type Currency = ItemOf<Assets, ConstU32<ASSET>, u64>;
	type AdminOrigin = EnsureRoot<u64>;
	type PalletId = AssetPot;
	type Reserve = ConstU64<RESERVE>;
}

/// The start of week `n` of a test. Week 0 is the 37th of its page.
pub const fn w(n: u64) -> Moment {
	(3_000 + n) * WEEK
}

/// A chain at genesis, with no time yet. The pots do not exist.
pub fn genesis() -> sp_io::TestExternalities {
	let mut config = RuntimeGenesisConfig::default();
	config.balances.balances = [ALICE, BOB, FUNDER].map(|who| (who, ENDOWMENT)).into();
	config.balances.balances.push((RESERVE, ExistentialDeposit::get()));
	config.assets.assets = vec![(ASSET, FUNDER, true, 10)];
	config.assets.accounts = vec![(ASSET, FUNDER, 1_000_000)];
	config.build_storage().unwrap().into()
}

/// Runs `test` from `start`, then checks the invariants.
pub fn run_from(start: Moment, test: impl FnOnce()) {
	genesis().execute_with(|| {
		go_to(start);
		test();
		assert_ok!(VoteEscrow::do_try_state());
		assert_ok!(Rewards::do_try_state());
		assert_ok!(AssetRewards::do_try_state());
	});
}

pub fn run(test: impl FnOnce()) {
	run_from(w(0), test);
}

/// Starts a block at `t` as a chain does: the hooks run first, and see the previous block's time.
pub fn block_at(t: Moment) {
	let block = System::block_number() + 1;
	System::set_block_number(block);
	System::reset_events();
	<(VoteEscrow, Rewards, AssetRewards)>::on_initialize(block);
	pallet_timestamp::Now::<Test>::put(t * 1_000);
}

/// Makes blocks at `t` until the hooks have caught up.
pub fn go_to(t: Moment) {
	block_at(t);
	for _ in 0..100 {
		block_at(t);
		if VoteEscrow::is_caught_up() && Rewards::is_caught_up() && AssetRewards::is_caught_up() {
			return;
		}
	}
	panic!("the hooks do not catch up");
}

pub fn by(who: u64) -> RuntimeOrigin {
	RuntimeOrigin::signed(who)
}

pub fn root() -> RuntimeOrigin {
	RuntimeOrigin::root()
}

/// The id of the lock that this block made last.
pub fn newest_lock() -> LockId {
	let created = |event| match event {
		pallet_vote_escrow::Event::<Test>::LockCreated { lock, .. } => Some(lock),
		_ => None,
	};
	System::read_events_for_pallet().into_iter().rev().find_map(created).unwrap()
}

pub fn create(who: u64, amount: u128, plan: Plan) -> LockId {
	assert_ok!(VoteEscrow::create_lock(by(who), amount, plan));
	newest_lock()
}

/// A permanent lock whose power is its amount.
pub fn steady(who: u64, amount: u128) -> LockId {
	create(who, amount, Plan::Permanent { weeks: 100 })
}

pub fn fund(week: u64, amount: u128) {
	assert_ok!(Rewards::fund(by(FUNDER), w(week), amount));
}

pub fn mint(who: u64, amount: u128) {
	assert_ok!(Balances::mint_into(&who, amount));
}

pub fn free(who: u64) -> u128 {
	Balances::free_balance(who)
}

/// What the reserve has beyond its existential deposit.
pub fn reserve() -> u128 {
	free(RESERVE) - ExistentialDeposit::get()
}

/// Claims up to `max_weeks`, and returns what the owner's balance gained.
pub fn claim_weeks(who: u64, lock: LockId, max_weeks: u32) -> u128 {
	let before = free(who);
	assert_ok!(Rewards::claim(by(who), lock, max_weeks));
	free(who) - before
}

pub fn claim(who: u64, lock: LockId) -> u128 {
	claim_weeks(who, lock, 52)
}

/// The native instance's events in this block.
pub fn events() -> Vec<Event<Test>> {
	System::read_events_for_pallet()
}

pub fn last_event() -> Event<Test> {
	events().pop().unwrap()
}
