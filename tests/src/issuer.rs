//! What an asset's issuer does, through the calls of the assets pallet.

use crate::{
	action::{Holder, IssuerCall, Standing},
	runtime::*,
};
use sp_runtime::{DispatchError, DispatchResult};

pub fn account(holder: Holder) -> AccountId {
	match holder {
		Holder::Account(who) => who,
		Holder::Campaign(id) => Incentives::campaign(id).expect("the campaign is open").account,
	}
}

pub fn run(id: AssetId, call: IssuerCall) -> DispatchResult {
	use IssuerCall::*;
	let (issuer, root) = (|| RuntimeOrigin::signed(ISSUER), RuntimeOrigin::root());
	match call {
		Create { is_sufficient, minimum } => {
			Assets::force_create(root, id, ISSUER, is_sufficient, minimum)
		}
		Mint(holder, amount) => Assets::mint(issuer(), id, account(holder), amount),
		Burn(holder, amount) => Assets::burn(issuer(), id, account(holder), amount),
		SetStanding(holder, Standing::Liquid) => Assets::thaw(issuer(), id, account(holder)),
		SetStanding(holder, Standing::Frozen) => Assets::freeze(issuer(), id, account(holder)),
		SetStanding(holder, Standing::Blocked) => Assets::block(issuer(), id, account(holder)),
		SetFrozen(true) => Assets::freeze_asset(issuer(), id),
		SetFrozen(false) => Assets::thaw_asset(issuer(), id),
		SetMinimum(minimum) => {
			let asset =
				pallet_assets::Asset::<Runtime>::get(id).ok_or(DispatchError::CannotLookup)?;
			let is_frozen = asset.status == pallet_assets::AssetStatus::Frozen;
			let (by, is_sufficient) = (ISSUER, asset.is_sufficient);
			Assets::force_asset_status(root, id, by, by, by, by, minimum, is_sufficient, is_frozen)
		}
		StartDestroy => Assets::start_destroy(issuer(), id),
		FinishDestroy => {
			Assets::destroy_accounts(issuer(), id).map_err(|refusal| refusal.error)?;
			Assets::finish_destroy(issuer(), id)
		}
	}
}
