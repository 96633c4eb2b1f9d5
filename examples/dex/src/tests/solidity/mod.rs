//! The contracts in `contracts/`, which npm's `solc` compiles.

mod governor;
mod pool;

use super::*;
use alloy_core::{
	hex,
	primitives::{address, Address, U256},
	sol,
	sol_types::{Revert, SolCall, SolError, SolType, SolValue},
};
use frame_support::weights::Weight;
use pallet_revive::{AddressMapper, Code, ExecConfig, TransactionLimits, H160};
use std::{process::Command, sync::LazyLock};

type Mapper = pallet_revive::AccountId32Mapper<Runtime>;

const TOKEN: Address = address!("0x0000000100000000000000000000000001200000");

sol! {
	function approve(address spender, uint256 amount) returns (bool);
	function transfer(address to, uint256 amount) returns (bool);
}

static ARTIFACTS: LazyLock<Value> = LazyLock::new(|| {
	let js = concat!(env!("CARGO_MANIFEST_DIR"), "/../../js");
	let npm = Command::new("npm").args(["--prefix", js, "run", "--silent", "contracts"]).output();
	let output = npm.expect("these tests need npm");
	let errors = String::from_utf8_lossy(&output.stderr);
	assert!(output.status.success(), "Has `npm --prefix js ci` run?\n{errors}");
	serde_json::from_slice(&output.stdout).unwrap()
});

fn n(number: impl Into<u128>) -> U256 {
	U256::from(number.into())
}

fn address(key: Key) -> Address {
	Mapper::to_address(&key.to_account_id()).0.into()
}

fn account(address: Address) -> AccountId {
	Mapper::to_account_id(&H160(address.into()))
}

/// What fits in a transaction.
fn limits() -> TransactionLimits<Runtime> {
	let weight_limit = Weight::from_parts(1_000_000_000_000, 20_000_000);
	TransactionLimits::WeightAndDeposit { weight_limit, deposit_limit: 100 * GAS }
}

/// As `run`, with the well-known accounts mapped.
fn run_mapped(test: impl FnOnce()) {
	run(|| {
		Key::well_known().for_each(|key| Revive::map_account(by(key)).unwrap());
		test()
	})
}

/// Alice deploys the contract of that name.
fn deploy<Arguments: SolValue>(name: &str, arguments: Arguments) -> Address
where
	for<'a> <Arguments::SolType as SolType>::Token<'a>: alloy_core::sol_types::abi::TokenSeq<'a>,
{
	let code = hex::decode(ARTIFACTS[name]["code"].as_str().unwrap()).unwrap();
	let code = Code::Upload([code, arguments.abi_encode_params()].concat());
	// A transaction does this before it runs, and the address comes from the nonce.
	System::inc_account_nonce(Alice.to_account_id());
	let config = ExecConfig::new_substrate_tx();
	let made = Revive::bare_instantiate(by(Alice), 0.into(), limits(), code, vec![], None, &config);
	let made = made.result.unwrap();
	assert!(!made.result.did_revert());
	made.addr.0.into()
}

/// What a call returned, or the data that it reverted with.
fn try_call<C: SolCall>(key: Key, to: Address, call: C) -> Result<C::Return, Vec<u8>> {
	let (to, config) = (H160(to.into()), ExecConfig::new_substrate_tx());
	let output = Revive::bare_call(by(key), to, 0.into(), limits(), call.abi_encode(), &config);
	let output = output.result.unwrap();
	if output.did_revert() {
		return Err(output.data);
	}
	Ok(C::abi_decode_returns_validate(&output.data).unwrap())
}

#[track_caller]
fn call<C: SolCall>(key: Key, to: Address, call: C) -> C::Return {
	try_call(key, to, call)
		.map_err(|data| Revert::abi_decode(&data).map_err(|_| hex::encode(data)))
		.unwrap()
}

/// The reason that a call reverts with.
fn refused(key: Key, to: Address, call: impl SolCall) -> String {
	Revert::abi_decode(&try_call(key, to, call).err().expect("it succeeded")).unwrap().reason
}
