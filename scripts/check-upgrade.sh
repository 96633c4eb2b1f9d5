#!/usr/bin/env bash
# Upgrades chains of earlier releases to this checkout's runtime. One of 0.1.0 must keep every past
# answer, take the new calls on its old locks, and give every token back. One of 0.1.1 whose
# referenda were stalled must decide polls again.
# It builds the nodes, but takes any ready-made from VE_OLD_NODE (0.1.0), VE_NODE_0_1_1 or VE_NODE.
set -euo pipefail

# Set-up moves to the checkout, and a relative path is meant from where the caller is.
old=${VE_OLD_NODE:+$(realpath -e "$VE_OLD_NODE")}
last=${VE_NODE_0_1_1:+$(realpath -e "$VE_NODE_0_1_1")}
new=${VE_NODE:+$(realpath -e "$VE_NODE")}
# shellcheck source=scripts/setup.sh
. "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

# Usage: need_release VERSION COMMIT
# Sets `built` to the executable.
need_release() {
	# A target folder of its own, since every release's binaries and Wasm files have the same names.
	local folder
	folder=$(realpath -m "$TARGET_DIR/release-$1")
	built=$folder/release/vote-escrow-node
	[ -x "$built" ] && return
	git cat-file -e "$2^{commit}" 2>/dev/null || missing "the commit $2: fetch the whole history"
	need_system_tools
	need_rust
	say "Building the node of $1 (the first time, as long as any first build)"
	mkdir -p "$folder/source"
	git archive "$2" | tar -x -C "$folder/source"
	(cd "$folder/source" && CARGO_TARGET_DIR=$folder WASM_BUILD_WORKSPACE_HINT=$folder/source \
		cargo build --release --locked -p vote-escrow-node)
}

need_js
if [ -z "$old" ]; then
	need_release 0.1.0 6f2d347
	old=$built
fi
if [ -z "$last" ]; then
	need_release 0.1.1 70bf825
	last=$built
fi
if [ -z "$new" ]; then
	need_node_binary release
	new=$(realpath "$VE_NODE")
fi

say "Upgrading chains of 0.1.0 and 0.1.1"
VE_OLD_NODE=$old VE_NODE_0_1_1=$last VE_NODE=$new npm --prefix js run --silent test:upgrade
