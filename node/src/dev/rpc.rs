//! `dev_advanceTime`.

use super::{
	clock::{Clock, Refusal, MAX_JUMP},
	sealer::Sealer,
	slot_of, wall_clock,
};
use crate::types::Client;
use futures::lock::Mutex;
use jsonrpsee::{core::async_trait, proc_macros::rpc, types::ErrorObjectOwned};
use sp_api::ProvideRuntimeApi;
use sp_blockchain::HeaderBackend;
use std::{fmt::Display, sync::Arc};
use vote_escrow_runtime::UpkeepApi;

/// The most blocks one jump seals: enough for the longest at a week a block.
const MAX_CATCH_UP_BLOCKS: u32 = 6_000;

/// The methods that only the development chain has.
#[rpc(server)]
pub trait DevApi {
	/// Moves the clock `seconds` ahead, rounded up to a slot, and seals blocks until every
	/// pallet's hook has caught up. Returns the Unix time of the last of them, in seconds, once it is
	/// final.
	#[method(name = "dev_advanceTime")]
	async fn advance_time(&self, seconds: u64) -> Result<u64, Error>;
}

/// Why `dev_advanceTime` failed. The message starts with the variant's name.
#[derive(Debug)]
pub enum Error {
	/// The clock has not moved.
	Refused(Refusal),
	/// The clock has moved, but a hook is still behind.
	StillBehind,
	/// The node could not seal or read a block.
	NodeFailure(String),
}

impl Error {
	fn node(error: impl Display) -> Self {
		Self::NodeFailure(error.to_string())
	}
}

impl From<Error> for ErrorObjectOwned {
	fn from(error: Error) -> Self {
		let (code, message) = match error {
			Error::Refused(Refusal::JumpTooLong) => {
				(1, format!("JumpTooLong: one jump is at most {MAX_JUMP} seconds"))
			}
			Error::Refused(Refusal::EndOfTime) => {
				(2, "EndOfTime: the clock cannot jump into the year 10000".into())
			}
			Error::StillBehind => (
				3,
				format!(
					"StillBehind: the hooks need over {MAX_CATCH_UP_BLOCKS} blocks to catch up"
				),
			),
			Error::NodeFailure(cause) => (4, format!("NodeFailure: {cause}")),
		};
		// The SDK's own methods keep their codes below 30,000.
		ErrorObjectOwned::owned(30_000 + code, message, None::<()>)
	}
}

pub struct Dev {
	client: Arc<Client>,
	clock: Arc<Clock>,
	/// Locked for a whole jump, so that concurrent jumps add up.
	sealer: Mutex<Sealer>,
}

impl Dev {
	pub fn new(client: Arc<Client>, clock: Arc<Clock>, sealer: Sealer) -> Self {
		Self { client, clock, sealer: Mutex::new(sealer) }
	}
}

#[async_trait]
impl DevApiServer for Dev {
	async fn advance_time(&self, seconds: u64) -> Result<u64, Error> {
		let mut sealer = self.sealer.lock().await;
		let best = slot_of(&self.client, self.client.info().best_hash).map_err(Error::node)?;
		self.clock.jump(seconds, best, wall_clock()).map_err(Error::Refused)?;

		for _ in 0..MAX_CATCH_UP_BLOCKS {
			let (block, is_final) = sealer.seal().await.map_err(Error::node)?;
			if self.client.runtime_api().is_caught_up(block).map_err(Error::node)? {
				is_final.await.map_err(Error::node)?;
				let slot = slot_of(&self.client, block).map_err(Error::node)?;
				return Ok(self.clock.start_of(slot) / 1_000);
			}
		}
		Err(Error::StillBehind)
	}
}
