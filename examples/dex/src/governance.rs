//! Referenda in which the locks vote, with periods short enough to watch.

use crate::{
	base::{Deposit, BLOCK},
	*,
};
use frame_support::{
	parameter_types,
	traits::{ConstU128, ConstU32, Contains, EqualPrivilegeOnly, QueryPreimage},
	weights::Weight,
};
use frame_system::{EnsureRoot, EnsureSigned, RawOrigin};
use pallet_referenda::{Curve, Track, TrackInfo, TracksInfo};
use sp_runtime::{str_array, traits::Hash, Perbill};

const fn falling(from: u32, to: u32) -> Curve {
	let (ceil, floor) = (Perbill::from_percent(from), Perbill::from_percent(to));
	Curve::LinearDecreasing { length: Perbill::one(), floor, ceil }
}

static ROOT: Track<u16, Balance, u32> = Track {
	id: 0,
	info: TrackInfo {
		name: str_array("root"),
		max_deciding: 5,
		decision_deposit: 100 * GAS,
		prepare_period: 2,
		decision_period: 50,
		confirm_period: 5,
		min_enactment_period: 2,
		min_approval: falling(80, 50),
		min_support: falling(40, 10),
	},
};

pub struct Tracks;

impl TracksInfo<Balance, u32> for Tracks {
	type Id = u16;
	type RuntimeOrigin = OriginCaller;

	fn tracks() -> impl Iterator<Item = Cow<'static, Track<u16, Balance, u32>>> {
		[Cow::Borrowed(&ROOT)].into_iter()
	}

	fn track_for(origin: &OriginCaller) -> Result<u16, ()> {
		match origin {
			OriginCaller::system(RawOrigin::Root) => Ok(ROOT.id),
			_ => Err(()),
		}
	}
}

impl pallet_referenda::Config for Runtime {
	type Tally = pallet_escrow_voting::Tally<Runtime>;
	type Votes = pallet_escrow_voting::Power;
	type Scheduler = PollKeeper;

	type AlarmInterval = ConstU32<1>;
	type BlockNumberProvider = System;
	type CancelOrigin = EnsureRoot<AccountId>;
	type Currency = Balances;
	type KillOrigin = EnsureRoot<AccountId>;
	type MaxQueued = ConstU32<50>;
	type Preimages = Preimage;
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type Slash = ();
	type SubmissionDeposit = ConstU128<{ 10 * GAS }>;
	type SubmitOrigin = EnsureSigned<AccountId>;
	type Tracks = Tracks;
	type UndecidingTimeout = ConstU32<1_000>;
	type WeightInfo = weights::referenda::Weights<Runtime>;
}

parameter_types! {
	pub const KeeperWeight: Weight = BLOCK.div(8);
	pub const SchedulerWeight: Weight = BLOCK.div(2);
	pub const PreimageHold: RuntimeHoldReason =
		RuntimeHoldReason::Preimage(pallet_preimage::HoldReason::Preimage);
}

impl pallet_poll_keeper::Config for Runtime {
	type Agendas = Scheduler;
	type ServiceWeight = KeeperWeight;
	type WeightInfo = weights::keeper::Weights<Runtime>;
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
	type WeightInfo = weights::scheduler::Weights<Runtime>;
}

impl pallet_preimage::Config for Runtime {
	type Consideration = Deposit<PreimageHold>;
	type Currency = Balances;
	type ManagerOrigin = EnsureRoot<AccountId>;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = ();
}

/// Refuses what would store a requested preimage for free: noting it again, or taking its deposit
/// back.
pub struct NoFreePreimages;

impl Contains<RuntimeCall> for NoFreePreimages {
	fn contains(call: &RuntimeCall) -> bool {
		use pallet_preimage::Call::{note_preimage, unnote_preimage};
		let is_kept = |hash| Preimage::is_requested(&hash) && Preimage::len(&hash).is_some();
		match call {
			RuntimeCall::Preimage(note_preimage { bytes }) => !is_kept(BlakeTwo256::hash(bytes)),
			RuntimeCall::Preimage(unnote_preimage { hash }) => !is_kept(*hash),
			_ => true,
		}
	}
}
