//! Full power is at 100 weeks, and `w(n)` is the start of week `n`.

mod assets;
mod history;
mod known_faults;
mod payment;
mod votes;

use crate::{mock::*, Call, Error, Event, GaugeInfo, WeightError, WeightInfo};
use frame_support::{
	assert_noop, assert_ok, assert_storage_noop, dispatch::DispatchResultWithPostInfo,
	weights::Weight,
};
use pallet_vote_escrow::Plan;
use sp_runtime::{DispatchError::BadOrigin, Perbill};

type E = Error<Test>;
type W = ();

/// Checks that a call is refused with `error`, and returns the weight that it is charged.
#[track_caller]
fn refused(call: impl FnOnce() -> DispatchResultWithPostInfo, error: E) -> Option<Weight> {
	let _unchanged = frame_support::StorageNoopGuard::default();
	let refusal = call().unwrap_err();
	assert_eq!(refusal.error, error.into());
	refusal.post_info.actual_weight
}

fn decaying(weeks: u32) -> Plan {
	Plan::Decaying { weeks }
}
