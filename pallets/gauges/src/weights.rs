//! Not measured yet: every weight is zero until the generator has run.

#![allow(missing_docs)]

use frame_support::weights::Weight;

pub trait WeightInfo {
	fn vote(n: u32) -> Weight;
	fn fund() -> Weight;
	fn pay(w: u32) -> Weight;
	fn add_gauge() -> Weight;
	fn remove_gauge() -> Weight;
	fn set_emission() -> Weight;
	fn settle_week() -> Weight;
	fn idle_block() -> Weight;
	fn follow(n: u32) -> Weight;
	fn follow_nothing() -> Weight;
}

pub struct SubstrateWeight<T>(core::marker::PhantomData<T>);

impl<T: frame_system::Config> WeightInfo for SubstrateWeight<T> {
	fn vote(_n: u32) -> Weight {
		Weight::zero()
	}
	fn fund() -> Weight {
		Weight::zero()
	}
	fn pay(_w: u32) -> Weight {
		Weight::zero()
	}
	fn add_gauge() -> Weight {
		Weight::zero()
	}
	fn remove_gauge() -> Weight {
		Weight::zero()
	}
	fn set_emission() -> Weight {
		Weight::zero()
	}
	fn settle_week() -> Weight {
		Weight::zero()
	}
	fn idle_block() -> Weight {
		Weight::zero()
	}
	fn follow(_n: u32) -> Weight {
		Weight::zero()
	}
	fn follow_nothing() -> Weight {
		Weight::zero()
	}
}

impl WeightInfo for () {
	fn vote(_n: u32) -> Weight {
		Weight::zero()
	}
	fn fund() -> Weight {
		Weight::zero()
	}
	fn pay(_w: u32) -> Weight {
		Weight::zero()
	}
	fn add_gauge() -> Weight {
		Weight::zero()
	}
	fn remove_gauge() -> Weight {
		Weight::zero()
	}
	fn set_emission() -> Weight {
		Weight::zero()
	}
	fn settle_week() -> Weight {
		Weight::zero()
	}
	fn idle_block() -> Weight {
		Weight::zero()
	}
	fn follow(_n: u32) -> Weight {
		Weight::zero()
	}
	fn follow_nothing() -> Weight {
		Weight::zero()
	}
}
