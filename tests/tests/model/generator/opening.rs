//! The steps that open an episode.

use super::{Generator, Step, USERS};
use crate::episode::Theme;
use pallet_vote_escrow::{Curve, Plan};
use sp_runtime::Perbill;
use vote_escrow_tests::{action::*, runtime::*};

/// Curve 0. A lock can leave it at once, for a tenth.
const CURVE_WITH_FEE: Curve = Curve {
	coefficients: [0, 3, 0, -1],
	denominator: 2,
	weeks: 5,
	min_weeks: 0,
	cooldown: 0,
	exit_fee: Perbill::from_percent(10),
};

impl Generator {
	pub(super) fn opening(&mut self, number: u64, start: u64, has_campaigns: bool) -> Vec<Step> {
		let mut steps = Vec::from(USERS.map(|who| (who, Action::SetFree(100_000_000))));
		if self.has_whale {
			steps.push((USERS[0], Action::SetFree(Balance::MAX / 20)));
		}
		if self.theme == Theme::Farms {
			steps.extend(self.open_farms());
		} else if !self.one_in(3) {
			steps.push((RESERVE, Action::SetFree(self.pick(&[1_000, 100_000_000]))));
		}
		steps.push((ADMIN, Action::Escrow(EscrowCall::AddCurve(CURVE_WITH_FEE))));
		for _ in 0..2 {
			steps.push((ADMIN, Action::Escrow(EscrowCall::AddCurve(self.curve()))));
			steps.push((ADMIN, Action::Gauges(GaugesCall::AddGauge(self.account(), vec![]))));
		}
		if !self.one_in(3) {
			steps.push((ADMIN, Action::Escrow(self.early_exit_rate())));
		}
		if self.theme == Theme::Campaigns {
			steps.extend(self.new_asset(0, true));
			steps.extend(self.new_asset(1, false));
		}
		steps.extend(match self.theme {
			Theme::Everything | Theme::BusyLock => self.scene(number, start, has_campaigns),
			_ => self.voters(),
		});
		steps
	}

	/// A lock for each user, which votes for the first gauge and is delegated.
	fn voters(&mut self) -> Vec<Step> {
		let plans = [
			Plan::Permanent { weeks: 12 },
			Plan::Decaying { weeks: 11 },
			Plan::Permanent { weeks: 4 },
		];
		let mut steps = Vec::new();
		for (id, (who, plan)) in (1..).zip(USERS.into_iter().zip(plans)) {
			let amount = MIN_LOCK + self.modest_amount();
			let share = Perbill::from_parts(self.pick(&[1_000_000_000, 333_333_333]));
			steps.push((who, Action::Escrow(EscrowCall::CreateLock(amount, plan))));
			steps.push((who, Action::Gauges(GaugesCall::Vote(id, vec![(0, share)]))));
			steps.push((who, Action::Polls(PollsCall::Delegate(id, self.account()))));
		}
		steps
	}
}
