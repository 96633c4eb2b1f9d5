#!/usr/bin/env bash
# Sets up what is missing, builds the node and the page, and runs the development chain with the
# page beside it. Flags go to the node: `scripts/dev.sh --base-path DIR` keeps the chain between runs.
set -euo pipefail

# Set-up moves to the checkout, and a relative path in a flag is meant from where the caller is.
caller=$PWD
# shellcheck source=scripts/setup.sh
. "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

need_js
need_web
say "Building the page (under a minute)"
npm --prefix web run --silent build
need_node_binary quick
node_binary=$(realpath "$VE_NODE")

say "Starting the development chain and its page; Ctrl-C stops both. In another terminal: npm --prefix js run demo"
cd web
exec node --import tsx scripts/dev.ts "$caller" "$node_binary" --dev "$@"
