//! All four precompiles, with the rewards at an address of the adopter's choice, and its own weights.

use frame_support::{
	derive_impl, parameter_types,
	traits::{ConstU128, ConstU32, PollStatus, Polling},
	weights::Weight,
};
use frame_system::EnsureRoot;
use pallet_escrow_voting::Tally;
use pallet_vote_escrow::Power;
use sp_runtime::{traits::IdentityLookup, AccountId32, DispatchError};

frame_support::construct_runtime!(
	pub enum Runtime {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		Revive: pallet_revive,
		VoteEscrow: pallet_vote_escrow,
		Rewards: pallet_escrow_rewards,
		Gauges: pallet_escrow_gauges,
		EscrowVoting: pallet_escrow_voting,
		Precompiles: vote_escrow_precompiles,
	}
);

parameter_types! {
	pub const Reserve: AccountId32 = AccountId32::new([9; 32]);
}

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Runtime {
	type AccountData = pallet_balances::AccountData<u128>;
	type AccountId = AccountId32;
	type Block = frame_system::mocking::MockBlock<Self>;
	type Lookup = IdentityLookup<AccountId32>;
}

#[derive_impl(pallet_timestamp::config_preludes::TestDefaultConfig)]
impl pallet_timestamp::Config for Runtime {}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Runtime {
	type Balance = u128;
	type AccountStore = System;
	type MaxFreezes = ConstU32<1>;
}

#[derive_impl(pallet_revive::config_preludes::TestDefaultConfig)]
impl pallet_revive::Config for Runtime {
	type AddressMapper = pallet_revive::AccountId32Mapper<Self>;
	type Balance = u128;
	type Currency = Balances;
	type DepositPerByte = ConstU128<1>;
	type DepositPerChildTrieItem = ConstU128<1>;
	type DepositPerItem = ConstU128<1>;
	type InstantiateOrigin = frame_system::EnsureSigned<AccountId32>;
	type Precompiles = (
		vote_escrow_precompiles::Escrow<Runtime>,
		vote_escrow_precompiles::Votes<Runtime>,
		vote_escrow_precompiles::Rewards<Runtime, (), 0x0e60>,
		vote_escrow_precompiles::Gauges<Runtime>,
	);
	type Time = Timestamp;
	type UploadOrigin = frame_system::EnsureSigned<AccountId32>;
}

impl vote_escrow_precompiles::Config for Runtime {
	type WeightInfo = Weights;
}

pub struct Weights;

macro_rules! weights {
	($($name:ident)*) => {
		impl vote_escrow_precompiles::WeightInfo for Weights {
			$(fn $name() -> Weight {
				Weight::from_parts(1_000_000, 1_000)
			})*
		}
	};
}

weights! {
	forward get_lock get_past_power get_votes get_past_total_supply note_delegate forget_delegate
}

#[derive_impl(pallet_vote_escrow::config_preludes::TestDefaultConfig)]
impl pallet_vote_escrow::Config for Runtime {
	type Currency = Balances;
	type Time = Timestamp;
	type AdminOrigin = EnsureRoot<AccountId32>;
	type Observers = (Rewards, Gauges, EscrowVoting, Precompiles);
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = pallet_vote_escrow::MillisAt<pallet_timestamp::Now<Runtime>>;
}

#[derive_impl(pallet_escrow_rewards::config_preludes::TestDefaultConfig)]
impl pallet_escrow_rewards::Config for Runtime {
	type Escrow = VoteEscrow;
	type Currency = Balances;
	type Compound = VoteEscrow;
	type AdminOrigin = EnsureRoot<AccountId32>;
	type Reserve = Reserve;
}

#[derive_impl(pallet_escrow_gauges::config_preludes::TestDefaultConfig)]
impl pallet_escrow_gauges::Config for Runtime {
	type Escrow = VoteEscrow;
	type Currency = Balances;
	type AdminOrigin = EnsureRoot<AccountId32>;
	type Reserve = Reserve;
}

#[derive_impl(pallet_escrow_voting::config_preludes::TestDefaultConfig)]
impl pallet_escrow_voting::Config for Runtime {
	type Escrow = VoteEscrow;
	type Polls = NoPolls;
}

pub struct NoPolls;

type Status<'a> = PollStatus<&'a mut Tally<Runtime>, u64, ()>;

impl Polling<Tally<Runtime>> for NoPolls {
	type Index = u32;
	type Votes = Power;
	type Class = ();
	type Moment = u64;

	fn classes() -> Vec<()> {
		Vec::new()
	}

	fn as_ongoing(_: u32) -> Option<(Tally<Runtime>, ())> {
		None
	}

	fn access_poll<R>(_: u32, f: impl FnOnce(Status) -> R) -> R {
		f(PollStatus::None)
	}

	fn try_access_poll<R>(
		_: u32,
		f: impl FnOnce(Status) -> Result<R, DispatchError>,
	) -> Result<R, DispatchError> {
		f(PollStatus::None)
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn create_ongoing(_: ()) -> Result<u32, ()> {
		Err(())
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn end_ongoing(_: u32, _: bool) -> Result<(), ()> {
		Err(())
	}
}
