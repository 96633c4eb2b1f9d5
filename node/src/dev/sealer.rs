//! When the development chain makes a block.

use super::finality::Finality;
use crate::types::Pool;
use futures::{
	channel::{mpsc, oneshot},
	future::{self, Either},
	SinkExt, StreamExt,
};
use futures_timer::Delay;
use sc_consensus_manual_seal::{EngineCommand, Error};
use sc_transaction_pool_api::{ImportNotificationStream, TransactionPool};
use std::{
	sync::Arc,
	time::{Duration, Instant},
};
use vote_escrow_runtime::Hash;

/// How often to look for transactions that the last block left in the pool, which announces each
/// only once.
const POOL_CHECK: Duration = Duration::from_millis(250);
/// A block waits for a pause this long in the arrivals. The pool remembers the nonces of only two
/// blocks, and strands a transaction if more are sealed while it is being validated.
const PAUSE: Duration = Duration::from_millis(25);
/// The longest that a block waits for a pause.
const MAX_WAIT: Duration = Duration::from_secs(1);

/// A handle on the sealing engine. Every block it asks for is soon final: clients sign against the
/// finalised block, and would otherwise use a stale one.
#[derive(Clone)]
pub struct Sealer {
	engine: mpsc::Sender<EngineCommand<Hash>>,
	finality: Finality,
}

/// A new block's hash, and an answer that comes once it is final.
type Sealed = (Hash, oneshot::Receiver<()>);

impl Sealer {
	pub fn new(engine: mpsc::Sender<EngineCommand<Hash>>, finality: Finality) -> Self {
		Self { engine, finality }
	}

	/// Seals a block, even an empty one.
	pub async fn seal(&mut self) -> Result<Sealed, Error> {
		self.request(true).await
	}

	/// Seals a block whenever transactions are waiting, and one after each `heartbeat` without.
	pub async fn run(mut self, pool: Arc<Pool>, heartbeat: Duration) {
		let mut arrivals = pool.import_notification_stream();
		// Due at once, so that the chain has a time before its first client asks for it.
		let mut due = Instant::now();
		loop {
			let is_due = Instant::now() >= due;
			if is_due || pool.status().ready > 0 {
				match self.request(is_due).await {
					Ok(_) => due = Instant::now() + heartbeat,
					// The pool had not yet dropped the transactions of the last block.
					Err(Error::EmptyTransactionPool) => {}
					Err(error) => {
						log::warn!("Could not seal a block: {error}");
						due = Instant::now() + heartbeat;
					}
				}
			}
			if arrives_within(&mut arrivals, POOL_CHECK).await {
				let first = Instant::now();
				while first.elapsed() < MAX_WAIT && arrives_within(&mut arrivals, PAUSE).await {}
			}
		}
	}

	async fn request(&mut self, create_empty: bool) -> Result<Sealed, Error> {
		let (sender, sealed) = oneshot::channel();
		let command = EngineCommand::SealNewBlock {
			create_empty,
			finalize: false,
			parent_hash: None,
			sender: Some(sender),
		};
		self.engine.send(command).await?;
		let hash = sealed.await??.hash;
		Ok((hash, self.finality.queue(hash)))
	}
}

/// Waits for the pool to announce a transaction, for `limit` at most, and says whether it did.
async fn arrives_within(arrivals: &mut ImportNotificationStream<Hash>, limit: Duration) -> bool {
	match future::select(arrivals.next(), Delay::new(limit)).await {
		Either::Left((Some(_), _)) => true,
		Either::Left((None, timer)) => {
			timer.await;
			false
		}
		Either::Right(_) => false,
	}
}
