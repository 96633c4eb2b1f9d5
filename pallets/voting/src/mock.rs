//! A runtime with the escrow, and the SDK's own referenda.

use crate::{self as pallet_escrow_voting, *};
use frame_support::{
	assert_ok, derive_impl, parameter_types,
	traits::{
		fungible::HoldConsideration, schedule::DispatchTime, ConstU128, ConstU32, ConstU64,
		EqualPrivilegeOnly, LinearStoragePrice, OnInitialize, StorePreimage,
	},
	weights::Weight,
};
use frame_system::{EnsureRoot, EnsureSigned, RawOrigin};
use pallet_referenda::{Curve::LinearDecreasing, Track, TrackInfo, TracksInfo};
use pallet_vote_escrow::{ChangeKind, Curve, LockChange, LockObserver, Moment, Plan};
use sp_runtime::{str_array, BuildStorage, Perbill};
use std::{any::TypeId, borrow::Cow};

pub const WEEK: Moment = 604_800;
pub const START: Moment = 3_000 * WEEK;

pub const ALICE: u64 = 1;
pub const BOB: u64 = 2;
pub const CAROL: u64 = 3;
pub const PROPOSER: u64 = 4;
/// Gets its balance set by each proposal.
pub const WINNER: u64 = 9;
pub const ENDOWMENT: u128 = 1_000_000;
pub const DEPOSIT: u128 = 13;

/// Power equal to the amount.
pub const STEADY: Plan = Plan::Permanent { weeks: 100 };

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		Utility: pallet_utility,
		Preimage: pallet_preimage,
		Scheduler: pallet_scheduler,
		Referenda: pallet_referenda,
		VoteEscrow: pallet_vote_escrow,
		EscrowVoting: pallet_escrow_voting,
	}
);

parameter_types! {
	pub static IsObserver: bool = true;
	pub static FullPowerDuration: Moment = 100 * WEEK;
	pub static HistoryWeeks: u32 = 312;
	pub static BytePrice: u128 = 0;
	pub const MaxWeight: Weight = Weight::MAX;
	pub const VoteReason: RuntimeHoldReason = RuntimeHoldReason::EscrowVoting(HoldReason::Vote);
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
	type ExistentialDeposit = ConstU128<20>;
}

impl pallet_utility::Config for Test {
	type RuntimeEvent = RuntimeEvent;
	type RuntimeCall = RuntimeCall;
	type PalletsOrigin = OriginCaller;
	type WeightInfo = ();
}

impl pallet_preimage::Config for Test {
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = ();
	type Currency = Balances;
	type ManagerOrigin = EnsureRoot<u64>;
	type Consideration = ();
}

impl pallet_scheduler::Config for Test {
	type RuntimeEvent = RuntimeEvent;
	type RuntimeOrigin = RuntimeOrigin;
	type PalletsOrigin = OriginCaller;
	type RuntimeCall = RuntimeCall;
	type MaximumWeight = MaxWeight;
	type ScheduleOrigin = EnsureRoot<u64>;
	type OriginPrivilegeCmp = EqualPrivilegeOnly;
	type MaxScheduledPerBlock = ConstU32<10>;
	type WeightInfo = ();
	type Preimages = Preimage;
	type BlockNumberProvider = System;
}

/// One track, which asks for half of the votes and a quorum of a quarter.
pub struct Tracks;

impl TracksInfo<u128, u64> for Tracks {
	type Id = u8;
	type RuntimeOrigin = OriginCaller;

	fn tracks() -> impl Iterator<Item = Cow<'static, Track<u8, u128, u64>>> {
		let flat = |percent| {
			let level = Perbill::from_percent(percent);
			LinearDecreasing { length: Perbill::one(), floor: level, ceil: level }
		};
		let info = TrackInfo {
			name: str_array("root"),
			max_deciding: 10,
			decision_deposit: 10,
			prepare_period: 2,
			decision_period: 10,
			confirm_period: 2,
			min_enactment_period: 1,
			min_approval: flat(50),
			min_support: flat(25),
		};
		[Cow::Owned(Track { id: 0, info })].into_iter()
	}

	fn track_for(_: &OriginCaller) -> Result<u8, ()> {
		Ok(0)
	}
}

impl pallet_referenda::Config for Test {
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = ();
	type Scheduler = Scheduler;
	type Currency = Balances;
	type SubmitOrigin = EnsureSigned<u64>;
	type CancelOrigin = EnsureRoot<u64>;
	type KillOrigin = EnsureRoot<u64>;
	type Slash = ();
	type Votes = Power;
	type Tally = Tally<Test>;
	type SubmissionDeposit = ConstU128<10>;
	type MaxQueued = ConstU32<10>;
	type UndecidingTimeout = ConstU64<100>;
	type AlarmInterval = ConstU64<1>;
	type Tracks = Tracks;
	type Preimages = Preimage;
	type BlockNumberProvider = System;
}

/// The voting pallet, which a test can make deny that it is an observer.
pub struct Observers;

impl LockObserver for Observers {
	fn includes(observer: TypeId) -> bool {
		IsObserver::get() && EscrowVoting::includes(observer)
	}

	fn on_change(change: &LockChange) -> Weight {
		EscrowVoting::on_change(change)
	}

	fn max_change_weight(kind: ChangeKind) -> Weight {
		EscrowVoting::max_change_weight(kind)
	}

	fn on_reaping(lock: LockId) -> sp_runtime::DispatchResult {
		EscrowVoting::on_reaping(lock)
	}

	fn on_reaped(lock: LockId) {
		EscrowVoting::on_reaped(lock)
	}

	fn reap_weight() -> Weight {
		EscrowVoting::reap_weight()
	}

	fn reap_weight_of(lock: LockId) -> Weight {
		EscrowVoting::reap_weight_of(lock)
	}

	fn entries_to_reap(lock: LockId) -> u32 {
		EscrowVoting::entries_to_reap(lock)
	}

	fn reap_weight_up_to(entries: u32) -> Weight {
		EscrowVoting::reap_weight_up_to(entries)
	}
}

#[derive_impl(pallet_vote_escrow::config_preludes::TestDefaultConfig)]
impl pallet_vote_escrow::Config for Test {
	type Currency = Balances;
	type Time = Timestamp;
	type AdminOrigin = EnsureRoot<u64>;
	type Observers = Observers;
	type FullPowerDuration = FullPowerDuration;
	type MaxLockDuration = FullPowerDuration;
	type HistoryWeeks = HistoryWeeks;
	type MinLockAmount = ConstU128<20>;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = pallet_vote_escrow::MillisAt<pallet_timestamp::Now<Test>>;
}

#[derive_impl(pallet_escrow_voting::config_preludes::TestDefaultConfig)]
impl Config for Test {
	type Escrow = VoteEscrow;
	type Polls = Referenda;
	type VoteDeposit = HoldConsideration<
		u64,
		Balances,
		VoteReason,
		LinearStoragePrice<ConstU128<DEPOSIT>, BytePrice, u128>,
	>;
}

/// A chain at genesis. Curve 0 grows from nothing, curve 1 is flat at 100%, and curve 2 is
/// 1 + 3x^2 - 2x^3 over 600 weeks.
pub fn genesis() -> sp_io::TestExternalities {
	let mut config = RuntimeGenesisConfig::default();
	config.balances.balances = [ALICE, BOB, CAROL, PROPOSER].map(|who| (who, ENDOWMENT)).into();
	let cubic = Curve { coefficients: [100, 0, 300, -200], ..Curve::line(100, 100, 600) };
	config.vote_escrow.curves = vec![Curve::line(0, 10_000, 1), Curve::line(100, 100, 1), cubic];
	config.build_storage().unwrap().into()
}

/// Runs `test` from the first second of a week, then checks the invariants.
pub fn run(test: impl FnOnce()) {
	genesis().execute_with(|| {
		block_after(START);
		test();
		assert_ok!(VoteEscrow::do_try_state());
		assert_ok!(EscrowVoting::do_try_state());
	});
}

/// Starts a block, `seconds` after the last.
pub fn block_after(seconds: Moment) {
	let block = System::block_number() + 1;
	System::set_block_number(block);
	<(Scheduler, VoteEscrow)>::on_initialize(block);
	pallet_timestamp::Now::<Test>::mutate(|now| *now += seconds * 1_000);
}

/// The start of week `n` of a test.
pub const fn w(n: u64) -> Moment {
	START + n * WEEK
}

/// Makes blocks at `t` until the escrow has caught up.
pub fn go_to(t: Moment) {
	block_after(t - Timestamp::get() / 1_000);
	while !VoteEscrow::is_caught_up() {
		block_after(0);
	}
}

pub fn by(who: u64) -> RuntimeOrigin {
	RuntimeOrigin::signed(who)
}

pub fn root() -> RuntimeOrigin {
	RuntimeOrigin::root()
}

pub fn create(who: u64, amount: u128, plan: Plan) -> LockId {
	assert_ok!(VoteEscrow::create_lock(by(who), amount, plan));
	VoteEscrow::locks_of(who, None, u32::MAX).pop().unwrap().id
}

/// Submits, a second after the last block, a proposal to give `WINNER` 777.
pub fn submit() -> u32 {
	block_after(1);
	let call = pallet_balances::Call::force_set_balance { who: WINNER, new_free: 777 };
	let proposal = Preimage::bound(RuntimeCall::from(call)).unwrap();
	let poll = pallet_referenda::ReferendumCount::<Test>::get();
	assert_ok!(Referenda::submit(
		by(PROPOSER),
		Box::new(RawOrigin::Root.into()),
		proposal,
		DispatchTime::After(1)
	));
	assert_ok!(Referenda::place_decision_deposit(by(PROPOSER), poll));
	poll
}

pub fn tally(poll: u32) -> Tally<Test> {
	Referenda::as_ongoing(poll).unwrap().0
}

pub fn last_event() -> Event<Test> {
	System::read_events_for_pallet().pop().unwrap()
}
