//! One sufficient asset, with holds and a freezer.

use crate::HeldAsset;
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use frame_support::{
	assert_ok, derive_impl, parameter_types,
	traits::{fungible::Inspect, ConstU32, VariantCount},
};
use frame_system::{EnsureRoot, EnsureSigned};
use scale_info::TypeInfo;

pub const ID: u32 = 7;
pub const MINIMUM: u64 = 5;
pub const ISSUER: u64 = 900;
pub const ALICE: u64 = 901;
pub const BOB: u64 = 902;
/// Has no account in the asset.
pub const STRANGER: u64 = 903;

pub type Token = HeldAsset<Test, ConstU32<ID>>;

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Balances: pallet_balances,
		Assets: pallet_assets,
		Holder: pallet_assets_holder,
	}
);

#[derive(
	Clone,
	Copy,
	Debug,
	PartialEq,
	Eq,
	Encode,
	Decode,
	DecodeWithMemTracking,
	MaxEncodedLen,
	TypeInfo,
)]
pub struct Locked;

impl VariantCount for Locked {
	const VARIANT_COUNT: u32 = 1;
}

parameter_types! {
	/// The least that Alice must keep.
	pub static Vesting: Option<u64> = None;
}

impl pallet_assets::FrozenBalance<u32, u64, u64> for Vesting {
	fn frozen_balance(_: u32, who: &u64) -> Option<u64> {
		Vesting::get().filter(|_| *who == ALICE)
	}

	fn died(_: u32, _: &u64) {}

	fn contains_freezes(_: u32) -> bool {
		Vesting::get().is_some()
	}
}

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Test {
	type AccountData = pallet_balances::AccountData<u64>;
	type Block = frame_system::mocking::MockBlock<Self>;
}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Test {
	type AccountStore = System;
}

#[derive_impl(pallet_assets::config_preludes::TestDefaultConfig)]
impl pallet_assets::Config for Test {
	type CreateOrigin = EnsureSigned<u64>;
	type Currency = Balances;
	type ForceOrigin = EnsureRoot<u64>;
	type Freezer = Vesting;
	type Holder = Holder;
}

impl pallet_assets_holder::Config for Test {
	type RuntimeEvent = RuntimeEvent;
	type RuntimeHoldReason = Locked;
}

pub fn issuer() -> RuntimeOrigin {
	RuntimeOrigin::signed(ISSUER)
}

/// Runs `test` with an asset that nobody has.
pub fn with_new_asset(test: impl FnOnce()) {
	Vesting::set(None);
	sp_io::TestExternalities::default().execute_with(|| {
		System::set_block_number(1);
		assert_ok!(Assets::force_create(RuntimeOrigin::root(), ID, ISSUER, true, MINIMUM));
		test()
	});
}

/// Runs `test` where Alice and Bob have 100 each. The supply must then be what the accounts have.
pub fn run(test: impl FnOnce()) {
	with_new_asset(|| {
		for who in [ALICE, BOB] {
			assert_ok!(Assets::mint(issuer(), ID, who, 100));
		}
		test();
		let accounts = pallet_assets::Account::<Test>::iter_key_prefix(ID);
		let all: u64 = accounts.map(|who| Token::total_balance(&who)).sum();
		assert_eq!(Assets::total_supply(ID), all, "the supply");
	});
}
