//! What one account can let another do for it.

use super::token::deposit;
use crate::{Balances, Runtime, RuntimeCall, RuntimeEvent, System};
use frame_support::{
	pallet_prelude::*,
	traits::{ConstU128, Contains, InstanceFilter},
};
use pallet_escrow_gauges::Call as Gauges;
use pallet_escrow_incentives::Call as Incentives;
use pallet_escrow_rewards::Call as Rewards;
use pallet_escrow_voting::Call as Voting;
use pallet_utility::Call as Utility;
use pallet_vote_escrow::{Call as Escrow, Plan};
use sp_runtime::traits::BlakeTwo256;

/// What a proxy may do. All but `Any` list what they allow, so a new call is forbidden to them.
#[derive(
	Clone,
	Copy,
	Debug,
	Default,
	PartialEq,
	Eq,
	PartialOrd,
	Ord,
	Encode,
	Decode,
	DecodeWithMemTracking,
	MaxEncodedLen,
	TypeInfo,
)]
#[non_exhaustive]
pub enum ProxyType {
	/// Anything. It alone can move tokens, give anything up, or use the proxy pallet.
	#[default]
	Any,
	/// Make, change, withdraw and delegate locks, and all that `Vote` and `Claim` may.
	NonTransfer,
	/// Vote on gauges and in polls.
	Vote,
	/// Claim rewards and incentives.
	Claim,
}

impl InstanceFilter<RuntimeCall> for ProxyType {
	// `Proxy::proxy` is on no list: it gives its inner call a new origin, without this filter.
	fn filter(&self, call: &RuntimeCall) -> bool {
		match self {
			Self::Any => true,
			_ if is_batch(call) => true,
			Self::NonTransfer => manages_locks(call) || votes(call) || claims(call),
			Self::Vote => votes(call),
			Self::Claim => claims(call),
		}
	}

	fn is_superset(&self, other: &Self) -> bool {
		match self {
			Self::Any => true,
			Self::NonTransfer => *other != Self::Any,
			Self::Vote | Self::Claim => self == other,
		}
	}
}

/// These pass their origin on, filter and all.
fn is_batch(call: &RuntimeCall) -> bool {
	matches!(
		call,
		RuntimeCall::Utility(
			Utility::batch { .. } | Utility::batch_all { .. } | Utility::force_batch { .. }
		)
	)
}

/// Not `delegate`, whose effect would outlast the proxy.
fn votes(call: &RuntimeCall) -> bool {
	matches!(
		call,
		RuntimeCall::Gauges(Gauges::vote { .. })
			| RuntimeCall::EscrowVoting(
				Voting::vote { .. }
					| Voting::remove_vote { .. }
					| Voting::vote_as_delegate { .. }
					| Voting::remove_delegate_vote { .. }
			)
	)
}

/// Not `compound`: on a stranger's lock it can give them the deposit for a page of history.
fn claims(call: &RuntimeCall) -> bool {
	matches!(
		call,
		RuntimeCall::Rewards(Rewards::claim { .. })
			| RuntimeCall::Incentives(Incentives::claim { .. })
	)
}

/// Not a new lock on a curve, whose exit fee could drain the account a little at a time, and not
/// `reap`, which gives up unclaimed incentives.
fn manages_locks(call: &RuntimeCall) -> bool {
	matches!(
		call,
		RuntimeCall::VoteEscrow(
			Escrow::create_lock { plan: Plan::Decaying { .. } | Plan::Permanent { .. }, .. }
				| Escrow::increase_amount { .. }
				| Escrow::extend { .. }
				| Escrow::make_permanent { .. }
				| Escrow::start_unlock { .. }
				| Escrow::withdraw { .. }
				| Escrow::merge { .. }
				| Escrow::split { .. }
		) | RuntimeCall::EscrowVoting(Voting::delegate { .. } | Voting::undelegate { .. })
			| RuntimeCall::Rewards(Rewards::set_claim_permission { .. })
	)
}

/// Every call but those of pure proxies.
///
/// `kill_pure` unreserves from the spawner what the pure account may have reserved itself. Reserves
/// and holds share one figure, so that frees locked tokens, and the lock can then not be withdrawn.
pub struct NoPureProxies;

impl Contains<RuntimeCall> for NoPureProxies {
	fn contains(call: &RuntimeCall) -> bool {
		use pallet_proxy::Call::{create_pure, kill_pure};
		!matches!(call, RuntimeCall::Proxy(create_pure { .. } | kill_pure { .. }))
	}
}

impl pallet_proxy::Config for Runtime {
	type AnnouncementDepositBase = ConstU128<{ deposit(1, 64) }>;
	type AnnouncementDepositFactor = ConstU128<{ deposit(0, 68) }>;
	type BlockNumberProvider = System;
	type CallHasher = BlakeTwo256;
	type Currency = Balances;
	type MaxPending = ConstU32<32>;
	type MaxProxies = ConstU32<32>;
	type ProxyDepositBase = ConstU128<{ deposit(1, 64) }>;
	type ProxyDepositFactor = ConstU128<{ deposit(0, 37) }>;
	type ProxyType = ProxyType;
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = pallet_proxy::weights::SubstrateWeight<Runtime>;
}
