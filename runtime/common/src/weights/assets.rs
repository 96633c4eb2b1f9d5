//! Weights of `pallet_assets`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (12 steps, 50 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{traits::Get, weights::Weight};

/// The measured weights, with the runtime's own price for storage.
pub struct Weights<T>(PhantomData<T>);

impl<T: frame_system::Config> pallet_assets::WeightInfo for Weights<T> {
	fn create() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(52_278_000, 3675).saturating_add(storage.reads_writes(3, 3))
	}

	fn force_create() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(22_784_000, 3675).saturating_add(storage.reads_writes(2, 2))
	}

	fn start_destroy() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(27_180_000, 3696).saturating_add(storage.reads_writes(2, 1))
	}

	fn destroy_accounts(c: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(23_335_000, 3675)
			.saturating_add(storage.reads_writes(2, 1))
			.saturating_add(Weight::from_parts(47_961_987, 0).saturating_mul(c.into()))
			.saturating_add(Weight::from_parts(0, 2706).saturating_mul(c.into()))
			.saturating_add(storage.reads(4).saturating_mul(c.into()))
			.saturating_add(storage.writes(4).saturating_mul(c.into()))
	}

	fn destroy_approvals(a: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(20_380_000, 3675)
			.saturating_add(storage.reads_writes(2, 1))
			.saturating_add(Weight::from_parts(30_067_561, 0).saturating_mul(a.into()))
			.saturating_add(Weight::from_parts(0, 2623).saturating_mul(a.into()))
			.saturating_add(storage.reads(1).saturating_mul(a.into()))
			.saturating_add(storage.writes(1).saturating_mul(a.into()))
	}

	fn finish_destroy() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(35_844_000, 3675).saturating_add(storage.reads_writes(2, 2))
	}

	fn mint() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(60_040_000, 3675).saturating_add(storage.reads_writes(2, 2))
	}

	fn burn() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(94_502_000, 3696).saturating_add(storage.reads_writes(4, 4))
	}

	fn transfer() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(120_931_000, 6208).saturating_add(storage.reads_writes(6, 6))
	}

	fn transfer_keep_alive() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(81_843_000, 6208).saturating_add(storage.reads_writes(5, 4))
	}

	fn force_transfer() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(105_799_000, 6208).saturating_add(storage.reads_writes(6, 6))
	}

	fn freeze() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(30_606_000, 3675).saturating_add(storage.reads_writes(2, 1))
	}

	fn thaw() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(27_331_000, 3675).saturating_add(storage.reads_writes(2, 1))
	}

	fn freeze_asset() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(21_803_000, 3675).saturating_add(storage.reads_writes(1, 1))
	}

	fn thaw_asset() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(22_895_000, 3675).saturating_add(storage.reads_writes(1, 1))
	}

	fn transfer_ownership() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(31_477_000, 3675).saturating_add(storage.reads_writes(2, 1))
	}

	fn set_team() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(22_734_000, 3675).saturating_add(storage.reads_writes(1, 1))
	}

	fn set_reserves(n: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(22_308_370, 3675)
			.saturating_add(storage.reads_writes(1, 1))
			.saturating_add(Weight::from_parts(103_031, 0).saturating_mul(n.into()))
	}

	fn set_metadata(_n: u32, _s: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(59_304_634, 3675).saturating_add(storage.reads_writes(2, 1))
	}

	fn clear_metadata() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(51_848_000, 3675).saturating_add(storage.reads_writes(2, 1))
	}

	fn force_set_metadata(n: u32, s: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(27_068_627, 3675)
			.saturating_add(storage.reads_writes(2, 1))
			.saturating_add(Weight::from_parts(96_324, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(78_559, 0).saturating_mul(s.into()))
	}

	fn force_clear_metadata() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(63_345_000, 3675).saturating_add(storage.reads_writes(2, 1))
	}

	fn force_asset_status() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(26_900_000, 3675).saturating_add(storage.reads_writes(1, 1))
	}

	fn approve_transfer() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(64_477_000, 3675).saturating_add(storage.reads_writes(2, 2))
	}

	fn transfer_approved() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(155_483_000, 6208).saturating_add(storage.reads_writes(7, 7))
	}

	fn cancel_approval() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(66_610_000, 3675).saturating_add(storage.reads_writes(2, 2))
	}

	fn force_cancel_approval() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(69_995_000, 3675).saturating_add(storage.reads_writes(2, 2))
	}

	fn set_min_balance() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(24_807_000, 3675).saturating_add(storage.reads_writes(1, 1))
	}

	fn touch() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(64_457_000, 3675).saturating_add(storage.reads_writes(3, 3))
	}

	fn touch_other() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(66_480_000, 3675).saturating_add(storage.reads_writes(2, 2))
	}

	fn refund() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(83_455_000, 3696).saturating_add(storage.reads_writes(5, 5))
	}

	fn refund_other() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(78_107_000, 3696).saturating_add(storage.reads_writes(4, 4))
	}

	fn block() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(29_385_000, 3675).saturating_add(storage.reads_writes(2, 1))
	}

	fn transfer_all() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(103_085_000, 6208).saturating_add(storage.reads_writes(6, 6))
	}

	fn total_issuance() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(10_435_000, 3675).saturating_add(storage.reads_writes(1, 0))
	}

	fn balance() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(14_883_000, 3599).saturating_add(storage.reads_writes(1, 0))
	}

	fn allowance() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(17_537_000, 3613).saturating_add(storage.reads_writes(1, 0))
	}

	fn migration_v2_foreign_asset_set_reserve_weight() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(18_658_000, 3675).saturating_add(storage.reads_writes(1, 1))
	}

	fn get_metadata() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(14_221_000, 3605).saturating_add(storage.reads_writes(1, 0))
	}
}
