//! The runtime API of `pallet-vote-escrow`.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

use alloc::vec::Vec;
use codec::Codec;
use pallet_vote_escrow::{
	CurveId, CurveInfo, Expansion, LockId, LockInfo, LockPoint, Moment, Plan, Preview, QueryError,
	Rehearsal, Week,
};
use sp_runtime::{DispatchError, Perbill};

sp_api::decl_runtime_apis! {
	/// Locks and voting power, now and at other times. Times are Unix seconds.
	pub trait VoteEscrowApi<AccountId, Balance, BlockNumber>
	where
		AccountId: Codec,
		Balance: Codec,
		BlockNumber: Codec,
	{
		/// A lock that has not been reaped.
		fn lock(lock: LockId) -> Option<LockInfo<AccountId, Balance>>;

		/// Up to `limit` of an owner's locks, closed ones too, in order of id. For the next page,
		/// pass the last id as `after`.
		fn locks_of(owner: AccountId, after: Option<LockId>, limit: u32) -> Vec<LockInfo<AccountId, Balance>>;

		/// A lock's power now; 0 if there is no such lock.
		fn power(lock: LockId) -> Balance;

		/// The power of all locks now.
		fn total_power() -> Balance;

		/// The power of all of an owner's locks now.
		fn account_power(owner: AccountId) -> Balance;

		/// The tokens in all locks.
		fn total_locked() -> Balance;

		/// The total's bias, slope and higher terms about the present second, times 2^96.
		fn total_curve() -> Expansion;

		/// What the start of a coming week adds to the total's terms, about that boundary.
		fn scheduled_change(week: Week) -> Expansion;

		/// A lock's power at the end of second `t`. A future `t` projects the lock as it stands.
		fn power_at(lock: LockId, t: Moment) -> Result<Balance, QueryError>;

		/// The power of all locks at the end of second `t`. A future `t` projects today's locks.
		fn total_power_at(t: Moment) -> Result<Balance, QueryError>;

		/// A lock's power at the end of the second of block `n`. That second is an estimate unless the
		/// block was the last in it to write a point.
		fn power_at_block(lock: LockId, n: BlockNumber) -> Result<Balance, QueryError>;

		/// The total power at the end of the second of block `n`, found as for `power_at_block`.
		fn total_power_at_block(n: BlockNumber) -> Result<Balance, QueryError>;

		/// The power, end and deposit that a new lock would have, or why there can be none.
		fn preview(amount: Balance, plan: Plan) -> Result<Preview<Balance>, DispatchError>;

		/// Up to `limit` curves, 1,000 at most, retired ones too, in order of id. For the next page,
		/// pass the last id as `after`.
		#[api_version(2)]
		fn curves(after: Option<CurveId>, limit: u32) -> Vec<CurveInfo>;

		/// Whether only the way out and upkeep are allowed.
		#[api_version(2)]
		fn is_paused() -> bool;

		/// Up to `limit` of a lock's points, 1,000 at most, oldest first. For the next page, pass the
		/// last time as `after`.
		#[api_version(2)]
		fn points(lock: LockId, after: Option<Moment>, limit: u32) -> Result<Vec<LockPoint<Balance>>, QueryError>;

		/// The total power at the first second of `count` weeks, 1,000 at most, from the one that holds
		/// `first`. Future weeks project today's locks, and those outside history are left out.
		#[api_version(2)]
		fn weekly_totals(first: Week, count: u32) -> Vec<(Week, Balance)>;

		/// The highest rate of the fee for leaving early; `None` if nobody may.
		#[api_version(2)]
		fn early_exit() -> Option<Perbill>;

		/// The fee of `exit_early` now for a running decaying lock or a permanent one, and that of
		/// `withdraw` for any other open lock.
		#[api_version(2)]
		fn exit_fee(lock: LockId) -> Result<Balance, DispatchError>;

		/// What any encoded `call` would do if `who` signed it now and paid no fee, or why it would
		/// be refused. `who` is first given a `credit` of the locked token, so that a deposit which
		/// they cannot afford can be found too. Nothing is kept.
		#[api_version(3)]
		fn rehearse(who: AccountId, call: Vec<u8>, credit: Balance) -> Result<Rehearsal<Balance>, DispatchError>;
	}
}
