//! Batches and sudo.

/// Configures `Utility` and `Sudo`.
#[macro_export]
macro_rules! configure_accounts {
	() => {
		impl pallet_utility::Config for Runtime {
			type PalletsOrigin = OriginCaller;
			type RuntimeCall = RuntimeCall;
			type RuntimeEvent = RuntimeEvent;
			type WeightInfo = pallet_utility::weights::SubstrateWeight<Runtime>;
		}

		impl pallet_sudo::Config for Runtime {
			type RuntimeCall = RuntimeCall;
			type RuntimeEvent = RuntimeEvent;
			type WeightInfo = pallet_sudo::weights::SubstrateWeight<Runtime>;
		}
	};
}
