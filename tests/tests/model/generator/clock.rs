//! Moves in time.

use super::{Generator, Step, USERS};
use crate::{
	episode::Theme,
	naive::{weeks, Model, CLAIM_WEEKS},
};
use frame_support::weights::Weight;
use rand::{seq::IteratorRandom, Rng};
use vote_escrow_tests::{action::Action, runtime::*};

impl Generator {
	pub(super) fn clock(&mut self, model: &Model) -> Step {
		let hooks = !self.one_in(5);
		let action = match self.rng.gen_range(0..12) {
			0 => {
				self.early_steps = Some(self.rng.gen_range(1..4));
				Action::Block { seconds: 0, hooks }
			}
			1 => {
				let writes = self.pick(&[0, 2, 3, 4, 6, 1_000]);
				let time = writes * DB_WEIGHT.write + 100 * DB_WEIGHT.read;
				Action::Idle(Weight::from_parts(time, u64::MAX))
			}
			_ => Action::Block { seconds: self.seconds(model), hooks },
		};
		(USERS[0], action)
	}

	pub(super) fn timestamp(&mut self, model: &Model) -> Step {
		(USERS[0], Action::Timestamp(self.seconds(model)))
	}

	pub(super) fn catch_up(&mut self) -> Step {
		(USERS[0], Action::Block { seconds: self.pick(&[0, 0, 1, 6]), hooks: !self.one_in(5) })
	}

	fn seconds(&mut self, model: &Model) -> u64 {
		let to_boundary = WEEK - model.now % WEEK;
		let is_long = model.window() > weeks(52);
		let has_campaigns = self.theme == Theme::Campaigns;
		match self.rng.gen_range(0..200) {
			0 => weeks(300),
			1..4 => weeks(self.rng.gen_range(5..15)),
			4..16 => self.rng.gen_range(WEEK..3 * WEEK),
			16..56 => to_boundary,
			56..70 => to_boundary - 1,
			70..96 => self.until_deadline(model) - self.pick(&[0, 1]),
			96..110 => 0,
			110..113 if is_long => weeks(self.rng.gen_range(50..82)),
			113..170 if has_campaigns => self.rng.gen_range(WEEK..2 * WEEK),
			_ => self.rng.gen_range(1..WEEK),
		}
	}

	/// The time to the very second in which a rule turns.
	fn until_deadline(&mut self, model: &Model) -> u64 {
		let (theme, locks) = (self.theme, model.locks.values());
		let deadlines: Vec<_> = match theme {
			Theme::Campaigns if self.one_in(2) => {
				let campaigns = model.open_campaigns().map(|(_, campaign)| campaign);
				let lapses = |start| start + WEEK + weeks(CLAIM_WEEKS);
				campaigns
					.flat_map(|c| [c.end - WEEK, lapses(c.start), model.claims_end(c)])
					.collect()
			}
			Theme::Polls | Theme::FickleOwner if self.one_in(2) => {
				// A sweep follows, with its horizon at the end of a delegation.
				self.queued.push_back((USERS[0], Action::Idle(Weight::MAX)));
				let ends = locks.flat_map(|lock| &lock.records).filter_map(|record| record.ended);
				ends.map(|ended| ended + model.window()).collect()
			}
			Theme::Polls | Theme::FickleOwner if !self.one_in(3) => {
				let polls = model.polls.iter().filter(|poll| poll.is_ongoing);
				polls.map(|poll| poll.snapshot + model.max_snapshot_age + 1).collect()
			}
			_ => {
				let releases = locks.filter_map(|lock| model.withdrawable_at(lock));
				releases.filter(|&t| t > model.now).min().into_iter().collect()
			}
		};
		let ahead = deadlines.into_iter().filter(|&t| t > model.now);
		ahead.choose(&mut self.rng).map_or(1, |t| t - model.now)
	}
}
