//! Exit fees go to those who stay.

use super::*;
use pallet_vote_escrow::Curve;
use sp_runtime::Perbill;

#[test]
fn a_leaver_gets_none_of_their_curves_fee_back() {
	for weighting in [Weighting::WeekStart, Weighting::TimeWeighted] {
		Measure::set(weighting);
		run(|| {
			mint(Rewards::pot_account(), ExistentialDeposit::get());
			let curve = Curve { exit_fee: Perbill::from_percent(1), ..Curve::line(100, 600, 6) };
			assert_ok!(VoteEscrow::add_curve(root(), curve));
			let (leaver, stayer) =
				(create(ALICE, 5_000_000, Plan::Curve { id: 0 }), steady(BOB, 100));
			go_to(w(2) + 6 * DAY);
			assert_ok!(VoteEscrow::withdraw(by(ALICE), leaver));
			assert_eq!(last_event(), Event::FeeReceived { week: w(3), amount: 50_000 });
			go_to(w(4));
			assert_eq!((claim(ALICE, leaver), claim(BOB, stayer)), (0, 50_000));
		});
	}
}

#[test]
fn a_penalty_is_shared_alike_whenever_it_is_claimed() {
	// Also in a week's first second, when the week's own weights are not yet final.
	for leaves_at in [w(0) + DAY, w(1)] {
		run(|| {
			mint(Rewards::pot_account(), ExistentialDeposit::get());
			assert_ok!(VoteEscrow::set_early_exit(root(), Some(Perbill::from_percent(60))));
			let [a, b, c] = [ALICE, BOB, FUNDER].map(|who| steady(who, 1_000));
			block_at(leaves_at);
			assert_ok!(VoteEscrow::exit_early(by(FUNDER), c, 600));
			go_to(w(3));
			assert_eq!(claim(ALICE, a), 300);
			go_to(w(23));
			assert_eq!((claim(BOB, b), claim(FUNDER, c)), (300, 0));
		});
	}
}

#[test]
fn a_fee_opens_an_empty_pot_or_goes_to_the_reserve() {
	for (amount, to_week, to_reserve) in [(400, 0, 4), (1_200, 12 - 5, 0)] {
		run(|| {
			assert_ok!(VoteEscrow::set_early_exit(root(), Some(Perbill::from_percent(1))));
			let issuance = Balances::total_issuance();
			assert_ok!(VoteEscrow::exit_early(by(ALICE), steady(ALICE, amount), amount));
			assert_eq!((Rewards::week(w(1)).pot, reserve()), (to_week, to_reserve));
			assert_eq!(Balances::total_issuance(), issuance);
		});
	}
}
