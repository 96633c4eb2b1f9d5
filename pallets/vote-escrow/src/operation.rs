//! The frame around every call that changes a lock, and the one function that changes power.

use crate::{
	checkpoint::Ledger,
	funds,
	history::{Span, EXIT_POINTS},
	schedule,
	types::{Lock, LockOf},
	ChangeKind, Config, Error, Event,
	HoldReason::Deposit,
	LockChange, LockId, LockObserver, Locks, Owned, Pallet, State, Terms, WeightInfo,
};
use alloc::vec::Vec;
use frame_support::{dispatch::WithPostDispatchInfo, pallet_prelude::*, traits::OnUnbalanced};
use sp_runtime::traits::{CheckedAdd, CheckedSub, Saturating, Zero};
use vote_escrow_math::{Moment, Swap, Trajectory};

/// One call in progress. It must run in a storage layer that is dropped if it fails.
pub(crate) struct Operation<T: Config> {
	pub ledger: Ledger<T>,
	pub now: Moment,
	/// An exit fee, handed on once the ledger is stored.
	pub fee: Option<funds::CreditOf<T>>,
	/// Who pays for a new page of history in the owner's place.
	pub helper: Option<T::AccountId>,
	/// Whether this is the way out, which may use the prepaid points.
	is_exit: bool,
	/// The weight of the path taken so far.
	used: Weight,
	changes: Vec<LockChange>,
}

impl<T: Config> Operation<T> {
	/// The most that a call can weigh which makes these changes and otherwise weighs `base`.
	pub fn worst_case(base: Weight, changes: &[ChangeKind]) -> Weight {
		changes.iter().fold(base.saturating_add(T::WeightInfo::roll_week()), |weight, &kind| {
			let page = match kind {
				ChangeKind::Changed => T::WeightInfo::add_page().max(T::WeightInfo::recycle_page()),
				_ => Weight::zero(),
			};
			weight.saturating_add(page).saturating_add(T::Observers::max_change_weight(kind))
		})
	}

	/// The most that a top-up can weigh which otherwise weighs `base`, if a helper pays for its page.
	pub fn worst_helped_case(base: Weight) -> Weight {
		let dearer_page = T::WeightInfo::give_page().saturating_sub(T::WeightInfo::add_page());
		Self::worst_case(base.saturating_add(dearer_page), &[ChangeKind::Changed])
	}

	/// Runs a call that a pause stops. It weighs `base`, and whatever it charges on its way.
	pub fn run(
		base: Weight,
		call: impl FnOnce(&mut Self) -> DispatchResult,
	) -> DispatchResultWithPostInfo {
		Self::execute(false, base, call)
	}

	/// Runs a call of the way out.
	pub fn run_exit(
		base: Weight,
		call: impl FnOnce(&mut Self) -> DispatchResult,
	) -> DispatchResultWithPostInfo {
		Self::execute(true, base, call)
	}

	/// Catches up, runs `call`, and stores the ledger before any other pallet gets to run.
	fn execute(
		is_exit: bool,
		base: Weight,
		call: impl FnOnce(&mut Self) -> DispatchResult,
	) -> DispatchResultWithPostInfo {
		let mut op = Self::begin(is_exit).map_err(|error| error.with_weight(base))?;
		op.charge(base);
		call(&mut op).map_err(|error| error.with_weight(op.used))?;
		State::<T>::put(&op.ledger);
		for change in &op.changes {
			op.used.saturating_accrue(T::Observers::on_change(change));
		}
		if let Some(fee) = op.fee {
			T::OnExitFee::on_unbalanced(fee);
		}
		Ok(Some(op.used).into())
	}

	pub fn begin(is_exit: bool) -> Result<Self, Error<T>> {
		let (now, block) = (Pallet::<T>::now(), frame_system::Pallet::<T>::block_number());
		let mut ledger = Ledger::<T>::open(now, block)?;
		if !is_exit {
			ledger.ensure_unpaused()?;
		}
		let used = match ledger.pending(now) {
			0 => Weight::zero(),
			1 => {
				ledger.roll(now, block);
				T::WeightInfo::roll_week()
			}
			_ => return Err(Error::CheckpointBehind),
		};
		ledger.begin_point(now, now, block);
		Ok(Self { ledger, now, fee: None, helper: None, is_exit, used, changes: Vec::new() })
	}

	pub fn charge(&mut self, weight: Weight) {
		self.used.saturating_accrue(weight);
	}

	/// An open lock, whoever owns it.
	pub fn open(id: LockId) -> Result<LockOf<T>, Error<T>> {
		let lock = Locks::<T>::get(id).ok_or(Error::UnknownLock)?;
		ensure!(!matches!(lock.terms, Terms::Closed { .. }), Error::LockClosed);
		Ok(lock)
	}

	/// An open lock of `who`.
	pub fn owned(who: &T::AccountId, id: LockId) -> Result<LockOf<T>, Error<T>> {
		let lock = Locks::<T>::get(id).ok_or(Error::UnknownLock)?;
		ensure!(lock.owner == *who, Error::NotOwner);
		ensure!(!matches!(lock.terms, Terms::Closed { .. }), Error::LockClosed);
		Ok(lock)
	}

	/// Records a new lock. The caller puts its tokens and `deposit` on hold.
	pub fn insert(
		&mut self,
		owner: &T::AccountId,
		amount: T::Balance,
		terms: Terms,
		deposit: T::Balance,
	) -> Result<LockId, DispatchError> {
		let id = self.ledger.last_lock.checked_add(1).ok_or(Error::<T>::Overflow)?;
		self.ledger.last_lock = id;
		let empty = Lock {
			owner: owner.clone(),
			amount: Zero::zero(),
			terms: Terms::Closed { at: self.now },
			created: self.now,
			deposit,
			fee_due: Zero::zero(),
			history: Span::NEW,
		};
		self.change(id, empty, amount, terms)?;
		Owned::<T>::insert(owner, id.to_be_bytes(), ());
		Pallet::<T>::deposit_event(Event::LockCreated {
			lock: id,
			owner: owner.clone(),
			amount,
			terms,
			deposit,
		});
		Ok(id)
	}

	/// Gives a lock a new amount and new terms: takes its old trajectory out of the total, puts the
	/// new one in, and records the point. The caller moves the tokens.
	pub fn change(
		&mut self,
		id: LockId,
		mut lock: LockOf<T>,
		amount: T::Balance,
		terms: Terms,
	) -> DispatchResult {
		let ledger = &mut self.ledger;
		ledger.total_locked =
			ledger.total_locked.checked_sub(&lock.amount).ok_or(Error::<T>::Overflow)?;
		ledger.total_locked = ledger.locked_with(amount)?;

		let old = ledger.rules.trajectory::<T>(lock.amount, lock.terms)?;
		let new = ledger.rules.trajectory::<T>(amount, terms)?;
		let calendar = ledger.calendar();
		let swap = Swap::new(&old, &new, self.now);
		ledger.head.sum.swap(&swap, |week, change| schedule::add::<T>(calendar, week, change));

		let kind = match terms {
			Terms::Closed { .. } => ChangeKind::Closed,
			_ if lock.history == Span::NEW => ChangeKind::Created,
			_ => ChangeKind::Changed,
		};
		lock.history.record::<T>(id, &old, self.now, amount, terms)?;
		if !self.is_exit && kind == ChangeKind::Changed {
			self.prepay_exit(id, &mut lock)?;
		}
		(lock.amount, lock.terms) = (amount, terms);
		Locks::<T>::insert(id, lock);
		self.announce(id, kind, old, new);
		Ok(())
	}

	/// Notes a change for the observers.
	pub fn announce(&mut self, id: LockId, kind: ChangeKind, old: Trajectory, new: Trajectory) {
		self.changes.push(LockChange::new(id, kind, self.now, old, new));
	}

	/// Makes sure that the points of the way out are paid for.
	pub fn prepay_exit(&mut self, id: LockId, lock: &mut LockOf<T>) -> DispatchResult {
		if lock.history.prepaid() >= EXIT_POINTS {
			return Ok(());
		}
		if lock.history.paid_pages >= T::MaxHistoryPages::get() {
			self.charge(T::WeightInfo::recycle_page());
			return Ok(lock.history.recycle::<T>(id, self.ledger.rules.horizon::<T>(self.now))?);
		}
		let deposit = T::PageDeposit::get();
		lock.deposit = lock.deposit.checked_add(&deposit).ok_or(Error::<T>::Overflow)?;
		lock.history.paid_pages.saturating_inc();
		Pallet::<T>::deposit_event(Event::DepositIncreased { lock: id, deposit: lock.deposit });
		match self.helper.clone() {
			None => {
				self.charge(T::WeightInfo::add_page());
				funds::hold::<T>(Deposit, &lock.owner, deposit)
			}
			Some(helper) => {
				self.charge(T::WeightInfo::give_page());
				funds::give::<T>(Deposit, &helper, &lock.owner, deposit)
			}
		}
	}
}
