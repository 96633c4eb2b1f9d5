#!/usr/bin/env bash
# Checks that the library crates work outside this checkout. Packages them, then builds the first
# runtime of docs/adopting.md against the packages and against a git URL, and runs its tests.
# Last, it builds the precompiles with the newest dependencies that they allow.
# The packages hold the working tree; the git URL gives the last commit.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cd "$root"
# The outside runtime shares the target folder and the lock file, so that little is built twice.
CARGO_TARGET_DIR=$(realpath -m "${CARGO_TARGET_DIR:-target}")
export CARGO_TARGET_DIR
# A package is built without the workspace's profile.
export CARGO_PROFILE_DEV_DEBUG=false
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
mapfile -t crates < <(find pallets support -name Cargo.toml -exec sed -n 's/^name = "\(.*\)"/\1/p' {} +)

echo "== Packaging ${crates[*]}"
cargo package --locked --allow-dirty "${crates[@]/#/--package=}"

# Usage: try_runtime NAME WHERE_THE_ESCROW_IS [MORE_MANIFEST]
try_runtime() {
	local dir=$work/$1
	echo "== Building a runtime against the $1"
	mkdir -p "$dir/src"
	cp Cargo.lock "$dir"
	cp tests/tests/guide/alone.rs "$dir/src"
	cp -r tests/tests/guide/parts "$dir/src"
	printf '#[cfg(test)]\nmod alone;\n' >"$dir/src/lib.rs"
	{
		printf '[package]\nname = "adopter"\nversion = "0.0.0"\nedition = "2021"\n\n[dependencies]\n'
		echo "pallet-vote-escrow = { $2, default-features = false }"
		grep -E '^(codec|scale-info|frame-(support|system)|pallet-(balances|timestamp)|sp-io) =' Cargo.toml
		cat <<-MANIFEST

			[features]
			default = ["std"]
			std = ["pallet-vote-escrow/std", "pallet-balances/std", "pallet-timestamp/std", "sp-io/std"]
			runtime-benchmarks = ["pallet-vote-escrow/runtime-benchmarks"]
			try-runtime = ["pallet-vote-escrow/try-runtime"]

			${3:-}
		MANIFEST
	} >"$dir/Cargo.toml"
	(cd "$dir" && cargo test --lib) | tee "$dir/output"
	grep -q 'a_lock_decays.* ok$' "$dir/output"
}

patches='[patch.crates-io]'
for crate in "${crates[@]}"; do
	tar -xzf "$CARGO_TARGET_DIR/package/$crate-$version.crate" -C "$work"
	patches+=$'\n'"$crate = { path = \"$work/$crate-$version\" }"
done
try_runtime packages "version = \"$version\"" "$patches"
try_runtime repository "git = \"file://$root\", rev = \"$(git rev-parse HEAD)\""

# Usage: depend_on NAME CRATE...
# Makes a crate that has no lock file, and moves into it.
depend_on() {
	cargo new -q --lib --vcs none "$work/$1"
	cd "$work/$1"
	for crate in "${@:2}"; do echo "$crate = \"$version\""; done >>Cargo.toml
	printf '\n%s\n' "$patches" >>Cargo.toml
}

echo "== Looking for revive among what the other crates need"
mapfile -t others < <(printf '%s\n' "${crates[@]}" | grep -vx vote-escrow-precompiles)
depend_on plain "${others[@]}"
cargo tree --prefix none >needed
if grep revive needed; then exit 1; fi

echo "== Building the precompiles without our lock file"
depend_on contracts vote-escrow-precompiles
cargo build

echo "== All passed"
