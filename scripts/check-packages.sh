#!/usr/bin/env bash
# Checks that the library crates work outside this checkout. Packages them, then builds the first
# runtime of docs/adopting.md and runs its tests: beside all the packages, with our lock file and
# without it, and against a git URL.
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
# Cargo would verify them against its cached copies of an earlier run's, which have the same version.
cargo package --no-verify --locked --allow-dirty "${crates[@]/#/--package=}"

# Usage: [LOCK=no] [ALSO=DEPENDENCIES] try_runtime NAME WHERE_THE_ESCROW_IS [MORE_MANIFEST]
try_runtime() {
	local dir=$work/$1
	echo "== Building a runtime against the $1"
	mkdir -p "$dir/src"
	[ "${LOCK:-}" = no ] || cp Cargo.lock "$dir"
	cp tests/tests/guide/alone.rs "$dir/src"
	cp -r tests/tests/guide/parts "$dir/src"
	printf '#[cfg(test)]\nmod alone;\n' >"$dir/src/lib.rs"
	{
		printf '[package]\nname = "adopter"\nversion = "0.0.0"\nedition = "2021"\n\n[dependencies]\n'
		echo "pallet-vote-escrow = { $2, default-features = false }"
		grep -E '^(codec|scale-info|frame-(support|system)|pallet-(balances|timestamp)|sp-io) =' Cargo.toml
		cat <<-MANIFEST
			${ALSO:-}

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
# Usage: all_but CRATE
all_but() { printf "%s = \"$version\"\n" "${crates[@]}" | grep -v "^$1 "; }

echo "== Looking for revive among what the other crates need"
cargo new -q --lib --vcs none "$work/plain"
printf '%s\n\n%s\n' "$(all_but vote-escrow-precompiles)" "$patches" >>"$work/plain/Cargo.toml"
(cd "$work/plain" && cargo tree --prefix none) >"$work/needed"
if grep revive "$work/needed"; then exit 1; fi

others=$(all_but pallet-vote-escrow)
ALSO=$others try_runtime packages "version = \"$version\"" "$patches"
ALSO=$others LOCK=no try_runtime packages-without-a-lock-file "version = \"$version\"" "$patches"
try_runtime repository "git = \"file://$root\", rev = \"$(git rev-parse HEAD)\""

echo "== All passed"
