//! How other pallets read the gauges, and run their own.

use crate::GaugeId;
use alloc::vec::Vec;
use frame_support::{dispatch::DispatchResultWithPostInfo, weights::Weight};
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

/// Lets a pallet add gauges and have them paid. It hears what each week paid through
/// [`pallet_vote_escrow::LockObserver::on_gauge_paid`], whoever makes the call.
pub trait ManageGauges<AccountId>: InspectGauges<AccountId> {
	/// The token that gauges pay.
	type Currency;

	/// The account that gets back what nobody earned.
	fn reserve() -> AccountId;

	/// Does what `add_gauge` does, for a caller that has checked its own origin.
	fn add(beneficiary: AccountId, name: Vec<u8>) -> Result<GaugeId, DispatchError>;

	/// Does what `pay` does. It must run in a storage layer that is dropped if it fails.
	fn pay(gauge: GaugeId, max_weeks: u32) -> DispatchResultWithPostInfo;

	/// The most that [`Self::pay`] weighs.
	fn max_pay_weight(max_weeks: u32) -> Weight;

	/// A name of the greatest length allowed.
	#[cfg(feature = "runtime-benchmarks")]
	fn longest_name() -> Vec<u8>;
}
