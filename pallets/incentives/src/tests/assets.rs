//! What an asset's issuer, an upgrade or a stranger can do to a campaign.

use super::*;
use frame_support::traits::{
	fungibles::Mutate,
	tokens::Preservation::{Expendable, Preserve},
};

fn send(asset: &Asset, from: u64, to: u64, amount: u128) {
	assert_ok!(Tokens::transfer(asset.clone(), &from, &to, amount, Preserve));
}

fn raise_minimum(asset: &Asset, minimum: u128) {
	let Asset::WithId(id) = *asset else { return ExistentialDeposit::set(minimum) };
	let (who, is_sufficient) = (ISSUER, id == SUFFICIENT);
	assert_ok!(Assets::force_asset_status(
		root(),
		id,
		who,
		who,
		who,
		who,
		minimum,
		is_sufficient,
		false
	));
}

#[test]
fn a_freeze_delays_and_loses_nothing() {
	type Switch = fn(u32, u64) -> sp_runtime::DispatchResult;
	let freezes: [(Switch, Switch); 3] = [
		(|id, _| Assets::freeze_asset(by(ISSUER), id), |id, _| Assets::thaw_asset(by(ISSUER), id)),
		(
			|id, who| Assets::freeze(by(ISSUER), id, who),
			|id, who| Assets::thaw(by(ISSUER), id, who),
		),
		(|id, who| Assets::block(by(ISSUER), id, who), |id, who| Assets::thaw(by(ISSUER), id, who)),
	];
	for (freeze, thaw) in freezes {
		with_each_id(|asset| {
			let (lock, id) = (voter(ALICE, 1_000), campaign(&Asset::WithId(asset), 400, 4));
			let account = info(id).account;
			assert_ok!(freeze(asset, account));
			go_to(w(3));
			assert_eq!(info(id).asset_status, AssetStatus::Frozen);
			claim_refused(id, lock, E::AssetFrozen);
			assert_noop!(Incentives::top_up(by(DONOR), id, 100), E::AssetFrozen);
			assert_ok!(Incentives::do_try_state());
			assert_ok!(thaw(asset, account));
			assert_eq!((info(id).asset_status, claim(id, lock)), (AssetStatus::Live, 200));

			assert_ok!(freeze(asset, account));
			go_to(w(31));
			close_refused(id, E::AssetFrozen);
			assert_ok!(thaw(asset, account));
			assert_eq!(close(id), 200 + MINIMUM);
		});
	}
}

#[test]
fn a_frozen_or_dying_asset_starts_no_campaign() {
	with_each_id(|asset| {
		let create = || Incentives::create_campaign(by(CREATOR), 0, asset.into(), 100, 4, None);
		assert_ok!(Assets::freeze(by(ISSUER), asset, CREATOR));
		assert_noop!(create(), E::InsufficientBalance);
		assert_ok!(Assets::freeze_asset(by(ISSUER), asset));
		assert_noop!(create(), E::AssetFrozen);
		assert_ok!(Assets::start_destroy(by(ISSUER), asset));
		assert_noop!(create(), E::UnknownAsset);
	});
}

#[test]
fn a_blocked_payee_waits_and_holds_up_nobody_else() {
	with_each_id(|asset| {
		let (free, blocked) = (voter(ALICE, 500), voter(BOB, 300));
		voter(CAROL, 200);
		let id = campaign(&Asset::WithId(asset), 100, 1);
		for who in [BOB, CREATOR] {
			assert_ok!(Assets::block(by(ISSUER), asset, who));
		}
		go_to(w(2));
		claim_refused(id, blocked, E::CannotReceive);
		assert_eq!(claim(id, free), 50);
		assert_ok!(Assets::thaw(by(ISSUER), asset, BOB));
		assert_eq!(claim(id, blocked), 30);
		go_to(w(28));
		close_refused(id, E::CannotReceive);
		assert_ok!(Assets::thaw(by(ISSUER), asset, CREATOR));
		assert_eq!(close(id), 20 + MINIMUM);
	});
}

#[test]
fn an_owner_with_no_room_for_another_asset_is_paid_once_there_is() {
	run(|| {
		let (lock, id) = (voter(ALICE, 500), campaign(&Asset::WithId(INSUFFICIENT), 100, 1));
		while System::inc_consumers(&ALICE).is_ok() {}
		go_to(w(2));
		claim_refused(id, lock, E::CannotReceive);
		(0..2).for_each(|_| System::dec_consumers(&ALICE));
		assert_eq!(claim(id, lock), 100);
	});
}

#[test]
fn a_payout_below_the_minimum_waits_until_it_has_grown() {
	with_each_id(|asset| {
		let (lock, id) = (voter(ALICE, 500), campaign(&Asset::WithId(asset), 12, 3));
		go_to(w(2));
		claim_refused(id, lock, E::PayoutBelowMinimum);
		go_to(w(3));
		assert_eq!(claim(id, lock), 8);
		go_to(w(4));
		assert_eq!(claim(id, lock), 4);
	});
}

#[test]
fn a_campaign_whose_asset_is_destroyed_still_closes() {
	with_each_id(|asset| {
		let (lock, id) = (voter(ALICE, 500), campaign(&Asset::WithId(asset), 400, 4));
		let account = info(id).account;
		go_to(w(2));
		assert_eq!(claim(id, lock), 100);
		destroy(asset);
		go_to(w(3));
		assert_eq!((info(id).asset_status, info(id).shortfall), (AssetStatus::Gone, 300));
		claim_refused(id, lock, E::UnknownAsset);
		assert_noop!(Incentives::top_up(by(DONOR), id, 100), E::UnknownAsset);
		assert_ok!(Incentives::do_try_state());
		assert_eq!((close(id), Balances::free_balance(CREATOR)), (0, ENDOWMENT));
		assert_eq!((stored_keys(), System::account_exists(&account)), (0, false));
	});
}

#[test]
fn a_campaign_closes_while_its_asset_is_being_destroyed() {
	with_each_id(|asset| {
		let id = campaign(&Asset::WithId(asset), 400, 4);
		assert_ok!(Assets::start_destroy(by(ISSUER), asset));
		assert_eq!((close(id), Balances::free_balance(CREATOR), stored_keys()), (0, ENDOWMENT, 0));
		destroy(asset);
	});
}

#[test]
fn a_raised_minimum_strands_nothing() {
	with_each_asset(|asset| {
		ExistentialDeposit::set(MINIMUM);
		let lock = voter(BOB, 500);
		let [topped, mended, unclaimed] = [400, 400, 40].map(|amount| campaign(&asset, amount, 4));
		raise_minimum(&asset, 50);
		assert_eq!(info(topped).shortfall, 45);
		assert_ok!(Incentives::top_up(by(DONOR), topped, 100));
		assert_eq!(balance(&asset, DONOR), ENDOWMENT - 145);

		go_to(w(5));
		assert_eq!(claim(topped, lock), 500);
		assert_eq!(claim_weeks(mended, lock, 3), 300);
		claim_refused(mended, lock, E::CampaignShort);
		send(&asset, BOB, info(mended).account, info(mended).shortfall);
		assert_eq!(claim(mended, lock), 100);
		assert_eq!([topped, mended, unclaimed].map(close), [50, 50, 45]);
	});
}

#[test]
fn a_refund_too_small_to_open_the_creators_account_waits_until_it_has_one() {
	with_each_id(|asset| {
		let id = campaign(&Asset::WithId(asset), 40, 4);
		assert_ok!(Assets::transfer_all(by(CREATOR), asset, BOB, false));
		raise_minimum(&Asset::WithId(asset), 50);
		go_to(w(31));
		close_refused(id, E::PayoutBelowMinimum);
		send(&Asset::WithId(asset), BOB, CREATOR, 50);
		assert_eq!(close(id), 40 + MINIMUM);
	});
}

#[test]
fn what_an_issuer_takes_is_missing_from_that_campaign_alone() {
	with_each_id(|asset| {
		let lock = voter(ALICE, 500);
		let [robbed, other] = [(); 2].map(|()| campaign(&Asset::WithId(asset), 400, 4));
		assert_ok!(Assets::burn(by(ISSUER), asset, info(robbed).account, 250));
		assert_noop!(Incentives::top_up(by(DONOR), robbed, 100), E::CampaignShort);
		go_to(w(5));
		assert_eq!((info(robbed).shortfall, claim_weeks(robbed, lock, 1)), (250, 100));
		claim_refused(robbed, lock, E::CampaignShort);
		assert_ok!(Incentives::do_try_state());
		assert_eq!((claim(other, lock), close(robbed)), (400, 50 + MINIMUM));
	});
}

#[test]
fn a_donation_changes_no_payout_and_goes_to_the_creator() {
	with_each_asset(|asset| {
		let (lock, id) = (voter(ALICE, 500), campaign(&asset, 400, 4));
		let account = info(id).account;
		send(&asset, DONOR, account, 1_000);
		send(&NATIVE, DONOR, account, 30);
		go_to(w(5));
		assert_eq!((info(id).funded, claim(id, lock)), (400, 400));
		close(id);
		let gained = |asset| balance(asset, CREATOR) - ENDOWMENT;
		let expected = if asset == NATIVE { (630, 630) } else { (600, 30) };
		assert_eq!(
			((gained(&asset), gained(&NATIVE)), System::account_exists(&account)),
			(expected, false)
		);
	});
}

#[test]
fn nothing_that_a_stranger_puts_in_the_account_stops_a_payout_or_the_closing() {
	with_each_asset(|asset| {
		let (lock, id) = (voter(ALICE, 500), campaign(&asset, 400, 4));
		let account = info(id).account;
		assert_ok!(Assets::force_create(root(), 7, ISSUER, false, 1));
		assert_ok!(Assets::mint(by(ISSUER), 7, account, 1));
		send(&NATIVE, DONOR, account, MINIMUM);
		assert_ok!(VoteEscrow::create_lock_for(by(DONOR), account, 100, decaying(1)));
		go_to(w(2));
		assert_eq!(claim(id, lock), 100);
		let stray = if asset == NATIVE { MINIMUM } else { 0 };
		assert_eq!((close(id), stored_keys()), (300 + MINIMUM + stray, 0));
	});
}

#[test]
fn a_campaigns_account_is_its_own_and_not_known_a_block_ahead() {
	let accounts = |parent: u8| {
		started().execute_with(|| {
			System::set_parent_hash([parent; 32].into());
			[(); 2].map(|()| info(campaign(&COIN, 100, 1)).account)
		})
	};
	let all = std::collections::BTreeSet::from_iter([1, 2].into_iter().flat_map(accounts));
	assert_eq!(all.len(), 4);
}

#[test]
fn a_credit_that_the_asset_drops_is_refused() {
	with_each_id(|asset| {
		let (lock, id) = (voter(BOB, 500), campaign(&Asset::WithId(asset), 400, 1));
		assert_ok!(Assets::mint(by(ISSUER), asset, CAROL, u128::MAX - Assets::total_supply(asset)));
		go_to(w(2));
		// The stock transfer reports success here, and Bob gets nothing.
		let _ = frame_support::storage::with_storage_layer(|| {
			assert_ok!(Tokens::transfer(asset.into(), &DONOR, &BOB, 400, Expendable));
			assert_eq!(Assets::balance(asset, BOB), ENDOWMENT);
			Err::<(), _>(DispatchError::Unavailable)
		});
		claim_refused(id, lock, E::CannotReceive);
	});
}

#[test]
fn only_its_creator_abandons_a_campaign_and_loses_only_a_refund_that_fails() {
	for is_frozen in [false, true] {
		with_each_id(|asset_id| {
			let asset = Asset::WithId(asset_id);
			let id = campaign(&asset, 100, 1);
			let abandon =
				|| Incentives::abandon_campaign(by(CREATOR), id).map_err(|refusal| refusal.error);
			assert_noop!(abandon(), E::ClaimsNotOver);
			go_to(w(28));
			let (account, before) = (info(id).account, balance(&asset, CREATOR));
			if is_frozen {
				assert_ok!(Assets::freeze_asset(by(ISSUER), asset_id));
				let close =
					|| Incentives::close_campaign(by(CREATOR), id).map_err(|refusal| refusal.error);
				assert_noop!(close(), E::AssetFrozen);
			}
			refused(crate::Call::abandon_campaign { campaign: id }, E::NotCreator);

			assert_ok!(abandon());
			let left = if is_frozen { 100 + MINIMUM } else { 0 };
			let returned = 100 + MINIMUM - left;
			assert_eq!(
				last_event(),
				Event::CampaignClosed { campaign: id, creator: CREATOR, returned }
			);
			assert_eq!(
				(balance(&asset, CREATOR) - before, balance(&asset, account)),
				(returned, left)
			);
			let forgone = Event::RefundForgone { campaign: id, account, amount: left }.into();
			assert_eq!(System::events().iter().any(|record| record.event == forgone), is_frozen);
			assert_eq!((Balances::reserved_balance(CREATOR), stored_keys()), (0, 0));
		});
	}
}

#[test]
fn only_a_blocked_creators_own_closing_gives_up_a_refund_and_only_a_hundredth() {
	for (left, is_blocked) in [(2, true), (3, true), (2, false)] {
		with_each_id(|asset_id| {
			let asset = Asset::WithId(asset_id);
			let (lock, id) = (voter(ALICE, 1_000), campaign(&asset, 200, 1));
			go_to(w(2));
			assert_eq!(claim(id, lock), 200);
			send(&asset, DONOR, info(id).account, left);
			go_to(w(28));
			let refusal = if is_blocked {
				assert_ok!(Assets::block(by(ISSUER), asset_id, CREATOR));
				E::CannotReceive
			} else {
				assert_ok!(Assets::freeze(by(ISSUER), asset_id, info(id).account));
				E::AssetFrozen
			};
			let close =
				|who| Incentives::close_campaign(by(who), id).map(drop).map_err(|e| e.error);
			let refused = Err(refusal.into());
			assert_eq!(close(BOB), refused);
			assert_eq!(
				close(CREATOR),
				if (left, is_blocked) == (2, true) { Ok(()) } else { refused }
			);
		});
	}
}

#[test]
fn a_deposit_that_root_has_unreserved_does_not_keep_the_refund_in() {
	started().execute_with(|| {
		let id = campaign(&COIN, 100, 1);
		assert_ok!(Balances::force_unreserve(root(), CREATOR, 10));
		assert_eq!((close(id), Balances::reserved_balance(CREATOR)), (100 + MINIMUM, 0));
	});
}

#[test]
fn a_lock_given_to_a_campaigns_account_does_not_stop_its_closing() {
	run(|| {
		let (lock, id) = (voter(ALICE, 1_000), campaign(&NATIVE, 100, 1));
		let plan = pallet_vote_escrow::Plan::Decaying { weeks: 1 };
		assert_ok!(VoteEscrow::create_lock_for(by(DONOR), info(id).account, MINIMUM, plan));
		go_to(w(2));
		assert_eq!((claim(id, lock), info(id).asset_status), (100, AssetStatus::Live));
		assert_eq!(close(id), MINIMUM);
	});
}
