#!/usr/bin/env bash
# Sets up what is missing, then runs every linter and every test.
set -euo pipefail
source "$(dirname "$0")/setup.sh"

need_system_tools
need_rust
need_rust_linters
need_js

say "Checking formatting, and linting the TypeScript"
cargo fmt --all --check
npm --prefix js run --silent lint
npm --prefix js run --silent typecheck

say "Testing the pallets, their benchmarks and the model (the first time, about 4 minutes on 2 cores)"
cargo test --locked --features runtime-benchmarks -p vote-escrow-math -p pallet-vote-escrow \
	-p vote-escrow-pot -p pallet-escrow-rewards -p pallet-escrow-gauges -p pallet-escrow-voting \
	-p vote-escrow-tests

need_node_binary
say "Testing the runtime and the node (under a minute)"
cargo test --release --locked -p vote-escrow-node -p vote-escrow-runtime

say "Running the end-to-end tests on real nodes (about 3 minutes)"
npm --prefix js test

say "Running clippy and rustdoc (the first time, about 7 minutes on 2 cores)"
everything=(--release --locked --workspace --features "runtime-benchmarks,try-runtime")
SKIP_WASM_BUILD=1 cargo clippy "${everything[@]}" --all-targets -- -D warnings
SKIP_WASM_BUILD=1 RUSTDOCFLAGS="-D warnings" cargo doc "${everything[@]}" --no-deps

say "All passed"
