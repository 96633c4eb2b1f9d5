//! `IVoteEscrow`.

use crate::{
	abi::{
		address_of, h160, narrow, refusal, revert, widen,
		IVoteEscrow::{self as Sol, IVoteEscrowCalls as Calls, Kind},
	},
	frame::{final_second, read, Answer, Write},
	Config, Inspect, Locks, Voting, WeightInfo, Weights,
};
use alloy_core::{primitives::U256, sol_types::SolValue};
use core::{marker::PhantomData, num::NonZero};
use frame_support::{ensure, weights::Weight};
use pallet_escrow_voting::Call as VotingCall;
use pallet_revive::{
	precompiles::{AddressMatcher, Error, Ext, Precompile},
	WeightInfo as _,
};
use pallet_vote_escrow::{Call, InspectEscrow, LockId, Plan, Terms};
use sp_runtime::traits::StaticLookup;

/// Lets a contract make, change, delegate and withdraw its locks, and read anyone's.
pub struct Escrow<T>(PhantomData<T>);

impl<T: Config> Precompile for Escrow<T> {
	type T = T;
	type Interface = Calls;
	const MATCHER: AddressMatcher = AddressMatcher::Fixed(NonZero::new(0x0e5c).unwrap());
	const HAS_CONTRACT_INFO: bool = false;

	fn call(_: &[u8; 20], input: &Calls, env: &mut impl Ext<T = T>) -> Answer {
		match *input {
			Calls::createLock(Sol::createLockCall { amount, numWeeks }) => {
				create(Write::open(env)?, amount, Plan::Decaying { weeks: narrow(numWeeks)? })
			}
			Calls::createPermanentLock(Sol::createPermanentLockCall { amount, numWeeks }) => {
				create(Write::open(env)?, amount, Plan::Permanent { weeks: narrow(numWeeks)? })
			}
			Calls::createCurveLock(Sol::createCurveLockCall { amount, curve }) => {
				create(Write::open(env)?, amount, Plan::Curve { id: narrow(curve)? })
			}
			Calls::increaseAmount(Sol::increaseAmountCall { lock, added }) => Write::open(env)?
				.finish(
					Call::increase_amount { lock: narrow(lock)?, amount: narrow(added)? },
					Sol::AmountIncreased { lock, added },
				),
			Calls::extend(Sol::extendCall { lock, numWeeks }) => Write::open(env)?.finish(
				Call::extend { lock: narrow(lock)?, weeks: narrow(numWeeks)? },
				Sol::Extended { lock, numWeeks },
			),
			Calls::makePermanent(Sol::makePermanentCall { lock, numWeeks }) => Write::open(env)?
				.finish(
					Call::make_permanent { lock: narrow(lock)?, weeks: narrow(numWeeks)? },
					Sol::MadePermanent { lock, numWeeks },
				),
			Calls::startUnlock(Sol::startUnlockCall { lock }) => Write::open(env)?
				.finish(Call::start_unlock { lock: narrow(lock)? }, Sol::UnlockStarted { lock }),
			Calls::withdraw(Sol::withdrawCall { lock }) => Write::open(env)?
				.finish(Call::withdraw { lock: narrow(lock)? }, Sol::Withdrawn { lock }),
			Calls::reap(Sol::reapCall { lock }) => {
				Write::open(env)?.finish(Call::reap { lock: narrow(lock)? }, Sol::Reaped { lock })
			}
			Calls::delegateLock(Sol::delegateLockCall { lock, to }) => {
				let write = Write::open(env)?;
				// Elsewhere this ends a delegation. Here it would start one, with a deposit.
				ensure!(!to.is_zero(), revert("Nobody is at address zero: call undelegateLock"));
				write.env.charge(<T as pallet_revive::Config>::WeightInfo::to_account_id())?;
				let account = T::Lookup::unlookup(write.env.to_account_id(&h160(to)));
				write.finish(
					VotingCall::delegate { lock: narrow(lock)?, to: account },
					Sol::LockDelegated { lock, to },
				)
			}
			Calls::undelegateLock(Sol::undelegateLockCall { lock }) => Write::open(env)?.finish(
				VotingCall::undelegate { lock: narrow(lock)? },
				Sol::LockUndelegated { lock },
			),
			Calls::getLock(Sol::getLockCall { lock }) => {
				let cost = (Weights::<T>::get_lock(), Weight::zero());
				read(env, cost, |_| describe::<T>(narrow(lock)?))
			}
			Calls::getPastPower(Sol::getPastPowerCall { lock, timepoint }) => {
				let search = |lock| Inspect::<T>::lock_lookup_weight(lock, 1);
				read(env, (Weights::<T>::get_past_power(), search(None)), |searched| {
					let (lock, t) = (narrow(lock)?, final_second::<T>(timepoint)?);
					*searched = search(Some(lock));
					Inspect::<T>::power_at(lock, t).map(widen).map_err(refusal)
				})
			}
		}
	}
}

fn create<T: Config>(mut write: Write<impl Ext<T = T>>, amount: U256, plan: Plan) -> Answer {
	write.dispatch(Call::create_lock { amount: narrow(amount)?, plan })?;
	let (lock, owner) = (widen(Locks::<T>::latest_lock()), write.caller());
	write.log(Sol::LockCreated { lock, owner, amount })?;
	Ok(lock.abi_encode())
}

fn describe<T: Config>(id: LockId) -> Result<Sol::Lock, Error> {
	let lock = Locks::<T>::lock(id).ok_or_else(|| revert("UnknownLock"))?;
	Ok(Sol::Lock {
		owner: address_of::<T>(&lock.owner),
		delegate: Voting::<T>::delegate_of(id).as_ref().map(address_of::<T>).unwrap_or_default(),
		amount: widen(lock.amount),
		power: widen(lock.power),
		kind: match lock.terms {
			Terms::Decaying { .. } => Kind::Decaying,
			Terms::Permanent { .. } => Kind::Permanent,
			Terms::Curve { .. } => Kind::Curve,
			Terms::Queued { .. } => Kind::Queued,
			Terms::Closed { .. } => Kind::Closed,
		},
		withdrawableAt: widen(lock.withdrawable_at.unwrap_or(0)),
	})
}
