//! Who gets to make blocks, and what a stranger can do about it.

use super::*;
use crate::{
	collators::{KEY_DEPOSIT, MAX_CANDIDATES, SESSION},
	config::testing::genesis,
	presets::CANDIDACY_BOND,
};
use frame_support::traits::fungible::Mutate;
use pallet_collator_selection::{Call as Selection, CandidateList, Error as Refusal};
use sp_core::{proof_of_possession::ProofOfPossessionGenerator, sr25519::Pair, Pair as _};
use sp_genesis_builder::DEV_RUNTIME_PRESET;
use sp_keyring::Sr25519Keyring::Charlie;
use sp_runtime::traits::Dispatchable;

fn authorities() -> Vec<AccountId> {
	let keys = pallet_aura::Authorities::<Runtime>::get();
	keys.into_iter().map(|key| key.into_inner().into()).collect()
}

/// Names the key of an account as its session key too.
fn set_keys(mut pair: Pair) -> pallet_session::Call<Runtime> {
	let proof = pair.generate_proof_of_possession(&pair.public().encode()).encode();
	pallet_session::Call::set_keys { keys: SessionKeys { aura: pair.public().into() }, proof }
}

/// Starts session `index`, and the block after its first, which has no room for transactions.
fn start_session(index: u32) {
	skip_to(index * SESSION);
	block_at(VoteEscrow::now() + 6);
}

#[test]
fn a_candidate_collates_two_sessions_on_and_is_dropped_if_idle_with_its_lock_untouched() {
	at_genesis(DEV_RUNTIME_PRESET, || {
		block_at(w(0));
		assert_eq!(authorities(), [Alice.into()]);
		let plan = Plan::Decaying { weeks: 9 };
		send(Bob, pallet_vote_escrow::Call::create_lock { amount: 50_000 * UNIT, plan });
		let held = || Balances::reserved_balance(AccountId::from(Bob));
		let for_lock = held();

		assert_ok!(CollatorSelection::set_desired_candidates(RuntimeOrigin::root(), 1));
		let unknown = Refusal::<Runtime>::ValidatorNotRegistered;
		assert_eq!(try_send(Bob, Selection::register_as_candidate {}), Ok(Err(unknown.into())));
		send(Bob, set_keys(Bob.pair()));
		send(Bob, Selection::register_as_candidate {});
		assert_eq!(held(), for_lock + KEY_DEPOSIT + CANDIDACY_BOND);

		start_session(1);
		assert_eq!(authorities(), [Alice.into()]);
		start_session(2);
		assert_eq!(authorities(), [Alice.into(), Bob.into()]);
		// From here on only even slots have a block, and those are Alice's.
		for index in 3..=6 {
			System::set_block_number(index * SESSION - 1);
			block_at((VoteEscrow::now() / 12 + 1) * 12);
		}
		assert_eq!(authorities(), [Alice.into()]);

		block_at(VoteEscrow::now() + 6);
		send(Bob, pallet_session::Call::purge_keys {});
		assert_eq!(held(), for_lock);
		assert_ok!(VoteEscrow::do_try_state());
	});
}

#[test]
fn strangers_who_fill_the_candidates_neither_collate_nor_shut_out_a_larger_bond() {
	at_genesis(DEV_RUNTIME_PRESET, || {
		block_at(w(0));
		for number in 0..MAX_CANDIDATES {
			let pair = Pair::from_seed(&[number as u8; 32]);
			let who = AccountId::from(pair.public());
			assert_ok!(Balances::mint_into(&who, 2 * CANDIDACY_BOND));
			let origin = RuntimeOrigin::signed(who);
			assert_ok!(RuntimeCall::from(set_keys(pair)).dispatch(origin.clone()));
			assert_ok!(CollatorSelection::register_as_candidate(origin));
		}
		send(Charlie, set_keys(Charlie.pair()));
		let target = CandidateList::<Runtime>::get()[0].who.clone();
		send(Charlie, Selection::take_candidate_slot { deposit: CANDIDACY_BOND + 1, target });

		(1..=3).for_each(start_session);
		assert_eq!(authorities(), [Alice.into()]);
	});
}

#[test]
fn the_last_collator_goes_on_after_dropping_its_keys() {
	at_genesis(DEV_RUNTIME_PRESET, || {
		block_at(w(0));
		send(Alice, pallet_session::Call::purge_keys {});
		(1..=3).for_each(start_session);
		assert_eq!(authorities(), [Alice.into()]);
	});
}

/// As a chain of 0.1.1 is after its upgrade.
#[test]
fn fixed_collators_stay_until_root_names_others() {
	let fixed = |genesis: &mut serde_json::Value| {
		let defaults = serde_json::to_value(RuntimeGenesisConfig::default()).unwrap();
		for pallet in ["session", "collatorSelection"] {
			genesis[pallet] = defaults[pallet].clone();
		}
		genesis["aura"]["authorities"] = serde_json::json!([Alice.to_account_id()]);
	};
	genesis(DEV_RUNTIME_PRESET, fixed).execute_with(|| {
		block_at(w(0));
		send(Charlie, set_keys(Charlie.pair()));
		send(Charlie, Selection::register_as_candidate {});
		(1..=3).for_each(start_session);
		assert_eq!(authorities(), [Alice.into()]);

		send(Bob, set_keys(Bob.pair()));
		assert_ok!(CollatorSelection::add_invulnerable(RuntimeOrigin::root(), Bob.into()));
		(4..=5).for_each(start_session);
		assert_eq!(authorities(), [Bob.into()]);
	});
}
