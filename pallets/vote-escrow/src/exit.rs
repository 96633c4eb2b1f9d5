//! The way out, and reaping what is left.

use crate::{
	funds,
	operation::Operation,
	types::LockOf,
	Config, Curve, CurveId, Error, Event,
	HoldReason::{Deposit, Locked},
	LockId, LockObserver, Locks, Owned, Pages, Pallet, Terms, Week, WeightInfo,
};
use frame_support::{
	pallet_prelude::*,
	traits::{fungible::Inspect, Imbalance, OnUnbalanced},
};
use sp_runtime::{
	traits::{CheckedSub, Saturating, Zero},
	Perbill,
};

impl<T: Config> Operation<T> {
	pub fn start_unlock(&mut self, who: &T::AccountId, id: LockId) -> DispatchResult {
		self.charge(T::WeightInfo::start_unlock());
		let lock = Self::owned(who, id)?;
		let terms = match lock.terms {
			Terms::Permanent { commitment, .. } => {
				let end = self.ledger.calendar().week_of(self.now.saturating_add(commitment));
				Terms::Decaying { end }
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
		let (weight, fee) = match lock.terms {
			Terms::Decaying { end } => {
				ensure!(self.now >= end, Error::<T>::LockNotExpired);
				(T::WeightInfo::withdraw(), Perbill::zero())
			}
			Terms::Curve { id, start } => {
				let curve = self.matured(id, start)?;
				ensure!(curve.cooldown == 0, Error::<T>::UnlockNotStarted);
				(T::WeightInfo::withdraw_curve_lock(), curve.exit_fee)
			}
			Terms::Queued { id, until } => {
				ensure!(self.now >= until, Error::<T>::CooldownNotOver);
				(T::WeightInfo::withdraw_curve_lock(), Pallet::<T>::curve(id)?.exit_fee)
			}
			_ => return Err(Error::<T>::UnlockNotStarted.into()),
		};
		self.charge(weight);
		let fee = Self::exit_fee(&lock, fee);
		self.close(id, lock, fee, false)
	}

	pub fn force_withdraw(&mut self, id: LockId) -> DispatchResult {
		self.charge(T::WeightInfo::force_withdraw());
		let owner = Locks::<T>::get(id).ok_or(Error::<T>::UnknownLock)?.owner;
		self.close(id, Self::owned(&owner, id)?, Zero::zero(), true)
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

	/// Tokens cannot be released into a free balance below the existential deposit, so the fee
	/// gives way to whatever the owner lacks of that.
	fn exit_fee(lock: &LockOf<T>, rate: Perbill) -> T::Balance {
		if rate.is_zero() {
			return Zero::zero();
		}
		let lacking =
			T::Currency::minimum_balance().saturating_sub(T::Currency::balance(&lock.owner));
		rate.mul_floor(lock.amount).min(lock.amount.saturating_sub(lacking))
	}

	fn close(
		&mut self,
		id: LockId,
		mut lock: LockOf<T>,
		fee: T::Balance,
		forced: bool,
	) -> DispatchResult {
		let owner = lock.owner.clone();
		let amount = lock.amount.checked_sub(&fee).ok_or(Error::<T>::Overflow)?;
		funds::release::<T>(Locked, &owner, amount)?;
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

	pub(crate) fn reap_weight(pages: u32) -> Weight {
		T::WeightInfo::reap(pages).saturating_add(T::Observers::reap_weight())
	}

	pub(crate) fn do_reap(who: &T::AccountId, id: LockId) -> Result<Weight, DispatchError> {
		let mut lock = Locks::<T>::get(id).ok_or(Error::<T>::UnknownLock)?;
		let Terms::Closed { at } = lock.terms else { return Err(Error::<T>::LockNotClosed.into()) };
		if at >= Self::rules().horizon::<T>(Self::now()) {
			ensure!(lock.owner == *who, Error::<T>::HistoryNotAgedOut);
			ensure!(T::Observers::may_reap(id), Error::<T>::LockStillNeeded);
		}
		let fee = Self::collect_fee(id, &mut lock)?;
		ensure!(lock.fee_due.is_zero(), Error::<T>::TokensFrozen);
		funds::release::<T>(Deposit, &lock.owner, lock.deposit)?;

		lock.history.pages().for_each(|page| Pages::<T>::remove((id, page)));
		Owned::<T>::remove(&lock.owner, id.to_be_bytes());
		Locks::<T>::remove(id);
		T::Observers::on_reaped(id);
		if let Some(fee) = fee {
			T::OnExitFee::on_unbalanced(fee);
		}
		Self::deposit_event(Event::Reaped { lock: id, deposit: lock.deposit });
		Ok(Self::reap_weight(lock.history.paid_pages))
	}
}
