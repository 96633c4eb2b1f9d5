//! `IEscrowVotes`.

use crate::{
	abi::{
		h160, refusal, revert, widen,
		IEscrowVotes::{self as Sol, IEscrowVotesCalls as Calls},
	},
	addresses::accounts_at,
	frame::{final_second, read, refuse_value, Answer},
	Config, Inspect, Voting, WeightInfo, Weights,
};
use alloy_core::{
	primitives::{Address, U256},
	sol_types::SolValue,
};
use core::{marker::PhantomData, num::NonZero};
use frame_support::weights::Weight;
use pallet_revive::precompiles::{AddressMatcher, Error, Ext, Precompile};
use pallet_vote_escrow::{InspectEscrow, Moment};
use sp_runtime::ArithmeticError::Overflow;

/// Delegated power as a token with votes, such as OpenZeppelin's `Governor` counts.
pub struct Votes<T>(PhantomData<T>);

impl<T: Config> Precompile for Votes<T> {
	type T = T;
	type Interface = Calls;
	const MATCHER: AddressMatcher = AddressMatcher::Fixed(NonZero::new(0x0e5d).unwrap());
	const HAS_CONTRACT_INFO: bool = false;

	fn call(_: &[u8; 20], input: &Calls, env: &mut impl Ext<T = T>) -> Answer {
		refuse_value(env)?;
		match *input {
			// `Governor` takes any failure of these two to mean that the clock counts blocks. So they
			// charge nothing beyond revive's price for a call, which has read the time already. The limit
			// on depth can still fail them, which is why the manual has a governor override its `clock`.
			Calls::clock(_) => Ok(Inspect::<T>::now().abi_encode()),
			Calls::CLOCK_MODE(_) => Ok("mode=timestamp".abi_encode()),

			Calls::getVotes(Sol::getVotesCall { account }) => {
				votes(env, account, || Ok(Inspect::<T>::now()))
			}
			Calls::getPastVotes(Sol::getPastVotesCall { account, timepoint }) => {
				votes(env, account, || final_second::<T>(timepoint))
			}
			Calls::getPastTotalSupply(Sol::getPastTotalSupplyCall { timepoint }) => {
				let search = Inspect::<T>::total_lookup_weight();
				read(env, (Weights::<T>::get_past_total_supply(), search), |searched| {
					let t = final_second::<T>(timepoint)?;
					*searched = search;
					Inspect::<T>::total_power_at(t).map(widen).map_err(refusal)
				})
			}
			Calls::delegates(_) => Err(revert("Each lock has its own delegate: call getLock")),
			Calls::delegate(_) | Calls::delegateBySig(_) => {
				Err(revert("Each lock has its own delegate: call delegateLock"))
			}
		}
	}
}

fn votes<T: Config>(
	env: &mut impl Ext<T = T>,
	address: Address,
	second: impl FnOnce() -> Result<Moment, Error>,
) -> Answer {
	let both_accounts = Voting::<T>::delegate_lookup_weight(None).saturating_mul(2);
	read(env, (Weights::<T>::get_votes(), both_accounts), |searched: &mut Weight| {
		let t = second()?;
		accounts_at::<T>(h160(address), t).try_fold(U256::ZERO, |sum, account| {
			searched.saturating_accrue(Voting::<T>::delegate_lookup_weight(Some(&account)));
			let power = Voting::<T>::delegated_power_at(account, t)
				.map_err(|error| refusal(pallet_vote_escrow::Error::<T>::from(error).into()))?;
			sum.checked_add(widen(power)).ok_or_else(|| refusal(Overflow.into()))
		})
	})
}
