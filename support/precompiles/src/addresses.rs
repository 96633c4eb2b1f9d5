//! Whose power counts for an address.
//!
//! An address stands for two accounts: the one that is the address with padding, which contracts and
//! Ethereum keys have, and the native one that it is a hash of. Revive knows the second only while it
//! is mapped. That can start and end at any time, also with automatic mapping, which forgets an
//! account that runs empty. So votes do not use it. The native account is noted here when a lock is
//! delegated to it, counts from that second on, and is forgotten once its history has aged out.

use crate::{Config, Delegates, Inspect, Pallet, WeightInfo, Weights};
use codec::Decode;
use frame_support::{traits::DefensiveResult, weights::Weight};
use pallet_revive::{AddressMapper, H160};
use pallet_vote_escrow::{InspectEscrow, LockObserver, Moment};

/// The accounts whose delegated power counts for `address` at the second `t`.
pub fn accounts_at<T: Config>(address: H160, t: Moment) -> impl Iterator<Item = T::AccountId> {
	let native = Delegates::<T>::get(address).filter(|(_, since)| *since <= t);
	let padded = T::AddressMapper::to_fallback_account_id(&address);
	native.map(|(account, _)| account).into_iter().chain([padded])
}

/// The account and its address, unless the address alone gives the account.
fn native<T: Config>(mut encoded: &[u8]) -> Option<(T::AccountId, H160)> {
	let account = T::AccountId::decode(&mut encoded).defensive_ok()?;
	let address = T::AddressMapper::to_address(&account);
	(T::AddressMapper::to_fallback_account_id(&address) != account).then_some((account, address))
}

impl<T: Config> LockObserver for Pallet<T> {
	fn on_delegated(delegate: &[u8]) {
		if let Some((account, address)) = native::<T>(delegate) {
			if !Delegates::<T>::contains_key(address) {
				Delegates::<T>::insert(address, (account, Inspect::<T>::now()));
			}
		}
	}

	fn on_delegate_pruned(delegate: &[u8]) {
		if let Some((_, address)) = native::<T>(delegate) {
			Delegates::<T>::take(address);
		}
	}

	fn delegate_weight() -> Weight {
		Weights::<T>::note_delegate().max(Weights::<T>::forget_delegate())
	}
}
