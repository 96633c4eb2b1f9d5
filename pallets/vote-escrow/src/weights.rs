//! Not measured yet: every weight is zero until the generator has run.

#![allow(missing_docs)]

use frame_support::weights::Weight;

pub trait WeightInfo {
	fn create_lock() -> Weight;
	fn create_curve_lock() -> Weight;
	fn create_lock_for() -> Weight;
	fn increase_amount() -> Weight;
	fn extend() -> Weight;
	fn make_permanent() -> Weight;
	fn start_unlock() -> Weight;
	fn withdraw() -> Weight;
	fn withdraw_curve_lock() -> Weight;
	fn unschedule() -> Weight;
	fn merge() -> Weight;
	fn split() -> Weight;
	fn transfer() -> Weight;
	fn reap(p: u32) -> Weight;
	fn checkpoint() -> Weight;
	fn add_curve() -> Weight;
	fn retire_curve() -> Weight;
	fn set_paused() -> Weight;
	fn force_withdraw() -> Weight;
	fn roll_week() -> Weight;
	fn add_page() -> Weight;
	fn recycle_page() -> Weight;
	fn idle_block() -> Weight;
	fn prune_point() -> Weight;
	fn read_page() -> Weight;
	fn read_total_point() -> Weight;
}

pub struct SubstrateWeight<T>(core::marker::PhantomData<T>);

impl<T: frame_system::Config> WeightInfo for SubstrateWeight<T> {
	fn create_lock() -> Weight {
		Weight::zero()
	}
	fn create_curve_lock() -> Weight {
		Weight::zero()
	}
	fn create_lock_for() -> Weight {
		Weight::zero()
	}
	fn increase_amount() -> Weight {
		Weight::zero()
	}
	fn extend() -> Weight {
		Weight::zero()
	}
	fn make_permanent() -> Weight {
		Weight::zero()
	}
	fn start_unlock() -> Weight {
		Weight::zero()
	}
	fn withdraw() -> Weight {
		Weight::zero()
	}
	fn withdraw_curve_lock() -> Weight {
		Weight::zero()
	}
	fn unschedule() -> Weight {
		Weight::zero()
	}
	fn merge() -> Weight {
		Weight::zero()
	}
	fn split() -> Weight {
		Weight::zero()
	}
	fn transfer() -> Weight {
		Weight::zero()
	}
	fn reap(_p: u32) -> Weight {
		Weight::zero()
	}
	fn checkpoint() -> Weight {
		Weight::zero()
	}
	fn add_curve() -> Weight {
		Weight::zero()
	}
	fn retire_curve() -> Weight {
		Weight::zero()
	}
	fn set_paused() -> Weight {
		Weight::zero()
	}
	fn force_withdraw() -> Weight {
		Weight::zero()
	}
	fn roll_week() -> Weight {
		Weight::zero()
	}
	fn add_page() -> Weight {
		Weight::zero()
	}
	fn recycle_page() -> Weight {
		Weight::zero()
	}
	fn idle_block() -> Weight {
		Weight::zero()
	}
	fn prune_point() -> Weight {
		Weight::zero()
	}
	fn read_page() -> Weight {
		Weight::zero()
	}
	fn read_total_point() -> Weight {
		Weight::zero()
	}
}

impl WeightInfo for () {
	fn create_lock() -> Weight {
		Weight::zero()
	}
	fn create_curve_lock() -> Weight {
		Weight::zero()
	}
	fn create_lock_for() -> Weight {
		Weight::zero()
	}
	fn increase_amount() -> Weight {
		Weight::zero()
	}
	fn extend() -> Weight {
		Weight::zero()
	}
	fn make_permanent() -> Weight {
		Weight::zero()
	}
	fn start_unlock() -> Weight {
		Weight::zero()
	}
	fn withdraw() -> Weight {
		Weight::zero()
	}
	fn withdraw_curve_lock() -> Weight {
		Weight::zero()
	}
	fn unschedule() -> Weight {
		Weight::zero()
	}
	fn merge() -> Weight {
		Weight::zero()
	}
	fn split() -> Weight {
		Weight::zero()
	}
	fn transfer() -> Weight {
		Weight::zero()
	}
	fn reap(_p: u32) -> Weight {
		Weight::zero()
	}
	fn checkpoint() -> Weight {
		Weight::zero()
	}
	fn add_curve() -> Weight {
		Weight::zero()
	}
	fn retire_curve() -> Weight {
		Weight::zero()
	}
	fn set_paused() -> Weight {
		Weight::zero()
	}
	fn force_withdraw() -> Weight {
		Weight::zero()
	}
	fn roll_week() -> Weight {
		Weight::zero()
	}
	fn add_page() -> Weight {
		Weight::zero()
	}
	fn recycle_page() -> Weight {
		Weight::zero()
	}
	fn idle_block() -> Weight {
		Weight::zero()
	}
	fn prune_point() -> Weight {
		Weight::zero()
	}
	fn read_page() -> Weight {
		Weight::zero()
	}
	fn read_total_point() -> Weight {
		Weight::zero()
	}
}
