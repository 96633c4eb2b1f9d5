//! Every call against every plan and state.

use super::*;
use frame_support::{
	dispatch::GetDispatchInfo,
	storage::{with_transaction, TransactionOutcome::Rollback},
	traits::GetCallName,
};
use sp_runtime::{traits::Dispatchable, DispatchError};

const NOW: Moment = w(10);

/// Alice's locks, by id. Each open one holds 1,000.
const RUNNING: LockId = 1;
const EXPIRED: LockId = 2;
const PERMANENT: LockId = 3;
/// On the curve with a queue, and old enough to join it.
const MATURE: LockId = 4;
/// On the curve with a fee and no queue, and old enough to leave.
const FREE_TO_GO: LockId = 5;
/// On the curve with a queue, and too young to join it.
const YOUNG: LockId = 6;
const WAITING: LockId = 7;
const WAITED: LockId = 8;
const CLOSED: LockId = 9;
const UNKNOWN: LockId = 99;
const STATES: [LockId; 10] =
	[RUNNING, EXPIRED, PERMANENT, MATURE, FREE_TO_GO, YOUNG, WAITING, WAITED, CLOSED, UNKNOWN];

/// The other side of a merge.
const OTHER_DECAYING: LockId = 10;
const OTHER_PERMANENT: LockId = 11;
const OTHER_CURVE: LockId = 12;

fn setup() {
	assert_ok!(VoteEscrow::set_early_exit(root(), Some(Perbill::from_percent(75))));
	let plans = [decaying(30), decaying(10), permanent(26), QUEUED, CUBIC];
	plans.into_iter().for_each(|plan| _ = create(ALICE, 1_000, plan));
	[QUEUED, QUEUED, QUEUED, decaying(1), decaying(20), permanent(52), QUEUED]
		.into_iter()
		.for_each(|plan| _ = create(ALICE, 1_000, plan));
	go_to(w(5));
	assert_ok!(VoteEscrow::start_unlock(by(ALICE), WAITED));
	assert_ok!(VoteEscrow::withdraw(by(ALICE), CLOSED));
	go_to(NOW);
	assert_ok!(VoteEscrow::start_unlock(by(ALICE), WAITING));
	// Merging a new lock into it makes a lock young again.
	assert_ok!(VoteEscrow::merge(by(ALICE), create(ALICE, 10, QUEUED), YOUNG));
	assert_ok!(VoteEscrow::split(by(ALICE), YOUNG, 10));
}

/// The amount and terms of the lock that a call leaves, or its error.
type Outcome = Result<Option<(u128, Terms)>, DispatchError>;

fn ok(amount: u128, terms: Terms) -> Outcome {
	Ok(Some((amount, terms)))
}

fn ends(week: u64) -> Terms {
	Terms::Decaying { end: w(week) }
}

fn tier(weeks: u32) -> Terms {
	Terms::Permanent { weeks, commitment: u64::from(weeks) * WEEK }
}

fn on(id: CurveId, week: u64) -> Terms {
	Terms::Curve { id, start: w(week) }
}

fn queued(id: CurveId, until: Moment) -> Terms {
	Terms::Queued { id, until }
}

/// A call on a lock, the lock to look at afterwards, and the outcome for each open state.
struct Row(fn(LockId) -> Call<Test>, Option<LockId>, [Outcome; 8]);

#[rustfmt::skip]
fn table() -> Vec<Row> {
	use Error::*;
	let no = |error: E| -> Outcome { Err(error.into()) };
	let closed = || ok(0, Terms::Closed { at: NOW });
	let (wait, waited) = (NOW + 3 * DAY, w(5) + 3 * DAY);
	vec![
		// running, expired, permanent,
		// mature, free to go, young,
		// waiting, waited
		Row(|lock| Call::increase_amount { lock, amount: 5 }, None, [
			ok(1_005, ends(30)), no(LockExpired), ok(1_005, tier(26)),
			no(LockIsOnCurve), no(LockIsOnCurve), no(LockIsOnCurve),
			no(LockQueued), no(LockQueued),
		]),
		Row(|lock| Call::increase_amount_for { lock, amount: 10 }, None, [
			ok(1_010, ends(30)), no(LockExpired), ok(1_010, tier(26)),
			no(LockIsOnCurve), no(LockIsOnCurve), no(LockIsOnCurve),
			no(LockQueued), no(LockQueued),
		]),
		Row(|lock| Call::exit_early { lock, max_fee: 260 }, None, [
			closed(), no(LockExpired), closed(),
			no(LockIsOnCurve), no(LockIsOnCurve), no(LockIsOnCurve),
			no(LockQueued), no(LockQueued),
		]),
		Row(|lock| Call::extend { lock, weeks: 50 }, None, [
			ok(1_000, ends(60)), no(LockExpired), no(LockIsPermanent),
			no(LockIsOnCurve), no(LockIsOnCurve), no(LockIsOnCurve),
			no(LockQueued), no(LockQueued),
		]),
		Row(|lock| Call::make_permanent { lock, weeks: 52 }, None, [
			ok(1_000, tier(52)), no(LockExpired), ok(1_000, tier(52)),
			no(LockIsOnCurve), no(LockIsOnCurve), no(LockIsOnCurve),
			no(LockQueued), no(LockQueued),
		]),
		Row(|lock| Call::start_unlock { lock }, None, [
			no(AlreadyDecaying), no(AlreadyDecaying), ok(1_000, ends(36)),
			ok(1_000, queued(1, wait)), ok(1_000, queued(3, NOW)), no(MinimumTimeNotReached),
			no(LockQueued), no(LockQueued),
		]),
		Row(|lock| Call::withdraw { lock }, None, [
			no(LockNotExpired), closed(), no(UnlockNotStarted),
			no(UnlockNotStarted), closed(), no(MinimumTimeNotReached),
			no(CooldownNotOver), closed(),
		]),
		Row(|from| Call::merge { from, into: OTHER_DECAYING }, Some(OTHER_DECAYING), [
			ok(2_000, ends(30)), ok(2_000, ends(20)), no(LockIsPermanent),
			no(DifferentCurves), no(DifferentCurves), no(DifferentCurves),
			no(LockQueued), no(LockQueued),
		]),
		Row(|from| Call::merge { from, into: OTHER_PERMANENT }, Some(OTHER_PERMANENT), [
			ok(2_000, tier(52)), ok(2_000, tier(52)), no(LockIsPermanent),
			no(DifferentCurves), no(DifferentCurves), no(DifferentCurves),
			no(LockQueued), no(LockQueued),
		]),
		Row(|from| Call::merge { from, into: OTHER_CURVE }, Some(OTHER_CURVE), [
			no(DifferentCurves), no(DifferentCurves), no(LockIsPermanent),
			ok(2_000, on(1, 0)), no(DifferentCurves), ok(2_000, on(1, 10)),
			no(LockQueued), no(LockQueued),
		]),
		Row(|into| Call::merge { from: OTHER_DECAYING, into }, None, [
			ok(2_000, ends(30)), no(LockExpired), ok(2_000, tier(26)),
			no(DifferentCurves), no(DifferentCurves), no(DifferentCurves),
			no(LockQueued), no(LockQueued),
		]),
		Row(|into| Call::merge { from: OTHER_CURVE, into }, None, [
			no(DifferentCurves), no(LockExpired), no(DifferentCurves),
			ok(2_000, on(1, 0)), no(DifferentCurves), ok(2_000, on(1, 10)),
			no(LockQueued), no(LockQueued),
		]),
		Row(|lock| Call::split { lock, amount: 400 }, None, [
			ok(600, ends(30)), no(LockExpired), ok(600, tier(26)),
			ok(600, on(1, 0)), ok(600, on(3, 0)), ok(600, on(1, 10)),
			no(LockQueued), no(LockQueued),
		]),
		Row(|lock| Call::transfer { lock, to: BOB }, None, [
			ok(1_000, ends(30)), ok(1_000, ends(10)), ok(1_000, tier(26)),
			ok(1_000, on(1, 0)), ok(1_000, on(3, 0)), ok(1_000, on(1, 10)),
			ok(1_000, queued(1, wait)), ok(1_000, queued(1, waited)),
		]),
		Row(|lock| Call::force_withdraw { lock }, None, core::array::from_fn(|_| closed())),
		Row(|lock| Call::reap { lock }, None, core::array::from_fn(|_| no(LockNotClosed))),
	]
}

/// Dispatches `call`, checks the invariants and that a refusal changed nothing, and undoes it.
fn attempt(origin: RuntimeOrigin, call: Call<Test>, look_at: LockId) -> Outcome {
	let root = || sp_io::storage::root(sp_runtime::StateVersion::V1);
	with_transaction(|| {
		let before = root();
		let result = RuntimeCall::from(call).dispatch(origin).map_err(|failure| failure.error);
		assert_ok!(VoteEscrow::do_try_state());
		assert!(result.is_ok() || root() == before);
		Rollback(result.map(|_| VoteEscrow::lock(look_at).map(|lock| (lock.amount, lock.terms))))
	})
}

/// Calls `check` with each call, its rightful origin, the lock to look at and the outcome.
fn for_each_case(check: impl Fn(Call<Test>, RuntimeOrigin, LockId, Outcome)) {
	for Row(call, look_at, open) in table() {
		let if_closed = match call(CLOSED) {
			Call::reap { .. } => Ok(None),
			_ => Err(E::LockClosed.into()),
		};
		let outcomes = open.into_iter().chain([if_closed, Err(E::UnknownLock.into())]);
		for (lock, outcome) in STATES.into_iter().zip(outcomes) {
			let is_admin = matches!(call(lock), Call::force_withdraw { .. });
			check(
				call(lock),
				if is_admin { root() } else { by(ALICE) },
				look_at.unwrap_or(lock),
				outcome,
			);
		}
	}
}

#[test]
fn every_call_on_every_state() {
	run(|| {
		setup();
		for_each_case(|call, origin, lock, expected| {
			assert_eq!(attempt(origin, call.clone(), lock), expected, "{call:?}");
		});
	});
}

#[test]
fn a_pause_stops_all_but_the_way_out_and_upkeep() {
	run(|| {
		setup();
		assert_refused!(VoteEscrow::set_paused(by(ALICE), true), BadOrigin);
		assert_ok!(VoteEscrow::set_paused(root(), true));
		assert_eq!(last_event(), Event::PausedSet { paused: true });
		for_each_case(|call, origin, lock, unpaused| {
			let expected = match call {
				Call::start_unlock { .. }
				| Call::withdraw { .. }
				| Call::force_withdraw { .. }
				| Call::reap { .. } => unpaused,
				_ => Err(E::Paused.into()),
			};
			assert_eq!(attempt(origin, call.clone(), lock), expected, "{call:?}");
		});
		assert_refused!(VoteEscrow::create_lock(by(BOB), 10, GROWING), E::Paused);
		assert_refused!(VoteEscrow::create_lock_for(by(BOB), ALICE, 10, GROWING), E::Paused);
		assert_ok!(VoteEscrow::checkpoint(by(BOB), 1));
		assert_ok!(VoteEscrow::set_paused(root(), false));
		create(BOB, 10, GROWING);
	});
}

#[test]
fn a_stranger_can_do_nothing_with_a_lock_but_add_to_it() {
	run(|| {
		setup();
		for_each_case(|call, _, lock, for_owner| {
			let expected = match call {
				Call::increase_amount_for { .. } => {
					return assert_eq!(attempt(by(BOB), call, lock), for_owner)
				}
				Call::force_withdraw { .. } => BadOrigin,
				Call::reap { .. } => for_owner.err().unwrap_or(E::HistoryNotAgedOut.into()),
				Call::merge { from, .. } if from != UNKNOWN => E::NotOwner.into(),
				_ if for_owner == Err(E::UnknownLock.into()) => E::UnknownLock.into(),
				_ => E::NotOwner.into(),
			};
			assert_eq!(attempt(by(BOB), call.clone(), lock), Err(expected), "{call:?}");
		});
		let own = create(BOB, 1_000, decaying(5));
		assert_refused!(VoteEscrow::merge(by(BOB), own, RUNNING), E::NotOwner);
		assert_refused!(VoteEscrow::merge(by(BOB), RUNNING, own), E::NotOwner);
	});
}

#[test]
fn a_refusal_weighs_little_more_than_a_success() {
	run(|| {
		setup();
		let weights = core::cell::RefCell::new(Vec::new());
		for_each_case(|call, origin, _, _| {
			let (name, info) = (call.get_call_name(), call.get_dispatch_info());
			let result = with_transaction(|| Rollback(RuntimeCall::from(call).dispatch(origin)));
			let used = result.unwrap_or_else(|refusal| refusal.post_info).calc_actual_weight(&info);
			weights.borrow_mut().push((name, result.is_ok(), used));
		});
		let weights = weights.into_inner();
		for (name, _, refused) in weights.iter().filter(|(_, is_ok, _)| !is_ok) {
			let successes = weights.iter().filter(|other| other.0 == *name && other.1);
			let cheapest = successes.map(|other| other.2.ref_time()).min().unwrap();
			assert!(refused.ref_time() * 5 <= cheapest * 6, "{name}: {refused}");
		}
	});
}
