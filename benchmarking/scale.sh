#!/usr/bin/env bash
# Prints the reads, writes and time of each call with 1,000, 10,000 and 100,000 locks, and its true
# proof size and its fee beside what it is charged. Then the same counts for an asset and the precompiles.
set -euo pipefail
source "$(dirname "$0")/../scripts/setup.sh"

need_node_binary release
say "Building and running the scale benchmark (about a minute)"
# Naming the node too reuses its build of the SDK.
cargo build --release --locked -p vote-escrow-node -p vote-escrow-scale
"$TARGET_DIR/release/vote-escrow-scale"
say "Building and running that of the example chain (the first time, this compiles much of the SDK again)"
cargo run --release --locked -p vote-escrow-dex-scale
