#!/usr/bin/env bash
# Upgrades chains of earlier releases to this checkout's runtime. Those of 0.1.0 and 0.1.1 must keep
# every past answer, take the new calls on their old locks, and give every token back. One of 0.1.1
# whose referenda were stalled must decide polls again.
# It builds the nodes, but takes any ready-made from VE_OLD_NODE (0.1.0), VE_NODE_0_1_1 or VE_NODE.
set -euo pipefail

# Set-up moves to the checkout, and a relative path is meant from where the caller is.
old=${VE_OLD_NODE:+$(realpath -e "$VE_OLD_NODE")}
last=${VE_NODE_0_1_1:+$(realpath -e "$VE_NODE_0_1_1")}
new=${VE_NODE:+$(realpath -e "$VE_NODE")}
# shellcheck source=scripts/setup.sh
. "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

need_js
if [ -z "$old" ]; then
	need_release 0.1.0 vote-escrow-node vote-escrow-node
	old=$BUILT
fi
if [ -z "$last" ]; then
	need_release 0.1.1 vote-escrow-node vote-escrow-node
	last=$BUILT
fi
if [ -z "$new" ]; then
	need_node_binary release
	new=$(realpath "$VE_NODE")
fi

say "Upgrading chains of 0.1.0 and 0.1.1"
VE_OLD_NODE=$old VE_NODE_0_1_1=$last VE_NODE=$new npm --prefix js run --silent test:upgrade
