# shellcheck shell=bash
# Installs what the build needs, saying what it does. Sourced by the other scripts.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
WASM_TARGET=wasm32v1-none
# The Wasm builder finds Cargo.lock through this when the target folder is outside the checkout.
export WASM_BUILD_WORKSPACE_HINT=$ROOT
TARGET_DIR=${CARGO_TARGET_DIR:-$ROOT/target}
cd "$ROOT" || exit
[ -d "$HOME/.cargo/bin" ] && PATH=$HOME/.cargo/bin:$PATH

say() { printf '\n==> %s\n' "$*"; }
has() { command -v "$1" >/dev/null 2>&1; }

missing() {
	printf '\nSet-up cannot go on without %s\n' "$*" >&2
	exit 1
}

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else has sudo && sudo "$@"; fi
}

apt_install() {
	has apt-get || return 1
	say "Installing $* with apt-get (about a minute)"
	as_root apt-get update -qq &&
		as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null
}

need_system_tools() {
	local pair packages=()
	for pair in protoc:protobuf-compiler c++:g++ make:make perl:perl; do
		has "${pair%:*}" || packages+=("${pair#*:}")
	done
	[ ${#packages[@]} = 0 ] || apt_install "${packages[@]}" ||
		missing "these packages, under their Debian names: ${packages[*]}"
}

has_wasm_target() {
	local sysroot
	sysroot=$(rustc "$@" --print sysroot 2>/dev/null) &&
		compgen -G "$sysroot/lib/rustlib/$WASM_TARGET/lib/libcore-*.rlib" >/dev/null
}

# For machines where rustup cannot download: Debian ships a compiler with matching sources, from
# which the target's three libraries can be built.
build_wasm_target_from_debian() {
	apt_install rustc-web cargo-web rust-web-src rust-web-llvm || return 1
	local prefix linker scratch
	prefix=$(/usr/bin/rustc --print sysroot) || return 1
	linker=$(readlink "$prefix/bin/rust-lld") || return 1
	has "${linker##*/}" || apt_install "${linker##*/}" || return 1
	rustup toolchain link debian "$prefix" || return 1

	say "Building the $WASM_TARGET libraries from Debian's Rust sources (under a minute)"
	scratch=$(mktemp -d)
	cargo new -q --lib --vcs none "$scratch/empty" || return 1
	echo '#![no_std]' >"$scratch/empty/src/lib.rs"
	(cd "$scratch/empty" &&
		RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
			cargo +debian build -q --release --target $WASM_TARGET --target-dir "$scratch/out" \
			-Zbuild-std=core,alloc -Zbuild-std-features=compiler-builtins-mem) || return 1
	as_root install -D -m 644 -t "$prefix/lib/rustlib/$WASM_TARGET/lib" \
		"$scratch/out/$WASM_TARGET"/release/deps/lib{core,alloc,compiler_builtins}-*.rlib || return 1
	rm -rf "$scratch"
}

need_rust() {
	has cargo || missing "Rust 1.95 or later: install it from https://rustup.rs"
	has_wasm_target && return
	has rustup || missing "Rust's $WASM_TARGET target, or rustup to install it"
	if ! has_wasm_target +debian; then
		say "Adding Rust's $WASM_TARGET target with rustup (a few seconds)"
		rustup target add $WASM_TARGET && return
		build_wasm_target_from_debian ||
			missing "Rust's $WASM_TARGET target: neither rustup nor Debian's packages gave it"
	fi
	export WASM_BUILD_TOOLCHAIN=debian
}

need_rust_linters() {
	cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
	say "Adding rustfmt and clippy with rustup (a few seconds)"
	rustup component add rustfmt clippy || missing "rustfmt and clippy"
}

# Usage: need_packages FOLDER
need_packages() {
	{ has node && has npm; } || apt_install nodejs npm || true
	{ has npm && node -e 'process.exit(parseInt(process.versions.node) < 20 ? 1 : 0)'; } ||
		missing "Node.js 20 or later, with npm: install it from https://nodejs.org"
	[ "$1/node_modules/.package-lock.json" -nt "$1/package-lock.json" ] && return
	say "Installing the packages of $1/ with npm (under a minute)"
	npm --prefix "$1" ci --no-audit --no-fund
}

need_js() { need_packages js; }
need_web() { need_packages web; }

need_browser() {
	has chromium || apt_install chromium || missing "Chromium, as \`chromium\` on the PATH"
}

need_python() {
	python3 -c 'import ensurepip, sys; sys.exit(sys.version_info < (3, 10))' 2>/dev/null ||
		apt_install python3 python3-venv || missing "Python 3.10 or later, with its venv module"
	local wanted=tests/python/requirements.txt venv=tests/python/.venv
	cmp -s $wanted $venv/requirements.txt && return
	say "Installing the packages of tests/python with pip (under a minute)"
	{ python3 -m venv --clear $venv && $venv/bin/pip install -q -r $wanted && cp $wanted $venv; } ||
		missing "the packages of $wanted"
}

# Usage: need_node_binary quick|release
# Sets VE_NODE to the executable.
need_node_binary() {
	need_system_tools
	need_rust
	local minutes="30 to 50"
	if [ "$1" = quick ]; then
		minutes="15 to 30"
		# The Wasm builder goes by the profile's name, and warns of one that it does not know.
		export WASM_BUILD_TYPE=release
		# This node stays on this machine, so it can do without compiling an OpenSSL of its own.
		pkg-config --atleast-version=3 openssl 2>/dev/null && export OPENSSL_NO_VENDOR=1
	fi
	say "Building the node and its Wasm runtime (the first time, $minutes minutes on 2 cores)"
	cargo build --profile "$1" --locked -p vote-escrow-node
	export VE_NODE=$TARGET_DIR/$1/vote-escrow-node
}

# Usage: reuse_wasm_build PROFILE RUNTIME
# The Wasm builder gives each runtime a target folder of its own. This starts one from the template's.
reuse_wasm_build() {
	local from=$TARGET_DIR/$1/wbuild/vote-escrow-runtime/target to=$TARGET_DIR/$1/wbuild/$2
	[ -d "$from" ] && [ ! -d "$to/target" ] || return 0
	mkdir -p "$to"
	cp -Rp "$from" "$to"
}

# Sets VE_PARACHAIN_WASM to the parachain's runtime, without the hash of its metadata.
need_parachain_wasm() {
	need_node_binary quick
	reuse_wasm_build quick vote-escrow-parachain
	say "Building the parachain's Wasm runtime"
	cargo build --profile quick --locked -p vote-escrow-parachain-wasm -p vote-escrow-node --lib
	VE_PARACHAIN_WASM=$(realpath -m "$TARGET_DIR/quick/wbuild/vote-escrow-parachain/vote_escrow_parachain.compact.compressed.wasm")
	export VE_PARACHAIN_WASM
}

# Sets VE_DEX_WASM to the runtime of examples/dex.
need_dex_wasm() {
	need_system_tools
	need_rust
	say "Building the example's Wasm runtime (the first time, about 10 minutes on 2 cores)"
	# Naming the node too reuses its build of the Wasm builder.
	WASM_BUILD_TYPE=release cargo build --profile quick --locked -p vote-escrow-dex-wasm -p vote-escrow-node --lib
	VE_DEX_WASM=$(realpath -m "$TARGET_DIR/quick/wbuild/vote-escrow-dex/vote_escrow_dex.compact.compressed.wasm")
	export VE_DEX_WASM
}

# Usage: need_release VERSION PACKAGE FILE
# Builds a package of an earlier release, and sets BUILT to that file of its release folder.
need_release() {
	local commit folder
	case $1 in
	0.1.0) commit=6f2d347 ;;
	0.1.1) commit=70bf825 ;;
	esac
	# A target folder of its own, since every release's binaries and Wasm files have the same names.
	folder=$(realpath -m "$TARGET_DIR/release-$1")
	BUILT=$folder/release/$3
	[ -f "$BUILT" ] && return
	git cat-file -e "$commit^{commit}" 2>/dev/null || missing "the commit $commit: fetch the whole history"
	need_system_tools
	need_rust
	say "Building $2 of $1 (the first time, as long as any first build)"
	mkdir -p "$folder/source"
	git archive "$commit" | tar -x -C "$folder/source"
	(cd "$folder/source" && CARGO_TARGET_DIR=$folder WASM_BUILD_WORKSPACE_HINT=$folder/source \
		cargo build --release --locked -p "$2")
}

# Sets BENCHMARKER to the SDK's pallet benchmarker, and builds the runtimes' Wasm with their benchmarks.
# If it is set already, both are taken to be built.
need_benchmarker() {
	[ -n "${BENCHMARKER:-}" ] && return
	need_system_tools
	need_rust
	say "Building the benchmarker and the runtime's benchmarks (the first time, this compiles much of the SDK again)"
	# The benchmarker would also compile a runtime for its storage benchmarks, which are not used here.
	SKIP_FRAME_STORAGE_ACCESS_TEST_RUNTIME_WASM_BUILD=1 cargo build --release --locked -p vote-escrow-weights
	export BENCHMARKER=$TARGET_DIR/release/vote-escrow-weights
}

# Usage: need_sdk_nodes NAME...
# Puts polkadot, its two workers and polkadot-omni-node on the PATH, unless those named are there.
need_sdk_nodes() {
	local home crate
	home=$(realpath -m "$TARGET_DIR/sdk-nodes")
	PATH=$PATH:$home/target/release
	hash "$@" 2>/dev/null && return
	need_system_tools
	need_rust
	# RocksDB's bindings are generated with libclang.
	compgen -G '/usr/lib/llvm-*/lib/libclang.so' >/dev/null || has clang || apt_install libclang-dev ||
		missing "libclang"

	say "Building polkadot and polkadot-omni-node (once; over an hour on 2 cores)"
	mkdir -p "$home"
	for crate in polkadot@41.0.0 polkadot-omni-node@0.24.0; do
		[ -d "$home/${crate%@*}" ] && continue
		# Asking about a crate unpacks it.
		(cd / && cargo info -q "$crate" >/dev/null)
		cp -R "$(compgen -G "${CARGO_HOME:-$HOME/.cargo}/registry/src/*/${crate/@/-}" | tail -n 1)" "$home/${crate%@*}"
	done
	cp scripts/sdk-nodes.toml "$home/Cargo.toml"
	[ -f "$home/Cargo.lock" ] || cp "$home/polkadot-omni-node/Cargo.lock" "$home"
	# Of the runtimes inside, only Rococo's is run here.
	(cd "$home" && WASM_BUILD_WORKSPACE_HINT=$home SKIP_WESTEND_RUNTIME_WASM_BUILD=1 \
		SKIP_FRAME_STORAGE_ACCESS_TEST_RUNTIME_WASM_BUILD=1 cargo build --release --target-dir target)
}
