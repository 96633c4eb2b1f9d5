//! Locks as they are asked for, stored and reported.

use crate::{history::Span, Config, Curve, Error};
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use frame_support::traits::Defensive;
use scale_info::TypeInfo;
use sp_runtime::traits::Bounded;
use vote_escrow_math::Moment;

/// A lock's number. They start at 1 and are never reused.
pub type LockId = u64;

/// A curve's number, from 0.
pub type CurveId = u32;

/// A week, named by its first second.
pub type Week = Moment;

/// Voting power, in base units of the locked token.
pub type Power = u128;

/// How a new lock's power is to run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub enum Plan {
	/// Power falls in a straight line to 0 at the lock's end.
	Decaying {
		/// The end, in weeks from the start of the current week.
		weeks: u32,
	},
	/// Power stays constant until the owner starts to unlock.
	Permanent {
		/// The tier: how long unlocking takes.
		weeks: u32,
	},
	/// Power follows a registered curve.
	Curve {
		/// The curve.
		id: CurveId,
	},
}

/// Where a lock stands.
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
)]
pub enum Terms {
	/// Power falls to 0 at `end`.
	Decaying {
		/// From when the lock can be withdrawn.
		end: Week,
	},
	/// Power is constant.
	Permanent {
		/// The tier.
		weeks: u32,
		/// The tier in seconds, but at most `MaxLockDuration`.
		commitment: Moment,
	},
	/// Power follows a curve.
	Curve {
		/// The curve.
		id: CurveId,
		/// The boundary from which the lock's age counts.
		start: Week,
	},
	/// In the exit queue, with no power.
	Queued {
		/// The curve that the lock was on.
		id: CurveId,
		/// From when the lock can be withdrawn.
		until: Moment,
	},
	/// Withdrawn or merged away.
	Closed {
		/// When.
		at: Moment,
	},
}

/// A lock in storage.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Lock<AccountId, Balance> {
	pub owner: AccountId,
	/// Zero once closed.
	pub amount: Balance,
	pub terms: Terms,
	pub created: Moment,
	pub deposit: Balance,
	/// The part of a closed lock's exit fee that was frozen, and is still on hold.
	pub fee_due: Balance,
	pub history: Span,
}

pub(crate) type LockOf<T> = Lock<<T as frame_system::Config>::AccountId, <T as Config>::Balance>;

/// A lock as clients see it.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct LockInfo<AccountId, Balance> {
	/// Its id.
	pub id: LockId,
	/// Its owner.
	pub owner: AccountId,
	/// The tokens in it; 0 once closed.
	pub amount: Balance,
	/// Its terms.
	pub terms: Terms,
	/// Its power now.
	pub power: Balance,
	/// From when `withdraw` works. `None` if it needs `start_unlock` first, or is closed.
	pub withdrawable_at: Option<Moment>,
	/// When it was made.
	pub created: Moment,
	/// The deposit that reaping it refunds.
	pub deposit: Balance,
	/// The part of its exit fee that was frozen. It stays on hold until reaping takes it.
	pub fee_due: Balance,
}

/// A lock from one second on, until its next point.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct LockPoint<Balance> {
	/// The second.
	pub time: Moment,
	/// The tokens in it.
	pub amount: Balance,
	/// Its terms.
	pub terms: Terms,
}

/// A registered curve.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub struct CurveInfo {
	/// Its id.
	pub id: CurveId,
	/// The curve.
	pub curve: Curve,
	/// Whether it has stopped taking new locks.
	pub retired: bool,
}

/// What a new lock would be.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct Preview<Balance> {
	/// Its power at once.
	pub power: Balance,
	/// When its power reaches its final value. `None` for a permanent lock.
	pub end: Option<Week>,
	/// The deposit held on top of the amount.
	pub deposit: Balance,
}

/// Why a look at history has no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[non_exhaustive]
pub enum QueryError {
	/// The time is more than `HistoryWeeks` ago, or before the pallet started.
	HistoryPruned,
	/// There is no such lock, or it has been reaped.
	UnknownLock,
	/// The block has not been made yet.
	FutureBlock,
}

impl<T> From<QueryError> for Error<T> {
	fn from(error: QueryError) -> Self {
		match error {
			QueryError::HistoryPruned => Self::HistoryPruned,
			QueryError::UnknownLock => Self::UnknownLock,
			QueryError::FutureBlock => Self::ClockNotReady,
		}
	}
}

/// How a week's power is measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub enum Weighting {
	/// The power at the week's first second.
	WeekStart,
	/// The mean power over the week.
	TimeWeighted,
}

/// The cap on the total locked keeps all power within the balance type.
pub(crate) fn as_balance<T: Config>(power: Power) -> T::Balance {
	power.try_into().ok().defensive_unwrap_or_else(Bounded::max_value)
}
