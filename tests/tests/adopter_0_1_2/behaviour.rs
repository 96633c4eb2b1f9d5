//! What the adopter relies on. Full power is at 100 weeks.

use crate::{apis, extensions::*, runtime::*};
use codec::{Decode, Encode};
use frame_support::{
	assert_noop, assert_ok,
	dispatch::GetDispatchInfo,
	traits::{fungible::Inspect, schedule::DispatchTime, Bounded, OnInitialize},
};
use pallet_escrow_farms::{Boost, Claimable, FarmInfo, NamedLocks, PositionInfo};
use pallet_escrow_voting::Vote;
use pallet_transaction_payment::ChargeTransactionPayment;
use pallet_vote_escrow::{Error, Plan, Rehearsal};
use sp_runtime::{
	traits::DispatchTransaction, transaction_validity::InvalidTransaction, BuildStorage,
	DispatchError, Perbill, Perquintill,
};
use vote_escrow_queries::{DescribeToken, Funds, Role, TokenInfo};

const ALICE: AccountId = 1;
const BOB: AccountId = 2;
const CAROL: AccountId = 3;
const SHARE: Asset = 8;
const START: u64 = 3_000 * WEEK;
const STEADY: Plan = Plan::Permanent { weeks: 100 };

fn run(test: impl FnOnce()) {
	let mut genesis = RuntimeGenesisConfig::default();
	let accounts = [ALICE, BOB, CAROL, RESERVE, TREASURY];
	genesis.balances.balances = accounts.map(|who| (who, 1_000)).into();
	genesis.assets.assets = vec![(GOV, CAROL, true, 1), (SHARE, CAROL, true, 1)];
	genesis.assets.metadata = vec![(GOV, b"Gov".into(), b"GOV".into(), 6)];
	genesis.assets.accounts =
		accounts.iter().flat_map(|&who| [(GOV, who, 100_000), (SHARE, who, 501)]).collect();
	sp_io::TestExternalities::new(genesis.build_storage().unwrap()).execute_with(|| {
		System::set_block_number(1);
		go_to(START);
		test();
		assert_ok!(VoteEscrow::do_try_state());
		assert_ok!(Rewards::do_try_state());
		assert_ok!(Gauges::do_try_state());
		assert_ok!(EscrowVoting::do_try_state());
		assert_ok!(Incentives::do_try_state());
		assert_ok!(Farms::do_try_state());
		assert_ok!(Keeper::do_try_state());
	});
}

fn go_to(t: u64) {
	pallet_timestamp::Now::<Runtime>::put(t * 1_000);
	System::set_block_number(System::block_number() + 1);
	AllPalletsWithSystem::on_initialize(System::block_number());
}

fn by(who: AccountId) -> RuntimeOrigin {
	RuntimeOrigin::signed(who)
}

/// Asks the runtime as a node does.
fn ask<Answer: Decode>(method: &str, arguments: impl Encode) -> Answer {
	let answer = apis::api::dispatch(method, &arguments.encode()).expect("the method exists");
	Answer::decode(&mut &answer[..]).unwrap()
}

#[test]
fn an_asset_is_locked_and_comes_out_after_a_thaw() {
	run(|| {
		let call = pallet_vote_escrow::Call::create_lock {
			amount: 1_000,
			plan: Plan::Decaying { weeks: 1 },
		};
		let trial: Result<Rehearsal<u128>, DispatchError> =
			ask("VoteEscrowApi_rehearse", (ALICE, RuntimeCall::from(call).encode(), 0u128));
		let after = trial.unwrap().after;
		assert_eq!((after.spendable, after.locked, after.deposits), (98_987, 1_000, 12));

		assert_ok!(VoteEscrow::create_lock(by(ALICE), 1_000, Plan::Decaying { weeks: 1 }));
		let funds = ask::<Option<Funds>>("TokensApi_funds", (Role::Locked, ALICE)).unwrap();
		assert_eq!((funds.free, funds.spendable, funds.total), (98_988, 98_987, 100_000));
		let token = ask::<Option<TokenInfo>>("TokensApi_token", Role::Emissions).unwrap();
		assert_eq!(
			token.asset.map(|asset| (asset.symbol, asset.decimals)),
			Some((b"GOV".into(), 6))
		);
		assert_ne!(Points::asset(), <Locked as DescribeToken<Runtime>>::asset());

		go_to(START + WEEK);
		assert!(ask::<bool>("UpkeepApi_is_caught_up", ()));
		assert_ok!(Assets::freeze_asset(by(CAROL), GOV));
		let refusal = VoteEscrow::withdraw(by(ALICE), 1).unwrap_err().error;
		assert_eq!(refusal, Error::<Runtime>::TokensFrozen.into());
		assert_ok!(Assets::thaw_asset(by(CAROL), GOV));
		assert_ok!(VoteEscrow::withdraw(by(ALICE), 1));
		assert_ok!(Rewards::checkpoint_income_up_to(by(BOB), 1));
		go_to(START + 2 * WEEK);
		assert_ok!(Rewards::forfeit(by(ALICE), 1));
		let refusal = VoteEscrow::reap_up_to(by(ALICE), 1, 1).unwrap_err().error;
		assert_eq!(refusal, Error::<Runtime>::TooMuchToReap.into());
		assert_ok!(VoteEscrow::reap_up_to(by(ALICE), 1, 2));
		assert_eq!((Locked::balance(&ALICE), Entries::get()), (100_000, vec![("reaping", 1)]));
	});
}

#[test]
fn a_lock_boosts_a_farm() {
	run(|| {
		assert_ok!(Farms::create_farm(RuntimeOrigin::root(), SHARE, b"pool".to_vec()));
		assert_ok!(VoteEscrow::create_lock(by(ALICE), 1_000, STEADY));
		assert_ok!(VoteEscrow::create_lock(by(CAROL), 3_000, STEADY));
		assert_ok!(Gauges::vote(by(CAROL), 2, vec![(0, Perbill::one())]));
		assert_ok!(Gauges::fund(by(CAROL), START + WEEK, 1_000));
		assert_ok!(Farms::set_boost(by(ALICE), Some(1)));
		for who in [ALICE, BOB] {
			assert_ok!(Farms::stake(by(who), 0, 500));
		}
		let holds = pallet_balances::Holds::<Runtime>::get(BOB);
		assert!(matches!(holds[0].id, RuntimeHoldReason::Farms(reason) if !is_stake(reason)));
		let farms: Vec<FarmInfo<Asset, u128>> = ask("FarmsApi_farms", (None::<u32>, 9u32));
		assert_eq!((farms[0].gauge, farms[0].asset, farms[0].staked), (0, SHARE, 1_000));

		go_to(START + WEEK);
		assert_eq!(ask::<NamedLocks>("FarmsApi_named_locks", ALICE).this_week, Some(1));
		let boost = ask::<Option<Boost>>("FarmsApi_boost", (0u32, ALICE)).unwrap();
		assert_eq!(
			(boost.share, boost.earned),
			(Perquintill::from_percent(50), Perquintill::from_percent(70))
		);

		go_to(START + 2 * WEEK);
		let question = (0u32, BOB).encode();
		let due = apis::written_out::api::dispatch("FarmsApi_claimable", &question).unwrap();
		let due = Claimable::<u128>::decode(&mut &due[..]).unwrap();
		assert_eq!((due.amount, due.unearned), (200, 300));
		Entries::take();
		let before = [ALICE, BOB, TREASURY].map(|who| Locked::balance(&who));
		for who in [ALICE, BOB] {
			assert_ok!(Farms::claim(by(CAROL), 0, who, 52));
		}
		let after = [ALICE, BOB, TREASURY].map(|who| Locked::balance(&who));
		assert_eq!(after, [before[0] + 350, before[1] + 200, before[2] + 450]);
		assert_eq!(Entries::get(), [("paid", 1_000)]);
	});
}

#[test]
fn a_staker_with_nothing_takes_all_out_for_free() {
	let unstake = |amount| {
		let call = RuntimeCall::from(pallet_escrow_farms::Call::unstake { gauge: 0, amount });
		let info = call.get_dispatch_info();
		let charge = ChargeTransactionPayment::<Runtime>::from(0);
		charge.dispatch_transaction(by(BOB), call, &info, 1, 0).map(|result| result.is_ok())
	};
	run(|| {
		assert_ok!(Farms::create_farm(RuntimeOrigin::root(), SHARE, vec![]));
		assert_ok!(Farms::stake(by(BOB), 0, 500));
		assert_ok!(Balances::force_set_balance(RuntimeOrigin::root(), BOB, 1));
		assert_noop!(unstake(499), InvalidTransaction::Payment);
		assert_eq!(unstake(500), Ok(true));
		let positions: Vec<PositionInfo<u128>> = ask("FarmsApi_positions", BOB);
		assert_eq!((positions[0].staked, Assets::balance(SHARE, BOB)), (0, 501));
	});
}

#[test]
fn polls_above_the_floor_pass_though_an_agenda_holds_one_task() {
	for (floor, paid) in [(2_000, 77), (2_001, 0)] {
		run(|| {
			assert_ok!(EscrowVoting::set_support_floor(RuntimeOrigin::root(), floor));
			assert_ok!(VoteEscrow::create_lock(by(ALICE), 1_000, STEADY));
			assert_ok!(EscrowVoting::delegate(by(ALICE), 1, CAROL));
			assert_eq!(Entries::take(), [("delegated", CAROL.into())]);
			go_to(START + 6);

			for (poll, who) in [(0, 50), (1, 51)] {
				let call = pallet_balances::Call::force_set_balance { who, new_free: 77 };
				let call = Bounded::Inline(RuntimeCall::from(call).encode().try_into().unwrap());
				let root = Box::new(frame_system::RawOrigin::Root.into());
				assert_ok!(Referenda::submit(by(ALICE), root, call, DispatchTime::At(15)));
				assert_ok!(Referenda::place_decision_deposit(by(ALICE), poll));
				assert_ok!(EscrowVoting::vote_as_delegate(by(CAROL), poll, Vote::Aye));
			}
			(2..20).for_each(|block| go_to(START + 6 * block));
			assert_eq!([50, 51].map(Balances::free_balance), [paid; 2]);
			assert_eq!(floor, ask::<u128>("VotingApi_support_floor", ()));
		});
	}
}

#[test]
fn a_campaign_in_an_asset_is_closed_within_a_limit() {
	run(|| {
		assert_ok!(Gauges::add_gauge(RuntimeOrigin::root(), 50, b"pool".to_vec()));
		assert_ok!(Incentives::create_campaign(by(CAROL), 0, SHARE, 400, 2, None));
		go_to(Incentives::campaign(0).unwrap().claims_end);
		assert_ok!(Incentives::close_campaign_up_to(by(BOB), 0, 1));
		assert_eq!((Incentives::campaign(0), Assets::balance(SHARE, CAROL)), (None, 501));
	});
}
