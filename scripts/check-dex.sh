#!/usr/bin/env bash
# Runs the example chain's Wasm on a node, and uses it from polkadot.js and from the page.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

need_js
need_web
need_browser
need_node_binary quick
need_dex_wasm

say "Using the example from polkadot.js"
npm --prefix js run --silent test:dex
say "Using it from the page"
npm --prefix web run --silent test:dex
