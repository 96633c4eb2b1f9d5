//! A runtime with the escrow, the gauges and the incentives, over the native token and assets.

use crate::{self as pallet_escrow_incentives, *};
use frame_support::{
	assert_ok, derive_impl, parameter_types,
	traits::{
		fungible::{NativeFromLeft, NativeOrWithId, UnionOf},
		fungibles::Inspect,
		AsEnsureOriginWithArg, ConstU128, ConstU32, ConstU64, OnInitialize,
	},
	weights::RuntimeDbWeight,
};
use frame_system::{EnsureRoot, EnsureSigned};
use pallet_vote_escrow::Plan;
use sp_runtime::{BuildStorage, FixedU128, Perbill};

pub const DAY: Moment = 86_400;
pub const WEEK: Moment = 7 * DAY;

pub const ALICE: u64 = 1;
pub const BOB: u64 = 2;
pub const CAROL: u64 = 3;
pub const CREATOR: u64 = 10;
pub const DONOR: u64 = 11;
/// The owner and admin of every asset.
pub const ISSUER: u64 = 20;
/// Signs the calls that anyone may make.
pub const KEEPER: u64 = 30;
pub const ENDOWMENT: u128 = 1 << 120;
pub const DEPOSIT: u128 = 77;
/// Of the native token and of both assets, at first.
pub const MINIMUM: u128 = 5;

pub type Asset = NativeOrWithId<u32>;
pub type Tokens = UnionOf<Balances, Assets, NativeFromLeft, Asset, u64>;

pub const SUFFICIENT: u32 = 1;
pub const INSUFFICIENT: u32 = 2;
pub const NATIVE: Asset = Asset::Native;
pub const COIN: Asset = Asset::WithId(SUFFICIENT);

/// Far above any execution time, so that a weight shows how many reads and writes are in it.
pub const COUNTING: RuntimeDbWeight = RuntimeDbWeight { read: 1 << 40, write: 1 << 52 };

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		Assets: pallet_assets,
		VoteEscrow: pallet_vote_escrow,
		Gauges: pallet_escrow_gauges,
		Incentives: pallet_escrow_incentives,
	}
);

parameter_types! {
	pub static ExistentialDeposit: u128 = MINIMUM;
	pub static HistoryWeeks: u32 = MIN_HISTORY_WEEKS;
	pub static DbWeight: RuntimeDbWeight = frame_support::weights::constants::RocksDbWeight::get();
	pub Tiers: Vec<u32> = vec![4, 208];
}

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Test {
	type Block = frame_system::mocking::MockBlock<Self>;
	type AccountData = pallet_balances::AccountData<u128>;
	type DbWeight = DbWeight;
}

#[derive_impl(pallet_timestamp::config_preludes::TestDefaultConfig)]
impl pallet_timestamp::Config for Test {}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Test {
	type Balance = u128;
	type AccountStore = System;
	type ExistentialDeposit = ExistentialDeposit;
}

#[derive_impl(pallet_assets::config_preludes::TestDefaultConfig)]
impl pallet_assets::Config for Test {
	type Balance = u128;
	type Currency = Balances;
	type CreateOrigin = AsEnsureOriginWithArg<EnsureSigned<u64>>;
	type ForceOrigin = EnsureRoot<u64>;
	type AssetDeposit = ConstU128<1>;
	type AssetAccountDeposit = ConstU128<1>;
	type MetadataDepositBase = ConstU128<1>;
	type MetadataDepositPerByte = ConstU128<1>;
	type ApprovalDeposit = ConstU128<1>;
	type RemoveItemsLimit = ConstU32<100>;
}

#[derive_impl(pallet_vote_escrow::config_preludes::TestDefaultConfig)]
impl pallet_vote_escrow::Config for Test {
	type Currency = Balances;
	type Time = Timestamp;
	type AdminOrigin = EnsureRoot<u64>;
	type Observers = Gauges;
	type FullPowerDuration = ConstU64<{ 208 * WEEK }>;
	type MaxLockDuration = ConstU64<{ 208 * WEEK }>;
	type PermanentTiers = Tiers;
	type MinLockAmount = ExistentialDeposit;
	type HistoryWeeks = HistoryWeeks;
	type WeightInfo = pallet_vote_escrow::weights::SubstrateWeight<Test>;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = pallet_vote_escrow::MillisAt<pallet_timestamp::Now<Test>>;
}

#[derive_impl(pallet_escrow_gauges::config_preludes::TestDefaultConfig)]
impl pallet_escrow_gauges::Config for Test {
	type Escrow = VoteEscrow;
	type Currency = Balances;
	type AdminOrigin = EnsureRoot<u64>;
	type Reserve = ConstU64<60>;
}

#[derive_impl(pallet_escrow_incentives::config_preludes::TestDefaultConfig)]
impl Config for Test {
	type Gauges = Gauges;
	type AssetId = Asset;
	type Assets = Tokens;
	type Currency = Balances;
	type CampaignDeposit = ConstU128<DEPOSIT>;
	type WeightInfo = weights::SubstrateWeight<Test>;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = Test;
}

#[cfg(feature = "runtime-benchmarks")]
impl BenchmarkHelper<Asset> for Test {
	fn create_asset() -> Asset {
		assert_ok!(Assets::force_create(root(), 9, ISSUER, false, MINIMUM));
		Asset::WithId(9)
	}
}

/// The start of week `n` of a test.
pub const fn w(n: u64) -> Moment {
	(3_000 + n) * WEEK
}

/// A chain at genesis, with no time yet. Of the voters, only Bob has any of the assets.
pub fn genesis() -> sp_io::TestExternalities {
	let mut config = RuntimeGenesisConfig::default();
	config.balances.balances =
		[ALICE, BOB, CAROL, CREATOR, DONOR, ISSUER, KEEPER].map(|who| (who, ENDOWMENT)).into();
	for (id, is_sufficient) in [(SUFFICIENT, true), (INSUFFICIENT, false)] {
		config.assets.assets.push((id, ISSUER, is_sufficient, MINIMUM));
		config.assets.accounts.extend([BOB, CREATOR, DONOR].map(|who| (id, who, ENDOWMENT)));
	}
	config.build_storage().unwrap().into()
}

/// A chain in the first second of week 0, with gauges 0 and 1.
pub fn started() -> sp_io::TestExternalities {
	let mut chain = genesis();
	chain.execute_with(|| {
		go_to(w(0));
		for beneficiary in [100, 101] {
			assert_ok!(Gauges::add_gauge(root(), beneficiary, vec![]));
		}
	});
	chain
}

/// Runs `test` on a [`started`] chain, then checks the invariants.
pub fn run(test: impl FnOnce()) {
	started().execute_with(|| {
		test();
		assert_ok!(VoteEscrow::do_try_state());
		assert_ok!(Gauges::do_try_state());
		assert_ok!(Incentives::do_try_state());
	});
}

/// Runs `test` with an asset that is sufficient, and with one that is not.
pub fn with_each_id(test: impl Fn(u32)) {
	[SUFFICIENT, INSUFFICIENT].into_iter().for_each(|id| run(|| test(id)));
}

/// Runs `test` with those and with the native token. No account may end up short of its books.
pub fn with_each_asset(test: impl Fn(Asset)) {
	for asset in [NATIVE, COIN, Asset::WithId(INSUFFICIENT)] {
		run(|| {
			test(asset);
			Campaigns::<Test>::iter_keys().for_each(|id| assert_eq!(info(id).shortfall, 0));
		});
	}
}

/// Starts a block at `t` as a chain does: the hooks run first, and see the previous block's time.
pub fn block_at(t: Moment) {
	let block = System::block_number() + 1;
	System::set_block_number(block);
	System::reset_events();
	<(VoteEscrow, Gauges, Incentives)>::on_initialize(block);
	pallet_timestamp::Now::<Test>::put(t * 1_000);
}

/// Makes blocks at `t` until the hooks have caught up.
pub fn go_to(t: Moment) {
	block_at(t);
	for _ in 0..100 {
		block_at(t);
		if VoteEscrow::is_caught_up() && Gauges::is_caught_up() {
			return;
		}
	}
	panic!("the hooks do not catch up");
}

pub fn by(who: u64) -> RuntimeOrigin {
	RuntimeOrigin::signed(who)
}

pub fn root() -> RuntimeOrigin {
	RuntimeOrigin::root()
}

pub fn vote(who: u64, lock: LockId, votes: &[(GaugeId, u32)]) {
	let votes = votes.iter().map(|&(gauge, percent)| (gauge, Perbill::from_percent(percent)));
	assert_ok!(Gauges::vote(by(who), lock, votes.collect()));
}

pub fn newest_lock(who: u64) -> LockId {
	VoteEscrow::locks_of(who, None, u32::MAX).pop().unwrap().id
}

/// A lock that gives all its power to gauge 0.
pub fn voter_on(who: u64, amount: u128, plan: Plan) -> LockId {
	assert_ok!(VoteEscrow::create_lock(by(who), amount, plan));
	let lock = newest_lock(who);
	vote(who, lock, &[(0, 100)]);
	lock
}

/// The same, with power equal to its amount.
pub fn voter(who: u64, amount: u128) -> LockId {
	voter_on(who, amount, Plan::Permanent { weeks: 208 })
}

/// A campaign on gauge 0.
pub fn capped(asset: &Asset, amount: u128, weeks: u32, cap: Option<FixedU128>) -> CampaignId {
	assert_ok!(Incentives::create_campaign(by(CREATOR), 0, asset.clone(), amount, weeks, cap));
	let Event::CampaignCreated { campaign, .. } = last_event() else { panic!("no event") };
	campaign
}

pub fn campaign(asset: &Asset, amount: u128, weeks: u32) -> CampaignId {
	capped(asset, amount, weeks, None)
}

pub fn info(id: CampaignId) -> CampaignInfo<u64, Asset, u128> {
	Incentives::campaign(id).unwrap()
}

/// With what is on hold.
pub fn balance(asset: &Asset, who: u64) -> u128 {
	Tokens::total_balance(asset.clone(), &who)
}

/// Claims up to `max_weeks`, and returns what the owner's balance gained.
pub fn claim_weeks(id: CampaignId, lock: LockId, max_weeks: u32) -> u128 {
	use pallet_vote_escrow::InspectEscrow;
	let (asset, owner) = (info(id).asset, VoteEscrow::summary(lock).unwrap().owner);
	let before = balance(&asset, owner);
	assert_ok!(Incentives::claim(by(KEEPER), id, lock, max_weeks));
	balance(&asset, owner) - before
}

/// Claims all weeks, which must pay what the query said.
pub fn claim(id: CampaignId, lock: LockId) -> u128 {
	let quoted = Incentives::claimable(id, lock);
	assert_eq!(claim_weeks(id, lock, u32::MAX), quoted);
	quoted
}

/// Waits until a campaign can be closed, closes it, and returns what the creator's balance gained.
pub fn close(id: CampaignId) -> u128 {
	let CampaignInfo { asset, claims_end, .. } = info(id);
	go_to(claims_end.max(Timestamp::get() / 1_000));
	let before = balance(&asset, CREATOR);
	assert_ok!(Incentives::close_campaign(by(KEEPER), id));
	assert_eq!(Incentives::campaign(id), None);
	balance(&asset, CREATOR) - before
}

pub fn last_event() -> Event<Test> {
	System::read_events_for_pallet().pop().unwrap()
}
