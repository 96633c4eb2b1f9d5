//! Weights of `pallet_referenda`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (12 steps, 50 repeats) on AMD EPYC.
//! Do not edit; run it again.

use crate::Runtime;
use frame_support::weights::{RuntimeDbWeight, Weight};

type DbWeight = <Runtime as frame_system::Config>::DbWeight;

/// The measured weights, with the runtime's own price for storage.
pub struct Weights;

impl pallet_referenda::WeightInfo for Weights {
	fn submit() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(68_548_000, 3515).saturating_add(storage.reads_writes(4, 4))
	}

	fn place_decision_deposit_preparing() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(69_811_000, 6030).saturating_add(storage.reads_writes(4, 4))
	}

	fn place_decision_deposit_queued() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(150_081_000, 6030).saturating_add(storage.reads_writes(9, 5))
	}

	fn place_decision_deposit_not_queued() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(143_117_000, 6030).saturating_add(storage.reads_writes(9, 5))
	}

	fn place_decision_deposit_passing() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(99_295_000, 3855).saturating_add(storage.reads_writes(7, 2))
	}

	fn place_decision_deposit_failing() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(111_679_000, 6030).saturating_add(storage.reads_writes(9, 5))
	}

	fn refund_decision_deposit() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(45_675_000, 3855).saturating_add(storage.reads_writes(1, 1))
	}

	fn refund_submission_deposit() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(45_305_000, 3855).saturating_add(storage.reads_writes(1, 1))
	}

	fn cancel() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(36_158_000, 3855).saturating_add(storage.reads_writes(2, 1))
	}

	fn kill() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(95_309_000, 3855).saturating_add(storage.reads_writes(3, 1))
	}

	fn one_fewer_deciding_queue_empty() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(20_568_000, 5477).saturating_add(storage.reads_writes(2, 1))
	}

	fn one_fewer_deciding_failing() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(108_273_000, 5477).saturating_add(storage.reads_writes(7, 2))
	}

	fn one_fewer_deciding_passing() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(103_905_000, 5477).saturating_add(storage.reads_writes(7, 2))
	}

	fn nudge_referendum_requeued_insertion() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(63_469_000, 5477).saturating_add(storage.reads_writes(5, 1))
	}

	fn nudge_referendum_requeued_slide() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(62_627_000, 5477).saturating_add(storage.reads_writes(5, 1))
	}

	fn nudge_referendum_queued() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(71_794_000, 5477).saturating_add(storage.reads_writes(6, 2))
	}

	fn nudge_referendum_not_queued() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(69_731_000, 5477).saturating_add(storage.reads_writes(6, 2))
	}

	fn nudge_referendum_no_deposit() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(29_445_000, 3855).saturating_add(storage.reads_writes(2, 1))
	}

	fn nudge_referendum_preparing() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(30_066_000, 3855).saturating_add(storage.reads_writes(2, 1))
	}

	fn nudge_referendum_timed_out() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(25_708_000, 3855).saturating_add(storage.reads_writes(1, 1))
	}

	fn nudge_referendum_begin_deciding_failing() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(69_810_000, 3855).saturating_add(storage.reads_writes(7, 2))
	}

	fn nudge_referendum_begin_deciding_passing() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(70_001_000, 3855).saturating_add(storage.reads_writes(7, 2))
	}

	fn nudge_referendum_begin_confirming() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(59_281_000, 3855).saturating_add(storage.reads_writes(6, 1))
	}

	fn nudge_referendum_end_confirming() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(64_090_000, 3855).saturating_add(storage.reads_writes(6, 1))
	}

	fn nudge_referendum_continue_not_confirming() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(57_418_000, 3855).saturating_add(storage.reads_writes(6, 1))
	}

	fn nudge_referendum_continue_confirming() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(51_497_000, 3855).saturating_add(storage.reads_writes(6, 1))
	}

	fn nudge_referendum_approved() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(84_768_000, 13928).saturating_add(storage.reads_writes(9, 4))
	}

	fn nudge_referendum_rejected() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(59_752_000, 3855).saturating_add(storage.reads_writes(7, 2))
	}

	fn set_some_metadata() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(34_013_000, 3855).saturating_add(storage.reads_writes(3, 1))
	}

	fn clear_metadata() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(27_802_000, 3855).saturating_add(storage.reads_writes(2, 1))
	}
}
