//! The registry of curves.

use crate::{
	Calendar, Config, CurveId, Curves, Error, Event, NextCurveId, Pallet, Week, MAX_WEEKS,
};
use alloc::{format, string::String, vec::Vec};
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use frame_support::{ensure, traits::Get};
use scale_info::TypeInfo;
use serde::{Deserialize, Deserializer, Serialize};
use sp_runtime::{DispatchResult, Perbill};
use vote_escrow_math::{Moment, Shape, ShapeError, MAX_DURATION};

/// How a lock's power runs with its age, and how it gets out.
///
/// Power is the amount times (c0 + c1 x + c2 x^2 + c3 x^3) / `denominator`, where x is the age over
/// `weeks`, and at most 1. Age counts from the first week boundary at or after the lock is made.
#[derive(
	Clone,
	Copy,
	Debug,
	PartialEq,
	Eq,
	Encode,
	Decode,
	DecodeWithMemTracking,
	MaxEncodedLen,
	TypeInfo,
	Serialize,
	Deserialize,
)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Curve {
	/// c0 to c3. The value must be monotonic and stay within 0 and 100.
	pub coefficients: [i32; 4],
	/// What the coefficients are divided by.
	pub denominator: u32,
	/// The age at which the value stops changing: 1 to 5,200 weeks.
	pub weeks: u32,
	/// The age from which a lock may leave. At least 1 if the curve starts above 0.
	pub min_weeks: u32,
	/// The seconds between `start_unlock` and `withdraw`.
	pub cooldown: Moment,
	/// The part of the amount that withdrawing costs, rounded down.
	pub exit_fee: Perbill,
}

impl Curve {
	/// A straight line from `initial` to `last` percent of the amount over `weeks`, with the least
	/// minimum time allowed, no cooldown and no fee.
	pub fn line(initial: u16, last: u16, weeks: u32) -> Self {
		let (initial, last) = (i32::from(initial), i32::from(last));
		Self {
			coefficients: [initial, last - initial, 0, 0],
			denominator: 100,
			weeks,
			min_weeks: (initial > 0).into(),
			cooldown: 0,
			exit_fee: Perbill::zero(),
		}
	}

	pub(crate) fn shape<T>(&self) -> Result<Shape, Error<T>> {
		Shape::new(self.coefficients, self.denominator).map_err(|error| match error {
			ShapeError::ZeroDenominator => Error::CurveZeroDenominator,
			ShapeError::NotMonotonic => Error::CurveNotMonotonic,
			ShapeError::Negative => Error::CurveNegative,
			ShapeError::TooHigh => Error::CurveTooHigh,
		})
	}

	/// From when a lock whose age counts from `start` may leave. `None` if it always may, even
	/// before `start`.
	pub(crate) fn earliest_exit(&self, start: Week, calendar: Calendar) -> Option<Week> {
		(self.min_weeks > 0).then(|| calendar.after(start, self.min_weeks))
	}

	pub(crate) fn validate<T>(&self, calendar: Calendar) -> Result<(), Error<T>> {
		self.shape()?;
		ensure!(self.weeks > 0, Error::ZeroWeeks);
		let longest = calendar.seconds(MAX_WEEKS).min(MAX_DURATION);
		let spans = [calendar.seconds(self.weeks), calendar.seconds(self.min_weeks), self.cooldown];
		ensure!(spans.iter().all(|&span| span <= longest), Error::CurveTooLong);
		// Otherwise a week's vote could be had for locking during one block.
		ensure!(self.coefficients[0] == 0 || self.min_weeks > 0, Error::CurveNeedsMinimumTime);
		Ok(())
	}
}

/// Says which of the curves of a genesis is invalid, and why.
pub(crate) fn check_genesis<T: Config>(curves: &[Curve]) -> Result<(), String> {
	let calendar = Calendar::new(T::WeekLength::get());
	curves.iter().enumerate().try_for_each(|(id, curve)| {
		let reason = match curve.validate::<T>(calendar) {
			Err(error) => error.as_str(),
			// Only JSON can hold such a `Perbill`. Once stored, it would not decode.
			Ok(()) if curve.exit_fee > Perbill::one() => "its exitFee is over 1000000000, or 100%",
			Ok(()) => return Ok(()),
		};
		Err(format!("curve {id} is invalid: {reason}"))
	})
}

/// A node prints why a chain specification does not parse, but not why building it panicked.
pub(crate) fn deserialize_valid<'de, T: Config, D: Deserializer<'de>>(
	json: D,
) -> Result<Vec<Curve>, D::Error> {
	let curves = Vec::deserialize(json)?;
	check_genesis::<T>(&curves).map_err(serde::de::Error::custom)?;
	Ok(curves)
}

/// A curve in storage.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Registered {
	pub curve: Curve,
	pub retired: bool,
}

impl<T: Config> Pallet<T> {
	/// Any registered curve, retired or not.
	pub(crate) fn curve(id: CurveId) -> Result<Curve, Error<T>> {
		Ok(Curves::<T>::get(id).ok_or(Error::UnknownCurve)?.curve)
	}

	/// A curve that takes new locks.
	pub(crate) fn active_curve(id: CurveId) -> Result<Curve, Error<T>> {
		let Registered { curve, retired } = Curves::<T>::get(id).ok_or(Error::UnknownCurve)?;
		ensure!(!retired, Error::CurveRetired);
		Ok(curve)
	}

	pub(crate) fn register_curve(curve: Curve) -> DispatchResult {
		curve.validate::<T>(Self::rules().calendar())?;
		let id = NextCurveId::<T>::get();
		NextCurveId::<T>::put(id.checked_add(1).ok_or(Error::<T>::Overflow)?);
		Curves::<T>::insert(id, Registered { curve, retired: false });
		Self::deposit_event(Event::CurveAdded { id, curve });
		Ok(())
	}

	pub(crate) fn do_retire_curve(id: CurveId) -> DispatchResult {
		Curves::<T>::insert(id, Registered { curve: Self::active_curve(id)?, retired: true });
		Self::deposit_event(Event::CurveRetired { id });
		Ok(())
	}
}
