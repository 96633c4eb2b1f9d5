//! Chooses what happens next: mostly calls that could succeed, with any argument wrong at times.

mod busywork;
mod campaigns;
mod clock;
mod escrow;
mod farms;
mod gauges;
mod issuer;
mod locked_issuer;
mod opening;
mod picks;
mod polls;
mod rewards;
mod scenes;
mod voters;

use crate::{
	episode::{Episode, Theme},
	naive::{is_for_admin, Model},
};
use rand::{seq::SliceRandom, Rng};
use rand_chacha::ChaCha8Rng;
use std::collections::VecDeque;
use vote_escrow_tests::{action::*, runtime::*, settings::LONG_HISTORY};

/// The accounts that start with tokens. The first may be rich enough to reach the cap.
const USERS: [AccountId; 3] = [1, 2, 3];
/// Starts with no account.
const NEWCOMER: AccountId = 4;
/// Has no account until it is paid enough.
const NOBODY: AccountId = 5;

type Step = (AccountId, Action);
type Move = fn(&mut Generator, &Model) -> Step;

pub struct Generator {
	rng: ChaCha8Rng,
	theme: Theme,
	has_whale: bool,
	/// Steps that come before any other is chosen.
	queued: VecDeque<Step>,
	/// In a block that has no timestamp yet, how many more steps come before it.
	early_steps: Option<u32>,
	/// How many calls have come up that have a form with a limit.
	limited: u32,
}

impl Generator {
	pub fn new(Episode { number, theme, settings, start, mut rng }: Episode) -> Self {
		let has_whale = rng.gen_ratio(1, 5);
		let mut generator =
			Self { rng, theme, has_whale, queued: VecDeque::new(), early_steps: None, limited: 0 };
		let has_campaigns = settings.history_weeks >= LONG_HISTORY;
		generator.queued = generator.opening(number, start, has_campaigns).into();
		if settings.locks_asset {
			generator.queued.push_front((ISSUER, Action::SetFree(EXISTENTIAL_DEPOSIT)));
		}
		generator
	}

	pub fn next(&mut self, model: &Model) -> Step {
		if let Some(step) = self.queued.pop_front() {
			return step;
		}
		let (who, action) = self.choose(model);
		let is_call = vote_escrow_tests::chain::call(&action)
			.is_some_and(|call| !matches!(call, RuntimeCall::Referenda(_)));
		let who = match (is_for_admin(&action), is_call && self.one_in(40)) {
			(true, false) | (false, true) => ADMIN,
			_ => who.max(USERS[0]),
		};
		self.with_limit_first((who, action))
	}

	/// Every other call that has a form with a limit is tried in that form first.
	fn with_limit_first(&mut self, (who, action): Step) -> Step {
		let limit = self.limited / 2 % 4;
		let first = match action {
			Action::Escrow(EscrowCall::Reap(id)) => Action::Escrow(EscrowCall::ReapUpTo(id, limit)),
			Action::Rewards(RewardsCall::CheckpointIncome) => {
				Action::Rewards(RewardsCall::CheckpointIncomeUpTo(limit))
			}
			Action::Incentives(IncentivesCall::CloseCampaign(id)) => {
				Action::Incentives(IncentivesCall::CloseCampaignUpTo(id, limit))
			}
			_ => return (who, action),
		};
		self.limited += 1;
		if self.limited.is_multiple_of(2) {
			return (who, action);
		}
		self.queued.push_front((who, action));
		(who, first)
	}

	fn choose(&mut self, model: &Model) -> Step {
		if let Some(left) = self.early_steps {
			self.early_steps = left.checked_sub(1);
			return if left == 0 { self.timestamp(model) } else { self.by_theme(model, 0) };
		}
		// Hooks soon catch up on a real chain, and a chain that is behind refuses most calls.
		match self.rng.gen_range(0..100) {
			0..40 if model.is_behind() => self.catch_up(),
			40..44 if model.is_behind() => self.rate_change(model),
			44..60 if model.rewards.open_week + 2 * WEEK <= model.now => self.late_claim(model),
			_ if model.settings.locks_asset && self.one_in(7) => self.locked_issuer(model),
			_ if model.paused && self.one_in(6) => {
				(ADMIN, Action::Escrow(EscrowCall::SetPaused(false)))
			}
			_ if self.theme == Theme::Farms && self.one_in(2) => self.farms(model),
			_ => self.busywork(model).unwrap_or_else(|| self.by_theme(model, 15)),
		}
	}

	/// Each kind of move has its odds, and `clock` is those of a move in time.
	fn by_theme(&mut self, model: &Model, clock: u32) -> Step {
		let moves: [Move; 10] = [
			Self::clock,
			Self::outside,
			Self::rate_change,
			Self::escrow,
			Self::rewards,
			Self::gauges,
			Self::polls,
			Self::campaigns,
			Self::campaign_voter,
			Self::issuer,
		];
		let campaigns = if model.settings.history_weeks >= LONG_HISTORY { 10 } else { 0 };
		let odds = match self.theme {
			Theme::Polls | Theme::FickleOwner => [clock, 2, 0, 18, 3, 0, 62, 0, 0, 0],
			Theme::Farms => [2 * clock, 4, 2, 40, 3, 15, 0, 0, 0, 0],
			Theme::Campaigns => [clock, 2, 1, 8, 2, 7, 1, 43, 14, 7],
			Theme::Everything | Theme::BusyLock => [clock, 4, 2, 40, 20, 15, 4, campaigns, 0, 0],
		};
		let options: Vec<_> = moves.into_iter().zip(odds).collect();
		let (chosen, _) =
			options.choose_weighted(&mut self.rng, |option| option.1).expect("some odds");
		chosen(self, model)
	}

	fn outside(&mut self, model: &Model) -> Step {
		let who = self.pick(&USERS);
		let total = model.account(who).total();
		match self.rng.gen_range(0..12) {
			0 => (who, Action::SetFree(EXISTENTIAL_DEPOSIT + self.pick(&[0, 0, 2, 30]))),
			1..4 => (who, Action::SetFree(model.account(who).free.max(100_000_000))),
			4 | 5 => (who, Action::Freeze(total.saturating_sub(self.pick(&[0, 0, 25, 5_000])))),
			6..9 => (who, Action::Freeze(0)),
			_ if model.is_asset_frozen => self.locked_issuer(model),
			_ => (who, Action::Income(EXISTENTIAL_DEPOSIT + self.modest_amount())),
		}
	}
}
