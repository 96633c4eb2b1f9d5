//! Two instances of the SDK's referenda, each with a keeper, on one scheduler. A tally is just the
//! percentage that is for.

use crate::{self as pallet_poll_keeper, *};
use codec::Encode;
use frame_support::{
	assert_ok, derive_impl,
	instances::Instance1,
	pallet_prelude::*,
	parameter_types,
	traits::{
		schedule::DispatchTime, Bounded, ConstU64, EqualPrivilegeOnly, OnInitialize, Polling,
		VoteTally,
	},
};
use frame_system::{EnsureRoot, EnsureSigned, RawOrigin};
use pallet_referenda::{Curve::LinearDecreasing, Track, TrackInfo, TracksInfo};
use sp_runtime::{str_array, BuildStorage, Perbill};
use std::borrow::Cow;

pub const PROPOSER: u64 = 1;
pub const AGENDA: u32 = 3;
pub const PLACES: u32 = 2;
pub const QUEUE: u32 = 3;
pub const DECISION: u64 = 10;
pub const CONFIRM: u64 = 3;
pub const TIMEOUT: u64 = 20;

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Balances: pallet_balances,
		Preimage: pallet_preimage,
		Scheduler: pallet_scheduler,
		Polls: pallet_referenda,
		Keeper: pallet_poll_keeper,
		OtherPolls: pallet_referenda::<Instance1>,
		OtherKeeper: pallet_poll_keeper::<Instance1>,
	}
);

parameter_types! {
	pub static ServiceWeight: Weight = Weight::MAX;
	pub const Unlimited: Weight = Weight::MAX;
}

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Test {
	type Block = frame_system::mocking::MockBlock<Self>;
	type AccountData = pallet_balances::AccountData<u64>;
}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Test {
	type AccountStore = System;
}

impl pallet_preimage::Config for Test {
	type Consideration = ();
	type Currency = Balances;
	type ManagerOrigin = EnsureRoot<u64>;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = ();
}

impl pallet_scheduler::Config for Test {
	type BlockNumberProvider = System;
	type MaxScheduledPerBlock = ConstU32<AGENDA>;
	type MaximumWeight = Unlimited;
	type OriginPrivilegeCmp = EqualPrivilegeOnly;
	type PalletsOrigin = OriginCaller;
	type Preimages = Preimage;
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type RuntimeOrigin = RuntimeOrigin;
	type ScheduleOrigin = EnsureRoot<u64>;
	type WeightInfo = ();
}

#[derive(
	Clone, Debug, PartialEq, Eq, Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo,
)]
pub struct For(pub u32);

impl VoteTally<u32, u8> for For {
	fn new(_: u8) -> Self {
		Self(0)
	}

	fn ayes(&self, _: u8) -> u32 {
		self.0
	}

	fn support(&self, _: u8) -> Perbill {
		Perbill::from_percent(self.0)
	}

	fn approval(&self, track: u8) -> Perbill {
		self.support(track)
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn unanimity(_: u8) -> Self {
		Self(100)
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn rejection(_: u8) -> Self {
		Self(0)
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn from_requirements(support: Perbill, approval: Perbill, _: u8) -> Self {
		Self(support.max(approval).mul_ceil(100))
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn setup(_: u8, _: Perbill) {}
}

/// One track, whose threshold falls from 90% to 50%.
pub struct Tracks;

impl TracksInfo<u64, u64> for Tracks {
	type Id = u8;
	type RuntimeOrigin = OriginCaller;

	fn tracks() -> impl Iterator<Item = Cow<'static, Track<u8, u64, u64>>> {
		let [length, ceil, floor] = [100, 90, 50].map(Perbill::from_percent);
		let info = TrackInfo {
			name: str_array("root"),
			max_deciding: PLACES,
			decision_deposit: 10,
			prepare_period: 0,
			decision_period: DECISION,
			confirm_period: CONFIRM,
			min_enactment_period: 2,
			min_approval: LinearDecreasing { length, floor, ceil },
			min_support: LinearDecreasing { length, floor, ceil },
		};
		[Cow::Owned(Track { id: 0, info })].into_iter()
	}

	fn track_for(_: &OriginCaller) -> Result<u8, ()> {
		Ok(0)
	}
}

macro_rules! referenda_with_keeper {
	($($instance:ty),*) => {$(
		impl pallet_referenda::Config<$instance> for Test {
			type AlarmInterval = ConstU64<1>;
			type BlockNumberProvider = System;
			type CancelOrigin = EnsureRoot<u64>;
			type Currency = Balances;
			type KillOrigin = EnsureRoot<u64>;
			type MaxQueued = ConstU32<QUEUE>;
			type Preimages = Preimage;
			type RuntimeCall = RuntimeCall;
			type RuntimeEvent = RuntimeEvent;
			type Scheduler = Pallet<Test, $instance>;
			type Slash = ();
			type SubmissionDeposit = ConstU64<1>;
			type SubmitOrigin = EnsureSigned<u64>;
			type Tally = For;
			type Tracks = Tracks;
			type UndecidingTimeout = ConstU64<TIMEOUT>;
			type Votes = u32;
			type WeightInfo = ();
		}

		impl Config<$instance> for Test {
			type Agendas = Scheduler;
			type ServiceWeight = ServiceWeight;
			type WeightInfo = ();
		}
	)*};
}

referenda_with_keeper!((), Instance1);

pub fn genesis() -> sp_io::TestExternalities {
	let mut config = RuntimeGenesisConfig::default();
	config.balances.balances = vec![(PROPOSER, 1_000_000)];
	config.build_storage().unwrap().into()
}

/// Runs `test` from block 1.
pub fn run(test: impl FnOnce()) {
	genesis().execute_with(|| {
		blocks(1);
		test();
		assert_ok!(Keeper::do_try_state());
	});
}

/// Starts `count` blocks. In each the keeper keeps to its invariants, and to its budget unless it
/// begins or ends a survey.
pub fn blocks(count: u64) {
	for _ in 0..count {
		let (block, before) = (System::block_number() + 1, Survey::<Test>::get());
		System::set_block_number(block);
		<(Scheduler, OtherKeeper) as OnInitialize<_>>::on_initialize(block);
		let used = <Keeper as OnInitialize<_>>::on_initialize(block);
		let has_turned =
			core::mem::discriminant(&before) != core::mem::discriminant(&Survey::<Test>::get());
		assert!(has_turned || used.all_lte(ServiceWeight::get()));
		assert_ok!(Keeper::do_try_state());
	}
}

pub fn proposer() -> RuntimeOrigin {
	RuntimeOrigin::signed(PROPOSER)
}

/// Gives the account `100 + number` a balance.
pub fn mark(number: u32) -> RuntimeCall {
	pallet_balances::Call::force_set_balance { who: 100 + u64::from(number), new_free: 7 }.into()
}

pub fn has_run(number: u32) -> bool {
	Balances::free_balance(100 + u64::from(number)) == 7
}

pub fn as_root() -> Box<OriginCaller> {
	Box::new(RawOrigin::Root.into())
}

pub fn inline(call: RuntimeCall) -> pallet_referenda::BoundedCallOf<Test, ()> {
	Bounded::Inline(call.encode().try_into().unwrap())
}

/// A poll on its own [`mark`], without a decision deposit.
pub fn submit() -> u32 {
	let poll = pallet_referenda::ReferendumCount::<Test>::get();
	assert_ok!(Polls::submit(proposer(), as_root(), inline(mark(poll)), DispatchTime::After(0)));
	poll
}

/// A poll that has `percent` for it, and decides or queues at once.
pub fn start(percent: u32) -> u32 {
	let poll = submit();
	set(poll, percent);
	assert_ok!(Polls::place_decision_deposit(proposer(), poll));
	poll
}

/// Votes until `percent` are for a poll.
pub fn set(poll: u32, percent: u32) {
	Keeper::access_poll(poll, |status| *status.ensure_ongoing().unwrap().0 = For(percent));
}
