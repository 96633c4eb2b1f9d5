//! Weeks pass, with several blocks in a second.

use super::*;

/// Makes blocks from `t` on, three to a second, until the hooks have caught up. Says how many.
fn catch_up(t: Moment) -> u64 {
	for count in 0..200 {
		block_at(t + count / 3 * 6);
		let used = System::block_weight().total();
		assert!(used.proof_size() <= MAX_BLOCK_WEIGHT.proof_size() / 4, "the hooks took {used}");
		if VoteEscrow::is_caught_up() && Rewards::is_caught_up() && Gauges::is_caught_up() {
			return count + 1;
		}
	}
	panic!("the hooks do not catch up");
}

#[test]
fn a_lock_decays_earns_and_comes_through_a_halt_of_300_weeks() {
	use pallet_escrow_rewards::Call as Reward;
	use pallet_vote_escrow::Call as Escrow;

	at_genesis(sp_genesis_builder::DEV_RUNTIME_PRESET, || {
		block_at(w(0));
		send(
			Bob,
			Escrow::create_lock { amount: 1_040 * UNIT, plan: Plan::Decaying { weeks: 104 } },
		);
		block_at(w(0));
		send(Bob, Escrow::increase_amount { lock: 1, amount: 1_040 * UNIT });
		block_at(w(0));
		assert_ok!(Rewards::set_yield_model(RuntimeOrigin::root(), None));
		for week in [w(2), w(30)] {
			send(Alice, Reward::fund { week, amount: 100 * UNIT });
		}
		for week in 1..=4 {
			catch_up(w(week));
			assert_eq!(VoteEscrow::power_at(1, w(week)), Ok(u128::from(104 - week) * 10 * UNIT));
		}
		assert_eq!(VoteEscrow::total_power_at(w(0)), Ok(1_040 * UNIT));

		// The only lock gets each whole week, with the transaction fees on top.
		let claim = || {
			let before = Balances::balance(&Bob.into());
			send(Bob, Reward::claim { lock: 1, max_weeks: 52 });
			(Balances::balance(&Bob.into()) - before + UNIT / 2) / UNIT
		};
		assert_eq!(claim(), 100);

		assert!(catch_up(w(304)) > 3, "the proof budget spreads it over several seconds");
		assert_eq!(VoteEscrow::total_power_at(w(52)), Ok(520 * UNIT));
		assert_eq!((claim(), VoteEscrow::total_power()), (100, 0));
		send(Bob, Escrow::withdraw { lock: 1 });
		assert_eq!(VoteEscrow::total_locked(), 0);
		assert_ok!(VoteEscrow::do_try_state());
		assert_ok!(Rewards::do_try_state());
		assert_ok!(Gauges::do_try_state());
	});
}
