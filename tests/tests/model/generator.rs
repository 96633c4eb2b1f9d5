//! Chooses what happens next: mostly calls that could succeed, with any argument wrong at times.

use crate::naive::{is_for_admin, week_of, weeks, Lock, Model};
use pallet_escrow_rewards::YieldModel;
use pallet_escrow_voting::Vote;
use pallet_vote_escrow::{Curve, LockId, Plan, Terms};
use rand::{
	seq::{IteratorRandom, SliceRandom},
	Rng,
};
use rand_chacha::ChaCha8Rng;
use sp_runtime::{FixedU128, Perbill};
use vote_escrow_tests::{action::*, runtime::*};

/// The accounts that start with tokens. The first may be rich enough to reach the cap.
const USERS: [AccountId; 3] = [1, 2, 3];
/// Starts with no account.
const NEWCOMER: AccountId = 4;
/// Has no account until it is paid enough.
const NOBODY: AccountId = 5;

/// Beyond these numbers little more is made, so that a step's cost stays flat.
const LOCKS: usize = 7;
const CURVES: usize = 5;
const GAUGES: usize = 4;

type Step = (AccountId, Action);

pub struct Generator {
	pub rng: ChaCha8Rng,
	has_whale: bool,
	/// Whether this episode keeps changing one lock, to fill its history.
	is_busy: bool,
}

impl Generator {
	pub fn new(mut rng: ChaCha8Rng) -> Self {
		Self { has_whale: rng.gen_ratio(1, 5), is_busy: rng.gen_ratio(1, 4), rng }
	}

	/// The steps that open an episode.
	pub fn opening(&mut self) -> Vec<Step> {
		let mut steps = Vec::from(USERS.map(|who| (who, Action::SetFree(100_000_000))));
		if self.has_whale {
			steps.push((USERS[0], Action::SetFree(Balance::MAX / 20)));
		}
		if !self.one_in(3) {
			steps.push((RESERVE, Action::SetFree(self.pick(&[1_000, 100_000_000]))));
		}
		for _ in 0..2 {
			steps.push((ADMIN, Action::Escrow(EscrowCall::AddCurve(self.curve()))));
			steps.push((ADMIN, Action::Gauges(GaugesCall::AddGauge(self.account(), vec![]))));
		}
		steps
	}

	pub fn next(&mut self, model: &Model) -> Step {
		let (who, action) = match self.rng.gen_range(0..100) {
			// Hooks soon catch up on a real chain, and a chain that is behind refuses most calls.
			0..40 if model.is_behind() => self.block(model, true),
			40..44 if model.is_behind() => (ADMIN, self.rate_change()),
			_ if model.paused && self.one_in(6) => {
				(ADMIN, Action::Escrow(EscrowCall::SetPaused(false)))
			}
			_ if self.is_busy && self.one_in(2) && !self.is_stuck(model) => self.busywork(model),
			0..15 => self.block(model, false),
			15..20 => self.outside(model),
			20..22 => (ADMIN, self.rate_change()),
			22..58 => self.escrow(model),
			58..73 => self.rewards(model),
			73..88 => self.gauges(model),
			_ => self.polls(model),
		};
		let is_call = matches!(action, Action::Escrow(_) | Action::Rewards(_) | Action::Gauges(_));
		match (is_for_admin(&action), is_call && self.one_in(40)) {
			(true, false) | (false, true) => (ADMIN, action),
			_ => (who.max(USERS[0]), action),
		}
	}

	fn one_in(&mut self, n: u32) -> bool {
		self.rng.gen_ratio(1, n)
	}

	fn pick<T: Copy>(&mut self, options: &[T]) -> T {
		*options.choose(&mut self.rng).expect("there are options")
	}

	fn account(&mut self) -> AccountId {
		if self.one_in(7) {
			NEWCOMER
		} else {
			self.pick(&USERS)
		}
	}

	/// One of the first `count` numbers, or at times the next.
	fn index(&mut self, count: usize) -> u32 {
		(if count == 0 || self.one_in(20) { count } else { self.rng.gen_range(0..count) }) as u32
	}

	/// A lock that `fits` with its owner, or at times any id or any account.
	fn lock(&mut self, model: &Model, fits: impl Fn(&Lock) -> bool) -> (AccountId, LockId) {
		let kept = || model.locks.iter().filter(|(_, lock)| !lock.is_reaped);
		let fitting = kept().filter(|(_, lock)| fits(lock)).choose(&mut self.rng);
		match fitting.filter(|_| !self.one_in(6)).or_else(|| kept().choose(&mut self.rng)) {
			Some((&id, _)) if self.one_in(20) => (self.account(), id),
			Some((&id, lock)) if !self.one_in(30) => (lock.owner, id),
			_ => (self.account(), self.rng.gen_range(0..model.locks.len() as LockId + 2)),
		}
	}

	fn open_lock(&mut self, model: &Model) -> (AccountId, LockId) {
		self.lock(model, |lock| lock.closed().is_none())
	}

	fn modest_amount(&mut self) -> Balance {
		let most = self.pick(&[12, 100, 10_000, 3_000_000]);
		self.rng.gen_range(0..most)
	}

	fn amount(&mut self, model: &Model, who: AccountId) -> Balance {
		let room = Balance::MAX / 101 - model.total_locked();
		match self.rng.gen_range(0..20) {
			0 => self.pick(&[0, 1, MIN_LOCK - 1, MIN_LOCK, 1 << 127, Balance::MAX]),
			1 => model.account(who).holdable().saturating_sub(self.pick(&[0, 11, 12])),
			2..8 if self.has_whale && who == USERS[0] => {
				self.pick(&[room, room + 1, room / 2, room / 3, room >> 40])
			}
			_ => MIN_LOCK + self.modest_amount(),
		}
	}

	fn max_weeks(&mut self) -> u32 {
		self.pick(&[0, 1, 1, 2, 3, 52, 52, 52, 53, 256, u32::MAX, u32::MAX])
	}

	fn lock_weeks(&mut self) -> u32 {
		self.pick(&[0, 1, 1, 2, 2, 3, 3, 4, 5, 6, 8, 9, 11, 12, 12, 13, u32::MAX])
	}

	fn tier(&mut self) -> u32 {
		if self.one_in(10) {
			self.lock_weeks()
		} else {
			self.pick(&TIERS)
		}
	}

	fn plan(&mut self, model: &Model) -> Plan {
		match self.rng.gen_range(0..9) {
			0..3 => Plan::Decaying { weeks: self.lock_weeks() },
			3..5 => Plan::Permanent { weeks: self.tier() },
			_ => Plan::Curve { id: self.index(model.curves.len()) },
		}
	}

	fn curve(&mut self) -> Curve {
		let shapes = [
			[0, 1, 0, 0],
			[1, 5, 0, 0],
			[1, 0, -1, 0],
			[1, 0, 3, -2],
			[1, -3, 3, -1],
			[0, 0, 0, 100],
			[100, 0, 0, 0],
			[1, 100, 0, 0],
		];
		let random = [(); 4].map(|()| self.rng.gen_range(-4..=6));
		Curve {
			coefficients: if self.one_in(4) { random } else { self.pick(&shapes) },
			denominator: if self.one_in(25) { 0 } else { self.pick(&[1, 1, 3, 7]) },
			weeks: if self.one_in(15) { self.pick(&[0, 5_201]) } else { self.rng.gen_range(1..=6) },
			min_weeks: self.pick(&[0, 1, 1, 1, 2, 3]),
			cooldown: self.pick(&[0, 0, 1, WEEK / 3, WEEK + 5]),
			exit_fee: Perbill::from_parts(self.pick(&[0, 10_000_000, 333_333_333, 1_000_000_000])),
		}
	}

	fn funding(&mut self, model: &Model) -> (u64, Balance) {
		let this_week = week_of(model.now);
		let odd = [this_week - WEEK, this_week + 1, this_week + weeks(52), this_week + weeks(53)];
		let week = this_week + weeks(self.pick(&[0, 0, 0, 1, 2]));
		let amount = if self.one_in(30) { Balance::MAX } else { self.modest_amount() };
		(if self.one_in(6) { self.pick(&odd) } else { week }, amount)
	}

	fn block(&mut self, model: &Model, is_catching_up: bool) -> Step {
		let to_boundary = WEEK - model.now % WEEK;
		// The very second in which a lock comes free, or the one before.
		let free_at = model.locks.values().filter_map(|lock| model.withdrawable_at(lock));
		let to_release = free_at.filter(|&t| t > model.now).min().map_or(1, |t| t - model.now);
		let seconds = match self.rng.gen_range(0..200) {
			_ if is_catching_up => self.pick(&[0, 0, 1, 6]),
			0 => weeks(300),
			1..4 => weeks(self.rng.gen_range(5..15)),
			4..16 => self.rng.gen_range(WEEK..3 * WEEK),
			16..56 => to_boundary,
			56..70 => to_boundary - 1,
			70..86 => to_release - self.pick(&[0, 1]),
			86..100 => 0,
			_ => self.rng.gen_range(1..WEEK),
		};
		(USERS[0], Action::Block { seconds, hooks: !self.one_in(5) })
	}

	/// Mostly, whether some lock has all the history that the window can hold.
	fn is_stuck(&mut self, model: &Model) -> bool {
		let recent = |lock: &Lock| lock.states.iter().filter(|s| model.is_in_history(s.0)).count();
		model.locks.values().any(|lock| recent(lock) >= 30) && !self.one_in(5)
	}

	fn rate_change(&mut self) -> Action {
		if self.one_in(2) {
			return Action::Gauges(GaugesCall::SetEmission(self.modest_amount()));
		}
		let mut percent =
			|most: u128| FixedU128::from_inner(self.rng.gen_range(0..most * 10u128.pow(18)));
		let (intercept, slope, floor) = (percent(60), percent(5), percent(3));
		let multiplier = self.pick(&[0, 1, 1, 4, 200]);
		let model = YieldModel { intercept, slope, floor, multiplier };
		Action::Rewards(RewardsCall::SetYieldModel(Some(model).filter(|_| !self.one_in(5))))
	}

	fn busywork(&mut self, model: &Model) -> Step {
		let can_grow = |lock: &Lock| match lock.terms() {
			Terms::Decaying { end } => end > model.now,
			terms => matches!(terms, Terms::Permanent { .. }),
		};
		let busiest = model.locks.iter().filter(|(_, lock)| can_grow(lock));
		match busiest.max_by_key(|(_, lock)| lock.states.len()) {
			None => {
				let plan = Plan::Permanent { weeks: self.tier() };
				(self.account(), Action::Escrow(EscrowCall::CreateLock(MIN_LOCK, plan)))
			}
			Some((_, lock)) if lock.states.last().is_some_and(|state| state.0 == model.now) => {
				(USERS[0], Action::Block { seconds: self.rng.gen_range(1..20), hooks: true })
			}
			Some((&id, lock)) => {
				(lock.owner, Action::Escrow(EscrowCall::IncreaseAmount(id, self.modest_amount())))
			}
		}
	}

	fn outside(&mut self, model: &Model) -> Step {
		let who = self.pick(&USERS);
		let total = model.account(who).total();
		match self.rng.gen_range(0..10) {
			0 => (who, Action::SetFree(EXISTENTIAL_DEPOSIT + self.pick(&[0, 0, 2, 30]))),
			1 | 2 => (who, Action::SetFree(model.account(who).free.max(100_000_000))),
			3 | 4 => (who, Action::Freeze(total.saturating_sub(self.pick(&[0, 0, 25, 5_000])))),
			5 | 6 => (who, Action::Freeze(0)),
			_ => (who, Action::Income(EXISTENTIAL_DEPOSIT + self.modest_amount())),
		}
	}

	fn escrow(&mut self, model: &Model) -> Step {
		use EscrowCall::*;
		let open = model.locks.values().filter(|lock| lock.closed().is_none()).count();
		let has_room = open < LOCKS || self.one_in(8);
		let is_decaying = |lock: &Lock| matches!(lock.terms(), Terms::Decaying { .. });
		let (mut who, mut id) = self.open_lock(model);
		let call = match self.rng.gen_range(0..100) {
			0..16 if has_room => {
				who = self.account();
				CreateLock(self.amount(model, who), self.plan(model))
			}
			16..21 if has_room => {
				CreateLockFor(self.account(), self.amount(model, who), self.plan(model))
			}
			21..27 if has_room => {
				let all = model.lock(id).map_or(0, Lock::amount);
				let most = all.saturating_sub(MIN_LOCK);
				Split(id, self.pick(&[0, MIN_LOCK - 1, MIN_LOCK, all / 3, all / 3, most, most + 1]))
			}
			27..34 => IncreaseAmount(id, self.amount(model, who)),
			34..40 => {
				(who, id) = self.lock(model, is_decaying);
				Extend(id, self.lock_weeks())
			}
			40..46 => MakePermanent(id, self.tier()),
			46..54 => StartUnlock(id),
			54..63 => {
				let kind = model.lock(id).map(|lock| std::mem::discriminant(&lock.terms()));
				let is_any = self.one_in(3);
				let is_partner = |lock: &Lock| {
					let is_alike = Some(std::mem::discriminant(&lock.terms())) == kind;
					let is_other = model.lock(id).is_none_or(|from| !std::ptr::eq(from, lock));
					lock.owner == who && lock.closed().is_none() && is_other && (is_alike || is_any)
				};
				Merge(id, self.lock(model, is_partner).1)
			}
			63..69 => Transfer(id, self.account()),
			69..79 => {
				(who, id) = self.lock(model, |lock| lock.closed().is_some());
				let anyone = self.account();
				who = self.pick(&[who, who, who, anyone]);
				Reap(id)
			}
			79..81 => Checkpoint(self.max_weeks()),
			81..84 if model.curves.len() < CURVES => AddCurve(self.curve()),
			84 => RetireCurve(self.index(model.curves.len())),
			85 => SetPaused(true),
			86 => ForceWithdraw(id),
			_ => {
				let is_near = |t| t <= model.now + WEEK;
				(who, id) = self.lock(model, |l| model.withdrawable_at(l).is_some_and(is_near));
				Withdraw(id)
			}
		};
		(who, Action::Escrow(call))
	}

	fn rewards(&mut self, model: &Model) -> Step {
		use RewardsCall::*;
		let (mut who, id) = self.lock(model, |lock| lock.unclaimed < week_of(model.now));
		let call = match self.rng.gen_range(0..20) {
			0..4 => {
				let (week, amount) = self.funding(model);
				Fund(week, amount)
			}
			4..7 => Compound(id, self.max_weeks()),
			7..9 => {
				let anyone = Some(self.account());
				SetRecipient(self.pick(&[None, anyone, anyone, Some(NOBODY), Some(REWARDS_POT)]))
			}
			9..11 => CheckpointIncome,
			_ => {
				let recipient = model.rewards.recipients.get(&who).filter(|_| self.one_in(2));
				who = *recipient.unwrap_or(&who);
				Claim(id, self.max_weeks())
			}
		};
		(who, Action::Rewards(call))
	}

	fn gauges(&mut self, model: &Model) -> Step {
		use GaugesCall::*;
		let ((who, id), count) = (self.open_lock(model), model.gauges.all.len());
		let call = match self.rng.gen_range(0..40) {
			0..7 => {
				let (week, amount) = self.funding(model);
				Fund(week, amount)
			}
			7..19 => Pay(self.index(count), self.max_weeks()),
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

	fn polls(&mut self, model: &Model) -> Step {
		let (mut who, mut id) = self.open_lock(model);
		let polls = || (0..).zip(&model.polls);
		let ongoing: Vec<_> = polls().filter(|(_, p)| p.is_ongoing).map(|(n, _)| n).collect();
		let mut poll = self.index(model.polls.len());
		if !ongoing.is_empty() && !self.one_in(8) {
			poll = self.pick(&ongoing);
		}
		let side = self.pick(&[Vote::Aye, Vote::Nay, Vote::Abstain]);
		let call = match self.rng.gen_range(0..20) {
			0..4 if ongoing.len() < 2 => PollsCall::Submit,
			4 if self.one_in(2) => PollsCall::Cancel(poll),
			4 => PollsCall::Kill(poll),
			choice @ 5..13 => {
				let cast = polls().flat_map(|(n, p)| p.votes.iter().map(move |vote| (n, vote)));
				if let Some((n, (&lock, &(_, voter)))) = cast.choose(&mut self.rng) {
					(poll, id, who) = (n, lock, self.pick(&[voter, voter, who]));
				}
				let owner = model.lock(id).map_or(who, |lock| lock.owner);
				match choice {
					5 | 6 => PollsCall::ClearVotes(poll, self.pick(&[0, 256, 256, u32::MAX])),
					7 | 8 => PollsCall::RemoveVote(poll, id),
					// Vote, hand the lock on, and vote again.
					9 | 10 if owner == who => {
						return (who, Action::Escrow(EscrowCall::Transfer(id, self.account())))
					}
					_ => return (owner, Action::Polls(PollsCall::Vote(poll, id, side))),
				}
			}
			_ => {
				let snapshot = model.polls.get(poll as usize).map_or(0, |poll| poll.snapshot);
				(who, id) = self.lock(model, |l| l.created() <= snapshot && l.closed().is_none());
				PollsCall::Vote(poll, id, side)
			}
		};
		(who, Action::Polls(call))
	}
}
