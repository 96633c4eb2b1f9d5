//! Seeded floods of all that a signer can do to polls, while root fills agendas.
//!
//! `VE_FLOODS=100` runs more of them.

use super::{chain::*, polls::*};
use crate::*;
use frame_support::traits::schedule::DispatchTime;
use pallet_vote_escrow::LockId;
use rand::{seq::SliceRandom, Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::collections::{BTreeMap, BTreeSet};

/// Each has one lock, with that percentage of all power. Their ids start at 1.
const VOTERS: [(Key, u128); 4] = [(Alice, 55), (Bob, 25), (Charlie, 19), (Dave, 1)];

const FLOOD_BLOCKS: u32 = 70;
const MOST_POLLS: u32 = 260;

struct Flood {
	rng: ChaCha8Rng,
	/// The polls that were ongoing at the last look.
	open: BTreeMap<u32, Stage>,
	/// The last block at whose end each poll's votes fell short.
	last_short: BTreeMap<u32, u32>,
	/// What has happened, so that a flood which is too gentle cannot pass.
	seen: BTreeSet<&'static str>,
}

/// Whether a poll's votes meet the track's two falling lines now, by plain arithmetic.
fn is_passing(poll: u32) -> bool {
	let Some(deciding) = Referenda::ensure_ongoing(poll).unwrap().deciding else { return false };
	let side = |side| -> u128 {
		let has_it = |lock| EscrowVoting::vote_of(poll, lock).is_some_and(|cast| cast.vote == side);
		(1..).zip(VOTERS).filter(|(lock, _)| has_it(*lock)).map(|(_, voter)| voter.1).sum()
	};
	let [ayes, nays, abstentions] = [Aye, Nay, Abstain].map(side);
	let period = u128::from(DECISION);
	let elapsed = u128::from(System::block_number() - deciding.since).min(period);
	let is_approved =
		ayes > 0 && 100 * period * ayes >= (100 * period - 50 * elapsed) * (ayes + nays);
	is_approved && period * (ayes + abstentions) >= 50 * period - 40 * elapsed
}

impl Flood {
	/// Up to `most` of the open polls that are at one of these `stages`.
	fn some(&mut self, stages: &[Stage], most: usize) -> Vec<u32> {
		let fitting = self.open.iter().filter(|(_, stage)| stages.contains(stage));
		let fitting: Vec<_> = fitting.map(|(poll, _)| *poll).collect();
		fitting.choose_multiple(&mut self.rng, most).copied().collect()
	}

	/// Enough votes to fill an agenda with alarms.
	fn noise(&mut self, lock: LockId) -> Vec<RuntimeCall> {
		let polls = self.some(&[Stage::Idle, Stage::Queued], AGENDA as usize + 2);
		polls.into_iter().map(|poll| vote(poll, lock, Abstain)).collect()
	}

	fn batch(&mut self, lock: LockId) -> Vec<RuntimeCall> {
		let size = *[1, 3, 10, 55].choose(&mut self.rng).unwrap();
		let deciding = [Stage::Deciding, Stage::Confirming];
		match self.rng.gen_range(0..12) {
			0..3 if poll_count() < MOST_POLLS => {
				// Many are due in the same block.
				let due = DispatchTime::At((System::block_number() + 20).next_multiple_of(25));
				let when = *[due, DispatchTime::After(0)].choose(&mut self.rng).unwrap();
				(poll_count()..).take(size).map(|poll| submission(mark(poll), when)).collect()
			}
			0..5 => self.some(&[Stage::Idle], size).into_iter().map(deposit).collect(),
			5..8 => {
				let side = *[Aye, Aye, Aye, Nay, Abstain].choose(&mut self.rng).unwrap();
				let polls = self.some(&deciding, size).into_iter();
				polls.map(|poll| vote(poll, lock, side)).collect()
			}
			8 | 9 => {
				let polls = self.some(&[Stage::Confirming], 2).into_iter();
				self.noise(lock).into_iter().chain(polls.map(|poll| unvote(poll, lock))).collect()
			}
			10 => self.noise(lock),
			_ => {
				let polls = self.some(&[Stage::Idle, Stage::Queued], size).into_iter();
				polls.map(|poll| unvote(poll, lock)).collect()
			}
		}
	}

	fn act(&mut self) {
		for _ in 0..self.rng.gen_range(0..4) {
			let voter = *[0, 0, 0, 1, 2, 3].choose(&mut self.rng).unwrap();
			let first_new = poll_count();
			let calls = self.batch(voter as LockId + 1);
			let outcome = send(VOTERS[voter].0, pallet_utility::Call::force_batch { calls });
			assert_eq!(outcome, Ok(Ok(())));
			self.open.extend((first_new..poll_count()).map(|poll| (poll, Stage::Idle)));
		}
		if self.rng.gen_ratio(1, 4) {
			let first = System::block_number() + self.rng.gen_range(1..30);
			(first..first + self.rng.gen_range(1..4)).for_each(fill_agenda);
		}
	}

	/// Ends the block, and checks the polls that the next one starts by approving.
	fn next_block(&mut self) {
		let is_deciding = |stage: Stage| matches!(stage, Stage::Deciding | Stage::Confirming);
		for (&poll, &was) in &self.open {
			let is_short = || stage(poll).has_ended() || !is_passing(poll);
			if was != Stage::Confirming && !is_deciding(stage(poll)) || is_short() {
				self.last_short.insert(poll, System::block_number());
				self.seen.extend((was == Stage::Confirming).then_some("an aborted confirmation"));
			}
		}
		blocks(1);
		for (&poll, now) in &mut self.open {
			*now = stage(poll);
			if *now == Stage::Approved {
				let passing_for = System::block_number() - 1 - self.last_short[&poll];
				assert!(passing_for >= CONFIRM, "poll {poll} passed for {passing_for} blocks");
			}
		}
		self.open.retain(|_, stage| !stage.has_ended());

		let count = |fits: &dyn Fn(Stage) -> bool| self.open.values().filter(|s| fits(**s)).count();
		assert_eq!(places_taken() as usize, count(&is_deciding), "the places taken");
		let is_stranded = count(&|stage| stage == Stage::Queued) > QUEUE as usize;
		self.seen.extend(is_stranded.then_some("a stranded poll"));
	}
}

#[test]
fn after_a_flood_every_poll_has_ended_as_its_votes_say() {
	let floods = std::env::var("VE_FLOODS").map_or(2, |count| count.parse().unwrap());
	let (mut seen, mut ends) = (BTreeSet::new(), BTreeSet::new());
	for seed in 0..floods {
		println!("seed {seed}");
		run(|| {
			let locks = VOTERS.map(|(who, percent)| create(who, percent, STEADY));
			blocks(1);
			let (rng, open, last_short) = (ChaCha8Rng::seed_from_u64(seed), [].into(), [].into());
			let mut flood = Flood { rng, open, last_short, seen: BTreeSet::new() };
			for _ in 0..FLOOD_BLOCKS {
				flood.act();
				flood.next_block();
			}
			// At worst the last poll waits for its time-out, and then behind a full queue.
			let deadline =
				System::block_number() + TIMEOUT + (QUEUE / PLACES + 3) * (DECISION + CONFIRM);
			while !flood.open.is_empty() {
				assert!(System::block_number() < deadline, "not ended: {:?}", flood.open);
				flood.next_block();
			}
			blocks(10);

			let mut run = enacted();
			run.sort();
			let approved = (0..poll_count()).filter(|poll| stage(*poll) == Stage::Approved);
			assert_eq!(run, approved.collect::<Vec<_>>(), "the calls that ran");
			ends.extend((0..poll_count()).map(stage));
			seen.append(&mut flood.seen);
			assert_governable(Alice, locks[0]);
		});
	}
	assert_eq!(ends, [Stage::Approved, Stage::Rejected, Stage::TimedOut].into());
	assert_eq!(seen, ["a stranded poll", "an aborted confirmation"].into());
}
