//! All that can happen on the chain, as plain data.

#![allow(missing_docs)]

use crate::runtime::{AccountId, AssetId, Balance, Token};
use frame_support::weights::Weight;
use pallet_escrow_gauges::GaugeId;
use pallet_escrow_incentives::CampaignId;
use pallet_escrow_rewards::{ClaimPermission, YieldModel};
use pallet_escrow_voting::Vote;
use pallet_vote_escrow::{Curve, CurveId, LockId, Plan, Power, Week};
use sp_runtime::{FixedU128, Perbill};

pub type PollId = u32;

/// Stands for the root origin.
pub const ADMIN: AccountId = 0;

/// The voting pallet prunes in one block of so many.
pub const SWEEP_PERIOD: u64 = 16;

/// A call with its arguments in their order, or an event outside the six pallets.
#[derive(Clone, Debug)]
pub enum Action {
	/// The next block, `seconds` later. Without `hooks` it is as if they had no weight to spend.
	Block {
		seconds: u64,
		hooks: bool,
	},
	/// The clock moves on by these seconds within a block. After a `Block` of 0 seconds, the calls
	/// between the two run before their block's timestamp, as the scheduler's do.
	Timestamp(u64),
	/// [`SWEEP_PERIOD`] blocks pass in this second, in which only `on_idle` runs, with this weight.
	Idle(Weight),
	/// The actor earns or spends elsewhere, until their free balance is this.
	SetFree(Balance),
	/// The actor's tokens are frozen, as vesting would.
	Freeze(Balance),
	/// Root unreserves the deposit of the actor's closed lock. The model counts it as held until the
	/// lock is reaped, so that must come next.
	Unreserve(Balance),
	/// Tokens arrive in the rewards pot.
	Income(Balance),
	/// Native tokens arrive in a campaign's account.
	Stray(CampaignId, Balance),
	/// An asset's issuer acts.
	Issuer(AssetId, IssuerCall),
	/// The issuer of the locked asset acts.
	LockedIssuer(LockedIssuerCall),

	Escrow(EscrowCall),
	Rewards(RewardsCall),
	Gauges(GaugesCall),
	Polls(PollsCall),
	Incentives(IncentivesCall),
	Farms(FarmsCall),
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
	SetEarlyExit(Option<Perbill>),
	ExitEarly(LockId, Balance),
	IncreaseAmountFor(LockId, Balance),
	ReapUpTo(LockId, u32),
}

#[derive(Clone, Copy, Debug)]
pub enum RewardsCall {
	Fund(Week, Balance),
	Claim(LockId, u32),
	Compound(LockId, u32),
	SetRecipient(Option<AccountId>),
	CheckpointIncome,
	SetYieldModel(Option<YieldModel>),
	Forfeit(LockId),
	SetClaimPermission(ClaimPermission),
	CheckpointIncomeUpTo(u32),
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
	SetMaxSnapshotAge(u64),
	Delegate(LockId, AccountId),
	Undelegate(LockId),
	VoteAsDelegate(PollId, Vote),
	RemoveDelegateVote(PollId),
	RefundDelegations(LockId),
	SetSupportFloor(Power),
}

#[derive(Clone, Debug)]
pub enum IncentivesCall {
	CreateCampaign(GaugeId, Token, Balance, u32, Option<FixedU128>),
	TopUp(CampaignId, Balance),
	Claim(CampaignId, LockId, u32),
	CloseCampaign(CampaignId),
	AbandonCampaign(CampaignId),
	CloseCampaignUpTo(CampaignId, u32),
}

#[derive(Clone, Debug)]
pub enum FarmsCall {
	CreateFarm(Token),
	Stake(GaugeId, Balance),
	Unstake(GaugeId, Balance),
	SetBoost(Option<LockId>),
	Claim(GaugeId, AccountId, u32),
}

#[derive(Clone, Copy, Debug)]
pub enum IssuerCall {
	Create {
		is_sufficient: bool,
		minimum: Balance,
	},
	Mint(Holder, Balance),
	Burn(Holder, Balance),
	SetStanding(Holder, Standing),
	/// Freezes or thaws the asset for everyone.
	SetFrozen(bool),
	SetMinimum(Balance),
	StartDestroy,
	/// Deletes all its accounts, and then the asset.
	FinishDestroy,
}

#[derive(Clone, Copy, Debug)]
pub enum LockedIssuerCall {
	Mint(AccountId, Balance),
	/// As much of it as can be burned.
	Burn(AccountId, Balance),
	/// A forced transfer to the issuer.
	Seize(AccountId, Balance),
	SetStanding(AccountId, Standing),
	/// Freezes or thaws the asset for everyone.
	SetFrozen(bool),
	Destroy,
}

/// Who has some of an asset. Only the chain knows a campaign's account.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Holder {
	Account(AccountId),
	Campaign(CampaignId),
}

/// What the issuer lets a holder do.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Standing {
	#[default]
	Liquid,
	/// Only receive.
	Frozen,
	/// Nothing.
	Blocked,
}
