//! The answers of `GaugesApi`. They leave storage as it was. Their work is not bounded, so runtime
//! code must not use them.

use crate::{
	votes::{whole, Series},
	Changes, Config, GaugeId, Gauges, Pallet, PastWeights, Votes,
};
use alloc::vec::Vec;
use frame_support::{
	pallet_prelude::*,
	storage::{with_transaction, TransactionOutcome::Rollback},
};
use pallet_vote_escrow::{InspectEscrow, LockId, Power, Week, MAX_WEEKS as LONGEST_CURVE};
use sp_runtime::{traits::AccountIdConversion, Perbill};

/// A gauge as clients see it.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct GaugeInfo<AccountId> {
	/// Its id.
	pub id: GaugeId,
	/// Who gets its share.
	pub beneficiary: AccountId,
	/// Its name.
	pub name: Vec<u8>,
	/// The week in which it was removed, if it was.
	pub removed: Option<Week>,
	/// The first week that it has not been paid for.
	pub next_week: Week,
}

/// Why a gauge's weight is not known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub enum WeightError {
	/// There is no such gauge.
	UnknownGauge,
	/// The gauge has been paid for more than `HistoryWeeks` weeks since.
	HistoryPruned,
}

impl<T: Config> Pallet<T> {
	/// Every gauge, removed ones too, in order of id.
	pub fn gauges() -> Vec<GaugeInfo<T::AccountId>> {
		let info = |id| {
			Gauges::<T>::get(id).map(|gauge| GaugeInfo {
				id,
				beneficiary: gauge.beneficiary,
				name: gauge.name.into_inner(),
				removed: gauge.removed,
				next_week: gauge.next_week,
			})
		};
		(0..=GaugeId::MAX).map_while(info).collect()
	}

	/// Each gauge that a lock votes for, with its share.
	pub fn votes(lock: LockId) -> Vec<(GaugeId, Perbill)> {
		Votes::<T>::get(lock).into_inner()
	}

	/// A gauge's weight in the week that holds `week`. A future week projects today's votes.
	pub fn weight(id: GaugeId, week: Week) -> Result<Power, WeightError> {
		let mut gauge = Gauges::<T>::get(id).ok_or(WeightError::UnknownGauge)?;
		let calendar = T::Escrow::calendar();
		let week = calendar.week_of(week);
		if week < gauge.added {
			return Ok(0);
		}
		if week < gauge.next_week {
			return PastWeights::<T>::get((id, week)).ok_or(WeightError::HistoryPruned);
		}
		let last_change = calendar.after(T::Escrow::now(), LONGEST_CURVE + 1);
		let count = calendar.boundaries(gauge.next_week, week.min(last_change)).saturating_add(1);
		for week in calendar.weeks(gauge.next_week, count) {
			gauge.sum.roll(week, &Changes::<T>::get((Series::Gauge(id), week)));
		}
		Ok(whole(gauge.sum.polynomial().scaled_at(week)))
	}

	/// What paying a gauge for all weeks that have ended would send its beneficiary now.
	pub fn payable(id: GaugeId) -> T::Balance {
		let simulate = || {
			let mut gauge = Gauges::<T>::get(id).ok_or(DispatchError::CannotLookup)?;
			let mut book = Self::book()?;
			Self::settle(&mut book, u32::MAX)?;
			Self::collect(&book, id, &mut gauge, u32::MAX).map(|earned| earned.beneficiary)
		};
		with_transaction(|| Rollback(simulate())).unwrap_or_default()
	}

	/// The account that holds the budgets. Tokens sent to it, other than by `fund`, are not paid out.
	pub fn pot_account() -> T::AccountId {
		T::PalletId::get().into_account_truncating()
	}
}
