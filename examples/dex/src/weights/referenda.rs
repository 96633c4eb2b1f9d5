//! Weights of `pallet_referenda`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (8 steps, 20 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{traits::Get, weights::Weight};

/// The measured weights, with the runtime's own price for storage.
pub struct Weights<T>(PhantomData<T>);

impl<T: frame_system::Config> pallet_referenda::WeightInfo for Weights<T> {
	fn submit() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(38_060_000, 3515).saturating_add(storage.reads_writes(4, 4))
	}

	fn place_decision_deposit_preparing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(42_370_000, 6030).saturating_add(storage.reads_writes(4, 4))
	}

	fn place_decision_deposit_queued() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(78_320_000, 6030).saturating_add(storage.reads_writes(9, 5))
	}

	fn place_decision_deposit_not_queued() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(78_340_000, 6030).saturating_add(storage.reads_writes(9, 5))
	}

	fn place_decision_deposit_passing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(55_050_000, 3855).saturating_add(storage.reads_writes(7, 2))
	}

	fn place_decision_deposit_failing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(65_190_000, 6030).saturating_add(storage.reads_writes(9, 5))
	}

	fn refund_decision_deposit() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(27_450_000, 3855).saturating_add(storage.reads_writes(1, 1))
	}

	fn refund_submission_deposit() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(26_739_000, 3855).saturating_add(storage.reads_writes(1, 1))
	}

	fn cancel() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(19_130_000, 3855).saturating_add(storage.reads_writes(2, 1))
	}

	fn kill() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(59_830_000, 3855).saturating_add(storage.reads_writes(3, 1))
	}

	fn one_fewer_deciding_queue_empty() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(10_900_000, 4476).saturating_add(storage.reads_writes(2, 1))
	}

	fn one_fewer_deciding_failing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(53_130_000, 4476).saturating_add(storage.reads_writes(7, 2))
	}

	fn one_fewer_deciding_passing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(49_980_000, 4476).saturating_add(storage.reads_writes(7, 2))
	}

	fn nudge_referendum_requeued_insertion() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(28_430_000, 4476).saturating_add(storage.reads_writes(5, 1))
	}

	fn nudge_referendum_requeued_slide() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(28_570_000, 4476).saturating_add(storage.reads_writes(5, 1))
	}

	fn nudge_referendum_queued() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(33_960_000, 4476).saturating_add(storage.reads_writes(6, 2))
	}

	fn nudge_referendum_not_queued() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(32_360_000, 4476).saturating_add(storage.reads_writes(6, 2))
	}

	fn nudge_referendum_no_deposit() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(15_180_000, 3855).saturating_add(storage.reads_writes(2, 1))
	}

	fn nudge_referendum_preparing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(15_320_000, 3855).saturating_add(storage.reads_writes(2, 1))
	}

	fn nudge_referendum_timed_out() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(12_300_000, 3855).saturating_add(storage.reads_writes(1, 1))
	}

	fn nudge_referendum_begin_deciding_failing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(35_040_000, 3855).saturating_add(storage.reads_writes(7, 2))
	}

	fn nudge_referendum_begin_deciding_passing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(35_460_000, 3855).saturating_add(storage.reads_writes(7, 2))
	}

	fn nudge_referendum_begin_confirming() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(29_440_000, 3855).saturating_add(storage.reads_writes(6, 1))
	}

	fn nudge_referendum_end_confirming() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(31_490_000, 3855).saturating_add(storage.reads_writes(6, 1))
	}

	fn nudge_referendum_continue_not_confirming() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(29_730_000, 3855).saturating_add(storage.reads_writes(6, 1))
	}

	fn nudge_referendum_continue_confirming() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(27_320_000, 3855).saturating_add(storage.reads_writes(6, 1))
	}

	fn nudge_referendum_approved() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(50_100_000, 13928).saturating_add(storage.reads_writes(9, 4))
	}

	fn nudge_referendum_rejected() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(32_230_000, 3855).saturating_add(storage.reads_writes(7, 2))
	}

	fn set_some_metadata() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(19_540_000, 3855).saturating_add(storage.reads_writes(3, 1))
	}

	fn clear_metadata() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(15_370_000, 3855).saturating_add(storage.reads_writes(2, 1))
	}
}
