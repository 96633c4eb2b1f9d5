//! The runtime API of `pallet-escrow-gauges`.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

use alloc::vec::Vec;
use codec::Codec;
use pallet_escrow_gauges::{GaugeId, GaugeInfo, LockId, Power, Standing, Week, WeightError};
use sp_runtime::Perbill;

sp_api::decl_runtime_apis! {
	/// Gauges, votes and what they are owed.
	pub trait GaugesApi<AccountId, Balance>
	where
		AccountId: Codec,
		Balance: Codec,
	{
		/// Every gauge, removed ones too, in order of id.
		fn gauges() -> Vec<GaugeInfo<AccountId>>;

		/// Each gauge that a lock votes for, with its share.
		fn votes(lock: LockId) -> Vec<(GaugeId, Perbill)>;

		/// A gauge's weight in the week that holds `week`, in Unix seconds. A future week projects
		/// today's votes.
		fn weight(gauge: GaugeId, week: Week) -> Result<Power, WeightError>;

		/// What paying a gauge for all weeks that have ended would send its beneficiary now.
		fn payable(gauge: GaugeId) -> Balance;

		/// A gauge's weight in `count` weeks from the one that holds `first`, 1,000 at most. Pruned
		/// weeks are left out.
		#[api_version(2)]
		fn weights(gauge: GaugeId, first: Week, count: u32) -> Result<Vec<(Week, Power)>, WeightError>;

		/// The budgets of `count` weeks from the one that holds `first`, 1,000 at most.
		///
		/// A week that is not settled shows its funding plus the emission. A settled one is left out
		/// unless a gauge is still owed for it.
		#[api_version(2)]
		fn budgets(first: Week, count: u32) -> Vec<(Week, Balance)>;

		/// What the reserve adds to each week's budget.
		#[api_version(2)]
		fn emission() -> Balance;

		/// The votes of those of up to 1,000 locks that have any.
		#[api_version(3)]
		fn votes_of(locks: Vec<LockId>) -> Vec<(LockId, Vec<(GaugeId, Perbill)>)>;

		/// The weights and the pay of up to `limit` gauges, 1,000 at most, in order of id. For the
		/// next page, pass the last id as `after`.
		#[api_version(3)]
		fn standings(after: Option<GaugeId>, limit: u32) -> Vec<Standing<Balance>>;
	}
}
