//! The built-in chains, and loading any other from a file.

use sc_service::{ChainType, GenericChainSpec, Properties};
use sp_genesis_builder::{DEV_RUNTIME_PRESET, LOCAL_TESTNET_RUNTIME_PRESET};
use vote_escrow_runtime::{TOKEN_DECIMALS, TOKEN_SYMBOL, WASM_BINARY};

type ChainSpec = GenericChainSpec;

/// The `--chain` value that `--dev` stands for.
pub const DEV: &str = "dev";

/// Resolves a `--chain` value: `dev`, `local` (the default) or the path of a JSON file.
pub fn load(chain: &str) -> Result<ChainSpec, String> {
	match chain {
		DEV => built_in(DEV, "Vote Escrow Development", ChainType::Development, DEV_RUNTIME_PRESET),
		"" | "local" => {
			built_in("local", "Vote Escrow Local", ChainType::Local, LOCAL_TESTNET_RUNTIME_PRESET)
		}
		path => ChainSpec::from_json_file(path.into()),
	}
}

fn built_in(id: &str, name: &str, kind: ChainType, preset: &str) -> Result<ChainSpec, String> {
	let code = WASM_BINARY.ok_or("This node has no runtime: build it without SKIP_WASM_BUILD")?;
	let token = Properties::from_iter([
		("tokenSymbol".into(), TOKEN_SYMBOL.into()),
		("tokenDecimals".into(), TOKEN_DECIMALS.into()),
	]);
	Ok(ChainSpec::builder(code, None)
		.with_id(id)
		.with_name(name)
		.with_chain_type(kind)
		.with_properties(token)
		.with_genesis_config_preset_name(preset)
		.build())
}
