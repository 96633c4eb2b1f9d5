//! A runtime with the escrow alone, and an observer that records what it hears.

use crate::{self as pallet_vote_escrow, *};
use frame_support::{
	assert_ok, derive_impl,
	migrations::MultiStepMigrator,
	parameter_types,
	traits::{
		fungible::InspectHold, tokens::imbalance::ResolveTo, ConstU128, Hooks, WithdrawReasons,
	},
	weights::Weight,
};
use frame_system::EnsureRoot;
use sp_runtime::{traits::ConvertInto, BuildStorage, Perbill};

pub const DAY: Moment = 86_400;
pub const WEEK: Moment = 7 * DAY;

pub const ALICE: u64 = 1;
pub const BOB: u64 = 2;
/// Receives the exit fees.
pub const TREASURY: u64 = 3;
pub const NOBODY: u64 = 99;
pub const ENDOWMENT: u128 = 1_000_000;

/// 0 to 100% over 104 weeks; free to leave.
pub const GROWING: Plan = Plan::Curve { id: 0 };
/// 100% to 600% over 6 weeks; a week at least, then 3 days in the queue and a 1% fee.
pub const QUEUED: Plan = Plan::Curve { id: 1 };
/// 1 - x^2 over 208 weeks, with no way out before.
pub const QUADRATIC: Plan = Plan::Curve { id: 2 };
/// Smoothly from 100% to 200% over 52 weeks; 4 weeks at least, then no queue but a 10% fee.
pub const CUBIC: Plan = Plan::Curve { id: 3 };

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		Vesting: pallet_vesting,
		VoteEscrow: pallet_vote_escrow,
	}
);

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
	type ExistentialDeposit = ConstU128<5>;
}

impl pallet_vesting::Config for Test {
	type RuntimeEvent = RuntimeEvent;
	type Currency = Balances;
	type BlockNumberToBalance = ConvertInto;
	type MinVestedTransfer = ConstU128<1>;
	type WeightInfo = ();
	type UnvestedFundsAllowedWithdrawReasons = NoReasons;
	type BlockNumberProvider = System;
	const MAX_VESTING_SCHEDULES: u32 = 3;
}

parameter_types! {
	pub NoReasons: WithdrawReasons = WithdrawReasons::empty();
	pub const Treasury: u64 = TREASURY;
	pub static WeekLength: Moment = WEEK;
	pub static FullPowerDuration: Moment = 100 * WEEK;
	pub static MaxLockDuration: Moment = 100 * WEEK;
	pub static Tiers: Vec<u32> = vec![4, 26, 52, 100, 104];
	pub static MinLockAmount: u128 = 10;
	pub static HistoryWeeks: u32 = 312;
	pub static MaxHistoryPages: u32 = 140;
	pub static LockDeposit: u128 = 7;
	pub static PageDeposit: u128 = 3;
	pub static TransfersEnabled: bool = true;
	pub static CatchUpWeight: Weight = Weight::MAX;
	pub static Migrating: bool = false;
	pub static Heard: Vec<LockChange> = Vec::new();
	pub static Reaped: Vec<LockId> = Vec::new();
	pub static MayReap: bool = true;
	pub static EntriesToReap: u32 = 0;
	pub static Announced: Vec<(&'static str, Vec<u8>)> = Vec::new();
}

/// A new lock's deposit.
pub const DEPOSIT: u128 = 10;

pub struct Observer;

impl Observer {
	pub const USED: Weight = Weight::from_parts(11, 1);
	pub const MAX: Weight = Weight::from_parts(1_000, 5);
}

impl LockObserver for Observer {
	fn on_change(change: &LockChange) -> Weight {
		Heard::mutate(|heard| heard.push(change.clone()));
		Self::USED
	}

	fn max_change_weight(_: ChangeKind) -> Weight {
		Self::MAX
	}

	fn may_reap(_: LockId) -> bool {
		MayReap::get()
	}

	fn on_reaped(lock: LockId) {
		Reaped::mutate(|reaped| reaped.push(lock));
	}

	fn reap_weight() -> Weight {
		Self::USED
	}

	fn entries_to_reap(_: LockId) -> u32 {
		EntriesToReap::get()
	}

	fn on_gauge_paid(
		gauge: u32,
		pay: &[(Week, u128)],
	) -> Result<Weight, sp_runtime::DispatchError> {
		Announced::mutate(|all| all.push(("paid", codec::Encode::encode(&(gauge, pay)))));
		Ok(Self::USED)
	}

	fn max_gauge_paid_weight(weeks: u32) -> Weight {
		Self::MAX * u64::from(weeks)
	}

	fn on_delegated(delegate: &[u8]) {
		Announced::mutate(|all| all.push(("delegated", delegate.into())));
	}

	fn on_delegate_pruned(delegate: &[u8]) {
		Announced::mutate(|all| all.push(("pruned", delegate.into())));
	}

	fn delegate_weight() -> Weight {
		Self::USED
	}
}

#[derive_impl(pallet_vote_escrow::config_preludes::TestDefaultConfig)]
impl Config for Test {
	type Currency = Balances;
	type Time = Timestamp;
	type AdminOrigin = EnsureRoot<u64>;
	type OnExitFee = ResolveTo<Treasury, Balances>;
	type Observers = ((), Observer);
	type WeekLength = WeekLength;
	type FullPowerDuration = FullPowerDuration;
	type MaxLockDuration = MaxLockDuration;
	type PermanentTiers = Tiers;
	type MinLockAmount = MinLockAmount;
	type HistoryWeeks = HistoryWeeks;
	type MaxHistoryPages = MaxHistoryPages;
	type LockDeposit = LockDeposit;
	type PageDeposit = PageDeposit;
	type TransfersEnabled = TransfersEnabled;
	type CatchUpWeight = CatchUpWeight;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = MillisAt<pallet_timestamp::Now<Test>>;
}

/// The start of week `n` of a test.
pub const fn w(n: u64) -> Moment {
	(3_000 + n) * WEEK
}

/// A chain at genesis, with no time yet.
pub fn genesis() -> sp_io::TestExternalities {
	let fee = Perbill::from_percent;
	let curves = vec![
		Curve::line(0, 100, 104),
		Curve { cooldown: 3 * DAY, exit_fee: fee(1), ..Curve::line(100, 600, 6) },
		Curve { coefficients: [100, 0, -100, 0], min_weeks: 208, ..Curve::line(0, 0, 208) },
		Curve {
			coefficients: [100, 0, 300, -200],
			min_weeks: 4,
			exit_fee: fee(10),
			..Curve::line(0, 0, 52)
		},
	];
	let mut config = RuntimeGenesisConfig::default();
	config.balances.balances = [ALICE, BOB, TREASURY].map(|who| (who, ENDOWMENT)).into();
	config.vote_escrow.curves = curves;
	config.build_storage().unwrap().into()
}

/// Runs `test` from the first second of week 0, then checks the invariants.
pub fn run(test: impl FnOnce()) {
	genesis().execute_with(|| {
		go_to(w(0));
		test();
		assert_ok!(VoteEscrow::do_try_state());
	});
}

/// Starts a block at `t` as a chain does: the hook runs first, and sees the previous block's time.
pub fn block_at(t: Moment) -> Weight {
	let block = System::block_number() + 1;
	System::set_block_number(block);
	System::reset_events();
	let weight = VoteEscrow::on_initialize(block);
	pallet_timestamp::Now::<Test>::put(t * 1_000);
	weight
}

/// Makes blocks at `t` until the hook has caught up.
pub fn go_to(t: Moment) {
	block_at(t);
	block_at(t);
	for _ in 0..100 {
		if VoteEscrow::is_caught_up() {
			return;
		}
		block_at(t);
	}
	panic!("the hook does not catch up");
}

pub fn by(who: u64) -> RuntimeOrigin {
	RuntimeOrigin::signed(who)
}

pub fn root() -> RuntimeOrigin {
	RuntimeOrigin::root()
}

pub fn decaying(weeks: u32) -> Plan {
	Plan::Decaying { weeks }
}

pub fn permanent(weeks: u32) -> Plan {
	Plan::Permanent { weeks }
}

pub fn create(who: u64, amount: u128, plan: Plan) -> LockId {
	assert_ok!(VoteEscrow::create_lock(by(who), amount, plan));
	match last_event() {
		Event::LockCreated { lock, .. } => lock,
		other => panic!("unexpected {other:?}"),
	}
}

pub fn add_curve(curve: Curve) -> Plan {
	assert_ok!(VoteEscrow::add_curve(root(), curve));
	match last_event() {
		Event::CurveAdded { id, curve: added } if added == curve => Plan::Curve { id },
		other => panic!("unexpected {other:?}"),
	}
}

pub fn info(lock: LockId) -> LockInfo<u64, u128> {
	VoteEscrow::lock(lock).unwrap()
}

/// The escrow's events in this block.
pub fn events() -> Vec<Event<Test>> {
	System::read_events_for_pallet()
}

pub fn last_event() -> Event<Test> {
	events().pop().unwrap()
}

pub fn free(who: u64) -> u128 {
	Balances::free_balance(who)
}

/// Locked tokens, and deposits.
pub fn held(who: u64) -> (u128, u128) {
	let held = |reason: HoldReason| Balances::balance_on_hold(&reason.into(), &who);
	(held(HoldReason::Locked), held(HoldReason::Deposit))
}

pub fn set_free(who: u64, amount: u128) {
	assert_ok!(Balances::force_set_balance(root(), who, amount));
}
