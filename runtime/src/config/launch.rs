//! The last step of genesis, for what the other pallets' own settings do not cover.

pub use pallet::*;

#[frame_support::pallet]
pub mod pallet {
	use crate::config::assets::FIRST_ASSET;
	use frame_support::pallet_prelude::*;
	use frame_system::RawOrigin;
	use pallet_assets::{Asset, NextAssetId};
	use pallet_escrow_voting::Power;

	#[pallet::pallet]
	pub struct Pallet<T>(_);

	#[pallet::config]
	pub trait Config:
		frame_system::Config + pallet_assets::Config<AssetId = u32> + pallet_escrow_voting::Config
	{
	}

	#[pallet::genesis_config]
	#[derive(frame_support::DefaultNoBound)]
	pub struct GenesisConfig<T: Config> {
		/// The least total power that a poll's support is measured against, in base units.
		pub support_floor: Power,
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

			// A counter that points at an asset would stop all creation, and then reuse that id.
			let after = |id: u32| id.checked_add(1).expect("an asset's id must be below 2^32 - 1");
			let unused = Asset::<T>::iter_keys().map(after).chain(NextAssetId::<T>::get()).max();
			NextAssetId::<T>::put(unused.unwrap_or(FIRST_ASSET));
		}
	}
}
