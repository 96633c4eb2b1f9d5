//! OpenZeppelin's Governor, with its timelock and quorum fraction.

use super::*;
use alloy_core::primitives::{keccak256, Bytes};
use pallet_vote_escrow::Plan;

sol! {
	function grantRole(bytes32 role, address account);

	function clock() returns (uint48);
	function propose(address[] to, uint256[] values, bytes[] data, string text) returns (uint256);
	function castVote(uint256 id, uint8 support) returns (uint256);
	function queue(address[] to, uint256[] values, bytes[] data, bytes32 text) returns (uint256);
	function execute(address[] to, uint256[] values, bytes[] data, bytes32 text) returns (uint256);
	function state(uint256 id) returns (uint8);
	function quorum(uint256 timepoint) returns (uint256);
}

const DAY: u64 = WEEK / 7;
const FOR_GOOD: Plan = Plan::Permanent { weeks: 208 };
const AGAINST: u8 = 0;
const FOR: u8 = 1;
const DEFEATED: u8 = 3;
const SUCCEEDED: u8 = 4;
const EXECUTED: u8 = 7;

fn lock_and_delegate(key: Key, amount: Balance, plan: Plan) {
	assert_ok!(VoteEscrow::create_lock(by(key), amount, plan));
	let to = key.to_account_id().into();
	assert_ok!(EscrowVoting::delegate(by(key), VoteEscrow::latest_lock(), to));
}

#[test]
fn one_proposal_is_executed_on_the_votes_at_its_snapshot_and_another_fails_its_quorum() {
	run_mapped(|| {
		let (nobody, anyone) = (Vec::<Address>::new(), vec![Address::ZERO]);
		let timelock = deploy("TimelockController", (n(DAY), nobody, anyone, address(Alice)));
		let governor = deploy("DexGovernor", (timelock,));
		call(Alice, timelock, grantRoleCall::new((keccak256("PROPOSER_ROLE"), governor)));
		call(Alice, TOKEN, transferCall::new((timelock, n(1_000 * DEX))));

		// Bob's power is 70 a week that is left. Eve's counts for the quorum, and for nobody's votes.
		lock_and_delegate(Bob, 14_560 * DEX, Plan::Decaying { weeks: 10 });
		lock_and_delegate(Charlie, 100 * DEX, FOR_GOOD);
		assert_ok!(VoteEscrow::create_lock(by(Eve), 210 * DEX, FOR_GOOD));

		let grant = transferCall::new((address(Ferdie), n(400 * DEX))).abi_encode();
		let (to, values, data) = (vec![TOKEN], vec![U256::ZERO], vec![Bytes::from(grant)]);
		let grant = |text: &str| (to.clone(), values.clone(), data.clone(), keccak256(text));
		let [first, second] = ["First", "Second"].map(|text| {
			let (to, values, data, _) = grant(text);
			call(Alice, governor, proposeCall { to, values, data, text: text.into() })
		});
		assert_eq!(call(Alice, governor, clockCall {}).to::<u64>(), w(0));

		// The snapshot is a day after the proposals. Dave is a second late.
		go_to(w(0) + DAY + 1);
		lock_and_delegate(Dave, 900_000 * DEX, FOR_GOOD);
		go_to(w(1));
		let vote = |key, id, support| call(key, governor, castVoteCall { id, support });
		assert_eq!(vote(Bob, first, FOR), n(690 * DEX));
		assert_eq!([vote(Dave, first, AGAINST), vote(Eve, first, AGAINST)], [U256::ZERO; 2]);
		assert_eq!([vote(Charlie, second, FOR), vote(Dave, second, FOR)], [n(100 * DEX), n(0u8)]);
		assert_eq!(call(Alice, governor, quorumCall::new((n(w(0) + DAY),))), n(200 * DEX));

		go_to(w(1) + DAY + 1);
		let states = || [first, second].map(|id| call(Alice, governor, stateCall { id }));
		assert_eq!(states(), [SUCCEEDED, DEFEATED]);
		call(Alice, governor, queueCall::new(grant("First")));
		assert!(try_call(Alice, governor, queueCall::new(grant("Second"))).is_err());
		assert!(try_call(Alice, governor, executeCall::new(grant("First"))).is_err());

		go_to(w(1) + 2 * DAY + 1);
		call(Alice, governor, executeCall::new(grant("First")));
		assert_eq!((states(), dex(Ferdie)), ([EXECUTED, DEFEATED], 1_000_400 * DEX));

		go_to(w(313));
		assert_eq!(refused(Alice, governor, stateCall { id: second }), "HistoryPruned");
	});
}

#[test]
fn the_governors_clock_is_right_or_reverts_at_every_depth_of_calls() {
	sol! {
		function clockAt(address target, uint256 depth) returns (uint48);
	}
	run_mapped(|| {
		let (target, deep) = (deploy("DexGovernor", (address(Alice),)), deploy("Deep", ()));
		let read = |depth: u8| try_call(Eve, deep, clockAtCall { target, depth: n(depth) }).ok();
		let mut seen: Vec<_> = (0..32).map(|depth| read(depth).map(|t| t.to::<u64>())).collect();
		seen.dedup();
		assert_eq!(seen, [Some(w(0)), None]);
	});
}
