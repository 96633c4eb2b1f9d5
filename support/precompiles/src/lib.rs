//! Gives the contracts of `pallet-revive` the vote escrow.
//!
//! | precompile | interface, in `sol/` | address |
//! |---|---|---|
//! | [`Escrow`] | `IVoteEscrow` | `0x0e5c0000` |
//! | [`Votes`] | `IEscrowVotes` | `0x0e5d0000` |
//! | [`Rewards`] | `IEscrowRewards` | `0x0e5e0000`, or one for each instance |
//! | [`Gauges`] | `IEscrowGauges` | `0x0e5f0000` |
//!
//! ## Usage
//!
//! Add the [`Pallet`] to the runtime and to the escrow's `Observers`, and name the precompiles that
//! you want in revive's `Precompiles`. The pallet has no calls. It holds the weights, and remembers
//! which account each delegate's address stands for.
//!
//! ## Design
//!
//! A write is the pallet's own call, signed by the caller and dispatched through the runtime, so the
//! runtime's filter holds. It is charged its worst case, refunded, and logged. A refusal reverts
//! with the name of the error.
//!
//! ## Invariants
//!
//! 1. An answer about a second that has passed never changes, until it is pruned or its lock is
//!    reaped. Then it reverts.
//! 2. Each account's delegated power counts for one address at most.
//! 3. A call that reverts changes nothing, and neither does a static or a delegate call.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

mod abi;
mod addresses;
#[cfg(feature = "runtime-benchmarks")]
mod benchmarking;
mod escrow;
mod frame;
mod gauges;
#[cfg(test)]
mod mock;
mod rewards;
#[cfg(test)]
mod tests;
mod votes;
pub mod weights;

pub use escrow::Escrow;
pub use gauges::Gauges;
pub use pallet::*;
pub use rewards::Rewards;
pub use votes::Votes;
pub use weights::WeightInfo;

type Weights<T> = <T as Config>::WeightInfo;
type Locks<T> = pallet_vote_escrow::Pallet<T>;
type Voting<T> = pallet_escrow_voting::Pallet<T>;

/// The escrow's bounded reads.
type Inspect<T> = <T as pallet_escrow_voting::Config>::Escrow;

#[frame_support::pallet]
pub mod pallet {
	use super::*;
	use frame_support::{
		dispatch::{DispatchInfo, GetDispatchInfo, PostDispatchInfo},
		pallet_prelude::*,
	};
	use frame_system::pallet_prelude::BlockNumberFor;
	use pallet_revive::H160;
	use pallet_vote_escrow::{InspectEscrow, Moment};
	use sp_runtime::traits::Dispatchable;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	/// The precompiles' weights and address book.
	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// A runtime with contracts, the escrow and delegation.
	#[pallet::config]
	pub trait Config:
		frame_system::Config<
			RuntimeCall: Dispatchable<Info = DispatchInfo, PostInfo = PostDispatchInfo>
			                 + GetDispatchInfo
			                 + From<pallet_vote_escrow::Call<Self>>
			                 + From<pallet_escrow_voting::Call<Self>>,
		> + pallet_revive::Config
		+ pallet_vote_escrow::Config
		+ pallet_escrow_voting::Config
	{
		/// What a precompile costs beside the call that it makes.
		type WeightInfo: WeightInfo;
	}

	/// The delegate that an address is the hash of, and the first second that it counts for.
	#[pallet::storage]
	pub(crate) type Delegates<T: Config> =
		StorageMap<_, Blake2_128Concat, H160, (T::AccountId, Moment)>;

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn integrity_test() {
			assert!(
				Inspect::<T>::is_observed_by(core::any::TypeId::of::<Self>()),
				"Name the precompiles' pallet among the escrow's `Observers`",
			);
		}
	}
}
