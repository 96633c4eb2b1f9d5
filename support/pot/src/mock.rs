//! A runtime with a native token and an asset, and a purse for each.

use crate::{Purse, Refusal};
use core::marker::PhantomData;
use frame_support::{
	derive_impl, parameter_types,
	traits::{
		fungible::{ItemOf, Mutate},
		AsEnsureOriginWithArg, ConstU32,
	},
};
use frame_system::{EnsureRoot, EnsureSigned};
use sp_runtime::{BuildStorage, DispatchError};

pub const FUNDER: u64 = 1;
pub const PAYEE: u64 = 2;
pub const POT: u64 = 10;
pub const RESERVE: u64 = 11;
pub const ASSET: u32 = 1;

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Balances: pallet_balances,
		Assets: pallet_assets,
	}
);

parameter_types! {
	pub static ExistentialDeposit: u64 = 5;
}

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Test {
	type Block = frame_system::mocking::MockBlock<Self>;
	type AccountData = pallet_balances::AccountData<u64>;
}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Test {
	type AccountStore = System;
	type ExistentialDeposit = ExistentialDeposit;
}

#[derive_impl(pallet_assets::config_preludes::TestDefaultConfig)]
impl pallet_assets::Config for Test {
	type Currency = Balances;
	type CreateOrigin = AsEnsureOriginWithArg<EnsureSigned<u64>>;
	type ForceOrigin = EnsureRoot<u64>;
}

pub struct PurseOf<Currency>(PhantomData<Currency>);

pub type Native = PurseOf<Balances>;
pub type InAsset = PurseOf<ItemOf<Assets, ConstU32<ASSET>, u64>>;

impl<Currency: Mutate<u64, Balance = u64>> Purse for PurseOf<Currency> {
	type AccountId = u64;
	type Balance = u64;
	type Currency = Currency;

	fn account() -> u64 {
		POT
	}

	fn reserve() -> u64 {
		RESERVE
	}

	fn error(refusal: Refusal) -> DispatchError {
		match refusal {
			Refusal::InsufficientBalance => "short",
			Refusal::PayoutBelowMinimum => "too small",
			_ => "not about tokens",
		}
		.into()
	}
}

/// Runs `test` on a chain where the funder has 1,000 of each token, and the reserve 100 native ones.
pub fn run(test: impl FnOnce()) {
	let mut config = RuntimeGenesisConfig::default();
	config.balances.balances = vec![(FUNDER, 1_000), (RESERVE, 100)];
	config.assets.assets = vec![(ASSET, FUNDER, true, 5)];
	config.assets.accounts = vec![(ASSET, FUNDER, 1_000)];
	sp_io::TestExternalities::new(config.build_storage().unwrap()).execute_with(test);
}
