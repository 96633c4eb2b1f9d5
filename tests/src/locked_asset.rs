//! The asset that is locked if the settings say so, and what befalls it outside our pallets.

use crate::{
	action::{LockedIssuerCall, Standing},
	runtime::*,
};
use frame_support::{instances::Instance1, pallet_prelude::*, storage_alias};

/// The least that each account must keep.
#[storage_alias(verbatim)]
type Frozen = StorageMap<Vesting, Twox64Concat, AccountId, Balance>;

/// The asset's freezer.
pub struct Vesting;

impl pallet_assets::FrozenBalance<AssetId, AccountId, Balance> for Vesting {
	fn frozen_balance(_: AssetId, who: &AccountId) -> Option<Balance> {
		Frozen::get(who)
	}

	fn died(_: AssetId, _: &AccountId) {}

	fn contains_freezes(_: AssetId) -> bool {
		Frozen::iter().next().is_some()
	}
}

/// Makes the asset, and gives all who could sign enough of the native token for any deposit.
pub fn create() -> DispatchResult {
	for who in (1..10).chain([ISSUER, RESERVE, REWARDS_POT, GAUGES_POT]) {
		Balances::force_set_balance(RuntimeOrigin::root(), who, 1_000_000)?;
	}
	Lockable::force_create(RuntimeOrigin::root(), LOCKED_ASSET, ISSUER, false, EXISTENTIAL_DEPOSIT)
}

pub fn freeze(who: AccountId, amount: Balance) {
	Frozen::set(who, (amount > 0).then_some(amount));
}

/// Writes a free balance, whatever the issuer has forbidden, as root does with the native token.
pub fn set_free(who: AccountId, free: Balance) -> DispatchResult {
	let Some(old) = Lockable::maybe_balance(LOCKED_ASSET, who) else {
		return Lockable::mint(RuntimeOrigin::signed(ISSUER), LOCKED_ASSET, who, free);
	};
	pallet_assets::Account::<Runtime, Instance1>::mutate(LOCKED_ASSET, who, |account| {
		account.iter_mut().for_each(|account| account.balance = free)
	});
	pallet_assets::Asset::<Runtime, Instance1>::mutate_extant(LOCKED_ASSET, |asset| {
		asset.supply = asset.supply - old + free
	});
	Ok(())
}

pub fn issuer_call(call: LockedIssuerCall) -> DispatchResult {
	use LockedIssuerCall::*;
	let (issuer, id) = (RuntimeOrigin::signed(ISSUER), LOCKED_ASSET);
	match call {
		Mint(who, amount) => Lockable::mint(issuer, id, who, amount),
		Burn(who, amount) => Lockable::burn(issuer, id, who, amount),
		Seize(who, amount) => Lockable::force_transfer(issuer, id, who, ISSUER, amount),
		SetStanding(who, Standing::Liquid) => Lockable::thaw(issuer, id, who),
		SetStanding(who, Standing::Frozen) => Lockable::freeze(issuer, id, who),
		SetStanding(who, Standing::Blocked) => Lockable::block(issuer, id, who),
		SetFrozen(true) => Lockable::freeze_asset(issuer, id),
		SetFrozen(false) => Lockable::thaw_asset(issuer, id),
		Destroy => Lockable::start_destroy(issuer, id),
	}
}
