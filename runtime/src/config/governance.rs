//! Referenda decided by escrowed power, and the pallets that store and enact their calls.

use super::token::HoldForStorage;
use crate::{
	system::MAX_BLOCK_WEIGHT, AccountId, Balance, Balances, BlockNumber, OriginCaller, PollKeeper,
	Preimage, Runtime, RuntimeCall, RuntimeEvent, RuntimeHoldReason, RuntimeOrigin, Scheduler,
	System, UNIT,
};
use alloc::borrow::Cow;
use frame_support::{
	parameter_types,
	traits::{ConstU128, ConstU32, EqualPrivilegeOnly},
	weights::Weight,
};
use frame_system::{EnsureRoot, EnsureSigned, RawOrigin};
use pallet_referenda::{Curve, Track, TrackInfo, TracksInfo};
use sp_runtime::{str_array, Perbill};

/// The one track, whose calls run as root. Its periods, in blocks, are short enough to watch a
/// referendum pass; a chain with value on it needs days.
static ROOT_TRACK: Track<u16, Balance, BlockNumber> = Track {
	id: 0,
	info: TrackInfo {
		name: str_array("root"),
		max_deciding: 10,
		decision_deposit: 100 * UNIT,
		prepare_period: 4,
		decision_period: 30,
		confirm_period: 4,
		min_enactment_period: 2,
		min_approval: falling(100, 50),
		min_support: falling(50, 10),
	},
};

/// A threshold that falls in a straight line over the decision period.
const fn falling(from_percent: u32, to_percent: u32) -> Curve {
	Curve::LinearDecreasing {
		length: Perbill::from_percent(100),
		ceil: Perbill::from_percent(from_percent),
		floor: Perbill::from_percent(to_percent),
	}
}

/// Sends proposals for the root origin to [`ROOT_TRACK`], and refuses any other.
pub struct Tracks;

impl TracksInfo<Balance, BlockNumber> for Tracks {
	type Id = u16;
	type RuntimeOrigin = OriginCaller;

	fn tracks() -> impl Iterator<Item = Cow<'static, Track<u16, Balance, BlockNumber>>> {
		core::iter::once(Cow::Borrowed(&ROOT_TRACK))
	}

	fn track_for(origin: &OriginCaller) -> Result<u16, ()> {
		matches!(origin, OriginCaller::system(RawOrigin::Root)).then_some(ROOT_TRACK.id).ok_or(())
	}
}

impl pallet_referenda::Config for Runtime {
	// These two lines are all that ties the SDK's referenda to the escrow.
	type Tally = pallet_escrow_voting::Tally<Runtime>;
	type Votes = pallet_escrow_voting::Power;

	type AlarmInterval = ConstU32<1>;
	type BlockNumberProvider = System;
	type CancelOrigin = EnsureRoot<AccountId>;
	type Currency = Balances;
	type KillOrigin = EnsureRoot<AccountId>;
	type MaxQueued = ConstU32<100>;
	type Preimages = Preimage;
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type Scheduler = PollKeeper;
	type Slash = ();
	type SubmissionDeposit = ConstU128<{ 10 * UNIT }>;
	type SubmitOrigin = EnsureSigned<AccountId>;
	type Tracks = Tracks;
	type UndecidingTimeout = ConstU32<600>;
	type WeightInfo = super::weights::referenda::Weights;
}

parameter_types! {
	/// Half a block, which leaves room for the escrow's hooks at their busiest.
	pub const SchedulerWeight: Weight = MAX_BLOCK_WEIGHT.div(2);
	/// Half of what that and the hooks leave.
	pub const KeeperWeight: Weight = MAX_BLOCK_WEIGHT.div(8);
	pub const PreimageHold: RuntimeHoldReason =
		RuntimeHoldReason::Preimage(pallet_preimage::HoldReason::Preimage);
}

impl pallet_poll_keeper::Config for Runtime {
	type Agendas = Scheduler;
	type ServiceWeight = KeeperWeight;
	type WeightInfo = pallet_poll_keeper::weights::SubstrateWeight<Runtime>;
}

impl pallet_scheduler::Config for Runtime {
	type BlockNumberProvider = System;
	type MaxScheduledPerBlock = ConstU32<50>;
	type MaximumWeight = SchedulerWeight;
	type OriginPrivilegeCmp = EqualPrivilegeOnly;
	type PalletsOrigin = OriginCaller;
	type Preimages = Preimage;
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type RuntimeOrigin = RuntimeOrigin;
	type ScheduleOrigin = EnsureRoot<AccountId>;
	type WeightInfo = super::weights::scheduler::Weights;
}

impl pallet_preimage::Config for Runtime {
	type Consideration = HoldForStorage<PreimageHold>;
	type Currency = Balances;
	type ManagerOrigin = EnsureRoot<AccountId>;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = pallet_preimage::weights::SubstrateWeight<Runtime>;
}
