//! UNMEASURED
#![allow(missing_docs)]
use frame_support::weights::Weight;
pub trait WeightInfo {
	fn create_farm() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
	}
	fn stake() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
	}
	fn unstake() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
	}
	fn set_boost() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
	}
	fn claim(_w: u32) -> Weight {
		Weight::from_parts(50_000_000, 3_600)
	}
	fn read_boost() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
	}
	fn book(_w: u32) -> Weight {
		Weight::from_parts(50_000_000, 3_600)
	}
	fn find_no_farm() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
	}
	fn end_boost() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
	}
	fn find_no_boost() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
	}
}
pub struct SubstrateWeight<T>(core::marker::PhantomData<T>);
impl<T> WeightInfo for SubstrateWeight<T> {}
impl WeightInfo for () {}
