//! Prints, as a Markdown table, what each call costs as the number of locks grows.
//!
//! The template runtime runs natively on a trie in memory, so times compare with each other and not
//! with weights. Counts include the signer's account, which weights leave out.

mod meter;
mod world;

use frame_support::assert_ok;
use meter::{escrow_bytes, measure, Cost};
use pallet_vote_escrow::Plan;
use sp_runtime::{traits::Dispatchable, Perbill};
use vote_escrow_runtime::*;
use world::*;

const CROWDS: [u32; 3] = [1_000, 10_000, 100_000];

fn calls() -> Vec<(&'static str, RuntimeCall)> {
	use pallet_escrow_gauges::Call as Gauge;
	use pallet_escrow_rewards::Call as Reward;
	use pallet_escrow_voting::{Call as Poll, Vote};
	use pallet_vote_escrow::Call as Escrow;

	let (lock, amount, plan) = (DECAYING, 10 * UNIT, Plan::Decaying { weeks: 150 });
	vec![
		("`create_lock`", Escrow::create_lock { amount, plan }.into()),
		(
			"`create_lock_for`",
			Escrow::create_lock_for { owner: account(1).into(), amount, plan }.into(),
		),
		("`increase_amount`", Escrow::increase_amount { lock, amount }.into()),
		("the same, with a gauge vote", Escrow::increase_amount { lock: OTHER, amount }.into()),
		("`extend`", Escrow::extend { lock, weeks: 150 }.into()),
		("`make_permanent`", Escrow::make_permanent { lock, weeks: 104 }.into()),
		("`start_unlock`", Escrow::start_unlock { lock: PERMANENT }.into()),
		("`withdraw`", Escrow::withdraw { lock: EXPIRED }.into()),
		("`merge`", Escrow::merge { from: lock, into: PERMANENT }.into()),
		("`split`", Escrow::split { lock, amount }.into()),
		("`transfer`", Escrow::transfer { lock, to: account(1).into() }.into()),
		("`reap`", Escrow::reap { lock: CLOSED }.into()),
		("rewards `fund`", Reward::fund { week: THIS_WEEK, amount }.into()),
		("`claim`, 52 weeks", Reward::claim { lock, max_weeks: 52 }.into()),
		("`compound`, 52 weeks", Reward::compound { lock, max_weeks: 52 }.into()),
		("gauge `vote`", Gauge::vote { lock, votes: vec![(0, Perbill::one())] }.into()),
		("`pay`, one week", Gauge::pay { gauge: 0, max_weeks: 1 }.into()),
		("a poll's first `vote`", Poll::vote { poll: 0, lock, vote: Vote::Aye }.into()),
	]
}

/// One column of the table: each row's name and cell.
fn column(crowd: u32) -> Vec<(&'static str, String)> {
	let mut chain = build(crowd);
	let mut costs = Vec::new();
	for (name, call) in calls() {
		let dispatch = |_| {
			assert_ok!(call.clone().dispatch(owner()));
		};
		costs.push((name, measure(&mut chain, dispatch)));
	}
	let look_up = |run: usize| {
		let second = 1 + run as u64 * 7_919 % u64::from(crowd);
		assert_ok!(VoteEscrow::total_power_at(THIS_WEEK + second));
	};
	costs.push(("`total_power_at`, in the past", measure(&mut chain, look_up)));
	costs.push(("all hooks, no boundary", measure(&mut chain, |_| hooks())));

	chain.execute_with(|| set_time(THIS_WEEK + WEEK));
	chain.commit_all().expect("no transaction is open");
	costs.push(("all hooks, the weekly checkpoint", measure(&mut chain, |_| hooks())));

	let cell =
		|Cost { reads, writes, time }| format!("{reads} r, {writes} w, {} µs", time.as_micros());
	let mut column: Vec<_> = costs.into_iter().map(|(name, cost)| (name, cell(cost))).collect();
	chain.execute_with(|| {
		let a_lock = |items| (escrow_bytes(items) / (crowd + OWN_LOCKS) as usize).to_string();
		column.push(("bytes a lock: its own", a_lock(&["Locks", "Owned", "Pages"])));
		column.push((
			"bytes a lock: the total's",
			a_lock(&["TotalPoints", "Checkpoints", "Schedule"]),
		));
	});
	column
}

fn main() {
	let columns = CROWDS.map(column);
	println!("| locks | {} |", CROWDS.map(|crowd| crowd.to_string()).join(" | "));
	println!("|---|---|---|---|");
	for (row, (name, _)) in columns[0].iter().enumerate() {
		println!(
			"| {name} | {} |",
			columns.each_ref().map(|column| column[row].1.as_str()).join(" | ")
		);
	}
}
