//! Voter incentives. No spend is stored: each is worked out from the campaign's first week on.

use super::{
	fraction::{ratio, whole},
	need, week_of, weeks, Model, Outcome,
};
use pallet_escrow_gauges::GaugeId;
use pallet_escrow_incentives::CampaignId;
use pallet_vote_escrow::{LockId, Week};
use sp_runtime::FixedU128;
use std::collections::BTreeMap;
use vote_escrow_tests::{
	action::{Holder, IncentivesCall, Standing},
	runtime::*,
};

/// For how many weeks after its end a week can be claimed.
pub const CLAIM_WEEKS: u32 = 26;

#[derive(Clone)]
pub struct Campaign {
	pub creator: AccountId,
	pub gauge: GaugeId,
	pub token: Token,
	pub max_per_vote: Option<FixedU128>,
	pub start: Week,
	pub end: Week,
	/// Its amount and each top-up, with the first week in which they count.
	funding: Vec<(Week, Balance)>,
	/// The first week that each lock has not claimed, once it has claimed any.
	pub cursors: BTreeMap<LockId, Week>,
	pub paid: Balance,
	pub is_closed: bool,
	/// The native tokens in its account.
	pub native: Balance,
	/// All of its token that ever reached its account, with minimum balances and strays.
	pub paid_in: Balance,
	/// What the issuer took from its account, or destroyed with the asset.
	pub destroyed: Balance,
}

impl Campaign {
	pub fn funded_by(&self, week: Week) -> Balance {
		self.funding.iter().filter(|(from, _)| *from <= week).map(|(_, amount)| amount).sum()
	}
}

/// What a campaign offers in one week.
#[derive(Clone, Copy, Default)]
pub struct Offer {
	pub budget: Balance,
	pub weight: u128,
	pub spend: Balance,
}

impl Model {
	pub(super) fn incentives_call(&mut self, who: AccountId, call: &IncentivesCall) -> Outcome {
		match *call {
			IncentivesCall::CreateCampaign(gauge, ref token, amount, count, max_per_vote) => {
				need(amount > 0, "ZeroAmount")?;
				need(count > 0, "ZeroWeeks")?;
				need(count <= 52, "TooManyWeeks")?;
				need(max_per_vote != Some(FixedU128::from_inner(0)), "ZeroMaxPerVote")?;
				self.gauges.active(gauge)?;
				let (id, start) = (self.campaigns.len() as CampaignId, week_of(self.now) + WEEK);
				self.can_move(token, Holder::Campaign(id))?;
				need(amount >= self.minimum(token).max(count.into()), "AmountBelowMinimum")?;
				self.hold_ticket(who, CAMPAIGN_DEPOSIT)?;
				self.campaigns.push(Campaign {
					creator: who,
					gauge,
					token: token.clone(),
					max_per_vote,
					start,
					end: start + weeks(count),
					funding: Vec::new(),
					cursors: BTreeMap::new(),
					paid: 0,
					is_closed: false,
					native: 0,
					paid_in: 0,
					destroyed: 0,
				});
				self.pay_in(who, id, amount)
			}
			IncentivesCall::TopUp(id, amount) => self.top_up(who, id, amount),
			IncentivesCall::Claim(id, lock, max_weeks) => {
				self.claim_incentives(id, lock, max_weeks)
			}
			IncentivesCall::CloseCampaign(id) => {
				let campaign @ Campaign { creator, token, .. } = self.campaign(id)?;
				let left = self.balance(token, Holder::Campaign(id));
				let is_small = left <= self.minimum(token) + campaign.funded_by(Week::MAX) / 100;
				let standing = self.asset(token).map(|asset| asset.standing(Holder::Account(who)));
				let is_blocked = standing == Some(Standing::Blocked);
				self.close_campaign(id, who == *creator && is_blocked && is_small)
			}
			IncentivesCall::CloseCampaignUpTo(id, limit) => {
				need(limit > 0, "ZeroLimit")?;
				let campaign = self.campaign(id)?;
				if campaign.cursors.len() <= limit as usize {
					return self.incentives_call(who, &IncentivesCall::CloseCampaign(id));
				}
				need(self.now >= self.claims_end(campaign), "ClaimsNotOver")?;
				// No claim can follow, so it does not matter whose go.
				(0..limit).for_each(|_| _ = self.campaigns[id as usize].cursors.pop_first());
				Ok(())
			}
			IncentivesCall::AbandonCampaign(id) => {
				need(self.campaign(id)?.creator == who, "NotCreator")?;
				self.close_campaign(id, true)
			}
		}
	}

	/// A campaign that has not been closed.
	pub fn campaign(&self, id: CampaignId) -> Outcome<&Campaign> {
		self.campaigns.get(id as usize).filter(|found| !found.is_closed).ok_or("UnknownCampaign")
	}

	pub fn open_campaigns(&self) -> impl Iterator<Item = (CampaignId, &Campaign)> {
		(0..).zip(&self.campaigns).filter(|(_, campaign)| !campaign.is_closed)
	}

	/// When the last of a campaign's weeks before its gauge's removal lapses. With no such week, the
	/// week of the removal.
	pub fn claims_end(&self, campaign: &Campaign) -> u64 {
		match self.gauges.all[campaign.gauge as usize].removed {
			Some(week) if week <= campaign.start => week,
			removed => campaign.end.min(removed.unwrap_or(Week::MAX)) + weeks(CLAIM_WEEKS),
		}
	}

	/// What a campaign's account lacks of its books and the minimum balance.
	pub fn shortfall(&self, id: CampaignId) -> Balance {
		let campaign = &self.campaigns[id as usize];
		let needed = campaign.funded_by(Week::MAX) - campaign.paid + self.minimum(&campaign.token);
		needed.saturating_sub(self.balance(&campaign.token, Holder::Campaign(id)))
	}

	/// The offer of each of a campaign's weeks that starts before `until`.
	pub fn offers(&self, campaign: &Campaign, until: Week) -> BTreeMap<Week, Offer> {
		let removed = self.gauges.all[campaign.gauge as usize].removed.unwrap_or(Week::MAX);
		let mut spent = 0;
		let offer = |week| {
			if week >= removed {
				return (week, Offer::default());
			}
			let weeks_left = (campaign.end - week) / WEEK;
			let budget = ratio(campaign.funded_by(week) - spent, weeks_left);
			let weight = self.gauge_weight(Some(campaign.gauge), week).floor();
			let spend = match campaign.max_per_vote {
				_ if weight == 0 => whole(0),
				Some(max) => {
					budget.clone().min(ratio(max.into_inner(), 10u64.pow(18)) * whole(weight))
				}
				None => budget.clone(),
			};
			spent += spend.floor();
			(week, Offer { budget: budget.floor(), weight, spend: spend.floor() })
		};
		(campaign.start..campaign.end.min(until)).step_by(WEEK as usize).map(offer).collect()
	}

	/// The weeks that have ended, have not lapsed, and the lock has not claimed.
	pub fn weeks_due(&self, campaign: &Campaign, lock: LockId) -> Vec<Week> {
		let first = *campaign.cursors.get(&lock).unwrap_or(&campaign.start);
		let is_open =
			|week: &Week| (week + WEEK..week + WEEK + weeks(CLAIM_WEEKS)).contains(&self.now);
		(first..campaign.end).step_by(WEEK as usize).filter(is_open).collect()
	}

	/// What a lock earned in a week.
	pub fn payout(&self, campaign: &Campaign, lock: LockId, week: Week, offer: Offer) -> Balance {
		let power = self.power(&self.locks[&lock], week).floor();
		let vote = (self.share_of(lock, campaign.gauge, week) * whole(power)).floor();
		if offer.spend == 0 {
			return 0;
		}
		(whole(offer.spend) * ratio(vote, offer.weight)).floor()
	}

	/// Adds `amount` from the next week on. The payer also makes up the minimum balance.
	fn pay_in(&mut self, who: AccountId, id: CampaignId, amount: Balance) -> Outcome {
		let (token, shortfall) = (self.campaign(id)?.token.clone(), self.shortfall(id));
		need(shortfall <= self.minimum(&token), "CampaignShort")?;
		let cost = amount.saturating_add(shortfall);
		need(cost <= self.spendable(&token, Holder::Account(who)), "InsufficientBalance")?;
		self.move_tokens(&token, Holder::Account(who), Holder::Campaign(id), cost)?;
		let campaign = &mut self.campaigns[id as usize];
		campaign.funding.push((week_of(self.now) + WEEK, amount));
		campaign.paid_in += cost;
		Ok(())
	}

	fn top_up(&mut self, who: AccountId, id: CampaignId, amount: Balance) -> Outcome {
		need(amount > 0, "ZeroAmount")?;
		let campaign = self.campaign(id)?;
		need(self.now < campaign.end - WEEK, "NoWeekLeft")?;
		self.gauges.active(campaign.gauge)?;
		self.can_move(&campaign.token, Holder::Campaign(id))?;
		need(amount >= self.minimum(&campaign.token), "AmountBelowMinimum")?;
		self.note(self.shortfall(id) > 0, "a top-up made up a shortfall");
		self.pay_in(who, id, amount)
	}

	/// Moves a gauge's second cursor towards the end of a claim, and says whether it got there.
	fn catch_up(&mut self, campaign: &Campaign, end: Week) -> bool {
		let gauge = &mut self.gauges.all[campaign.gauge as usize];
		let end = end.min(gauge.removed.unwrap_or(Week::MAX));
		if end <= campaign.start {
			return true;
		}
		let reached = gauge.second_cursor.max(gauge.unpaid_week);
		gauge.second_cursor = end.clamp(reached, reached + weeks(52));
		gauge.second_cursor >= end
	}

	fn claim_incentives(&mut self, id: CampaignId, lock: LockId, max_weeks: u32) -> Outcome {
		need(max_weeks > 0, "ZeroWeeks")?;
		let campaign = self.campaign(id)?.clone();
		let owner = self.lock(lock).ok_or("UnknownLock")?.owner;
		need(self.now < self.claims_end(&campaign), "ClaimsOver")?;
		let mut due = self.weeks_due(&campaign, lock);
		let has_voted = |week: &Week| !self.share_of(lock, campaign.gauge, *week).is_zero();
		need(due.iter().any(has_voted), "NothingToClaim")?;
		due.truncate(max_weeks as usize);
		let end = due[due.len() - 1] + WEEK;
		if !self.catch_up(&campaign, end) {
			self.paths.push("a claim only caught up with the weights");
			return Ok(());
		}

		let offers = self.offers(&campaign, end);
		let amount = due.iter().map(|week| self.payout(&campaign, lock, *week, offers[week])).sum();
		if amount > 0 {
			let (token, account) = (&campaign.token, Holder::Campaign(id));
			self.can_move(token, account)?;
			need(amount <= self.spendable(token, account), "CampaignShort")?;
			self.move_tokens(token, account, Holder::Account(owner), amount)?;
			self.note_payout(&campaign, lock, &due, &offers);
		}
		self.campaigns[id as usize].paid += amount;
		self.campaigns[id as usize].cursors.insert(lock, end);
		Ok(())
	}

	fn note_payout(
		&mut self,
		campaign: &Campaign,
		id: LockId,
		due: &[Week],
		offers: &BTreeMap<Week, Offer>,
	) {
		let (lock, first, last) = (self.locks[&id].clone(), due[0], due[due.len() - 1]);
		let any_offer = |is_it: fn(&Offer) -> bool| due.iter().any(|week| is_it(&offers[week]));
		let removed = self.gauges.all[campaign.gauge as usize].removed;
		let has_lapsed = first > *campaign.cursors.get(&id).unwrap_or(&campaign.start);
		let is_topped_up = campaign.funded_by(last) > campaign.funded_by(campaign.start);
		let is_recast =
			lock.votes_at(first) != lock.votes_at(last) && !lock.votes_at(last).is_empty();
		let notes = [
			(campaign.token == Token::Native, "a campaign paid the native token"),
			(campaign.token != Token::Native, "a campaign paid an asset"),
			(any_offer(|o| (1..o.budget).contains(&o.spend)), "a campaign paid a capped week"),
			(campaign.cursors.keys().any(|other| *other != id), "a campaign paid a second lock"),
			(lock.closed().is_some(), "a campaign paid a closed lock"),
			(lock.transferred.is_some_and(|t| t > first), "a campaign paid a lock's new owner"),
			(
				lock.split.is_some_and(|t| (first + 1..=last).contains(&t)),
				"a campaign paid across a split",
			),
			(
				lock.merged.is_some_and(|t| t > first),
				"a campaign paid a lock that has merged since",
			),
			(is_recast, "a campaign paid across a change of votes"),
			(is_topped_up, "a campaign paid after a top-up"),
			(removed.is_some_and(|week| week <= last), "a campaign paid up to its gauge's removal"),
			(has_lapsed, "a campaign paid after a week had lapsed"),
		];
		notes.into_iter().for_each(|(is_taken, path)| self.note(is_taken, path));
	}

	fn close_campaign(&mut self, id: CampaignId, may_forgo: bool) -> Outcome {
		let campaign = self.campaign(id)?.clone();
		need(self.now >= self.claims_end(&campaign), "ClaimsNotOver")?;
		let (account, creator) = (Holder::Campaign(id), Holder::Account(campaign.creator));
		for token in [&campaign.token, &Token::Native] {
			let left = self.balance(token, account);
			if left > 0 {
				let refund = self.can_move(token, account);
				let refund = refund.and_then(|()| self.move_tokens(token, account, creator, left));
				self.note(refund.is_err(), "a creator closed without the refund");
				refund.or_else(|error| need(may_forgo, error))?;
				self.note(*token != campaign.token, "a closing returned stray native tokens");
			}
		}
		self.release_ticket(campaign.creator, CAMPAIGN_DEPOSIT);
		self.campaigns[id as usize].is_closed = true;
		let is_gone = self.asset(&campaign.token).is_some_and(|asset| asset.is_gone());
		self.note(is_gone, "a campaign closed after its asset was destroyed");
		self.note(
			self.now < campaign.end + weeks(CLAIM_WEEKS),
			"a removal brought a closing forward",
		);
		self.note(!campaign.cursors.is_empty(), "a closing deleted cursors");
		Ok(())
	}
}
