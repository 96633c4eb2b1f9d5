//! Exact voting-power curves, and their sums.
//!
//! A lock's power over time is a [`Trajectory`]: up to three pieces, each a [`Polynomial`] of
//! degree 3 at most. Any number of trajectories add up to one [`RunningSum`] and a schedule of
//! what changes at later times. A [`Swap`] takes one trajectory out of such a sum and puts another
//! in.
//!
//! ```
//! use vote_escrow_math::{RunningSum, Swap, Trajectory};
//!
//! // 1,000 tokens, with full power at 100 seconds, locked at second 0 until second 50.
//! let lock = Trajectory::decaying(1_000, 50, 100).unwrap();
//! let (mut total, mut schedule) = (RunningSum::new(0), Vec::new());
//! total.swap(&Swap::new(&Trajectory::ZERO, &lock, 0), |at, change| schedule.push((at, *change)));
//! assert_eq!(total.power(), 500);
//!
//! for (at, change) in schedule {
//!     total.roll(at, &change);
//! }
//! total.advance(60);
//! assert_eq!(total.power(), 0);
//! ```
//!
//! # Rounding
//!
//! Coefficients are scaled by 2^96 and rounded up, about the trajectory's own start (a decaying
//! line's own end). They are then shifted to the epoch, which is exact, so that pieces of any age
//! add term by term. Power is rounded down once, last. Over [`MAX_DURATION`] < 2^31.6 seconds the
//! four roundings add less than (1 + d + d^2 + d^3) / 2^96 < 0.4 base units, so power is less than
//! 1 from the exact fraction, never negative, and exact wherever that fraction is whole.
//!
//! # Overflow budget
//!
//! Terms about the epoch can need 265 bits, so all arithmetic on them is modulo 2^256, on purpose.
//! Only sums and products are taken, so a result is right whenever it fits by itself:
//!
//! | value | bits |
//! |---|---|
//! | all amounts together, at most [`MAX_AMOUNT`] | 121.4 |
//! | power: under 100.4 times that | 128 |
//! | scaled power | 224 |
//! | 12 x its integral over [`MAX_MEAN_SPAN`] | 224 + 3.6 + 28 = 255.6 |
//! | scaled power times a share in billionths | 224 + 29.9 = 253.9 |
//! | a coefficient before its division: amount x 2^33 x 2^96 | 250.4 |

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

mod expansion;
mod polynomial;
mod search;
mod shape;
mod sum;
#[cfg(test)]
mod tests;
mod trajectory;

pub use expansion::{Expansion, I256};
pub use polynomial::{Area, Polynomial};
pub use primitive_types::U256;
pub use search::{search, search_depth};
pub use shape::{Shape, ShapeError};
pub use sum::{RunningSum, Swap};
pub use trajectory::Trajectory;

/// A time in Unix seconds, or a number of seconds.
pub type Moment = u64;

/// Polynomials hold power times 2 to this exponent.
pub const SCALE_BITS: u32 = 96;

/// The most power a [`Shape`] may give, as a multiple of the amount.
pub const MAX_MULTIPLE: u32 = 100;

/// The longest a curve may run: 5,200 weeks.
pub const MAX_DURATION: Moment = 5_200 * 604_800;

/// The longest span, about 8.5 years, over which [`Area::mean_since`] can take a mean.
pub const MAX_MEAN_SPAN: Moment = 1 << 28;

/// The most that all trajectories of one sum may lock together.
pub const MAX_AMOUNT: u128 = max_amount(u128::MAX);

/// The most that may be locked if total power is to stay within `max_power`.
///
/// A base unit gives at most [`MAX_MULTIPLE`] of power, and rounding adds less than 1 a lock.
pub const fn max_amount(max_power: u128) -> u128 {
	max_power / (MAX_MULTIPLE as u128 + 1)
}
