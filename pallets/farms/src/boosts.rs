//! Which lock boosts which account, in which weeks.

use crate::{
	funds, Boosting, Boosts, Config, Error, EscrowOf, Event, LockId, Pallet, Positions, Week,
	MAX_BOOSTS,
};
use alloc::vec::Vec;
use frame_support::pallet_prelude::*;
use pallet_vote_escrow::InspectEscrow;

/// The most positions that `set_boost` looks through for weeks that are not claimed. An account with
/// more keeps its old boosts until they lapse.
pub(crate) const MAX_POSITIONS_READ: u32 = 16;

/// The end of a span that has none yet.
pub(crate) const OPEN: Week = Week::MAX;

/// The weeks from `from` up to `until` in which a lock boosts an account.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Span {
	pub lock: LockId,
	pub from: Week,
	pub until: Week,
}

/// An account's boosts in storage.
#[derive(Encode, Decode, MaxEncodedLen, TypeInfo)]
#[scale_info(skip_type_params(T))]
#[codec(mel_bound(T: Config))]
pub(crate) struct Named<T: Config> {
	/// Oldest first. Ending one takes no room, so a transfer always can.
	pub spans: BoundedVec<Span, ConstU32<MAX_BOOSTS>>,
	/// For this, and for the open span's entry in `Boosting`.
	pub deposit: T::Deposit,
}

impl<T: Config> Named<T> {
	/// Ends the open span, if there is one, before the week `next`.
	fn end(&mut self, next: Week) {
		if let Some(span) = self.spans.iter_mut().last().filter(|span| span.until == OPEN) {
			Boosting::<T>::remove(span.lock);
			span.until = next;
		}
		self.spans.retain(|span| span.from < span.until);
	}

	fn begin(&mut self, lock: LockId, next: Week) -> Result<(), Error<T>> {
		match self.spans.iter_mut().last().filter(|span| (span.lock, span.until) == (lock, next)) {
			Some(span) => span.until = OPEN,
			None => {
				let span = Span { lock, from: next, until: OPEN };
				self.spans.try_push(span).map_err(|_| Error::TooManyBoosts)?
			}
		}
		Ok(())
	}
}

impl<T: Config> Pallet<T> {
	fn next_boundary() -> Week {
		EscrowOf::<T>::calendar().after(EscrowOf::<T>::now(), 1)
	}

	pub(crate) fn spans(who: &T::AccountId) -> Vec<Span> {
		Boosts::<T>::get(who).map_or_else(Vec::new, |named| named.spans.into_inner())
	}

	/// The first week that `who` may still claim in any farm.
	fn first_needed(who: &T::AccountId) -> Week {
		let (calendar, now) = (EscrowOf::<T>::calendar(), EscrowOf::<T>::now());
		let mut positions = Positions::<T>::iter_prefix_values(who);
		let read = positions.by_ref().take(MAX_POSITIONS_READ as usize);
		let first =
			read.map(|position| position.stakes.next_week).fold(calendar.week_of(now), Ord::min);
		let oldest = Self::oldest_claimable(calendar, now);
		positions.next().map_or(first.max(oldest), |_| oldest)
	}

	pub(crate) fn do_set_boost(who: T::AccountId, lock: Option<LockId>) -> DispatchResult {
		if let Some(lock) = lock {
			let summary = EscrowOf::<T>::summary(lock).ok_or(Error::<T>::UnknownLock)?;
			ensure!(summary.owner == who, Error::<T>::NotOwner);
			ensure!(summary.closed.is_none(), Error::<T>::LockClosed);
			ensure!(Self::is_observer(), Error::<T>::FarmsUnavailable);
		}
		let mut named = match Boosts::<T>::take(&who) {
			Some(named) => named,
			None if lock.is_none() => return Ok(()),
			None => {
				Named { spans: BoundedVec::new(), deposit: funds::deposit::<T, Named<T>>(&who, 2)? }
			}
		};
		let (from, needed) = (Self::next_boundary(), Self::first_needed(&who));
		named.end(from);
		named.spans.retain(|span| span.until > needed);
		if let Some(lock) = lock {
			named.begin(lock, from)?;
			Boosting::<T>::mutate(lock, |boosted| *boosted = Some(who.clone()));
		}
		if named.spans.is_empty() {
			funds::refund::<T>(&who, named.deposit);
		} else {
			Boosts::<T>::insert(&who, named);
		}
		Self::deposit_event(Event::BoostSet { who, lock, from });
		Ok(())
	}

	/// Ends the boost that a lock gives, at the next boundary. Says whether it gave one.
	pub(crate) fn end_boost(lock: LockId) -> bool {
		let Some(who) = Boosting::<T>::get(lock) else { return false };
		let from = Self::next_boundary();
		Boosts::<T>::mutate(&who, |named| named.iter_mut().for_each(|named| named.end(from)));
		Self::deposit_event(Event::BoostSet { who, lock: None, from });
		true
	}
}
