//! What a piece of the template's code costs, and what the escrow stores.

use sp_io::TestExternalities;
pub use vote_escrow_meter::Cost;

pub fn measure(chain: &mut TestExternalities, code: impl Fn(usize)) -> Cost {
	vote_escrow_meter::measure::<vote_escrow_runtime::AllPalletsWithSystem>(chain, code)
}

/// The bytes of keys and values in some of the escrow's storage items.
pub fn escrow_bytes(items: &[&str]) -> usize {
	let mut bytes = 0;
	for item in items {
		let prefix = frame_support::storage::storage_prefix(b"VoteEscrow", item.as_bytes());
		let mut key = prefix.to_vec();
		while let Some(next) = sp_io::storage::next_key(&key).filter(|key| key.starts_with(&prefix))
		{
			bytes += next.len() + sp_io::storage::get(&next).map_or(0, |value| value.len());
			key = next;
		}
	}
	bytes
}
