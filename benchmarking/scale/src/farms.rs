//! What farms cost, among any number of stakers and of farms.

use crate::{
	meter::{measure, Cost},
	world::{account, by, go_to, hooks, set_time, ASSET, THIS_WEEK, WEEK},
};
use frame_support::{
	assert_ok,
	traits::{fungible::Mutate, Get},
	weights::Weight,
};
use pallet_vote_escrow::Plan;
use sp_io::TestExternalities;
use sp_runtime::{BuildStorage, Perbill};
use vote_escrow_runtime::*;

/// A year after `stakers` accounts have staked in the first of `farms` farms, whose gauge has been
/// paid. Account 0 has a large stake and a partial boost. The account after them has no stake.
fn build(stakers: u32, farms: u32) -> TestExternalities {
	let genesis = RuntimeGenesisConfig::default().build_storage().expect("the default is valid");
	let mut chain = TestExternalities::new(genesis);
	chain.execute_with(|| {
		let root = RuntimeOrigin::root;
		go_to(THIS_WEEK - 53 * WEEK + 1);
		assert_ok!(Assets::force_create(root(), 1.into(), account(0).into(), false, 1));
		let reserve = <<Runtime as pallet_escrow_gauges::Config>::Reserve as Get<_>>::get();
		for who in [reserve, Rewards::pot_account()] {
			assert_ok!(Balances::mint_into(&who, 1_000_000 * UNIT));
		}
		for _ in 0..farms {
			assert_ok!(Farms::create_farm(root(), ASSET, b"pool".into()));
		}
		assert_ok!(Gauges::set_emission(root(), 1_000 * UNIT));
		for number in 0..=stakers {
			assert_ok!(Balances::mint_into(&account(number), 1_000 * UNIT));
			assert_ok!(Assets::mint(by(0), 1.into(), account(number).into(), 10_000_000 * UNIT));
		}
		for number in 0..stakers {
			let tokens = if number == 0 { stakers.into() } else { 1 };
			assert_ok!(Farms::stake(by(number), 0, tokens * UNIT));
		}
		for (number, tokens) in [(0, 100), (1, 300)] {
			let plan = Plan::Decaying { weeks: 208 };
			assert_ok!(VoteEscrow::create_lock(by(number), tokens * UNIT, plan));
		}
		assert_ok!(Gauges::vote(by(1), 2, vec![(0, Perbill::one())]));
		assert_ok!(Farms::set_boost(by(0), Some(1)));

		go_to(THIS_WEEK + WEEK / 2);
		for max_weeks in [52, 1] {
			assert_ok!(Gauges::pay(by(0), 0, max_weeks));
		}
		assert_ok!(Farms::claim(by(0), 0, account(0).into(), 1));
	});
	chain.commit_all().expect("no transaction is open");
	chain
}

/// The cost of each call among `stakers` stakers.
pub fn calls(stakers: u32) -> [(&'static str, Cost); 4] {
	let chain = &mut build(stakers, 1);
	let claim = |_| _ = Farms::claim(by(0), 0, account(0).into(), 52).expect("a year is due");
	let stake = |number| Farms::stake(by(number), 0, UNIT).expect("it has tokens");
	let unstake = |_| Farms::unstake(by(1), 0, UNIT).expect("it has a stake");
	[
		("`stake`, a first", measure(chain, |_| stake(stakers))),
		("`stake`, more", measure(chain, |_| stake(1))),
		("`unstake`", measure(chain, unstake)),
		("farm `claim`, 52 weeks, boosted", measure(chain, claim)),
	]
}

/// The cost of the hooks at a boundary, with `farms` farms.
pub fn boundary(farms: u32) -> Cost {
	let mut chain = build(2, farms);
	chain.execute_with(|| set_time(THIS_WEEK + WEEK));
	chain.commit_all().expect("no transaction is open");
	measure(&mut chain, |_| _ = hooks(2, Weight::MAX))
}
