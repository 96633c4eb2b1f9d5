//! Delegates and polls.

use crate::naive::{fraction::ratio, Lock, Model};
use frame_support::traits::{Polling, VoteTally};
use pallet_escrow_voting::{Vote::*, VoteInfo};
use pallet_vote_escrow::{LockId, QueryError};
use sp_runtime::Perbill;
use std::{collections::BTreeSet, iter::successors};
use vote_escrow_tests::{action::PollId, runtime::*};

/// Everyone who was ever a delegate, and someone who never was.
fn delegates(model: &Model) -> BTreeSet<AccountId> {
	let changes = model.locks.values().flat_map(|lock| &lock.delegates);
	changes.filter_map(|change| change.1).chain([ISSUER]).collect()
}

fn kept(model: &Model, t: u64) -> Result<(), QueryError> {
	(t >= model.horizon()).then_some(()).ok_or(QueryError::HistoryPruned)
}

pub fn delegated_power(model: &Model, t: u64) {
	for who in delegates(model) {
		let expected = kept(model, t).map(|()| model.delegated_power(who, t).floor());
		assert_eq!(EscrowVoting::delegated_power_at(who, t), expected, "delegate {who} at {t}");
	}
}

pub fn delegate(model: &Model, id: LockId, t: u64) {
	let lock = model.lock(id).ok_or(QueryError::UnknownLock);
	let expected = lock.and_then(|lock| kept(model, t).map(|()| lock.delegate_at(t)));
	assert_eq!(EscrowVoting::delegate_at(id, t), expected, "the delegate of lock {id} at {t}");
}

pub fn delegators(model: &Model) {
	for who in delegates(model) {
		let locks = model.locks.iter().filter(|(_, lock)| lock.delegate_at(model.now) == Some(who));
		let expected: Vec<_> = locks.map(|(&id, _)| id).collect();
		assert_eq!(EscrowVoting::delegators(who, None, u32::MAX), expected, "delegate {who}");
	}
	let of_lock = |(&id, lock): (&LockId, &Lock)| Some((id, lock.delegate_at(model.now)?));
	let found = EscrowVoting::delegates_of(model.locks.keys().copied().collect());
	assert_eq!(found, model.locks.iter().filter_map(of_lock).collect::<Vec<_>>());

	let page_after = |page: &Vec<(AccountId, u128)>| {
		page.last().map(|last| EscrowVoting::delegates(Some(last.0), 2))
	};
	let listed = successors(Some(EscrowVoting::delegates(None, 2)), page_after).flatten();
	let mut listed: Vec<_> = listed.filter(|(_, power)| *power > 0).collect();
	listed.sort();
	let powers = delegates(model)
		.into_iter()
		.map(|who| (who, model.delegated_power(who, model.now).floor()));
	assert_eq!(listed, powers.filter(|(_, power)| *power > 0).collect::<Vec<_>>());
}

/// 0% of nothing.
fn rate(part: u128, all: u128) -> Perbill {
	Perbill::from_parts((ratio(part, all.max(1)) * ratio(1_000_000_000, 1)).floor() as u32)
}

pub fn tallies(model: &Model) {
	assert_eq!(EscrowVoting::max_snapshot_age(), model.max_snapshot_age);
	for (index, poll) in (0..).zip(&model.polls).filter(|(_, poll)| poll.is_ongoing) {
		let (tally, track) = Referenda::as_ongoing(index).expect("the poll is ongoing");
		assert_eq!(EscrowVoting::is_stale(index), poll.is_stale, "whether poll {index} is stale");
		let cast = tally.ayes + tally.nays + tally.abstentions;
		assert!(cast <= tally.total, "the tally of poll {index} exceeds its total: {tally:?}");

		let [ayes, nays, abstentions] = [Aye, Nay, Abstain].map(|side| model.count(poll, side));
		let total = if poll.has_had_votes { model.total_power(poll.snapshot).floor() } else { 0 };
		assert_eq!(
			(tally.ayes, tally.nays, tally.abstentions, tally.total, tally.snapshot),
			(ayes, nays, abstentions, total, poll.snapshot),
			"the tally of poll {index}"
		);
		let support = rate(ayes + abstentions, total.max(model.support_floor));
		let counted = (ayes, support, rate(ayes, ayes + nays));
		assert_eq!(
			(tally.ayes(track), tally.support(track), tally.approval(track)),
			if poll.is_stale { Default::default() } else { counted },
			"the ayes, support and approval of poll {index}"
		);
	}
}

pub fn ballots(model: &Model, index: PollId) {
	let poll = &model.polls[index as usize];
	assert_eq!(EscrowVoting::is_stale(index), poll.is_ongoing && poll.is_stale, "poll {index}");
	let parts = |info: VoteInfo<AccountId>| (info.vote, info.power, info.voter);
	let found = EscrowVoting::votes_of(index, model.locks.keys().copied().collect());
	let found: Vec<_> = found.into_iter().map(|(id, info)| (id, parts(info))).collect();
	let cast =
		poll.votes.iter().map(|(&id, &(vote, by))| (id, (vote, model.lock_vote(poll, id), by)));
	assert_eq!(found, cast.collect::<Vec<_>>(), "the votes in poll {index}");
	for who in delegates(model) {
		let cast =
			poll.delegate_votes.get(&who).map(|&vote| (vote, model.delegate_vote(poll, who), who));
		let found = EscrowVoting::delegate_vote_of(index, who).map(parts);
		assert_eq!(found, cast, "the vote of delegate {who} in poll {index}");
	}
}
