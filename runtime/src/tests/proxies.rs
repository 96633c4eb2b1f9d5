//! What each proxy type may do.

use super::chain::*;
use crate::{config::testing::every_call, ProxyType::*, *};
use frame_support::{
	assert_ok,
	traits::{fungible::Inspect, GetCallMetadata, InstanceFilter},
};
use pallet_vote_escrow::{Call as Escrow, Plan};
use sp_runtime::{DispatchError, Perbill};
use std::collections::BTreeMap;

/// Every call of the runtime, with the types besides `Any` that allow it.
#[rustfmt::skip]
const DECISIONS: &[(&[ProxyType], &str, &str)] = &[
	(&[NonTransfer, Vote, Claim], "Utility", "batch batch_all force_batch"),
	(&[NonTransfer, Vote], "Gauges", "vote"),
	(&[NonTransfer, Vote], "EscrowVoting", "vote remove_vote vote_as_delegate remove_delegate_vote"),
	(&[NonTransfer, Claim], "Rewards", "claim"),
	(&[NonTransfer, Claim], "Incentives", "claim"),
	(&[NonTransfer, Claim], "Farms", "claim"),
	(&[NonTransfer], "Farms", "stake unstake set_boost"),
	(&[NonTransfer], "VoteEscrow", "create_lock increase_amount extend make_permanent start_unlock
		withdraw merge split"),
	(&[NonTransfer], "EscrowVoting", "delegate undelegate"),
	(&[NonTransfer], "Rewards", "set_claim_permission"),
	(&[], "VoteEscrow", "create_lock_for transfer reap reap_up_to checkpoint add_curve retire_curve set_paused
		force_withdraw set_early_exit exit_early increase_amount_for"),
	(&[], "Rewards", "fund compound set_recipient checkpoint_income set_yield_model forfeit
		checkpoint_income_up_to"),
	(&[], "Gauges", "fund pay add_gauge remove_gauge set_emission"),
	(&[], "EscrowVoting", "clear_votes set_max_snapshot_age refund_delegations set_support_floor"),
	(&[], "Incentives", "create_campaign top_up close_campaign abandon_campaign close_campaign_up_to"),
	(&[], "Farms", "create_farm"),
	(&[], "Utility", "as_derivative dispatch_as with_weight if_else dispatch_as_fallible"),
	(&[], "System", "remark set_heap_pages set_code set_code_without_checks set_storage
		kill_storage kill_prefix remark_with_event authorize_upgrade
		authorize_upgrade_without_checks apply_authorized_upgrade"),
	(&[], "Timestamp", "set"),
	(&[], "Grandpa", "report_equivocation report_equivocation_unsigned note_stalled"),
	(&[], "Balances", "transfer_allow_death force_transfer transfer_keep_alive transfer_all
		force_unreserve upgrade_accounts force_set_balance force_adjust_total_issuance burn"),
	(&[], "Sudo", "sudo sudo_unchecked_weight set_key sudo_as remove_key"),
	(&[], "Assets", "create force_create start_destroy destroy_accounts destroy_approvals
		finish_destroy mint burn transfer transfer_keep_alive force_transfer freeze thaw
		freeze_asset thaw_asset transfer_ownership set_team set_metadata clear_metadata
		force_set_metadata force_clear_metadata force_asset_status approve_transfer
		cancel_approval force_cancel_approval transfer_approved touch refund set_min_balance
		touch_other refund_other block transfer_all set_reserves"),
	(&[], "Proxy", "proxy add_proxy remove_proxy remove_proxies create_pure kill_pure
		announce remove_announcement reject_announcement proxy_announced poke_deposit"),
	(&[], "Preimage", "note_preimage unnote_preimage request_preimage unrequest_preimage
		ensure_updated"),
	(&[], "Scheduler", "schedule cancel schedule_named cancel_named schedule_after
		schedule_named_after set_retry set_retry_named cancel_retry cancel_retry_named"),
	(&[], "Referenda", "submit place_decision_deposit refund_decision_deposit cancel kill
		nudge_referendum one_fewer_deciding refund_submission_deposit set_metadata"),
];

#[test]
fn every_call_is_decided() {
	let mut decided = BTreeMap::new();
	for (types, pallet, calls) in DECISIONS {
		for call in calls.split_whitespace() {
			assert_eq!(
				decided.insert(format!("{pallet}.{call}"), *types),
				None,
				"{call} is listed twice"
			);
		}
	}
	let calls_of = |pallet: &'static &str| {
		RuntimeCall::get_call_names(pallet).iter().map(move |call| format!("{pallet}.{call}"))
	};
	let all: Vec<_> = RuntimeCall::get_module_names().iter().flat_map(calls_of).collect();
	let undecided: Vec<_> = all.iter().filter(|name| !decided.contains_key(*name)).collect();
	assert_eq!((undecided, decided.len()), (vec![], all.len()));

	run(|| {
		for (name, call) in every_call() {
			let allowed = [NonTransfer, Vote, Claim].into_iter().filter(|kind| kind.filter(&call));
			assert_eq!(allowed.collect::<Vec<_>>(), decided.remove(&name).unwrap(), "{name}");
			assert!(ProxyType::default().filter(&call));
		}
	});
	// Their proof is of a type that has no value.
	assert!(decided
		.keys()
		.eq(["Grandpa.report_equivocation", "Grandpa.report_equivocation_unsigned"]));
}

fn through(real: Key, call: RuntimeCall) -> RuntimeCall {
	let (real, call) = (real.to_account_id().into(), Box::new(call));
	pallet_proxy::Call::proxy { real, force_proxy_type: None, call }.into()
}

/// The errors that this block's batches and proxies have reported.
fn inner_errors() -> Vec<DispatchError> {
	let error = |record: frame_system::EventRecord<_, _>| match record.event {
		RuntimeEvent::Proxy(pallet_proxy::Event::ProxyExecuted { result }) => result.err(),
		RuntimeEvent::Utility(
			pallet_utility::Event::BatchInterrupted { error, .. }
			| pallet_utility::Event::ItemFailed { error },
		) => Some(error),
		_ => None,
	};
	System::events().into_iter().filter_map(error).collect()
}

#[test]
fn only_any_gives_tokens_away_alone_in_a_batch_or_through_a_second_proxy() {
	use pallet_utility::Call::{batch, batch_all, force_batch};
	let giving = "VoteEscrow.create_lock_for VoteEscrow.transfer VoteEscrow.increase_amount_for
		VoteEscrow.exit_early Rewards.fund Rewards.compound Rewards.set_recipient Rewards.forfeit Gauges.fund
		Incentives.create_campaign Incentives.top_up Assets.transfer Assets.approve_transfer
		Balances.transfer_all Proxy.add_proxy Referenda.submit";
	let all: BTreeMap<_, _> = every_call().into_iter().collect();
	let on_curve =
		pallet_vote_escrow::Call::create_lock { amount: UNIT, plan: Plan::Curve { id: 1 } };
	let calls: Vec<_> =
		giving.split_whitespace().map(|name| all[name].clone()).chain([on_curve.into()]).collect();
	let routes: [fn(RuntimeCall) -> RuntimeCall; 5] = [
		|call| call,
		|call| batch { calls: vec![call] }.into(),
		|call| batch_all { calls: vec![call] }.into(),
		|call| force_batch { calls: vec![batch { calls: vec![call] }.into()] }.into(),
		|call| through(Alice, call),
	];

	for kind in [NonTransfer, Vote, Claim, Any] {
		run(|| {
			// Charlie acts for Bob, who may do anything for Alice.
			assert_ok!(Proxy::add_proxy(by(Bob), Charlie.to_account_id().into(), kind, 0));
			assert_ok!(Proxy::add_proxy(by(Alice), Bob.to_account_id().into(), Any, 0));
			for (call, route) in calls.iter().flat_map(|call| routes.map(|route| (call, route))) {
				blocks(1);
				assert_eq!(send(Charlie, through(Bob, route(call.clone()))), Ok(Ok(())));
				assert_eq!(inner_errors().contains(&filtered()), kind != Any, "{kind:?}: {call:?}");
			}
		});
	}
}

#[test]
fn a_vote_proxy_votes_in_a_batch() {
	run(|| {
		let lock = create(Bob, 100, STEADY);
		assert_ok!(Gauges::add_gauge(RuntimeOrigin::root(), Dave.to_account_id().into(), vec![]));
		assert_ok!(Proxy::add_proxy(by(Bob), Charlie.to_account_id().into(), Vote, 0));
		let votes = vec![(0, Perbill::one())];
		let calls = vec![pallet_escrow_gauges::Call::vote { lock, votes: votes.clone() }.into()];
		let batch = pallet_utility::Call::batch_all { calls };
		assert_eq!(send(Charlie, through(Bob, batch.into())), Ok(Ok(())));
		assert_eq!(Gauges::votes(lock), votes);
	});
}

#[test]
fn a_type_is_a_superset_just_of_those_whose_calls_it_allows() {
	let (kinds, calls) = ([Any, NonTransfer, Vote, Claim], every_call());
	run(|| {
		for (wider, other) in kinds.iter().flat_map(|a| kinds.iter().map(move |b| (a, b))) {
			let covers = calls.iter().all(|(_, call)| wider.filter(call) || !other.filter(call));
			assert_eq!(wider.is_superset(other), covers, "{wider:?} and {other:?}");
		}
	});
}

/// Has Charlie make `call` for Bob in a block of its own, and says what was refused.
fn for_bob(call: impl Into<RuntimeCall>) -> Vec<DispatchError> {
	blocks(1);
	assert_eq!(send(Charlie, through(Bob, call.into())), Ok(Ok(())));
	inner_errors()
}

fn with_proxy(kind: ProxyType, test: impl FnOnce()) {
	run(|| {
		assert_ok!(Proxy::add_proxy(by(Bob), Charlie.to_account_id().into(), kind, 0));
		test()
	})
}

#[test]
fn only_any_makes_an_owner_pay_a_curves_exit_fee() {
	with_proxy(NonTransfer, || {
		let [with_fee, without] = [1, 3].map(|id| create(Bob, 1_000, Plan::Curve { id }));
		let total = Balances::total_balance(&Bob.into());
		go_to(w(5));
		assert_eq!(for_bob(Escrow::start_unlock { lock: with_fee }), [filtered()]);
		assert_eq!(for_bob(Escrow::start_unlock { lock: without }), []);
		// Nor by a lock that does not exist until the batch has begun.
		let split = Escrow::split { lock: with_fee, amount: 999 * UNIT };
		let calls = vec![split.into(), Escrow::start_unlock { lock: without + 1 }.into()];
		assert_eq!(for_bob(pallet_utility::Call::batch_all { calls }), [filtered()]);

		assert_ok!(VoteEscrow::start_unlock(by(Bob), with_fee));
		go_to(w(7));
		assert_eq!(for_bob(Escrow::withdraw { lock: with_fee }), [filtered()]);
		assert_eq!(for_bob(Escrow::withdraw { lock: without }), []);
		assert_eq!(Balances::total_balance(&Bob.into()), total);
		assert_eq!(VoteEscrow::total_locked(), 1_000 * UNIT);
	});
}

#[test]
fn a_proxy_leaves_the_owner_room_to_delegate() {
	use pallet_escrow_voting::Call::delegate;
	with_proxy(NonTransfer, || {
		let lock = create(Bob, 1_000, STEADY);
		let to = |number| AccountId::new([number; 32]).into();
		let calls = (0..64).map(|number| delegate { lock, to: to(number) }.into()).collect();
		assert_eq!(for_bob(pallet_utility::Call::force_batch { calls }), [filtered(); 32]);
		assert_ok!(Proxy::remove_proxies(by(Bob)));
		assert_eq!(EscrowVoting::delegate_of(lock), Some(AccountId::new([31; 32])));
		all(Bob, (100..132).map(|number| delegate { lock, to: to(number) }));
	});
}

#[test]
fn a_proxy_leaves_the_owner_room_for_history_and_strangers_leave_it_some() {
	with_proxy(NonTransfer, || {
		let lock = create(Bob, 1_000, STEADY);
		let gifts =
			change_until_refused(|| VoteEscrow::increase_amount_for(by(Dave), lock, UNIT).is_ok());
		let top_ups = change_until_refused(|| {
			let top_up = Box::new(Escrow::increase_amount { lock, amount: 1 }.into());
			assert_ok!(Proxy::proxy(by(Charlie), Bob.to_account_id().into(), None, top_up));
			inner_errors().is_empty()
		});
		let own = change_until_refused(|| VoteEscrow::increase_amount(by(Bob), lock, 1).is_ok());
		// In pages of 16: up to a half of 140, up to three quarters, and the rest.
		assert_eq!([gifts, top_ups, own].map(|changes| (changes + 8) / 16), [69, 35, 36]);
		assert_eq!(for_bob(Escrow::start_unlock { lock }), []);
	});
}

#[test]
fn a_claim_permission_outlasts_the_proxy_that_set_it_until_the_owner_ends_it() {
	use pallet_escrow_rewards::{Call::*, ClaimPermission::*};
	with_proxy(NonTransfer, || {
		let lock = create(Bob, 1_000, STEADY);
		assert_eq!(for_bob(set_claim_permission { permission: AnyoneMayCompound }), []);
		assert_ok!(Proxy::remove_proxies(by(Bob)));
		go_to(w(2));
		let before = free(Charlie);
		all(Charlie, [compound { lock, max_weeks: 1 }]);
		assert!(VoteEscrow::power(lock) > 1_000 * UNIT && free(Charlie) < before);

		all(Bob, [set_claim_permission { permission: OwnerOnly }]);
		let refusal = send(Charlie, compound { lock, max_weeks: 1 }).unwrap().unwrap_err();
		assert_eq!(name_of_error(refusal), "NotOwner");
	});
}

#[test]
fn a_claim_proxy_pays_the_owner_and_gets_nothing() {
	with_proxy(Claim, || {
		let lock = create(Bob, 1_000, STEADY);
		go_to(w(2));
		let (owed, before) = (Rewards::claimable(lock), [Bob, Charlie].map(free));
		assert_eq!(for_bob(pallet_escrow_rewards::Call::claim { lock, max_weeks: 52 }), []);
		assert!(owed > 0 && free(Bob) == before[0] + owed && free(Charlie) < before[1]);
	});
}
