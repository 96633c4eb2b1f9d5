//! What each booked week has for its stakers, and how it is shared.

use crate::{Config, GaugeId, Power, Week, Weeks, MAX_WEEKS};
use frame_support::{pallet_prelude::*, traits::tokens::Balance};
use pallet_vote_escrow::Calendar;
use primitive_types::{U256, U512};
use sp_runtime::{
	ArithmeticError::{self, Overflow, Underflow},
	PerThing, Perbill,
};

/// A week that had both stake and pay.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Figures<B> {
	pub pay: B,
	pub unpaid: B,
	pub seconds: U256,
	/// The stake-seconds of those who have not claimed.
	pub unclaimed: U256,
	/// The mean of all power.
	pub total_power: Power,
}

/// As long as the longest claim, which therefore touches two pages at most.
pub(crate) type Page<B> = BoundedBTreeMap<Week, Figures<B>, ConstU32<MAX_WEEKS>>;

/// `amount` x min(s, u x s + (1 - u) x v), rounded down, for s = `stake` and v = `power`, each as a
/// part and its whole.
///
/// The widest product has 128 + 30 + 156 + 128 bits: a week is at most 2^28 seconds.
pub(crate) fn boosted(
	amount: u128,
	stake: (U256, U256),
	power: (Power, Power),
	unboosted: Perbill,
) -> Option<u128> {
	let [own_stake, all_stake] = [stake.0, stake.1].map(U512::from);
	let [own_power, all_power] = [power.0, power.1.max(1)].map(U512::from);
	let [u, rest] = [unboosted, unboosted.left_from_one()].map(|part| part.deconstruct().into());

	// Over the denominator `all_stake` x `all_power`.
	let s = own_stake.checked_mul(all_power)?;
	let v = own_power.checked_mul(all_stake)?.min(s);
	let part = s.checked_mul(u)?.checked_add(v.checked_mul(rest)?)?;
	let whole = all_stake.checked_mul(all_power)?.checked_mul(Perbill::ACCURACY.into())?;
	part.checked_mul(amount.into())?.checked_div(whole)?.try_into().ok()
}

impl<B: Balance + Into<u128>> Figures<B> {
	/// Takes out the share of a staker with these stake-`seconds` and mean `power`. Returns what they
	/// earned of it, and the rest.
	pub fn take_share(
		&mut self,
		seconds: U256,
		power: Power,
		unboosted: Perbill,
	) -> Result<(B, B), ArithmeticError> {
		let (stake, power) = ((seconds, self.seconds), (power, self.total_power));
		let [share, earned] = [Perbill::one(), unboosted].map(|unboosted| {
			let part = boosted(self.pay.into(), stake, power, unboosted);
			part.and_then(|part| B::try_from(part).ok()).ok_or(Overflow)
		});
		let (share, earned) = (share?, earned?);
		self.unpaid = self.unpaid.checked_sub(&share).ok_or(Underflow)?;
		self.unclaimed = self.unclaimed.checked_sub(seconds).ok_or(Underflow)?;
		Ok((earned, share.checked_sub(&earned).ok_or(Underflow)?))
	}
}

pub(crate) fn page_of(calendar: Calendar, week: Week) -> u64 {
	calendar.number(week) / u64::from(MAX_WEEKS)
}

/// Lets `edit` change, add or delete the figures of each of `count` weeks from `first` on. Each page
/// is read once, and written only if it has changed.
pub(crate) fn edit<T: Config>(
	calendar: Calendar,
	gauge: GaugeId,
	first: Week,
	count: u32,
	mut edit: impl FnMut(Week, &mut Option<Figures<T::Balance>>) -> DispatchResult,
) -> DispatchResult {
	let mut weeks = calendar.weeks(first, count).peekable();
	while let Some(number) = weeks.peek().map(|week| page_of(calendar, *week)) {
		let (mut page, mut has_changed) = (Weeks::<T>::get((gauge, number)), false);
		while let Some(week) = weeks.next_if(|week| page_of(calendar, *week) == number) {
			let old = page.remove(&week);
			let mut new = old;
			edit(week, &mut new)?;
			has_changed |= new != old;
			if let Some(figures) = new {
				page.try_insert(week, figures).map_err(|_| DispatchError::Corruption)?;
			}
		}
		match (has_changed, page.is_empty()) {
			(true, true) => Weeks::<T>::remove((gauge, number)),
			(true, false) => Weeks::<T>::insert((gauge, number), page),
			(false, _) => (),
		}
	}
	Ok(())
}
