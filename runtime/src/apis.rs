//! What the node and its clients can ask of the runtime.

use crate::*;
use sp_consensus_grandpa::{
	AuthorityId as GrandpaId, AuthorityList, EquivocationProof, OpaqueKeyOwnershipProof, SetId,
};
use sp_runtime::traits::NumberFor;

/// The APIs below with their versions, for [`VERSION`].
pub const VERSIONS: sp_version::ApisVec = RUNTIME_API_VERSIONS;

vote_escrow_common::impl_with_common_apis! {
	impl sp_consensus_grandpa::GrandpaApi<Block> for Runtime {
		fn grandpa_authorities() -> AuthorityList {
			Grandpa::grandpa_authorities()
		}

		fn current_set_id() -> SetId {
			Grandpa::current_set_id()
		}

		// `None` from these two tells the node that this chain takes no equivocation reports.
		fn generate_key_ownership_proof(
			_set: SetId,
			_authority: GrandpaId,
		) -> Option<OpaqueKeyOwnershipProof> {
			None
		}

		fn submit_report_equivocation_unsigned_extrinsic(
			_equivocation: EquivocationProof<<Block as BlockT>::Hash, NumberFor<Block>>,
			_ownership: OpaqueKeyOwnershipProof,
		) -> Option<()> {
			None
		}
	}
}
