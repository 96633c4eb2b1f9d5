//! Runs [`Action`]s on the real pallets.

use crate::{action::*, runtime::*};
use frame_support::{
	dispatch::GetDispatchInfo,
	traits::{
		fungible::Mutate, schedule::DispatchTime, Bounded, LockableCurrency, OnIdle, OnInitialize,
		WithdrawReasons,
	},
	weights::Weight,
};
use frame_system::RawOrigin;
use sp_runtime::{traits::Dispatchable, BuildStorage, DispatchError, DispatchResult};
use sp_state_machine::BasicExternalities;

/// A chain in which the pallets have just started, at `now`. It keeps no trie, for speed.
pub fn start(now: u64) -> BasicExternalities {
	let genesis = RuntimeGenesisConfig::default().build_storage().expect("the default is valid");
	let mut chain = BasicExternalities::new(genesis);
	chain.execute_with(|| {
		next_block(now, true);
		next_block(0, true);
	});
	chain
}

/// The time in Unix seconds.
pub fn now() -> u64 {
	Timestamp::get() / 1_000
}

fn next_block(seconds: u64, hooks: bool) {
	let block = System::block_number();
	if hooks {
		AllPalletsWithSystem::on_idle(block, Weight::MAX);
	}
	System::set_block_number(block + 1);
	if hooks {
		AllPalletsWithSystem::on_initialize(block + 1);
	}
	pallet_timestamp::Now::<Runtime>::put((now() + seconds) * 1_000);
}

/// Checks the invariants of all four pallets.
pub fn try_state() -> DispatchResult {
	VoteEscrow::do_try_state()?;
	Rewards::do_try_state()?;
	Gauges::do_try_state()?;
	EscrowVoting::do_try_state()
}

/// Does `action` as `who`. A refusal comes back as the error's name.
pub fn run(who: AccountId, action: &Action) -> Result<(), String> {
	System::reset_events();
	let result = match action.clone() {
		Action::Block { seconds, hooks } => {
			next_block(seconds, hooks);
			Ok(())
		}
		Action::SetFree(new_free) => {
			dispatch(ADMIN, pallet_balances::Call::force_set_balance { who, new_free }.into())
		}
		Action::Freeze(amount) => {
			Balances::set_lock(*b"vesting ", &who, amount, WithdrawReasons::all());
			Ok(())
		}
		Action::Income(amount) => Balances::mint_into(&REWARDS_POT, amount).map(drop),
		_ => dispatch(who, call(action).expect("every other action is a call")),
	};
	result.map_err(|error| match error {
		DispatchError::Module(error) => error.message.unwrap_or_default().into(),
		other => format!("{other:?}"),
	})
}

/// The call that `action` stands for, if it is one.
pub fn call(action: &Action) -> Option<RuntimeCall> {
	match action.clone() {
		Action::Escrow(call) => Some(escrow(call).into()),
		Action::Rewards(call) => Some(rewards(call).into()),
		Action::Gauges(call) => Some(gauges(call).into()),
		Action::Polls(call) => Some(polls(call)),
		_ => None,
	}
}

/// The origin with which `who` calls.
pub fn origin(who: AccountId) -> RuntimeOrigin {
	if who == ADMIN { RawOrigin::Root } else { RawOrigin::Signed(who) }.into()
}

fn dispatch(who: AccountId, call: RuntimeCall) -> DispatchResult {
	let declared = call.get_dispatch_info().call_weight;
	let result = call.dispatch(origin(who));
	let used = result.unwrap_or_else(|error| error.post_info).actual_weight.unwrap_or_default();
	assert!(used.all_lte(declared), "a call used {used}, but declared {declared}");
	result.map(drop).map_err(|error| error.error)
}

fn escrow(call: EscrowCall) -> pallet_vote_escrow::Call<Runtime> {
	use pallet_vote_escrow::Call;
	use EscrowCall::*;
	match call {
		CreateLock(amount, plan) => Call::create_lock { amount, plan },
		CreateLockFor(owner, amount, plan) => Call::create_lock_for { owner, amount, plan },
		IncreaseAmount(lock, amount) => Call::increase_amount { lock, amount },
		Extend(lock, weeks) => Call::extend { lock, weeks },
		MakePermanent(lock, weeks) => Call::make_permanent { lock, weeks },
		StartUnlock(lock) => Call::start_unlock { lock },
		Withdraw(lock) => Call::withdraw { lock },
		Merge(from, into) => Call::merge { from, into },
		Split(lock, amount) => Call::split { lock, amount },
		Transfer(lock, to) => Call::transfer { lock, to },
		Reap(lock) => Call::reap { lock },
		Checkpoint(max_weeks) => Call::checkpoint { max_weeks },
		AddCurve(curve) => Call::add_curve { curve },
		RetireCurve(id) => Call::retire_curve { id },
		SetPaused(paused) => Call::set_paused { paused },
		ForceWithdraw(lock) => Call::force_withdraw { lock },
	}
}

fn rewards(call: RewardsCall) -> pallet_escrow_rewards::Call<Runtime> {
	use pallet_escrow_rewards::Call;
	use RewardsCall::*;
	match call {
		Fund(week, amount) => Call::fund { week, amount },
		Claim(lock, max_weeks) => Call::claim { lock, max_weeks },
		Compound(lock, max_weeks) => Call::compound { lock, max_weeks },
		SetRecipient(recipient) => Call::set_recipient { recipient },
		CheckpointIncome => Call::checkpoint_income {},
		SetYieldModel(model) => Call::set_yield_model { model },
	}
}

fn gauges(call: GaugesCall) -> pallet_escrow_gauges::Call<Runtime> {
	use pallet_escrow_gauges::Call;
	use GaugesCall::*;
	match call {
		Vote(lock, votes) => Call::vote { lock, votes },
		Fund(week, amount) => Call::fund { week, amount },
		Pay(gauge, max_weeks) => Call::pay { gauge, max_weeks },
		AddGauge(beneficiary, name) => Call::add_gauge { beneficiary, name },
		RemoveGauge(gauge) => Call::remove_gauge { gauge },
		SetEmission(amount) => Call::set_emission { amount },
	}
}

fn polls(call: PollsCall) -> RuntimeCall {
	use pallet_escrow_voting::Call;
	use PollsCall::*;
	match call {
		Submit => pallet_referenda::Call::submit {
			proposal_origin: Box::new(RawOrigin::Root.into()),
			proposal: Bounded::Inline(Default::default()),
			enactment_moment: DispatchTime::After(1),
		}
		.into(),
		Cancel(index) => pallet_referenda::Call::cancel { index }.into(),
		Kill(index) => pallet_referenda::Call::kill { index }.into(),
		Vote(poll, lock, vote) => Call::vote { poll, lock, vote }.into(),
		RemoveVote(poll, lock) => Call::remove_vote { poll, lock }.into(),
		ClearVotes(poll, limit) => Call::clear_votes { poll, limit }.into(),
	}
}
