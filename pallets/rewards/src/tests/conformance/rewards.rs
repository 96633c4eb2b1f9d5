//! The reward steps of a scenario.

use super::{
	locks::Locks,
	recording::{Contracts, Json},
};
use crate::{income::Income, mock::*, Error, Event, LockId, Week};
use frame_support::assert_ok;
use pallet_vote_escrow::Moment;
use sp_runtime::{helpers_128bit::multiply_by_rational_with_rounding, Rounding};
use std::collections::BTreeMap;

/// What each week received in a step.
fn credited(step: &Json) -> impl Iterator<Item = (Week, u128)> {
	step.results("credited").into_iter().map(|entry| (entry.number("week"), entry.amount("amount")))
}

pub struct Distributor {
	contracts: Contracts,
	/// What the whole scenario credits to each week that has not been funded yet.
	unfunded: BTreeMap<Week, u128>,
	/// How far a claim for each week may differ.
	tolerances: BTreeMap<Week, u128>,
	cursors: BTreeMap<LockId, Week>,
	last_deposit: Moment,
	/// The sum of all claims: ours, and the contract's.
	paid: (u128, u128),
	pub compared: usize,
	pub skipped: usize,
}

impl Distributor {
	pub fn new(contracts: Contracts, steps: &[Json]) -> Self {
		let mut unfunded = BTreeMap::new();
		for (week, amount) in steps.iter().flat_map(credited) {
			*unfunded.entry(week).or_default() += amount;
		}
		let (tolerances, cursors, last_deposit, paid) = Default::default();
		Self {
			contracts,
			unfunded,
			tolerances,
			cursors,
			last_deposit,
			paid,
			compared: 0,
			skipped: 0,
		}
	}

	/// Allowance: each `credited` entry is funded while its week is current.
	pub fn fund_week_of(&mut self, t: Moment) {
		let week = t - t % WEEK;
		if let Some(amount) = self.unfunded.remove(&week).filter(|amount| *amount > 0) {
			assert_ok!(Rewards::fund(by(FUNDER), week, amount));
		}
	}

	/// Works out a week's tolerance, 1 + reward x E / total, at the end of its first second.
	pub fn note_week(&mut self, week: Week, locks: &Locks) {
		let (reward, total) = (Rewards::week(week).pot, VoteEscrow::total_power());
		let error =
			multiply_by_rational_with_rounding(reward, locks.total_loss(week), total, Rounding::Up);
		self.tolerances.insert(week, if reward == 0 { 0 } else { 1 + error.unwrap_or(0) });
	}

	/// Replays a reward step. False for any other step.
	pub fn replay(&mut self, step: &Json, locks: &Locks) -> bool {
		match step.text("op") {
			"checkpoint" => _ = Rewards::checkpoint_income(by(FUNDER)).unwrap(),
			// Allowance: refused injections are skipped. The others have been funded.
			"inject" | "inject_calculated" => self.skipped += usize::from(!step.flag("ok")),
			"deposit_fees" => self.check_spreading(step),
			"claim" => self.claim(step, locks),
			_ => return false,
		}
		true
	}

	/// Allowance: the spreading of income is checked against Curve's on its own.
	fn check_spreading(&mut self, step: &Json) {
		let (amount, until) = (step.object("args").amount("amount"), step.number("t"));
		let from = step.object("result").number("since");
		let income = Income { amount, from, until };
		let weeks = (from - from % WEEK..=until).step_by(WEEK as usize);
		let ours = weeks.map(|week| (week, income.part(week, week + WEEK).unwrap()));
		let ours: Vec<_> = ours.filter(|part| part.1 > 0).collect();
		assert_eq!(ours, credited(step).filter(|part| part.1 > 0).collect::<Vec<_>>(), "{step:?}");
		self.compared += ours.len();
		self.last_deposit = until;

		// What rounding leaves stays in the contract, and counts in `rewards_left`.
		mint(RESERVE, amount - ours.iter().map(|part| part.1).sum::<u128>());
	}

	/// Allowance: a claim is the sum over the account's locks, and 0 may be `NothingToClaim`.
	fn claim(&mut self, step: &Json, locks: &Locks) {
		let who = step.object("args").number("who");
		// Allowance: Curve's claims stop at the week of its last deposit.
		let until =
			if self.contracts == Contracts::Curve { self.last_deposit } else { step.number("t") };
		let (before, mut weeks_paid) = (free(who), BTreeMap::new());
		for &(lock, _, first_week) in locks.made.iter().filter(|made| made.1 == who) {
			let cursor = self.cursors.entry(lock).or_insert(first_week);
			while let weeks @ 1.. = (until / WEEK).saturating_sub(*cursor / WEEK) {
				if let Err(refusal) = Rewards::claim(by(who), lock, weeks as u32) {
					assert_eq!(refusal.error, Error::<Test>::NothingToClaim.into(), "{step:?}");
					break;
				}
				let Event::Claimed { next_week, .. } = last_event() else { panic!("no `Claimed`") };
				weeks_paid.extend(self.tolerances.range(*cursor..next_week));
				*cursor = next_week;
			}
		}
		let (ours, theirs) = (free(who) - before, step.object("result").amount("amount"));
		let tolerance: u128 = weeks_paid.into_values().copied::<u128>().sum();
		assert!(
			ours.abs_diff(theirs) <= tolerance,
			"{ours}, give or take {tolerance}, for {step:?}"
		);
		self.paid = (self.paid.0 + ours, self.paid.1 + theirs);
		self.compared += 1;
	}

	/// Allowance: `rewards_left` is the pot plus the reserve. It may differ by exactly what the
	/// claims did.
	pub fn check_left(&mut self, theirs: u128) {
		while let Some(&week) = self.unfunded.keys().next() {
			go_to(week);
			self.fund_week_of(week);
		}
		let ours = free(Rewards::pot_account()) - ExistentialDeposit::get() + reserve();
		assert_eq!(ours + self.paid.0, theirs + self.paid.1);
		self.compared += 1;
	}
}
