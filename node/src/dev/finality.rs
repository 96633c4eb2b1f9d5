//! When the development chain finalises a block.

use crate::types::Client;
use futures::{
	channel::{mpsc, oneshot},
	SinkExt, StreamExt,
};
use futures_timer::Delay;
use sc_consensus_manual_seal::{EngineCommand, Error};
use sp_blockchain::HeaderBackend;
use std::{
	sync::Arc,
	time::{Duration, Instant},
};
use vote_escrow_runtime::Hash;

/// How long a block with transactions stays open. On `InBlock` polkadot.js fetches the block and its
/// events before it tells its caller, and drops that update if `Finalized` arrives meanwhile.
const LAG: Duration = Duration::from_secs(1);

/// A block that has been sealed.
struct Sealed {
	hash: Hash,
	at: Instant,
	is_final: oneshot::Sender<()>,
}

/// A handle on the task that finalises blocks in the order in which they were sealed.
#[derive(Clone)]
pub struct Finality(mpsc::UnboundedSender<Sealed>);

impl Finality {
	/// The handle, and its task.
	pub fn new(
		client: Arc<Client>,
		mut engine: mpsc::Sender<EngineCommand<Hash>>,
	) -> (Self, impl std::future::Future<Output = ()>) {
		let (handle, mut queue) = mpsc::unbounded::<Sealed>();
		let task = async move {
			while let Some(block) = queue.next().await {
				match finalise(&client, &mut engine, &block).await {
					Ok(()) => _ = block.is_final.send(()),
					Err(error) => log::warn!("Could not finalise block {}: {error}", block.hash),
				}
			}
		};
		(Self(handle), task)
	}

	/// Queues a block that has just been sealed. The answer comes once it is final.
	pub fn queue(&self, hash: Hash) -> oneshot::Receiver<()> {
		let (is_final, answer) = oneshot::channel();
		// This fails only while the node stops, and the answer then says so.
		_ = self.0.unbounded_send(Sealed { hash, at: Instant::now(), is_final });
		answer
	}
}

async fn finalise(
	client: &Client,
	engine: &mut mpsc::Sender<EngineCommand<Hash>>,
	&Sealed { hash, at, .. }: &Sealed,
) -> Result<(), Error> {
	// The first extrinsic is the timestamp.
	if client.body(hash)?.is_some_and(|body| body.len() > 1) {
		Delay::new(LAG.saturating_sub(at.elapsed())).await;
	}
	// Anyone can finalise a later block through the engine's own RPC, before this or meanwhile.
	let number = client.expect_header(hash)?.number;
	let is_final = || number <= client.info().finalized_number;
	if is_final() {
		return Ok(());
	}
	let (sender, done) = oneshot::channel();
	let sender = Some(sender);
	engine.send(EngineCommand::FinalizeBlock { hash, sender, justification: None }).await?;
	done.await?.or_else(|error| is_final().then_some(()).ok_or(error))
}
