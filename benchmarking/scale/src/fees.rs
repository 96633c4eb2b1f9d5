//! What a wallet quotes for a call, what its signer pays, and how many fit in a block.

use crate::{calls::Case, world::*};
use codec::{Decode, Encode};
use frame_support::{
	dispatch::{DispatchClass, GetDispatchInfo},
	weights::Weight,
};
use sp_io::TestExternalities;
use sp_runtime::{
	traits::{Dispatchable, TrailingZeroInput},
	MultiSignature,
};
use vote_escrow_runtime::*;

/// A transaction of the right length and weight, whose signature is all zero.
fn transaction(call: RuntimeCall) -> UncheckedExtrinsic {
	let (signature, extension): (MultiSignature, TxExtension) =
		Decode::decode(&mut TrailingZeroInput::zeroes()).expect("zeroes decode");
	UncheckedExtrinsic::new_signed(call, account(0).into(), signature, extension)
}

fn normal() -> frame_system::limits::WeightsPerClass {
	let weights: frame_system::limits::BlockWeights =
		<Runtime as frame_system::Config>::BlockWeights::get();
	weights.get(DispatchClass::Normal).clone()
}

/// What a transaction weighs besides its call.
pub fn overhead(call: &RuntimeCall) -> Weight {
	transaction(call.clone()).get_dispatch_info().extension_weight + normal().base_extrinsic
}

/// What one call declares, and what it comes to.
pub struct Bill {
	pub is_accepted: bool,
	pub declared: Weight,
	pub used: Weight,
	pub quoted: Balance,
	pub paid: Balance,
}

/// Dispatches `call`, and keeps its changes.
pub fn bill(call: RuntimeCall, origin: RuntimeOrigin) -> Bill {
	let transaction = transaction(call.clone());
	let (info, length) = (transaction.get_dispatch_info(), transaction.encoded_size() as u32);
	let result = call.dispatch(origin);
	let mut after = result.unwrap_or_else(|refusal| refusal.post_info);
	let used = after.actual_weight.unwrap_or(info.call_weight);
	after.actual_weight = Some(used + info.extension_weight);
	Bill {
		is_accepted: result.is_ok(),
		declared: info.call_weight,
		used,
		quoted: TransactionPayment::compute_fee(length, &info, 0),
		paid: TransactionPayment::compute_actual_fee(length, &info, &after, 0),
	}
}

/// The bill of the first veteran's call, and the dearest of its ordinary refusals, if it has any:
/// the same call again, and the call from an account that has nothing.
pub fn bills(chain: &mut TestExternalities, case: &Case) -> (Bill, Option<Bill>) {
	let mut run = |origins: Vec<RuntimeOrigin>| {
		let bills: Vec<_> = chain
			.execute_with(|| origins.into_iter().map(|from| bill((case.call)(0), from)).collect());
		chain.reset_overlay();
		bills
	};
	let mut all = run(vec![case.origin(0); 2]);
	all.extend(run(vec![by(DELEGATE - 1)]));
	let first = all.remove(0);
	assert!(first.is_accepted, "{}", case.name);
	(first, all.into_iter().filter(|bill| !bill.is_accepted).max_by_key(|bill| bill.paid))
}

/// How many of the first veteran's call fit in one of the template's blocks.
pub fn per_block(chain: &mut TestExternalities, case: &Case) -> u64 {
	let (bill, overhead) = (bills(chain, case).0, overhead(&(case.call)(0)));
	// The last must have room for all that it declares.
	let room = normal().max_total.expect("the class has a limit") - bill.declared - overhead;
	1 + room.checked_div_per_component(&(bill.used + overhead)).expect("a call has a weight")
}
