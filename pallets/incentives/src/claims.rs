//! Working out the weeks' spends, and paying them to locks.

use crate::{
	campaigns::Campaign, schedule::sum, CampaignId, Campaigns, Config, Cursors, Error, EscrowOf,
	Event, InspectGauges, LockId, Moment, Pallet, Power, Week, WeightInfo, CLAIM_WEEKS, MAX_WEEKS,
};
use alloc::vec::Vec;
use frame_support::{pallet_prelude::*, weights::WeightMeter};
use pallet_escrow_gauges::GaugeStatus;
use pallet_vote_escrow::{InspectEscrow, Weighting::WeekStart};
use sp_runtime::{ArithmeticError::Overflow, Perbill};

/// The weeks of a campaign that a lock can claim.
pub(crate) struct Due {
	/// The first of them.
	pub week: Week,
	/// Its place among the campaign's weeks.
	first: u32,
	/// The lock's share for the gauge in each.
	shares: Vec<Perbill>,
	has_cursor: bool,
}

impl Due {
	pub fn count(&self) -> u32 {
		self.shares.len() as u32
	}

	/// The place after the last.
	fn end(&self) -> u32 {
		self.first.saturating_add(self.count())
	}
}

/// What one turn at working out spends did.
pub(crate) struct Work {
	pub weeks: u32,
	/// The weeks that the gauges read or moved through for it.
	pub steps: u32,
}

impl Work {
	const MOST: Self = Self { weeks: MAX_WEEKS, steps: MAX_WEEKS };

	fn weight<T: Config>(&self) -> Weight {
		let mut weight = Weight::zero();
		if self.weeks > 0 {
			weight.saturating_accrue(T::WeightInfo::work_out_spends(self.weeks));
		}
		if self.steps > 0 {
			weight.saturating_accrue(T::WeightInfo::find_weights(self.steps));
		}
		weight
	}
}

/// What a claim has counted as paid, and has yet to send.
pub(crate) struct Payout<T: Config> {
	campaign: Campaign<T>,
	to: T::AccountId,
	amount: T::Balance,
	next_week: Week,
}

impl<T: Config> Campaign<T> {
	/// The week at `place`, counted from 0.
	pub fn week(&self, place: u32) -> Week {
		EscrowOf::<T>::calendar().after(self.schedule.start, place)
	}

	/// How many of its weeks came before the one in which its gauge was removed.
	pub fn paying_weeks(&self) -> Result<u32, Error<T>> {
		let weeks = self.schedule.weeks();
		Ok(match T::Gauges::status(self.gauge).ok_or(Error::UnknownGauge)? {
			GaugeStatus::Active => weeks,
			GaugeStatus::Removed(week) => {
				EscrowOf::<T>::calendar().boundaries(self.schedule.start, week).min(weeks)
			}
		})
	}

	/// The first second in which nothing can be claimed any more: when the last week that could pay
	/// lapses, or the week in which the gauge was removed if none could.
	pub fn claims_end(&self) -> Result<Moment, Error<T>> {
		match (self.paying_weeks()?, T::Gauges::status(self.gauge)) {
			(0, Some(GaugeStatus::Removed(week))) => Ok(week),
			(weeks, _) => Ok(self.week(weeks.saturating_add(CLAIM_WEEKS))),
		}
	}

	/// Works towards knowing the spends of the first `weeks` weeks, all of which have ended.
	pub fn work_out(&mut self, weeks: u32) -> Result<Work, DispatchError> {
		let known = self.schedule.known();
		if known >= weeks {
			return Ok(Work { weeks: 0, steps: 0 });
		}
		let count = self.paying_weeks()?.min(weeks).saturating_sub(known);
		let (mut weights, steps) =
			T::Gauges::ended_weights(self.gauge, self.week(known), count, MAX_WEEKS)?;
		if weights.len() == count as usize {
			weights.resize(weeks.saturating_sub(known) as usize, 0);
		}
		for &weight in &weights {
			self.schedule.work_out(weight)?;
		}
		Ok(Work { weeks: weights.len() as u32, steps })
	}

	/// What `lock` can claim, if it voted for the gauge in any of those weeks.
	pub fn due(&self, id: CampaignId, lock: LockId) -> Result<Due, DispatchError> {
		let (calendar, now) = (EscrowOf::<T>::calendar(), EscrowOf::<T>::now());
		ensure!(now < self.claims_end()?, Error::<T>::ClaimsOver);
		let (open, cursor) = (self.schedule.claimable(calendar, now), Cursors::<T>::get(id, lock));
		let claimed = cursor.map_or(0, |week| calendar.boundaries(self.schedule.start, week));
		let first = open.start.max(claimed);
		ensure!(first < open.end, Error::<T>::NothingToClaim);
		let (week, count) = (self.week(first), open.end.saturating_sub(first));
		let shares = T::Gauges::shares(lock, self.gauge, week, count)?;
		ensure!(shares.iter().any(|share| !share.is_zero()), Error::<T>::NothingToClaim);
		Ok(Due { week, first, shares, has_cursor: cursor.is_some() })
	}

	/// Counts as paid the first weeks that are `due`, one for each of the lock's `powers`. Returns
	/// each with what it pays.
	pub fn collect(
		&mut self,
		due: &Due,
		powers: Vec<Power>,
	) -> Result<Vec<(Week, T::Balance)>, DispatchError> {
		let spends = self.schedule.spends.get_mut(due.first as usize..).unwrap_or_default();
		ensure!(powers.len() <= spends.len(), DispatchError::Corruption);
		let weeks = EscrowOf::<T>::calendar().weeks(due.week, due.count());
		let votes = due.shares.iter().zip(powers).map(|(share, power)| share.mul_floor(power));
		weeks
			.zip(spends)
			.zip(votes)
			.map(|((week, spend), vote)| Ok((week, spend.pay(vote)?)))
			.collect()
	}
}

impl<T: Config> Pallet<T> {
	/// What a claim may use for spends and for the lock's history together.
	///
	/// A claim covers half the year that the escrow's budget is made for, so half of that is kept
	/// for the history. A claim with no spends to work out has all of it.
	fn allowance() -> Weight {
		let history = EscrowOf::<T>::history_budget();
		Work::MOST.weight::<T>().saturating_add(history.saturating_div(2)).max(history)
	}

	/// What a claim of `weeks` weighs when their spends are known and the lock has not changed.
	pub(crate) fn claim_weight(weeks: u32) -> Weight {
		Self::with_campaign_and_gauge(T::WeightInfo::claim(weeks.clamp(1, CLAIM_WEEKS)))
	}

	pub(crate) fn max_claim_weight(max_weeks: u32) -> Weight {
		Self::claim_weight(max_weeks).saturating_add(Self::allowance())
	}

	pub(crate) fn do_claim(
		id: CampaignId,
		lock: LockId,
		max_weeks: u32,
		used: &mut Weight,
	) -> DispatchResult {
		ensure!(max_weeks > 0, Error::<T>::ZeroWeeks);
		let event = match Self::advance(id, lock, max_weeks, used)? {
			None => Event::CatchingUp { campaign: id },
			Some(Payout { campaign, to, amount, next_week }) => {
				campaign.pay(&to, amount)?;
				Event::Claimed { campaign: id, lock, amount, to, next_week }
			}
		};
		Self::deposit_event(event);
		Ok(())
	}

	/// Does all of a claim but move its tokens. `None` if it only got on with the gauge's weights.
	pub(crate) fn advance(
		id: CampaignId,
		lock: LockId,
		max_weeks: u32,
		used: &mut Weight,
	) -> Result<Option<Payout<T>>, DispatchError> {
		let mut campaign = Campaigns::<T>::get(id).ok_or(Error::<T>::UnknownCampaign)?;
		let owner = EscrowOf::<T>::summary(lock).ok_or(Error::<T>::UnknownLock)?.owner;
		let mut due = campaign.due(id, lock)?;
		due.shares.truncate(max_weeks as usize);

		// Only broken storage fails the next steps, and then nobody knows how far they got.
		*used = Self::max_claim_weight(max_weeks);
		let work = campaign.work_out(due.end())?.weight::<T>();
		let mut meter = WeightMeter::with_limit(Self::allowance().saturating_sub(work));
		// Paying only the weeks known so far could fail for being too little, and undo the work.
		let powers = if campaign.schedule.known() >= due.end() {
			EscrowOf::<T>::weekly_power_within(lock, due.week, due.count(), WeekStart, &mut meter)?
		} else {
			Vec::new()
		};
		let parts = campaign.collect(&due, powers)?;
		let weeks = parts.len() as u32;
		*used = Self::claim_weight(weeks).saturating_add(work).saturating_add(meter.consumed());

		if parts.is_empty() {
			Campaigns::<T>::insert(id, campaign);
			return Ok(None);
		}
		let amount = sum(parts.into_iter().map(|(_, part)| part))?;
		let next_week = campaign.week(due.first.saturating_add(weeks));
		Cursors::<T>::insert(id, lock, next_week);
		if !due.has_cursor {
			campaign.cursors = campaign.cursors.checked_add(1).ok_or(Overflow)?;
		}
		Campaigns::<T>::insert(id, &campaign);
		Ok(Some(Payout { campaign, to: owner, amount, next_week }))
	}
}
