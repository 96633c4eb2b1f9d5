//! The answers of `FarmsApi`. They leave storage as it was. Their work is not bounded, so runtime
//! code must not use them.

use crate::{
	funds, weeks::boosted, Config, EscrowOf, Farms, GaugeId, LockId, Pallet, Positions, Power,
	Week, MAX_WEEKS,
};
use alloc::vec::Vec;
use frame_support::{
	pallet_prelude::*,
	storage::{with_transaction, TransactionOutcome::Rollback},
};
use pallet_vote_escrow::{InspectEscrow, MAX_QUERY_ITEMS};
use primitive_types::U512;
use sp_runtime::{traits::Saturating, PerThing, Perbill, Perquintill};

/// A farm as clients see it.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct FarmInfo<AssetId, Balance> {
	/// Its gauge, which has its name, its weight and its pay.
	pub gauge: GaugeId,
	/// What is staked in it.
	pub asset: AssetId,
	/// All that is staked now.
	pub staked: Balance,
}

/// A position as clients see it.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct PositionInfo<Balance> {
	/// The farm.
	pub gauge: GaugeId,
	/// What is staked now.
	pub staked: Balance,
	/// The first week that is neither claimed nor lapsed.
	pub next_week: Week,
}

/// What a position has earned in the weeks that have ended, and how to claim it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct Claimable<Balance> {
	/// What the staker gets.
	pub amount: Balance,
	/// What a full boost would have added.
	pub unearned: Balance,
	/// How many claims take all of it. 0 if there is nothing to claim.
	pub claims: u32,
	/// The `max_weeks` to give each.
	pub max_weeks: u32,
	/// Whether the last of them closes the position, and gives its deposit back.
	pub closes: bool,
}

/// The locks that boost an account.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct NamedLocks {
	/// In the week that is running.
	pub this_week: Option<LockId>,
	/// From the next boundary on.
	pub next_week: Option<LockId>,
	/// Every lock that boosts a week which may be unclaimed. Reaping one gives that up.
	pub kept: Vec<LockId>,
}

/// How a position stands in the week that is running, if stakes stay as they are and by power now.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct Boost {
	/// Its part of the farm's stake-seconds.
	pub share: Perquintill,
	/// How much of that it earns: from `UnboostedShare` with no lock, to all with a full boost.
	pub earned: Perquintill,
	/// The least power with which the named lock gives a full boost, beside everyone else's. `None`
	/// if none does, as for a farm's only staker.
	pub full_boost_power: Option<Power>,
}

impl<T: Config> Pallet<T> {
	/// Up to `limit` farms, 1,000 at most, in order of id after `after`.
	pub fn farms(after: Option<GaugeId>, limit: u32) -> Vec<FarmInfo<T::AssetId, T::Balance>> {
		let mut ids: Vec<_> = Farms::<T>::iter_keys().filter(|id| Some(*id) > after).collect();
		ids.sort_unstable();
		let info = |gauge| {
			let farm = Farms::<T>::get(gauge)?;
			Some(FarmInfo { gauge, staked: farm.stakes.current(), asset: farm.asset })
		};
		ids.into_iter().take(limit.min(MAX_QUERY_ITEMS) as usize).filter_map(info).collect()
	}

	/// An account's position in a farm.
	pub fn position(gauge: GaugeId, who: T::AccountId) -> Option<PositionInfo<T::Balance>> {
		let mut stakes = Positions::<T>::get(who, gauge)?.stakes;
		stakes.skip_to(Self::oldest_claimable(EscrowOf::<T>::calendar(), EscrowOf::<T>::now()));
		stakes.skip_idle();
		Some(PositionInfo { gauge, staked: stakes.current(), next_week: stakes.next_week })
	}

	/// All of an account's positions, in order of farm.
	pub fn positions(who: T::AccountId) -> Vec<PositionInfo<T::Balance>> {
		let mut ids: Vec<_> = Positions::<T>::iter_key_prefix(&who).collect();
		ids.sort_unstable();
		ids.into_iter().filter_map(|gauge| Self::position(gauge, who.clone())).collect()
	}

	/// What claiming all weeks that have ended would pay now.
	pub fn claimable(gauge: GaugeId, who: T::AccountId) -> Claimable<T::Balance> {
		let simulate = || {
			let first = Self::position(gauge, who.clone())?.next_week;
			let first = first.min(Farms::<T>::get(gauge)?.stakes.next_week);
			let max_weeks = EscrowOf::<T>::calendar()
				.boundaries(first, EscrowOf::<T>::now())
				.clamp(1, MAX_WEEKS);
			let mut position = Positions::<T>::get(&who, gauge)?;
			let mut all = Claimable { max_weeks, ..Default::default() };
			// Each claim moves the position or the farm on, so this ends.
			while !all.closes {
				let next =
					Self::advance(gauge, &who, &mut position, max_weeks, &mut Weight::zero());
				let Ok(payout) = next else { break };
				funds::add(&mut all.amount, payout.earned).ok()?;
				funds::add(&mut all.unearned, payout.unearned).ok()?;
				all.claims.saturating_inc();
				all.closes = position.stakes.is_spent();
			}
			Some(all)
		};
		let result = with_transaction(|| Rollback(Ok::<_, DispatchError>(simulate())));
		result.ok().flatten().unwrap_or_default()
	}

	/// The locks that boost an account.
	pub fn named_locks(who: T::AccountId) -> NamedLocks {
		let (spans, calendar) = (Self::spans(&who), EscrowOf::<T>::calendar());
		let lock_in = |weeks_ahead| {
			let week = calendar.after(EscrowOf::<T>::now(), weeks_ahead);
			spans.iter().find(|span| (span.from..span.until).contains(&week)).map(|span| span.lock)
		};
		let kept = spans.iter().map(|span| span.lock).collect();
		NamedLocks { this_week: lock_in(0), next_week: lock_in(1), kept }
	}

	/// A position's boost in the week that is running. `None` if it has no stake in it.
	pub fn boost(gauge: GaugeId, who: T::AccountId) -> Option<Boost> {
		let (calendar, now) = (EscrowOf::<T>::calendar(), EscrowOf::<T>::now());
		let own =
			Positions::<T>::get(&who, gauge)?.stakes.seconds_in(calendar, calendar.week_of(now));
		let all = Farms::<T>::get(gauge)?.stakes.seconds_in(calendar, calendar.week_of(now));
		let lock = Self::named_locks(who).this_week;
		let power = lock.and_then(|lock| EscrowOf::<T>::power_at(lock, now).ok()).unwrap_or(0);
		let total = EscrowOf::<T>::total_power();

		let part = |amount, unboosted| boosted(amount, (own, all), (power, total), unboosted);
		let share = part(Perquintill::ACCURACY.into(), Perbill::one())?;
		let [full, earned] =
			[Perbill::one(), T::UnboostedShare::get()].map(|u| part(Power::MAX, u));
		// p / (others + p) is at least own / all from p = others x own / (all - own) on.
		let needed = match own.full_mul(total.saturating_sub(power).into()) {
			product if product.is_zero() => Some(U512::one()),
			product => {
				let rest = U512::from(all.saturating_sub(own));
				product.saturating_add(rest).saturating_sub(U512::one()).checked_div(rest)
			}
		};
		Some(Boost {
			share: Perquintill::from_parts(share.try_into().ok()?),
			earned: Perquintill::from_rational_with_rounding(
				earned?,
				full.filter(|full| *full > 0)?,
				sp_runtime::Rounding::NearestPrefDown,
			)
			.ok()?,
			full_boost_power: needed.and_then(|power| power.try_into().ok()),
		})
	}
}
