//! The node of the vote-escrow template chain.
//!
//! With `--dev` it seals its own blocks and can jump its clock (the `dev` module). Every other
//! chain runs Aura and GRANDPA (the `consensus` module). Both stand on the `service` module.

// The SDK's error types are large, and are returned only while the node starts.
#![allow(clippy::result_large_err)]

mod chain_spec;
mod cli;
mod consensus;
mod dev;
mod rpc;
mod service;
mod types;

fn main() -> sc_cli::Result<()> {
	cli::run()
}
