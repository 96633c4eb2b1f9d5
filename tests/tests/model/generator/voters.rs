//! What happens to the locks that a campaign pays, and to their gauge, while it runs.

use super::{Generator, Step, USERS};
use crate::naive::{Campaign, Model};
use pallet_escrow_gauges::GaugeId;
use pallet_vote_escrow::{LockId, Plan, Terms};
use rand::{seq::IteratorRandom, Rng};
use sp_runtime::Perbill;
use vote_escrow_tests::{
	action::{EscrowCall::*, *},
	runtime::*,
};

impl Generator {
	pub(super) fn campaign_voter(&mut self, model: &Model) -> Step {
		let is_running = |campaign: &Campaign| {
			campaign.end > model.now && model.gauges.all[campaign.gauge as usize].removed.is_none()
		};
		let running = model.open_campaigns().filter(|(_, campaign)| is_running(campaign));
		let Some((campaign, &Campaign { gauge, start, .. })) = running.choose(&mut self.rng) else {
			return self.campaigns(model);
		};
		let voters = model.locks.iter().filter(|(_, lock)| {
			let has_voted = lock.votes_at(model.now).iter().any(|vote| vote.0 == gauge);
			has_voted && !model.power(lock, model.now).is_zero()
		});
		let is_enough = voters.clone().count() > 1 || self.one_in(3);
		let Some((&id, lock)) = voters.choose(&mut self.rng).filter(|_| is_enough) else {
			return self.new_voter(model, gauge);
		};
		let step = if start + WEEK <= model.now && self.one_in(5) {
			let successor = GaugesCall::AddGauge(lock.owner, vec![]);
			self.queued.push_back((ADMIN, Action::Gauges(successor)));
			(ADMIN, Action::Gauges(GaugesCall::RemoveGauge(gauge)))
		} else {
			(lock.owner, self.change_voter(model, id, gauge))
		};
		if self.one_in(2) {
			// A claim follows, for the weeks on both sides of the change.
			let claim = IncentivesCall::Claim(campaign, id, self.claim_weeks(model, id));
			let wait = [2 * WEEK, 0].map(|seconds| Action::Block { seconds, hooks: true });
			let actions = wait.into_iter().chain([Action::Incentives(claim)]);
			self.queued.extend(actions.map(|action| (lock.owner, action)));
		}
		step
	}

	fn vote_for(&mut self, id: LockId, gauge: GaugeId) -> Action {
		let share = Perbill::from_parts(self.pick(&[1_000_000_000, 600_000_000, 333_333_333]));
		Action::Gauges(GaugesCall::Vote(id, vec![(gauge, share)]))
	}

	fn new_voter(&mut self, model: &Model, gauge: GaugeId) -> Step {
		let (who, vote) = (self.pick(&USERS), self.vote_for(next_id(model), gauge));
		self.queued.push_back((who, vote));
		let any = self.plan(model);
		let plan = self.pick(&[any, Plan::Decaying { weeks: 11 }, Plan::Permanent { weeks: 8 }]);
		(who, Action::Escrow(CreateLock(1_000 + self.modest_amount(), plan)))
	}

	fn change_voter(&mut self, model: &Model, id: LockId, gauge: GaugeId) -> Action {
		let (lock, new) = (&model.locks[&id], next_id(model));
		Action::Escrow(match self.rng.gen_range(0..22) {
			0..4 => return self.vote_for(id, gauge),
			4..9 => {
				// The new lock has no votes, until it casts some.
				let vote = self.vote_for(new, gauge);
				if self.one_in(2) {
					self.queued.push_back((lock.owner, vote));
				}
				Split(id, lock.amount() / 3)
			}
			9..13 => Transfer(id, self.pick(&USERS)),
			13..15 => ExitEarly(id, Balance::MAX),
			15 => ForceWithdraw(id),
			16..18 => IncreaseAmount(id, self.modest_amount()),
			_ => {
				// A permanent lock can only take another in, and the others can go either way.
				let is_target = matches!(lock.terms(), Terms::Permanent { .. }) || self.one_in(2);
				let merge = if is_target { Merge(new, id) } else { Merge(id, new) };
				self.queued.push_back((lock.owner, Action::Escrow(merge)));
				match lock.terms() {
					Terms::Curve { id, .. } => CreateLock(1_000, Plan::Curve { id }),
					_ => CreateLock(1_000, Plan::Decaying { weeks: 3 }),
				}
			}
		})
	}
}

fn next_id(model: &Model) -> LockId {
	model.locks.len() as LockId + 1
}
