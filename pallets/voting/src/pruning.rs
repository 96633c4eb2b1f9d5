//! Deleting what has aged out of the delegates' sums.
//!
//! Once a week a sweep goes through the delegates, in as many blocks as it takes. That keeps a queue
//! of things to prune out of every change to a lock.

use crate::{sums::Head, Config, Delegators, Groups, Heads, Pallet, Points, Pruning, WeightInfo};
use alloc::vec::Vec;
use frame_support::{pallet_prelude::*, weights::WeightMeter};
use frame_system::pallet_prelude::BlockNumberFor;
use pallet_vote_escrow::{InspectEscrow, Moment, MAX_WEEKS};
use sp_runtime::traits::Zero;

/// Only one block in so many looks for work, so that the others read nothing for it.
pub(crate) const PRUNING_PERIOD: u32 = 16;

#[derive(Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Sweep<AccountId> {
	/// What the latest sweep prunes up to. It never goes back, even if the history grows.
	pub horizon: Moment,
	/// The delegate that it has reached, until it is through.
	pub at: Option<AccountId>,
}

impl<T: Config> Pallet<T> {
	/// For how many seconds delegations are known.
	pub(crate) fn window() -> Moment {
		T::Escrow::calendar().seconds(T::Escrow::history_weeks().min(MAX_WEEKS))
	}

	/// The earliest second that they are known for.
	pub(crate) fn horizon() -> Moment {
		T::Escrow::now().saturating_sub(Self::window())
	}

	/// Whether the delegates' sums answer for `t`.
	pub(crate) fn is_kept(t: Moment) -> bool {
		t >= Self::horizon() && Pruning::<T>::get().is_none_or(|sweep| t >= sweep.horizon)
	}

	pub(crate) fn prune_in_hook(block: BlockNumberFor<T>, limit: Weight) -> Weight {
		let mut meter = WeightMeter::with_limit(limit);
		if (block % PRUNING_PERIOD.into()).is_zero()
			&& meter.try_consume(T::WeightInfo::start_sweep()).is_ok()
		{
			Self::sweep(&mut meter);
		}
		meter.consumed()
	}

	pub(crate) fn sweep(meter: &mut WeightMeter) {
		let Some(mut sweep) = Self::due_sweep() else { return };
		while let Some(delegate) = &sweep.at {
			let can_visit = meter.try_consume(T::WeightInfo::visit_delegate()).is_ok();
			if !can_visit || Self::prune(delegate, sweep.horizon, meter).is_err() {
				break;
			}
			sweep.at = Heads::<T>::iter_keys_from(Heads::<T>::hashed_key_for(delegate)).next();
		}
		Pruning::<T>::put(sweep);
	}

	/// The sweep under way, or a new one if a week has aged out since the last.
	fn due_sweep() -> Option<Sweep<T::AccountId>> {
		let horizon = T::Escrow::calendar().week_of(Self::horizon());
		match Pruning::<T>::get() {
			Some(sweep) if sweep.at.is_some() => Some(sweep),
			Some(sweep) if sweep.horizon >= horizon => None,
			_ => Heads::<T>::iter_keys().next().map(|first| Sweep { horizon, at: Some(first) }),
		}
	}

	/// Prunes one delegate, and fails if `meter` runs out first.
	pub(crate) fn prune(
		delegate: &T::AccountId,
		horizon: Moment,
		meter: &mut WeightMeter,
	) -> Result<(), ()> {
		let Some(mut head) = Heads::<T>::get(delegate) else { return Ok(()) };
		let oldest = head.oldest_index;
		let result = Self::prune_points(delegate, &mut head, horizon, meter);
		if head.oldest_index != oldest {
			Heads::<T>::insert(delegate, &head);
		}
		result?;
		Self::prune_groups(delegate, T::Escrow::calendar().number(horizon), meter)?;

		// With no lock since before the horizon the sum is zero from there on. Its parts cancel only
		// while all are there, so the head goes together with the two groups that span the horizon.
		let is_over = head.latest.time <= horizon
			&& Delegators::<T>::iter_key_prefix(delegate).next().is_none();
		if is_over {
			let groups: Vec<_> = Groups::<T>::iter_key_prefix(delegate).take(2).collect();
			let deleting = T::WeightInfo::prune_group().saturating_mul(groups.len() as u64);
			meter.try_consume(deleting.saturating_add(T::Escrow::announce_delegate_weight()))?;
			for key in groups {
				Groups::<T>::take(delegate, key);
			}
			Heads::<T>::remove(delegate);
			T::Escrow::announce_delegate_pruned(delegate);
		}
		Ok(())
	}

	/// Keeps the point that is in force at the horizon.
	fn prune_points(
		delegate: &T::AccountId,
		head: &mut Head,
		horizon: Moment,
		meter: &mut WeightMeter,
	) -> Result<(), ()> {
		let next = |head: &Head| head.point::<T>(delegate, head.oldest_index.saturating_add(1));
		while next(head).is_some_and(|point| point.time <= horizon) {
			meter.try_consume(T::WeightInfo::prune_point())?;
			Points::<T>::take(delegate, head.oldest_index.to_be_bytes());
			head.oldest_index = head.oldest_index.saturating_add(1);
		}
		Ok(())
	}

	/// Deletes the groups that end before the week numbered `first_week`.
	fn prune_groups(
		delegate: &T::AccountId,
		first_week: u64,
		meter: &mut WeightMeter,
	) -> Result<(), ()> {
		for key in Groups::<T>::iter_key_prefix(delegate) {
			if key.last_week() >= first_week {
				break;
			}
			meter.try_consume(T::WeightInfo::prune_group())?;
			Groups::<T>::take(delegate, key);
		}
		Ok(())
	}
}
