//! An owner who cannot pay the transaction fee, and where exit fees go.

use super::chain::*;
use crate::*;
use frame_support::{
	assert_ok,
	traits::{fungible::Inspect, LockableCurrency, WithdrawReasons},
};
use pallet_vote_escrow::{Call, Plan};
use sp_runtime::{transaction_validity::InvalidTransaction::Payment, ApplyExtrinsicResult};

const UNPAID: ApplyExtrinsicResult =
	Err(sp_runtime::transaction_validity::TransactionValidityError::Invalid(Payment));

/// Bob locks 99 tokens as lock 1, and sends the rest away.
fn lock_all(plan: Plan) {
	create(Bob, 99, plan);
	assert_ok!(Balances::transfer_all(by(Bob), Alice.to_account_id().into(), true));
}

#[test]
fn an_owner_with_nothing_gets_through_the_way_out_of_every_plan() {
	for (plan, needs_unlocking, released) in [
		(Plan::Decaying { weeks: 2 }, false, 99 * UNIT),
		(Plan::Permanent { weeks: 4 }, true, 99 * UNIT),
		(Plan::Curve { id: 0 }, false, 99 * UNIT),
		(Plan::Curve { id: 1 }, true, 9_801 * UNIT / 100),
	] {
		run(|| {
			lock_all(plan);
			go_to(w(2));
			if needs_unlocking {
				assert_eq!(send(Bob, Call::start_unlock { lock: 1 }), Ok(Ok(())));
				go_to(w(6));
			}
			assert_eq!(send(Bob, Call::withdraw { lock: 1 }), Ok(Ok(())));
			assert_eq!(free(Bob), Balances::minimum_balance() + released);
		});
	}
}

#[test]
fn an_owner_whose_balance_is_frozen_gets_through() {
	run(|| {
		create(Bob, 99, Plan::Decaying { weeks: 1 });
		Balances::set_lock(*b"vesting ", &Bob.into(), Balance::MAX, WithdrawReasons::all());
		go_to(w(1));
		let before = free(Bob);
		assert_eq!(send(Bob, Call::withdraw { lock: 1 }), Ok(Ok(())));
		assert_eq!(free(Bob), before + 99 * UNIT);
	});
}

#[test]
fn nothing_else_is_free() {
	run(|| {
		lock_all(Plan::Decaying { weeks: 2 });
		let others = create(Charlie, 1, Plan::Decaying { weeks: 1 });
		let withdraw = || Call::withdraw { lock: 1 };
		assert_eq!(send(Bob, withdraw()), UNPAID, "too early");
		assert_eq!(send(Bob, Call::start_unlock { lock: 1 }), UNPAID, "it is decaying");
		assert_eq!(send(Bob, Call::extend { lock: 1, weeks: 3 }), UNPAID);

		go_to(w(2));
		assert_eq!(send(Bob, Call::withdraw { lock: others }), UNPAID);
		assert_eq!(apply(signed(Bob, withdraw(), 1)), UNPAID, "with a tip");
		let batch = pallet_utility::Call::batch { calls: vec![withdraw().into()] };
		assert_eq!(send(Bob, batch), UNPAID);
		assert_eq!(VoteEscrow::total_locked(), 100 * UNIT, "no trial was kept");
	});
}

#[test]
fn the_pool_takes_only_what_is_waived() {
	use sp_runtime::transaction_validity::TransactionSource::External;
	for (week, expected) in [(1, Err(Payment.into())), (2, Ok(()))] {
		run(|| {
			lock_all(Plan::Decaying { weeks: 2 });
			go_to(w(week));
			let transaction = signed(Bob, Call::withdraw { lock: 1 }, 0);
			let validity = Executive::validate_transaction(External, transaction, [1; 32].into());
			assert_eq!(validity.map(|_| ()), expected);
		});
	}
}

#[test]
fn an_owner_who_can_pay_does() {
	run(|| {
		create(Bob, 99, Plan::Decaying { weeks: 1 });
		go_to(w(1));
		let pot = || Balances::balance(&Rewards::pot_account());
		let before = (free(Bob), pot());
		assert_eq!(send(Bob, Call::withdraw { lock: 1 }), Ok(Ok(())));
		let fee = pot() - before.1;
		assert!(fee > 0 && free(Bob) == before.0 + 99 * UNIT - fee);
	});
}

#[test]
fn the_block_is_charged_for_the_trials() {
	let time_of_withdrawing = |is_broke: bool| {
		let mut time = 0;
		run(|| {
			let plan = Plan::Decaying { weeks: 1 };
			if is_broke {
				lock_all(plan);
			} else {
				create(Bob, 99, plan);
			}
			go_to(w(1));
			let before = System::block_weight().total();
			assert_eq!(send(Bob, Call::withdraw { lock: 1 }), Ok(Ok(())));
			time = (System::block_weight().total() - before).ref_time();
		});
		time
	};
	let [free, paid] = [true, false].map(time_of_withdrawing);
	assert!(2 * paid < free && free < 3 * paid, "the call and two trials: {free} against {paid}");
}

#[test]
fn free_calls_get_a_tenth_of_a_block_and_each_gets_through() {
	use sp_runtime::transaction_validity::InvalidTransaction::ExhaustsResources;
	run(|| {
		let mut locks: Vec<_> = (1..=201).collect();
		for _ in &locks {
			assert_ok!(VoteEscrow::create_lock(by(Bob), UNIT, STEADY));
		}
		assert_ok!(Balances::transfer_all(by(Bob), Alice.to_account_id().into(), true));
		let (multiplier, mut blocks_taken) = (TransactionPayment::next_fee_multiplier(), 0);
		while !locks.is_empty() {
			blocks(1);
			let before = (System::block_weight().total(), locks.len());
			while let Some(&lock) = locks.last() {
				match send(Bob, Call::start_unlock { lock }) {
					Ok(Ok(())) => _ = locks.pop(),
					Err(error) if error == ExhaustsResources.into() => break,
					other => panic!("{other:?}"),
				}
			}
			let used = System::block_weight().total() - before.0;
			assert!(
				used.all_lte(system::MAX_BLOCK_WEIGHT / 10) && locks.len() < before.1,
				"{used}"
			);
			assert_eq!(send(Dave, frame_system::Call::remark { remark: vec![] }), Ok(Ok(())));
			blocks_taken += 1;
		}
		blocks(1);
		assert!((2..=5).contains(&blocks_taken), "{blocks_taken}");
		assert_eq!(TransactionPayment::next_fee_multiplier(), multiplier);
	});
}

#[test]
fn a_lock_gets_two_free_calls_for_one_that_is_paid() {
	run(|| {
		lock_all(Plan::Permanent { weeks: 4 });
		assert_eq!(send(Bob, Call::start_unlock { lock: 1 }), Ok(Ok(())));
		assert_eq!(send(Bob, Call::start_unlock { lock: 1 }), UNPAID);
		assert_eq!(send(Bob, Call::make_permanent { lock: 1, weeks: 4 }), UNPAID);
		go_to(w(4));
		assert_eq!(send(Bob, Call::withdraw { lock: 1 }), Ok(Ok(())));
		assert_ok!(Balances::transfer_all(by(Bob), Alice.to_account_id().into(), true));
		assert_eq!(send(Bob, Call::withdraw { lock: 1 }), UNPAID);
		assert_eq!(send(Bob, Call::reap { lock: 1 }), UNPAID);
	});
}

#[test]
fn a_proxy_with_nothing_gets_no_free_call() {
	run(|| {
		create(Charlie, 1, Plan::Decaying { weeks: 1 });
		assert_ok!(Proxy::add_proxy(by(Charlie), Bob.to_account_id().into(), ProxyType::Any, 0));
		lock_all(STEADY);
		go_to(w(1));
		let (real, call) =
			(Charlie.to_account_id().into(), Box::new(Call::withdraw { lock: 1 }.into()));
		let proxied = pallet_proxy::Call::proxy { real, force_proxy_type: None, call };
		assert_eq!(send(Bob, proxied), UNPAID);
	});
}

#[test]
fn a_leaver_gets_none_of_their_exit_fee_back() {
	run(|| {
		assert_ok!(Rewards::set_yield_model(RuntimeOrigin::root(), None));
		let leaver = create(Bob, 5_000_000, Plan::Curve { id: 1 });
		let stayer = create(Charlie, 1_000, STEADY);
		go_to(w(2) + DAY);
		assert_ok!(VoteEscrow::start_unlock(by(Bob), leaver));
		go_to(w(2) + 5 * DAY);
		assert_ok!(VoteEscrow::withdraw(by(Bob), leaver));
		go_to(w(4));
		assert_eq!([leaver, stayer].map(Rewards::claimable), [0, 50_000 * UNIT]);
	});
}

#[test]
fn a_staker_who_has_staked_everything_takes_all_out_for_free_and_nothing_less() {
	use pallet_escrow_farms::Call::unstake;
	run(|| {
		assert_ok!(Farms::create_farm(RuntimeOrigin::root(), Asset::Native, vec![]));
		assert_ok!(Farms::stake(by(Bob), 0, 100 * UNIT));
		assert_ok!(Balances::transfer_all(by(Bob), Alice.to_account_id().into(), true));
		let before = free(Bob);
		assert_eq!(send(Bob, unstake { gauge: 0, amount: 99 * UNIT }), UNPAID);
		assert_eq!(send(Bob, unstake { gauge: 0, amount: 100 * UNIT }), Ok(Ok(())));
		assert_eq!(free(Bob), before + 100 * UNIT);
	});
}
