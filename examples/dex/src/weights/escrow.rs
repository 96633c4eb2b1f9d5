//! Weights of `pallet_vote_escrow`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (8 steps, 20 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{traits::Get, weights::Weight};

/// The measured weights, with the runtime's own price for storage.
pub struct Weights<T>(PhantomData<T>);

impl<T: frame_system::Config> pallet_vote_escrow::WeightInfo for Weights<T> {
	fn create_lock() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(153_360_000, 3750).saturating_add(storage.reads_writes(7, 10))
	}

	fn create_curve_lock() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(173_370_000, 4504).saturating_add(storage.reads_writes(9, 11))
	}

	fn create_lock_for() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(186_490_000, 6208).saturating_add(storage.reads_writes(12, 11))
	}

	fn increase_amount() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(120_740_000, 4590).saturating_add(storage.reads_writes(11, 9))
	}

	fn extend() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(51_619_000, 4590).saturating_add(storage.reads_writes(8, 6))
	}

	fn make_permanent() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(47_860_000, 4590).saturating_add(storage.reads_writes(7, 5))
	}

	fn start_unlock() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(55_670_000, 4590).saturating_add(storage.reads_writes(8, 5))
	}

	fn withdraw() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(100_680_000, 4590).saturating_add(storage.reads_writes(10, 8))
	}

	fn withdraw_curve_lock() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(204_130_000, 6208).saturating_add(storage.reads_writes(16, 12))
	}

	fn unschedule() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(7_060_000, 2747).saturating_add(storage.reads_writes(1, 1))
	}

	fn merge() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(102_030_000, 8190).saturating_add(storage.reads_writes(14, 9))
	}

	fn split() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(163_570_000, 4590).saturating_add(storage.reads_writes(13, 13))
	}

	fn transfer() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(194_640_000, 6510).saturating_add(storage.reads_writes(15, 9))
	}

	fn reap(p: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(181_025_384, 9691)
			.saturating_add(storage.reads_writes(14, 10))
			.saturating_add(Weight::from_parts(4_794_438, 0).saturating_mul(p.into()))
			.saturating_add(Weight::from_parts(0, 3600).saturating_mul(p.into()))
			.saturating_add(storage.reads(1).saturating_mul(p.into()))
			.saturating_add(storage.writes(1).saturating_mul(p.into()))
	}

	fn checkpoint() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(12_170_000, 1738).saturating_add(storage.reads_writes(2, 2))
	}

	fn add_curve() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(12_890_000, 1738).saturating_add(storage.reads_writes(2, 2))
	}

	fn retire_curve() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(12_840_000, 3518).saturating_add(storage.reads_writes(1, 1))
	}

	fn set_paused() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(15_650_000, 1738).saturating_add(storage.reads_writes(2, 2))
	}

	fn force_withdraw() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(130_609_000, 4590).saturating_add(storage.reads_writes(13, 10))
	}

	fn write_off() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(9_290_000, 3545).saturating_add(storage.reads_writes(1, 1))
	}

	fn set_early_exit() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(8_300_000, 1489).saturating_add(storage.reads_writes(1, 1))
	}

	fn exit_early() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(219_230_000, 6208).saturating_add(storage.reads_writes(16, 12))
	}

	fn increase_amount_for() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(137_020_000, 6208).saturating_add(storage.reads_writes(13, 9))
	}

	fn roll_week() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(13_700_000, 2747).saturating_add(storage.reads_writes(1, 3))
	}

	fn add_page() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(79_380_000, 3750).saturating_add(storage.reads_writes(4, 4))
	}

	fn give_page() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(86_410_000, 6208).saturating_add(storage.reads_writes(6, 4))
	}

	fn drop_page() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(7_620_000, 4590).saturating_add(storage.reads_writes(1, 1))
	}

	fn recycle_page() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(10_260_000, 4590).saturating_add(storage.reads_writes(1, 1))
	}

	fn idle_block() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(7_970_000, 1738).saturating_add(storage.reads_writes(2, 0))
	}

	fn prune_point() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(28_740_000, 3661).saturating_add(storage.reads_writes(3, 3))
	}

	fn read_page() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(64_830_000, 4590).saturating_add(storage.reads_writes(2, 0))
	}

	fn load_page() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(7_500_000, 4590).saturating_add(storage.reads_writes(1, 0))
	}

	fn read_total_point() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(5_890_000, 3661).saturating_add(storage.reads_writes(1, 0))
	}
}
