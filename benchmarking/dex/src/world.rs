//! The example chain with a crowd, in the middle of a week.

use frame_support::{
	assert_ok,
	traits::{fungible::Mutate, OnInitialize},
};
use pallet_vote_escrow::{LockId, Plan};
use sp_io::TestExternalities;
use vote_escrow_dex::*;

const WEEK: u64 = 604_800;
const THIS_WEEK: u64 = 3_000 * WEEK;

/// Signs every call, and owns these locks.
pub const HOLDER: u32 = 0;
pub const EXPIRED: LockId = 1;
pub const RUNNING: LockId = 2;
pub const PERMANENT: LockId = 3;
pub const DELEGATED: LockId = 4;
pub const CLOSED: LockId = 5;

pub fn account(number: u32) -> AccountId {
	sp_io::hashing::blake2_256(&number.to_le_bytes()).into()
}

pub fn by(number: u32) -> RuntimeOrigin {
	RuntimeOrigin::signed(account(number))
}

fn go_to(t: u64) {
	pallet_timestamp::Now::<Runtime>::put(t * 1_000);
	loop {
		System::set_block_number(System::block_number() + 1);
		<(VoteEscrow, Rewards, Gauges)>::on_initialize(System::block_number());
		if VoteEscrow::is_caught_up() && Rewards::is_caught_up() && Gauges::is_caught_up() {
			return;
		}
	}
}

fn lock(number: u32, plan: Plan) {
	assert_ok!(VoteEscrow::create_lock(by(number), 10 * DEX, plan));
}

pub fn build(crowd: u32) -> TestExternalities {
	let mut chain = TestExternalities::default();
	chain.execute_with(|| {
		let (root, issuer) = (RuntimeOrigin::root, account(HOLDER));
		go_to(THIS_WEEK - 2 * WEEK);
		assert_ok!(Assets::force_create(root(), DEX_ID.into(), issuer.clone().into(), true, 1));
		let mint =
			|who: AccountId| Assets::mint(by(HOLDER), DEX_ID.into(), who.into(), 1_000 * DEX);
		assert_ok!(mint(Rewards::pot_account()));
		assert_ok!(mint(issuer.clone()));
		assert_ok!(Balances::mint_into(&issuer, 1_000 * GAS));
		assert_ok!(Revive::map_account(by(HOLDER)));
		assert_ok!(Gauges::add_gauge(root(), issuer.clone().into(), b"gauge".into()));
		assert_ok!(Rewards::fund(by(HOLDER), THIS_WEEK - WEEK, 100 * DEX));

		let decaying = |weeks| Plan::Decaying { weeks };
		for plan in [decaying(1), decaying(100), Plan::Permanent { weeks: 208 }, decaying(100)] {
			lock(HOLDER, plan);
		}
		assert_ok!(EscrowVoting::delegate(by(HOLDER), DELEGATED, issuer.into()));
		lock(HOLDER, decaying(1));
		assert_ok!(VoteEscrow::force_withdraw(root(), CLOSED));

		go_to(THIS_WEEK + 1);
		assert_ok!(Rewards::forfeit(by(HOLDER), CLOSED));
		for number in 1..crowd {
			assert_ok!(mint(account(number)));
			lock(number, decaying(1 + number % 208));
		}
		go_to(THIS_WEEK + WEEK / 2);
		// Only once, since it searches all that is not yet committed.
		System::reset_events();
	});
	chain.commit_all().expect("no transaction is open");
	chain
}
