//! Takes the model and the chain through the same steps, and compares them after each.

use crate::{
	audit::Audit,
	compare,
	naive::{Model, Outcome},
};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use vote_escrow_tests::{action::Action, chain, runtime::AccountId};

/// The chain is the one whose storage is in use.
pub struct Lockstep {
	pub model: Model,
	audit: Audit,
	/// Chooses what is sampled, so that a further comparison does not change the steps.
	rng: ChaCha8Rng,
	/// Printed if the test fails.
	steps: Vec<(u64, AccountId, Action, Outcome)>,
}

impl Lockstep {
	pub fn new(model: Model) -> Self {
		let rng = ChaCha8Rng::seed_from_u64(model.now);
		let mut lockstep = Self { model, audit: Audit::default(), rng, steps: Vec::new() };
		lockstep.compare();
		lockstep
	}

	/// Both must accept `action`, or refuse it with the same error.
	pub fn step(&mut self, who: AccountId, action: &Action) -> Outcome {
		let (time, expected) = (self.model.now, self.model.run(who, action));
		self.steps.push((time, who, action.clone(), expected));
		assert_eq!(chain::run(who, action), expected.map_err(String::from));
		self.compare();
		expected
	}

	fn compare(&mut self) {
		self.audit.check(&self.model);
		compare::after_step(&self.model, &mut self.rng);
	}
}

impl Drop for Lockstep {
	fn drop(&mut self) {
		if std::thread::panicking() {
			for (time, who, action, outcome) in &self.steps {
				eprintln!("at {time}, account {who}: {action:?} should give {outcome:?}");
			}
			eprintln!("with {:?}", self.model.settings);
		}
	}
}
