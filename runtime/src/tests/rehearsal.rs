//! Trying a call out before it is signed.

use super::chain::*;
use crate::*;
use codec::{Decode, Encode};
use frame_support::{assert_ok, assert_storage_noop, traits::Get, weights::Weight};
use frame_system::EventRecord;
use pallet_vote_escrow::{Call, Config, Rehearsal};
use sp_runtime::DispatchError;

fn rehearse(
	call: impl Into<RuntimeCall>,
	credit: Balance,
) -> Result<Rehearsal<Balance>, &'static str> {
	VoteEscrow::rehearse(Bob.into(), call.into().encode(), credit).map_err(name_of_error)
}

#[test]
fn it_shows_a_deposit_that_the_signer_cannot_afford_and_keeps_nothing() {
	run(|| {
		let lock = create(Bob, 1_000, STEADY);
		assert_ok!(Balances::transfer_all(by(Bob), Alice.to_account_id().into(), true));
		let split = Call::split { lock, amount: 400 * UNIT };
		assert_eq!(rehearse(split.clone(), 0), Err("CannotPayDeposit"));

		let deposits: [Balance; 2] =
			[<Runtime as Config>::LockDeposit::get(), <Runtime as Config>::PageDeposit::get()];
		let deposit = deposits[0] + deposits[1];
		assert_storage_noop!({
			let Rehearsal { before, after, events, .. } = rehearse(split, 5 * UNIT).unwrap();
			let figures = [before, after].map(|has| (has.spendable, has.locked, has.deposits));
			let locked = 1_000 * UNIT;
			assert_eq!(
				figures,
				[(5 * UNIT, locked, deposit), (5 * UNIT - deposit, locked, 2 * deposit)]
			);

			let events = Vec::<EventRecord<RuntimeEvent, Hash>>::decode(&mut &events[..]).unwrap();
			let last =
				pallet_vote_escrow::Event::Split { lock, remaining: 600 * UNIT, new_lock: 2 };
			assert_eq!((events.len(), &events[2].event), (3, &last.into()));
		});
	});
}

#[test]
fn it_refuses_what_a_block_would() {
	run(|| {
		assert_eq!(
			rehearse(Call::set_paused { paused: true }, 0),
			Err(DispatchError::BadOrigin.into())
		);
		let pure =
			pallet_proxy::Call::create_pure { proxy_type: ProxyType::Any, delay: 0, index: 0 };
		assert_eq!(rehearse(pure, 0), Err("CallFiltered"));
		let call = Box::new(Call::withdraw { lock: 1 }.into());
		let heavy = pallet_utility::Call::with_weight { call, weight: Weight::MAX };
		assert_eq!(rehearse(heavy, 0), Err(DispatchError::Exhausted.into()));

		let whole = RuntimeCall::from(Call::withdraw { lock: 1 }).encode();
		for bytes in [vec![], whole[..5].to_vec(), [&whole[..], &[0]].concat()] {
			let refusal = VoteEscrow::rehearse(Bob.into(), bytes, 0).unwrap_err();
			assert_eq!(name_of_error(refusal), "NotACall");
		}
	});
}
