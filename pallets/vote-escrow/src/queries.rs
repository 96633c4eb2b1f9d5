//! The answers of `VoteEscrowApi`. They write nothing, and are right even while the checkpoint is
//! behind. Their work is not bounded, so runtime code uses [`crate::InspectEscrow`] instead.

use crate::{
	checkpoint::Ledger,
	curves::Registered,
	fees, funds,
	history::{Point, Reader},
	schedule,
	types::{as_balance, LockOf},
	Config, CurveId, CurveInfo, Curves, EarlyExit, Error, LockId, LockInfo, LockPoint, Locks,
	Owned, Pages, Pallet, Plan, Power, Preview, QueryError, Terms, Week, MAX_QUERY_ITEMS,
};
use alloc::vec::Vec;
use frame_support::traits::Defensive;
use frame_system::pallet_prelude::BlockNumberFor;
use sp_runtime::{traits::Zero, DispatchError, Perbill};
use vote_escrow_math::{Expansion, Moment};

impl<T: Config> Pallet<T> {
	/// A lock that has not been reaped.
	pub fn lock(lock: LockId) -> Option<LockInfo<T::AccountId, T::Balance>> {
		let stored = Locks::<T>::get(lock)?;
		let trajectory = Self::rules().trajectory::<T>(stored.amount, stored.terms).ok()?;
		Some(LockInfo {
			id: lock,
			power: as_balance::<T>(trajectory.power_at(Self::now())),
			withdrawable_at: Self::withdrawable_at(&stored),
			owner: stored.owner,
			amount: stored.amount,
			terms: stored.terms,
			created: stored.created,
			deposit: stored.deposit,
			fee_due: stored.fee_due,
		})
	}

	/// Up to `limit` of the locks of `owner`, closed ones too, in order of id from `after` on.
	pub fn locks_of(
		owner: T::AccountId,
		after: Option<LockId>,
		limit: u32,
	) -> Vec<LockInfo<T::AccountId, T::Balance>> {
		Self::ids_of(&owner, after).take(limit as usize).filter_map(Self::lock).collect()
	}

	/// A lock's power now; 0 if there is no such lock.
	pub fn power(lock: LockId) -> T::Balance {
		Self::lock(lock).map_or_else(Zero::zero, |lock| lock.power)
	}

	/// The power of all locks now.
	pub fn total_power() -> T::Balance {
		as_balance::<T>(Ledger::<T>::load().project(Self::now()).power())
	}

	/// The power of all locks of `owner` now. It reads every one of them.
	pub fn account_power(owner: T::AccountId) -> T::Balance {
		let mut powers = Self::ids_of(&owner, None).map(|lock| Self::power(lock).into());
		as_balance::<T>(powers.try_fold(0, Power::checked_add).defensive_unwrap_or(Power::MAX))
	}

	/// The tokens in all locks.
	pub fn total_locked() -> T::Balance {
		Ledger::<T>::load().total_locked
	}

	/// The total's bias, slope and higher terms, about the present second.
	pub fn total_curve() -> Expansion {
		let now = Self::now();
		Ledger::<T>::load().project(now).polynomial().expand(now)
	}

	/// What the start of the week that holds `week` will add to the total's terms, about that
	/// boundary. Zero once the boundary has passed.
	pub fn scheduled_change(week: Week) -> Expansion {
		let calendar = Self::rules().calendar();
		let week = calendar.week_of(week);
		let change = (week > Self::now()).then(|| schedule::get::<T>(calendar, week));
		change.unwrap_or_default().expand(week)
	}

	/// A lock's power at the end of second `t`. A future `t` projects the lock as it stands.
	pub fn power_at(lock: LockId, t: Moment) -> Result<T::Balance, QueryError> {
		Self::reader(lock, t)?.power_at(t).map(as_balance::<T>)
	}

	/// The power of all locks at the end of second `t`. A future `t` projects today's locks.
	pub fn total_power_at(t: Moment) -> Result<T::Balance, QueryError> {
		let ledger = Ledger::<T>::load();
		ledger.ensure_in_history(t)?;
		Ok(as_balance::<T>(ledger.sum_at(t)?.power()))
	}

	/// A lock's power at the end of the second of `block`. That second is an estimate unless the
	/// block was the last in it to write a point.
	pub fn power_at_block(
		lock: LockId,
		block: BlockNumberFor<T>,
	) -> Result<T::Balance, QueryError> {
		Self::power_at(lock, Ledger::<T>::load().time_of(block)?)
	}

	/// The total power at the end of the second of `block`, found as for `power_at_block`.
	pub fn total_power_at_block(block: BlockNumberFor<T>) -> Result<T::Balance, QueryError> {
		Self::total_power_at(Ledger::<T>::load().time_of(block)?)
	}

	/// What a lock of `amount` under `plan` would be if made now, or why there can be none.
	pub fn preview(amount: T::Balance, plan: Plan) -> Result<Preview<T::Balance>, DispatchError> {
		let (ledger, now) = (Ledger::<T>::load(), Self::now());
		Self::ensure_lockable(amount)?;
		let terms = ledger.rules.terms::<T>(plan, now)?;
		ledger.locked_with(amount)?;
		let end = match terms {
			Terms::Decaying { end } => Some(end),
			Terms::Curve { id, start } => {
				Some(ledger.calendar().after(start, Self::curve(id)?.weeks))
			}
			_ => None,
		};
		let power = as_balance::<T>(ledger.rules.trajectory::<T>(amount, terms)?.power_at(now));
		Ok(Preview { power, end, deposit: funds::first_deposit::<T>()? })
	}

	/// Up to `limit` curves, retired ones too, in order of id after `after`.
	pub fn curves(after: Option<CurveId>, limit: u32) -> Vec<CurveInfo> {
		let ids = (after.unwrap_or(0)..=CurveId::MAX).skip(after.is_some().into());
		let info = |id| {
			Curves::<T>::get(id).map(|Registered { curve, retired }| CurveInfo {
				id,
				curve,
				retired,
			})
		};
		ids.map_while(info).take(limit.min(MAX_QUERY_ITEMS) as usize).collect()
	}

	/// Whether only the way out and upkeep are allowed.
	pub fn is_paused() -> bool {
		Ledger::<T>::load().ensure_unpaused().is_err()
	}

	/// Up to `limit` of the points that a lock has kept, oldest first, after the second `after`.
	pub fn points(
		lock: LockId,
		after: Option<Moment>,
		limit: u32,
	) -> Result<Vec<LockPoint<T::Balance>>, QueryError> {
		let span = Locks::<T>::get(lock).ok_or(QueryError::UnknownLock)?.history;
		let points = span.pages().flat_map(|page| Pages::<T>::get((lock, page)));
		Ok(points
			.filter(|point| Some(point.time) > after)
			.map(|Point { time, amount, terms, .. }| LockPoint { time, amount, terms })
			.take(limit.min(MAX_QUERY_ITEMS) as usize)
			.collect())
	}

	/// The total power at the first second of `count` weeks, from the one that holds `first`. Future
	/// weeks project today's locks, and those that history does not reach are left out.
	pub fn weekly_totals(first: Week, count: u32) -> Vec<(Week, T::Balance)> {
		let mut ledger = Ledger::<T>::load();
		let weeks = ledger.calendar().weeks(first, count.min(MAX_QUERY_ITEMS));
		let total = |week| {
			let sum = ledger.ensure_in_history(week).and_then(|()| ledger.sum_at(week)).ok()?;
			// The next week is projected from here, and not from the present again.
			if week > ledger.head.sum.time() {
				ledger.head.sum = sum;
			}
			Some((week, as_balance::<T>(sum.power())))
		};
		weeks.filter_map(total).collect()
	}

	/// The highest rate of the fee for leaving early; `None` if nobody may.
	pub fn early_exit() -> Option<Perbill> {
		EarlyExit::<T>::get()
	}

	/// The fee of `exit_early` now for a running decaying lock or a permanent one, and that of
	/// `withdraw` for any other open lock.
	pub fn exit_fee(lock: LockId) -> Result<T::Balance, DispatchError> {
		let lock = Locks::<T>::get(lock).ok_or(Error::<T>::UnknownLock)?;
		Ok(fees::of_leaving::<T>(&lock, &Self::rules(), Self::now())?)
	}

	/// A reader for the history of `lock` from `earliest` on.
	pub(crate) fn reader(lock: LockId, earliest: Moment) -> Result<Reader<T>, QueryError> {
		let span = Locks::<T>::get(lock).ok_or(QueryError::UnknownLock)?.history;
		let ledger = Ledger::<T>::load();
		ledger.ensure_in_history(earliest)?;
		Ok(Reader::new(lock, span, ledger.rules))
	}

	fn ids_of(owner: &T::AccountId, after: Option<LockId>) -> impl Iterator<Item = LockId> {
		let from = Owned::<T>::hashed_key_for(owner, after.unwrap_or(0).to_be_bytes());
		Owned::<T>::iter_key_prefix_from(owner, from).map(LockId::from_be_bytes)
	}

	fn withdrawable_at(lock: &LockOf<T>) -> Option<Moment> {
		match lock.terms {
			Terms::Decaying { end: at } | Terms::Queued { until: at, .. } => Some(at),
			Terms::Curve { id, start } => {
				let curve = Self::curve(id).ok().filter(|curve| curve.cooldown == 0)?;
				Some(curve.earliest_exit(start, Self::rules().calendar()).unwrap_or(lock.created))
			}
			Terms::Permanent { .. } | Terms::Closed { .. } => None,
		}
	}
}
