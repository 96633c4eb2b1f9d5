//! The measured weights against the limits of a block, and against their targets.

use crate::{
	config::system::{Weights, MAX_BLOCK_WEIGHT},
	AccountId, Runtime, RuntimeCall, TxExtension,
};
use frame_support::{
	dispatch::{DispatchClass, GetDispatchInfo},
	traits::GetCallMetadata,
	weights::Weight,
};
use pallet_escrow_voting::Vote;
use pallet_vote_escrow::{Curve, Plan};
use sp_runtime::{traits::TransactionExtension, Perbill};
use std::collections::BTreeSet;

/// Every call of the four pallets, with the arguments that make it declare the most.
fn dearest_calls() -> Vec<RuntimeCall> {
	use pallet_escrow_gauges::Call as Gauges;
	use pallet_escrow_rewards::Call as Rewards;
	use pallet_escrow_voting::Call as Voting;
	use pallet_vote_escrow::Call as Escrow;

	let who = || AccountId::from([1; 32]);
	let (lock, amount, plan) = (1, u128::MAX, Plan::Curve { id: 0 });
	let (weeks, max_weeks, week, gauge, poll) = (u32::MAX, u32::MAX, 0, 0, 0);
	vec![
		Escrow::create_lock { amount, plan }.into(),
		Escrow::create_lock_for { owner: who().into(), amount, plan }.into(),
		Escrow::increase_amount { lock, amount }.into(),
		Escrow::extend { lock, weeks }.into(),
		Escrow::make_permanent { lock, weeks }.into(),
		Escrow::start_unlock { lock }.into(),
		Escrow::withdraw { lock }.into(),
		Escrow::merge { from: lock, into: 2 }.into(),
		Escrow::split { lock, amount }.into(),
		Escrow::transfer { lock, to: who().into() }.into(),
		Escrow::reap { lock }.into(),
		Escrow::checkpoint { max_weeks }.into(),
		Escrow::add_curve { curve: Curve::line(0, 100, weeks) }.into(),
		Escrow::retire_curve { id: 0 }.into(),
		Escrow::set_paused { paused: true }.into(),
		Escrow::force_withdraw { lock }.into(),
		Rewards::fund { week, amount }.into(),
		Rewards::claim { lock, max_weeks }.into(),
		Rewards::compound { lock, max_weeks }.into(),
		Rewards::set_recipient { recipient: Some(who()) }.into(),
		Rewards::checkpoint_income {}.into(),
		Rewards::set_yield_model { model: None }.into(),
		Gauges::vote { lock, votes: vec![(gauge, Perbill::zero()); 1_000] }.into(),
		Gauges::fund { week, amount }.into(),
		Gauges::pay { gauge, max_weeks }.into(),
		Gauges::add_gauge { beneficiary: who().into(), name: vec![0; 1_000] }.into(),
		Gauges::remove_gauge { gauge }.into(),
		Gauges::set_emission { amount }.into(),
		Voting::vote { poll, lock, vote: Vote::Aye }.into(),
		Voting::remove_vote { poll, lock }.into(),
		Voting::clear_votes { poll, limit: u32::MAX }.into(),
	]
}

#[test]
fn each_calls_worst_case_fits_in_a_block_that_is_catching_up() {
	let extension: TxExtension = codec::Decode::decode(&mut &[0u8; 8][..]).unwrap();
	let normal = Weights::get().get(DispatchClass::Normal).clone();
	let mut names = BTreeSet::new();
	for call in dearest_calls() {
		let declared = call.get_dispatch_info().call_weight;
		let weight = declared + extension.weight(&call);
		assert!(declared.ref_time() > 0, "{call:?} is free");
		assert!(weight.all_lte(normal.max_extrinsic.unwrap()), "{call:?} weighs {weight}");
		let with_hooks = weight + normal.base_extrinsic + MAX_BLOCK_WEIGHT / 4;
		assert!(with_hooks.all_lte(normal.max_total.unwrap()), "{call:?} weighs {weight}");
		let name = call.get_call_metadata();
		names.insert((name.pallet_name, name.function_name));
	}

	let calls_of =
		|pallet| RuntimeCall::get_call_names(pallet).iter().map(move |call| (pallet, *call));
	let all = ["VoteEscrow", "Rewards", "Gauges", "EscrowVoting"].into_iter().flat_map(calls_of);
	assert_eq!(names, all.collect());
}

#[test]
fn the_everyday_calls_stay_under_their_proof_target() {
	use pallet_vote_escrow::WeightInfo;
	type W = <Runtime as pallet_vote_escrow::Config>::WeightInfo;
	for weight in [W::create_lock(), W::increase_amount(), W::extend(), W::withdraw()] {
		assert!((1..4_700).contains(&weight.proof_size()), "{weight}");
	}
}

#[test]
fn the_hooks_catch_up_within_a_quarter_of_a_block() {
	let hooks: Weight = <Runtime as pallet_vote_escrow::Config>::CatchUpWeight::get()
		+ <Runtime as pallet_escrow_rewards::Config>::CatchUpWeight::get()
		+ <Runtime as pallet_escrow_gauges::Config>::CatchUpWeight::get();
	assert!(hooks.all_lte(MAX_BLOCK_WEIGHT / 4));

	let scheduler = <Runtime as pallet_scheduler::Config>::MaximumWeight::get();
	assert!((hooks + scheduler).all_lt(MAX_BLOCK_WEIGHT));
}
