//! What is stored of a campaign.

use crate::{schedule::Schedule, Config, DepositOf, GaugeId};
use frame_support::pallet_prelude::*;

/// A campaign in storage.
#[derive(Encode, Decode, MaxEncodedLen, TypeInfo)]
#[scale_info(skip_type_params(T))]
#[codec(mel_bound(T: Config))]
pub(crate) struct Campaign<T: Config> {
	pub creator: T::AccountId,
	pub deposit: DepositOf<T>,
	pub gauge: GaugeId,
	pub asset: T::AssetId,
	/// Holds its tokens.
	pub account: T::AccountId,
	/// How many locks have a claim cursor.
	pub cursors: u32,
	pub schedule: Schedule<T::Balance>,
}
