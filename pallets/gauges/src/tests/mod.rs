//! Full power is at 100 weeks, and `w(n)` is the start of week `n`.

mod known_faults;
mod payment;
mod votes;

use crate::{mock::*, Call, Error, Event, GaugeInfo, WeightError, WeightInfo};
use frame_support::{assert_noop, assert_ok, assert_storage_noop};
use pallet_vote_escrow::Plan;
use sp_runtime::{DispatchError::BadOrigin, Perbill};

type E = Error<Test>;
type W = ();

fn decaying(weeks: u32) -> Plan {
	Plan::Decaying { weeks }
}
