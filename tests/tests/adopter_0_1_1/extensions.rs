//! The adopter's own implementations of the released traits, and its matches on the released enums.

use crate::{runtime::*, weights::STEP};
use core::any::TypeId;
use frame_support::{
	dispatch::DispatchResultWithPostInfo,
	parameter_types,
	weights::{Weight, WeightMeter},
};
use pallet_escrow_gauges::{GaugeId, GaugeStatus, InspectGauges};
use pallet_escrow_voting::Vote;
use pallet_vote_escrow::{
	Calendar, ChangeKind, InspectEscrow, LockChange, LockId, LockObserver, LockSummary, Moment,
	Plan, Power, Terms, TopUp, Trajectory, Week, Weighting,
};
use sp_runtime::{DispatchError, Perbill};
use vote_escrow_pot::{Purse, Refusal};

parameter_types! {
	pub static Entries: Vec<(LockId, &'static str, Power)> = Vec::new();
}

/// Writes down all that happens to locks, with their power afterwards.
pub struct Journal;

impl LockObserver for Journal {
	fn includes(observer: TypeId) -> bool {
		observer == TypeId::of::<Self>()
	}

	fn on_change(change: &LockChange) -> Weight {
		let what = match change.kind {
			ChangeKind::Created => "created",
			ChangeKind::Changed => "changed",
			ChangeKind::Transferred => "transferred",
			ChangeKind::Closed => "closed",
		};
		Entries::mutate(|all| all.push((change.lock, what, change.new.power_at(change.at))));
		STEP
	}

	fn max_change_weight(_: ChangeKind) -> Weight {
		STEP
	}

	fn may_reap(_: LockId) -> bool {
		true
	}

	fn on_reaped(lock: LockId) {
		Entries::mutate(|all| all.push((lock, "reaped", 0)));
	}

	fn reap_weight() -> Weight {
		STEP
	}

	fn reap_weight_of(_: LockId) -> Weight {
		STEP
	}
}

/// The escrow and the gauges behind a type of the adopter's own.
pub struct Forwarded;

macro_rules! forward {
	($pallet:ty as $trait:path: $($(#[$attr:meta])* fn $name:ident($($arg:ident: $type:ty),*) -> $out:ty;)*) => {$(
		$(#[$attr])*
		fn $name($($arg: $type),*) -> $out {
			<$pallet as $trait>::$name($($arg),*)
		}
	)*};
}

impl InspectEscrow<AccountId> for Forwarded {
	forward! {
		VoteEscrow as InspectEscrow<AccountId>:
		fn now() -> Moment;
		fn calendar() -> Calendar;
		fn history_weeks() -> u32;
		fn is_observed_by(observer: TypeId) -> bool;
		fn summary(lock: LockId) -> Option<LockSummary<AccountId>>;
		fn trajectory(lock: LockId) -> Result<Trajectory, DispatchError>;
		fn power_at(lock: LockId, t: Moment) -> Result<Power, DispatchError>;
		fn total_power() -> Power;
		fn total_power_at(t: Moment) -> Result<Power, DispatchError>;
		fn weekly_power(lock: LockId, first: Week, count: u32, weighting: Weighting)
			-> Result<Vec<Power>, DispatchError>;
		fn weekly_power_within(
			lock: LockId, first: Week, count: u32, weighting: Weighting, meter: &mut WeightMeter
		) -> Result<Vec<Power>, DispatchError>;
		fn history_budget() -> Weight;
		fn weekly_total(week: Week, weighting: Weighting) -> Option<Power>;
		fn lock_lookup_weight(lock: Option<LockId>, times: u32) -> Weight;
		fn total_lookup_weight() -> Weight;
		#[cfg(feature = "runtime-benchmarks")]
		fn travel_to(t: Moment) -> ();
		#[cfg(feature = "runtime-benchmarks")]
		fn create_lock(owner: &AccountId, on_curve: bool) -> LockId;
		#[cfg(feature = "runtime-benchmarks")]
		fn close_lock(lock: LockId) -> Result<(), DispatchError>;
		#[cfg(feature = "runtime-benchmarks")]
		fn whitelist_clock() -> ();
	}
}

impl TopUp<AccountId, Balance> for Forwarded {
	forward! {
		VoteEscrow as TopUp<AccountId, Balance>:
		fn top_up(owner: &AccountId, lock: LockId, amount: Balance) -> Result<Weight, DispatchError>;
		fn top_up_with(helper: Option<&AccountId>, owner: &AccountId, lock: LockId, amount: Balance)
			-> DispatchResultWithPostInfo;
		fn max_weight() -> Weight;
		fn is_available() -> bool;
	}
}

impl InspectGauges<AccountId> for Forwarded {
	type Escrow = Self;

	forward! {
		Gauges as InspectGauges<AccountId>:
		fn status(gauge: GaugeId) -> Option<GaugeStatus>;
		fn shares(lock: LockId, gauge: GaugeId, first: Week, count: u32)
			-> Result<Vec<Perbill>, DispatchError>;
		fn ended_weights(gauge: GaugeId, first: Week, count: u32, max_steps: u32)
			-> Result<(Vec<Power>, u32), DispatchError>;
		fn projected_weights(gauge: GaugeId, first: Week, count: u32) -> Vec<(Week, Power)>;
		#[cfg(feature = "runtime-benchmarks")]
		fn create_gauge() -> GaugeId;
		#[cfg(feature = "runtime-benchmarks")]
		fn cast_vote(lock: LockId, gauge: GaugeId, share: Perbill) -> ();
	}
}

#[cfg(feature = "runtime-benchmarks")]
pub struct Helper;

#[cfg(feature = "runtime-benchmarks")]
impl pallet_vote_escrow::BenchmarkHelper for Helper {
	fn set_time(t: Moment) {
		pallet_timestamp::Now::<Runtime>::put(t * 1_000);
	}

	fn clock_key() -> Vec<u8> {
		pallet_timestamp::Now::<Runtime>::hashed_key().into()
	}
}

#[cfg(feature = "runtime-benchmarks")]
impl pallet_escrow_incentives::BenchmarkHelper<Asset> for Helper {
	fn create_asset() -> Asset {
		Asset::Native
	}
}

/// A pot of the adopter's own.
pub struct Grants;

impl Purse for Grants {
	type AccountId = AccountId;
	type Balance = Balance;
	type Currency = Balances;

	fn account() -> AccountId {
		80
	}

	fn reserve() -> AccountId {
		RESERVE
	}

	fn error(refusal: Refusal) -> DispatchError {
		DispatchError::Other(match refusal {
			Refusal::WeekInPast | Refusal::WeekTooFarAhead | Refusal::NotAWeek => "bad week",
			Refusal::InsufficientBalance => "short",
			Refusal::PayoutBelowMinimum => "dust",
		})
	}
}

pub fn is_on_curve(plan: Plan) -> bool {
	match plan {
		Plan::Decaying { weeks: _ } | Plan::Permanent { weeks: _ } => false,
		Plan::Curve { id: _ } => true,
	}
}

pub fn is_running(terms: Terms) -> bool {
	match terms {
		Terms::Decaying { end: _ }
		| Terms::Permanent { weeks: _, commitment: _ }
		| Terms::Curve { id: _, start: _ } => true,
		Terms::Queued { id: _, until: _ } | Terms::Closed { at: _ } => false,
	}
}

pub fn opposite(vote: Vote) -> Vote {
	match vote {
		Vote::Aye => Vote::Nay,
		Vote::Nay => Vote::Aye,
		Vote::Abstain => Vote::Abstain,
	}
}

pub fn is_active(status: GaugeStatus) -> bool {
	match status {
		GaugeStatus::Active => true,
		GaugeStatus::Removed(_) => false,
	}
}

pub fn is_deposit(reason: RuntimeHoldReason) -> bool {
	use RuntimeHoldReason as Reason;
	match reason {
		Reason::VoteEscrow(pallet_vote_escrow::HoldReason::Locked) => false,
		Reason::VoteEscrow(pallet_vote_escrow::HoldReason::Deposit)
		| Reason::Rewards(_)
		| Reason::Incentives(pallet_escrow_incentives::HoldReason::Campaign)
		| Reason::EscrowVoting(pallet_escrow_voting::HoldReason::Vote) => true,
	}
}
