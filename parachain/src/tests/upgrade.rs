//! A new runtime, by referendum.

use super::*;

/// Takes any code for the next version of this runtime.
struct NextVersion;

impl sp_core::traits::ReadRuntimeVersion for NextVersion {
	fn read_runtime_version(
		&self,
		_: &[u8],
		_: &mut dyn sp_core::traits::Externalities,
	) -> Result<Vec<u8>, String> {
		Ok(RuntimeVersion { spec_version: VERSION.spec_version + 1, ..VERSION }.encode())
	}
}

#[test]
fn a_referendum_upgrades_the_runtime_by_authorising_its_hash() {
	use cumulus_pallet_parachain_system::Error::ValidationDataNotAvailable;
	use frame_support::traits::{schedule::DispatchTime, StorePreimage};
	use frame_system::Call::{apply_authorized_upgrade, authorize_upgrade, set_code};
	use sp_runtime::traits::{BlakeTwo256, Hash as _};

	let code = b"the next runtime".to_vec();
	let stored_code = || sp_io::storage::get(b":code").map(|code| code.to_vec());
	let mut chain = config::testing::genesis(sp_genesis_builder::DEV_RUNTIME_PRESET, |_| ());
	chain.register_extension(sp_core::traits::ReadRuntimeVersionExt::new(NextVersion));
	chain.execute_with(|| {
		let mut times = (w(0)..).step_by(6);
		let mut next = || times.next().unwrap();
		block_at(next());
		let plan = Plan::Permanent { weeks: 208 };
		send(Bob, pallet_vote_escrow::Call::create_lock { amount: UNIT, plan });

		// Runs a referendum, and returns how its call ended.
		let mut enact = |index, call: RuntimeCall| {
			block_at(next());
			let proposal_origin = Box::new(frame_system::RawOrigin::Root.into());
			let (proposal, enactment_moment) =
				(Preimage::bound(call).unwrap(), DispatchTime::After(0));
			send(
				Bob,
				pallet_referenda::Call::submit { proposal_origin, proposal, enactment_moment },
			);
			send(Bob, pallet_referenda::Call::place_decision_deposit { index });
			let vote = pallet_escrow_voting::Vote::Aye;
			send(Bob, pallet_escrow_voting::Call::vote { poll: index, lock: 1, vote });
			(0..10).for_each(|_| block_at(next()));
			System::events().into_iter().find_map(|record| match record.event {
				RuntimeEvent::Scheduler(pallet_scheduler::Event::Dispatched { result, .. }) => {
					Some(result)
				}
				_ => None,
			})
		};
		// The scheduler runs before the block has the relay chain's data, which a new code needs.
		let refusal: sp_runtime::DispatchError = ValidationDataNotAvailable::<Runtime>.into();
		assert_eq!(enact(0, set_code { code: code.clone() }.into()), Some(Err(refusal)));
		let code_hash = BlakeTwo256::hash(&code);
		assert_eq!(enact(1, authorize_upgrade { code_hash }.into()), Some(Ok(())));

		send(Alice, apply_authorized_upgrade { code: code.clone() });
		block_at(next());
		assert_ne!(stored_code(), Some(code.clone()));
		block_with(next(), Some(UpgradeGoAhead::GoAhead));
		assert_eq!(stored_code(), Some(code));
	});
}
