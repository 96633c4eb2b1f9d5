//! The clock, and what counts for an address.

use super::*;
use crate::Delegates;
use frame_support::traits::{fungible::Mutate, OnIdle};
use pallet_vote_escrow::{LockId, Moment, Plan};

/// A lock whose power is its amount.
fn steady(who: AccountId32, amount: u128) -> LockId {
	assert_ok!(VoteEscrow::create_lock(by(who), amount, Plan::Permanent { weeks: 100 }));
	VoteEscrow::latest_lock()
}

fn delegate(who: AccountId32, lock: LockId, to: &AccountId32) {
	assert_ok!(EscrowVoting::delegate(by(who), lock, to.clone()));
}

fn past(who: &AccountId32, t: Moment) -> u64 {
	call(BOB, VOTES, getPastVotesCall { account: address(who), timepoint: n(t) }).to()
}

fn total(t: Moment) -> u64 {
	call(BOB, VOTES, getPastTotalSupplyCall { timepoint: n(t) }).to()
}

fn padded(who: &AccountId32) -> AccountId32 {
	Mapper::to_fallback_account_id(&h160(address(who)))
}

#[test]
fn the_clock_answers_in_seconds_after_a_halt_and_with_no_weight() {
	run(|| {
		steady(ALICE, 500);
		pallet_timestamp::Now::<Test>::put(w(50) * 1_000 + 999);
		assert_eq!(call(BOB, VOTES, CLOCK_MODECall {}), "mode=timestamp");
		let answer = outcome(raw(by(BOB), VOTES, 0, Weight::zero(), clockCall {}.abi_encode()));
		assert_eq!(
			clockCall::abi_decode_returns_validate(&answer.unwrap()).unwrap().to::<u64>(),
			w(50)
		);
		let recent = getPastTotalSupplyCall { timepoint: n(w(49)) };
		assert_eq!(refused(BOB, VOTES, recent), "CheckpointBehind");
		go_to(w(50));
		assert_eq!(total(w(49)), 500);
	});
}

#[test]
fn votes_are_delegated_power_and_the_supply_is_all_power() {
	run(|| {
		let lock = call(ALICE, ESCROW, createLockCall { amount: n(1_000u32), numWeeks: n(10u8) });
		steady(BOB, 50);
		let account = address(&ALICE);
		assert_eq!(call(BOB, VOTES, getVotesCall { account }), U256::ZERO);
		call(ALICE, ESCROW, delegateLockCall { lock, to: account });
		assert_logged(ESCROW, LockDelegated { lock, to: account });
		assert_eq!(EscrowVoting::delegate_of(1), Some(ALICE));
		assert_eq!(call(BOB, ESCROW, getLockCall { lock }).delegate, account);

		go_to(w(4));
		assert_eq!(call(BOB, VOTES, getVotesCall { account }), n(60u8));
		call(ALICE, ESCROW, undelegateLockCall { lock });
		assert_logged(ESCROW, LockUndelegated { lock });
		assert_eq!(call(BOB, ESCROW, getLockCall { lock }).delegate, Address::ZERO);
		go_to(w(5));
		assert_eq!([w(0), w(3), w(4)].map(|t| past(&ALICE, t)), [100, 70, 0]);
		assert_eq!([w(0), w(3), w(4)].map(total), [150, 120, 110]);
	});
}

#[test]
fn delegating_a_whole_account_reverts_and_says_what_to_call() {
	run(|| {
		let to = address(&ALICE);
		assert!(refused(ALICE, VOTES, delegateCall { to }).ends_with("call delegateLock"));
		let (nonce, expiry, r, s) = Default::default();
		let signed = delegateBySigCall { to, nonce, expiry, v: 27, r, s };
		assert!(refused(ALICE, VOTES, signed).ends_with("call delegateLock"));
		assert!(refused(ALICE, VOTES, delegatesCall { account: to }).ends_with("call getLock"));
	});
}

#[test]
fn the_past_survives_mapping_a_transfer_a_merge_and_a_change_of_delegate() {
	run(|| {
		assert_ok!(VoteEscrow::create_lock(by(ALICE), 77, Plan::Decaying { weeks: 100 }));
		let locks = [steady(ALICE, 2_000), steady(ALICE, 700), 1, steady(ALICE, 96)];
		for lock in &locks[..3] {
			delegate(ALICE, *lock, &CAROL);
		}
		// Carol is not mapped, so her address stands for the padded account.
		call(ALICE, ESCROW, delegateLockCall { lock: n(locks[3]), to: address(&CAROL) });
		assert_eq!(EscrowVoting::delegate_of(locks[3]), Some(padded(&CAROL)));

		let steps: [&dyn Fn(); 7] = [
			&|| Revive::map_account(by(CAROL)).unwrap(),
			&|| _ = VoteEscrow::transfer(by(ALICE), locks[0], BOB).unwrap(),
			&|| _ = VoteEscrow::merge(by(ALICE), locks[2], locks[1]).unwrap(),
			&|| delegate(ALICE, locks[1], &BOB),
			&|| delegate(BOB, locks[0], &CAROL),
			&|| Revive::unmap_account(by(CAROL)).unwrap(),
			&|| _ = Balances::set_balance(&CAROL, 0),
		];
		go_to(w(0) + 1);
		for (second, step) in (2..).zip(steps) {
			step();
			assert_eq!((past(&CAROL, w(0)), past(&BOB, w(0)), total(w(0))), (2_873, 0, 2_873));
			let first = getPastPowerCall { lock: n(locks[2]), timepoint: n(w(0)) };
			assert_eq!(call(BOB, ESCROW, first), n(77u8));
			go_to(w(0) + second);
		}
		assert!(!System::account_exists(&CAROL));
		let each_second: Vec<_> = (1..8).map(|second| past(&CAROL, w(0) + second)).collect();
		assert_eq!(each_second, [2_872, 872, 873, 96, 2_096, 2_096, 2_096]);
	});
}

#[test]
fn a_delegate_from_before_the_precompiles_counts_from_their_next_delegation() {
	run(|| {
		let lock = steady(ALICE, 500);
		delegate(ALICE, lock, &BOB);
		Delegates::<Test>::remove(h160(address(&BOB)));
		go_to(w(1));
		assert_eq!(past(&BOB, w(0)), 0);
		delegate(ALICE, lock, &BOB);
		go_to(w(2));
		assert_eq!([w(0), w(1) - 1, w(1)].map(|t| past(&BOB, t)), [0, 0, 500]);
	});
}

#[test]
fn an_address_is_forgotten_with_the_last_of_its_history_and_no_sooner() {
	run(|| {
		let sweep_at = |week| {
			go_to(w(week));
			EscrowVoting::on_idle(16, Weight::MAX);
			Delegates::<Test>::iter_values().map(|(who, _)| who).collect::<Vec<_>>()
		};
		let (lock, kept) = (steady(ALICE, 500), u64::from(HISTORY_WEEKS));
		delegate(ALICE, lock, &BOB);
		go_to(w(1) + 1);
		delegate(ALICE, lock, &padded(&CAROL));
		assert_eq!((sweep_at(1 + kept), past(&BOB, w(1))), (vec![BOB], 500));
		assert_eq!((sweep_at(2 + kept), past(&BOB, w(2)), past(&CAROL, w(2))), (vec![], 0, 500));
	});
}

#[test]
fn a_second_that_has_not_passed_or_is_pruned_reverts() {
	run(|| {
		let (lock, account) = (n(steady(ALICE, 500)), address(&ALICE));
		delegate(ALICE, 1, &ALICE);
		go_to(w(30));
		for (timepoint, reason) in [
			(n(w(30)), "TimeNotFinal"),
			(n(w(31)), "TimeNotFinal"),
			(n(w(10) - 1), "HistoryPruned"),
			(n(0u8), "HistoryPruned"),
			(n(w(20)) + (n(1u8) << 64), "NumberTooLarge"),
		] {
			assert_eq!(refused(BOB, VOTES, getPastVotesCall { account, timepoint }), reason);
			assert_eq!(refused(BOB, VOTES, getPastTotalSupplyCall { timepoint }), reason);
			assert_eq!(refused(BOB, ESCROW, getPastPowerCall { lock, timepoint }), reason);
		}
		assert_eq!([w(10), w(30) - 1].map(|t| (past(&ALICE, t), total(t))), [(500, 500); 2]);
	});
}

#[test]
fn a_delegation_pays_for_noting_its_delegate() {
	use pallet_vote_escrow::InspectEscrow;
	let noting = <() as crate::WeightInfo>::note_delegate();
	assert!(VoteEscrow::announce_delegate_weight().all_gte(noting));
}

/// If this fails, the pallet needs a migration.
#[test]
fn a_delegate_is_stored_as_in_release_0_1_2() {
	use frame_support::{storage::storage_prefix, traits::GetStorageVersion};
	run(|| {
		delegate(ALICE, steady(ALICE, 96), &CAROL);
		let address = &sp_io::hashing::keccak_256(CAROL.as_ref())[12..];
		let prefix = storage_prefix(b"Precompiles", b"Delegates");
		let key = [&prefix, &sp_io::hashing::blake2_128(address)[..], address].concat();
		let value = [&[3; 32][..], &w(0).to_le_bytes()].concat();
		assert_eq!(sp_io::storage::get(&key), Some(value.into()));
		assert_eq!(Precompiles::in_code_storage_version(), 1);
	});
}
