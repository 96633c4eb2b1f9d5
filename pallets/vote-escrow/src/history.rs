//! The history of one lock: points in pages.

use crate::{
	rules::Rules, Config, Error, LockId, Pages, Power, QueryError, Terms, Week, Weighting,
};
use alloc::{collections::BTreeMap, rc::Rc, vec::Vec};
use core::ops::Range;
use frame_support::pallet_prelude::*;
use sp_runtime::Saturating;
use vote_escrow_math::{search, Area, Moment, Trajectory};

pub(crate) const POINTS_PER_PAGE: u32 = 16;

/// The points that the way out can need: one to start unlocking, one to close.
pub(crate) const EXIT_POINTS: u32 = 2;

/// A lock at the end of one second.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Point<Balance> {
	pub time: Moment,
	pub amount: Balance,
	pub terms: Terms,
	/// The integral of the lock's power up to `time`.
	pub area: Area,
}

pub(crate) type Page<Balance> = BoundedVec<Point<Balance>, ConstU32<POINTS_PER_PAGE>>;

/// Which pages a lock has. Point `n` lies in page `n / POINTS_PER_PAGE`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Span {
	/// Pages before this one have aged out and been dropped.
	pub first_page: u32,
	/// How many pages from `first_page` on are paid for.
	pub paid_pages: u32,
	/// How many points have ever been written.
	pub points: u32,
}

impl Span {
	pub const NEW: Self = Self { first_page: 0, paid_pages: 1, points: 0 };

	/// The pages that hold points.
	pub fn pages(&self) -> Range<u32> {
		self.first_page..self.points.div_ceil(POINTS_PER_PAGE)
	}

	fn last_page(&self) -> u32 {
		self.points.saturating_sub(1) / POINTS_PER_PAGE
	}

	/// How many points have not been dropped.
	pub fn kept(&self) -> u32 {
		self.points.saturating_sub(self.first_page.saturating_mul(POINTS_PER_PAGE))
	}

	/// How many more points are paid for.
	pub fn prepaid(&self) -> u32 {
		let pages = self.first_page.saturating_add(self.paid_pages);
		pages.saturating_mul(POINTS_PER_PAGE).saturating_sub(self.points)
	}

	/// Records that from `time` on the lock has `amount` and `terms`, where it followed `old`.
	pub fn record<T: Config>(
		&mut self,
		lock: LockId,
		old: &Trajectory,
		time: Moment,
		amount: T::Balance,
		terms: Terms,
	) -> Result<(), Error<T>> {
		let mut page = match self.points {
			0 => Page::new(),
			_ => Pages::<T>::get((lock, self.last_page())),
		};
		let last = page.last().copied();
		let area = last.map_or(Area::default(), |last| old.accumulate(last.area, last.time, time));
		if last.is_some_and(|last| last.time == time) {
			page.pop();
		} else {
			self.points = self.points.checked_add(1).ok_or(Error::HistoryFull)?;
			if page.is_full() {
				page.clear();
			}
		}
		page.try_push(Point { time, amount, terms, area }).map_err(|_| Error::HistoryFull)?;
		Pages::<T>::insert((lock, self.last_page()), page);
		Ok(())
	}

	/// Drops the first page, if no time from `horizon` on needs it. Its deposit then pays for one
	/// more page at the end.
	pub fn recycle<T: Config>(&mut self, lock: LockId, horizon: Moment) -> Result<(), Error<T>> {
		let second = Pages::<T>::get((lock, self.first_page.saturating_add(1)));
		ensure!(second.first().is_some_and(|point| point.time <= horizon), Error::HistoryFull);
		Pages::<T>::remove((lock, self.first_page));
		self.first_page.saturating_inc();
		Ok(())
	}
}

/// Deletes a page. A deletion puts its key's path into the block's proof, but only a read makes the
/// benchmarker and proof-size reclaim see that.
pub(crate) fn drop_page<T: Config>(lock: LockId, page: u32) {
	if Pages::<T>::contains_key((lock, page)) {
		Pages::<T>::remove((lock, page));
	}
}

/// A point, with the trajectory that it starts.
type Stretch<T> = (Point<<T as Config>::Balance>, Trajectory);

/// Looks up one lock at any number of times, reading no page twice.
pub(crate) struct Reader<T: Config> {
	lock: LockId,
	span: Span,
	rules: Rules,
	pages: BTreeMap<u64, Rc<Page<T::Balance>>>,
	/// The most pages to read. A look-up that needs more fails, and sets `is_spent`.
	max_pages: u64,
	is_spent: bool,
	/// The stretch last used.
	current: Option<Stretch<T>>,
}

impl<T: Config> Reader<T> {
	pub fn new(lock: LockId, span: Span, rules: Rules) -> Self {
		Self {
			lock,
			span,
			rules,
			pages: BTreeMap::new(),
			max_pages: u64::MAX,
			is_spent: false,
			current: None,
		}
	}

	/// The same reader, allowed `max_pages` in all.
	pub fn within(self, max_pages: u64) -> Self {
		Self { max_pages, ..self }
	}

	pub fn pages_read(&self) -> u64 {
		self.pages.len() as u64
	}

	/// The stretch in force at `t`. `None` before the lock was made.
	fn seek(&mut self, t: Moment) -> Result<Option<&Stretch<T>>, QueryError> {
		let read = |number: u64| {
			if self.pages.len() as u64 >= self.max_pages && !self.pages.contains_key(&number) {
				self.is_spent = true;
				return Err(QueryError::HistoryPruned);
			}
			let load = || Rc::new(Pages::<T>::get((self.lock, number as u32)));
			Ok(self.pages.entry(number).or_insert_with(load).clone())
		};
		let (first, last) = (self.span.first_page.into(), self.span.last_page().into());
		let (_, page) =
			search(first, last, read, |page| page.first().is_some_and(|p| p.time <= t))?;
		let Some(point) = page.iter().rfind(|point| point.time <= t) else {
			return if first == 0 { Ok(None) } else { Err(QueryError::HistoryPruned) };
		};
		if self.current.as_ref().is_none_or(|(known, _)| known.time != point.time) {
			// The same terms gave a trajectory when the point was written, so this cannot fail.
			let trajectory = self.rules.trajectory::<T>(point.amount, point.terms);
			self.current = Some((*point, trajectory.map_err(|_| QueryError::UnknownLock)?));
		}
		Ok(self.current.as_ref())
	}

	pub fn power_at(&mut self, t: Moment) -> Result<Power, QueryError> {
		Ok(self.seek(t)?.map_or(0, |(_, trajectory)| trajectory.power_at(t)))
	}

	pub fn area_at(&mut self, t: Moment) -> Result<Area, QueryError> {
		let found = self.seek(t)?;
		Ok(found
			.map_or(Area::default(), |(p, trajectory)| trajectory.accumulate(p.area, p.time, t)))
	}

	/// The lock's weight in each of `count` weeks from `first`, or in as many as its pages allow.
	pub fn weekly(
		&mut self,
		first: Week,
		count: u32,
		weighting: Weighting,
	) -> Result<Vec<Power>, Error<T>> {
		let mut weights = Vec::new();
		match self.push_weekly(&mut weights, first, count, weighting) {
			Err(error) if !self.is_spent => Err(error),
			_ => Ok(weights),
		}
	}

	fn push_weekly(
		&mut self,
		weights: &mut Vec<Power>,
		first: Week,
		count: u32,
		weighting: Weighting,
	) -> Result<(), Error<T>> {
		let calendar = self.rules.calendar();
		let mut known = None;
		for week in calendar.weeks(first, count) {
			weights.push(match weighting {
				Weighting::WeekStart => self.power_at(week)?,
				Weighting::TimeWeighted => {
					let earlier = known.map_or_else(|| self.area_at(week), Ok)?;
					let area = known.insert(self.area_at(calendar.after(week, 1))?);
					area.mean_since(&earlier, calendar.seconds(1)).ok_or(Error::Overflow)?
				}
			});
		}
		Ok(())
	}
}
