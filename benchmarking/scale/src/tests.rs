//! The benchmark's checks, on a smaller chain. They compare sizes and weights, never times.

use crate::{calls, farms, fees, meter::measure, proofs, world::*};
use frame_support::{assert_ok, traits::GetCallMetadata};
use sp_runtime::traits::Dispatchable;
use std::collections::BTreeSet;
use vote_escrow_runtime::RuntimeCall;

/// More than one `clear_votes` or `close_campaign` can delete.
const VETERANS: u32 = 300;

#[test]
fn every_call_is_measured() {
	let names = calls::all(1)
		.into_iter()
		.chain([calls::refund()])
		.map(|case| (case.call)(0).get_call_metadata());
	let measured: BTreeSet<_> = names.map(|name| (name.pallet_name, name.function_name)).collect();
	let pallets = ["VoteEscrow", "Rewards", "Gauges", "EscrowVoting", "Incentives"];
	let calls_of =
		|pallet| RuntimeCall::get_call_names(pallet).iter().map(move |call| (pallet, *call));
	assert_eq!(measured, pallets.into_iter().flat_map(calls_of).collect());
}

#[test]
fn no_full_block_has_more_proof_than_it_is_charged() {
	let mut chain = build(3_000, VETERANS);
	let of_calls = |case: calls::Case| (case.name, proofs::of_calls(&mut chain, &case, VETERANS));
	let mut all: Vec<_> = calls::all(VETERANS).into_iter().map(of_calls).collect();
	all.extend(proofs::of_upkeep(&mut chain, VETERANS));
	all.retain(|(_, proof)| proof.used > proof.charged);
	assert!(all.is_empty(), "{all:#?}");
}

#[test]
fn fees_are_quoted_and_refusals_charged_near_what_a_call_costs() {
	let mut chain = build(100, 1);
	let mut refusals = 0;
	for case in calls::all(1) {
		let (bill, refused) = fees::bills(&mut chain, &case);
		let call = (case.call)(0).get_call_metadata().function_name;
		let usual = ["claim", "compound", "increase_amount", "extend", "withdraw", "merge", "pay"];
		if usual.contains(&call) || call.ends_with("_up_to") {
			assert!(
				bill.quoted <= 5 * bill.paid,
				"{}: {} for {}",
				case.name,
				bill.quoted,
				bill.paid
			);
		}
		let is_claim = ["claim", "compound"].contains(&call);
		assert!(!is_claim || bill.declared.proof_size() <= 300_000, "{}", case.name);
		if let Some(refused) = refused {
			assert!(5 * refused.paid <= 6 * bill.paid, "{}: {}", case.name, refused.used);
			refusals += 1;
		}
	}
	assert!(refusals > 45, "{refusals}");
	assert!(fees::per_block(&mut chain, &calls::create_lock()) >= 1_400);
}

#[test]
fn delegation_gifts_exits_and_incentives_keep_to_their_accesses() {
	let mut chain = build(1_000, 1);
	let cases = calls::all(1);
	let mut accesses = |name: &str, offset: usize| {
		let case = &cases[cases.iter().position(|case| case.name == name).unwrap() + offset];
		let cost = measure(&mut chain, |_| {
			assert_ok!((case.call)(0).dispatch(case.origin(0)));
		});
		(cost.reads, cost.writes)
	};
	let (plain, gift) = (accesses("`increase_amount`", 0), accesses("`increase_amount_for`", 0));
	assert_eq!(plain, (9, 7), "one read more than with no delegation in the runtime");
	// With `plain`, these are what `benchmarking/dex` holds an asset against.
	assert_eq!([accesses("`create_lock`", 0), accesses("`withdraw`", 0)], [(5, 8), (8, 6)]);
	assert!(gift.0 <= plain.0 + 3 && gift.1 <= plain.1 + 3);
	// Paying the fee on takes the pot's account, the rewards' book and a page of weeks.
	let (late, early) = (accesses("`withdraw`", 0), accesses("`exit_early`", 0));
	assert!(early.0 - 3 <= late.0 + 3 && early.1 - 3 <= late.1 + 3);
	for (name, delegated) in [("`increase_amount`", 2), ("`extend`", 1), ("`exit_early`", 1)] {
		assert!(accesses(name, delegated).1 <= accesses(name, 0).1 + 10, "{name}");
	}
	let claim = accesses("incentive `claim`, 26 weeks", 0);
	assert!(claim.0 <= 20 && claim.1 <= 8, "{claim:?}");
}

#[test]
fn a_delegate_of_100_000_locks_votes_in_one_call_and_holds_no_tokens_back() {
	use pallet_escrow_voting::Vote::Aye;
	use vote_escrow_runtime::{EscrowVoting, VoteEscrow};

	let [alone, crowded] = [1, 100_000].map(|crowd| {
		let (mut chain, expired) = (build(crowd, 1), lock(0, Kind::Expired));
		chain.execute_with(|| {
			assert_ok!(EscrowVoting::delegate(by(0), expired, account(DELEGATE).into()));
			set_time(THIS_WEEK + WEEK - 1);
		});
		chain.commit_all().unwrap();
		let vote = measure(&mut chain, |_| {
			_ = EscrowVoting::vote_as_delegate(by(DELEGATE), NEW_POLL, Aye).unwrap()
		});
		assert!(vote.reads <= 60, "{}", vote.reads);
		let leaving = measure(&mut chain, |_| _ = VoteEscrow::withdraw(by(0), expired).unwrap());
		(leaving.reads, leaving.writes)
	});
	assert_eq!(crowded, alone);
}

#[test]
fn farms_keep_to_their_accesses_among_any_number_of_stakers_or_farms() {
	let [few, many] =
		[10, 1_000].map(|n| farms::calls(n).map(|(_, cost)| (cost.reads, cost.writes)));
	assert_eq!(few, many);
	for (found, most) in many.into_iter().zip([(10, 8), (10, 8), (10, 8), (20, 8)]) {
		assert!(found.0 <= most.0 && found.1 <= most.1, "{many:?}");
	}
	let [one, all] = [1, 500].map(farms::boundary).map(|cost| (cost.reads, cost.writes));
	assert_eq!(one, all);
}
