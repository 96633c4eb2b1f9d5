//! Calls of the gauges.

use super::{Generator, Step, NOBODY};
use crate::{episode::Theme, naive::Model};
use rand::Rng;
use sp_runtime::Perbill;
use vote_escrow_tests::{action::*, runtime::*};

/// Beyond this number no more are added, so that a step's cost stays flat.
const GAUGES: usize = 4;

impl Generator {
	pub(super) fn gauges(&mut self, model: &Model) -> Step {
		use GaugesCall::*;
		let ((who, id), count) = (self.open_lock(model), model.gauges.all.len());
		let call = match self.rng.gen_range(0..40) {
			0..7 => {
				let (week, amount) = self.funding(model);
				Fund(week, amount)
			}
			// Campaigns must not wait for anyone to pay.
			7..17 if self.theme != Theme::Campaigns => Pay(self.index(count), self.max_weeks()),
			17..19 => Pay(self.index(count), self.max_weeks()),
			19..22 if count < GAUGES => {
				let anyone = self.account();
				let beneficiary = self.pick(&[GAUGES_POT, NOBODY, NOBODY, anyone, anyone, anyone]);
				AddGauge(beneficiary, vec![b'g'; self.rng.gen_range(0..=MAX_NAME as usize + 1)])
			}
			22 => RemoveGauge(self.index(count)),
			_ => {
				let (first, length) = (self.index(count), self.pick(&[0, 1, 1, 1, 2, 2, 2, 3, 4]));
				let vote = |place| {
					let fair = 1_000_000_000 / length;
					let any = self.rng.gen_range(0..fair);
					let share = self.pick(&[0, 1, fair, fair, 600_000_000, any, any, any]);
					let gauge =
						if place == 0 { first } else { (first + place) % count.max(1) as u32 };
					(gauge, Perbill::from_parts(share))
				};
				Vote(id, (0..length).map(vote).collect())
			}
		};
		(who, Action::Gauges(call))
	}
}
