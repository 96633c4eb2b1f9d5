//! Runs [`Action`]s on the real pallets.

pub use crate::calls::call;

use crate::{
	action::*,
	issuer, locked_asset,
	runtime::*,
	settings::{Current, Settings},
};
use frame_support::{
	dispatch::GetDispatchInfo,
	traits::{fungible::Mutate, LockableCurrency, OnIdle, OnInitialize, WithdrawReasons},
	weights::Weight,
};
use frame_system::RawOrigin;
use sp_runtime::{traits::Dispatchable, BuildStorage, DispatchError, DispatchResult};
use sp_state_machine::BasicExternalities;

/// A chain in which the pallets have just started, at `now`. It keeps no trie, for speed.
///
/// Its `settings` stay in force on this thread.
pub fn start(now: u64, settings: Settings) -> BasicExternalities {
	Current::set(settings);
	let genesis = RuntimeGenesisConfig::default().build_storage().expect("the default is valid");
	let mut chain = BasicExternalities::new(genesis);
	chain.execute_with(|| {
		if settings.locks_asset {
			locked_asset::create().expect("the id is free");
		}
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
	move_clock(seconds);
}

fn move_clock(seconds: u64) {
	pallet_timestamp::Now::<Runtime>::put((now() + seconds) * 1_000);
}

fn idle(limit: Weight) {
	for _ in 0..SWEEP_PERIOD {
		let block = System::block_number();
		let used = AllPalletsWithSystem::on_idle(block, limit);
		assert!(used.all_lte(limit), "the hooks used {used}, but had {limit}");
		System::set_block_number(block + 1);
	}
}

/// Checks the invariants of all six pallets.
pub fn try_state() -> DispatchResult {
	VoteEscrow::do_try_state()?;
	Rewards::do_try_state()?;
	Gauges::do_try_state()?;
	EscrowVoting::do_try_state()?;
	Incentives::do_try_state()?;
	Farms::do_try_state()
}

/// Does `action` as `who`. A refusal comes back as the error's name.
pub fn run(who: AccountId, action: &Action) -> Result<(), String> {
	System::reset_events();
	let result = match action.clone() {
		Action::Block { seconds, hooks } => {
			next_block(seconds, hooks);
			Ok(())
		}
		Action::Timestamp(seconds) => {
			move_clock(seconds);
			Ok(())
		}
		Action::Idle(limit) => {
			idle(limit);
			Ok(())
		}
		Action::SetFree(free) if Current::get().locks_asset => locked_asset::set_free(who, free),
		Action::Freeze(amount) if Current::get().locks_asset => {
			locked_asset::freeze(who, amount);
			Ok(())
		}
		Action::SetFree(new_free) => {
			dispatch(ADMIN, pallet_balances::Call::force_set_balance { who, new_free }.into())
		}
		Action::Freeze(amount) => {
			Balances::set_lock(*b"vesting ", &who, amount, WithdrawReasons::all());
			Ok(())
		}
		Action::Unreserve(amount) => {
			dispatch(ADMIN, pallet_balances::Call::force_unreserve { who, amount }.into())
		}
		Action::Income(amount) => Locked::mint_into(&REWARDS_POT, amount).map(drop),
		Action::Stray(id, amount) => {
			Balances::mint_into(&issuer::account(Holder::Campaign(id)), amount).map(drop)
		}
		Action::Issuer(id, call) => issuer::run(id, call),
		Action::LockedIssuer(call) => locked_asset::issuer_call(call),
		_ => dispatch(who, call(action).expect("every other action is a call")),
	};
	result.map_err(name_of)
}

/// The name of an error.
pub fn name_of(error: DispatchError) -> String {
	match error {
		DispatchError::Module(error) => error.message.unwrap_or_default().into(),
		other => format!("{other:?}"),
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
