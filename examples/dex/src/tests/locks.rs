//! Locking `DEX`.

use super::*;
use frame_support::{assert_noop, traits::fungible::Mutate};
use pallet_vote_escrow::{Error, Plan};
use sp_runtime::{traits::Dispatchable, DispatchResult, Perbill};
use vote_escrow_queries::{runtime_decl_for_tokens_api::TokensApi, Role};

const A_WEEK: Plan = Plan::Decaying { weeks: 1 };
const MINIMUM: Balance = DEX / 100;
const DEPOSIT: Balance = DEX;

fn create(key: Key, amount: Balance, plan: Plan) -> DispatchResult {
	VoteEscrow::create_lock(by(key), amount, plan).map(drop).map_err(|refusal| refusal.error)
}

fn withdraw(key: Key, lock: u64) -> DispatchResult {
	VoteEscrow::withdraw(by(key), lock).map(drop).map_err(|refusal| refusal.error)
}

#[test]
fn clients_learn_the_locked_token_from_the_chain() {
	run(|| {
		assert_ok!(create(Bob, 1_000 * DEX, A_WEEK));
		for role in [Role::Locked, Role::Rewards, Role::Emissions] {
			let token = Runtime::token(role).unwrap();
			let asset = token.asset.unwrap();
			assert_eq!((&*asset.pallet, &*asset.id), (&b"Assets"[..], &[1, 0, 0, 0][..]));
			assert_eq!((&*asset.symbol, asset.decimals), (&b"DEX"[..], 8));
			assert_eq!(token.minimum_balance, MINIMUM);
		}
		let funds = Runtime::funds(Role::Locked, Bob.to_account_id()).unwrap();
		let free = 998_999 * DEX;
		assert_eq!(
			(funds.free, funds.spendable, funds.total),
			(free, free - MINIMUM, 1_000_000 * DEX)
		);
	});
}

#[test]
fn a_holder_who_locks_all_that_they_can_gets_every_token_back() {
	run(|| {
		assert_ok!(Rewards::set_yield_model(root(), None));
		let all = dex(Bob);
		assert_noop!(create(Bob, all, A_WEEK), Error::<Runtime>::InsufficientBalance);
		let most = all - MINIMUM - DEPOSIT;
		assert_noop!(create(Bob, most + 1, A_WEEK), Error::<Runtime>::CannotPayDeposit);
		assert_ok!(create(Bob, most, A_WEEK));
		assert_eq!(dex(Bob), MINIMUM);
		assert!(Assets::transfer(by(Bob), DEX_ID.into(), Dave.to_account_id().into(), 1).is_err());

		go_to(w(1));
		assert_ok!(withdraw(Bob, 1));
		go_to(w(2));
		assert_ok!(Rewards::claim(by(Bob), 1, 52));
		assert_ok!(VoteEscrow::reap(by(Bob), 1));
		assert_eq!(dex(Bob), all);
	});
}

#[test]
fn a_lock_goes_only_to_an_account_in_the_asset_and_that_needs_no_gas() {
	run(|| {
		let (to, gift) = (One.to_account_id(), 50 * DEX);
		let give = || {
			VoteEscrow::create_lock_for(by(Bob), to.clone().into(), gift, A_WEEK)
				.map_err(|e| e.error)
		};
		assert_noop!(give(), Error::<Runtime>::UnknownAccount);
		assert_ok!(Balances::mint_into(&Two.to_account_id(), GAS));
		assert_ok!(create(Bob, gift, A_WEEK));
		let transfer = VoteEscrow::transfer(by(Bob), 1, Two.to_account_id().into());
		assert_eq!(transfer.map_err(|e| e.error), Err(Error::<Runtime>::UnknownAccount.into()));

		assert_ok!(Assets::transfer(by(Bob), DEX_ID.into(), to.clone().into(), MINIMUM));
		assert_ok!(give());
		go_to(w(1));
		assert_ok!(withdraw(One, 2));
		assert_eq!((dex(One), Balances::total_balance(&to)), (MINIMUM + gift, 0));
	});
}

#[test]
fn a_stranger_cannot_make_an_owners_account_depend_on_gas() {
	run(|| {
		let owner = One.to_account_id();
		let touch: pallet_assets::Call<Runtime> =
			pallet_assets::Call::touch_other { id: DEX_ID.into(), who: owner.clone().into() };
		let refusal = RuntimeCall::from(touch).dispatch(by(Eve)).unwrap_err().error;
		assert_eq!(refusal, frame_system::Error::<Runtime>::CallFiltered.into());

		assert_ok!(Assets::transfer(by(Bob), DEX_ID.into(), owner.clone().into(), 50 * DEX));
		assert_ok!(create(One, 10 * DEX, A_WEEK));
		assert_eq!((Balances::total_balance(&owner), System::sufficients(&owner)), (0, 1));
	});
}

#[test]
fn a_delegates_points_are_not_left_behind_for_want_of_gas() {
	run(|| {
		let reap = || VoteEscrow::reap(by(Bob), 1).map(drop).map_err(|refusal| refusal.error);
		let set_gas = |free| Balances::force_set_balance(root(), Bob.to_account_id().into(), free);
		assert_ok!(create(Bob, 1_000 * DEX, A_WEEK));
		assert_ok!(EscrowVoting::delegate(by(Bob), 1, Dave.to_account_id().into()));
		go_to(w(0) + 6);
		assert_ok!(VoteEscrow::increase_amount(by(Bob), 1, DEX));
		go_to(w(1));
		assert_ok!(withdraw(Bob, 1));
		go_to(w(2));
		assert_ok!(Rewards::forfeit(by(Bob), 1));

		assert_ok!(set_gas(GAS / 100));
		assert_noop!(reap(), pallet_escrow_voting::Error::<Runtime>::CannotPayDeposit);
		assert_ok!(set_gas(GAS));
		assert_ok!(reap());
		assert!(Balances::free_balance(Bob.to_account_id()) < GAS - GAS / 100);
	});
}

#[test]
fn an_issuer_can_only_delay_the_way_out() {
	run(|| {
		let (bob, id) = (|| Bob.to_account_id().into(), || DEX_ID.into());
		assert_ok!(create(Bob, 1_000 * DEX, A_WEEK));
		go_to(w(1));
		assert_ok!(Assets::burn(by(Alice), id(), bob(), Balance::MAX));
		let holds = pallet_assets::Error::<Runtime>::ContainsHolds;
		assert_noop!(Assets::start_destroy(by(Alice), id()), holds);

		assert_ok!(Assets::block(by(Alice), id(), bob()));
		assert_noop!(withdraw(Bob, 1), Error::<Runtime>::AccountBlocked);
		assert_ok!(Assets::thaw(by(Alice), id(), bob()));
		assert_ok!(Assets::freeze_asset(by(Alice), id()));
		assert_noop!(withdraw(Bob, 1), Error::<Runtime>::TokensFrozen);
		assert_ok!(Assets::thaw_asset(by(Alice), id()));
		assert_ok!(Assets::mint(
			by(Alice),
			id(),
			Dave.to_account_id().into(),
			Balance::MAX - Dex::total_issuance()
		));
		assert_ok!(withdraw(Bob, 1));
		assert_eq!(dex(Bob), MINIMUM + 1_000 * DEX);
	});
}

#[test]
fn an_exit_fee_goes_to_those_who_stay_and_the_supply_is_unchanged() {
	run(|| {
		let supply = Dex::total_issuance();
		assert_ok!(VoteEscrow::set_early_exit(root(), Some(Perbill::from_percent(25))));
		assert_ok!(create(Bob, 1_000 * DEX, Plan::Permanent { weeks: 208 }));
		assert_ok!(VoteEscrow::exit_early(by(Bob), 1, 250 * DEX));
		assert_eq!(dex(Bob), (1_000_000 - 250) * DEX - DEPOSIT);
		assert_eq!((Rewards::week(w(1)).pot, Dex::total_issuance()), (250 * DEX, supply));
	});
}

#[test]
fn a_lock_given_to_a_spent_campaigns_account_does_not_keep_its_deposit_in() {
	run(|| {
		assert_ok!(Gauges::add_gauge(root(), Dave.to_account_id().into(), vec![]));
		assert_ok!(create(Bob, 1_000 * DEX, Plan::Permanent { weeks: 208 }));
		assert_ok!(Gauges::vote(by(Bob), 1, vec![(0, Perbill::one())]));
		let token = Token::WithId(DEX_ID);
		assert_ok!(Incentives::create_campaign(by(Charlie), 0, token, 100 * DEX, 1, None));
		let campaign = Incentives::campaign(0).unwrap();
		assert_ok!(VoteEscrow::create_lock_for(by(Eve), campaign.account.into(), DEX, A_WEEK));

		go_to(w(2));
		let before = dex(Bob);
		assert_ok!(Incentives::claim(by(Bob), 0, 1, 26));
		assert_eq!(dex(Bob) - before, 100 * DEX);
		go_to(campaign.claims_end);
		assert_ok!(Incentives::close_campaign(by(Eve), 0));
		assert_eq!(Balances::reserved_balance(Charlie.to_account_id()), 0);
	});
}
