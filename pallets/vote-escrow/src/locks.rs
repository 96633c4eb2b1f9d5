//! Making and changing locks.

use crate::{
	funds,
	operation::Operation,
	types::LockOf,
	ChangeKind, Config, Error, Event,
	HoldReason::{Deposit, Locked},
	LockId, Locks, Owned, Pallet, Plan, Terms, WeightInfo,
};
use frame_support::pallet_prelude::*;
use sp_runtime::traits::{CheckedAdd, CheckedSub, Zero};

impl<T: Config> Operation<T> {
	pub fn create_weight(plan: &Plan) -> Weight {
		match plan {
			Plan::Decaying { .. } | Plan::Permanent { .. } => T::WeightInfo::create_lock(),
			Plan::Curve { .. } => T::WeightInfo::create_curve_lock(),
		}
	}

	/// Records a new lock under `plan`, and returns its deposit.
	fn open_lock(
		&mut self,
		owner: &T::AccountId,
		amount: T::Balance,
		plan: Plan,
	) -> Result<T::Balance, DispatchError> {
		Pallet::<T>::ensure_lockable(amount)?;
		let terms = self.ledger.rules.terms::<T>(plan, self.now)?;
		let deposit = funds::first_deposit::<T>()?;
		self.insert(owner, amount, terms, deposit)?;
		Ok(deposit)
	}

	pub fn create(&mut self, who: &T::AccountId, amount: T::Balance, plan: Plan) -> DispatchResult {
		let deposit = self.open_lock(who, amount, plan)?;
		if let Plan::Curve { id } = plan {
			// The fee will leave the account, which frozen tokens may not.
			if !Pallet::<T>::curve(id)?.exit_fee.is_zero() {
				funds::ensure_unfrozen::<T>(Locked, who, amount)?;
			}
		}
		funds::hold::<T>(Locked, who, amount)?;
		funds::hold::<T>(Deposit, who, deposit)
	}

	pub fn create_for(
		&mut self,
		who: &T::AccountId,
		owner: &T::AccountId,
		amount: T::Balance,
		plan: Plan,
	) -> DispatchResult {
		funds::ensure_exists::<T>(owner)?;
		let deposit = self.open_lock(owner, amount, plan)?;
		funds::give::<T>(Locked, who, owner, amount)?;
		funds::give::<T>(Deposit, who, owner, deposit)
	}

	pub fn increase(
		&mut self,
		who: &T::AccountId,
		id: LockId,
		added: T::Balance,
	) -> DispatchResult {
		self.add_tokens(id, Self::owned(who, id)?, added, |owner| {
			funds::hold::<T>(Locked, owner, added)
		})
	}

	pub fn increase_for(
		&mut self,
		giver: &T::AccountId,
		id: LockId,
		added: T::Balance,
	) -> DispatchResult {
		let lock = Self::open(id)?;
		ensure!(added >= T::MinLockAmount::get(), Error::<T>::GiftBelowMinimum);
		self.helper = (*giver != lock.owner).then(|| giver.clone());
		self.add_tokens(id, lock, added, |owner| funds::give::<T>(Locked, giver, owner, added))
	}

	/// Adds to an open lock the tokens that `hold` puts on hold for its owner.
	fn add_tokens(
		&mut self,
		id: LockId,
		lock: LockOf<T>,
		added: T::Balance,
		hold: impl FnOnce(&T::AccountId) -> DispatchResult,
	) -> DispatchResult {
		let terms = self.running(lock.terms)?;
		ensure!(!matches!(terms, Terms::Curve { .. }), Error::<T>::LockIsOnCurve);
		ensure!(!added.is_zero(), Error::<T>::ZeroAmount);
		let is_under_half = lock.history.paid_pages.saturating_mul(2) < T::MaxHistoryPages::get();
		ensure!(self.helper.is_none() || is_under_half, Error::<T>::HistoryKeptForOwner);
		let amount = lock.amount.checked_add(&added).ok_or(Error::<T>::TooMuchLocked)?;
		let owner = lock.owner.clone();
		self.change(id, lock, amount, terms)?;
		hold(&owner)?;
		Pallet::<T>::deposit_event(Event::AmountIncreased { lock: id, added, amount });
		Ok(())
	}

	pub fn extend(&mut self, who: &T::AccountId, id: LockId, weeks: u32) -> DispatchResult {
		let lock = Self::owned(who, id)?;
		let old_end = match self.running(lock.terms)? {
			Terms::Decaying { end } => end,
			Terms::Permanent { .. } => return Err(Error::<T>::LockIsPermanent.into()),
			_ => return Err(Error::<T>::LockIsOnCurve.into()),
		};
		let end = self.ledger.rules.end::<T>(weeks, self.now)?;
		ensure!(end > old_end, Error::<T>::EndNotLater);
		let amount = lock.amount;
		self.change(id, lock, amount, Terms::Decaying { end })?;
		Pallet::<T>::deposit_event(Event::Extended { lock: id, end });
		Ok(())
	}

	pub fn make_permanent(&mut self, who: &T::AccountId, id: LockId, weeks: u32) -> DispatchResult {
		let lock = Self::owned(who, id)?;
		let (old_tier, time_left) = match self.running(lock.terms)? {
			Terms::Decaying { end } => (0, end.saturating_sub(self.now)),
			Terms::Permanent { weeks, commitment } => (weeks, commitment),
			_ => return Err(Error::<T>::LockIsOnCurve.into()),
		};
		let commitment = self.ledger.rules.commitment::<T>(weeks)?;
		ensure!(weeks > old_tier, Error::<T>::TierNotHigher);
		ensure!(commitment >= time_left, Error::<T>::CommitmentTooShort);
		let (amount, terms) = (lock.amount, Terms::Permanent { weeks, commitment });
		self.change(id, lock, amount, terms)?;
		Pallet::<T>::deposit_event(Event::MadePermanent { lock: id, terms });
		Ok(())
	}

	pub fn merge(&mut self, who: &T::AccountId, from: LockId, into: LockId) -> DispatchResult {
		let (source, target) = (Self::owned(who, from)?, Self::owned(who, into)?);
		ensure!(from != into, Error::<T>::SameLock);
		let terms = self.merged_terms(source.terms, target.terms)?;
		let amount = target.amount.checked_add(&source.amount).ok_or(Error::<T>::Overflow)?;
		self.change(from, source, Zero::zero(), Terms::Closed { at: self.now })?;
		self.change(into, target, amount, terms)?;
		Pallet::<T>::deposit_event(Event::Merged { from, into, amount, terms });
		Ok(())
	}

	/// Terms under which no token of either lock gets out earlier than it could have.
	fn merged_terms(&self, from: Terms, into: Terms) -> Result<Terms, Error<T>> {
		use Terms::{Curve, Decaying, Permanent, Queued};
		match (from, self.running(into)?) {
			(Queued { .. }, _) => Err(Error::LockQueued),
			(Permanent { .. }, _) => Err(Error::LockIsPermanent),
			(Decaying { end: a }, Decaying { end: b }) => Ok(Decaying { end: a.max(b) }),
			(Decaying { end }, Permanent { commitment, .. }) => {
				ensure!(end.saturating_sub(self.now) <= commitment, Error::CommitmentTooShort);
				Ok(into)
			}
			(Curve { id, start: a }, Curve { id: other, start: b }) if id == other => {
				Ok(Curve { id, start: a.max(b) })
			}
			_ => Err(Error::DifferentCurves),
		}
	}

	pub fn split(&mut self, who: &T::AccountId, id: LockId, amount: T::Balance) -> DispatchResult {
		let lock = Self::owned(who, id)?;
		let terms = self.running(lock.terms)?;
		Pallet::<T>::ensure_lockable(amount)?;
		let remaining = lock.amount.checked_sub(&amount);
		let remaining = remaining
			.filter(|remaining| Pallet::<T>::ensure_lockable(*remaining).is_ok())
			.ok_or(Error::<T>::RemainderBelowMinimum)?;
		let deposit = funds::first_deposit::<T>()?;
		self.change(id, lock, remaining, terms)?;
		let new_lock = self.insert(who, amount, terms, deposit)?;
		funds::hold::<T>(Deposit, who, deposit)?;
		Pallet::<T>::deposit_event(Event::Split { lock: id, remaining, new_lock });
		Ok(())
	}

	pub fn transfer(&mut self, who: &T::AccountId, id: LockId, to: T::AccountId) -> DispatchResult {
		ensure!(T::TransfersEnabled::get(), Error::<T>::TransfersDisabled);
		let mut lock = Self::owned(who, id)?;
		ensure!(to != *who, Error::<T>::SameOwner);
		funds::ensure_exists::<T>(&to)?;
		funds::hand_over::<T>(Locked, who, &to, lock.amount)?;
		funds::hand_over::<T>(Deposit, who, &to, lock.deposit)?;

		let trajectory = self.ledger.rules.trajectory::<T>(lock.amount, lock.terms)?;
		self.announce(id, ChangeKind::Transferred, trajectory, trajectory);
		Owned::<T>::remove(who, id.to_be_bytes());
		Owned::<T>::insert(&to, id.to_be_bytes(), ());
		lock.owner = to.clone();
		Locks::<T>::insert(id, lock);
		Pallet::<T>::deposit_event(Event::Transferred { lock: id, from: who.clone(), to });
		Ok(())
	}

	/// The terms of an open lock, unless it is only waiting to be withdrawn.
	pub fn running(&self, terms: Terms) -> Result<Terms, Error<T>> {
		match terms {
			Terms::Decaying { end } if end <= self.now => Err(Error::LockExpired),
			Terms::Queued { .. } => Err(Error::LockQueued),
			_ => Ok(terms),
		}
	}
}
