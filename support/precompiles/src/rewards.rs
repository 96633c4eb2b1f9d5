//! `IEscrowRewards`.

use crate::{
	abi::{
		narrow,
		IEscrowRewards::{self as Sol, IEscrowRewardsCalls as Calls},
	},
	frame::{Answer, CallOf, Write},
	Config,
};
use core::{marker::PhantomData, num::NonZero};
use pallet_escrow_rewards::Call;
use pallet_revive::precompiles::{AddressMatcher, Ext, Precompile};

/// Lets a contract claim and compound the rewards of instance `I`, at the address that ends in the two
/// bytes `AT` and two zero bytes.
pub struct Rewards<T, I = (), const AT: u16 = 0x0e5e>(PhantomData<(T, I)>);

impl<T, I: 'static, const AT: u16> Precompile for Rewards<T, I, AT>
where
	T: Config + pallet_escrow_rewards::Config<I>,
	Call<T, I>: Into<CallOf<T>>,
{
	type T = T;
	type Interface = Calls;
	const MATCHER: AddressMatcher = AddressMatcher::Fixed(NonZero::new(AT).expect("`AT` is 0"));
	const HAS_CONTRACT_INFO: bool = false;

	fn call(_: &[u8; 20], input: &Calls, env: &mut impl Ext<T = T>) -> Answer {
		let write = Write::open(env)?;
		let caller = write.caller();
		match *input {
			Calls::claim(Sol::claimCall { lock, maxWeeks }) => write.finish(
				Call::<T, I>::claim { lock: narrow(lock)?, max_weeks: narrow(maxWeeks)? },
				Sol::Claimed { lock, caller },
			),
			Calls::compound(Sol::compoundCall { lock, maxWeeks }) => write.finish(
				Call::<T, I>::compound { lock: narrow(lock)?, max_weeks: narrow(maxWeeks)? },
				Sol::Compounded { lock, caller },
			),
		}
	}
}
