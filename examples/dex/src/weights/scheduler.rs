//! Weights of `pallet_scheduler`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (8 steps, 20 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{traits::Get, weights::Weight};

/// The measured weights, with the runtime's own price for storage.
pub struct Weights<T>(PhantomData<T>);

impl<T: frame_system::Config> pallet_scheduler::WeightInfo for Weights<T> {
	fn service_agendas_base() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(6_290_000, 1489).saturating_add(storage.reads_writes(1, 1))
	}

	fn service_agenda_base(s: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(6_341_826, 13928)
			.saturating_add(storage.reads_writes(1, 1))
			.saturating_add(Weight::from_parts(394_827, 0).saturating_mul(s.into()))
	}

	fn service_task_base() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(3_270_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn service_task_fetched(s: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(48_308_007, 3642)
			.saturating_add(storage.reads_writes(3, 2))
			.saturating_add(Weight::from_parts(705, 0).saturating_mul(s.into()))
			.saturating_add(Weight::from_parts(0, 1).saturating_mul(s.into()))
	}

	fn service_task_named() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(4_690_000, 0).saturating_add(storage.reads_writes(0, 1))
	}

	fn service_task_periodic() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(3_190_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn execute_dispatch_signed() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(2_550_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn execute_dispatch_unsigned() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(2_460_000, 0).saturating_add(storage.reads_writes(0, 0))
	}

	fn schedule(s: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(13_005_541, 13928)
			.saturating_add(storage.reads_writes(1, 1))
			.saturating_add(Weight::from_parts(384_491, 0).saturating_mul(s.into()))
	}

	fn cancel(s: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(16_700_532, 13928)
			.saturating_add(storage.reads_writes(1, 3))
			.saturating_add(Weight::from_parts(560_909, 0).saturating_mul(s.into()))
	}

	fn schedule_named(s: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(15_998_791, 13928)
			.saturating_add(storage.reads_writes(2, 2))
			.saturating_add(Weight::from_parts(453_976, 0).saturating_mul(s.into()))
	}

	fn cancel_named(s: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(19_214_448, 13928)
			.saturating_add(storage.reads_writes(2, 3))
			.saturating_add(Weight::from_parts(615_292, 0).saturating_mul(s.into()))
	}

	fn schedule_retry(s: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(10_404_744, 13928)
			.saturating_add(storage.reads_writes(1, 2))
			.saturating_add(Weight::from_parts(31_838, 0).saturating_mul(s.into()))
	}

	fn set_retry() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(27_270_000, 13928).saturating_add(storage.reads_writes(1, 1))
	}

	fn set_retry_named() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(32_820_000, 13928).saturating_add(storage.reads_writes(2, 1))
	}

	fn cancel_retry() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(25_450_000, 13928).saturating_add(storage.reads_writes(1, 1))
	}

	fn cancel_retry_named() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(31_560_000, 13928).saturating_add(storage.reads_writes(2, 1))
	}
}
