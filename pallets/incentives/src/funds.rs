//! A campaign's account: filling it, paying from it and emptying it, with a named error for each
//! thing that can be wrong with an asset.

use crate::{campaigns::Campaign, CampaignId, Config, Error};
use frame_support::{
	pallet_prelude::*,
	traits::{
		fungible::{Inspect as _, Mutate as _},
		fungibles::{Inspect, Mutate},
		tokens::{
			DepositConsequence,
			Fortitude::Polite,
			Preservation::{self, Expendable, Preserve},
			Provenance::Extant,
			WithdrawConsequence,
		},
	},
};
use sp_runtime::{
	traits::{CheckedAdd, Hash, Saturating, TrailingZeroInput, Zero},
	ArithmeticError::{self, Overflow},
};
use vote_escrow_pot::checked_transfer;

/// Whether a campaign's tokens can move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub enum AssetStatus {
	/// They can.
	Live,
	/// The asset is frozen, for everyone or for this campaign.
	Frozen,
	/// The asset has been destroyed, or is being destroyed.
	Gone,
}

/// The account of a campaign made in this block.
///
/// Were it known ahead, anyone could use up its consumer references, and so stop every campaign in
/// an asset that needs one. A hash also fits an account id of any length.
pub(crate) fn new_account<T: Config>(id: CampaignId) -> Result<T::AccountId, DispatchError> {
	let seed = (T::PalletId::get(), id, frame_system::Pallet::<T>::parent_hash());
	let hash = T::Hashing::hash_of(&seed);
	Decode::decode(&mut TrailingZeroInput::new(hash.as_ref()))
		.map_err(|_| DispatchError::CannotLookup)
}

impl<T: Config> Campaign<T> {
	pub fn minimum_balance(&self) -> T::Balance {
		T::Assets::minimum_balance(self.asset.clone())
	}

	pub fn balance(&self, who: &T::AccountId) -> T::Balance {
		T::Assets::balance(self.asset.clone(), who)
	}

	fn spendable(&self, who: &T::AccountId, preservation: Preservation) -> T::Balance {
		T::Assets::reducible_balance(self.asset.clone(), who, preservation, Polite)
	}

	pub fn asset_status(&self) -> AssetStatus {
		let is_stuck = || {
			let free = self.balance(&self.account);
			// A stranger can give the account a lock, whose hold keeps the minimum balance in it.
			let has_hold = T::Assets::total_balance(self.asset.clone(), &self.account) > free;
			let kept = if has_hold { self.minimum_balance() } else { Zero::zero() };
			free > kept && self.spendable(&self.account, Expendable).is_zero()
		};
		match T::Assets::can_withdraw(self.asset.clone(), &self.account, Zero::zero()) {
			WithdrawConsequence::UnknownAsset => AssetStatus::Gone,
			WithdrawConsequence::Frozen => AssetStatus::Frozen,
			// `pallet-assets` has said so above, but another ledger may allow any withdrawal of zero.
			_ if !T::Assets::asset_exists(self.asset.clone()) => AssetStatus::Gone,
			_ if is_stuck() => AssetStatus::Frozen,
			_ => AssetStatus::Live,
		}
	}

	pub fn ensure_live(&self) -> Result<(), Error<T>> {
		match self.asset_status() {
			AssetStatus::Live => Ok(()),
			AssetStatus::Frozen => Err(Error::AssetFrozen),
			AssetStatus::Gone => Err(Error::UnknownAsset),
		}
	}

	/// What the account lacks of the tokens on its books and the asset's minimum balance.
	pub fn shortfall(&self) -> Result<T::Balance, ArithmeticError> {
		let needed = self.schedule.held()?.checked_add(&self.minimum_balance()).ok_or(Overflow)?;
		Ok(needed.saturating_sub(self.balance(&self.account)))
	}

	/// Takes `amount` from `who` for the weeks from `place` on, and with it whatever the account
	/// lacks of its minimum balance. The last payout is then as good as the first.
	pub fn fund(&mut self, who: &T::AccountId, place: u32, amount: T::Balance) -> DispatchResult {
		let lacking = self.shortfall()?;
		// A larger hole is the issuer's doing, and a gift to the voters should not fill it.
		ensure!(lacking <= self.minimum_balance(), Error::<T>::CampaignShort);
		let cost =
			amount.checked_add(&lacking).filter(|cost| *cost <= self.spendable(who, Preserve));
		self.send(who, &self.account, cost.ok_or(Error::<T>::InsufficientBalance)?, Preserve)?;
		Ok(self.schedule.fund(place, amount)?)
	}

	/// Sends tokens that the books already count as paid.
	pub fn pay(&self, to: &T::AccountId, amount: T::Balance) -> DispatchResult {
		if amount.is_zero() {
			return Ok(());
		}
		self.ensure_live()?;
		ensure!(amount <= self.spendable(&self.account, Preserve), Error::<T>::CampaignShort);
		self.send(&self.account, to, amount, Preserve)
	}

	/// Sends the creator all of the asset that the account has, and says how much that was.
	///
	/// Anyone may close a campaign, so tokens that could move later are never left behind.
	pub fn refund(&self) -> Result<T::Balance, DispatchError> {
		if self.asset_status() == AssetStatus::Gone || self.balance(&self.account).is_zero() {
			return Ok(Zero::zero());
		}
		self.ensure_live()?;
		let amount = self.spendable(&self.account, Expendable);
		if !amount.is_zero() {
			self.send(&self.account, &self.creator, amount, Expendable)?;
		}
		Ok(amount)
	}

	/// Whether a refund would be a hundredth of the funding at most, beside the minimum balance.
	pub fn is_nearly_spent(&self) -> Result<bool, ArithmeticError> {
		let left = self.balance(&self.account).saturating_sub(self.minimum_balance());
		Ok(left <= self.schedule.funded()? / 100u32.into())
	}

	/// Whether the asset's issuer has barred the creator from receiving it.
	pub fn is_creator_blocked(&self) -> bool {
		let amount = self.balance(&self.account);
		T::Assets::can_deposit(self.asset.clone(), &self.creator, amount, Extant)
			== DepositConsequence::Blocked
	}

	/// Lets the account go. What strangers have put there must not stop the closing, so either step
	/// may fail: the account then stays for the sake of what it holds.
	pub fn release_account(&self) {
		let stray = T::Currency::reducible_balance(&self.account, Expendable, Polite);
		if !stray.is_zero() {
			let send = || T::Currency::transfer(&self.account, &self.creator, stray, Expendable);
			let balance = || T::Currency::balance(&self.creator);
			let _ = checked_transfer(stray, balance, send, Error::<T>::CannotReceive.into());
		}
		let _ = frame_system::Pallet::<T>::dec_providers(&self.account);
	}

	fn send(
		&self,
		from: &T::AccountId,
		to: &T::AccountId,
		amount: T::Balance,
		preservation: Preservation,
	) -> DispatchResult {
		match T::Assets::can_deposit(self.asset.clone(), to, amount, Extant) {
			DepositConsequence::Success => Ok(()),
			DepositConsequence::BelowMinimum => Err(Error::<T>::PayoutBelowMinimum),
			_ => Err(Error::CannotReceive),
		}?;
		let send = || T::Assets::transfer(self.asset.clone(), from, to, amount, preservation);
		checked_transfer(amount, || self.balance(to), send, Error::<T>::CannotReceive.into())
	}
}
