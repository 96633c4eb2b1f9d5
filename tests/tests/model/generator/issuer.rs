//! What befalls assets and the campaigns' accounts. All of it is within the assets pallet's rules.

use super::{Generator, Step, USERS};
use crate::naive::{Life, Model};
use rand::{seq::IteratorRandom, Rng};
use vote_escrow_tests::{action::*, runtime::*};

impl Generator {
	/// An asset that all users have, or all but the last.
	pub(super) fn new_asset(&mut self, id: AssetId, is_sufficient: bool) -> Vec<Step> {
		let create = IssuerCall::Create { is_sufficient, minimum: self.pick(&[1, 5, 50]) };
		let amount = if self.has_whale { Balance::MAX / 8 } else { 100_000_000 };
		let holders = &USERS[..self.pick(&[2, 2, 3])];
		let mints = holders.iter().map(|&who| IssuerCall::Mint(Holder::Account(who), amount));
		[create].into_iter().chain(mints).map(|call| (ISSUER, Action::Issuer(id, call))).collect()
	}

	pub(super) fn issuer(&mut self, model: &Model) -> Step {
		use IssuerCall::*;
		if let Some((id, _)) =
			model.open_campaigns().choose(&mut self.rng).filter(|_| self.one_in(8))
		{
			return (ISSUER, Action::Stray(id, EXISTENTIAL_DEPOSIT + self.modest_amount()));
		}
		let standing =
			|| (0..).zip(&model.assets).filter(|(_, asset)| asset.life != Life::Destroyed);
		let Some((id, asset)) = standing().choose(&mut self.rng).filter(|_| standing().count() > 1)
		else {
			let is_sufficient = self.one_in(2);
			self.queued = self.new_asset(model.assets.len() as AssetId, is_sufficient).into();
			return self.queued.pop_front().expect("it starts with the creation");
		};
		// A refund that was forgone stays in the account of a campaign that nobody can name any more.
		let is_named =
			|holder| !matches!(holder, Holder::Campaign(id) if model.campaign(id).is_err());
		let holders = || {
			let all =
				asset.holders.iter().map(|(&holder, &(all, standing))| (holder, all, standing));
			all.filter(|held| is_named(held.0))
		};
		let restrained = holders().filter(|held| held.2 != Standing::Liquid).choose(&mut self.rng);
		let is_for_campaign = self.one_in(2);
		let campaigns = holders().filter(|held| matches!(held.0, Holder::Campaign(_)));
		let chosen = campaigns.choose(&mut self.rng).filter(|_| is_for_campaign);
		let chosen = chosen.or_else(|| holders().choose(&mut self.rng));

		let call = match (self.rng.gen_range(0..24), chosen, restrained) {
			_ if asset.life == Life::Dying => FinishDestroy,
			(0..3, ..) => StartDestroy,
			_ if asset.life == Life::Frozen => SetFrozen(false),
			(3..14, _, Some((holder, ..))) => SetStanding(holder, Standing::Liquid),
			(3..6, ..) => SetFrozen(true),
			(6..11, Some((holder, ..)), _) => SetStanding(
				holder,
				self.pick(&[Standing::Frozen, Standing::Blocked, Standing::Blocked]),
			),
			(11..14, Some((holder, _, Standing::Liquid)), _) => {
				Mint(holder, 1 + self.modest_amount())
			}
			(14..20, Some((holder, all, Standing::Liquid)), _) => {
				Burn(holder, self.pick(&[1, all / 2 + 1, all - all / 9, all]))
			}
			_ => {
				let minimum = asset.minimum + self.pick(&[1, 7, 40]);
				if let Some((Holder::Campaign(campaign), ..)) = chosen {
					let top_up = IncentivesCall::TopUp(campaign, minimum);
					self.queued.push_back((USERS[0], Action::Incentives(top_up)));
				}
				SetMinimum(minimum)
			}
		};
		(ISSUER, Action::Issuer(id, call))
	}
}
