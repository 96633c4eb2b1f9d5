#!/usr/bin/env bash
# Builds the example chain in examples/dex, and runs it as scripts/dev.sh runs the template: with the
# page beside it, and a clock that jumps. Flags go to the node.
set -euo pipefail

caller=$PWD
# shellcheck source=scripts/setup.sh
. "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

need_dex_wasm
cd "$caller"
exec "$ROOT/scripts/dev.sh" --dev-runtime "$VE_DEX_WASM" --dev-token GAS,12 "$@"
