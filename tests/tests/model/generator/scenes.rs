//! Short scripts that an episode may start with, for paths that chance seldom takes: they need an
//! empty pot, or many steps in one order. Each makes lock 1.

use super::{Generator, Step, NOBODY, USERS};
use crate::naive::{is_for_admin, week_of};
use pallet_vote_escrow::{Plan, Week};
use rand::Rng;
use sp_runtime::Perbill;
use vote_escrow_tests::{
	action::{Action::*, EscrowCall::*, *},
	runtime::*,
};

const OWNER: AccountId = USERS[1];
/// The first that the opening has not added.
const GAUGE: u32 = 2;

impl Generator {
	pub(super) fn scene(&mut self, episode: u64, start: u64, has_campaigns: bool) -> Vec<Step> {
		let (week, amount) = (week_of(start) + WEEK, self.rng.gen_range(1_000..1_000_000));
		let actions = match episode % 6 {
			_ if episode % 26 == 23 => lowered_limit(amount),
			_ if episode % 26 == 25 && has_campaigns => blocked_payee(amount),
			0 => first_fees(amount),
			1 => frozen_fee(amount),
			3 => removed_gauge(week, amount),
			4 => dust_payouts(week, amount),
			_ => Vec::new(),
		};
		let actor = |action: &Action| match action {
			Issuer(..) => ISSUER,
			_ if is_for_admin(action) => ADMIN,
			_ => OWNER,
		};
		actions.iter().map(|action| (actor(action), action.clone())).collect()
	}
}

fn wait(weeks: u64) -> Vec<Action> {
	[weeks * WEEK, 0].map(|seconds| Block { seconds, hooks: true }).to_vec()
}

/// A lock that votes for a new gauge.
fn voter(amount: Balance, beneficiary: AccountId) -> Vec<Action> {
	vec![
		Gauges(GaugesCall::AddGauge(beneficiary, vec![])),
		Escrow(CreateLock(amount, Plan::Decaying { weeks: 6 })),
		Gauges(GaugesCall::Vote(1, vec![(GAUGE, Perbill::one())])),
	]
}

/// A fee that is too small to open the pot's account, and then one that does.
fn first_fees(amount: Balance) -> Vec<Action> {
	let lock = |amount| Escrow(CreateLock(amount, Plan::Curve { id: 0 }));
	vec![lock(MIN_LOCK), Escrow(Withdraw(1)), lock(amount), Escrow(Withdraw(2))]
}

/// A lock is withdrawn in a pause and under a freeze, and reaping takes its fee after the thaw.
fn frozen_fee(amount: Balance) -> Vec<Action> {
	let leave = vec![
		Escrow(CreateLock(amount, Plan::Curve { id: 0 })),
		Freeze(Balance::MAX),
		Escrow(SetPaused(true)),
		Escrow(Withdraw(1)),
		Escrow(SetPaused(false)),
	];
	let reap = vec![Rewards(RewardsCall::Forfeit(1)), Escrow(Reap(1)), Freeze(0), Escrow(Reap(1))];
	[leave, wait(1), reap].concat()
}

/// A gauge earns one week's budget, and is removed in the next.
fn removed_gauge(week: Week, amount: Balance) -> Vec<Action> {
	let funds = [week, week + WEEK].map(|week| Gauges(GaugesCall::Fund(week, amount))).to_vec();
	let [remove, pay] =
		[GaugesCall::RemoveGauge(GAUGE), GaugesCall::Pay(GAUGE, 52)].map(|call| vec![Gauges(call)]);
	[voter(amount, OWNER), funds, wait(2), remove, wait(1), pay].concat()
}

/// A week's reward and budget are too small to open their payee's account.
fn dust_payouts(week: Week, amount: Balance) -> Vec<Action> {
	let dust = EXISTENTIAL_DEPOSIT - 1;
	let funds = vec![
		Rewards(RewardsCall::SetRecipient(Some(NOBODY))),
		Rewards(RewardsCall::Fund(week, dust)),
		Gauges(GaugesCall::Fund(week, dust)),
	];
	let payouts = vec![Rewards(RewardsCall::Claim(1, 52)), Gauges(GaugesCall::Pay(GAUGE, 52))];
	[voter(amount, NOBODY), funds, wait(2), payouts].concat()
}

/// The limit on a snapshot's age drops below that of a poll.
fn lowered_limit(amount: Balance) -> Vec<Action> {
	let open =
		vec![Escrow(CreateLock(amount, Plan::Decaying { weeks: 6 })), Polls(PollsCall::Submit)];
	[open, wait(5), vec![Polls(PollsCall::SetMaxSnapshotAge(4 * WEEK))]].concat()
}

/// An incentive is claimed while the asset's issuer has blocked the payee, and again afterwards.
fn blocked_payee(amount: Balance) -> Vec<Action> {
	let payee = Holder::Account(OWNER);
	let offer = vec![
		Issuer(0, IssuerCall::Create { is_sufficient: true, minimum: 1 }),
		Issuer(0, IssuerCall::Mint(payee, 2 * amount)),
		Incentives(IncentivesCall::CreateCampaign(GAUGE, Token::WithId(0), amount, 1, None)),
	];
	let claims = [Standing::Blocked, Standing::Liquid].map(|standing| {
		[
			Issuer(0, IssuerCall::SetStanding(payee, standing)),
			Incentives(IncentivesCall::Claim(0, 1, 1)),
		]
	});
	[voter(amount, OWNER), offer, wait(2), claims.concat()].concat()
}
