//! Weights of `pallet_escrow_voting`, measured in the Wasm runtime.
//!
//! Written by `weights.sh` (8 steps, 20 repeats) on AMD EPYC.
//! Do not edit; run it again.

use core::marker::PhantomData;
use frame_support::{traits::Get, weights::Weight};

/// The measured weights, with the runtime's own price for storage.
pub struct Weights<T>(PhantomData<T>);

impl<T: frame_system::Config> pallet_escrow_voting::WeightInfo for Weights<T> {
	fn vote() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(153_559_000, 9691).saturating_add(storage.reads_writes(15, 8))
	}

	fn remove_vote() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(113_650_000, 6030).saturating_add(storage.reads_writes(13, 7))
	}

	fn clear_votes(n: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(46_234_337, 3855)
			.saturating_add(storage.reads_writes(3, 0))
			.saturating_add(Weight::from_parts(51_883_074, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2740).saturating_mul(n.into()))
			.saturating_add(storage.reads(4).saturating_mul(n.into()))
			.saturating_add(storage.writes(3).saturating_mul(n.into()))
	}

	fn check_snapshot() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(21_470_000, 9691).saturating_add(storage.reads_writes(4, 0))
	}

	fn override_delegate() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(17_080_000, 3590).saturating_add(storage.reads_writes(2, 2))
	}

	fn undo_override() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(20_430_000, 3590).saturating_add(storage.reads_writes(3, 2))
	}

	fn wake_poll() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(70_990_000, 6030).saturating_add(storage.reads_writes(10, 4))
	}

	fn set_max_snapshot_age() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(17_250_000, 1738).saturating_add(storage.reads_writes(3, 1))
	}

	fn set_support_floor() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(8_050_000, 1501).saturating_add(storage.reads_writes(1, 1))
	}

	fn delegate() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(301_399_000, 38662).saturating_add(storage.reads_writes(18, 18))
	}

	fn undelegate() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(134_480_000, 19826).saturating_add(storage.reads_writes(11, 9))
	}

	fn vote_as_delegate() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(192_920_000, 10408).saturating_add(storage.reads_writes(15, 6))
	}

	fn remove_delegate_vote() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(129_290_000, 6030).saturating_add(storage.reads_writes(11, 6))
	}

	fn read_point() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(8_130_000, 3657).saturating_add(storage.reads_writes(1, 0))
	}

	fn refund_delegations(n: u32) -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(728_254, 9691)
			.saturating_add(storage.reads_writes(4, 1))
			.saturating_add(Weight::from_parts(39_751_016, 0).saturating_mul(n.into()))
			.saturating_add(Weight::from_parts(0, 2740).saturating_mul(n.into()))
			.saturating_add(storage.reads(2).saturating_mul(n.into()))
			.saturating_add(storage.writes(2).saturating_mul(n.into()))
	}

	fn keep_remains() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(80_450_000, 9691).saturating_add(storage.reads_writes(7, 3))
	}

	fn follow() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(129_990_000, 29244).saturating_add(storage.reads_writes(9, 8))
	}

	fn follow_nothing() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(4_730_000, 3513).saturating_add(storage.reads_writes(1, 0))
	}

	fn start_sweep() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(18_760_000, 9514).saturating_add(storage.reads_writes(4, 1))
	}

	fn visit_delegate() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(85_560_000, 18038).saturating_add(storage.reads_writes(10, 4))
	}

	fn prune_point() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(8_680_000, 3657).saturating_add(storage.reads_writes(1, 1))
	}

	fn prune_group() -> Weight {
		let storage = T::DbWeight::get();
		Weight::from_parts(17_980_000, 10408).saturating_add(storage.reads_writes(2, 1))
	}
}
