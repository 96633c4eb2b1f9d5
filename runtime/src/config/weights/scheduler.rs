//! Weights of `pallet_scheduler`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (12 steps, 50 repeats) on AMD EPYC.
//! Do not edit; run it again.

use crate::Runtime;
use frame_support::weights::{RuntimeDbWeight, Weight};

type DbWeight = <Runtime as frame_system::Config>::DbWeight;

/// The measured weights, with the runtime's own price for storage.
pub struct Weights;

impl pallet_scheduler::WeightInfo for Weights {
	fn service_agendas_base() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(12_243_000, 1489).saturating_add(storage.reads_writes(1, 1))
	}

	fn service_agenda_base(s: u32) -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(12_486_320, 13928)
			.saturating_add(storage.reads_writes(1, 1))
			.saturating_add(Weight::from_parts(725_649, 0).saturating_mul(s.into()))
	}

	fn service_task_base() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(7_074_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn service_task_fetched(s: u32) -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(34_024_000, 3677)
			.saturating_add(storage.reads_writes(3, 2))
			.saturating_add(Weight::from_parts(2_259, 0).saturating_mul(s.into()))
			.saturating_add(Weight::from_parts(0, 1).saturating_mul(s.into()))
	}

	fn service_task_named() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(9_498_000, 0).saturating_add(storage.reads_writes(0, 1))
	}

	fn service_task_periodic() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(6_963_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn execute_dispatch_signed() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(6_493_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn execute_dispatch_unsigned() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(5_961_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn schedule(s: u32) -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(37_873_613, 13928)
			.saturating_add(storage.reads_writes(1, 1))
			.saturating_add(Weight::from_parts(394_351, 0).saturating_mul(s.into()))
	}

	fn cancel(s: u32) -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(28_051_708, 13928)
			.saturating_add(storage.reads_writes(1, 3))
			.saturating_add(Weight::from_parts(1_287_505, 0).saturating_mul(s.into()))
	}

	fn schedule_named(s: u32) -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(46_035_019, 13928)
			.saturating_add(storage.reads_writes(2, 2))
			.saturating_add(Weight::from_parts(513_967, 0).saturating_mul(s.into()))
	}

	fn cancel_named(s: u32) -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(29_094_465, 13928)
			.saturating_add(storage.reads_writes(2, 3))
			.saturating_add(Weight::from_parts(1_546_753, 0).saturating_mul(s.into()))
	}

	fn schedule_retry(s: u32) -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(18_928_958, 13928)
			.saturating_add(storage.reads_writes(1, 2))
			.saturating_add(Weight::from_parts(253_679, 0).saturating_mul(s.into()))
	}

	fn set_retry() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(86_312_000, 13928).saturating_add(storage.reads_writes(1, 1))
	}

	fn set_retry_named() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(101_210_000, 13928).saturating_add(storage.reads_writes(2, 1))
	}

	fn cancel_retry() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(48_580_000, 13928).saturating_add(storage.reads_writes(1, 1))
	}

	fn cancel_retry_named() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(58_510_000, 13928).saturating_add(storage.reads_writes(2, 1))
	}
}
