//! The gauges as other pallets see them.

use crate::{Config, GaugeId, GaugeStatus, Gauges, InspectGauges, ManageGauges, Pallet, MAX_WEEKS};
use alloc::vec::Vec;
use frame_support::{dispatch::DispatchResultWithPostInfo, traits::Get, weights::Weight};
use pallet_vote_escrow::{LockId, Power, Week};
use sp_runtime::{DispatchError, Perbill};

impl<T: Config> InspectGauges<T::AccountId> for Pallet<T> {
	type Escrow = T::Escrow;

	fn status(gauge: GaugeId) -> Option<GaugeStatus> {
		Some(Gauges::<T>::get(gauge)?.removed.map_or(GaugeStatus::Active, GaugeStatus::Removed))
	}

	fn shares(
		lock: LockId,
		gauge: GaugeId,
		first: Week,
		count: u32,
	) -> Result<Vec<Perbill>, DispatchError> {
		Self::past_shares(lock, gauge, first, count)
	}

	fn ended_weights(
		gauge: GaugeId,
		first: Week,
		count: u32,
		max_steps: u32,
	) -> Result<(Vec<Power>, u32), DispatchError> {
		Self::find_weights(gauge, first, count, max_steps)
	}

	fn projected_weights(gauge: GaugeId, first: Week, count: u32) -> Vec<(Week, Power)> {
		Self::weights(gauge, first, count).unwrap_or_default()
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn create_gauge() -> GaugeId {
		crate::benchmarking::create_gauge::<T>()
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn cast_vote(lock: LockId, gauge: GaugeId, share: Perbill) {
		crate::benchmarking::cast_vote::<T>(lock, gauge, share)
	}
}

impl<T: Config> ManageGauges<T::AccountId> for Pallet<T> {
	type Currency = T::Currency;

	fn reserve() -> T::AccountId {
		T::Reserve::get()
	}

	fn add(beneficiary: T::AccountId, name: Vec<u8>) -> Result<GaugeId, DispatchError> {
		Self::do_add_gauge(beneficiary, name)
	}

	fn pay(gauge: GaugeId, max_weeks: u32) -> DispatchResultWithPostInfo {
		Self::do_pay(gauge, max_weeks.min(MAX_WEEKS))
	}

	fn max_pay_weight(max_weeks: u32) -> Weight {
		Self::most_for_pay(max_weeks)
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn longest_name() -> Vec<u8> {
		crate::benchmarking::name::<T>()
	}
}
