//! The same everyday step, here and in a peer. Each pallet's own benchmarks take its worst case, and
//! those do not compare.

// The SDK's macro expects benchmarks that are generic over the runtime.
#![allow(unused_imports, clippy::extra_unused_type_parameters)]

use crate::{
	AccountId, AssetRewards, Assets, Balances, ConvictionVoting, EscrowVoting, Farms, Gauges,
	PeerAssets, PeerReferenda, PollKeeper, Referenda, Rewards, Runtime, RuntimeCall, RuntimeOrigin,
	Scheduler, System, VoteEscrow, UNIT,
};
use alloc::{boxed::Box, vec};
use frame_benchmarking::v2::*;
use frame_support::{
	assert_ok,
	traits::{
		fungible::{Inspect, Mutate, MutateHold},
		schedule::DispatchTime::After,
		Bounded, OnInitialize,
	},
};
use frame_system::RawOrigin;
use pallet_conviction_voting::{AccountVote, Conviction};
use pallet_escrow_voting::Vote::Aye;
use pallet_vote_escrow::{HoldReason, Plan};
use sp_runtime::{traits::Dispatchable, Perbill};
use vote_escrow_common::{
	assets::Asset,
	escrow::{GaugesReserve, WEEK},
};

pub struct Pallet<T>(core::marker::PhantomData<T>);
pub trait Config: frame_system::Config {}
impl Config for Runtime {}

/// Who takes the step, and who has taken it before. Their locks have these ids.
const HOLDER: u32 = 1;
const OTHER: u32 = 2;

const START: u64 = 3_000 * WEEK + WEEK / 2;
const AMOUNT: u128 = 1_000 * UNIT;
const PLAN: Plan = Plan::Decaying { weeks: 104 };

fn who(number: u32) -> AccountId {
	account("holder", number, 0)
}

fn by(number: u32) -> RuntimeOrigin {
	RuntimeOrigin::signed(who(number))
}

/// Dispatches as a transaction does, in a storage layer.
fn send(origin: RuntimeOrigin, call: RuntimeCall) {
	assert_ok!(call.dispatch(origin));
}

fn next_block(t: u64) {
	let block = System::block_number() + 1;
	System::set_block_number(block);
	pallet_timestamp::Now::<Runtime>::put(t * 1_000);
	<(VoteEscrow, Rewards, Gauges, Scheduler, PollKeeper)>::on_initialize(block);
	System::reset_events();
}

/// Both have tokens and a lock.
fn with_locks() {
	next_block(START);
	for (number, amount) in [(HOLDER, AMOUNT), (OTHER, 99 * AMOUNT)] {
		assert_ok!(Balances::mint_into(&who(number), 1_000 * AMOUNT));
		assert_ok!(VoteEscrow::create_lock(by(number), amount, PLAN));
	}
	next_block(START + 6);
}

fn conviction(aye: bool) -> AccountVote<u128> {
	let vote = pallet_conviction_voting::Vote { aye, conviction: Conviction::Locked1x };
	AccountVote::Standard { vote, balance: AMOUNT }
}

/// A poll of each kind is deciding, and has a nay from an earlier block.
fn with_polls() {
	with_locks();
	let (root, proposal) = (Box::new(RawOrigin::Root.into()), Bounded::Inline(Default::default()));
	assert_ok!(Referenda::submit(by(OTHER), Box::clone(&root), proposal.clone(), After(1)));
	assert_ok!(PeerReferenda::submit(by(OTHER), root, proposal, After(1)));
	assert_ok!(Referenda::place_decision_deposit(by(OTHER), 0));
	assert_ok!(PeerReferenda::place_decision_deposit(by(OTHER), 0));
	(2..8).for_each(|block| next_block(START + 6 * block));
	assert_ok!(EscrowVoting::vote(by(OTHER), 0, OTHER.into(), pallet_escrow_voting::Vote::Nay));
	assert_ok!(ConvictionVoting::vote(by(OTHER), 0, conviction(false)));
	next_block(START + 48);
	assert!(Referenda::ensure_ongoing(0).is_ok_and(|poll| poll.deciding.is_some()));
	assert!(PeerReferenda::ensure_ongoing(0).is_ok_and(|poll| poll.deciding.is_some()));
}

/// A farm and a pool that take an asset and pay the native token, in which `stakers` have staked.
fn with_farms(stakers: &[u32]) {
	with_locks();
	let (root, asset, issuer) = (RuntimeOrigin::root, Asset::WithId(1), || who(OTHER).into());
	assert_ok!(Assets::force_create(root(), 1.into(), issuer(), true, 1));
	assert_ok!(PeerAssets::force_create(root(), 1, issuer(), true, 1));
	for number in [HOLDER, OTHER] {
		assert_ok!(Assets::mint(by(OTHER), 1.into(), who(number).into(), 9 * AMOUNT));
		assert_ok!(PeerAssets::mint(by(OTHER), 1, who(number).into(), 9 * AMOUNT));
	}
	for pot in [GaugesReserve::get(), Rewards::pot_account(), AssetRewards::pool_account_id(&0)] {
		assert_ok!(Balances::mint_into(&pot, 9 * AMOUNT));
	}
	assert_ok!(Farms::create_farm(root(), asset.clone(), vec![]));
	assert_ok!(Gauges::set_emission(root(), AMOUNT));
	assert_ok!(Gauges::vote(by(OTHER), OTHER.into(), vec![(0, Perbill::one())]));
	let (staked, paid) = (Box::new(asset), Box::new(Asset::Native));
	assert_ok!(AssetRewards::create_pool(by(OTHER), staked, paid, UNIT, After(100), None));
	for &number in stakers {
		assert_ok!(Farms::stake(by(number), 0, AMOUNT));
		assert_ok!(AssetRewards::stake(by(number), 0, AMOUNT));
	}
	next_block(START + 12);
}

/// The holder has half the stake, `locked` more in its lock, and one week to claim. The farm's gauge
/// has been paid.
fn with_a_week_due(locked: u128) {
	with_farms(&[HOLDER, OTHER]);
	assert_ok!(VoteEscrow::increase_amount(by(HOLDER), HOLDER.into(), locked));
	assert_ok!(Farms::set_boost(by(HOLDER), Some(HOLDER.into())));
	next_block(START + WEEK);
	assert_ok!(Farms::claim(by(HOLDER), 0, who(HOLDER).into(), 1));
	assert_ok!(AssetRewards::harvest_rewards(by(HOLDER), 0, None));
	next_block(START + 2 * WEEK);
	assert_ok!(Gauges::pay(by(OTHER), 0, 1));
	next_block(START + 2 * WEEK + 6);
}

/// Makes a benchmark for each line: its set-up, the holder's call, and what must hold afterwards of
/// the holder's free balance now and before.
macro_rules! steps {
	($($name:ident: $setup:expr, $call:expr, $check:ident;)*) => {
		#[benchmarks]
		mod benchmarks {
			use super::*;

			$(
				#[benchmark]
				fn $name() {
					$setup;
					let (origin, call) = (by(HOLDER), $call.into());
					let before = Balances::balance(&who(HOLDER));

					#[block]
					{
						send(origin, call);
					}

					assert!(Balances::balance(&who(HOLDER)).$check(&before));
				}
			)*

			/// The part of `create_lock` that is `pallet-balances`' own.
			#[benchmark]
			fn two_holds() {
				with_locks();
				let holder = who(HOLDER);

				#[block]
				{
					for reason in [HoldReason::Locked, HoldReason::Deposit] {
						assert_ok!(Balances::hold(&reason.into(), &holder, AMOUNT));
					}
				}
			}
		}
	};
}

steps! {
	transfer: with_locks(),
		pallet_balances::Call::transfer_keep_alive { dest: who(3).into(), value: AMOUNT }, lt;
	create_lock: with_locks(),
		pallet_vote_escrow::Call::create_lock { amount: AMOUNT, plan: PLAN }, lt;

	conviction_vote: with_polls(),
		pallet_conviction_voting::Call::vote { poll_index: 0, vote: conviction(true) }, eq;
	poll_vote: with_polls(),
		pallet_escrow_voting::Call::vote { poll: 0, lock: HOLDER.into(), vote: Aye }, lt;

	pool_first_stake: with_farms(&[OTHER]),
		pallet_asset_rewards::Call::stake { pool_id: 0, amount: AMOUNT }, eq;
	farm_first_stake: with_farms(&[OTHER]),
		pallet_escrow_farms::Call::stake { gauge: 0, amount: AMOUNT }, lt;

	pool_stake: with_farms(&[HOLDER, OTHER]),
		pallet_asset_rewards::Call::stake { pool_id: 0, amount: AMOUNT }, eq;
	farm_stake: with_farms(&[HOLDER, OTHER]),
		pallet_escrow_farms::Call::stake { gauge: 0, amount: AMOUNT }, eq;

	pool_claim: with_a_week_due(AMOUNT),
		pallet_asset_rewards::Call::harvest_rewards { pool_id: 0, staker: None }, gt;
	farm_claim: with_a_week_due(AMOUNT),
		pallet_escrow_farms::Call::claim { gauge: 0, who: who(HOLDER).into(), max_weeks: 1 }, gt;
	farm_claim_fully_boosted: with_a_week_due(900 * AMOUNT),
		pallet_escrow_farms::Call::claim { gauge: 0, who: who(HOLDER).into(), max_weeks: 1 }, gt;
}
