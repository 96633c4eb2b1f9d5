#!/usr/bin/env bash
# Builds the parachain's runtime and chain specification, and runs it in the development mode of
# polkadot-omni-node, which mocks the relay chain. Flags go to that node.
set -euo pipefail

# Set-up moves to the checkout, and a relative path in a flag is meant from where the caller is.
caller=$PWD
# shellcheck source=scripts/setup.sh
. "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

need_system_tools
need_rust
target=$(realpath -m "$TARGET_DIR")
need_sdk_nodes polkadot-omni-node

say "Building the parachain's runtime"
cargo build --release --locked -p vote-escrow-parachain-wasm --features metadata-hash

specification=$target/parachain.json
polkadot-omni-node chain-spec-builder --chain-spec-path "$specification" create \
	--chain-name "Vote Escrow Parachain" --chain-id vote-escrow-parachain -t development \
	--relay-chain rococo-local --properties tokenSymbol=UNIT,tokenDecimals=12 \
	--runtime "$target/release/wbuild/vote-escrow-parachain/vote_escrow_parachain.compact.compressed.wasm" \
	named-preset development

say "Starting the parachain of $specification; Ctrl-C stops it"
cd "$caller"
exec polkadot-omni-node --dev --chain "$specification" "$@"
