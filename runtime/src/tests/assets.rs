use super::chain::*;
use crate::{config::testing::genesis, *};
use frame_support::{assert_noop, assert_ok, traits::OnRuntimeUpgrade};
use pallet_assets::{Error, NextAssetId};

#[test]
fn the_development_accounts_hold_an_asset_with_6_decimals() {
	run(|| {
		assert_eq!(pallet_assets::Metadata::<Runtime>::get(1).decimals, 6);
		assert_eq!(Assets::balance(1, Dave.to_account_id()), 1_000_000_000_000);
	});
}

#[test]
fn not_even_root_reuses_an_asset_id() {
	run(|| {
		let (id, admin) = (2.into(), || Bob.to_account_id().into());
		assert_ok!(Assets::create(by(Bob), id, admin(), 1));
		assert_ok!(Assets::start_destroy(by(Bob), id));
		assert_ok!(Assets::finish_destroy(by(Bob), id));
		assert_noop!(Assets::create(by(Bob), id, admin(), 1), Error::<Runtime>::BadAssetId);
		let forced = |id| Assets::force_create(RuntimeOrigin::root(), id, admin(), true, 1);
		assert_noop!(forced(id), Error::<Runtime>::CallbackFailed);
		assert_ok!(forced(7.into()));
		assert_noop!(forced(5.into()), Error::<Runtime>::CallbackFailed);
	});
}

#[test]
fn a_specification_whose_counter_is_behind_its_assets_is_put_right() {
	use serde_json::json;
	for (ids, counter, expected) in [
		(&[1][..], json!(1), 2),
		(&[5, 2], json!(3), 6),
		(&[1], json!(null), 2),
		(&[1], json!(9), 9),
	] {
		let edit = |genesis: &mut serde_json::Value| {
			let assets = ids.iter().map(|id| json!([id, Alice.to_account_id(), true, 1]));
			genesis["assets"]["assets"] = assets.collect();
			genesis["assets"]["nextAssetId"] = counter;
		};
		genesis(sp_genesis_builder::LOCAL_TESTNET_RUNTIME_PRESET, edit).execute_with(|| {
			let create =
				|id: u32| Assets::create(by(Bob), id.into(), Bob.to_account_id().into(), 1);
			assert_ok!(Assets::start_destroy(by(Alice), ids[0].into()));
			assert_ok!(Assets::finish_destroy(by(Alice), ids[0].into()));
			assert_noop!(create(ids[0]), Error::<Runtime>::BadAssetId);
			assert_ok!(create(expected));
		});
	}
}

#[test]
fn an_upgrade_starts_the_count_of_assets_once() {
	type Migrations = <Runtime as frame_system::Config>::SingleBlockMigrations;
	run(|| {
		Migrations::on_runtime_upgrade();
		assert_eq!(NextAssetId::<Runtime>::take(), Some(2));
		Migrations::on_runtime_upgrade();
		assert_eq!(NextAssetId::<Runtime>::get(), Some(1));
	});
}
