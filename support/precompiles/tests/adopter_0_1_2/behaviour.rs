//! Each function of 0.1.2 that answers, by its signature and in raw words.

use crate::runtime::*;
use frame_support::{assert_ok, traits::OnInitialize, weights::Weight};
use pallet_revive::{AddressMapper, ExecConfig, TransactionLimits, H160, U256};
use pallet_vote_escrow::Curve;
use sp_io::hashing::keccak_256;
use sp_runtime::{AccountId32, BuildStorage};

const ALICE: AccountId32 = AccountId32::new([1; 32]);
const WEEK: u64 = 604_800;
const START: u64 = 3_000 * WEEK;

const ESCROW: u64 = 0x0e5c_0000;
const VOTES: u64 = 0x0e5d_0000;
const GAUGES: u64 = 0x0e5f_0000;
const REWARDS: u64 = 0x0e60_0000;

macro_rules! words {
	($($word:expr),*) => { vec![$(U256::from($word)),*] };
}

fn run(test: impl FnOnce()) {
	let mut genesis = RuntimeGenesisConfig::default();
	genesis.balances.balances = vec![(ALICE, 1 << 80), (Rewards::pot_account(), 1)];
	genesis.revive.mapped_accounts = vec![ALICE];
	genesis.vote_escrow.curves = vec![Curve::line(100, 100, 10)];
	sp_io::TestExternalities::new(genesis.build_storage().unwrap()).execute_with(|| {
		go_to(START);
		test();
	});
}

fn go_to(t: u64) {
	pallet_timestamp::Now::<Runtime>::put(t * 1_000);
	System::set_block_number(System::block_number() + 1);
	<(VoteEscrow, Rewards, Gauges)>::on_initialize(System::block_number());
}

fn alice() -> U256 {
	U256::from_big_endian(&pallet_revive::AccountId32Mapper::<Runtime>::to_address(&ALICE).0)
}

#[track_caller]
fn call(to: u64, signature: &str, arguments: Vec<U256>) -> Vec<U256> {
	let mut data = keccak_256(signature.as_bytes())[..4].to_vec();
	data.extend(arguments.iter().flat_map(U256::to_big_endian));
	let weight_limit = Weight::from_parts(1 << 50, 1 << 40);
	let limits = TransactionLimits::WeightAndDeposit { weight_limit, deposit_limit: u128::MAX };
	let (origin, to) = (RuntimeOrigin::signed(ALICE), H160::from_low_u64_be(to));
	let config = ExecConfig::new_substrate_tx();
	let output = Revive::bare_call(origin, to, 0.into(), limits, data, &config).result.unwrap();
	assert!(!output.did_revert(), "{signature}: {}", String::from_utf8_lossy(&output.data));
	output.data.chunks(32).map(U256::from_big_endian).collect()
}

/// Makes a call, which must end with this log about the lock that is its first topic.
#[track_caller]
fn write(to: u64, signature: &str, arguments: Vec<U256>, log: &str, lock: u64) {
	call(to, signature, arguments);
	let event = System::events().pop().unwrap().event;
	let RuntimeEvent::Revive(pallet_revive::Event::ContractEmitted { topics, .. }) = event else {
		panic!("{signature} ended with {event:?}");
	};
	let expected = [keccak_256(log.as_bytes()), U256::from(lock).to_big_endian()];
	assert_eq!([topics[0].0, topics[1].0], expected);
}

#[test]
fn a_lock_is_made_changed_and_ended() {
	let created = "LockCreated(uint256,address,uint256)";
	let change = |name: &str, number: u64, log: &str| {
		let [function, log] = [name, log].map(|name| format!("{name}(uint256,uint256)"));
		write(ESCROW, &function, words![1, number], &log, 1)
	};
	let step = |name: &str, log: &str| {
		write(ESCROW, &format!("{name}(uint256)"), words![1], &format!("{log}(uint256)"), 1)
	};
	run(|| {
		write(ESCROW, "createLock(uint256,uint256)", words![1_000, 1], created, 1);
		assert_eq!(call(ESCROW, "createPermanentLock(uint256,uint256)", words![500, 4]), words![2]);
		change("increaseAmount", 200, "AmountIncreased");
		change("extend", 2, "Extended");
		change("makePermanent", 4, "MadePermanent");
		step("startUnlock", "UnlockStarted");

		go_to(START + 4 * WEEK);
		let lock = call(ESCROW, "getLock(uint256)", words![1]);
		assert_eq!(lock, words![alice(), 0, 1_200, 0, 0, START + 4 * WEEK]);
		step("withdraw", "Withdrawn");
		go_to(START + 5 * WEEK);
		assert_ok!(Rewards::forfeit(RuntimeOrigin::signed(ALICE), 1));
		step("reap", "Reaped");
		assert_eq!(VoteEscrow::total_locked(), 500);
	});
}

#[test]
fn a_lock_votes_and_earns() {
	run(|| {
		assert_eq!(call(ESCROW, "createCurveLock(uint256,uint256)", words![700, 0]), words![1]);
		let delegated = "LockDelegated(uint256,address)";
		write(ESCROW, "delegateLock(uint256,address)", words![1, alice()], delegated, 1);
		assert_ok!(Gauges::add_gauge(RuntimeOrigin::root(), ALICE, vec![]));
		let [vote, voted] =
			["vote", "Voted"].map(|name| format!("{name}(uint256,(uint256,uint256)[])"));
		write(GAUGES, &vote, words![1, 64, 1, 0, 1_000_000_000], &voted, 1);
		assert_ok!(Rewards::fund(RuntimeOrigin::signed(ALICE), START, 40));

		go_to(START + WEEK);
		assert_eq!(call(VOTES, "clock()", vec![]), words![START + WEEK]);
		assert!(call(VOTES, "CLOCK_MODE()", vec![])[2]
			.to_big_endian()
			.starts_with(b"mode=timestamp"));
		let answers = [
			call(VOTES, "getVotes(address)", words![alice()]),
			call(VOTES, "getPastVotes(address,uint256)", words![alice(), START]),
			call(VOTES, "getPastTotalSupply(uint256)", words![START]),
			call(ESCROW, "getPastPower(uint256,uint256)", words![1, START]),
		];
		assert_eq!(answers.concat(), words![700, 700, 700, 700]);

		let before = Balances::free_balance(ALICE);
		write(REWARDS, "claim(uint256,uint256)", words![1, 52], "Claimed(uint256,address)", 1);
		assert_eq!(Balances::free_balance(ALICE) - before, 40);
		write(ESCROW, "undelegateLock(uint256)", words![1], "LockUndelegated(uint256)", 1);
	});
}

#[test]
fn a_lock_compounds() {
	run(|| {
		call(ESCROW, "createPermanentLock(uint256,uint256)", words![500, 4]);
		assert_ok!(Rewards::fund(RuntimeOrigin::signed(ALICE), START, 40));
		go_to(START + WEEK);
		write(
			REWARDS,
			"compound(uint256,uint256)",
			words![1, 52],
			"Compounded(uint256,address)",
			1,
		);
		assert_eq!(VoteEscrow::total_locked(), 540);
	});
}
