//! Compiles the runtime to Wasm.

fn main() {
	#[cfg(feature = "std")]
	{
		// The builder looks for Cargo.lock above the target folder, which under `cargo install` is
		// elsewhere. It would then take the newest dependencies, and not the locked ones.
		const HINT: &str = "WASM_BUILD_WORKSPACE_HINT";
		if std::env::var_os(HINT).is_none() {
			// A build script runs in its package's folder.
			std::env::set_var(HINT, std::fs::canonicalize("..").expect("the workspace exists"));
		}
		substrate_wasm_builder::WasmBuilder::build_using_defaults();
	}
}
