//! The escrow and rewards, under WalletConnect's rules.

use frame_support::{assert_noop, assert_ok};
use pallet_escrow_rewards::YieldModel;
use pallet_vote_escrow::{Error, Plan};
use sp_runtime::FixedU128;

frame_support::construct_runtime!(
	pub enum Runtime {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		VoteEscrow: pallet_vote_escrow,
		Rewards: pallet_escrow_rewards,
	}
);

type Locked = Balances;
type Companions = (Rewards,);
type ExitFees = pallet_escrow_rewards::IntoNextWeek<Runtime>;

include!("parts/host.rs");
include!("parts/escrow.rs");
include!("parts/walletconnect.rs");
include!("parts/rewards.rs");

const YIELD: YieldModel = YieldModel {
	intercept: FixedU128::from_rational(120_808, 10_000),
	slope: FixedU128::from_rational(6_464, 100_000),
	floor: FixedU128::from_u32(0),
	multiplier: 4,
};

#[test]
fn two_years_give_about_half_power() {
	on_chain(|| {
		let create =
			|plan| VoteEscrow::create_lock(alice(), 1_000 * UNIT, plan).map_err(|e| e.error);
		assert_noop!(create(Plan::Decaying { weeks: 105 }), Error::<Runtime>::DurationTooLong);
		assert_ok!(create(Plan::Permanent { weeks: 104 }));
		assert_eq!(VoteEscrow::power(1), 1_000 * UNIT * 104 * 604_800 / (209 * 604_800 - 1));
	});
}

#[test]
fn a_week_pays_the_target_yield() {
	on_chain(|| {
		endow(RewardsReserve::get(), 1_000_000 * UNIT);
		endow(ALICE, 30_000_000 * UNIT);
		assert_ok!(Rewards::set_yield_model(RuntimeOrigin::root(), Some(YIELD)));
		let amount = (10_000_000 * UNIT * (209 * 604_800 - 1)).div_ceil(104 * 604_800);
		assert_ok!(VoteEscrow::create_lock(alice(), amount, Plan::Permanent { weeks: 104 }));
		assert_eq!(VoteEscrow::total_power(), 10_000_000 * UNIT);

		go_to(START + WEEK);
		let before = Balances::free_balance(ALICE);
		assert_ok!(Rewards::claim(alice(), 1, 52));
		// Ten million tokens of weight leave 12.0808% - 0.6464% = 11.4344% a year.
		let week = 4 * 10_000_000 * UNIT * 114_344 / (1_000_000 * 52);
		assert_eq!(Balances::free_balance(ALICE) - before, week);
		assert_ok!(Rewards::do_try_state());
	});
}
