//! The interfaces, and how numbers, addresses and errors cross them.

use alloc::format;
use alloy_core::{
	primitives::{Address, U256},
	sol,
};
use pallet_revive::{precompiles::Error, AddressMapper, H160};
use sp_runtime::{DispatchError, ModuleError};

sol!("sol/IEscrowGauges.sol");
sol!("sol/IEscrowRewards.sol");
sol!("sol/IEscrowVotes.sol");
sol!("sol/IVoteEscrow.sol");

/// What Solidity's `revert(reason)` gives.
pub fn revert(reason: &str) -> Error {
	Error::Revert(reason.into())
}

/// Reverts with the name of `error`.
pub fn refusal(error: DispatchError) -> Error {
	match error {
		DispatchError::Module(ModuleError { message: Some(name), .. }) => revert(name),
		DispatchError::Token(error) => revert(&format!("{error:?}")),
		DispatchError::Arithmetic(error) => revert(&format!("{error:?}")),
		error => revert(&format!("{error:?}")),
	}
}

/// A `uint256` as a narrower number. It is never cut.
pub fn narrow<N: TryFrom<u128>>(number: U256) -> Result<N, Error> {
	let narrowed = u128::try_from(number).ok().and_then(|number| number.try_into().ok());
	narrowed.ok_or_else(|| revert("NumberTooLarge"))
}

pub fn widen(number: impl Into<u128>) -> U256 {
	U256::from(number.into())
}

pub fn address_of<T: pallet_revive::Config>(account: &T::AccountId) -> Address {
	T::AddressMapper::to_address(account).0.into()
}

pub fn h160(address: Address) -> H160 {
	address.into_array().into()
}
