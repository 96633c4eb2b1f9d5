//! What coming week boundaries change in the total.

use crate::{Calendar, Config, Schedule, Week, MAX_WEEKS};
use frame_support::traits::ConstU32;
use vote_escrow_math::Polynomial;

/// Two weeks share an entry. That keeps the map under 16^3 keys, and its proofs a level shorter.
pub(crate) type Fortnight = [Polynomial; 2];

/// No change lies further ahead of the checkpoint: a curve may wait a week, then run its length.
pub(crate) const REACH: u32 = MAX_WEEKS + 1;

pub(crate) type MaxFortnights = ConstU32<{ REACH / 2 + 2 }>;

fn locate(calendar: Calendar, week: Week) -> (u64, usize) {
	let number = calendar.number(week);
	(number / 2, (number % 2) as usize)
}

fn edit<T: Config, R>(calendar: Calendar, week: Week, f: impl FnOnce(&mut Polynomial) -> R) -> R {
	let (key, half) = locate(calendar, week);
	Schedule::<T>::mutate_exists(key, |entry| {
		let mut fortnight = entry.unwrap_or_default();
		let result = f(&mut fortnight[half]);
		*entry = (!fortnight.iter().all(Polynomial::is_zero)).then_some(fortnight);
		result
	})
}

pub(crate) fn get<T: Config>(calendar: Calendar, week: Week) -> Polynomial {
	let (key, half) = locate(calendar, week);
	Schedule::<T>::get(key)[half]
}

pub(crate) fn add<T: Config>(calendar: Calendar, week: Week, change: &Polynomial) {
	edit::<T, _>(calendar, week, |entry| *entry = entry.plus(change))
}

pub(crate) fn take<T: Config>(calendar: Calendar, week: Week) -> Polynomial {
	edit::<T, _>(calendar, week, core::mem::take)
}
