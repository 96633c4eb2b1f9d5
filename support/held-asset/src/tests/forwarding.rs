//! What is passed on to the two pallets: reads, and events.

use crate::{mock::*, HeldAssets};
use frame_support::{
	assert_ok,
	traits::{
		fungible::{Balanced, InspectHold, Mutate, MutateHold, Unbalanced},
		fungibles::{metadata::Inspect as _, Inspect as _},
		tokens::{Fortitude::Polite, Precision::Exact, Preservation::Preserve},
	},
};
use pallet_assets::Event;
use sp_runtime::TokenError;

type All = HeldAssets<Test>;

#[test]
fn an_asset_reads_as_its_issuer_made_it() {
	run(|| {
		let (name, symbol) = (b"Share".into(), b"SHR".into());
		assert_ok!(Assets::force_set_metadata(RuntimeOrigin::root(), ID, name, symbol, 9, false));
		assert_eq!([ID, ID + 1].map(All::asset_exists), [true, false]);
		assert_eq!([All::name(ID), All::symbol(ID)], [&b"Share"[..], b"SHR"]);
		assert_eq!(All::decimals(ID), 9);
		assert_eq!(
			[ALICE, STRANGER].map(|who| Token::hold_available(&Locked, &who)),
			[true, false]
		);
		assert_eq!(Token::write_balance(&ALICE, 1), Err(TokenError::Unsupported.into()));
	});
}

#[test]
fn each_change_of_the_supply_has_its_event() {
	let has = |event: Event<Test>| System::assert_has_event(event.into());
	let (asset_id, who) = (ID, ALICE);
	run(|| {
		assert_ok!(Token::mint_into(&who, 1));
		has(Event::Issued { asset_id, owner: who, amount: 1 });
		assert_ok!(Token::burn_from(&who, 2, Preserve, Exact, Polite));
		has(Event::Burned { asset_id, owner: who, balance: 2 });
		drop(Token::withdraw(&who, 3, Exact, Preserve, Polite));
		has(Event::Withdrawn { asset_id, who, amount: 3 });
		drop(Token::issue(4));
		has(Event::IssuedCredit { asset_id, amount: 4 });
		drop(Token::rescind(5));
		has(Event::IssuedDebt { asset_id, amount: 5 });

		assert_ok!(Token::hold(&Locked, &who, 6));
		assert_ok!(Token::burn_held(&Locked, &who, 6, Exact, Polite));
		let burned =
			pallet_assets_holder::Event::Burned { who, asset_id, reason: Locked, amount: 6 };
		System::assert_last_event(burned.into());
	});
}
