#!/usr/bin/env bash
# Sets up what is missing, then runs every linter and every test, or the parts that are named.
# Usage: scripts/test.sh [lint] [pallets] [runtime] [js] [web]
set -euo pipefail
source "$(dirname "$0")/setup.sh"

pallet_tests=(cargo test --locked --features runtime-benchmarks -p vote-escrow-math -p pallet-vote-escrow
	-p vote-escrow-pot -p vote-escrow-fee-waiver -p pallet-escrow-rewards -p pallet-escrow-gauges
	-p pallet-escrow-voting -p pallet-escrow-incentives -p pallet-escrow-farms -p pallet-poll-keeper
	-p vote-escrow-held-asset -p vote-escrow-precompiles -p vote-escrow-tests -p vote-escrow-parachain
	-p vote-escrow-dex -p vote-escrow-dex-scale)
everything=(--profile quick --locked --workspace --features "runtime-benchmarks,try-runtime")
clippy=(env SKIP_WASM_BUILD=1 cargo clippy "${everything[@]}" --all-targets -- -D warnings)

# Compiles for a later step in the time that the cores would be idle. That step reports any failure.
prepare() { nice -n 19 "$@" >/dev/null 2>&1 & }
trap 'kill $(jobs -p) 2>/dev/null || true' EXIT

need_quick_node() {
	[ -n "${has_node:-}" ] || need_node_binary quick
	has_node=yes
}

lint_text() {
	need_rust_linters
	need_js
	need_web
	need_python

	say "Checking that what stands for a release is unchanged"
	sha256sum --check --quiet tests/released.sha256

	say "Checking formatting, and linting the TypeScript and the Python"
	cargo fmt --all --check
	for folder in js web; do
		npm --prefix $folder run --silent lint
		npm --prefix $folder run --silent typecheck
	done
	tests/python/.venv/bin/ruff check tests/python
	tests/python/.venv/bin/ruff format --check tests/python
}

lint_rust() {
	say "Running clippy and rustdoc"
	"${clippy[@]}"
	SKIP_WASM_BUILD=1 RUSTDOCFLAGS="-D warnings" cargo doc "${everything[@]}" --no-deps
}

part_lint() {
	lint_text
	lint_rust
}

part_pallets() {
	# The example's tests compile their contracts with its solc.
	need_js
	say "Testing the pallets, their benchmarks, the model and the parachain"
	"${pallet_tests[@]}"
}

part_runtime() {
	need_quick_node
	say "Testing the runtime, its true costs, the node and the parachain's Wasm"
	reuse_wasm_build quick vote-escrow-parachain
	cargo test --profile quick --locked -p vote-escrow-node -p vote-escrow-runtime -p vote-escrow-scale \
		-p vote-escrow-parachain-wasm
}

part_js() {
	need_js
	need_python
	need_quick_node
	say "Running the end-to-end tests on real nodes"
	npm --prefix js test
}

part_web() {
	need_js
	need_web
	need_browser
	need_quick_node
	say "Building the page, and testing it in Chromium"
	npm --prefix web test
}

all_parts() {
	prepare "${pallet_tests[@]}" --no-run
	need_browser
	lint_text
	part_runtime
	prepare "${clippy[@]}"
	part_pallets
	part_js
	part_web
	lint_rust
}

for part in "$@"; do
	declare -F "part_$part" >/dev/null && continue
	echo "There is no part \"$part\". The parts are lint, pallets, runtime, js and web." >&2
	exit 2
done

need_system_tools
need_rust
[ $# != 0 ] || all_parts
for part in "$@"; do "part_$part"; done

say "All passed"
