//! Unless a test says otherwise, full power is at 100 weeks and `w(n)` is the start of week `n`.

/// As `assert_noop!`, whatever weight the refusal was charged.
macro_rules! assert_refused {
	($call:expr, $error:expr $(,)?) => {{
		let _unchanged = frame_support::StorageNoopGuard::default();
		let result = $call.map_err(frame_support::dispatch::DispatchErrorWithPostInfo::from);
		frame_support::assert_err_ignore_postinfo!(result, $error);
	}};
}

mod checkpoint;
mod companions;
mod config;
mod curves;
mod decaying;
mod early_exit;
mod gifts;
mod history;
mod known_faults;
mod permanent;
mod queries;
mod reshaping;
mod table;
mod vesting;
mod way_out;

use crate::{mock::*, *};
use frame_support::{assert_ok, traits::Hooks, weights::Weight};
use sp_runtime::{DispatchError::BadOrigin, Perbill};

type E = Error<Test>;
type W = ();

/// A window of 4 weeks, and the fewest pages that allows.
fn small_history() {
	HistoryWeeks::set(4);
	MaxHistoryPages::set(3);
}

/// Tops a lock up by 1, `count` times, a second apart.
fn top_up_often(lock: LockId, count: u32) {
	for _ in 0..count {
		block_at(VoteEscrow::now() + 1);
		assert_ok!(VoteEscrow::increase_amount(by(ALICE), lock, 1));
	}
}
