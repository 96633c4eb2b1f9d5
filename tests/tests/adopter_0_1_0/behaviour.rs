//! What the adopter relies on. Full power is at 100 weeks.

use crate::{apis, extensions::*, runtime::*, weights::STEP};
use codec::{Decode, Encode};
use frame_support::{
	assert_ok,
	traits::{schedule::DispatchTime, Bounded, OnInitialize},
	weights::Weight,
};
use pallet_escrow_gauges::{GaugeInfo, WeightError};
use pallet_escrow_rewards::{WeekInfo, WeekStatus, YieldModel};
use pallet_escrow_voting::Vote;
use pallet_vote_escrow::{Curve, LockInfo, Plan, Preview, QueryError, Terms};
use sp_runtime::{BuildStorage, DispatchError, FixedU128, Perbill};
use vote_escrow_pot::{Hook, Pot};

const ALICE: AccountId = 1;
const BOB: AccountId = 2;
const START: u64 = 3_000 * WEEK;
const STEADY: Plan = Plan::Permanent { weeks: 100 };

fn run(test: impl FnOnce()) {
	let mut genesis = RuntimeGenesisConfig::default();
	genesis.balances.balances = [ALICE, BOB, RESERVE, TREASURY].map(|who| (who, 100_000)).into();
	let curve = Curve {
		coefficients: [1, 1, 0, 0],
		denominator: 1,
		weeks: 4,
		min_weeks: 1,
		cooldown: 0,
		exit_fee: Perbill::from_percent(10),
	};
	genesis.vote_escrow =
		pallet_vote_escrow::GenesisConfig { curves: vec![curve], _config: Default::default() };
	let nothing = FixedU128::from_u32(0);
	let model = YieldModel { intercept: nothing, slope: nothing, floor: nothing, multiplier: 1 };
	genesis.rewards = pallet_escrow_rewards::GenesisConfig {
		yield_model: Some(model),
		_config: Default::default(),
	};
	sp_io::TestExternalities::new(genesis.build_storage().unwrap()).execute_with(|| {
		System::set_block_number(1);
		go_to(START);
		test();
		assert_ok!(VoteEscrow::do_try_state());
		assert_ok!(Rewards::do_try_state());
		assert_ok!(Gauges::do_try_state());
		assert_ok!(EscrowVoting::do_try_state());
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
fn a_lock_decays_earns_and_leaves() {
	run(|| {
		let plan = Plan::Decaying { weeks: 10 };
		let end = START + 10 * WEEK;
		let preview: Result<_, DispatchError> = ask("VoteEscrowApi_preview", (1_000u128, plan));
		assert_eq!(preview, Ok(Preview { power: 100u128, end: Some(end), deposit: 12 }));
		assert_ok!(VoteEscrow::create_lock(by(ALICE), 1_000, plan));
		let lock = LockInfo {
			id: 1,
			owner: ALICE,
			amount: 1_000u128,
			terms: Terms::Decaying { end },
			power: 100,
			withdrawable_at: Some(end),
			created: START,
			deposit: 12,
			fee_due: 0,
		};
		assert!(is_running(lock.terms) && !is_on_curve(plan));
		assert_eq!(Some(lock), ask("VoteEscrowApi_lock", 1u64));

		assert_ok!(Rewards::fund(by(BOB), START, 1_000));
		assert_ok!(Rewards::fund(by(BOB), START + WEEK, 30));
		go_to(START + WEEK);
		let week =
			WeekInfo { status: WeekStatus::Settled, pot: 1_000u128, paid: 0, total_weight: 100 };
		assert_eq!(week, ask("RewardsApi_week", START));
		assert_ok!(Rewards::compound(by(ALICE), 1, 52));
		go_to(end);
		let past: Result<u128, QueryError> = ask("VoteEscrowApi_power_at", (1u64, end - 5 * WEEK));
		assert_eq!(past, Ok(100));

		assert_ok!(VoteEscrow::withdraw(by(ALICE), 1));
		go_to(end + WEEK);
		let stranger = Rewards::claim(by(BOB), 1, 52).unwrap_err().error;
		assert_eq!(stranger, pallet_escrow_rewards::Error::<Runtime>::NotOwnerOrRecipient.into());
		assert_ok!(Rewards::claim(by(ALICE), 1, 52));
		assert_ok!(VoteEscrow::reap(by(ALICE), 1));
		assert_eq!(Balances::free_balance(ALICE), 101_030);
		assert_eq!(
			Entries::get(),
			[(1, "created", 100), (1, "changed", 180), (1, "closed", 0), (1, "reaped", 0)]
		);
	});
}

#[test]
fn an_exit_fee_goes_where_the_adopter_sends_it() {
	run(|| {
		let used = VoteEscrow::create_lock(by(ALICE), 1_000, Plan::Curve { id: 0 }).unwrap();
		assert_eq!(used.actual_weight, Some(STEP * 2), "the call and the journal");
		let holds = pallet_balances::Holds::<Runtime>::get(ALICE);
		let holds: Vec<_> = holds.iter().map(|hold| (is_deposit(hold.id), hold.amount)).collect();
		assert_eq!(holds, [(false, 1_000), (true, 12)]);
		go_to(START + WEEK);
		assert_ok!(VoteEscrow::withdraw(by(ALICE), 1));
		assert_eq!(Balances::free_balance(TREASURY), 100_100);
	});
}

#[test]
fn gauges_are_paid_by_their_votes() {
	run(|| {
		assert_ok!(Gauges::add_gauge(RuntimeOrigin::root(), 50, b"pool".to_vec()));
		assert_ok!(Gauges::set_emission(RuntimeOrigin::root(), 70));
		assert_ok!(VoteEscrow::create_lock(by(ALICE), 1_000, STEADY));
		assert_ok!(Gauges::vote(by(ALICE), 1, vec![(0, Perbill::from_percent(40))]));
		go_to(START + 2 * WEEK);
		assert_eq!(Ok::<u128, WeightError>(400), ask("GaugesApi_weight", (0u32, START)));
		assert_ok!(Gauges::pay(by(BOB), 0, 52));
		assert_eq!(Balances::free_balance(50), 140);
		let (name, next_week) = (b"pool".to_vec(), START + 2 * WEEK);
		let gauge = GaugeInfo { id: 0, beneficiary: 50u64, name, removed: None, next_week };
		assert_eq!(ask::<Vec<GaugeInfo<u64>>>("GaugesApi_gauges", ()), [gauge]);
	});
}

#[test]
fn locks_pass_a_referendum() {
	run(|| {
		assert_ok!(VoteEscrow::create_lock(by(ALICE), 700, STEADY));
		assert_ok!(VoteEscrow::create_lock(by(BOB), 300, STEADY));
		go_to(START + 6);
		let call = pallet_balances::Call::force_set_balance { who: 50, new_free: 77 };
		let proposal = Bounded::Inline(RuntimeCall::from(call).encode().try_into().unwrap());
		let root = Box::new(frame_system::RawOrigin::Root.into());
		assert_ok!(Referenda::submit(by(ALICE), root, proposal, DispatchTime::After(1)));
		assert_ok!(Referenda::place_decision_deposit(by(ALICE), 0));
		assert_ok!(EscrowVoting::vote(by(ALICE), 0, 1, Vote::Aye));
		assert_ok!(EscrowVoting::vote(by(BOB), 0, 2, opposite(Vote::Aye)));
		(2..12).for_each(|block| go_to(START + 6 * block));
		assert_eq!(Balances::free_balance(50), 77);
		assert_ok!(EscrowVoting::clear_votes(by(BOB), 0, 10));
		assert_eq!(Balances::reserved_balance(BOB), 312);
	});
}

#[test]
fn the_adopters_own_pot_keeps_its_books() {
	run(|| {
		let mut pot = Pot::default();
		assert_eq!(pot.fund::<Grants>(&ALICE, 1_000_000), Err(DispatchError::Other("short")));
		assert_ok!(pot.fund::<Grants>(&ALICE, 100));
		assert_ok!(pot.pay::<Grants>(&BOB, 60));
		assert_eq!(pot.give_back::<Grants>(15), Ok(15));
		assert_ok!(pot.check::<Grants>([25].into_iter()));
		assert_eq!(Hook { budget: STEP * 3, idle: Weight::zero(), week: STEP }.max_weeks(), 3);
	});
}
