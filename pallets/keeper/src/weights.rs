//! UNMEASURED
#![allow(missing_docs)]
use frame_support::weights::{constants::RocksDbWeight, Weight};
pub trait WeightInfo {
	/// UNMEASURED
	fn idle() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
			.saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}
	/// UNMEASURED
	fn take_chore() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
			.saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}
	/// UNMEASURED
	fn wake() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
			.saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}
	/// UNMEASURED
	fn vacate() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
			.saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}
	/// UNMEASURED
	fn try_agenda() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
			.saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}
	/// UNMEASURED
	fn move_call() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
			.saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}
	/// UNMEASURED
	fn visit_poll() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
			.saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}
	/// UNMEASURED
	fn recount() -> Weight {
		Weight::from_parts(50_000_000, 3_600)
			.saturating_add(RocksDbWeight::get().reads_writes(2, 0))
	}
}
pub struct SubstrateWeight<T>(core::marker::PhantomData<T>);
impl<T> WeightInfo for SubstrateWeight<T> {}
impl WeightInfo for () {}
