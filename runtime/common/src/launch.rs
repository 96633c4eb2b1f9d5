//! The last step of genesis, for what the other pallets' own settings do not cover.

// The SDK's macros generate public items without documentation.
#![allow(missing_docs)]

pub use pallet::*;

#[frame_support::pallet]
pub mod pallet {
	use crate::{assets::FIRST_ASSET, periods::Periods};
	use frame_support::pallet_prelude::*;
	use frame_system::{pallet_prelude::BlockNumberFor, RawOrigin};
	use pallet_assets::{Asset, NextAssetId};
	use pallet_escrow_voting::Power;

	#[pallet::pallet]
	pub struct Pallet<T>(_);

	#[pallet::config]
	pub trait Config:
		frame_system::Config + pallet_assets::Config<AssetId = u32> + pallet_escrow_voting::Config
	{
	}

	/// How long a referendum takes. Every block pays for reading it, so no call has to.
	#[pallet::storage]
	#[pallet::whitelist_storage]
	pub(crate) type ReferendumPeriods<T: Config> = StorageValue<_, Periods, ValueQuery>;

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn on_initialize(_: BlockNumberFor<T>) -> Weight {
			ReferendumPeriods::<T>::get();
			T::DbWeight::get().reads(1)
		}
	}

	#[pallet::genesis_config]
	#[derive(frame_support::DefaultNoBound)]
	pub struct GenesisConfig<T: Config> {
		/// The least total power that a poll's support is measured against, in base units.
		pub support_floor: Power,
		/// How long a referendum takes.
		pub periods: Periods,
		#[serde(skip)]
		pub _config: PhantomData<T>,
	}

	#[pallet::genesis_build]
	impl<T: Config> BuildGenesisConfig for GenesisConfig<T> {
		fn build(&self) {
			pallet_escrow_voting::Pallet::<T>::set_support_floor(
				RawOrigin::Root.into(),
				self.support_floor,
			)
			.expect("root may set the floor");

			let Periods { prepare, decision, confirm, timeout, .. } = self.periods;
			assert!(decision > 0, "a referendum needs at least a block to decide");
			assert!(confirm > 0, "a referendum needs at least a block to confirm");
			// The referenda add it to a block's number without a check.
			assert!(timeout <= u32::MAX / 2, "a referendum's time-out must be below 2^31 blocks");
			assert!(timeout > prepare, "a referendum must not time out while it prepares");
			ReferendumPeriods::<T>::put(self.periods);

			// A counter that points at an asset would stop all creation, and then reuse that id.
			let after = |id: u32| id.checked_add(1).expect("an asset's id must be below 2^32 - 1");
			let unused = Asset::<T>::iter_keys().map(after).chain(NextAssetId::<T>::get()).max();
			NextAssetId::<T>::put(unused.unwrap_or(FIRST_ASSET));
		}
	}
}
