//! Empty: the build script writes the Wasm to `wbuild/vote-escrow-parachain` in the target folder.
