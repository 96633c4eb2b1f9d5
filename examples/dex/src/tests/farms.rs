//! Supplying a pool, and staking its share.

use super::*;
use pallet_vote_escrow::Plan;
use sp_runtime::Perbill;

const SHARE: u32 = 0;

fn pair() -> [Box<Token>; 2] {
	[DEX_ID, USD_ID].map(|id| Box::new(Token::WithId(id)))
}

/// Puts 1,000 of each token into the pool, and returns the shares that this gave.
fn supply(key: Key) -> Balance {
	let ([one, other], who) = (pair(), key.to_account_id());
	let (dex, usd) = (1_000 * DEX, 1_000 * USD);
	assert_ok!(AssetConversion::add_liquidity(by(key), one, other, dex, usd, 1, 1, who.clone()));
	PoolAssets::balance(SHARE, who)
}

#[test]
fn two_equal_suppliers_get_350_and_200_if_one_has_a_quarter_of_the_power() {
	run(|| {
		let [one, other] = pair();
		assert_ok!(AssetConversion::create_pool(by(Alice), one, other));
		assert_ok!(Farms::create_farm(root(), SHARE, b"DEX / DUSD".to_vec()));
		assert_ok!(Gauges::set_emission(root(), 1_000 * DEX));
		for (key, tokens) in [(Bob, 1_000), (Dave, 3_000)] {
			assert_ok!(VoteEscrow::create_lock(
				by(key),
				tokens * DEX,
				Plan::Permanent { weeks: 208 }
			));
		}
		go_to(w(0) + 1);
		assert_ok!(Gauges::vote(by(Dave), 2, vec![(0, Perbill::one())]));
		assert_ok!(Farms::set_boost(by(Bob), Some(1)));
		let stake = supply(Bob).min(supply(Charlie)) - 1;
		for key in [Bob, Charlie] {
			assert_ok!(Farms::stake(by(key), 0, stake));
		}

		go_to(w(2));
		let paid = [Bob, Charlie].map(|key| {
			let before = dex(key);
			assert_ok!(Farms::claim(by(Dave), 0, key.to_account_id().into(), 52));
			dex(key) - before
		});
		assert_eq!((paid, Rewards::week(w(3)).pot), ([350 * DEX, 200 * DEX], 450 * DEX));

		let ([one, other], who) = (pair(), Charlie.to_account_id());
		let remove = || {
			let (one, other) = (one.clone(), other.clone());
			AssetConversion::remove_liquidity(by(Charlie), one, other, stake, 1, 1, who.clone())
		};
		assert!(remove().is_err(), "a staked share cannot be redeemed");
		assert_ok!(Farms::unstake(by(Charlie), 0, stake));
		assert_ok!(remove());
	});
}
