//! The adopter's own weights: each method of 0.1.2, and no other.

use frame_support::weights::Weight;

/// What everything weighs here.
pub const STEP: Weight = Weight::from_parts(1_000_000, 1_000);

pub struct Weights;

macro_rules! weights {
	($pallet:ident: $($name:ident($($size:ty),*))*) => {
		impl $pallet::WeightInfo for Weights {
			$(fn $name($(_: $size),*) -> Weight {
				STEP
			})*
		}
	};
}

weights! {
	pallet_vote_escrow:
	create_lock() create_curve_lock() create_lock_for() increase_amount() extend()
	make_permanent() start_unlock() withdraw() withdraw_curve_lock() unschedule() merge() split()
	transfer() reap(u32) checkpoint() add_curve() retire_curve() set_paused() force_withdraw()
	write_off() set_early_exit() exit_early() increase_amount_for() roll_week() add_page()
	give_page() drop_page() recycle_page() idle_block() prune_point() read_page() load_page()
	load_pages(u32) read_total_point()
}

weights! {
	pallet_escrow_rewards:
	fund() claim(u32) claim_year() set_recipient() set_claim_permission() read_permission()
	forfeit() checkpoint_income() set_yield_model() settle_week() idle_block() observe_reap()
}

weights! {
	pallet_escrow_gauges:
	vote(u32) fund() pay(u32) add_gauge() remove_gauge() set_emission() settle_week() idle_block()
	follow(u32) unfollow(u32) follow_nothing() remember_votes() observe_reap() read_past_weights()
}

weights! {
	pallet_escrow_voting:
	vote() remove_vote() clear_votes(u32) check_snapshot() override_delegate() undo_override()
	wake_poll() set_max_snapshot_age() set_support_floor() delegate() undelegate()
	vote_as_delegate() remove_delegate_vote() read_point() refund_delegations(u32) keep_remains()
	follow() unfollow() follow_nothing() start_sweep() visit_delegate() prune_point()
	prune_group()
}

weights! {
	pallet_escrow_incentives:
	create_campaign() top_up() claim(u32) work_out_spends(u32) find_weights(u32) close_campaign()
	clear_cursors(u32) read_campaign() read_gauge()
}

weights! {
	pallet_escrow_farms:
	create_farm() stake() unstake() set_boost() claim(u32) read_boost() book(u32) find_no_farm()
	end_boost() find_no_boost()
}

weights! {
	pallet_poll_keeper:
	idle() take_chore() wake() vacate() try_agenda() move_call() visit_poll() recount()
}
