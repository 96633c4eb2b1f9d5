#!/usr/bin/env bash
# Measures the example's weights in its own Wasm, and rewrites them. Run it on a quiet machine.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../../scripts/setup.sh"

need_benchmarker
say "Building the example with its benchmarks"
DEX_BENCHMARKS=1 need_dex_wasm

say "Measuring (about 4 minutes)"
for pallet in pallet_{vote_escrow,escrow_{rewards,gauges,voting,incentives,farms},poll_keeper,referenda,scheduler} \
	vote_escrow_precompiles; do
	file=examples/dex/src/weights/${pallet##*_}.rs
	"$BENCHMARKER" --runtime "$TARGET_DIR/quick/wbuild/vote-escrow-dex/benchmarks.compact.compressed.wasm" \
		--genesis-builder-preset development --pallet "$pallet" --extrinsic '*' --steps 8 --repeat 20 \
		--min-duration 0 --template benchmarking/weights/runtime.hbs --output "$file" --quiet
	rustfmt --edition 2021 "$file"
done
