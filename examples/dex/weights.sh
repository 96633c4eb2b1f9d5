#!/usr/bin/env bash
# Measures the example's weights in its own Wasm, and rewrites them. Run it on a quiet machine.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../../scripts/setup.sh"

need_benchmarker
say "Building the example with its benchmarks"
DEX_BENCHMARKS=1 need_dex_wasm

# Usage: measure PALLET TEMPLATE FILE
measure() {
	"$BENCHMARKER" --runtime "$TARGET_DIR/quick/wbuild/vote-escrow-dex/benchmarks.compact.compressed.wasm" \
		--genesis-builder-preset development --pallet "$1" --extrinsic '*' --steps 8 --repeat 20 \
		--min-duration 0 --template "benchmarking/weights/$2.hbs" --output "$3" --quiet
	rustfmt --edition 2021 "$3"
}

say "Measuring (about 4 minutes)"
for pallet in pallet_{vote_escrow,escrow_{rewards,gauges,voting,incentives,farms},poll_keeper,referenda,scheduler}; do
	measure "$pallet" runtime "examples/dex/src/weights/${pallet##*_}.rs"
done

# No other runtime has the precompiles, so what is measured here is also their default.
defaults=support/precompiles/src/weights.rs
measure vote_escrow_precompiles template $defaults
sed -i.bak 's|benchmarking/weights.sh|examples/dex/weights.sh|' $defaults && rm $defaults.bak
