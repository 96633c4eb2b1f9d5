//! The books of a pot, and the movements of its tokens.

use crate::{checked_transfer, Refusal};
use codec::{Decode, Encode, MaxEncodedLen};
use frame_support::{
	ensure,
	storage::with_storage_layer,
	traits::{
		fungible::{Inspect, Mutate},
		tokens::{
			Balance, DepositConsequence, Fortitude::Polite, Preservation::Preserve, Provenance,
		},
	},
};
use primitive_types::U256;
use scale_info::TypeInfo;
use sp_runtime::{
	traits::Zero,
	ArithmeticError::{Overflow, Underflow},
	DispatchError, DispatchResult, TokenError,
};

/// Where a [`Pot`]'s tokens are, and what its pallet calls each refusal.
pub trait Purse {
	/// An account.
	type AccountId: Eq;
	/// An amount of the token.
	type Balance: Balance + Into<u128>;
	/// The token.
	type Currency: Mutate<Self::AccountId, Balance = Self::Balance>;

	/// The pot's account.
	fn account() -> Self::AccountId;
	/// The account that the pot draws on and returns to.
	fn reserve() -> Self::AccountId;
	/// The pallet's own error for `refusal`.
	fn error(refusal: Refusal) -> DispatchError;
	/// The pallet's own error for tokens that would leave one account and not reach the other.
	fn cannot_receive() -> DispatchError {
		TokenError::CannotCreate.into()
	}
}

/// The books of an account that is filled for some week, pays out later, and returns what nobody
/// earned to a reserve. A method that fails must have its storage layer dropped.
///
/// Two things always hold, and [`Self::check`] tests them:
///
/// - funded = paid + returned + owed;
/// - the account covers what is owed, apart from an existential deposit that it has or the reserve
///   can make up.
///
/// Whoever first fills an empty account pays that deposit on top, so the last payout is as good as
/// the first. If the deposit is raised, the difference is made up by the next to fill the account,
/// or by the reserve when a payout needs it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct Pot<B> {
	/// To payees, and to the reserve.
	owed: B,
	/// The part of `owed` that is the reserve's.
	returning: B,
	// The same tokens can go round many times, so totals over all time outgrow a balance.
	funded: U256,
	paid: U256,
	returned: U256,
}

fn count(total: &mut U256, amount: impl Into<u128>) -> DispatchResult {
	*total = total.checked_add(amount.into().into()).ok_or(Overflow)?;
	Ok(())
}

fn spendable<P: Purse>(who: &P::AccountId) -> P::Balance {
	P::Currency::reducible_balance(who, Preserve, Polite)
}

fn transfer<P: Purse>(
	from: &P::AccountId,
	to: &P::AccountId,
	amount: P::Balance,
) -> DispatchResult {
	let send = || P::Currency::transfer(from, to, amount, Preserve);
	checked_transfer(amount, || P::Currency::balance(to), send, P::cannot_receive())
}

impl<B: Balance + Into<u128>> Pot<B> {
	/// Takes `amount` from `who`, and owes it.
	pub fn fund<P: Purse<Balance = B>>(&mut self, who: &P::AccountId, amount: B) -> DispatchResult {
		let cost =
			amount.checked_add(&self.lacking::<P>()).filter(|cost| *cost <= spendable::<P>(who));
		let cost = cost.ok_or_else(|| P::error(Refusal::InsufficientBalance))?;
		transfer::<P>(who, &P::account(), cost)?;
		self.owe(amount)
	}

	/// Takes as much of `wanted` as the reserve can give, owes it, and says how much that was.
	pub fn draw<P: Purse<Balance = B>>(&mut self, wanted: B) -> B {
		let amount = wanted.min(spendable::<P>(&P::reserve()).saturating_sub(self.lacking::<P>()));
		let drawn = !amount.is_zero() && self.attempt(|pot| pot.fund::<P>(&P::reserve(), amount));
		if drawn {
			amount
		} else {
			Zero::zero()
		}
	}

	/// The tokens in the account that are owed to nobody.
	pub fn surplus<P: Purse<Balance = B>>(&self) -> B {
		spendable::<P>(&P::account()).saturating_sub(self.owed)
	}

	/// Owes `amount` of the [`Self::surplus`].
	pub fn owe(&mut self, amount: B) -> DispatchResult {
		self.owed = self.owed.checked_add(&amount).ok_or(Overflow)?;
		count(&mut self.funded, amount)
	}

	/// Pays `amount` of what is owed to `who`.
	pub fn pay<P: Purse<Balance = B>>(&mut self, who: &P::AccountId, amount: B) -> DispatchResult {
		self.send::<P>(who, amount)?;
		count(&mut self.paid, amount)
	}

	/// Sends `amount` of what is owed back to the reserve, with any that is still waiting to go, and
	/// says how much went. What the reserve cannot receive waits for the next time.
	pub fn give_back<P: Purse<Balance = B>>(&mut self, amount: B) -> Result<B, DispatchError> {
		let all = self.returning.checked_add(&amount).ok_or(Overflow)?;
		self.returning = all;
		if all.is_zero() || !self.attempt(|pot| pot.send::<P>(&P::reserve(), all)) {
			return Ok(Zero::zero());
		}
		self.returning = Zero::zero();
		count(&mut self.returned, all)?;
		Ok(all)
	}

	/// Checks the books against the account, and against what the pallet finds owed to payees.
	pub fn check<P: Purse<Balance = B>>(
		&self,
		mut to_payees: impl Iterator<Item = B>,
	) -> DispatchResult {
		let owed = to_payees.try_fold(self.returning, |sum, part| sum.checked_add(&part));
		ensure!(owed == Some(self.owed), "P1: what is owed is not the sum over the weeks");
		let mut accounted = self.paid.checked_add(self.returned).ok_or(Overflow)?;
		count(&mut accounted, self.owed)?;
		ensure!(self.funded == accounted, "P2: funded is not paid + returned + owed");
		ensure!(self.is_covered::<P>(), "P3: the pot does not cover what it owes");
		Ok(())
	}

	/// Whether the tokens for all that is owed are there. The token's own admin can freeze or destroy
	/// them, which no books can help, so this does not ask that they can be spent.
	fn is_covered<P: Purse<Balance = B>>(&self) -> bool {
		let is_destroyed = P::Currency::can_deposit(&P::account(), self.owed, Provenance::Extant)
			== DepositConsequence::UnknownAsset;
		let backing =
			P::Currency::balance(&P::reserve()).saturating_sub(P::Currency::minimum_balance());
		let is_held =
			P::Currency::balance(&P::account()) > self.owed && self.lacking::<P>() <= backing;
		self.owed.is_zero() || is_held || is_destroyed
	}

	/// What the account lacks of an existential deposit on top of what it owes: all of it at first,
	/// and the difference once the deposit has been raised.
	fn lacking<P: Purse<Balance = B>>(&self) -> B {
		let spare = P::Currency::balance(&P::account()).saturating_sub(self.owed);
		P::Currency::minimum_balance().saturating_sub(spare)
	}

	fn send<P: Purse<Balance = B>>(&mut self, who: &P::AccountId, amount: B) -> DispatchResult {
		if amount.is_zero() {
			return Ok(());
		}
		let consequence = P::Currency::can_deposit(who, amount, Provenance::Extant);
		ensure!(
			consequence != DepositConsequence::BelowMinimum,
			P::error(Refusal::PayoutBelowMinimum)
		);
		let lacking = self.lacking::<P>();
		if !lacking.is_zero() && amount > spendable::<P>(&P::account()) {
			// If the reserve cannot make it up, the payout below says that funds are short.
			let _ = transfer::<P>(&P::reserve(), &P::account(), lacking);
		}
		self.owed = self.owed.checked_sub(&amount).ok_or(Underflow)?;
		transfer::<P>(&P::account(), who, amount)
	}

	/// Runs `step`, and undoes it in storage and in the books if it fails.
	fn attempt(&mut self, step: impl FnOnce(&mut Self) -> DispatchResult) -> bool {
		let mut next = self.clone();
		with_storage_layer(|| step(&mut next)).map(|()| *self = next).is_ok()
	}
}
