//! What one account can let another do for it.

/// Defines `ProxyType`, and configures `Proxy`.
#[macro_export]
macro_rules! configure_proxy {
	() => {
		use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
		use frame_support::traits::{ConstU128, ConstU32, InstanceFilter};
		use pallet_escrow_farms::Call as Farm;
		use pallet_escrow_gauges::Call as Gauge;
		use pallet_escrow_incentives::Call as Incentive;
		use pallet_escrow_rewards::Call as Reward;
		use pallet_escrow_voting::Call as Voting;
		use pallet_utility::Call as Batch;
		use pallet_vote_escrow::{Call as Escrow, LockId, Plan};
		use scale_info::TypeInfo;
		use sp_runtime::{traits::BlakeTwo256, Percent};
		use $crate::token::deposit;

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
			/// Make, change, withdraw and delegate locks, stake in farms, and all that `Vote` and `Claim` may.
			NonTransfer,
			/// Vote on gauges and in polls.
			Vote,
			/// Claim rewards, incentives and what farms pay.
			Claim,
		}

		impl InstanceFilter<RuntimeCall> for ProxyType {
			// `Proxy::proxy` is on no list: it gives its inner call a new origin, without this filter.
			fn filter(&self, call: &RuntimeCall) -> bool {
				match self {
					Self::Any => true,
					_ if is_batch(call) => true,
					Self::NonTransfer => {
						manages_locks(call) || stakes(call) || votes(call) || claims(call)
					}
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
					Batch::batch { .. } | Batch::batch_all { .. } | Batch::force_batch { .. }
				)
			)
		}

		/// Not `delegate`, whose effect would outlast the proxy.
		fn votes(call: &RuntimeCall) -> bool {
			matches!(
				call,
				RuntimeCall::Gauges(Gauge::vote { .. })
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
				RuntimeCall::Rewards(Reward::claim { .. })
					| RuntimeCall::Incentives(Incentive::claim { .. })
					| RuntimeCall::Farms(Farm::claim { .. })
			)
		}

		/// A stake stays in its owner's account, and can come out at any time.
		fn stakes(call: &RuntimeCall) -> bool {
			matches!(
				call,
				RuntimeCall::Farms(
					Farm::stake { .. } | Farm::unstake { .. } | Farm::set_boost { .. }
				)
			)
		}

		/// Nothing that leads to an exit fee, and not `reap`, which gives up unclaimed incentives. A proxy
		/// cannot use up a lock's history or its delegations, which would outlast it by years.
		///
		/// This reads only what the call itself reads, and a proxy pays for that also when it is refused.
		fn manages_locks(call: &RuntimeCall) -> bool {
			match call {
				RuntimeCall::VoteEscrow(call) => match *call {
					Escrow::create_lock { plan, .. } => !matches!(plan, Plan::Curve { .. }),
					Escrow::start_unlock { lock } | Escrow::withdraw { lock } => {
						!VoteEscrow::has_exit_fee(lock)
					}
					Escrow::increase_amount { lock, .. }
					| Escrow::extend { lock, .. }
					| Escrow::make_permanent { lock, .. }
					| Escrow::merge { into: lock, .. }
					| Escrow::split { lock, .. } => has_history_to_spare(lock),
					_ => false,
				},
				RuntimeCall::EscrowVoting(Voting::delegate { lock, .. }) => {
					EscrowVoting::delegations_used(*lock) < Percent::from_percent(50)
				}
				RuntimeCall::EscrowVoting(Voting::undelegate { .. })
				| RuntimeCall::Rewards(Reward::set_claim_permission { .. }) => true,
				_ => false,
			}
		}

		/// More than the half that strangers can fill, so that they cannot shut a proxy out.
		fn has_history_to_spare(lock: LockId) -> bool {
			VoteEscrow::history_used(lock) < Percent::from_percent(75)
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
	};
}
