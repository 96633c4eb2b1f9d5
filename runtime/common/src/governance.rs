//! Referenda decided by escrowed power, and the pallets that store and enact their calls.

use crate::{
	launch::{Config, ReferendumPeriods},
	primitives::{Balance, BlockNumber, UNIT},
};
use alloc::borrow::Cow;
use core::marker::PhantomData;
use frame_support::traits::{CallerTrait, Get, OriginTrait};
use pallet_referenda::{Curve, Track, TrackInfo, TracksInfo};
use sp_runtime::{str_array, Perbill};

const ROOT_TRACK: u16 = 0;

/// A threshold that falls in a straight line over the decision period.
const fn falling(from_percent: u32, to_percent: u32) -> Curve {
	Curve::LinearDecreasing {
		length: Perbill::from_percent(100),
		ceil: Perbill::from_percent(from_percent),
		floor: Perbill::from_percent(to_percent),
	}
}

/// One track, whose calls run as root. It refuses a proposal for any other origin.
pub struct Tracks<T>(PhantomData<T>);

impl<T: Config> TracksInfo<Balance, BlockNumber> for Tracks<T> {
	type Id = u16;
	type RuntimeOrigin = <T::RuntimeOrigin as OriginTrait>::PalletsOrigin;

	fn tracks() -> impl Iterator<Item = Cow<'static, Track<u16, Balance, BlockNumber>>> {
		let periods = ReferendumPeriods::<T>::get();
		let info = TrackInfo {
			name: str_array("root"),
			max_deciding: 10,
			decision_deposit: 100 * UNIT,
			prepare_period: periods.prepare,
			decision_period: periods.decision,
			confirm_period: periods.confirm,
			min_enactment_period: periods.enactment,
			min_approval: falling(100, 50),
			min_support: falling(50, 10),
		};
		core::iter::once(Cow::Owned(Track { id: ROOT_TRACK, info }))
	}

	fn track_for(origin: &Self::RuntimeOrigin) -> Result<u16, ()> {
		origin.is_root().then_some(ROOT_TRACK).ok_or(())
	}
}

/// How long a referendum waits for its decision deposit.
pub struct UndecidingTimeout<T>(PhantomData<T>);

impl<T: Config> Get<BlockNumber> for UndecidingTimeout<T> {
	fn get() -> BlockNumber {
		ReferendumPeriods::<T>::get().timeout
	}
}

/// Configures `Referenda`, `PollKeeper`, `Scheduler`, `Preimage` and `Launch`.
#[macro_export]
macro_rules! configure_governance {
	() => {
		use frame_support::{
			traits::{ConstU128, ConstU32, EqualPrivilegeOnly},
			weights::Weight,
		};
		use frame_system::{EnsureRoot, EnsureSigned};
		use $crate::{
			governance::{Tracks, UndecidingTimeout},
			token::HoldForStorage,
		};

		frame_support::parameter_types! {
			/// Half a block, which leaves room for the escrow's hooks at their busiest.
			pub const SchedulerWeight: Weight = MAX_BLOCK_WEIGHT.div(2);
			/// Half of what that and the hooks leave.
			pub const KeeperWeight: Weight = MAX_BLOCK_WEIGHT.div(8);
			pub const PreimageHold: RuntimeHoldReason =
				RuntimeHoldReason::Preimage(pallet_preimage::HoldReason::Preimage);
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
			type Tracks = Tracks<Runtime>;
			type UndecidingTimeout = UndecidingTimeout<Runtime>;
			type WeightInfo = $crate::weights::referenda::Weights<Runtime>;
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
			type WeightInfo = $crate::weights::scheduler::Weights<Runtime>;
		}

		impl pallet_preimage::Config for Runtime {
			type Consideration = HoldForStorage<Balances, PreimageHold>;
			type Currency = Balances;
			type ManagerOrigin = EnsureRoot<AccountId>;
			type RuntimeEvent = RuntimeEvent;
			type WeightInfo = pallet_preimage::weights::SubstrateWeight<Runtime>;
		}

		impl $crate::launch::Config for Runtime {}
	};
}
