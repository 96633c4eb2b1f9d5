use frame_support::{
	traits::{fungible::HoldConsideration, LinearStoragePrice},
	PalletId,
};
use pallet_vote_escrow::Weighting;
use sp_runtime::traits::AccountIdConversion;

/// A deposit for one storage item and its bytes.
type Deposit<Reason> = HoldConsideration<
	AccountId,
	Balances,
	Reason,
	LinearStoragePrice<ConstU128<{ UNIT / 100 }>, ConstU128<{ UNIT / 10_000 }>, Balance>,
>;

parameter_types! {
	pub const RewardsId: PalletId = PalletId(*b"ve/rewrd");
	pub RewardsReserve: AccountId = PalletId(*b"ve/yield").into_account_truncating();
	pub const RewardsWeighting: Weighting = Weighting::WeekStart;
	pub const RecipientHold: RuntimeHoldReason =
		RuntimeHoldReason::Rewards(pallet_escrow_rewards::HoldReason::Recipient);
}

impl pallet_escrow_rewards::Config for Runtime {
	type Escrow = VoteEscrow;
	type Balance = Balance;
	type Currency = Balances;
	type Compound = VoteEscrow; // `()` if the token paid is not the one locked.
	type AdminOrigin = EnsureRoot<AccountId>;
	type RecipientDeposit = Deposit<RecipientHold>;
	type PalletId = RewardsId;
	type Reserve = RewardsReserve;
	type Weighting = RewardsWeighting;
	type TokenUnit = ConstU128<UNIT>;
	type CatchUpWeight = CatchUpWeight;
	type WeightInfo = pallet_escrow_rewards::weights::SubstrateWeight<Runtime>;
}
