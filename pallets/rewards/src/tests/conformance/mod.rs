//! Replays answers recorded from the Curve, Aerodrome and WalletConnect contracts through the real
//! calls. `fixtures/FORMAT.md` gives the format, the tolerances and the credit. Set `VE_VECTORS` to
//! replay another folder.
//!
//! Each place where the replay departs from a recording is marked "Allowance".

mod locks;
mod recording;
mod replay;
mod rewards;

use super::model;
use recording::Json;
use sp_runtime::FixedPointNumber;
use std::{io::Write, path::PathBuf};

/// Checks the yield against WalletConnect's calculator, and returns the values compared.
fn calculator(rows: &[Json]) -> usize {
	const TOKEN: u128 = 1_000_000_000_000_000_000;
	for row in rows {
		let total = row.amount("total");
		let apy = model(4).apy(total, TOKEN).into_inner();
		assert!(apy.abs_diff(row.amount("apy")) <= 1, "APY {apy} in {row:?}");
		let weekly = model(4).weekly(total, TOKEN).unwrap();
		let bound = 1 + 4 * total / (5_200 * sp_runtime::FixedU128::DIV);
		assert!(
			weekly.abs_diff(row.amount("weekly_rewards")) <= bound,
			"{weekly} a week in {row:?}"
		);
	}
	2 * rows.len()
}

#[test]
fn every_recording_matches() {
	// Cargo runs a test in its package's folder.
	let fixtures = || PathBuf::from("fixtures");
	let folder = std::env::var_os("VE_VECTORS").map_or_else(fixtures, PathBuf::from);
	let entries = folder.read_dir().unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
	let mut files: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
	files.retain(|path| path.extension().is_some_and(|end| end.eq_ignore_ascii_case("json")));
	files.sort();
	assert!(!files.is_empty(), "no recordings in {}", folder.display());

	let mut failed = Vec::new();
	for path in files {
		let name = path.file_name().unwrap().to_string_lossy().into_owned();
		// A thread each, so that one mismatch does not hide the other files' results.
		let check = std::thread::Builder::new().name(name.clone()).spawn(move || {
			let file = Json::read(&path);
			let (compared, skipped) = match file.get("rows") {
				Some(_) => (calculator(&file.list("rows")), 0),
				None => replay::run(&file),
			};
			assert!(compared > 0, "nothing to compare");
			format!("{compared} values compared, {skipped} refusals skipped")
		});
		let outcome = check.unwrap().join().unwrap_or_else(|_| {
			failed.push(name.clone());
			"FAILED".into()
		});
		// Not `println!`, which the test harness hides.
		writeln!(std::io::stdout(), "{name}: {outcome}").unwrap();
	}
	assert!(failed.is_empty(), "these recordings do not match: {failed:?}");
}
