//! The runtime API of `pallet-escrow-voting`.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

use alloc::vec::Vec;
use codec::Codec;
use pallet_escrow_voting::VoteInfo;
use pallet_vote_escrow::{LockId, Moment, Power, QueryError};

sp_api::decl_runtime_apis! {
	/// Votes in polls, and delegation. Times are Unix seconds.
	pub trait VotingApi<AccountId, PollIndex>
	where
		AccountId: Codec,
		PollIndex: Codec,
	{
		/// Whom a lock is delegated to now.
		fn delegate_of(lock: LockId) -> Option<AccountId>;

		/// Whom a lock was delegated to at the end of second `t`.
		fn delegate_at(lock: LockId, t: Moment) -> Result<Option<AccountId>, QueryError>;

		/// The power delegated to an account at the end of second `t`. A future `t` projects today's
		/// locks.
		fn delegated_power_at(account: AccountId, t: Moment) -> Result<Power, QueryError>;

		/// Up to `limit` of the locks delegated to an account now, 1,000 at most, in order of id. For
		/// the next page, pass the last id as `after`.
		fn delegators(account: AccountId, after: Option<LockId>, limit: u32) -> Vec<LockId>;

		/// A lock's own vote in a poll, until it is removed or cleared.
		fn vote_of(poll: PollIndex, lock: LockId) -> Option<VoteInfo<AccountId>>;

		/// The votes of those of up to 1,000 locks that have one in a poll.
		fn votes_of(poll: PollIndex, locks: Vec<LockId>) -> Vec<(LockId, VoteInfo<AccountId>)>;

		/// A delegate's vote in a poll, with its power less the locks that have voted themselves.
		fn delegate_vote_of(poll: PollIndex, account: AccountId) -> Option<VoteInfo<AccountId>>;

		/// The age, in seconds, beyond which a poll's snapshot is stale.
		fn max_snapshot_age() -> Moment;

		/// Whether a poll is ongoing, but too old to pass.
		fn is_stale(poll: PollIndex) -> bool;

		/// The least total power that support is measured against.
		#[api_version(2)]
		fn support_floor() -> Power;

		/// Up to `limit` delegates, 1,000 at most, with their power now, which can be 0. For the next
		/// page, pass the last account as `after`.
		#[api_version(2)]
		fn delegates(after: Option<AccountId>, limit: u32) -> Vec<(AccountId, Power)>;

		/// The delegates of those of up to 1,000 locks that have one now.
		#[api_version(2)]
		fn delegates_of(locks: Vec<LockId>) -> Vec<(LockId, AccountId)>;
	}
}
