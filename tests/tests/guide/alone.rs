//! The escrow alone, under Curve's rules. `scripts/check-packages.sh` builds this file too.

use frame_support::{assert_noop, assert_ok};
use pallet_vote_escrow::{Error, Plan};

frame_support::construct_runtime!(
	pub enum Runtime {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		VoteEscrow: pallet_vote_escrow,
	}
);

type Locked = Balances;
type Companions = ();
type ExitFees = ();

include!("parts/host.rs");
include!("parts/escrow.rs");
include!("parts/curve.rs");

#[test]
fn a_lock_decays_over_four_years_and_comes_back() {
	on_chain(|| {
		assert_ok!(VoteEscrow::create_lock(alice(), 1_460 * UNIT, Plan::Decaying { weeks: 208 }));
		assert_eq!(VoteEscrow::power(1), 1_456 * UNIT); // 208 weeks are 1,456 of the 1,460 days.

		go_to(START + 1_000 * DAY);
		assert_eq!(VoteEscrow::total_power(), 456 * UNIT);
		go_to(START + 1_456 * DAY);
		assert_ok!(VoteEscrow::checkpoint(alice(), 255));
		assert_ok!(VoteEscrow::withdraw(alice(), 1));
		assert_ok!(VoteEscrow::reap(alice(), 1));
		assert_eq!(Balances::free_balance(ALICE), 20_000_000 * UNIT);
	});
}

#[test]
fn no_lock_is_longer_or_permanent_or_changes_hands() {
	on_chain(|| {
		let create = |plan| VoteEscrow::create_lock(alice(), UNIT, plan).map_err(|e| e.error);
		assert_noop!(create(Plan::Decaying { weeks: 209 }), Error::<Runtime>::DurationTooLong);
		assert_noop!(create(Plan::Permanent { weeks: 208 }), Error::<Runtime>::UnknownTier);
		assert_ok!(create(Plan::Decaying { weeks: 1 }));
		assert_noop!(
			VoteEscrow::transfer(alice(), 1, 2).map_err(|e| e.error),
			Error::<Runtime>::TransfersDisabled
		);
	});
}
