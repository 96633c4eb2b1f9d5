//! The code of `docs/adopting.md`, as four runtimes. `construct_runtime!` gives each an integrity
//! test. The files in `parts/` are included, not modules, since the guide puts them in one file.

mod alone;
mod with_all;
mod with_asset;
mod with_rewards;

const GUIDE: &str = include_str!("../../../docs/adopting.md");

const COMPILED: [&str; 17] = [
	include_str!("alone.rs"),
	include_str!("with_all.rs"),
	include_str!("with_asset.rs"),
	include_str!("with_rewards.rs"),
	include_str!("parts/aerodrome.rs"),
	include_str!("parts/curve.rs"),
	include_str!("parts/escrow.rs"),
	include_str!("parts/farms.rs"),
	include_str!("parts/gauges.rs"),
	include_str!("parts/holder.rs"),
	include_str!("parts/incentives.rs"),
	include_str!("parts/keeper.rs"),
	include_str!("parts/rewards.rs"),
	include_str!("parts/voting.rs"),
	include_str!("parts/walletconnect.rs"),
	include_str!("../../../runtime/common/src/apis.rs"),
	include_str!("../../../runtime/common/src/token.rs"),
];

/// The lines of `text` without their indentation, each between two line breaks.
fn lines(text: &str) -> String {
	format!("\n{}\n", text.trim().lines().map(str::trim).collect::<Vec<_>>().join("\n"))
}

#[test]
fn every_block_of_the_guide_is_compiled() {
	let compiled = COMPILED.map(lines);
	let blocks: Vec<_> = GUIDE.split("```").filter_map(|part| part.strip_prefix("rust")).collect();
	assert!(!blocks.is_empty());
	for block in blocks {
		assert!(compiled.iter().any(|file| file.contains(&lines(block))), "not compiled:{block}");
	}
}
