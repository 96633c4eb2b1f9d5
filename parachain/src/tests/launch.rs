//! What a team launches with: the live preset, and the fees.

use super::*;
use crate::{config::testing::genesis, presets::LIVE_PRESET};
use frame_support::{traits::schedule::DispatchTime, weights::Weight};
use pallet_referenda::{Call as Poll, ReferendumInfo, ReferendumInfoFor};
use serde_json::json;

const DAYS: BlockNumber = 24 * 60 * 10;

#[test]
fn the_live_preset_gives_nothing_to_a_key_that_everyone_has() {
	let mut chain = genesis(LIVE_PRESET, |_| ());
	chain.commit_all().unwrap();
	let state = chain.into_raw_snapshot().0;
	let nodes: Vec<_> = state.iter().map(|(_, (node, _))| node).collect();
	let is_stored = |who: AccountId| {
		nodes.iter().any(|node| node.windows(32).any(|bytes| bytes == who.encode()))
	};
	assert!(is_stored(Rewards::reserve_account()));
	assert!(!Key::iter().any(|key| is_stored(key.into())));
}

#[test]
fn on_a_live_chain_a_small_lock_cannot_seize_root_and_a_large_one_needs_days() {
	for (tokens, passes) in [(99_000, false), (1_000_000, true)] {
		let team = |genesis: &mut serde_json::Value| {
			let [alice, bob] = [Alice, Bob].map(Key::to_account_id);
			genesis["collatorSelection"]["invulnerables"] = json!([alice]);
			genesis["session"]["keys"] = json!([[alice, alice, { "aura": alice }]]);
			let balances = genesis["balances"]["balances"].as_array_mut().unwrap();
			balances.push(json!([bob, 2_000_000 * UNIT]));
		};
		genesis(LIVE_PRESET, team).execute_with(|| {
			block_at(w(0));
			let plan = Plan::Permanent { weeks: 208 };
			send(Bob, pallet_vote_escrow::Call::create_lock { amount: tokens * UNIT, plan });
			block_at(w(0) + 6);
			let remark = RuntimeCall::from(frame_system::Call::remark { remark: vec![] });
			let submit = Poll::submit {
				proposal_origin: Box::new(frame_system::RawOrigin::Root.into()),
				proposal: frame_support::traits::Bounded::Inline(
					remark.encode().try_into().unwrap(),
				),
				enactment_moment: DispatchTime::After(0),
			};
			send(Bob, submit);
			send(Bob, Poll::place_decision_deposit { index: 0 });
			let vote = pallet_escrow_voting::Vote::Aye;
			send(Bob, pallet_escrow_voting::Call::vote { poll: 0, lock: 1, vote });

			let poll = || ReferendumInfoFor::<Runtime>::get(0).unwrap();
			for block in [100, DAYS + 2, 2 * DAYS] {
				skip_to(block);
				assert!(matches!(poll(), ReferendumInfo::Ongoing(_)), "at block {block}");
			}
			(3..=17).for_each(|days| skip_to(days * DAYS + 3));
			match poll() {
				ReferendumInfo::Approved(..) => assert!(passes),
				ReferendumInfo::Rejected(..) => assert!(!passes),
				other => panic!("{other:?}"),
			}
		});
	}
}

#[test]
#[should_panic(expected = "must not time out while it prepares")]
fn genesis_refuses_periods_under_which_no_referendum_could_start() {
	genesis(LIVE_PRESET, |genesis| genesis["launch"]["periods"]["timeout"] = json!(DAYS));
}

#[test]
#[should_panic(expected = "time-out must be below 2^31")]
fn genesis_refuses_a_time_out_that_would_wrap() {
	genesis(LIVE_PRESET, |genesis| genesis["launch"]["periods"]["timeout"] = json!(u32::MAX));
}

#[test]
fn a_block_costs_the_same_whether_it_is_full_of_time_or_of_proof() {
	let fee = |time, proof| TransactionPayment::weight_to_fee(Weight::from_parts(time, proof));
	let (second, mebibyte) = (10u64.pow(12), 1 << 20);
	assert_eq!(fee(2 * second, 0), 2 * UNIT);
	assert_eq!(fee(second, 4 * mebibyte), UNIT);
	assert!((2 * UNIT - UNIT / 100_000..=2 * UNIT).contains(&fee(0, 10 * mebibyte)));

	// A claim takes more of a block's proof than of its time.
	at_genesis(sp_genesis_builder::DEV_RUNTIME_PRESET, || {
		block_at(w(0));
		let before = Balances::balance(&Bob.into());
		let claim = pallet_escrow_rewards::Call::claim { lock: 1, max_weeks: 1 };
		assert!(try_send(Bob, claim).unwrap().is_err());
		let used = System::events().into_iter().rev().find_map(|record| match record.event {
			RuntimeEvent::System(frame_system::Event::ExtrinsicFailed {
				dispatch_info, ..
			}) => Some(dispatch_info.weight),
			_ => None,
		});
		let (used, paid) = (used.unwrap(), before - Balances::balance(&Bob.into()));
		let for_proof = Balance::from(used.proof_size()) * 2 * UNIT / Balance::from(10 * mebibyte);
		assert!(for_proof > used.ref_time().into() && paid >= for_proof, "{paid} for {used}");
	});
}

#[cfg(feature = "runtime-benchmarks")]
#[test]
fn the_benchmark_api_lists_the_shared_pallets_and_the_collators() {
	let (lists, _) = genesis(LIVE_PRESET, |_| ()).execute_with(|| benchmarks::metadata(false));
	let pallets = lists.into_iter().map(|list| list.pallet);
	let pallets: Vec<_> = pallets.map(|name| String::from_utf8(name).unwrap()).collect();
	for name in ["pallet_vote_escrow", "pallet_session", "pallet_collator_selection"] {
		assert!(pallets.iter().any(|pallet| pallet == name), "{pallets:?}");
	}
}
