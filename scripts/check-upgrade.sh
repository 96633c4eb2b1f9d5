#!/usr/bin/env bash
# Runs a chain on release 0.1.0, upgrades its runtime and its node to this checkout's, and checks that
# every past answer stands, the new calls work on the old locks, and every token comes out.
# It builds both nodes, but takes either ready-made from VE_OLD_NODE or VE_NODE.
set -euo pipefail

RELEASE=6f2d347
# Set-up moves to the checkout, and a relative path is meant from where the caller is.
old=${VE_OLD_NODE:+$(realpath -e "$VE_OLD_NODE")}
new=${VE_NODE:+$(realpath -e "$VE_NODE")}
# shellcheck source=scripts/setup.sh
. "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

# Usage: build_release FOLDER
build_release() {
	git cat-file -e "$RELEASE^{commit}" 2>/dev/null ||
		missing "the commit $RELEASE: fetch the whole history, or set VE_OLD_NODE"
	need_system_tools
	need_rust
	say "Building the node of 0.1.0 (the first time, as long as any first build)"
	mkdir -p "$1/source"
	git archive "$RELEASE" | tar -x -C "$1/source"
	# A target folder of its own, since both releases' binaries and Wasm files have the same names.
	(cd "$1/source" && CARGO_TARGET_DIR=$1 WASM_BUILD_WORKSPACE_HINT=$1/source \
		cargo build --release --locked -p vote-escrow-node)
}

need_js
if [ -z "$old" ]; then
	folder=$(realpath -m "$TARGET_DIR/release-0.1.0")
	old=$folder/release/vote-escrow-node
	[ -x "$old" ] || build_release "$folder"
fi
if [ -z "$new" ]; then
	need_node_binary release
	new=$(realpath "$VE_NODE")
fi

say "Upgrading a chain of 0.1.0"
VE_OLD_NODE=$old VE_NODE=$new npm --prefix js run --silent test:upgrade
