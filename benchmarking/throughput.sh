#!/usr/bin/env bash
# Keeps the blocks of two release validators full over loopback, and prints the `create_lock` calls
# and the plain transfers that they finalise a second. Run it on a quiet machine.
# Usage: benchmarking/throughput.sh [--seconds 300]
set -euo pipefail

# shellcheck source=scripts/setup.sh
. "$(dirname "${BASH_SOURCE[0]}")/../scripts/setup.sh"

need_js
need_node_binary release

say "Measuring (about 12 minutes)"
npm --prefix js run --silent throughput -- "$@"
