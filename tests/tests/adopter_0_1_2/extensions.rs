//! The adopter's own implementations of the traits that 0.1.2 added or added to.

use crate::{runtime::*, weights::STEP};
use codec::Decode;
use frame_support::{dispatch::DispatchResultWithPostInfo, parameter_types, weights::Weight};
use pallet_escrow_gauges::{GaugeId, GaugeStatus, InspectGauges, ManageGauges};
use pallet_vote_escrow::{ChangeKind, LockChange, LockId, LockObserver, Power, Week};
use sp_runtime::{DispatchError, Perbill};
use vote_escrow_queries::{AssetInfo, DescribeToken};

parameter_types! {
	pub static Entries: Vec<(&'static str, u128)> = Vec::new();
}

fn note(what: &'static str, number: impl Into<u128>) {
	Entries::mutate(|all| all.push((what, number.into())));
}

/// Writes down all that an observer has heard of only since 0.1.2.
pub struct Journal;

impl LockObserver for Journal {
	fn on_change(_: &LockChange) -> Weight {
		Weight::zero()
	}

	fn max_change_weight(_: ChangeKind) -> Weight {
		Weight::zero()
	}

	fn on_reaping(lock: LockId) -> Result<(), DispatchError> {
		note("reaping", lock);
		Ok(())
	}

	fn entries_to_reap(_: LockId) -> u32 {
		2
	}

	fn reap_weight_up_to(_: u32) -> Weight {
		Weight::zero()
	}

	fn on_gauge_paid(_: u32, pay: &[(Week, u128)]) -> Result<Weight, DispatchError> {
		note("paid", pay.iter().map(|week| week.1).sum::<u128>());
		Ok(STEP)
	}

	fn max_gauge_paid_weight(_: u32) -> Weight {
		STEP
	}

	fn on_delegated(mut delegate: &[u8]) {
		note("delegated", AccountId::decode(&mut delegate).unwrap());
	}

	fn on_delegate_pruned(mut delegate: &[u8]) {
		note("pruned", AccountId::decode(&mut delegate).unwrap());
	}

	fn delegate_weight() -> Weight {
		STEP
	}
}

/// The gauges behind a type of the adopter's own.
pub struct OwnGauges;

macro_rules! forward {
	($trait:path: $($(#[$attr:meta])* fn $name:ident($($arg:ident: $type:ty),*) -> $out:ty;)*) => {$(
		$(#[$attr])*
		fn $name($($arg: $type),*) -> $out {
			<Gauges as $trait>::$name($($arg),*)
		}
	)*};
}

impl InspectGauges<AccountId> for OwnGauges {
	type Escrow = VoteEscrow;

	forward! {
		InspectGauges<AccountId>:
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

impl ManageGauges<AccountId> for OwnGauges {
	type Currency = Locked;

	forward! {
		ManageGauges<AccountId>:
		fn reserve() -> AccountId;
		fn add(beneficiary: AccountId, name: Vec<u8>) -> Result<GaugeId, DispatchError>;
		fn pay(gauge: GaugeId, max_weeks: u32) -> DispatchResultWithPostInfo;
		fn max_pay_weight(max_weeks: u32) -> Weight;
		#[cfg(feature = "runtime-benchmarks")]
		fn longest_name() -> Vec<u8>;
	}
}

/// A token of the adopter's own.
pub struct Points;

impl DescribeToken<Runtime> for Points {
	fn asset() -> Option<AssetInfo> {
		Some(AssetInfo { pallet: b"Points".into(), id: vec![], symbol: b"PT".into(), decimals: 0 })
	}
}

#[cfg(feature = "runtime-benchmarks")]
pub struct Helper;

#[cfg(feature = "runtime-benchmarks")]
impl pallet_escrow_incentives::BenchmarkHelper<Asset> for Helper {
	fn create_asset() -> Asset {
		GOV
	}
}

#[cfg(feature = "runtime-benchmarks")]
impl pallet_escrow_farms::BenchmarkHelper<Asset> for Helper {
	fn create_asset() -> Asset {
		GOV
	}
}

pub fn is_stake(reason: pallet_escrow_farms::HoldReason) -> bool {
	match reason {
		pallet_escrow_farms::HoldReason::Staked => true,
		pallet_escrow_farms::HoldReason::Deposit => false,
	}
}
