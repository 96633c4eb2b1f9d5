//! Creating farms, and booking the weeks that their gauges pay.

use crate::{
	funds,
	stakes::Stakes,
	weeks::{self, Figures},
	Backlog, Config, Error, EscrowOf, Event, Farms, GaugeId, ManageGauges, Pallet, Week, MAX_WEEKS,
};
use alloc::vec::Vec;
use frame_support::{pallet_prelude::*, traits::fungibles::Inspect};
use pallet_vote_escrow::{Calendar, InspectEscrow, Moment, Weighting::TimeWeighted};
use primitive_types::U256;
use sp_runtime::{traits::Saturating, ArithmeticError::Overflow};

/// A farm that is paid this often never has a backlog.
pub(crate) const RECENT_WEEKS: u32 = 8;

/// A farm in storage.
#[derive(Encode, Decode, MaxEncodedLen, TypeInfo)]
#[scale_info(skip_type_params(T))]
#[codec(mel_bound(T: Config))]
pub(crate) struct Farm<T: Config> {
	pub asset: T::AssetId,
	/// All its stake, from the first week that is not booked. Earlier changes are in the backlog.
	pub stakes: Stakes<T::Balance, RECENT_WEEKS>,
	/// How many those are.
	pub backlog: u32,
	/// What was left of any week before this one has gone back to the reserve.
	pub oldest_week: Week,
}

impl<T: Config> Farm<T> {
	/// Makes all its stake `stake` from the second `now` on.
	pub fn record(
		&mut self,
		gauge: GaugeId,
		calendar: Calendar,
		now: Moment,
		stake: T::Balance,
	) -> DispatchResult {
		if self.stakes.changes.is_full() && self.stakes.is_new(calendar.week_of(now)) {
			let oldest = self.stakes.changes.remove(0);
			// Reading it too lets the benchmarker and proof-size reclaim see its proof.
			Backlog::<T>::mutate((gauge, oldest.week), |entry| *entry = Some(oldest));
			self.backlog.saturating_inc();
		}
		self.stakes.record(calendar, now, stake).map_err(|_| DispatchError::Corruption)
	}

	/// Moves past the first week that is not booked, and returns its stake-seconds.
	pub fn take_week(&mut self, gauge: GaugeId, calendar: Calendar) -> U256 {
		let week = self.stakes.next_week;
		let seconds = self.stakes.take_week(calendar);
		match (self.backlog > 0).then(|| Backlog::<T>::take((gauge, week))).flatten() {
			Some(change) => {
				self.backlog.saturating_dec();
				self.stakes.opening = change.closing;
				change.seconds
			}
			None => seconds,
		}
	}
}

impl<T: Config> Pallet<T> {
	pub(crate) fn is_observer() -> bool {
		EscrowOf::<T>::is_observed_by(core::any::TypeId::of::<Self>())
	}

	/// The first week that has not lapsed.
	pub(crate) fn oldest_claimable(calendar: Calendar, now: Moment) -> Week {
		calendar.boundary_from(now.saturating_sub(calendar.seconds(EscrowOf::<T>::history_weeks())))
	}

	pub(crate) fn do_create_farm(asset: T::AssetId, name: Vec<u8>) -> DispatchResult {
		ensure!(Self::is_observer(), Error::<T>::FarmsUnavailable);
		ensure!(T::Assets::asset_exists(asset.clone()), Error::<T>::UnknownAsset);
		let gauge = T::Gauges::add(Self::pot_account(), name)?;
		funds::open_pot::<T>()?;
		let week = EscrowOf::<T>::calendar().week_of(EscrowOf::<T>::now());
		let farm = Farm::<T> { asset, stakes: Stakes::new(week), backlog: 0, oldest_week: week };
		Farms::<T>::insert(gauge, &farm);
		Self::deposit_event(Event::FarmCreated { gauge, asset: farm.asset });
		Ok(())
	}

	/// Books the next weeks of a farm, whose gauge has just put their `pay` into the pot.
	pub(crate) fn book(gauge: GaugeId, mut farm: Farm<T>, pay: &[(Week, u128)]) -> DispatchResult {
		let calendar = EscrowOf::<T>::calendar();
		let oldest = Self::oldest_claimable(calendar, EscrowOf::<T>::now());
		let (first, mut returned, mut rest) =
			(farm.stakes.next_week, T::Balance::zero(), pay.iter());

		weeks::edit::<T>(calendar, gauge, first, pay.len() as u32, |week, figures| {
			let (_, pay) =
				rest.next().filter(|pay| pay.0 == week).ok_or(DispatchError::Corruption)?;
			let pay = T::Balance::try_from(*pay).map_err(|_| Overflow)?;
			let seconds = farm.take_week(gauge, calendar);
			if pay.is_zero() || seconds.is_zero() || week < oldest {
				return funds::add(&mut returned, pay);
			}
			let total_power = EscrowOf::<T>::weekly_total(week, TimeWeighted)
				.ok_or(Error::<T>::CheckpointBehind)?;
			*figures = Some(Figures { pay, unpaid: pay, seconds, unclaimed: seconds, total_power });
			Ok(())
		})?;

		let lapsed = calendar.boundaries(farm.oldest_week, oldest.min(farm.stakes.next_week));
		let lapsed = lapsed.min(MAX_WEEKS);
		weeks::edit::<T>(calendar, gauge, farm.oldest_week, lapsed, |_, figures| {
			figures.take().map_or(Ok(()), |figures| funds::add(&mut returned, figures.unpaid))
		})?;
		farm.oldest_week = calendar.after(farm.oldest_week, lapsed);
		Farms::<T>::insert(gauge, farm);
		funds::give_back::<T>(returned)
	}
}
