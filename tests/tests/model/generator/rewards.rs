//! Calls of the rewards pallet.

use super::{busywork::can_grow, Generator, Step, NOBODY};
use crate::{
	episode::AMPLE_PAGES,
	naive::{week_of, Model},
};
use pallet_escrow_rewards::{ClaimPermission::*, YieldModel};
use pallet_vote_escrow::LockId;
use rand::Rng;
use sp_runtime::FixedU128;
use vote_escrow_tests::{action::*, runtime::*};

impl Generator {
	pub(super) fn rewards(&mut self, model: &Model) -> Step {
		use RewardsCall::*;
		let (mut who, mut id) = self.lock(model, |lock| lock.unclaimed < week_of(model.now));
		let call = match self.rng.gen_range(0..26) {
			0..5 => {
				let (week, amount) = self.funding(model);
				Fund(week, amount)
			}
			5..10 => {
				(who, id) =
					self.lock(model, |l| l.unclaimed < week_of(model.now) && can_grow(model, l));
				let compound = Compound(id, self.claim_weeks(model, id));
				if model.claimable(id) > 0 && self.one_in(4) {
					let helper = self.account();
					self.queued.push_back((helper, Action::Rewards(compound)));
					SetClaimPermission(AnyoneMayCompound)
				} else {
					who = self.helper(model, who);
					compound
				}
			}
			10..12 => {
				let anyone = Some(self.account());
				SetRecipient(self.pick(&[None, anyone, anyone, Some(NOBODY), Some(REWARDS_POT)]))
			}
			12..14 => CheckpointIncome,
			14..16 => SetClaimPermission(self.pick(&[
				OwnerOnly,
				AnyoneMayClaim,
				AnyoneMayCompound,
				AnyoneMayDoBoth,
			])),
			16..18 => {
				(who, id) =
					self.lock(model, |l| l.closed().is_some_and(|closed| l.unclaimed < closed));
				Forfeit(id)
			}
			_ => {
				let recipient = model.rewards.recipients.get(&who).filter(|_| self.one_in(2));
				who = recipient.copied().unwrap_or_else(|| self.helper(model, who));
				Claim(id, self.claim_weeks(model, id))
			}
		};
		(who, Action::Rewards(call))
	}

	/// A claim when the escrow has caught up, and the rewards have not.
	pub(super) fn late_claim(&mut self, model: &Model) -> Step {
		let (who, id) = self.open_lock(model);
		let claim = RewardsCall::Claim(id, self.claim_weeks(model, id));
		self.queued.push_back((who, Action::Rewards(claim)));
		(who, Action::Escrow(EscrowCall::Checkpoint(255)))
	}

	/// The owner, or anyone: often if the owner has given any permission.
	fn helper(&mut self, model: &Model, owner: AccountId) -> AccountId {
		let odds = if model.rewards.permission(owner) == OwnerOnly { 10 } else { 3 };
		if self.rng.gen_ratio(2, odds) {
			self.account()
		} else {
			owner
		}
	}

	/// Where a claim stops in a crowded history is open, except that it always affords one week.
	pub(super) fn claim_weeks(&mut self, model: &Model, id: LockId) -> u32 {
		let is_crowded = model.settings.max_pages < AMPLE_PAGES
			&& model.lock(id).is_some_and(|lock| lock.pages.0 > 2);
		if is_crowded {
			1
		} else {
			self.max_weeks()
		}
	}

	/// A new yield, or a new emission for the gauges.
	pub(super) fn rate_change(&mut self, _: &Model) -> Step {
		if self.one_in(2) {
			return (ADMIN, Action::Gauges(GaugesCall::SetEmission(self.modest_amount())));
		}
		let mut percent =
			|most: u128| FixedU128::from_inner(self.rng.gen_range(0..most * 10u128.pow(18)));
		let (intercept, slope, floor) = (percent(60), percent(5), percent(3));
		let multiplier = self.pick(&[0, 1, 1, 4, 200]);
		let model = YieldModel { intercept, slope, floor, multiplier };
		let model = Some(model).filter(|_| !self.one_in(5));
		(ADMIN, Action::Rewards(RewardsCall::SetYieldModel(model)))
	}
}
