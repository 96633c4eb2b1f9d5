//! Not measured yet: every weight is zero until the generator has run.

#![allow(missing_docs)]

use frame_support::weights::Weight;

pub trait WeightInfo {
	fn fund() -> Weight;
	fn claim(w: u32) -> Weight;
	fn claim_year() -> Weight;
	fn set_recipient() -> Weight;
	fn checkpoint_income() -> Weight;
	fn set_yield_model() -> Weight;
	fn settle_week() -> Weight;
	fn idle_block() -> Weight;
	fn observe_reap() -> Weight;
}

pub struct SubstrateWeight<T>(core::marker::PhantomData<T>);

impl<T: frame_system::Config> WeightInfo for SubstrateWeight<T> {
	fn fund() -> Weight {
		Weight::zero()
	}
	fn claim(_w: u32) -> Weight {
		Weight::zero()
	}
	fn claim_year() -> Weight {
		Weight::zero()
	}
	fn set_recipient() -> Weight {
		Weight::zero()
	}
	fn checkpoint_income() -> Weight {
		Weight::zero()
	}
	fn set_yield_model() -> Weight {
		Weight::zero()
	}
	fn settle_week() -> Weight {
		Weight::zero()
	}
	fn idle_block() -> Weight {
		Weight::zero()
	}
	fn observe_reap() -> Weight {
		Weight::zero()
	}
}

impl WeightInfo for () {
	fn fund() -> Weight {
		Weight::zero()
	}
	fn claim(_w: u32) -> Weight {
		Weight::zero()
	}
	fn claim_year() -> Weight {
		Weight::zero()
	}
	fn set_recipient() -> Weight {
		Weight::zero()
	}
	fn checkpoint_income() -> Weight {
		Weight::zero()
	}
	fn set_yield_model() -> Weight {
		Weight::zero()
	}
	fn settle_week() -> Weight {
		Weight::zero()
	}
	fn idle_block() -> Weight {
		Weight::zero()
	}
	fn observe_reap() -> Weight {
		Weight::zero()
	}
}
