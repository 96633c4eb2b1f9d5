//! Each call as an extrinsic, and as the `Revive::call` that does the same.

use crate::world::*;
use alloy_core::{primitives::U256, sol, sol_types::SolCall};
use frame_support::weights::Weight;
use pallet_escrow_gauges::Call as GaugesCall;
use pallet_escrow_rewards::Call as RewardsCall;
use pallet_escrow_voting::Call as VotingCall;
use pallet_revive::{AccountId32Mapper, AddressMapper, H160};
use pallet_vote_escrow::{Call, Plan};
use sp_runtime::Perbill;
use vote_escrow_dex::{Runtime, RuntimeCall, DEX};
use {IEscrowGauges::*, IEscrowRewards::*, IVoteEscrow::*};

sol!("../../support/precompiles/sol/IEscrowGauges.sol");
sol!("../../support/precompiles/sol/IEscrowRewards.sol");
sol!("../../support/precompiles/sol/IVoteEscrow.sol");

const ESCROW: u64 = 0x0e5c_0000;
const REWARDS: u64 = 0x0e5e_0000;
const GAUGES: u64 = 0x0e5f_0000;

fn both(extrinsic: impl Into<RuntimeCall>, address: u64, call: impl SolCall) -> [RuntimeCall; 2] {
	let precompile = pallet_revive::Call::call {
		dest: H160::from_low_u64_be(address),
		value: 0,
		weight_limit: Weight::MAX,
		storage_deposit_limit: 0,
		data: call.abi_encode(),
	};
	[extrinsic.into(), precompile.into()]
}

fn n(number: impl Into<u128>) -> U256 {
	U256::from(number.into())
}

#[rustfmt::skip]
pub fn all() -> Vec<(&'static str, [RuntimeCall; 2])> {
	let (lock, amount, weeks, max_weeks) = (RUNNING, 10 * DEX, 208, 52u32);
	let (to, plan) = (account(HOLDER), Plan::Decaying { weeks });
	let address = AccountId32Mapper::<Runtime>::to_address(&to).0.into();
	let (votes, shares) = (vec![(0, Perbill::one())], vec![Share { gauge: n(0u8), billionths: n(1_000_000_000u32) }]);
	vec![
		("create_lock", both(Call::create_lock { amount, plan }, ESCROW, createLockCall::new((n(amount), n(weeks))))),
		("increase_amount", both(Call::increase_amount { lock, amount }, ESCROW, increaseAmountCall::new((n(lock), n(amount))))),
		("extend", both(Call::extend { lock, weeks }, ESCROW, extendCall::new((n(lock), n(weeks))))),
		("make_permanent", both(Call::make_permanent { lock, weeks }, ESCROW, makePermanentCall::new((n(lock), n(weeks))))),
		("start_unlock", both(Call::start_unlock { lock: PERMANENT }, ESCROW, startUnlockCall::new((n(PERMANENT),)))),
		("withdraw", both(Call::withdraw { lock: EXPIRED }, ESCROW, withdrawCall::new((n(EXPIRED),)))),
		("reap", both(Call::reap { lock: CLOSED }, ESCROW, reapCall::new((n(CLOSED),)))),
		("delegate", both(VotingCall::delegate { lock, to: to.into() }, ESCROW, delegateLockCall::new((n(lock), address)))),
		("undelegate", both(VotingCall::undelegate { lock: DELEGATED }, ESCROW, undelegateLockCall::new((n(DELEGATED),)))),
		("claim", both(RewardsCall::claim { lock, max_weeks }, REWARDS, claimCall::new((n(lock), n(max_weeks))))),
		("compound", both(RewardsCall::compound { lock, max_weeks }, REWARDS, compoundCall::new((n(lock), n(max_weeks))))),
		("vote", both(GaugesCall::vote { lock, votes }, GAUGES, voteCall::new((n(lock), shares)))),
	]
}
