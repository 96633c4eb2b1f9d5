//! The runtime API of `pallet-vote-escrow`.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

use alloc::vec::Vec;
use codec::Codec;
use pallet_vote_escrow::{Expansion, LockId, LockInfo, Moment, Plan, Preview, QueryError, Week};
use sp_runtime::DispatchError;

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

		/// A lock's power at the time of block `n`, which is an estimate unless it wrote a point.
		fn power_at_block(lock: LockId, n: BlockNumber) -> Result<Balance, QueryError>;

		/// The total power at the time of block `n`, which is an estimate unless it wrote a point.
		fn total_power_at_block(n: BlockNumber) -> Result<Balance, QueryError>;

		/// The power, end and deposit that a new lock would have, or why there can be none.
		fn preview(amount: Balance, plan: Plan) -> Result<Preview<Balance>, DispatchError>;
	}
}
