//! What vote-escrow's rewards and gauges pallets have in common: a [`Pot`] that is filled for some
//! week and pays out later, the [`Progress`] of settling the weeks that have ended, and the [`Hook`]
//! that settles them within a budget. They and the incentives move tokens by [`checked_transfer`].

#![cfg_attr(not(feature = "std"), no_std)]

mod books;
mod hook;
#[cfg(test)]
mod mock;
mod progress;
#[cfg(test)]
mod tests;
mod transfer;

pub use books::{Pot, Purse};
pub use hook::Hook;
pub use progress::Progress;
pub use transfer::checked_transfer;

/// The most weeks that one call or hook goes through, and the furthest ahead that one can be funded.
pub const MAX_WEEKS: u32 = 52;

/// Why tokens cannot go into a pot, or come out. Each pallet has errors of the same names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
	/// The week has ended.
	WeekInPast,
	/// The week is more than [`MAX_WEEKS`] ahead.
	WeekTooFarAhead,
	/// The time is not a week's first second.
	NotAWeek,
	/// The funder is short.
	InsufficientBalance,
	/// The payout is too small to create its account.
	PayoutBelowMinimum,
}
