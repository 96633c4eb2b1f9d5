//! Calls of the incentives pallet.

use super::{Generator, Step, USERS};
use crate::naive::{week_of, Campaign, Model};
use pallet_escrow_incentives::CampaignId;
use pallet_vote_escrow::LockId;
use rand::{seq::IteratorRandom, Rng};
use sp_runtime::FixedU128;
use vote_escrow_tests::{action::*, runtime::*};

/// Beyond this number little more is made, so that a step's cost stays flat.
const CAMPAIGNS: usize = 5;

impl Generator {
	pub(super) fn campaigns(&mut self, model: &Model) -> Step {
		use IncentivesCall::*;
		let who = if self.one_in(3) { self.account() } else { self.pick(&USERS[..2]) };
		let open = || model.open_campaigns().map(|(_, campaign)| campaign);
		let is_over = |campaign: &Campaign| model.now >= model.claims_end(campaign);
		let running = open().filter(|campaign| campaign.end > model.now).count();
		let has_room = running < 2 || open().count() < CAMPAIGNS;
		let claim = self.claim_due(model);
		let call = match self.rng.gen_range(0..40) {
			0..8 if has_room => self.new_campaign(model, who),
			8..14 if running > 0 => {
				let id = self.campaign(model, |campaign| campaign.end > week_of(model.now) + WEEK);
				let token = model.campaign(id).map_or(Token::Native, |found| found.token.clone());
				TopUp(id, self.offered(model, &token, who))
			}
			14..16 => {
				CloseCampaign(self.campaign(model, |c| model.claims_end(c) <= model.now + WEEK))
			}
			16..19 if open().any(is_over) => {
				let id = self.campaign(model, is_over);
				return self.spoil_refund(model, id);
			}
			16..24 if open().any(is_over) => CloseCampaign(self.campaign(model, is_over)),
			24..36 if claim.is_none() && running == 0 => self.new_campaign(model, who),
			24..32 if claim.is_none() && self.early_steps.is_none() => return self.clock(model),
			34..40
				if let Some(step) =
					claim.and_then(|(id, lock)| self.spoil_claim(model, id, lock)) =>
			{
				return step
			}
			_ => {
				let (id, lock) = claim.filter(|_| !self.one_in(6)).unwrap_or_else(|| {
					(self.campaign(model, |c| c.start < model.now), self.lock(model, |_| true).1)
				});
				let lock = if self.one_in(40) { 0 } else { lock };
				Claim(id, lock, self.claim_weeks(model, lock))
			}
		};
		(who, Action::Incentives(call))
	}

	/// A claim while the issuer has blocked the payee, or taken their tokens or the campaign's.
	fn spoil_claim(&mut self, model: &Model, id: CampaignId, lock: LockId) -> Option<Step> {
		use IssuerCall::*;
		let campaign = &model.campaigns[id as usize];
		let (token, week) = (&campaign.token, *model.weeks_due(campaign, lock).first()?);
		let payout = model.payout(campaign, lock, week, model.offers(campaign, week + WEEK)[&week]);
		let (&Token::WithId(asset), owner) = (token, model.locks[&lock].owner) else { return None };
		let (payee, all) = (Holder::Account(owner), model.balance(token, Holder::Account(owner)));
		model.can_move(token, payee).ok().filter(|()| all > 0 && payout > 0)?;
		let issuer = |call| (ISSUER, Action::Issuer(asset, call));
		let claim = (owner, Action::Incentives(IncentivesCall::Claim(id, lock, 1)));
		let minimum = model.minimum(token);
		let (account, held) = (Holder::Campaign(id), model.balance(token, Holder::Campaign(id)));
		let steps = match self.rng.gen_range(0..4) {
			0 => {
				let set = |standing| issuer(SetStanding(payee, standing));
				vec![set(Standing::Blocked), claim.clone(), set(Standing::Liquid), claim]
			}
			1 if held > 0 && model.can_move(token, account).is_ok() => {
				let back = issuer(Mint(account, held.max(minimum)));
				vec![issuer(Burn(account, held)), claim.clone(), back, claim]
			}
			_ => {
				let [raise, lower] =
					[minimum.max(payout + 1), minimum].map(|to| issuer(SetMinimum(to)));
				let back = issuer(Mint(payee, all.max(minimum)));
				vec![issuer(Burn(payee, all)), raise, claim, lower, back]
			}
		};
		self.queued = steps.into();
		self.queued.pop_front()
	}

	/// A stranger and then the creator close a campaign, while the issuer has blocked the creator or
	/// frozen its account.
	fn spoil_refund(&mut self, model: &Model, id: CampaignId) -> Step {
		use IncentivesCall::*;
		let call = self.pick(&[CloseCampaign as fn(_) -> _, AbandonCampaign])(id);
		let call = Action::Incentives(call);
		let Ok(campaign) = model.campaign(id) else { return (self.account(), call) };
		let closing = [(self.account(), call.clone()), (campaign.creator, call)];
		self.queued = closing.into();

		let (creator, account) = (Holder::Account(campaign.creator), Holder::Campaign(id));
		let (holder, standing) =
			self.pick(&[(creator, Standing::Blocked), (account, Standing::Frozen)]);
		let token = &campaign.token;
		let can_act = model.balance(token, holder) > 0 && model.can_move(token, holder).is_ok();
		if let (&Token::WithId(asset), true) = (token, can_act) {
			let set = |standing| {
				(ISSUER, Action::Issuer(asset, IssuerCall::SetStanding(holder, standing)))
			};
			self.queued.push_front(set(standing));
			self.queued.extend((holder == creator).then(|| set(Standing::Liquid)));
		}
		self.queued.pop_front().expect("the closing is queued")
	}

	/// An open campaign that `fits`, or at times any id.
	fn campaign(&mut self, model: &Model, fits: impl Fn(&Campaign) -> bool) -> CampaignId {
		let fitting = model.open_campaigns().filter(|(_, c)| fits(c)).choose(&mut self.rng);
		fitting
			.filter(|_| !self.one_in(6))
			.map_or_else(|| self.index(model.campaigns.len()), |c| c.0)
	}

	/// A campaign, and a lock that voted in a week that it can claim.
	fn claim_due(&mut self, model: &Model) -> Option<(CampaignId, LockId)> {
		let locks =
			|| model.locks.iter().filter(|(_, lock)| !lock.is_reaped && !lock.votes.is_empty());
		let pairs =
			model.open_campaigns().flat_map(|campaign| locks().map(move |lock| (campaign, lock)));
		let due = pairs.filter(|&((_, campaign), (&id, lock))| {
			let has_voted = |week| lock.votes_at(week).iter().any(|vote| vote.0 == campaign.gauge);
			model.weeks_due(campaign, id).into_iter().any(has_voted)
		});
		due.map(|((campaign, _), (&lock, _))| (campaign, lock)).choose(&mut self.rng)
	}

	fn new_campaign(&mut self, model: &Model, who: AccountId) -> IncentivesCall {
		let votes = model.locks.values().flat_map(|lock| lock.votes_at(model.now));
		let votes = votes.filter(|vote| model.gauges.all[vote.0 as usize].removed.is_none());
		let voted = votes.choose(&mut self.rng).filter(|_| !self.one_in(5));
		let any_gauge = self.rng.gen_range(0..=model.gauges.all.len() as u32);
		let gauge = voted.map_or(any_gauge, |vote| vote.0);
		let live = (0..).zip(&model.assets).filter(|(_, asset)| !asset.is_gone());
		let token = match live.choose(&mut self.rng) {
			_ if self.one_in(12) => {
				Token::WithId(self.rng.gen_range(0..=model.assets.len() as AssetId))
			}
			Some((id, _)) if !self.one_in(4) => Token::WithId(id),
			_ => Token::Native,
		};
		let weeks = if self.one_in(12) {
			self.pick(&[0, 53, u32::MAX])
		} else {
			self.pick(&[1, 2, 3, 5, 8, 8, 13, 13, 30, 52])
		};
		let unit = 10u128.pow(18);
		let any = self.rng.gen_range(1..unit);
		let cap = self.pick(&[0, 1, unit / 1_000, unit / 7, any, any, 3 * unit, u128::MAX]);
		let cap = self.one_in(2).then_some(FixedU128::from_inner(cap));
		IncentivesCall::CreateCampaign(
			gauge,
			token.clone(),
			self.offered(model, &token, who),
			weeks,
			cap,
		)
	}

	fn offered(&mut self, model: &Model, token: &Token, who: AccountId) -> Balance {
		let (minimum, all) = (model.minimum(token), model.spendable(token, Holder::Account(who)));
		match self.rng.gen_range(0..16) {
			0 | 1 => self.pick(&[0, minimum - 1, minimum, Balance::MAX]),
			2 => self.pick(&[all, all + 1, all.saturating_sub(minimum), all / 3]),
			3..6 => 60 + self.modest_amount(),
			_ => self.rng.gen_range(10_000..5_000_000),
		}
	}
}
