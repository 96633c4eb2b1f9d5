//! UNMEASURED
#![allow(missing_docs)]
use frame_support::weights::Weight;
pub trait WeightInfo {
	fn forward() -> Weight {
		Weight::from_parts(50_000_000, 4000)
	}
	fn get_lock() -> Weight {
		Weight::from_parts(50_000_000, 4000)
	}
	fn get_past_power() -> Weight {
		Weight::from_parts(50_000_000, 4000)
	}
	fn get_votes() -> Weight {
		Weight::from_parts(50_000_000, 4000)
	}
	fn get_past_total_supply() -> Weight {
		Weight::from_parts(50_000_000, 4000)
	}
	fn note_delegate() -> Weight {
		Weight::from_parts(50_000_000, 4000)
	}
	fn forget_delegate() -> Weight {
		Weight::from_parts(50_000_000, 4000)
	}
}
impl WeightInfo for () {}
