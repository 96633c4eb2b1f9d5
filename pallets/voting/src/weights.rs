//! Not measured yet: every weight is zero until the generator has run.

#![allow(missing_docs)]

use frame_support::weights::Weight;

pub trait WeightInfo {
	fn vote() -> Weight;
	fn remove_vote() -> Weight;
	fn clear_votes(n: u32) -> Weight;
}

pub struct SubstrateWeight<T>(core::marker::PhantomData<T>);

impl<T: frame_system::Config> WeightInfo for SubstrateWeight<T> {
	fn vote() -> Weight {
		Weight::zero()
	}
	fn remove_vote() -> Weight {
		Weight::zero()
	}
	fn clear_votes(_n: u32) -> Weight {
		Weight::zero()
	}
}

impl WeightInfo for () {
	fn vote() -> Weight {
		Weight::zero()
	}
	fn remove_vote() -> Weight {
		Weight::zero()
	}
	fn clear_votes(_n: u32) -> Weight {
		Weight::zero()
	}
}
