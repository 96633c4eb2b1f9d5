//! How other pallets read the gauges.

use crate::GaugeId;
use alloc::vec::Vec;
use pallet_vote_escrow::{InspectEscrow, LockId, Power, Week};
use sp_runtime::{DispatchError, Perbill};

/// Whether a gauge still earns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GaugeStatus {
	/// It does.
	Active,
	/// It was removed in this week, the first that it does not earn.
	Removed(Week),
}

/// Reads who voted for a gauge in past weeks, and what all of them weighed.
///
/// In any week, the locks' shares of their power, each rounded down, add up to the gauge's weight at
/// most. A caller benchmarks these functions as part of its own work.
pub trait InspectGauges<AccountId> {
	/// The escrow whose locks vote.
	type Escrow: InspectEscrow<AccountId>;

	/// `None` if there is no such gauge.
	fn status(gauge: GaugeId) -> Option<GaugeStatus>;

	/// A lock's share for a gauge in each of `count` weeks from `first` on, which is at most
	/// [`crate::VOTE_MEMORY_WEEKS`] before the current one.
	///
	/// Votes were not remembered before version 0.1.1, so only weeks that began after the upgrade to
	/// it are right.
	fn shares(
		lock: LockId,
		gauge: GaugeId,
		first: Week,
		count: u32,
	) -> Result<Vec<Perbill>, DispatchError>;

	/// A gauge's weight in up to `count` weeks from `first` on, which is at most 78 before the
	/// current one. Only weeks that have ended are given, so the answer is final.
	///
	/// It stops early after `max_steps` steps of one read each, and also returns how many it took.
	/// Steps towards `first` are stored, so asking again gets further.
	fn ended_weights(
		gauge: GaugeId,
		first: Week,
		count: u32,
		max_steps: u32,
	) -> Result<(Vec<Power>, u32), DispatchError>;

	/// A gauge's weight in those of `count` weeks from the one that holds `first` that are not
	/// pruned. Future weeks project today's votes. For queries only: its work is not bounded.
	fn projected_weights(gauge: GaugeId, first: Week, count: u32) -> Vec<(Week, Power)>;

	/// Adds a gauge.
	#[cfg(feature = "runtime-benchmarks")]
	fn create_gauge() -> GaugeId;

	/// Gives `share` of a lock to a gauge from [`Self::create_gauge`], last in the longest list of
	/// votes allowed.
	#[cfg(feature = "runtime-benchmarks")]
	fn cast_vote(lock: LockId, gauge: GaugeId, share: Perbill);
}
