// Stands for the runtime that the reader has already.

use frame_support::derive_impl;

type AccountId = u64;
type Balance = u128;

const UNIT: Balance = 1_000_000_000_000;
const ALICE: AccountId = 1;
/// The first second of a week.
const START: u64 = 3_000 * 604_800;

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Runtime {
	type AccountData = pallet_balances::AccountData<Balance>;
	type Block = frame_system::mocking::MockBlock<Runtime>;
}

#[derive_impl(pallet_timestamp::config_preludes::TestDefaultConfig)]
impl pallet_timestamp::Config for Runtime {}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Runtime {
	type AccountStore = System;
	type Balance = Balance;
	type ExistentialDeposit = ConstU128<{ UNIT / 1_000 }>;
}

fn alice() -> RuntimeOrigin {
	RuntimeOrigin::signed(ALICE)
}

fn endow(who: AccountId, amount: Balance) {
	frame_support::assert_ok!(Balances::force_set_balance(RuntimeOrigin::root(), who, amount));
}

/// Makes a block at `t`, whose successor's hooks then see that time.
fn go_to(t: u64) {
	use frame_support::traits::OnInitialize;
	pallet_timestamp::Now::<Runtime>::put(t * 1_000);
	System::set_block_number(System::block_number() + 1);
	AllPalletsWithSystem::on_initialize(System::block_number());
}

/// Runs `test` on a running chain that has just got the pallets, so with no genesis of theirs.
fn on_chain(test: impl FnOnce()) {
	sp_io::TestExternalities::default().execute_with(|| {
		System::set_block_number(1_000);
		endow(ALICE, 20_000_000 * UNIT);
		go_to(START);
		test();
		frame_support::assert_ok!(VoteEscrow::do_try_state());
	});
}
