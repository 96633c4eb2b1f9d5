//! The parachain's blocks pass `validate_block` in its Wasm, with nothing but their proofs.
//!
//! `VE_LOCKS` sets how many locks the chain starts with. `--nocapture` shows the sizes.

mod collator;
mod relay;
mod wasm;

use collator::{Candidate, Collator};
use frame_support::{assert_ok, traits::fungible::Mutate};
use pallet_vote_escrow::{Call::create_lock, Plan};
use sp_core::{ed25519, Pair};
use vote_escrow_runtime::{
	AccountId, Balances, Gauges, Rewards, Runtime, RuntimeOrigin, VoteEscrow, UNIT,
};

const WEEK: u64 = 604_800;
const START: u64 = 3_000 * WEEK;

/// More accounts than can lock in one block.
const NEWCOMERS: u32 = 1_500;

fn key(number: u32) -> ed25519::Pair {
	ed25519::Pair::from_seed(&sp_io::hashing::blake2_256(&number.to_le_bytes()))
}

fn plan(number: u32) -> Plan {
	Plan::Decaying { weeks: 1 + number % 208 }
}

/// Locks that end in each of the next 208 weeks, a second apart, and funded newcomers.
fn populate(locks: u32) {
	for number in 0..NEWCOMERS + locks {
		let who = AccountId::from(key(number).public());
		assert_ok!(Balances::mint_into(&who, 100 * UNIT));
		if let Some(second) = number.checked_sub(NEWCOMERS) {
			pallet_timestamp::Now::<Runtime>::put((START + u64::from(second)) * 1_000);
			assert_ok!(VoteEscrow::create_lock(RuntimeOrigin::signed(who), UNIT, plan(number)));
		}
	}
	assert_ok!(Gauges::set_emission(RuntimeOrigin::root(), UNIT));
}

/// Has a validator check a block. Returns the size of what the collator sent it.
fn validate(Candidate { block, proof, relay, .. }: Candidate) -> Result<usize, String> {
	let packed = relay::pack(&block, &proof);
	assert_eq!(relay::validate(&relay, &packed)?, block.header);
	Ok(packed.len())
}

/// The relay chain's limit is on the compressed size, so this errs on the safe side.
#[track_caller]
fn accepted(candidate: Candidate) -> usize {
	let size = validate(candidate).unwrap();
	assert!(size <= relay::LIMIT as usize, "{size} bytes");
	size
}

#[test]
fn an_empty_block_a_full_one_a_boundary_and_a_catch_up_are_valid_and_small_enough() {
	let locks = std::env::var("VE_LOCKS").map_or(2_000, |locks| locks.parse().unwrap());
	let mut chain = Collator::launch(|| populate(locks));
	let is_caught_up =
		|| VoteEscrow::is_caught_up() && Rewards::is_caught_up() && Gauges::is_caught_up();
	let t = START + WEEK / 2;
	accepted(chain.build(t, []));
	accepted(chain.build(t + 6, []));
	println!("empty: {} bytes", accepted(chain.build(t + 12, [])));

	let sign = chain.signer();
	let lock = |n| sign(&key(n), create_lock { amount: UNIT, plan: plan(n) }.into());
	let full = chain.build(t + 18, (0..NEWCOMERS).map(lock));
	let made = chain.read(VoteEscrow::latest_lock) - u64::from(locks);
	assert!((500..NEWCOMERS.into()).contains(&made), "{made} locks");
	let weight = full.weight;
	println!("{made} locks: {} bytes, counted as {weight}", accepted(full));

	// The hooks see the time of the block before.
	accepted(chain.build(START + WEEK, []));
	assert!(!chain.read(is_caught_up));
	println!("a boundary: {} bytes", accepted(chain.build(START + WEEK + 6, [])));
	assert!(chain.read(is_caught_up));

	let mut sizes = Vec::new();
	for t in (START + 301 * WEEK..).step_by(6).take(50) {
		sizes.push(accepted(chain.build(t, [])));
		if chain.read(is_caught_up) {
			break;
		}
	}
	println!("after a halt of 300 weeks: {sizes:?} bytes");
	assert!(sizes.len() > 2 && chain.read(is_caught_up));
	assert_eq!(chain.read(VoteEscrow::total_power), 0);
}

#[test]
fn a_block_is_refused_without_its_proof_or_its_seal_or_with_another_body() {
	let mut chain = Collator::launch(|| populate(1));
	let sign = chain.signer();
	let lock = |amount| sign(&key(0), create_lock { amount, plan: plan(9) }.into());
	let empty = chain.build(START + 6, []);
	let valid = chain.build(START + 12, [lock(UNIT)]);
	accepted(valid.clone());

	let spoilers: [&dyn Fn(&mut Candidate); 3] = [
		&|candidate| candidate.proof = empty.proof.clone(),
		&|candidate| _ = candidate.block.header.digest.pop(),
		&|candidate| *candidate.block.extrinsics.last_mut().unwrap() = lock(2 * UNIT),
	];
	for spoil in spoilers {
		let mut candidate = valid.clone();
		spoil(&mut candidate);
		assert!(validate(candidate).unwrap_err().contains("unreachable"));
	}
}
