#!/usr/bin/env bash
# Floods a development node over loopback, and prints the `create_lock` calls and the plain
# transfers it includes a second, with its peak memory.
# Usage: benchmarking/load.sh [--calls 2000] [--rounds 3]
set -euo pipefail

# shellcheck source=scripts/setup.sh
. "$(dirname "${BASH_SOURCE[0]}")/../scripts/setup.sh"

need_js
need_node_binary release

say "Running the load benchmark"
npm --prefix js run --silent load -- "$@"
