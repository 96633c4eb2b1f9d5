//! Records the storage that today's code writes, as its release's fixture.

use std::{error::Error, fs::File, io::Write};
use vote_escrow_tests::fixture::RELEASES;

fn main() -> Result<(), Box<dyn Error>> {
	let [.., release] = RELEASES;
	if std::env::args().nth(1).as_deref() != Some(release.version) {
		let latest = release.version;
		return Err(
			format!("name the release: the latest in `fixture::RELEASES` is {latest}").into()
		);
	}
	let (text, path) = (release.record()?, release.path());
	let mut file = File::create_new(&path).map_err(|error| format!("{path}: {error}"))?;
	file.write_all(text.as_bytes())?;
	println!("Recorded {path}");
	Ok(())
}
