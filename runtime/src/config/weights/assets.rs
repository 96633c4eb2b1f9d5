//! Weights of `pallet_assets`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (12 steps, 50 repeats) on AMD EPYC.
//! Do not edit; run it again.

use crate::Runtime;
use frame_support::weights::{RuntimeDbWeight, Weight};

type DbWeight = <Runtime as frame_system::Config>::DbWeight;

/// The measured weights, with the runtime's own price for storage.
pub struct Weights;

impl pallet_assets::WeightInfo for Weights {
	fn create() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(55_935_000, 3675).saturating_add(storage.reads_writes(3, 3))
	}

	fn force_create() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(29_745_000, 3675).saturating_add(storage.reads_writes(2, 2))
	}

	fn start_destroy() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(45_705_000, 3696).saturating_add(storage.reads_writes(2, 1))
	}

	fn destroy_accounts(c: u32) -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(533_923_686, 3675)
			.saturating_add(storage.reads_writes(2, 1))
			.saturating_add(Weight::from_parts(39_693_240, 0).saturating_mul(c.into()))
			.saturating_add(Weight::from_parts(0, 2706).saturating_mul(c.into()))
			.saturating_add(storage.reads(4).saturating_mul(c.into()))
			.saturating_add(storage.writes(4).saturating_mul(c.into()))
	}

	fn destroy_approvals(a: u32) -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(624_337_319, 3675)
			.saturating_add(storage.reads_writes(2, 1))
			.saturating_add(Weight::from_parts(28_661_283, 0).saturating_mul(a.into()))
			.saturating_add(Weight::from_parts(0, 2623).saturating_mul(a.into()))
			.saturating_add(storage.reads(1).saturating_mul(a.into()))
			.saturating_add(storage.writes(1).saturating_mul(a.into()))
	}

	fn finish_destroy() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(55_414_000, 3675).saturating_add(storage.reads_writes(2, 2))
	}

	fn mint() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(81_353_000, 3675).saturating_add(storage.reads_writes(2, 2))
	}

	fn burn() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(143_869_000, 3696).saturating_add(storage.reads_writes(4, 4))
	}

	fn transfer() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(182_381_000, 6208).saturating_add(storage.reads_writes(6, 6))
	}

	fn transfer_keep_alive() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(76_894_000, 6208).saturating_add(storage.reads_writes(5, 4))
	}

	fn force_transfer() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(96_160_000, 6208).saturating_add(storage.reads_writes(6, 6))
	}

	fn freeze() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(31_159_000, 3675).saturating_add(storage.reads_writes(2, 1))
	}

	fn thaw() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(31_429_000, 3675).saturating_add(storage.reads_writes(2, 1))
	}

	fn freeze_asset() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(23_885_000, 3675).saturating_add(storage.reads_writes(1, 1))
	}

	fn thaw_asset() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(24_416_000, 3675).saturating_add(storage.reads_writes(1, 1))
	}

	fn transfer_ownership() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(31_519_000, 3675).saturating_add(storage.reads_writes(2, 1))
	}

	fn set_team() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(23_533_000, 3675).saturating_add(storage.reads_writes(1, 1))
	}

	fn set_reserves(n: u32) -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(24_043_729, 3675)
			.saturating_add(storage.reads_writes(1, 1))
			.saturating_add(Weight::from_parts(619_912, 0).saturating_mul(n.into()))
	}

	fn set_metadata(n: u32, _s: u32) -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(98_036_306, 3675)
			.saturating_add(storage.reads_writes(2, 1))
			.saturating_add(Weight::from_parts(1_111, 0).saturating_mul(n.into()))
	}

	fn clear_metadata() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(94_467_000, 3675).saturating_add(storage.reads_writes(2, 1))
	}

	fn force_set_metadata(_n: u32, _s: u32) -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(56_565_805, 3675).saturating_add(storage.reads_writes(2, 1))
	}

	fn force_clear_metadata() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(53_541_000, 3675).saturating_add(storage.reads_writes(2, 1))
	}

	fn force_asset_status() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(43_642_000, 3675).saturating_add(storage.reads_writes(1, 1))
	}

	fn approve_transfer() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(102_522_000, 3675).saturating_add(storage.reads_writes(2, 2))
	}

	fn transfer_approved() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(246_641_000, 6208).saturating_add(storage.reads_writes(7, 7))
	}

	fn cancel_approval() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(104_406_000, 3675).saturating_add(storage.reads_writes(2, 2))
	}

	fn force_cancel_approval() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(110_206_000, 3675).saturating_add(storage.reads_writes(2, 2))
	}

	fn set_min_balance() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(50_495_000, 3675).saturating_add(storage.reads_writes(1, 1))
	}

	fn touch() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(65_953_000, 3675).saturating_add(storage.reads_writes(3, 3))
	}

	fn touch_other() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(59_181_000, 3675).saturating_add(storage.reads_writes(2, 2))
	}

	fn refund() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(76_664_000, 3696).saturating_add(storage.reads_writes(5, 5))
	}

	fn refund_other() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(100_148_000, 3696).saturating_add(storage.reads_writes(4, 4))
	}

	fn block() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(32_982_000, 3675).saturating_add(storage.reads_writes(2, 1))
	}

	fn transfer_all() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(123_291_000, 6208).saturating_add(storage.reads_writes(6, 6))
	}

	fn total_issuance() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(9_839_000, 3675).saturating_add(storage.reads_writes(1, 0))
	}

	fn balance() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(11_431_000, 3599).saturating_add(storage.reads_writes(1, 0))
	}

	fn allowance() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(13_645_000, 3613).saturating_add(storage.reads_writes(1, 0))
	}

	fn migration_v2_foreign_asset_set_reserve_weight() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(14_838_000, 3675).saturating_add(storage.reads_writes(1, 1))
	}

	fn get_metadata() -> Weight {
		let storage: RuntimeDbWeight = DbWeight::get();
		Weight::from_parts(11_241_000, 3605).saturating_add(storage.reads_writes(1, 0))
	}
}
