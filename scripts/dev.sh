#!/usr/bin/env bash
# Sets up what is missing, builds the node and runs the development chain.
# Flags go to the node: `scripts/dev.sh --base-path DIR` keeps the chain between runs.
set -euo pipefail

# Set-up moves to the checkout, and a relative path in a flag is meant from where the caller is.
caller=$PWD
# shellcheck source=scripts/setup.sh
. "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

need_js
need_node_binary
node_binary=$(realpath "$VE_NODE")

say "Starting the development chain; Ctrl-C stops it. In another terminal: npm --prefix js run demo"
cd "$caller"
exec "$node_binary" --dev "$@"
