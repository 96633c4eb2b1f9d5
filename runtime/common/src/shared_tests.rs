//! What must hold in both runtimes: the measured weights fit a block, and the calls are filtered.

/// Defines the tests. It needs the runtime's root, its `system` and the test helpers in scope.
#[macro_export]
macro_rules! shared_tests {
	() => {
		use frame_support::{
			dispatch::{DispatchClass, GetDispatchInfo},
			traits::GetCallMetadata,
			weights::Weight,
		};
		use sp_runtime::traits::TransactionExtension;

		const PALLETS: [&str; 5] =
			["VoteEscrow", "Rewards", "Gauges", "EscrowVoting", "Incentives"];

		/// Every call of the five pallets, and those whose weight depends on an argument at their dearest.
		fn dearest_calls() -> Vec<RuntimeCall> {
			use pallet_escrow_gauges::Call as Gauges;
			use pallet_escrow_incentives::Call as Incentives;
			use pallet_escrow_rewards::Call as Rewards;
			use pallet_escrow_voting::Call as Voting;
			use pallet_vote_escrow::{Call as Escrow, Plan};

			let (lock, max_weeks) = (1, u32::MAX);
			let mut calls = vec![
				Escrow::create_lock { amount: u128::MAX, plan: Plan::Curve { id: 0 } }.into(),
				Escrow::checkpoint { max_weeks }.into(),
				Rewards::claim { lock, max_weeks }.into(),
				Rewards::compound { lock, max_weeks }.into(),
				Gauges::vote { lock, votes: vec![Default::default(); 1_000] }.into(),
				Gauges::pay { gauge: 0, max_weeks }.into(),
				Voting::clear_votes { poll: 0, limit: u32::MAX }.into(),
				Incentives::claim { campaign: 0, lock, max_weeks }.into(),
			];
			let is_ours =
				|name: &str| name.split_once('.').is_some_and(|name| PALLETS.contains(&name.0));
			calls.extend(
				every_call().into_iter().filter(|(name, _)| is_ours(name)).map(|(_, call)| call),
			);
			calls
		}

		#[test]
		fn each_calls_worst_case_fits_in_a_block_that_is_catching_up() {
			let extension: TxExtension = codec::Decode::decode(&mut &[0u8; 8][..]).unwrap();
			let normal = Weights::get().get(DispatchClass::Normal).clone();
			let mut names = std::collections::BTreeSet::new();
			for call in dearest_calls() {
				let declared = call.get_dispatch_info().call_weight;
				let weight = declared + extension.weight(&call);
				assert!(declared.ref_time() > 0, "{call:?} is free");
				assert!(weight.all_lte(normal.max_extrinsic.unwrap()), "{call:?} weighs {weight}");
				let with_hooks = weight + normal.base_extrinsic + MAX_BLOCK_WEIGHT / 4;
				assert!(with_hooks.all_lte(normal.max_total.unwrap()), "{call:?} weighs {weight}");
				names.insert(name_of(&call));
			}

			let calls_of = |pallet| {
				RuntimeCall::get_call_names(pallet)
					.iter()
					.map(move |call| format!("{pallet}.{call}"))
			};
			let all = PALLETS.into_iter().flat_map(calls_of);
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
			let keeper = <Runtime as pallet_poll_keeper::Config>::ServiceWeight::get();
			assert!((hooks + scheduler + keeper).all_lt(MAX_BLOCK_WEIGHT));
		}

		#[test]
		fn only_the_calls_of_pure_proxies_are_always_filtered() {
			use frame_support::traits::Contains;
			type Filter = <Runtime as frame_system::Config>::BaseCallFilter;
			at_genesis(sp_genesis_builder::DEV_RUNTIME_PRESET, || {
				let filtered = every_call().into_iter().filter(|(_, call)| !Filter::contains(call));
				assert!(filtered
					.map(|(name, _)| name)
					.eq(["Proxy.create_pure", "Proxy.kill_pure"]));
			});
		}
	};
}
