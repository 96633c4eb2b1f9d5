//! All that can happen on the chain, as plain data.

#![allow(missing_docs)]

use crate::runtime::{AccountId, Balance};
use pallet_escrow_gauges::GaugeId;
use pallet_escrow_rewards::YieldModel;
use pallet_escrow_voting::Vote;
use pallet_vote_escrow::{Curve, CurveId, LockId, Plan, Week};
use sp_runtime::Perbill;

pub type PollId = u32;

/// Stands for the root origin.
pub const ADMIN: AccountId = 0;

/// A call with its arguments in their order, or an event outside the four pallets.
#[derive(Clone, Debug)]
pub enum Action {
	/// The next block, `seconds` later. Without `hooks` it is as if they had no weight to spend.
	Block {
		seconds: u64,
		hooks: bool,
	},
	/// The actor earns or spends elsewhere, until their free balance is this.
	SetFree(Balance),
	/// The actor's tokens are frozen, as vesting would.
	Freeze(Balance),
	/// Tokens arrive in the rewards pot.
	Income(Balance),

	Escrow(EscrowCall),
	Rewards(RewardsCall),
	Gauges(GaugesCall),
	Polls(PollsCall),
}

#[derive(Clone, Copy, Debug)]
pub enum EscrowCall {
	CreateLock(Balance, Plan),
	CreateLockFor(AccountId, Balance, Plan),
	IncreaseAmount(LockId, Balance),
	Extend(LockId, u32),
	MakePermanent(LockId, u32),
	StartUnlock(LockId),
	Withdraw(LockId),
	Merge(LockId, LockId),
	Split(LockId, Balance),
	Transfer(LockId, AccountId),
	Reap(LockId),
	Checkpoint(u32),
	AddCurve(Curve),
	RetireCurve(CurveId),
	SetPaused(bool),
	ForceWithdraw(LockId),
}

#[derive(Clone, Copy, Debug)]
pub enum RewardsCall {
	Fund(Week, Balance),
	Claim(LockId, u32),
	Compound(LockId, u32),
	SetRecipient(Option<AccountId>),
	CheckpointIncome,
	SetYieldModel(Option<YieldModel>),
}

#[derive(Clone, Debug)]
pub enum GaugesCall {
	Vote(LockId, Vec<(GaugeId, Perbill)>),
	Fund(Week, Balance),
	Pay(GaugeId, u32),
	AddGauge(AccountId, Vec<u8>),
	RemoveGauge(GaugeId),
	SetEmission(Balance),
}

/// The calls of the voting pallet, and those of the referenda pallet that start and end a poll.
#[derive(Clone, Copy, Debug)]
pub enum PollsCall {
	Submit,
	Cancel(PollId),
	Kill(PollId),
	Vote(PollId, LockId, Vote),
	RemoveVote(PollId, LockId),
	ClearVotes(PollId, u32),
}
