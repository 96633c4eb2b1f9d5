//! Who makes blocks: those whom root names, and the candidates with the largest bonds.

use crate::{
	AccountId, Aura, Balance, Balances, BlockNumber, CollatorSelection, Runtime, RuntimeEvent,
	Session, SessionKeys,
};
use frame_support::{
	parameter_types,
	traits::{ConstU128, ConstU32},
	PalletId,
};
use frame_system::EnsureRoot;
use pallet_collator_selection::IdentityCollator;
use pallet_session::{FindAccountFromAuthorIndex, PeriodicSessions};
use sp_runtime::traits::OpaqueKeys;
use vote_escrow_common::token::deposit;

/// The blocks of a session: six hours, at one every 6 seconds.
pub const SESSION: BlockNumber = 3_600;

/// The most collators that root can name.
pub const MAX_INVULNERABLES: u32 = 32;
/// The most candidates. A larger bond takes the place of the smallest.
pub const MAX_CANDIDATES: u32 = 64;

/// The keys, and the entry that finds their owner.
pub const KEY_DEPOSIT: Balance = deposit(2, 256);

type Sessions = PeriodicSessions<ConstU32<SESSION>, ConstU32<0>>;

parameter_types! {
	/// Names the account of which each block's author gets half.
	pub const CollatorPot: PalletId = PalletId(*b"ve/colat");
}

impl pallet_authorship::Config for Runtime {
	type EventHandler = CollatorSelection;
	type FindAuthor = FindAccountFromAuthorIndex<Self, Aura>;
}

impl pallet_session::Config for Runtime {
	type Currency = Balances;
	type DisablingStrategy = ();
	type KeyDeposit = ConstU128<KEY_DEPOSIT>;
	type Keys = SessionKeys;
	type NextSessionRotation = Sessions;
	type RuntimeEvent = RuntimeEvent;
	type SessionHandler = <SessionKeys as OpaqueKeys>::KeyTypeIdProviders;
	type SessionManager = CollatorSelection;
	type ShouldEndSession = Sessions;
	type ValidatorId = AccountId;
	type ValidatorIdOf = IdentityCollator;
	type WeightInfo = crate::weights::session::Weights<Runtime>;
}

impl pallet_collator_selection::Config for Runtime {
	type Currency = Balances;
	// A candidate that makes no block for a session is dropped, and gets its bond back.
	type KickThreshold = ConstU32<SESSION>;
	type MaxCandidates = ConstU32<MAX_CANDIDATES>;
	type MaxInvulnerables = ConstU32<MAX_INVULNERABLES>;
	type MinEligibleCollators = ConstU32<1>;
	type PotId = CollatorPot;
	type RuntimeEvent = RuntimeEvent;
	type UpdateOrigin = EnsureRoot<AccountId>;
	type ValidatorId = AccountId;
	type ValidatorIdOf = IdentityCollator;
	type ValidatorRegistration = Session;
	type WeightInfo = crate::weights::collator_selection::Weights<Runtime>;
}
