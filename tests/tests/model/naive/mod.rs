//! The rules, written as plainly as they can be.
//!
//! The model keeps every state that each lock ever had, and works each answer out afresh in exact
//! fractions. It has no running sums, schedules or pruning, and takes only data types from the
//! pallets. Where several refusals apply to one call, it names the one that the pallets name.

mod assets;
mod bank;
mod campaigns;
mod curves;
mod delegation;
mod escrow;
mod exits;
mod farms;
pub mod fraction;
mod gauges;
mod locked_asset;
mod polls;
mod power;
mod rewards;

pub use assets::{Asset, Life};
pub use campaigns::{Campaign, CLAIM_WEEKS};
pub use polls::Poll;
pub use power::Lock;

use pallet_vote_escrow::{Curve, LockId, Week};
use sp_runtime::Perbill;
use std::collections::BTreeMap;
use vote_escrow_tests::{action::*, runtime::*, settings::Settings};

/// A refusal is the name of its error.
pub type Outcome<T = ()> = Result<T, &'static str>;

pub fn week_of(t: u64) -> Week {
	t / WEEK * WEEK
}

pub fn weeks(count: u32) -> u64 {
	u64::from(count) * WEEK
}

fn need(condition: bool, error: &'static str) -> Outcome {
	condition.then_some(()).ok_or(error)
}

#[derive(Clone)]
pub struct Model {
	pub settings: Settings,
	pub now: u64,
	pub started: u64,
	pub accounts: BTreeMap<AccountId, bank::Account>,
	/// Whether the issuer has frozen the locked asset for everyone.
	pub is_asset_frozen: bool,
	/// Reaped ones too.
	pub locks: BTreeMap<LockId, Lock>,
	/// Each with whether it is retired.
	pub curves: Vec<(Curve, bool)>,
	pub paused: bool,
	/// The highest rate of the fee for leaving early.
	pub early_exit: Option<Perbill>,
	/// The latest week that upkeep has reached. It decides who is refused, never an amount.
	pub checkpointed: Week,
	pub rewards: rewards::Rewards,
	pub gauges: gauges::Gauges,
	pub polls: Vec<Poll>,
	pub max_snapshot_age: u64,
	pub support_floor: u128,
	pub assets: Vec<Asset>,
	/// Closed ones too.
	pub campaigns: Vec<Campaign>,
	pub farming: farms::Farming,
	/// Whether a lock has changed in this block. No rule depends on it.
	block_has_change: bool,
	/// The rare paths taken since this was last emptied.
	pub paths: Vec<&'static str>,
}

impl Model {
	pub fn new(now: u64, settings: Settings) -> Self {
		Self {
			settings,
			now,
			started: now,
			accounts: BTreeMap::new(),
			is_asset_frozen: false,
			locks: BTreeMap::new(),
			curves: Vec::new(),
			paused: false,
			early_exit: None,
			checkpointed: week_of(now),
			rewards: rewards::Rewards::new(now),
			gauges: gauges::Gauges::new(now),
			polls: Vec::new(),
			max_snapshot_age: weeks(settings.history_weeks.min(12)),
			support_floor: 0,
			assets: Vec::new(),
			campaigns: Vec::new(),
			farming: Default::default(),
			block_has_change: false,
			paths: Vec::new(),
		}
	}

	/// Does `action` as `who`, or changes nothing.
	pub fn run(&mut self, who: AccountId, action: &Action) -> Outcome {
		let before = self.clone();
		self.attempt(who, action).inspect_err(|_| *self = before)
	}

	fn attempt(&mut self, who: AccountId, action: &Action) -> Outcome {
		need((who == ADMIN) == is_for_admin(action), "BadOrigin")?;
		match *action {
			Action::Block { seconds, hooks } => {
				if hooks {
					self.checkpoint(255);
					self.settle_rewards(52);
					self.settle_gauges(52);
				}
				self.now += seconds;
				self.block_has_change = false;
			}
			Action::Timestamp(seconds) => {
				let is_early = self.block_has_change && seconds > 0;
				self.note(is_early, "a lock changed before its block's timestamp");
				self.now += seconds;
			}
			Action::Idle(_) => self.block_has_change = false,
			Action::SetFree(amount) => self.account_mut(who).free = amount,
			Action::Freeze(amount) => self.account_mut(who).frozen = amount,
			Action::Unreserve(_) => (),
			Action::Income(amount) => self.account_mut(REWARDS_POT).free += amount,
			Action::Stray(id, amount) => self.receive_stray(id, amount),
			Action::Issuer(id, call) => self.issuer_call(id, call),
			Action::LockedIssuer(call) => self.locked_issuer_call(call)?,
			Action::Escrow(call) => self.escrow_call(who, call)?,
			Action::Rewards(call) => self.rewards_call(who, call)?,
			Action::Gauges(ref call) => self.gauges_call(who, call)?,
			Action::Polls(call) => self.polls_call(who, call)?,
			Action::Incentives(ref call) => self.incentives_call(who, call)?,
			Action::Farms(ref call) => self.farms_call(who, call)?,
		}
		self.mark_stale_polls();
		Ok(())
	}

	/// How far back power can be read.
	pub fn window(&self) -> u64 {
		weeks(self.settings.history_weeks)
	}

	/// The first second of the window.
	pub fn horizon(&self) -> u64 {
		self.now - self.window()
	}

	/// Whether any pallet has a boundary to catch up on.
	pub fn is_behind(&self) -> bool {
		self.checkpointed.min(self.rewards.open_week).min(self.gauges.open_week) < week_of(self.now)
	}

	fn note(&mut self, is_taken: bool, path: &'static str) {
		if is_taken {
			self.paths.push(path);
		}
	}
}

pub fn is_for_admin(action: &Action) -> bool {
	use {EscrowCall::*, GaugesCall::*, PollsCall::*};
	matches!(
		action,
		Action::Escrow(AddCurve(_) | RetireCurve(_) | SetPaused(_) | ForceWithdraw(_))
			| Action::Escrow(SetEarlyExit(_))
			| Action::Rewards(RewardsCall::SetYieldModel(_))
			| Action::Gauges(AddGauge(..) | RemoveGauge(_) | SetEmission(_))
			| Action::Farms(FarmsCall::CreateFarm(_))
			| Action::Polls(Cancel(_) | Kill(_) | SetMaxSnapshotAge(_) | SetSupportFloor(_))
	)
}
