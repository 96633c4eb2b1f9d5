//! The command line, and what each command runs.

use crate::{
	chain_spec::{self, Token},
	consensus, dev,
	service::Base,
	types::ImportQueue,
};
use sc_cli::{CliConfiguration, Result, SubstrateCli};
use sc_service::ChainSpec;
use std::{future::Future, path::PathBuf};
use vote_escrow_runtime::opaque::Block;

#[derive(Debug, clap::Parser)]
struct Cli {
	#[command(subcommand)]
	command: Option<Command>,

	#[command(flatten)]
	run: sc_cli::RunCmd,

	/// Start the development chain from this Wasm runtime, and its `development` preset.
	#[arg(long, value_name = "FILE", requires = "dev")]
	dev_runtime: Option<PathBuf>,

	/// The native token of that runtime.
	#[arg(long, value_name = "SYMBOL,DECIMALS", requires = "dev_runtime")]
	dev_token: Option<Token>,
}

#[derive(Debug, clap::Subcommand)]
enum Command {
	/// Generate, inspect and insert keys.
	#[command(subcommand)]
	Key(sc_cli::KeySubcommand),
	/// Write a chain specification as JSON.
	ExportChainSpec(sc_cli::ExportChainSpecCmd),
	/// The older form of export-chain-spec, which many tools still call.
	BuildSpec(sc_cli::BuildSpecCmd),
	/// Show the best and the finalised block of the database.
	ChainInfo(sc_cli::ChainInfoCmd),
	/// Execute a stored block again.
	CheckBlock(sc_cli::CheckBlockCmd),
	/// Write blocks to a file.
	ExportBlocks(sc_cli::ExportBlocksCmd),
	/// Read blocks from a file.
	ImportBlocks(sc_cli::ImportBlocksCmd),
	/// Write the state at a block as a chain specification.
	ExportState(sc_cli::ExportStateCmd),
	/// Undo blocks that are not finalised.
	Revert(sc_cli::RevertCmd),
	/// Delete the chain's database.
	PurgeChain(sc_cli::PurgeChainCmd),
}

impl SubstrateCli for Cli {
	fn impl_name() -> String {
		"Vote Escrow Node".into()
	}

	fn impl_version() -> String {
		env!("CARGO_PKG_VERSION").into()
	}

	fn description() -> String {
		env!("CARGO_PKG_DESCRIPTION").into()
	}

	fn author() -> String {
		"The vote-escrow contributors".into()
	}

	fn support_url() -> String {
		"the issue tracker of the repository this node was built from".into()
	}

	fn copyright_start_year() -> i32 {
		2026
	}

	fn load_spec(&self, chain: &str) -> std::result::Result<Box<dyn ChainSpec>, String> {
		Ok(Box::new(match &self.dev_runtime {
			Some(file) => {
				chain_spec::with_runtime(file, self.dev_token.clone().unwrap_or_default())?
			}
			None => chain_spec::load(chain)?,
		}))
	}
}

/// Parses the process's arguments and runs the command they name.
pub fn run() -> Result<()> {
	let mut cli = Cli::from_args();
	match &cli.command {
		None => {
			let is_dev = is_dev_chain(&cli.run)?;
			if is_dev {
				// The fork-aware pool drops transactions that arrive while it moves to a block that
				// is already final.
				cli.run.pool_config.pool_type = sc_cli::TransactionPoolType::SingleState;
			}
			cli.create_runner(&cli.run)?.run_node_until_exit(|config| async move {
				let started = if is_dev { dev::start(config) } else { consensus::start(config) };
				started.map_err(sc_cli::Error::Service)
			})
		}
		Some(Command::Key(cmd)) => cmd.run(&cli),
		Some(Command::ExportChainSpec(cmd)) => cmd.run(cli.load_spec(&cmd.chain)?),
		Some(Command::BuildSpec(cmd)) => {
			cli.create_runner(cmd)?.sync_run(|config| cmd.run(config.chain_spec, config.network))
		}
		Some(Command::ChainInfo(cmd)) => {
			cli.create_runner(cmd)?.sync_run(|config| cmd.run::<Block>(&config))
		}
		Some(Command::PurgeChain(cmd)) => {
			cli.create_runner(cmd)?.sync_run(|config| cmd.run(config.database))
		}
		Some(Command::CheckBlock(cmd)) => {
			cli.offline(cmd, |base, queue, _| cmd.run(base.client.clone(), queue))
		}
		Some(Command::ImportBlocks(cmd)) => {
			cli.offline(cmd, |base, queue, _| cmd.run(base.client.clone(), queue))
		}
		Some(Command::ExportBlocks(cmd)) => {
			cli.offline(cmd, |base, _, config| cmd.run(base.client.clone(), config.database))
		}
		Some(Command::ExportState(cmd)) => {
			cli.offline(cmd, |base, _, config| cmd.run(base.client.clone(), config.chain_spec))
		}
		Some(Command::Revert(cmd)) => cli.offline(cmd, |base, _, _| {
			let revert_grandpa =
				Box::new(|client, _, blocks| Ok(sc_consensus_grandpa::revert(client, blocks)?));
			cmd.run(base.client.clone(), base.backend.clone(), Some(revert_grandpa))
		}),
	}
}

impl Cli {
	/// Opens the database, with no network, and runs `job` on it to its end.
	fn offline<Job: Future<Output = Result<()>>>(
		&self,
		cmd: &impl CliConfiguration,
		job: impl FnOnce(&Base, ImportQueue, sc_service::Configuration) -> Job,
	) -> Result<()> {
		let is_dev = is_dev_chain(cmd)?;
		self.create_runner(cmd)?.async_run(|config| {
			let base = Base::open(&config)?;
			let queue = if is_dev {
				dev::import_queue(&base, &config)
			} else {
				consensus::Import::new(&base, &config)?.queue
			};
			Ok((job(&base, queue, config), base.tasks))
		})
	}
}

/// Asks the command line and not the specification, so that no file can turn consensus off.
fn is_dev_chain(cmd: &impl CliConfiguration) -> Result<bool> {
	Ok(cmd.chain_id(cmd.is_dev()?)? == chain_spec::DEV)
}
