//! Delegations, polls and votes.

use super::{Generator, Step, NOBODY};
use crate::naive::{weeks, Lock, Model, Poll};
use pallet_escrow_voting::Vote;
use rand::{seq::IteratorRandom, Rng};
use vote_escrow_tests::{action::*, runtime::*};

fn all_polls(model: &Model) -> impl Iterator<Item = (PollId, &Poll)> {
	(0..).zip(&model.polls)
}

impl Generator {
	pub(super) fn polls(&mut self, model: &Model) -> Step {
		use PollsCall::*;
		let ongoing = || all_polls(model).filter(|(_, poll)| poll.is_ongoing);
		let fresh = ongoing().filter(|(_, poll)| !poll.is_stale).count();
		let has_power = |lock: &&Lock| !model.power(lock, model.now).is_zero();
		let locks = model.locks.values().filter(has_power);
		if locks.clone().count() < 3 && self.one_in(3) {
			let lock = EscrowCall::CreateLock(MIN_LOCK + self.modest_amount(), self.plan(model));
			return (self.account(), Action::Escrow(lock));
		}
		let delegated = locks.filter_map(|lock| lock.delegate_at(model.now)).count();
		let (who, call) = match self.rng.gen_range(0..60) {
			_ if delegated == 0 && self.one_in(2) => self.delegation(model),
			0..45 if fresh == 0 && ongoing().count() < 4 => (self.account(), Submit),
			0..2 if ongoing().count() < 3 => (self.account(), Submit),
			choice if choice < 4 || ongoing().count() > 3 && self.one_in(3) => {
				let is_crowded = ongoing().count() > 2;
				let poll =
					self.poll(model, |poll| poll.is_ongoing && (poll.is_stale || !is_crowded));
				(ADMIN, self.pick(&[Cancel(poll), Kill(poll)]))
			}
			4 if self.one_in(2) => {
				let total = model.total_power(model.now).floor();
				(
					ADMIN,
					SetSupportFloor(self.pick(&[0, total / 2, total + 1, 3 * total, u128::MAX])),
				)
			}
			4..7 => {
				if self.one_in(3) {
					self.queued
						.push_back((ADMIN, Action::Polls(SetMaxSnapshotAge(model.window()))));
				}
				(ADMIN, SetMaxSnapshotAge(self.snapshot_age(model)))
			}
			7..11 => {
				let poll = self.poll(model, |poll| {
					let has_votes = !poll.votes.is_empty() || !poll.delegate_votes.is_empty();
					if poll.is_ongoing {
						poll.is_stale
					} else {
						has_votes
					}
				});
				(self.account(), ClearVotes(poll, self.pick(&[0, 256, 256, 256, u32::MAX])))
			}
			11..25 => self.delegation(model),
			25..37 => self.delegate_vote(model),
			37..48 => return self.after_a_vote(model),
			_ => {
				let poll = self.fresh_poll(model);
				let snapshot = model.polls.get(poll as usize).map_or(0, |poll| poll.snapshot);
				let (who, id) = self.lock(model, |lock| !model.power(lock, snapshot).is_zero());
				(who, Vote(poll, id, self.side()))
			}
		};
		(who, Action::Polls(call))
	}

	fn side(&mut self) -> Vote {
		self.pick(&[Vote::Aye, Vote::Nay, Vote::Abstain])
	}

	/// A poll that `fits`, or at times any index.
	fn poll(&mut self, model: &Model, fits: impl Fn(&Poll) -> bool) -> PollId {
		let fitting = all_polls(model).filter(|(_, poll)| fits(poll)).choose(&mut self.rng);
		fitting.filter(|_| !self.one_in(8)).map_or_else(|| self.index(model.polls.len()), |p| p.0)
	}

	fn fresh_poll(&mut self, model: &Model) -> PollId {
		let may_be_stale = self.one_in(6);
		self.poll(model, |poll| poll.is_ongoing && (may_be_stale || !poll.is_stale))
	}

	/// At a bound, or at the age of a poll.
	fn snapshot_age(&mut self, model: &Model) -> u64 {
		let (least, most) = (weeks(4), model.window());
		let poll = self.poll(model, |poll| {
			poll.is_ongoing && !poll.is_stale && model.now - poll.snapshot > least
		});
		let age = model.polls.get(poll as usize).map_or(most, |poll| model.now - poll.snapshot);
		self.pick(&[least - 1, least, least, age - 1, age - 1, age, age, most, most, most + 1])
	}

	fn delegation(&mut self, model: &Model) -> (AccountId, PollsCall) {
		match self.rng.gen_range(0..7) {
			0 => {
				let (who, id) = self.lock(model, |lock| lock.delegate_at(model.now).is_some());
				(who, PollsCall::Undelegate(id))
			}
			1 => {
				let has_ended = |lock: &Lock| lock.records.iter().any(|r| r.ended.is_some());
				let reaped =
					model.locks.iter().filter(|(_, lock)| lock.is_reaped && has_ended(lock));
				let reaped = reaped.choose(&mut self.rng).filter(|_| self.one_in(2));
				let id = reaped.map_or_else(|| self.lock(model, has_ended).1, |(&id, _)| id);
				(self.account(), PollsCall::RefundDelegations(id))
			}
			_ => {
				let (who, id) = self.open_lock(model);
				(
					who,
					PollsCall::Delegate(id, if self.one_in(10) { NOBODY } else { self.account() }),
				)
			}
		}
	}

	fn delegate_vote(&mut self, model: &Model) -> (AccountId, PollsCall) {
		if self.one_in(5) {
			let cast = all_polls(model)
				.flat_map(|(n, p)| p.delegate_votes.keys().map(move |&who| (n, who)));
			let cast = cast.choose(&mut self.rng).filter(|_| !self.one_in(6));
			let (poll, who) = cast.unwrap_or_else(|| (self.fresh_poll(model), self.account()));
			return (who, PollsCall::RemoveDelegateVote(poll));
		}
		let poll = self.fresh_poll(model);
		let snapshot = model.polls.get(poll as usize).map_or(0, |poll| poll.snapshot);
		let delegates = model.locks.values().filter_map(|lock| lock.delegate_at(snapshot));
		let delegate = delegates.choose(&mut self.rng).filter(|_| !self.one_in(8));
		(delegate.unwrap_or_else(|| self.account()), PollsCall::VoteAsDelegate(poll, self.side()))
	}

	/// Something that happens to a lock that has voted.
	fn after_a_vote(&mut self, model: &Model) -> Step {
		let may_have_ended = self.one_in(4);
		let polls = all_polls(model).filter(|(_, poll)| poll.is_ongoing || may_have_ended);
		let cast =
			polls.flat_map(|(n, poll)| poll.votes.iter().map(move |(&id, cast)| (n, id, cast.1)));
		let (poll, id, voter) = cast.choose(&mut self.rng).unwrap_or_else(|| {
			let (who, id) = self.open_lock(model);
			(self.fresh_poll(model), id, who)
		});
		let owner = model.lock(id).map_or(voter, |lock| lock.owner);
		let found = model.polls.get(poll as usize).zip(model.locks.get(&id));
		let delegate = found.and_then(|(poll, lock)| lock.delegate_at(poll.snapshot));
		let delegate_votes =
			delegate.map(|who| (who, Action::Polls(PollsCall::VoteAsDelegate(poll, self.side()))));
		let remove = Action::Polls(PollsCall::RemoveVote(poll, id));
		let vote = (owner, Action::Polls(PollsCall::Vote(poll, id, self.side())));
		match self.rng.gen_range(0..14) {
			0..4 => {
				let anyone = self.account();
				(self.pick(&[voter, voter, owner, anyone]), remove)
			}
			4..7 if owner == voter => {
				(owner, Action::Escrow(EscrowCall::Transfer(id, self.account())))
			}
			9 if let Some((Poll { snapshot, is_stale: false, .. }, _)) = found => {
				// Both vote in the poll's last fresh second, and are cleared in the next.
				let last = snapshot + model.max_snapshot_age;
				let block = |seconds| (owner, Action::Block { seconds, hooks: true });
				let clear = (owner, Action::Polls(PollsCall::ClearVotes(poll, 256)));
				self.queued.extend([block(0), vote.clone()].into_iter().chain(delegate_votes));
				self.queued.extend([clear.clone(), block(1), vote, clear]);
				block(last - model.now)
			}
			7 | 8 => {
				// The lock is closed, votes again and is reaped, all while its poll runs.
				let next_week = Action::Block { seconds: WEEK, hooks: true };
				let settle = Action::Block { seconds: 0, hooks: true };
				let forfeit = Action::Rewards(RewardsCall::Forfeit(id));
				let reap = Action::Escrow(EscrowCall::Reap(id));
				self.queued.push_back(vote);
				self.queued.extend(delegate_votes);
				self.queued
					.extend([next_week, settle, forfeit, reap, remove].map(|next| (owner, next)));
				(ADMIN, Action::Escrow(EscrowCall::ForceWithdraw(id)))
			}
			_ => vote,
		}
	}
}
