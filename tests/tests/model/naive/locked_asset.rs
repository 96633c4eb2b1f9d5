//! What the issuer of a locked asset can do, and what that keeps the escrow from doing.

use super::{need, Model, Outcome};
use vote_escrow_tests::{
	action::{LockedIssuerCall, Standing},
	runtime::*,
};

impl Model {
	/// The generator aims a burn, a seizure or the destruction only at what is on hold.
	pub(super) fn locked_issuer_call(&mut self, call: LockedIssuerCall) -> Outcome {
		match call {
			LockedIssuerCall::Mint(who, amount) => self.account_mut(who).free += amount,
			LockedIssuerCall::Burn(who, amount) => {
				let burned = amount.min(self.account(who).spendable());
				self.account_mut(who).free -= burned;
				self.note(burned < amount, "a burn stopped at the held tokens");
			}
			LockedIssuerCall::Seize(who, amount) => {
				need(amount <= self.account(who).spendable(), "BalanceLow")?;
				self.send(who, ISSUER, amount)?;
			}
			LockedIssuerCall::SetStanding(who, standing) => {
				self.account_mut(who).standing = standing
			}
			LockedIssuerCall::SetFrozen(is_frozen) => self.is_asset_frozen = is_frozen,
			LockedIssuerCall::Destroy => return Err("ContainsHolds"),
		}
		Ok(())
	}

	/// Whether the escrow can release tokens to `who`, or put another's on hold there.
	pub(super) fn may_receive(&self, who: AccountId) -> Outcome {
		need(!self.is_asset_frozen, "TokensFrozen")?;
		need(self.account(who).standing != Standing::Blocked, "AccountBlocked")
	}
}
