//! The history that every fixture records, and the form of its file.
//!
//! A fixture is all raw storage after [`history`], a key and a value in hex on each line. To record
//! what today's code writes: `cargo run -p vote-escrow-tests --example record_fixture NAME`.
//! Never change a recorded fixture, or the history: they stand for chains that are running.

use crate::{
	action::{Action::*, EscrowCall::*, *},
	runtime::{AccountId, RESERVE, WEEK},
};
use pallet_escrow_rewards::YieldModel;
use pallet_escrow_voting::Vote::{Abstain, Aye, Nay};
use pallet_vote_escrow::{Curve, Plan};
use sp_runtime::{
	app_crypto::sp_core::bytes::{from_hex, to_hex},
	FixedU128, Perbill, Storage,
};

/// The folder of the fixtures.
pub const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures");

/// When the pallets start.
pub const START: u64 = 1_500_000 * WEEK;
/// When most locks are made. The history ends two and a half weeks later.
pub const LOCKED_AT: u64 = START + 8 * WEEK;

const ALICE: AccountId = 1;
const BOB: AccountId = 2;
const CAROL: AccountId = 3;

type Steps = Vec<(AccountId, Action)>;

/// Steps that all succeed, and leave a lock of every kind in every state.
pub fn history() -> Steps {
	[long_history(), locks(), votes_and_funds(), changes(), last_week()].concat()
}

fn wait(seconds: u64) -> Steps {
	[seconds, 0].map(|seconds| (ALICE, Block { seconds, hooks: true })).to_vec()
}

/// Lock 1 fills two pages, and recycles the first. Meanwhile the total's first points are pruned.
fn long_history() -> Steps {
	let mut steps = [ALICE, BOB, CAROL, RESERVE].map(|who| (who, SetFree(100_000_000))).to_vec();
	steps.push((ALICE, Escrow(CreateLock(1_000, Plan::Permanent { weeks: 4 }))));
	for seconds in [1; 29].into_iter().chain([8 * WEEK - 29]) {
		steps.extend(wait(seconds));
		steps.push((ALICE, Escrow(IncreaseAmount(1, 100))));
	}
	steps
}

/// Locks 2 to 14.
fn locks() -> Steps {
	let curve = |coefficients, weeks, min_weeks, cooldown, fee| {
		let exit_fee = Perbill::from_percent(fee);
		let curve = Curve { coefficients, denominator: 1, weeks, min_weeks, cooldown, exit_fee };
		(ADMIN, Escrow(AddCurve(curve)))
	};
	let lock = |owner, amount, plan| (owner, Escrow(CreateLock(amount, plan)));
	vec![
		curve([0, 1, 0, 0], 4, 0, 0, 0),
		curve([1, 5, 0, 0], 5, 1, 2 * WEEK, 1),
		curve([1, 0, -1, 0], 5, 5, 0, 0),
		curve([1, 0, 3, -2], 5, 1, 0, 10),
		lock(ALICE, 200_000, Plan::Decaying { weeks: 10 }),
		lock(ALICE, 300_000, Plan::Decaying { weeks: 1 }),
		lock(BOB, 400_000, Plan::Permanent { weeks: 8 }),
		lock(BOB, 500_000, Plan::Permanent { weeks: 4 }),
		lock(ALICE, 600_000, Plan::Curve { id: 0 }),
		lock(BOB, 700_000, Plan::Curve { id: 1 }),
		lock(ALICE, 800_000, Plan::Curve { id: 2 }),
		lock(BOB, 900_000, Plan::Curve { id: 3 }),
		lock(ALICE, 1_000_000, Plan::Curve { id: 1 }),
		lock(ALICE, 110_000, Plan::Decaying { weeks: 1 }),
		lock(ALICE, 120_000, Plan::Decaying { weeks: 2 }),
		lock(CAROL, 130_000, Plan::Curve { id: 3 }),
		lock(CAROL, 140_000, Plan::Permanent { weeks: 12 }),
		(ADMIN, Escrow(ForceWithdraw(14))),
		(ADMIN, Escrow(RetireCurve(0))),
	]
}

fn votes_and_funds() -> Steps {
	let percent = Perbill::from_percent;
	let mut steps = vec![
		(ADMIN, Gauges(GaugesCall::AddGauge(ALICE, b"kept".to_vec()))),
		(ADMIN, Gauges(GaugesCall::AddGauge(CAROL, b"gone".to_vec()))),
		(ADMIN, Gauges(GaugesCall::SetEmission(50_000))),
		(ALICE, Gauges(GaugesCall::Vote(2, vec![(0, percent(25)), (1, percent(75))]))),
		(BOB, Gauges(GaugesCall::Vote(9, vec![(0, percent(60))]))),
		(BOB, Rewards(RewardsCall::SetRecipient(Some(CAROL)))),
	];
	for (weeks, amount) in [(0, 1_000_000), (1, 2_000_000), (4, 3_000_000)] {
		steps.push((ALICE, Rewards(RewardsCall::Fund(LOCKED_AT + weeks * WEEK, amount))));
		steps.push((ALICE, Gauges(GaugesCall::Fund(LOCKED_AT + weeks * WEEK, amount / 10))));
	}
	steps
}

/// A week later: locks are unlocking, queued, withdrawn, merged, owing a fee, reaped, and split off.
fn changes() -> Steps {
	let steps = vec![
		(BOB, Escrow(StartUnlock(5))),
		(ALICE, Escrow(StartUnlock(10))),
		(ALICE, Escrow(Withdraw(11))),
		(ALICE, Escrow(Merge(12, 2))),
		(CAROL, Freeze(200_000_000)),
		(CAROL, Escrow(Withdraw(13))),
		(CAROL, Rewards(RewardsCall::Claim(14, 52))),
		(CAROL, Escrow(Reap(14))),
		(BOB, Escrow(Split(4, 150_000))),
		(BOB, Escrow(Transfer(15, ALICE))),
		(ALICE, Rewards(RewardsCall::Claim(2, 52))),
		(ALICE, Gauges(GaugesCall::Pay(0, 52))),
	];
	[wait(WEEK), steps].concat()
}

/// Two polls, of which the first is cancelled, and lock 16, whose age has not begun to count.
fn last_week() -> Steps {
	let (intercept, slope, floor) = (FixedU128::from(12), FixedU128::from(1), FixedU128::from(2));
	let model = YieldModel { intercept, slope, floor, multiplier: 4 };
	let steps = vec![
		(ADMIN, Rewards(RewardsCall::SetYieldModel(Some(model)))),
		(ALICE, Income(9_000)),
		(ALICE, Rewards(RewardsCall::CheckpointIncome)),
		(ADMIN, Gauges(GaugesCall::RemoveGauge(1))),
		(ALICE, Polls(PollsCall::Submit)),
		(ALICE, Polls(PollsCall::Vote(0, 2, Aye))),
		(ADMIN, Polls(PollsCall::Cancel(0))),
		(ALICE, Polls(PollsCall::Submit)),
		(ALICE, Polls(PollsCall::Vote(1, 8, Aye))),
		(BOB, Polls(PollsCall::Vote(1, 4, Nay))),
		(BOB, Polls(PollsCall::Vote(1, 7, Abstain))),
		(BOB, Escrow(CreateLock(160_000, Plan::Curve { id: 1 }))),
	];
	[wait(WEEK + WEEK / 2), steps].concat()
}

/// The text of a fixture.
pub fn print(storage: &Storage) -> String {
	let line = |(key, value): (&Vec<u8>, &Vec<u8>)| {
		format!("{} {}\n", to_hex(key, false), to_hex(value, false))
	};
	storage.top.iter().map(line).collect()
}

/// The storage in the text of a fixture.
pub fn parse(text: &str) -> Storage {
	let bytes = |hex| from_hex(hex).expect("a fixture is hex");
	let pairs =
		text.lines().map(|line| line.split_once(' ').expect("a line has a key and a value"));
	let top = pairs.map(|(key, value)| (bytes(key), bytes(value))).collect();
	Storage { top, ..Default::default() }
}
