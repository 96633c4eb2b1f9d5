//! A campaign's weeks, and the arithmetic of what each spends and pays. All of it rounds down.

use crate::{Moment, Power, Week, CLAIM_WEEKS, MAX_WEEKS};
use core::ops::Range;
use frame_support::{pallet_prelude::*, traits::tokens::Balance};
use pallet_vote_escrow::Calendar;
use sp_runtime::{
	helpers_128bit::multiply_by_rational_with_rounding,
	ArithmeticError::{self, DivisionByZero, Overflow, Underflow},
	FixedPointNumber, FixedU128, Rounding,
};

/// What a week's voters share.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Spend<B> {
	pub amount: B,
	/// The gauge's weight; 0 from its removal on.
	pub weight: Power,
	pub paid: B,
}

impl<B: Balance + Into<u128>> Spend<B> {
	/// Counts the part of `vote` as paid, and returns it.
	pub fn pay(&mut self, vote: Power) -> Result<B, ArithmeticError> {
		if self.amount.is_zero() {
			return Ok(B::zero());
		}
		let part = multiply_by_rational_with_rounding(
			self.amount.into(),
			vote,
			self.weight,
			Rounding::Down,
		);
		let part = part.and_then(|part| B::try_from(part).ok()).ok_or(Overflow)?;
		// Votes never exceed the weight. If they did, one week must not eat into another.
		self.paid =
			self.paid.checked_add(&part).filter(|paid| *paid <= self.amount).ok_or(Overflow)?;
		Ok(part)
	}
}

/// The tokens of a campaign, week by week.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Schedule<B> {
	pub start: Week,
	pub max_per_vote: Option<FixedU128>,
	/// For each week, the tokens that count from it on.
	pub funding: BoundedVec<B, ConstU32<MAX_WEEKS>>,
	/// The spends of the first weeks, as far as they have been worked out.
	pub spends: BoundedVec<Spend<B>, ConstU32<MAX_WEEKS>>,
}

pub(crate) fn sum<B: Balance>(parts: impl IntoIterator<Item = B>) -> Result<B, ArithmeticError> {
	parts.into_iter().try_fold(B::zero(), |sum, part| sum.checked_add(&part)).ok_or(Overflow)
}

impl<B: Balance + Into<u128>> Schedule<B> {
	/// With no tokens yet. `None` for more than [`MAX_WEEKS`] weeks.
	pub fn new(start: Week, weeks: u32, max_per_vote: Option<FixedU128>) -> Option<Self> {
		let funding = alloc::vec![B::zero(); (weeks <= MAX_WEEKS).then_some(weeks)? as usize];
		Some(Self {
			start,
			max_per_vote,
			funding: funding.try_into().ok()?,
			spends: Default::default(),
		})
	}

	pub fn weeks(&self) -> u32 {
		self.funding.len() as u32
	}

	/// How many weeks' spends have been worked out.
	pub fn known(&self) -> u32 {
		self.spends.len() as u32
	}

	/// The weeks that have ended by `now` and have not lapsed, counted from 0.
	pub fn claimable(&self, calendar: Calendar, now: Moment) -> Range<u32> {
		let passed = calendar.boundaries(self.start, now);
		passed.saturating_sub(CLAIM_WEEKS).min(self.weeks())..passed.min(self.weeks())
	}

	pub fn funded(&self) -> Result<B, ArithmeticError> {
		sum(self.funding.iter().copied())
	}

	pub fn paid(&self) -> Result<B, ArithmeticError> {
		sum(self.spends.iter().map(|spend| spend.paid))
	}

	/// What is still the voters' or the creator's.
	pub fn held(&self) -> Result<B, ArithmeticError> {
		self.funded()?.checked_sub(&self.paid()?).ok_or(Underflow)
	}

	/// Adds tokens that count from week `place` on. Its spend must not be known yet.
	pub fn fund(&mut self, place: u32, amount: B) -> Result<(), ArithmeticError> {
		self.funded()?.checked_add(&amount).ok_or(Overflow)?;
		let is_open = place >= self.known();
		let entry = self.funding.get_mut(place as usize).filter(|_| is_open).ok_or(Overflow)?;
		*entry = entry.checked_add(&amount).ok_or(Overflow)?;
		Ok(())
	}

	/// The budget of the first week whose spend is not known.
	pub fn budget(&self) -> Result<B, ArithmeticError> {
		let funded = sum(self.funding.iter().copied().take(self.spends.len().saturating_add(1)))?;
		let spent = sum(self.spends.iter().map(|spend| spend.amount))?;
		let weeks_left = self.weeks().saturating_sub(self.known());
		let left = funded.checked_sub(&spent).ok_or(Underflow)?;
		left.checked_div(&weeks_left.into()).ok_or(DivisionByZero)
	}

	/// Works out the spend of that week, in which the gauge has `weight`, and returns it.
	pub fn work_out(&mut self, weight: Power) -> Result<B, ArithmeticError> {
		let budget = if weight == 0 { B::zero() } else { self.budget()? };
		// A cap too large for a balance is above any budget.
		let cap = self.max_per_vote.and_then(|max| B::try_from(max.checked_mul_int(weight)?).ok());
		let amount = cap.map_or(budget, |cap| cap.min(budget));
		self.spends.try_push(Spend { amount, weight, paid: B::zero() }).map_err(|_| Overflow)?;
		Ok(amount)
	}
}
