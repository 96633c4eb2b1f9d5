//! The template chain with many locks, and one owner who can make every call.

use frame_support::{
	assert_ok,
	traits::{fungible::Mutate, schedule::DispatchTime, Bounded, OnIdle, OnInitialize},
	weights::Weight,
};
use frame_system::RawOrigin;
use pallet_vote_escrow::{Curve, LockId, Moment, Plan};
use sp_io::TestExternalities;
use sp_runtime::{BuildStorage, Perbill};
use vote_escrow_runtime::*;

pub const WEEK: Moment = 604_800;
/// The week in which the crowd locks and everything is measured.
pub const THIS_WEEK: Moment = 3_000 * WEEK;

/// The owner's locks, all made 52 weeks before.
pub const DECAYING: LockId = 1;
pub const OTHER: LockId = 2;
pub const PERMANENT: LockId = 3;
pub const EXPIRED: LockId = 4;
pub const CLOSED: LockId = 5;
/// How many there are.
pub const OWN_LOCKS: u32 = 5;

pub fn account(number: u32) -> AccountId {
	sp_io::hashing::blake2_256(&number.to_le_bytes()).into()
}

pub fn owner() -> RuntimeOrigin {
	RuntimeOrigin::signed(account(0))
}

pub fn set_time(t: Moment) {
	pallet_timestamp::Now::<Runtime>::put(t * 1_000);
}

/// All hooks of the four pallets, for one block.
pub fn hooks() {
	<(VoteEscrow, Rewards, Gauges, EscrowVoting)>::on_initialize(System::block_number());
	<(VoteEscrow, Rewards, Gauges, EscrowVoting)>::on_idle(System::block_number(), Weight::MAX);
}

fn go_to(t: Moment) {
	set_time(t);
	hooks();
	while !(VoteEscrow::is_caught_up() && Rewards::is_caught_up() && Gauges::is_caught_up()) {
		hooks();
	}
}

fn endow(who: &AccountId) {
	assert_ok!(Balances::mint_into(who, 1_000_000 * UNIT));
}

/// A year of the owner's locks, with rewards and a gauge left to pay.
fn prepare_owner() {
	let start = THIS_WEEK - 52 * WEEK;
	go_to(start);
	endow(&account(0));
	endow(&Rewards::reserve_account());
	let decaying = |weeks| Plan::Decaying { weeks };
	for plan in
		[decaying(100), decaying(90), Plan::Permanent { weeks: 52 }, decaying(9), decaying(1)]
	{
		assert_ok!(VoteEscrow::create_lock(owner(), 100 * UNIT, plan));
	}
	assert_ok!(Gauges::add_gauge(RuntimeOrigin::root(), account(0).into(), b"pool".into()));
	assert_ok!(Gauges::vote(owner(), OTHER, vec![(0, Perbill::one())]));
	for week in (0..=52).map(|n| start + n * WEEK) {
		assert_ok!(Rewards::fund(owner(), week, UNIT));
		assert_ok!(Gauges::fund(owner(), week, UNIT));
	}
	go_to(start + WEEK);
	assert_ok!(VoteEscrow::withdraw(owner(), CLOSED));
	go_to(THIS_WEEK);
	assert_ok!(Rewards::claim(owner(), CLOSED, 52));
	assert_ok!(VoteEscrow::add_curve(RuntimeOrigin::root(), Curve::line(0, 100, 104)));
}

/// A chain on which `crowd` accounts have each made a lock this week and voted for the gauge, each
/// in a second of its own, which is the worst case for a look-up. Poll 0 is open.
pub fn build(crowd: u32) -> TestExternalities {
	let genesis = RuntimeGenesisConfig::default().build_storage().expect("the default is valid");
	let mut chain = TestExternalities::new(genesis);
	chain.execute_with(|| {
		System::set_block_number(2);
		prepare_owner();
		// Block 0 keeps no events, which would only pile up.
		System::set_block_number(0);
		for number in 1..=crowd {
			set_time(THIS_WEEK + Moment::from(number));
			endow(&account(number));
			let plan = match number % 3 {
				0 => Plan::Decaying { weeks: 1 + number % 208 },
				1 => Plan::Permanent { weeks: 104 },
				_ => Plan::Curve { id: 0 },
			};
			let who = || RuntimeOrigin::signed(account(number));
			assert_ok!(VoteEscrow::create_lock(who(), 10 * UNIT, plan));
			assert_ok!(Gauges::vote(who(), (OWN_LOCKS + number).into(), vec![(0, Perbill::one())]));
		}
		System::set_block_number(2);
		let (origin, proposal) =
			(Box::new(RawOrigin::Root.into()), Bounded::Inline(Default::default()));
		assert_ok!(Referenda::submit(owner(), origin, proposal, DispatchTime::After(1)));
		set_time(THIS_WEEK + WEEK / 2);
		System::reset_events();
	});
	chain.commit_all().expect("no transaction is open");
	chain
}
