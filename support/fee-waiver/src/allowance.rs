//! The part of a block that free calls may have.

use frame_support::{pallet_prelude::*, storage_alias};
use frame_system::{pallet_prelude::BlockNumberFor, Config, Pallet as System};

/// Free calls get one part in so many, which is too little to raise anyone's fees.
const PARTS: u64 = 10;

/// What free calls weighed in the last block that had any.
#[storage_alias(verbatim)]
type Used<T: Config> = StorageValue<FeeWaiver, (BlockNumberFor<T>, Weight)>;

/// The pool checks a transaction as the first of the next block, so it finds nothing used.
fn used<T: Config>() -> Weight {
	let is_this_block = |(block, _): &(_, _)| *block == System::<T>::block_number();
	Used::<T>::get().filter(is_this_block).map_or(Weight::zero(), |(_, weight)| weight)
}

/// Whether this block can take a free call that weighs `most` at most. It always takes one, so that
/// each gets through however small blocks are.
pub fn has_room<T: Config>(most: Weight) -> bool {
	let (used, allowance) = (used::<T>(), T::BlockWeights::get().max_block.saturating_div(PARTS));
	used == Weight::zero() || used.saturating_add(most).all_lte(allowance)
}

pub fn spend<T: Config>(weight: Weight) {
	Used::<T>::put((System::<T>::block_number(), used::<T>().saturating_add(weight)));
}
