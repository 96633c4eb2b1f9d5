//! The built-in chains, and loading any other from a file.

use sc_service::{ChainType, GenericChainSpec, Properties};
use sp_genesis_builder::{DEV_RUNTIME_PRESET, LOCAL_TESTNET_RUNTIME_PRESET};
use std::{path::Path, str::FromStr};
use vote_escrow_runtime::{genesis_preset, TOKEN_DECIMALS, TOKEN_SYMBOL, WASM_BINARY};

type ChainSpec = GenericChainSpec;

/// The `--chain` value that `--dev` stands for.
pub const DEV: &str = "dev";

/// How a Wasm runtime starts: plain, or compressed by the SDK.
const RUNTIME_PREFIXES: [&[u8]; 2] = [b"\0asm", &[82, 188, 83, 118, 70, 219, 142, 5]];

/// How wallets show a chain's own token.
#[derive(Clone, Debug, PartialEq)]
pub struct Token {
	symbol: String,
	decimals: u32,
}

impl Default for Token {
	fn default() -> Self {
		Self { symbol: TOKEN_SYMBOL.into(), decimals: TOKEN_DECIMALS }
	}
}

impl FromStr for Token {
	type Err = &'static str;

	fn from_str(text: &str) -> Result<Self, Self::Err> {
		let parsed = text.split_once(',').and_then(|(symbol, decimals)| {
			Some(Self { symbol: symbol.trim().into(), decimals: decimals.trim().parse().ok()? })
		});
		parsed
			.filter(|token| !token.symbol.is_empty() && token.decimals <= 38)
			.ok_or("give a symbol and up to 38 decimals, such as UNIT,12")
	}
}

impl From<Token> for Properties {
	fn from(Token { symbol, decimals }: Token) -> Self {
		Self::from_iter([
			("tokenSymbol".into(), symbol.into()),
			("tokenDecimals".into(), decimals.into()),
		])
	}
}

/// The development chain of the Wasm runtime in `file`. It has a database of its own.
pub fn with_runtime(file: &Path, token: Token) -> Result<ChainSpec, String> {
	let code = std::fs::read(file).map_err(|error| format!("{}: {error}", file.display()))?;
	if !RUNTIME_PREFIXES.iter().any(|prefix| code.starts_with(prefix)) {
		return Err(format!("{}: this is not a Wasm runtime", file.display()));
	}
	Ok(ChainSpec::builder(&code, None)
		.with_id("dev_runtime")
		.with_name("Development")
		.with_chain_type(ChainType::Development)
		.with_properties(token.into())
		.with_genesis_config_preset_name(DEV_RUNTIME_PRESET)
		.build())
}

/// Resolves a `--chain` value: `dev`, `local` (the default) or the path of a JSON file.
pub fn load(chain: &str) -> Result<ChainSpec, String> {
	match chain {
		DEV => built_in(DEV, "Vote Escrow Development", ChainType::Development, DEV_RUNTIME_PRESET),
		"" | "local" => {
			built_in("local", "Vote Escrow Local", ChainType::Local, LOCAL_TESTNET_RUNTIME_PRESET)
		}
		path => std::fs::read(path)
			.map_err(|error| format!("{error}; the built-in chains are `{DEV}` and `local`"))
			.and_then(|file| parse(&file))
			.map_err(|error| format!("{path}: {error}")),
	}
}

/// Editors on Windows may add a byte-order mark, and its shell redirects output as UTF-16. The SDK's
/// parser would blame the first character for either.
fn parse(file: &[u8]) -> Result<ChainSpec, String> {
	let text = std::str::from_utf8(file)
		.map_err(|error| format!("save the chain specification as UTF-8 ({error})"))?;
	ChainSpec::from_json_bytes(text.trim_start_matches('\u{feff}').as_bytes().to_vec())
}

fn built_in(id: &str, name: &str, kind: ChainType, preset: &str) -> Result<ChainSpec, String> {
	let code = WASM_BINARY.ok_or("This node has no runtime: build it without SKIP_WASM_BUILD")?;
	// Given the preset's name, the SDK would compile the Wasm once more to ask it, which takes seconds.
	let json =
		genesis_preset(&preset.into()).ok_or(format!("The runtime has no `{preset}` preset"))?;
	let patch = serde_json::from_slice(&json).map_err(|error| format!("{preset}: {error}"))?;
	Ok(ChainSpec::builder(code, None)
		.with_id(id)
		.with_name(name)
		.with_chain_type(kind)
		.with_properties(Token::default().into())
		.with_genesis_config_patch(patch)
		.build())
}

#[cfg(test)]
mod tests {
	use super::*;

	const FILE: &str = concat!(
		'\u{feff}',
		r#"{ "name": "Réseau", "id": "test", "bootNodes": [], "genesis": { "raw": {} } }"#
	);

	#[test]
	fn a_built_in_chain_has_the_genesis_that_the_wasm_gives() {
		let genesis = |spec: ChainSpec| {
			let json: serde_json::Value = spec.as_json(false).unwrap().parse().unwrap();
			json["genesis"]["runtimeGenesis"]["patch"].as_object().unwrap().clone()
		};
		for (chain, preset) in [(DEV, DEV_RUNTIME_PRESET), ("local", LOCAL_TESTNET_RUNTIME_PRESET)]
		{
			let from_wasm = ChainSpec::builder(WASM_BINARY.unwrap(), None)
				.with_genesis_config_preset_name(preset);
			assert_eq!(genesis(load(chain).unwrap()), genesis(from_wasm.build()));
		}
	}

	#[test]
	fn another_runtime_must_be_wasm_and_its_token_have_decimals() {
		let (file, token) = (std::env::current_exe().unwrap(), Token::default);
		assert!(with_runtime(&file, token()).is_err_and(|e| e.ends_with("not a Wasm runtime")));
		assert!(with_runtime("none.wasm".as_ref(), token()).is_err_and(|e| e.starts_with("none")));

		assert_eq!(" GAS, 9".parse(), Ok(Token { symbol: "GAS".into(), decimals: 9 }));
		for text in ["GAS", "GAS,", ",9", "GAS,-1", "GAS,39"] {
			assert!(text.parse::<Token>().is_err(), "{text}");
		}
	}

	#[test]
	fn a_byte_order_mark_is_skipped() {
		assert_eq!(parse(FILE.as_bytes()).unwrap().name(), "Réseau");
	}

	#[test]
	fn another_encoding_is_named_as_the_cause() {
		let utf16: Vec<u8> = FILE.encode_utf16().flat_map(u16::to_le_bytes).collect();
		assert!(parse(&utf16).is_err_and(|error| error.contains("as UTF-8")));
	}

	#[test]
	fn a_missing_file_is_named_with_the_built_in_chains() {
		let error = load("develop").err().unwrap();
		assert!(error.starts_with("develop: ") && error.ends_with("`dev` and `local`"), "{error}");
	}
}
