//! Weights of `pallet_scheduler`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (12 steps, 50 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{traits::Get, weights::Weight};

/// The measured weights, with the runtime's own price for storage.
pub struct Weights<T>(PhantomData<T>);

impl<T: frame_system::Config> pallet_scheduler::WeightInfo for Weights<T> {
	fn service_agendas_base() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(11_668_000, 1489).saturating_add(storage.reads_writes(1, 1))
	}

	fn service_agenda_base(s: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(11_189_601, 13928)
			.saturating_add(storage.reads_writes(1, 1))
			.saturating_add(Weight::from_parts(710_421, 0).saturating_mul(s.into()))
	}

	fn service_task_base() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(6_500_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn service_task_fetched(s: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(62_470_453, 3604)
			.saturating_add(storage.reads_writes(3, 2))
			.saturating_add(Weight::from_parts(1_381, 0).saturating_mul(s.into()))
			.saturating_add(Weight::from_parts(0, 1).saturating_mul(s.into()))
	}

	fn service_task_named() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(9_504_000, 0).saturating_add(storage.reads_writes(0, 1))
	}

	fn service_task_periodic() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(7_341_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn execute_dispatch_signed() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(4_287_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn execute_dispatch_unsigned() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(4_416_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn schedule(s: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(20_866_838, 13928)
			.saturating_add(storage.reads_writes(1, 1))
			.saturating_add(Weight::from_parts(827_560, 0).saturating_mul(s.into()))
	}

	fn cancel(s: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(26_533_601, 13928)
			.saturating_add(storage.reads_writes(1, 3))
			.saturating_add(Weight::from_parts(875_187, 0).saturating_mul(s.into()))
	}

	fn schedule_named(s: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(26_420_634, 13928)
			.saturating_add(storage.reads_writes(2, 2))
			.saturating_add(Weight::from_parts(717_949, 0).saturating_mul(s.into()))
	}

	fn cancel_named(s: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(28_331_984, 13928)
			.saturating_add(storage.reads_writes(2, 3))
			.saturating_add(Weight::from_parts(891_494, 0).saturating_mul(s.into()))
	}

	fn schedule_retry(s: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(15_072_633, 13928)
			.saturating_add(storage.reads_writes(1, 2))
			.saturating_add(Weight::from_parts(92_720, 0).saturating_mul(s.into()))
	}

	fn set_retry() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(46_219_000, 13928).saturating_add(storage.reads_writes(1, 1))
	}

	fn set_retry_named() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(67_741_000, 13928).saturating_add(storage.reads_writes(2, 1))
	}

	fn cancel_retry() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(43_355_000, 13928).saturating_add(storage.reads_writes(1, 1))
	}

	fn cancel_retry_named() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(59_910_000, 13928).saturating_add(storage.reads_writes(2, 1))
	}
}
