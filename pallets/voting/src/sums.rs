//! Each delegate's power over time.
//!
//! The sum at `t` is every change up to `t` added up. A change to a lock has an immediate part, kept
//! as a running total in points, and parts that wait for week boundaries. Each of those is entered
//! three times: under its week, its block of 16 weeks, and its block of 256. All boundaries up to `t`
//! are then the 256-week blocks before that of `t`, the 16-week blocks before within that one, and
//! the weeks up to `t` within that one.

use crate::{Config, Groups, Heads, Points};
use frame_support::{pallet_prelude::*, traits::Defensive, StorageHasher};
use pallet_vote_escrow::{InspectEscrow, Moment, Power, Trajectory, MAX_WEEKS};
use vote_escrow_math::{search, Polynomial, RunningSum, Swap};

/// How many weeks make a small block, and how many of those a large one.
const FAN: u64 = 16;
const LARGE: u64 = FAN * FAN;

/// Changes reach a week more than [`MAX_WEEKS`] ahead, and are told apart for as long back. Both ends
/// can lie within a block, and one more entry holds all that is older.
const MAX_LARGE_BLOCKS: u32 = (2 * MAX_WEEKS + 1) / LARGE as u32 + 3;

/// Changes by the number of their week or block, in order. None is zero.
#[derive(Clone, Default, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Changes<const MOST: u32>(BoundedVec<(u64, Polynomial), ConstU32<MOST>>);

impl<const MOST: u32> Changes<MOST> {
	fn add(&mut self, number: u64, change: &Polynomial) {
		let place = self.0.partition_point(|entry| entry.0 < number);
		let is_known = self.0.get(place).is_some_and(|entry| entry.0 == number);
		let sum = if is_known { self.0.remove(place).1.plus(change) } else { *change };
		if !sum.is_zero() {
			self.0
				.try_insert(place, (number, sum))
				.defensive_proof("the bound fits every number")
				.ok();
		}
	}

	/// The sum of the changes numbered below `end`.
	fn before(&self, end: u64) -> Polynomial {
		let early = self.0.iter().take_while(|entry| entry.0 < end);
		early.fold(Polynomial::ZERO, |sum, entry| sum.plus(&entry.1))
	}

	/// Makes one entry of all those numbered below `end`.
	fn fold_before(&mut self, end: u64) {
		let sum = self.before(end);
		self.0.retain(|entry| entry.0 >= end);
		self.add(end.saturating_sub(1), &sum);
	}
}

/// The 16 weeks of a small block, or the 16 small blocks of a large one.
pub(crate) type Group = Changes<{ FAN as u32 }>;

/// Names a [`Group`]. Keys iterate in the order in which their groups end.
#[derive(Clone, Copy, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct GroupKey {
	/// The number of its last week, big-endian.
	last_week: [u8; 8],
	is_large: bool,
}

impl GroupKey {
	/// The group in which `week` is entered by its small block if `is_large`, and else by itself.
	fn of(week: u64, is_large: bool) -> Self {
		let length = if is_large { LARGE } else { FAN };
		Self { last_week: (week | (length - 1)).to_be_bytes(), is_large }
	}

	pub fn last_week(&self) -> u64 {
		u64::from_be_bytes(self.last_week)
	}
}

/// All immediate changes up to the end of one second.
#[derive(Clone, Copy, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Point {
	pub time: Moment,
	sum: Polynomial,
}

/// What every look-up and change of a delegate's sum needs.
#[derive(Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Head {
	pub latest: Point,
	/// The number of `latest`.
	pub latest_index: u64,
	/// The number of the first point that has not been pruned.
	pub oldest_index: u64,
	large_blocks: Changes<MAX_LARGE_BLOCKS>,
}

impl Head {
	pub fn points(&self) -> u64 {
		self.latest_index.saturating_sub(self.oldest_index).saturating_add(1)
	}

	pub fn point<T: Config>(&self, delegate: &T::AccountId, index: u64) -> Option<Point> {
		if index == self.latest_index {
			Some(self.latest)
		} else {
			Points::<T>::get(delegate, index.to_be_bytes())
		}
	}
}

/// The bytes of a key under a delegate, as the SDK counts them, with `rest` after the account.
fn key_bytes<T: Config>(rest: usize) -> usize {
	Blake2_128Concat::max_len::<T::AccountId>().saturating_add(rest)
}

/// What one change leaves in a delegate's sum.
pub(crate) fn point_bytes<T: Config>() -> usize {
	key_bytes::<T>(size_of::<u64>()).saturating_add(Point::max_encoded_len())
}

/// What one delegation leaves there: a point at each end, the lock's two turns at each of the three
/// levels, and the head if it is the first.
pub(crate) fn delegation_bytes<T: Config>() -> usize {
	let turn = <(u64, Polynomial)>::max_encoded_len();
	let group = key_bytes::<T>(GroupKey::max_encoded_len()).saturating_add(turn + 1);
	let head = key_bytes::<T>(<(Point, u64, u64, u8)>::max_encoded_len() + 2 * turn);
	head.saturating_add(group.saturating_mul(4))
		.saturating_add(point_bytes::<T>().saturating_mul(2))
}

/// Replaces `old` with `new` in a delegate's sum, from the present second `at` on.
pub(crate) fn swap<T: Config>(
	delegate: &T::AccountId,
	old: &Trajectory,
	new: &Trajectory,
	at: Moment,
) {
	let calendar = T::Escrow::calendar();
	let mut head = Heads::<T>::get(delegate).unwrap_or_else(|| Head {
		latest: Point { time: at, sum: Polynomial::ZERO },
		latest_index: 0,
		oldest_index: 0,
		large_blocks: Changes::default(),
	});
	if at > head.latest.time {
		Points::<T>::insert(delegate, head.latest_index.to_be_bytes(), head.latest);
		head.latest_index = head.latest_index.saturating_add(1);
		head.latest.time = at;
	}
	head.large_blocks.fold_before(calendar.number(at).saturating_sub(MAX_WEEKS.into()) / LARGE);

	Swap::new(old, new, at).schedule(1, |time, change| {
		if time == at {
			head.latest.sum = head.latest.sum.plus(change);
		} else if !change.is_zero() {
			let week = calendar.number(time);
			head.large_blocks.add(week / LARGE, change);
			enter::<T>(delegate, GroupKey::of(week, true), week / FAN, change);
			enter::<T>(delegate, GroupKey::of(week, false), week, change);
		}
	});
	Heads::<T>::insert(delegate, head);
}

fn enter<T: Config>(delegate: &T::AccountId, key: GroupKey, number: u64, change: &Polynomial) {
	Groups::<T>::mutate_exists(delegate, key, |stored| {
		let mut group = stored.take().unwrap_or_default();
		group.add(number, change);
		*stored = (!group.0.is_empty()).then_some(group);
	});
}

/// The piece of a delegate's sum that is in force at `t`, which must not have been pruned.
pub(crate) fn piece_at<T: Config>(
	delegate: &T::AccountId,
	head: &Head,
	t: Moment,
) -> Result<Polynomial, DispatchError> {
	let get = |index| head.point::<T>(delegate, index).ok_or(DispatchError::Corruption);
	let first = if t >= head.latest.time { head.latest_index } else { head.oldest_index };
	let (_, point) = search(first, head.latest_index, get, |point| point.time <= t)?;
	if point.time > t {
		return Ok(Polynomial::ZERO);
	}
	let week = T::Escrow::calendar().number(t);
	let group = |is_large| Groups::<T>::get(delegate, GroupKey::of(week, is_large));
	Ok(point
		.sum
		.plus(&head.large_blocks.before(week / LARGE))
		.plus(&group(true).before(week / FAN))
		.plus(&group(false).before(week.saturating_add(1))))
}

/// A delegate's power at `t`, rounded down.
pub(crate) fn power_at<T: Config>(
	delegate: &T::AccountId,
	head: &Head,
	t: Moment,
) -> Result<Power, DispatchError> {
	let mut sum = RunningSum::new(t);
	sum.roll(t, &piece_at::<T>(delegate, head, t)?);
	Ok(sum.power())
}
