//! Property tests against exact fractions, over the whole range of amounts and durations.

mod oracle;
mod search;
mod shape;
mod sum;
mod trajectory;

use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run.
fn seeded(cases: u32) -> Config {
	Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
