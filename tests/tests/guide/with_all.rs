//! The escrow and all five companions, under Aerodrome's rules.

use frame_support::{
	assert_ok,
	traits::{schedule::DispatchTime, Bounded, EqualPrivilegeOnly},
};
use pallet_escrow_voting::Vote;
use pallet_vote_escrow::{Plan, Terms};
use sp_runtime::Perbill;

frame_support::construct_runtime!(
	pub enum Runtime {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		Assets: pallet_assets,
		AssetsHolder: pallet_assets_holder,
		Scheduler: pallet_scheduler,
		Referenda: pallet_referenda,
		PollKeeper: pallet_poll_keeper,
		VoteEscrow: pallet_vote_escrow,
		Rewards: pallet_escrow_rewards,
		Gauges: pallet_escrow_gauges,
		EscrowVoting: pallet_escrow_voting,
		Incentives: pallet_escrow_incentives,
		Farms: pallet_escrow_farms,
	}
);

type Locked = Balances;
type Companions = (Rewards, Gauges, EscrowVoting, Farms);
type ExitFees = pallet_escrow_rewards::IntoNextWeek<Runtime>;

include!("parts/host.rs");
include!("parts/escrow.rs");
include!("parts/aerodrome.rs");
include!("parts/rewards.rs");
include!("parts/gauges.rs");
include!("parts/voting.rs");
include!("parts/keeper.rs");
include!("parts/incentives.rs");
include!("parts/holder.rs");
include!("parts/farms.rs");

#[derive_impl(pallet_assets::config_preludes::TestDefaultConfig)]
impl pallet_assets::Config for Runtime {
	type Balance = Balance;
	type CreateOrigin = frame_system::EnsureSigned<AccountId>;
	type Currency = Balances;
	type ForceOrigin = EnsureRoot<AccountId>;
	type Holder = AssetsHolder;
}

#[cfg(feature = "runtime-benchmarks")]
pub struct NewAsset;

#[cfg(feature = "runtime-benchmarks")]
impl pallet_escrow_incentives::BenchmarkHelper<NativeOrWithId<u32>> for NewAsset {
	fn create_asset() -> NativeOrWithId<u32> {
		assert_ok!(Assets::force_create(RuntimeOrigin::root(), 1, ALICE, false, 1));
		NativeOrWithId::WithId(1)
	}
}

#[cfg(feature = "runtime-benchmarks")]
impl pallet_escrow_farms::BenchmarkHelper<u32> for NewAsset {
	fn create_asset() -> u32 {
		assert_ok!(Assets::force_create(RuntimeOrigin::root(), 1, ALICE, false, 1));
		1
	}
}

impl pallet_referenda::Config for Runtime {
	type Tally = pallet_escrow_voting::Tally<Runtime>;
	type Votes = pallet_escrow_voting::Power;

	type AlarmInterval = ConstU64<1>;
	type BlockNumberProvider = System;
	type CancelOrigin = EnsureRoot<AccountId>;
	type Currency = Balances;
	type KillOrigin = EnsureRoot<AccountId>;
	type MaxQueued = ConstU32<10>;
	type Preimages = ();
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type Scheduler = PollKeeper;
	type Slash = ();
	type SubmissionDeposit = ConstU128<UNIT>;
	type SubmitOrigin = frame_system::EnsureSigned<AccountId>;
	type Tracks = vote_escrow_tests::runtime::OneTrack<OriginCaller>;
	type UndecidingTimeout = ConstU64<100>;
	type WeightInfo = ();
}

impl pallet_scheduler::Config for Runtime {
	type BlockNumberProvider = System;
	type MaxScheduledPerBlock = ConstU32<50>;
	type MaximumWeight = vote_escrow_tests::runtime::Unlimited;
	type OriginPrivilegeCmp = EqualPrivilegeOnly;
	type PalletsOrigin = OriginCaller;
	type Preimages = ();
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type RuntimeOrigin = RuntimeOrigin;
	type ScheduleOrigin = EnsureRoot<AccountId>;
	type WeightInfo = ();
}

const BOB: AccountId = 2;
const CAROL: AccountId = 3;

fn lock_for_good() {
	assert_ok!(VoteEscrow::create_lock(alice(), 1_000 * UNIT, Plan::Permanent { weeks: 209 }));
}

#[test]
fn a_permanent_lock_has_full_power_and_changes_hands() {
	on_chain(|| {
		lock_for_good();
		assert_eq!(VoteEscrow::power(1), 1_000 * UNIT);
		endow(BOB, UNIT);
		assert_ok!(VoteEscrow::transfer(alice(), 1, BOB));
		assert_ok!(VoteEscrow::start_unlock(RuntimeOrigin::signed(BOB), 1));
		let terms = VoteEscrow::lock(1).map(|lock| lock.terms);
		assert_eq!(terms, Some(Terms::Decaying { end: START + 208 * WEEK }));
	});
}

#[test]
fn votes_direct_the_emission_and_follow_their_lock() {
	on_chain(|| {
		endow(GaugesReserve::get(), 1_000 * UNIT);
		assert_ok!(Gauges::set_emission(RuntimeOrigin::root(), 100 * UNIT));
		assert_ok!(Gauges::add_gauge(RuntimeOrigin::root(), BOB, b"pool".to_vec()));
		assert_ok!(Gauges::add_gauge(RuntimeOrigin::root(), ALICE, b"other pool".to_vec()));
		lock_for_good();
		let votes = vec![(0, Perbill::from_percent(25)), (1, Perbill::from_percent(75))];
		assert_ok!(Gauges::vote(alice(), 1, votes));
		assert_ok!(VoteEscrow::increase_amount(alice(), 1, 1_000 * UNIT));
		assert_eq!(Gauges::weight(0, START), Ok(500 * UNIT));

		go_to(START + WEEK);
		assert_ok!(Gauges::pay(alice(), 0, 52));
		assert_eq!(Balances::free_balance(BOB), 25 * UNIT);
		assert_ok!(Gauges::do_try_state());
	});
}

/// Has Alice's only lock, through her delegate, vote for a poll. Says whether its call ran.
fn passes_a_referendum() -> bool {
	endow(CAROL, UNIT);
	assert_ok!(EscrowVoting::delegate(alice(), 1, CAROL));
	go_to(START + 6);
	let call = pallet_balances::Call::force_set_balance { who: BOB, new_free: 7 * UNIT };
	let call = codec::Encode::encode(&RuntimeCall::from(call));
	let proposal = Bounded::Inline(call.try_into().expect("the call is short"));
	let root = Box::new(frame_system::RawOrigin::Root.into());
	assert_ok!(Referenda::submit(alice(), root, proposal, DispatchTime::After(1)));
	assert_ok!(Referenda::place_decision_deposit(alice(), 0));
	assert_ok!(EscrowVoting::vote_as_delegate(RuntimeOrigin::signed(CAROL), 0, Vote::Aye));

	(2..12).for_each(|block| go_to(START + 6 * block));
	assert_ok!(PollKeeper::do_try_state());
	Balances::free_balance(BOB) == 7 * UNIT
}

#[test]
fn a_delegated_lock_passes_a_referendum() {
	on_chain(|| {
		lock_for_good();
		assert!(passes_a_referendum());
	});
}

fn set_the_floor() -> sp_runtime::DispatchResult {
	EscrowVoting::set_support_floor(RuntimeOrigin::root(), 1_000_000 * UNIT)
}

#[test]
fn under_a_floor_it_does_not() {
	on_chain(|| {
		assert_ok!(set_the_floor());
		lock_for_good();
		assert!(!passes_a_referendum());
	});
}

#[test]
fn a_gauges_voter_is_paid_in_an_asset() {
	on_chain(|| {
		endow(BOB, UNIT);
		assert_ok!(Assets::force_create(RuntimeOrigin::root(), 7, ALICE, true, 1));
		assert_ok!(Assets::mint(alice(), 7, BOB, 1_000));
		assert_ok!(Gauges::add_gauge(RuntimeOrigin::root(), BOB, b"pool".to_vec()));
		let (bob, asset) = (RuntimeOrigin::signed(BOB), NativeOrWithId::WithId(7));
		assert_ok!(Incentives::create_campaign(bob, 0, asset, 400, 4, None));
		lock_for_good();
		assert_ok!(Gauges::vote(alice(), 1, vec![(0, Perbill::one())]));

		go_to(START + 2 * WEEK);
		assert_ok!(Incentives::claim(alice(), 0, 1, 26));
		assert_eq!(Assets::balance(7, ALICE), 100);
	});
}

#[test]
fn a_farm_pays_its_only_staker_with_a_full_boost() {
	on_chain(|| {
		let root = RuntimeOrigin::root;
		endow(GaugesReserve::get(), 10_000 * UNIT);
		assert_ok!(Assets::force_create(root(), 1, ALICE, false, 1));
		assert_ok!(Assets::mint(alice(), 1, ALICE, 101));
		assert_ok!(Farms::create_farm(root(), 1, vec![]));
		assert_ok!(Gauges::set_emission(root(), 1_000 * UNIT));
		go_to(START + DAY);
		lock_for_good();
		assert_ok!(Gauges::vote(alice(), 1, vec![(0, Perbill::one())]));
		assert_ok!(Farms::set_boost(alice(), Some(1)));
		assert_ok!(Farms::stake(alice(), 0, 100));

		go_to(START + 2 * WEEK);
		let before = Balances::free_balance(ALICE);
		assert_ok!(Farms::claim(alice(), 0, ALICE, 52));
		assert_eq!(Balances::free_balance(ALICE) - before, 1_000 * UNIT);
	});
}
