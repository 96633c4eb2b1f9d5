//! `IEscrowGauges`.

use crate::{
	abi::{
		narrow, refusal,
		IEscrowGauges::{self as Sol, IEscrowGaugesCalls as Calls},
	},
	frame::{Answer, CallOf, Write},
	Config,
};
use core::{marker::PhantomData, num::NonZero};
use frame_support::{ensure, traits::Get};
use pallet_escrow_gauges::{Call, Error as Refusal, GaugeId};
use pallet_revive::precompiles::{AddressMatcher, Error, Ext, Precompile};
use sp_runtime::{PerThing, Perbill};

/// Lets a contract vote on gauges with its locks.
pub struct Gauges<T>(PhantomData<T>);

impl<T> Precompile for Gauges<T>
where
	T: Config + pallet_escrow_gauges::Config,
	Call<T>: Into<CallOf<T>>,
{
	type T = T;
	type Interface = Calls;
	const MATCHER: AddressMatcher = AddressMatcher::Fixed(NonZero::new(0x0e5f).unwrap());
	const HAS_CONTRACT_INFO: bool = false;

	fn call(_: &[u8; 20], input: &Calls, env: &mut impl Ext<T = T>) -> Answer {
		let write = Write::open(env)?;
		let Calls::vote(Sol::voteCall { lock, shares }) = input;
		let fits = shares.len() <= T::MaxVotes::get() as usize;
		ensure!(fits, refusal(Refusal::<T>::TooManyVotes.into()));
		let votes = shares.iter().map(vote::<T>).collect::<Result<_, _>>()?;
		write.finish(
			Call::<T>::vote { lock: narrow(*lock)?, votes },
			Sol::Voted { lock: *lock, shares: shares.clone() },
		)
	}
}

fn vote<T: pallet_escrow_gauges::Config>(share: &Sol::Share) -> Result<(GaugeId, Perbill), Error> {
	let parts: u32 = narrow(share.billionths)?;
	// `from_parts` would lower it to 100%.
	ensure!(parts <= Perbill::ACCURACY, refusal(Refusal::<T>::SharesOverLimit.into()));
	Ok((narrow(share.gauge)?, Perbill::from_parts(parts)))
}
