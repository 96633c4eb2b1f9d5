//! The lock steps and probes of a scenario.

use super::recording::{Contracts, Json};
use crate::mock::*;
use frame_support::pallet_prelude::DispatchResultWithPostInfo;
use pallet_vote_escrow::{LockId, Moment, Plan, Terms};
use std::{collections::BTreeMap, ops::RangeInclusive};

/// A lock as the contract last reported it.
#[derive(Clone, Copy, Default)]
struct Recorded {
	amount: u128,
	end: Moment,
	/// The tier, if the lock is permanent.
	tier: Option<u32>,
	transferred: Option<Moment>,
}

/// A probe's lock (or the total), time, and the answers within tolerance.
type Expectation = (Option<LockId>, Moment, RangeInclusive<u128>);

pub struct Locks {
	contracts: Contracts,
	denominator: u64,
	/// Allowance: ids are mapped. Ours for each of the contract's.
	ids: BTreeMap<u64, LockId>,
	recorded: BTreeMap<u64, Recorded>,
	probed: Vec<Expectation>,
	/// Every lock made, with its first owner and the week it was made in.
	pub made: Vec<(LockId, u64, Moment)>,
	pub compared: usize,
	pub skipped: usize,
}

impl Locks {
	pub fn new(contracts: Contracts, denominator: u64) -> Self {
		let (ids, recorded, probed, made) = Default::default();
		Self { contracts, denominator, ids, recorded, probed, made, compared: 0, skipped: 0 }
	}

	/// Our id for the lock that `key` names; 0, which no lock has, if there is none.
	fn id(&self, object: &Json, key: &str) -> LockId {
		self.ids.get(&object.number(key)).copied().unwrap_or(0)
	}

	fn state(&self, number: u64) -> Recorded {
		self.recorded.get(&number).copied().unwrap_or_default()
	}

	/// Allowance: four kinds of call that a contract refuses are accepted here on purpose.
	fn is_accepted_on_purpose(&self, op: &str, args: &Json, t: Moment) -> bool {
		let lock = || self.state(args.number("lock"));
		match (self.contracts, op) {
			// A second lock for an account.
			(Contracts::Curve | Contracts::WalletConnect, "create" | "create_permanent") => {
				self.state(args.number("who")).amount > 0
			}
			// Unlocking in the block of a transfer.
			(Contracts::Aerodrome, "unlock_permanent") => lock().transferred == Some(t),
			// A top-up of a permanent lock.
			(Contracts::WalletConnect, "increase_amount") => lock().tier.is_some(),
			// `update_permanent` on a decaying lock.
			(Contracts::WalletConnect, "update_permanent") => lock().end > t,
			_ => false,
		}
	}

	fn dispatch(&self, op: &str, args: &Json, t: Moment) -> DispatchResultWithPostInfo {
		let who = || by(args.number("who"));
		let (lock, amount) = (|| self.id(args, "lock"), || args.amount("amount"));
		let weeks = |weeks: u64| weeks.try_into().unwrap_or(u32::MAX);
		let until = || weeks((args.number("unlock_time") / WEEK).saturating_sub(t / WEEK));
		let tier = || weeks(args.number("duration") / WEEK);
		match op {
			"create" => VoteEscrow::create_lock(who(), amount(), Plan::Decaying { weeks: until() }),
			"create_permanent" => {
				VoteEscrow::create_lock(who(), amount(), Plan::Permanent { weeks: tier() })
			}
			"increase_amount" => VoteEscrow::increase_amount(who(), lock(), amount()),
			"extend" => VoteEscrow::extend(who(), lock(), until()),
			"withdraw" => VoteEscrow::withdraw(who(), lock()),
			"convert_to_permanent" => VoteEscrow::make_permanent(who(), lock(), tier()),
			"lock_permanent" => VoteEscrow::make_permanent(who(), lock(), Tiers::get()[0]),
			"trigger_unlock" | "unlock_permanent" => VoteEscrow::start_unlock(who(), lock()),
			"merge" => VoteEscrow::merge(who(), lock(), self.id(args, "into")),
			"split" => VoteEscrow::split(who(), lock(), amount()),
			"transfer" => VoteEscrow::transfer(who(), lock(), args.number("to")),
			// Allowance: this is up to two calls.
			"update_permanent" => {
				if amount() == 0 {
					return VoteEscrow::make_permanent(who(), lock(), tier());
				}
				if self.state(args.number("lock")).tier != Some(tier()) {
					VoteEscrow::make_permanent(who(), lock(), tier())?;
				}
				VoteEscrow::increase_amount(who(), lock(), amount())
			}
			other => panic!("unknown step `{other}`"),
		}
	}

	pub fn replay(&mut self, step: &Json) {
		let (op, args, t) = (step.text("op"), step.object("args"), step.number("t"));
		if !step.flag("ok") && self.is_accepted_on_purpose(op, &args, t) {
			self.skipped += 1;
			return;
		}
		let who = args.number("who");
		let before = free(who);
		let result = self.dispatch(op, &args, t);
		assert_eq!(result.is_ok(), step.flag("ok"), "{result:?} for {step:?}");
		self.compared += 1;
		if result.is_err() {
			return;
		}

		let touched = step.results("locks");
		let number = |place: usize| touched[place].number("lock");
		match op {
			"create" | "create_permanent" => {
				self.ids.insert(number(0), newest_lock());
				self.made.push((newest_lock(), who, t - t % WEEK));
			}
			// The contract closes the original and opens two; we keep the original as the first.
			"split" => {
				let original = self.ids.remove(&number(0)).unwrap();
				self.ids.extend([(number(1), original), (number(2), newest_lock())]);
			}
			"transfer" => self.recorded.entry(number(0)).or_default().transferred = Some(t),
			"withdraw" => {
				assert_eq!(free(who) - before, step.object("result").amount("amount"), "{step:?}");
				self.compared += 1;
			}
			_ => {}
		}
		touched.iter().for_each(|lock| self.compare_lock(lock));
	}

	fn compare_lock(&mut self, lock: &Json) {
		let tier =
			|| lock.get("weeks").map_or_else(|| Tiers::get()[0], |_| lock.number("weeks") as u32);
		let theirs = self.recorded.entry(lock.number("lock")).or_default();
		(theirs.amount, theirs.end) = (lock.amount("amount"), lock.number("end"));
		theirs.tier = lock.flag("permanent").then(tier);
		let expected = (theirs.amount, theirs.end, theirs.tier);

		let Some(&id) = self.ids.get(&lock.number("lock")) else {
			return assert_eq!(expected, (0, 0, None), "only the original of a split has no id");
		};
		let ours = VoteEscrow::lock(id).unwrap();
		let found = match ours.terms {
			Terms::Decaying { end } => (ours.amount, end, None),
			Terms::Permanent { weeks, .. } => (ours.amount, 0, Some(weeks)),
			_ => (ours.amount, 0, None),
		};
		assert_eq!(found, expected, "{lock:?}");
		assert!(ours.amount == 0 || ours.owner == lock.number("owner"), "{lock:?}");
		self.compared += 3;
	}

	/// How far below the exact fraction the contract's power for a lock can be, rounded up.
	fn loss(&self, lock: &Recorded, t: Moment) -> u128 {
		let denominator = u128::from(self.denominator);
		match lock.tier {
			Some(_) => (self.contracts == Contracts::WalletConnect).into(),
			None => (lock.amount % denominator * u128::from(lock.end.saturating_sub(t)))
				.div_ceil(denominator),
		}
	}

	/// The same for the total.
	pub fn total_loss(&self, t: Moment) -> u128 {
		self.recorded.values().map(|lock| self.loss(lock, t)).sum()
	}

	pub fn probe(&mut self, probe: &Json) {
		let t = probe.number("t");
		let (id, key, loss) = match probe.get("lock") {
			Some(_) => (
				Some(self.id(probe, "lock")),
				"power",
				self.loss(&self.state(probe.number("lock")), t),
			),
			None => (None, "total", self.total_loss(t)),
		};
		// Allowance: `historical` stands where a probe has it.
		let theirs =
			probe.amount(if probe.get("historical").is_some() { "historical" } else { key });
		let allowed = theirs..=theirs + loss;
		let ours = id.map_or_else(VoteEscrow::total_power, VoteEscrow::power);
		assert!(allowed.contains(&ours), "{ours} for {probe:?}");
		if id != Some(0) {
			self.compared += 1;
			self.probed.push((id, t, allowed));
		}
	}

	/// Asks every probe again, of the history.
	pub fn look_back(&mut self) {
		for (id, t, allowed) in &self.probed {
			let ours = id
				.map_or_else(|| VoteEscrow::total_power_at(*t), |id| VoteEscrow::power_at(id, *t));
			assert!(ours.is_ok_and(|ours| allowed.contains(&ours)), "{ours:?} for {id:?} at {t}");
		}
		self.compared += self.probed.len();
	}
}
