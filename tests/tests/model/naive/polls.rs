//! Votes in referenda. A tally is counted afresh from the votes each time it is needed.

use super::{need, week_of, weeks, Model, Outcome};
use pallet_escrow_voting::Vote;
use pallet_vote_escrow::LockId;
use std::collections::BTreeMap;
use vote_escrow_tests::{
	action::{PollId, PollsCall},
	runtime::*,
};

#[derive(Clone, Default)]
pub struct Poll {
	pub snapshot: u64,
	pub is_ongoing: bool,
	/// Whether its snapshot has ever been older than the limit.
	pub is_stale: bool,
	pub has_had_votes: bool,
	/// Each lock's vote, with who cast it.
	pub votes: BTreeMap<LockId, (Vote, AccountId)>,
	pub delegate_votes: BTreeMap<AccountId, Vote>,
}

impl Model {
	pub(super) fn polls_call(&mut self, who: AccountId, call: PollsCall) -> Outcome {
		match call {
			PollsCall::Submit => self.polls.push(Poll {
				snapshot: self.now - 1,
				is_ongoing: true,
				..Poll::default()
			}),
			PollsCall::Cancel(poll) | PollsCall::Kill(poll) => {
				self.ongoing(poll).ok_or("NotOngoing")?;
				self.polls[poll as usize].is_ongoing = false;
			}
			PollsCall::Vote(poll, id, vote) => self.vote(who, poll, id, vote)?,
			PollsCall::RemoveVote(poll, id) => self.remove_vote(who, poll, id)?,
			PollsCall::ClearVotes(poll, limit) => self.clear_votes(poll, limit)?,
			PollsCall::SetMaxSnapshotAge(seconds) => self.set_max_snapshot_age(seconds)?,
			PollsCall::Delegate(id, to) => self.delegate(who, id, to)?,
			PollsCall::Undelegate(id) => self.undelegate(who, id)?,
			PollsCall::VoteAsDelegate(poll, vote) => self.vote_as_delegate(who, poll, vote)?,
			PollsCall::RemoveDelegateVote(poll) => {
				let poll = self.polls.get_mut(poll as usize);
				poll.and_then(|poll| poll.delegate_votes.remove(&who)).ok_or("NoVote")?;
				self.release_ticket(who, VOTE_DEPOSIT);
			}
			PollsCall::RefundDelegations(id) => self.refund_delegations(id)?,
			PollsCall::SetSupportFloor(power) => self.support_floor = power,
		}
		Ok(())
	}

	pub fn lock_vote(&self, poll: &Poll, id: LockId) -> u128 {
		self.power(&self.locks[&id], poll.snapshot).floor()
	}

	/// All that was delegated at the snapshot, less the locks that vote themselves.
	pub fn delegate_vote(&self, poll: &Poll, who: AccountId) -> u128 {
		let overriding = poll.votes.keys().filter(|id| self.overrides(poll, **id) == Some(who));
		let taken: u128 = overriding.map(|&id| self.lock_vote(poll, id)).sum();
		self.delegated_power(who, poll.snapshot).floor() - taken
	}

	/// The power on one side of a poll.
	pub fn count(&self, poll: &Poll, side: Vote) -> u128 {
		let locks = poll.votes.iter().filter(|(_, (vote, _))| *vote == side);
		let delegates = poll.delegate_votes.iter().filter(|(_, vote)| **vote == side);
		let delegated = delegates.map(|(&who, _)| self.delegate_vote(poll, who));
		locks.map(|(&id, _)| self.lock_vote(poll, id)).chain(delegated).sum()
	}

	/// The delegate from whom a lock's vote takes its power.
	fn overrides(&self, poll: &Poll, id: LockId) -> Option<AccountId> {
		self.locks[&id].delegate_at(poll.snapshot)
	}

	/// Whether that delegate has voted.
	fn overrides_a_vote(&self, poll: &Poll, id: LockId) -> bool {
		self.overrides(poll, id).is_some_and(|who| poll.delegate_votes.contains_key(&who))
	}

	pub(super) fn mark_stale_polls(&mut self) {
		for poll in &mut self.polls {
			poll.is_stale |= self.now - poll.snapshot > self.max_snapshot_age;
		}
	}

	fn set_max_snapshot_age(&mut self, seconds: u64) -> Outcome {
		need(seconds >= weeks(4), "SnapshotAgeTooShort")?;
		need(seconds <= self.window(), "SnapshotAgeTooLong")?;
		for Poll { snapshot, is_ongoing, is_stale, .. } in self.polls.clone() {
			let is_within = self.now - snapshot <= seconds;
			self.note(
				is_ongoing && is_stale && is_within,
				"a poll stayed stale under a higher limit",
			);
			self.note(is_ongoing && !is_stale && !is_within, "a lower limit made a poll stale");
		}
		self.max_snapshot_age = seconds;
		Ok(())
	}

	fn ongoing(&self, poll: PollId) -> Option<&Poll> {
		self.polls.get(poll as usize).filter(|poll| poll.is_ongoing)
	}

	/// A poll that takes votes.
	fn open_poll(&self, poll: PollId) -> Outcome<Poll> {
		let poll = self.ongoing(poll).ok_or("PollNotOngoing")?;
		need(!poll.is_stale, "SnapshotTooOld").map(|()| poll.clone())
	}

	/// A poll's first vote needs the total at its snapshot.
	fn admit_vote(&mut self, poll: PollId) -> Outcome {
		let poll = &mut self.polls[poll as usize];
		let is_known = poll.has_had_votes || week_of(poll.snapshot) <= self.checkpointed + WEEK;
		poll.has_had_votes = true;
		need(is_known, "CheckpointBehind")
	}

	fn vote(&mut self, who: AccountId, index: PollId, id: LockId, vote: Vote) -> Outcome {
		need(self.lock(id).ok_or("UnknownLock")?.owner == who, "NotOwner")?;
		let poll = self.open_poll(index)?;
		need(self.lock_vote(&poll, id) > 0, "NoPowerAtSnapshot")?;
		self.admit_vote(index)?;
		self.discard(index, id);
		self.hold_ticket(who, VOTE_DEPOSIT)?;
		self.polls[index as usize].votes.insert(id, (vote, who));

		let (earlier, delegate) = (poll.votes.get(&id), self.overrides(&poll, id));
		let has_left = delegate.is_some() && delegate != self.locks[&id].delegate_at(self.now);
		self.note(earlier.is_some_and(|cast| cast.1 != who), "a new owner replaced a poll vote");
		self.note(self.locks[&id].closed().is_some(), "a closed lock voted");
		self.note(self.overrides_a_vote(&poll, id), "an owner voted after their delegate");
		self.note(has_left, "an owner overrode a former delegate");
		self.note(
			self.now - poll.snapshot == self.max_snapshot_age,
			"a vote came in a poll's last fresh second",
		);
		Ok(())
	}

	fn vote_as_delegate(&mut self, who: AccountId, index: PollId, vote: Vote) -> Outcome {
		let poll = self.open_poll(index)?;
		let delegated = self.delegated_power(who, poll.snapshot).floor();
		need(delegated > 0, "NoDelegatedPower")?;
		self.admit_vote(index)?;
		let earlier = self.polls[index as usize].delegate_votes.insert(who, vote);
		if earlier.is_none() {
			self.hold_ticket(who, VOTE_DEPOSIT)?;
		}
		self.note(earlier.is_some_and(|earlier| earlier != vote), "a delegate changed sides");
		self.note(self.delegate_vote(&poll, who) < delegated, "a delegate voted after an owner");
		Ok(())
	}

	fn remove_vote(&mut self, who: AccountId, index: PollId, id: LockId) -> Outcome {
		let poll = self.polls.get(index as usize).ok_or("NoVote")?;
		let (_, voter) = *poll.votes.get(&id).ok_or("NoVote")?;
		let owner = self.lock(id).map(|lock| lock.owner);
		let is_spent = owner.is_none() || !poll.is_ongoing;
		need(owner == Some(who) || is_spent && voter == who, "NotOwner")?;
		let goes_back = poll.is_ongoing && self.overrides_a_vote(poll, id);
		self.note(goes_back, "power went back to a delegate's vote");
		self.note(goes_back && owner.is_none(), "a reaped lock's override was undone");
		self.discard(index, id);
		Ok(())
	}

	fn clear_votes(&mut self, index: PollId, limit: u32) -> Outcome {
		need(limit > 0, "ZeroLimit")?;
		let poll = self.polls.get(index as usize).ok_or("NoVote")?.clone();
		need(!poll.is_ongoing || poll.is_stale, "PollOngoing")?;
		let count = poll.votes.len() + poll.delegate_votes.len();
		need(poll.is_ongoing || count > 0, "NoVote")?;
		assert!(limit as usize >= count, "which votes a low limit clears is open");
		poll.votes.keys().for_each(|&id| self.discard(index, id));
		poll.delegate_votes.keys().for_each(|&who| self.release_ticket(who, VOTE_DEPOSIT));
		self.polls[index as usize].delegate_votes.clear();

		let had_override = poll.votes.keys().any(|&id| self.overrides_a_vote(&poll, id));
		self.note(poll.is_ongoing && had_override, "a stale poll's overrides were cleared");
		self.note(count == 0, "a stale poll with no votes was woken");
		Ok(())
	}

	fn discard(&mut self, poll: PollId, id: LockId) {
		if let Some((_, voter)) = self.polls[poll as usize].votes.remove(&id) {
			self.release_ticket(voter, VOTE_DEPOSIT);
		}
	}
}
