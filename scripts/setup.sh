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

# Sets BENCHMARKER to the SDK's pallet benchmarker, and builds the template's Wasm with its benchmarks.
need_benchmarker() {
	need_system_tools
	need_rust
	say "Building the benchmarker and the runtime's benchmarks (the first time, this compiles much of the SDK again)"
	# The benchmarker would also compile a runtime for its storage benchmarks, which are not used here.
	SKIP_FRAME_STORAGE_ACCESS_TEST_RUNTIME_WASM_BUILD=1 cargo build --release --locked -p vote-escrow-weights
	export BENCHMARKER=$TARGET_DIR/release/vote-escrow-weights
}
