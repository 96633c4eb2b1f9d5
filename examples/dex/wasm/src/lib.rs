//! Empty: the build script writes the Wasm to `wbuild/vote-escrow-dex` in the target folder.
