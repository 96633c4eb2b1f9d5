//! Faults that other incentive markets have shipped.

use super::*;

#[test]
fn a_week_is_shared_by_power_not_by_slope() {
	with_each_asset(|asset| {
		let (long, short) =
			(voter_on(ALICE, 2_080, decaying(208)), voter_on(BOB, 2_080, decaying(2)));
		let id = campaign(&asset, 208, 1);
		go_to(w(2));
		assert_eq!([long, short].map(|lock| claim(id, lock)), [207, 1]);
	});
}

#[test]
fn voting_again_does_not_inflate_the_divisor() {
	with_each_asset(|asset| {
		let (restless, calm) = (voter(ALICE, 1_000), voter(BOB, 1_000));
		let id = campaign(&asset, 100, 1);
		for t in [w(0), w(0) + DAY, w(1) - 1, w(1), w(1) + DAY] {
			go_to(t);
			vote(ALICE, restless, &[(0, 100)]);
		}
		go_to(w(2));
		assert_eq!([restless, calm].map(|lock| claim(id, lock)), [50, 50]);
	});
}

#[test]
fn a_late_claim_loses_nothing() {
	for (first, second) in [(0, 1), (1, 0)] {
		with_each_asset(|asset| {
			let (locks, parts) = ([voter(ALICE, 750), voter(BOB, 250)], [75, 25]);
			let id = campaign(&asset, 100, 1);
			go_to(w(1) + 1);
			let late = voter(CAROL, 1_000);
			go_to(w(2));
			assert_eq!(claim(id, locks[first]), parts[first]);
			go_to(w(20));
			assert_eq!(claim(id, locks[second]), parts[second]);
			claim_refused(id, late, E::NothingToClaim);
		});
	}
}

#[test]
fn one_bad_token_blocks_nothing_else() {
	let spoilers: [(fn(u32), E); 3] = [
		(|id| assert_eq!(Assets::freeze_asset(by(ISSUER), id), Ok(())), E::AssetFrozen),
		(destroy, E::UnknownAsset),
		(|_| (), E::PayoutBelowMinimum),
	];
	for (spoil, error) in spoilers {
		let error = DispatchError::from(error);
		with_each_id(|bad| {
			let lock = voter_on(ALICE, 2_080, decaying(3));
			voter(BOB, 180);
			let good = Asset::WithId(SUFFICIENT + INSUFFICIENT - bad);
			let (y, x) = (campaign(&Asset::WithId(bad), 40, 1), campaign(&good, 1_000, 1));
			spoil(bad);
			go_to(w(2));
			assert_eq!(Incentives::claim(by(ALICE), y, lock, 26).unwrap_err().error, error);
			assert_eq!(claim(x, lock), 100);

			vote(ALICE, lock, &[(1, 100)]);
			go_to(w(3));
			assert_ok!(VoteEscrow::withdraw(by(ALICE), lock));
			assert_ok!(VoteEscrow::reap(by(ALICE), lock));
			assert_eq!(close(x), 900 + MINIMUM);
		});
	}
}

#[test]
fn the_admin_cannot_trap_the_money() {
	for removal in [w(3), w(4) - 1] {
		with_each_asset(|asset| {
			let locks = [voter(ALICE, 750), voter(BOB, 250)];
			let id = campaign(&asset, 400, 4);
			go_to(removal);
			assert_eq!(claim(id, locks[0]), 150);
			assert_ok!(Gauges::remove_gauge(root(), 0));
			assert_ok!(VoteEscrow::set_paused(root(), true));
			go_to(w(5));
			assert_eq!(locks.map(|lock| claim(id, lock)), [0, 50]);
			assert_eq!(close(id), 200 + MINIMUM);
		});
	}
}
