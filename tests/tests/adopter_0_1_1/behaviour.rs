//! What the adopter relies on. Full power is at 100 weeks.

use crate::{apis, extensions::*, runtime::*};
use codec::{Decode, Encode};
use frame_support::{
	assert_ok,
	dispatch::GetDispatchInfo,
	traits::{schedule::DispatchTime, Bounded, OnInitialize},
};
use pallet_escrow_gauges::InspectGauges;
use pallet_escrow_incentives::{AssetStatus, CampaignInfo};
use pallet_escrow_rewards::{ClaimPermission, Unclaimed};
use pallet_escrow_voting::{Vote, VoteInfo};
use pallet_transaction_payment::ChargeTransactionPayment;
use pallet_vote_escrow::{Call, LockPoint, Plan, QueryError};
use sp_runtime::{
	traits::DispatchTransaction, transaction_validity::InvalidTransaction, BuildStorage,
	DispatchError, Perbill,
};
use vote_escrow_pot::Pot;

const ALICE: AccountId = 1;
const BOB: AccountId = 2;
const CAROL: AccountId = 3;
const DOLLAR: u32 = 7;
const START: u64 = 3_000 * WEEK;
const STEADY: Plan = Plan::Permanent { weeks: 100 };

fn run(test: impl FnOnce()) {
	let mut genesis = RuntimeGenesisConfig::default();
	let accounts = [ALICE, BOB, CAROL, RESERVE, TREASURY];
	genesis.balances.balances = accounts.map(|who| (who, 100_000)).into();
	genesis.balances.balances.push((Rewards::pot_account(), 1));
	genesis.assets.assets = vec![(DOLLAR, CAROL, true, 1)];
	genesis.assets.accounts = vec![(DOLLAR, CAROL, 10_000)];
	sp_io::TestExternalities::new(genesis.build_storage().unwrap()).execute_with(|| {
		System::set_block_number(1);
		go_to(START);
		test();
		assert_ok!(VoteEscrow::do_try_state());
		assert_ok!(Rewards::do_try_state());
		assert_ok!(Gauges::do_try_state());
		assert_ok!(EscrowVoting::do_try_state());
		assert_ok!(Incentives::do_try_state());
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
fn a_helper_gives_and_compounds() {
	run(|| {
		assert_ok!(VoteEscrow::create_lock(by(ALICE), 1_000, STEADY));
		assert!(!is_on_curve(STEADY));
		assert_ok!(Rewards::fund(by(BOB), START, 40));
		assert_ok!(Rewards::set_claim_permission(by(ALICE), ClaimPermission::AnyoneMayCompound));
		go_to(START + WEEK);
		assert_ok!(VoteEscrow::increase_amount_for(by(BOB), 1, 60));
		let due: Vec<Unclaimed<u128>> = ask("RewardsApi_unclaimed", vec![1u64]);
		assert_eq!((due[0].amount, due[0].weeks, due[0].is_last), (40, 1, false));
		assert_ok!(Rewards::compound(by(BOB), 1, 52));

		let points: Result<Vec<LockPoint<u128>>, QueryError> =
			ask("VoteEscrowApi_points", (1u64, None::<u64>, 10u32));
		let points = points.unwrap().into_iter().map(|p| (p.time, p.amount, is_running(p.terms)));
		assert!(points.eq([(START, 1_000, true), (START + WEEK, 1_100, true)]));
		assert_eq!(
			Entries::get(),
			[(1, "created", 1_000), (1, "changed", 1_060), (1, "changed", 1_100)]
		);
	});
}

#[test]
fn an_early_exit_pays_those_who_stay() {
	run(|| {
		assert_ok!(VoteEscrow::set_early_exit(RuntimeOrigin::root(), Some(Perbill::one())));
		assert_ok!(VoteEscrow::create_lock(by(ALICE), 1_000, Plan::Decaying { weeks: 20 }));
		assert_ok!(VoteEscrow::create_lock(by(BOB), 1_000, STEADY));
		assert_eq!(Ok::<u128, DispatchError>(200), ask("VoteEscrowApi_exit_fee", 1u64));
		assert_ok!(VoteEscrow::exit_early(by(ALICE), 1, 200));
		go_to(START + 2 * WEEK);
		assert_eq!(200u128, ask("RewardsApi_claimable", 2u64));
		assert_ok!(Rewards::forfeit(by(ALICE), 1));
		assert_ok!(VoteEscrow::reap(by(ALICE), 1));
		assert_eq!(Balances::free_balance(ALICE), 99_800);
	});
}

#[test]
fn a_delegate_passes_a_referendum_less_the_owner_who_overrules_them() {
	run(|| {
		for (lock, (owner, amount)) in (1..).zip([(ALICE, 700), (BOB, 300)]) {
			assert_ok!(VoteEscrow::create_lock(by(owner), amount, STEADY));
			assert_ok!(EscrowVoting::delegate(by(owner), lock, CAROL));
		}
		go_to(START + 6);
		let delegated: Result<u128, QueryError> =
			ask("VotingApi_delegated_power_at", (CAROL, START));
		assert_eq!(delegated, Ok(1_000));

		let call = pallet_balances::Call::force_set_balance { who: 50, new_free: 77 };
		let proposal = Bounded::Inline(RuntimeCall::from(call).encode().try_into().unwrap());
		let root = Box::new(frame_system::RawOrigin::Root.into());
		assert_ok!(Referenda::submit(by(ALICE), root, proposal, DispatchTime::After(1)));
		assert_ok!(Referenda::place_decision_deposit(by(ALICE), 0));
		assert_ok!(EscrowVoting::vote_as_delegate(by(CAROL), 0, Vote::Aye));
		assert_ok!(EscrowVoting::vote(by(BOB), 0, 2, opposite(Vote::Aye)));
		let vote: Option<VoteInfo<u64>> = ask("VotingApi_delegate_vote_of", (0u32, CAROL));
		assert_eq!(vote.map(|vote| (vote.vote, vote.power)), Some((Vote::Aye, 700)));

		(2..12).for_each(|block| go_to(START + 6 * block));
		assert_eq!(Balances::free_balance(50), 77);
		assert_ok!(EscrowVoting::clear_votes(by(BOB), 0, 10));
		assert_ok!(EscrowVoting::undelegate(by(BOB), 2));
		assert_eq!(Balances::reserved_balance(BOB), 315, "the lock, its deposit and one record");
	});
}

#[test]
fn a_campaign_pays_a_gauges_voters_and_closes() {
	run(|| {
		assert_ok!(Gauges::add_gauge(RuntimeOrigin::root(), 50, b"pool".to_vec()));
		assert!(Forwarded::status(0).is_some_and(is_active));
		for (lock, (owner, amount)) in (1..).zip([(ALICE, 750), (BOB, 250)]) {
			assert_ok!(VoteEscrow::create_lock(by(owner), amount, STEADY));
			assert_ok!(Gauges::vote(by(owner), lock, vec![(0, Perbill::one())]));
		}
		assert_ok!(Incentives::create_campaign(by(CAROL), 0, Asset::WithId(DOLLAR), 600, 2, None));
		assert_ok!(Incentives::top_up(by(CAROL), 0, 200));
		let holds = pallet_balances::Holds::<Runtime>::get(CAROL);
		assert!(holds.iter().map(|hold| (is_deposit(hold.id), hold.amount)).eq([(true, 11)]));

		go_to(START + 3 * WEEK);
		assert_eq!(200u128, ask("IncentivesApi_claimable", (0u32, 2u64)));
		assert_ok!(Incentives::claim(by(BOB), 0, 1, 26));
		assert_eq!(Assets::balance(DOLLAR, ALICE), 600);
		let info: Option<CampaignInfo<u64, Asset, u128>> = ask("IncentivesApi_campaign", 0u32);
		let info = info.unwrap();
		assert_eq!((info.funded, info.paid, info.asset_status), (800, 600, AssetStatus::Live));

		go_to(info.claims_end);
		assert_ok!(Incentives::close_campaign(by(BOB), 0));
		assert_eq!((Assets::balance(DOLLAR, CAROL), Balances::reserved_balance(CAROL)), (9_400, 0));
	});
}

#[test]
fn only_an_owner_with_nothing_withdraws_for_free() {
	let withdraw = |who, lock| {
		let call = RuntimeCall::from(Call::withdraw { lock });
		let info = call.get_dispatch_info();
		let charge = ChargeTransactionPayment::<Runtime>::from(0);
		charge.dispatch_transaction(by(who), call, &info, 1, 0).map(|result| result.is_ok())
	};
	run(|| {
		assert_ok!(VoteEscrow::create_lock(by(ALICE), 99_987, Plan::Decaying { weeks: 1 }));
		assert_ok!(VoteEscrow::create_lock(by(BOB), 1_000, Plan::Decaying { weeks: 1 }));
		assert_eq!(withdraw(ALICE, 1), Err(InvalidTransaction::Payment.into()));
		go_to(START + WEEK);
		assert_eq!([withdraw(ALICE, 1), withdraw(BOB, 2)], [Ok(true); 2]);
		let balances = [ALICE, BOB, TREASURY].map(Balances::free_balance);
		assert_eq!(balances, [99_988, 99_988 - u128::from(FEE), 100_000 + u128::from(FEE)]);
	});
}

#[test]
fn the_adopters_own_pot_keeps_its_books() {
	run(|| {
		let mut pot = Pot::default();
		assert_ok!(pot.fund::<Grants>(&ALICE, 100));
		assert_eq!(pot.draw::<Grants>(50), 50);
		assert_ok!(pot.pay::<Grants>(&BOB, 60));
		assert_eq!(pot.surplus::<Grants>(), 0);
		assert_ok!(pot.check::<Grants>([90].into_iter()));
	});
}
