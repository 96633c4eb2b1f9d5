parameter_types! {
	pub const VoteHold: RuntimeHoldReason =
		RuntimeHoldReason::EscrowVoting(pallet_escrow_voting::HoldReason::Vote);
}

impl pallet_escrow_voting::Config for Runtime {
	type Escrow = VoteEscrow;
	type Polls = PollKeeper; // The next step.
	type VoteDeposit = Deposit<VoteHold>;
	type WeightInfo = pallet_escrow_voting::weights::SubstrateWeight<Runtime>;
}
