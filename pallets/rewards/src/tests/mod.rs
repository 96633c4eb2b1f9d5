//! Unless a test says otherwise, full power is at 100 weeks, weights are taken at the week's start,
//! and `w(n)` is the start of week `n`.

/// As `assert_noop!`, whatever weight the refusal was charged.
macro_rules! assert_refused {
	($call:expr, $error:expr $(,)?) => {{
		let _unchanged = frame_support::StorageNoopGuard::default();
		let result = $call.map_err(frame_support::dispatch::DispatchErrorWithPostInfo::from);
		frame_support::assert_err_ignore_postinfo!(result, $error);
	}};
}

mod assets;
mod claims;
mod conformance;
mod exit_fees;
mod helpers;
mod known_faults;
mod settlement;
mod sources;
mod weighting;

use crate::{mock::*, *};
use frame_support::{assert_ok, assert_storage_noop};
use pallet_vote_escrow::Plan;
use sp_runtime::{DispatchError, FixedU128};

type E = Error<Test>;
type EscrowError = pallet_vote_escrow::Error<Test>;

/// The error of a claim, which must change nothing.
fn refusal(who: u64, lock: LockId, max_weeks: u32) -> DispatchError {
	let _unchanged = frame_support::StorageNoopGuard::default();
	Rewards::claim(by(who), lock, max_weeks).unwrap_err().error
}

/// WalletConnect's model.
fn model(multiplier: u32) -> YieldModel {
	YieldModel {
		intercept: FixedU128::from_rational(120_808, 10_000),
		slope: FixedU128::from_rational(6_464, 100_000),
		floor: FixedU128::from_u32(0),
		multiplier,
	}
}
