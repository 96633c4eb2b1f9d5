//! The answers of `GaugesApi`. They leave storage as it was. Their work is not bounded, so runtime
//! code must not use them.

use crate::{
	lookahead::Lookahead, votes::whole, Budgets, Config, GaugeId, Gauges, Pallet, State, Votes,
};
use alloc::vec::Vec;
use frame_support::{
	pallet_prelude::*,
	storage::{with_transaction, TransactionOutcome::Rollback},
};
use pallet_vote_escrow::{InspectEscrow, LockId, Power, Week, MAX_WEEKS as LONGEST_CURVE};
use sp_runtime::{
	traits::{AccountIdConversion, Saturating},
	Perbill,
};

/// The most items in one answer.
const MAX_ITEMS: u32 = 1_000;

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

/// A gauge's figures now.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct Standing<Balance> {
	/// The gauge.
	pub gauge: GaugeId,
	/// Its weight in the week that is running.
	pub this_week: Power,
	/// Its weight in the week that a vote cast now counts in: a projection of today's votes.
	pub next_week: Power,
	/// What paying it would send its beneficiary.
	pub payable: Balance,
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

	/// The votes of those of up to 1,000 locks that have any.
	pub fn votes_of(locks: Vec<LockId>) -> Vec<(LockId, Vec<(GaugeId, Perbill)>)> {
		let all = locks.into_iter().take(MAX_ITEMS as usize).map(|lock| (lock, Self::votes(lock)));
		all.filter(|(_, votes)| !votes.is_empty()).collect()
	}

	/// The figures of up to `limit` gauges, 1,000 at most, in order of id after `after`.
	pub fn standings(after: Option<GaugeId>, limit: u32) -> Vec<Standing<T::Balance>> {
		let ids = (after.unwrap_or(0)..=GaugeId::MAX).skip(after.is_some().into());
		let now = T::Escrow::now();
		let standing = |gauge| match Self::weights(gauge, now, 2).ok()?[..] {
			[(_, this_week), (_, next_week)] => {
				Some(Standing { gauge, this_week, next_week, payable: Self::payable(gauge) })
			}
			_ => None,
		};
		ids.map_while(standing).take(limit.min(MAX_ITEMS) as usize).collect()
	}

	/// A gauge's weight in the week that holds `week`. A future week projects today's votes.
	pub fn weight(id: GaugeId, week: Week) -> Result<Power, WeightError> {
		Self::weights(id, week, 1)?
			.pop()
			.map(|(_, weight)| weight)
			.ok_or(WeightError::HistoryPruned)
	}

	/// A gauge's weight in `count` weeks from the one that holds `first`, 1,000 at most. Pruned weeks
	/// are left out.
	pub fn weights(
		id: GaugeId,
		first: Week,
		count: u32,
	) -> Result<Vec<(Week, Power)>, WeightError> {
		let gauge = Gauges::<T>::get(id).ok_or(WeightError::UnknownGauge)?;
		let calendar = T::Escrow::calendar();
		let end_of_changes = calendar.after(T::Escrow::now(), LONGEST_CURVE + 2);
		let mut ahead = Lookahead::start(&gauge);
		let weight_in = |week| {
			if week < gauge.next_week {
				return Some((week, gauge.paid_weight(id, week)?));
			}
			let end = calendar.after(week, 1).min(end_of_changes);
			ahead.advance::<T>(calendar, id, calendar.boundaries(ahead.next_week, end));
			Some((week, whole(ahead.sum.polynomial().scaled_at(week))))
		};
		Ok(Self::weeks_asked(first, count).filter_map(weight_in).collect())
	}

	/// The budgets of `count` weeks from the one that holds `first`, 1,000 at most.
	///
	/// A week that is not settled shows its funding plus the emission. A settled one is left out
	/// unless a gauge is still owed for it.
	pub fn budgets(first: Week, count: u32) -> Vec<(Week, T::Balance)> {
		let Ok(book) = Self::book() else { return Vec::new() };
		let budget_of = |week| {
			let amount = Budgets::<T>::get(week).map(|budget| budget.amount);
			if week < book.progress.week() {
				return Some((week, amount?));
			}
			// The emission may be set to more than there are tokens, to mean all of the reserve.
			Some((week, amount.unwrap_or_default().saturating_add(book.emission)))
		};
		Self::weeks_asked(first, count).filter_map(budget_of).collect()
	}

	/// What the reserve adds to each week's budget.
	pub fn emission() -> T::Balance {
		State::<T>::get().map(|book| book.emission).unwrap_or_default()
	}

	/// The weeks of a ranged query, as far as time goes.
	fn weeks_asked(first: Week, count: u32) -> impl Iterator<Item = Week> {
		let calendar = T::Escrow::calendar();
		let left = calendar.boundaries(first, Week::MAX).saturating_add(1);
		calendar.weeks(first, count.min(MAX_ITEMS).min(left))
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
