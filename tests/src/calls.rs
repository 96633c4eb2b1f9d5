//! The runtime's call for each action that is one.

use crate::{action::*, runtime::*};
use frame_support::traits::{schedule::DispatchTime, Bounded};
use frame_system::RawOrigin;

/// The call that `action` stands for, if it is one.
pub fn call(action: &Action) -> Option<RuntimeCall> {
	match action.clone() {
		Action::Escrow(call) => Some(escrow(call).into()),
		Action::Rewards(call) => Some(rewards(call).into()),
		Action::Gauges(call) => Some(gauges(call).into()),
		Action::Polls(call) => Some(polls(call)),
		Action::Incentives(call) => Some(incentives(call).into()),
		Action::Farms(call) => Some(farms(call).into()),
		_ => None,
	}
}

fn escrow(call: EscrowCall) -> pallet_vote_escrow::Call<Runtime> {
	use pallet_vote_escrow::Call;
	use EscrowCall::*;
	match call {
		CreateLock(amount, plan) => Call::create_lock { amount, plan },
		CreateLockFor(owner, amount, plan) => Call::create_lock_for { owner, amount, plan },
		IncreaseAmount(lock, amount) => Call::increase_amount { lock, amount },
		Extend(lock, weeks) => Call::extend { lock, weeks },
		MakePermanent(lock, weeks) => Call::make_permanent { lock, weeks },
		StartUnlock(lock) => Call::start_unlock { lock },
		Withdraw(lock) => Call::withdraw { lock },
		Merge(from, into) => Call::merge { from, into },
		Split(lock, amount) => Call::split { lock, amount },
		Transfer(lock, to) => Call::transfer { lock, to },
		Reap(lock) => Call::reap { lock },
		Checkpoint(max_weeks) => Call::checkpoint { max_weeks },
		AddCurve(curve) => Call::add_curve { curve },
		RetireCurve(id) => Call::retire_curve { id },
		SetPaused(paused) => Call::set_paused { paused },
		ForceWithdraw(lock) => Call::force_withdraw { lock },
		SetEarlyExit(highest_rate) => Call::set_early_exit { highest_rate },
		ExitEarly(lock, max_fee) => Call::exit_early { lock, max_fee },
		IncreaseAmountFor(lock, amount) => Call::increase_amount_for { lock, amount },
		ReapUpTo(lock, limit) => Call::reap_up_to { lock, limit },
	}
}

fn rewards(call: RewardsCall) -> pallet_escrow_rewards::Call<Runtime> {
	use pallet_escrow_rewards::Call;
	use RewardsCall::*;
	match call {
		Fund(week, amount) => Call::fund { week, amount },
		Claim(lock, max_weeks) => Call::claim { lock, max_weeks },
		Compound(lock, max_weeks) => Call::compound { lock, max_weeks },
		SetRecipient(recipient) => Call::set_recipient { recipient },
		CheckpointIncome => Call::checkpoint_income {},
		SetYieldModel(model) => Call::set_yield_model { model },
		Forfeit(lock) => Call::forfeit { lock },
		SetClaimPermission(permission) => Call::set_claim_permission { permission },
		CheckpointIncomeUpTo(max_weeks) => Call::checkpoint_income_up_to { max_weeks },
	}
}

fn gauges(call: GaugesCall) -> pallet_escrow_gauges::Call<Runtime> {
	use pallet_escrow_gauges::Call;
	use GaugesCall::*;
	match call {
		Vote(lock, votes) => Call::vote { lock, votes },
		Fund(week, amount) => Call::fund { week, amount },
		Pay(gauge, max_weeks) => Call::pay { gauge, max_weeks },
		AddGauge(beneficiary, name) => Call::add_gauge { beneficiary, name },
		RemoveGauge(gauge) => Call::remove_gauge { gauge },
		SetEmission(amount) => Call::set_emission { amount },
	}
}

fn polls(call: PollsCall) -> RuntimeCall {
	use pallet_escrow_voting::Call;
	use PollsCall::*;
	match call {
		Submit => pallet_referenda::Call::submit {
			proposal_origin: Box::new(RawOrigin::Root.into()),
			proposal: Bounded::Inline(Default::default()),
			enactment_moment: DispatchTime::After(1),
		}
		.into(),
		Cancel(index) => pallet_referenda::Call::cancel { index }.into(),
		Kill(index) => pallet_referenda::Call::kill { index }.into(),
		Vote(poll, lock, vote) => Call::vote { poll, lock, vote }.into(),
		RemoveVote(poll, lock) => Call::remove_vote { poll, lock }.into(),
		ClearVotes(poll, limit) => Call::clear_votes { poll, limit }.into(),
		SetMaxSnapshotAge(seconds) => Call::set_max_snapshot_age { seconds }.into(),
		Delegate(lock, to) => Call::delegate { lock, to }.into(),
		Undelegate(lock) => Call::undelegate { lock }.into(),
		VoteAsDelegate(poll, vote) => Call::vote_as_delegate { poll, vote }.into(),
		RemoveDelegateVote(poll) => Call::remove_delegate_vote { poll }.into(),
		RefundDelegations(lock) => Call::refund_delegations { lock }.into(),
		SetSupportFloor(power) => Call::set_support_floor { power }.into(),
	}
}

fn incentives(call: IncentivesCall) -> pallet_escrow_incentives::Call<Runtime> {
	use pallet_escrow_incentives::Call;
	use IncentivesCall::*;
	match call {
		CreateCampaign(gauge, asset, amount, weeks, max_per_vote) => {
			Call::create_campaign { gauge, asset, amount, weeks, max_per_vote }
		}
		TopUp(campaign, amount) => Call::top_up { campaign, amount },
		Claim(campaign, lock, max_weeks) => Call::claim { campaign, lock, max_weeks },
		CloseCampaign(campaign) => Call::close_campaign { campaign },
		AbandonCampaign(campaign) => Call::abandon_campaign { campaign },
		CloseCampaignUpTo(campaign, limit) => Call::close_campaign_up_to { campaign, limit },
	}
}

fn farms(call: FarmsCall) -> pallet_escrow_farms::Call<Runtime> {
	use pallet_escrow_farms::Call;
	use FarmsCall::*;
	match call {
		CreateFarm(asset) => Call::create_farm { asset, name: Vec::new() },
		Stake(gauge, amount) => Call::stake { gauge, amount },
		Unstake(gauge, amount) => Call::unstake { gauge, amount },
		SetBoost(lock) => Call::set_boost { lock },
		Claim(gauge, who, max_weeks) => Call::claim { gauge, who, max_weeks },
	}
}
