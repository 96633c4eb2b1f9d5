//! What locking an asset costs, on the example chain.

use crate::{
	meter::{measure, Cost},
	world::{account, THIS_WEEK, WEEK},
};
use frame_support::assert_ok;
use pallet_vote_escrow::Plan;
use sp_io::TestExternalities;
use vote_escrow_dex::*;

/// The cost of each call among `crowd` locks. The rows are those of the template's table.
pub fn calls(crowd: u32) -> [(&'static str, Cost); 3] {
	let by = |number| RuntimeOrigin::signed(account(number));
	let create = |number, weeks| {
		assert_ok!(VoteEscrow::create_lock(by(number), 10 * DEX, Plan::Decaying { weeks }));
	};
	let set_time = |t: u64| pallet_timestamp::Now::<Runtime>::put(t * 1_000);

	let mut chain = TestExternalities::default();
	chain.execute_with(|| {
		set_time(THIS_WEEK - 1);
		let (root, issuer) = (RuntimeOrigin::root(), account(0).into());
		assert_ok!(Assets::force_create(root, DEX_ID.into(), issuer, true, 1));
		for number in 0..crowd {
			assert_ok!(Assets::mint(by(0), DEX_ID.into(), account(number).into(), 100 * DEX));
			create(number, 1 + number % 208);
		}
		set_time(THIS_WEEK + 1);
		create(2, 1);
		set_time(THIS_WEEK + WEEK / 2);
	});
	chain.commit_all().expect("no transaction is open");
	let chain = &mut chain;
	let increase = |_| _ = VoteEscrow::increase_amount(by(9), 10, DEX).expect("it is running");
	let withdraw = |_| _ = VoteEscrow::withdraw(by(0), 1).expect("it has ended");
	[
		("`create_lock`", measure(chain, |_| create(1, 1))),
		("`increase_amount`", measure(chain, increase)),
		("`withdraw`", measure(chain, withdraw)),
	]
}
