//! Prints, as Markdown tables, what each call costs: its storage accesses and time as the number of
//! locks grows, then its proof and its fee among 100,000 locks.
//!
//! The template runtime runs natively on a trie in memory, so times compare with each other and not
//! with weights. Counts include the signer's account, which weights leave out.

mod calls;
mod farms;
mod fees;
mod meter;
mod proofs;
#[cfg(test)]
mod tests;
mod world;

use frame_support::{assert_ok, weights::Weight};
use meter::{escrow_bytes, measure, Cost};
use sp_runtime::traits::Dispatchable;
use vote_escrow_runtime::*;
use world::*;

const CROWDS: [u32; 3] = [1_000, 10_000, 100_000];

/// Enough to fill a block with any call that takes a lock. With their 7 locks each and this crowd,
/// there are 100,000 locks.
const VETERANS: u32 = 2_500;
const CROWD_BESIDE_VETERANS: u32 = 82_500;

/// One column of the table of accesses: each row's name and cell.
fn accesses(crowd: u32) -> Vec<(&'static str, String)> {
	let mut chain = build(crowd, 1);
	let mut costs = Vec::new();
	for case in calls::all(1).iter().filter(|case| case.signer != calls::Signer::Root) {
		let dispatch = |_| {
			assert_ok!((case.call)(0).dispatch(case.origin(0)));
		};
		costs.push((case.name, measure(&mut chain, dispatch)));
	}
	let look_up = |run: usize| {
		let second = 1 + run as u64 * 7_919 % u64::from(crowd);
		assert_ok!(VoteEscrow::total_power_at(THIS_WEEK + second));
	};
	let all_hooks = |_| _ = hooks(2, Weight::MAX);
	costs.push(("`total_power_at`, in the past", measure(&mut chain, look_up)));
	costs.push(("hooks, no boundary", measure(&mut chain, all_hooks)));

	chain.execute_with(|| set_time(THIS_WEEK + WEEK));
	chain.commit_all().expect("no transaction is open");
	costs.push(("hooks, a boundary", measure(&mut chain, all_hooks)));

	costs.extend(farms::calls(crowd));
	let mut column: Vec<_> =
		costs.into_iter().map(|(name, cost)| (name, cost.to_string())).collect();
	let bytes =
		|chain: &mut sp_io::TestExternalities, items| chain.execute_with(|| escrow_bytes(items));
	let mut without = build(1, 1);
	for (name, items) in [
		("bytes a lock: its own", &["Locks", "Owned", "Pages"]),
		("bytes a lock: the total's", &["TotalPoints", "Checkpoints", "Schedule"]),
	] {
		let added = bytes(&mut chain, items) - bytes(&mut without, items);
		column.push((name, (added / (crowd - 1) as usize).to_string()));
	}
	column
}

fn print_accesses() {
	let columns = CROWDS.map(accesses);
	println!("| locks | {} |", CROWDS.map(|crowd| crowd.to_string()).join(" | "));
	println!("|---|---|---|---|");
	for (row, (name, _)) in columns[0].iter().enumerate() {
		println!(
			"| {name} | {} |",
			columns.each_ref().map(|column| column[row].1.as_str()).join(" | ")
		);
	}
}

fn print_proofs_and_fees() {
	let mut chain = build(CROWD_BESIDE_VETERANS, VETERANS);
	println!("\n| call | proof alone | calls in a block | proof each | charged | declared | quoted / paid | refused / paid |");
	println!("|---|---|---|---|---|---|---|---|");
	for case in [calls::transfer()].into_iter().chain(calls::all(VETERANS)) {
		let [alone, full] = [1, VETERANS].map(|most| proofs::of_calls(&mut chain, &case, most));
		let (bill, refused) = fees::bills(&mut chain, &case);
		let times = |fee: Balance| format!("{:.2}", fee as f64 / bill.paid as f64);
		println!(
			"| {} | {} | {} | {} | {} | {} | {} | {} |",
			case.name,
			alone.used,
			full.calls,
			full.used,
			full.charged,
			bill.declared.proof_size(),
			times(bill.quoted),
			refused.map(|refused| times(refused.paid)).unwrap_or_default(),
		);
	}

	println!("\n| call | in a block of the template |\n|---|---|");
	for case in [calls::transfer(), calls::create_lock()] {
		println!("| {} | {} |", case.name, fees::per_block(&mut chain, &case));
	}
	println!("\n| storage item | proof of each `create_lock` |\n|---|---|");
	for (item, bytes) in proofs::by_item(&mut chain, &calls::create_lock(), VETERANS) {
		println!("| `{item}` | {bytes} |");
	}
	println!("\n| upkeep | proof | charged |\n|---|---|---|");
	for (name, proof) in proofs::of_upkeep(&mut chain, VETERANS) {
		println!("| {name} | {} | {} |", proof.used, proof.charged);
	}
}

fn main() {
	print_proofs_and_fees();
	println!();
	print_accesses();
	for count in [1, 500] {
		let Cost { reads, writes, .. } = farms::boundary(count);
		println!("\nA boundary with {count} farms: {reads} r, {writes} w");
	}
}
