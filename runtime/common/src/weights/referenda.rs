//! Weights of `pallet_referenda`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (12 steps, 50 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{traits::Get, weights::Weight};

/// The measured weights, with the runtime's own price for storage.
pub struct Weights<T>(PhantomData<T>);

impl<T: frame_system::Config> pallet_referenda::WeightInfo for Weights<T> {
	fn submit() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(72_889_000, 3515).saturating_add(storage.reads_writes(4, 4))
	}

	fn place_decision_deposit_preparing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(83_696_000, 6030).saturating_add(storage.reads_writes(4, 4))
	}

	fn place_decision_deposit_queued() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(133_711_000, 6030).saturating_add(storage.reads_writes(9, 5))
	}

	fn place_decision_deposit_not_queued() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(141_242_000, 6030).saturating_add(storage.reads_writes(9, 5))
	}

	fn place_decision_deposit_passing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(77_276_000, 3855).saturating_add(storage.reads_writes(7, 2))
	}

	fn place_decision_deposit_failing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(86_440_000, 6030).saturating_add(storage.reads_writes(9, 5))
	}

	fn refund_decision_deposit() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(32_759_000, 3855).saturating_add(storage.reads_writes(1, 1))
	}

	fn refund_submission_deposit() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(36_525_000, 3855).saturating_add(storage.reads_writes(1, 1))
	}

	fn cancel() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(25_848_000, 3855).saturating_add(storage.reads_writes(2, 1))
	}

	fn kill() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(79_159_000, 3855).saturating_add(storage.reads_writes(3, 1))
	}

	fn one_fewer_deciding_queue_empty() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(14_842_000, 5477).saturating_add(storage.reads_writes(2, 1))
	}

	fn one_fewer_deciding_failing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(99_629_000, 5477).saturating_add(storage.reads_writes(7, 2))
	}

	fn one_fewer_deciding_passing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(116_334_000, 5477).saturating_add(storage.reads_writes(7, 2))
	}

	fn nudge_referendum_requeued_insertion() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(68_753_000, 5477).saturating_add(storage.reads_writes(5, 1))
	}

	fn nudge_referendum_requeued_slide() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(70_106_000, 5477).saturating_add(storage.reads_writes(5, 1))
	}

	fn nudge_referendum_queued() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(90_486_000, 5477).saturating_add(storage.reads_writes(6, 2))
	}

	fn nudge_referendum_not_queued() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(103_365_000, 5477).saturating_add(storage.reads_writes(6, 2))
	}

	fn nudge_referendum_no_deposit() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(29_164_000, 3855).saturating_add(storage.reads_writes(2, 1))
	}

	fn nudge_referendum_preparing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(28_734_000, 3855).saturating_add(storage.reads_writes(2, 1))
	}

	fn nudge_referendum_timed_out() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(20_831_000, 3855).saturating_add(storage.reads_writes(1, 1))
	}

	fn nudge_referendum_begin_deciding_failing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(68_032_000, 3855).saturating_add(storage.reads_writes(7, 2))
	}

	fn nudge_referendum_begin_deciding_passing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(76_115_000, 3855).saturating_add(storage.reads_writes(7, 2))
	}

	fn nudge_referendum_begin_confirming() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(74_602_000, 3855).saturating_add(storage.reads_writes(6, 1))
	}

	fn nudge_referendum_end_confirming() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(79_720_000, 3855).saturating_add(storage.reads_writes(6, 1))
	}

	fn nudge_referendum_continue_not_confirming() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(56_394_000, 3855).saturating_add(storage.reads_writes(6, 1))
	}

	fn nudge_referendum_continue_confirming() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(50_816_000, 3855).saturating_add(storage.reads_writes(6, 1))
	}

	fn nudge_referendum_approved() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(78_728_000, 13928).saturating_add(storage.reads_writes(9, 4))
	}

	fn nudge_referendum_rejected() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(50_666_000, 3855).saturating_add(storage.reads_writes(7, 2))
	}

	fn set_some_metadata() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(41_973_000, 3855).saturating_add(storage.reads_writes(3, 1))
	}

	fn clear_metadata() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(29_334_000, 3855).saturating_add(storage.reads_writes(2, 1))
	}
}
