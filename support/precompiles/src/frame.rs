//! What every read and every write goes through.

use crate::{
	abi::{address_of, narrow, refusal, revert},
	Config, Inspect, WeightInfo, Weights,
};
use alloc::vec::Vec;
use alloy_core::{
	primitives::{Address, U256},
	sol_types::{SolEvent, SolValue},
};
use frame_support::{
	dispatch::{extract_actual_weight, GetDispatchInfo},
	ensure,
	weights::Weight,
};
use frame_system::RawOrigin;
use pallet_revive::{
	precompiles::{Error, Ext, RuntimeCosts},
	H256,
};
use pallet_vote_escrow::{InspectEscrow, Moment};
use sp_runtime::traits::Dispatchable;

/// What a precompile returns, encoded.
pub type Answer = Result<Vec<u8>, Error>;

pub type CallOf<T> = <T as frame_system::Config>::RuntimeCall;

/// Nobody could get back what is sent to a precompile. A delegate call only sees its caller's value.
pub fn refuse_value(env: &impl Ext) -> Result<(), Error> {
	ensure!(env.is_delegate_call() || env.value_transferred().is_zero(), revert("NotPayable"));
	Ok(())
}

/// Answers a read that costs `base`, and at `most` so much more for the history that it searches.
/// `read` adds up the latter.
pub fn read<V: SolValue>(
	env: &mut impl Ext,
	(base, most): (Weight, Weight),
	read: impl FnOnce(&mut Weight) -> Result<V, Error>,
) -> Answer {
	let charged = env.charge(base.saturating_add(most))?;
	let mut searched = Weight::zero();
	let answer = refuse_value(env).and_then(|()| read(&mut searched));
	env.adjust_gas(charged, base.saturating_add(searched.min(most)));
	Ok(answer?.abi_encode())
}

/// A second that has passed. The present one can still change, and the pallets would project a later.
pub fn final_second<T: Config>(timepoint: U256) -> Result<Moment, Error> {
	let second = narrow(timepoint)?;
	ensure!(second < Inspect::<T>::now(), revert("TimeNotFinal"));
	Ok(second)
}

/// A call that may change state, in the name of its caller.
pub struct Write<'a, E: Ext> {
	pub env: &'a mut E,
	caller: <E::T as frame_system::Config>::AccountId,
}

impl<'a, T: Config, E: Ext<T = T>> Write<'a, E> {
	pub fn open(env: &'a mut E) -> Result<Self, Error> {
		env.charge(Weights::<T>::forward())?;
		// The caller would be that of the contract, which could then spend anyone who calls it.
		ensure!(!env.is_delegate_call(), revert("DelegateCallDenied"));
		ensure!(!env.is_read_only(), revert("StaticCallDenied"));
		refuse_value(env)?;
		let caller = env.caller().account_id().map_err(refusal)?.clone();
		Ok(Self { env, caller })
	}

	pub fn caller(&self) -> Address {
		address_of::<T>(&self.caller)
	}

	pub fn dispatch(&mut self, call: impl Into<CallOf<T>>) -> Result<(), Error> {
		let call = call.into();
		let info = call.get_dispatch_info();
		let charged = self.env.charge(info.call_weight)?;
		let result = call.dispatch(RawOrigin::Signed(self.caller.clone()).into());
		self.env.adjust_gas(charged, extract_actual_weight(&result, &info));
		result.map(drop).map_err(|refused| refusal(refused.error))
	}

	/// Ends a call that returns nothing.
	pub fn log(self, event: impl SolEvent) -> Answer {
		let (topics, data) = event.encode_log_data().split();
		let cost =
			RuntimeCosts::DepositEvent { num_topic: topics.len() as u32, len: data.len() as u32 };
		self.env.frame_meter_mut().charge_weight_token(cost)?;
		self.env.deposit_event(topics.iter().map(|topic| H256(topic.0)).collect(), data.into());
		Ok(Vec::new())
	}

	/// Dispatches `call`, and logs `event`.
	pub fn finish(mut self, call: impl Into<CallOf<T>>, event: impl SolEvent) -> Answer {
		self.dispatch(call)?;
		self.log(event)
	}
}
