//! What must revert and change nothing, for every function.

use super::*;
use frame_support::{dispatch::GetDispatchInfo, traits::fungible::Mutate};
use pallet_vote_escrow::Plan;
use rand::{seq::SliceRandom, Rng, SeedableRng};

type Calls = Vec<(H160, Vec<u8>)>;

/// Gives `owner` locks on which each write would succeed, and returns the writes and the reads.
fn scene(owner: AccountId32) -> (Calls, Calls) {
	let decaying = |weeks| Plan::Decaying { weeks };
	let make = |plan| {
		assert_ok!(VoteEscrow::create_lock(by(owner.clone()), 1_000, plan));
		VoteEscrow::latest_lock()
	};
	let [lock, ended, closed, steady] =
		[decaying(10), decaying(1), decaying(1), Plan::Permanent { weeks: 4 }].map(make);
	assert_ok!(EscrowVoting::delegate(by(owner.clone()), steady, owner.clone()));
	assert_ok!(VoteEscrow::force_withdraw(RuntimeOrigin::root(), closed));
	assert_ok!(Rewards::fund(by(BOB), w(1), 300));
	go_to(w(2));
	assert_ok!(Rewards::forfeit(by(owner.clone()), closed));

	let [lock, ended, closed, steady] = [lock, ended, closed, steady].map(n);
	let (amount, weeks, who, t) = (n(500u32), n(52u8), address(&owner), n(w(1)));
	let writes = vec![
		(ESCROW, createLockCall::new((amount, weeks)).abi_encode()),
		(ESCROW, createPermanentLockCall::new((amount, weeks)).abi_encode()),
		(ESCROW, createCurveLockCall::new((amount, n(0u8))).abi_encode()),
		(ESCROW, increaseAmountCall::new((lock, amount)).abi_encode()),
		(ESCROW, extendCall::new((lock, weeks)).abi_encode()),
		(ESCROW, makePermanentCall::new((lock, weeks)).abi_encode()),
		(ESCROW, startUnlockCall::new((steady,)).abi_encode()),
		(ESCROW, withdrawCall::new((ended,)).abi_encode()),
		(ESCROW, reapCall::new((closed,)).abi_encode()),
		(ESCROW, delegateLockCall::new((lock, who)).abi_encode()),
		(ESCROW, undelegateLockCall::new((steady,)).abi_encode()),
		(REWARDS, claimCall::new((lock, weeks)).abi_encode()),
		(REWARDS, compoundCall::new((lock, weeks)).abi_encode()),
		(GAUGES, voteCall::new((lock, shares(&[(0, ALL)]))).abi_encode()),
	];
	let reads = vec![
		(ESCROW, getLockCall::new((lock,)).abi_encode()),
		(ESCROW, getPastPowerCall::new((lock, t)).abi_encode()),
		(VOTES, getVotesCall::new((who,)).abi_encode()),
		(VOTES, getPastVotesCall::new((who, t)).abi_encode()),
		(VOTES, getPastTotalSupplyCall::new((t,)).abi_encode()),
		(VOTES, clockCall {}.abi_encode()),
		(VOTES, CLOCK_MODECall {}.abi_encode()),
	];
	for (to, data) in writes.iter().chain(&reads) {
		assert_ok!(trial(|| outcome(raw(by(owner.clone()), *to, 0, PLENTY, data.clone()))));
	}
	(writes, reads)
}

fn everything() -> Calls {
	let (writes, reads) = scene(ALICE);
	[writes, reads].concat()
}

/// Runs `attempt`, and undoes it.
fn trial<R>(attempt: impl FnOnce() -> R) -> R {
	frame_support::hypothetically!(attempt())
}

fn from_alice(to: H160, data: &[u8]) -> Result<Vec<u8>, String> {
	unchanged(|| outcome(raw(by(ALICE), to, 0, PLENTY, data.to_vec())))
}

#[test]
fn the_scene_has_every_function_but_the_three_that_always_revert() {
	use alloy_core::sol_types::SolInterface;
	let functions = IVoteEscrowCalls::COUNT
		+ IEscrowVotesCalls::COUNT
		+ IEscrowRewardsCalls::COUNT
		+ IEscrowGaugesCalls::COUNT;
	run(|| assert_eq!(everything().len(), functions - 3));
}

#[test]
fn short_or_malformed_data_and_unknown_selectors_revert() {
	run(|| {
		let undecodable = Err("Panic(0x41)".into());
		for (to, data) in everything() {
			for length in 0..data.len() {
				assert_eq!(from_alice(to, &data[..length]), undecodable);
			}
			assert_eq!(from_alice(to, &[&[!data[0]], &data[1..]].concat()), undecodable);
		}
		let mut wide_address = getVotesCall { account: address(&ALICE) }.abi_encode();
		wide_address[4] = 1;
		assert_eq!(from_alice(VOTES, &wide_address), undecodable);
		let mut endless = voteCall { lock: n(1u8), shares: vec![] }.abi_encode();
		endless[4 + 64 + 24..].fill(0xff);
		assert_eq!(from_alice(GAUGES, &endless), undecodable);
	});
}

#[test]
fn a_number_that_does_not_fit_reverts_and_is_never_cut() {
	run(|| {
		let mut numbers = 0;
		for (to, data) in everything() {
			// Cut to 128 bits, each of these would be the call that succeeds.
			for word in 0..data.len() / 32 {
				let mut data = data.clone();
				data[4 + 32 * word + 11] = 1;
				let reason = from_alice(to, &data).unwrap_err();
				numbers += usize::from(reason == "NumberTooLarge");
			}
		}
		// Of the 34 words, three are addresses, and two a list's offset and length.
		assert_eq!(numbers, 29);
		let [lock, weeks] = [(1 << 64) + 1, (1 << 32) + 52u128].map(n);
		assert_eq!(refused(ALICE, ESCROW, extendCall::new((lock, n(52u8)))), "NumberTooLarge");
		assert_eq!(refused(ALICE, ESCROW, extendCall::new((n(1u8), weeks))), "NumberTooLarge");
	});
}

#[test]
fn too_little_gas_at_any_point_changes_nothing() {
	run(|| {
		for (to, data) in everything() {
			let needed = trial(|| raw(by(ALICE), to, 0, PLENTY, data.clone())).weight_required;
			assert_ok!(trial(|| outcome(raw(by(ALICE), to, 0, needed, data.clone()))));
			let short = [(1, 0), (0, 1)]
				.map(|(time, proof)| needed.checked_sub(&Weight::from_parts(time, proof)));
			for limit in short.into_iter().flatten().flat_map(|most| [most, most / 2, most / 100]) {
				let result = unchanged(|| outcome(raw(by(ALICE), to, 0, limit, data.clone())));
				assert_eq!(result, Err("OutOfGas".into()));
			}
		}
	});
}

#[test]
fn a_write_is_charged_its_worst_case_and_refunded_also_when_refused() {
	run(|| {
		scene(ALICE);
		let extrinsic = pallet_vote_escrow::Call::<Test>::increase_amount { lock: 1, amount: 5 };
		let worst = extrinsic.get_dispatch_info().call_weight;
		for who in [ALICE, BOB] {
			let direct = trial(|| VoteEscrow::increase_amount(by(who.clone()), 1, 5));
			let used = direct.unwrap_or_else(|refused| refused.post_info).actual_weight.unwrap();
			let data = increaseAmountCall::new((n(1u8), n(5u8))).abi_encode();
			let result = raw(by(who), ESCROW, 0, PLENTY, data);
			assert!(result.weight_required.all_gt(worst));
			assert!(result.weight_consumed.all_gt(used) && result.weight_consumed.all_lt(worst));
		}
	});
}

#[test]
fn static_and_delegate_calls_can_read_and_cannot_write() {
	run(|| {
		let through = |op| {
			[ESCROW, VOTES, REWARDS, GAUGES].map(|target| (target, forwarder(op, target))).to_vec()
		};
		let ways = [
			(through(Op::Static), "StaticCallDenied"),
			(through(Op::Delegate), "DelegateCallDenied"),
		];
		let (writes, reads) = scene(ALICE);
		for (contracts, reason) in ways {
			let via = |to| contracts.iter().find(|pair| pair.0 == to).unwrap().1;
			for (to, data) in &writes {
				assert_eq!(from_alice(via(*to), data), Err(reason.into()));
			}
			for (to, data) in &reads {
				assert_eq!(from_alice(via(*to), data), Ok(from_alice(*to, data).unwrap()));
			}
		}
	});
}

#[test]
fn value_sent_along_reverts() {
	run(|| {
		let contract = forwarder(Op::Call, ESCROW);
		assert_ok!(Balances::mint_into(&Mapper::to_account_id(&contract), 10_000));
		for (to, data) in everything() {
			let targets = [to].into_iter().chain((to == ESCROW).then_some(contract));
			// One is less than a base unit, and the other is a thousand.
			for (to, value) in targets.flat_map(|to| [(to, 1), (to, 1_000_000_000)]) {
				let result = unchanged(|| outcome(raw(by(ALICE), to, value, PLENTY, data.clone())));
				assert_eq!(result, Err("NotPayable".into()));
			}
		}
	});
}

#[test]
fn the_runtime_filter_holds_and_root_is_nobody() {
	run(|| {
		let (writes, reads) = scene(ALICE);
		ForbidsAll::set(true);
		for (to, data) in writes {
			assert_eq!(from_alice(to, &data), Err("CallFiltered".into()));
			let as_root = unchanged(|| outcome(raw(RuntimeOrigin::root(), to, 0, PLENTY, data)));
			assert_eq!(as_root, Err("RootNotAllowed".into()));
		}
		assert!(reads.iter().all(|(to, data)| from_alice(*to, data).is_ok()));
	});
}

#[test]
fn mangled_call_data_never_panics_and_changes_nothing_when_it_reverts() {
	run(|| {
		let (calls, mut random) = (everything(), rand_chacha::ChaCha8Rng::seed_from_u64(1));
		let (mut successes, mut reasons) = (0, std::collections::BTreeSet::new());
		for step in 0..3_000 {
			let (to, mut data) = calls.choose(&mut random).unwrap().clone();
			for _ in 0..random.gen_range(1..3) {
				let place = random.gen_range(0..=data.len());
				let word =
					data.get_mut(4..).and_then(|all| all.chunks_exact_mut(32).nth(place / 32));
				let edge = (n(1u8) << (8 * random.gen_range(0..=32usize)))
					.wrapping_sub(n(place as u8 % 2));
				match (random.gen_range(0..8), word) {
					(0, _) => data.truncate(place),
					(1, _) => data.extend((0..place).map(|_| random.gen::<u8>())),
					(2, Some(word)) => random.fill(word),
					(3 | 4, Some(word)) => word.copy_from_slice(&edge.to_be_bytes::<32>()),
					(_, Some(word)) => word[31] = random.gen_range(0..64),
					_ => {}
				}
			}
			let attempt = || outcome(raw(by(ALICE), to, 0, PLENTY, data.clone()));
			match trial(attempt) {
				Err(_) => _ = reasons.insert(unchanged(attempt).unwrap_err()),
				// Some are kept, so that the state moves on.
				Ok(_) if step % 20 == 0 => assert!(attempt().is_ok()),
				Ok(_) => successes += 1,
			}
		}
		assert!(successes > 300 && reasons.len() >= 12, "{successes}, {reasons:?}");
	});
}
