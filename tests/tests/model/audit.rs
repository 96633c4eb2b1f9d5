//! For each campaign, funded = paid + returned + still held + destroyed with its asset.
//!
//! What was paid and returned is what the pallet's events say, and what is held is the balance of
//! the campaign's account. What went in, and what the issuer took or destroyed, is the model's.

use crate::naive::Model;
use frame_support::traits::fungibles::Inspect;
use pallet_escrow_incentives::{CampaignId, Event};
use std::collections::BTreeMap;
use vote_escrow_tests::{action::Holder, runtime::*};

struct Books {
	account: AccountId,
	paid: Balance,
	returned: Balance,
}

/// The books of each campaign that has been open since the audit began.
#[derive(Default)]
pub struct Audit(BTreeMap<CampaignId, Books>);

impl Audit {
	/// Must follow every step, whose events it reads.
	pub fn check(&mut self, model: &Model) {
		if !self.0.is_empty() {
			System::read_events_for_pallet().into_iter().for_each(|event| self.book(event));
		}
		for (id, _) in model.open_campaigns() {
			self.0.entry(id).or_insert_with(|| {
				let info = Incentives::campaign(id).expect("the campaign is open");
				Books { account: info.account, paid: info.paid, returned: 0 }
			});
		}
		self.0.iter().for_each(|(&id, books)| books.check(model, id));
	}

	fn book(&mut self, event: Event<Runtime>) {
		let (id, paid, returned) = match event {
			Event::Claimed { campaign, amount, .. } => (campaign, amount, 0),
			Event::CampaignClosed { campaign, returned, .. } => (campaign, 0, returned),
			_ => return,
		};
		let books = self.0.get_mut(&id).expect("the campaign was open");
		books.paid += paid;
		books.returned += returned;
	}
}

impl Books {
	fn check(&self, model: &Model, id: CampaignId) {
		let (campaign, holder) = (&model.campaigns[id as usize], Holder::Campaign(id));
		let asset = model.asset(&campaign.token);
		let is_gone = asset.is_some_and(|asset| asset.is_gone());
		let held = if is_gone { 0 } else { Tokens::balance(campaign.token.clone(), &self.account) };
		let accounted = self.paid + self.returned + held + campaign.destroyed;
		assert_eq!(campaign.paid_in, accounted, "the tokens of campaign {id}");
		assert_eq!(
			(self.paid, held, Balances::free_balance(self.account)),
			(campaign.paid, model.balance(&campaign.token, holder), campaign.native),
			"what campaign {id} has paid, holds, and has of the native token"
		);
		// The account of an asset that is half destroyed is the issuer's to delete, and so is one that
		// holds a refund which was given up.
		if campaign.is_closed && !is_gone && held == 0 {
			assert!(!System::account_exists(&self.account), "campaign {id} left its account");
		}
	}
}
