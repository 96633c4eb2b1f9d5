//! Balances, holds and freezes, and the two pots.

use super::{need, week_of, weeks, Model, Outcome};
use vote_escrow_tests::{action::Standing, runtime::*};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Account {
	pub free: Balance,
	/// On hold in locks, or as an exit fee that is still due.
	pub locked: Balance,
	/// On hold for the storage of locks.
	pub deposits: Balance,
	/// On hold for all else: recipients, permissions, votes, delegations and campaigns.
	pub tickets: Balance,
	/// The least that the account must keep, free or on hold.
	pub frozen: Balance,
	/// What the issuer of a locked asset lets it do.
	pub standing: Standing,
	/// Whether that, or a freeze of the whole asset, keeps its tokens where they are.
	pub is_barred: bool,
}

impl Account {
	pub fn exists(&self) -> bool {
		self.free >= EXISTENTIAL_DEPOSIT
	}

	pub fn total(&self) -> Balance {
		self.free + self.locked + self.deposits + self.tickets
	}

	pub fn holdable(&self) -> Balance {
		self.free.saturating_sub(EXISTENTIAL_DEPOSIT)
	}

	/// How much may leave the account, from its free balance or a hold.
	pub fn unfrozen(&self) -> Balance {
		if self.is_barred {
			return 0;
		}
		self.total().saturating_sub(self.frozen)
	}

	pub fn spendable(&self) -> Balance {
		self.holdable().min(self.unfrozen())
	}
}

impl Model {
	pub fn account(&self, who: AccountId) -> Account {
		let account = self.accounts.get(&who).copied().unwrap_or_default();
		let is_barred = self.is_asset_frozen || account.standing != Standing::Liquid;
		Account { is_barred, ..account }
	}

	pub(super) fn account_mut(&mut self, who: AccountId) -> &mut Account {
		self.accounts.entry(who).or_default()
	}

	/// Takes `amount` out of a free balance, for the caller to put on hold.
	pub(super) fn take_free(
		&mut self,
		who: AccountId,
		amount: Balance,
		shortfall: &'static str,
	) -> Outcome<&mut Account> {
		let account = self.account(who);
		need(!account.is_barred, "TokensFrozen")?;
		need(amount <= account.holdable(), shortfall)?;
		need(account.frozen <= account.total() || !self.settings.locks_asset, "TokensFrozen")?;
		let account = self.account_mut(who);
		account.free -= amount;
		Ok(account)
	}

	pub(super) fn hold_ticket(&mut self, who: AccountId, amount: Balance) -> Outcome {
		if !self.settings.locks_asset {
			self.take_free(who, amount, "CannotPayDeposit")?.tickets += amount;
		}
		Ok(())
	}

	pub(super) fn release_ticket(&mut self, who: AccountId, amount: Balance) {
		if !self.settings.locks_asset {
			self.account_mut(who).tickets -= amount;
			self.account_mut(who).free += amount;
		}
	}

	pub(super) fn send(&mut self, from: AccountId, to: AccountId, amount: Balance) -> Outcome {
		let is_enough = self.account(to).free + amount >= EXISTENTIAL_DEPOSIT;
		need(amount == 0 || is_enough, "PayoutBelowMinimum")?;
		need(amount == 0 || !self.is_asset_frozen, "Token(Frozen)")?;
		need(amount == 0 || self.account(to).standing != Standing::Blocked, "Token(Blocked)")?;
		self.account_mut(from).free -= amount;
		self.account_mut(to).free += amount;
		Ok(())
	}

	/// What a funder pays on top to open a pot's account.
	pub(super) fn opening_cost(&self, pot: AccountId) -> Balance {
		EXISTENTIAL_DEPOSIT.saturating_sub(self.account(pot).free)
	}

	/// The rules that `fund` has in both pallets.
	pub(super) fn fund(
		&mut self,
		who: AccountId,
		pot: AccountId,
		week: u64,
		amount: Balance,
	) -> Outcome {
		need(amount > 0, "ZeroAmount")?;
		need(week >= week_of(self.now), "WeekInPast")?;
		need(week <= week_of(self.now) + weeks(52), "WeekTooFarAhead")?;
		need(week == week_of(week), "NotAWeek")?;
		let cost = amount.saturating_add(self.opening_cost(pot));
		need(cost <= self.account(who).spendable(), "InsufficientBalance")?;
		self.send(who, pot, cost)
	}

	/// Moves as much of `wanted` from the reserve as it has, and says how much.
	pub(super) fn draw(&mut self, pot: AccountId, wanted: Balance) -> Balance {
		let opening = self.opening_cost(pot);
		let amount = wanted.min(self.account(RESERVE).spendable().saturating_sub(opening));
		self.note(amount < wanted, "the reserve was short");
		if amount > 0 {
			self.send(RESERVE, pot, amount + opening).expect("that opens the pot");
		}
		amount
	}

	/// Sends `amount` back to the reserve, and says how much of it has to wait.
	pub(super) fn give_back(&mut self, pot: AccountId, amount: Balance) -> Balance {
		let must_wait = self.send(pot, RESERVE, amount).is_err();
		self.note(must_wait, "a return waited for the reserve's account");
		if must_wait {
			amount
		} else {
			0
		}
	}
}
