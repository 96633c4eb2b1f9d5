//! The development chain, block by block and with signed transactions.

use crate::{config::testing::at_genesis, *};
use codec::Encode;
use frame_support::{assert_ok, traits::fungible::Inspect};
use pallet_vote_escrow::{LockId, Moment, Plan};
use sp_consensus_aura::AURA_ENGINE_ID;
pub use sp_keyring::Sr25519Keyring::{self as Key, Alice, Bob, Charlie, Dave};
use sp_runtime::{
	generic::{Era, SignedPayload},
	traits::Header as _,
	ApplyExtrinsicResult, Digest, DigestItem,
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
	at_genesis(sp_genesis_builder::DEV_RUNTIME_PRESET, || {
		block_at(w(0) - 6);
		block_at(w(0));
		test();
		assert_ok!(VoteEscrow::do_try_state());
		assert_ok!(Rewards::do_try_state());
		assert_ok!(Gauges::do_try_state());
		assert_ok!(EscrowVoting::do_try_state());
		assert_ok!(Incentives::do_try_state());
	});
}

pub fn now() -> Moment {
	Timestamp::get() / 1_000
}

/// Ends the block, and starts one at `t`.
pub fn block_at(t: Moment) {
	let number = System::block_number();
	let parent =
		if number == 0 { System::parent_hash() } else { Executive::finalize_block().hash() };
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
