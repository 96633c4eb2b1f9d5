//! Compiles the runtime to Wasm.

fn main() {
	#[cfg(feature = "std")]
	{
		// The builder looks for Cargo.lock above the target folder, which under `cargo install` is
		// elsewhere. It would then take the newest dependencies, and not the locked ones.
		const HINT: &str = "WASM_BUILD_WORKSPACE_HINT";
		if std::env::var_os(HINT).is_none() {
			let runtime = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
			std::env::set_var(HINT, runtime.parent().expect("the runtime is in a workspace"));
		}
		substrate_wasm_builder::WasmBuilder::build_using_defaults();
	}
}
