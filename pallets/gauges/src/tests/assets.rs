//! Gauges that emit an asset, which its issuer can freeze or destroy. The pallet has no instances,
//! so this takes a runtime of its own.

use crate::{
	self as pallet_escrow_gauges,
	mock::{w, ALICE, BOB, RESERVE, STEADY},
	Event,
};
use frame_support::{
	assert_ok, assert_storage_noop, derive_impl,
	traits::{fungible::ItemOf, AsEnsureOriginWithArg, ConstU32, ConstU64, OnInitialize},
};
use frame_system::{EnsureRoot, EnsureSigned};
use sp_runtime::{BuildStorage, Perbill};

const ASSET: u32 = 7;
const MINIMUM: u64 = 10;
const ISSUER: u64 = 20;

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		Assets: pallet_assets,
		VoteEscrow: pallet_vote_escrow,
		Gauges: pallet_escrow_gauges,
	}
);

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
	type Observers = Gauges;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = pallet_vote_escrow::MillisAt<pallet_timestamp::Now<Test>>;
}

#[derive_impl(pallet_escrow_gauges::config_preludes::TestDefaultConfig)]
impl crate::Config for Test {
	type Escrow = VoteEscrow;
	type Balance = u64;
	type Currency = ItemOf<Assets, ConstU32<ASSET>, u64>;
	type AdminOrigin = EnsureRoot<u64>;
	type Reserve = ConstU64<RESERVE>;
}

fn by(who: u64) -> RuntimeOrigin {
	RuntimeOrigin::signed(who)
}

/// Goes to the start of a week, lets the hooks settle the one before, and checks the invariants.
fn go_to_week(week: u64) {
	pallet_timestamp::Now::<Test>::put(w(week) * 1_000);
	System::set_block_number(week + 2);
	System::reset_events();
	<(VoteEscrow, Gauges)>::on_initialize(week + 2);
	assert!(Gauges::is_caught_up());
	assert_ok!(Gauges::do_try_state());
}

/// Runs `test` in week 0. Lock 1 votes for Bob's gauge, and a full reserve emits 100 a week.
fn run(is_sufficient: bool, test: impl FnOnce()) {
	let mut config = RuntimeGenesisConfig::default();
	config.balances.balances = [ALICE, BOB, RESERVE, ISSUER].map(|who| (who, 10_000)).into();
	config.assets.assets = vec![(ASSET, ISSUER, is_sufficient, MINIMUM)];
	config.assets.accounts = vec![(ASSET, RESERVE, 10_000)];
	sp_io::TestExternalities::from(config.build_storage().unwrap()).execute_with(|| {
		go_to_week(0);
		assert_ok!(Gauges::add_gauge(RuntimeOrigin::root(), BOB, vec![]));
		assert_ok!(Gauges::set_emission(RuntimeOrigin::root(), 100));
		assert_ok!(VoteEscrow::create_lock(by(ALICE), 1_000, STEADY));
		assert_ok!(Gauges::vote(by(ALICE), 1, vec![(0, Perbill::one())]));
		test();
		assert_ok!(Gauges::do_try_state());
	});
}

/// Runs `test` with an asset that is sufficient, and with one that is not and a pot that can hold it.
fn with_each_kind(test: impl Fn()) {
	run(true, &test);
	run(false, || {
		assert_ok!(Balances::transfer_keep_alive(by(ALICE), Gauges::pot_account(), 1));
		test();
	});
}

fn assert_no_emission(week: u64) {
	let short = Event::ReserveShort { week: w(week), wanted: 100, paid: 0 };
	assert!(System::read_events_for_pallet::<Event<Test>>().contains(&short));
}

/// Pays the gauge, and returns all that Bob then has.
fn pay() -> u64 {
	assert_ok!(Gauges::pay(by(ALICE), 0, 52));
	Assets::balance(ASSET, BOB)
}

#[test]
fn a_week_that_ends_in_a_freeze_gets_no_emission_and_the_rest_is_paid_after_the_thaw() {
	with_each_kind(|| {
		go_to_week(1);
		assert_ok!(Assets::freeze_asset(by(ISSUER), ASSET));
		go_to_week(2);
		assert_no_emission(1);
		assert_storage_noop!(assert!(Gauges::pay(by(ALICE), 0, 52).is_err()));
		assert_ok!(Assets::thaw_asset(by(ISSUER), ASSET));
		go_to_week(3);
		assert_eq!(pay(), 200);
	});
}

#[test]
fn a_destroyed_asset_holds_up_no_week_and_no_lock() {
	with_each_kind(|| {
		go_to_week(1);
		assert_ok!(Assets::start_destroy(by(ISSUER), ASSET));
		go_to_week(2);
		assert_ok!(Assets::destroy_accounts(by(ISSUER), ASSET));
		assert_ok!(Assets::finish_destroy(by(ISSUER), ASSET));
		go_to_week(3);
		assert_no_emission(2);
		assert_storage_noop!(assert!(Gauges::pay(by(ALICE), 0, 52).is_err()));
		assert_ok!(VoteEscrow::force_withdraw(RuntimeOrigin::root(), 1));
		assert_ok!(VoteEscrow::reap(by(ALICE), 1));
	});
}

#[test]
fn an_asset_that_is_not_sufficient_is_emitted_once_the_pot_has_an_account() {
	run(false, || {
		go_to_week(1);
		assert_no_emission(0);
		assert_eq!((pay(), Assets::balance(ASSET, RESERVE)), (0, 10_000));
		assert_ok!(Balances::transfer_keep_alive(by(ALICE), Gauges::pot_account(), 1));
		go_to_week(2);
		assert_eq!(pay(), 100);
	});
}
