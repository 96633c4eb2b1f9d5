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
PATH=$PATH:$target/omni-node/bin

if ! has polkadot-omni-node; then
	# RocksDB's bindings are generated with libclang.
	compgen -G '/usr/lib/llvm-*/lib/libclang.so' >/dev/null || has clang || apt_install libclang-dev ||
		missing "libclang"
	say "Building polkadot-omni-node (once; it takes longer than the template's node)"
	# It has the relay chains' runtimes inside, which the development mode does not run.
	SKIP_WASM_BUILD=1 cargo install --locked polkadot-omni-node@0.24.0 --config scripts/omni-node.toml \
		--root "$target/omni-node" --target-dir "$target/omni-node/build"
fi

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
