#!/usr/bin/env bash
# Measures every pallet in the Wasm runtime and rewrites its weights.rs. Run it on a quiet machine.
# Ends with the time of a plain transfer from the same run, which the targets are multiples of.
set -euo pipefail
source "$(dirname "$0")/../scripts/setup.sh"

need_system_tools
need_rust
say "Building the benchmarker and the runtime's benchmarks (the first time, this compiles much of the SDK again)"
# The benchmarker would also compile a runtime for its storage benchmarks, which are not used here.
SKIP_FRAME_STORAGE_ACCESS_TEST_RUNTIME_WASM_BUILD=1 cargo build --release --locked -p vote-escrow-weights

out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
say "Measuring (about 2 minutes)"
"$TARGET_DIR/release/vote-escrow-weights" \
	--runtime "$TARGET_DIR/release/wbuild/vote-escrow-runtime/benchmarks.compact.compressed.wasm" \
	--genesis-builder-preset development --pallet '*' --extrinsic '*' --steps 12 --repeat 50 \
	--min-duration 1 --template benchmarking/weights/template.hbs --output "$out" --quiet

for pair in vote_escrow:vote-escrow escrow_rewards:rewards escrow_gauges:gauges escrow_voting:voting; do
	rustfmt --edition 2021 <"$out/pallet_${pair%:*}.rs" >"pallets/${pair#*:}/src/weights.rs"
done
say "Written. The baseline, in picoseconds and proof bytes:"
grep -m1 -A2 'fn transfer_keep_alive() -> Weight {' "$out/pallet_balances.rs"
