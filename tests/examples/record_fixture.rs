//! Records the storage that today's code writes, as a further fixture.

use std::{error::Error, fs::File, io::Write};
use vote_escrow_tests::{chain, fixture};

fn main() -> Result<(), Box<dyn Error>> {
	let name = std::env::args().nth(1).ok_or("name the fixture, after the release for example")?;
	let mut chain = chain::start(fixture::START);
	for (who, action) in fixture::history() {
		let result = chain.execute_with(|| chain::run(who, &action));
		result.map_err(|error| format!("{action:?} failed with {error}"))?;
	}
	// Events last for one block, so later code need not read them.
	chain.execute_with(vote_escrow_tests::runtime::System::reset_events);

	let path = format!("{}/{name}.hex", fixture::FOLDER);
	let mut file = File::create_new(&path).map_err(|error| format!("{path}: {error}"))?;
	file.write_all(fixture::print(&chain.into_storages()).as_bytes())?;
	println!("Recorded {path}");
	Ok(())
}
