//! Full power is at 208 weeks, and `w(n)` is the start of week `n`. A campaign made in week 0 starts
//! with week 1.

mod assets;
mod campaigns;
mod claims;
mod costs;
mod invariants;
mod known_faults;
mod votes;

use crate::{mock::*, AssetStatus, CampaignId, Error, Event, LockId, Offer};
use frame_support::{assert_noop, assert_ok, assert_storage_noop};
use pallet_vote_escrow::Plan;
use sp_runtime::{DispatchError, FixedU128};

type E = Error<Test>;

fn decaying(weeks: u32) -> Plan {
	Plan::Decaying { weeks }
}

fn ratio(numerator: u128, denominator: u128) -> Option<FixedU128> {
	Some(FixedU128::from_rational(numerator, denominator))
}

/// Dispatches a call that must be refused with `error`, and change nothing.
#[track_caller]
fn refused(call: crate::Call<Test>, error: E) {
	use sp_runtime::traits::Dispatchable;
	let outcome = || RuntimeCall::from(call).dispatch(by(KEEPER)).map_err(|refusal| refusal.error);
	assert_noop!(outcome(), DispatchError::from(error));
}

#[track_caller]
fn claim_refused(campaign: CampaignId, lock: LockId, error: E) {
	refused(crate::Call::claim { campaign, lock, max_weeks: 26 }, error);
}

#[track_caller]
fn close_refused(campaign: CampaignId, error: E) {
	refused(crate::Call::close_campaign { campaign }, error);
}

fn destroy(id: u32) {
	assert_ok!(Assets::start_destroy(by(ISSUER), id));
	assert_ok!(Assets::destroy_accounts(by(KEEPER), id));
	assert_ok!(Assets::finish_destroy(by(KEEPER), id));
}

/// Every key of the pallet but the next id and the storage version.
fn stored_keys() -> usize {
	crate::Campaigns::<Test>::iter_keys().count()
		+ crate::Listed::<Test>::iter_keys().count()
		+ crate::Cursors::<Test>::iter_keys().count()
}
