//! Storage accesses on a real trie, counted as benchmarks count them, against what is charged.

use super::*;
use crate::Call;
use frame_support::{
	dispatch::GetDispatchInfo,
	traits::{OnIdle, OnInitialize, WhitelistedStorageKeys},
	weights::Weight,
};
use sp_io::TestExternalities;
use sp_runtime::traits::Dispatchable;
use std::collections::BTreeSet;

/// What `code` returns, and the distinct keys that it reads and writes, apart from the signer's
/// account and those that every block touches. It is undone afterwards.
fn count<R>(chain: &mut TestExternalities, code: impl FnOnce() -> R) -> (R, (u64, u64)) {
	let mut free: BTreeSet<_> =
		AllPalletsWithSystem::whitelisted_storage_keys().into_iter().map(|key| key.key).collect();
	free.insert(frame_system::Account::<Test>::hashed_key_for(DONOR));
	let counts = |key: &[u8]| !key.starts_with(b":") && !free.contains(key);

	chain.commit_all().unwrap();
	let recorder = sp_trie::recorder::Recorder::default();
	let result = chain.execute_with_recorder(recorder.clone(), code);
	let read = recorder.recorded_keys().into_values().flatten();
	let reads = read.filter(|(key, _)| counts(key)).count() as u64;
	let writes = chain.overlayed_changes().changes().filter(|(key, _)| counts(key)).count() as u64;
	chain.reset_overlay();
	(result, (reads, writes))
}

struct Cost {
	is_ok: bool,
	charged: Weight,
	accesses: (u64, u64),
}

/// Tries `call`, and checks that it pays for what it touches, and declares what it pays.
#[track_caller]
fn cost(chain: &mut TestExternalities, call: Call<Test>) -> Cost {
	DbWeight::set(COUNTING);
	let call = RuntimeCall::from(call);
	let declared = call.get_dispatch_info().call_weight;
	let (result, accesses) = count(chain, || call.clone().dispatch(by(DONOR)));
	let charged = result.unwrap_or_else(|error| error.post_info).actual_weight.unwrap_or(declared);
	let time = charged.ref_time();
	let paid = (time % COUNTING.write / COUNTING.read, time / COUNTING.write);
	assert!(accesses.0 <= paid.0 && accesses.1 <= paid.1, "{call:?}: {accesses:?} for {paid:?}");
	assert!(charged.all_lte(declared), "{call:?} used {charged} of {declared}");
	Cost { is_ok: result.is_ok(), charged, accesses }
}

fn claiming(campaign: CampaignId, lock: LockId) -> Call<Test> {
	Call::claim { campaign, lock, max_weeks: 26 }
}

/// A chain in week 27 with these many voters and campaigns. Lock 2 has claimed from campaign 0.
fn crowded(asset: &Asset, voters: u32, campaigns: u32) -> TestExternalities {
	let mut chain = started();
	chain.execute_with(|| {
		for _ in 0..voters {
			voter_on(ALICE, 1 << 40, decaying(208));
		}
		assert_ok!(VoteEscrow::transfer(by(ALICE), 2, BOB));
		vote(BOB, 2, &[(0, 100)]);
		for _ in 0..campaigns {
			campaign(asset, 1 << 40, 52);
			System::reset_events();
		}
		go_to(w(27));
		claim(0, 2);
	});
	chain
}

#[test]
fn a_claim_of_26_known_weeks_takes_at_most_20_reads_and_8_writes() {
	for asset in [NATIVE, COIN, Asset::WithId(INSUFFICIENT)] {
		let [few, many] =
			[(2, 1), (60, 60)].map(|(v, c)| cost(&mut crowded(&asset, v, c), claiming(0, 1)));
		assert!(few.is_ok && few.accesses.0 <= 20 && few.accesses.1 <= 8, "{:?}", few.accesses);
		assert_eq!((many.accesses, many.charged), (few.accesses, few.charged));
	}
}

#[test]
fn a_call_is_not_charged_for_work_that_it_did_not_need() {
	use crate::WeightInfo;
	type Measured = <Test as crate::Config>::WeightInfo;

	let mut chain = crowded(&COIN, 2, 2);
	let known_spends = cost(&mut chain, claiming(0, 1)).charged;
	assert_eq!(known_spends.ref_time(), Measured::claim(26).ref_time());
	chain.execute_with(|| go_to(w(79)));
	let no_cursors = cost(&mut chain, Call::close_campaign { campaign: 1 }).charged;
	assert_eq!(no_cursors.ref_time(), Measured::close_campaign().ref_time());
}

#[test]
fn campaigns_add_nothing_to_a_block_or_a_boundary() {
	let blocks = |campaigns| {
		let mut chain = crowded(&COIN, 2, campaigns);
		let idle = count(&mut chain, || {
			Incentives::on_initialize(99) + Incentives::on_idle(99, Weight::MAX)
		});
		assert_eq!(idle, (Weight::zero(), (0, 0)));
		chain.execute_with(|| block_at(w(28)));
		count(&mut chain, || AllPalletsWithSystem::on_initialize(99))
	};
	assert_eq!(blocks(1), blocks(1_000));
}

#[test]
fn every_path_pays_for_the_storage_it_touches() {
	for asset in [NATIVE, COIN, Asset::WithId(INSUFFICIENT)] {
		let mut chain = crowded(&asset, 3, 2);
		let mut accepted = |then: &dyn Fn(), call| {
			chain.execute_with(then);
			assert!(cost(&mut chain, call).is_ok);
		};
		let (gauge, amount, max_per_vote) = (0, 100, None);
		let create =
			Call::create_campaign { gauge, asset: asset.clone(), amount, weeks: 52, max_per_vote };
		accepted(&|| (), create);
		accepted(&|| (), Call::top_up { campaign: 0, amount });
		// The gauges have the weights at hand; then have some; then have been paid for some.
		accepted(&|| (), claiming(1, 1));
		accepted(&|| go_to(w(53)), claiming(1, 1));
		accepted(&|| assert!(Gauges::pay(by(BOB), 0, 40).is_ok()), claiming(1, 1));
		accepted(&|| assert!(Gauges::pay(by(BOB), 0, 52).is_ok()), claiming(1, 1));
		accepted(
			&|| assert_ne!(claim(0, 1) + claim(0, 3), 0),
			Call::claim { campaign: 1, lock: 1, max_weeks: 1 },
		);
		accepted(&|| go_to(w(79)), Call::close_campaign { campaign: 0 });
		accepted(&|| (), Call::close_campaign { campaign: 1 });
		// A claim that only catches up.
		let idle = || {
			go_to(w(150));
			campaign(&asset, 100, 1);
			go_to(w(152));
		};
		accepted(&idle, claiming(2, 1));
	}
}

#[test]
fn a_refusal_costs_no_more_than_success() {
	let mut chain = crowded(&COIN, 2, 2);
	let mut no_dearer = |then: &dyn Fn(), refusals: &[Call<Test>], success: Weight| {
		chain.execute_with(then);
		for call in refusals {
			let refusal = cost(&mut chain, call.clone());
			assert!(!refusal.is_ok && refusal.charged.all_lte(success), "{call:?}");
		}
	};
	let mut other = crowded(&COIN, 2, 2);
	let [claimed, worked_out] = [0, 1].map(|id| cost(&mut other, claiming(id, 1)).charged);
	other.execute_with(|| go_to(w(79)));
	let closing = |campaign| Call::close_campaign { campaign };
	let closed = cost(&mut other, closing(1)).charged;

	let zero = Call::claim { campaign: 0, lock: 1, max_weeks: 0 };
	no_dearer(&|| (), &[claiming(9, 1), claiming(0, 9), claiming(0, 2), zero], claimed);
	no_dearer(&|| (), &[closing(9), closing(0)], closed);
	let freeze = || assert!(Assets::freeze_asset(by(ISSUER), SUFFICIENT).is_ok());
	no_dearer(&freeze, &[claiming(0, 1)], claimed);
	no_dearer(&|| (), &[claiming(1, 1)], worked_out);
	no_dearer(&|| go_to(w(79)), &[closing(0)], closed);
}

/// The bytes of proof that `code` and the storage root after it need. It is undone afterwards.
fn proof_size(chain: &mut TestExternalities, code: impl FnOnce()) -> u64 {
	chain.commit_all().unwrap();
	let recorder = sp_trie::recorder::Recorder::default();
	chain.execute_with_recorder(recorder.clone(), || {
		code();
		sp_io::storage::root(sp_runtime::StateVersion::V1);
	});
	chain.reset_overlay();
	recorder.estimate_encoded_size() as u64
}

#[test]
fn calls_on_the_largest_campaign_pay_for_their_proof_with_the_keys_that_they_write() {
	let mut chain = crowded(&Asset::WithId(INSUFFICIENT), 20, 20);
	let mut covered = |then: &dyn Fn(), call: Call<Test>| {
		chain.execute_with(|| {
			then();
			System::reset_events();
		});
		let charged = cost(&mut chain, call.clone()).charged.proof_size();
		let any_block = proof_size(&mut chain, || {
			assert_ok!(System::remark_with_event(by(DONOR), vec![]));
		});
		let used = proof_size(&mut chain, || {
			assert_ok!(RuntimeCall::from(call.clone()).dispatch(by(DONOR)));
		}) - any_block;
		assert!(used <= charged, "{call:?} used {used} bytes, and paid for {charged}");
	};
	let vote_weekly = || {
		for week in 27..=51 {
			vote(ALICE, 1, &[(1, 1), (0, week)]);
			go_to(w(week.into()) + DAY);
		}
		[0, 1].into_iter().for_each(|id| assert_ne!(claim(id, 2), 0));
	};
	covered(&vote_weekly, Call::top_up { campaign: 0, amount: 100 });
	covered(&|| (), claiming(0, 1));
	covered(&|| go_to(w(79)), Call::close_campaign { campaign: 1 });
}
