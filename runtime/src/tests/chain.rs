//! The development chain, block by block and with signed transactions.

use crate::{config::testing::at_genesis, *};
use codec::Encode;
use frame_support::{
	assert_ok,
	dispatch::DispatchClass,
	traits::{fungible::Inspect, OnFinalize, OnIdle},
};
use pallet_vote_escrow::{LockId, Moment, Plan};
use sp_consensus_aura::AURA_ENGINE_ID;
pub use sp_keyring::Sr25519Keyring::{self as Key, Alice, Bob, Charlie, Dave};
use sp_runtime::{
	generic::{Era, SignedPayload},
	traits::Header as _,
	ApplyExtrinsicResult, Digest, DigestItem, DispatchError,
};

pub const DAY: Moment = 86_400;
pub const WEEK: Moment = 7 * DAY;
/// Power equal to the amount.
pub const STEADY: Plan = Plan::Permanent { weeks: 208 };

/// The start of week `n` of a test.
pub const fn w(n: u64) -> Moment {
	(3_000 + n) * WEEK
}

/// Runs `test` in a block at the start of week 0, then checks the invariants.
pub fn run(test: impl FnOnce()) {
	run_on(sp_genesis_builder::DEV_RUNTIME_PRESET, test)
}

pub fn run_on(preset: &str, test: impl FnOnce()) {
	at_genesis(preset, || {
		block_at(w(0) - 6);
		block_at(w(0));
		test();
		assert_ok!(VoteEscrow::do_try_state());
		assert_ok!(Rewards::do_try_state());
		assert_ok!(Gauges::do_try_state());
		assert_ok!(EscrowVoting::do_try_state());
		assert_ok!(Incentives::do_try_state());
		assert_ok!(PollKeeper::do_try_state());
	});
}

pub fn now() -> Moment {
	Timestamp::get() / 1_000
}

/// What the executive does but for the storage root, which would take most of a long test's time.
fn end_block(number: BlockNumber) {
	System::note_finished_extrinsics();
	let used = AllPalletsWithSystem::on_idle(number, System::remaining_block_weight().remaining());
	System::register_extra_weight_unchecked(used, DispatchClass::Mandatory);
	AllPalletsWithSystem::on_finalize(number);
	frame_system::BlockSize::<Runtime>::kill();
	frame_system::InherentsApplied::<Runtime>::kill();
}

/// Ends the block, and starts one at `t`.
pub fn block_at(t: Moment) {
	let number = System::block_number();
	if number > 0 {
		end_block(number);
	}
	let parent = Hash::from_low_u64_be(number.into());
	let digest = Digest { logs: vec![DigestItem::PreRuntime(AURA_ENGINE_ID, (t / 6).encode())] };
	Executive::initialize_block(&Header::new(
		number + 1,
		Hash::zero(),
		Hash::zero(),
		parent,
		digest,
	));
	let time = pallet_timestamp::Call::set { now: t * 1_000 };
	assert_eq!(Executive::apply_extrinsic(UncheckedExtrinsic::new_bare(time.into())), Ok(Ok(())));
}

pub fn blocks(count: u32) {
	(0..count).for_each(|_| block_at(now() + 6));
}

/// Starts a block at `t`, and more until the hooks have caught up.
pub fn go_to(t: Moment) {
	block_at(t);
	while !(VoteEscrow::is_caught_up() && Rewards::is_caught_up() && Gauges::is_caught_up()) {
		blocks(1);
	}
}

pub fn by(who: Key) -> RuntimeOrigin {
	RuntimeOrigin::signed(who.into())
}

pub fn free(who: Key) -> Balance {
	Balances::balance(&who.into())
}

/// Locks `tokens` whole tokens.
pub fn create(who: Key, tokens: Balance, plan: Plan) -> LockId {
	assert_ok!(VoteEscrow::create_lock(by(who), tokens * UNIT, plan));
	VoteEscrow::locks_of(who.into(), None, u32::MAX).pop().unwrap().id
}

pub fn signed(who: Key, call: impl Into<RuntimeCall>, tip: Balance) -> UncheckedExtrinsic {
	let extension: TxExtension = (
		frame_system::CheckNonZeroSender::new(),
		frame_system::CheckSpecVersion::new(),
		frame_system::CheckTxVersion::new(),
		frame_system::CheckGenesis::new(),
		frame_system::CheckMortality::from(Era::Immortal),
		frame_system::CheckNonce::from(System::account_nonce(who.to_account_id())),
		frame_system::CheckWeight::new(),
		pallet_transaction_payment::ChargeTransactionPayment::from(tip),
		frame_system::WeightReclaim::new(),
	);
	let payload = SignedPayload::new(call.into(), extension).unwrap();
	let signature = payload.using_encoded(|bytes| who.sign(bytes));
	let (call, extension, _) = payload.deconstruct();
	UncheckedExtrinsic::new_signed(call, who.to_account_id().into(), signature.into(), extension)
}

/// Applies a transaction as a block's author does, who drops all that an invalid one did.
pub fn apply(transaction: UncheckedExtrinsic) -> ApplyExtrinsicResult {
	use frame_support::storage::{with_transaction_unchecked, TransactionOutcome};
	with_transaction_unchecked(|| match Executive::apply_extrinsic(transaction) {
		Ok(outcome) => TransactionOutcome::Commit(Ok(outcome)),
		Err(error) => TransactionOutcome::Rollback(Err(error)),
	})
}

pub fn send(who: Key, call: impl Into<RuntimeCall>) -> ApplyExtrinsicResult {
	apply(signed(who, call, 0))
}

/// Sends the calls, which must succeed, in batches if they are several.
#[track_caller]
pub fn all(who: Key, calls: impl IntoIterator<Item = impl Into<RuntimeCall>>) {
	let calls: Vec<RuntimeCall> = calls.into_iter().map(Into::into).collect();
	for part in calls.chunks(100) {
		let call = match part {
			[call] => call.clone(),
			calls => pallet_utility::Call::batch_all { calls: calls.to_vec() }.into(),
		};
		assert_eq!(send(who, call), Ok(Ok(())));
	}
}

/// Makes a `change` each second until it is refused, and says how many were not.
pub fn change_until_refused(change: impl Fn() -> bool) -> u32 {
	let next = |_: &u32| {
		pallet_timestamp::Now::<Runtime>::mutate(|now| *now += 1_000);
		System::reset_events();
		change()
	};
	let count = (0..).take_while(next).count() as u32;
	block_at(now().next_multiple_of(6) + 6);
	count
}

pub fn filtered() -> DispatchError {
	frame_system::Error::<Runtime>::CallFiltered.into()
}

/// The name of a pallet's error.
pub fn name_of_error(error: DispatchError) -> &'static str {
	match error {
		DispatchError::Module(error) => error.message.unwrap_or_default(),
		other => other.into(),
	}
}
