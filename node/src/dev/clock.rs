//! The development chain's clock: the wall clock plus an offset that only grows.
//!
//! Times are Unix milliseconds. A block's time is the start of its Aura slot, and Aura wants a
//! later slot for each block, so a burst of blocks runs ahead of the clock until it catches up.

use std::{
	sync::atomic::{AtomicU64, Ordering::SeqCst},
	time::Duration,
};

/// The longest jump, in seconds: 5,300 weeks, which outlasts the longest curve.
pub const MAX_JUMP: u64 = 5_300 * 7 * 24 * 3_600;
/// The start of the year 10000, in seconds. Clients cannot print dates beyond it.
const END_OF_TIME: u64 = 253_402_300_800;

/// Why the clock stayed where it was.
#[derive(Debug, PartialEq, Eq)]
pub enum Refusal {
	/// The jump is longer than [`MAX_JUMP`].
	JumpTooLong,
	/// The jump would reach the year 10000.
	EndOfTime,
}

pub struct Clock {
	slot_length: u64,
	offset: AtomicU64,
}

impl Clock {
	/// A clock that is not behind the best block. That block is the only record of earlier jumps,
	/// so there is no second one to fall out of step with it.
	pub fn resume(slot_length: Duration, best_slot: u64, wall: u64) -> Self {
		let slot_length = slot_length.as_millis() as u64;
		Self { slot_length, offset: (best_slot * slot_length).saturating_sub(wall).into() }
	}

	/// The first millisecond of `slot`.
	pub fn start_of(&self, slot: u64) -> u64 {
		slot * self.slot_length
	}

	/// The time of a block built on one in `parent_slot`.
	pub fn next_block(&self, parent_slot: u64, wall: u64) -> u64 {
		self.start_of(self.slot(wall).max(parent_slot + 1))
	}

	/// Moves to `seconds`, rounded up to a slot, after the clock or the best block, whichever is
	/// later.
	pub fn jump(&self, seconds: u64, best_slot: u64, wall: u64) -> Result<(), Refusal> {
		if seconds > MAX_JUMP {
			return Err(Refusal::JumpTooLong);
		}
		let slots = (seconds * 1_000).div_ceil(self.slot_length);
		let target = self.start_of(self.slot(wall).max(best_slot) + slots);
		if target >= END_OF_TIME * 1_000 {
			return Err(Refusal::EndOfTime);
		}
		self.offset.fetch_max(target.saturating_sub(wall), SeqCst);
		Ok(())
	}

	fn slot(&self, wall: u64) -> u64 {
		(wall + self.offset.load(SeqCst)) / self.slot_length
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	const SLOT: Duration = Duration::from_secs(6);
	/// Two seconds into slot 100.
	const WALL: u64 = 602_000;

	#[test]
	fn blocks_follow_the_wall_clock_but_never_share_a_slot() {
		let clock = Clock::resume(SLOT, 0, WALL);
		assert_eq!(clock.next_block(0, WALL), 600_000);
		assert_eq!(clock.next_block(100, WALL), 606_000);
		assert_eq!(clock.next_block(101, WALL + 60_000), 660_000);
	}

	#[test]
	fn a_jump_rounds_up_to_a_slot_and_time_runs_on_from_there() {
		let clock = Clock::resume(SLOT, 100, WALL);
		assert_eq!(clock.jump(61, 100, WALL), Ok(()));
		assert_eq!(clock.next_block(100, WALL), 666_000);
		assert_eq!(clock.next_block(111, WALL + 30_000), 696_000);
	}

	#[test]
	fn a_jump_counts_from_a_best_block_that_ran_ahead() {
		let clock = Clock::resume(SLOT, 100, WALL);
		assert_eq!(clock.jump(60, 150, WALL), Ok(()));
		assert_eq!(clock.next_block(150, WALL), 960_000);
	}

	#[test]
	fn a_restart_runs_on_from_the_best_block() {
		let clock = Clock::resume(SLOT, 5_000, WALL);
		assert_eq!(clock.next_block(5_000, WALL + 60_000), 30_060_000);
	}

	#[test]
	fn a_refused_jump_moves_nothing() {
		let clock = Clock::resume(SLOT, 100, WALL);
		assert_eq!(clock.jump(MAX_JUMP + 1, 100, WALL), Err(Refusal::JumpTooLong));
		assert_eq!(clock.jump(u64::MAX, 100, WALL), Err(Refusal::JumpTooLong));
		assert_eq!(clock.jump(6, END_OF_TIME / 6 - 1, WALL), Err(Refusal::EndOfTime));
		assert_eq!(clock.next_block(0, WALL), 600_000);
	}
}
