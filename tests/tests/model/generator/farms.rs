//! Calls of the farms, and what befalls their locks and their asset.

use super::{Generator, Step, USERS};
use crate::naive::{Life, Model};
use pallet_vote_escrow::Plan;
use rand::Rng;
use sp_runtime::Perbill;
use vote_escrow_tests::{action::*, runtime::*};
use FarmsCall::*;

const SHARE: AssetId = 0;

impl Generator {
	/// Farm 0 takes an asset, and farm 1 the token that is also locked and paid.
	pub(super) fn open_farms(&mut self) -> Vec<Step> {
		let create = |token| (ADMIN, Action::Farms(CreateFarm(token)));
		let mut steps = vec![create(Token::Native), (RESERVE, Action::SetFree(1 << 50))];
		steps.extend(self.new_asset(SHARE, false));
		steps.extend([Token::WithId(9), Token::WithId(SHARE), Token::Native].map(create));
		steps.push((ADMIN, Action::Gauges(GaugesCall::SetEmission(1_000 + self.modest_amount()))));
		steps
	}

	pub(super) fn farms(&mut self, model: &Model) -> Step {
		let (who, gauge) = (self.pick(&USERS), self.index(2));
		let staked =
			model.farming.farms.get(&gauge).map_or(0, |farm| farm.stake_at(who, model.now));
		let (owner, lock) = self.open_lock(model);
		let asset = &model.assets[SHARE as usize];
		let (holder, issuer) = (Holder::Account(who), |call| (ISSUER, Action::Issuer(SHARE, call)));
		let call = match self.rng.gen_range(0..48) {
			0..8 if asset.life == Life::Frozen => return issuer(IssuerCall::SetFrozen(false)),
			0..8 if asset.standing(holder) != Standing::Liquid => {
				return issuer(IssuerCall::SetStanding(holder, Standing::Liquid))
			}
			0 => return issuer(IssuerCall::SetFrozen(true)),
			1 | 2 if asset.holders.contains_key(&holder) => {
				let standing = self.pick(&[Standing::Frozen, Standing::Blocked, Standing::Blocked]);
				return issuer(IssuerCall::SetStanding(holder, standing));
			}
			1..12 if self.one_in(10) => Stake(gauge, self.pick(&[0, 1 << 100])),
			1..12 => Stake(gauge, self.modest_amount()),
			12..19 => Unstake(gauge, self.pick(&[staked, staked, staked / 3, staked + 1])),
			19..24 => return (owner, Action::Farms(SetBoost(Some(lock)))),
			24 | 25 => SetBoost(None),
			26..30 => {
				let votes = (0..2).map(|gauge| (gauge, Perbill::from_percent(45))).collect();
				return (owner, Action::Gauges(GaugesCall::Vote(lock, votes)));
			}
			30 => return self.boost_with_a_curve(model, who),
			31..34 => return self.part_with_boost(model, who),
			_ => Claim(gauge, self.account(), self.max_weeks()),
		};
		(who, Action::Farms(call))
	}

	fn boost_with_a_curve(&mut self, model: &Model, who: AccountId) -> Step {
		let plan = Plan::Curve { id: self.index(model.curves.len()) };
		self.queued.push_back((who, Action::Farms(SetBoost(Some(model.locks.len() as u64 + 1)))));
		(who, Action::Escrow(EscrowCall::CreateLock(MIN_LOCK + self.modest_amount(), plan)))
	}

	/// The lock that `who` has named changes hands, or is closed and reaped a week later.
	fn part_with_boost(&mut self, model: &Model, who: AccountId) -> Step {
		let Some(lock) = model.farming.lock_in(who, u64::MAX) else { return self.clock(model) };
		if self.one_in(2) {
			let to = self.pick(&USERS);
			self.queued.push_back((to, Action::Farms(SetBoost(Some(lock)))));
			return (who, Action::Escrow(EscrowCall::Transfer(lock, to)));
		}
		self.queued.extend([
			(who, Action::Block { seconds: WEEK, hooks: true }),
			(who, Action::Block { seconds: 0, hooks: true }),
			(who, Action::Rewards(RewardsCall::Forfeit(lock))),
			(who, Action::Escrow(EscrowCall::Reap(lock))),
		]);
		(ADMIN, Action::Escrow(EscrowCall::ForceWithdraw(lock)))
	}
}
