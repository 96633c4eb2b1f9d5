//! Whom each lock is delegated to, and was.

use crate::{
	sums, Config, DelegateOf, Delegators, Error, Event, Pallet, Records, Remains, WeightInfo,
	MAX_RECORDS,
};
use core::any::TypeId;
use frame_support::{
	pallet_prelude::*,
	storage::with_storage_layer,
	traits::{Consideration, Footprint},
};
use pallet_vote_escrow::{InspectEscrow, LockId, Moment, Trajectory};
use sp_runtime::Percent;

/// One delegation of a lock. It has room for its end, so that ending it costs nothing.
#[derive(Encode, Decode, MaxEncodedLen, TypeInfo)]
#[scale_info(skip_type_params(T))]
#[codec(mel_bound(T: Config))]
pub(crate) struct Record<T: Config> {
	pub to: T::AccountId,
	/// Its first second.
	pub from: Moment,
	/// The second after its last, once it has ended.
	pub until: Option<Moment>,
	/// Who paid `ticket`. The lock may have changed hands since.
	pub payer: T::AccountId,
	pub ticket: T::VoteDeposit,
}

impl<T: Config> Record<T> {
	/// Whether no second from `horizon` on needs it.
	///
	/// One that ended as it began waits like any other: its deposit also answers for the point that
	/// it left with its delegate.
	fn is_spent(&self, horizon: Moment) -> bool {
		self.until.is_some_and(|until| until <= horizon)
	}

	fn refund(&self) -> bool {
		with_storage_layer(|| self.ticket.clone().drop(&self.payer)).is_ok()
	}
}

impl<T: Config> Pallet<T> {
	/// A record, the two entries that find the lock from its delegate and back, and what the
	/// delegation leaves in the delegate's sum.
	pub(crate) fn record_footprint() -> Footprint {
		let own = <(Record<T>, [(LockId, T::AccountId); 2])>::max_encoded_len();
		Footprint::from_parts(1, own.saturating_add(sums::delegation_bytes::<T>()))
	}

	/// How much of its room for delegations a lock has used. For a proxy's filter.
	pub fn delegations_used(lock: LockId) -> Percent {
		let (records, horizon) = (Records::<T>::get(lock), Self::horizon());
		let kept = records.iter().filter(|record| !record.is_spent(horizon)).count();
		Percent::from_rational(kept as u32, MAX_RECORDS)
	}

	/// Whom a lock was delegated to at `t`, as far as its records go back.
	pub(crate) fn recorded_delegate(id: LockId, t: Moment) -> Option<T::AccountId> {
		let covers =
			|record: &Record<T>| record.from <= t && record.until.is_none_or(|end| t < end);
		Records::<T>::get(id).into_iter().find(covers).map(|record| record.to)
	}

	fn ensure_open_lock_of(who: &T::AccountId, id: LockId) -> Result<(), Error<T>> {
		let lock = T::Escrow::summary(id).ok_or(Error::UnknownLock)?;
		ensure!(lock.owner == *who, Error::NotOwner);
		ensure!(lock.closed.is_none(), Error::LockClosed);
		Ok(())
	}

	pub(crate) fn do_delegate(who: T::AccountId, id: LockId, to: T::AccountId) -> DispatchResult {
		ensure!(T::Escrow::is_observed_by(TypeId::of::<Self>()), Error::<T>::DelegationUnavailable);
		Self::ensure_open_lock_of(&who, id)?;
		let earlier = DelegateOf::<T>::get(id);
		if earlier.as_ref() != Some(&to) {
			let (trajectory, now) = (T::Escrow::trajectory(id)?, T::Escrow::now());
			if let Some(earlier) = earlier {
				Self::end_delegation(id, &earlier, &trajectory, now);
			}
			// One out for each one in, so that a lock with a spent record always has room.
			Self::refund_records(id, Self::horizon(), 1);
			let mut records = Records::<T>::get(id);
			ensure!(!records.is_full(), Error::<T>::TooManyDelegations);
			let ticket = Self::take_deposit(&who, Self::record_footprint())?;
			let record = Record { to: to.clone(), from: now, until: None, payer: who, ticket };
			records.try_push(record).map_err(|_| Error::<T>::TooManyDelegations)?;
			Records::<T>::insert(id, records);
			DelegateOf::<T>::insert(id, &to);
			Delegators::<T>::insert(&to, id.to_be_bytes(), ());
			sums::swap::<T>(&to, &Trajectory::ZERO, &trajectory, now);
		}
		T::Escrow::announce_delegated(&to);
		Self::deposit_event(Event::Delegated { lock: id, to });
		Ok(())
	}

	pub(crate) fn do_undelegate(who: &T::AccountId, id: LockId) -> DispatchResult {
		Self::ensure_open_lock_of(who, id)?;
		let from = DelegateOf::<T>::get(id).ok_or(Error::<T>::NotDelegated)?;
		Self::end_delegation(id, &from, &T::Escrow::trajectory(id)?, T::Escrow::now());
		Self::deposit_event(Event::Undelegated { lock: id, from });
		Ok(())
	}

	/// Takes a lock that was following `trajectory` from its delegate, from the second `at` on.
	pub(crate) fn end_delegation(
		id: LockId,
		delegate: &T::AccountId,
		trajectory: &Trajectory,
		at: Moment,
	) {
		sums::swap::<T>(delegate, trajectory, &Trajectory::ZERO, at);
		DelegateOf::<T>::remove(id);
		Delegators::<T>::remove(delegate, id.to_be_bytes());
		Records::<T>::mutate(id, |records| {
			if let Some(record) = records.iter_mut().next_back() {
				record.until = Some(at);
			}
		});
	}

	pub(crate) fn refund_weight(records: u32) -> Weight {
		T::WeightInfo::refund_delegations(records.min(MAX_RECORDS))
	}

	/// What `refund_delegations` weighs, which also looks for a reaped lock's remains.
	pub(crate) fn late_refund_weight(records: u32) -> Weight {
		Self::refund_weight(records).saturating_add(T::WeightInfo::keep_remains())
	}

	pub(crate) fn remains_footprint(changes: u32) -> Footprint {
		let points = sums::point_bytes::<T>().saturating_mul(changes as usize);
		Footprint::from_parts(1, <(LockId, Record<T>)>::max_encoded_len().saturating_add(points))
	}

	/// Holds a deposit from the owner of a lock that is being reaped, for the points that its changes
	/// have left with delegates. Until now the lock's own deposit has answered for those. That may be
	/// in another token, so its refund need not cover this one.
	pub(crate) fn keep_remains(id: LockId) -> DispatchResult {
		let Some(last) = Records::<T>::get(id).pop() else { return Ok(()) };
		// A lock's first point and its last are those of no change.
		let changes = T::Escrow::points_kept(id).saturating_sub(2);
		let Some(lock) = T::Escrow::summary(id) else { return Ok(()) };
		if changes == 0 || last.is_spent(Self::horizon()) {
			return Ok(());
		}
		let ticket = T::VoteDeposit::new(&lock.owner, Self::remains_footprint(changes))
			.map_err(|_| Error::<T>::CannotPayDeposit)?;
		Remains::<T>::mutate(id, |entry| {
			*entry = Some(Record { payer: lock.owner, ticket, ..last })
		});
		Ok(())
	}

	pub(crate) fn do_refund_delegations(id: LockId, used: &mut Weight) -> DispatchResult {
		let horizon = Self::horizon();
		let mut tried = Self::refund_records(id, horizon, MAX_RECORDS);
		if let Some(remains) = Remains::<T>::get(id).filter(|remains| remains.is_spent(horizon)) {
			tried = tried.saturating_add(1);
			if remains.refund() {
				Remains::<T>::remove(id);
			}
		}
		ensure!(tried > 0, Error::<T>::NothingToRefund);
		*used = Self::late_refund_weight(tried);
		Ok(())
	}

	/// Refunds and deletes up to `limit` records that no second from `horizon` on needs, and says how
	/// many it tried. One whose payer cannot take the deposit back is kept for another time.
	pub(crate) fn refund_records(id: LockId, horizon: Moment, limit: u32) -> u32 {
		let (mut records, mut tried) = (Records::<T>::get(id), 0);
		records.retain(|record| {
			let is_due = tried < limit && record.is_spent(horizon);
			tried += u32::from(is_due);
			!(is_due && record.refund())
		});
		if tried > 0 {
			Records::<T>::mutate_exists(id, |stored| {
				*stored = (!records.is_empty()).then_some(records)
			});
		}
		tried
	}
}
