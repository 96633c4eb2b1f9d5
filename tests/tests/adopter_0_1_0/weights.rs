//! The adopter's own weights: each method of 0.1.0, and no other.

use frame_support::weights::Weight;

/// What everything weighs here.
pub const STEP: Weight = Weight::from_parts(1_000_000, 1_000);

pub struct Weights;

impl pallet_vote_escrow::WeightInfo for Weights {
	fn create_lock() -> Weight {
		STEP
	}
	fn create_curve_lock() -> Weight {
		STEP
	}
	fn create_lock_for() -> Weight {
		STEP
	}
	fn increase_amount() -> Weight {
		STEP
	}
	fn extend() -> Weight {
		STEP
	}
	fn make_permanent() -> Weight {
		STEP
	}
	fn start_unlock() -> Weight {
		STEP
	}
	fn withdraw() -> Weight {
		STEP
	}
	fn withdraw_curve_lock() -> Weight {
		STEP
	}
	fn unschedule() -> Weight {
		STEP
	}
	fn merge() -> Weight {
		STEP
	}
	fn split() -> Weight {
		STEP
	}
	fn transfer() -> Weight {
		STEP
	}
	fn reap(p: u32) -> Weight {
		STEP * u64::from(p)
	}
	fn checkpoint() -> Weight {
		STEP
	}
	fn add_curve() -> Weight {
		STEP
	}
	fn retire_curve() -> Weight {
		STEP
	}
	fn set_paused() -> Weight {
		STEP
	}
	fn force_withdraw() -> Weight {
		STEP
	}
	fn roll_week() -> Weight {
		STEP
	}
	fn add_page() -> Weight {
		STEP
	}
	fn recycle_page() -> Weight {
		STEP
	}
	fn idle_block() -> Weight {
		STEP
	}
	fn prune_point() -> Weight {
		STEP
	}
	fn read_page() -> Weight {
		STEP
	}
	fn read_total_point() -> Weight {
		STEP
	}
}

impl pallet_escrow_rewards::WeightInfo for Weights {
	fn fund() -> Weight {
		STEP
	}
	fn claim(w: u32) -> Weight {
		STEP * u64::from(w)
	}
	fn claim_year() -> Weight {
		STEP
	}
	fn set_recipient() -> Weight {
		STEP
	}
	fn checkpoint_income() -> Weight {
		STEP
	}
	fn set_yield_model() -> Weight {
		STEP
	}
	fn settle_week() -> Weight {
		STEP
	}
	fn idle_block() -> Weight {
		STEP
	}
	fn observe_reap() -> Weight {
		STEP
	}
}

impl pallet_escrow_gauges::weights::WeightInfo for Weights {
	fn vote(n: u32) -> Weight {
		STEP * u64::from(n)
	}
	fn fund() -> Weight {
		STEP
	}
	fn pay(w: u32) -> Weight {
		STEP * u64::from(w)
	}
	fn add_gauge() -> Weight {
		STEP
	}
	fn remove_gauge() -> Weight {
		STEP
	}
	fn set_emission() -> Weight {
		STEP
	}
	fn settle_week() -> Weight {
		STEP
	}
	fn idle_block() -> Weight {
		STEP
	}
	fn follow(n: u32) -> Weight {
		STEP * u64::from(n)
	}
	fn follow_nothing() -> Weight {
		STEP
	}
}

impl pallet_escrow_voting::WeightInfo for Weights {
	fn vote() -> Weight {
		STEP
	}
	fn remove_vote() -> Weight {
		STEP
	}
	fn clear_votes(n: u32) -> Weight {
		STEP * u64::from(n)
	}
}
