#!/usr/bin/env bash
# Runs the parachain on a local relay chain of two validators, which must finalise a lock, a vote, a
# claim and an upgrade by referendum. Then it does the same from 0.1.1, with today's runtime as the
# upgrade. Flags go to Node's test runner.
# It builds what it needs, but takes polkadot and polkadot-omni-node from the PATH, and runtimes from
# VE_PARACHAIN_WASM and VE_PARACHAIN_0_1_1.
set -euo pipefail

# Set-up moves to the checkout, and a relative path is meant from where the caller is.
export VE_PARACHAIN_WASM=${VE_PARACHAIN_WASM:+$(realpath -e "$VE_PARACHAIN_WASM")}
export VE_PARACHAIN_0_1_1=${VE_PARACHAIN_0_1_1:+$(realpath -e "$VE_PARACHAIN_0_1_1")}
# shellcheck source=scripts/setup.sh
. "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

need_js
has zstd || apt_install zstd || missing "zstd"
need_sdk_nodes polkadot polkadot-omni-node
[ -n "$VE_PARACHAIN_WASM" ] || need_parachain_wasm
if [ -z "$VE_PARACHAIN_0_1_1" ]; then
	need_release 0.1.1 vote-escrow-parachain-wasm \
		wbuild/vote-escrow-parachain/vote_escrow_parachain.compact.compressed.wasm
	VE_PARACHAIN_0_1_1=$BUILT
fi

say "Running the parachain on a relay chain (about 15 minutes)"
cd js && npx tsx --test --test-reporter=spec "$@" test/relay/relay.test.ts
