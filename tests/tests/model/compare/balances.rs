//! Who has what. The campaigns' own accounts are the audit's.

use crate::naive::Model;
use frame_support::traits::fungible::{Inspect, InspectHold};
use pallet_vote_escrow::HoldReason;
use vote_escrow_tests::{action::Holder, runtime::*};

pub fn all(model: &Model) {
	for (who, expected) in &model.accounts {
		let locked = Locked::balance_on_hold(&HoldReason::Locked.into(), who);
		assert_eq!(
			(Locked::balance(who), locked, Locked::total_balance_on_hold(who) - locked),
			(expected.free, expected.locked, expected.deposits + expected.tickets),
			"the free, locked and deposited tokens of account {who}"
		);
	}
	let all: Balance = model.accounts.values().map(|account| account.total()).sum();
	let in_campaigns: Balance = model.campaigns.iter().map(|campaign| campaign.native).sum();
	assert_eq!(Locked::total_issuance(), all + in_campaigns, "the issuance");

	for (&gauge, farm) in &model.farming.farms {
		for &who in farm.positions.keys() {
			let staked = Farms::position(gauge, who).map(|position| position.staked);
			assert_eq!(staked, Some(farm.stake_at(who, model.now)), "{who}'s stake in {gauge}");
		}
		let kept = EXISTENTIAL_DEPOSIT + model.owed_by_farms();
		assert_eq!(Locked::balance(&FARMS_POT), kept, "the farms' pot has just what it owes");
	}

	for (id, asset) in (0..).zip(&model.assets).filter(|(_, asset)| !asset.is_gone()) {
		for (holder, (expected, _)) in &asset.holders {
			if let Holder::Account(who) = holder {
				assert_eq!(Assets::balance(id, who), *expected, "what {who} has of asset {id}");
			}
		}
		let all: Balance = asset.holders.values().map(|held| held.0).sum();
		assert_eq!(Assets::total_supply(id), all + asset.held, "the supply of asset {id}");
	}
}
