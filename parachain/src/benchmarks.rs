//! The benchmarks that the weight generator can run in this runtime.

use crate::*;
use codec::Encode;

type SessionKeyCalls = cumulus_pallet_session_benchmarking::Pallet<Runtime>;

impl cumulus_pallet_session_benchmarking::Config for Runtime {
	fn generate_session_keys_and_proof(owner: AccountId) -> (SessionKeys, Vec<u8>) {
		let generated = SessionKeys::generate(&owner.encode(), None);
		(generated.keys, generated.proof.encode())
	}
}

vote_escrow_common::list_all_benchmarks!(
	[pallet_session, SessionKeyCalls]
	[pallet_collator_selection, CollatorSelection]
	[cumulus_pallet_weight_reclaim, WeightReclaim]
);
