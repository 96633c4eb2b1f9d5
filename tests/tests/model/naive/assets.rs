//! The tokens that campaigns pay in, and what an issuer can do to them.

use super::{need, Model, Outcome};
use pallet_escrow_incentives::CampaignId;
use std::collections::BTreeMap;
use vote_escrow_tests::{
	action::{Holder, IssuerCall, Standing},
	runtime::*,
};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Life {
	#[default]
	Live,
	Frozen,
	/// Its accounts are still there, but their tokens are lost.
	Dying,
	Destroyed,
}

#[derive(Clone, Default)]
pub struct Asset {
	pub life: Life,
	pub minimum: Balance,
	/// Only those that have some.
	pub holders: BTreeMap<Holder, (Balance, Standing)>,
	/// What is staked in farms.
	pub held: Balance,
}

impl Asset {
	pub fn is_gone(&self) -> bool {
		matches!(self.life, Life::Dying | Life::Destroyed)
	}

	pub fn standing(&self, holder: Holder) -> Standing {
		self.holders.get(&holder).map_or(Standing::Liquid, |held| held.1)
	}
}

impl Model {
	/// The generator asks only for what the assets pallet allows.
	pub(super) fn issuer_call(&mut self, id: AssetId, call: IssuerCall) {
		let (token, place) = (Token::WithId(id), id as usize);
		match call {
			IssuerCall::Create { minimum, .. } => {
				self.assets.push(Asset { minimum, ..Asset::default() })
			}
			IssuerCall::Mint(holder, amount) => {
				self.credit(&token, holder, amount);
				if let Holder::Campaign(id) = holder {
					self.campaigns[id as usize].paid_in += amount;
				}
			}
			IssuerCall::Burn(holder, amount) => {
				let all = self.balance(&token, holder);
				let leaves_dust = all.saturating_sub(amount) < self.minimum(&token);
				self.burn(&token, holder, if leaves_dust { all } else { amount });
			}
			IssuerCall::SetStanding(holder, standing) => {
				self.assets[place].holders.get_mut(&holder).expect("they have some").1 = standing
			}
			IssuerCall::SetFrozen(true) => self.assets[place].life = Life::Frozen,
			IssuerCall::SetFrozen(false) => self.assets[place].life = Life::Live,
			IssuerCall::SetMinimum(minimum) => self.assets[place].minimum = minimum,
			IssuerCall::StartDestroy => {
				for (holder, (all, _)) in self.assets[place].holders.clone() {
					self.burn(&token, holder, all);
				}
				self.assets[place].life = Life::Dying;
			}
			IssuerCall::FinishDestroy => self.assets[place].life = Life::Destroyed,
		}
	}

	pub(super) fn receive_stray(&mut self, id: CampaignId, amount: Balance) {
		let campaign = &mut self.campaigns[id as usize];
		campaign.native += amount;
		if campaign.token == Token::Native {
			campaign.paid_in += amount;
		}
	}

	fn burn(&mut self, token: &Token, holder: Holder, amount: Balance) {
		self.debit(token, holder, amount);
		if let Holder::Campaign(id) = holder {
			self.campaigns[id as usize].destroyed += amount;
		}
	}

	/// `None` for the native token too.
	pub fn asset(&self, token: &Token) -> Option<&Asset> {
		let Token::WithId(id) = token else { return None };
		self.assets.get(*id as usize)
	}

	pub fn minimum(&self, token: &Token) -> Balance {
		self.asset(token).map_or(EXISTENTIAL_DEPOSIT, |asset| asset.minimum)
	}

	pub fn balance(&self, token: &Token, holder: Holder) -> Balance {
		match (token, holder) {
			(Token::Native, Holder::Account(who)) => self.account(who).free,
			(Token::Native, Holder::Campaign(id)) => self.campaigns[id as usize].native,
			_ => self.asset(token).and_then(|a| a.holders.get(&holder)).map_or(0, |held| held.0),
		}
	}

	/// What a holder can send and still keep the minimum balance.
	pub fn spendable(&self, token: &Token, holder: Holder) -> Balance {
		match (token, holder) {
			(Token::Native, Holder::Account(who)) => self.account(who).spendable(),
			_ if self.can_move(token, holder).is_err() => 0,
			_ => self.balance(token, holder).saturating_sub(self.minimum(token)),
		}
	}

	/// Whether the issuer lets a holder's tokens move.
	pub fn can_move(&self, token: &Token, holder: Holder) -> Outcome {
		if *token == Token::Native {
			return Ok(());
		}
		let asset = self.asset(token).filter(|asset| !asset.is_gone()).ok_or("UnknownAsset")?;
		need(asset.life == Life::Live && asset.standing(holder) == Standing::Liquid, "AssetFrozen")
	}

	/// Moves tokens that `from` is known to have.
	pub(super) fn move_tokens(
		&mut self,
		token: &Token,
		from: Holder,
		to: Holder,
		amount: Balance,
	) -> Outcome {
		let is_blocked = self.asset(token).is_some_and(|a| a.standing(to) == Standing::Blocked);
		need(!is_blocked, "CannotReceive")?;
		need(self.balance(token, to) > 0 || amount >= self.minimum(token), "PayoutBelowMinimum")?;
		self.debit(token, from, amount);
		self.credit(token, to, amount);
		Ok(())
	}

	pub(super) fn credit(&mut self, token: &Token, holder: Holder, amount: Balance) {
		self.set_balance(token, holder, self.balance(token, holder) + amount)
	}

	pub(super) fn debit(&mut self, token: &Token, holder: Holder, amount: Balance) {
		self.set_balance(token, holder, self.balance(token, holder) - amount)
	}

	fn set_balance(&mut self, token: &Token, holder: Holder, balance: Balance) {
		match (token, holder) {
			(Token::Native, Holder::Account(who)) => self.account_mut(who).free = balance,
			(Token::Native, Holder::Campaign(id)) => self.campaigns[id as usize].native = balance,
			(Token::WithId(id), _) => {
				let holders = &mut self.assets[*id as usize].holders;
				holders.entry(holder).or_default().0 = balance;
				holders.retain(|_, held| held.0 > 0);
			}
		}
	}
}
