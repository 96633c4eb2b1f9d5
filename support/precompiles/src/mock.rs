//! A runtime with contracts and all four precompiles. The native token is locked.

use crate as vote_escrow_precompiles;
use frame_support::{
	assert_ok, derive_impl, parameter_types,
	traits::{ConstU128, ConstU32, Contains, OnInitialize, PollStatus, Polling},
};
use frame_system::EnsureRoot;
use pallet_escrow_voting::Tally;
use pallet_vote_escrow::{Curve, Moment, Power};
use sp_runtime::{traits::IdentityLookup, AccountId32, BuildStorage, DispatchError};

pub const WEEK: Moment = 604_800;
pub const HISTORY_WEEKS: u32 = 20;

pub const ALICE: AccountId32 = AccountId32::new([1; 32]);
pub const BOB: AccountId32 = AccountId32::new([2; 32]);
/// Is not mapped at first.
pub const CAROL: AccountId32 = AccountId32::new([3; 32]);
pub const ENDOWMENT: u128 = 1 << 80;
pub const DEPOSIT: u128 = 7;

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		Revive: pallet_revive,
		VoteEscrow: pallet_vote_escrow,
		Rewards: pallet_escrow_rewards,
		Gauges: pallet_escrow_gauges,
		EscrowVoting: pallet_escrow_voting,
		Precompiles: vote_escrow_precompiles,
	}
);

parameter_types! {
	pub static ForbidsAll: bool = false;
	pub const Reserve: AccountId32 = AccountId32::new([9; 32]);
}

pub struct Filter;

impl Contains<RuntimeCall> for Filter {
	fn contains(_: &RuntimeCall) -> bool {
		!ForbidsAll::get()
	}
}

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Test {
	type AccountData = pallet_balances::AccountData<u128>;
	type AccountId = AccountId32;
	type BaseCallFilter = Filter;
	type Block = frame_system::mocking::MockBlock<Self>;
	type Lookup = IdentityLookup<AccountId32>;
}

#[derive_impl(pallet_timestamp::config_preludes::TestDefaultConfig)]
impl pallet_timestamp::Config for Test {}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Test {
	type Balance = u128;
	type AccountStore = System;
	type MaxFreezes = ConstU32<1>;
}

#[derive_impl(pallet_revive::config_preludes::TestDefaultConfig)]
impl pallet_revive::Config for Test {
	type AddressMapper = pallet_revive::AccountId32Mapper<Self>;
	type Balance = u128;
	type Currency = Balances;
	type DepositPerByte = ConstU128<1>;
	type DepositPerChildTrieItem = ConstU128<1>;
	type DepositPerItem = ConstU128<1>;
	type InstantiateOrigin = frame_system::EnsureSigned<AccountId32>;
	type Precompiles =
		(crate::Escrow<Test>, crate::Votes<Test>, crate::Rewards<Test>, crate::Gauges<Test>);
	type Time = Timestamp;
	type UploadOrigin = frame_system::EnsureSigned<AccountId32>;
}

impl crate::Config for Test {
	type WeightInfo = ();
}

#[derive_impl(pallet_vote_escrow::config_preludes::TestDefaultConfig)]
impl pallet_vote_escrow::Config for Test {
	type Currency = Balances;
	type Time = Timestamp;
	type AdminOrigin = EnsureRoot<AccountId32>;
	type Observers = (Rewards, Gauges, EscrowVoting, Precompiles);
	type HistoryWeeks = ConstU32<HISTORY_WEEKS>;
	type LockDeposit = ConstU128<DEPOSIT>;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = pallet_vote_escrow::MillisAt<pallet_timestamp::Now<Test>>;
}

#[derive_impl(pallet_escrow_rewards::config_preludes::TestDefaultConfig)]
impl pallet_escrow_rewards::Config for Test {
	type Escrow = VoteEscrow;
	type Currency = Balances;
	type Compound = VoteEscrow;
	type AdminOrigin = EnsureRoot<AccountId32>;
	type Reserve = Reserve;
}

#[derive_impl(pallet_escrow_gauges::config_preludes::TestDefaultConfig)]
impl pallet_escrow_gauges::Config for Test {
	type Escrow = VoteEscrow;
	type Currency = Balances;
	type AdminOrigin = EnsureRoot<AccountId32>;
	type Reserve = Reserve;
}

#[derive_impl(pallet_escrow_voting::config_preludes::TestDefaultConfig)]
impl pallet_escrow_voting::Config for Test {
	type Escrow = VoteEscrow;
	type Polls = NoPolls;
}

pub struct NoPolls;

type Status<'a> = PollStatus<&'a mut Tally<Test>, u64, ()>;

impl Polling<Tally<Test>> for NoPolls {
	type Index = u32;
	type Votes = Power;
	type Class = ();
	type Moment = u64;

	fn classes() -> Vec<()> {
		Vec::new()
	}

	fn as_ongoing(_: u32) -> Option<(Tally<Test>, ())> {
		None
	}

	fn access_poll<R>(_: u32, f: impl FnOnce(Status) -> R) -> R {
		f(PollStatus::None)
	}

	fn try_access_poll<R>(
		_: u32,
		f: impl FnOnce(Status) -> Result<R, DispatchError>,
	) -> Result<R, DispatchError> {
		f(PollStatus::None)
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn create_ongoing(_: ()) -> Result<u32, ()> {
		Err(())
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn end_ongoing(_: u32, _: bool) -> Result<(), ()> {
		Err(())
	}
}

/// Curve 0 grows from nothing to twice the amount in 10 weeks, and has a cooldown of a day.
pub fn genesis() -> sp_io::TestExternalities {
	let mut config = RuntimeGenesisConfig::default();
	config.balances.balances = [ALICE, BOB, CAROL].map(|who| (who, ENDOWMENT)).into();
	config.balances.balances.push((Rewards::pot_account(), 1));
	config.revive.mapped_accounts = vec![ALICE, BOB];
	config.vote_escrow.curves = vec![Curve { cooldown: 86_400, ..Curve::line(0, 200, 10) }];
	config.build_storage().unwrap().into()
}

/// The start of week `n` of a test.
pub const fn w(n: u64) -> Moment {
	(3_000 + n) * WEEK
}

/// Runs `test` from the first second of week 0, with gauges 0 and 1, then checks the invariants.
pub fn run(test: impl FnOnce()) {
	genesis().execute_with(|| {
		go_to(w(0));
		for _ in 0..2 {
			assert_ok!(Gauges::add_gauge(RuntimeOrigin::root(), BOB, vec![]));
		}
		test();
		assert_ok!(VoteEscrow::do_try_state());
		assert_ok!(Rewards::do_try_state());
		assert_ok!(Gauges::do_try_state());
		assert_ok!(EscrowVoting::do_try_state());
	});
}

/// Makes blocks at `t` until the hooks have caught up.
pub fn go_to(t: Moment) {
	pallet_timestamp::Now::<Test>::put(t * 1_000);
	loop {
		System::set_block_number(System::block_number() + 1);
		System::reset_events();
		<(VoteEscrow, Rewards, Gauges)>::on_initialize(System::block_number());
		if VoteEscrow::is_caught_up() && Rewards::is_caught_up() && Gauges::is_caught_up() {
			return;
		}
	}
}

pub fn by(who: AccountId32) -> RuntimeOrigin {
	RuntimeOrigin::signed(who)
}
