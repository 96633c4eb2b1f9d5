//! Paying booked weeks to stakers.

use crate::{
	funds, positions::Position, weeks, Config, Error, EscrowOf, Event, Farms, GaugeId,
	ManageGauges, Pallet, Positions, Power, Week, WeightInfo,
};
use alloc::vec::Vec;
use frame_support::{dispatch::WithPostDispatchInfo, pallet_prelude::*, weights::WeightMeter};
use pallet_vote_escrow::{Calendar, InspectEscrow, Weighting::TimeWeighted};

/// The most locks whose history one claim reads.
const MAX_LOCKS_READ: u32 = 4;

/// What a claim has counted, and has yet to send.
#[derive(Default)]
pub(crate) struct Payout<B> {
	pub weeks: u32,
	pub earned: B,
	pub unearned: B,
	/// What rounding left of weeks that everyone has now claimed.
	pub returned: B,
}

impl<T: Config> Pallet<T> {
	fn claim_weight(weeks: u32) -> Weight {
		// The benchmark starts at two weeks, the fewest that can lie in two pages.
		T::WeightInfo::claim(weeks.max(2))
	}

	pub(crate) fn max_claim_weight(max_weeks: u32) -> Weight {
		let more_locks = MAX_LOCKS_READ.min(max_weeks).saturating_sub(1);
		Self::claim_weight(max_weeks)
			.saturating_add(T::Gauges::max_pay_weight(max_weeks))
			.saturating_add(T::WeightInfo::read_boost().saturating_mul(more_locks.into()))
			.saturating_add(EscrowOf::<T>::history_budget())
	}

	pub(crate) fn do_claim(
		gauge: GaugeId,
		who: T::AccountId,
		max_weeks: u32,
	) -> DispatchResultWithPostInfo {
		let (mut weeks, mut extra) = (0, Weight::zero());
		let result = Self::try_claim(gauge, who, max_weeks, &mut weeks, &mut extra);
		let used = Self::claim_weight(weeks).saturating_add(extra);
		result.map(|()| Some(used).into()).map_err(|error| error.with_weight(used))
	}

	fn try_claim(
		gauge: GaugeId,
		who: T::AccountId,
		max_weeks: u32,
		weeks: &mut u32,
		extra: &mut Weight,
	) -> DispatchResult {
		ensure!(max_weeks > 0, Error::<T>::ZeroWeeks);
		ensure!(Farms::<T>::contains_key(gauge), Error::<T>::UnknownFarm);
		let mut position = Positions::<T>::get(&who, gauge).ok_or(Error::<T>::NoPosition)?;
		let payout = Self::advance(gauge, &who, &mut position, max_weeks, extra)?;
		*weeks = payout.weeks;

		let (next_week, is_spent) = (position.stakes.next_week, position.stakes.is_spent());
		if payout.weeks == 0 && !is_spent {
			Self::deposit_event(Event::CatchingUp { gauge });
			return Ok(());
		}
		let Payout { earned: amount, unearned, returned, .. } = payout;
		if is_spent {
			Positions::<T>::remove(&who, gauge);
			funds::refund::<T>(&who, position.deposit);
		} else {
			Positions::<T>::insert(&who, gauge, position);
		}
		funds::pay::<T>(&who, amount)?;
		Self::deposit_event(Event::Claimed {
			gauge,
			who: who.clone(),
			amount,
			unearned,
			next_week,
		});
		if is_spent {
			Self::deposit_event(Event::PositionClosed { gauge, who });
		}
		funds::give_back::<T>(returned)?;
		funds::pass_on_unearned::<T>(unearned)
	}

	/// Does all of a claim but store the position and move the tokens. It adds to `extra` what it
	/// weighs beyond booked weeks and one unchanged lock.
	pub(crate) fn advance(
		gauge: GaugeId,
		who: &T::AccountId,
		position: &mut Position<T>,
		max_weeks: u32,
		extra: &mut Weight,
	) -> Result<Payout<T::Balance>, DispatchError> {
		let (calendar, now) = (EscrowOf::<T>::calendar(), EscrowOf::<T>::now());
		let (stakes, mut payout) = (&mut position.stakes, Payout::default());
		stakes.skip_to(Self::oldest_claimable(calendar, now));
		stakes.skip_idle();
		if stakes.is_spent() {
			return Ok(payout);
		}
		let first = stakes.next_week;
		let end = calendar.week_of(now).min(calendar.after(first, max_weeks));
		ensure!(first < end, Error::<T>::NothingToClaim);

		let booked = Self::book_towards(calendar, gauge, end, max_weeks, extra)?;
		let powers = Self::boosting_powers(calendar, who, first, end.min(booked), extra)?;
		payout.weeks = powers.len() as u32;
		let mut powers = powers.into_iter();
		weeks::edit::<T>(calendar, gauge, first, payout.weeks, |_, entry| {
			let (seconds, power) = (stakes.take_week(calendar), powers.next().unwrap_or_default());
			let Some(figures) = entry.as_mut().filter(|_| !seconds.is_zero()) else {
				return Ok(());
			};
			let (earned, unearned) =
				figures.take_share(seconds, power, T::UnboostedShare::get())?;
			funds::add(&mut payout.earned, earned)?;
			funds::add(&mut payout.unearned, unearned)?;
			let last = entry.take_if(|figures| figures.unclaimed.is_zero());
			last.map_or(Ok(()), |figures| funds::add(&mut payout.returned, figures.unpaid))
		})?;
		Ok(payout)
	}

	/// Has the gauge pay up to `max_weeks` of the weeks before `end`. Returns the first week that is
	/// then not booked.
	fn book_towards(
		calendar: Calendar,
		gauge: GaugeId,
		end: Week,
		max_weeks: u32,
		extra: &mut Weight,
	) -> Result<Week, DispatchError> {
		let unbooked = || {
			Farms::<T>::get(gauge).map(|farm| farm.stakes.next_week).ok_or(Error::<T>::UnknownFarm)
		};
		let week = unbooked()?;
		let behind = calendar.boundaries(week, end).min(max_weeks);
		if behind == 0 {
			return Ok(week);
		}
		let result = T::Gauges::pay(gauge, behind);
		let used = result.unwrap_or_else(|refusal| refusal.post_info).actual_weight;
		extra.saturating_accrue(used.unwrap_or_else(|| T::Gauges::max_pay_weight(behind)));
		result.map_err(|refusal| refusal.error)?;
		Ok(unbooked()?)
	}

	/// The mean power that boosts `who` in the weeks from `first` up to `end`. A long history stops it
	/// early, but never before one week.
	fn boosting_powers(
		calendar: Calendar,
		who: &T::AccountId,
		first: Week,
		end: Week,
		extra: &mut Weight,
	) -> Result<Vec<Power>, DispatchError> {
		let place = |week: Week| calendar.boundaries(first, week.min(end)) as usize;
		let spans =
			Self::spans(who).into_iter().filter(|span| place(span.from) < place(span.until));
		let mut history = WeightMeter::with_limit(EscrowOf::<T>::history_budget());
		let (mut powers, mut count) = (Vec::new(), place(end));

		for (read, span) in (0..).zip(spans) {
			powers.resize(place(span.from), 0);
			if read == MAX_LOCKS_READ {
				count = powers.len();
				break;
			}
			if read > 0 {
				extra.saturating_accrue(T::WeightInfo::read_boost());
			}
			if EscrowOf::<T>::summary(span.lock).is_none() {
				continue;
			}
			let (from, weeks) =
				(span.from.max(first), place(span.until).saturating_sub(powers.len()));
			let (lock, weeks) = (span.lock, weeks as u32);
			powers.extend(EscrowOf::<T>::weekly_power_within(
				lock,
				from,
				weeks,
				TimeWeighted,
				&mut history,
			)?);
			if powers.len() < place(span.until) {
				count = powers.len();
				break;
			}
		}
		extra.saturating_accrue(history.consumed());
		powers.resize(count, 0);
		Ok(powers)
	}
}
