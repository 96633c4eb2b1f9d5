//! Adding, removing and paying gauges.

use crate::{
	settlement::{Book, Funds},
	votes::{whole, Series},
	Budgets, Config, Error, Event, GaugeId, Gauges, Pallet, PastWeights, State, WeightInfo,
	MAX_WEEKS,
};
use alloc::vec::Vec;
use frame_support::{dispatch::WithPostDispatchInfo, pallet_prelude::*};
use pallet_vote_escrow::{InspectEscrow, Moment, Power, Week};
use sp_runtime::{traits::CheckedAdd, ArithmeticError::Overflow};
use vote_escrow_math::RunningSum;

/// A gauge in storage.
#[derive(Encode, Decode, MaxEncodedLen, TypeInfo)]
#[scale_info(skip_type_params(T))]
#[codec(mel_bound(T: Config))]
pub(crate) struct Gauge<T: Config> {
	pub beneficiary: T::AccountId,
	pub name: BoundedVec<u8, T::MaxNameLength>,
	/// The week in which it was added.
	pub added: Week,
	/// The week in which it was removed: the first that it does not earn.
	pub removed: Option<Week>,
	/// The first week that has not been paid.
	pub next_week: Week,
	/// Its weight, up to the week before `next_week`.
	pub sum: RunningSum,
}

/// What some weeks of a gauge come to.
#[derive(Default)]
pub(crate) struct Earnings<B> {
	/// What each week pays its beneficiary.
	pub weeks: Vec<(Week, u128)>,
	pub beneficiary: B,
	/// Shares since its removal, and what rounding left of weeks that are now fully paid.
	pub reserve: B,
}

impl<T: Config> Pallet<T> {
	pub(crate) fn active_gauge(id: GaugeId) -> Result<Gauge<T>, Error<T>> {
		let gauge = Gauges::<T>::get(id).ok_or(Error::UnknownGauge)?;
		ensure!(gauge.removed.is_none(), Error::GaugeRemoved);
		Ok(gauge)
	}

	fn this_week() -> Week {
		T::Escrow::calendar().week_of(T::Escrow::now())
	}

	pub(crate) fn do_add_gauge(
		beneficiary: T::AccountId,
		name: Vec<u8>,
	) -> Result<GaugeId, DispatchError> {
		ensure!(beneficiary != Self::pot_account(), Error::<T>::BeneficiaryIsPot);
		let (mut book, week) = (Self::book()?, Self::this_week());
		let gauge = Gauge::<T> {
			beneficiary,
			name: name.try_into().map_err(|_| Error::<T>::NameTooLong)?,
			added: week,
			removed: None,
			next_week: week,
			sum: RunningSum::new(week),
		};
		let id = book.next_gauge;
		book.next_gauge = id.checked_add(1).ok_or(Overflow)?;
		State::<T>::put(book);
		Gauges::<T>::insert(id, &gauge);
		let Gauge { beneficiary, name, .. } = gauge;
		Self::deposit_event(Event::GaugeAdded { gauge: id, beneficiary, name: name.into_inner() });
		Ok(id)
	}

	pub(crate) fn do_remove_gauge(id: GaugeId) -> DispatchResult {
		Gauges::<T>::insert(
			id,
			Gauge { removed: Some(Self::this_week()), ..Self::active_gauge(id)? },
		);
		Self::deposit_event(Event::GaugeRemoved { gauge: id });
		Ok(())
	}

	pub(crate) fn pay_weight(paid: u32, settled: u32) -> Weight {
		let paths = T::WeightInfo::read_past_weights().saturating_mul(paid.into());
		T::WeightInfo::pay(paid.max(1))
			.saturating_add(paths)
			.saturating_add(Self::settle_weight(settled))
	}

	pub(crate) fn most_for_pay(max_weeks: u32) -> Weight {
		let weeks = max_weeks.min(MAX_WEEKS);
		Self::pay_weight(weeks, weeks).saturating_add(T::Escrow::max_gauge_paid_weight(weeks))
	}

	pub(crate) fn do_pay(id: GaugeId, max_weeks: u32) -> DispatchResultWithPostInfo {
		ensure!(max_weeks > 0, Error::<T>::ZeroWeeks);
		let early = |error: Error<T>| error.with_weight(Self::pay_weight(0, 0));
		let mut gauge = Gauges::<T>::get(id).ok_or_else(|| early(Error::UnknownGauge))?;
		let mut book = Self::book().map_err(early)?;
		let settled = Self::settle(&mut book, max_weeks)?;
		let earned = Self::collect(&book, id, &mut gauge, max_weeks)?;
		let used = Self::pay_weight(earned.weeks.len() as u32, settled);
		ensure!(!earned.weeks.is_empty(), Error::<T>::NothingToPay.with_weight(used));

		book.pot
			.pay::<Funds<T>>(&gauge.beneficiary, earned.beneficiary)
			.map_err(|error| error.with_weight(used))?;
		Self::deposit_event(Event::Paid {
			gauge: id,
			amount: earned.beneficiary,
			next_week: gauge.next_week,
		});
		Self::give_back(&mut book, earned.reserve)?;
		Gauges::<T>::insert(id, gauge);
		State::<T>::put(book);
		let observing = T::Escrow::announce_gauge_paid(id, &earned.weeks)?;
		Ok(Some(used.saturating_add(observing)).into())
	}

	/// Stores a week's weight, and drops the one `window` seconds older.
	///
	/// Each key is read first: a write needs the key's path in the proof too, but neither benchmarks
	/// nor proof-size reclaim count it.
	fn keep_weight(id: GaugeId, week: Week, weight: Power, window: Moment) {
		PastWeights::<T>::mutate((id, week), |entry| *entry = Some(weight));
		if let Some(aged_out) = week.checked_sub(window) {
			PastWeights::<T>::mutate((id, aged_out), |entry| *entry = None);
		}
	}

	/// Moves a gauge through up to `max_weeks` settled weeks, taking its share out of each budget.
	pub(crate) fn collect(
		book: &Book<T::Balance>,
		id: GaugeId,
		gauge: &mut Gauge<T>,
		max_weeks: u32,
	) -> Result<Earnings<T::Balance>, DispatchError> {
		let calendar = T::Escrow::calendar();
		let window = calendar.seconds(T::Escrow::history_weeks());
		let weeks = calendar.boundaries(gauge.next_week, book.progress.week()).min(max_weeks);
		let mut earned = Earnings::<T::Balance>::default();
		for week in calendar.weeks(gauge.next_week, weeks) {
			let weight = Series::Gauge(id).roll::<T>(&mut gauge.sum, week);
			gauge.next_week = calendar.after(week, 1);
			Self::keep_weight(id, week, whole(weight), window);

			let budget = if weight.is_zero() { None } else { Budgets::<T>::take(week) };
			let Some(mut budget) = budget else {
				earned.weeks.push((week, 0));
				continue;
			};
			let share = budget.take_share(weight)?;
			let is_earned = gauge.removed.is_none_or(|removed| week < removed);
			earned.weeks.push((week, if is_earned { share.into() } else { 0 }));
			let payee = if is_earned { &mut earned.beneficiary } else { &mut earned.reserve };
			*payee = payee.checked_add(&share).ok_or(Overflow)?;
			if budget.unpaid_weight.is_zero() {
				earned.reserve = earned.reserve.checked_add(&budget.unpaid).ok_or(Overflow)?;
			} else {
				Budgets::<T>::insert(week, budget);
			}
		}
		Ok(earned)
	}
}
