//! Prints, as a Markdown table, what each call costs on the example chain, which locks an asset: as an
//! extrinsic, and through its precompile.
//!
//! It is apart from the template's benchmark, since revive would have that compile the SDK again.

mod calls;
mod world;

use frame_support::assert_ok;
use sp_runtime::traits::Dispatchable;
use vote_escrow_dex::{AllPalletsWithSystem, RuntimeCall};
use vote_escrow_meter::{measure, Cost};

/// Each call's name, and its cost among `crowd` locks as an extrinsic and through its precompile.
fn costs(crowd: u32) -> Vec<(&'static str, [Cost; 2])> {
	let mut chain = world::build(crowd);
	let mut cost = |call: RuntimeCall| {
		measure::<AllPalletsWithSystem>(&mut chain, |_| {
			assert_ok!(call.clone().dispatch(world::by(world::HOLDER)));
		})
	};
	calls::all().into_iter().map(|(name, both)| (name, both.map(&mut cost))).collect()
}

fn main() {
	for crowd in [1_000, 100_000] {
		println!("\n| among {crowd} locks | extrinsic | precompile |\n|---|---|---|");
		for (name, [extrinsic, precompile]) in costs(crowd) {
			println!("| `{name}` | {extrinsic} | {precompile} |");
		}
	}
}

#[test]
fn a_precompile_takes_10_reads_and_3_writes_more_at_most() {
	for (name, [extrinsic, precompile]) in costs(100) {
		let extra = [precompile.reads - extrinsic.reads, precompile.writes - extrinsic.writes];
		assert!(extra[0] <= 10 && extra[1] <= 3, "{name}: {extra:?}");
	}
}

#[test]
fn locking_an_asset_takes_3_reads_and_2_writes_more_at_most() {
	let costs = costs(100);
	// The template's benchmark holds its native token to these.
	for (name, reads, writes) in
		[("create_lock", 5, 8), ("increase_amount", 9, 7), ("withdraw", 8, 6)]
	{
		let (_, [asset, _]) = costs.iter().find(|row| row.0 == name).unwrap();
		assert!(asset.reads <= reads + 3 && asset.writes <= writes + 2, "{name}: {asset}");
	}
}
