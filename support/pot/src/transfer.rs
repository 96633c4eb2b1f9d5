//! The one way in which the companion pallets move free tokens.

use frame_support::{ensure, storage::with_storage_layer, traits::tokens::Balance};
use sp_runtime::{DispatchError, DispatchResult};

/// Runs a `transfer` of `amount`, and undoes it with the error `lost` unless the receiver's
/// `balance` has risen by just that.
///
/// The SDK's `transfer` ignores a credit that fails, as one of `pallet-assets` does when the asset's
/// supply is close to the largest balance. It then succeeds, and the tokens are gone.
pub fn checked_transfer<B: Balance>(
	amount: B,
	balance: impl Fn() -> B,
	transfer: impl FnOnce() -> Result<B, DispatchError>,
	lost: DispatchError,
) -> DispatchResult {
	with_storage_layer(|| {
		let expected = balance().checked_add(&amount);
		transfer()?;
		ensure!(Some(balance()) == expected, lost);
		Ok(())
	})
}
