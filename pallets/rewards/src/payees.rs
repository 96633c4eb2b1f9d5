//! Who may claim for a lock, and who gets the tokens.

use crate::{Config, Error, Event, Pallet, Permissions, Recipients, WeightInfo};
use frame_support::{
	pallet_prelude::*,
	traits::{Consideration, Footprint},
};
use pallet_vote_escrow::TopUp;

/// Where a claim's tokens end up.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Payout {
	/// In the free balance of the owner or their recipient.
	Free,
	/// In the lock.
	Locked,
}

/// What others may do with an owner's rewards. They never get the tokens.
#[derive(
	Clone,
	Copy,
	Debug,
	Default,
	PartialEq,
	Eq,
	Encode,
	Decode,
	DecodeWithMemTracking,
	MaxEncodedLen,
	TypeInfo,
)]
#[non_exhaustive]
pub enum ClaimPermission {
	/// Nothing, though the owner's recipient may claim.
	#[default]
	OwnerOnly,
	/// Anyone may send them to the owner or their recipient.
	AnyoneMayClaim,
	/// Anyone may add them to their lock.
	AnyoneMayCompound,
	/// Anyone may do either.
	AnyoneMayDoBoth,
}

impl ClaimPermission {
	fn allows(self, payout: Payout) -> bool {
		match self {
			Self::OwnerOnly => false,
			Self::AnyoneMayClaim => payout == Payout::Free,
			Self::AnyoneMayCompound => payout == Payout::Locked,
			Self::AnyoneMayDoBoth => true,
		}
	}
}

impl<T: Config<I>, I: 'static> Pallet<T, I> {
	/// Who gets the tokens when `who` claims for a lock of `owner`. A look at the owner's permission
	/// is added to `used`.
	pub(crate) fn payee(
		who: &T::AccountId,
		owner: &T::AccountId,
		payout: Payout,
		used: &mut Weight,
	) -> Result<T::AccountId, Error<T, I>> {
		let (recipient, refusal) = match payout {
			Payout::Free => (Self::recipient(owner.clone()), Error::NotOwnerOrRecipient),
			Payout::Locked if T::Compound::is_available() => (None, Error::NotOwner),
			Payout::Locked => return Err(Error::CannotCompound),
		};
		let payee = recipient.unwrap_or_else(|| owner.clone());
		if who != owner && *who != payee {
			used.saturating_accrue(T::WeightInfo::read_permission());
			ensure!(Self::claim_permission(owner.clone()).allows(payout), refusal);
		}
		Ok(payee)
	}

	pub(crate) fn recipient_footprint() -> Footprint {
		Footprint::from_mel::<(T::AccountId, T::AccountId, T::RecipientDeposit)>()
	}

	pub(crate) fn do_set_recipient(
		owner: T::AccountId,
		recipient: Option<T::AccountId>,
	) -> DispatchResult {
		if let Some((_, ticket)) = Recipients::<T, I>::take(&owner) {
			ticket.drop(&owner)?;
		}
		if let Some(recipient) = &recipient {
			ensure!(*recipient != Self::pot_account(), Error::<T, I>::RecipientIsPot);
			let ticket = T::RecipientDeposit::new(&owner, Self::recipient_footprint())
				.map_err(|_| Error::<T, I>::CannotPayDeposit)?;
			Recipients::<T, I>::insert(&owner, (recipient, ticket));
		}
		Self::deposit_event(Event::RecipientSet { owner, recipient });
		Ok(())
	}

	pub(crate) fn permission_footprint() -> Footprint {
		Footprint::from_mel::<(T::AccountId, ClaimPermission, T::RecipientDeposit)>()
	}

	pub(crate) fn do_set_claim_permission(
		owner: T::AccountId,
		permission: ClaimPermission,
	) -> DispatchResult {
		if let Some((_, ticket)) = Permissions::<T, I>::take(&owner) {
			ticket.drop(&owner)?;
		}
		if permission != ClaimPermission::OwnerOnly {
			let ticket = T::RecipientDeposit::new(&owner, Self::permission_footprint())
				.map_err(|_| Error::<T, I>::CannotPayDeposit)?;
			Permissions::<T, I>::insert(&owner, (permission, ticket));
		}
		Self::deposit_event(Event::ClaimPermissionSet { owner, permission });
		Ok(())
	}
}
