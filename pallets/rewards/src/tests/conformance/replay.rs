//! One scenario, second by second.

use super::{
	locks::Locks,
	recording::{Contracts, Json},
	rewards::Distributor,
};
use crate::mock::*;
use pallet_vote_escrow::Moment;
use std::collections::BTreeMap;

/// Allowance: the chain is configured with the recording's own durations and tiers.
fn configure(params: &Json, contracts: Contracts) {
	assert_eq!(params.number("week"), WEEK);
	let longest = params.number("max_lock_seconds");
	MaxLockDuration::set(longest);
	FullPowerDuration::set(params.number("denominator"));
	Tiers::set(match (contracts, params.get("permanent_weeks")) {
		(Contracts::Aerodrome, _) => vec![longest.div_ceil(WEEK) as u32],
		(_, Some(tiers)) => serde_json::from_value(tiers.clone()).unwrap(),
		(_, None) => Vec::new(),
	});
	HistoryWeeks::set(430);
	ExistentialDeposit::set(1);
}

/// Returns how many values were compared, and how many recorded refusals skipped.
pub fn run(file: &Json) -> (usize, usize) {
	let (params, contracts, last) =
		(file.object("params"), Contracts::of(file), file.object("final"));
	configure(&params, contracts);
	let (start, end) = (params.number("start"), last.number("t"));

	// Every second in which something happens, with its steps and its probes.
	let mut seconds = BTreeMap::<Moment, (Vec<Json>, Vec<Json>)>::new();
	let boundaries = (start.next_multiple_of(WEEK)..=end).step_by(WEEK as usize);
	boundaries.chain([start, end]).for_each(|t| _ = seconds.entry(t).or_default());
	for step in file.list("steps") {
		seconds.entry(step.number("t")).or_default().0.push(step);
	}
	for probe in file.list("probes") {
		seconds.entry(probe.number("t")).or_default().1.push(probe);
	}

	let mut locks = Locks::new(contracts, params.number("denominator"));
	let mut distributor = Distributor::new(contracts, &file.list("steps"));
	run_from(start, || {
		(1..=params.number("accounts")).for_each(|who| mint(who, ENDOWMENT));
		mint(Rewards::pot_account(), 1);
		for (t, (steps, probes)) in seconds {
			// Allowance: the checkpoint is caught up before a step.
			go_to(t);
			distributor.fund_week_of(t);
			for step in &steps {
				if !distributor.replay(step, &locks) {
					locks.replay(step);
				}
			}
			probes.iter().for_each(|probe| locks.probe(probe));
			if t % WEEK == 0 {
				distributor.note_week(t, &locks);
			}
		}
		locks.look_back();
		assert_eq!(VoteEscrow::total_locked(), last.amount("locked"));
		locks.compared += 1;
		if last.get("rewards_left").is_some() {
			distributor.check_left(last.amount("rewards_left"));
		}
	});
	(locks.compared + distributor.compared, locks.skipped + distributor.skipped)
}
