//! The SDK's tests of the fungible traits. Three ask for what `pallet-assets` cannot do:
//!
//! - `write_balance`;
//! - `deactivate_and_reactivate`, since it keeps no inactive supply;
//! - `rescind_and_settle_debt`, which ends by debiting more than the supply.

use crate::mock::*;
use frame_support::traits::fungible::conformance_tests::regular::{balanced, mutate, unbalanced};

macro_rules! conforms {
	($run:ident, $module:ident: $($test:ident),* $(,)?) => {$(
		#[test]
		fn $test() {
			$run($module::$test::<Token, u64>)
		}
	)*};
}

conforms!(with_new_asset, mutate:
	mint_into_success,
	mint_into_overflow,
	mint_into_below_minimum,
	burn_from_exact_success,
	burn_from_best_effort_success,
	burn_from_exact_insufficient_funds,
	restore_success,
	restore_overflow,
	restore_below_minimum,
	shelve_success,
	shelve_insufficient_funds,
	transfer_success,
	transfer_expendable_all,
	transfer_protect_preserve,
	set_balance_mint_success,
	set_balance_burn_success,
	can_deposit_success,
	can_deposit_below_minimum,
	can_deposit_overflow,
	can_withdraw_success,
	can_withdraw_reduced_to_zero,
	can_withdraw_balance_low,
	reducible_balance_expendable,
	reducible_balance_protect_preserve,
);

conforms!(with_new_asset, balanced:
	issue_and_resolve_credit,
	deposit,
	withdraw,
	pair,
);

conforms!(with_new_asset, unbalanced: increase_balance, set_total_issuance);

conforms!(with_supply, unbalanced: decrease_balance_expendable, decrease_balance_preserve);

/// For tests that credit an account without minting: `pallet-assets` debits no more than the supply.
fn with_supply(test: impl FnOnce()) {
	with_new_asset(|| {
		frame_support::assert_ok!(Assets::mint(issuer(), ID, ALICE, 100));
		test()
	})
}

#[test]
fn transfer_expendable_dust() {
	with_new_asset(|| mutate::transfer_expendable_dust::<Token, u64>(None))
}
