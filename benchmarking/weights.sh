#!/usr/bin/env bash
# Measures every pallet and transaction extension in the Wasm runtime, and rewrites their weights.
# Run it on a quiet machine.
# Ends with the time of a plain transfer from the same run, which the targets are multiples of.
set -euo pipefail
source "$(dirname "$0")/../scripts/setup.sh"

need_benchmarker

out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT

# Usage: measure TEMPLATE PALLETS [RUNTIME STEPS REPEATS]
measure() {
	"$BENCHMARKER" \
		--runtime "$TARGET_DIR/release/wbuild/vote-escrow-${3:-runtime}/benchmarks.compact.compressed.wasm" \
		--genesis-builder-preset development --pallets "$2" --extrinsic '*' \
		--steps "${4:-12}" --repeat "${5:-50}" --min-duration 1 \
		--template "benchmarking/weights/$1.hbs" --output "$out" --quiet
}

say "Measuring (about 8 minutes)"
measure template pallet_balances,pallet_vote_escrow,pallet_escrow_rewards,pallet_escrow_gauges,pallet_escrow_voting,pallet_escrow_incentives,pallet_escrow_farms,pallet_poll_keeper
measure runtime frame_system_extensions,pallet_transaction_payment,pallet_referenda,pallet_scheduler,pallet_assets
# Each of their runs first makes keys for every collator, which is slow.
measure runtime pallet_session,pallet_collator_selection parachain 4 5

write() { rustfmt --edition 2021 <"$out/$1.rs" >"$2"; }
write pallet_vote_escrow pallets/vote-escrow/src/weights.rs
for name in rewards gauges voting incentives farms; do
	write "pallet_escrow_$name" "pallets/$name/src/weights.rs"
done
write pallet_poll_keeper pallets/keeper/src/weights.rs
write frame_system_extensions runtime/common/src/weights/extensions.rs
write pallet_transaction_payment runtime/common/src/weights/payment.rs
for name in referenda scheduler assets; do
	write "pallet_$name" "runtime/common/src/weights/$name.rs"
done
for name in session collator_selection; do
	write "pallet_$name" "parachain/src/weights/$name.rs"
done
say "Written. The baseline, in picoseconds and proof bytes:"
grep -m1 -A2 'fn transfer_keep_alive() -> Weight {' "$out/pallet_balances.rs"
