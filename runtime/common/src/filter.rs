//! The calls of the SDK's pallets that nobody but root may make.

/// Defines `SafeCalls`, for the runtime's `BaseCallFilter`.
#[macro_export]
macro_rules! configure_filter {
	() => {
		use frame_support::traits::{Contains, QueryPreimage};
		use pallet_preimage::Call::{note_preimage, unnote_preimage};
		use pallet_proxy::Call::{create_pure, kill_pure};
		use sp_runtime::traits::{BlakeTwo256, Hash as _};

		/// Every call but those that would harm others.
		pub struct SafeCalls;

		impl Contains<RuntimeCall> for SafeCalls {
			fn contains(call: &RuntimeCall) -> bool {
				match call {
					// `kill_pure` unreserves from the spawner what the pure account may have reserved itself.
					// Reserves and holds share one figure, so that frees locked tokens.
					RuntimeCall::Proxy(create_pure { .. } | kill_pure { .. }) => false,
					// Noting a requested preimage is free, however often it has been noted before.
					RuntimeCall::Preimage(note_preimage { bytes }) => {
						let hash = BlakeTwo256::hash(bytes);
						!(Preimage::is_requested(&hash) && Preimage::len(&hash).is_some())
					}
					// That would give the deposit back, and leave the bytes.
					RuntimeCall::Preimage(unnote_preimage { hash }) => {
						!Preimage::is_requested(hash)
					}
					_ => true,
				}
			}
		}
	};
}
