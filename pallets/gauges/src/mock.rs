//! A runtime with the escrow and the gauges.

use crate::{self as pallet_escrow_gauges, *};
use frame_support::{
	assert_ok, derive_impl, migrations::MultiStepMigrator, parameter_types, traits::OnInitialize,
	weights::Weight,
};
use frame_system::EnsureRoot;
use pallet_vote_escrow::{Curve, Moment, Plan};
use sp_runtime::{BuildStorage, Perbill};

pub const DAY: Moment = 86_400;
pub const WEEK: Moment = 7 * DAY;

pub const ALICE: u64 = 1;
pub const BOB: u64 = 2;
pub const RESERVE: u64 = 60;
pub const ENDOWMENT: u128 = 1 << 122;
pub const EXISTENTIAL_DEPOSIT: u128 = 5;

/// 0 to 100% over 104 weeks; free to leave.
pub const GROWING: Plan = Plan::Curve { id: 0 };
/// 1 + 3x^2 - 2x^3 over 52 weeks; a week at least.
pub const CUBIC: Plan = Plan::Curve { id: 1 };
/// Power equal to the amount.
pub const STEADY: Plan = Plan::Permanent { weeks: 100 };

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		VoteEscrow: pallet_vote_escrow,
		Gauges: pallet_escrow_gauges,
	}
);

parameter_types! {
	pub const Reserve: u64 = RESERVE;
	pub static MinimumBalance: u128 = EXISTENTIAL_DEPOSIT;
	pub static IsMigrating: bool = false;
	pub static MigratorAsked: u32 = 0;
	pub static HistoryWeeks: u32 = 312;
	pub static CatchUpWeight: Weight = Weight::MAX;
}

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Test {
	type Block = frame_system::mocking::MockBlock<Self>;
	type AccountData = pallet_balances::AccountData<u128>;
	type MultiBlockMigrator = Migrator;
}

pub struct Migrator;

impl MultiStepMigrator for Migrator {
	fn ongoing() -> bool {
		MigratorAsked::mutate(|times| *times += 1);
		IsMigrating::get()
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
	type ExistentialDeposit = MinimumBalance;
}

#[derive_impl(pallet_vote_escrow::config_preludes::TestDefaultConfig)]
impl pallet_vote_escrow::Config for Test {
	type Currency = Balances;
	type Time = Timestamp;
	type AdminOrigin = EnsureRoot<u64>;
	type Observers = Gauges;
	type MinLockAmount = MinimumBalance;
	type HistoryWeeks = HistoryWeeks;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = pallet_vote_escrow::MillisAt<pallet_timestamp::Now<Test>>;
}

#[derive_impl(pallet_escrow_gauges::config_preludes::TestDefaultConfig)]
impl Config for Test {
	type Escrow = VoteEscrow;
	type Currency = Balances;
	type AdminOrigin = EnsureRoot<u64>;
	type Reserve = Reserve;
	type CatchUpWeight = CatchUpWeight;
}

/// The start of week `n` of a test.
pub const fn w(n: u64) -> Moment {
	(3_000 + n) * WEEK
}

/// A chain at genesis, with no time yet.
pub fn genesis() -> sp_io::TestExternalities {
	let mut config = RuntimeGenesisConfig::default();
	config.balances.balances =
		vec![(ALICE, ENDOWMENT), (BOB, ENDOWMENT), (RESERVE, EXISTENTIAL_DEPOSIT)];
	let cubic = Curve { coefficients: [100, 0, 300, -200], ..Curve::line(100, 100, 52) };
	config.vote_escrow.curves = vec![Curve::line(0, 100, 104), cubic];
	config.build_storage().unwrap().into()
}

/// Runs `test` from the first second of week 0 with gauges 0 to 2, then checks the invariants.
pub fn run(test: impl FnOnce()) {
	genesis().execute_with(|| {
		go_to(w(0));
		(0..3).for_each(add_gauge);
		test();
		assert_ok!(VoteEscrow::do_try_state());
		assert_ok!(Gauges::do_try_state());
	});
}

/// Starts a block at `t` as a chain does: the hooks run first, and see the previous block's time.
pub fn block_at(t: Moment) {
	let block = System::block_number() + 1;
	System::set_block_number(block);
	System::reset_events();
	<(VoteEscrow, Gauges)>::on_initialize(block);
	pallet_timestamp::Now::<Test>::put(t * 1_000);
}

/// Makes blocks at `t` until the hooks have caught up.
pub fn go_to(t: Moment) {
	block_at(t);
	for _ in 0..100 {
		block_at(t);
		if VoteEscrow::is_caught_up() && Gauges::is_caught_up() {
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

/// An account that does not exist until it is paid.
pub fn beneficiary(gauge: GaugeId) -> u64 {
	100 + u64::from(gauge)
}

pub fn add_gauge(gauge: GaugeId) {
	let (beneficiary, name) = (beneficiary(gauge), b"pool".to_vec());
	assert_ok!(Gauges::add_gauge(root(), beneficiary, name.clone()));
	assert_eq!(last_event(), Event::GaugeAdded { gauge, beneficiary, name });
}

pub fn create(who: u64, amount: u128, plan: Plan) -> LockId {
	assert_ok!(VoteEscrow::create_lock(by(who), amount, plan));
	VoteEscrow::locks_of(who, None, u32::MAX).pop().unwrap().id
}

pub fn percents(votes: &[(GaugeId, u32)]) -> Vec<(GaugeId, Perbill)> {
	votes.iter().map(|&(gauge, percent)| (gauge, Perbill::from_percent(percent))).collect()
}

pub fn vote(who: u64, lock: LockId, votes: &[(GaugeId, u32)]) {
	assert_ok!(Gauges::vote(by(who), lock, percents(votes)));
}

/// The weights of gauges 0 to 2.
pub fn weights(week: u64) -> [Power; 3] {
	[0, 1, 2].map(|gauge| Gauges::weight(gauge, w(week)).unwrap())
}

pub fn fund(week: u64, amount: u128) {
	assert_ok!(Gauges::fund(by(BOB), w(week), amount));
}

/// Pays up to 52 weeks, and returns what the beneficiary's balance gained.
pub fn pay(gauge: GaugeId) -> u128 {
	let before = Balances::free_balance(beneficiary(gauge));
	assert_ok!(Gauges::pay(by(ALICE), gauge, 52));
	Balances::free_balance(beneficiary(gauge)) - before
}

/// What the reserve has beyond its existential deposit.
pub fn reserve() -> u128 {
	Balances::free_balance(RESERVE) - EXISTENTIAL_DEPOSIT
}

/// The gauges' events in this block.
pub fn events() -> Vec<Event<Test>> {
	System::read_events_for_pallet()
}

pub fn last_event() -> Event<Test> {
	events().pop().unwrap()
}
