//! The way out, and reaping what is left.

use crate::{
	fees, funds, history,
	operation::Operation,
	types::LockOf,
	write_offs, Config, Curve, CurveId, Error, Event,
	HoldReason::{Deposit, Locked},
	LockId, LockObserver, Locks, Owned, Pallet, Terms, Week, WeightInfo,
};
use frame_support::{
	dispatch::WithPostDispatchInfo,
	pallet_prelude::*,
	traits::{Imbalance, OnUnbalanced},
};
use sp_runtime::traits::{CheckedSub, Zero};

impl<T: Config> Operation<T> {
	pub fn start_unlock(&mut self, who: &T::AccountId, id: LockId) -> DispatchResult {
		let lock = Self::owned(who, id)?;
		let terms = match lock.terms {
			Terms::Permanent { commitment, .. } => {
				Terms::Decaying { end: self.ledger.rules.unlocking_end(commitment, self.now) }
			}
			Terms::Curve { id, start } => Terms::Queued {
				id,
				until: self.now.saturating_add(self.matured(id, start)?.cooldown),
			},
			Terms::Decaying { .. } => return Err(Error::<T>::AlreadyDecaying.into()),
			_ => return Err(Error::<T>::LockQueued.into()),
		};
		let amount = lock.amount;
		self.change(id, lock, amount, terms)?;
		Pallet::<T>::deposit_event(Event::UnlockStarted { lock: id, terms });
		Ok(())
	}

	pub fn withdraw(&mut self, who: &T::AccountId, id: LockId) -> DispatchResult {
		let lock = Self::owned(who, id)?;
		match lock.terms {
			Terms::Decaying { end } => ensure!(self.now >= end, Error::<T>::LockNotExpired),
			Terms::Curve { id, start } => {
				ensure!(self.matured(id, start)?.cooldown == 0, Error::<T>::UnlockNotStarted)
			}
			Terms::Queued { until, .. } => ensure!(self.now >= until, Error::<T>::CooldownNotOver),
			_ => return Err(Error::<T>::UnlockNotStarted.into()),
		}
		if !matches!(lock.terms, Terms::Decaying { .. }) {
			let on_curve = T::WeightInfo::withdraw_curve_lock();
			self.charge(on_curve.saturating_sub(T::WeightInfo::withdraw()));
		}
		let fee = fees::of_leaving::<T>(&lock, &self.ledger.rules, self.now)?;
		self.close(id, lock, fee, false)
	}

	pub fn exit_early(
		&mut self,
		who: &T::AccountId,
		id: LockId,
		max_fee: T::Balance,
	) -> DispatchResult {
		let lock = Self::owned(who, id)?;
		let terms = self.running(lock.terms)?;
		ensure!(!matches!(terms, Terms::Curve { .. }), Error::<T>::LockIsOnCurve);
		let fee = fees::of_leaving::<T>(&lock, &self.ledger.rules, self.now)?;
		ensure!(fee <= max_fee, Error::<T>::FeeAboveMax);
		ensure!(fee <= funds::unfrozen_on_hold::<T>(who), Error::<T>::TokensFrozen);
		self.close(id, lock, fee, false)
	}

	pub fn force_withdraw(&mut self, id: LockId) -> DispatchResult {
		self.close(id, Self::open(id)?, Zero::zero(), true)
	}

	/// The curve of a lock that is old enough to leave it.
	fn matured(&mut self, id: CurveId, start: Week) -> Result<Curve, Error<T>> {
		let curve = Pallet::<T>::curve(id)?;
		let earliest = curve.earliest_exit(start, self.ledger.calendar());
		ensure!(earliest.is_none_or(|earliest| self.now >= earliest), Error::MinimumTimeNotReached);
		if start > self.now {
			self.charge(T::WeightInfo::unschedule());
		}
		Ok(curve)
	}

	fn close(
		&mut self,
		id: LockId,
		mut lock: LockOf<T>,
		fee: T::Balance,
		forced: bool,
	) -> DispatchResult {
		let owner = lock.owner.clone();
		let mut amount = lock.amount.checked_sub(&fee).ok_or(Error::<T>::Overflow)?;
		if forced {
			let (released, extra) = write_offs::release_rest::<T>(Locked, &owner, amount)?;
			amount = released;
			self.charge(extra);
		} else {
			funds::release::<T>(Locked, &owner, amount)?;
		}
		Pallet::<T>::deposit_event(Event::Withdrawn { lock: id, owner, amount, fee, forced });
		lock.fee_due = fee;
		self.fee = Pallet::<T>::collect_fee(id, &mut lock)?;
		self.change(id, lock, Zero::zero(), Terms::Closed { at: self.now })
	}
}

impl<T: Config> Pallet<T> {
	/// Takes what it can of a lock's exit fee. Taking a frozen part would bypass the freeze, and
	/// waiving it would let anyone avoid the fee by freezing, so that part stays due and on hold.
	fn collect_fee(
		id: LockId,
		lock: &mut LockOf<T>,
	) -> Result<Option<funds::CreditOf<T>>, Error<T>> {
		if lock.fee_due.is_zero() {
			return Ok(None);
		}
		let (credit, rest) = funds::take_fee::<T>(&lock.owner, lock.fee_due)?;
		lock.fee_due = rest;
		if !credit.peek().is_zero() {
			Self::deposit_event(Event::ExitFeePaid { lock: id, amount: credit.peek() });
		}
		Ok(Some(credit))
	}

	/// What reaping a lock with `pages` weighs, if the observers take `observing`.
	fn reap_weight(pages: u32, observing: Weight) -> Weight {
		let pages = T::WeightInfo::drop_page().saturating_mul(pages.into());
		T::WeightInfo::reap(1).saturating_add(pages).saturating_add(observing)
	}

	/// The most that it weighs for up to `pages`, if the observers take up to `observing`.
	pub(crate) fn max_reap_weight(pages: u32, observing: Weight) -> Weight {
		let pages = pages.min(T::MaxHistoryPages::get());
		Self::reap_weight(pages, observing.saturating_add(T::WeightInfo::write_off()))
	}

	pub(crate) fn do_reap_up_to(
		who: &T::AccountId,
		id: LockId,
		limit: u32,
	) -> DispatchResultWithPostInfo {
		let refuse = |error: Error<T>| {
			Err(error.with_weight(Self::reap_weight(0, T::Observers::reap_weight_up_to(0))))
		};
		// Observers can keep any number of entries for a lock that is gone.
		let Some(lock) = Locks::<T>::get(id) else { return refuse(Error::UnknownLock) };
		if lock.history.paid_pages > limit || T::Observers::entries_to_reap(id) > limit {
			return refuse(Error::TooMuchToReap);
		}
		Self::do_reap(who, id)
	}

	pub(crate) fn do_reap(who: &T::AccountId, id: LockId) -> DispatchResultWithPostInfo {
		let observing = T::Observers::reap_weight_of(id);
		match Self::delete(who, id) {
			Ok((pages, extra)) => {
				Ok(Some(Self::reap_weight(pages, observing.saturating_add(extra))).into())
			}
			Err(error) => Err(error.with_weight(Self::reap_weight(0, observing))),
		}
	}

	/// Returns how many pages of history the lock had, and what a write-off weighed.
	fn delete(who: &T::AccountId, id: LockId) -> Result<(u32, Weight), DispatchError> {
		let mut lock = Locks::<T>::get(id).ok_or(Error::<T>::UnknownLock)?;
		let Terms::Closed { at } = lock.terms else { return Err(Error::<T>::LockNotClosed.into()) };
		if at >= Self::rules().horizon::<T>(Self::now()) {
			ensure!(lock.owner == *who, Error::<T>::HistoryNotAgedOut);
			ensure!(T::Observers::may_reap(id), Error::<T>::LockStillNeeded);
		}
		let fee = Self::collect_fee(id, &mut lock)?;
		ensure!(lock.fee_due.is_zero(), Error::<T>::TokensFrozen);
		let (deposit, extra) = write_offs::release_rest::<T>(Deposit, &lock.owner, lock.deposit)?;
		T::Observers::on_reaping(id)?;

		lock.history.pages().for_each(|page| history::drop_page::<T>(id, page));
		Owned::<T>::remove(&lock.owner, id.to_be_bytes());
		Locks::<T>::remove(id);
		T::Observers::on_reaped(id);
		if let Some(fee) = fee {
			T::OnExitFee::on_unbalanced(fee);
		}
		Self::deposit_event(Event::Reaped { lock: id, deposit });
		Ok((lock.history.paid_pages, extra))
	}
}
