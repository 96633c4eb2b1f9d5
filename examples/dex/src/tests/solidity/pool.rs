//! `LockPool`, which is the manual's example.

use super::*;
use pallet_vote_escrow::Terms;
use sp_runtime::Perbill;

sol! {
	struct Share { uint256 gauge; uint256 billionths; }

	function join(uint256 amount);
	function leave(uint256 amount);
	function start(uint256 amount);
	function vote(Share[] shares);
	function claim();
	function withdraw();
	function reap();
	function pay(address member);
}

const MINIMUM: Balance = DEX / 100;

#[test]
fn the_manual_shows_the_contract_as_it_is() {
	let manual = include_str!("../../../../../docs/solidity.md");
	assert!(manual.contains(include_str!("../../../contracts/LockPool.sol")));
}

#[test]
fn two_people_share_one_lock_its_vote_and_its_rewards() {
	run_mapped(|| {
		assert_ok!(Rewards::set_yield_model(root(), None));
		assert_ok!(Gauges::add_gauge(root(), Ferdie.to_account_id().into(), b"Gauge".into()));
		let pool = deploy("LockPool", (TOKEN, n(MINIMUM), n(2u8)));
		for (key, amount) in [(Bob, 750), (Charlie, 300)] {
			call(key, TOKEN, approveCall::new((pool, n(amount * DEX))));
			call(key, pool, joinCall { amount: n(amount * DEX) });
		}
		call(Charlie, pool, leaveCall { amount: n(50 * DEX) });

		let start = |amount| startCall::new((n(amount),));
		assert_eq!(refused(Bob, pool, start(DEX)), "Not allowed");
		assert_eq!(refused(Alice, pool, start(1_000 * DEX)), "InsufficientBalance");
		call(Alice, pool, start(999 * DEX - MINIMUM));
		assert_eq!(VoteEscrow::lock(1).unwrap().owner, account(pool));

		let shares = vec![Share { gauge: n(0u8), billionths: n(1_000_000_000u32) }];
		call(Alice, pool, voteCall { shares });
		let votes = vec![(0, Perbill::one())];
		System::assert_has_event(pallet_escrow_gauges::Event::Voted { lock: 1, votes }.into());

		let pay_both = || {
			[Bob, Charlie].map(|key| {
				let before = dex(key);
				call(Eve, pool, payCall { member: address(key) });
				dex(key) - before
			})
		};
		assert_ok!(Rewards::fund(by(Alice), w(1), 40 * DEX));
		assert_eq!(refused(Eve, pool, withdrawCall {}), "LockNotExpired");
		go_to(w(2));
		call(Eve, pool, claimCall {});
		assert_eq!([pay_both(), pay_both()], [[30 * DEX, 10 * DEX], [0, 0]]);

		call(Eve, pool, withdrawCall {});
		go_to(w(3));
		call(Eve, pool, claimCall {});
		assert_eq!(refused(Eve, pool, reapCall {}), "Not allowed");
		call(Alice, pool, reapCall {});
		let back = 1_000 * DEX - MINIMUM;
		assert_eq!(pay_both(), [back / 4 * 3, back / 4]);
		assert_eq!(Dex::total_balance(&account(pool)), MINIMUM);
	});
}

#[test]
fn nobody_leaves_with_another_members_dust() {
	run_mapped(|| {
		let pool = deploy("LockPool", (TOKEN, n(MINIMUM), n(2u8)));
		let (before, dust) = ([dex(Bob), dex(Eve)], MINIMUM - 1);
		for (key, amount) in [(Eve, n(DEX)), (Bob, n(dust))] {
			call(key, TOKEN, approveCall::new((pool, n(DEX))));
			call(key, pool, joinCall { amount });
		}
		assert_eq!(refused(Eve, pool, leaveCall { amount: n(DEX) }), "Dust");
		call(Bob, pool, leaveCall { amount: n(dust) });
		call(Eve, pool, leaveCall { amount: n(DEX) });
		assert_eq!([dex(Bob), dex(Eve)], before);
	});
}

#[test]
fn a_contract_that_ends_leaves_its_lock_running_with_nobody_to_sign_for_it() {
	sol! {
		function lockAndEnd(uint256 amount);
	}
	run_mapped(|| {
		let contract = deploy("Mortal", ());
		call(Alice, TOKEN, transferCall::new((contract, n(210 * DEX))));
		call(Alice, contract, lockAndEndCall { amount: n(208 * DEX) });
		assert!(!pallet_revive::AccountInfo::<Runtime>::is_contract(&H160(contract.into())));

		go_to(w(1));
		let lock = VoteEscrow::lock(1).unwrap();
		assert_eq!((lock.terms, lock.power), (Terms::Decaying { end: w(10) }, 9 * DEX));
		assert_ok!(VoteEscrow::force_withdraw(root(), 1));
		assert_eq!(Dex::balance(&account(contract)), 209 * DEX);
	});
}
