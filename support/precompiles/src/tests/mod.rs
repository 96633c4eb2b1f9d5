//! Every call goes through revive, from an account or from a small contract.

// The interfaces' fields have Solidity's names.
#![allow(non_snake_case)]

mod guards;
mod locks;
mod votes;

use crate::{
	abi::{
		address_of, h160, widen as n, IEscrowGauges::*, IEscrowRewards::*, IEscrowVotes::*,
		IVoteEscrow::*,
	},
	mock::*,
};
use alloy_core::{
	primitives::{Address, U256},
	sol_types::{Panic, Revert, SolCall, SolError, SolEvent},
};
use frame_support::{assert_ok, weights::Weight};
use pallet_revive::{
	AddressMapper, Code, ContractResult, ExecConfig, ExecReturnValue, TransactionLimits, H160,
};
use sp_runtime::AccountId32;

type Mapper = pallet_revive::AccountId32Mapper<Test>;

const fn at(low: u32) -> H160 {
	let [a, b, c, d] = low.to_be_bytes();
	H160([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, a, b, c, d])
}

const ESCROW: H160 = at(0x0e5c_0000);
const VOTES: H160 = at(0x0e5d_0000);
const REWARDS: H160 = at(0x0e5e_0000);
const GAUGES: H160 = at(0x0e5f_0000);

const ALL: u32 = 1_000_000_000;
const PLENTY: Weight = Weight::from_parts(1 << 50, 1 << 40);

fn address(who: &AccountId32) -> Address {
	address_of::<Test>(who)
}

fn limits(weight_limit: Weight) -> TransactionLimits<Test> {
	TransactionLimits::WeightAndDeposit { weight_limit, deposit_limit: u128::MAX }
}

fn raw(
	origin: RuntimeOrigin,
	to: H160,
	value: u64,
	weight: Weight,
	data: Vec<u8>,
) -> ContractResult<ExecReturnValue, u128> {
	let config = ExecConfig::new_substrate_tx();
	Revive::bare_call(origin, to, value.into(), limits(weight), data, &config)
}

/// What a call returned, or why it failed.
fn outcome(result: ContractResult<ExecReturnValue, u128>) -> Result<Vec<u8>, String> {
	let output = result.result.map_err(<&str>::from)?;
	if !output.did_revert() {
		return Ok(output.data);
	}
	let panic = |_| format!("Panic({:#x})", Panic::abi_decode(&output.data).unwrap().code);
	Err(Revert::abi_decode(&output.data).map_or_else(panic, |revert| revert.reason))
}

fn try_call<C: SolCall>(who: AccountId32, to: H160, call: C) -> Result<C::Return, String> {
	let output = outcome(raw(by(who), to, 0, PLENTY, call.abi_encode()))?;
	Ok(C::abi_decode_returns_validate(&output).unwrap())
}

fn call<C: SolCall>(who: AccountId32, to: H160, call: C) -> C::Return {
	try_call(who, to, call).unwrap()
}

fn refused<C: SolCall>(who: AccountId32, to: H160, call: C) -> String {
	unchanged(|| try_call(who, to, call).err().expect("it succeeded"))
}

/// Asserts that `attempt` leaves all storage as it was, events too.
fn unchanged<R>(attempt: impl FnOnce() -> R) -> R {
	let root = || sp_io::storage::root(sp_runtime::StateVersion::V1);
	let (before, result) = (root(), attempt());
	assert!(root() == before, "storage changed");
	result
}

/// Asserts that the latest event is this log of the precompile at `from`.
fn assert_logged(from: H160, log: impl SolEvent) {
	let (topics, data) = log.encode_log_data().split();
	let topics = topics.into_iter().map(|topic| topic.0.into()).collect();
	let event = pallet_revive::Event::ContractEmitted { contract: from, data: data.into(), topics };
	System::assert_last_event(event.into());
}

fn shares(list: &[(u32, u32)]) -> Vec<Share> {
	list.iter().map(|&(gauge, part)| Share { gauge: n(gauge), billionths: n(part) }).collect()
}

/// The EVM's three ways to call.
#[derive(Clone, Copy, PartialEq)]
enum Op {
	Call = 0xf1,
	Delegate = 0xf4,
	Static = 0xfa,
}

/// Deploys a contract that passes each call on to `target`, and the answer or revert back.
fn forwarder(op: Op, target: H160) -> H160 {
	// Copy the call data to memory. Push no room for the answer, the data's place, and any value.
	let mut code = vec![0x36, 0x5f, 0x5f, 0x37, 0x5f, 0x5f, 0x36, 0x5f];
	code.extend((op == Op::Call).then_some(0x34));
	// Call the target with all the gas, and copy what it answered to memory.
	code.extend([&[0x73][..], &target.0, &[0x5a, op as u8, 0x3d, 0x5f, 0x5f, 0x3e]].concat());
	// Revert with that, or after a success jump ahead and return it.
	let success = code.len() as u8 + 6;
	code.extend([0x60, success, 0x57, 0x3d, 0x5f, 0xfd, 0x5b, 0x3d, 0x5f, 0xf3]);
	// The constructor returns what follows its nine bytes.
	let constructor = [0x60, code.len() as u8, 0x80, 0x60, 9, 0x5f, 0x39, 0x5f, 0xf3];

	let (code, config) = ([&constructor[..], &code].concat(), ExecConfig::new_substrate_tx());
	let (upload, salt) = (Code::Upload(code), Some([0; 32]));
	let made =
		Revive::bare_instantiate(by(BOB), 0.into(), limits(PLENTY), upload, vec![], salt, &config);
	made.result.unwrap().addr
}
