//! Making, changing and reading locks, their rewards and their gauge votes.

use super::*;
use frame_support::traits::fungible::{InspectHold, Mutate};
use sp_runtime::Perbill;

/// A lock's amount, power, kind and the time from which it can be withdrawn.
fn standing(lock: U256) -> (u64, u64, u8, u64) {
	let lock = call(BOB, ESCROW, getLockCall { lock });
	(lock.amount.to(), lock.power.to(), lock.kind.into(), lock.withdrawableAt.to())
}

#[test]
fn a_contract_takes_a_lock_of_its_own_through_its_whole_life() {
	run(|| {
		let contract = forwarder(Op::Call, ESCROW);
		let (account, owner) = (Mapper::to_account_id(&contract), Address::from(contract.0));
		assert_ok!(Balances::mint_into(&account, 10_000));
		let held = Balances::total_balance_on_hold(&account);
		let holds = || Balances::total_balance_on_hold(&account) - held;

		let amount = n(1_000u32);
		let lock = call(ALICE, contract, createLockCall { amount, numWeeks: n(10u8) });
		assert_logged(ESCROW, LockCreated { lock: n(1u8), owner, amount });
		assert_eq!(call(BOB, ESCROW, getLockCall { lock }).owner, owner);
		assert_eq!(standing(lock), (1_000, 100, Kind::Decaying as u8, w(10)));
		assert_eq!((holds(), Balances::total_balance_on_hold(&ALICE)), (1_000 + DEPOSIT, 0));
		assert_eq!(refused(ALICE, ESCROW, startUnlockCall { lock }), "NotOwner");

		call(ALICE, contract, increaseAmountCall { lock, added: amount });
		assert_logged(ESCROW, AmountIncreased { lock, added: amount });
		call(ALICE, contract, extendCall { lock, numWeeks: n(11u8) });
		assert_logged(ESCROW, Extended { lock, numWeeks: n(11u8) });
		assert_eq!(standing(lock), (2_000, 220, Kind::Decaying as u8, w(11)));

		call(ALICE, contract, makePermanentCall { lock, numWeeks: n(12u8) });
		assert_logged(ESCROW, MadePermanent { lock, numWeeks: n(12u8) });
		go_to(w(2));
		assert_eq!(standing(lock), (2_000, 240, Kind::Permanent as u8, 0));
		assert_eq!(refused(ALICE, contract, withdrawCall { lock }), "UnlockNotStarted");

		call(ALICE, contract, startUnlockCall { lock });
		assert_logged(ESCROW, UnlockStarted { lock });
		go_to(w(14));
		let timepoint = n(w(8));
		assert_eq!(call(BOB, ESCROW, getPastPowerCall { lock, timepoint }), n(120u8));
		call(ALICE, contract, withdrawCall { lock });
		assert_logged(ESCROW, Withdrawn { lock });
		assert_eq!((standing(lock), holds()), ((0, 0, Kind::Closed as u8, 0), DEPOSIT));

		go_to(w(15));
		assert_ok!(Rewards::forfeit(by(account.clone()), 1));
		call(ALICE, contract, reapCall { lock });
		assert_logged(ESCROW, Reaped { lock });
		assert_eq!(
			(refused(BOB, ESCROW, getLockCall { lock }), holds()),
			("UnknownLock".into(), 0)
		);
		assert_eq!(refused(BOB, ESCROW, getPastPowerCall { lock, timepoint }), "UnknownLock");
	});
}

#[test]
fn a_delegation_to_address_zero_is_refused() {
	run(|| {
		let lock = call(ALICE, ESCROW, createLockCall { amount: n(1_000u32), numWeeks: n(9u8) });
		let reason = refused(ALICE, ESCROW, delegateLockCall { lock, to: Address::ZERO });
		assert_eq!(reason, "Nobody is at address zero: call undelegateLock");
	});
}

#[test]
fn permanent_locks_and_those_on_a_curve_can_be_made() {
	run(|| {
		let amount = n(1_000u32);
		let steady = call(ALICE, ESCROW, createPermanentLockCall { amount, numWeeks: n(52u8) });
		let lock = call(ALICE, ESCROW, createCurveLockCall { amount, curve: n(0u8) });
		go_to(w(5));
		assert_eq!(standing(steady), (1_000, 520, Kind::Permanent as u8, 0));
		assert_eq!(standing(lock), (1_000, 1_000, Kind::Curve as u8, 0));
		call(ALICE, ESCROW, startUnlockCall { lock });
		assert_eq!(standing(lock), (1_000, 0, Kind::Queued as u8, w(5) + 86_400));
	});
}

#[test]
fn rewards_are_claimed_and_compounded() {
	run(|| {
		let (amount, numWeeks, maxWeeks) = (n(1_000u32), n(100u8), n(1u8));
		let lock = call(ALICE, ESCROW, createPermanentLockCall { amount, numWeeks });
		assert_ok!(Rewards::fund(by(BOB), w(1), 300));
		assert_ok!(Rewards::fund(by(BOB), w(2), 500));
		go_to(w(3));
		assert_eq!(refused(BOB, REWARDS, claimCall { lock, maxWeeks }), "NotOwnerOrRecipient");

		let (free, caller) = (Balances::free_balance(ALICE), address(&ALICE));
		call(ALICE, REWARDS, claimCall { lock, maxWeeks: n(2u8) });
		assert_logged(REWARDS, Claimed { lock, caller });
		call(ALICE, REWARDS, compoundCall { lock, maxWeeks });
		assert_logged(REWARDS, Compounded { lock, caller });
		assert_eq!((Balances::free_balance(ALICE), standing(lock).0), (free + 300, 1_500));
		assert_eq!(refused(ALICE, REWARDS, claimCall { lock, maxWeeks }), "NothingToClaim");
	});
}

#[test]
fn gauge_votes_are_cast_as_given_and_never_rounded_into_range() {
	run(|| {
		let lock = call(ALICE, ESCROW, createLockCall { amount: n(1_000u32), numWeeks: n(9u8) });
		let vote = |list: &[(u32, u32)]| voteCall { lock, shares: shares(list) };
		let list = [(1, ALL / 4), (0, ALL / 2)];
		call(ALICE, GAUGES, vote(&list));
		assert_logged(GAUGES, Voted { lock, shares: shares(&list) });
		let votes = vec![(1, Perbill::from_percent(25)), (0, Perbill::from_percent(50))];
		System::assert_has_event(pallet_escrow_gauges::Event::Voted { lock: 1, votes }.into());

		assert_eq!(refused(ALICE, GAUGES, vote(&[(0, ALL + 1)])), "SharesOverLimit");
		assert_eq!(refused(ALICE, GAUGES, vote(&[(0, ALL), (1, 1)])), "SharesOverLimit");
		assert_eq!(refused(ALICE, GAUGES, vote(&[(0, 1); 1_000])), "TooManyVotes");
		assert_eq!(refused(ALICE, GAUGES, vote(&[(2, 1)])), "UnknownGauge");
	});
}
