//! Every call of the five pallets, as each veteran makes it.

use crate::world::{Kind::*, *};
use pallet_escrow_gauges::Call as Gauge;
use pallet_escrow_incentives::Call as Incentive;
use pallet_escrow_rewards::{Call as Reward, ClaimPermission};
use pallet_escrow_voting::{Call as Poll, Vote};
use pallet_vote_escrow::{Call as Escrow, Curve, Plan};
use sp_runtime::Perbill;
use vote_escrow_runtime::*;

/// Who signs a veteran's call.
#[derive(Clone, Copy, PartialEq)]
pub enum Signer {
	Veteran,
	/// The next veteran.
	Stranger,
	Delegate,
	Root,
}

/// A kind of call, of which a block can be full.
pub struct Case {
	pub name: &'static str,
	pub signer: Signer,
	/// The call of a veteran.
	pub call: Box<dyn Fn(u32) -> RuntimeCall>,
	/// How many such calls the chain has room for, however many veterans there are.
	pub most: u32,
}

impl Case {
	fn by(self, signer: Signer) -> Self {
		Self { signer, ..self }
	}

	fn most(self, most: u32) -> Self {
		Self { most, ..self }
	}

	pub fn origin(&self, veteran: u32) -> RuntimeOrigin {
		match self.signer {
			Signer::Veteran => by(veteran),
			Signer::Stranger => by(veteran + 1),
			Signer::Delegate => by(DELEGATE),
			Signer::Root => RuntimeOrigin::root(),
		}
	}
}

fn case<C: Into<RuntimeCall>>(name: &'static str, call: impl Fn(u32) -> C + 'static) -> Case {
	let call = Box::new(move |veteran| call(veteran).into());
	Case { name, signer: Signer::Veteran, call, most: u32::MAX }
}

const AMOUNT: Balance = 10 * UNIT;

/// The yardstick.
pub fn transfer() -> Case {
	case("`transfer_keep_alive`", |n| pallet_balances::Call::transfer_keep_alive {
		dest: account(n + 1_000_000).into(),
		value: AMOUNT,
	})
}

pub fn create_lock() -> Case {
	let plan = |n| Plan::Decaying { weeks: 1 + n % 208 };
	case("`create_lock`", move |n| Escrow::create_lock { amount: AMOUNT, plan: plan(n) })
}

/// The one call that needs a whole history to pass first.
pub fn refund() -> Case {
	case("`refund_delegations`", |n| Poll::refund_delegations { lock: lock(n, Permanent) })
}

#[rustfmt::skip]
pub fn all(veterans: u32) -> Vec<Case> {
	use Signer::{Delegate, Root, Stranger};
	let (amount, max_weeks, limit, vote) = (AMOUNT, 52, 256, Vote::Nay);
	let next = |n: u32| account(n + 1).into();
	let shares = |count| (1..=count).map(|gauge| (gauge, Perbill::from_percent(10))).collect();
	vec![
		create_lock(),
		case("`create_lock_for`", move |n| Escrow::create_lock_for { owner: next(n), amount, plan: Plan::Curve { id: 0 } }),
		case("`increase_amount`", move |n| Escrow::increase_amount { lock: lock(n, Decaying), amount }),
		case("the same, with a gauge vote", move |n| Escrow::increase_amount { lock: lock(n, Voting), amount }),
		case("the same, delegated", move |n| Escrow::increase_amount { lock: lock(n, Delegated), amount }),
		case("`increase_amount_for`", move |n| Escrow::increase_amount_for { lock: lock(n, Decaying), amount }).by(Stranger),
		case("`extend`", |n| Escrow::extend { lock: lock(n, Decaying), weeks: 208 - n % 50 }),
		case("the same, delegated", |n| Escrow::extend { lock: lock(n, Delegated), weeks: 208 - n % 50 }),
		case("`make_permanent`", |n| Escrow::make_permanent { lock: lock(n, Decaying), weeks: 208 }),
		case("`start_unlock`", |n| Escrow::start_unlock { lock: lock(n, Permanent) }),
		case("`withdraw`", |n| Escrow::withdraw { lock: lock(n, Expired) }),
		case("`exit_early`", |n| Escrow::exit_early { lock: lock(n, Decaying), max_fee: Balance::MAX }),
		case("the same, delegated", |n| Escrow::exit_early { lock: lock(n, Delegated), max_fee: Balance::MAX }),
		case("`merge`", |n| Escrow::merge { from: lock(n, Decaying), into: lock(n, Permanent) }),
		case("`split`", move |n| Escrow::split { lock: lock(n, Decaying), amount }),
		case("`transfer`", move |n| Escrow::transfer { lock: lock(n, Decaying), to: next(n) }),
		case("`reap`", |n| Escrow::reap { lock: lock(n, Closed) }),
		case("`reap_up_to`, 8", |n| Escrow::reap_up_to { lock: lock(n, Closed), limit: 8 }),
		case("`reap`, 140 pages", |n| Escrow::reap { lock: (1 + n).into() }).most(FEW),
		case("`checkpoint`", |_| Escrow::checkpoint { max_weeks: 1 }),
		case("`add_curve`", |_| Escrow::add_curve { curve: Curve::line(0, 100, 9) }).by(Root),
		case("`retire_curve`", |id| Escrow::retire_curve { id }).by(Root).most(FEW),
		case("`set_paused`", |_| Escrow::set_paused { paused: true }).by(Root),
		case("`set_early_exit`", |_| Escrow::set_early_exit { highest_rate: None }).by(Root),
		case("`force_withdraw`", |n| Escrow::force_withdraw { lock: lock(n, Decaying) }).by(Root),

		case("rewards `fund`", move |_| Reward::fund { week: THIS_WEEK, amount }),
		case("`claim`, 52 weeks", move |n| Reward::claim { lock: lock(n, Decaying), max_weeks }),
		case("`compound`, 52 weeks", move |n| Reward::compound { lock: lock(n, Decaying), max_weeks }),
		case("the same, by a stranger", move |n| Reward::compound { lock: lock(n, Decaying), max_weeks }).by(Stranger),
		case("`set_recipient`", |n| Reward::set_recipient { recipient: Some(account(n + 1)) }),
		case("`set_claim_permission`", |_| Reward::set_claim_permission { permission: ClaimPermission::AnyoneMayClaim }),
		case("`forfeit`", |n| Reward::forfeit { lock: lock(n, Unclaimed) }),
		case("`checkpoint_income`", |_| Reward::checkpoint_income {}),
		case("`checkpoint_income_up_to`, 1", |_| Reward::checkpoint_income_up_to { max_weeks: 1 }),
		case("`set_yield_model`", |_| Reward::set_yield_model { model: None }).by(Root),

		case("gauge `vote`", move |n| Gauge::vote { lock: lock(n, Decaying), votes: shares(1) }),
		case("the same, for 8 gauges", move |n| Gauge::vote { lock: lock(n, Voting), votes: shares(8) }),
		case("gauge `fund`", move |_| Gauge::fund { week: THIS_WEEK, amount }),
		case("`pay`, 52 weeks", move |gauge| Gauge::pay { gauge, max_weeks }).most(FEW),
		case("`pay`, 1 week", |gauge| Gauge::pay { gauge, max_weeks: 1 }).most(FEW),
		case("`add_gauge`", move |n| Gauge::add_gauge { beneficiary: next(n), name: vec![] }).by(Root),
		case("`remove_gauge`", |gauge| Gauge::remove_gauge { gauge }).by(Root).most(FEW),
		case("`set_emission`", move |_| Gauge::set_emission { amount }).by(Root),

		case("`vote`, a poll's first", move |n| Poll::vote { poll: NEW_POLL, lock: lock(n, Decaying), vote }),
		case("`vote`, overriding", move |n| Poll::vote { poll: OPEN_POLL, lock: lock(n, Delegated), vote }),
		case("`remove_vote`", |n| Poll::remove_vote { poll: OPEN_POLL, lock: lock(n, Voting) }),
		case("`clear_votes`, 256", move |_| Poll::clear_votes { poll: ENDED_POLL, limit }).most(veterans.div_ceil(128)),
		case("`delegate`", |n| Poll::delegate { lock: lock(n, Decaying), to: account(DELEGATE).into() }),
		case("`undelegate`", |n| Poll::undelegate { lock: lock(n, Delegated) }),
		case("`vote_as_delegate`", move |_| Poll::vote_as_delegate { poll: OPEN_POLL, vote }),
		case("the same for the crowd, a poll's first", move |_| Poll::vote_as_delegate { poll: NEW_POLL, vote }).by(Delegate),
		case("`remove_delegate_vote`", |_| Poll::remove_delegate_vote { poll: OPEN_POLL }),
		case("`set_max_snapshot_age`", |_| Poll::set_max_snapshot_age { seconds: 20 * WEEK }).by(Root),
		case("`set_support_floor`", move |_| Poll::set_support_floor { power: amount }).by(Root),

		case("`create_campaign`", move |n| Incentive::create_campaign { gauge: n % FEW, asset: ASSET, amount, weeks: 52, max_per_vote: None }),
		case("`top_up`", move |_| Incentive::top_up { campaign: NEW_CAMPAIGN, amount }),
		case("incentive `claim`, 26 weeks", move |n| Incentive::claim { campaign: RUNNING_CAMPAIGN, lock: lock(n, Voting), max_weeks }),
		case("`close_campaign`", |_| Incentive::close_campaign { campaign: OLD_CAMPAIGN }).most(veterans.div_ceil(256)),
		case("`close_campaign_up_to`, 2", |_| Incentive::close_campaign_up_to { campaign: OLD_CAMPAIGN, limit: 2 }).most(veterans.div_ceil(2)),
		case("`abandon_campaign`", |_| Incentive::abandon_campaign { campaign: OLD_CAMPAIGN }).most(1),
	]
}
