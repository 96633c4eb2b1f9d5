#!/usr/bin/env bash
# Times everyday steps in one Wasm runtime, each beside the SDK's own for the same job. The rounds
# spread any change in the machine's speed over both.
set -euo pipefail
source "$(dirname "$0")/../scripts/setup.sh"

need_benchmarker

ROUNDS=31
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT

say "Measuring (about 2 minutes)"
for round in $(seq $ROUNDS); do
	"$BENCHMARKER" --runtime "$TARGET_DIR/release/wbuild/vote-escrow-peers/benchmarks.compact.compressed.wasm" \
		--genesis-builder none --pallet pairs --extrinsic '*' --repeat 100 --min-duration 0 \
		--template benchmarking/weights/times.hbs --output "$out/$round.txt" --quiet >"$out/log" 2>&1 ||
		{ cat "$out/log" >&2 && exit 1; }
done

echo "| step | median, µs | reads | writes |"
echo "|---|---|---|---|"
sort -k1,1 -k2,2n "$out"/*.txt | awk -v middle=$((ROUNDS / 2 + 1)) \
	'NF && ++seen[$1] == middle { printf "| %s | %.0f | %s | %s |\n", $1, $2 / 1e6, $3, $4 }'
