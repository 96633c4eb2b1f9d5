//! Votes in referenda.

use super::{need, week_of, Model, Outcome};
use pallet_escrow_voting::Vote;
use pallet_vote_escrow::LockId;
use std::collections::BTreeMap;
use vote_escrow_tests::{
	action::{PollId, PollsCall},
	runtime::*,
};

#[derive(Clone)]
pub struct Poll {
	pub snapshot: u64,
	pub is_ongoing: bool,
	pub has_had_votes: bool,
	/// Each lock's vote, with who cast it.
	pub votes: BTreeMap<LockId, (Vote, AccountId)>,
}

impl Model {
	pub(super) fn polls_call(&mut self, who: AccountId, call: PollsCall) -> Outcome {
		match call {
			PollsCall::Submit => self.polls.push(Poll {
				snapshot: self.now - 1,
				is_ongoing: true,
				has_had_votes: false,
				votes: BTreeMap::new(),
			}),
			PollsCall::Cancel(poll) | PollsCall::Kill(poll) => {
				self.ongoing(poll).ok_or("NotOngoing")?;
				self.polls[poll as usize].is_ongoing = false;
			}
			PollsCall::Vote(poll, id, vote) => self.vote(who, poll, id, vote)?,
			PollsCall::RemoveVote(poll, id) => {
				let cast = self.polls.get(poll as usize).and_then(|poll| poll.votes.get(&id));
				let (_, voter) = *cast.ok_or("NoVote")?;
				let owner = self.lock(id).map(|lock| lock.owner);
				let is_spent = owner.is_none() || self.ongoing(poll).is_none();
				need(owner == Some(who) || is_spent && voter == who, "NotOwner")?;
				self.discard(poll, id);
			}
			PollsCall::ClearVotes(poll, limit) => {
				need(limit > 0, "ZeroLimit")?;
				need(self.ongoing(poll).is_none(), "PollOngoing")?;
				let votes = &self.polls.get(poll as usize).ok_or("NoVote")?.votes;
				need(!votes.is_empty(), "NoVote")?;
				assert!(limit as usize >= votes.len(), "which votes a low limit clears is open");
				votes.clone().into_keys().for_each(|id| self.discard(poll, id));
			}
		}
		Ok(())
	}

	fn ongoing(&self, poll: PollId) -> Option<&Poll> {
		self.polls.get(poll as usize).filter(|poll| poll.is_ongoing)
	}

	fn vote(&mut self, who: AccountId, poll: PollId, id: LockId, vote: Vote) -> Outcome {
		self.owned(who, id)?;
		let &Poll { snapshot, has_had_votes, .. } = self.ongoing(poll).ok_or("PollNotOngoing")?;
		let lock = &self.locks[&id];
		need(lock.created() <= snapshot, "NoPowerAtSnapshot")?;
		need(self.is_in_history(snapshot), "HistoryPruned")?;
		need(self.power(lock, snapshot).floor() > 0, "NoPowerAtSnapshot")?;
		need(has_had_votes || week_of(snapshot) <= self.checkpointed + WEEK, "CheckpointBehind")?;
		let earlier = self.polls[poll as usize].votes.get(&id);
		self.note(earlier.is_some_and(|cast| cast.1 != who), "a new owner replaced a poll vote");
		self.discard(poll, id);
		self.hold_ticket(who, VOTE_DEPOSIT)?;
		self.polls[poll as usize].votes.insert(id, (vote, who));
		self.polls[poll as usize].has_had_votes = true;
		Ok(())
	}

	fn discard(&mut self, poll: PollId, id: LockId) {
		if let Some((_, voter)) = self.polls[poll as usize].votes.remove(&id) {
			self.release_ticket(voter, VOTE_DEPOSIT);
		}
	}
}
