//! What the issuer of the locked asset does.

use super::{Generator, Step, USERS};
use crate::naive::Model;
use pallet_vote_escrow::Terms;
use rand::{seq::IteratorRandom, Rng};
use vote_escrow_tests::{action::*, runtime::*};
use LockedIssuerCall::*;

fn by_issuer(call: LockedIssuerCall) -> Step {
	(ISSUER, Action::LockedIssuer(call))
}

impl Generator {
	pub(super) fn locked_issuer(&mut self, model: &Model) -> Step {
		let who = self.pick(&USERS);
		let account = model.account(who);
		let has_holds = account.total() > account.free;
		let amount = self.pick(&[1, account.spendable(), account.spendable() + 1, account.total()]);
		by_issuer(match self.rng.gen_range(0..14) {
			_ if model.is_asset_frozen => SetFrozen(false),
			_ if account.is_barred => SetStanding(who, Standing::Liquid),
			0..3 if let Some(step) = self.spoil_way_out(model) => return step,
			0..4 => SetFrozen(true),
			4 | 5 => SetStanding(who, Standing::Frozen),
			6 | 7 => SetStanding(who, Standing::Blocked),
			8 | 9 if has_holds && amount > 0 => Burn(who, amount),
			10 | 11 if has_holds && amount > 0 => Seize(who, amount),
			12 if has_holds => Destroy,
			_ => Mint(who, 1 + self.modest_amount()),
		})
	}

	/// Restrains the owner of a lock that has ended, who withdraws before and after the thaw.
	fn spoil_way_out(&mut self, model: &Model) -> Option<Step> {
		let has_ended = |terms| matches!(terms, Terms::Decaying { end } if end <= model.now);
		let ended = model.locks.iter().filter(|(_, lock)| has_ended(lock.terms()));
		let (&id, lock) = ended.choose(&mut self.rng)?;
		let set = |standing| SetStanding(lock.owner, standing);
		let [restrain, thaw] = self.pick(&[
			[set(Standing::Frozen), set(Standing::Liquid)],
			[set(Standing::Blocked), set(Standing::Liquid)],
			[SetFrozen(true), SetFrozen(false)],
		]);
		let withdraw = (lock.owner, Action::Escrow(EscrowCall::Withdraw(id)));
		self.queued = [withdraw.clone(), by_issuer(thaw), withdraw].into();
		Some(by_issuer(restrain))
	}
}
