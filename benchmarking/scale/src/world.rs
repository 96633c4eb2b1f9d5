//! The template chain with a crowd of locks, and veterans who can each make every call.

use frame_support::{
	assert_ok,
	traits::{fungible::Mutate, schedule::DispatchTime, Bounded, Get, OnIdle, OnInitialize},
	weights::Weight,
};
use frame_system::RawOrigin;
use pallet_escrow_rewards::ClaimPermission;
use pallet_escrow_voting::Vote;
use pallet_vote_escrow::{Curve, LockId, Moment, Plan};
use sp_io::TestExternalities;
use sp_runtime::{BuildStorage, Perbill};
use vote_escrow_runtime::*;

pub const WEEK: Moment = 604_800;
/// The week in which the crowd locks and calls are measured.
pub const THIS_WEEK: Moment = 3_000 * WEEK;
/// When the veterans lock.
const START: Moment = THIS_WEEK - 52 * WEEK;

/// A veteran's locks.
#[derive(Clone, Copy)]
pub enum Kind {
	Decaying,
	/// It votes for gauge 0, and has voted in the open poll and in the ended one.
	Voting,
	/// It is delegated to its owner.
	Delegated,
	/// It has a record of a delegation that has ended.
	Permanent,
	Expired,
	Closed,
	/// Closed, with its rewards left.
	Unclaimed,
}

const KINDS: u32 = 7;

/// A poll that has no votes, one that has, and one that has ended.
pub const NEW_POLL: u32 = 2;
pub const OPEN_POLL: u32 = 1;
pub const ENDED_POLL: u32 = 0;

/// A campaign that can be closed, one with 26 weeks to claim, and one that has not started.
pub const OLD_CAMPAIGN: u32 = 0;
pub const RUNNING_CAMPAIGN: u32 = 1;
pub const NEW_CAMPAIGN: u32 = 2;
pub const ASSET: Asset = Asset::WithId(1);

/// Every lock of the crowd is delegated to this account.
pub const DELEGATE: u32 = u32::MAX;

/// How many closed locks have all the history that a lock can, and how many gauges and curves there
/// are. A parachain's block has room for fewer calls on the first, and for more on the others.
pub const FEW: u32 = 24;

pub fn account(number: u32) -> AccountId {
	sp_io::hashing::blake2_256(&number.to_le_bytes()).into()
}

pub fn by(number: u32) -> RuntimeOrigin {
	RuntimeOrigin::signed(account(number))
}

/// The long locks come first, then those of each veteran.
pub fn lock(veteran: u32, kind: Kind) -> LockId {
	(1 + FEW + veteran * KINDS + kind as u32).into()
}

pub fn set_time(t: Moment) {
	pallet_timestamp::Now::<Runtime>::put(t * 1_000);
}

fn tick() {
	set_time(Timestamp::get() / 1_000 + 1);
}

type Hooked = (VoteEscrow, Rewards, Gauges, EscrowVoting, Incentives);

/// All hooks of the five pallets in `block`, with `idle` left for pruning. Returns their weight.
pub fn hooks(block: BlockNumber, idle: Weight) -> Weight {
	Hooked::on_initialize(block) + Hooked::on_idle(block, idle)
}

pub fn go_to(t: Moment) {
	set_time(t);
	hooks(2, Weight::zero());
	while !(VoteEscrow::is_caught_up() && Rewards::is_caught_up() && Gauges::is_caught_up()) {
		hooks(2, Weight::zero());
	}
}

fn endow(who: &AccountId) {
	assert_ok!(Balances::mint_into(who, 1_000_000 * UNIT));
}

fn submit_poll() {
	tick();
	let (origin, proposal) =
		(Box::new(RawOrigin::Root.into()), Bounded::Inline(Default::default()));
	assert_ok!(Referenda::submit(by(0), origin, proposal, DispatchTime::After(1)));
}

/// The gauges, the curves and the asset, and a year's funding.
fn prepare_admin(veterans: u32) {
	let root = RuntimeOrigin::root;
	(0..veterans.max(FEW)).chain([DELEGATE]).for_each(|number| endow(&account(number)));
	endow(&Rewards::reserve_account());
	for number in 0..FEW {
		assert_ok!(Gauges::add_gauge(root(), account(number).into(), b"pool".into()));
		assert_ok!(VoteEscrow::add_curve(root(), Curve::line(0, 100, 104)));
	}
	assert_ok!(VoteEscrow::set_early_exit(root(), Some(Perbill::from_percent(75))));
	assert_ok!(Assets::force_create(root(), 1.into(), account(0).into(), true, 1));
	for number in 0..veterans {
		assert_ok!(Assets::mint(by(0), 1.into(), account(number).into(), 1_000 * UNIT));
	}
	for week in (0..=52).map(|n| START + n * WEEK) {
		assert_ok!(Rewards::fund(by(0), week, UNIT));
		assert_ok!(Gauges::fund(by(0), week, UNIT));
	}
}

/// Locks 1 to `FEW`, each of its own account.
fn fill_histories() {
	let pages: u32 = <Runtime as pallet_vote_escrow::Config>::MaxHistoryPages::get();
	for number in 0..FEW {
		assert_ok!(VoteEscrow::create_lock(by(number), UNIT, Plan::Decaying { weeks: 1 }));
	}
	for _ in 3..16 * pages {
		tick();
		for number in 0..FEW {
			assert_ok!(VoteEscrow::increase_amount(by(number), (1 + number).into(), 1));
		}
	}
}

/// A year of the veterans' locks, with rewards, incentives and gauges left to pay.
fn prepare_veterans(veterans: u32) {
	let each = |step: &dyn Fn(u32)| (0..veterans).for_each(step);
	let decaying = |weeks| Plan::Decaying { weeks };
	each(&|n| {
		let end = 60 + n % 100;
		let plans = [end, end + 1, end + 2, 0, 9, 1, 1];
		for plan in plans.map(|w| if w == 0 { Plan::Permanent { weeks: 208 } } else { decaying(w) })
		{
			assert_ok!(VoteEscrow::create_lock(by(n), 100 * UNIT, plan));
		}
		assert_ok!(Gauges::vote(by(n), lock(n, Kind::Voting), vec![(0, Perbill::one())]));
		assert_ok!(Rewards::set_claim_permission(by(n), ClaimPermission::AnyoneMayDoBoth));
	});
	for weeks in [4, 52] {
		assert_ok!(Incentives::create_campaign(by(0), 0, ASSET, 100 * UNIT, weeks, None));
	}

	go_to(START + 6 * WEEK);
	let closing = (0..FEW).map(|n| (n, (1 + n).into()));
	let closing: Vec<_> =
		closing.chain((0..veterans).map(|n| (n, lock(n, Kind::Closed)))).collect();
	closing.iter().for_each(|&(n, id)| _ = VoteEscrow::withdraw(by(n), id).unwrap());
	each(&|n| _ = VoteEscrow::withdraw(by(n), lock(n, Kind::Unclaimed)).unwrap());
	each(&|n| _ = Incentives::claim(by(n), OLD_CAMPAIGN, lock(n, Kind::Voting), 52).unwrap());

	go_to(THIS_WEEK);
	closing.iter().for_each(|&(n, id)| _ = Rewards::claim(by(n), id, 52).unwrap());
	each(&|n| {
		assert_ok!(EscrowVoting::delegate(by(n), lock(n, Kind::Delegated), account(n).into()));
		assert_ok!(EscrowVoting::delegate(by(n), lock(n, Kind::Permanent), account(n).into()));
		assert_ok!(EscrowVoting::undelegate(by(n), lock(n, Kind::Permanent)));
	});
	for poll in [ENDED_POLL, OPEN_POLL] {
		submit_poll();
		each(&|n| {
			assert_ok!(EscrowVoting::vote(by(n), poll, lock(n, Kind::Voting), Vote::Aye));
			assert_ok!(EscrowVoting::vote_as_delegate(by(n), poll, Vote::Aye));
		});
	}
	assert_ok!(Referenda::cancel(RuntimeOrigin::root(), ENDED_POLL));
}

/// Each makes a lock, votes for a gauge and delegates, in a second of its own, which is the worst
/// case for a look-up. One in ten starts a campaign.
fn gather(numbers: impl Iterator<Item = u32>, mut id: LockId) {
	assert_ok!(Incentives::create_campaign(by(0), 0, ASSET, UNIT, 52, None));
	for number in numbers {
		tick();
		endow(&account(number));
		let plan = match number % 3 {
			0 => Plan::Decaying { weeks: 1 + number % 208 },
			1 => Plan::Permanent { weeks: 104 },
			_ => Plan::Curve { id: 0 },
		};
		assert_ok!(VoteEscrow::create_lock(by(number), 10 * UNIT, plan));
		assert_ok!(Gauges::vote(by(number), id, vec![(number % FEW, Perbill::one())]));
		assert_ok!(EscrowVoting::delegate(by(number), id, account(DELEGATE).into()));
		if number % 10 == 0 {
			assert_ok!(Incentives::create_campaign(by(number), 0, Asset::Native, UNIT, 4, None));
		}
		id += 1;
	}
}

/// The chain in the middle of this week, with `crowd` locks beside those of the veterans. The last
/// of these is only there to be paid and to help, so `callers` is one less than their number.
pub fn build(crowd: u32, callers: u32) -> TestExternalities {
	let veterans = callers + 1;
	let genesis = RuntimeGenesisConfig::default().build_storage().expect("the default is valid");
	let mut chain = TestExternalities::new(genesis);
	chain.execute_with(|| {
		// Block 0 keeps no events, which would only pile up.
		go_to(START);
		prepare_admin(veterans);
		fill_histories();
		prepare_veterans(veterans);
		let first = veterans.max(FEW);
		gather(first..first + crowd, lock(veterans, Kind::Decaying));
		submit_poll();
		// Later points make both the total and the delegate search for the snapshot.
		for _ in 0..2 {
			tick();
			let (last, id) =
				(first + crowd - 1, lock(veterans, Kind::Decaying) + u64::from(crowd) - 1);
			assert_ok!(VoteEscrow::split(by(last), id, UNIT));
		}
		System::set_block_number(2);
		set_time(THIS_WEEK + WEEK / 2);
		// The first claim of a campaign works out the spends, for every later one.
		assert_ok!(Incentives::claim(
			by(0),
			RUNNING_CAMPAIGN,
			lock(veterans - 1, Kind::Voting),
			52
		));
		System::reset_events();
	});
	chain.commit_all().expect("no transaction is open");
	chain
}
