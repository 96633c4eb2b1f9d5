//! Time, block authorship, and the link to the relay chain.

use crate::{
	collators::{MAX_CANDIDATES, MAX_INVULNERABLES},
	Aura, ParachainInfo, Runtime, RuntimeEvent,
};
use cumulus_pallet_parachain_system::RelayNumberMonotonicallyIncreases;
use frame_support::traits::{ConstBool, ConstU32, ConstU64, GetDefault};

/// A slot of the relay chain, and of this one, in milliseconds.
const SLOT_DURATION: u32 = 6_000;

/// The most blocks in one slot, given the cores for them. They can share a timestamp.
const VELOCITY: u32 = 3;

/// How many blocks may wait for the relay chain to include them: two slots' worth, and one more.
const CAPACITY: u32 = 2 * VELOCITY + 1;

pub type ConsensusHook =
	cumulus_pallet_aura_ext::FixedVelocityConsensusHook<Runtime, SLOT_DURATION, VELOCITY, CAPACITY>;

impl pallet_timestamp::Config for Runtime {
	type MinimumPeriod = ConstU64<0>;
	type Moment = u64;
	type OnTimestampSet = Aura;
	type WeightInfo = pallet_timestamp::weights::SubstrateWeight<Runtime>;
}

impl pallet_aura::Config for Runtime {
	type AllowMultipleBlocksPerSlot = ConstBool<true>;
	type AuthorityId = sp_consensus_aura::sr25519::AuthorityId;
	type DisabledValidators = ();
	type MaxAuthorities = ConstU32<{ MAX_INVULNERABLES + MAX_CANDIDATES }>;
	type SlotDuration = ConstU64<{ SLOT_DURATION as u64 }>;
}

impl cumulus_pallet_aura_ext::Config for Runtime {}

impl parachain_info::Config for Runtime {}

// With no XCM, messages are dropped and no weight is kept for them.
impl cumulus_pallet_parachain_system::Config for Runtime {
	type CheckAssociatedRelayNumber = RelayNumberMonotonicallyIncreases;
	type ConsensusHook = ConsensusHook;
	type DmpQueue = ();
	type OnSystemEvent = ();
	type OutboundXcmpMessageSource = ();
	type RelayParentOffset = ConstU32<0>;
	type ReservedDmpWeight = GetDefault;
	type ReservedXcmpWeight = GetDefault;
	type RuntimeEvent = RuntimeEvent;
	type SchedulingSignatureVerifier = ();
	type SelfParaId = ParachainInfo;
	type WeightInfo = cumulus_pallet_parachain_system::weights::SubstrateWeight<Runtime>;
	type XcmpMessageHandler = ();
}
