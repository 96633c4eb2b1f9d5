//! The RPC methods that every chain adds to the SDK's built-in ones.

use crate::types::{Client, Pool};
use jsonrpsee::{core::RegisterMethodError, Methods, RpcModule};
use pallet_transaction_payment_rpc::{TransactionPayment, TransactionPaymentApiServer};
use std::sync::Arc;
use substrate_frame_rpc_system::{System, SystemApiServer};

/// Account nonces and fee estimates, which wallets expect, together with `extra`.
pub fn module(
	client: Arc<Client>,
	pool: Arc<Pool>,
	extra: Methods,
) -> Result<RpcModule<()>, RegisterMethodError> {
	let mut module = RpcModule::new(());
	module.merge(System::new(client.clone(), pool).into_rpc())?;
	module.merge(TransactionPayment::new(client).into_rpc())?;
	module.merge(extra)?;
	Ok(module)
}
